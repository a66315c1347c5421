"""The outbox, against a real mail server and a real webhook."""

import io
import logging
import re
from datetime import timedelta
from itertools import pairwise

import pytest
from apprise.plugins.custom_json import NotifyJSON

from minemon.alerts.dispatcher import Dispatcher
from minemon.alerts.lifecycle import Journal
from minemon.store.alerts import export_rows, outbox_state
from minemon.store.tables import Base
from tests.alerts.mine import Mine, zone
from tests.alerts.receivers import PASSWORD


def notify(mine, *recipients):
    entries = [entry if isinstance(entry, dict) else {"url": entry} for entry in recipients]
    mine.configure(alerts={"recipients": entries})


def send(mine, seconds_later=0):
    mine.now += timedelta(seconds=seconds_later)
    if not hasattr(mine, "dispatcher"):
        restart(mine)
    return mine.dispatcher.deliver(mine.store)


def restart(mine):
    mine.dispatcher = Dispatcher(mine.store.site, lambda: mine.now)


def state(mine):
    with mine.store.reading() as session:
        return outbox_state(session)


def test_a_drop_reaches_mail_and_webhook_once(mine, mailbox, webhook):
    notify(mine, mailbox.url(), webhook.url)
    mine.shoot(11)
    assert (send(mine).sent, send(mine, 600).sent) == (2, 0)
    (mail,), (post,) = mailbox.mails, webhook.posts
    assert "CRITICAL: velocity drop" in mail["Subject"]
    assert "11.0 ± 0.2 % slower" in mail.get_body().get_content()
    assert "11.0 ± 0.2 % slower" in post["message"]
    assert (post["type"], state(mine).pending) == ("failure", 0)


