"""The waves that run along the line without a reflection, and what they say of the ground."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.parameters import Geometry, Hints, LinearEvent, Parameters, Wave, Waves
from minemon.model.survey import Survey
from minemon.seismic import filters, grid
from minemon.seismic.compiled import kernel
from minemon.seismic.filters import (
    CONDITIONED_SAMPLES_PER_PERIOD,
    LEAD_PERIODS,
    LONGEST_PERIODS,
    SAMPLES_PER_PERIOD,
    analytic_traces,
    axis,
    hilbert,
    ramp,
)
from minemon.seismic.grid import find_peaks, peak_position

# --------------------------------------------------------------------------------------------------
# The waves that run straight from source to receiver: direct, refracted, or of the other type.

SHOTS = 12  # spread along the line; linear events are strong, and more would add nothing
EARLY_SPEEDS_M_S = np.geomspace(100, 9000, 600)  # from soft soil to beyond any rock
# A trigger can be a little early, and a source takes a while to reach its peak.
EARLIEST_INTERCEPT_PERIODS, LATEST_INTERCEPT_PERIODS = -1, 3
BALANCE_PERIODS = 4  # short, so that a faint first break counts beside a loud later wave
# A line must hold this share of the power of the traces along it. The flank of a reflection,
# straight over part of the spread only, holds less.
LEAST_COHERENCE = 0.3
_FIRST_LAG = EARLIEST_INTERCEPT_PERIODS * CONDITIONED_SAMPLES_PER_PERIOD
_LAGS = LATEST_INTERCEPT_PERIODS * CONDITIONED_SAMPLES_PER_PERIOD - _FIRST_LAG


@dataclass(frozen=True)
class LinearWave:
    """An arrival at intercept + offset / speed."""

    speed_m_s: float
    intercept_s: float


def linear_waves(survey: Survey, band_hz: tuple[float, float], period_s: float) -> list[LinearWave]:
    """Return the straight arrivals that start near time zero, fastest first."""
    gathers = grid.gathers(survey)
    panels = []
    for index in grid.evenly(len(gathers), SHOTS):
        rows = gathers[index]
        sampling_s = period_s / CONDITIONED_SAMPLES_PER_PERIOD, LONGEST_PERIODS * period_s
        traces, dt_s = filters.band_passed(survey, rows, band_hz, *sampling_s)
        even = filters.balanced(traces, np.ones_like(traces), BALANCE_PERIODS * period_s / dt_s)
        panels.append(_coherence(even, survey.offsets_m[rows] / dt_s))
    # Each shot counts at its own best intercept, whatever its trigger did.
    coherence = np.mean([panel.max(axis=1) for panel in panels], axis=0)
    peaks = find_peaks(coherence, height=LEAST_COHERENCE, prominence=LEAST_COHERENCE / 2)
    intercepts_s = dt_s * (peak_position(np.mean(panels, axis=0)) + _FIRST_LAG)
    grid_points = np.arange(EARLY_SPEEDS_M_S.size)
    between = [peak - 1 + peak_position(coherence[peak - 1 : peak + 2]) for peak in peaks[::-1]]
    return [
        LinearWave(
            *(float(np.interp(at, grid_points, each)) for each in (EARLY_SPEEDS_M_S, intercepts_s))
        )
        for at in between
    ]


def _coherence(traces: Array, offsets: Array) -> Array:
    """Return [speed, intercept]: the power of slant stacks, about 1 for a lone linear event."""
    analytic = hilbert(traces).astype(np.complex64, order="C")
    sums = np.zeros((EARLY_SPEEDS_M_S.size, _LAGS), np.complex64)
    _add_slant_stacks(analytic, offsets / EARLY_SPEEDS_M_S[:, None] + _FIRST_LAG, sums)
    return np.abs(sums / len(traces)) ** 2 / BALANCE_PERIODS


@kernel
def _add_slant_stacks(traces: Complex, lags: Array, sums: Complex) -> None:
    """Add to [line, sample] the traces from `lags` [line, trace] samples on."""
    for line in range(lags.shape[0]):
        for k in range(traces.shape[0]):
            start = int(np.floor(lags[line, k]))
            late = np.float32(lags[line, k] - start)
            for i in range(max(0, -start), min(sums.shape[1], traces.shape[1] - 1 - start)):
                early = traces[k, start + i]
                sums[line, i] += early + late * (traces[k, start + i + 1] - early)


# --------------------------------------------------------------------------------------------------
# The first breaks' travel-time curve, and what it says of the ground under a line.
#
# Nothing arrives before the first break, and it has taken the fastest way. So its time rises ever
# more slowly with offset, and its slope is the slowness of the deepest rock that it has reached.

FASTEST_M_S = 6500.0  # P in hard rock
FASTEST_SOIL_P_M_S = 1200.0  # P above the water table. In loosened rock or in coal it is faster.
LEAST_SPEED_UP = 1.5  # from a soil to the water table or the rock under it
# A first break has this many times the power of all that came before it, and this share of its
# trace's peak power. What is fainter is crosstalk.
LEAST_RISE, FAINTEST = 10.0, 1e-6
KNOTS = (0.04, 0.1, 0.2, 0.4, 1.0)  # quantiles of offset at which the curve may bend
EARLY_SHARE = 0.25  # of the picks lie before the curve: a wrong pick is nearly always a later wave
# Of the RMS velocity that the first breaks show: no reflection stacks more slowly. Underground the
# first break is P and a reflection may be S. At the surface, S lies within the ground roll.
SLOWEST_SHARE = {"underground": 0.4, "surface": 0.6}
LEAST_AGREEING = 1 / 3  # of the traces break within half a period of a curve that is believed


@dataclass(frozen=True)
class FirstBreaks:
    """A travel-time curve of straight pieces, from the nearest offset to the farthest."""

    offsets_m: Array
    times_s: Array

    @property
    def speeds_m_s(self) -> Array:
        """Return the speed along each piece."""
        return 1 / np.maximum(np.diff(self.times_s) / np.diff(self.offsets_m), 1 / FASTEST_M_S)

    @property
    def intercepts_s(self) -> Array:
        """Return each piece's time at zero offset."""
        return self.times_s[:-1] - self.offsets_m[:-1] / self.speeds_m_s

    @property
    def in_soil(self) -> bool:
        """Return whether the first breaks start at a soil's speed, and then find faster ground."""
        nearest_m_s, farthest_m_s = self.speeds_m_s[[0, -1]]
        return bool(nearest_m_s < min(FASTEST_SOIL_P_M_S, farthest_m_s / LEAST_SPEED_UP))

    def stacking_m_s(self, time_s: float) -> float:
        """Return the RMS velocity of the ground down to a two-way time: V² = Σv²Δt / t.

        Under slower ground, a refractor's two-way time is a little more than its intercept.
        """
        tops_s = np.clip([0, *self.intercepts_s[1:], time_s], 0, time_s)
        return float(np.sqrt(self.speeds_m_s**2 @ np.diff(tops_s) / time_s))

    def slowest_m_s(self, time_s: float, geometry: Geometry) -> float:
        """Return the lowest stacking velocity that a reflection at a two-way time can have."""
        return SLOWEST_SHARE[geometry] * self.stacking_m_s(time_s)


