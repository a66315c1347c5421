import numpy as np
import pytest
from scipy import signal

from minemon.seismic.grid import find_peaks


@pytest.mark.parametrize(
    "limits", [{}, {"height": 0.5}, {"distance": 7.5}, {"height": 0.2, "prominence": 1.5}]
)
def test_maxima_are_those_that_scipy_finds(limits):
    random = np.random.default_rng(0)
    for size in (1, 2, 3, 20, 300):
        values = random.normal(size=size).repeat(random.integers(1, 4, size))  # with flat tops
        expected = signal.find_peaks(values, **limits)[0]
        assert find_peaks(values, **limits).tolist() == expected.tolist()
