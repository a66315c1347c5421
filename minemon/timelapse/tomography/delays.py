"""The delay that is left in each reflection, and how far it can be trusted.

P, S and converted waves share the same samples. So the baseline's separated waves are each delayed
as the model predicts, and added up. What then differs from the repeat is projected on each wave in
turn, which times it free of the others. A level's window reaches to the levels on either side.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.compiled import kernel
from minemon.seismic.preprocessing.bands import UsualRecord
from minemon.seismic.preprocessing.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD, value_at
from minemon.timelapse.tomography.scanning import low_band
from minemon.timelapse.tomography.strata import Strata
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA

STRIDE = 3  # of the samples are compared: an analytic signal needs no more
# No delay is taken to be surer than this, in periods: sources and couplings differ by as much.
LEAST_SIGMA = 0.004
# A delay this many sigmas off counts by half (Cauchy's weights, 95 % efficient on normal errors).
OUTLIER_SIGMAS = 2.4
HALF_BAND = 0.3  # of the mean frequency: how far the middle of either half of the band lies from it


@dataclass(frozen=True)
class Residuals:
    """What a model leaves unexplained, in periods."""

    delays: Array
    weights: Array  # inverse variances, lowered for outliers
    slopes: Array  # how each weighted delay answers a small shift: less than its weight

    @property
    def forces(self) -> Array:
        """Return how hard each delay pulls on the model."""
        return self.weights * self.delays

    def scaled(self, trust: Array) -> "Residuals":
        """Return the residuals with lower weights."""
        return Residuals(self.delays, trust * self.weights, trust * self.slopes)

    def joined(self, more: "Residuals") -> "Residuals":
        """Return these residuals followed by others."""
        return Residuals(*map(np.append, vars(self).values(), vars(more).values()))


def robust(delays: Array, precision: Array, unsure: Array | float = 0.0) -> Residuals:
    """Return residuals whose precisions are known up to a factor, with a further error `unsure`."""
    used = precision > 0
    sizes = np.abs(delays[used]) * np.sqrt(precision[used])
    scale = MEDIAN_TO_SIGMA * np.median(sizes) if sizes.size else 1.0
    weights = precision / (scale**2 + precision * (LEAST_SIGMA**2 + unsure**2) + 1e-30)
    squares = delays**2 * weights / OUTLIER_SIGMAS**2
    weights = weights / (1 + squares)
    return Residuals(delays, weights, weights * (1 - squares) / (1 + squares))


def tilted(product: Complex, earlier: Complex, radians: float) -> Complex:
    """Return a wave's product with a trace, with each frequency weighed by how high it is.

    Its imaginary part tells how much later the upper half of the band is than the lower. A delay
    makes no such difference; another source, or another wave in the window, does.
    """
    turn = radians / SAMPLES_PER_PERIOD
    return (product - earlier * np.exp(1j * turn)) / (1j * turn * HALF_BAND)


@dataclass(frozen=True)
class Projection:
    """Traces against the delayed waves. Arrays are weighted sums [trace, mode, level]."""

    left: Complex  # the wave's product with what the waves together leave unexplained
    earlier: Complex  # the same for the wave a sample before, which tells its frequencies apart
    energy: Array  # its product with them all
    misfit: Array  # the power of what they leave
    samples: Array  # how many were clear

    @property
    def noise(self) -> Array:
        """Return the misfit of one sample. A window is too short to tell it without its trace."""
        whole = self.misfit.sum(axis=(1, 2)) / np.maximum(self.samples.sum(axis=(1, 2)), 1e-9)
        own = (self.misfit + whole[:, None, None]) / (self.samples + 1)
        return np.maximum(whole[:, None, None], (own + whole[:, None, None]) / 2) + 1e-12


@dataclass(frozen=True)
class Wavefield:
    """The baseline's reflections, one type of wave at a time."""

    waves: Complex  # [wave, trace, sample]
    times: Array  # [trace, mode, level]
    usual: UsualRecord
    strata: Strata

    @cached_property
    def low_waves(self) -> Complex:
        """Return the waves' low band [wave and trace, sample]."""
        return low_band(self.waves.reshape(-1, self.waves.shape[2]))

    def project(self, rows: Indices, traces: Complex, times: Array, gains: Array) -> Projection:
        """Compare traces with some of the baseline's, whose levels are moved to the given times."""
        left, earlier = np.zeros((2, *times.shape), np.complex64)
        energy, misfit, samples = np.zeros((3, *times.shape), np.float32)
        modes, usual = self.strata.modes, self.usual
        _project(
            self.waves, np.array([mode.wave for mode in modes]),
            np.array([mode.share for mode in modes]), self.times, usual.classes, usual.clear,
            usual.power, rows, traces, np.maximum.accumulate(times, axis=2).astype(float),
            gains.astype(float), left, earlier, energy, misfit, samples,
        )  # fmt: skip
        return Projection(left, earlier, energy, misfit, samples)


@kernel
def _project(
    waves: Complex, wave: Indices, shares: Array, old_times: Array, classes: Indices, clear: Array,
    power: Array, rows: Indices, traces: Complex, new_times: Array, gains: Array, left: Complex,
    earlier: Complex, energy: Array, misfit: Array, samples: Array,
) -> None:  # fmt: skip
    modes, levels = new_times.shape[1:]
    values, lower, upper = np.empty(modes, np.complex128), np.empty(modes), np.empty(modes)
    before = np.empty(modes, np.complex128)
    after = np.zeros(modes, np.int64)  # each mode's next level
    for pair in range(rows.size):
        row, group = rows[pair], classes[rows[pair]]
        after[:] = 0
        for sample in range(0, traces.shape[1], STRIDE):
            if clear[group, sample] == 0:
                continue
            time = sample / SAMPLES_PER_PERIOD - LEAD_PERIODS
            total, predicted = 0j, 0j
            for mode in range(modes):
                old, new, gain = old_times[row, mode], new_times[pair, mode], gains[pair, mode]
                while after[mode] < levels and new[after[mode]] <= time:
                    after[mode] += 1
                below, above = max(after[mode] - 1, 0), min(after[mode], levels - 1)
                share = (time - new[below]) / (new[above] - new[below]) if above > below else 0.0
                lower[mode], upper[mode] = 1 - share, share
                if above == below:  # outside the levels, the nearest one's window fades out
                    lower[mode] = max(1 - abs(time - new[below]) / 2, 0.0)
                delay = (1 - share) * (new[below] - old[below]) + share * (new[above] - old[above])
                own_wave, at = waves[wave[mode], row], time - delay
                values[mode] = shares[mode] * value_at(own_wave, at)
                before[mode] = shares[mode] * value_at(own_wave, at - 1 / SAMPLES_PER_PERIOD)
                total += values[mode]
                predicted += values[mode] * ((1 - share) * gain[below] + share * gain[above])
            rest, weight = traces[pair, sample] - predicted, clear[group, sample]
            scaled = weight / power[group, sample]
            for mode in range(modes):
                value = values[mode]
                cross = scaled * value * rest.conjugate()
                own = scaled * max((value * total.conjugate()).real, value.real**2 + value.imag**2)
                wrong = scaled * (rest.real**2 + rest.imag**2)
                for level, part in (
                    (max(after[mode] - 1, 0), lower[mode]),
                    (min(after[mode], levels - 1), upper[mode]),
                ):
                    left[pair, mode, level] += part * cross
                    earlier[pair, mode, level] += part * scaled * before[mode] * rest.conjugate()
                    energy[pair, mode, level] += part * own
                    misfit[pair, mode, level] += part * wrong
                    samples[pair, mode, level] += part * weight
