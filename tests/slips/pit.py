"""A site that is worked through the command alone, and the records that crews bring to it."""

import json
import shutil
import zipfile
import zlib
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import cache
from hashlib import sha256

import numpy as np
import pandas as pd
from scipy import signal

from minemon.demo.simulator import Layer, WeakZone
from minemon.formats.segy_writer import write_records
from minemon.site import Site
from tests.seismic.synthetic import ricker
from tests.sites import new_site
from tests.surveys import LINE, LINE_NAME, records
from tests.terminal import run

SHORT_LINE = replace(LINE, length_m=128, shot_step_m=8)
OTHER_BEDS = replace(
    SHORT_LINE,
    layers=(Layer("H1", 21, 2450), Layer("H2", 15, 2050, -0.9), Layer("H3", 19, 2350, 0.8)),
)
TODAY = date.today()
ZONE_M = (72, 112)
SCATTERERS, SCATTERED = 24, 0.12
ROCK_KINDS = ("velocity_drop", "steady_decline", "signal_lost", "records_changed")
ENDED = ("cleared", "closed", "merged")


def day(visit, every_days=30, visits=7):
    """Return the date of a visit. The last was two days ago."""
    return (TODAY - timedelta(2 + every_days * (visits - 1 - visit))).isoformat()


def line_settings(name=LINE_NAME, every_days=400, times_ms=(16, 31, 47)):
    """By default no line falls overdue, so that only the slip can keep it from being green."""
    horizons = (f'{{ name = "H{k}", time_ms = {ms} }}' for k, ms in enumerate(times_ms, 1))
    return (
        f'[lines."{name}"]\nvelocity_range = [1900, 2900]\nexpected_every_days = {every_days}\n'
        f"horizons = [{', '.join(horizons)}]\n"
    )


@cache
def shot(when, drop_pct=0.0, *, place=1, line=SHORT_LINE, blow=0, noise=None):
    """Return a visit's records. Each `place` has scatterers of its own, and 0 has none."""
    zones = (WeakZone("H2", *ZONE_M, drop_pct),)
    # By its age and not its date, so that a test has the same noise on every day.
    age = datetime.combine(TODAY, time()) - datetime.fromisoformat(when)
    seed = zlib.crc32(f"{noise or age} {place} {blow}".encode())
    flat = records(when, line=line, zones=zones, seed=seed)
    random, traces = np.random.default_rng(place), flat.traces.copy()
    for x_m, z_m in random.uniform((0, 8), (line.length_m, 55), (SCATTERERS * bool(place), 2)):
        path_m = sum(np.hypot(xy[:, 0] - x_m, z_m) for xy in (flat.source_xy_m, flat.receiver_xy_m))
        wave = ricker(path_m / 2400, line.frequency_hz, line.dt_s, traces.shape[1])
        traces += random.choice([-1, 1]) * SCATTERED * (2 * z_m / path_m[:, None]) ** 2 * wave
    return replace(flat, traces=traces)


def undated(whole):
    return replace(whole, date=None)


def redated(whole, when):
    return replace(whole, date=datetime.fromisoformat(when))


def filtered(whole):
    """Return records after a band-pass, as a processing program would write them out."""
    band = signal.butter(4, [60, 1200], "bandpass", fs=1 / whole.dt_s, output="sos")
    return replace(whole, traces=signal.sosfiltfilt(band, whole.traces).astype(np.float32))


def shifted(whole, by_m):
    return replace(
        whole, source_xy_m=whole.source_xy_m + by_m, receiver_xy_m=whole.receiver_xy_m + by_m
    )


def in_feet(whole):
    keys = "source_xy_m", "receiver_xy_m"
    return replace(whole, **{key: getattr(whole, key) / 0.3048 for key in keys})


def log_of(whole):
    """Return an observer's log that gives the records' own positions."""
    rows = ["record,source_m,first_receiver_m,receiver_step_m"]
    for number in np.unique(whole.shot):
        own = whole.only(whole.shot == number)
        rows.append(f"{number},{own.source_xy_m[0, 0]},{own.receiver_xy_m[0, 0]},4")
    return "\n".join(rows)


