"""Crews, engineers and disks act at random, and after each step the rules still hold.

For 2,000 steps: MINEMON_TEST_STORIES=125 pytest tests/slips/test_stories.py
Each story's number is its seed, and a failed one prints its steps.
"""

import os
import random
import shutil
import sqlite3
import stat
from contextlib import ExitStack, closing, contextmanager
from hashlib import sha256
from unittest import mock
from unittest.mock import ANY

import pytest
import tomlkit
from sqlalchemy.exc import IntegrityError

from minemon.model.survey import joined
from minemon.version import METHOD_VERSION
from tests.slips.pit import (
    OTHER_BEDS,
    ROCK_KINDS,
    ZONE_M,
    Pit,
    between,
    day,
    filtered,
    hashes_in,
    in_feet,
    line_settings,
    log_of,
    redated,
    shifted,
    shot,
    spoil,
    undated,
    zipped,
)
from tests.surveys import LINE_NAME
from tests.terminal import run

STORIES, STEPS = int(os.environ.get("MINEMON_TEST_STORIES", "1")), 16
SLIGHT_PCT, DROP_PCT = 3, 12  # a watch, which clears by itself, and a critical drop
NEIGHBOUR, NEW_LINE = "drift-9", "crosscut"
NAMES = (LINE_NAME, "north haulage", "штрек 3")
SOUND_UP_TO_M, CORE_M, CELL_M = 40, 90, 5
RANKS = {"watch": 1, "warning": 2, "critical": 3}
HALVES = {
    "halves": ("", ""),
    "numbered halves": ("_0001", "_0002"),
    "halves by chainage": (" 0100-0250", " 0250-0400"),
    "a folder that is still being copied": ("/a", "/b"),
}
PICKS = range(100)
ACTS = []


def act(only_if=lambda story: True, times=1, **choices):
    """Make a method a step, which is drawn `times` as often as most. So are its arguments."""

    def listed(method):
        ACTS.extend(times * [(method, only_if, choices)])
        return method

    return listed


def when(visit):
    return day(visit, every_days=14, visits=STEPS + 4)


def day_of(date):
    return date.partition("T")[0]


def pick(things, number):
    return things[number % len(things)]


def is_whole(story):
    return not (story.harmed or story.forgotten)


def is_ordinary(story):
    return is_whole(story) and not story.retired


