"""Finding a line's horizons, and validating them."""

import math
from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array
from minemon.model.parameters import Horizon, Parameters
from minemon.seismic.dix import dix_velocities
from minemon.seismic.filters import MAX_STRETCH, Conditioned
from minemon.seismic.grid import find_peaks
from minemon.seismic.horizons import (
    EARLIEST_PERIODS,
    SAME_PERIODS,
    SEPARATION_PERIODS,
    Reflection,
    fit_reflections,
    reflection_strength,
    strongest_ridges,
    usurped,
)
from minemon.seismic.linear_events import FirstBreaks
from minemon.seismic.quality_control import FEWEST_OFFSETS
from minemon.seismic.setup.layers import (
    COLUMN_SHARE,
    FEW_TRACES,
    RANGE_SHARE,
    Layering,
    Supergathers,
    fit_layers,
    stack_power,
)
from minemon.seismic.setup.trials import rounded
from minemon.seismic.traveltimes import THINNEST_PERIODS
from minemon.seismic.velocity_field import VelocityField

# --------------------------------------------------------------------------------------------------
# Validating that a horizon is a reflection, whether it was given or found.
#
# It must stack along its hyperbola in two halves of the shots alike, do so along most of the line,
# and stack better there than along any linear event's slope. Any type of wave may validate it.

WINDOW_PERIODS = np.linspace(-1, 1, 7)  # a wavelet, and room for a given time to be off
# In noise, the halves' agreement in one gather has a mean of zero and about this deviation.
NOISE_AGREEMENT = 0.6
LEAST_SIGMAS = 4.0  # high, since every horizon is tried with every type of wave
# Of the best horizon's agreement: a reflector that shows in one type of wave only, and is weaker
# than this, is the rock's grain.
LEAST_SHARE = 0.02
# It must show in this share of the gathers, with this share of its mean agreement.
CONTINUITY, SHOWING_SHARE = 0.5, 0.25
# A soil rings, and alike in every shot, so a search at the surface always finds something. What it
# finds must show at near and far offsets both: the geometric mean of the two, by so many sigmas. It
# must also stack twice as well as along a known wave, or it may be that wave's next cycle.
SEARCH_SIGMAS, SEARCH_MARGIN = 10.0, 0.5
# Statics and a soil's delay move a reflection off its hyperbola, so its chord may stack as well. A
# wave that nothing else has shown must stack better by this factor.
UNKNOWN_WAVE_MARGIN = 1.1

HIDDEN = "stronger waves along the line cover it"
NOISE = "odd and even shots do not agree on a reflection there"
BROKEN = "it shows on only a small part of the line"
STRAIGHT = "what arrives there runs along the line, as a first break or ground roll does"
PARTIAL = "it is too faint at the near or the far offsets"
SLOW = "it stacks far more slowly than the first breaks run in the ground above it"
EARLY = "it would arrive before the first break"
_WORST_FIRST = (HIDDEN, NOISE, BROKEN, STRAIGHT, PARTIAL, None)


def failure_reasons(
    gathers: Supergathers,
    layering: Layering,
    slownesses: list[float],
    least_slowness: float,
    doubted: bool,
) -> list[str | None]:
    """Return why each horizon fails, or None.

    `slownesses` are the known linear events', in periods. No other has under `least_slowness`.
    `doubted` horizons come from a search at the surface.
    """
    curves = layering.curves(np.cumsum(layering.durations), gathers.offsets_m)
    waves = list(zip(gathers.by_wave or [gathers] * len(curves), curves, strict=True))
    agreements = np.array(
        [[_agreement(wave, *each) for each in zip(*own, strict=True)] for wave, own in waves]
    )
    least = _noise(gathers)
    if len(curves) == 1:
        least = max(least, LEAST_SHARE * agreements.mean(axis=2).max())
    known = [(slowness, SEARCH_MARGIN if doubted else 1.0) for slowness in slownesses]

    def straightness(wave: Supergathers, times: Array, weights: Array) -> str | None:
        if len(curves) > 1:
            return _leakage(wave, times, weights, slownesses[0])
        return _straightness(wave, times, weights, known, least_slowness)

    return [
        max(
            (
                _failure_reason(wave, times[k], weights[k], own[k], least)
                or straightness(wave, times[k], weights[k])
                or (PARTIAL if doubted and _is_partial(wave, times[k], weights[k]) else None)
                for (wave, (times, weights)), own in zip(waves, agreements, strict=True)
            ),
            key=_WORST_FIRST.index,
        )
        for k in range(layering.durations.size)
    ]