def between(whole, from_m, to_m):
    """Return the shots that were fired on a stretch."""
    kept = (from_m <= whole.source_xy_m[:, 0]) & (whole.source_xy_m[:, 0] < to_m)
    per_trace = {k: v[kept] for k, v in vars(whole).items() if isinstance(v, np.ndarray)}
    return replace(whole, **per_trace)


def zipped(path, name):
    """Put a file into a zip beside it, in its place."""
    with zipfile.ZipFile(path.with_name(name), "w") as archive:
        archive.write(path, "records.sgy")
    path.unlink()
    return path.with_name(name)


def spoil(path):
    """Change some samples, and neither the size nor the format."""
    content = bytearray(path.read_bytes())
    content[-200:-100] = bytes(byte ^ 1 for byte in content[-200:-100])
    path.write_bytes(content)


def hashes_in(*folders):
    paths = (path for folder in folders for path in folder.rglob("[!.]*") if path.is_file())
    return {sha256(path.read_bytes()).hexdigest() for path in paths}


class Pit:
    def __init__(self, root, workers, settings=None):
        self.workers, self.delivered = workers, set()
        self.site = Site(root) if settings is None else new_site(root, settings)

    def copy(self, root):
        copied = Pit(shutil.copytree(self.site.root, root), self.workers)
        copied.delivered = set(self.delivered)
        return copied

    def command(self, words, *arguments, status=0):
        """Run `minemon WORDS SITE ARGUMENTS`."""
        done = run(*words.split(), self.site.root, *arguments, status=status)
        return done.stdout + done.stderr

    def write(self, whole, name=None, line=LINE_NAME):
        path = self.site.inbox / line / (name or f"{whole.date.date()}.sgy")
        path.parent.mkdir(parents=True, exist_ok=True)
        write_records(path, whole, "Simulated test line")
        return path

    def ingest(self, status=0):
        self.delivered |= hashes_in(self.site.inbox)
        return self.command("ingest", status=status)

    def deliver(self, whole, name=None, line=LINE_NAME, status=0):
        self.write(whole, name, line)
        return self.ingest(status)

    def decide(self, verdict, when, line=LINE_NAME, status=0):
        return self.command(verdict, line, when, "--reason", "By the field book", status=status)

    def status(self):
        return json.loads(self.command("status", "--json"))

    def line(self, name=LINE_NAME):
        return next(line for line in self.status()["lines"] if line["name"] == name)

    def table(self, name):
        out = self.site.root.with_name(f"{self.site.root.name} {name}.csv")
        self.command("export", name, "--out", out)
        return pd.read_csv(out, dtype={"date": str})

    def surveys(self, column="status", line=LINE_NAME):
        rows = self.table("surveys").query("line == @line").dropna(subset="baseline")
        return dict(zip(rows.date, rows[column].fillna(""), strict=True))

    def alerts(self, *kinds, ended=False):
        listed = json.loads(self.command("alerts list", "--all", "--json"))["alerts"]
        chosen = (alert for alert in listed if not kinds or alert["kind"] in kinds)
        return [alert for alert in chosen if (alert["state"] in ENDED) == ended]

    def archived(self, when, line=LINE_NAME):
        return next((self.site.archive / line).glob(f"{when}_*/*.sgy"))

    def lost_files(self):
        return self.delivered - hashes_in(self.site.archive, self.site.rejected, self.site.inbox)

    def assert_drop_stands(self, line=LINE_NAME):
        """The 12 % drop is told against the first survey, as one alert that has never ended."""
        state = self.line(line)
        assert (state["state"], state["baseline"]) == ("critical", day(0))
        drops = self.alerts("velocity_drop")
        assert [(a["line"], a["level"]) for a in drops if a["interval"] == "H2"] == [
            (line, "critical")
        ]
        assert not self.alerts(*ROCK_KINDS, ended=True)
        assert not self.lost_files()

    def assert_notified(self, kind, *words):
        text = " ".join(alert["message"] for alert in self.alerts(kind))
        assert text, f"no {kind}"
        assert all(word in text for word in words), text
