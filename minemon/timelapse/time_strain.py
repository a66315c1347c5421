"""The time-strain check: delay, amplitude and frequency down the record, with no horizon's help.

Time strain is the growth of delay down a trace, dτ/dt, and is about the drop in velocity. Statics
cancel in it. The delay is unwrapped from the working outward by dynamic programming, so a drop of
more than half a cycle does not pass for a rise. Cracked rock also absorbs, which dims what has
crossed it and lowers its frequency. None of this rests on a body or an inversion.
"""

from collections.abc import Iterator

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Parameters
from minemon.model.results import (
    DIMMED,
    LOWERED,
    RESHAPED,
    SAME_PLACE_M,
    STRAINED,
    Change,
    Stretch,
    TimeStrain,
)
from minemon.timelapse.beams import BEAM_SAMPLES, LAG_SAMPLES
from minemon.timelapse.cells import (
    DETECTED_SIGMAS,
    LEAST_DECORRELATION,
    LEAST_OPEN_SLOWNESS_RISE,
    SIGNIFICANT_SIGMAS,
)
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.reference import Reference
from minemon.timelapse.rock import Rock
from minemon.timelapse.zones import runs

STEP_PERIODS, STRAIN_STEPS = 1.0, 2  # a strain is taken over so many steps to either side
# Of the usual match of one step: what a cycle of delay gained, and of delay lost, must bring.
GROWTH_COST, SHRINKING_COST = 0.7, 1.5
# A strain or a dimming counts from this size, and every sign along so many wavelengths.
LEAST_STRAIN, LEAST_DIMMING, LEAST_WAVELENGTHS = 0.02, 0.55, 1.5
LEAST_SIGMA = 0.06  # of an amplitude or a phase: sound rock differs so, in the cleanest records
# A drop is doubted if all that has crossed it is delayed by less than this share of what it should.
DOUBTING_SHARE = 0.25


def measure_time_strain(reference: Reference, nodes: Nodes, rock: Rock) -> TimeStrain:
    """Return how the records have changed at each position and zero-offset time."""
    roof, events, windows = reference.roof, rock.events, rock.windows
    vertical = np.interp(events.depths_m, [0, *roof.far_m], np.cumsum([0, *roof.durations]))
    level = np.rint(vertical / STEP_PERIODS).astype(int)
    times = STEP_PERIODS * np.arange(level.max() + 1)
    # A uniform slowing delays an event by so many times the picked wave's vertical delay.
    rates = (events.mean_roof.sum(axis=(1, 2)) / vertical)[:, None]
    weights = windows.weights
    members = 1.0 * (level == np.arange(times.size)[:, None])

    def pooled(values: np.ndarray) -> np.ndarray:
        """Return the weighted sums [place, step, ...] of values [event, place, ...]."""
        sums = np.tensordot(members, (values.T * weights.T).T, 1).swapaxes(0, 1)
        return gaussian_filter1d(sums, 1.5 / rock.stride, axis=0, mode="constant")

    signal = pooled(windows.energy - windows.noise / 2)
    noise = np.sqrt(pooled(windows.energy * windows.noise * weights) / 4) + 1e-12
    seen = signal > 2 * DETECTED_SIGMAS * noise
    signal = np.where(seen, signal, np.nan)
    lags = np.rint((rates * windows.lags - windows.lags[0]) * LAG_SAMPLES).astype(int)
    match = np.take_along_axis(
        windows.products.real, lags.clip(0, windows.lags.size - 1)[:, None], 2
    )
    scores = pooled(match) * seen[..., None]
    scores /= np.maximum(np.abs(scores).max(axis=2), np.nan_to_num(signal) + 1e-30)[..., None]
    delay = windows.lags[_unwrapped(scores, windows.lags)]
    own = rates * delay.T[level]
    product = windows.at(own)[0]
    ratio = pooled(product) * (1 / signal)
    sigma = np.hypot(noise / signal, LEAST_SIGMA)
    phase_sigma = sigma / np.maximum(np.abs(ratio), 1e-6)
    radians = 2 * np.pi * pooled(rates * (windows.energy - windows.noise / 2)) / signal
    delay, delay_sigma = delay - np.angle(ratio) / radians, phase_sigma / radians
    strain, strain_sigma = _strain(delay, delay_sigma)

    size = np.abs(ratio) / np.maximum(_usual(np.abs(ratio)), 1e-6)
    # In 1/f², a cross-spectrum's centre lies halfway between the two surveys' own.
    later, earlier = (windows.at(own + k / BEAM_SAMPLES)[0] for k in (1, -1))
    unit = np.exp(-1j * np.angle(product))
    turn, usual_turn = (
        np.angle(pooled(later * unit + (earlier * unit).conj())),
        np.angle(pooled(windows.turn)),
    )
    halfway = np.abs(turn) / np.where(seen & (usual_turn > 0), usual_turn, np.nan)
    frequency = halfway / np.sqrt(2 - np.minimum(halfway, 1) ** 2)
    frequency += 1 - _usual(frequency)

    at = np.rint(np.arange(nodes.count) / rock.stride).astype(int)
    strained = (strain > np.maximum(LEAST_STRAIN, SIGNIFICANT_SIGMAS * strain_sigma)).any(axis=1)
    # Slow rock delays all that lies behind it. One late event may be the blow's doing.
    strained &= (delay > SIGNIFICANT_SIGMAS * delay_sigma).sum(axis=1) > STRAIN_STEPS
    plain = {
        STRAINED: strained[at],
        DIMMED: _lasting(1 - size > np.maximum(LEAST_DIMMING, SIGNIFICANT_SIGMAS * sigma))[at],
        LOWERED: _lasting(1 - frequency > SIGNIFICANT_SIGMAS * phase_sigma / 2)[at],
        RESHAPED: rock.unexplained[at] > LEAST_DECORRELATION,
    }
    for sign, stretch in _unplaced(reference, rock):
        plain[sign][stretch] = True
    least = LEAST_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
    shown = {sign: _long_runs(where & rock.full[at], least) for sign, where in plain.items()}
    period_s = reference.parameters.period_s
    longest = np.where(size < 1 - LEAST_DIMMING / 2, np.inf, np.abs(delay) + 2 * delay_sigma)

    def picture(values: Array) -> Array:
        return values[at].astype(np.float32)

    return TimeStrain(
        positions_m=nodes.positions_m,
        times_s=times * period_s,
        strain_pct=picture(100 * strain),
        strain_sigma_pct=picture(100 * strain_sigma),
        amplitude=picture(size),
        frequency=picture(frequency),
        longest_delay_s=picture(longest * period_s),
        delay_s=picture(delay * period_s),
        signs=np.array([", ".join(s for s in shown if shown[s][k]) for k in range(nodes.count)]),
    )


