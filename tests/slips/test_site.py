"""Slips in running a site: its settings, its inbox, its copies and its backups."""

import os
import shutil
import stat
import time
from contextlib import closing

import pytest

from minemon.daemon.health import DaemonHealth, Secrets
from minemon.daemon.live_site import LiveSite
from minemon.errors import SettingsError
from minemon.model.findings import Topic
from minemon.settings.load import load_settings, usable_settings
from minemon.site import Site
from tests.alerts.receivers import Webhook
from tests.sites import add_settings, new_site
from tests.slips.pit import Pit, day, line_settings, shot
from tests.surveys import LINE_NAME
from tests.terminal import run

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and modes")
SLIPS = {
    "emptied": lambda text: "",
    "cut short": lambda text: text[: text.index("[[alerts")],
    "mistyped": lambda text: text.replace("velocity_range", "velocty_range"),
}


@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_a_drop_is_told_on_the_last_good_settings_and_so_is_the_broken_file(sound, slip):
    with Webhook() as webhook:
        add_settings(sound.site, f'[[alerts.recipients]]\nurl = "{webhook.url}"')
        sound.ingest()
        good = sound.site.settings_file.read_text()
        sound.site.settings_file.write_text(slip(good))
        os.utime(sound.site.settings_file, (0, 0))
        assert "last good settings" in sound.deliver(shot(day(2), 12), status=2)
        told = " ".join(post["title"] + post["message"] for post in webhook.posts)
        assert "CRITICAL: velocity drop" in told
        assert "minemon.toml" in told

        secrets, restarted = Secrets(), usable_settings(sound.site).settings
        with closing(
            LiveSite(sound.site, restarted, daemon_health := DaemonHealth(secrets), secrets)
        ) as live:
            assert live.current_store().settings.alerts.recipients
            assert daemon_health.lasting(Topic.SETTINGS)

        assert sound.site.last_good_file.read_text() == good
        sound.site.settings_file.write_text(good)
        sound.ingest()
    assert not sound.alerts("site_fault")


@pytest.mark.parametrize(
    "text",
    [
        "[alerts]\nwatch_pct = 0.015",
        "[alerts]\ncritical_pct = 50",
        "[alerts]\nrise_pct = 0.04",
        "[alerts]\nremind_every_hours = 0.0001",
        "[lines.a]\nwall_critical_pct = 150",
        "[lines.a.intervals.H1]\nwarning_pct = 0.03",
        "[lines.a.intervals.H1]\nwarning_pct = 12",
        "[lines.a.intervals.Carnallite]\nwarning_pct = 3",
        f"{line_settings('a')}[lines.a.intervals.H4]\nwarning_pct = 3",
    ],
)
def test_a_setting_that_no_mine_means_is_refused(tmp_path, text):
    with pytest.raises(SettingsError, match=r"_pct|remind_every_hours|intervals"):
        load_settings(new_site(tmp_path, text))


@posix
def test_a_site_is_private_and_its_inbox_is_not_even_after_a_restore(tmp_path, sound):
    def open_to_others(site):
        return {path.name for path in site.root.iterdir() if path.stat().st_mode & stat.S_IRWXO}

    before = os.umask(0o022)
    try:
        run("init", tmp_path / "new")
        sound.site.settings_file.chmod(0o644)
        sound.command("backup", "--out", tmp_path / "backup.zip")
        run("restore", tmp_path / "backup.zip", tmp_path / "restored")
    finally:
        os.umask(before)
    for site in (Site(tmp_path / "new"), sound.site, Site(tmp_path / "restored")):
        assert open_to_others(site) - {"rejected", ".settings.lock"} == {"inbox"}
        assert stat.S_IMODE(site.settings_file.stat().st_mode) == 0o600


@posix
def test_a_copy_of_a_site_takes_nothing_from_the_real_inbox(sound, tmp_path, workers):
    sound.site.inbox.symlink_to(sound.site.inbox.rename(tmp_path / "share"))
    sound.ingest()
    copy = Pit(shutil.copytree(sound.site.root, tmp_path / "copy", symlinks=True), workers)
    sound.write(shot(day(2), 12))
    assert "belongs to the site" in copy.ingest(status=2)
    assert copy.line()["state"] == "not measured"
    assert [problem["level"] for problem in copy.status()["problems"]] == ["critical"]

    moved = Pit(sound.site.root.rename(tmp_path / "moved"), workers)
    moved.ingest()
    moved.assert_drop_stands()


@pytest.mark.parametrize("name", ["{}.sgy.filepart", ".{}.sgy.Xk3a9B", "{}.part/1001.sg2"])
def test_a_copy_that_was_given_up_is_no_green(sound, name):
    path = sound.site.inbox / LINE_NAME / name.format(day(2))
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(b"half a survey")
    sound.ingest()
    assert sound.line()["state"] == "no drop"
    os.utime(path, 2 * (time.time() - 10 * 86_400,))
    sound.ingest()
    sound.assert_notified("site_fault", path.name)
    assert sound.line()["state"] == "not measured"
    path.unlink()
    sound.ingest()
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])


def test_a_restored_site_is_not_green_until_an_engineer_has_seen_to_it(sound, tmp_path, workers):
    sound.command("backup", "--out", tmp_path / "backup.zip")
    run("restore", tmp_path / "backup.zip", tmp_path / "restored")
    restored = Pit(tmp_path / "restored", workers)
    restored.ingest()
    restored.assert_notified("site_fault", "restored from a backup")
    assert restored.line()["state"] == "not measured"
    restored.command("alerts close", restored.alerts()[0]["id"], "--note", "Nothing came since")
    assert restored.line()["state"] == "no drop"
