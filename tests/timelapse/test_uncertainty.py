"""The error that a zone leaves in the rock behind it."""

import numpy as np
import pytest

from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.uncertainty import with_model_error

POSITIONS_M = np.linspace(0, 200, 50)
NODES = Nodes.spanning(POSITIONS_M, POSITIONS_M, step_m=4.0, wavelength_m=6.0)
INSIDE = np.abs(NODES.positions_m - 100) < 20
WARNING = 0.05


def sigmas(*drops):
    """Return the errors in three intervals of equal times, which have no noise."""
    slowing = np.outer([drop / (1 - drop) for drop in drops], INSIDE)
    return with_model_error(0 * slowing, slowing, np.ones(3), NODES, elastic=True)


def test_a_multiple_of_the_nearest_bed_cannot_pass_for_a_warning_twice_as_far():
    # It arrives with the second horizon, so only the interval after that can take its delay.
    _, second, third = sigmas(0.12, 0, 0)[:, INSIDE].max(axis=1)
    assert 2 * second < WARNING < 2 * third


def test_a_drop_beyond_the_multiples_reach_is_as_sure_as_the_nearest():
    assert sigmas(0, 0, 0.12)[2] == pytest.approx(sigmas(0.12, 0, 0)[0])


def test_sound_rock_along_the_line_keeps_its_own_error():
    assert not sigmas(0.12, 0, 0)[:, np.abs(NODES.positions_m - 100) > 40].any()