def _failure_reason(
    gathers: Supergathers, times: Array, weights: Array, agreement: Array, least: float
) -> str | None:
    if (weights * gathers.clear(times)).sum() < FEWEST_OFFSETS:
        return HIDDEN
    if agreement.mean() < least:
        return NOISE
    if np.mean(agreement > SHOWING_SHARE * agreement.mean()) < CONTINUITY:
        return BROKEN
    return None


def _straightness(
    gathers: Supergathers,
    times: Array,
    weights: Array,
    known: list[tuple[float, float]],
    least: float,
) -> str | None:
    """Return the failure reason of an arrival that follows a line better than its hyperbola.

    A rival is a slowness, with the share of the hyperbola's agreement at which it wins.
    An unknown wave is a rival only where the hyperbola is as steep as such a wave could be. A
    flatter one hardly bends, and statics alone may make its chord the better fit.
    """
    weights, offsets_m = weights * gathers.clear(times), gathers.offsets_m
    middle_m, middle = (np.average(each, weights=weights) for each in (offsets_m, times))
    rivals = list(known)
    if np.gradient(times, offsets_m)[weights > 0].max() >= least:
        # A line that only touches the hyperbola shows in one half of the offsets. Half of one
        # gather is too little to ask that of.
        if gathers.count > 1 and _near_and_far(gathers, times, weights).min() < _noise(gathers) / 2:
            return STRAIGHT
        chord = np.polyfit(offsets_m, times, 1, w=np.sqrt(weights))[0]
        rivals += [(chord, UNKNOWN_WAVE_MARGIN), (float(middle / middle_m), 1.0)]
    own = _agreement(gathers, times, weights).mean()
    for slowness, margin in rivals:
        line = middle + slowness * (offsets_m - middle_m)
        if _agreement(gathers, line, weights).mean() > margin * own:
            return STRAIGHT
    return None


def _leakage(gathers: Supergathers, times: Array, weights: Array, slowness: float) -> str | None:
    """Return the failure reason of a stack that holds only what the wall's wave leaks into it.

    Where several types of wave reflect, that wave and its coda cross most of their curves, and are
    far louder. A stack passes the share |Σ w·exp(2πi·Δt)|² / (Σw)² of a wave that is Δt off it.
    """
    weights, offsets_m = weights * gathers.clear(times), gathers.offsets_m
    middle_m, middle = (np.average(each, weights=weights) for each in (offsets_m, times))
    line = middle + slowness * (offsets_m - middle_m)
    passed = abs(np.average(np.exp(2j * np.pi * (times - line)), weights=weights)) ** 2
    own, straight = (_agreement(gathers, each, weights).mean() for each in (times, line))
    return STRAIGHT if passed * straight > own / 2 else None


def _is_partial(gathers: Supergathers, times: Array, weights: Array) -> bool:
    """Return whether the near and the far offsets fail to confirm each other."""
    # Half of a single gather has too few traces to reach the search's limit.
    least = _noise(gathers, SEARCH_SIGMAS if gathers.count > 1 else LEAST_SIGMAS / 2)
    halves = _near_and_far(gathers, times, weights * gathers.clear(times))
    return bool(np.maximum(halves, 0).prod() < least**2)


def _near_and_far(gathers: Supergathers, times: Array, weights: Array) -> Array:
    """Return the mean agreement of the near offsets, and that of the far ones."""
    near = gathers.offsets_m <= np.average(gathers.offsets_m, weights=weights)
    return np.array([_agreement(gathers, times, weights * half).mean() for half in (near, ~near)])


def _noise(gathers: Supergathers, sigmas: float = LEAST_SIGMAS) -> float:
    """Return the mean agreement that noise does not reach."""
    return float(sigmas * NOISE_AGREEMENT / np.sqrt(gathers.count))


