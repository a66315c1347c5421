"""What passes for delivered, and whom a failure is blamed on."""

import ssl
import threading

import pytest

from minemon.alerts.senders import sending
from tests.alerts import receivers
from tests.alerts.mine import zone
from tests.alerts.outbox.test_outbox import levels_notified, notify, restart, send, state
from tests.alerts.receivers import Mailbox, Webhook
from tests.certificates import self_signed
from tests.daemon.rig import wait_until
from tests.sites import new_site
from tests.terminal import run

BOSS, DEPUTY, GONE = (f"{name}@example.org" for name in ("boss", "deputy", "gone"))


@pytest.fixture
def tested(tmp_path):
    """Return what runs `minemon alerts test` on a URL, and returns its output."""

    def test(url, status, more=""):
        site = new_site(tmp_path / "site", f'[[alerts.recipients]]\nurl = "{url}"\n{more}')
        return run("alerts", "test", site.root, status=status).stdout

    return test


@pytest.fixture
def certificate(tmp_path):
    """A server's TLS context, signed by no one."""
    file = tmp_path / "server.pem"
    file.write_bytes(self_signed())
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(file)
    return context


@pytest.mark.parametrize("form", ["to={};{}", "to={}&to={}", "to={},{}", "to={}&bcc={}"])
def test_every_address_of_a_list_is_reached_and_named(tested, mailbox, form):
    output = tested(f"{mailbox.url('')}&{form.format(BOSS, DEPUTY)}", 0)
    assert sorted(to for to, _ in mailbox.received) == [BOSS, DEPUTY]
    assert all(f"{address}: sent." in output for address in (BOSS, DEPUTY))


@pytest.mark.parametrize("option", ["to", "cc"])
@pytest.mark.parametrize("bad", ["deputy.example.org", "deputy@"])
def test_a_malformed_address_fails_the_test_and_stops_no_other(tested, mailbox, option, bad):
    output = tested(f"{mailbox.url()}&{option}={bad}", 1)
    assert f"{bad}: NOT sent: this is not a valid address" in output
    assert [to for to, _ in mailbox.received] == [BOSS]


def test_a_group_is_an_address_like_any_other(tested, outside):
    tested("bulksms://user:secret@15550100001/@crew", 0)
    assert len(outside.requests) == 2


def test_a_malformed_copy_of_a_mail_service_fails_the_test(tested, outside):
    output = tested(f"sendgrid://key:minemon@example.org/{BOSS}?cc=deputy", 1)
    assert ("deputy: NOT sent" in output, len(outside.requests)) == (True, 1)


def test_a_malformed_phone_number_fails_the_test(tested, outside):
    output = tested("vonage://key:secret@15550100000/15550100001/123", 1)
    assert "15550100001: sent." in output
    assert "123: NOT sent" in output
    assert len(outside.requests) == 1


@pytest.mark.parametrize(
    ("url", "answer", "status"),
    [
        ("vonage://key:secret@15550100000/15550100001", '{"messages": [{"status": "9"}]}', 1),
        ("vonage://key:secret@15550100000/15550100001", '{"messages": [{"status": "0"}]}', 0),
        ("seven://key/15550100001", "500", 1),
        ("seven://key/15550100001", "100", 0),
        ("smsmanager://key@15550100001", "ERROR|103", 1),
        ("clickatell://key/15550100001", "Sorry, no credit", 1),
    ],
)
def test_a_gateways_answer_counts_and_not_its_status(tested, outside, url, answer, status):
    outside.answer = answer
    assert ("NOT sent" in tested(url, status)) == bool(status)
    assert len(outside.requests) == 1


@pytest.mark.parametrize(
    ("code", "path", "status"), [(302, "/a", 1), (307, "/login", 1), (308, "/a", 0)]
)
def test_a_redirect_counts_only_if_the_message_follows_it(tested, webhook, code, path, status):
    with Webhook() as target:
        webhook.status = lambda post: code
        webhook.location = f"http://127.0.0.1:{target.server_port}{path}"
        assert ("redirect" in tested(webhook.url, status)) == bool(status)


@pytest.mark.parametrize(
    ("scheme", "option", "words"),
    [
        ("mailtos", "", "certificate is not trusted"),
        ("mailtos", "&mode=ssl", "TLS mode"),
        ("mailto", "", "TLS mode"),
        ("mailtos", "&verify=no", "sent."),
    ],
)
def test_a_fault_of_tls_is_named(tested, certificate, scheme, option, words):
    with Mailbox(tls_context=certificate, require_starttls=True) as server:
        url = server.url().replace("mailto", scheme) + option
        assert words in tested(url, int(words != "sent."))


