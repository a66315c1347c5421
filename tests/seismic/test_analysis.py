"""The whole analysis, on reflections whose times are written down in closed form."""

from dataclasses import replace

import numpy as np
import pytest

from minemon.errors import DataError
from minemon.model.parameters import Hints, Horizon
from minemon.seismic.filters import condition, fan_filtered
from minemon.seismic.nmo import stack
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.seismic.velocity_field import constant_law, velocity_field
from tests.seismic.synthetic import (
    DT_S,
    HINTS,
    INTERVALS_M_S,
    TIMES_S,
    analysed,
    hyperbolas,
    middle,
    placed,
    ricker,
    scaled,
    shoot,
    straight,
)

NOISE_WAVES = [(straight(2500), 10), (straight(1300), 5), (straight(340), 3)]
RECORDS = {
    "plain": {},
    "under direct, slow and air waves": {"events": hyperbolas() + NOISE_WAVES},
    "with a careless trigger": {"jitter_s": 0.0003},
    "with triggers a period out": {"events": hyperbolas() + NOISE_WAVES[:1], "jitter_s": 0.0015},
    "split spread": {"offsets_m": range(-60, 62, 4)},
    "on a crooked line": {"sideways_m": lambda x: 0.4 * x + 2 * np.sin(x / 15)},
}


@pytest.mark.parametrize("how", RECORDS)
def test_falling_interval_velocities_are_recovered(how):
    layers = analysed(shoot(**RECORDS[how])).layers
    assert middle(layers.time_s) == pytest.approx(TIMES_S, abs=0.0004)
    assert middle(layers.interval_m_s) == pytest.approx(INTERVALS_M_S, rel=0.02)
    assert (middle(layers.velocity_min_m_s) < middle(layers.velocity_m_s)).all()
    assert (middle(layers.velocity_max_m_s) > middle(layers.velocity_m_s)).all()


def test_rising_velocities_are_recovered_at_the_surface():
    rising_m_s = np.array([2100.0, 2500, 2900])
    records = shoot(hyperbolas(intervals_m_s=rising_m_s))
    layers = analysed(records, replace(HINTS, geometry="surface")).layers
    assert middle(layers.interval_m_s) == pytest.approx(rising_m_s, rel=0.02)


@pytest.mark.parametrize(("length", "time"), [(1, 1), (0.005, 0.01), (30, 25)])
def test_with_no_settings_horizons_are_found_at_any_scale(length, time):
    layers = analysed(scaled(shoot(), length, time), Hints()).layers
    assert middle(layers.time_s) == pytest.approx(time * TIMES_S, rel=0.03)
    assert middle(layers.interval_m_s) == pytest.approx(INTERVALS_M_S * length / time, rel=0.02)


def test_a_single_midpoint_gather_is_enough():
    gather = shoot(shots_m=[0])
    half_m = gather.receiver_xy_m / 2
    gather = replace(gather, source_xy_m=-half_m, receiver_xy_m=half_m, shot=gather.channel)
    layers = analysed(gather, replace(HINTS, horizons=None)).layers
    assert layers.interval_m_s.ravel() == pytest.approx(INTERVALS_M_S, rel=0.02)


def test_a_horizon_that_does_not_reflect_has_no_pick_and_only_the_laws_velocity():
    layers = analysed(shoot(hyperbolas()[:2])).layers
    assert np.isnan(layers.velocity_m_s[2]).all()
    assert not layers.resolved[2].any()


@pytest.mark.parametrize(
    ("records", "hints", "words"),
    [
        ({"events": []}, replace(HINTS, horizons=None), "no reflection"),
        ({"offsets_m": [10, 20]}, HINTS, "different offsets"),
        ({}, replace(HINTS, horizons=(Horizon("H9", 0.5),)), "outside the records"),
    ],
)
def test_records_that_can_give_no_velocity_are_refused(records, hints, words):
    with pytest.raises(DataError, match=words):
        analysed(shoot(**records), hints)


def test_the_fan_stops_a_slow_wave_and_passes_a_reflection():
    offsets_m = np.arange(0.5, 60, 0.5)

    def kept(arrivals_s):
        gather = ricker(arrivals_s).astype(np.float32)
        return np.sum(fan_filtered(gather, offsets_m, 0.5, DT_S, 1900) ** 2) / np.sum(gather**2)

    assert kept(0.005 + offsets_m / 1000) < 0.05
    assert kept(np.hypot(0.03, offsets_m / 2400)) > 0.9


def test_of_the_papers_four_stacks_only_the_regularised_is_both_strong_and_plausible():
    def true_m_s(midpoints_m):
        return 2400 + 250 * np.sin(midpoints_m / 50)

    events = [lambda m, x, t=t: np.hypot(t, x / true_m_s(m)) for t in TIMES_S]
    survey = placed(shoot(events, shots_m=range(0, 280, 4), noise=0.7))
    parameters = estimate_parameters(survey, HINTS)
    data = condition(survey, parameters)
    field = velocity_field(data, parameters)
    truth = true_m_s(field.positions_m)[:, None] + 0 * data.times_s
    laws = {
        "one": np.full(truth.shape, constant_law(field.velocity_m_s, field.weights, 1).mean()),
        "two": np.where(truth > 2400, 2560.0, 2240.0),
        "raw": field.raw_m_s,
        "regularised": field.velocity_m_s,
    }
    at_horizons = np.rint(TIMES_S / data.dt_s).astype(int)
    between = slice(*at_horizons[[0, -1]])
    strength, error = {}, {}
    for name, law_m_s in laws.items():
        strength[name] = stack(data, field.positions_m, law_m_s, parameters)[0][
            :, at_horizons
        ].sum()
        error[name] = np.sqrt(np.mean((law_m_s / truth - 1)[:, between] ** 2))
    assert strength["one"] < strength["two"] < strength["regularised"]
    assert strength["raw"] == pytest.approx(strength["regularised"], rel=0.1)
    assert error["regularised"] < error["raw"] / 2


def test_a_last_station_that_falls_short_by_rounding_still_has_its_wall():
    records = shoot(
        [*hyperbolas(), (straight(2500), 5)], shots_m=range(0, 124, 4), offsets_m=range(-62, 0, 2)
    )
    short = scaled(records, 1 - 1e-5, 1)
    exact, rounded = (np.isfinite(analysed(each).layers.wall_m_s) for each in (records, short))
    assert exact.any()
    assert (exact == rounded).all()
