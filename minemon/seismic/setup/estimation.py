"""Parameter estimation: what a line's settings leave open is filled in from its baseline."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from minemon.errors import DataError
from minemon.model.arrays import Array
from minemon.model.parameters import WALL, Hints, LinearEvent, Parameters, Wave, Waves
from minemon.model.survey import Survey
from minemon.seismic.datum import at_given_level, find_datum, on_datum
from minemon.seismic.filters import condition
from minemon.seismic.grid import trace_spacing, without_gaps
from minemon.seismic.horizons import (
    Reflection,
    fit_reflections,
    reflection_strength,
    track_horizons,
)
from minemon.seismic.linear_events import (
    FirstBreaks,
    first_breaks_of,
    geometry_of,
    on_soil,
    reflection_lag_s,
    wall_wave,
    waves_of,
)
from minemon.seismic.quality_control import require_usable, split_by_records
from minemon.seismic.setup import horizons, layers
from minemon.seismic.setup.layers import Supergathers
from minemon.seismic.setup.trials import (
    RANGE_RATIOS,
    Trials,
    best_trial,
    clearest,
    frequency_limits_hz,
    middle_part,
    rounded,
)
from minemon.seismic.statics import with_triggers
from minemon.seismic.velocity_field import velocity_field

# A few spreads of the line tell as much as all of it, and bound the cost.
TRACES = 3000
# Of the frequency at which reflections are clearest. In lossy ground their energy lies lower
# still, where they merge with each other and with the first breaks.
LOWEST_FREQUENCY = 0.75
# Of a surface wave's frequency near its shot, where the blow excites it more the higher it is.
REFLECTION_FREQUENCY = 0.8


def estimate_parameters(survey: Survey, hints: Hints) -> Parameters:
    """Return a line's parameters. Raises DataError if the survey can measure nothing at all."""
    first, *others = survey.rows()
    parameters = _of_row(first, hints)
    if others and parameters.geometry == "underground":
        second_row = _second_row(on_datum(others[0], parameters.datum), parameters)
        parameters = replace(parameters, second_row=second_row)
        if second_row and second_row.across_m < 0 and not parameters.datum.beds_m:
            parameters = replace(
                parameters, datum=replace(parameters.datum, side=-1)
            )  # floor shots
    if any(row.across_m for row in parameters.rows):
        parameters = replace(parameters, floor=layers.floor_beds(hints.floor_beds, parameters))
    return parameters


def _second_row(survey: Survey, parameters: Parameters) -> Waves | None:
    """Return the waves of the row across the opening. The rock and its wave types are the same."""
    if not survey.live.any() or not parameters.waves:
        return None
    survey = with_triggers(without_gaps(survey, parameters.step_m)[0], parameters.geometry)
    selected, ratio = parameters.waves.selected, parameters.waves.vp_over_vs
    waves = replace(waves_of(survey, parameters), selected=selected, vp_over_vs=ratio)
    return _with_lag(survey, replace(parameters, waves=waves)).waves


def _with_lag(survey: Survey, parameters: Parameters) -> Parameters:
    assert parameters.waves
    waves = replace(parameters.waves, lag_s=reflection_lag_s(survey, parameters))
    return replace(parameters, waves=waves)


def _of_row(survey: Survey, hints: Hints) -> Parameters:
    recorded, too_late = split_by_records(survey, hints.horizons)
    hints = replace(hints, horizons=recorded) if too_late else hints
    require_usable(survey, hints.band_hz, hints.horizons)
    draft = _draft(survey, hints)
    datum = find_datum(survey, draft[1])
    if not datum.is_level:
        if hints.horizons or hints.beds:
            datum = at_given_level(datum, survey, draft[1])
        draft = _draft(on_datum(survey, datum), hints)
    survey, parameters, tracked, breaks = draft
    parameters = replace(parameters, datum=datum)
    gathers = Supergathers.of(survey, parameters)
    if tracked is None and not parameters.horizons:
        parameters = replace(parameters, horizons=horizons.found_in_all_waves(gathers, parameters))
    if parameters.horizons:
        parameters = replace(parameters, estimated=_left_open(hints, parameters))
        proved = horizons.proved(gathers, parameters, tracked, breaks)
        parameters = replace(parameters, horizons=proved)
    if not (hints.horizons or hints.beds):
        kept = (replace(h, name=f"H{n}") for n, h in enumerate(parameters.merged(), 1))
        parameters = replace(parameters, horizons=tuple(kept))
    if parameters.waves and any(horizon.name == WALL for horizon in parameters.horizons):
        parameters = replace(parameters, waves=replace(parameters.waves, wall=None))  # name taken
    if not (parameters.merged() or parameters.wall_m):
        raise _no_reflection(parameters)
    return replace(
        parameters, horizons=parameters.horizons + too_late, estimated=_left_open(hints, parameters)
    )


