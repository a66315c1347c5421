from dataclasses import replace

import numpy as np
import pytest

from benchmarks import first_arrivals
from minemon.arrivals.picking import pick
from minemon.errors import DataError
from tests.arrivals import made
from tests.arrivals.made import HZ, PANEL, SPEED_M_S, every_pair, path

LINE = every_pair(
    np.array([(-1.0, 0, 0), (21, 0, 0), (49, 0, 0)]), path([(0, 0), (48, 0)], 2) - (1, 0, 0)
)


def two_layers_s(offsets_m):
    """Return the times of the direct wave in 1500 m/s, or of the head wave along 4000 m/s."""
    return np.minimum(offsets_m / 1500, 0.003 + offsets_m / 4000)


def line_records(**more):
    return made.records(LINE, two_layers_s(np.abs(LINE[0] - LINE[1])[:, 0]), **more)


@pytest.mark.parametrize("noise", [0.005, 0.08])
def test_picks_lie_at_the_onsets_within_their_errors(noise):
    picks = pick(made.records(PANEL, made.straight_times_s(PANEL), noise=noise, shear=3)).picks
    errors_s = picks.time_s - picks.offsets_m / SPEED_M_S
    assert len(picks) > 0.95 * len(PANEL[0])
    assert np.median(np.abs(errors_s)) < 0.08 / HZ
    assert np.mean(np.abs(errors_s) < 2 * picks.sigma_s) > 0.9
    assert np.median(picks.sigma_s) < 0.15 / HZ


def test_a_head_wave_is_picked_before_stronger_waves_whatever_the_wiring():
    records = line_records(shear=8)
    records.traces[records.channel == 7] *= -1
    picks = pick(records).picks
    assert len(picks) == len(LINE[0])
    errors_s = np.abs(picks.time_s - two_layers_s(picks.offsets_m))
    assert errors_s[picks.offsets_m > 8].max() < 0.2 / HZ  # nearer, the waves overlap
    assert np.mean(errors_s < 2 * picks.sigma_s) > 0.9


def test_a_pre_trigger_is_not_counted_and_a_dead_channel_gets_no_pick():
    records = line_records()
    before = np.random.default_rng(1).normal(0, 0.02, (len(records.traces), 100))
    traces = np.hstack([before, records.traces], dtype=np.float32)
    picks = pick(replace(records, traces=traces, delay_s=-0.01, live=records.channel != 5)).picks
    assert len(picks) == len(LINE[0]) - 3
    assert np.median(np.abs(picks.time_s - two_layers_s(picks.offsets_m))) < 0.08 / HZ


def test_s_is_picked_where_there_is_one():
    ends = [each * 0.7 for each in PANEL]
    picks = pick(made.records(ends, made.straight_times_s(ends), shear=1.5), "S").picks
    assert len(picks) > 0.8 * len(ends[0])
    assert np.median(picks.offsets_m / picks.time_s) == pytest.approx(SPEED_M_S / 1.8, rel=0.01)


@pytest.mark.parametrize(("wave", "delay_s"), [("S", 0), ("P", 1)], ids=["no S", "only noise"])
def test_a_wave_that_is_not_there_is_not_picked(wave, delay_s):
    with pytest.raises(DataError, match=f"no arrival of {wave}"):
        pick(made.records(PANEL, made.straight_times_s(PANEL) + delay_s), wave)


def test_a_real_line_is_picked_as_its_authors_picked_it(shared):
    folder = shared("first-breaks/refrapy")
    assert first_arrivals.picks(folder / "2013-02-02", folder / "authors-picks.sgt")