def first_breaks(survey: Survey, rows: Indices, period_s: float) -> FirstBreaks | None:
    """Return the curve of some traces, or None if no wave runs to them from the source."""
    from scipy.optimize import nnls  # slow to load, and only a line's set-up needs it

    picks_s = _picks_s(survey, rows, period_s)
    offsets_m, picks_s = survey.offsets_m[rows][picks_s > 0], picks_s[picks_s > 0]
    if picks_s.size < LEAST_AGREEING * rows.size or not np.ptp(offsets_m):
        return None
    knots_m = np.unique(np.quantile(offsets_m, [0, *KNOTS]).round(3))
    # Sums of these ramps, with no negative weight, are the curves that rise ever more slowly.
    ramps = np.column_stack([np.ones(picks_s.size), np.minimum.outer(offsets_m, knots_m[1:])])
    weights = np.ones(picks_s.size)
    for _ in range(40):  # quantile regression, by reweighted least squares
        sizes = nnls(ramps * weights[:, None], picks_s * weights)[0]
        late = (picks_s - ramps @ sizes) / period_s
        weights = np.sqrt(np.where(late > 0, EARLY_SHARE, 1 - EARLY_SHARE) / (np.abs(late) + 0.02))
    curve = FirstBreaks(knots_m, sizes[0] + np.minimum.outer(knots_m, knots_m[1:]) @ sizes[1:])
    agreeing = np.count_nonzero(np.abs(late) < 0.5) >= LEAST_AGREEING * rows.size
    # Where the first thing to arrive is a reflection, it is late even beside the source.
    return curve if agreeing and curve.intercepts_s[0] < np.ptp(curve.times_s) / 2 else None


