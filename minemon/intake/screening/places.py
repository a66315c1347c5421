"""Whether a delivery is of its line: not of another, not mirrored, not of one renamed."""

from collections.abc import Sequence

from sqlalchemy.orm import Session

from minemon.intake import jobs
from minemon.intake.acceptance import is_in_use
from minemon.intake.exchange import Placing
from minemon.intake.screening.cases import Case, Docket, Precedent, answer, shots_of, survey_on
from minemon.intake.summary import DeliverySummary
from minemon.store.tables.surveys import (
    DeliveryRow,
    LineRow,
)

# In standard errors: a line whose surveys have the first does not lose it down to the second.
STRONG_SIGNATURE, NO_SIGNATURE = 8.0, 2.0
COMPARABLE_SHOTS = 0.7  # a much shorter survey has a weaker signature anyway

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
    for case in (case for case in cases if case.row.id in fits):
        case.placing = answer(fits[case.row.id]) or Placing()
        if baselines.get(case.row.line_id) not in (None, case.row):
            case.hold = _misplaced(case.placing)
        elif former := _former_line(docket, case, baselines):
            case.hold = _renamed(former, case.row.line)
        docket.tally.step(f"Screened {case.row.name}")
    for case in cases:  # all of a line that may be renamed waits with its first survey
        first = baselines.get(case.row.line_id)
        if first and first.id in docket.cases and first is not case.row:
            case.hold = docket.cases[first.id].hold or case.hold


def unlike(docket: Docket, case: Case) -> str | None:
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
    if min(usual, default=0) < STRONG_SIGNATURE:
        return None
    return (
        "Its records lack the marks of this line's rock that its other surveys bear. Check "
        "that it is in the right line's folder, and its positions. If so, include it."
    )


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


def _former_line(
    docket: Docket, case: Case, baselines: dict[int | None, DeliveryRow]
) -> LineRow | None:
    """Return the line that a new line's first survey repeats, if that has fallen silent."""
    newest = max(each.dated.date for each in docket.history(case.row.line_id))
    for baseline in baselines.values():
        line = baseline.line
        assert line is not None
        sound = [each for each in docket.history(line.id) if not each.hold and not each.damaged]
        latest = max(sound or [docket.lines[line.id][baseline.id]], key=lambda e: e.dated.date)
        silent_since = latest.dated.date
        if line.id == case.row.line_id or silent_since >= newest:
            continue
        if line.name == case.placing.better:  # the old surveys may have come along
            return line
        if line.name in case.placing.alike and baseline.date != silent_since < case.date:
            with docket.store.reading() as session:
                trio = map(docket.archived, (case.row, baseline, docket.row(session, latest)))
            if answer(docket.workers.submit(jobs.repeats_as_well, *trio)):
                return line
    return None


def _misplaced(placing: Placing) -> str | None:
    if placing.better:
        return (
            f"Its records fit the line {placing.better} better than this one. If it is of that "
            "line, drop it there and exclude it here. If not, include it."
        )
    if placing.mirrored:
        return (
            "Its records fit this line only when mirrored: its positions seem to be counted from "
            "the other end. Send it again with them counted as in the baseline."
        )
    return None


def _renamed(former: LineRow, new: LineRow | None) -> str:
    assert new is not None
    return (
        f"Its records match the line {former.name}, which has had no survey since, so that line "
        "has probably been renamed. As a new baseline it would hide any drop so far. If so, run: "
        f'minemon lines rename SITE "{former.name}" "{new.name}". If it is a new line, include it.'
    )
