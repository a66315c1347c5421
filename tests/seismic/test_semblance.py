import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import minemon
from tests.seismic.synthetic import DT_S, ricker

OFFSETS_M = np.arange(2.0, 98, 2)
VELOCITIES_M_S = np.linspace(1900, 2900, 21)
WINDOW_S = 10 * DT_S


def by_definition(traces, offsets_m, max_stretch=np.inf):
    """Neidell and Taner's formula, one trace and one velocity at a time."""
    times_s, window, rows = DT_S * np.arange(traces.shape[1]), np.ones(11), []
    for velocity_m_s in VELOCITIES_M_S:
        read_s = np.hypot(times_s, offsets_m[:, None] / velocity_m_s)
        used = read_s <= max_stretch * np.maximum(times_s, 1e-30)
        moved = used * [
            np.interp(t, times_s, a, right=0) for t, a in zip(read_s, traces, strict=True)
        ]
        stacked, energy = moved.sum(axis=0) ** 2, used.sum(axis=0) * (moved**2).sum(axis=0)
        above, below = (np.convolve(each, window, "same") for each in (stacked, energy))
        rows.append(above / np.maximum(below, 1e-30))
    return np.array(rows)


def scanned(traces, offsets_m=OFFSETS_M, **options):
    return minemon.semblance(traces, offsets_m, DT_S, VELOCITIES_M_S, WINDOW_S, **options)


def noise(*shape):
    return np.random.default_rng(0).standard_normal(shape)


@pytest.mark.parametrize("max_stretch", [None, 1.537])
@pytest.mark.parametrize("offsets_m", [np.tile(OFFSETS_M[::4], 4), 30 * np.abs(noise(48))])
def test_it_equals_its_definition_on_shared_and_on_scattered_offsets(offsets_m, max_stretch):
    traces = noise(48, 300)
    traces[:, -1] = 0
    expected = by_definition(traces, offsets_m, max_stretch or np.inf)
    assert scanned(traces, offsets_m, max_stretch=max_stretch) == pytest.approx(expected, abs=1e-3)


def test_a_hyperbola_peaks_near_one_at_its_own_velocity():
    at_its_time = scanned(ricker(np.hypot(0.05, OFFSETS_M / 2400)))[:, round(0.05 / DT_S)]
    assert VELOCITIES_M_S[at_its_time.argmax()] == 2400
    assert at_its_time.max() > 0.97


def test_noise_gives_one_over_the_number_of_traces():
    assert scanned(noise(48, 2000))[:, :1500].mean() == pytest.approx(1 / 48, rel=0.1)


@pytest.mark.parametrize("gain", [1e-30, 1e25])
def test_the_unit_of_amplitude_does_not_matter(gain):
    assert scanned(gain * noise(48, 200)) == pytest.approx(scanned(noise(48, 200)), abs=1e-5)


def test_silence_gives_zero():
    assert not scanned(np.zeros((48, 200), ">i2")).any()


def test_leading_axes_are_separate_gathers_each_with_its_own_offsets():
    traces, offsets_m = noise(2, 3, 12, 100), 20 * noise(2, 3, 12)
    panels = scanned(traces, offsets_m)
    assert panels.shape == (2, 3, 21, 100)
    assert (panels[1, 2] == scanned(traces[1, 2], offsets_m[1, 2])).all()


@pytest.mark.parametrize(
    ("traces", "words"),
    [(noise(47, 100), "one offset each"), (noise(48), "shape"), (np.full((48, 9), np.nan), "NaN")],
)
def test_input_that_does_not_fit_is_refused(traces, words):
    with pytest.raises(ValueError, match=words):
        scanned(traces)


def test_a_processor_with_narrower_vectors_gives_the_same(tmp_path):
    program = (
        "import sys, numpy; from tests.seismic.test_semblance import *; "
        "numpy.save(sys.argv[1], scanned(noise(48, 300), OFFSETS_M.clip(max=70)))"
    )
    command = [sys.executable, "-c", program, tmp_path / "panel.npy"]
    plainest = os.environ | {"NUMBA_CPU_NAME": "generic", "NUMBA_CACHE_DIR": str(tmp_path)}
    subprocess.run(command, cwd=Path(__file__).parents[2], env=plainest, check=True)
    here = scanned(noise(48, 300), OFFSETS_M.clip(max=70))
    assert np.load(tmp_path / "panel.npy") == pytest.approx(here, abs=1e-4)
