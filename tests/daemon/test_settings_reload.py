from contextlib import closing

import pytest

from minemon.daemon import live_site
from minemon.settings.load import load_settings
from tests.sites import new_site

GOOD = "[alerts]\nwatch_pct = 2\n"


@pytest.fixture
def live(tmp_path, daemon_health, secrets, monkeypatch):
    monkeypatch.setattr(live_site, "SAVING_S", 0)
    site = new_site(tmp_path / "site", GOOD)
    with closing(live_site.LiveSite(site, load_settings(site), daemon_health, secrets)) as opened:
        yield opened


def watch_pct(live):
    return live.current_store().settings.alerts.watch_pct


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("[alerts]\nwatch_pct = ", "not valid TOML"),
        ("[alerts]\nwach_pct = 3", "Did you mean watch_pct?"),
        ('database_url = "mysql://127.0.0.1/mine"', "not a PostgreSQL URL"),
    ],
)
def test_broken_settings_are_reported_and_the_last_good_ones_stay(live, daemon_health, text, said):
    live.site.settings_file.write_text(text)
    assert watch_pct(live) == 2
    assert said in daemon_health.heartbeat(60).warnings[0]
    live.site.settings_file.write_text("[alerts]\nwatch_pct = 3\n")
    assert watch_pct(live) == 3
    assert not daemon_health.heartbeat(60).warnings


def test_a_missing_file_leaves_the_last_good_settings(live):
    live.site.settings_file.unlink()
    assert watch_pct(live) == 2


def test_a_file_caught_empty_while_it_is_saved_is_not_taken_for_the_defaults(live, monkeypatch):
    live.site.settings_file.write_text("")
    monkeypatch.setattr(live_site.time, "sleep", lambda _: live.site.settings_file.write_text(GOOD))
    assert watch_pct(live) == 2
