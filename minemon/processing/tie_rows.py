"""Storing a tie."""

from typing import Any

import numpy as np
from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from minemon.boreholes.tie import Tie
from minemon.model.arrays import plain
from minemon.processing.zone_distances import place_by_boreholes, place_by_law
from minemon.store.queries import law_distances
from minemon.store.rows import recipe_of
from minemon.store.tables.boreholes import DepthScoreRow, TiedDistanceRow, TiedTopRow
from minemon.store.tables.results import ZoneRow
from minemon.store.tables.surveys import LineRow

Row = dict[str, Any]


def replace_tie(session: Session, line_id: int, tie: Tie | None) -> None:
    """Store the line's tie, or its lack of one, and move its zones to match."""
    zones = session.scalars(select(ZoneRow).filter_by(line_id=line_id)).all()
    place_by_law(
        zones, law_distances(session, line_id), recipe_of(session.get_one(LineRow, line_id))
    )
    for table, rows in (
        (TiedDistanceRow, _distances),
        (TiedTopRow, _tops),
        (DepthScoreRow, _scores),
    ):
        session.execute(delete(table).where(table.line_id == line_id))
        if tie:
            session.execute(insert(table).values(line_id=line_id), rows(tie))
    if tie:
        place_by_boreholes(zones, tie.distances)


def _distances(tie: Tie) -> list[Row]:
    return [
        {
            "horizon_number": row,
            "horizon": horizon,
            "position_m": position_m,
            "distance_m": plain(tie.distances.distance_m[row, column]),
            "sigma_m": plain(tie.distances.sigma_m[row, column]),
            "law_m": plain(tie.law_m[row, column]),
            "by_model_m": {
                model: plain(values[column].round(3))
                for model, values in tie.by_model_m.get(horizon, {}).items()
            },
        }
        for row, horizon in enumerate(tie.distances.horizons)
        for column, position_m in enumerate(tie.distances.positions_m.tolist())
    ]


def _tops(tie: Tie) -> list[Row]:
    grid = tie.model.tops
    return [
        {
            "horizon": grid.times.horizons[row],
            "well": grid.wells[column],
            "position_m": float(grid.times.xy_m[row, column, 0]),
            "time_ms": float(1000 * grid.times.time_s[row, column]),
            "distance_m": float(grid.depth_m[row, column]),
        }
        for row, column in np.argwhere(np.isfinite(grid.depth_m))
    ]


def _scores(tie: Tie) -> list[Row]:
    return [
        {"horizon": horizon.name, "model": model} | {k: plain(v) for k, v in vars(score).items()}
        for horizon in tie.model.horizons
        for model, score in horizon.scores.items()
    ]