def _agreement(gathers: Supergathers, times: Array, weights: Array) -> Array:
    """Return [gather] the product of the two halves' stacks along a curve, over that of noise."""
    sums, power = gathers.stacks(times + WINDOW_PERIODS[:, None], weights)
    noise = np.sqrt((power + FEW_TRACES / 2).prod(axis=1))
    return ((sums[:, 0] * sums[:, 1].conj()).real / noise).mean(axis=0)


# --------------------------------------------------------------------------------------------------
# A line's horizons: found if they are not given, fitted with layers, and validated.

MOST_HORIZONS = 12  # bounds the cost of every later comparison
CANDIDATES = 20  # more than are kept, since some ridges are noise or linear events
# A horizon is seen along at least this share of the line.
LEAST_SEEN = 0.5
# Of the best reflection's semblance. Multiples and scattering from the rock's grain are weaker.
LEAST_COHERENCE = 0.25
# Between horizons that are found. A soil rings, so there one reflection shows as several, and an
# interval between two of those would measure only the ringing.
APART_PERIODS = {"underground": SAME_PERIODS, "surface": 4.0}
# Of the fastest wave. Thin beds split a reflection into lobes that this wave cannot tell apart, and
# a horizon on one of them would cut a bed short.
LOBE_PERIODS = 0.5
# In spreads: beyond this depth a reflection has too little moveout to tell its type of wave.
DEEPEST_SPREADS = 1.25
DIRECT_SHARE = 0.045  # how far the nearest bed's velocity is expected to lie from the direct wave's
# The direct wave runs in loosened rock, and the beds beyond tend to be slower than the nearest.
NEAREST_OVER_DIRECT, BEYOND_OVER_DIRECT = 1.02, 0.95


def found_reflections(
    data: Conditioned, field: VelocityField, parameters: Parameters
) -> list[Reflection]:
    """Return the line's clearest reflections, in order of time."""
    strength = reflection_strength(data, field, parameters)
    tracks_s = strongest_ridges(strength, CANDIDATES, data.dt_s, parameters)
    fits = fit_reflections(data, field.along(tracks_s, parameters), parameters)
    fits = sorted((fit for fit in fits if _is_reflection(fit, parameters)), key=_coherence)[::-1]
    kept: list[Reflection] = []
    for fit in fits:
        apart = all(
            abs(fit.time_s - k.time_s) > APART_PERIODS[parameters.geometry] * parameters.period_s
            for k in kept
        )
        if apart and _coherence(fit) > LEAST_COHERENCE * _coherence(fits[0]):
            kept.append(fit)
    return sorted(kept[:MOST_HORIZONS], key=lambda fit: fit.time_s)


def found_in_all_waves(gathers: Supergathers, parameters: Parameters) -> tuple[Horizon, ...]:
    """Return the depths at which P, S and converted waves together reflect most."""
    velocity = BEYOND_OVER_DIRECT * parameters.direct_m_s * parameters.period_s
    last = min(2 * DEEPEST_SPREADS * parameters.spread_m / velocity, gathers.latest)
    layering = _layering(parameters, np.array([last]), np.array([velocity]))
    slowest = min(parameters.other_ratio or 1, 1)  # the slowest wave's speed over the selected's
    if last <= EARLIEST_PERIODS * slowest:  # the spread is too short to tell any reflection's type
        return ()
    step = layering.step / 2
    vertical = np.arange(1, last, step)
    curves = layering.curves(vertical, gathers.offsets_m)
    power = stack_power(layering.separated(gathers), curves).sum(axis=0)
    fastest = max(parameters.other_ratio or 1, 1)
    power = gaussian_filter1d(power, LOBE_PERIODS * fastest / step, mode="nearest")
    power *= vertical >= EARLIEST_PERIODS * slowest
    apart = SEPARATION_PERIODS * slowest / step
    peaks = find_peaks(power, LEAST_COHERENCE / 2 * power.max(initial=0), distance=apart)
    peaks = np.sort(peaks[np.argsort(-power[peaks])[:MOST_HORIZONS]])
    return numbered(vertical[peaks] * parameters.period_s)


def numbered(times_s: Array) -> tuple[Horizon, ...]:
    """Return horizons at these times, named from the line outward."""
    return tuple(Horizon(f"H{n}", rounded(each, 3)) for n, each in enumerate(times_s, 1))


