import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import minemon
from tests.arrivals import made
from tests.arrivals.made import GRID_M, HOLES, SPEED_M_S
from tests.terminal import run

BODY_M = (6, 8, -22)


@pytest.fixture(scope="module")
def surveys(tmp_path_factory):
    folder, weak = tmp_path_factory.mktemp("holes"), made.disc(BODY_M, 5, -10)
    return made.write_survey(folder / "1.sgy", HOLES), made.write_survey(
        folder / "2.sgy", HOLES, weak, seed=1
    )


def test_picks_go_to_a_file_and_make_a_tomogram(surveys, tmp_path):
    run("pick", surveys[0], "--out", tmp_path / "picks.sgt")
    picks = minemon.pick_arrivals(tmp_path / "picks.sgt")
    assert picks.time_ms.min() == pytest.approx(1000 * 20 / SPEED_M_S, abs=0.2)
    assert picks.receiver_z_m.min() == -449
    cells = minemon.make_tomogram(tmp_path / "picks.sgt")
    assert cells.velocity_m_s.median() == pytest.approx(SPEED_M_S, rel=0.02)
    assert cells.attrs["picks"] == len(picks) == len(HOLES[0])


def test_tomo_gives_the_place_of_a_drop_and_draws_it(surveys, tmp_path):
    out, plot = tmp_path / "cells.csv", tmp_path / "plot.html"
    done = run("tomo", surveys[1], "--baseline", surveys[0], "--out", out, "--plot", plot, "--json")
    (zone,), cells = json.loads(done.stdout)["zones"], pd.read_csv(out)
    assert np.linalg.norm([zone["x_m"], zone["y_m"], zone["z_m"]] - GRID_M - BODY_M) < 2
    assert cells.change_pct.min() == pytest.approx(-10, rel=0.25)
    assert cells.velocity_m_s.min() == pytest.approx(0.9 * SPEED_M_S, rel=0.04)
    assert (cells.change_pct.isna() == (cells.quality == "not measured")).all()
    assert "Slower by" in done.stderr
    assert "Fitting the change" in done.stderr
    assert "Change of velocity" in plot.read_text(encoding="utf-8")


def test_rock_that_a_repeat_no_longer_reaches_is_not_called_sound(surveys, tmp_path):
    picks = minemon.pick_arrivals(surveys[0])
    picks.query("source_z_m > -430 and receiver_z_m > -430").to_csv(tmp_path / "top.csv")
    cells = minemon.make_tomogram(tmp_path / "top.csv", baseline=surveys[0])
    assert set(cells.query("z_m < -434").quality) == {"not measured"}
    assert "The change is not measured in" in cells.attrs["notes"][-1]


def test_the_input_is_never_overwritten(tmp_path):
    (picks := tmp_path / "picks.csv").write_text("kept")
    assert "overwritten" in run("tomo", picks, "--out", picks, status=2).stderr
    assert picks.read_text() == "kept"


def test_koenigsee_is_fitted_as_well_as_by_pygimli_and_loads_little(shared):
    file = shared("first-breaks/koenigsee/koenigsee.sgt")
    command = [sys.executable, "-X", "importtime", "-m", "minemon", "tomo", file]
    done = subprocess.run(
        [*command, "--error-ms", "0.5", "--json"], capture_output=True, text=True, check=True
    )
    summary = json.loads(done.stdout)
    assert summary["picks"] == 714
    assert summary["rms_ms"] <= 0.558
    assert not {"pandas", "numba", "plotly", "sqlalchemy"} & set(done.stderr.split())
