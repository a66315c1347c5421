"""Tying a line to its boreholes, kriging their logs, and storing both."""

import logging
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from minemon.boreholes.section import krige_sections
from minemon.boreholes.tie import Profile, Tie, profile_of, tie_line
from minemon.errors import DataError, MinemonError
from minemon.formats.borehole_files import read_boreholes
from minemon.formats.contents import unpacked
from minemon.model.arrays import plain
from minemon.model.wells import Boreholes, joined
from minemon.pipeline.archive import archived
from minemon.pipeline.zoning import place_by_boreholes, place_by_law
from minemon.store import array_files
from minemon.store.boreholes import remove_other_sections, save_sections
from minemon.store.database import Store
from minemon.store.queries import axis_of, law_distances, parameters_of
from minemon.store.tables import (
    DeliveryRow,
    DepthScoreRow,
    LineRow,
    TiedDistanceRow,
    TiedTopRow,
    TieRow,
    ZoneRow,
)

log = logging.getLogger(__name__)

# Of the spread: picks are smoothed over about this much, so a borehole within it shares them.
REACH_SPREADS = 0.5

Row = dict[str, Any]


class Tying:
    """One attempt. It keeps each step's result, so that a fault in the logs leaves the tie."""

    def __init__(self, store: Store, line: LineRow, fingerprint: str) -> None:
        self._store, self._line, self._fingerprint = store, line, fingerprint
        self._row = TieRow(
            line_id=line.id, fingerprint=fingerprint, problem=None, notes=[], arrays=None
        )
        self._tie: Tie | None = None

    def run(self, deliveries: Sequence[DeliveryRow], references: Sequence[str]) -> None:
        """Store the tie to these deliveries and array files, or the reason why there is none."""
        try:
            found = joined(self._read(deliveries))
            self._row.notes.extend(found.warnings)
            profile = self._profile(references)
            self._tie_to(profile, found)
            self._krige(profile, found)
        except Exception as error:
            # Boreholes only refine a distance. No fault of theirs may hold back an alert.
            self._keep_fault(error)
        with self._store.writing() as session:
            session.merge(self._row)
            replace_tie(session, self._line.id, self._tie)
        remove_other_sections(self._store.site, self._line.id, self._row.arrays)

    def _read(self, deliveries: Sequence[DeliveryRow]) -> Iterator[Boreholes]:
        for row in deliveries:
            with unpacked(archived(self._store.site, row)) as opened:
                found = read_boreholes(opened.files)
            yield found

    def _profile(self, references: Sequence[str]) -> Profile:
        axis, parameters = axis_of(self._line), parameters_of(self._line)
        if not (axis and parameters and references):
            raise DataError(
                "it has no seismic survey yet",
                "The boreholes will be tied when the first survey arrives",
            )
        if parameters.mesh:
            raise DataError(
                "it is imaged by first arrivals, and has no horizon to tie", "Nothing is lost"
            )
        analyses = [array_files.load(self._store.site, name).analysis for name in references]
        return profile_of(analyses, axis, REACH_SPREADS * parameters.spread_m)

    def _tie_to(self, profile: Profile, found: Boreholes) -> None:
        try:
            self._tie = tie_line(profile, found.tops)
        except DataError as error:
            self._row.problem = str(error)
        else:
            self._row.notes.extend(self._tie.notes)

    def _krige(self, profile: Profile, found: Boreholes) -> None:
        if logs := found.placed_logs():
            distance_m = self._tie.distances.distance_m if self._tie else profile.law_m
            sections, notes = krige_sections(profile, distance_m, logs)
            self._row.notes += notes
            site, line_id = self._store.site, self._line.id
            self._row.arrays = save_sections(site, line_id, self._fingerprint, sections)

    def _keep_fault(self, error: Exception) -> None:
        reason = str(error)
        if not isinstance(error, MinemonError):
            log.error("The boreholes of %s could not be used: %r", self._line.name, error)
            reason = f"the files could not be processed ({error}). Try minemon reprocess."
            self._row.fingerprint = None  # the fault may pass, so try again with the next survey
        if self._tie or self._row.problem:
            self._row.notes.append(f"The logs are not kriged: {reason}")
        else:
            self._row.problem = reason


def replace_tie(session: Session, line_id: int, tie: Tie | None) -> None:
    """Store the line's tie, or its lack of one, and move its zones to match."""
    zones = session.scalars(select(ZoneRow).filter_by(line_id=line_id)).all()
    place_by_law(
        zones, law_distances(session, line_id), parameters_of(session.get_one(LineRow, line_id))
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
