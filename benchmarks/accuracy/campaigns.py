"""Whole campaigns as SEG-Y files, taken through the real command and marked."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.accuracy.elastic_mines import in_words, random_campaign
from benchmarks.scorers.score import export
from benchmarks.scorers.score_places import (
    bodies_of,
    changed_records_of,
    geophones_of,
    meeting,
    zones_of,
)
from benchmarks.simulators import rocksim

ROOT = Path(__file__).resolve().parents[2]
LARGE_DROP_PCT = 6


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


def scored(scorer: str, folder, *options) -> dict[str, str]:
    """Return what one of the scorers says of a campaign."""
    command = [sys.executable, "-m", f"benchmarks.scorers.{scorer}", folder, *options]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    said = done.stdout.strip() or " ".join(done.stderr.splitlines()[-5:])
    return {"passed": "no" if done.returncode else "yes", "marks": said}
