"""The life of an alert: findings, the steps that it takes, and `reconcile`, which joins the two."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from minemon.alerts.messages import Message, Route, compose, routes
from minemon.model.findings import KINDS, AlertKind, Level, Thresholds
from minemon.model.mesh import Across
from minemon.model.results import ANY_INTERVAL, Stretch
from minemon.settings.schema import Settings, line_key
from minemon.store.database import Store
from minemon.store.tables import (
    AlertEventRow,
    AlertRow,
    AlertState,
    Caveat,
    MessageState,
    OutboxRow,
    Step,
)
from minemon.system.faults import is_outage

# --------------------------------------------------------------------------------------------------
# What the stored results say is wrong. Rules turn findings into alerts.


@dataclass(frozen=True)
class Basis:
    """What the figures for a stretch of rock rest on. A rebuild of the line can change any."""

    peak_m: float
    baseline_date: datetime  # of the survey that this stretch is measured against
    times_s: tuple[float, float]  # two-way times of the interval's near and far side
    thresholds: Thresholds
    baseline_sha256: str | None = None  # of that survey's files

    def stored(self) -> dict[str, Any]:
        """Return it as JSON has it."""
        plain = {"baseline_date": self.baseline_date.isoformat(), "times_s": list(self.times_s)}
        return asdict(self) | plain


@dataclass(frozen=True)
class Finding:
    """One thing that is wrong now. Its fields are the columns that an alert takes from it."""

    kind: AlertKind
    line: str
    line_id: int | None
    level: Level
    summary: str
    details: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)  # a new one is news
    since: datetime | None = None
    survey_date: datetime | None = None
    interval: str | None = None  # None for several
    from_m: float | None = None  # both None for the whole line
    to_m: float | None = None
    across: Across | None = None  # only in a tomogram
    basis: Basis | None = None  # of a finding about rock
    change_pct: float | None = None
    change_sigma_pct: float | None = None
    total_change_pct: float | None = None
    not_for: str | None = None  # a subject that keeps its alert from one recipient

    def write_to(self, alert: AlertRow) -> AlertRow:
        """Make an alert say what this says."""
        columns = vars(self) | {"basis": self.basis and self.basis.stored()}
        columns["subjects"] = [*self.subjects, *filter(None, [columns.pop("not_for")])]
        for name, value in (columns | {"shown_level": self.level}).items():
            setattr(alert, name, value)
        return alert

    def with_parts(self, others: Sequence["Finding"]) -> "Finding":
        """Return one finding for several in one alert's stretch. This one is the worst."""
        if not others:
            return self
        parts = (self, *others)
        ends_m = [at_m for part in parts for at_m in (part.from_m, part.to_m) if at_m is not None]
        across = self.across
        if across:
            sides_m = [at_m for part in parts if part.across for at_m in part.across[:2]]
            across = across._replace(near_m=min(sides_m), far_m=max(sides_m))
        return replace(
            self,
            across=across,
            level=max((part.level for part in parts), key=lambda level: level.rank),
            details=[*(f"Also in this stretch: {part.summary}" for part in others), *self.details],
            from_m=min(ends_m, default=None),
            to_m=max(ends_m, default=None),
        )


def share_line(one: AlertRow | Finding, other: AlertRow | Finding) -> bool:
    """Return whether two stretches overlap along the line, in whatever intervals."""
    if one.from_m is None or one.to_m is None or other.from_m is None or other.to_m is None:
        return False
    ours = Stretch(ANY_INTERVAL, one.from_m, one.to_m, across=one.across)
    return ours.shares_place(Stretch(ANY_INTERVAL, other.from_m, other.to_m, across=other.across))


def stretch_of(alert: AlertRow | Finding) -> Stretch:
    """Return the rock that an alert or a finding is about."""
    assert alert.interval is not None
    assert alert.from_m is not None
    assert alert.to_m is not None
    return Stretch(alert.interval, alert.from_m, alert.to_m, across=alert.across)


def basis_of(alert: AlertRow) -> Basis:
    """Return what the figures of an alert about rock rested on when they were measured."""
    assert alert.basis is not None
    return Basis(
        peak_m=alert.basis["peak_m"],
        baseline_date=datetime.fromisoformat(alert.basis["baseline_date"]),
        times_s=tuple(alert.basis["times_s"]),
        thresholds=Thresholds(**alert.basis["thresholds"]),
        baseline_sha256=alert.basis.get("baseline_sha256"),
    )


