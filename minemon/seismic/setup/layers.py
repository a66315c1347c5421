"""A line's layers: from the geologist's column, and from how well their reflections stack."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.parameters import FLOOR, Bed, FloorBed, Horizon, Parameters, Wave
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.filters import (
    LEAD_PERIODS,
    LONGEST_PERIODS,
    SAMPLES_PER_PERIOD,
    as_recorded,
    axis,
    ramp,
    samples_at,
)
from minemon.seismic.grid import group_sums
from minemon.seismic.radon import (
    Gathers,
    UsualRecord,
    banded,
    knot_spacing_m,
    sample_count,
    separate,
    usual_record,
)
from minemon.seismic.traveltimes import (
    WaveMode,
    reflection_amplitudes,
    reflection_times,
    wave_modes,
)

# --------------------------------------------------------------------------------------------------
# The geologist's column: which wave to follow, and when its reflections should arrive.

USUAL_VP_OVER_VS = math.sqrt(3)  # of a Poisson solid, for a column that gives one type of wave
RANGE_RATIOS = (0.8, 1.2)  # of the slowest and the fastest stacking velocity
# How far a bed's velocity is expected to lie from the column's, and from the nearest rock's.
COLUMN_SHARE, RANGE_SHARE = 0.06, 0.13


def bed_velocities_m_s(beds: Sequence[Bed], wave: Wave, vp_over_vs: float | None) -> Array:
    """Return each bed's velocity, from the other wave's where need be; NaN where it has none."""
    ratio = (vp_over_vs or USUAL_VP_OVER_VS) ** (1 if wave == "P" else -1)
    other: Wave = "S" if wave == "P" else "P"
    return np.array(
        [bed.velocity_m_s(wave) or ratio * (bed.velocity_m_s(other) or np.nan) for bed in beds]
    )


def velocity_range_m_s(beds: Sequence[Bed], velocities_m_s: Array) -> tuple[float, float]:
    """Return a range that holds the stacking velocity of every bed's far side."""
    times_s = np.diff([0, *(bed.to_m for bed in beds)]) / velocities_m_s
    stacking_m_s = np.sqrt(np.cumsum(velocities_m_s**2 * times_s) / np.cumsum(times_s))
    return RANGE_RATIOS[0] * float(stacking_m_s.min()), RANGE_RATIOS[1] * float(stacking_m_s.max())


def predicted_horizons(
    beds: Sequence[Bed], velocities_m_s: Array, delay_s: float
) -> tuple[Horizon, ...]:
    """Return each bed's far side as a horizon, whose reflection is late by the given delay."""
    times_s = delay_s + 2 * np.cumsum(np.diff([0, *(bed.to_m for bed in beds)]) / velocities_m_s)
    return tuple(
        Horizon(bed.name, time_s, predicted_s=time_s, predicted_m_s=speed, predicted_m=bed.to_m)
        for bed, time_s, speed in zip(beds, times_s.tolist(), velocities_m_s.tolist(), strict=True)
    )


def floor_beds(beds: Sequence[Bed] | None, parameters: Parameters) -> tuple[FloorBed, ...]:
    """Return the intervals under the floor. A bed thinner than a wavelength joins the one before.

    Without a column, they are one bed like the roof's first, half as deep as the roof is watched.
    """
    roof = parameters.merged()
    usual_m_s = roof[0].velocity_m_s if roof else None
    usual_m_s = usual_m_s or parameters.mid_range_m_s
    watched_m = usual_m_s * roof[-1].usual_s / 2 if roof else parameters.spread_m / 2
    beds = beds or [Bed(FLOOR, round(watched_m / 2))]
    vp_over_vs = parameters.waves.vp_over_vs if parameters.waves else None
    given_m_s = min(
        (bed_velocities_m_s(beds, wave, vp_over_vs) for wave in ("P", "S")),
        key=lambda each: np.nansum(np.abs(np.log(each / usual_m_s))),
    )
    kept: list[FloorBed] = []
    for bed, speed_m_s in zip(beds, given_m_s.tolist(), strict=True):
        share = RANGE_SHARE if math.isnan(speed_m_s) else COLUMN_SHARE
        speed_m_s = usual_m_s if math.isnan(speed_m_s) else speed_m_s
        if kept and bed.to_m - kept[-1].to_m < speed_m_s * parameters.period_s:
            kept[-1] = replace(kept[-1], to_m=bed.to_m)
        else:
            kept.append(FloorBed(bed.name, bed.to_m, speed_m_s, share * speed_m_s))
    return tuple(kept)


