import pytest

from minemon.errors import SettingsError
from minemon.settings.load import load_settings
from minemon.settings.secrets import store_secret
from tests.sites import new_site

SETTINGS = '[[alerts.recipients]]\nname = "shift"\nurl = "secret:a"\n'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_secrets_may_be_saved_again_by_notepad(tmp_path, encoding):
    site = new_site(tmp_path, SETTINGS)
    site.secrets_file.write_text('a = "json://localhost/штрек"\n', encoding=encoding)
    (recipient,) = load_settings(site).alerts.recipients
    assert recipient.url.get_secret_value() == "json://localhost/штрек"


def test_a_mistake_in_the_secrets_is_named_by_its_line_alone(tmp_path):
    site = new_site(tmp_path, SETTINGS)
    site.secrets_file.write_text('a = "x"\nb = hunter2\n')
    with pytest.raises(SettingsError, match="line 2 is not") as refusal:
        store_secret(site, "y")
    assert "hunter2" not in str(refusal.value)