# --------------------------------------------------------------------------------------------------
# Taking a step in an alert's life: its row, its history and its messages change together.


@dataclass(frozen=True)
class Journal:
    """Writes steps within one transaction, all at one moment."""

    session: Session
    settings: Settings
    now: datetime
    faults: list[Exception] = field(default_factory=list)  # of the parts that were undone

    @contextmanager
    def apart(self, subject: str) -> Iterator[None]:
        """Undo and note a part that fails, so that it keeps no other alert from being sent."""
        try:
            with self.session.begin_nested():
                yield
        except Exception as fault:
            if is_outage(fault):  # the whole transaction may be lost
                raise
            fault.add_note(f"In reviewing {subject}.")
            self.faults.append(fault)

    @cached_property
    def routes(self) -> list[Route]:
        """Return the site's recipients."""
        return routes(self.settings)

    def open(self, alert: AlertRow) -> AlertRow:
        """Add a new alert, and notify its recipients."""
        alert.state, alert.opened_at, alert.told_at = AlertState.OPEN, self.now, self.now
        self.session.add(alert)
        self.session.flush()
        self.renotify(alert, Step.OPENED, "")
        return alert

    def renotify(self, alert: AlertRow, step: Step, note: str, by: str | None = None) -> None:
        """Ask for attention again, even if the alert was acknowledged or shelved."""
        if alert.state != AlertState.OPEN:
            alert.reopened_at = self.now
        alert.state, alert.handled_by, alert.shelved_until = AlertState.OPEN, None, None
        alert.told_change_pct, alert.told_length_m = alert.change_pct, length_m(alert)
        self.notify(alert, step, note, by)

    def take_off_shelf(self, alert: AlertRow, note: str, by: str | None = None) -> None:
        """Return a shelved alert to what it was before: acknowledged, or open."""
        if alert.acknowledged_by is None:
            return self.renotify(alert, Step.REOPENED, note, by)
        alert.state, alert.shelved_until = AlertState.ACKNOWLEDGED, None
        alert.handled_by = alert.acknowledged_by
        note = f"{note} It stays acknowledged by {alert.handled_by}."
        return self.notify(alert, Step.REOPENED, note, by)

    def inform(self, alert: AlertRow, step: Step, note: str) -> None:
        """Notify of a step that is not a worsening. A shelved alert stays silent."""
        (self.record if alert.state == AlertState.SHELVED else self.notify)(alert, step, note)

    def merge(self, alert: AlertRow, host: AlertRow) -> None:
        """End an alert whose rock another now covers. What nobody has seen to stays open."""
        if alert.state == AlertState.OPEN and host.state != AlertState.OPEN:
            self.renotify(host, Step.REOPENED, f"Alert {alert.id} was merged into it.")
        note = f"It goes on as alert {host.id}: {host.summary}"
        self._end(alert, AlertState.MERGED, note, None)
        alert.merged_into = host.id
        know = self.notified(host)
        audience = [
            r for r in self._among(self.notified(alert)) if r.key not in know or r.keeps_incidents
        ]
        self.queue(alert, Step.MERGED, note, audience)

    def end(self, alert: AlertRow, state: AlertState, note: str, by: str | None = None) -> None:
        """End an alert, and notify those who were notified of it."""
        self._end(alert, state, note, by)
        signed = f"Closed by {by}: {note}" if by else note
        self.queue(alert, Step(state), signed, self._among(self.notified(alert)))

    def notify(self, alert: AlertRow, step: Step, note: str, by: str | None = None) -> None:
        """Record a step, and notify those who want the alert or were notified of it before."""
        alert.told_at = self.now
        self.record(alert, step, note, by)
        self.drop_reminders(alert)
        notified = self.notified(alert)
        audience = [r for r in self.routes if r.key in notified or r.wants(alert, self.now)]
        self.queue(alert, step, note, audience)

    def record(self, alert: AlertRow, step: Step, note: str = "", by: str | None = None) -> None:
        """Add a step to the history."""
        state = {"level": alert.level, "summary": alert.summary}
        self.session.add(
            AlertEventRow(alert_id=alert.id, at=self.now, step=step, by=by, note=note, **state)
        )

    def queue(self, alert: AlertRow, step: Step, note: str, audience: Iterable[Route]) -> None:
        """Put a message in the outbox for each of the audience."""
        message = compose(self.settings, alert, step, note, self.now)
        for route in audience:
            self.post(route, step, message, alert)

    def post(
        self, route: Route, step: str, message: Message, about: AlertRow | None = None
    ) -> None:
        """Put one message in the outbox. A summary or a report is about no alert."""
        self.session.add(
            OutboxRow(
                alert_id=about.id if about else None,
                recipient=route.key,
                step=step,
                level=about.level if about else Level.WATCH,
                title=message.title,
                body=message.body,
                state=MessageState.PENDING,
                queued_at=self.now,
            )
        )

    def drop_reminders(self, alert: AlertRow, audience: Iterable[Route] | None = None) -> None:
        """Take back the reminders that have not gone out yet, to everyone or to some."""
        waiting = update(OutboxRow).filter_by(
            alert_id=alert.id, step=Step.REMINDED, state=MessageState.PENDING
        )
        if audience is not None:
            waiting = waiting.where(OutboxRow.recipient.in_([route.key for route in audience]))
        self.session.execute(waiting.values(state=MessageState.DROPPED))

    def call_off(self, alert: AlertRow) -> None:
        """Take back the reminders and escalations of an alert that someone has now seen to."""
        self.drop_reminders(alert)
        reached = self._recipients(alert, OutboxRow.sent_at.is_not(None))
        spared = {r.key for r in self.routes if r.escalates and not r.wants(alert, self.now)}
        waiting = update(OutboxRow).filter_by(alert_id=alert.id, state=MessageState.PENDING)
        waiting = waiting.where(OutboxRow.recipient.in_(spared - reached))
        self.session.execute(waiting.values(state=MessageState.DROPPED))

    def notified(self, alert: AlertRow) -> set[str]:
        """Return the keys of the recipients who were notified of an alert, or are about to be."""
        states = MessageState.SENT, MessageState.PENDING
        return self._recipients(alert, OutboxRow.state.in_(states))

    def behind(self, alert: AlertRow) -> set[str]:
        """Return the keys of the recipients at none of whose addresses a message has arrived."""
        sent = select(OutboxRow.number).filter_by(alert_id=alert.id, state=MessageState.SENT)
        waits = OutboxRow.state == MessageState.PENDING
        return self._recipients(alert, waits & OutboxRow.number.not_in(sent.correlate(None)))

    def _end(self, alert: AlertRow, state: AlertState, note: str, by: str | None) -> None:
        alert.state, alert.ended_at = state, self.now
        alert.handled_by, alert.shelved_until = by, None
        if state != AlertState.CLOSED:
            alert.caveat = alert.caveat_text = None
        self.record(alert, Step(state), note, by)
        self.drop_reminders(alert)

    def _among(self, keys: set[str]) -> list[Route]:
        return [route for route in self.routes if route.key in keys]

    def _recipients(self, alert: AlertRow, messages: ColumnElement[bool]) -> set[str]:
        query = select(OutboxRow.recipient).distinct().filter_by(alert_id=alert.id)
        return set(self.session.scalars(query.where(messages)))


