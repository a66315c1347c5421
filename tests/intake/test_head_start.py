"""A baseline is begun early, spare workers warm up meanwhile, and that changes no result."""

from collections import defaultdict
from datetime import datetime

import pytest

from minemon.processing.jobs import measure_baseline, warm_up
from tests.sites import add_settings, exported, new_site
from tests.surveys import LINE_SETTINGS, drop_survey


@pytest.fixture
def asked(workers, monkeypatch):
    """The arguments and the future of each job that the workers are asked for, by its function."""
    asked, submit = defaultdict(list), workers.submit

    def noting(job, *arguments):
        future = submit(job, *arguments)
        asked[job].append((arguments, future))
        return future

    monkeypatch.setattr(workers, "submit", noting)
    return asked


def baselines(asked):
    return [(files.date, future) for (files, *_), future in asked[measure_baseline]]


def test_the_job_that_was_begun_is_the_one_that_counts(site, ingest, asked):
    add_settings(site, LINE_SETTINGS)
    drop_survey(site, "2025-02-15", 8)
    drop_survey(site, "2025-01-15")
    ingest(site)
    early, needed = baselines(asked)
    assert early == needed
    assert early[0] == datetime(2025, 1, 15)


def test_a_first_survey_that_screening_holds_does_not_become_the_baseline(tmp_path, ingest, asked):
    site = new_site(tmp_path / "site", LINE_SETTINGS)
    misdated = drop_survey(site, "2025-03-15", 8)
    misdated.rename(misdated.with_name("2005-03-15.sgy"))
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", 8)
    assert len(ingest(site).held) == 1
    assert [date.year for date, _ in baselines(asked)] == [2005, 2025]
    assert exported(site, "zones")["change_pct"].tolist() == [pytest.approx(-8, abs=2)]


@pytest.mark.parametrize(("surveys", "spare_workers"), [(2, 0), (3, 1)])
def test_a_worker_warms_up_during_the_baseline_only_if_a_repeat_is_left_for_it(
    site, ingest, asked, surveys, spare_workers
):
    add_settings(site, LINE_SETTINGS)
    for month in range(1, surveys + 1):
        drop_survey(site, f"2025-{month:02}-15")
    ingest(site)
    # The pass never asks how they ended, so a fault in one would go unseen.
    assert [future.exception() for _, future in asked[warm_up]] == [None] * spare_workers