def _picks_s(survey: Survey, rows: Indices, period_s: float) -> Array:
    """Return when each trace's power first rises far above all before it, or NaN."""
    width = max(round(period_s / 8 / survey.dt_s), 1)
    # A short difference drops the slow noise, and unlike a band-pass it does not ring in advance.
    smooth = uniform_filter1d(survey.traces[rows].astype(float), width, axis=1)
    power, times_s = (smooth[:, width:] - smooth[:, :-width]) ** 2, survey.times_s[width:]
    power /= power.max(axis=1, keepdims=True) + 1e-300
    after = uniform_filter1d(power, 2 * width + 1, axis=1, origin=-width)
    # Before the record began, there was noise like that of its quietest part.
    quiet = 4 * width * np.quantile(after, 0.25, axis=1, keepdims=True)
    before = (np.cumsum(power, axis=1) - power + quiet) / (np.arange(times_s.size) + 4 * width)
    times_s = times_s + width * survey.dt_s
    clear = after > LEAST_RISE * (before + FAINTEST)
    clear &= times_s > survey.offsets_m[rows, None] / FASTEST_M_S
    return np.where(clear.any(axis=1), times_s[clear.argmax(axis=1)], np.nan)


# --------------------------------------------------------------------------------------------------
# The waves that run along the line, and what they say of the rock and of the noise.
#
# The strongest is a surface wave, or a direct wave where there is none. It is dispersive in soil,
# so it is found by its envelope. Weaker ones, such as the direct P wave, are found by their phase.

# Of the dominant frequency: about where a Ricker wavelet's spectrum is down to a third.
BAND_RATIOS = (0.48, 2.05)
SPEEDS_M_S = np.geomspace(60, 9000, 500)  # from soft soil to beyond any rock
INTERCEPT_PERIODS = np.arange(-1, 3.01, 0.25)  # a source takes a while to reach its peak
FEWEST_PERIODS = 6  # in a record
# A linear event has this many times the power of the usual line through the records. It takes
# this many periods to cross the spread, or it has no speed.
LEAST_CONTRAST, LEAST_TRAVEL_PERIODS = 3.0, 1.5
LEAST_STRENGTH = 0.35  # of each trace's peak power, on average
FEWEST_OFFSETS = 6  # on fewer, a slow line can step from one reflection to the next
STARTING_SHARE = 0.5  # of its mean power it has beside the shot, unlike a reflection's flank
AIR_M_S = (320.0, 360.0)  # from -20 to 50 °C
FASTEST_SOIL_M_S = 700.0  # a surface wave in rock is faster, even in coal
# A P wave's speed over its surface wave's, for Poisson's ratios up to 0.4. None lies below that of
# a ratio of zero, but a measured one may.
P_OVER_SURFACE, LEAST_P_OVER_SURFACE = (1.55, 2.6), 1.618
NEAREST_SHARE = 0.1  # of the traces lie beside their source
SAME_WAVE = 0.15  # speeds within this share of each other are one wave's
DISPERSED = 0.3  # a working guides its wall's wave, whose phase may outrun its envelope by this
# The noise cone ends where the power has fallen to this many times that of the faster record.
CONE_CONTRAST, CONE_MARGIN, WIDEST_CONE = 2.0, 1.05, 3.0


def band_of(period_s: float) -> tuple[float, float]:
    """Return the pass band of a wavelet."""
    return BAND_RATIOS[0] / period_s, BAND_RATIOS[1] / period_s


