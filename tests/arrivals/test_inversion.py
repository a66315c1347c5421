import numpy as np
import pytest

from minemon.arrivals.inversion import Term, invert, smooth_basis, static_design

FIXED, FREE = (1.0, 1.0), (1e-3, 1e3)


def test_a_mean_has_the_error_of_the_textbook():
    terms = {"mean": Term(np.ones((100, 1)), (1e3, 1e3))}
    fit = invert(terms, np.resize([4.0, 6.0], 100), np.full(100, 2.0), FIXED, rounds=1)
    assert fit.values[0] == pytest.approx(5, rel=1e-4)
    assert fit.field_sigma({"mean": np.ones((1, 1))})[0] == pytest.approx(2 / 10, rel=1e-4)


def test_outliers_do_not_move_a_slope():
    x, rng = np.linspace(0, 1, 200), np.random.default_rng(0)
    data = 3 * x + rng.normal(0, 0.05, x.size) + 5 * (np.arange(x.size) % 10 == 0)
    fit = invert({"slope": Term(x[:, None], (10, 10))}, data, np.ones(x.size), FREE, rounds=8)
    assert fit.values[0] == pytest.approx(3, abs=0.03)
    assert fit.weights[::10].max() < 0.02


def test_the_size_of_statics_and_of_the_noise_are_learned():
    groups, rng = np.repeat(np.arange(100), 10), np.random.default_rng(0)
    data = rng.normal(0, 4, 100)[groups] + 0.5 * rng.standard_t(4, groups.size)
    terms = {"statics": Term(static_design(groups), FREE)}
    fit = invert(terms, data, np.ones(groups.size), FREE, rounds=8)
    assert (fit.sizes["statics"], fit.noise) == pytest.approx((4, 0.5), rel=0.15)


def test_a_smooth_basis_has_the_gaussian_covariance():
    rows, columns = np.arange(8) / 2, np.arange(12) / 3
    basis, places = smooth_basis(rows, columns), np.add.outer(1j * rows, columns).ravel()
    exact = np.exp(-0.5 * np.abs(np.subtract.outer(places, places)) ** 2)
    np.testing.assert_allclose(basis @ basis.T, exact, atol=0.02)
