"""Run minemon with no settings on a campaign from pillarsim.py, and mark its tomograms and zones.

    python -m benchmarks.scorers.score_tomogram CAMPAIGN [--noise 0.2] [--keep SITE] ...

Each true point is compared with the nearest cell. Points in the ribs' skin are not marked. The
limits are those of the campaign's line in LIMITS, unless they are given. Exits 0 when every figure
is within its limit.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from benchmarks.scorers.score import COMMAND, export, new_site

XYZ = ["x_m", "y_m", "z_m"]
FOUND_PCT = 2.5  # a drop from here on must lie in a zone, and any change from here on must be sized
REACH = 0.04  # of the block's diagonal: how far a point's cell may lie
FIGURES = {
    "measured": "least share of the true points that are measured",
    "noise": "RMS change, in %%, on a survey before which nothing changed",
    "size": "least peak over the true one; the most is its inverse",
    "place": "distance of a zone's peak from the body's centre, in radii",
    "stray": "change, in %%, that a twentieth of the unchanged rock exceeds beside a change",
    "velocity": "median error of the baseline, in %%",
    "pattern": "least correlation of the baseline with the true velocities",
}
LIMITS = {  # in the order of FIGURES
    "panel-2": (0.9, 0.2, 0.75, 0.4, 2.0, 2.0, 0.65),
    "pillar-9": (0.9, 0.2, 0.75, 0.4, 0.75, 2.0, 0.85),
    "holes-3-4": (0.9, 0.2, 0.75, 0.4, 1.0, 3.0, 0.6),
    "pillar-10": (0.9, 0.2, 0.75, 0.4, 0.75, 2.0, 0.8),
}


def apart_m(rows: pd.DataFrame, body) -> pd.Series:
    return np.sqrt(
        (rows.x_m - body.x_m) ** 2 + (rows.y_m - body.y_m) ** 2 + (rows.z_m - body.z_m) ** 2
    )


def beside_truth(truth: pd.DataFrame, tomogram: pd.DataFrame) -> pd.DataFrame:
    """Add to every true point its date's nearest cell, or NaN where none is near."""
    reach_m, parts = REACH * np.linalg.norm(truth[XYZ].max() - truth[XYZ].min()), []
    for day, points in truth.groupby("date"):
        cells = tomogram[(tomogram.date == day) & (tomogram.wave == "P")].reset_index()
        nearest = cKDTree(cells[XYZ].astype(float)).query(
            points[XYZ], distance_upper_bound=reach_m
        )[1]
        found = (
            cells[["velocity_m_s", "sigma_m_s", "change_pct", "change_sigma_pct"]]
            .astype(float)
            .reindex(nearest)
        )
        points = points.rename(columns={name: f"{name}_true" for name in found})
        parts.append(points.join(found.set_axis(points.index)))
    return pd.concat(parts)


def mark_zones(
    drops: pd.DataFrame, zones: pd.DataFrame, points: pd.DataFrame, limits: dict
) -> list[tuple[str, bool]]:
    """A zone is true if its peak lies by a body that slowed, or in ribs that loosened."""
    missed, sizes, places, true = 0, [], [], pd.Series(False, zones.index)
    rib_m = points.rib_m.to_numpy()[cKDTree(points[XYZ]).query(zones[XYZ].fillna(0))[1]]
    for body in drops[drops.change_pct != 0].itertuples():
        if body.body == "skin":
            true |= (zones.date == body.date) & (rib_m <= body.radius_m) & (body.change_pct < 0)
            continue
        mine = zones[
            (zones.date == body.date)
            & (apart_m(zones, body) <= 1.5 * body.radius_m)
            & (body.change_pct < 0)
        ]
        true[mine.index] = True
        if abs(body.change_pct) >= FOUND_PCT:
            inside = points[(points.date == body.date) & (apart_m(points, body) <= body.radius_m)]
            sizes.append((inside.change_pct.fillna(0) / body.change_pct).max())
            missed += body.change_pct < 0 and mine.empty
            if len(mine):
                sizes.append(mine.change_pct.min() / body.change_pct)
                places.append(apart_m(mine, body)[mine.change_pct.idxmin()] / body.radius_m)
    marks = [(f"missed {missed}", missed == 0), (f"false {(~true).sum()}", true.all())]
    if sizes:
        marks.append(
            (
                f"size {min(sizes):.2f}-{max(sizes):.2f} of true",
                limits["size"] <= min(sizes) and max(sizes) <= 1 / limits["size"],
            )
        )
    if places:
        marks.append((f"place {max(places):.2f} radii off", max(places) <= limits["place"]))
    return marks


