import zipfile
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest
from sqlalchemy import select
from threadpoolctl import threadpool_limits

from minemon.intake.exchange import ArchivedSurvey, Reference
from minemon.model.delivery import Delivery
from minemon.processing.measuring import measure_baseline, measure_repeat
from minemon.processing.recordings import read_archived
from minemon.seismic.preprocessing.placement import place
from minemon.settings.line import LineSettings
from minemon.store import array_files
from minemon.store.database import open_store
from minemon.store.decisions import decide
from minemon.store.rows import axis_of, parameters_of
from minemon.store.tables.surveys import SurveyRow, Verdict
from minemon.timelapse.comparison import prepare
from tests.sites import exported, new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS, drop_survey, write_survey


def archived(folder, date, drop_pct):
    path = write_survey(folder, date, drop_pct)
    delivery = Delivery(path.name, {path.name: path})
    return ArchivedSurvey(datetime.fromisoformat(date), (delivery,), released=False)


def test_a_worker_does_not_measure_against_a_reference_from_before_its_rebuild(tmp_path):
    first, later = archived(tmp_path, "2025-01-15", 0), archived(tmp_path, "2025-02-15", 8)
    for times_ms in ((16, 31, 47), (16, 31)):
        horizons = [{"name": f"H{k}", "time_ms": ms} for k, ms in enumerate(times_ms, 1)]
        settings = LineSettings(velocity_range=(1900, 2900), horizons=horizons)
        baseline = measure_baseline(first, None, settings)
        layers = baseline.arrays.analysis.layers
        reference = Reference("one fingerprint", first, layers, baseline.adds_m)
        change = measure_repeat(later, [reference], baseline.frame, settings).velocities.change
        middle = abs(layers.positions_m - 80).argmin()
        assert len(change.change_pct) == len(layers.intervals)
        assert change.change_pct[1, middle] == pytest.approx(-8, abs=2)


@pytest.fixture(scope="module")
def stored(tmp_path_factory, ingest):
    """A baseline as another process finds it: survey, layers, parameters and decomposition."""
    site = new_site(tmp_path_factory.mktemp("stored") / "site", LINE_SETTINGS)
    drop_survey(site, "2025-01-15")
    ingest(site)
    (path,) = site.archive.rglob("*.sgy")
    with open_store(site) as store, store.reading() as session:
        row = session.scalars(select(SurveyRow)).one()
        files = ArchivedSurvey(row.date, (Delivery(path.name, {path.name: path}),), False)
        survey = place(read_archived(files, store.settings.line(LINE_NAME)), axis_of(row.line))
        kept = array_files.load_decomposition(site, row.arrays)
        return survey, array_files.load_layers(site, row.arrays), parameters_of(row.line), kept


def waves(*arguments):
    with threadpool_limits(1):  # as in a worker: more threads round otherwise
        return prepare(*arguments).reflections.wavefield.waves


def test_the_decomposition_kept_with_a_baseline_is_used_and_changes_nothing(stored):
    *baseline, kept = stored
    afresh = waves(*baseline)
    np.testing.assert_array_equal(waves(*baseline, kept), afresh)
    doubled = replace(kept, coefficients=2 * kept.coefficients)
    np.testing.assert_allclose(waves(*baseline, doubled), 2 * afresh, atol=1e-6 * abs(afresh).max())


@pytest.mark.parametrize("other", ["one trace", "layers", "release"])
def test_a_decomposition_of_other_input_is_ignored(stored, other, monkeypatch):
    survey, layers, parameters, kept = stored
    if other == "one trace":
        survey = replace(survey, traces=survey.traces.copy())
        survey.traces[np.flatnonzero(survey.live)[500]] *= -1
    elif other == "layers":
        layers = replace(layers, interval_m_s=1.01 * layers.interval_m_s)
    else:
        monkeypatch.setattr("minemon.seismic.preprocessing.separation.__version__", "99")
    spoilt = replace(kept, coefficients=0 * kept.coefficients)
    afresh = waves(survey, layers, parameters)
    assert afresh.any()
    np.testing.assert_array_equal(waves(survey, layers, parameters, spoilt), afresh)


@pytest.mark.parametrize("part", ["layers.time_s.npy", "decomposition.coefficients.npy"])
def test_a_flipped_bit_in_the_baselines_arrays_does_not_block_an_included_survey(
    tmp_path, ingest, part
):
    site = new_site(tmp_path / "site", LINE_SETTINGS)
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", 8)
    ingest(site)

    def decide_on_the_repeat(verdict):
        with open_store(site) as store, store.writing() as session:
            repeat = session.scalar(select(SurveyRow).order_by(SurveyRow.date.desc()))
            decide(session, repeat, verdict, "an engineer", "checked", datetime.now(UTC))
        ingest(site)

    decide_on_the_repeat(Verdict.EXCLUDE)
    (path,) = site.arrays.rglob("*.npz")
    with zipfile.ZipFile(path) as file:
        member, content = file.getinfo(part), bytearray(path.read_bytes())
    content[member.header_offset + member.compress_size] ^= 1
    path.write_bytes(content)
    decide_on_the_repeat(Verdict.INCLUDE)
    assert exported(site, "zones").change_pct.tolist() == [pytest.approx(-8, abs=2)]
