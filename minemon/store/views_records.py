"""Lists of what has come in and gone out, newest first."""

from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from minemon.model.delivery import Kind
from minemon.store.tables.outbox import OutboxRow, RecipientRow
from minemon.store.tables.surveys import (
    ARCHIVED,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
)


def line_names(session: Session) -> list[str]:
    """Return the names of the lines that have had a delivery."""
    return list(session.scalars(select(LineRow.name).order_by(LineRow.key)))


def seismic_surveys(session: Session, line_id: int) -> list[SurveyRow]:
    """Return a line's seismic surveys, with results or without."""
    return surveys_of(session, line_id, Kind.SEISMIC)


def surveys_of(session: Session, line_id: int, kind: Kind) -> list[SurveyRow]:
    """Return a line's surveys of one kind, with results or without."""
    query = select(SurveyRow).filter_by(line_id=line_id, kind=kind)
    return list(session.scalars(query.order_by(SurveyRow.date.desc())))


def unsettled_surveys(session: Session) -> list[SurveyRow]:
    """Return the surveys that were taken, and neither have results nor were excluded."""
    settled = SurveyRow.status.in_([SurveyStatus.OK, SurveyStatus.EXCLUDED])
    query = select(SurveyRow).where(~settled).options(joinedload(SurveyRow.line))
    return list(session.scalars(query.order_by(SurveyRow.date.desc())))


def decisions_on(session: Session, survey_id: int) -> list[DecisionRow]:
    """Return who excluded or included a survey, and why."""
    query = select(DecisionRow).filter_by(survey_id=survey_id)
    return list(session.scalars(query.order_by(DecisionRow.id.desc())))


def deliveries(session: Session, refused: bool, limit: int | None = None) -> list[DeliveryRow]:
    """Return the deliveries that stand refused, or those that were taken."""
    query = (
        select(DeliveryRow)
        .where(DeliveryRow.status.in_([DeliveryStatus.REJECTED] if refused else ARCHIVED))
        .options(joinedload(DeliveryRow.line))
    )
    return list(session.scalars(query.order_by(DeliveryRow.id.desc()).limit(limit)))


def deliveries_where(session: Session, **values: object) -> list[DeliveryRow]:
    """Return the deliveries whose columns have these values."""
    return list(
        session.scalars(select(DeliveryRow).filter_by(**values).order_by(DeliveryRow.id.desc()))
    )


def messages(session: Session, alert_id: int | None) -> list[tuple[OutboxRow, str | None]]:
    """Return one alert's messages or all, each with what its recipient is called."""
    query = select(OutboxRow, RecipientRow.label).outerjoin(
        RecipientRow, RecipientRow.key == OutboxRow.recipient
    )
    if alert_id is not None:
        query = query.where(OutboxRow.alert_id == alert_id)
    return [(row, label) for row, label in session.execute(query.order_by(OutboxRow.id.desc()))]
