"""Elastic mines whose beds, waves, spread, crew and zone are all drawn at random."""

from dataclasses import replace

import numpy as np

from benchmarks.simulators.elastic_earth import CARNALLITE, MARL, SALT, SYLVINITE, Mine, Rock, Zone
from benchmarks.simulators.rocksim import Campaign

PLACES = ("near the wall", "in the middle", "deep", "through two beds")
DROPS_PCT = ((3, 6), (4, 8), (6, 12), (8, 16))  # in the last two surveys
CELLS_A_WAVELENGTH = 8  # of the slowest wave, at the dominant frequency
SHOTS = 56


def random_campaign(seed: int) -> Campaign:
    """Return a baseline, an unchanged repeat, and two surveys of a growing zone."""
    random = np.random.default_rng([14, seed])
    mine = _mine(random, seed)
    bounds_m, beds = (0.0, *mine.horizons_m), len(mine.horizons_m)
    middle, upper = random.integers(1, beds - 1), random.integers(0, beds - 1)
    first, last = ((0, 0), (middle, middle), (beds - 1, beds - 1), (upper, upper + 1))[seed % 4]
    wavelength_m = mine.rocks[0].vs / mine.frequency_hz
    centre_m = SHOTS * mine.shot_step_m * random.uniform(0.4, 0.6) + np.mean(mine.offsets_m) / 2
    zone = Zone(
        bounds_m[first],
        bounds_m[last + 1],
        round(centre_m),
        round(wavelength_m * random.uniform(6, 10)),
        (0, 0, *DROPS_PCT[random.integers(len(DROPS_PCT))]),
    )
    loosening_pct = float(random.choice([0, 0, 5, 10]))
    return Campaign(
        mine,
        (zone,),
        skin_pct=(0.0, 0.0, loosening_pct),
        epochs=4,
        seed=seed,
        noise=float(random.choice([0.35, 0.5, 0.8])),
        trigger_jitter_s=float(random.choice([1.5e-4, 4e-4])),
        coupling=float(random.choice([0.2, 0.2, 0.45])),
    )


def in_words(campaign: Campaign) -> str:
    """Return what sets a campaign apart."""
    mine, (zone,) = campaign.mine, campaign.zones
    return (
        f"{mine.wave} on {mine.component}, {mine.frequency_hz:.0f} Hz, "
        f"{min(mine.offsets_m):g} to {max(mine.offsets_m):g} m; "
        f"{zone.drop_pct[-2]} then {zone.drop_pct[-1]} % {PLACES[campaign.seed % 4]}, "
        f"{zone.width_m} m wide; wall {campaign.skin_pct[-1]:g} %, "
        f"noise {campaign.noise:g}, planting {campaign.coupling:g}"
    )


def random_rocks(random: np.random.Generator, horizons: int) -> tuple[Rock, ...]:
    """Return the rock at the working, and another beyond each horizon."""
    rocks = [(SALT, SYLVINITE)[random.integers(2)]]
    for _ in range(horizons):
        others = [rock for rock in (SALT, SYLVINITE, CARNALLITE, MARL) if rock != rocks[-1]]
        rocks.append(others[random.integers(len(others))])
    return tuple(rocks)


def _mine(random: np.random.Generator, seed: int) -> Mine:
    frequency_hz = float(random.choice([250, 300, 350, 400, 450]))
    wavelength_m, beds = SALT.vs / frequency_hz, random.integers(3, 5)
    horizons_m = np.cumsum(wavelength_m * random.uniform(2.2, 3.6, beds)).round()
    rocks = random_rocks(random, beds)
    slowest_m = MARL.vs / frequency_hz
    cell_m = max(c for c in (0.5, 0.625, 0.75) if c <= slowest_m / CELLS_A_WAVELENGTH)
    step_m = cell_m * int(random.choice([3, 4, 4, 5]))
    channels = (range(1, 49), range(-48, 0), [*range(-30, 0), *range(1, 31)])[random.integers(3)]
    offsets_m = step_m * np.array(channels)
    dt_s = 0.0002 if frequency_hz > 300 else 0.00025
    longest_s = 1.35 * np.hypot(2 * horizons_m[-1], np.abs(offsets_m).max()) / CARNALLITE.vs
    crosscut_m, first_m = random.uniform(60, 140), random.uniform(20, 80)
    mine = Mine(
        horizons_m=tuple(horizons_m.tolist()),
        rocks=rocks,
        bedding=float(random.choice([0.02, 0.03, 0.04])),
        skin_pct=float(random.choice([5, 10, 15])),
        crosscuts_m=tuple((first_m + crosscut_m * np.arange(6)).round().tolist()),
        component=str(random.choice(["z", "z", "x"])),
        frequency_hz=frequency_hz,
        cell_m=cell_m,
        dt_s=dt_s,
        samples=int(longest_s / dt_s),
        shots=SHOTS,
        shot_step_m=2 * step_m,
        offsets_m=tuple(offsets_m.tolist()),
        geology_seed=100 + seed,
    )
    return replace(mine, wave="P") if mine.component == "z" and random.random() < 0.4 else mine