def test_an_alert_and_its_messages_are_stored_together_or_not_at_all(mine, monkeypatch):
    def fail(*arguments):
        raise OSError("No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Journal, "queue", fail)
        with pytest.raises(OSError, match="No space"):
            mine.shoot(6)
    assert (mine.alerts, mine.history) == ([], [])
    mine.wait()
    assert mine.notified == ["opened warning"]


def test_recipients_hear_only_of_their_levels_kinds_and_lines(one_mine, mailbox):
    notify(
        one_mine,
        {"url": mailbox.url("manager@example.org"), "min_level": "warning"},
        {"url": mailbox.url("crew@example.org"), "kinds": ["delivery_refused"]},
        {"url": mailbox.url("shaft@example.org"), "lines": ["SHAFT"]},
        {"url": mailbox.url("drift@example.org"), "lines": ["Drift-7"]},
    )
    heard = []
    for drop_pct in (2, 6, 2, 0):
        one_mine.shoot(drop_pct)
        send(one_mine)
        heard.append(sorted(mail["To"].split("@")[0] for mail in mailbox.mails))
        mailbox.mails.clear()
    assert heard == [["drift"], *[["drift", "manager"]] * 3]  # who heard of it hears how it ends


def test_an_address_that_is_listed_twice_gets_one_message(one_mine, webhook):
    notify(one_mine, {"url": webhook.url, "lines": ["drift-7"]}, webhook.url)
    one_mine.shoot(6)
    assert send(one_mine).sent == 1


def test_a_receiver_that_is_down_is_retried_and_holds_up_no_other(mine, mailbox, webhook):
    webhook.status = lambda post: 503
    notify(mine, {"url": webhook.url, "name": "control room"}, mailbox.url())
    mine.shoot_one_by_one(2, 6)
    tried_at_s = []
    for second in range(0, 400, 20):
        tries = webhook.tries
        send(mine, 20)
        tried_at_s += [second] * (webhook.tries > tries)
    waits_s = [later - earlier for earlier, later in pairwise(tried_at_s)]
    assert waits_s == sorted(waits_s)
    assert waits_s[0] < waits_s[-1] <= 120
    assert (len(mailbox.mails), state(mine).pending) == (1, 1)
    assert state(mine).problems[0].startswith("control room: the service answered with error 503")

    webhook.status = lambda post: 200
    send(mine, 120)
    assert ["WARNING" in title for title in webhook.titles] == [True]
    assert (state(mine).pending, state(mine).problems) == (0, ())


def test_a_restart_tries_at_once(one_mine, webhook):
    webhook.status = lambda post: 500
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    send(one_mine)
    webhook.status = lambda post: 200
    assert send(one_mine).sent == 0
    restart(one_mine)
    assert send(one_mine).sent == 1


def test_the_worst_goes_first_and_a_message_that_is_never_taken_stops_no_other(one_mine, webhook):
    webhook.status = lambda post: 400 if "CRITICAL" in post["title"] else 200
    notify(one_mine, webhook.url)
    one_mine.shoot(zone(2, 20, 40))
    one_mine.shoot(zone(2, 20, 40) | zone(11))
    send(one_mine)
    assert ["WATCH" in title for title in webhook.titles] == [True]


def levels_notified(mailbox, address):
    subjects = [mail["Subject"] for mail in mailbox.mails if mail["To"] == address]
    subjects = [subject for subject in subjects if "velocity drop" in subject]
    return [re.search("WATCH|WARNING|CRITICAL", subject)[0] for subject in subjects]


def test_one_bad_address_in_a_url_neither_floods_nor_silences_the_others(mine, mailbox):
    mailbox.unknown = {"gone@example.org"}
    notify(mine, mailbox.url("gone@example.org/boss@example.org"))
    mine.shoot_one_by_one(2, 11)
    for _ in range(3):
        (problem,) = send(mine, 120).problems
    assert "gone@example.org: the mail server refused this address with error 550" in problem
    assert levels_notified(mailbox, "boss@example.org") == ["CRITICAL"]

    for _ in range(2):
        mine.now += timedelta(days=1)
        mine.wait()
        send(mine)
    assert levels_notified(mailbox, "boss@example.org") == ["CRITICAL"] * 3

    mailbox.unknown = set()
    assert send(mine, 900).problems == ()
    assert levels_notified(mailbox, "gone@example.org") == ["CRITICAL"]
    assert len(levels_notified(mailbox, "boss@example.org")) == 3


def test_a_message_too_long_for_its_service_arrives_in_pieces_and_each_once(
    one_mine, webhook, monkeypatch
):
    monkeypatch.setattr(NotifyJSON, "body_maxlen", 160)
    webhook.status = lambda post: 400 if len(post["message"]) > 160 or webhook.tries == 2 else 200
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    assert (send(one_mine).sent, send(one_mine, 120).sent) == (0, 1)
    pieces = [post["message"] for post in webhook.posts]
    assert len(set(pieces)) == len(pieces) > 2
    assert all(any(part in piece for piece in pieces) for part in ("6.0 ± 0.2 %", "What to do"))


def test_a_failure_is_never_taken_for_delivery(one_mine, webhook):
    webhook.status = lambda post: 503
    notify(one_mine, f"{webhook.url}?optional=yes")
    one_mine.shoot(6)
    assert send(one_mine).sent == 0


def test_a_slow_receiver_is_not_sent_the_same_message_for_ever(one_mine, webhook):
    webhook.delay_s = 4.3  # Apprise by itself gives up after 4 s
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    assert send(one_mine).sent == 1


def test_correcting_a_password_sends_what_was_waiting(one_mine, mailbox):
    notify(one_mine, mailbox.url(password="wrong"))
    one_mine.shoot_one_by_one(2, 0)
    assert send(one_mine).problems
    notify(one_mine, mailbox.url())
    send(one_mine, 120)
    assert ["CLEARED: velocity drop" in mail["Subject"] for mail in mailbox.mails] == [True]


def test_a_new_recipient_hears_what_is_open_and_a_removed_one_leaves_a_notice(mine, webhook):
    mine.shoot(6)
    notify(mine, webhook.url)
    mine.wait()
    send(mine)
    assert "WARNING" in webhook.titles[0]
    assert [step.step for step in mine.history] == ["opened", "forwarded", "undelivered"]
    assert (state(mine).pending, len(state(mine).notices)) == (0, 1)
    send(mine, 8 * 86_400)
    assert state(mine).notices == ()


def test_a_url_that_cannot_work_shows_before_any_alert_needs_it(one_mine, monkeypatch):
    monkeypatch.delenv("MINEMON_TEST_HOOK", raising=False)
    notify(one_mine, "nonsense", "${MINEMON_TEST_HOOK}")
    send(one_mine)
    unusable, unset = state(one_mine).problems
    assert unusable.startswith("recipient 1: its url is not one that Apprise can use")
    assert "${MINEMON_TEST_HOOK}, which is not set" in unset


@pytest.fixture
def root_log(caplog):
    """All that reaches the root logger, where the daemon's log files listen."""
    caplog.set_level(logging.CRITICAL, "mail.log")  # the test's own server
    caplog.set_level(logging.DEBUG)
    handler = logging.StreamHandler(io.StringIO())
    logging.getLogger().addHandler(handler)
    yield handler.stream
    logging.getLogger().removeHandler(handler)


def test_secrets_reach_no_log_table_export_or_status(one_mine, mailbox, webhook, root_log, capfd):
    webhook.status = lambda post: 401
    notify(one_mine, webhook.url, mailbox.url(password=f"{PASSWORD}x"), f"nonsense://{PASSWORD}")
    one_mine.shoot(6)
    problems = send(one_mine).problems
    with one_mine.store.reading() as session:
        tables = [session.execute(table.select()).all() for table in Base.metadata.sorted_tables]
        shown = [problems, tables, export_rows(session, None), outbox_state(session)]
    assert len(problems) == 3
    assert "error 401" in root_log.getvalue()
    assert PASSWORD not in f"{shown} {root_log.getvalue()} {capfd.readouterr()}"


@pytest.mark.parametrize(
    ("form", "sent"),
    [("text", "<b>[a](b)"), ("html", "&lt;b&gt;[a](b)"), ("markdown", r"\<b\>\[a\]\(b\)")],
)
def test_a_name_stays_text_in_every_format(one_mine, webhook, form, sent):
    mine = Mine(one_mine.store, "<b>[a](b)")
    notify(mine, f"{webhook.url}?format={form}")
    mine.shoot(6)
    send(mine)
    assert webhook.posts[0]["message"].startswith(sent)
