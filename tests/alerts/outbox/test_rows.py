"""One row for each message and address, and the unsent messages of earlier formats."""

import hashlib
import json
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import select

from minemon.alerts.dispatcher import Dispatcher
from minemon.store.alerts import outbox_state
from minemon.store.database import open_store
from minemon.store.tables import OutboxRow
from tests.alerts.outbox.test_addresses import BOSS, DEPUTY, GONE
from tests.alerts.outbox.test_outbox import notify, restart, send, state
from tests.released import test_sites as released

as_written, old = released.as_written, released.old


def test_each_address_has_its_own_row_with_its_own_fate(mine, mailbox):
    mailbox.unknown = {GONE}
    notify(mine, {"url": mailbox.url(f"{GONE}/{BOSS}/{DEPUTY}"), "kinds": ["velocity_drop"]})
    mine.shoot(6)
    send(mine)
    assert [(row.address_label, row.state, row.tries) for row in mine.messages] == [
        (GONE, "pending", 1),
        (BOSS, "sent", 0),
        (DEPUTY, "sent", 0),
    ]
    assert "error 550" in mine.messages[0].problem
    assert state(mine).pending == 1


def test_a_process_without_the_urls_secret_loses_no_address(one_mine, mailbox, monkeypatch):
    def run_with(url):
        monkeypatch.setenv("MAIL_URL", url)
        restart(one_mine)
        send(one_mine)

    notify(one_mine, {"url": "${MAIL_URL}", "kinds": ["velocity_drop"], "pictures": False})
    one_mine.shoot(6)
    mailbox.unknown, url = {GONE, DEPUTY}, mailbox.url(f"{GONE}/{BOSS}/{DEPUTY}")
    run_with(url)
    run_with("")
    mailbox.unknown = set()
    run_with(url)
    assert sorted(to for to, _ in mailbox.received) == [BOSS, DEPUTY, GONE]
    assert (state(one_mine).pending, state(one_mine).problems) == (0, ())


def test_a_clock_that_is_set_back_does_not_put_a_message_off(one_mine, webhook):
    webhook.status = lambda post: 503
    notify(one_mine, {"url": webhook.url, "pictures": False})
    one_mine.shoot(6)
    send(one_mine)
    webhook.status = lambda post: 200
    assert send(one_mine, -3600).sent == 1


@pytest.fixture(params=["0001", "0002", "0003"])
def kept(request):
    return released.KEPT[0].with_name(f"schema-{request.param}")


@pytest.fixture
def partly_sent(kept, as_written):
    """Return the waiting messages' titles. Where the format could tell, BOSS has the first."""
    key = hashlib.sha256(f"0 {BOSS}".encode()).hexdigest()[:12]
    with closing(sqlite3.connect(as_written)) as database, database:
        if kept.name != "schema-0001":
            sent = "UPDATE outbox SET receipts = ?, sent_at = queued_at WHERE id = 1"
            database.execute(sent, [json.dumps([key])])
        return [title for (title,) in database.execute("SELECT title FROM outbox ORDER BY id")]


def test_an_old_sites_unsent_messages_reach_each_address_once(
    kept, partly_sent, old, mailbox, monkeypatch
):
    monkeypatch.setenv("MINEMON_FIXTURE_URL", mailbox.url(f"{BOSS}/{DEPUTY}") + "&overflow=split")
    with open_store(old) as store:
        with store.reading() as session:
            assert outbox_state(session).pending == len(partly_sent) == 3
            queued_at = session.scalar(select(OutboxRow.queued_at))
        Dispatcher(old, lambda: queued_at).deliver(store)
        with store.reading() as session:
            assert outbox_state(session).pending == 0
    assert sorted(mailbox.subjects(DEPUTY)) == sorted(partly_sent)
    assert sorted(mailbox.subjects(BOSS)) == sorted(partly_sent[kept.name != "schema-0001" :])