def proved(
    gathers: Supergathers,
    parameters: Parameters,
    tracked: list[Reflection] | None,
    breaks: FirstBreaks | None,
) -> tuple[Horizon, ...]:
    """Return the line's horizons with their layers' velocities, and the reason for each failure.

    `tracked` are their reflections on the stack, where only one type of wave is seen.
    """
    horizons, period_s = parameters.horizons, parameters.period_s
    prior, shares = _prior(parameters, tracked)
    layering, errors = fit_layers(gathers, prior, shares, bool(parameters.across_m))
    speeds_m_s = [wave.speed_m_s for wave in parameters.waves.straight] if parameters.waves else []
    speeds_m_s += filter(None, [parameters.noise_cone_m_s])
    fastest_m_s = max([parameters.velocity_range_m_s[1], *speeds_m_s])
    if breaks and breaks.in_soil and parameters.geometry == "surface":
        speeds_m_s.append(breaks.speeds_m_s[-1])  # a soil repeats the head wave many times
    slownesses = [1 / speed_m_s / period_s for speed_m_s in speeds_m_s]
    searched = "horizons" in parameters.estimated
    doubted = searched and parameters.geometry == "surface"
    found = failure_reasons(gathers, layering, slownesses, 1 / fastest_m_s / period_s, doubted)
    if breaks and searched and not parameters.other_ratio:
        against = _against_first_breaks(gathers, layering, breaks, parameters)
        found = [reason or other for reason, other in zip(found, against, strict=True)]
    timed = _timed_by_thin_beds(found) if parameters.other_ratio and not searched else 0
    times_s = np.cumsum(layering.durations) * period_s
    velocities_m_s = layering.velocities / period_s
    if parameters.geometry == "surface":  # moveout is blind to the soil, which the interval holds
        errors[0] = math.hypot(errors[0], parameters.first_break_s / times_s[0] / 2)
    return tuple(
        replace(
            horizon,
            found_s=float(time_s),
            flaw=reason if number >= timed else None,
            doubt=reason if number < timed else None,
            velocity_m_s=float(speed_m_s),
            sigma_m_s=float(error * speed_m_s),
        )
        for number, (horizon, time_s, speed_m_s, error, reason) in enumerate(
            zip(horizons, times_s, velocities_m_s, errors, found, strict=True)
        )
    )


def _timed_by_thin_beds(found: list[str | None]) -> int:
    """Return how many of the given beds can be timed, from which of their far sides failed.

    Bedded rock reflects everywhere, so a bed is timed even if its far side is faint. It must lie in
    front of a proven horizon, or begin at one.
    """
    proven = max((number for number, reason in enumerate(found, 1) if not reason), default=0)
    return proven + (proven > 0 and found[proven : proven + 1] == [NOISE])


def _against_first_breaks(
    gathers: Supergathers, layering: Layering, breaks: FirstBreaks, parameters: Parameters
) -> list[str | None]:
    """Return why the first breaks rule each horizon out, or None."""
    period_s, vertical = parameters.period_s, np.cumsum(layering.durations)
    stacking_m_s = np.sqrt(np.cumsum(layering.velocities**2 * layering.durations) / vertical)
    slowest_m_s = [breaks.slowest_m_s(each * period_s, parameters.geometry) for each in vertical]
    slow = (stacking_m_s / period_s < slowest_m_s) & ("velocity_range" in parameters.estimated)
    times, weights = layering.curves(vertical, gathers.offsets_m)[0]
    first = np.interp(gathers.offsets_m, breaks.offsets_m, breaks.times_s) / period_s
    # A curve that does not bend may follow a strong slow wave, which a reflection can outrun.
    early = breaks.in_soil & ((weights * np.sign(times - first)).sum(axis=1) < 0)
    return [SLOW if a else EARLY if b else None for a, b in zip(slow, early, strict=True)]


