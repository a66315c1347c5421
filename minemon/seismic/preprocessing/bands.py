"""A survey in one band: lined up by a straight wave, and compared with its usual trace."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.parameters import Parameters, StraightWave
from minemon.model.survey import Survey
from minemon.seismic.groups import group_sums
from minemon.seismic.preprocessing import windows
from minemon.seismic.preprocessing.analytic import advanced, analytic_traces, axis
from minemon.seismic.preprocessing.mutes import clear_of_straight_waves
from minemon.seismic.preprocessing.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD
from minemon.seismic.velocity.supergathers import CLASS_WAVELENGTHS, offset_classes

SPARE_PERIODS = 5  # kept after the last arrival, for a late trigger
TRIGGER_REACH_PERIODS = 3.0  # how far a trigger or a slow source may move a wave off its line
TRAIN_SHARE = 0.6  # of its travel time: how far a dispersive wave may lie from its line
USUAL_TRACES = 24  # the usual power at an offset is the median of about this many or more
QUIETEST_POWER = 1e-3  # of the clear records' mean: silence must not count as certainty
LOUDEST = 2.0  # a trace with more times the usual power is noisy, and counts for less


@dataclass(frozen=True)
class Band:
    """Analytic traces, and the straight wave that times them."""

    band_hz: tuple[float, float]
    period_s: float
    traces: Complex  # [trace, sample]
    wave: StraightWave | None  # the one that is timed in this band
    cone_m_s: float | None  # all that is slower is muted

    def conditioned(self, survey: Survey, chosen: Indices) -> Complex:
        """Return another survey's traces, in the same band and on the same axis."""
        return analytic_traces(survey, chosen, self.band_hz, self.period_s, self.traces.shape[1])

    def travel(self, offsets_m: Array) -> Array:
        """Return how many periods the wave takes."""
        assert self.wave
        return offsets_m / self.wave.speed_m_s / self.period_s

    def times(self, offsets_m: Array) -> Array:
        """Return when the wave arrives, in periods."""
        assert self.wave
        return self.wave.intercept_s / self.period_s + self.travel(offsets_m)


@dataclass(frozen=True)
class UsualRecord:
    """What the traces of about one offset, which make a class, have in common."""

    classes: Indices  # [trace]
    offsets_m: Array  # [class]
    clear: Array  # [class, sample]; 0 where a straight wave or the noise cone is, up to 1
    power: Array  # [class, sample]
    trust: Array  # [trace]; 1 for a usual trace, and less for a noisy one


def usual_record(
    band: Band, offsets_m: Array, wavelength_m: float, end_s: float, parameters: Parameters,
    periods: float = 1.0,
) -> UsualRecord:  # fmt: skip
    """Return the mutes and the power over so many periods, for records that end at `end_s`."""
    class_m, classes = offset_classes(offsets_m, CLASS_WAVELENGTHS * wavelength_m)
    times_s = axis(band.traces.shape[1]) * band.period_s
    clear = clear_of_straight_waves(class_m[:, None], times_s, parameters)
    clear *= np.clip((min(end_s, times_s[-1]) - times_s) / band.period_s - 1, 0, 1)
    power = _usual_power(band.traces, classes, clear, periods)
    loudness = (np.abs(band.traces) ** 2 * (clear / power)[classes]).sum(axis=1)
    trust = np.minimum(LOUDEST * clear.sum(axis=1)[classes] / np.maximum(loudness, 1e-9), 1)
    return UsualRecord(classes, class_m, clear, power, trust)


def sample_count(survey: Survey, period_s: float, latest: float) -> int:
    """Return the length of analytic traces that hold an arrival after so many periods."""
    latest = min(latest, survey.times_s[-1] / period_s) + SPARE_PERIODS
    return int((LEAD_PERIODS + latest) * SAMPLES_PER_PERIOD)