def length_m(alert: AlertRow) -> float | None:
    """Return the length of an alert's stretch, if it has one."""
    return None if alert.from_m is None or alert.to_m is None else alert.to_m - alert.from_m


@contextmanager
def open_journal(store: Store, now: datetime) -> Iterator[Journal]:
    """Yield a journal with a transaction of its own. Its faults are raised after the commit."""
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        yield journal
    raise_any(journal.faults)


def raise_any(faults: Sequence[Exception]) -> None:
    """Raise the one fault of a review as it is, or several together."""
    if faults:
        raise faults[0] if len(faults) == 1 else ExceptionGroup("Alert rules failed", faults)


# --------------------------------------------------------------------------------------------------
# Bringing live alerts in line with findings. Every kind of alert goes through `reconcile`.

_STRETCH_CLEARED = "This stretch is no longer overdue compared with the rest of the line."
_DAMAGED = "minemon cannot bring this alert up to date. Check what it is about, then close it."


class Lifecycle:
    """The life of an alert that says what its finding says, and clears when that is gone."""

    def __init__(self, journal: Journal) -> None:
        self.journal = journal

    def is_about(self, alert: AlertRow, finding: Finding) -> bool:
        """Return whether a finding belongs to an alert. A line has one of a kind, or a stretch."""
        if alert.kind != finding.kind or line_key(alert.line) != line_key(finding.line):
            return False
        return alert.from_m is None if finding.from_m is None else share_line(alert, finding)

    def follow(self, alert: AlertRow, finding: Finding) -> None:
        """Update an alert from its finding, and notify its recipients if that is news."""
        held, subjects, summary = alert.rank, set(alert.subjects), alert.summary
        finding.write_to(alert)
        if alert.rank > held:
            self.journal.renotify(alert, Step.ESCALATED, "")
        elif not subjects.issuperset(finding.subjects):
            self.journal.renotify(alert, Step.REPEATED, "")
        elif alert.rank < held:
            self.journal.inform(alert, Step.EASED, "")
        elif alert.summary != summary:
            self.journal.record(alert, Step.UPDATED)

    def without_finding(self, alert: AlertRow) -> None:
        """See to an alert that no finding belongs to."""
        note = KINDS[alert.kind].cleared if alert.from_m is None else _STRETCH_CLEARED
        self.journal.end(alert, AlertState.CLEARED, note)


