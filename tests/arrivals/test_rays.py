import numpy as np
import pytest

from minemon.arrivals.rays import Grid, trace
from tests.arrivals.made import PILLAR


def line(height_m=lambda x_m: 0 * x_m):
    x_m = np.arange(0, 101, 2.0)
    return x_m - 1j * height_m(x_m)


def test_rays_through_uniform_rock_are_straight():
    sources, receivers = (ends[:, 0] + 1j * ends[:, 1] for ends in PILLAR)
    grid = Grid.between(np.concatenate([sources, receivers]))
    rays = trace(grid, np.full(grid.nodes.size, -np.log(4000)), sources, receivers)
    np.testing.assert_allclose(rays.times_s, np.abs(receivers - sources) / 4000, rtol=1e-4)


def test_diving_rays_have_the_times_of_a_linear_gradient():
    receivers = line()[1:]
    grid = Grid.below(sources := 0 * receivers, receivers)
    rays = trace(grid, -np.log(500 + 40 * grid.nodes.imag), sources, receivers)
    exact_s = 2 / 40 * np.arcsinh(40 * receivers.real / (2 * 500))
    np.testing.assert_allclose(rays.times_s, exact_s, rtol=0.003)


def test_a_ray_goes_under_a_valley_and_not_through_the_air():
    stations = line(lambda x_m: 0.6 * np.abs(x_m - 50))
    grid = Grid.below(np.full(stations.size, stations[0]), stations)
    rays = trace(grid, np.full(grid.nodes.size, -np.log(1000)), stations[:1], stations[-1:])
    assert rays.times_s[0] == pytest.approx(2 * np.hypot(50, 30) / 1000, rel=0.01)


def test_the_sensitivity_predicts_a_small_change():
    receivers = line()[5:]
    grid = Grid.below(sources := 0 * receivers, receivers)
    model = -np.log(500 + 40 * grid.nodes.imag)
    body = 0.02 * np.exp(-((np.abs(grid.nodes - (40 + 15j)) / 15) ** 2))
    before, after = (trace(grid, each, sources, receivers) for each in (model, model + body))
    delays_s = after.times_s - before.times_s
    np.testing.assert_allclose(before.sensitivity(grid) @ body, delays_s, atol=0.1 * delays_s.max())
