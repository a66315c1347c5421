"""What `inspect` says of a delivery in the inbox is what `ingest` then does."""

import json
from dataclasses import replace

import numpy as np
from typer.testing import CliRunner

import minemon
from minemon.cli.app import app
from tests.electrical.tables import walked
from tests.formats.deliveries import CASES, NO_GEOMETRY, facts, small_survey
from tests.formats.writers import put, segy_bytes
from tests.sites import exported, new_site
from tests.surveys import records

SURVEY = small_survey()
REFUSED = "It would be refused. "
SETTINGS = "[lines.drift-7]\nab_spacings_m = [6, 50]"


def predicted(path):
    done = CliRunner().invoke(app, ["inspect", str(path), "--json"])
    if isinstance(done.exception, minemon.InputError):
        return [f"{REFUSED}{done.exception}"]
    return json.loads(done.stdout)["warnings"]


def prosys(spacing_m=2, *, turned=False, seed=0):
    """Return a Wenner line over ground with an anomaly near one end."""
    ground = 100 - 50 * np.exp(-(((np.arange(40) - 8) / 3) ** 2))
    measured = (ground[::-1] if turned else ground) + np.random.default_rng(seed).normal(0, 1, 40)
    places_m = spacing_m * (np.arange(40)[:, None] + [0, 3, 1, 2])
    rows = [",".join(map(str, row)) for row in np.column_stack([places_m, measured])]
    return "\n".join(["Spa.1,Spa.2,Spa.3,Spa.4,Rho", *rows]).encode()


def test_inspect_gives_the_refusals_and_warnings_of_ingest(tmp_path, ingest):
    site = new_site(tmp_path, SETTINGS)
    put(site.inbox / "drift-7/2025-01-01.csv", prosys())
    ingest(site)
    deliveries = {
        "drift-7/2025-02-01.sgy": segy_bytes(SURVEY, fields=NO_GEOMETRY),
        "drift-7/2025-02-02.csv": prosys(),
        "drift-7/2025-02-03.csv": prosys(spacing_m=1),
        "drift-7/2099-01-01.csv": walked().to_csv().encode(),
        "drift-7/2025-02-04.csv": "ПК,ЕП\n1,2\n2,3\n".encode(),
        "drift-7/hole.las": (CASES / "short_rows.las").read_bytes(),
        "drift-7/tops.csv": b"well,horizon,position_m,depth_m\nA,H1,5,\n",
        "drfit-7/2025-02-05.csv": prosys(seed=1),
    }
    said = {
        name: predicted(put(site.inbox / name, content)) for name, content in deliveries.items()
    }
    result = ingest(site)
    told = [
        *(text.split(": ", 2)[2] for text in result.refused),
        *(note.split(": ", 1)[1] for note in result.notes),
    ]
    refused = [each[0] for each in said.values() if each[0].startswith(REFUSED)]
    taken = [text for each in said.values() if each[0] not in refused for text in each]
    expected = [*(text.removeprefix(REFUSED) for text in refused), *taken]
    assert all(said.values())
    assert sorted(expected) == sorted(told)
    assert len(refused) == len(result.refused) == 6


def test_inspect_predicts_that_dead_records_are_held(tmp_path):
    dead = segy_bytes(replace(SURVEY, traces=0 * SURVEY.traces))
    warning = facts(put(tmp_path / "2025-03-07.sgy", dead))["warnings"][0]
    assert warning.startswith("It would be held. 2025-03-07.sgy: every trace is dead")


def test_a_repeat_with_another_spacing_or_direction_is_remarked_on(tmp_path, ingest):
    site = new_site(tmp_path)
    repeats = {"02": prosys(seed=1), "03": prosys(spacing_m=1), "04": prosys(turned=True)}
    put(site.inbox / "drift-7", {f"2025-{month}-01.csv": c for month, c in repeats.items()})
    ingest(site)
    put(site.inbox / "drift-7/2025-01-01.csv", prosys(seed=2))
    ingest(site)
    first, same, halved, turned = exported(site, "surveys").sort_values("date").message.fillna("")
    assert "first survey" not in first + same
    assert "1 m apart, and those of the line's first survey 2 m" in halved
    assert "laid from the other end" in turned


def test_a_repeat_that_ends_before_the_last_horizon_measures_the_nearer_ones(
    tmp_path,
):
    whole = records("2025-01-15")
    short = replace(whole, traces=whole.traces[:, : round(0.04 / whole.dt_s)].copy())
    paths = [put(tmp_path / f"{k}.sgy", segy_bytes(each)) for k, each in enumerate((whole, short))]
    horizons = [{"name": "H1", "time_ms": 16}, {"name": "H3", "time_ms": 47}]
    table = minemon.measure_change(*paths, horizons=horizons, velocity_range=(1900, 2900))
    assert table.groupby("interval").change_pct.count()[["H1", "H3"]].gt(0).tolist() == [
        True,
        False,
    ]
    assert any("Horizon H3 is not measured" in note for note in table.attrs["notes"])
