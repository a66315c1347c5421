"""Keeping a line's stored rises in step with its velocities."""

from datetime import datetime

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from minemon.model.change import Change, Zone
from minemon.model.levels import Level, Thresholds
from minemon.store.tables.results import RiseRow
from minemon.timelapse.zones.rises import follow_rises
from minemon.timelapse.zones.stretches import open_ends


class Rises:
    """The rises that stand on a line, as its surveys are gone through in date order."""

    def __init__(self, session: Session, line_id: int, thresholds: Thresholds | None) -> None:
        self._session, self._line_id, self._thresholds = session, line_id, thresholds
        rows = session.scalars(select(RiseRow).filter_by(line_id=line_id).order_by(RiseRow.id))
        self._sightings = {
            _zone(row, number): (row.seen_on, row.open_ends) for number, row in enumerate(rows)
        }

    def follow(self, date: datetime, change: Change) -> None:
        """Take in one survey. A rise that it could not measure stands as it was last seen."""
        if self._thresholds is None:
            return
        shown, standing = follow_rises(list(self._sightings), change, date, self._thresholds)
        known = self._sightings | {rise: (date, open_ends(rise, change)) for rise in shown}
        self._sightings = {rise: known[rise] for rise in standing}

    def save(self) -> None:
        """Store those that stand after the last survey."""
        self._session.execute(delete(RiseRow).filter_by(line_id=self._line_id))
        self._session.add_all(
            RiseRow(
                line_id=self._line_id,
                interval=rise.interval,
                from_m=rise.from_m,
                to_m=rise.to_m,
                peak_m=rise.peak_m,
                change_pct=rise.change_pct,
                change_sigma_pct=rise.sigma_pct,
                level=rise.level,
                since=rise.since,
                seen_on=seen_on,
                open_ends=ends,
            )
            for rise, (seen_on, ends) in self._sightings.items()
        )


def _zone(row: RiseRow, number: int) -> Zone:
    figures = row.peak_m, row.change_pct, row.change_sigma_pct
    return Zone(row.interval, row.from_m, row.to_m, *figures, Level(row.level), number, row.since)
