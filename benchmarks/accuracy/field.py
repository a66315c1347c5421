"""Real blows, repeated within seconds: a line on which nothing has changed.

The records are those of Vantassel, Cox, Wotherspoon and Green, which benchmarks/public_records.py
downloads. There is one folder for each blow, with a record from every source point.
"""

import shutil
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

import minemon
from benchmarks.scorers import score
from minemon.formats.segy_writer import write_records

ROCK_KINDS = ["velocity_drop", "steady_decline", "signal_lost", "records_changed"]
IMPOSED_PCT, IMPOSED_M = 8.0, (14.0, 32.0)


def slowed(records, drop_pct: float, from_m: float, to_m: float):
    """Return records whose every wave has crossed a stretch of slower ground.

    Scaling all velocities stretches a trace in time. Each is stretched by its path's share.
    """
    ends_m = np.sort([records.source_xy_m[:, 0], records.receiver_xy_m[:, 0]], axis=0)
    inside = np.diff(ends_m.clip(from_m, to_m), axis=0)[0] / np.diff(ends_m, axis=0)[0]
    ratios = 1 + inside * drop_pct / (100 - drop_pct)
    times_s = records.delay_s + records.dt_s * np.arange(records.traces.shape[1])
    pairs = zip(records.traces, ratios, strict=True)
    traces = [np.interp(times_s / ratio, times_s, trace) for trace, ratio in pairs]
    return replace(records, traces=np.array(traces, np.float32))


def site_of(root: Path, blows: list[Path], settings: str = "", imposed: Path | None = None) -> Path:
    """Return a site that has taken the blows a minute apart, and then one with a drop imposed."""
    site = score.new_site(root, settings)
    inbox = site / "inbox" / "wghs"
    for minute, blow in enumerate(blows):
        shutil.copytree(blow, inbox / f"2017-06-09 17{minute:02}", copy_function=shutil.copyfile)
        (inbox / f"2017-06-09 17{minute:02}").chmod(0o755)
    if imposed:
        records = slowed(minemon.read_records(imposed), IMPOSED_PCT, *IMPOSED_M)
        write_records(inbox / "2017-06-09 1730.sgy", records, "Imposed drop")
    score.minemon("ingest", site)
    return site


def unchanged_marks(site: Path) -> dict[str, float]:
    """Return the figures of a site in which nothing has changed."""
    cells = score.export(site, "velocities").dropna(subset="change_pct")
    return {
        "alerts about rock": int(score.export(site, "alerts").kind.isin(ROCK_KINDS).sum()),
        "zones": len(score.export(site, "zones")),
        "cells": len(cells),
        "RMS %": round(float(np.sqrt((cells.change_pct**2).mean())), 2),
        "within two sigma": round((cells.change_pct.abs() <= 2 * cells.change_sigma_pct).mean(), 2),
    }


def repeated_blows(folder: Path):
    """Mark the line from each of its first two blows, with its geometry stated and not."""
    blows = sorted((folder / "wghs-blows").iterdir())
    for first in (0, 1):
        ordered = [blows[first], *blows[:first], *blows[first + 1 :]]
        for settings in ("", '[lines.wghs]\ngeometry = "surface"\n'):
            with tempfile.TemporaryDirectory() as scratch:
                marks = unchanged_marks(site_of(Path(scratch, "quiet"), ordered, settings))
                site = site_of(Path(scratch, "drop"), ordered[:1], settings, imposed=blows[-1])
                zones = score.export(site, "zones").itertuples()
            found = [f"{z.change_pct:.1f} % at {z.from_m:g}-{z.to_m:g} m" for z in zones]
            stated = {"baseline": ordered[0].name, "geometry": "stated" if settings else "not"}
            yield stated | marks | {f"{IMPOSED_PCT:g} % imposed": ", ".join(found)}
