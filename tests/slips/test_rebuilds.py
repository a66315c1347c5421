"""A result knows what made it, is rebuilt unasked, and keeps no new survey waiting."""

import re
from dataclasses import replace

import pytest

from minemon.pipeline import lines, plan
from minemon.pipeline.inbox import scan
from minemon.pipeline.passes import Backlog, run_pass
from minemon.pipeline.workers import Workers
from minemon.settings.schema import DaemonSettings
from minemon.store.database import open_store
from minemon.store.decisions import ask_rebuild
from minemon.version import METHOD_VERSION
from tests.sites import add_settings
from tests.slips.pit import day, in_feet, line_settings, shot
from tests.surveys import LINE_NAME


@pytest.fixture
def upgraded(monkeypatch):
    for module in ("lines", "plan", "recording"):
        monkeypatch.setattr(f"minemon.pipeline.{module}.METHOD_VERSION", METHOD_VERSION + 1)


@pytest.fixture
def long(sound, monkeypatch):
    """A line of four surveys, which counts as a long history, beside a short one."""
    add_settings(sound.site, line_settings("drift-9"))
    sound.write(shot(day(0), place=2), line="drift-9")
    sound.write(shot(day(2)))
    sound.deliver(shot(day(3)))
    monkeypatch.setattr(plan, "FEW_SURVEYS", 2)
    with open_store(sound.site) as store, store.writing() as session:
        ask_rebuild(session, LINE_NAME)
    return sound


def analysed(said):
    return re.findall(r"Analysed (\S+), ", said)


def test_a_new_method_rebuilds_all_results_unasked_and_tells_nothing_twice(weakened, upgraded):
    steps = weakened.command("alerts history")
    assert len(analysed(weakened.ingest())) == 3
    assert set(weakened.surveys("method").values()) == {METHOD_VERSION + 1}
    assert weakened.command("alerts history") == steps
    assert not analysed(weakened.ingest())


def test_a_setting_for_a_new_recorder_leaves_the_old_surveys_as_they_were_read(sound):
    before = sound.table("velocities")
    add_settings(sound.site, 'units = "feet"')
    assert "--reread-from" in sound.ingest()
    sound.deliver(in_feet(shot(day(2), 12)))
    sound.assert_drop_stands()
    sound.command("reprocess")
    sound.site.sqlite_file.unlink()
    sound.ingest()
    assert sound.table("velocities")[: len(before)].equals(before)
    sound.assert_drop_stands()


def test_old_surveys_are_read_with_the_present_settings_when_an_engineer_asks(sound):
    add_settings(sound.site, "sample_interval_ms = 0.5")
    sound.command("reprocess", "--reread-from", day(1), status=1)
    assert sound.surveys() == {day(0): "ok", day(1): "held"}


@pytest.mark.parametrize("line", ["drift-9", LINE_NAME])
def test_a_new_drop_is_raised_before_the_rest_of_a_rebuild_is_begun(long, line):
    long.write(shot(day(4), 12, place=1 if line == LINE_NAME else 2), line=line)
    done, before = [], []

    def note(store):
        before.extend([len(analysed(" ".join(done))), long.alerts()])

    with open_store(long.site) as store:
        progress = lambda text, *_: done.append(text)  # noqa: E731
        run_pass(store, scan(long.site), long.workers, progress, backlog=Backlog(note))
    count, raised = before
    (alert,) = (each for each in raised if each["kind"] == "velocity_drop")
    assert (alert["line"], alert["level"]) == (line, "critical")
    assert (count, len(analysed(" ".join(done)))) == ((1, 5) if line == "drift-9" else (4, 5))
    assert set(long.surveys().values()) == {"ok"}
    assert [each["id"] for each in long.alerts()] == [each["id"] for each in raised]


def test_a_rebuild_gives_way_to_news_and_goes_on_where_it_was(long):
    done, before = [], long.table("velocities")
    backlog = Backlog(has_news=lambda: bool(done), look_every_s=0.01)
    with open_store(long.site) as store:
        with Workers(DaemonSettings(workers=1)) as own:
            result = run_pass(store, [], own, lambda text, *_: done.append(text), backlog=backlog)
        assert (result.gave_way, result.faults) == (True, [])
        assert 0 < len(done) < 4
        assert long.table("velocities").equals(before)
        backlog = replace(backlog, look_every_s=None)
        run_pass(store, [], long.workers, lambda text, *_: done.append(text), backlog=backlog)
        assert len(done) == 4
        assert not lines.stale_lines(store)
    assert "sound" in long.command("check")