class Story:
    """Knows what the rock did and what everyone sent, and nothing of how minemon works."""

    def __init__(self, pit):
        self.pit, self.name = pit, LINE_NAME
        self.visit, self.drop_pct = 1, 0
        self.truth = {when(0): 0, when(1): 0}  # the drop, on each date that came under its own name
        self.blasted, self.former_names = set(), set()
        self.originals = {path.name: path.read_bytes() for path in self._archived()}
        self.harmed = {}  # the name and content of each file that a disk has taken, by its hash
        self.excluded, self.was_weak, self.was_retired = set(), False, False
        self.retired, self.unchecked, self.forgotten = False, False, False
        self.old_database = pit.site.sqlite_file.read_bytes()
        self.closed, self.levels = set(), {}  # of alerts about rock, by number and time of opening
        self.method, self.patches = METHOD_VERSION, ExitStack()

    def take_step(self, chance):
        """Do one thing that can be done now, and check the rules."""
        self.unchecked = False
        while not self.unchecked:  # an act that finds nothing to act on is no step
            method, only_if, choices = chance.choice(ACTS)
            if only_if(self):
                arguments = {name: chance.choice(values) for name, values in choices.items()}
                print(f"\n{method.__name__} {arguments}")
                method(self, **arguments)
        self.the_rules_hold()

    # Crews

    @act(
        times=5,
        drop_pct=[None, 0, 0, SLIGHT_PCT, SLIGHT_PCT, DROP_PCT],
        wrapping=["plain", "plain", "zip", "undated", "_1000Hz", *HALVES],
    )
    def deliver(self, drop_pct, wrapping="plain"):
        date, whole = self._shoot(drop_pct)
        first, second = HALVES.get(wrapping, ("", wrapping * wrapping.startswith("_")))
        if wrapping in HALVES:
            self._send(between(whole, 0, 64), f"{date}{first}.sgy")
            assert self.pit.line(self.name)["state"] != "no drop" or self.retired
            whole = between(whole, 64, 129)
        whole = undated(whole) if wrapping == "undated" else whole
        self._send(whole, f"{date}{second}.sgy", zip_it=wrapping == "zip")
        self.truth[date] = self.drop_pct

    @act(
        names=[(" before", " after"), (" 0900", ""), ("", " 1430"), ("/before", "/after"), None],
        order=[1, -1],
    )
    def shoot_before_and_after_a_blast(self, names, order):
        (date, after), before = self._shoot(DROP_PCT), shot(when(self.visit), blow=1)
        if names is None:
            self._send(joined([before, after][::order]), f"{date} both.sgy")
        else:
            (one, first), (other, last) = list(zip((before, after), names, strict=True))[::order]
            if first.startswith("/"):
                self.pit.write(one, f"{date}{first}.sgy", self.name)
            else:
                self._send(one, f"{date}{first}.sgy")
            self._send(other, f"{date}{last}.sgy")
        self.truth[date] = DROP_PCT
        self.blasted.add(date)

    @act(is_ordinary)
    def send_wrong_positions_and_then_the_right_ones_again(self):
        self.deliver(DROP_PCT)
        date, right = when(self.visit), shot(when(self.visit), DROP_PCT)
        before = self.pit.surveys("sha256", self.name)[date]
        self.pit.deliver(shifted(right, [8, 0]), line=self.name, status=ANY)
        self._send(right)
        assert self.pit.surveys("sha256", self.name)[date] == before

    @act()
    def shoot_to_the_side(self):
        self._send(shifted(self._sound_survey(), [0, 300]))

    @act(is_whole)
    def shoot_the_next_stretch_under_a_stale_log(self):
        whole = self._sound_survey()
        log = self.pit.write(shifted(whole, [160, 0]), line=self.name).with_name("log.csv")
        log.write_text(log_of(whole))
        self._pass()
        log.unlink()

    @act(is_ordinary, drop_pct=[0, DROP_PCT])
    def borrow_a_recorder_that_counts_in_feet(self, drop_pct):
        date, whole = self._shoot(drop_pct)
        with self._line_setting(self.pit, "units", "feet"):
            self._send(in_feet(whole))
        self.truth[date] = drop_pct

    @act(lambda self: is_whole(self) and self.former_names - {self.name})
    def use_a_former_name_for_a_new_line(self):
        self.pit.write(
            self._sound_survey(place=4, line=OTHER_BEDS), line=min(self.former_names - {self.name})
        )
        self._pass()

    @act(lambda self: NEW_LINE not in self.pit.site.settings_file.read_text())
    def begin_a_listed_line_in_the_same_beds(self):
        file = self.pit.site.settings_file
        file.write_text(f"{file.read_text()}\n{line_settings(NEW_LINE)}")
        self.pit.write(shot(when(1), place=3), line=NEW_LINE)
        self._pass()
        assert self.pit.line(NEW_LINE)["baseline"] == when(1)

    @act()
    def give_up_a_copy(self):
        (folder := self.pit.site.inbox / self.name).mkdir(exist_ok=True)
        (path := folder / "next.sgy.filepart").write_bytes(b"half")
        os.utime(path, (0, 0))
        self.pit.command("ingest", status=ANY)
        assert self.pit.line(self.name)["state"] != "no drop"
        path.unlink()
        self._pass()

    @act(name=["2062-03-15", "2011-03-15", when(0), f"{when(0)} (conflict)"])
    def misname(self, name):
        self._send(self._shoot()[1], f"{name}.sgy")

    @act(number=PICKS)
    def resend(self, number):
        name = pick(list(self.originals), number)
        self._put(name, self.originals[name])

    @act(visit=[0, 1], zip_it=[False, True])
    def pass_off_old_records(self, visit, zip_it):
        self.visit += 1
        self._send(redated(shot(when(visit)), when(self.visit)), zip_it=zip_it)

    @act(is_whole, times=2)
    def pass_off_filtered_records(self):
        self.visit += 1
        self._send(redated(filtered(shot(when(1))), when(self.visit)))

    @act()
    def misfile(self):
        self._send(self._sound_survey(place=2))

    @act(lambda self: len(self.truth) > 2 and max(self.truth) not in self.excluded, blow=[2, 3])
    def shoot_a_part_again(self, blow):
        date = max(self.truth)
        self._send(between(shot(date, self.truth[date], blow=blow), 0, SOUND_UP_TO_M))

    # Disks

    @act(number=PICKS, harm=[spoil, os.unlink])
    def harm_the_archive(self, number, harm):
        if paths := [path for path in self._archived() if self._is_whole(path)]:
            path = pick(paths, number)
            self.harmed[sha256(path.read_bytes()).hexdigest()] = path, path.read_bytes()
            harm(path)
            self._pass()

    @act()
    def delete_the_arrays(self):
        shutil.rmtree(self.pit.site.arrays, ignore_errors=True)
        self._pass()

    @act(old=[False, True])
    def lose_the_database(self, old):
        self.pit.site.sqlite_file.write_bytes(self.old_database if old else b"")
        self._pass()
        # A file that is gone from both places may have been the baseline, or shown the drop.
        for path, _ in self.harmed.values() if not self.forgotten else ():
            self.pit.assert_notified("site_fault", path.name)
        self.forgotten |= bool(self.harmed)
        self.former_names.clear()

    # Those who run the site

    @act(broken=["", "[alerts]\nwach_pct = 1", "[alerts]\nwatch_pct = 0.015"])
    def break_the_settings_while_a_survey_comes(self, broken):
        file = self.pit.site.settings_file
        good = file.read_bytes()
        file.write_text(broken)
        self.deliver(DROP_PCT)
        file.write_bytes(good)
        self.pit.assert_notified("site_fault", "last good settings")
        assert file.read_bytes() == self.pit.site.last_good_file.read_bytes()
        self._pass()

    @act()
    def open_the_settings_to_everyone(self):
        self.pit.site.settings_file.chmod(0o644)
        self._pass()

    @act(lambda self: self.method == METHOD_VERSION)
    def upgrade_while_a_survey_comes(self):
        self.method += 1
        for module in ("lines", "plan", "recording"):
            name = f"minemon.pipeline.{module}.METHOD_VERSION"
            self.patches.enter_context(mock.patch(name, self.method))
        self.deliver(None)
        own, other = (self.said.find(f"Analysed {name},") for name in (self.name, NEIGHBOUR))
        assert own < other

    @act(is_ordinary)
    def meet_a_bug_while_a_drop_comes(self):
        bug = IntegrityError("INSERT", {}, Exception("a fault of minemon's own"))
        with mock.patch("minemon.alerts.review.review_rock", side_effect=bug):
            self.deliver(DROP_PCT)
        assert "critical" in {each["level"] for each in self.pit.status()["problems"]}
        self.pit.assert_notified("site_fault", "minemon failed with IntegrityError")
        self._pass()

    @act(lambda self: os.name == "posix")
    def run_a_copy_of_the_site_on_its_inbox(self):
        inbox = self.pit.site.inbox
        inbox.symlink_to(share := inbox.rename(self.pit.site.root.with_name("share")))
        self._pass()
        with self._aside() as root:
            copy = Pit(shutil.copytree(self.pit.site.root, root, symlinks=True), self.pit.workers)
            date, whole = self._shoot()
            waiting = self.pit.write(whole, line=self.name)
            copy.ingest(status=2)
            assert waiting.exists()
        self._send(whole)
        self.truth[date] = self.drop_pct
        inbox.unlink()
        share.rename(inbox)

    @act(is_whole)
    def restore_a_backup_elsewhere(self):
        with self._aside() as root:
            self.pit.command("backup", "--out", backup := root.with_suffix(".zip"))
            run("restore", backup, root)
            backup.unlink()
            restored = Pit(root, self.pit.workers)
            restored.ingest(ANY)
            assert restored.line(self.name)["state"] != "no drop"
            assert restored.alerts(*ROCK_KINDS) == self.pit.alerts(*ROCK_KINDS)
        self._pass()

    @act()
    def damage_an_alerts_row_before_a_drop_comes(self):
        with closing(sqlite3.connect(self.pit.site.sqlite_file)) as database, database:
            live = "kind = 'velocity_drop' AND ended_at IS NULL"
            database.execute(f"UPDATE alerts SET basis = '{{}}' WHERE {live}")
        self.deliver(DROP_PCT)
        for alert in self.pit.alerts(*ROCK_KINDS):
            if alert["caveat"] == "damaged":
                assert "critical" in {each["level"] for each in self.pit.status()["problems"]}
                self._close(alert)
        self._pass()

    # Engineers

    @act(lambda self: is_ordinary(self) and self.truth[self._last_in_use()] == SLIGHT_PCT)
    def try_a_baseline_from_the_midst_of_a_creep(self):
        with self._aside() as root:
            copy = self.pit.copy(root)
            with self._line_setting(copy, "baseline", self._last_in_use()):
                copy.deliver(shot(when(self.visit + 1), DROP_PCT), line=self.name, status=ANY)
                zone = copy.table("zones").query("line == @self.name").iloc[-1]
            assert zone.total_change_pct == pytest.approx(-DROP_PCT, rel=0.25)
            assert zone.total_change_pct < zone.change_pct - SLIGHT_PCT / 2
        self._pass()

    @act(times=3)
    def close_what_has_recovered(self):
        for alert in self.pit.alerts(*ROCK_KINDS):
            if alert["caveat"] == "latched":
                self._close(alert)
                self._pass()

    @act(lambda self: self.harmed, times=6)
    def restore_the_originals(self):
        harmed = dict(self.harmed)
        for path, content in harmed.values():
            self._put(path.name, content)
        assert harmed.keys() <= hashes_in(self.pit.site.archive)

    @act(number=PICKS)
    def exclude(self, number):
        if dates := [date for date in self.pit.surveys(line=self.name) if date != when(1)]:
            self.excluded.add(chosen := day_of(pick(dates, number)))
            for date in (date for date in dates if day_of(date) == chosen):
                self.pit.decide("exclude", date, self.name, status=ANY)
            self._pass()

    @act(name=NAMES)
    def rename(self, name):
        if name != self.name:
            self.former_names.add(self.name)
            self.pit.command("lines rename", self.name, name, status=ANY)
            self.name = name
            self._pass()

    @act(stretch=[(), ("--from", 64, "--to", 128)])
    def retire_or_resume(self, stretch):
        words = (
            ("lines resume", self.name) if self.retired else ("lines retire", self.name, *stretch)
        )
        self.pit.command(*words, "--reason", "By the plan", status=ANY)
        self.retired, self.was_retired = not self.retired, True
        self._pass()

    @act(times=3)
    def close_what_the_site_has_lost(self):
        for alert in self.pit.alerts("site_fault") if not self.harmed else ():
            self.pit.command("alerts close", alert["id"], "--note", "Checked")
            self._pass()

    # The rules

    def the_rules_hold(self):
        """The steps themselves check that a new survey goes first (8), and rule 9."""
        line, alerts = self.pit.line(self.name), self.pit.alerts()
        alerts = [alert for alert in alerts if alert["line"] == self.name]
        self._no_file_is_lost()
        assert os.name != "posix" or not self.pit.site.settings_file.stat().st_mode & stat.S_IRWXO
        self._no_alert_about_rock_falls(alerts)
        if self.forgotten:  # the engineer has been told to judge the line afresh
            assert line["state"] != "no drop" or not self.harmed
            return
        self._no_drop_is_missed_and_none_invented(line, alerts)
        self._green_has_its_evidence(line, alerts)
        self._error_bars_cover_the_truth()
        self._only_an_engineer_ends_a_warning()
        self._each_survey_has_present_results_or_a_reason()

    def _no_drop_is_missed_and_none_invented(self, line, alerts):
        rock = [alert for alert in alerts if alert["kind"] in ROCK_KINDS]
        assert self.was_weak or not rock
        first_m, last_m = ZONE_M[0] - CELL_M / 2, ZONE_M[1] + CELL_M / 2  # ends are cells' middles
        assert all(a["from_m"] < last_m and first_m < a["to_m"] for a in rock), rock
        assert {a["interval"] for a in rock if a["kind"] == "velocity_drop"} <= {"H2"}
        if (drop_pct := self.truth[self._last_in_use()]) and not self.retired:
            levels = ["critical"] if drop_pct == DROP_PCT else RANKS
            assert line["state"] != "no drop"
            assert line["state"] in levels or self.harmed, line
        assert line["baseline"] in (when(0), when(1), None)
        assert line["baseline"] != when(1) or when(0) in self.excluded

    def _green_has_its_evidence(self, line, alerts):
        if line["state"] == "no drop":
            assert day_of(line["last_survey"]) in self.truth
            assert line["last_survey"] >= self._last_in_use()
            assert not [alert for alert in alerts if alert["kind"] in (*ROCK_KINDS, "site_fault")]
            assert not self.harmed

    def _error_bars_cover_the_truth(self):
        cells = self.pit.table("velocities").dropna(subset="change_pct")
        days = cells.date.map(day_of)
        assert set(days) <= self.truth.keys()
        # A blast's day may have two surveys, of which the other rule sees to the worse.
        core = cells[
            (cells.interval == "H2") & (cells.position_m == CORE_M) & ~days.isin(self.blasted)
        ]
        sound = cells[cells.position_m < SOUND_UP_TO_M]
        # A zone is blurred, so its core is allowed a fifth of the drop besides its error.
        errors_pct = (core.change_pct + [self.truth[day_of(date)] for date in core.date]).abs()
        assert (errors_pct <= 5 * core.change_sigma_pct + DROP_PCT / 5).all()
        assert (sound.change_pct.abs() <= 5 * sound.change_sigma_pct + 0.1).all()

    def _only_an_engineer_ends_a_warning(self):
        for alert in self.pit.alerts(*ROCK_KINDS, ended=True):
            # The rock was sound on the morning of a blast, and that recording may come first.
            sound = {date for date, drop in self.truth.items() if not drop} | self.blasted
            may_be = {
                "cleared": alert["level"] == "watch" and max(sound) > alert["since"],
                "closed": self.was_retired or (alert["id"], alert["opened"]) in self.closed,
                "merged": True,
            }
            assert may_be[alert["state"]], alert

    def _no_alert_about_rock_falls(self, alerts):
        for alert in (alert for alert in alerts if alert["kind"] in ROCK_KINDS):
            key, rank = (alert["id"], alert["opened"]), RANKS[alert["level"]]
            assert rank >= self.levels.get(key, 0)
            self.levels[key] = rank

    def _each_survey_has_present_results_or_a_reason(self):
        surveys = self.pit.table("surveys").query("line == @self.name")
        assert self.harmed or set(surveys.method[surveys.status == "ok"]) <= {self.method}
        assert surveys.message[surveys.status != "ok"].notna().all()

    def _close(self, alert):
        self.closed.add((alert["id"], alert["opened"]))
        self.pit.command("alerts close", alert["id"], "--note", "Seen to")

    def _no_file_is_lost(self):
        assert self.pit.lost_files() <= self.harmed.keys()

    def _shoot(self, drop_pct=None):
        """Return the next visit's date and records. With None, the rock is as it was."""
        self.visit += 1
        self.drop_pct = self.drop_pct if drop_pct is None else drop_pct
        self.was_weak |= bool(self.drop_pct)
        return when(self.visit), shot(when(self.visit), self.drop_pct)

    def _sound_survey(self, **elsewhere):
        self.visit += 1
        return shot(when(self.visit), **elsewhere)

    def _send(self, whole, name=None, zip_it=False):
        path = self.pit.write(whole, name, self.name)
        path = zipped(path, f"{path.stem}.zip") if zip_it else path
        name = path.relative_to(self.pit.site.inbox / self.name).as_posix()
        self.originals.setdefault(name, path.read_bytes())
        self._put(name, path.read_bytes())

    def _put(self, name, content):
        (path := self.pit.site.inbox / self.name / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        self.harmed.pop(sha256(content).hexdigest(), None)
        self._pass()

    def _pass(self):
        print(said := self.pit.ingest(ANY), end="")
        assert "Traceback" not in said
        assert "Taken:" in said
        self.said, self.unchecked = said, True

    @contextmanager
    def _aside(self):
        yield (root := self.pit.site.root.with_name("aside"))
        shutil.rmtree(root)

    @contextmanager
    def _line_setting(self, pit, key, value):
        before = pit.site.settings_file.read_text(encoding="utf-8")
        settings = tomlkit.parse(before)
        settings["lines"][self.name][key] = value
        pit.site.settings_file.write_text(tomlkit.dumps(settings), encoding="utf-8")
        yield
        pit.site.settings_file.write_text(before, encoding="utf-8")

    def _last_in_use(self):
        return max(date for date in self.truth if date not in self.excluded)

    def _archived(self):
        paths = self.pit.site.archive.glob("*/*/*.*")
        return sorted(
            (p for p in paths if p.parts[-3] not in (NEIGHBOUR, NEW_LINE)),
            key=lambda path: path.parts[-2:],
        )

    def _is_whole(self, path):
        return sha256(path.read_bytes()).hexdigest() in self.pit.delivered


@pytest.fixture(scope="module")
def beginning(tmp_path_factory, workers):
    settings = line_settings() + line_settings(NEIGHBOUR)
    pit = Pit(tmp_path_factory.mktemp("first") / "site", workers, settings)
    pit.write(shot(when(0), place=2), line=NEIGHBOUR)
    pit.write(shot(when(0)))
    pit.deliver(shot(when(1)))
    return pit


@pytest.mark.parametrize("number", range(STORIES))
def test_no_story_breaks_a_rule(tmp_path, beginning, number):
    story, chance = Story(beginning.copy(tmp_path / "site")), random.Random(number)
    with story.patches:
        for _ in range(STEPS):
            story.take_step(chance)
    shutil.rmtree(story.pit.site.root)
