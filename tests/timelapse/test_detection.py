"""A match that has skipped a cycle must not pass for sound rock."""

import numpy as np

from minemon.timelapse.tomography.cells import skipped_in_wall
from minemon.timelapse.tomography.detection import skipped_cycles

# Beneath a drop of one period: the reflection goes on both flanks, and is dim between them.
GAIN = np.array([[1, 1, 0.6, 0.1, 0.5, 0.6, 0.5, 0.1, 0.6, 1, 1, 0.7, 1]])
EXPECTED = np.ones(GAIN.shape, bool)


def test_the_dim_core_between_lost_flanks_is_lost_too():
    found = skipped_cycles(GAIN, EXPECTED, GAIN < 0.2, np.zeros(GAIN.shape))
    assert np.flatnonzero(found).tolist() == list(range(2, 9))


def test_a_faded_reflection_that_comes_early_is_no_rise():
    found = skipped_cycles(GAIN, EXPECTED, ~EXPECTED, -0.05 * (GAIN < 0.65))
    assert np.flatnonzero(found).tolist() == list(range(2, 9))


def test_a_drop_explains_its_own_dimming_and_that_behind_it():
    gain, slowing = np.tile(GAIN, (2, 1)), np.vstack([0.1 * (GAIN < 0.65), 0 * GAIN])
    assert not skipped_cycles(gain, gain > 0, gain < 0.2, slowing).any()


def test_a_wall_that_reads_far_faster_between_two_slow_flanks_has_skipped_a_cycle():
    core, mild, one_flank = [0.1, 0, -0.3, 0, 0.1], [0.1, 0, -0.05, 0, 0.1], [0.1, 0, -0.3, 0, 0]
    assert skipped_in_wall(np.array(core)).tolist() == [False, True, True, True, False]
    assert not skipped_in_wall(np.array(mild)).any()
    assert not skipped_in_wall(np.array(one_flank)).any()
