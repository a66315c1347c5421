"""`minemon alerts`."""

import json
from datetime import date, timedelta

import pytest

from tests.alerts.receivers import PASSWORD
from tests.sites import add_settings, new_site
from tests.terminal import run


@pytest.fixture
def root(one_mine):
    """A site with a warning of a drop, number 1, and of a refusal, number 2."""
    one_mine.shoot(6)
    one_mine.refuse("a\x1b[2J.sgy")
    one_mine.wait()
    return one_mine.store.site.root


def test_the_list_says_what_is_wrong_and_what_to_do(root):
    text = run("alerts", "list", root, "--line", "DRIFT-7").stdout
    assert "Alert 1: WARNING, velocity drop" in text
    assert "6.0 ± 0.2 % slower" in text
    assert text.count("What to do:") == 2
    assert "\x1b" not in text


def test_what_an_engineer_does_shows_in_the_list_and_the_history(root):
    until = date.today() + timedelta(days=5)
    run("alerts", "acknowledge", root, 1, "--by", "Иванова", "--note", "[red]Props set.")
    run("alerts", "shelve", root, 1, "--until", until, "--by", "Petrov")
    run("alerts", "close", root, 2, "--by", "Petrov", "--note", "Not a survey.")

    def states(*options):
        listed = json.loads(run("alerts", "list", root, "--json", *options).stdout)["alerts"]
        return [(alert["state"], alert["handled_by"]) for alert in listed]

    assert states() == [("shelved", "Petrov")]
    assert states("--all") == [("shelved", "Petrov"), ("closed", "Petrov")]
    assert "acknowledged by Иванова: [red]Props set." in run("alerts", "history", root).stdout
    steps = json.loads(run("alerts", "history", root, 1, "--json").stdout)["history"]
    assert [step["step"] for step in steps] == ["opened", "acknowledged", "shelved"]


def test_a_wrong_call_gets_a_sentence(root):
    for arguments, words in {
        ("list", root, "--line", "drift-8"): "There is no line drift-8",
        ("list", root / "inbox"): "is not a minemon site",
        ("history", root, 9): "There is no alert 9",
        ("shelve", root, 1, "--until", "2001-01-01"): "within the next year",
        ("close", root, 1, "--note", "Fine."): "while its cause is still there",
        ("test", root): "names nobody to notify",
    }.items():
        assert words in run("alerts", *arguments, status=2).stderr


def test_a_test_message_proves_each_route(tmp_path, mailbox, webhook):
    site = new_site(tmp_path / "site", f'[[alerts.recipients]]\nurl = "{mailbox.url()}"')
    add_settings(site, f'[[alerts.recipients]]\nurl = "{webhook.url}"\nmin_level = "critical"')
    run("alerts", "test", site.root)
    assert "test message" in mailbox.mails[0]["Subject"]
    assert "test message" in webhook.titles[0]

    webhook.status = lambda post: 403
    done = run("alerts", "test", site.root, status=1)
    assert "recipient 1: sent." in done.stdout
    assert "recipient 2: NOT sent: the service answered with error 403" in done.stdout
    assert PASSWORD not in done.stdout + done.stderr
