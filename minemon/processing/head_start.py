"""Analysing a new line's baseline while its later surveys are screened, as all wait for it.

This only saves time. The result is used if `SeismicUpdate` asks for the very same job, and is else
thrown away: screening may hold the survey, or find another part of it.
"""

from itertools import groupby

from sqlalchemy import select
from sqlalchemy.orm import joinedload

from minemon.intake.acceptance import input_sha256
from minemon.intake.archive.originals import archived
from minemon.intake.exchange import ArchivedSurvey
from minemon.intake.workers import Workers
from minemon.model.delivery import Kind
from minemon.processing.jobs import measure_baseline
from minemon.processing.seismic import baseline_fingerprints
from minemon.store.database import Store
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus


def foresee_baselines(store: Store, workers: Workers) -> None:
    """Have spare workers begin on the first survey of each new line that has several."""
    with store.reading() as session:
        waiting = session.scalars(
            select(DeliveryRow)
            .filter_by(kind=Kind.SEISMIC, status=DeliveryStatus.WAITING)
            .where(DeliveryRow.line.has(baseline_date=None))
            .options(joinedload(DeliveryRow.line))
            .order_by(DeliveryRow.line_id, DeliveryRow.date)
        ).all()
    calls = []
    for line, (first, *later) in groupby(waiting, lambda row: row.line):
        assert line
        settings = store.settings.line(line.name)
        if first.date and later and later[0].date != first.date and not settings.baseline:
            files = ArchivedSurvey(first.date, (archived(store.site, first),), released=False)
            mark, _ = baseline_fingerprints(line, settings, first.date, input_sha256([first]))
            calls.append((files, None, settings, mark))
    workers.foresee(measure_baseline, calls[: workers.count - 1])
