import os
import re
import threading
from datetime import date

import pytest

from minemon.errors import SettingsError
from minemon.settings.edit import Draft, EditedMeanwhileError, edit_settings, version_of
from minemon.settings.load import load_settings
from minemon.store.settings_record import create_site

HEADINGS = """\
name = "drift-7"  # named after its first line
# Ask the geologist first.
[lines.drift-7]  # the old drift
band_hz = [80, 400]  # from the spectrum

[[alerts.recipients]]
url = "json://localhost/a"
lines = ["drift-7"]
# The night shift:
[[alerts.recipients]]
url = "json://localhost/b"

[[lines.drift-7.horizons]]
name = "H1"
time_ms = 16
# The end.
"""
DOTTED = """\
name = "drift-7"
lines.'drift-7'.band_hz = [80, 400]  # from the spectrum
lines.drift-7.horizons = [{ name = "H1", time_ms = 16 }]
alerts.recipients = [{ url = "json://localhost/a" }, { url = "json://localhost/b" }]
# The end.
"""
INLINE = """\
name = "drift-7"
[lines]
drift-7 = { band_hz = [80, 400], horizons = [{ name = "H1", time_ms = 16 }] }
[alerts]
recipients = [
    { url = "json://localhost/a" },
    { url = "json://localhost/b" },
]
# The end."""
spellings = pytest.mark.parametrize("text", [HEADINGS, DOTTED, INLINE], ids=len)


def comments(text):
    return re.findall(r"#.*", text)


@spellings
def test_values_are_set_in_any_spelling_of_the_file_and_every_comment_stays(text):
    draft = Draft(text)
    draft.set((*draft.line("DRIFT-7"), "band_hz"), (90.0, 350.5))
    draft.set(("lines", "drift-7", "horizons"), [{"name": 'a "b"', "time_ms": 20}])
    draft.set(("lines", "drift-7", "header_bytes", "source_x"), 181)
    draft.set(("lines", "штрек 8", "baseline"), date(2025, 1, 15))
    draft.set(("alerts", "actions", "watch"), "Look.\nThen tell.")
    draft.set(("alerts", "watch_pct"), 2)
    draft.set(("alerts", "recipients", 1, "name"), "Night")
    draft.append(("alerts", "recipients"), {"url": "json://localhost/c", "name": None})
    draft.set(("simulated",), True)

    settings = draft.settings()
    line = settings.line("drift-7")
    assert (line.band_hz, line.header_bytes.source_x) == ((90, 350.5), 181)
    assert [(h.name, h.time_ms) for h in line.horizons] == [('a "b"', 20)]
    assert settings.line("штрек 8").baseline.date() == date(2025, 1, 15)
    assert (settings.alerts.actions.watch, settings.alerts.watch_pct) == ("Look.\nThen tell.", 2)
    assert [each.name for each in settings.alerts.recipients] == [None, "Night", None]
    assert settings.simulated
    assert comments(draft.text) == comments(text)


@spellings
def test_a_removed_table_leaves_the_comments_that_follow_it(text):
    draft = Draft(text)
    draft.remove(("alerts", "recipients", 0))
    draft.remove(("lines", "drift-7"))

    settings = draft.settings()
    assert [r.url.get_secret_value() for r in settings.alerts.recipients] == ["json://localhost/b"]
    assert not settings.lines
    assert re.findall(r"(?m)^#.*", draft.text) == re.findall(r"(?m)^#.*", text)


@spellings
def test_renaming_changes_the_key_and_nothing_that_is_spelled_like_it(text):
    draft = Draft(text)
    draft.rename(draft.line("Drift-7"), "штрек 7.1")

    assert draft.settings().lines == {"штрек 7.1": Draft(text).settings().line("drift-7")}
    assert draft.text.replace('"штрек 7.1"', "drift-7") == text.replace("'", "")


def test_a_new_site_takes_its_first_settings_beneath_the_template(tmp_path):
    site = create_site(tmp_path)
    template = site.settings_file.read_text()
    with edit_settings(site) as draft:
        draft.set((*draft.line("a"), "horizons"), [{"name": "H1", "time_ms": 16}])
        draft.append(("alerts", "recipients"), {"url": "json://localhost"})
        draft.set(("alerts", "watch_pct"), 2)
        draft.set(("name",), "North")

    settings = load_settings(site)
    assert (settings.name, settings.alerts.watch_pct, list(settings.lines)) == ("North", 2, ["a"])
    assert comments(site.settings_file.read_text()) == comments(template)


def test_an_invalid_result_is_not_saved(tmp_path):
    site = create_site(tmp_path, HEADINGS)
    version = version_of(site)
    with pytest.raises(SettingsError, match="watch_pct < warning_pct"), edit_settings(site) as d:
        d.set(("alerts", "watch_pct"), 20)
    assert version_of(site) == version


def test_an_edit_made_meanwhile_is_not_overwritten(tmp_path):
    site = create_site(tmp_path, HEADINGS)
    version = version_of(site)

    def race():
        with edit_settings(site) as draft:
            draft.set(("name",), "Mine")
            site.settings_file.write_text('name = "Theirs"')

    with pytest.raises(EditedMeanwhileError):
        race()
    with pytest.raises(EditedMeanwhileError), edit_settings(site, version) as draft:
        draft.set(("name",), "Mine")
    assert load_settings(site).name == "Theirs"


def test_editors_at_the_same_moment_all_get_their_change_in(tmp_path):
    site = create_site(tmp_path)

    def add(name):
        with edit_settings(site) as draft:
            draft.set(("lines", name, "expected_every_days"), 7)

    threads = [threading.Thread(target=add, args=[name]) for name in "abcd"]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(load_settings(site).lines) == list("abcd")


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_the_file_keeps_its_mode_its_link_and_its_line_ends(tmp_path):
    site, real = create_site(tmp_path / "site"), tmp_path / "real.toml"
    real.write_bytes("# Рудник\r\n[lines.штрек 7]\r\nband_hz = [80, 400]\r\n".encode("cp1251"))
    real.chmod(0o640)
    site.settings_file.unlink()
    site.settings_file.symlink_to(real)
    with edit_settings(site) as draft:
        draft.set((*draft.line("Штрек 7"), "geometry"), "surface")

    assert real.stat().st_mode & 0o777 == 0o640
    assert real.read_bytes().decode() == (
        '# Рудник\r\n[lines."штрек 7"]\r\nband_hz = [80, 400]\r\ngeometry = "surface"\r\n'
    )