# --------------------------------------------------------------------------------------------------
# A few supergathers from along the line, on which a line's layers are found and tested.
#
# Each is kept as two halves, from alternate shots, so that what one half shows can be looked for in
# the other. Times are in periods.

MOST_GATHERS = 12  # bounds the cost: one model is fitted to the whole line
BASE_SPREADS = 0.2  # wide enough to hold every offset, and narrow enough for gentle dips to stack
BALANCE_PERIODS = 4.0  # long enough that a horizon stands out of the thin beds round it
MOST_TRACES = 600  # in one supergather
FEW_TRACES = 2.0  # a stack of this many counts by half
FULL_SHARE = 0.5  # of the usual number of traces; at a line's ends there are fewer


@dataclass(frozen=True)
class Supergathers:
    """Traces of unit power, summed by offset."""

    sums: Complex  # [class, sample, half, gather]
    power: Array  # of those sums, had their traces been unrelated
    usual: UsualRecord
    straight_m: float | None  # how far the strongest linear event runs in a period
    # Off the datum, each type of wave has statics of its own. The selected one's come first.
    by_wave: tuple["Supergathers", ...] = ()

    @classmethod
    def of(cls, survey: Survey, parameters: Parameters) -> "Supergathers":
        """Return the survey's supergathers, lined up and muted as the line's waves demand."""
        members = _members(survey, parameters)
        period_s, arrival = parameters.period_s, parameters.reference_arrival
        rows = np.concatenate(members)
        samples = sample_count(survey, period_s, LONGEST_PERIODS)
        band = banded(survey, rows, samples, parameters)
        wavelength_m, end_s = parameters.velocity_range_m_s[0] * period_s, survey.times_s[-1]
        offsets_m = survey.offsets_m[rows]
        usual = usual_record(band, offsets_m, wavelength_m, end_s, parameters, BALANCE_PERIODS)
        weights = (usual.clear[usual.classes] * usual.trust[:, None]).astype(np.float32)
        traces = band.traces * weights / np.sqrt(usual.power, dtype=np.float32)[usual.classes]
        shot = np.unique(survey.shot[rows], return_inverse=True)[1]
        half = (shot if shot.max() else usual.classes) % 2
        gather = np.arange(len(members)).repeat([each.size for each in members])
        cells = (usual.classes * 2 + half) * len(members) + gather

        def summed(values: np.ndarray) -> np.ndarray:
            found = group_sums(cells, values)
            sums = np.zeros((usual.offsets_m.size * 2 * len(members), samples), found.dtype)
            sums[: len(found)] = found
            return np.moveaxis(sums.reshape(-1, 2, len(members), samples), 3, 1).copy()

        straight_m = arrival.speed_m_s * period_s if arrival else None
        if survey.heights_m is None:
            return cls(summed(traces), summed(weights**2), usual, straight_m)
        times_s, by_wave = np.broadcast_to(axis(samples) * period_s, traces.shape), []
        for mode in wave_modes(np.ones(1), parameters.other_ratio):
            slowness = float(np.mean(1 / np.array(mode)))
            times = as_recorded(times_s, survey.only(rows), parameters, slowness) / period_s
            moved, own = (samples_at(a.astype(np.complex64), times) for a in (traces, weights))
            by_wave.append(cls(summed(moved), summed(own.real**2), usual, straight_m))
        return replace(by_wave[0], by_wave=tuple(by_wave))

    @property
    def offsets_m(self) -> Array:
        """Return each class's offset."""
        return self.usual.offsets_m

    @property
    def count(self) -> int:
        """Return how many gathers there are."""
        return self.sums.shape[3]

    @property
    def latest(self) -> float:
        """Return when the records end."""
        return float(axis(self.sums.shape[1])[self.usual.clear.any(axis=0)].max(initial=1))

    def clear(self, times: Array) -> Array:
        """Return how far a curve [class] is clear of the mutes."""
        pairs = zip(times, self.usual.clear, strict=True)
        return np.array([np.interp(time, axis(row.size), row) for time, row in pairs])

    def separated(self, thickness_m: Array, modes: list[WaveMode]) -> list["Supergathers"]:
        """Return the gathers once for each wave mode, without the waves of the other modes."""
        if self.by_wave:
            return [own.separated(thickness_m, modes)[k] for k, own in enumerate(self.by_wave)]
        classes, samples, _, count = self.sums.shape
        usual, folds = self.usual, self.power.sum(axis=2).max(axis=1).T  # [gather, class]
        scale = (
            np.sqrt(usual.power)
            / np.maximum(usual.clear, 0.05)
            / np.maximum(folds, 1e-3)[..., None]
        )
        traces = (np.moveaxis(self.sums.sum(axis=2), 2, 0) * scale).reshape(-1, samples)
        wavelength_m = min(float(np.average(down, weights=thickness_m)) for down, _ in modes)
        knot_m = knot_spacing_m(wavelength_m, float(np.median(np.diff(self.offsets_m))))
        gathers = Gathers(
            traces.astype(np.complex64),
            list(np.arange(count * classes).reshape(count, -1)),
            np.tile(self.offsets_m / knot_m, count),
            replace(
                usual,
                classes=np.tile(np.arange(classes), count),
                trust=np.minimum(folds, 1).ravel(),
            ),
        )
        waves = separate(gathers, thickness_m, modes, self.straight_m).reshape(-1, *scale.shape)
        shares = self.power / (self.power.sum(axis=2, keepdims=True) + 1e-9)
        others = np.moveaxis((waves.sum(axis=0) - waves) / scale, 1, 3)[:, :, :, None] * shares
        return [replace(self, sums=(self.sums - each).astype(np.complex64)) for each in others]

    def stacks(self, times: Array, weights: Array | Complex) -> tuple[Complex, Array]:
        """Return the sums [curve, half, gather] along curves [curve, class], and their power."""
        places = (times + LEAD_PERIODS) * SAMPLES_PER_PERIOD
        nearest = np.clip(np.rint(places), 0, self.sums.shape[1] - 1).astype(int)
        weights = (weights * (np.abs(places - nearest) <= 1)).astype(np.complex64)
        turns = np.exp(2j * np.pi * (places - nearest) / SAMPLES_PER_PERIOD).astype(np.complex64)
        at = np.arange(self.offsets_m.size), nearest
        shape = len(times), self.offsets_m.size, -1
        sums = (weights * turns)[:, None] @ self.sums[at].reshape(shape)
        power = (np.abs(weights) ** 2)[:, None] @ self.power[at].reshape(shape)
        return sums.reshape(len(times), 2, -1), power.reshape(len(times), 2, -1)


