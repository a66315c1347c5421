"""Surveys that are late, held, refused or without result, in an engineer's words."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Finding, Journal
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.findings import AlertKind, Level
from minemon.model.holds import Hold
from minemon.settings.schema import line_key
from minemon.store.alerts import refusal_key, standing_refusals
from minemon.store.overview import CUT_SHORT, MOSTLY_MEASURED_PCT, LineState, gap_words
from minemon.store.tables import DeliveryRow, ExpectedLineRow, SurveyRow, SurveyStatus

MOST_NAMED = 5  # a message names the newest few; the Deliveries page has them all


def delivery_findings(journal: Journal, lines: list[LineState]) -> Iterator[Finding]:
    """Yield at most one finding of each kind for each line, and one for each stretch left out."""
    waiting_since = _waiting_since(journal, lines)
    for line in lines:
        if not line.retired:
            yield from _overdue(journal, line, waiting_since.get(line_key(line.name)))
            yield from _not_measured(line)
        yield from _held(journal.session, line)
    ids = {line_key(line.name): line.row.id for line in lines if line.row}
    for deliveries in refused_deliveries(journal.session):
        yield _refused(deliveries, ids.get(line_key(_folder(deliveries[0]))))


def _waiting_since(journal: Journal, lines: list[LineState]) -> dict[str, datetime]:
    """Return since when each line that should be shot has had no survey at all."""
    session = journal.session
    rows = {row.key: row for row in session.scalars(select(ExpectedLineRow))}
    since = {}
    for line in lines:
        if line.last_date is None and journal.settings.line(line.name).expected_every_days:
            key = line_key(line.name)
            row = rows.pop(key, None) or ExpectedLineRow(key=key, since=journal.now)
            session.add(row)
            since[key] = row.since.astimezone().replace(hour=0, minute=0, second=0, microsecond=0)
    for row in rows.values():
        session.delete(row)
    return since


def _overdue(journal: Journal, line: LineState, listed: datetime | None) -> Iterator[Finding]:
    stated_days = journal.settings.line(line.name).expected_every_days
    cadence = timedelta(stated_days) if stated_days else line.cadence
    start = line.last_date or (listed and listed.replace(tzinfo=None))
    if not cadence or not start:
        return
    today = journal.now.astimezone().date()
    due, next_due = start + cadence, start + 2 * cadence
    if today <= due.date() or not (stated_days or _was_watched(journal.session, line, due)):
        return
    last = "the last survey with results is of" if line.last_date else "none has come since"
    if line.excluded:
        last = f"that of {in_words(line.excluded)} was excluded, and there is no result since"
    pace = "" if stated_days else ", going by the usual time between its surveys"
    yield Finding(
        AlertKind.SURVEY_OVERDUE,
        line.name,
        line.row.id if line.row else None,
        Level.WARNING if today > next_due.date() else Level.WATCH,
        f"{line.name}: a survey was due on {in_words(due)}{pace}; {last} {in_words(start)}.",
        ["Until one comes, a drop on this line cannot be seen."],
        since=due,
        survey_date=line.last_date,
    )


def _was_watched(session: Session, line: LineState, due: datetime) -> bool:
    """Return whether a line fell due in minemon's care. Who loads old surveys knows their age."""
    assert line.row is not None
    first = session.scalar(select(func.min(DeliveryRow.taken_at)).filter_by(line_id=line.row.id))
    return first is not None and first.astimezone().date() <= due.date()


def _not_measured(line: LineState) -> Iterator[Finding]:
    if (row := line.row) is None:
        return
    kind, measured_pct = AlertKind.NOT_MEASURED, line.measured_pct or 0
    # A crew may shoot half a line on purpose. Far less than that is a survey gone wrong.
    gone_wrong = line.thin and measured_pct < MOSTLY_MEASURED_PCT / 2
    for gap in line.gaps:
        assert line.cadence is not None
        assert row.last_date is not None
        yield Finding(
            kind,
            line.name,
            row.id,
            Level.WARNING
            if gone_wrong or row.last_date - gap.since > 2 * line.cadence
            else Level.WATCH,
            f"{line.name}, {gap_words(gap)}",
            ["A drop there cannot be seen. Have it shot, or retire it: minemon lines retire."],
            since=gap.since,
            survey_date=row.last_date,
            interval=gap.intervals[0] if len(gap.intervals) == 1 else None,
            from_m=gap.from_m,
            to_m=gap.to_m,
        )
    if row.problem:
        level, subject = Level.WARNING, "results"
        text = f"its results could not be brought up to date. {row.problem}"
    elif line.parameters and line.failed_horizons:
        level, subject = Level.WATCH, f"horizons {line.failed_horizons}"
        text = f"some of its rock is not measured. {' '.join(line.parameters.blind_spots())}"
    elif row.last_date and line.thin and not line.gaps:
        level, subject = Level.WARNING if gone_wrong else Level.WATCH, "coverage"
        text = (
            f"the survey of {in_words(row.last_date)} measured only {measured_pct:.0f} % of "
            "the line. Nothing is known of the rest on that date."
        )
    elif row.last_date and line.cut_short and not line.gaps:
        level, subject = Level.WATCH, "coverage"
        text = f"the survey of {in_words(row.last_date)} {CUT_SHORT}"
    else:
        return
    summary = f"{line.name}: {text}"
    yield Finding(kind, line.name, row.id, level, summary, [], [subject], None, row.last_date)


