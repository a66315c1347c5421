import io
import json

import numpy as np
import pandas as pd
import pytest
import segyio
from typer.testing import CliRunner

from benchmarks.folded_rock import folded_rock
from minemon.cli.app import app
from minemon.errors import InputError, SettingsError
from tests import terminal
from tests.boreholes.made import las_text, saved, write_rock

HEADER = "well,horizon,x_m,y_m,depth_m,time_ms\n"
TOPS = HEADER + "".join(
    f"W{k},H,{100 * k},{70 * (k % 3)},{1200 + 12 * k + k % 2},{1000 + 10 * k}\n" for k in range(6)
)


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def traces_of(path):
    with segyio.open(path, ignore_geometry=True) as file:
        return file.trace.raw[:]


def test_depth_prints_each_models_errors_as_json(tmp_path):
    scores = json.loads(terminal.run("depth", saved(tmp_path, "t.csv", TOPS), "--json").stdout)["H"]
    assert len(scores) == 5
    assert scores["average_velocity"]["sigma_m"] == pytest.approx(
        np.std([0, 1] * 3, ddof=1), rel=0.02
    )
    assert scores["blend"]["leave_one_out_m"] > scores["blend"]["sigma_m"]


def test_depth_from_one_borehole_prints_null_errors_and_says_why(tmp_path):
    done = run("depth", saved(tmp_path, "t.csv", HEADER + "A,H,0,0,1200,1000\n"), "--json")
    assert json.loads(done.stdout)["H"]["blend"]["sigma_m"] is None
    assert "one borehole cannot show an error" in done.stderr
    assert "unknown" in run("depth", "t.csv", "--plot", "p.html").stdout


def test_depth_converts_a_table_of_times_and_maps_the_disagreement(tmp_path):
    saved(tmp_path, "t.csv", TOPS)
    saved(
        tmp_path, "m.csv", "horizon,x_m,y_m,time_ms\nH,100,70,1010\nH,5000,0,1025\nH,1,1,\nX,0,0,5"
    )
    done = run("depth", "t.csv", "--times", "m.csv", "--plot", "p.html")
    table = pd.read_csv(io.StringIO(done.stdout))
    assert list(table.depth_m) == pytest.approx([1213, 1230.5, np.nan], abs=0.01, nan_ok=True)
    assert table.sigma_m[0] == 0
    assert table.sigma_m[1] > 0.5
    assert "no depths for X" in done.stderr
    assert "models disagree" in (tmp_path / "p.html").read_text(encoding="utf-8")


def test_depth_refuses_a_missing_file_and_will_not_overwrite_its_input(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        run("depth", "t.csv")
    with pytest.raises(SettingsError, match="overwritten"):
        run("depth", saved(tmp_path, "t.csv", TOPS), "--out", "t.csv")


@pytest.mark.parametrize("shape", [(40, 1, 80), (8, 8, 80)], ids=["line", "cube"])
def test_krige_writes_segy_with_the_inputs_geometry(tmp_path, shape):
    rock = folded_rock(shape, boreholes=6)
    write_rock(tmp_path, rock)
    files = ["--boreholes", "logs.csv", "--horizons", "horizons.csv", "--out", "model.sgy"]
    done = run("krige", "attribute.sgy", *files, "--plot", "p.html", "--json")
    values = traces_of("model.sgy")
    assert np.isfinite(values).all()
    assert values[rock.drilled] == pytest.approx(rock.truth[rock.drilled], abs=1e-5)
    assert rock.error(values) < 0.4 * rock.truth.std()
    with segyio.open("attribute.sgy") as given, segyio.open("model.sgy") as written:
        assert [dict(h) for h in written.header] == [dict(h) for h in given.header]
    summary = json.loads(done.stdout)
    assert (summary["algorithm"], len(summary["boreholes"])) == ("universal", 6)
    assert "universal algorithm" in (tmp_path / "p.html").read_text(encoding="utf-8")


def test_krige_takes_las_files_and_marks_what_they_do_not_reach(tmp_path):
    rock = folded_rock((20, 1, 40), boreholes=2)
    write_rock(tmp_path, rock)
    for name, log in zip("ab", rock.logs, strict=True):
        place = f"X.M {log.place.x_m} :\nY.M 0 :"
        saved(tmp_path, f"{name}.las", las_text(name, log.z[:30], log.values[:30], place, "MS"))
    logs = ["--boreholes", "a.las", "--boreholes", "b.las"]
    done = terminal.run("krige", "attribute.sgy", *logs, "--out", "m.sgy", "--null", -999.25)
    values = traces_of("m.sgy")
    assert values[rock.drilled, :30] == pytest.approx(rock.truth[rock.drilled, :30], abs=1e-5)
    assert (values[:, 30:] == -999.25).all()
    assert "No log reaches 25 %" in done.stderr
    assert "Leave-one-borehole-out error" in done.stdout


def test_krige_writes_nothing_when_the_boreholes_lie_elsewhere(tmp_path):
    write_rock(tmp_path, folded_rock((20, 1, 40), boreholes=2))
    saved(tmp_path, "far.csv", "well,x_m,y_m,z,value\nA,435000,6478000,10,1\n")
    with pytest.raises(InputError, match=r"A is left out: it is .* m from the nearest trace"):
        run("krige", "attribute.sgy", "--boreholes", "far.csv", "--out", "m.sgy")
    assert not (tmp_path / "m.sgy").exists()
