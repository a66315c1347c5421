"""Repeat surveys from inside a drift, by the 3-D elastic wave equation, with a known answer.

    python -m benchmarks.simulators.driftsim OUT SCENARIO [--geophones floor|roof|both] [--seed N]

rocksim.py treats the working as the edge of a half-space. Here it is a hole a few metres across,
with rock all round it: waves spread in three dimensions and creep round the opening, the beds
under the floor reflect as well as those over the roof, and a zone has a width across the line.
The blow is upward, into the roof. The geophones stand on the floor, as in the source papers'
survey, or are fixed to the roof, or both. It writes what rocksim.py writes, for score_places.py.

A shot takes about 25 CPU seconds, and is kept under $WAVESIM_CACHE with all its geophones. Where
the rock is alike along the line, one shot serves for all.
`--check` holds the solver against theory.
"""

import argparse
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import segyio
from scipy.ndimage import distance_transform_edt
from scipy.signal import butter, sosfiltfilt

from benchmarks.simulators import rocksim
from benchmarks.simulators.drift_solver import MARGIN, SPONGE, check, shoot
from benchmarks.simulators.elastic_earth import (
    MARL,
    SALT,
    SYLVINITE,
    Drops,
    Mine,
    Rock,
    Zone,
    earth,
    loosen,
)
from benchmarks.simulators.rocksim import Campaign

LEVEL_M = -140.0  # the floor's elevation, as the headers give it
HIGHEST = 1.7  # times the dominant frequency; above it the grid disperses the waves on the wall
ROWS = {"roof": [0], "floor": [1], "both": [0, 1]}
FELT_M_S = 2  # a smaller change within a shot's reach leaves that shot as it was


@dataclass(frozen=True)
class Drift:
    """The opening, and what lies beside and beneath it. The beds above are the Mine's."""

    width_m: float = 5.6
    height_m: float = 3.2
    floor_horizons_m: tuple[float, ...] = (26.0, 28.0)  # a marker bed of clay
    floor_rocks: tuple[Rock, ...] = (SALT, MARL, SALT)
    zone_across_m: float = 40.0  # the width of every zone across the line
    side_m: float = 56.0  # of rock to either side, before the edge absorbs

    def below(self, mine: Mine) -> Mine:
        """Return the beds under the floor, at distances from it."""
        beds = {"horizons_m": self.floor_horizons_m, "rocks": self.floor_rocks}
        return replace(mine, **beds, geology_seed=mine.geology_seed + 1)


def simulate(drift: Drift, mine: Mine, drops: Drops, skin_pct: float) -> np.ndarray:
    """Return [shot, roof or floor, z or x, channel, sample].

    A zone at negative distances lies under the floor.
    """
    cell_m, edge = mine.cell_m, SPONGE + MARGIN
    above = replace(mine, skin_pct=0, crosscuts_m=())
    below = drift.below(above)
    floor, height = round(below.horizons_m[-1] / cell_m) + edge, round(drift.height_m / cell_m)
    roof = floor + 1 + height

    def section(drops: Drops) -> np.ndarray:
        over = [(zone, pct) for zone, pct in drops if zone.far_m > 0]
        under = [
            (replace(zone, near_m=-zone.near_m, far_m=-zone.far_m), pct)
            for zone, pct in drops
            if zone.far_m < 0
        ]
        top = earth(above, over)[3][:, : round(mine.horizons_m[-1] / cell_m) + edge]
        bottom = earth(below, under)[3][:, floor::-1]
        return np.concatenate([bottom, top[:, :1].repeat(height, 1), top], 1).astype("f4")

    sound, changed = section([]), section(drops)
    x_m, y_m = earth(above, [])[0], np.arange(round(drift.side_m / cell_m) + SPONGE) * cell_m
    across = np.exp(-np.log(2) * (2 * y_m / drift.zone_across_m) ** 4).astype("f4")[:, None]
    source = edge - round(min(0.0, *mine.offsets_m) / cell_m)
    width = source + round(max(0.0, *mine.offsets_m) / cell_m) + edge

    def record(sound: np.ndarray, change: np.ndarray, crosscut: np.ndarray) -> np.ndarray:
        rock = sound + change * across
        solid = np.ones(rock.shape[1:], bool)
        solid[floor + 1 : roof] = (y_m[:, None] > drift.width_m / 2) & ~crosscut
        depth_m = (distance_transform_edt(solid) - 1).clip(0) * cell_m
        loosen(rock, np.exp(-depth_m / mine.skin_m).astype("f4"), mine, skin_pct)
        return shoot(mine, rock * solid, roof, floor, source)

    records, last = [], None
    for shot in range(mine.shots):
        left = int(np.abs(x_m - shot * mine.shot_step_m).argmin()) - source
        window = np.s_[:, :, None, left : left + width]
        change = changed[window] - sound[window]
        change *= np.abs(change[1, ..., SPONGE:-SPONGE]).max() > FELT_M_S
        to_crosscuts_m = np.abs(np.subtract.outer(x_m[left : left + width], mine.crosscuts_m))
        parts = sound[window], change, (to_crosscuts_m < drift.width_m / 2).any(axis=1)
        alike = last and all(map(partial(np.allclose, rtol=1e-5, atol=1e-5), parts, last))
        records.append(records[-1] if alike else record(*parts))
        last = parts
    return np.array(records)


