"""A copy keeps its original's noise through any filter, and a second blow has noise of its own."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from minemon.model.survey import Axis
from minemon.seismic.placement import place
from minemon.timelapse.copies import noise_sample, shares_noise
from tests.surveys import CREW, records

BAND = signal.butter(4, [0.1, 0.4], "bandpass", output="sos")
# Each with the ratio of the new sample interval to the old.
FILTERS = {
    "zero phase": (lambda traces: signal.sosfiltfilt(BAND, traces), 1),
    "causal": (lambda traces: signal.sosfilt(BAND, traces), 1),
    "notch": (lambda traces: signal.filtfilt(*signal.iirnotch(0.05, 10), traces), 1),
    "decimated": (lambda traces: signal.decimate(traces, 2), 2),
    "every other sample": (lambda traces: traces[:, ::2], 2),
    "interpolated": (lambda traces: signal.resample_poly(traces, 3, 2, axis=1), 2 / 3),
    "smoothed and cut": (lambda traces: (traces[:, 1:] + traces[:, :-1])[:, 5:-40], 1),
}
FIRST, SECOND = records("2025-01-15"), records("2025-02-15")


def sample(whole, passed=lambda traces: traces, ratio=1, up_to_m=np.inf):
    changed = replace(whole, traces=passed(whole.traces), dt_s=ratio * whole.dt_s)
    return noise_sample(place(changed, Axis()).between(-np.inf, up_to_m))


@pytest.mark.parametrize("name", FILTERS)
def test_a_filtered_copy_shares_its_noise_and_a_filtered_repeat_does_not(name):
    assert shares_noise(sample(FIRST, *FILTERS[name]), sample(FIRST))
    assert not shares_noise(sample(SECOND, *FILTERS[name]), sample(FIRST))
    assert not shares_noise(sample(SECOND, *FILTERS[name]), sample(FIRST, *FILTERS[name]))


def test_half_of_a_filtered_copy_is_known():
    assert shares_noise(sample(FIRST, *FILTERS["causal"], up_to_m=80), sample(FIRST))


def test_a_very_quiet_and_steady_repeat_is_no_copy():
    crew = replace(CREW, noise=0.002, trigger_jitter_s=0)
    first, second = (sample(records(date, crew=crew)) for date in ("2025-01-15", "2025-02-15"))
    assert not shares_noise(second, first)
