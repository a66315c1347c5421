"""A note, beside the database, of how each delivery in the archive stands.

The archive holds files that do not count: held, excluded and replaced ones. Without this note, a
database that is rebuilt from the archive could take one of them for a baseline.
"""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import PurePosixPath
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.intake.archive.originals import holds_files
from minemon.model.problems import Topic
from minemon.site import Site
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.surveys import (
    ARCHIVED,
    HELD_BY_ARRIVAL,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
)
from minemon.system.durable import durable_file


@dataclass(frozen=True)
class Entry:
    """One delivery."""

    number: int  # in order of arrival
    name: str
    status: str  # DeliveryStatus
    hold: str | None  # why it does not count, if it is part of a survey that does not
    reading: dict[str, Any] | None = None  # DeliveryRow.reading


@dataclass(frozen=True)
class Standing:
    """An open alert about rock, or about what a line has lost."""

    line: str
    message: str
    rebuildable: bool  # the results show its cause, so they would raise it again


@dataclass(frozen=True)
class Ledger:
    """What the database knew at the end of the last pass."""

    entries: dict[str, Entry] = field(default_factory=dict)  # by folder, from the site's root
    counts: dict[str, int] = field(default_factory=dict)  # of the records that are only added to
    alerts: dict[str, Standing] = field(default_factory=dict)  # by `alert_key`

    def entry(self, path: str) -> Entry | None:
        """Return a folder's entry, even if its line has been renamed since."""
        name = PurePosixPath(path).name
        alike = (entry for key, entry in self.entries.items() if PurePosixPath(key).name == name)
        return self.entries.get(path) or next(alike, None)


def read_ledger(site: Site) -> Ledger:
    """Return the site's ledger, which is empty if it is absent or damaged."""
    with suppress(FileNotFoundError, ValueError, TypeError, KeyError, AttributeError):
        stored = json.loads(site.ledger_file.read_bytes())
        entries = {path: Entry(**entry) for path, entry in stored["entries"].items()}
        counts = {key: int(count) for key, count in stored["counts"].items()}
        return Ledger(entries, counts, {k: Standing(**v) for k, v in stored["alerts"].items()})
    return Ledger()


def write_ledger(store: Store) -> None:
    """Bring the ledger up to date. It forgets no folder that the database has yet to take up."""
    before = read_ledger(store.site)
    with store.reading() as session:
        entries, counts = _entries(session), record_counts(session)
        alerts = {
            alert_key(alert): Standing(
                alert.line, alert.message, bool(alert.basis) and alert.caveat is None
            )
            for alert in open_alerts(session)
            if alert.basis or _tells_a_loss(alert)
        }
    others = ((path, entry) for path, entry in before.entries.items() if path not in entries)
    entries |= {path: entry for path, entry in others if holds_files(store.site.root / path)}
    if (ledger := Ledger(entries, counts, alerts)) != before:
        with durable_file(store.site.ledger_file) as file:
            file.write(json.dumps(asdict(ledger), indent=0).encode())


def alert_key(alert: AlertRow) -> str:
    """Name an alert. Another database may give its number to another."""
    return f"{alert.id} {alert.opened_at.timestamp():.0f}"


def record_counts(session: Session) -> dict[str, int]:
    """Return how many there are of each record that cannot be rebuilt."""
    tables = {"decisions": DecisionRow, "retirements": RetirementRow, "alerts": AlertRow}
    return {
        name: session.execute(select(func.count()).select_from(table)).scalar_one()
        for name, table in tables.items()
    }


def _tells_a_loss(alert: AlertRow) -> bool:
    return bool(alert.line) and alert.topic == Topic.LOST_RECORDS


def _entries(session: Session) -> dict[str, Entry]:
    # A survey that was found wanting will be so again. One held for its order of arrival will not.
    unused = select(DeliveryRow.id, SurveyRow.message).join(SurveyRow.deliveries)
    unused = unused.where((SurveyRow.status == SurveyStatus.EXCLUDED) | HELD_BY_ARRIVAL)
    reasons = dict(session.execute(unused).all())
    row = DeliveryRow
    rows = select(row.path, row.id, row.name, row.status, row.hold, row.reading)
    rows = rows.where(row.status.in_(ARCHIVED))
    # A folder that was taken twice has two rows, of which the one in use comes last.
    ordered = rows.order_by(row.status != DeliveryStatus.REPLACED, row.id)
    return {
        path: Entry(number, name, status, reasons.get(number) or hold, reading)
        for path, number, name, status, hold, reading in session.execute(ordered)
    }
