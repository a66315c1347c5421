"""The real `minemon run`, from outside."""

import email
import email.policy
import signal
import sys
from contextlib import suppress
from urllib.request import urlopen

import pytest
from aiosmtpd.controller import Controller

from minemon.store.health import DaemonState
from tests.daemon.rig import Daemon, free_port, has_ended, wait_until
from tests.sites import add_settings, exported, minemon, new_site
from tests.surveys import LINE_SETTINGS, drop_survey

QUICK = "[daemon]\nscan_every_s = 0.2\nsettle_s = 0.2\nworkers = 1\nping_every_s = 0.1\n"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


class Mailbox:
    def __init__(self):
        self.port, self.mails = free_port(), []

    async def handle_DATA(self, server, session, envelope):
        self.mails.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


@pytest.fixture
def mailbox():
    box = Mailbox()
    server = Controller(box, hostname="127.0.0.1", port=box.port, ready_timeout=60)
    server.start()
    yield box
    server.stop()


@pytest.fixture
def quick_site(tmp_path):
    return new_site(tmp_path / "site", LINE_SETTINGS + QUICK)


def fetched(port, path):
    with suppress(OSError), urlopen(f"http://127.0.0.1:{port}{path}", timeout=30) as reply:
        return reply.read().decode()
    return ""


def test_a_dropped_survey_becomes_a_mail_and_a_webhook_call(site, hook, mailbox):
    mail_url = f"mailto://127.0.0.1:{mailbox.port}?from=minemon@example.org&to=shift@example.org"
    metrics_port = free_port()
    add_settings(site, f"{LINE_SETTINGS}{QUICK}metrics_port = {metrics_port}\n{hook.settings}")
    add_settings(site, f'[[alerts.recipients]]\nurl = "{mail_url}"')
    add_settings(site, '[alerts.actions]\nwarning = "Withdraw the crew."')
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-14", drop_pct=7.5)
    with Daemon(site) as daemon:
        daemon.wait_until(lambda: hook.posts and mailbox.mails)
        metrics = fetched(metrics_port, "/metrics")
    for text in (hook.posts[0]["message"], mailbox.mails[0].get_body(["plain"]).get_content()):
        assert all(words in text for words in ("drift-7", "H2", "Withdraw the crew."))
    assert 'kind="velocity_drop",level="warning",line="drift-7",state="open"} 1.0' in metrics
    assert 'minemon_line_state{line="drift-7",state="warning"} 1.0' in metrics
    assert "shift@example.org" not in daemon.output


@posix_only
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_it_stops_cleanly_in_the_middle_of_a_pass(quick_site, number):
    drop_survey(quick_site, "2025-01-15")
    with Daemon(quick_site) as daemon:
        workers = daemon.wait_until(daemon.process.children)
        daemon.process.send_signal(number)
        assert daemon.process.wait() == 0
    wait_until(lambda: all(map(has_ended, workers)))
    assert daemon.health.state is DaemonState.STOPPED
    assert "Traceback" not in daemon.output
    assert not list(quick_site.rejected.glob("*/*"))


def test_a_second_writer_is_told_who_holds_the_site(quick_site):
    with Daemon(quick_site) as daemon:
        daemon.wait_until(daemon.has_scanned)
        for command in ("run", "ingest"):
            assert str(daemon.health.beat.pid) in minemon(command, quick_site.root, status=2).stderr
        minemon("status", quick_site.root, "--check")


def test_a_lost_inbox_is_reported_and_stops_the_ping_until_it_is_back(quick_site, hook):
    away = quick_site.root / "away"
    with Daemon(quick_site) as daemon:
        daemon.wait_until(daemon.has_scanned)
        add_settings(quick_site, f'ping_url = "http://127.0.0.1:{hook.port}/ping"')
        daemon.wait_until(lambda: hook.fetches)
        quick_site.inbox.rename(away)
        daemon.wait_until(lambda: daemon.health.problems)
        assert "inbox" in minemon("status", quick_site.root, "--check", status=1).stdout
        pings, beat = len(hook.fetches), daemon.health.beat
        daemon.wait_until(lambda: (daemon.health.beat.at - beat.at).total_seconds() > 1)
        assert len(hook.fetches) == pings
        away.rename(quick_site.inbox)
        daemon.wait_until(lambda: len(hook.fetches) > pings)


def test_a_database_that_is_down_at_the_start_is_waited_out(quick_site):
    quick_site.sqlite_file.mkdir()
    survey = drop_survey(quick_site, "2025-01-15")
    with Daemon(quick_site) as daemon:
        assert "database" in daemon.wait_until(lambda: daemon.health.problems)[0]
        assert survey.exists()
        quick_site.sqlite_file.rmdir()
        daemon.wait_until_idle()
    assert exported(quick_site, "surveys")["status"].tolist() == ["ok"]


def test_the_dashboard_is_started_again_and_does_not_outlive_a_killed_daemon(quick_site):
    port = free_port()
    with Daemon(quick_site, "--port", port) as daemon:
        first = daemon.wait_until(daemon.process.children)[0]
        first.kill()
        daemon.wait_until(lambda: fetched(port, "/_stcore/health") == "ok", every_s=0.3)
        children = daemon.kill()
    wait_until(lambda: all(map(has_ended, children)))
    assert not fetched(port, "/_stcore/health")