def _members(survey: Survey, parameters: Parameters) -> list[Indices]:
    """Return the traces of some full supergathers. One fixed shot makes a single one."""
    live, steps_m = np.flatnonzero(survey.live), np.diff(np.unique(survey.source_m))
    base_m = (
        max(BASE_SPREADS * parameters.spread_m, np.median(steps_m)) if steps_m.size else math.inf
    )
    midpoints_m = survey.midpoints_m[live]
    bins = ((midpoints_m - midpoints_m.min()) / base_m).astype(int)
    members = [live[rows] for rows in grid.groups(bins)]
    fullest = np.quantile([rows.size for rows in members], 0.75)
    members = [rows for rows in members if rows.size >= FULL_SHARE * fullest]
    members = [members[k] for k in grid.evenly(len(members), MOST_GATHERS)]
    return [rows[grid.evenly(rows.size, MOST_TRACES)] for rows in members]


# --------------------------------------------------------------------------------------------------
# The layered velocities along which P, S and converted reflections all stack best.
#
# One wave's hyperbola can be precise and wrong: its phase turns with offset, and other waves cross
# it. Here every horizon and every type of wave has a say in one model, and its error is the
# whole range of models that stack about as well. Times are in periods, and velocities in metres a
# period.

STEP_PERIODS = 0.4  # between the reflectors that are stacked
WINDOW_PERIODS = np.array([-0.5, 0, 0.5])  # a horizon's own wavelet, and few thin beds
THICK_PERIODS = 0.6  # so far beyond a horizon, a window still holds the rays of the bed before
TRIALS = np.linspace(-3, 3, 25)  # standard deviations from an interval's expected velocity
ROUNDS = 2  # in the second, each interval is fitted with all the others in place
# A stack that has lost this share of its energy is one standard error off: a third of the
# loss that Maréchal's criterion allows.
LOSS_SIGMA = 0.07
# Where a horizon's depth is known and not its time, it may lie a period from where it is looked
# for. So wide a window takes in thin beds, and a loss in it says less.
WIDE_WINDOW_PERIODS, WIDE_LOSS_SIGMA = np.linspace(-1.2, 1.2, 5), 2 * LOSS_SIGMA
# Where P and S both reflect, this is the chance that what stacks best at a horizon is another wave.
# Reflections that are stretched by more than this run beside the wall's wave and its coda.
OTHER_WAVE_CHANCE, ELASTIC_STRETCH = 0.5, 1.5
# Multiples and the floor's reflections stack at the nearest rock's velocity, whatever their time.
# On elastic records that leaves this error, as a share.
STRAY_SHARE = 0.09
ACROSS_WEIGHT = 0.2  # across an opening, as much of what stacks has come from the floor


