"""The delays of a wave that runs straight along the line, and the slowing that they show.

Its arrival is followed outward from the shots, a few periods at a time. Each stage predicts the
next, so that no cycle is skipped however much the whole path has slowed.
"""

from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Complex, Mask
from minemon.seismic.groups import group_sums
from minemon.seismic.preprocessing.windows import SAMPLES_PER_PERIOD, energy, samples_at
from minemon.timelapse.matching.pairing import Pairs
from minemon.timelapse.tomography.delays import LEAST_SIGMA, Residuals, robust, tilted
from minemon.timelapse.tomography.inversion import Inversion, Model, Smoothness
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.rays import straight_paths

STAGE_PERIODS, STAGE_SHARE = 2.0, 0.25  # a stage adds this much travel, or this share if more
LAST_STEPS = 3  # with all the traces, so that weights and polarities settle
EDGE = 1.0  # a large step costs in proportion to its size; see `Smoothness`
# The slowing is expected to wander by this over one wavelength of line, and by this share of its
# largest value: ground that has changed has changed unevenly.
ROUGHNESS, ROUGHNESS_SHARE = 0.002, 0.15
# The variance of a window's delay, in periods², is about this times its noise over its signal.
VARIANCE_SHARE = 0.006
# A wave finds a way round slow rock that no ray describes: its delay is unsure by this share.
STRAYING_SHARE = 0.05
REVERSED_VOTE = -0.4  # a station is reversed when its traces say so by this majority


@dataclass(frozen=True)
class Arrival:
    """One straight wave on each pair of traces. Arrays are [pair]; times are in periods."""

    baseline_times: Array
    times: Array  # in the repeat, had nothing changed
    travel: Array  # how long it has been on its way
    clear: Mask
    reach: float  # of its window, to either side


@dataclass(frozen=True)
class StraightFit:
    """The wave's delays [pair], and the model that explains them."""

    arrival: Arrival
    inversion: Inversion
    model: Model
    residuals: Residuals
    delays: Array
    likeness: Array  # of the two windows, at the model's delay
    band_misfit: Array  # how far the two halves of the band disagree on the delay
    turned: Mask  # where the repeat's polarity was reversed


def fit_straight_wave(
    baseline: Complex, repeat: Complex, arrival: Arrival, triggers: Array, pairs: Pairs,
    nodes: Nodes,
) -> StraightFit:  # fmt: skip
    """Return the fit, starting from `triggers` [shot station]. Reversed traces are turned over."""
    count = arrival.times.size
    paths = straight_paths(pairs.layout, arrival.travel, nodes)
    model = Model.starting(np.zeros((1, nodes.count)), triggers, pairs)
    inversion = Inversion(paths, np.arange(count), np.zeros(count, int), model, pairs, nodes)
    lags = np.linspace(-1, 1, 1 + round(6 * arrival.reach)) * arrival.reach
    taper = np.cos(np.pi * lags / arrival.reach / 2.8).astype(np.float32)
    old = _windows(baseline, arrival.baseline_times, lags, taper)
    turn = np.angle(np.vdot(old[arrival.clear, :-1], old[arrival.clear, 1:])) % (2 * np.pi)
    radians = max(turn / (lags[1] - lags[0]), 1.0)  # a period
    signs: Array = np.ones(count)
    for used in _stages(arrival):
        predicted = inversion.predict(model)
        new = _windows(repeat, arrival.times + predicted, lags, taper)
        correlation = np.einsum("pk,pk->p", old, new.conj())
        signs = _polarities(correlation * used, signs, pairs)
        correlation *= signs
        alike = np.clip(np.abs(correlation) ** 2, 1e-6, 1)
        strayed = STRAYING_SHARE * (predicted - model.statics(pairs))
        residuals = robust(
            np.angle(correlation) / radians,
            used / (VARIANCE_SHARE * (1 - alike) / alike + LEAST_SIGMA**2),
            strayed,
        )
        inversion.weigh(residuals.weights)
        model = inversion.improve(model, residuals.forces, smoothness(nodes, model.slowing))
    earlier = _windows(baseline, arrival.baseline_times - 1 / SAMPLES_PER_PERIOD, lags, taper)
    aligned = new * (signs * np.exp(1j * np.angle(correlation)))[:, None]
    left = (aligned - np.abs(correlation)[:, None] * old).conj()
    tilt = tilted((old * left).sum(axis=1), (earlier * left).sum(axis=1), radians)
    repeat[signs < 0] *= -1
    delays = predicted + residuals.delays
    residuals = replace(residuals, delays=delays - inversion.predict(model))
    return StraightFit(
        arrival,
        inversion,
        model,
        residuals,
        delays,
        correlation.real,
        tilt.imag / radians,
        signs < 0,
    )


def smoothness(nodes: Nodes, slowing: Array | float = 0.0) -> Smoothness:
    """Return what is expected of a straight wave's slowing, given what is known of it."""
    roughness = np.hypot(ROUGHNESS, ROUGHNESS_SHARE * np.abs(slowing).max())
    along = roughness * np.sqrt(nodes.step_m / nodes.wavelength_m)
    return Smoothness(np.array([along]), np.array([np.inf]), np.array([EDGE]))


def _stages(arrival: Arrival) -> list[Mask]:
    travel = arrival.travel[arrival.clear]
    limits = [travel.min() + STAGE_PERIODS]
    while limits[-1] < travel.max():
        limits.append(limits[-1] + max(STAGE_PERIODS, STAGE_SHARE * limits[-1]))
    limits = [limits[0], *limits, *[np.inf] * LAST_STEPS]
    return [arrival.clear & (arrival.travel <= limit) for limit in limits]


def _windows(traces: Complex, times: Array, lags: Array, taper: Array) -> Complex:
    cut = samples_at(traces, times[:, None] + lags) * taper
    return cut / np.maximum(np.sqrt(energy(cut)), np.float32(1e-12))[:, None]


def _polarities(correlation: Complex, signs: Array, pairs: Pairs) -> Array:
    """Return -1 for each trace that is reversed against its partner, else 1."""
    for station in (pairs.shot_station, pairs.receiver_station):
        votes = group_sums(station, signs * correlation.real * np.abs(correlation))
        voters = group_sums(station, np.abs(correlation) ** 2) + 0.5
        signs = signs * np.where(votes < REVERSED_VOTE * voters, -1, 1)[station]
    return signs
