"""Crews, engineers and disks act at random, and after each step the rules still hold.

For a long run, with a new seed: MINEMON_TEST_STORIES=40 pytest -s tests/slips/test_stories.py
"""

import os
import shutil
import sqlite3
from collections import Counter
from contextlib import ExitStack, closing
from dataclasses import replace
from hashlib import sha256
from unittest import mock
from unittest.mock import ANY

from hypothesis import HealthCheck, Phase, note, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from minemon.model.survey import joined
from minemon.version import METHOD_VERSION
from tests.slips.pit import (
    ROCK_KINDS,
    ZONE_M,
    Pit,
    between,
    day,
    hashes_in,
    line_settings,
    redated,
    shot,
    spoil,
    undated,
    zipped,
)
from tests.surveys import LINE_NAME

LONG_RUN = int(os.environ.get("MINEMON_TEST_STORIES", "0"))
STORIES, STEPS = (LONG_RUN, 20) if LONG_RUN else (2, 10)  # Hypothesis's first story is empty
SEED = 99  # its story has many kinds of step
DROP_PCT, NEIGHBOUR = 12, "drift-9"
NAMES = (LINE_NAME, "north haulage", "штрек 3")
SOUND_UP_TO_M, CORE_M, CELL_M = 40, 90, 5
RANKS = {"watch": 1, "warning": 2, "critical": 3}
WRAPPINGS = ("plain", "zip", "halves", "numbered halves", "undated")

picks = st.integers(0, 99)


def when(visit):
    return day(visit, every_days=14, visits=STEPS + 4)


def pick(things, number):
    return things[number % len(things)]


