from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize_scalar
from scipy.signal import resample

from minemon.demo.simulator import Crew, Layer, Line, LostStretch, WeakZone, simulate
from minemon.model.survey import Axis

LINE = Line((Layer("H1", 20, 2000), Layer("H2", 30, 3000)), shots_m=(80,))
SILENT = Crew(noise=0)


def trace_at(records, receiver_m):
    return records.traces[records.receiver_xy_m[:, 0] == receiver_m][0]


def peak_s(records, receiver_m, near_s):
    trace = trace_at(records, receiver_m)
    fine, times_s = resample(trace, 200 * len(trace), records.dt_s * np.arange(len(trace)))
    return times_s[np.argmax(fine * (np.abs(times_s - near_s) < 0.003))]


def test_a_reflection_takes_the_path_of_least_time():
    fermat = minimize_scalar(lambda x: 2 * (np.hypot(x, 20) / 2000 + np.hypot(20 - x, 30) / 3000))
    records = simulate(LINE, crew=SILENT)
    assert peak_s(records, 120, fermat.fun) == pytest.approx(fermat.fun, abs=2e-6)


def test_a_zone_delays_only_the_part_of_a_ray_inside_it():
    records = simulate(LINE, zones=(WeakZone("H1", 70, 100, drop_pct=10),), crew=SILENT)
    leg_m = np.hypot(20, 20)
    assert peak_s(records, 80, 0.022) == pytest.approx(40 / 1800, abs=2e-6)
    assert peak_s(records, 120, 0.03) == pytest.approx(leg_m / 1800 + leg_m / 2000, abs=2e-6)


def test_a_lost_stretch_silences_its_horizon_and_those_beyond():
    records = simulate(LINE, lost=(LostStretch("H1", 90, 110),), crew=SILENT)
    assert not trace_at(records, 120).any()
    assert trace_at(records, 40).max() > 0.9


def test_channels_are_dead_or_reversed_as_asked():
    clean = simulate(LINE, crew=SILENT)
    faulty = simulate(LINE, crew=replace(SILENT, dead_channels=(41,), reversed_channels=(42,)))
    assert faulty.channel[~faulty.live].tolist() == [41]
    assert not trace_at(faulty, 80).any()
    assert np.array_equal(trace_at(faulty, 82), -trace_at(clean, 82))


def test_the_seed_alone_decides_the_noise():
    first, again, other = (simulate(LINE, seed=seed).traces for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert np.std(first - other) == pytest.approx(Crew().noise * np.sqrt(2), rel=0.05)


def test_plan_coordinates_follow_the_axis():
    records = simulate(replace(LINE, axis=Axis(1000, 2000, 0.6, 0.8)))
    assert records.source_xy_m[0] == pytest.approx([1048, 2064])
