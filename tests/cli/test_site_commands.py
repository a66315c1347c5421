import io
import json
import shutil
import subprocess
import sys
from importlib.metadata import version

import pandas as pd
import pytest

from minemon.pipeline.lock import writer_lock
from minemon.site import Site
from tests.sites import add_settings, exported, minemon, new_site
from tests.surveys import LINE_SETTINGS, drop_survey
from tests.terminal import run

PROMISED_COLUMNS = {
    "surveys": "line date kind status source message",
    "picks": "line date horizon position_m time_ms velocity_m_s velocity_min_m_s velocity_max_m_s "
    "average_velocity_m_s coherence",
    "velocities": "line date interval position_m velocity_m_s sigma_m_s change_pct "
    "change_sigma_pct quality",
    "zones": "line date interval from_m to_m change_pct level",
    "alerts": "id line kind level state opened interval from_m to_m message",
    "electrical": "line date position_m rare_score anomalous distance_class",
}


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("commands") / "site")
    run("init", site.root)
    add_settings(site, LINE_SETTINGS)
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", 7)
    (site.inbox / "drift-7" / "=1+1.sgy").write_text("not a record")
    done = minemon("ingest", site.root, status=1)
    assert done.stdout == ""
    assert "Analysed drift-7, 15 Feb 2025" in done.stderr
    return site


@pytest.mark.parametrize("table", PROMISED_COLUMNS)
def test_a_table_starts_with_its_promised_columns(worked, table):
    promised = PROMISED_COLUMNS[table].split()
    assert list(exported(worked, table).columns[: len(promised)]) == promised


def test_every_form_of_a_table_holds_the_same_values(worked, tmp_path):
    as_csv = exported(worked, "velocities")
    as_json = run("export", worked.root, "velocities", "--format", "json").stdout
    run("export", worked.root, "velocities", "--line", "DRIFT-7", "--out", tmp_path / "v.xlsx")
    for frame in (
        pd.DataFrame(json.load(io.StringIO(as_json))),
        pd.read_excel(tmp_path / "v.xlsx"),
    ):
        pd.testing.assert_frame_equal(frame.where(frame.notna()), as_csv, check_dtype=False)
    assert as_csv.change_pct.isna().any()


def test_a_file_name_is_no_formula_in_a_spreadsheet(worked):
    assert exported(worked, "surveys").source.iloc[-1] == "'=1+1.sgy"


def test_status_gives_the_drop_and_fails_its_check_without_a_daemon(worked):
    state = json.loads(run("status", worked.root, "--json").stdout)
    assert [(line["name"], line["state"]) for line in state["lines"]] == [("drift-7", "warning")]
    assert "velocity_drop" in {alert["kind"] for alert in state["alerts"]}
    text = run("status", worked.root, "--check", status=1).stdout
    assert "drift-7: warning" in text
    assert "nothing watches the inbox" in text


def test_an_exclusion_made_while_the_site_is_held_takes_effect_at_the_next_pass(worked, tmp_path):
    site = Site(shutil.copytree(worked.root, tmp_path / "site"))
    with writer_lock(site, "run"):
        run("exclude", site.root, "drift-7", "2025-02-15", "--reason", "misfire", "--by", "shift")
    run("ingest", site.root)
    assert exported(site, "surveys").message[1] == "Excluded by shift: misfire"


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["export", "zone"], "zones"),
        (["export", "zones", "--line", "drift-8"], "drift-7"),
        (["export", "zones", "--out", "no/such/folder.csv"], "folder.csv"),
        (["exclude", "drift-7", "2025-03-15", "--reason", "x"], "2025-02-15"),
        (["reprocess", "--line", "drift-8"], "drift-7"),
    ],
)
def test_a_wrong_call_says_what_there_is(worked, arguments, advice):
    assert advice in run(arguments[0], worked.root, *arguments[1:], status=2).stderr


def test_a_folder_that_is_no_site_is_left_alone(tmp_path):
    assert "minemon init" in run("ingest", tmp_path, status=2).stderr
    assert not list(tmp_path.iterdir())


def test_the_version_shown_is_that_of_the_installed_package():
    assert minemon("--version").stdout == f"minemon {version('minemon')}\n"


@pytest.mark.parametrize("arguments", [["--help"], ["status", "."]])
def test_help_and_status_load_no_heavy_library(tmp_path, arguments):
    new_site(tmp_path)
    command = [sys.executable, "-X", "importtime", "-m", "minemon", *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"numba", "scipy", "streamlit", "pandas"}