def reconcile(life: Lifecycle, findings: Sequence[Finding], alerts: Sequence[AlertRow]) -> None:
    """Give each finding an alert. The worst findings must come first.

    Findings within one alert's stretch share it, and alerts of one finding merge. Each alert is
    handled apart, so that a fault in an old one keeps no finding from being told.
    """
    journal = life.journal
    belonging = _belonging(life, findings, alerts)
    parts: defaultdict[AlertRow, list[int]] = defaultdict(list)
    for index in range(len(findings)):
        candidates = [alert for alert, own in belonging.items() if index in own]
        if candidates:
            parts[next((a for a in candidates if a not in parts), candidates[0])].append(index)

    hosts: dict[int, AlertRow] = {}
    for alert, indices in parts.items():
        worst, *others = (findings[index] for index in indices)
        with guarded(journal, alert):
            life.follow(alert, worst.with_parts(others))
            hosts |= dict.fromkeys(indices, alert)
    # A finding that a damaged alert has reported already is not opened anew at every review.
    notified = {(a.summary, a.level) for a in alerts if a.caveat == Caveat.DAMAGED}
    for index, finding in enumerate(findings):
        if index not in hosts and (finding.summary, finding.level) not in notified:
            with journal.apart(f"a new alert: {finding.summary}"):
                hosts[index] = journal.open(finding.write_to(AlertRow()))

    for alert, own in belonging.items():
        if alert not in parts:
            with guarded(journal, alert):
                if not hand_over(journal, alert, [hosts[i] for i in own if i in hosts]):
                    life.without_finding(alert)


def hand_over(journal: Journal, alert: AlertRow, others: Sequence[AlertRow]) -> bool:
    """Merge an alert into the first of some others, but a latched one into no milder one."""
    for host in others:
        if host.rank >= alert.rank or not alert.latched:
            journal.merge(alert, host)
            return True
    return False


def _belonging(
    life: Lifecycle, findings: Sequence[Finding], alerts: Sequence[AlertRow]
) -> dict[AlertRow, list[int]]:
    """Return the indices of each sound alert's findings, with the highest alert first."""
    found = {}
    for alert in sorted(alerts, key=lambda a: (a.caveat == Caveat.DAMAGED, -a.rank, a.id)):
        with guarded(life.journal, alert):
            found[alert] = [k for k, each in enumerate(findings) if life.is_about(alert, each)]
    return found


@contextmanager
def guarded(journal: Journal, alert: AlertRow) -> Iterator[None]:
    """Undo work on an alert if it fails, and let an engineer close that alert."""
    known = len(journal.faults)
    with journal.apart(f"alert {alert.id}"):
        yield
    if len(journal.faults) > known:
        alert.caveat, alert.caveat_text = Caveat.DAMAGED, _DAMAGED