def doubted(check: TimeStrain, change: Change, parameters: Parameters) -> Iterator[Stretch]:
    """Yield the stretches whose drop would have delayed the later reflections, and has not."""
    columns = np.searchsorted(check.positions_m, change.positions_m - SAME_PLACE_M)
    delays_s, near_s = check.longest_delay_s[columns.clip(0, check.positions_m.size - 1)], 0.0
    for horizon in parameters.merged():
        far_s = horizon.usual_s
        drop_pct = -change.change_pct[change.intervals.index(horizon.name)]
        beyond = check.times_s >= far_s - STEP_PERIODS * parameters.period_s / 2
        allowed_s = np.fmax.reduce(delays_s[:, beyond], axis=1, initial=np.nan)
        for run in runs(allowed_s < DOUBTING_SHARE * drop_pct / 100 * (far_s - near_s)):
            yield Stretch(horizon.name, *change.positions_m[run[[0, -1]]].tolist())
        near_s = far_s


def _unwrapped(scores: Array, lags: Array) -> Indices:
    """Return the lag [place, step] along the course with the best scores, less its costs."""

    def costs(gained: Array) -> Array:
        return np.maximum(GROWTH_COST * gained, -SHRINKING_COST * gained)

    totals, best = [], np.tile(-costs(lags), (len(scores), 1))
    for step in range(scores.shape[1]):
        totals.append(best)
        # The costs are linear, so a running maximum finds the best way from either side.
        rising = np.maximum.accumulate(best + GROWTH_COST * lags, axis=1) - GROWTH_COST * lags
        falling = np.maximum.accumulate((best - SHRINKING_COST * lags)[:, ::-1], axis=1)[:, ::-1]
        best = np.maximum(rising, falling + SHRINKING_COST * lags) + scores[:, step]
    course = [best.argmax(axis=1)]
    for earlier in totals[:0:-1]:
        course.append((earlier - costs(lags[course[-1], None] - lags)).argmax(axis=1))
    return np.transpose(course[::-1])


def _strain(delay: Array, sigma: Array) -> tuple[Array, Array]:
    """Return the slope of the delay, and its error, between the nearest steps that have one."""
    strain, error = np.full((2, *delay.shape), np.nan)
    steps = np.arange(delay.shape[1])
    for place in range(len(delay)):
        known = np.flatnonzero(np.isfinite(delay[place]))
        if known.size < 2:
            continue
        inside = steps[known[0] : known[-1] + 1]
        before = known[(np.searchsorted(known, inside - STRAIN_STEPS, "right") - 1).clip(0)]
        after = known[np.searchsorted(known, inside + STRAIN_STEPS).clip(max=known.size - 1)]
        span = STEP_PERIODS * (after - before)
        strain[place, inside] = (delay[place, after] - delay[place, before]) / span
        error[place, inside] = np.hypot(sigma[place, after], sigma[place, before]) / span
    return strain, error


def _unplaced(reference: Reference, rock: Rock) -> Iterator[tuple[str, slice]]:
    """Yield the changes that won the contest, and that the velocities cannot show as a drop."""
    beyond = reference.roof.far_m.size - 2 if reference.followed.any() else 0
    for body in rock.bodies:
        own = list(body.run.rows), slice(body.first, body.last + 1)
        watched = reference.followed.any() and beyond not in body.run.rows
        if not body.recognised:
            yield RESHAPED, own[1]
        elif reference.parameters.across_m and body.slowness_change > LEAST_OPEN_SLOWNESS_RISE:
            yield STRAINED, own[1]  # one row across the opening may read a fifth of a drop
        elif body.slowness_change > LEAST_STRAIN and not (
            watched and (rock.slowness_change[own] > SIGNIFICANT_SIGMAS * rock.sigmas[own]).any()
        ):
            yield STRAINED, own[1]


def _usual(values: Array) -> Array:
    """Return the median along the line at each time."""
    return np.ma.median(np.ma.masked_invalid(values), axis=0).filled(np.nan)


def _lasting(where: Mask) -> Mask:
    """Return the places at which a sign holds for two steps in a row."""
    return np.asarray((where[:, 1:] & where[:, :-1]).any(axis=1))


def _long_runs(chosen: Mask, least: float) -> Mask:
    kept = np.zeros_like(chosen)
    for run in runs(chosen):
        kept[run] = run.size >= least
    return kept
