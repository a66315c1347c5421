"""Campaigns inside a drift: the simulator's scenarios, and drifts that are drawn at random."""

from dataclasses import replace
from functools import partial

import numpy as np

from benchmarks.accuracy.campaigns import marked_places
from benchmarks.accuracy.elastic_mines import random_rocks
from benchmarks.simulators import driftsim
from benchmarks.simulators.driftsim import ALONG, ROOM, Drift
from benchmarks.simulators.elastic_earth import Zone
from benchmarks.simulators.rocksim import Campaign

# What a site may know beforehand, with its geophones in each place.
GIVEN = {"roof": ["times", "column"], "floor": ["times", "column", "nothing"], "both": ["column"]}
LAYOUTS = {"under": ["floor", "both"], "panel": ["roof"]}  # the other scenarios have all three
PLACES = ("in the first bed", "in the second bed", "in the third bed", "under the floor")


def scenarios(named: str = ""):
    """Mark each scenario with each layout whose name, such as "bed, floor", holds the text."""
    for scenario, campaign in driftsim.SCENARIOS.items():
        for geophones in LAYOUTS.get(scenario, GIVEN):
            if named in (name := f"{scenario}, {geophones}"):
                yield from _marked(name, campaign, Drift(), geophones, GIVEN[geophones])


def random_drifts(count: int, first: int):
    """Mark drifts that are drawn at random, each with its own layout and settings."""
    for seed in range(first, first + count):
        campaign, drift, geophones, given = random_drift(seed)
        name = (
            f"{seed}: {drift.width_m:g} by {drift.height_m:g} m, {geophones}; "
            f"{campaign.zones[0].drop_pct[-1]} % {PLACES[seed % 4]}; noise {campaign.noise:g}"
        )
        yield from _marked(name, campaign, drift, geophones, [given])


def random_drift(seed: int) -> tuple[Campaign, Drift, str, str]:
    """Return a campaign, its drift, where the geophones stand and what the site knows.

    The change runs all along the line, so it costs two shots.
    """
    random = np.random.default_rng([26, seed])
    horizons_m = np.cumsum(random.uniform(14, 21, 3)).round()
    rocks = random_rocks(random, horizons_m.size)
    marker_m = float(random.integers(18, 34))
    width_m, height_m = float(random.choice([4.0, 5.6, 7.2])), float(random.choice([2.4, 3.2, 4.0]))
    drift = Drift(width_m, height_m, (marker_m, marker_m + 2))
    bounds_m = (0.0, *horizons_m.tolist())
    near_m, far_m = (bounds_m[0:2], bounds_m[1:3], bounds_m[2:4], (-6.0, -marker_m))[seed % 4]
    zone = Zone(near_m, far_m, 170, ALONG, (0, 0, int(random.choice([5, 6, 8, 10]))))
    bedding = float(random.choice([0.02, 0.03, 0.04]))
    mine = replace(
        ROOM, horizons_m=bounds_m[1:], rocks=rocks, bedding=bedding, geology_seed=100 + seed
    )
    noise = float(random.choice([0.35, 0.5, 0.8]))
    campaign = Campaign(mine, (zone,), epochs=3, seed=seed, noise=noise)
    geophones = random.choice(["floor", "both"] if far_m < 0 else ["roof", "floor", "both"])
    return campaign, drift, str(geophones), str(random.choice(["times", "column"]))


def _marked(name: str, campaign: Campaign, drift: Drift, geophones: str, given: list[str]):
    write = partial(driftsim.write_campaign, campaign=campaign, drift=drift, geophones=geophones)
    return marked_places(name, write, given)
