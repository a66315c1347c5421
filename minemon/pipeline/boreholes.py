"""Keeping a line's tie, and its zones' distances, in step with its boreholes and its baseline."""

from collections.abc import Iterable, Sequence

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from minemon.model.delivery import Kind
from minemon.pipeline.archive import fingerprint
from minemon.pipeline.zoning import place_by_boreholes
from minemon.store.boreholes import remove_other_sections, tied_distances
from minemon.store.database import Store
from minemon.store.tables import (
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    TieRow,
    ZoneRow,
)
from minemon.version import METHOD_VERSION


def update(store: Store, line_id: int) -> None:
    """Tie the line anew if its boreholes or its baseline have changed, and move its zones to match.

    Whatever goes wrong with the tie is kept for the Boreholes page, and not raised.
    """
    with store.reading() as session:
        line = session.get_one(LineRow, line_id)
        deliveries, references = _deliveries(session, line_id), _references(session, line)
        before = session.scalar(select(TieRow.fingerprint).filter_by(line_id=line_id))
    hashes = [row.sha256 for row in deliveries]
    mark = fingerprint(hashes, references, line.axis, line.rebuilds_asked, METHOD_VERSION)
    if mark == before:
        return
    from minemon.pipeline.tying import Tying, replace_tie  # slow to load, and seldom needed

    if deliveries:
        Tying(store, line, mark).run(deliveries, references)
    else:  # all have been withdrawn
        with store.writing() as session:
            replace_tie(session, line_id, None)
            session.execute(delete(TieRow).filter_by(line_id=line_id))
        remove_other_sections(store.site, line_id, None)


def locate(session: Session, line_id: int, zone_rows: Iterable[ZoneRow]) -> None:
    """Give the zones their distance by the boreholes, if the line is tied."""
    if distances := tied_distances(session, line_id):
        place_by_boreholes(zone_rows, distances)


def _deliveries(session: Session, line_id: int) -> Sequence[DeliveryRow]:
    query = select(DeliveryRow).filter_by(
        line_id=line_id, kind=Kind.BOREHOLES, status=DeliveryStatus.ACCEPTED
    )
    return session.scalars(query.order_by(DeliveryRow.id)).all()


def _references(session: Session, line: LineRow) -> list[str]:
    """Return the array files of the baseline, and of the surveys that added to the line."""
    surveys = session.execute(
        select(SurveyRow.arrays, SurveyRow.adds_m)
        .filter_by(line_id=line.id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
        .order_by(SurveyRow.date)
    )
    return [name for name, adds_m in surveys if name and adds_m]