class Story(RuleBasedStateMachine):
    """Knows what the rock did and what everyone sent, and nothing of how minemon works."""

    def __init__(self, pit, tally):
        super().__init__()
        self.pit, self.tally, self.name = pit, tally, LINE_NAME
        self.visit, self.drop_pct = 1, 0
        self.truth = {when(0): 0, when(1): 0}  # the drop, on each date that came under its own name
        self.originals = {path.name: path.read_bytes() for path in self._archived()}
        self.harmed = {}  # the name and content of each file that a disk has taken, by its hash
        self.excluded, self.was_weak, self.was_retired = set(), False, False
        self.retired, self.unchecked, self.forgotten = False, False, False
        self.old_database = pit.site.sqlite_file.read_bytes()
        self.closed, self.levels = set(), {}  # of alerts about rock, by number and time of opening
        self.method, self.patches = METHOD_VERSION, ExitStack()

    @initialize(weak=st.booleans())
    def begin(self, weak):
        if weak:
            self.deliver(changes=True, wrapping="plain")

    # Crews

    @rule(changes=st.booleans(), wrapping=st.sampled_from(WRAPPINGS))
    def deliver(self, changes, wrapping):
        self.drop_pct = DROP_PCT - self.drop_pct if changes else self.drop_pct
        date, whole = self._shoot()
        first, second = ("_0001", "_0002") if wrapping == "numbered halves" else ("", "")
        if wrapping.endswith("halves"):
            self._send(self.pit.write(between(whole, 0, 64), f"{date}{first}.sgy", self.name))
            whole = between(whole, 64, 129)
        whole = undated(whole) if wrapping == "undated" else whole
        path = self.pit.write(whole, f"{date}{second}.sgy", self.name)
        self._send(zipped(path, f"{date}.zip") if wrapping == "zip" else path)
        self.truth[date] = self.drop_pct
        self.tally[wrapping] += 1

    @rule(order=st.sampled_from(["sound first", "sound last", "one file"]))
    def shoot_before_and_after_a_blast(self, order):
        self.drop_pct = DROP_PCT
        (date, after), before = self._shoot(), shot(when(self.visit), blow=1)
        runs = [("before", before), ("after", after)][:: -1 if order == "sound last" else 1]
        for name, run in [("both", joined([after, before]))] if order == "one file" else runs:
            self._send(self.pit.write(run, f"{date} {name}.sgy", self.name))
        self.truth[date] = DROP_PCT
        self.tally["blast"] += 1

    @rule()
    def shoot_to_the_side(self):
        self.visit += 1
        whole = shot(when(self.visit))
        moved = {key: getattr(whole, key) + [0, 300] for key in ("source_xy_m", "receiver_xy_m")}  # noqa: RUF005
        self._send(self.pit.write(replace(whole, **moved), line=self.name))
        self.tally["to the side"] += 1

    @rule()
    def give_up_a_copy(self):
        (folder := self.pit.site.inbox / self.name).mkdir(exist_ok=True)
        (path := folder / "next.sgy.filepart").write_bytes(b"half")
        os.utime(path, (0, 0))
        self.pit.command("ingest", status=ANY)
        assert self.pit.line(self.name)["state"] != "no drop"
        path.unlink()
        self._pass("given up")

    @rule(name=st.sampled_from(["2062-03-15", "2011-03-15", when(0), f"{when(0)} (conflict)"]))
    def misname(self, name):
        self._send(self.pit.write(self._shoot()[1], f"{name}.sgy", self.name))
        self.tally["misname"] += 1

    @rule(number=picks)
    def resend(self, number):
        name = pick(list(self.originals), number)
        self._put(name, self.originals[name])
        self.tally["resend"] += 1

    @rule(visit=st.sampled_from([0, 1]), zip_it=st.booleans())
    def pass_off_old_records(self, visit, zip_it):
        self.visit += 1
        path = self.pit.write(redated(shot(when(visit)), when(self.visit)), line=self.name)
        self._send(zipped(path, f"{when(self.visit)}.zip") if zip_it else path)
        self.tally["old records"] += 1

    @rule()
    def misfile(self):
        self.visit += 1
        self._send(self.pit.write(shot(when(self.visit), place=2), line=self.name))
        self.tally["misfile"] += 1

    @precondition(lambda self: len(self.truth) > 2 and max(self.truth) not in self.excluded)
    @rule(blow=st.integers(1, 3))
    def shoot_a_part_again(self, blow):
        date = max(self.truth)
        part = between(shot(date, self.truth[date], blow=blow), 0, SOUND_UP_TO_M)
        self._send(self.pit.write(part, line=self.name))
        self.tally["part again"] += 1

    # Disks

    @rule(number=picks, harm=st.sampled_from([spoil, os.unlink]))
    def harm_the_archive(self, number, harm):
        if paths := [path for path in self._archived() if self._is_whole(path)]:
            path = pick(paths, number)
            self.harmed[sha256(path.read_bytes()).hexdigest()] = path, path.read_bytes()
            harm(path)
            self._pass("damage")

    @rule()
    def delete_the_arrays(self):
        shutil.rmtree(self.pit.site.arrays, ignore_errors=True)
        self._pass("delete arrays")

    @rule(old=st.booleans())
    def lose_the_database(self, old):
        self.pit.site.sqlite_file.write_bytes(self.old_database if old else b"")
        self._pass("old database" if old else "empty database")
        # A file that is gone from both places may have been the baseline, or shown the drop.
        for path, _ in self.harmed.values() if not self.forgotten else ():
            self.pit.assert_told("site_fault", path.name)
        self.forgotten |= bool(self.harmed)

    # Those who run the site

    @rule(broken=st.sampled_from(["", "[alerts]\nwach_pct = 1"]))
    def break_the_settings_while_a_survey_comes(self, broken):
        file = self.pit.site.settings_file
        good = file.read_bytes()
        file.write_text(broken)
        self.deliver(changes=True, wrapping="plain")
        file.write_bytes(good)
        self.pit.assert_told("site_fault", "last good settings")
        assert file.read_bytes() == self.pit.site.last_good_file.read_bytes()
        self._pass("broken settings")

    @precondition(lambda self: self.method == METHOD_VERSION)
    @rule()
    def upgrade(self):
        self.method += 1
        for module in ("lines", "plan", "recording"):
            name = f"minemon.pipeline.{module}.METHOD_VERSION"
            self.patches.enter_context(mock.patch(name, self.method))
        self._pass("upgrade")

    @rule()
    def damage_an_alerts_row_before_a_drop_comes(self):
        with closing(sqlite3.connect(self.pit.site.sqlite_file)) as database, database:
            live = "kind = 'velocity_drop' AND ended_at IS NULL"
            database.execute(f"UPDATE alerts SET basis = '{{}}' WHERE {live}")
        self.drop_pct = DROP_PCT
        self.deliver(changes=False, wrapping="plain")
        for alert in self.pit.alerts(*ROCK_KINDS):
            if alert["caveat"] == "damaged":
                assert "critical" in {each["level"] for each in self.pit.status()["problems"]}
                self._close(alert)
        self._pass("damaged alert")

    # Engineers

    @rule()
    def close_what_has_recovered(self):
        for alert in self.pit.alerts(*ROCK_KINDS):
            if alert["caveat"] == "latched":
                self._close(alert)
                self._pass("close a latched alert")

    @precondition(lambda self: self.harmed)
    @rule()
    def restore_the_originals(self):
        harmed = dict(self.harmed)
        for path, content in harmed.values():
            self._put(path.name, content)
        assert harmed.keys() <= hashes_in(self.pit.site.archive)
        self.tally["restore"] += 1

    @rule(number=picks)
    def exclude(self, number):
        if dates := [date for date in self.pit.surveys(line=self.name) if date != when(1)]:
            self.excluded.add(date := pick(dates, number))
            self.pit.decide("exclude", date, self.name, status=ANY)
            self._pass("exclude")

    @rule(name=st.sampled_from(NAMES))
    def rename(self, name):
        if name != self.name:
            self.pit.command("lines rename", self.name, name, status=ANY)
            self.name = name
            self._pass("rename")

    @rule(stretch=st.sampled_from([(), ("--from", 64, "--to", 128)]))
    def retire_or_resume(self, stretch):
        words = (
            ("lines resume", self.name) if self.retired else ("lines retire", self.name, *stretch)
        )
        self.pit.command(*words, "--reason", "By the plan", status=ANY)
        self.retired, self.was_retired = not self.retired, True
        self._pass(words[0])

    @rule()
    def close_what_the_site_has_lost(self):
        for alert in self.pit.alerts("site_fault") if not self.harmed else ():
            self.pit.command("alerts close", alert["id"], "--note", "Checked")
            self._pass("close")

    # The rules

    @invariant()
    def the_rules_hold(self):
        if not self.unchecked:  # the step found nothing to act on, and is not counted
            return
        self.unchecked = False
        line, alerts = self.pit.line(self.name), self.pit.alerts()
        alerts = [alert for alert in alerts if alert["line"] == self.name]
        self._no_file_is_lost()
        self._no_alert_about_rock_falls(alerts)
        if self.forgotten:  # the engineer has been told to judge the line afresh
            assert line["state"] != "no drop" or not self.harmed
            self.tally["steps after a double loss"] += 1
            return
        self._no_drop_is_missed_and_none_invented(line, alerts)
        self._green_has_its_proof(line, alerts)
        self._error_bars_cover_the_truth()
        self._only_an_engineer_ends_a_warning()
        self._results_are_of_the_present_method()
        self.tally["steps"] += 1
        self.tally[f"state {line['state']}"] += 1

    def _no_drop_is_missed_and_none_invented(self, line, alerts):
        rock = [alert for alert in alerts if alert["kind"] in ROCK_KINDS]
        assert self.was_weak or not rock
        first_m, last_m = ZONE_M[0] - CELL_M / 2, ZONE_M[1] + CELL_M / 2  # ends are cells' middles
        assert all(a["from_m"] < last_m and first_m < a["to_m"] for a in rock), rock
        if self.truth[self._last_in_use()] and not self.retired:
            assert line["state"] != "no drop"
            assert line["state"] == "critical" or self.harmed, line
        assert line["baseline"] in (when(0), when(1), None)
        assert line["baseline"] != when(1) or when(0) in self.excluded

    def _green_has_its_proof(self, line, alerts):
        if line["state"] == "no drop":
            assert line["last_survey"] in self.truth
            assert line["last_survey"] >= self._last_in_use()
            assert not [alert for alert in alerts if alert["kind"] in (*ROCK_KINDS, "site_fault")]
            assert not self.harmed

    def _error_bars_cover_the_truth(self):
        cells = self.pit.table("velocities").dropna(subset="change_pct")
        assert set(cells.date) <= self.truth.keys()
        core = cells[(cells.interval == "H2") & (cells.position_m == CORE_M)]
        sound = cells[cells.position_m < SOUND_UP_TO_M]
        # A zone is blurred, so its core is allowed a fifth of the drop besides its error.
        errors_pct = (core.change_pct + [self.truth[date] for date in core.date]).abs()
        assert (errors_pct <= 5 * core.change_sigma_pct + DROP_PCT / 5).all()
        assert (sound.change_pct.abs() <= 5 * sound.change_sigma_pct + 0.1).all()

    def _only_an_engineer_ends_a_warning(self):
        for alert in self.pit.alerts(*ROCK_KINDS, ended=True):
            later = [drop for date, drop in self.truth.items() if date > alert["since"]]
            may_be = {
                "cleared": alert["level"] == "watch" and not all(later),
                "closed": self.was_retired or (alert["id"], alert["opened"]) in self.closed,
                "merged": True,
            }
            assert may_be[alert["state"]], alert

    def _no_alert_about_rock_falls(self, alerts):
        for alert in (alert for alert in alerts if alert["kind"] in ROCK_KINDS):
            key, rank = (alert["id"], alert["opened"]), RANKS[alert["level"]]
            assert rank >= self.levels.get(key, 0)
            self.levels[key] = rank

    def _results_are_of_the_present_method(self):
        surveys = self.pit.table("surveys").query("status == 'ok' and line == @self.name")
        assert self.harmed or set(surveys.method) <= {self.method}

    def _close(self, alert):
        self.closed.add((alert["id"], alert["opened"]))
        self.pit.command("alerts close", alert["id"], "--note", "Seen to")

    def _no_file_is_lost(self):
        assert self.pit.lost_files() <= self.harmed.keys()

    def teardown(self):
        self.patches.close()
        shutil.rmtree(self.pit.site.root)

    def _shoot(self):
        self.visit += 1
        self.was_weak |= bool(self.drop_pct)
        return when(self.visit), shot(when(self.visit), self.drop_pct)

    def _send(self, path):
        self.originals.setdefault(path.name, path.read_bytes())
        self._put(path.name, path.read_bytes())

    def _put(self, name, content):
        (self.pit.site.inbox / self.name).mkdir(exist_ok=True)
        (self.pit.site.inbox / self.name / name).write_bytes(content)
        self.harmed.pop(sha256(content).hexdigest(), None)
        self._pass()

    def _pass(self, step=None):
        note(said := self.pit.ingest(ANY))
        assert "Traceback" not in said
        assert "Taken:" in said
        self.tally.update([step] if step else [])
        self.unchecked = True

    def _last_in_use(self):
        return max(date for date in self.truth if date not in self.excluded)

    def _archived(self):
        paths = self.pit.site.archive.glob("*/*/*.*")
        return sorted(
            (p for p in paths if p.parts[-3] != NEIGHBOUR), key=lambda path: path.parts[-2:]
        )

    def _is_whole(self, path):
        return sha256(path.read_bytes()).hexdigest() in self.pit.delivered


def test_no_story_breaks_a_rule(tmp_path, workers):
    first = Pit(tmp_path / "first", workers, line_settings() + line_settings(NEIGHBOUR))
    first.write(shot(when(0), place=2), line=NEIGHBOUR)
    first.write(shot(when(0)))
    first.deliver(shot(when(1)))
    tally = Counter()
    chosen = settings(
        max_examples=STORIES,
        stateful_step_count=STEPS,
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        phases=[Phase.generate],  # a story is short, and shrinking it would take an hour
        suppress_health_check=list(HealthCheck),
    )

    def story():
        return Story(first.copy(tmp_path / "site"), tally)

    try:
        run_state_machine_as_test(story if LONG_RUN else seed(SEED)(story), settings=chosen)
    finally:
        print(dict(sorted(tally.items())))
    assert tally["steps"] >= STEPS / 2