def _held(session: Session, line: LineState) -> Iterator[Finding]:
    if line.row is None:
        return
    query = select(SurveyRow).where(SurveyRow.status.in_((SurveyStatus.HELD, SurveyStatus.FAILED)))
    surveys = session.scalars(query.filter_by(line_id=line.row.id).order_by(SurveyRow.id)).all()
    if line.retired:  # what was held by then was closed with it
        surveys = [s for s in surveys if any(d.taken_at > line.retired.at for d in s.deliveries)]
    rivals = [row for row in line.held if not line.retired or row.taken_at > line.retired.at]
    held = [
        (
            survey.date,
            f"The {survey.kind} survey of {in_words(survey.date)} "
            f"{'is held' if survey.status == SurveyStatus.HELD else 'failed'}: {survey.message}",
            f"{survey.id} {survey.input_sha256}",
        )
        for survey in surveys
    ] + [
        (
            row.date or row.taken_at.astimezone().replace(tzinfo=None),
            f"{row.name}{f', for {in_words(row.date)},' if row.date else ''} is held: {row.hold}",
            row.sha256,
        )
        for row in rivals
    ]
    held += [
        (
            survey.date,
            f"The survey of {in_words(survey.date)} is in doubt. {Hold(**survey.hold).text}",
            f"{survey.id} {survey.input_sha256}",
        )
        for survey in line.doubted
        if survey.hold and not line.retired
    ]
    if not held:
        return
    dates, reasons, subjects = zip(*sorted(held, reverse=True), strict=True)
    seismic = line.doubted or Kind.SEISMIC in {s.kind for s in surveys} | {r.kind for r in rivals}
    yield Finding(
        AlertKind.SURVEY_HELD,
        line.name,
        line.row.id,
        Level.WARNING if seismic else Level.WATCH,
        *_listed(line.name, "surveys or deliveries await an engineer", list(reasons)),
        subjects=list(subjects),
        since=dates[-1],
        survey_date=dates[0],
    )


def refused_deliveries(session: Session) -> list[list[DeliveryRow]]:
    """Return the refused deliveries by folder, newest first, less those of closed alerts."""
    by_folder = defaultdict(list)
    for delivery in standing_refusals(session):
        by_folder[line_key(_folder(delivery))].append(delivery)
    return list(by_folder.values())


def _refused(deliveries: list[DeliveryRow], line_id: int | None) -> Finding:
    folder = _folder(deliveries[0])
    reasons = [
        f"{row.name} was refused: {row.message.removeprefix(f'{row.name}: ')}" for row in deliveries
    ]
    return Finding(
        AlertKind.DELIVERY_REFUSED,
        folder,
        line_id,
        Level.WARNING,  # it may be the survey that shows a drop
        *_listed(folder or "inbox", "deliveries were refused", reasons),
        subjects=[refusal_key(row) for row in deliveries],
    )


def _folder(delivery: DeliveryRow) -> str:
    return delivery.line.name if delivery.line else delivery.folder


def _listed(place: str, plural: str, reasons: list[str]) -> tuple[str, list[str]]:
    """Return a summary with the newest reason, and details with the next few."""
    count = f"{len(reasons)} {plural}. " if len(reasons) > 1 else ""
    rest = len(reasons) - MOST_NAMED
    more = [f"The other {rest} are on the dashboard's Deliveries page."] if rest > 0 else []
    return f"{place}: {count}{reasons[0]}", reasons[1:MOST_NAMED] + more