def wall_wave(survey: Survey) -> LinearEvent | None:
    """Return the strongest linear event in the ground, at its own frequency."""
    rows = _some_shots(survey)
    period_s = 1 / _dominant_hz(survey, rows)
    power = _power(survey, rows, band_of(period_s), period_s)
    offsets_m = survey.offsets_m[rows]
    power /= power.max(axis=1, keepdims=True)
    along = _along_lines(power, offsets_m, period_s, survey)
    near = offsets_m <= np.quantile(offsets_m, 1 / 4)
    at_shot = _along_lines(power[near], offsets_m[near], period_s, survey)
    strength = along.max(axis=1)
    coherent = linear_waves(survey, band_of(period_s), period_s)
    peaks = find_peaks(strength, max(LEAST_STRENGTH, LEAST_CONTRAST * float(np.median(along))))
    found = []
    for peak in peaks[np.argsort(-strength[peaks])]:
        at = peak - 1 + peak_position(strength[peak - 1 : peak + 2])
        speed_m_s = float(np.interp(at, np.arange(SPEEDS_M_S.size), SPEEDS_M_S))
        intercept = float(INTERCEPT_PERIODS[np.argmax(along[peak])])
        same = [wave for wave in coherent if _alike(wave.speed_m_s, speed_m_s, SAME_WAVE / 2)]
        travel = np.ptp(offsets_m) / speed_m_s / period_s
        starts = at_shot[peak, np.argmax(along[peak])] > STARTING_SHARE * strength[peak]
        recorded_m = offsets_m[offsets_m < speed_m_s * survey.times_s[-1]]
        starts &= np.unique(np.rint(100 * recorded_m / offsets_m.max())).size >= FEWEST_OFFSETS
        if starts and travel > LEAST_TRAVEL_PERIODS and not any(map(_is_air, same)):
            found.append(LinearEvent(speed_m_s, intercept * period_s, period_s))
    # Along the line, a blow's P wave may be louder still than its surface wave.
    for wave in found[1:]:
        ratio = found[0].speed_m_s / wave.speed_m_s
        if P_OVER_SURFACE[0] < ratio < P_OVER_SURFACE[1] and any(
            _alike(each.speed_m_s, wave.speed_m_s, SAME_WAVE) for each in coherent
        ):
            return wave
    return found[0] if found else None


def coherent_waves(
    survey: Survey, wall: LinearEvent | None, band_hz: tuple[float, float], period_s: float
) -> list[LinearWave]:
    """Return the straight arrivals in a band, the fastest first."""
    found = linear_waves(survey, band_hz, period_s)
    if wall is None:
        return found
    front_m_s = max([wall.speed_m_s, *(wave.speed_m_s for wave in found if _is_air(wave))])
    if not any(_alike(wave.speed_m_s, wall.speed_m_s, SAME_WAVE) for wave in found):
        front_m_s = max([front_m_s, *(w.speed_m_s for w in found if _is_guided(w.speed_m_s, wall))])
    if any(wave.speed_m_s > (1 + SAME_WAVE) * front_m_s for wave in found):
        return found
    # On a short spread the surface wave drowns the first break, so look again ahead of it.
    rows = _some_shots(survey)
    far = survey.only(rows[survey.offsets_m[rows] >= np.median(survey.offsets_m[rows])])
    ahead_s = far.offsets_m[:, None] / front_m_s - far.times_s
    far = replace(far, traces=far.traces * ramp(ahead_s / period_s - 1).astype(np.float32))
    faster_m_s = P_OVER_SURFACE[0] * front_m_s
    return [w for w in linear_waves(far, band_hz, period_s) if w.speed_m_s > faster_m_s][:1] + found


def geometry_of(wall: LinearEvent | None) -> Geometry:
    """Return where a line lies, as far as its surface wave tells: soil is slow."""
    return "surface" if wall and wall.speed_m_s < FASTEST_SOIL_M_S else "underground"


def first_breaks_of(survey: Survey) -> FirstBreaks | None:
    """Return the travel-time curve of some shots from along the line."""
    rows = _some_shots(survey)
    return first_breaks(survey, rows, 1 / _dominant_hz(survey, rows))


def on_soil(hints: Hints, wall: LinearEvent | None) -> Hints:
    """Return the hints for a line whose first breaks show a soil, whatever its strongest wave.

    The ground roll may be clipped, or leave a short record. The cone then holds the air wave.
    """
    cone_m_s = None if geometry_of(wall) == "surface" else AIR_M_S[1]
    return replace(hints, geometry="surface", noise_cone_m_s=hints.noise_cone_m_s or cone_m_s)


