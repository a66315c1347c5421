"""Whether a delivery is of its line: not of another, not mirrored, not of one renamed."""

from collections.abc import Sequence
from datetime import datetime
from math import dist

from sqlalchemy.orm import Session

from minemon.intake import jobs
from minemon.intake.acceptance import is_in_use
from minemon.intake.exchange import Placing
from minemon.intake.screening.cases import Case, Docket, Precedent, answer, shots_of, survey_on
from minemon.intake.summary import DeliverySummary
from minemon.model.holds import Code, Hold
from minemon.model.wording import listed
from minemon.settings.site import line_key
from minemon.store.tables.surveys import (
    DeliveryRow,
    LineRow,
)

# In standard errors: a line whose surveys have the first does not lose it down to the second.
STRONG_SIGNATURE, NO_SIGNATURE = 8.0, 2.0
COMPARABLE_SHOTS = 0.7  # a much shorter survey has a weaker signature anyway
SAME_MIDDLE_M = 10.0  # a lost shot or two move the middle of a survey by less

_summary = DeliverySummary.stored


def check_places(docket: Docket, cases: Sequence[Case]) -> None:
    """Hold each delivery against its line's baseline, and those of the lines near it."""
    with docket.store.reading() as session:
        found = (_baseline(docket, session, line_id) for line_id in docket.lines)
        baselines = {row.line_id: row for row in found if row}
    fits = {}
    for case in cases:
        row, own = case.row, baselines.get(case.row.line_id)
        others = [
            docket.archived(other)
            for other in baselines.values()
            if other.line_id != row.line_id and _summary(other).comes_near(_summary(row))
        ]
        home = docket.archived(own) if own and own is not row else None
        if home or others:
            fits[row.id] = docket.workers.submit(jobs.place, docket.archived(row), home, others)
    docket.tally.expect(len(fits))
    for case in sorted((case for case in cases if case.row.id in fits), key=lambda c: c.date):
        case.placing = answer(fits[case.row.id]) or Placing()
        if baselines.get(case.row.line_id) not in (None, case.row):
            case.add(_misplaced(case.placing), _under_former_name(case), _stale_log(docket, case))
        else:
            case.add(_renamed(docket, case, baselines))
        docket.tally.step(f"Screened {case.row.name}")
    for case in cases:  # all of a line that may be renamed waits with its first survey
        first = baselines.get(case.row.line_id)
        if first and first.id in docket.cases and first is not case.row:
            case.holds = [*filter(None, [docket.cases[first.id].hold]), *case.holds]


def unlike(docket: Docket, case: Case) -> Hold | None:
    """Return a suspicion if a survey lacks the signature that its line's others have."""
    signature, shots = case.placing.signature, shots_of(case.row)
    if signature is None or signature > NO_SIGNATURE:
        return None
    usual = [
        other.signature
        for other in docket.history(case.row.line_id)
        if other.id != case.row.id and not other.hold and other.signature is not None
        if shots >= COMPARABLE_SHOTS * other.shots
    ]
    return None if min(usual, default=0) < STRONG_SIGNATURE else Hold.of(Code.UNLIKE)


def _baseline(docket: Docket, session: Session, line_id: int | None) -> DeliveryRow | None:
    """Return the largest part of a line's baseline or, if it has none, of its first survey."""
    baseline_date = session.get_one(LineRow, line_id).baseline_date

    def rank(each: Precedent) -> tuple[object, ...]:
        date = each.dated.date
        return date != baseline_date, date, each.id in docket.cases, -each.shots

    ranked = sorted((each for each in docket.history(line_id) if not each.damaged), key=rank)
    rows = (docket.row(session, each) for each in ranked)
    return next((row for row in rows if _counts(docket, session, row)), None)


def _counts(docket: Docket, session: Session, row: DeliveryRow) -> bool:
    if row.id in docket.cases:
        return not docket.cases[row.id].hold
    survey = survey_on(session, row)
    return not row.hold and survey is not None and is_in_use(session, survey)


def _renamed(docket: Docket, case: Case, baselines: dict[int | None, DeliveryRow]) -> Hold | None:
    """Return a hold if a new line's first survey bears the marks of a line that has fallen silent.

    A line that an engineer has listed is a line of its own.
    """
    new = case.row.line
    assert new is not None
    if new.key in map(line_key, docket.store.settings.lines):
        return None
    newest = max(each.dated.date for each in docket.history(new.id))
    for line in filter(None, (baseline.line for baseline in baselines.values())):
        dates = (each.dated.date for each in docket.history(line.id) if not each.hold)
        if line.name == case.placing.better and max(dates, default=datetime.min) < newest:
            return Hold.of(Code.RENAMED, former=line.name, new=new.name)
    return None


def _under_former_name(case: Case) -> Hold | None:
    """Return a hold if only a name that its line has given up says that it is of that line."""
    row, line = case.row, case.row.line
    assert line is not None
    given_up = any(
        line_key(former["name"]) == line_key(row.folder) != line.key
        and datetime.fromisoformat(former["at"]) < row.taken_at
        for former in line.former_names or ()
    )
    doubtful = given_up and not case.placing.recognised
    return Hold.of(Code.FORMER_NAME, folder=row.folder) if doubtful else None


def _stale_log(docket: Docket, case: Case) -> Hold | None:
    """Return a hold if its headers say that the spread has moved, and the line's log does not.

    Headers that are always the same, or always off by as much, say nothing.
    """
    summary = _summary(case.row)
    if (by_headers_m := summary.by_headers_m) is None:
        return None
    expected_m = [summary.middle_m]
    for other in docket.history(case.row.line_id):
        earlier = other.id not in docket.cases or other.dated.date < case.date
        vouched = not (docket.cases[other.id].hold if other.id in docket.cases else other.hold)
        if other.by_headers_m and other.middle_m and earlier and vouched:
            along = zip(other.by_headers_m, other.middle_m, summary.middle_m, strict=True)
            expected_m += [other.by_headers_m, [was - then + now for was, then, now in along]]
    if min(dist(by_headers_m, each) for each in expected_m) <= SAME_MIDDLE_M:
        return None
    apart_m = dist(by_headers_m, summary.middle_m)
    return Hold.of(Code.STALE_LOG, files=listed(case.row.defaults), apart_m=apart_m)


def _misplaced(placing: Placing) -> Hold | None:
    if placing.better:
        return Hold.of(Code.OTHER_LINE, line=placing.better)
    return Hold.of(Code.MIRRORED) if placing.mirrored else None
