"""How often the electrical score flags a featureless line, and how often it finds an anomaly.

    python -m benchmarks.electrical [--lines N]

Every line has 200 stations. An anomaly is 7 stations wide, 4 to 5 standard deviations high, in
all channels at once, and is found if a station within it is flagged. The second table is of
anomalies 5 to 40 stations wide: boxes as high, and bells (cosine squared) of 8. The third is of
two or three anomalies of 7 standard deviations on one line, which together take a tenth to a third
of it. The method was tuned on other seeds than those from 20,000, with which this starts.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import product

import numpy as np
from scipy.signal import lfilter

from minemon.demo.site import (
    BACKGROUND_WIDTH_STATIONS,
    REPEAT_NOISE_SIGMAS,
    as_channels,
    correlated_noise,
)
from minemon.electrical.anomalies import find_anomalies, within
from minemon.electrical.scoring import score
from minemon.model.arrays import Array
from minemon.model.profiles import Channel, Profile
from minemon.settings.schema import ElectricalSettings

STATIONS = 200
POSITIONS_M = 5.0 * np.arange(STATIONS)
HALF_WIDTH_STATIONS = 3
WIDTHS = (5, 10, 20, 40)
FIRST_SEED = 20_000
Rng = np.random.Generator


def smooth(rng: Rng) -> Array:
    return correlated_noise(rng, (4, STATIONS), 3)


def rough(rng: Rng) -> Array:
    """Each station keeps 0.8 of the one before."""
    return lfilter([0.6], [1, -0.8], rng.standard_normal((4, 2 * STATIONS)))[:, STATIONS:]


def alike(rng: Rng) -> Array:
    """The three resistivities correlate at 0.8, as they see much the same rock."""
    own, common = rough(rng), rough(rng)[0]
    return np.vstack([own[0], np.sqrt(0.2) * own[1:] + np.sqrt(0.8) * common])


def trending(rng: Rng) -> Array:
    """All channels rise by four standard deviations along the line."""
    return rough(rng) + np.linspace(-2, 2, STATIONS)


def wandering(rng: Rng) -> Array:
    """Each station keeps 0.97 of the one before, so that swells are as wide as anomalies."""
    return lfilter([0.243], [1, -0.97], rng.standard_normal((4, 2 * STATIONS)))[:, STATIONS:]


def noisy(rng: Rng) -> Array:
    """The demo's: swells as wide as a narrow anomaly, under the noise of a repeat."""
    rock = correlated_noise(rng, (4, STATIONS), BACKGROUND_WIDTH_STATIONS)
    return rock + REPEAT_NOISE_SIGMAS * rng.standard_normal(rock.shape)


@dataclass(frozen=True)
class Case:
    background: Callable[[Rng], Array]
    channels: int = 4
    missing_share: float = 0
    shown_in: slice = field(default_factory=lambda: slice(None))  # the channels of `several`

    def line(self, seed: int, planted: bool) -> tuple[Profile, float]:
        """Return a seeded line, and where its anomaly is or would be."""
        rng = np.random.default_rng([seed, planted])
        sigmas = self.background(rng)
        centre = rng.integers(10, STATIONS - 10)
        if planted:
            inside = np.abs(np.arange(STATIONS) - centre) <= HALF_WIDTH_STATIONS
            sigmas[:, inside] -= rng.uniform(4, 5)
        return self._measured(sigmas, rng), POSITIONS_M[centre]

    def _measured(self, sigmas: Array, rng: Rng) -> Profile:
        profile = {}
        for name, values in list(as_channels(sigmas).items())[: self.channels]:
            kept = np.flatnonzero(rng.random(len(values)) >= self.missing_share)
            profile[name] = Channel(POSITIONS_M[kept], values[kept])
        return profile

    def extent(self, seed: int, width: int, bell: bool) -> tuple[float, float]:
        """Return the share of an anomaly that is reported, and all that is, over its width."""
        rng = np.random.default_rng([seed, width, bell])
        sigmas, first = self.background(rng), rng.integers(10, STATIONS - 10 - width)
        heights = 8 * np.sin(np.pi * (np.arange(width) + 0.5) / width) ** 2
        sigmas[:, first : first + width] -= heights if bell else rng.uniform(4, 5)
        found = find_anomalies(score(self._measured(sigmas, rng), ElectricalSettings()))
        reported = sum((within(anomaly, POSITIONS_M) for anomaly in found), np.zeros(STATIONS))
        return reported[first : first + width].mean(), reported.sum() / width

    def several(self, seed: int, stations: int, bell: bool) -> tuple[list[bool], bool]:
        """Return whether each anomaly of a line is found, and whether any is found elsewhere."""
        rng = np.random.default_rng([seed, stations, bell])
        sigmas, count = self.background(rng)[:, :stations], rng.integers(2, 4)
        width = max(5, int(rng.uniform(0.1, 1 / 3) * stations / count))
        room = stations // count
        firsts = room * np.arange(count) + rng.integers(3, room - width - 2, count)
        shape = np.sin(np.pi * (np.arange(width) + 0.5) / width) ** 2 if bell else np.ones(width)
        for first in firsts:
            sigmas[self.shown_in, first : first + width] -= rng.choice([-7, 7, 7]) * shape
        found = find_anomalies(score(self._measured(sigmas, rng), ElectricalSettings()))
        planted = [(POSITIONS_M[first], POSITIONS_M[first + width - 1]) for first in firsts]
        hits = [any(each.overlaps(*[np.mean(place)] * 2) for each in found) for place in planted]
        return hits, any(not any(each.overlaps(*place) for place in planted) for each in found)

    def rates_pct(self, lines: int, planted: bool) -> tuple[float, float]:
        """Return how many lines are flagged, and how many have a class besides 0."""
        hits = []
        for seed in _seeds(lines):
            profile, centre_m = self.line(seed, planted)
            scored = score(profile, ElectricalSettings())
            reach_m = POSITIONS_M[HALF_WIDTH_STATIONS] if planted else np.inf
            near = np.abs(scored.positions_m - centre_m) <= reach_m
            hits.append([scored.anomalous[near].any(), (scored.distance_class[near] > 0).any()])
        flagged, classed = 100 * np.mean(hits, axis=0)
        return flagged, classed