def noise_cone_m_s(
    survey: Survey, wall: LinearEvent | None, band_hz: tuple[float, float], period_s: float,
    coherent: list[LinearWave],
) -> float | None:  # fmt: skip
    """Return the speed below which a soil's ground roll and the air wave cover the records."""
    if wall is None or geometry_of(wall) != "surface":
        return None
    rows = _some_shots(survey)
    power = _power(survey, rows, band_hz, period_s)
    speeds_m_s = wall.speed_m_s * np.geomspace(1, 2 * WIDEST_CONE, 100)
    times = (survey.offsets_m[rows, None] / speeds_m_s + wall.intercept_s / 2) / period_s
    level = np.log(np.abs(filters.samples_at(power.astype(np.complex64), times)) + 1e-30)
    recorded = times.max(axis=1) < survey.times_s[-1] / period_s
    level = np.median(level[recorded | ~recorded.any()], axis=0)
    quiet = level < np.quantile(level, 0.25) + math.log(CONE_CONTRAST)
    edge_m_s = min(float(speeds_m_s[np.argmax(quiet)]), WIDEST_CONE * wall.speed_m_s)
    air_m_s = [wave.speed_m_s for wave in coherent if _is_air(wave)]
    return CONE_MARGIN * max(edge_m_s, (1 + SAME_WAVE) * wall.speed_m_s, *air_m_s)


def waves_in(
    coherent: list[LinearWave], wall: LinearEvent | None, parameters: Parameters, across_m: float
) -> Waves:
    """Return the linear events in a line's band, and which types of wave reflect."""
    slowest_m_s = parameters.noise_cone_m_s or 0
    straight = [
        LinearEvent(wave.speed_m_s, wave.intercept_s, parameters.period_s)
        for wave in coherent
        if wave.speed_m_s > slowest_m_s and not _is_air(wave)
    ]
    same = [w for w in straight if wall and _alike(w.speed_m_s, wall.speed_m_s, SAME_WAVE)]
    same = same or [w for w in straight if wall and _is_guided(w.speed_m_s, wall)]
    if not (wall and same and parameters.band_hz[0] < 1 / wall.period_s < parameters.band_hz[1]):
        return Waves(tuple(straight), wall, across_m=across_m)
    wall = same[0]
    faster = [wave for wave in straight if wave.speed_m_s > (1 + SAME_WAVE) * wall.speed_m_s]
    waves = Waves((wall, *faster), wall, across_m=across_m)
    for ratio in (wave.speed_m_s / wall.speed_m_s for wave in faster):
        if P_OVER_SURFACE[0] < ratio < P_OVER_SURFACE[1]:
            centre = parameters.mid_range_m_s / wall.speed_m_s
            selected: Wave = "P" if centre > 0.9 * math.sqrt(ratio) else "S"
            # Across an opening the strongest wave is an S wave that has crept round it.
            ratio = ratio if across_m else vp_over_vs(ratio)
            return replace(waves, selected=selected, vp_over_vs=ratio)
    return waves


def waves_of(survey: Survey, parameters: Parameters) -> Waves:
    """Return the waves of one row of geophones, in the band of a line that is set up already."""
    wall = wall_wave(survey)
    coherent = coherent_waves(survey, wall, parameters.band_hz, parameters.period_s)
    return waves_in(coherent, wall, parameters, float(survey.across_m))


def reflection_lag_s(survey: Survey, parameters: Parameters) -> float:
    """Return how long after its ray a reflection peaks, where a wave along the wall shows that.

    Beside the source that wave has had the same delays: the source's own, and the way round the
    opening. Farther on it disperses, so the intercept of its whole line is too late.
    """
    if not (parameters.other_ratio and (wave := parameters.reference_arrival)):
        return 0.0
    rows = _some_shots(survey)
    rows = rows[survey.offsets_m[rows] <= np.quantile(survey.offsets_m[rows], NEAREST_SHARE)]
    power = _power(survey, rows, parameters.band_hz, parameters.period_s)
    peaks = peak_position(power) / SAMPLES_PER_PERIOD - LEAD_PERIODS
    return float(np.median(peaks * parameters.period_s - survey.offsets_m[rows] / wave.speed_m_s))


