from datetime import datetime

import pytest

from minemon.intake.exchange import ArchivedSurvey, Reference
from minemon.model.delivery import Delivery
from minemon.processing.jobs import measure_baseline, measure_repeat
from minemon.settings.line import LineSettings
from tests.surveys import write_survey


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
