"""What really reaches a mail server, a gateway or an incident service."""

import json
import re
from urllib.parse import parse_qs, quote, unquote_plus

import pytest
import requests

from minemon.alerts import actions
from tests.alerts import receivers
from tests.alerts.outbox.test_escalation import UUID
from tests.alerts.outbox.test_outbox import notify, restart, send, state
from tests.alerts.receivers import Mailbox

VONAGE = "vonage://key:secret@15550100000/15550100001?overflow=truncate"
CLICKATELL = "clickatell://key/15550100001?overflow=truncate"
SEVEN = "seven://key/15550100001?overflow=truncate"


@pytest.mark.parametrize(
    "written",
    ["sean.o'brien@example.org", "Sean O'Brien <sean.o'brien@example.org>", "a+b=c@example.org"],
)
@pytest.mark.parametrize("option", ["to", "cc"])
def test_mail_goes_to_the_mailbox_as_it_is_written(one_mine, mailbox, option, written):
    notify(one_mine, {"url": f"{mailbox.url()}&{option}={quote(written)}", "pictures": False})
    one_mine.shoot(6)
    assert send(one_mine).problems == ()
    expected = written.rpartition("<")[2].rstrip(">")
    assert {to for to, _ in mailbox.received} == {"boss@example.org", expected}


@pytest.mark.parametrize("written", ["josé.garcia@example.org", "a(b)c@example.org", "a@mine.orgé"])
def test_a_mailbox_that_cannot_be_used_is_never_cut_down_to_another(one_mine, mailbox, written):
    notify(one_mine, f"{mailbox.url('')}&to={quote(written)}")
    one_mine.shoot(6)
    (problem,) = send(one_mine).problems
    assert "not a valid address" in problem
    assert mailbox.received == []


@pytest.mark.parametrize("withheld", ["LOGIN", "PLAIN"])
def test_a_mail_password_may_have_any_letters(one_mine, monkeypatch, withheld):
    monkeypatch.setattr(receivers, "PASSWORD", "пароль-ß")
    with Mailbox(auth_exclude_mechanism=[withheld]) as server:
        notify(one_mine, {"url": server.url(password="другой"), "pictures": False})
        one_mine.shoot(6)
        assert "refused the user or password" in send(one_mine).problems[0]
        notify(one_mine, {"url": server.url(password="пароль-ß"), "pictures": False})
        assert (send(one_mine).problems, len(server.mails)) == ((), 1)


@pytest.mark.parametrize(
    ("url", "status", "answer", "words"),
    [
        (CLICKATELL, 200, '{"messages": []}', "did not send"),
        (CLICKATELL, 200, "[]", "did not send"),
        (CLICKATELL, 200, '{"messages": [{"accepted": false}]}', "did not send"),
        (CLICKATELL, 402, "", "no credit"),
        (CLICKATELL, 400, '{"error": "Insufficient credits"}', "no credit"),
        (VONAGE, 200, '{"messages": [{"status": "9"}]}', "no credit"),
        (VONAGE, 200, '{"messages": [{"status": "7"}]}', "did not send"),
        (SEVEN, 200, "500", "no credit"),
    ],
)
def test_a_gateways_refusal_is_a_site_fault_at_once(one_mine, outside, url, status, answer, words):
    outside.status, outside.answer = status, answer
    notify(one_mine, url)
    one_mine.shoot(11)
    assert send(one_mine).sent == 0
    _, fault = one_mine.alerts
    assert (fault.kind, fault.level) == ("site_fault", "critical")
    assert words in fault.summary


def test_a_gateway_that_is_only_busy_is_tried_again(one_mine, outside):
    outside.answer = '{"messages": [{"status": "1"}]}'
    notify(one_mine, VONAGE)
    one_mine.shoot(11)
    assert (send(one_mine).sent, len(one_mine.alerts)) == (0, 1)
    outside.answer = '{"messages": [{"status": "0"}]}'
    assert send(one_mine, 5).sent == 1


@pytest.mark.parametrize(
    ("url", "field"),
    [
        (VONAGE, "type=unicode"),
        (f"msgbird://{25 * 'a'}/15550100000/15550100001?overflow=truncate", "datacoding=auto"),
        ("d7sms://token@15550100001?overflow=truncate", '"data_coding": "unicode"'),
    ],
)
def test_a_gateway_is_told_that_a_text_is_not_in_the_sms_alphabet(one_mine, outside, url, field):
    one_mine.configure(name="Шахта")
    notify(one_mine, url)
    one_mine.shoot(6)
    send(one_mine)
    assert field in outside.requests[0]


