"""Rock that is slow in the first survey is found, and sound rock of any shape is not."""

import numpy as np
import pytest

from benchmarks.accuracy.baselines import assessed
from minemon.demo.simulator import Crew, Layer, Line, WeakZone, simulate
from minemon.seismic.placement import fit_axis, place
from tests.baseline.folded import DEPTHS_M, SETTINGS, SPEED_M_S, flat, survey_of

ALL_BEDS, DEEPER_BEDS = np.ones((3, 1)), np.array([[0], [1], [1]])


def gentle_fold(x_m):
    return DEPTHS_M[:, None] * 0.03 * np.sin(x_m / 40)


@pytest.mark.parametrize(
    ("shape", "bed", "from_m", "to_m", "drop_pct"),
    [(gentle_fold, 1, 70, 120, 15), (flat, 0, 70, 120, 15), (flat, 1, 150, 200, 27)],
)
def test_a_slow_stretch_is_placed_and_sized(shape, bed, from_m, to_m, drop_pct):
    found, _ = assessed(survey_of(shape, [(bed, from_m, to_m, drop_pct)]), SETTINGS)

    (slow,) = found.slow
    assert slow.beds == (f"H{bed + 1}",)
    assert (slow.from_m, slow.to_m) == pytest.approx((from_m, to_m), abs=12)
    assert -slow.change_pct == pytest.approx(drop_pct, abs=2 * slow.change_sigma_pct)
    assert slow.by_moveout
    assert slow.dimming_pct is slow.lowering_pct is None  # these rays lose nothing

    layers = found.layers
    true_m_s = np.full(layers.interval_m_s.shape, SPEED_M_S)
    true_m_s[bed, (from_m <= layers.positions_m) & (layers.positions_m <= to_m)] *= (
        1 - drop_pct / 100
    )
    within = np.abs(layers.interval_m_s - true_m_s) <= 2 * layers.interval_sigma_m_s
    assert within.mean() > 0.8


@pytest.mark.parametrize(
    "shape",
    [
        lambda x_m: DEPTHS_M[:, None] * 0.05 * np.sin(x_m / 24),
        lambda x_m: ALL_BEDS * 1.5 * np.sin(x_m / 16),
        lambda x_m: ALL_BEDS * 0.06 * (x_m - 100),
    ],
    ids=["a fold that grows with distance", "a tight parallel fold", "a dip"],
)
def test_folded_beds_are_not_slow(shape):
    assert assessed(survey_of(shape), SETTINGS)[0].slow == ()


def test_two_slow_stretches_in_different_beds_are_both_found():
    found, _ = assessed(survey_of(slow=[(1, 30, 70, 15), (2, 130, 170, 20)]), SETTINGS)

    assert [each.interval for each in found.slow] == ["H2", "H3"]
    assert [each.peak_m for each in found.slow] == pytest.approx([50, 150], abs=6)


def test_a_thick_lens_is_not_claimed_to_be_slow_rock():
    def lens(x_m):
        return DEEPER_BEDS * 3 * np.exp(-(((x_m - 100) / 22) ** 4))

    (slow,) = assessed(survey_of(lens), SETTINGS)[0].slow
    assert not slow.by_moveout
    assert slow.thicker_m == pytest.approx(3, rel=0.25)


def test_velocities_vary_along_the_line_where_p_and_s_both_reflect():
    beds = Layer("H1", 20, 2450), Layer("H2", 18, 2200, -1), Layer("H3", 18, 2400)
    line = Line(beds, vp_over_vs=1.75)
    records = simulate(line, zones=(WeakZone("H2", 60, 110, 15),), crew=Crew(surface_wave=15))
    horizons = [
        {"name": bed.name, "time_ms": 1000 * time_s}
        for bed, time_s in zip(beds, line.horizon_times_s, strict=True)
    ]
    settings = {"velocity_range": [1800, 3000], "horizons": horizons}

    found, parameters = assessed(place(records, fit_axis(records)), settings)

    assert parameters.other_ratio
    at_m, velocity_m_s = found.layers.positions_m, found.layers.interval_m_s
    inside, outside = np.abs(at_m - 85) < 15, np.abs(at_m - 85) > 35
    ratios = np.nanmean(velocity_m_s[:, inside], axis=1) / np.nanmean(
        velocity_m_s[:, outside], axis=1
    )
    assert ratios == pytest.approx([1, 0.85, 1], abs=0.03)
