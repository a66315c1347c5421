"""The exported tables. Their columns are a promise: add at the end, never rename or remove."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.electrical.anomalies import Sighting, follow_anomalies, within
from minemon.errors import SettingsError
from minemon.model.parameters import Parameters
from minemon.model.profiles import Scored
from minemon.model.results import Cell
from minemon.settings.schema import Settings
from minemon.store import alerts, events
from minemon.store.electrical import score_history, station_rows
from minemon.store.plan import all_tracks
from minemon.store.queries import SMEAR, XYZ, Row, named_line, parameters_of, peak_cell
from minemon.store.rows import PICK_COLUMNS, exported, wave_columns
from minemon.store.tables import (
    CellRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    PickRow,
    SurveyRow,
    VelocityRow,
    ZoneRow,
)

COLUMNS = (
    *("line", "date", "position_m", "rare_score", "anomalous", "distance_class"),
    *("threshold", "general_distance", "novelty", "first_seen", "rarest_feature"),
    "rarest_feature_share",
)

Rows = list[dict[str, Any]]

SURVEY_COLUMNS = (
    *("line", "date", "kind", "status", "source", "message"),
    *("baseline", "sha256", "version", "traces", "shots", "dead_traces", "fold", "nrms_pct"),
    *("correlation", "shot_statics_ms", "receiver_statics_ms", "measured_pct", "method", "hold"),
)
VELOCITY_COLUMNS = (
    *("line", "date", "interval", "position_m", "velocity_m_s", "sigma_m_s", "change_pct"),
    *("change_sigma_pct", "quality", "wave", "vp_m_s", "vs_m_s", "amplitude_change_pct"),
    "frequency_change_pct",
)
ZONE_COLUMNS = (
    *("line", "date", "interval", "from_m", "to_m", "change_pct", "level"),
    *("zone", "peak_m", "change_sigma_pct", "since", "standing", "rate_pct_per_year"),
    *("rate_sigma_pct_per_year", "next_level", "next_level_date", "near_m", "far_m"),
    *("distance_sigma_m", "distance_from", "corroborated", "electrical_date"),
    *("next_level_earliest", "next_level_latest", "open_ends", "side", "total_change_pct"),
    *XYZ,
    *SMEAR,
)
TOMOGRAM_COLUMNS = (
    *("line", "date", *XYZ, "wave", "velocity_m_s", "sigma_m_s", "change_pct", "change_sigma_pct"),
    *("quality", "position_m", "across_m", "interval"),
)


def export_rows(session: Session, line_id: int | None) -> list[Row]:
    """Return the `electrical` table of one line, or of all."""
    query = select(LineRow).order_by(LineRow.key)
    rows: list[Row] = []
    for line in session.scalars(query if line_id is None else query.filter_by(id=line_id)).all():
        history = score_history(session, line.id)
        for date, sightings in follow_anomalies(history).items():
            stations = _exported_stations(history[date], sightings)
            rows += [{"line": line.name, "date": date} | station for station in stations]
    return rows


def _exported_stations(scored: Scored, sightings: Sequence[Sighting]) -> list[Row]:
    rows = station_rows(scored)
    for sighting in sightings:
        for index in np.flatnonzero(
            within(sighting.anomaly, scored.positions_m) & scored.anomalous
        ):
            rows[index] |= {"novelty": str(sighting.novelty), "first_seen": sighting.first_seen}
    for row in rows:
        if row["shares"] and any(row["shares"].values()):
            rarest = max(row["shares"], key=row["shares"].get)
            row |= {"rarest_feature": rarest, "rarest_feature_share": row["shares"][rarest]}
    return rows


def export_frame(
    session: Session, table: str, line_name: str | None = None, settings: Settings | None = None
) -> pd.DataFrame:
    """Return one of `TABLES`, for one line or all. Dates are ISO text.

    The settings place the zones of lines whose files give no coordinates.
    """
    if table not in TABLES:
        raise SettingsError(f"There is no table {table}. Choose one of: {', '.join(TABLES)}.")
    columns, rows = TABLES[table]
    line_id = None if line_name is None else named_line(session, line_name).id
    found = rows(session, line_id)
    return as_frame(_placed(session, settings, found) if table == "zones" else found, columns)


def _placed(session: Session, settings: Settings | None, zones: Rows) -> Rows:
    """Give each zone of a reflection line the place of the working at its peak."""
    lines = select(LineRow).where(LineRow.id.in_({zone["line_id"] for zone in zones}))
    tracks = all_tracks(session, settings, session.scalars(lines).all())
    for zone in (zone for zone in zones if not zone["across"]):
        track, at_m = tracks[zone["line_id"]], zone["peak_m"]
        zone |= zip(XYZ, np.append(track.xy_m(at_m), track.z_m(at_m)).tolist(), strict=True)
    return zones


def as_frame(rows: Rows, columns: Sequence[str]) -> pd.DataFrame:
    """Return rows as a table with exactly these columns."""
    cells = [[exported(row.get(column)) for column in columns] for row in rows]
    frame = pd.DataFrame(cells, columns=list(columns))
    for k, column in enumerate(columns):
        if {type(row[k]) for row in cells} == {int, type(None)}:
            frame[column] = frame[column].astype("Int64")
    return frame


def described(velocities: Rows, parameters: Parameters | None) -> Rows:
    """Return the rows of one line's velocities, each with its waves and its `quality` in words."""
    for row in velocities:
        row |= wave_columns(parameters, row["interval"], row["velocity_m_s"])
        by_law = not row["resolved"] and row["cell"] in (Cell.MEASURED, Cell.BASELINE)
        row["quality"] = f"{row['cell']}; velocity by the law" if by_law else row["cell"]
    return velocities


