"""The smallest drop that a baseline says it would show, against simulated repeats."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.accuracy.baselines import assessed, tried_at_the_limit
from benchmarks.accuracy.marks import THRESHOLDS
from minemon.model.baseline import Cause
from tests.baseline.folded import SETTINGS, survey_of


@pytest.mark.parametrize(("noise", "bed"), [(0.05, 1), (0.5, 2)])
@pytest.mark.parametrize(("share", "shows"), [(1, True), (0.25, False)])
def test_the_stated_drop_raises_a_zone_and_a_quarter_of_it_does_not(noise, bed, share, shows):
    def repeat(length_m, drop_pct):
        body = bed, 100 - length_m / 2, 100 + length_m / 2, drop_pct
        return survey_of(slow=[body], noise=noise, seed=1)

    baseline = survey_of(noise=noise)
    stated_pct, raised = tried_at_the_limit(baseline, SETTINGS, f"H{bed + 1}", 100, repeat, share)

    assert stated_pct > THRESHOLDS.watch_pct
    assert raised is shows


def test_dead_traces_are_named_as_what_limits_a_stretch():
    survey = survey_of(noise=0.5)
    dead = (np.abs(survey.midpoints_m - 100) < 30) & (survey.offsets_m > 10)
    stated = assessed(replace(survey, live=~dead), SETTINGS)[0].sensitivity

    limits = [each for each in stated.limits(THRESHOLDS, [(0, 200)]) if each.interval == "H3"]
    (there,) = (each for each in limits if each.from_m <= 100 <= each.to_m)
    assert there.cause is Cause.MISSING
    assert there.offsets_m[0] > 5
    smallest_pct = np.interp([40, 100], stated.positions_m, stated.smallest_pct(THRESHOLDS)[2])
    assert smallest_pct[1] > 1.5 * smallest_pct[0]
