"""Storing a tie, and the distances that it gives to zones."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from minemon.boreholes.profile import Profile, read_off
from minemon.boreholes.tie import Tie
from minemon.store.boreholes import tied_distances
from minemon.store.rows import plain
from minemon.store.tables.boreholes import DepthScoreRow, TiedDistanceRow, TiedTopRow
from minemon.store.tables.results import ZoneRow
from minemon.wells import Distances

Row = dict[str, Any]


def replace_tie(session: Session, line_id: int, profile: Profile | None, tie: Tie | None) -> None:
    """Store the line's tie, or its lack of one, and move its zones to match."""
    zones = session.scalars(select(ZoneRow).filter_by(line_id=line_id)).all()
    if law := _law(session, line_id, profile):
        place_zones([z for z in zones if z.distance_from == "boreholes"], law, "velocity law")
    for table in (TiedDistanceRow, TiedTopRow, DepthScoreRow):
        session.execute(delete(table).where(table.line_id == line_id))
    if profile and tie:
        session.execute(insert(TiedDistanceRow).values(line_id=line_id), _distances(profile, tie))
        session.execute(insert(TiedTopRow).values(line_id=line_id), _tops(tie))
        session.execute(insert(DepthScoreRow).values(line_id=line_id), _scores(tie))
        place_zones(zones, tie.distances, "boreholes")


def place_zones(zones: Iterable[ZoneRow], distances: Distances, source: str) -> None:
    """Set each zone's distances at its peak. Its error is the larger of its two horizons'."""
    for zone in zones:
        if zone.interval not in distances.horizons:
            continue
        row = distances.horizons.index(zone.interval)
        distance_m, sigma_m = (
            [0.0, *(float(read_off(distances.positions_m, each, zone.peak_m)) for each in values)]
            for values in (distances.distance_m[: row + 1], distances.sigma_m[: row + 1])
        )
        if np.isfinite(distance_m[-1]):
            zone.near_m, zone.far_m = plain(distance_m[-2]), distance_m[-1]
            zone.distance_sigma_m = plain(np.maximum(*sigma_m[-2:]))
            zone.distance_from = source


def _law(session: Session, line_id: int, profile: Profile | None) -> Distances | None:
    """Return the distances by the velocity law: the present one, or else that of the old tie."""
    if profile:
        unknown_m = np.full_like(profile.law_m, np.nan)
        return Distances(profile.horizons, profile.positions_m, profile.law_m, unknown_m)
    if (old := tied_distances(session, line_id)) is None:
        return None
    table = TiedDistanceRow
    query = select(table.law_m).filter_by(line_id=line_id)
    law_m = session.scalars(query.order_by(table.horizon_number, table.position_m)).all()
    distance_m = np.array(law_m, float).reshape(old.distance_m.shape)
    return replace(old, distance_m=distance_m, sigma_m=np.full_like(distance_m, np.nan))


def _distances(profile: Profile, tie: Tie) -> list[Row]:
    return [
        {
            "horizon_number": row,
            "horizon": horizon,
            "position_m": position_m,
            "distance_m": plain(tie.distances.distance_m[row, column]),
            "sigma_m": plain(tie.distances.sigma_m[row, column]),
            "law_m": plain(profile.law_m[row, column]),
            "by_model_m": {
                model: plain(values[column].round(3))
                for model, values in tie.by_model_m.get(horizon, {}).items()
            },
        }
        for row, horizon in enumerate(profile.horizons)
        for column, position_m in enumerate(profile.positions_m.tolist())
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