def banded(survey: Survey, chosen: Indices, samples: int, parameters: Parameters) -> Band:
    """Return the traces, scaled to their straight wave and, underground, lined up by it.

    In a soil that wave rings, and its peak may come a period or two after its onset. That is no
    trigger, so there the traces keep the times at which the horizons were picked.
    """
    band_hz, period_s, wave = parameters.band_hz, parameters.period_s, parameters.clock
    traces = analytic_traces(survey, chosen, band_hz, period_s, samples)
    band = Band(band_hz, period_s, traces, wave, parameters.noise_cone_m_s)
    if wave is None:
        return band
    offsets_m, shot = survey.offsets_m[chosen], np.unique(survey.shot[chosen], False, True)[1]
    times, reach = band.times(offsets_m), TRIGGER_REACH_PERIODS
    lags = np.arange(-reach, reach, 1 / SAMPLES_PER_PERIOD)
    power = np.abs(windows.samples_at(traces, times[:, None] + lags)) ** 2
    power *= outside_cone(band, offsets_m, times + reach)[:, None]
    by_shot = group_sums(shot, power / np.maximum(power.sum(axis=1, keepdims=True), 1e-30))
    lags = np.where(by_shot.any(axis=1), lags[np.argmax(by_shot, axis=1)], 0)
    if parameters.geometry == "underground":
        traces = advanced(traces, lags[shot])
    else:
        lag = float(np.median(lags))
        band = replace(band, wave=replace(wave, intercept_s=wave.intercept_s + lag * period_s))
        times += lag
    return replace(band, traces=levelled(traces, times))


def train_times(traces: Complex, wave: StraightWave, offsets_m: Array) -> tuple[Array, Array]:
    """Return when a surface wave's energy arrives on each trace, and what share of it that is.

    A soil spreads the wave into a train that keeps to no line, so each trace is asked by itself.
    """
    times = axis(traces.shape[1]).astype(np.float32)
    travel = (offsets_m[:, None] / wave.speed_m_s / wave.period_s).astype(np.float32)
    apart = np.abs(times - wave.intercept_s / wave.period_s - travel)
    power = gaussian_filter1d(np.abs(traces) ** 2, SAMPLES_PER_PERIOD / 2, axis=1)
    near = power * (apart < TRIGGER_REACH_PERIODS + TRAIN_SHARE * travel)
    weights = (near / (near.max(axis=1, keepdims=True) + 1e-30)) ** 2
    centres = weights @ times / (weights.sum(axis=1) + 1e-30)
    own = power * (np.abs(times - centres[:, None]) < TRIGGER_REACH_PERIODS)
    return centres.astype(float), own.sum(axis=1) / (power.sum(axis=1) + 1e-30)


def outside_cone(band: Band, offsets_m: Array, times: Array) -> Mask:
    """Return which times, in periods, come before the noise cone."""
    return times < (offsets_m / band.cone_m_s / band.period_s if band.cone_m_s else np.inf)


def levelled(traces: Complex, times: Array) -> Complex:
    """Return the traces scaled to their arrival at the times, which takes out their coupling."""
    loud = windows.amplitudes(traces, times[:, None])
    return traces * (1 / np.maximum(loud, 1e-3 * np.median(loud) + 1e-12)).astype(np.float32)


def _usual_power(traces: Complex, classes: Indices, clear: Array, periods: float) -> Array:
    """Return the median power [class, sample], over so many periods and enough traces."""
    order, counts = np.argsort(classes, kind="stable"), np.bincount(classes)
    ends = np.cumsum(counts)
    power = np.empty(clear.shape)
    for index, (count, end) in enumerate(zip(counts, ends, strict=True)):
        more = min(max(USUAL_TRACES - count, 0) // 2, 2 * count)
        rows = order[max(end - count - more, 0) : end + more]
        each = gaussian_filter1d(np.abs(traces[rows]) ** 2, SAMPLES_PER_PERIOD / 4, axis=1)
        each.sort(axis=0)  # several times as fast as np.median
        power[index] = (each[(rows.size - 1) // 2] + each[rows.size // 2]) / 2
    power = gaussian_filter1d(power * (clear + 1e-6), periods * SAMPLES_PER_PERIOD, axis=1)
    power /= gaussian_filter1d(clear + 1e-6, periods * SAMPLES_PER_PERIOD, axis=1)
    level = (power * clear).sum(axis=1, keepdims=True) / (clear.sum(axis=1, keepdims=True) + 1e-9)
    return power + QUIETEST_POWER * level + 1e-12