@dataclass(frozen=True)
class Layering:
    """Flat layers, in terms of the selected wave. Arrays are [interval]."""

    durations: Array  # two-way
    velocities: Array
    other_ratio: float | None  # the other wave's velocity over the selected one's, if it is seen
    stretch: float  # the largest ratio of a reflection's time to its zero-offset time
    delay: float = 0.0  # of the source's peak after the trigger
    by_depth: bool = False  # the layers' thicknesses are known, and not their times

    def curves(self, vertical: Array, offsets_m: Array) -> list[tuple[Array, Array]]:
        """Return each wave's times and weights [reflector, offset], given vertical times."""
        thickness_m, own = self.durations * self.velocities / 2, self.velocities
        ends, far = np.cumsum([0, *self.durations]), 10 * vertical.max()
        depths_m = np.cumsum([0, *thickness_m, far * own[-1] / 2])
        vertical = np.maximum(vertical, 1e-3)  # a window round a thin first bed reaches the wall
        depths_m = np.interp(vertical, np.append(ends, ends[-1] + far), depths_m)
        found = []
        for down, up in wave_modes(own, self.other_ratio):
            times = reflection_times(thickness_m, down, up, depths_m, np.append(0, offsets_m))
            stretch = times[:, 1:] / times[:, :1]
            weights = ramp((self.stretch - stretch) / (0.4 * (self.stretch - 1)))
            found.append((times[:, 1:] + self.delay, weights))
        return found

    def matched_curves(self, vertical: Array, offsets_m: Array) -> list[tuple[Array, Complex]]:
        """Return the curves, with weights that undo each reflection's turn of phase with offset.

        The gathers are balanced, so a weight grows only as the root of the amplitude.
        """
        curves, ratio = self.curves(vertical, offsets_m), self.other_ratio
        if not ratio or offsets_m.size < 2:
            return [(times, weights + 0j) for times, weights in curves]
        own: Wave = "S" if ratio > 1 else "P"
        other: Wave = "P" if ratio > 1 else "S"
        vp, vp_over_vs = self.velocities * max(ratio, 1), max(ratio, 1 / ratio)
        beds = np.searchsorted(np.cumsum(self.durations)[:-1] + THICK_PERIODS, vertical)
        found = []
        for waves, (times, weights) in zip(
            ((own, own), (other, other), (own, other)), curves, strict=True
        ):
            slowness = np.abs(np.gradient(times, offsets_m, axis=1))
            amplitudes = reflection_amplitudes(waves, slowness, vp[0], vp[beds, None], vp_over_vs)
            sizes = np.abs(amplitudes) + 1e-12
            scale = np.sqrt(sizes * sizes.mean(axis=1, keepdims=True))
            found.append((times, weights * amplitudes.conj() / scale))
        return found

    def separated(self, gathers: Supergathers) -> list[Supergathers]:
        """Return the gathers once for each type of wave, free of the others."""
        thickness_m = self.durations * self.velocities / 2
        return gathers.separated(thickness_m, wave_modes(self.velocities, self.other_ratio))

    @property
    def step(self) -> float:
        """Return the selected wave's time between reflectors that the slowest wave tells apart."""
        return STEP_PERIODS * min(self.other_ratio or 1, 1)


