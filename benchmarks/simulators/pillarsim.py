"""Repeat surveys through a panel, a pillar or the rock between two holes, with a known answer.

    python -m benchmarks.simulators.pillarsim OUT SCENARIO [--seed N]

Writes OUT/LINE/DATE.sgy on the mine's grid, with time zero at the start of the blow, and truth.csv
and drops.csv for score_tomogram.py. The solver is rocksim.py's, laid in the plane of the stations,
with the openings as vacuum. The rock is isotropic, and no wave goes round through a faster roof or
floor. Shots are cached under $WAVESIM_CACHE.
"""

import argparse
import itertools
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
import segyio
from scipy.ndimage import gaussian_filter

from benchmarks.simulators.elastic_earth import SALT, SYLVINITE, Mine, Rock
from benchmarks.simulators.elastic_solver import FIELDS, WIDEST, _stresses, _velocities, compiled
from benchmarks.simulators.rocksim import _at, _day
from benchmarks.simulators.shots import cached_shot
from benchmarks.simulators.wavesim import write_segy

SPONGE, VACUUM = 32, 4  # cells beyond a side where the rock goes on, and where it ends
# The last two as fractions of the velocity: its RMS, and its loss at a rib.
SAMPLES, GRAIN, SKIN = 400, 0.025, 0.15


@dataclass(frozen=True)
class Body:
    """A round patch of cracked rock, or of loaded rock if its drop is negative."""

    centre_m: tuple[float, float]
    radius_m: float  # at half its depth
    drop_pct: tuple[float, ...]  # per epoch; the last value holds from then on


@dataclass(frozen=True)
class Block:
    """A rectangle of rock. Its sides are W and E at the ends of u, and S and N at the ends of v."""

    line: str = "panel-2"
    size_m: tuple[float, float] = (160.0, 100.0)
    ribs: str = "SN"  # the sides that face an opening
    # Side and spacing; blows and geophones point into the rock.
    sources: tuple[tuple[str, float], ...] = (("S", 8.0),)
    receivers: tuple[tuple[str, float], ...] = (("N", 4.0),)
    rock: Rock = SYLVINITE
    skin_m: float = 1.5
    frequency_hz: float = 300.0
    cell_m: float = 0.8
    dt_s: float = 0.00015
    # The angle from the grid's x to u, and the dip of v; at 90, v is depth.
    lie_deg: tuple[float, float] = (37.0, 3.0)
    gradient: float = 0.0  # the fraction by which side S is slower than side N


@dataclass(frozen=True)
class Campaign:
    """A block, how it changes, and how well the crew repeats itself."""

    block: Block = Block()
    bodies: tuple[Body, ...] = ()
    skin_pct: tuple[float, ...] = (0.0,)  # further slowing at the ribs, per epoch
    epochs: int = 6
    seed: int = 0
    noise: float = 0.04  # RMS over the peak of the median first arrival
    trigger_jitter_s: float = 0.0001
    coupling: float = 0.2  # spread of the logarithm of a geophone's resonance, from visit to visit


def earth(campaign: Campaign, epoch: int):
    """Return u, v and the distance from a rib as [v, u], and vp, vs, density and 1/Q."""
    block, rock, rng = (
        campaign.block,
        campaign.block.rock,
        np.random.default_rng(list(campaign.block.line.encode())),
    )
    u, v = np.meshgrid(
        *((np.arange(round(size / block.cell_m)) + 0.5) * block.cell_m for size in block.size_m)
    )
    sides = {"W": u, "E": block.size_m[0] - u, "S": v, "N": block.size_m[1] - v}
    rib_m = np.min([np.full_like(u, 999), *(sides[side] for side in block.ribs)], axis=0)
    broad, fine, patchy = (
        gaussian_filter(rng.standard_normal(u.shape), cells, mode="wrap")
        for cells in (min(u.shape) / 10, 2, 8)
    )
    patchy, skin = patchy / patchy.std(), np.exp(-rib_m / block.skin_m)
    kept = (1 - SKIN * skin * np.exp(0.1 * patchy)) * (
        1 - _at(campaign.skin_pct, epoch) / 100 * skin * np.exp(0.3 * patchy)
    )
    for body in campaign.bodies:
        kept *= (
            1
            - _at(body.drop_pct, epoch)
            / 100
            * 0.5 ** (np.hypot(u - body.centre_m[0], v - body.centre_m[1]) / body.radius_m) ** 4
        )
    speed = (
        kept
        * (1 + GRAIN * ((broad - broad.mean()) / broad.std() + 0.4 * fine / fine.std()))
        * (1 - block.gradient * (1 - v / v.max()))
    )
    return (
        u,
        v,
        rib_m,
        np.array(
            [
                rock.vp * speed,
                rock.vs * speed,
                np.full_like(u, rock.density),
                1 / rock.q + 0.2 * np.clip(1 - kept, 0, 0.25),
            ]
        ),
    )