def test_a_webhook_that_speaks_no_tls_is_named(tested, webhook):
    assert "TLS mode" in tested(webhook.url.replace("json", "jsons"), 1)


def test_a_missing_package_is_named(tested, monkeypatch):
    monkeypatch.setattr("apprise.plugins.mqtt.NotifyMQTT.enabled", False)
    assert 'pip install "paho-mqtt' in tested("mqtt://127.0.0.1:9/alerts", 1)


@pytest.mark.parametrize(
    ("password", "value"), [("p@ss/w#rd?&:%", "p@ss/w#rd?&:%"), ("p@ss", "p%40ss")]
)
def test_a_password_from_the_environment_may_hold_anything(
    tested, mailbox, monkeypatch, password, value
):
    monkeypatch.setattr(receivers, "PASSWORD", password)
    monkeypatch.setenv("MAIL_PASSWORD", value)
    tested(mailbox.url(password="${MAIL_PASSWORD}"), 0)
    assert len(mailbox.mails) == 1


def test_lines_that_no_one_hears_of_fail_the_checks(tested, webhook, tmp_path):
    output = tested(webhook.url, 1, 'lines = ["drfit-7"]\n[lines.drift-7]')
    for text in (output, run("status", tmp_path / "site").stdout):
        assert "drfit-7, which is not a line" in text
        assert "No one would be notified of a critical alert on drift-7" in text


def test_a_dead_copy_repeats_nothing_even_after_a_restart(mine, mailbox):
    mailbox.unknown = {GONE}
    notify(mine, f"{mailbox.url()}&cc={GONE}")
    for drop_pct in (6, 11):
        mine.shoot(drop_pct)
        for _ in range(2):
            restart(mine)
            send(mine, 1000)
    assert levels_notified(mailbox, BOSS) == ["WARNING", "CRITICAL"]


def test_a_warning_that_was_put_off_never_follows_the_critical(mine, mailbox):
    notify(mine, mailbox.url(f"{BOSS}/{DEPUTY}"))
    mailbox.answer = lambda address: "450 Later" if address == DEPUTY else "250 OK"
    mine.shoot(6)
    send(mine)
    mailbox.answer = lambda address: "250 OK"
    mine.shoot(11)
    assert (send(mine).sent, send(mine, 120).sent, state(mine).pending) == (2, 0, 0)
    assert levels_notified(mailbox, DEPUTY) == ["CRITICAL"]


@pytest.mark.parametrize("status", [400, 500])
def test_a_message_that_is_never_taken_holds_up_no_other(one_mine, webhook, status):
    webhook.status = lambda post: status if "220-260" in post["message"] else 200
    notify(one_mine, webhook.url)
    one_mine.shoot(zone(6, 20, 40) | zone(11))
    for _ in range(4):
        send(one_mine, 100)
    assert sum("20-40 m" in title for title in webhook.titles) == 1


def test_a_silent_address_holds_up_no_other_in_its_url(one_mine, mailbox):
    released = threading.Event()
    mailbox.answer = lambda address: "250 OK" if address == BOSS or released.wait() else ""
    notify(one_mine, mailbox.url(f"{DEPUTY}/{BOSS}"))
    restart(one_mine)

    def boss_has(count):
        one_mine.dispatcher.dispatch(one_mine.store)
        return len(mailbox.subjects(BOSS)) == count

    try:
        for count, drop_pct in enumerate((6, 11), start=1):
            one_mine.shoot(drop_pct)
            wait_until(lambda count=count: boss_has(count))
        assert mailbox.subjects(DEPUTY) == []
    finally:
        released.set()
    one_mine.dispatcher.wait()
    assert levels_notified(mailbox, DEPUTY)[-1] == "CRITICAL"


def test_a_mail_server_that_is_slow_to_accept_is_waited_for(one_mine, mailbox, monkeypatch):
    monkeypatch.setattr(sending, "ANSWER_TIMEOUT_S", 2)
    mailbox.delay_s = 2.5
    notify(one_mine, mailbox.url())
    one_mine.shoot(6)
    for _ in range(3):
        send(one_mine, 120)
    assert len(mailbox.mails) == 1


def test_a_full_disk_neither_repeats_a_message_nor_holds_up_the_next(one_mine, webhook):
    notify(one_mine, webhook.url)
    one_mine.shoot(6)
    one_mine.refuse("a.sgy")
    one_mine.wait()
    for _ in range(3):  # each a new process, none of which can write to the database
        restart(one_mine)
        one_mine.dispatcher.dispatch(one_mine.store)
        one_mine.dispatcher.wait()
    assert (len(webhook.posts), state(one_mine).pending) == (2, 2)
    assert (send(one_mine).sent, state(one_mine).pending) == (0, 0)
