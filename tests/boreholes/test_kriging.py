from dataclasses import replace

import numpy as np
import pytest

from benchmarks.folded_rock import folded_rock
from benchmarks.point_kriging import krige_point_by_point
from minemon.boreholes import kriging
from minemon.boreholes.depth import rms
from minemon.boreholes.kriging import double_krige, factorise
from minemon.errors import DataError
from minemon.model.wells import Surface

TARGETS = np.arange(5, 144, 14)


@pytest.fixture(scope="module")
def rock():
    return folded_rock((12, 12, 80), boreholes=8)


@pytest.fixture(scope="module")
def kriged(rock):
    return double_krige(rock.attribute, rock.logs, rock.surfaces)


def plain(rock, result, horizons):
    logs = rock.truth[rock.drilled]
    return krige_point_by_point(
        rock.attribute, rock.drilled, logs, horizons, result.window, TARGETS
    )


def test_the_boreholes_are_honoured(rock, kriged):
    assert kriged.values[rock.drilled] == pytest.approx(rock.truth[rock.drilled], abs=1e-8)


def test_the_weights_sum_to_one_so_that_a_constant_stays_constant(rock):
    logs = [replace(log, values=np.full(log.z.size, 7.0)) for log in rock.logs]
    values = double_krige(rock.attribute, logs, rock.surfaces).values
    assert values[np.isfinite(values)] == pytest.approx(7, abs=1e-9)


def test_horizons_more_than_halve_the_blind_error(rock, kriged):
    flat = double_krige(rock.attribute, rock.logs)
    assert (flat.algorithm, kriged.algorithm) == ("flat", "universal")
    assert rock.error(kriged.values) < 0.5 * rock.error(flat.values)
    assert kriged.leave_one_out < flat.leave_one_out


def test_the_leave_one_out_log_is_that_of_a_run_without_the_borehole(rock, kriged):
    without = double_krige(rock.attribute, rock.logs[1:], rock.surfaces)
    assert kriged.boreholes[0].blind == pytest.approx(without.values[rock.drilled[0]], nan_ok=True)
    assert kriged.leave_one_out == pytest.approx(rock.error(kriged.values), rel=0.5)


@pytest.mark.parametrize("count", range(4))
def test_each_algorithm_equals_the_point_by_point_one_where_samples_lie_on_levels(rock, count):
    swing = np.arange(144) % 3
    thicknesses = [20 + 4 * swing, 20 * 2 ** (swing % 2), 40 / 2**swing]
    horizons = np.cumsum(thicknesses, axis=0)[:count]
    surfaces = [Surface(str(k), rock.attribute.xy_m, z) for k, z in enumerate(horizons)]
    result = double_krige(rock.attribute, rock.logs, surfaces)
    assert result.algorithm == ("flat", "conformable", "proportional", "universal")[count]
    assert result.values[TARGETS] == pytest.approx(
        plain(rock, result, horizons), abs=1e-5, nan_ok=True
    )


def test_between_levels_it_differs_from_point_by_point_by_a_sliver_of_its_error(rock, kriged):
    reference = plain(rock, kriged, rock.horizons)
    assert np.array_equal(np.isnan(kriged.values[TARGETS]), np.isnan(reference))
    assert rms(kriged.values[TARGETS] - reference) < 0.01 * rock.truth.std()


def test_a_level_is_factorised_once_however_many_traces_there_are(rock, monkeypatch):
    calls = []
    monkeypatch.setattr(kriging, "factorise", lambda *given: calls.append(1) or factorise(*given))
    double_krige(rock.attribute, rock.logs[:3])
    assert len(calls) == (1 + 3) * rock.attribute.z.size  # the model, and three blind tests


def test_a_well_conditioned_level_gets_the_papers_weights_untouched():
    windows = np.random.default_rng(0).normal(size=(3, 200))
    system = factorise(windows, np.eye(3), 1.0)
    mix = np.array([[0.2, 0.5, 0.3]])
    assert system.weights(mix @ windows, np.array([[0.9, 0.1, 0.1]])) == pytest.approx(mix)


def test_the_attributes_unit_and_mean_do_not_matter(rock, kriged):
    attribute = replace(rock.attribute, values=1e-9 * (rock.attribute.values.astype(float) + 500))
    values = double_krige(attribute, rock.logs, rock.surfaces).values
    assert values == pytest.approx(kriged.values, abs=1e-4, nan_ok=True)


def test_the_window_is_one_period_of_the_attribute(rock):
    values = np.sin(2 * np.pi * rock.attribute.z / 32 + np.arange(144)[:, None])
    assert double_krige(replace(rock.attribute, values=values), rock.logs[:1]).window == 32


def test_a_named_algorithm_takes_the_horizons_that_it_needs(rock):
    result = double_krige(
        rock.attribute, rock.logs[:1], rock.surfaces[::-1], algorithm="proportional"
    )
    assert result.horizons == pytest.approx(rock.horizons[[0, 2]])
    with pytest.raises(DataError, match="needs 2 horizon"):
        double_krige(rock.attribute, rock.logs, rock.surfaces[:1], algorithm="proportional")
