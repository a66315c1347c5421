"""Whole campaigns as SEG-Y files, taken through the real command and marked."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.accuracy.cases import CASES
from benchmarks.accuracy.elastic_mines import in_words, random_campaign
from benchmarks.accuracy.waves import Drop, Mine, SimulatedSurvey, unchanged
from benchmarks.scorers.score import export
from benchmarks.scorers.score_places import (
    bodies_of,
    changed_records_of,
    geophones_of,
    meeting,
    zones_of,
)
from benchmarks.simulators import rocksim, wavesim

ROOT = Path(__file__).resolve().parents[2]
LIMITS = ("--rms", "0.35", "--absolute", "2.5")
QUIET_EPOCHS = 3  # the baseline, and two repeats that show the noise
LARGE_DROP_PCT = 6
CELLS_A_WAVELENGTH = 10
LARGEST_COURANT = 0.5  # the solver is stable up to about 0.55


def campaigns(named: str = ""):
    """Mark the cases in which nothing but the rock changes.

    score.py takes a survey without any drop for an unchanged one, so it cannot mark a rise alone.
    """
    for case in CASES:
        plain = case.repeat.with_drops() == case.baseline and case.repeat.spoil is unchanged
        if plain and any(drop.pct > 0 for drop in case.repeat.drops) and named in case.name:
            yield {"case": case.name} | _marked(case.repeat, seed=0)


def random_mines(count: int, first: int = 0):
    """Mark mines whose waves, beds, layout, crew and zone are all drawn at random."""
    for seed in range(first, first + count):
        visit = random_visit(seed)
        mine, (drop,) = visit.mine, visit.drops
        ahead_m, behind_m = max(mine.offsets_m), min(mine.offsets_m)
        yield {
            "mine": f"{seed}: {mine.velocities[0]:.0f} m/s, {mine.frequency_hz:.0f} Hz, "
            f"{behind_m:g} to {ahead_m:g} m, noise {visit.crew['noise']:g}",
            "drop": f"{drop.pct:g} % in H{drop.interval + 1}, {drop.width_m:g} m",
        } | _marked(visit, seed)


def elastic_scenarios(given: list[str], named: str = ""):
    """Mark the elastic simulator's own scenarios, with each kind of settings."""
    for name, campaign in rocksim.SCENARIOS.items():
        if named in name:
            yield from _elastic(name, campaign, given)


def elastic_mines(count: int, first: int, given: list[str]):
    """Mark elastic mines that are drawn at random."""
    for campaign in map(random_campaign, range(first, first + count)):
        yield from _elastic(f"{campaign.seed}: {in_words(campaign)}", campaign, given)


def _elastic(name: str, campaign: rocksim.Campaign, given: list[str]):
    return marked_places(name, partial(rocksim.write_campaign, campaign=campaign), given)


def marked_places(name: str, write: Callable[[Path], None], given: list[str]):
    """Mark the campaign that `write` puts into a folder, with each kind of settings."""
    with tempfile.TemporaryDirectory() as folder:
        write(records := Path(folder, "records"))
        for each in given:
            site = Path(folder, "sites", each)
            marks = scored("score_places", records, "--given", each, "--keep", site)
            yield {"mine": name, "given": each} | marks | _dangers(records, site)


def _dangers(records: Path, site: Path) -> dict[str, int]:
    """Count the surveys that show nothing at a large drop, and the warnings in sound rock."""
    zones, changed, cells = zones_of(site), changed_records_of(site), export(site, "velocities")
    lost, explained, silent = cells[cells.quality.str.contains("lost")], zones.index[:0], 0
    for body in bodies_of(records).itertuples():
        own = zones[(zones.date == body.date) & meeting(zones, body, geophones_of(records))]
        explained = explained.union(own.index)
        if body.body == "zone" and body.change_pct <= -LARGE_DROP_PCT:
            lost_m = lost.position_m[lost.date == body.date]
            over = (changed.from_m <= body.to_m) & (changed.to_m >= body.from_m)
            alerted = (over & (changed.since <= body.date)).any()
            silent += own.empty and not alerted and not lost_m.between(body.from_m, body.to_m).any()
    return {"silent": silent, "false warnings": (zones.drop(explained).level != "watch").sum()}


def random_visit(seed: int) -> SimulatedSurvey:
    """Return a mine with one zone, five to nine wavelengths wide."""
    random = np.random.default_rng(seed)
    speed_m_s, frequency_hz = random.choice([2400, 4300]), 50.0 * random.integers(6, 17)
    wavelength_m, horizons = speed_m_s / frequency_hz, random.integers(3, 6)
    cell_m = float(max(c for c in (0.25, 0.5, 1) if c <= wavelength_m / CELLS_A_WAVELENGTH))
    horizons_m = np.cumsum(wavelength_m * random.uniform(2.4, 4, horizons)).round()
    velocities = speed_m_s * (1 + np.cumsum(random.uniform(-0.05, 0.03, horizons + 1)))
    step_m = cell_m * float(random.choice([4, 6]))
    channels = {"on": range(1, 49), "back": range(-48, 0), "split": [*range(-24, 0), *range(1, 25)]}
    offsets_m = step_m * np.array(channels[random.choice(list(channels))])
    stable_s = wavesim.SUBSTEPS * LARGEST_COURANT * cell_m / velocities.max()
    dt_s = max(dt for dt in (5e-5, 1e-4, 2e-4, 2.5e-4) if dt < min(stable_s, 0.11 / frequency_hz))
    longest_s = 1.2 * np.hypot(2 * horizons_m[-1], np.abs(offsets_m).max()) / velocities.min()
    mine = Mine(
        horizons_m=tuple(horizons_m.tolist()),
        velocities=tuple(velocities.round().tolist()),
        velocity_range=(round(0.78 * speed_m_s), round(1.2 * speed_m_s)),
        frequency_hz=float(frequency_hz),
        cell_m=cell_m,
        dt_s=dt_s,
        samples=int(longest_s / dt_s),
        shots=56,
        shot_step_m=2 * step_m,
        offsets_m=tuple(offsets_m.tolist()),
        geology_seed=100 + seed,
    )
    centre_m = round(mine.shots * step_m + offsets_m.mean() / 2)
    width_m, pct = round(wavelength_m * random.uniform(5, 9)), int(random.choice([3, 6, 12, 20]))
    crew = {"noise": int(random.choice([1, 2])), "trigger_jitter_s": random.choice([1.5e-4, 6e-4])}
    return SimulatedSurvey(
        mine, (Drop(int(random.integers(horizons)), centre_m, width_m, pct),), crew
    )


def _marked(visit: SimulatedSurvey, seed: int) -> dict[str, str]:
    zones = tuple(
        wavesim.Zone(
            d.interval, float(d.centre_m), float(d.width_m), (0,) * QUIET_EPOCHS + (d.pct,)
        )
        for d in visit.drops
    )
    campaign = wavesim.Campaign(visit.mine, zones, QUIET_EPOCHS + 1, seed, **visit.crew)
    with tempfile.TemporaryDirectory() as folder:
        wavesim.write_campaign(Path(folder), campaign)
        return scored("score", folder, *LIMITS)


def scored(scorer: str, folder, *options) -> dict[str, str]:
    """Return what one of the scorers says of a campaign."""
    command = [sys.executable, "-m", f"benchmarks.scorers.{scorer}", folder, *options]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    said = done.stdout.strip() or " ".join(done.stderr.splitlines()[-5:])
    return {"passed": "no" if done.returncode else "yes", "marks": said}