def mark(campaign: Path, site: Path, limits: dict) -> list[tuple[str, bool]]:
    """Return each figure in words, with whether it is within its limit."""
    drops, truth = (pd.read_csv(campaign / name) for name in ("drops.csv", "truth.csv"))
    unused = truth.date.nunique() - (export(site, "surveys").status == "ok").sum()
    every, zones = beside_truth(truth, export(site, "tomogram")), export(site, "zones")
    points = every[every.rib_m > drops.radius_m[drops.body == "skin"].max()]
    first, later = (
        points[points.date == points.date.min()].dropna(subset="velocity_m_s"),
        points[points.date > points.date.min()],
    )
    measured, later = (
        later.change_pct.notna().groupby(later.date).mean().min(),
        later.dropna(subset="change_pct"),
    )
    changed = later.date.isin(drops.date[drops.change_pct != 0])
    quiet, spared = later[~changed], later[changed & (later.change_pct_true.abs() < 0.5)]
    noise, sigma = (
        np.sqrt((quiet[name] ** 2).mean()) for name in ("change_pct", "change_sigma_pct")
    )
    within = (quiet.change_pct.abs() <= 2 * quiet.change_sigma_pct).mean()
    stray = spared.change_pct.abs().groupby(spared.date).quantile(0.95).max()
    error = (first.velocity_m_s - first.velocity_m_s_true).abs()
    median, covered = (
        100 * (error / first.velocity_m_s_true).median(),
        (error <= 2 * first.sigma_m_s).mean(),
    )
    spread, pattern = (
        100 * (first.sigma_m_s / first.velocity_m_s_true).median(),
        first.velocity_m_s.corr(first.velocity_m_s_true),
    )
    return [
        (f"unused surveys {unused}", unused == 0),
        (f"measured {measured:.0%}", measured >= limits["measured"]),
        (f"noise {noise:.2f}%", noise <= limits["noise"]),
        (
            f"{within:.0%} within two sigmas of {sigma:.2f}%",
            within >= 0.9 and sigma <= 3 * limits["noise"],
        ),
        *mark_zones(drops, zones.astype(dict.fromkeys([*XYZ, "change_pct"], float)), every, limits),
        (f"stray {stray:.2f}%", stray <= limits["stray"]),
        (f"velocity error {median:.1f}%", median <= limits["velocity"]),
        (
            f"{covered:.0%} within two sigmas of {spread:.1f}%",
            covered >= 0.8 and spread <= 2 * limits["velocity"],
        ),
        (f"pattern {pattern:.2f}", pattern >= limits["pattern"]),
    ]


def score(
    campaign: Path, survey: str | None = None, keep: Path | None = None, **given: float | None
) -> bool:
    """Print a campaign's figures, and return whether all are within their limits."""
    line = next(filter(Path.is_dir, campaign.iterdir()))
    usual = zip(FIGURES, LIMITS.get(line.name, LIMITS["panel-2"]), strict=True)
    limits = {name: limit if given.get(name) is None else given[name] for name, limit in usual}
    with tempfile.TemporaryDirectory() as scratch:
        settings = f'[lines.{line.name}]\nsurvey = "{survey}"\n' if survey else ""
        site = new_site(keep or Path(scratch, "site"), settings)
        (inbox := site / "inbox" / line.name).mkdir()
        for file in line.iterdir():
            shutil.copyfile(file, inbox / file.name)
        done = subprocess.run([*COMMAND, "ingest", site], capture_output=True, text=True)
        if done.returncode > 1:  # 1 is a held survey, which is marked below
            sys.exit(done.stderr.strip())
        marks = mark(campaign, site, limits)
    print(", ".join(words if within else f"{words} (SHORT)" for words, within in marks))
    return all(within for _, within in marks)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("campaign", type=Path)
    for name, meaning in FIGURES.items():
        parser.add_argument(f"--{name}", type=float, help=meaning)
    parser.add_argument("--survey", help="the one setting that a straight line needs")
    parser.add_argument("--keep", type=Path, help="make the site here, and leave it")
    sys.exit(not score(**vars(parser.parse_args())))
