"""Storing electrical surveys, and the questions that are asked of them."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import groupby
from typing import Any

import numpy as np
from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from minemon.model.arrays import plain
from minemon.model.delivery import Kind
from minemon.model.profiles import Channel, Profile, Scored, channel_order
from minemon.store.queries import Row
from minemon.store.tables import ElectricalScoreRow, ElectricalValueRow, SurveyRow, SurveyStatus

_COUNTS = (SurveyRow.kind == Kind.ELECTRICAL) & (SurveyRow.status == SurveyStatus.OK)
_NUMBERS = ("rare_score", "threshold", "general_distance", "distance_class")
_SHARE_DECIMALS = 4


def save(session: Session, survey_id: int, profile: Profile, scored: Scored) -> None:
    """Store a survey's channels and score, in place of any that it has."""
    forget(session, survey_id)
    values = [
        {"survey_id": survey_id, "channel": name, "position_m": position_m, "value": value}
        for name, channel in profile.items()
        for position_m, value in zip(
            channel.positions_m.tolist(), channel.values.tolist(), strict=True
        )
    ]
    session.execute(insert(ElectricalValueRow), values)
    scores = [{"survey_id": survey_id} | row for row in station_rows(scored)]
    session.execute(insert(ElectricalScoreRow), scores)


def forget(session: Session, survey_id: int) -> None:
    """Remove a survey's channels and score."""
    for table in (ElectricalValueRow, ElectricalScoreRow):
        session.execute(delete(table).filter_by(survey_id=survey_id))


def electrical_surveys(session: Session, line_id: int) -> list[SurveyRow]:
    """Return the line's electrical surveys that count, in date order."""
    query = select(SurveyRow).where(SurveyRow.line_id == line_id, _COUNTS)
    return list(session.scalars(query.order_by(SurveyRow.date)))


def by_nearness(
    surveys: Sequence[SurveyRow], date: datetime, max_age_days: float | None = None
) -> list[SurveyRow]:
    """Return the surveys within an age of a date, nearest first; the later wins a tie."""
    near = [
        survey
        for survey in surveys
        if max_age_days is None or abs(survey.date - date) / timedelta(days=1) <= max_age_days
    ]
    return sorted(near, key=lambda survey: (abs(survey.date - date), survey.date < date))


def nearest_score(
    session: Session, line_id: int, date: datetime, max_age_days: float | None = None
) -> tuple[SurveyRow, Scored] | None:
    """Return the scored survey nearest in date, if there is one within the age."""
    for survey in by_nearness(electrical_surveys(session, line_id), date, max_age_days):
        if (scored := stored_score(session, survey.id)).has_score.any():
            return survey, scored
    return None


def stored_profile(session: Session, survey_id: int) -> Profile:
    """Return a survey's channels as they were measured."""
    table = ElectricalValueRow
    query = select(table.channel, table.position_m, table.value).filter_by(survey_id=survey_id)
    rows = sorted(session.execute(query), key=lambda row: (channel_order(row[0]), row[1]))
    return {
        name: Channel(*np.array([row[1:] for row in group]).T)
        for name, group in groupby(rows, lambda row: row[0])
    }


def stored_score(session: Session, survey_id: int) -> Scored:
    """Return a survey's score. Its notes are in the survey's message."""
    table = ElectricalScoreRow
    query = select(*table.__table__.columns).filter_by(survey_id=survey_id)
    rows = session.execute(query.order_by(table.position_m)).all()
    shares = [row.shares or {} for row in rows]
    features = dict.fromkeys(name for row in sorted(shares, key=len, reverse=True) for name in row)
    numbers: dict[str, Any] = {
        name: np.array([getattr(row, name) for row in rows], float) for name in _NUMBERS
    }
    return Scored(
        positions_m=np.array([row.position_m for row in rows]),
        shares={name: np.array([row.get(name) for row in shares], float) for name in features},
        bodies=np.array([bool(row.anomalous) for row in rows]),
        **numbers,
    )


def score_history(session: Session, line_id: int) -> dict[datetime, Scored]:
    """Return the score of each of the line's electrical surveys that count, in date order."""
    return {s.date: stored_score(session, s.id) for s in electrical_surveys(session, line_id)}


def station_rows(scored: Scored) -> list[Row]:
    """Return a row for each station of a score."""
    rows, anomalous = [], scored.anomalous.tolist()
    for index, position_m in enumerate(scored.positions_m.tolist()):
        row = {name: plain(getattr(scored, name)[index]) for name in _NUMBERS}
        shares = {
            name: round(share, _SHARE_DECIMALS)
            for name, values in scored.shares.items()
            if (share := plain(values[index])) is not None
        }
        row["anomalous"] = None if row["rare_score"] is None else anomalous[index]
        if row["distance_class"] is not None:
            row["distance_class"] = int(row["distance_class"])
        rows.append(row | {"position_m": position_m, "shares": shares or None})
    return rows
