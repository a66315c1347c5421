"""The velocity analysis of one survey."""

import math
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import LinearEvent, Parameters
from minemon.model.results import Analysis, Layers, Panels, Stack
from minemon.model.survey import Survey
from minemon.seismic import grid, semblance
from minemon.seismic.datum import at_the_working, find_datum, on_datum
from minemon.seismic.dix import build_layers, with_failed, with_floor
from minemon.seismic.filters import (
    Conditioned,
    analytic_traces,
    as_recorded,
    axis,
    condition,
    mute_weights,
    stretch_weights,
)
from minemon.seismic.grid import evenly, median_fold, with_gaps, without_gaps
from minemon.seismic.horizons import (
    fit_reflections,
    reflection_strength,
    track_horizons,
    with_statics,
)
from minemon.seismic.linear_events import band_of
from minemon.seismic.marechal import marechal_bounds
from minemon.seismic.nmo import stack
from minemon.seismic.quality_control import require_usable
from minemon.seismic.radon import TRAIN_SHARE, sample_count, train_times
from minemon.seismic.semblance import BASE_SPREADS
from minemon.seismic.statics import with_triggers
from minemon.seismic.velocity_field import (
    VelocityField,
    constant_law,
    cumulative_law,
    velocity_field,
)

# --------------------------------------------------------------------------------------------------
# The speed of the wall's wave along the line, from its envelope's slope between receivers.

MOST_GATHERS = 200  # bounds the cost on a long line
LEAST_SHARE = 0.3  # of a trace's energy must lie in the wave
BASE_TRACES = 6  # a slope is taken between receivers this far apart
POOLED_SPREADS = 0.25  # one slope is noisy, so those along this much line are averaged
# A surface wave is dispersive, so its speed depends on the band that it is seen in.
DISPERSION_SHARE = 0.03
ROUNDING_M = 0.01  # a receiver that was placed in feet may fall this short of its station
APART_PERIODS = 2.0  # two wavelets that are nearer to each other merge
WIDEST_RATIO = 3.0  # of a local slowness to the line's; beyond it lies another wave


def with_wall(layers: Layers, survey: Survey, parameters: Parameters) -> Layers:
    """Return the layers with the wall's group velocity, if the line has a wave along it."""
    wave = parameters.wall_wave
    if not wave:
        return layers
    gathers = grid.gathers(survey)
    found = [
        _slopes(survey, gathers[k], wave, parameters)
        for k in grid.evenly(len(gathers), MOST_GATHERS)
    ]
    places_m, ratios = np.hstack(found)
    bell = grid.Bell(places_m, layers.positions_m, parameters.step_m)
    count, first, second = (
        bell.sum(ratios**n, POOLED_SPREADS * parameters.spread_m) for n in range(3)
    )
    # With few slopes nearby, the line's own speed and scatter stand in.
    scatter = ratios.var() if ratios.size > 1 else 0.0
    mean = (first + 1) / (count + 1)
    variance = (second + 1 + scatter) / (count + 1) - mean**2
    share = np.sqrt(np.maximum(variance, 0) * BASE_TRACES / (count + BASE_TRACES)) / mean
    speed_m_s = wave.speed_m_s / mean
    ends_m = np.sort([survey.source_m[survey.live], survey.receiver_m[survey.live]], axis=0)
    ends_m[1] += ROUNDING_M
    begun, ended = (np.searchsorted(np.sort(each), layers.positions_m) for each in ends_m)
    speed_m_s = np.where(begun > ended, speed_m_s, np.nan)
    sigma_m_s = speed_m_s * np.hypot(share, DISPERSION_SHARE)
    return replace(layers, wall_m_s=speed_m_s, wall_sigma_m_s=sigma_m_s)


def _slopes(survey: Survey, rows: Indices, wave: LinearEvent, parameters: Parameters) -> Array:
    """Return [2, slope]: where each was measured, and its slowness over the line's."""
    travel = survey.offsets_m[rows] / wave.speed_m_s / wave.period_s
    samples = sample_count(survey, wave.period_s, (1 + TRAIN_SHARE) * travel.max())
    traces = analytic_traces(survey, rows, band_of(wave.period_s), wave.period_s, samples)
    kept = _ahead_of_reflections(survey, rows, samples, wave, parameters)
    times, shares = train_times(traces * kept, wave, survey.offsets_m[rows])
    one, other = slice(None, -BASE_TRACES), slice(BASE_TRACES, None)
    side, places_m = np.sign(grid.signed_offsets(survey)[rows]), survey.receiver_m[rows]
    recorded = (times + 2 < survey.times_s[-1] / wave.period_s) & (shares > LEAST_SHARE)
    apart = travel[other] - travel[one]
    usable = (side[one] == side[other]) & recorded[one] & recorded[other] & (apart != 0)
    ratios = (times[other] - times[one])[usable] / apart[usable]
    ratios = np.clip(ratios, 1 / WIDEST_RATIO, WIDEST_RATIO)
    return np.array([(places_m[one] + places_m[other])[usable] / 2, ratios])


def _ahead_of_reflections(
    survey: Survey, rows: Indices, samples: int, wave: LinearEvent, parameters: Parameters
) -> Mask | bool:
    """Return the samples in which to look for the wave. A direct wave may be the fainter one.

    It is looked for until halfway to the first reflection, where the two are apart.
    """
    direct = (
        wave == parameters.reference_arrival and wave.speed_m_s > parameters.velocity_range_m_s[0]
    )
    if parameters.other_ratio or not (direct and parameters.horizons):
        return True
    travel_s = survey.offsets_m[rows, None] / wave.speed_m_s
    own_s, first_s = wave.intercept_s + travel_s, np.hypot(parameters.usual_times_s[0], travel_s)
    first_s = as_recorded(first_s, survey.only(rows), parameters)
    apart = first_s - own_s > APART_PERIODS * wave.period_s
    return apart & (axis(samples) * wave.period_s < (own_s + first_s) / 2)