def wavefield(
    drift: Drift, geophones: str, mine: Mine, drops: Drops, skin_pct: float = 0.0
) -> np.ndarray:
    """Return noise-free records [shot, channel, sample]. Of two rows, the roof's come first."""
    mine = replace(mine, offsets_m=tuple(dict.fromkeys(mine.offsets_m)))
    records = simulate(drift, mine, drops, skin_pct)[:, ROWS[geophones], "zx".index(mine.component)]
    high_cut = butter(6, HIGHEST * mine.frequency_hz, fs=1 / mine.dt_s, output="sos")
    return sosfiltfilt(high_cut, records.reshape(mine.shots, -1, mine.samples))


def laid_out(campaign: Campaign, geophones: str) -> Campaign:
    """Return a campaign whose spread has each offset once for every row of geophones."""
    offsets_m = campaign.mine.offsets_m * len(ROWS[geophones])
    return replace(campaign, mine=replace(campaign.mine, offsets_m=offsets_m))


def write_campaign(out: Path, campaign: Campaign, drift: Drift, geophones: str) -> None:
    """Write every survey of a campaign, the line's settings and the truth."""
    mine, field = campaign.mine, segyio.TraceField
    rocksim.write_campaign(out, laid_out(campaign, geophones), partial(wavefield, drift, geophones))
    speed_m_s = mine.rocks[0].vp if mine.wave == "P" else mine.rocks[0].vs
    late_s = drift.height_m / speed_m_s * (geophones == "floor")
    (out / "line.toml").write_text(rocksim.line_settings(mine, late_s))
    floor_beds = rocksim.bed_list(drift.below(mine), "F")
    (out / "column.toml").write_text(f"{rocksim.column_settings(mine)}floor_beds = {floor_beds}\n")
    (out / "geophones.txt").write_text(geophones)
    roof_cm, floor_cm = round(100 * (LEVEL_M + drift.height_m)), round(100 * LEVEL_M)
    heights_cm = np.repeat(np.array([roof_cm, floor_cm])[ROWS[geophones]], len(mine.offsets_m))
    source = {field.ElevationScalar: -100, field.SourceSurfaceElevation: roof_cm}
    headers = [source | {field.ReceiverGroupElevation: z} for z in heights_cm.tolist()]
    for path in (out / mine.line).iterdir():
        with segyio.open(path, "r+", ignore_geometry=True) as file:
            file.header = headers * mine.shots


ROOM = Mine(
    frequency_hz=250.0,
    cell_m=0.8,
    dt_s=0.00024,
    samples=320,
    shots=56,
    shot_step_m=4.8,
    offsets_m=tuple(round(1.6 * k, 1) for k in range(1, 49)),
    crosscuts_m=(),
    relief=0.0,
)
PANEL = replace(ROOM, relief=1.0, crosscuts_m=(60.0, 260.0), rocks=(SYLVINITE, *ROOM.rocks[1:]))
ALONG = 1e5  # a zone as long as the line
SHORT_ZONE = Zone(20, 36, 170, 48, (0, 0, 8))
SCENARIOS = {
    # The second bed cracks all along the line. Three shots.
    "bed": Campaign(ROOM, (Zone(20, 36, 170, ALONG, (0, 0, 4, 8)),), epochs=4),
    # The wall loosens, and nothing beyond it changes. Three shots.
    "skin": Campaign(ROOM, skin_pct=(0, 0, 4, 10), epochs=4),
    # Rock under the floor cracks, and the beds above do not. Two shots.
    "under": Campaign(ROOM, (Zone(-6, -26, 170, ALONG, (0, 0, 8)),), epochs=3),
    # A zone 48 m long and 40 m across. 36 shots.
    "zone": Campaign(ROOM, (SHORT_ZONE,), epochs=3),
    # The same, with folded beds and crosscuts. About ninety shots.
    "panel": Campaign(PANEL, (SHORT_ZONE,), epochs=3),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("out", type=Path, nargs="?")
    parser.add_argument("scenario", choices=SCENARIOS, nargs="?", default="bed")
    parser.add_argument("--geophones", choices=ROWS, default="floor")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--check", action="store_true")
    args = parser.parse_args()
    if args.check:
        check(ROOM)
    else:
        chosen = replace(SCENARIOS[args.scenario], seed=args.seed)
        write_campaign(args.out, chosen, Drift(), args.geophones)
