import zipfile
from datetime import UTC, datetime

import pytest
from sqlalchemy import select

from minemon.model.delivery import Delivery
from minemon.pipeline.exchange import ArchivedSurvey, Reference
from minemon.pipeline.measure import measure_baseline, measure_repeat
from minemon.settings.schema import LineSettings
from minemon.store.database import open_store
from minemon.store.decisions import decide
from minemon.store.tables import SurveyRow, Verdict
from tests.sites import exported, new_site
from tests.surveys import LINE_SETTINGS, drop_survey, write_survey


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


def test_a_flipped_bit_in_the_baselines_arrays_does_not_block_an_included_survey(tmp_path, ingest):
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
        member, content = file.getinfo("layers.time_s.npy"), bytearray(path.read_bytes())
    content[member.header_offset + member.compress_size] ^= 1
    path.write_bytes(content)
    decide_on_the_repeat(Verdict.INCLUDE)
    assert exported(site, "zones").change_pct.tolist() == [pytest.approx(-8, abs=2)]
