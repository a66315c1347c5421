"""The coarse search, on a reflection that cracked rock has delayed and absorbed."""

import numpy as np
import pytest

from minemon.seismic.preprocessing import windows
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.scanning import Probes, in_low_band, low_band, scan

MIDPOINTS_M = np.linspace(0, 200, 1200)
TIME, CROSSING = 15.0, 7.0  # periods: of the reflection, and of its way through the bed
SLOWING, LOSS = 0.19, 0.064  # a drop of 16 %, and the 1/Q that it adds


def records(depth, seed):
    """Return a Ricker wavelet in noise, a quarter of it a multiple that misses the zone."""
    cycles = np.arange(256) * windows.SAMPLES_PER_PERIOD / 256
    ricker = cycles**2 * np.exp(-(cycles**2) - 2j * np.pi * cycles * (TIME + windows.LEAD_PERIODS))
    crossed = np.exp(-np.pi * cycles * CROSSING * depth[:, None] * (LOSS + 2j * SLOWING))
    noise = np.random.default_rng(seed).standard_normal((2, *crossed.shape))
    spectra = ricker * (0.75 * crossed + 0.25 + 0.5 * (noise[0] + 1j * noise[1]))
    return np.fft.ifft(spectra).astype(np.complex64)


@pytest.mark.parametrize("share", [0, 1])
def test_a_drop_of_more_than_a_period_is_found_behind_a_multiple(share):
    baseline = records(0 * MIDPOINTS_M, seed=1)
    repeat = records(share * np.exp(-np.log(2) * ((MIDPOINTS_M - 100) / 25) ** 4), seed=2)
    rows, ones = np.arange(MIDPOINTS_M.size), np.ones(MIDPOINTS_M.size)
    times = TIME * ones
    cut = windows.cut(baseline, times[:, None])
    probes = Probes(cut, rows, times, times, CROSSING * ones, MIDPOINTS_M, ones)
    nodes = Nodes.spanning(MIDPOINTS_M, MIDPOINTS_M, step_m=3.0, wavelength_m=6.0)
    low = low_band(repeat), in_low_band(probes, low_band(baseline), rows)

    slowing, _ = scan(repeat, probes, nodes, low)

    from_middle_m = np.abs(nodes.positions_m - 100)
    assert slowing[from_middle_m < 10] == pytest.approx(share * SLOWING, abs=0.02)
    assert not slowing[from_middle_m > 45].any()