def vp_over_vs(p_over_surface: float) -> float:
    """Return the ratio of P to S velocity that gives a P wave so much faster than a surface wave.

    By Rayleigh's equation, (2 - c²/vs²)² = 4·√(1 - c²/vp²)·√(1 - c²/vs²).
    """
    from scipy.optimize import brentq  # slow to load, and only a line's set-up needs it

    p_over_surface = max(p_over_surface, LEAST_P_OVER_SURFACE)

    def rayleigh(surface_over_s: float) -> float:
        roots = math.sqrt((1 - p_over_surface**-2) * (1 - surface_over_s**2))
        return (2 - surface_over_s**2) ** 2 - 4 * roots

    return p_over_surface * brentq(rayleigh, 0.85, 1.0)  # slower ones are no rock's


def _alike(speed_m_s: float, other_m_s: float, share: float) -> bool:
    return abs(speed_m_s / other_m_s - 1) < share


def _is_guided(phase_m_s: float, wall: LinearEvent) -> bool:
    """Return whether a speed may be that of the crests within the wall's wave, underground."""
    return geometry_of(wall) == "underground" and 1 < phase_m_s / wall.speed_m_s < 1 + DISPERSED


def _is_air(wave: LinearWave) -> bool:
    return AIR_M_S[0] < wave.speed_m_s < AIR_M_S[1]


def _some_shots(survey: Survey) -> Indices:
    gathers = grid.gathers(survey)
    return np.concatenate([gathers[k] for k in grid.evenly(len(gathers), SHOTS)])


def _dominant_hz(survey: Survey, rows: Indices) -> float:
    """Return the middle of the strongest octave, on the traces that are nearest their shots."""
    rows = rows[survey.offsets_m[rows] <= np.median(survey.offsets_m[rows])]
    traces = survey.traces[rows][:, survey.times_s >= 0].astype(float)
    traces -= traces.mean(axis=1, keepdims=True)
    # Hum fills the whole record, and a wave only a moment of it.
    loudness = uniform_filter1d(traces**2, max(traces.shape[1] // 16, 3), axis=1)
    traces *= np.sqrt(np.maximum(loudness, 0) / (loudness.max(axis=1, keepdims=True) + 1e-300))
    power = np.abs(fft.rfft(traces, 2 * traces.shape[1])) ** 2
    power = (power / (power.sum(axis=1, keepdims=True) + 1e-300)).mean(axis=0)
    hertz = fft.rfftfreq(2 * traces.shape[1], survey.dt_s)
    trials_hz = np.geomspace(FEWEST_PERIODS * 2 * hertz[1], hertz[-1] / 2, 120)
    octaves = np.log2(np.maximum(hertz, hertz[1]) / trials_hz[:, None])
    return float(trials_hz[np.argmax(np.exp(-2 * octaves**2) @ power)])


def _power(survey: Survey, rows: Indices, band_hz: tuple[float, float], period_s: float) -> Array:
    periods = min(survey.times_s[-1] / period_s, LONGEST_PERIODS)
    samples = int((LEAD_PERIODS + periods + 1) * SAMPLES_PER_PERIOD)
    power = np.abs(analytic_traces(survey, rows, band_hz, period_s, samples)) ** 2
    return gaussian_filter1d(power, SAMPLES_PER_PERIOD / 4, axis=1) + np.float32(1e-20)


def _along_lines(power: Array, offsets_m: Array, period_s: float, survey: Survey) -> Array:
    """Return the mean power [speed, intercept] of the traces that each line crosses."""
    last = min(axis(power.shape[1])[-1], survey.times_s[-1] / period_s)
    along = np.zeros((SPEEDS_M_S.size, INTERCEPT_PERIODS.size))
    _add_lines(power, offsets_m / SPEEDS_M_S[:, None] / period_s, last, along)
    return along


@kernel
def _add_lines(power: Array, travel: Array, last: float, along: Array) -> None:
    for row in range(len(travel)):
        crossed = 0
        for trace in range(len(power)):
            if travel[row, trace] + INTERCEPT_PERIODS[-1] < last:
                crossed += 1
                for k in range(INTERCEPT_PERIODS.size):
                    time = travel[row, trace] + INTERCEPT_PERIODS[k] + LEAD_PERIODS
                    along[row, k] += power[trace, round(time * SAMPLES_PER_PERIOD)]
        # A slow wave leaves the record on the far traces. It must cross a fair part of the spread.
        for k in range(INTERCEPT_PERIODS.size):
            along[row, k] /= max(crossed, 0.6 * len(power))
