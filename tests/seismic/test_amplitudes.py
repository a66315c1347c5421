"""Reflection amplitudes behind a free wall, against the wave equation."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.simulators import elastic_solver
from benchmarks.simulators.elastic_earth import CARNALLITE, SALT, Mine, earth
from minemon.seismic.traveltimes import reflection_amplitudes

DEPTH_M = 60.0


def test_an_s_reflection_stacks_only_once_its_turn_of_phase_is_undone():
    offsets_m = np.arange(24.0, 110.0, 2.0)
    mine = Mine(
        horizons_m=(DEPTH_M,), rocks=(SALT, CARNALLITE), bedding=0, skin_pct=0, floor=0,
        crosscuts_m=(), shots=1, samples=500, offsets_m=tuple(offsets_m.tolist()),
    )  # fmt: skip
    without = replace(mine, rocks=(SALT, SALT))
    record = (elastic_solver.wavefield(mine, []) - elastic_solver.wavefield(without, []))[0]
    x_m, _, (horizon_m,), _ = earth(mine, [])
    paths_m = np.hypot(offsets_m, 2 * np.interp(offsets_m / 2, x_m, horizon_m))
    periods = (np.arange(mine.samples) * mine.dt_s - paths_m[:, None] / SALT.vs) * mine.frequency_hz
    seen = (record * np.exp(-(periods**2) - 2j * np.pi * periods)).sum(axis=1)

    slowness = offsets_m / paths_m / SALT.vs
    expected = reflection_amplitudes(("S", "S"), slowness, SALT.vp, SALT.vp, SALT.vp / SALT.vs)

    turned = seen / abs(seen)
    assert abs(turned.mean()) < 0.6
    assert abs(np.mean(turned * abs(expected) / expected)) > np.cos(2 * np.pi / 10)
    assert np.corrcoef(abs(seen), abs(expected))[0, 1] > 0.9


@pytest.mark.parametrize("waves", [("P", "S"), ("S", "S")])
def test_a_blow_into_the_rock_sends_no_s_wave_straight_ahead(waves):
    assert reflection_amplitudes(waves, np.zeros(1), SALT.vp, SALT.vp, 1.8) == 0