def stations(block: Block, rows: tuple[tuple[str, float], ...]):
    """Return each station's u and v (m), and its node as field, row, column and inward sign."""
    found = []
    for side, step_m in rows:
        across, far = int(side in "SN"), side in "NE"
        edge, places = (
            far * round(block.size_m[across] / block.cell_m) - 1,
            np.arange(step_m / 2, block.size_m[1 - across], step_m) // block.cell_m,
        )
        found += [
            (across, *((edge, int(along)) if across else (int(along), edge)), -1 if far else 1)
            for along in places
        ]
    nodes = np.array(found)
    return (nodes[:, [2, 1]] + 0.5 + 0.5 * np.eye(2)[nodes[:, 0]]) * block.cell_m, nodes


def on_grid(block: Block, places: np.ndarray) -> np.ndarray:
    """Turn u and v into the mine's x, y and z."""
    turn, dip = np.radians(block.lie_deg)
    axes = [
        [np.cos(turn), np.sin(turn), 0],
        [-np.sin(turn) * np.cos(dip), np.cos(turn) * np.cos(dip), -np.sin(dip)],
    ]
    return places @ np.array(axes) + (52300.0, 18700.0, -410.0)


@compiled
def _propagate(medium, keep, force, every, source, receivers, out):
    """Record one blow in rock whose openings are vacuum. A station is field, row, column, sign."""
    known, nz, nx = medium.shape
    if nx > WIDEST:
        raise ValueError("The block is too long for the grid: use larger cells.")
    fields = np.zeros((nz, FIELDS, WIDEST), np.float32)
    fields[:, -known:, :nx] = medium.transpose(1, 0, 2)
    grid = fields.reshape(-1)
    for step in range(force.size):
        if step % every == 0:
            for k, (field, row, column, sign) in enumerate(receivers):
                out[k, step // every] = fields[row, field, column] * sign
        for row in range(2, nz - 2):
            _velocities(grid, row, nx - 4)
        fields[source[1], source[0], source[2]] += force[step] * source[3]
        for row in range(2, nz - 2):
            _stresses(grid, row, nx - 4, keep)


def wavefield(block: Block, rock: np.ndarray) -> np.ndarray:
    """Return noise-free records [shot, channel, sample] of a line source."""
    inputs = repr(block).encode() + rock.round(3).tobytes()
    return cached_shot("pillar", inputs, lambda: _solved(block, rock))


def _solved(block: Block, rock: np.ndarray) -> np.ndarray:
    every = int(np.ceil(block.dt_s * rock[0].max() / (0.57 * block.cell_m)))
    step_s, pads = (
        block.dt_s / every,
        [[VACUUM if side in block.ribs else SPONGE for side in pair] for pair in ("SN", "WE")],
    )
    vp, vs, density, inverse_q = np.pad(rock, [(0, 0), *pads], "edge")
    beyond = [
        np.maximum(np.maximum(low - np.arange(n), np.arange(n) - (n - 1 - high)), 0)
        for n, (low, high) in zip(vp.shape, pads, strict=True)
    ]
    cuts = np.s_[:VACUUM], np.s_[-VACUUM:], np.s_[:, :VACUUM], np.s_[:, -VACUUM:]
    for side, cut in zip("SNWE", cuts, strict=True):
        density[cut] *= 1e-9 if side in block.ribs else 1
    share, turn = 2 * inverse_q / (1 + inverse_q), 2 * np.pi * block.frequency_hz * step_s
    stiff, rigid = (
        density * v**2 / (1 - share / 2) * step_s / block.cell_m / 1e7 for v in (vp, vs)
    )
    light = [
        2e7 * step_s / block.cell_m * (mass > 1) / mass
        for mass in (density + np.roll(density, -1, axis) for axis in (1, 0))
    ]
    corner = 4 / sum(
        np.roll(1 / rigid, shift, (0, 1)) for shift in ((0, 0), (-1, 0), (0, -1), (-1, -1))
    )
    damping = np.exp(-0.3 * (beyond[0][:, None] ** 3 + beyond[1] ** 3) / SPONGE**3)
    medium = np.array(
        [
            *light,
            *(m * (m > 1e-6) for m in (stiff, stiff - 2 * rigid, corner)),
            share * turn / (1 + turn / 2),
            damping,
        ],
        np.float32,
    )
    force = (
        np.sin(
            np.pi * np.minimum((np.arange(SAMPLES * every) + 0.5) * step_s * block.frequency_hz, 1),
            dtype=np.float32,
        )
        ** 3
    )
    sources, receivers = (
        stations(block, rows)[1] + (0, pads[0][0], pads[1][0], 0)
        for rows in (block.sources, block.receivers)
    )
    out = np.zeros((len(sources), len(receivers), SAMPLES), np.float32)
    for source, shot in zip(sources, out, strict=True):
        _propagate(
            medium,
            np.float32((1 - turn / 2) / (1 + turn / 2)),
            force,
            every,
            source,
            receivers,
            shot,
        )
    return out


def as_recorded(clean: np.ndarray, campaign: Campaign, epoch: int) -> np.ndarray:
    """Spread the waves as from a point, and add what differs between two visits of a crew."""
    block, rng = (
        campaign.block,
        np.random.default_rng([campaign.seed, epoch, *campaign.block.line.encode()]),
    )
    (shots, channels), hz, t = clean.shape[:2], block.frequency_hz, np.arange(SAMPLES) * block.dt_s
    (sources, blows), (receivers, plants) = (
        stations(block, block.sources),
        stations(block, block.receivers),
    )
    apart_m, f = (
        np.linalg.norm(sources[:, None] - receivers, axis=2, keepdims=True),
        np.fft.rfftfreq(4 * SAMPLES, block.dt_s),
    )
    ratio, damping = (
        f / (2.5 * hz * rng.lognormal(0, campaign.coupling, (channels, 1))),
        rng.uniform(0.2, 0.5, (channels, 1)),
    )
    planted = (
        (1 + 2j * damping * ratio)
        / (1 - ratio**2 + 2j * damping * ratio)
        * 1j
        * f
        / (1j * f + hz / 10)
    )
    delay = rng.normal(0, campaign.trigger_jitter_s) + rng.normal(
        0, campaign.trigger_jitter_s, (shots, 1, 1)
    )
    blow = (
        np.sqrt(1j * f)
        * np.exp(-2j * np.pi * f * delay)
        / (1 + 1j * f / (2 * hz * rng.lognormal(0, 0.15) * rng.lognormal(0, 0.08, (shots, 1, 1))))
    )
    data = np.fft.irfft(np.fft.rfft(clean / np.sqrt(1 + t * hz), 4 * SAMPLES) * blow * planted)[
        ..., :SAMPLES
    ]
    data /= np.median(
        np.abs(data * (t < apart_m / block.rock.vp / (1 - block.gradient / 2) + 2 / hz)).max(axis=2)
    )
    after = (
        np.clip(t - apart_m / rng.normal(340, 1), 0, None)
        * hz
        * (blows[:, None, ::3] == plants[:, ::3]).all(axis=2, keepdims=True)
    )
    # The air rings, along one rib.
    data += 20 / (1 + apart_m) * np.sin(2 * np.pi * 1.5 * after) * after * np.exp(1 - after)
    data *= rng.lognormal(0, 0.25, (shots, 1, 1)) * rng.lognormal(0, 0.25, (channels, 1))
    noise = np.fft.irfft(
        np.fft.rfft(rng.standard_normal(data.shape), 4 * SAMPLES) / (1 + (f / (2 * hz)) ** 2)
    )[..., :SAMPLES]
    noise *= np.where(rng.random((shots, 1, 1)) < 0.05, 6, 1) / noise.std()  # machinery nearby
    data += campaign.noise * (
        noise
        + np.sin(2 * np.pi * 50 * t + rng.uniform(0, 7, (shots, 1, 1)))
        * rng.normal(0, 1, (channels, 1))
    )
    # Two dead, two wired the wrong way round.
    data[:, rng.choice(channels, 4, replace=False)] *= np.array([[0], [0], [-1], [-1]])
    return data.astype(np.float32)


def write_campaign(out: Path, campaign: Campaign) -> None:
    """Write every survey, and the truth. The skin's radius is how far its loosening reaches."""
    block, (u, v, rib_m, first), truth, drops = campaign.block, earth(campaign, 0), [], []
    (out / block.line).mkdir(parents=True, exist_ok=True)
    thin, places = (
        np.s_[1::3, 1::3],
        [on_grid(block, stations(block, rows)[0]) for rows in (block.sources, block.receivers)],
    )
    points = pd.DataFrame(
        on_grid(block, np.c_[u[thin].ravel(), v[thin].ravel()]), columns=["x_m", "y_m", "z_m"]
    ).assign(rib_m=rib_m[thin].ravel())
    recorder = Mine(
        line=block.line, dt_s=block.dt_s, samples=SAMPLES, offsets_m=(0.0,) * len(places[1])
    )
    for epoch in range(campaign.epochs):
        day, rock = _day(epoch), earth(campaign, epoch)[3]
        write_segy(
            out / block.line / f"{day}.sgy",
            as_recorded(wavefield(block, rock), campaign, epoch),
            recorder,
            day,
        )
        with segyio.open(out / block.line / f"{day}.sgy", "r+", ignore_geometry=True) as file:
            # X, y and elevation of each end, in centimetres.
            for n, ends in enumerate(itertools.product(*places)):
                file.header[n] = {
                    **dict(
                        zip(
                            (73, 77, 45, 81, 85, 41),
                            np.rint(100 * np.ravel(ends)).astype(int),
                            strict=True,
                        )
                    ),
                    69: -100,
                }
        truth.append(
            points.assign(
                date=day,
                velocity_m_s=rock[0][thin].ravel(),
                change_pct=100 * (rock[0] / first[0] - 1)[thin].ravel(),
            )
        )
        drops.append(
            (day, "skin", np.nan, np.nan, np.nan, 3 * block.skin_m, -_at(campaign.skin_pct, epoch))
        )
        for body in campaign.bodies:
            change_pct = 100 * (100 - _at(body.drop_pct, epoch)) / (100 - body.drop_pct[0]) - 100
            drops.append(
                (day, "zone", *on_grid(block, np.array(body.centre_m)), body.radius_m, change_pct)
            )
    pd.concat(truth).round(3).to_csv(out / "truth.csv", index=False)
    pd.DataFrame(
        drops, columns=["date", "body", "x_m", "y_m", "z_m", "radius_m", "change_pct"]
    ).round(3).to_csv(out / "drops.csv", index=False)


PILLAR = Block(
    "pillar-9",
    (30.0, 30.0),
    "SNWE",
    tuple((s, 6.0) for s in "SENW"),
    tuple((s, 2.5) for s in "SENW"),
    SALT,
    0.8,
    700,
    0.3,
    0.00005,
    (112, 2),
)
HOLES = Block(
    "holes-3-4",
    (30.0, 60.0),
    "",
    (("W", 2.5),),
    (("E", 2.0),),
    SALT,
    1.0,
    700,
    0.4,
    0.00005,
    (205, 90),
)
SCENARIOS = {
    # One body was slow from the start.
    "panel": Campaign(bodies=(Body((96, 38), 20, (0, 0, 0, 3, 6, 12)), Body((44, 62), 15, (10,)))),
    "pillar": Campaign(PILLAR, (Body((16, 14), 7, (0, 0, 0, 6, 12)),), epochs=5),
    "crosshole": Campaign(HOLES, (Body((13, 34), 7, (0, 0, 0, 6, 12)),), epochs=5),
    # The ribs loosen, in patches.
    "skin": Campaign(replace(PILLAR, line="pillar-10"), skin_pct=(0, 0, 0, 8, 20), epochs=5),
}
GROUND = Block(
    "road-5",
    (96.0, 36.0),
    "S",
    (("S", 6.0),),
    (("S", 2.0),),
    Rock(2400, 1200, 2000, 40),
    1.0,
    150,
    0.4,
    0.00025,
    (20, 90),
    0.65,
)
FACE = Block(
    "longwall-1",
    (120.0, 80.0),
    "SNW",
    (("S", 6.0), ("W", 8.0)),
    (("N", 4.0), ("W", 4.0)),
    lie_deg=(160, 8),
)
# The scorer has no limits of its own for these.
FURTHER = {
    "collapse": Campaign(
        replace(PILLAR, line="pillar-11"), (Body((12, 17), 6, (0, 0, 30)),), epochs=3
    ),
    "longwall": Campaign(
        FACE, (Body((25, 40), 16, (0, 0, -5, -8)), Body((80, 50), 16, (0, 0, 0, 8))), epochs=4
    ),
    "sinkhole": Campaign(GROUND, (Body((52, 9), 7, (0, 0, 6, 15)),), epochs=4),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("out", type=Path)
    parser.add_argument("scenario", choices=SCENARIOS | FURTHER)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    write_campaign(args.out, replace((SCENARIOS | FURTHER)[args.scenario], seed=args.seed))