# --------------------------------------------------------------------------------------------------
# The stack and the semblance panels, cut down to a size that is kept with every survey.

PANELS, PANEL_VELOCITIES, PANEL_TIMES = 5, 64, 200  # about what a screen shows of them
STACK_VALUES = 75_000  # bounds what each survey adds to the database
STACK_TIME_STEP = 2  # leaves five samples to a period
BAND_OFFSETS = 48  # drawn evenly from a supergather, they scatter as all of it does


def kept_stack(data: Conditioned, positions_m: Array, sums: Array, folds: Array) -> Stack:
    """Return the mean amplitudes, at every few positions if the line is long."""
    amplitudes = (sums / np.maximum(folds, 1))[:, ::STACK_TIME_STEP]
    stride = math.ceil(amplitudes.size / STACK_VALUES)
    return Stack(
        positions_m[::stride], data.times_s[::STACK_TIME_STEP], amplitudes[::stride].copy()
    )


def kept_panels(
    data: Conditioned, field: VelocityField, law_m_s: Array, parameters: Parameters
) -> Panels:
    """Return a few panels with their raw, regularised and law curves."""
    positions_m, curves_m_s = field.positions_m, (field.raw_m_s, field.velocity_m_s, law_m_s)
    picked = field.weights.any(axis=1)
    shown = np.flatnonzero(picked | ~picked.any())
    chosen = shown[np.unique(((np.arange(PANELS) + 0.5) * shown.size / PANELS).astype(int))]
    velocities_m_s = semblance.trial_velocities(parameters)
    velocities = evenly(velocities_m_s.size, PANEL_VELOCITIES)
    times = slice(None, None, math.ceil(data.times_s.size / PANEL_TIMES))
    panels = np.array([semblance.semblance_panel(data, x, parameters) for x in positions_m[chosen]])
    raw, regularised, law = (curves[chosen, times].astype(np.float32) for curves in curves_m_s)
    bands = np.array(
        [
            _band(data, position_m, data.times_s[times], curve_m_s, parameters)
            for position_m, curve_m_s in zip(positions_m[chosen], regularised, strict=True)
        ],
        np.float32,
    )
    return Panels(
        positions_m=positions_m[chosen],
        times_s=data.times_s[times],
        velocities_m_s=velocities_m_s[velocities],
        semblance=panels[:, velocities, times],
        raw_m_s=raw,
        regularised_m_s=regularised,
        law_m_s=law,
        band_min_m_s=bands[:, 0],
        band_max_m_s=bands[:, 1],
    )


def _band(
    data: Conditioned, position_m: float, times_s: Array, curve_m_s: Array, parameters: Parameters
) -> tuple[Array, Array]:
    rows, _ = semblance.members(data, position_m, parameters)
    offsets_m = np.sort(data.offsets_m[rows])[evenly(rows.size, BAND_OFFSETS)]
    arrivals_s = np.hypot(times_s[:, None], offsets_m / curve_m_s[:, None])
    weights = mute_weights(offsets_m, arrivals_s, parameters) * (arrivals_s <= data.times_s[-1])
    weights *= stretch_weights(arrivals_s, times_s[:, None], parameters)
    return marechal_bounds(times_s, curve_m_s, offsets_m, weights, parameters.period_s)


# --------------------------------------------------------------------------------------------------
# The velocity analysis of one survey, step by step.


def analyse(survey: Survey, parameters: Parameters) -> Analysis:
    """Return the survey's horizons, velocities and the evidence for them.

    Raises DataError if the records cannot hold the line's horizons. A reflection that has gone
    is a finding and no error: its interval gets the law's velocity, marked as unresolved.
    """
    whole, parameters = parameters, replace(parameters, horizons=parameters.merged())
    survey = survey.row_at(parameters.across_m)
    require_usable(survey, parameters.band_hz, parameters.horizons)
    datum = find_datum(survey, whole)
    survey, gaps = without_gaps(on_datum(survey, datum), parameters.step_m)
    data = condition(with_triggers(survey, parameters.geometry), parameters)
    field = velocity_field(data, parameters)
    law_m_s = _law(field, parameters)
    layers = None
    statics_s: Array = np.zeros(data.offsets_m.size)
    if parameters.horizons:
        strength = reflection_strength(data, field, parameters)
        starts = field.along(track_horizons(strength, data.dt_s, parameters), parameters)
        reflections, statics_s = with_statics(
            data, fit_reflections(data, starts, parameters), parameters
        )
        layers = build_layers(data, reflections, law_m_s, parameters)
    section = stack(data, field.positions_m, law_m_s, parameters, statics_s)
    layers = with_wall(with_failed(layers, field.positions_m, whole), survey, parameters)
    analysis = Analysis(
        layers=with_floor(layers, parameters),
        stack=kept_stack(data, field.positions_m, *section),
        panels=kept_panels(data, field, law_m_s, parameters),
        fold=median_fold(survey),
    )
    return at_the_working(with_gaps(analysis, gaps, parameters.step_m), datum)


def _law(field: VelocityField, parameters: Parameters) -> Array:
    if parameters.geometry == "surface":
        return cumulative_law(field.velocity_m_s, field.weights)
    base_positions = BASE_SPREADS * parameters.spread_m / parameters.step_m
    return constant_law(field.velocity_m_s, field.weights, base_positions)