def stack_power(
    waves: list[Supergathers], curves: Sequence[tuple[Array, Array | Complex]]
) -> Array:
    """Return [wave, reflector] the mean power of the stacks, where noise gives one."""
    found = []
    for wave, own in zip(waves, curves, strict=True):
        sums, power = wave.stacks(*own)
        found.append((np.abs(sums.sum(axis=1)) ** 2 / (power.sum(axis=1) + FEW_TRACES)).mean(1))
    return np.array(found)


def fit_layers(
    gathers: Supergathers, prior: Layering, shares: Array, across: bool
) -> tuple[Layering, Array]:
    """Return the mean of the layers that stack well, and its error as a share of each velocity.

    The prior's velocities are unsure by `shares`. `across` is for geophones across the opening.
    """
    waves, layering, errors = prior.separated(gathers), prior, np.empty(shares.size)
    outlier_chance = OTHER_WAVE_CHANCE if prior.other_ratio else 0
    if prior.other_ratio:
        layering = replace(prior, stretch=ELASTIC_STRETCH)
    for _ in range(ROUNDS):
        for interval, share in enumerate(shares):
            velocities = prior.velocities[interval] * np.exp(share * TRIALS)
            trials = (_with(layering, interval, velocity) for velocity in velocities)
            merit = np.array([_merit(waves, trial, interval) for trial in trials])
            odds = np.exp((merit - merit.max()) * (ACROSS_WEIGHT if across else 1))
            odds = ((1 - outlier_chance) * odds / odds.mean() + outlier_chance) * np.exp(
                -(TRIALS**2) / 2
            )
            mean = np.average(TRIALS, weights=odds)
            errors[interval] = share * np.sqrt(np.average((TRIALS - mean) ** 2, weights=odds))
            layering = _with(layering, interval, prior.velocities[interval] * np.exp(share * mean))
    # The records leave nothing less sure than it was without them, unless they hold two answers.
    errors = np.minimum(np.hypot(errors, STRAY_SHARE), np.maximum(errors, shares))
    return replace(layering, stretch=prior.stretch), errors


def _merit(waves: list[Supergathers], layering: Layering, interval: int) -> float:
    """Return the log-likelihood of the horizons whose rays cross an interval.

    The waves add by amplitude, so that one loud wave with little moveout does not drown the rest.
    """
    window = WIDE_WINDOW_PERIODS if layering.by_depth else WINDOW_PERIODS
    loss = WIDE_LOSS_SIGMA if layering.by_depth else LOSS_SIGMA
    vertical = np.cumsum(layering.durations)[interval:, None] + window
    curves = layering.matched_curves(vertical.ravel(), waves[0].offsets_m)
    power = stack_power(waves, curves).reshape(-1, *vertical.shape)
    amplitude = np.sqrt(power.mean(axis=2)).sum(axis=0)
    return float(np.log(amplitude + 1e-9).sum() / loss)


def _with(layering: Layering, interval: int, velocity: float) -> Layering:
    velocities, durations = layering.velocities.copy(), layering.durations.copy()
    if layering.by_depth:
        durations[interval] *= velocities[interval] / velocity
    velocities[interval] = velocity
    return replace(layering, velocities=velocities, durations=durations)
