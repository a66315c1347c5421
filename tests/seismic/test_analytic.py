"""Analytic traces, against SciPy and against a wavelet that is known between its samples."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from minemon.demo.simulator import simulate
from minemon.seismic.filters import analytic_traces, axis, hilbert
from tests.seismic.synthetic import placed
from tests.surveys import LINE


@pytest.mark.parametrize(("samples", "length"), [(64, None), (65, None), (65, 200), (64, 131)])
def test_the_analytic_signal_is_scipys(samples, length):
    traces = np.random.default_rng(0).normal(size=(3, samples))
    assert hilbert(traces, length) == pytest.approx(signal.hilbert(traces, length))


@pytest.mark.parametrize("dt_s", [2.5e-4, 1.7e-5])
def test_a_wavelet_comes_out_the_same_at_any_sample_interval(dt_s):
    def wavelet(periods):
        return np.exp(-(((periods - 14) / 2) ** 2) + 2j * np.pi * periods)

    survey, period_s = placed(simulate(replace(LINE, length_m=40))), 0.0025
    trace = wavelet(np.arange(0, 0.07, dt_s) / period_s).real
    survey = replace(survey, traces=np.tile(trace, (survey.live.size, 1)), dt_s=dt_s, delay_s=0.0)
    (found,) = analytic_traces(survey, np.array([0]), (20, 4000), period_s, 200)
    expected = wavelet(axis(200))
    assert found / np.abs(found).max() == pytest.approx(expected, abs=0.01)