def _draft(
    survey: Survey, hints: Hints
) -> tuple[Survey, Parameters, list[Reflection] | None, FirstBreaks | None]:
    """Return the survey made ready, its parameters before validation, and what they rest on."""
    survey, _ = without_gaps(survey, trace_spacing(survey))
    breaks = first_breaks_of(survey)
    soil = bool(breaks and breaks.in_soil and hints.geometry != "underground")
    survey = with_triggers(survey, "surface" if soil else hints.geometry or "underground")
    wall = wall_wave(survey)
    hints = on_soil(hints, wall) if soil else hints
    tracked = None
    parameters = _in_elastic_rock(survey, hints, wall)
    if parameters is None:
        parameters, tracked = _of_one_wave(survey, hints, wall, breaks)
    return survey, _with_lag(survey, parameters), tracked, breaks


def _in_elastic_rock(survey: Survey, hints: Hints, wall: LinearEvent | None) -> Parameters | None:
    """Return the parameters for a working that carries both a surface wave and a direct P wave."""
    if wall is None or (hints.geometry or geometry_of(wall)) != "underground":
        return None
    frequency_hz = np.clip(
        REFLECTION_FREQUENCY / wall.period_s, *frequency_limits_hz(survey, hints)
    )
    trials = Trials(survey, hints, wall, rounded(frequency_hz, 3))
    parameters = trials.parameters(hints.velocity_range_m_s or (wall.speed_m_s, wall.speed_m_s))
    if not (parameters.waves and parameters.waves.selected and parameters.other_ratio):
        return None
    usual_m_s = horizons.BEYOND_OVER_DIRECT * parameters.direct_m_s
    low, high = (rounded(ratio * usual_m_s, 2) for ratio in RANGE_RATIOS["underground"])
    parameters = trials.parameters(hints.velocity_range_m_s or (low, high))
    assert parameters.waves
    assert parameters.waves.selected
    return _with_column(parameters, hints, parameters.waves.selected, usual_m_s)


def _of_one_wave(
    survey: Survey, hints: Hints, wall: LinearEvent | None, breaks: FirstBreaks | None
) -> tuple[Parameters, list[Reflection]]:
    """Return the parameters whose reflections stack best, and those reflections."""
    part = middle_part(survey, TRACES)
    wave, range_m_s = _wave_of_column(part, hints, wall)
    frequency_hz, range_m_s = best_trial(
        part, replace(hints, velocity_range_m_s=range_m_s), wall, breaks
    )

    def drafted(of: Survey, frequency_hz: float) -> Parameters:
        parameters = Trials(of, hints, wall, frequency_hz).parameters(range_m_s)
        assert parameters.waves
        # One type of wave does not show whether it is P or S, but a column's velocities do.
        stated = any(bed.vp_m_s or bed.vs_m_s for bed in hints.beds or ())
        waves = replace(parameters.waves, selected=wave if stated else None, vp_over_vs=None)
        parameters = replace(parameters, waves=waves)
        return _with_column(parameters, hints, wave, parameters.mid_range_m_s)

    tracked = _reflections(part, drafted(part, frequency_hz))
    if seen := [fit for fit in tracked if fit.seen.any()]:
        frequency_hz = max(_frequency_hz(seen), LOWEST_FREQUENCY * frequency_hz)
    parameters = drafted(
        survey, rounded(np.clip(frequency_hz, *frequency_limits_hz(survey, hints)), 3)
    )
    found = horizons.numbered(np.array([fit.time_s for fit in tracked]))
    return replace(parameters, horizons=parameters.horizons or found), tracked


