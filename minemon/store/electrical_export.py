"""The exported `electrical` table: each station's score, with what is known of its anomaly."""

from collections.abc import Sequence

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.electrical.anomalies import Sighting, follow_anomalies, within
from minemon.model.profiles import Scored
from minemon.store.electrical import score_history, station_rows
from minemon.store.rows import Row
from minemon.store.tables.surveys import LineRow

COLUMNS = (
    *("line", "date", "position_m", "rare_score", "anomalous", "distance_class"),
    *("threshold", "general_distance", "novelty", "first_seen", "rarest_feature"),
    "rarest_feature_share",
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
