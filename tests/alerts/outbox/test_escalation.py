"""Escalation, joined messages, pictures, incidents, and news of the routes themselves."""

import io
import json
import re
import threading
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from matplotlib.image import imread

from minemon.alerts import actions, attachments
from minemon.store.alerts import open_alerts
from tests.alerts.mine import zone
from tests.alerts.outbox.test_outbox import notify, restart, send

TWO_ZONES = zone(2, 20, 40) | zone(11)
UUID = "0b8a7f3e-1c2d-4e5f-8a9b-0c1d2e3f4a5b"


def test_an_alert_that_no_one_acknowledges_goes_up_even_after_a_restart(mine, mailbox, webhook):
    notify(mine, webhook.url, {"url": mailbox.url(), "after_minutes": 30})
    mine.shoot(11)
    send(mine, 29 * 60)
    assert (len(webhook.posts), mailbox.mails) == (1, [])
    restart(mine)
    assert (send(mine, 60).sent, send(mine, 60).sent) == (1, 0)
    assert "not acknowledged" in mailbox.mails[0].get_body().get_content()


def test_an_acknowledgement_stops_the_escalation_until_it_gets_worse(mine, webhook):
    notify(mine, {"url": webhook.url, "after_minutes": 30})
    mine.shoot(6)
    webhook.status = lambda post: 503
    send(mine, 1800)
    actions.acknowledge(mine.store, 1, "engineer", "", mine.now)
    webhook.status = lambda post: 200
    assert send(mine, 3600).sent == 0
    mine.shoot(11)
    assert (send(mine, 29 * 60).sent, send(mine, 60).sent) == (0, 1)


def test_who_was_told_just_before_an_acknowledgement_hears_of_the_end(one_mine, webhook):
    notify(one_mine, {"url": webhook.url, "after_minutes": 30})
    one_mine.shoot(2)
    one_mine.wait(minutes=30)
    restart(one_mine)
    one_mine.dispatcher.dispatch(one_mine.store)
    one_mine.dispatcher.wait()
    actions.acknowledge(one_mine.store, 1, "engineer", "", one_mine.now)
    send(one_mine)
    one_mine.shoot(0)
    send(one_mine)
    assert ["CLEARED" in title for title in webhook.titles] == [False, True]


def test_one_surveys_news_is_one_message_worst_first_with_a_picture(one_mine, mailbox):
    notify(one_mine, mailbox.url())
    one_mine.shoot(TWO_ZONES)
    send(one_mine)
    (mail,) = mailbox.mails
    text, (attached,) = mail.get_body().get_content(), mail.iter_attachments()
    assert re.search(r"CRITICAL.*220-260 m.*\(and 1 more\)", mail["Subject"])
    assert text.index("220-260 m") < text.index("20-40 m")
    assert imread(io.BytesIO(attached.get_content())).std() > 0


def test_a_picture_that_cannot_be_drawn_stops_no_text(one_mine, webhook, monkeypatch):
    monkeypatch.setattr(attachments, "draw", lambda store, alert: 1 / 0)
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    assert send(one_mine).sent == 1


def test_a_picture_that_is_refused_stops_no_text(one_mine, webhook):
    webhook.status = lambda post: 413 if post["attachments"] else 200
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    assert (send(one_mine).sent, webhook.tries) == (1, 2)


@pytest.mark.parametrize(
    ("url", "ending"),
    [
        ("pagerduty://routing@key", "resolve"),
        ("splunk://routing@key", "RECOVERY"),
        ("opsgenie://key", "/close"),
        ("jira://key", "/close"),
        ("pagertree://int_xxxxxxxxxxx", "resolve"),
        ("signl4://secret", "resolved"),
        ("ilert://key", "RESOLVE"),
        ("squadcast://key", "resolve"),
        (f"goalert://127.0.0.1/{UUID}", "close"),
    ],
)
def test_an_incident_service_has_each_alert_under_its_own_key(one_mine, outside, url, ending):
    notify(one_mine, {"url": url, "pictures": False})
    outside.answer = json.dumps({"requestId": "1"})
    one_mine.shoot(TWO_ZONES)
    assert send(one_mine).problems == ()
    critical, watch = (re.search(r"minemon-\d+-\d+", sent)[0] for sent in outside.requests)
    assert critical != watch
    assert not any(ending in sent for sent in outside.requests)
    restart(one_mine)
    one_mine.shoot(zone(11))
    send(one_mine)
    (resolved,) = (sent for sent in outside.requests if ending in sent)
    assert watch in resolved


def test_an_address_that_is_refused_is_a_site_fault_for_the_others(mine, mailbox, webhook):
    webhook.status = lambda post: 403
    notify(mine, {"url": webhook.url, "name": "control room"}, mailbox.url())
    mine.shoot(11)
    send(mine)
    assert "CRITICAL: site fault" in mailbox.mails[1]["Subject"]
    assert "cannot be delivered to control room" in mailbox.mails[1].get_content()
    webhook.status = lambda post: 200
    send(mine, 60)
    assert "CLEARED: site fault" in mailbox.mails[2]["Subject"]
    assert ["velocity drop" in title for title in webhook.titles] == [True]


def test_a_passing_failure_is_a_site_fault_only_when_it_does_not_pass(one_mine, webhook):
    webhook.status = lambda post: 503
    notify(one_mine, {"url": webhook.url, "pictures": False})
    one_mine.shoot(6)
    kinds = []
    for wait_s in (0, 540, 60):
        restart(one_mine)
        send(one_mine, wait_s)
        kinds.append(one_mine.alerts[-1].kind)
    assert kinds == ["velocity_drop", "velocity_drop", "site_fault"]


def test_a_summary_comes_once_a_week(mine, webhook):
    notify(mine, {"url": webhook.url, "weekly_summary": True})
    mine.shoot(0)
    assert [send(mine, days * 86_400).sent for days in (0, 6, 1)] == [1, 0, 1]
    assert "weekly summary" in webhook.titles[1]
    assert "last survey on 15 Feb 2025" in webhook.posts[1]["message"]


def test_pictures_that_many_threads_ask_for_leave_no_more_files_open(one_mine):
    one_mine.shoot(6)
    store = one_mine.store
    with store.reading() as session:
        (alert,) = open_alerts(session)
        assert attachments.draw(store, alert)
        before, together = fonts_open(), threading.Barrier(3)

        def draw(_):
            together.wait()  # so that each has a thread of its own
            return attachments.draw(store, alert)

        with ThreadPoolExecutor(3) as threads:
            assert all(threads.map(draw, range(3)))
    assert fonts_open() <= before


def fonts_open():
    return sum(file.path.endswith(".ttf") for file in psutil.Process().open_files())