CASES = {
    "smooth background": Case(smooth),
    "rough background": Case(rough),
    "resistivities correlated at 0.8": Case(alike),
    "a tenth of the readings missing": Case(rough, missing_share=0.1),
    "strong regional trend": Case(trending),
    "wandering background": Case(wandering),
    "two channels": Case(rough, channels=2),
    "one channel": Case(rough, channels=1),
}
IN_SOME_CHANNELS = {
    "in the resistivities alone": Case(smooth, shown_in=slice(1, None)),
    "in self-potential alone": Case(smooth, shown_in=slice(1)),
    "in self-potential alone, rough background": Case(rough, shown_in=slice(1)),
    "in self-potential alone, noisy background": Case(noisy, shown_in=slice(1)),
}


def _seeds(count: int) -> range:
    return range(FIRST_SEED, FIRST_SEED + count)


def several_anomalies(lines: int) -> None:
    kinds = list(product((80, STATIONS), (False, True)))
    heads = " | ".join(f"{'Bells' if bell else 'Boxes'}, {n} stations" for n, bell in kinds)
    print(f"\nAnomalies found among several:\n\n| Lines | {heads} | Lines with a false one |")
    print("| --- " * (2 + len(kinds)) + "|")
    for name, case in (CASES | IN_SOME_CHANNELS).items():
        trials = [[case.several(seed, *kind) for seed in _seeds(lines)] for kind in kinds]
        found = [np.concatenate([hits for hits, _ in own]).mean() for own in trials]
        false = np.mean([extra for own in trials for _, extra in own])
        figures = " | ".join(f"{100 * share:.0f} %" for share in (*found, false))
        print(f"| {name} | {figures} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=300, help="featureless; a third as many more")
    lines = parser.parse_args().lines
    print("| Lines | Featureless flagged | Anomalies found | Classes: false | Classes: found |")
    print("| --- | --- | --- | --- | --- |")
    for name, case in CASES.items():
        false, found = case.rates_pct(lines, False), case.rates_pct(lines // 3, True)
        figures = f"{false[0]:.1f} % | {found[0]:.0f} % | {false[1]:.1f} % | {found[1]:.0f} %"
        print(f"| {name} | {figures} |", flush=True)
    print("\nAnomalies reported over at least 80 % of their width, and under 150 %:\n")
    print(f"| Lines | Shape | {' | '.join(f'{width} stations' for width in WIDTHS)} |")
    print("| --- " * (2 + len(WIDTHS)) + "|")
    for (name, case), bell in product(CASES.items(), (False, True)):
        extents = [[case.extent(seed, w, bell) for seed in _seeds(lines // 15)] for w in WIDTHS]
        covered, reported = np.moveaxis(extents, -1, 0)
        right = ((covered >= 0.8) & (reported < 1.5)).mean(axis=1)
        figures = " | ".join(f"{100 * share:.0f} %" for share in right)
        print(f"| {name} | {'bell' if bell else 'box'} | {figures} |", flush=True)
    several_anomalies(lines // 15)


if __name__ == "__main__":
    main()
