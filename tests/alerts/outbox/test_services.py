"""The plain questions of each service, held against what Apprise makes of their URL."""

import pytest
from apprise import Apprise

from minemon.alerts.senders.services import SERVICES, url_for
from minemon.errors import SettingsError
from minemon.settings.load import load_settings
from minemon.settings.secrets import reveal, store_secret
from tests.sites import add_settings, new_site

AWKWARD = "p@ss/w:rd#1 %"
PHONES = {"from": "+1 555 000 1111", "to": "+15551234567; +15557654321"}
MAIL = {"to": "a@example.org, b@example.org", "from": "mine@example.org", "user": "mine"}
TEAMS = (
    f"https://prod-1.westeurope.logic.azure.com:443/workflows/{32 * 'a'}/triggers/manual/paths/"
    "invoke?api-version=2016-06-01&sp=%2Ftriggers%2Fmanual%2Frun&sv=1.0&sig=abc_DEF"
)
ANSWERS = {
    "Mail": (
        MAIL | {"server": "mx.example.org", "encryption": "TLS (port 465)", "password": AWKWARD},
        {"smtp_host": "mx.example.org", "port": 465, "password": AWKWARD},
    ),
    "Telegram": ({"token": "123456789:abc_DEF", "to": "-100123"}, {"targets": [(-100123, None)]}),
    "Microsoft Teams": ({"url": TEAMS}, {"signature": "abc_DEF"}),
    "Slack": ({"url": "https://hooks.slack.com/services/T1/B2/c3"}, {"token_c": "c3"}),
    "Discord": ({"url": "https://discord.com/api/webhooks/123/abc"}, {"webhook_token": "abc"}),
    "Google Chat": (
        {"url": "https://chat.googleapis.com/v1/spaces/AA/messages?key=k1&token=t2"},
        {"workspace": "AA", "webhook_token": "t2"},
    ),
    "SMS by Twilio": (
        PHONES | {"account": f"AC{32 * 'a'}", "token": 32 * "b"},
        {"auth_token": 32 * "b", "source": "+15550001111"},
    ),
    "SMS by Vonage": (
        PHONES | {"account": "key1", "token": "secret2"},
        {"secret": "secret2", "targets": ["15551234567", "15557654321"]},
    ),
    "Webhook": (
        {"url": "https://hooks.example.org/mine?format=short"},
        {"secure": True, "fullpath": "/mine", "params": {"format": "short"}},
    ),
    "Any Apprise URL": ({"url": "ntfys://ntfy.example.org/mine"}, {"topics": ["mine"]}),
}


@pytest.mark.parametrize("name", SERVICES)
def test_the_answers_reach_apprise_as_they_were_typed(name):
    answers, expected = ANSWERS[name]
    service = Apprise.instantiate(url_for(SERVICES[name], answers))
    assert {key: getattr(service, key) for key in expected} == expected


@pytest.mark.parametrize(
    ("url", "remedy"),
    [
        ("json://127.0.0.1/${HOME}", "environment"),
        ("slack://a/b/c?template=%2Fsrv%2Fcard.json", "cannot name a file"),
        ("nonsense://token-1234", "cannot work"),
        (" ", "Fill in"),
    ],
)
def test_a_typed_url_that_cannot_or_may_not_work_is_refused(url, remedy):
    with pytest.raises(SettingsError, match=remedy) as refusal:
        url_for(SERVICES["Any Apprise URL"], {"url": url})
    assert "token-1234" not in str(refusal.value)


def test_a_stored_secret_is_private_and_takes_nothing_from_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("MINE_TOKEN", "hidden")
    site, url = new_site(tmp_path), "json://127.0.0.1/${MINE_TOKEN}"
    add_settings(site, f'[[alerts.recipients]]\nurl = "{store_secret(site, url)}"')
    assert reveal(load_settings(site).alerts.recipients[0].url, "url") == url
    assert site.secrets_file.stat().st_mode & 0o077 == 0
