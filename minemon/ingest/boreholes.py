"""Boreholes in a site: checking a delivery, tying the line, and placing its zones."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.boreholes.profile import Profile, profile_of
from minemon.boreholes.section import krige_sections
from minemon.boreholes.tie import Tie, tie_line
from minemon.delivery import Delivery, Kind
from minemon.errors import DataError, InputError, MinemonError
from minemon.formats import contents
from minemon.formats.boreholes.files import read_boreholes
from minemon.ingest.archive import archived
from minemon.ingest.fingerprints import fingerprint
from minemon.ingest.tie_rows import place_zones, replace_tie
from minemon.settings.reading import Reading
from minemon.site import Site
from minemon.store import array_files
from minemon.store.boreholes import remove_other_sections, save_sections, tied_distances
from minemon.store.database import Store
from minemon.store.rows import axis_of, recipe_of
from minemon.store.tables.boreholes import TieRow
from minemon.store.tables.results import ZoneRow
from minemon.store.tables.surveys import (
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
)
from minemon.version import __version__
from minemon.wells import Boreholes, joined

log = logging.getLogger(__name__)

# Of the spread: picks are smoothed over about this much, so a borehole within it shares them.
REACH_SPREADS = 0.5


@dataclass(frozen=True)
class _Inputs:
    line: LineRow
    deliveries: Sequence[DeliveryRow]  # in the order in which they came
    references: Sequence[str]  # the array files of the baseline, and of surveys that add to it

    def fingerprint(self) -> str:
        hashes = [row.sha256 for row in self.deliveries]
        line = self.line
        return fingerprint(hashes, self.references, line.axis, line.rebuilds_asked, __version__)


@dataclass
class _Outcome:
    """Filled step by step, so that a fault in the logs leaves the tie standing."""

    fingerprint: str | None
    profile: Profile | None = None
    tie: Tie | None = None
    problem: str | None = None
    notes: list[str] = field(default_factory=list)
    arrays: str | None = None


def examine(delivery: Delivery, reading: Reading) -> tuple[str, ...]:
    """Return the warnings about a delivery of boreholes, or refuse it. No setting alters them."""
    found = _read(delivery)
    if not (found.tops or found.logs or found.collars):
        raise InputError(delivery.name, "it holds no top and no reading", "Save it with its data")
    return found.warnings


def update(store: Store, line_id: int) -> None:
    """Tie the line anew if its boreholes or its baseline have changed, and place its zones.

    Whatever goes wrong with the tie is kept for the Boreholes page, and not raised.
    """
    with store.reading() as session:
        inputs, before = _inputs(session, line_id), session.get(TieRow, line_id)
    if before.fingerprint == inputs.fingerprint() if before else not inputs.deliveries:
        return
    outcome = _attempt(store.site, inputs)
    row = TieRow(
        line_id=line_id,
        fingerprint=outcome.fingerprint,
        problem=outcome.problem,
        notes=outcome.notes,
        arrays=outcome.arrays,
    )
    with store.writing() as session:
        replace_tie(session, line_id, outcome.profile, outcome.tie)
        kept = session.merge(row)
        if not inputs.deliveries:
            session.delete(kept)
    remove_other_sections(store.site, line_id, outcome.arrays)


def locate(session: Session, line_id: int, zone_rows: Iterable[ZoneRow]) -> None:
    """Give the zones their distance by the boreholes, if the line is tied."""
    if distances := tied_distances(session, line_id):
        place_zones(zone_rows, distances, "boreholes")


def _inputs(session: Session, line_id: int) -> _Inputs:
    line = session.get_one(LineRow, line_id)
    deliveries = session.scalars(
        select(DeliveryRow)
        .filter_by(line_id=line_id, kind=Kind.BOREHOLES, status=DeliveryStatus.ACCEPTED)
        .order_by(DeliveryRow.id)
    ).all()
    surveys = session.execute(
        select(SurveyRow.date, SurveyRow.adds_m, SurveyRow.arrays)
        .filter_by(line_id=line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
        .order_by(SurveyRow.date != line.baseline_date, SurveyRow.date)
    )
    references = [
        name for date, adds_m, name in surveys if name and (adds_m or date == line.baseline_date)
    ]
    return _Inputs(line, deliveries, references)


def _attempt(site: Site, inputs: _Inputs) -> _Outcome:
    outcome = _Outcome(inputs.fingerprint())
    try:
        _tie_and_krige(site, inputs, outcome)
    except Exception as error:
        # Boreholes only refine a distance. No fault of theirs may hold back an alert.
        reason = str(error)
        if not isinstance(error, MinemonError):
            log.exception("The boreholes of %s could not be used", inputs.line.name)
            reason = f"the borehole files could not be processed ({error}). The log says more."
        if isinstance(error, OSError):
            outcome.fingerprint = None
        if outcome.tie or outcome.problem:
            outcome.notes.append(f"The logs are not kriged: {reason}")
        else:
            outcome.problem = reason
    return outcome


def _tie_and_krige(site: Site, inputs: _Inputs, outcome: _Outcome) -> None:
    found = joined(_read(archived(site, row)) for row in inputs.deliveries)
    outcome.notes += found.warnings
    outcome.profile = profile = _profile(site, inputs)
    try:
        outcome.tie = tie_line(profile, found.tops)
        outcome.notes += outcome.tie.notes
    except DataError as error:
        outcome.problem = str(error)
    if logs := found.placed_logs():
        distance_m = outcome.tie.distances.distance_m if outcome.tie else profile.law_m
        sections, notes = krige_sections(profile, distance_m, logs)
        outcome.notes += notes
        outcome.arrays = save_sections(site, inputs.line.id, inputs.fingerprint(), sections)


def _read(delivery: Delivery) -> Boreholes:
    with contents.unpacked(delivery) as opened:
        return read_boreholes(opened.files)


def _profile(site: Site, inputs: _Inputs) -> Profile:
    axis, recipe = axis_of(inputs.line), recipe_of(inputs.line)
    if not (axis and recipe and inputs.references):
        raise DataError("it has no seismic survey yet", "The first one will be tied to them")
    analyses = [array_files.load(site, name).analysis for name in inputs.references]
    return profile_of(analyses, axis, REACH_SPREADS * recipe.spread_m)
