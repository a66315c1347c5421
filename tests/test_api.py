import subprocess
import sys
from dataclasses import replace

import pytest

import minemon
from minemon.formats.segy_writer import write_records
from tests.surveys import records, write_survey

SETTINGS = {
    "velocity_range": (1900, 2900),
    "horizons": [{"name": "H1", "time_ms": 16}, {"name": "H2", "time_ms": 31}],
}


@pytest.fixture
def baseline(tmp_path):
    return write_survey(tmp_path, "2025-01-15")


def test_importing_the_package_loads_no_science():
    script = "import sys, minemon; print({'numpy', 'numba', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


@pytest.mark.parametrize("name", sorted(set(minemon.__all__) - {"__version__"}))
def test_every_offered_name_exists_and_explains_itself(name):
    assert getattr(minemon, name).__doc__


def test_a_survey_gives_the_velocity_of_its_first_layer(baseline):
    picks = minemon.analyse_survey(baseline, **SETTINGS).query("horizon == 'H1'")
    assert picks.velocity_m_s.median() == pytest.approx(2450, rel=0.01)


def test_two_files_give_the_drop_between_them(baseline, tmp_path):
    cells = minemon.measure_change(baseline, write_survey(tmp_path, "2025-02-15", 5), **SETTINGS)
    core = cells.query("interval == 'H2' and 72 <= position_m <= 88")
    assert core.change_pct.mean() == pytest.approx(-5, rel=0.2)


def test_a_repeat_to_the_wrong_scale_is_an_error_that_names_it(baseline, tmp_path):
    right = records("2025-02-15")
    write_records(tmp_path / "slow.sgy", replace(right, dt_s=2 * right.dt_s), "")
    with pytest.raises(minemon.InputError, match=r"slow\.sgy"):
        minemon.measure_change(baseline, tmp_path / "slow.sgy", **SETTINGS)


def test_a_keyword_overrides_the_file_and_a_mistyped_one_is_named(baseline):
    assert minemon.read_records(baseline, sample_interval_ms=0.26).dt_s == pytest.approx(0.00026)
    with pytest.raises(minemon.SettingsError, match="sample_interval_ms"):
        minemon.read_records(baseline, sample_interval=0.25)
