"""Keeping the stored list of recipients in step with the settings."""

import logging
from datetime import datetime, timedelta

from sqlalchemy import select

from minemon.alerts.journal import Journal
from minemon.store.database import Store
from minemon.store.tables.alerts import AlertRow, MessageState, OutboxRow, RecipientRow, Step

# Long enough for someone who reads `status` weekly to see it.
NOTICE_OF_REMOVAL = timedelta(days=7)

log = logging.getLogger(__name__)


def update_roster(store: Store, now: datetime) -> None:
    """Enter new recipients. Give up the messages of removed ones, and say so."""
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        enter_recipients(journal)
        listed = [route.key for route in journal.routes]
        for row in session.scalars(select(RecipientRow).where(RecipientRow.key.not_in(listed))):
            if row.removed_at is None:
                _remove(journal, row)
            elif now - row.removed_at > NOTICE_OF_REMOVAL:
                session.delete(row)


def enter_recipients(journal: Journal) -> None:
    """Give each listed recipient a row, under its present label."""
    for route in journal.routes:
        row = journal.session.get(RecipientRow, route.key) or RecipientRow(key=route.key)
        if row.removed_at:
            row.removed_at = row.problem = None
        row.label = route.label
        journal.session.add(row)


def _remove(journal: Journal, recipient: RecipientRow) -> None:
    waiting = select(OutboxRow).filter_by(recipient=recipient.key, state=MessageState.PENDING)
    unsent = journal.session.scalars(waiting).all()
    for message in unsent:
        message.state = MessageState.DROPPED
        note = f"{recipient.label} was removed before its message ({message.step}) was sent."
        journal.record(journal.session.get_one(AlertRow, message.alert_id), Step.UNDELIVERED, note)
    recipient.removed_at = journal.now
    recipient.problem = f"removed from the settings, or its url changed; {len(unsent)} unsent."
    log.warning("%s: %s", recipient.label, recipient.problem)