def _surveys(session: Session, line_id: int | None) -> Rows:
    query = _of_surveys(select(SurveyRow, LineRow), line_id).order_by(SurveyRow.kind)
    rows = [
        {"line": line.name, "sha256": survey.input_sha256, "hold": survey.hold_code}
        | {"baseline": survey.kind == "seismic" and survey.date == line.baseline_date}
        | {key: getattr(survey, key) for key in (*SURVEY_COLUMNS[1:6], "version", "method")}
        | {key: value for key, value in (survey.quality or {}).items() if key in SURVEY_COLUMNS}
        for survey, line in session.execute(query)
    ]
    return rows + _refused(session, line_id)


def _refused(session: Session, line_id: int | None) -> Rows:
    """Return the deliveries that are part of no survey: refused, or held apart from one."""
    apart = DeliveryRow.status.in_((DeliveryStatus.REJECTED, DeliveryStatus.HELD))
    query = select(DeliveryRow).where(apart).order_by(DeliveryRow.id)
    return [
        {"line": row.line.name if row.line else row.folder, "source": row.name, "date": row.date}
        | {
            "kind": row.kind,
            "status": row.status,
            "message": row.hold or row.message,
            "sha256": row.sha256,
        }
        for row in session.scalars(query)
        if line_id in (None, row.line_id)
    ]


def _picks(session: Session, line_id: int | None) -> Rows:
    return _results(session, PickRow, line_id, PickRow.horizon, PickRow.position_m)


def _velocities(session: Session, line_id: int | None) -> Rows:
    order = VelocityRow.interval, VelocityRow.position_m
    by_line = groupby(_results(session, VelocityRow, line_id, *order), lambda row: row["line"])
    return [
        row
        for name, rows in by_line
        for row in described(list(rows), parameters_of(named_line(session, name)))
    ]


def _zones(session: Session, line_id: int | None) -> Rows:
    rows = _results(session, ZoneRow, line_id, ZoneRow.interval, ZoneRow.from_m)
    for row in (row for row in rows if row["across"]):
        peak = peak_cell(session, session.get_one(ZoneRow, row["id"]))
        row |= {name: getattr(peak, name, None) for name in (*XYZ, *SMEAR)}
    return [row | {"zone": row["number"]} for row in rows]


def _tomogram(session: Session, line_id: int | None) -> Rows:
    order = CellRow.wave, CellRow.across_m, CellRow.position_m
    return [row | {"quality": row["cell"]} for row in _results(session, CellRow, line_id, *order)]


def _results(session: Session, table: Any, line_id: int | None, *order: Any) -> Rows:
    query = (
        select(LineRow.name.label("line"), SurveyRow.date, *table.__table__.columns)
        .select_from(table)
        .join(SurveyRow, SurveyRow.id == table.survey_id)
    )
    rows = session.execute(_of_surveys(query, line_id).order_by(*order)).mappings()
    return [dict(row) for row in rows]


def _of_surveys(query: Any, line_id: int | None) -> Any:
    query = query.join(SurveyRow.line).order_by(LineRow.key, SurveyRow.date)
    return query if line_id is None else query.where(LineRow.id == line_id)


TABLES: dict[str, tuple[Sequence[str], Callable[[Session, int | None], Rows]]] = {
    "surveys": (SURVEY_COLUMNS, _surveys),
    "picks": (PICK_COLUMNS, _picks),
    "velocities": (VELOCITY_COLUMNS, _velocities),
    "zones": (ZONE_COLUMNS, _zones),
    "alerts": (alerts.COLUMNS, alerts.export_rows),
    "electrical": (COLUMNS, export_rows),
    "events": (events.COLUMNS, events.export_rows),
    "tomogram": (TOMOGRAM_COLUMNS, _tomogram),
}