def _wave_of_column(
    survey: Survey, hints: Hints, wall: LinearEvent | None
) -> tuple[Wave, tuple[float, float] | None]:
    """Return the type of wave that the column's velocities are taken for, and a range for it."""
    ranges_m_s: dict[Wave, tuple[float, float]] = {}
    for wave in ("P", "S"):
        velocities_m_s = layers.bed_velocities_m_s(hints.beds or (), wave, None)
        if hints.beds and np.isfinite(velocities_m_s).any():
            low, high = layers.velocity_range_m_s(hints.beds, _filled(velocities_m_s, None))
            ranges_m_s[wave] = rounded(low, 2), rounded(high, 2)
    if not ranges_m_s:
        return "P", hints.velocity_range_m_s
    if given := hints.velocity_range_m_s:
        apart = {w: abs(math.log(math.prod(r) / math.prod(given))) for w, r in ranges_m_s.items()}
        return min(apart, key=apart.__getitem__), given
    best = clearest(survey, hints, wall, list(ranges_m_s.values()))
    return next(each for each in ranges_m_s.items() if each[1] == best)


def _with_column(parameters: Parameters, hints: Hints, wave: Wave, usual_m_s: float) -> Parameters:
    """Return the parameters with the horizons that its column predicts. Given times come first."""
    if not hints.beds:
        return parameters
    stated_m_s = layers.bed_velocities_m_s(
        hints.beds, wave, parameters.waves.vp_over_vs if parameters.waves else None
    )
    # A soil delays the first break and the reflections alike.
    delay_s = max(parameters.first_break_s, 0) if parameters.geometry == "surface" else 0.0
    predicted = layers.predicted_horizons(hints.beds, _filled(stated_m_s, usual_m_s), delay_s)
    guessed = [
        each if np.isfinite(stated) else replace(each, sigma_m_s=layers.RANGE_SHARE * usual_m_s)
        for each, stated in zip(predicted, stated_m_s, strict=True)
    ]
    if not hints.horizons:
        return replace(parameters, horizons=tuple(guessed))
    by_name = {horizon.name: horizon for horizon in guessed}
    given = (replace(by_name.get(h.name, h), time_s=h.time_s) for h in hints.horizons)
    return replace(parameters, horizons=tuple(given))


def _filled(velocities_m_s: Array, usual_m_s: float | None) -> Array:
    return np.nan_to_num(velocities_m_s, nan=usual_m_s or float(np.nanmean(velocities_m_s)))


def _reflections(survey: Survey, parameters: Parameters) -> list[Reflection]:
    """Return the reflections at the line's horizons or, if it has none, those found."""
    data = condition(survey, parameters)
    field = velocity_field(data, parameters)
    if not parameters.horizons:
        return horizons.found_reflections(data, field, parameters)
    tracks_s = track_horizons(reflection_strength(data, field, parameters), data.dt_s, parameters)
    return fit_reflections(data, field.along(tracks_s, parameters), parameters)


def _frequency_hz(reflections: Sequence[Reflection]) -> float:
    each_hz = [each.arrivals.frequency_hz for each in reflections]
    weights = [np.mean(each.arrivals.significance**2) for each in reflections]
    return float(np.average(each_hz, weights=weights))


def _left_open(hints: Hints, parameters: Parameters) -> tuple[str, ...]:
    """Return the names, as in the settings, of what was estimated."""
    given = {
        "geometry": hints.geometry,
        "velocity_range": hints.velocity_range_m_s or hints.beds,
        "band_hz": hints.band_hz,
        "noise_cone_m_s": hints.noise_cone_m_s or not parameters.noise_cone_m_s,
        "horizons": hints.horizons or hints.beds or not parameters.horizons,
    }
    return tuple(name for name, value in given.items() if not value)


def _no_reflection(parameters: Parameters) -> DataError:
    if parameters.horizons:
        return DataError(
            "the records show neither a reflection at the line's horizons nor a first arrival",
            "Check that the source fired and that the geometry is right, then the line's "
            "velocity range and band",
        )
    return DataError(
        "no reflection was found, and no wave along the line",
        "Check the geometry and the velocity range. If they are right, give the band and the "
        "horizons' times in the line's settings",
    )