def test_a_long_sms_arrives_whole_in_pieces_that_fit(one_mine, outside):
    notify(one_mine, VONAGE.partition("?")[0])
    one_mine.shoot(6)
    send(one_mine)
    texts = [parse_qs(sent.partition(" ")[2])["text"][0] for sent in outside.requests]
    (message,) = one_mine.messages
    assert max(map(len, texts)) <= 160
    assert " ".join(texts).split() == f"{message.title} {message.body}".split()


@pytest.mark.parametrize(
    ("url", "answer", "words"),
    [
        ("https://hooks.slack.com/services/T1/B2/c3", "ok", "could not be sent this way"),
        (f"wxteams://{80 * 'a'}", "{}", "could not be sent this way"),
        (f"pover://{30 * 'u'}@{30 * 't'}", '{"status": 1}', "If no file has come"),
    ],
    ids=["Slack", "Webex", "Pushover, which takes only pictures"],
)
def test_a_service_that_drops_the_report_is_not_told_attached(
    one_mine, outside, url, answer, words
):
    outside.answer = answer
    notify(one_mine, {"url": url, "report_every_days": 7})
    one_mine.shoot({})
    assert send(one_mine).sent == 1
    said = unquote_plus(" ".join(outside.requests))
    assert words in said
    assert "attached" not in said


@pytest.mark.parametrize(
    "headers",
    [
        {"Retry-After": "300"},
        {"Retry-After": "Fri, 31 Dec 1999 23:59:59 GMT", "Date": "Fri, 31 Dec 1999 23:54:59 GMT"},
    ],
)
def test_retry_after_holds_through_news_and_a_restart(mine, webhook, headers):
    webhook.status, webhook.headers = lambda post: 429, headers
    notify(mine, webhook.url)
    mine.shoot(6)
    send(mine)
    webhook.status = lambda post: 200
    mine.shoot(11)
    restart(mine)
    assert (send(mine, 299).sent, webhook.tries) == (0, 1)
    assert (send(mine, 1).sent, state(mine).pending) == (1, 0)
    assert "CRITICAL" in webhook.titles[0]


@pytest.mark.parametrize(("asked", "wait_s"), [("864000", 3600), ("inf", 3600), ("soon", 5)])
def test_no_retry_after_holds_an_alert_for_ever(one_mine, webhook, asked, wait_s):
    webhook.status, webhook.headers = lambda post: 503, {"Retry-After": asked}
    notify(one_mine, {"url": webhook.url, "pictures": False})
    one_mine.shoot(6)
    send(one_mine)
    webhook.status = lambda post: 200
    assert (send(one_mine, wait_s - 1).sent, send(one_mine, 1).sent) == (0, 1)


@pytest.mark.parametrize(
    ("url", "ending"),
    [
        ("pagerduty://routing@key", "resolve"),
        (f"goalert://127.0.0.1/{UUID}", '"close"'),
        ("opsgenie://key", "/close"),
    ],
)
def test_a_rise_in_level_opens_a_new_incident_and_the_end_closes_each(
    one_mine, outside, url, ending
):
    def keys():
        found = [re.search(r"minemon-\d+-\d+", sent)[0] for sent in outside.requests]
        outside.requests.clear()
        return found

    outside.answer = json.dumps({"requestId": "1"})
    notify(one_mine, url)
    one_mine.shoot(6)
    send(one_mine)
    actions.acknowledge(one_mine.store, 1, "engineer", "", one_mine.now)
    one_mine.shoot_one_by_one(11, 17)  # the news of the rise itself is replaced before it goes
    send(one_mine)
    restart(one_mine)
    send(one_mine, 86_400)
    assert not any(ending in sent for sent in outside.requests)
    warning, critical, reminder = keys()
    assert warning != critical == reminder

    one_mine.shoot(0)
    actions.close(one_mine.store, 1, "engineer", "Bolted.", one_mine.now)
    send(one_mine)
    assert all(ending in sent for sent in outside.requests)
    assert sorted(keys()) == [warning, critical]


def test_sending_leaves_the_requests_library_as_it_is(one_mine, webhook):
    notify(one_mine, {"url": webhook.url, "pictures": False})
    one_mine.shoot(6)
    assert send(one_mine).sent == 1
    functions = filter(callable, (*vars(requests.Session).values(), requests.request))
    assert {function.__module__.partition(".")[0] for function in functions} == {"requests"}