def _prior(parameters: Parameters, tracked: list[Reflection] | None) -> tuple[Layering, Array]:
    """Return the layers that are expected before the fit, and how unsure their velocities are."""
    horizons, period_s = parameters.horizons, parameters.period_s
    times_s = np.array([horizon.time_s for horizon in horizons])
    velocities_m_s = np.full(times_s.size, parameters.mid_range_m_s)
    shares = np.full(times_s.size, RANGE_SHARE)
    predicted = all(horizon.time_s == horizon.predicted_s for horizon in horizons)
    if parameters.other_ratio and not (
        predicted or "horizons" in parameters.estimated
    ):  # a given time holds the opening's height
        times_s -= abs(parameters.across_m) / parameters.direct_m_s
    if tracked:
        times_s, velocities_m_s = _as_tracked(tracked, parameters, predicted)
    durations_s = np.maximum(np.diff(times_s, prepend=0), THINNEST_PERIODS * period_s)
    thickness_m = np.diff([0, *(horizon.predicted_m or np.nan for horizon in horizons)])
    if column := bool(np.isfinite(thickness_m).all()):
        stated = np.array([not horizon.sigma_m_s for horizon in horizons])
        velocities_m_s = np.array([horizon.predicted_m_s for horizon in horizons], float)
        if tracked or not predicted:  # a thickness over its time is a second opinion
            timed_m_s = 2 * thickness_m / durations_s
            velocities_m_s = np.where(stated, np.sqrt(velocities_m_s * timed_m_s), timed_m_s)
        shares[stated] = COLUMN_SHARE
    if parameters.other_ratio:
        velocities_m_s[0], shares[0] = NEAREST_OVER_DIRECT * parameters.direct_m_s, DIRECT_SHARE
        if not column:
            velocities_m_s[1:] = _beyond_m_s(velocities_m_s[0], times_s, parameters)
    if by_depth := predicted and not tracked:
        durations_s = 2 * thickness_m / velocities_m_s
    layering = _layering(parameters, durations_s / period_s, velocities_m_s * period_s)
    return replace(layering, by_depth=by_depth), shares


def _as_tracked(
    tracked: list[Reflection], parameters: Parameters, predicted: bool
) -> tuple[Array, Array]:
    """Return the horizons' times and interval velocities, as far as their reflections were seen."""
    times_s = np.array([horizon.time_s for horizon in parameters.horizons])
    seen = [fit.seen.mean() >= LEAST_SEEN for fit in tracked] & ~usurped(tracked, parameters)
    if not seen.any():
        return times_s, np.full(times_s.size, parameters.mid_range_m_s)
    late_s = np.array([fit.time_s for fit in tracked]) - times_s
    # A prediction that is off for two horizons is off for those between them too.
    between_s = np.interp(times_s, times_s[seen], late_s[seen]) if predicted else 0
    times_s = times_s + np.where(seen, late_s, between_s)
    stacking_m_s = np.array([np.median(fit.moveout.velocity_m_s) for fit in tracked])
    stacking_m_s = np.interp(times_s, times_s[seen], stacking_m_s[seen])
    dix_m_s = dix_velocities(times_s, stacking_m_s)
    dix_m_s = np.where(dix_m_s > 0, dix_m_s, stacking_m_s)
    return times_s, np.maximum(dix_m_s, parameters.velocity_range_m_s[0])


def _beyond_m_s(nearest_m_s: float, times_s: Array, parameters: Parameters) -> float:
    """Return the velocity beyond the nearest bed that puts the stacking velocities mid-range."""
    usual_m_s = float(np.mean(parameters.velocity_range_m_s))
    step = (usual_m_s / nearest_m_s - 1) / max(1 - times_s[0] / times_s.mean(), 0.3)
    return nearest_m_s * (1 + float(np.clip(step, -2 * RANGE_SHARE, 2 * RANGE_SHARE)))


def _layering(parameters: Parameters, durations: Array, velocities: Array) -> Layering:
    delay = parameters.waves.lag_s / parameters.period_s if parameters.waves else 0.0
    return Layering(
        durations, velocities, parameters.other_ratio, MAX_STRETCH[parameters.geometry], delay
    )


def _is_reflection(fit: Reflection, parameters: Parameters) -> bool:
    """Tell a reflection from noise, and from a linear event, which a slow hyperbola can touch."""
    slowest_m_s, fastest_m_s = parameters.velocity_range_m_s
    return bool(
        fit.seen.mean() >= LEAST_SEEN
        and fit.time_s >= EARLIEST_PERIODS * parameters.period_s
        and slowest_m_s < np.median(fit.moveout.velocity_m_s) < fastest_m_s
    )


def _coherence(fit: Reflection) -> float:
    return float(np.median(fit.arrivals.coherence))
