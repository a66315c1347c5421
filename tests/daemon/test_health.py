import logging
from datetime import UTC, datetime, timedelta

import pytest

from minemon.daemon.health import DaemonHealth
from minemon.daemon.metrics import Pinger
from minemon.daemon.scanning import raise_alerts
from minemon.model.findings import Topic
from minemon.settings.schema import DaemonSettings
from minemon.site import Site
from minemon.store.alerts import site_problems
from minemon.store.database import open_store
from minemon.store.health import DaemonState, read_health, write_heartbeat
from tests.daemon.rig import free_port
from tests.sites import new_site


@pytest.fixture
def health_after(tmp_path, daemon_health):
    def beat_and_read(seconds=0, stopped=False):
        beat = daemon_health.heartbeat(stale_after_s=60, stopped=stopped)
        write_heartbeat(Site(tmp_path), beat)
        return read_health(Site(tmp_path), beat.at + timedelta(seconds=seconds))

    return beat_and_read


@pytest.fixture
def pinged(hook):
    return DaemonSettings(ping_url=f"http://127.0.0.1:{hook.port}/token", ping_every_s=3600)


def test_a_site_without_a_heartbeat_or_with_a_damaged_one_is_not_healthy(tmp_path):
    assert read_health(Site(tmp_path), datetime.now(UTC)).state is DaemonState.NEVER_RUN
    (tmp_path / "heartbeat.json").write_text('{"at": ')
    assert read_health(Site(tmp_path), datetime.now(UTC)).state is DaemonState.STALE


@pytest.mark.parametrize(("seconds", "healthy"), [(59, True), (61, False), (-3600, False)])
def test_a_heartbeat_counts_only_while_it_is_fresh(health_after, seconds, healthy):
    assert health_after(seconds).healthy is healthy


def test_a_stopped_daemon_is_not_healthy(health_after):
    health = health_after(stopped=True)
    assert (health.state, health.healthy) == (DaemonState.STOPPED, False)


def test_a_problem_makes_it_unhealthy_but_a_warning_does_not(daemon_health, health_after):
    daemon_health.note(Topic.SETTINGS, ["A typing error."])
    assert health_after().healthy
    daemon_health.note(Topic.STUCK, ["The disk is full."])
    assert health_after().problems == ("The disk is full.",)
    assert not health_after().healthy


def test_a_long_job_is_healthy_for_as_long_as_it_makes_progress(daemon_health, clock, health_after):
    with daemon_health.running("scan"):
        for clock.now_s in range(0, 1000, 90):
            daemon_health.step("scan", "reading", patience_s=100)
        assert health_after().healthy
        clock.now_s += 101
        assert "no progress" in health_after().problems[0]
    assert health_after().healthy


def test_the_heartbeat_is_written_where_no_new_file_can_be(tmp_path, daemon_health, health_after):
    health_after()
    (tmp_path / "heartbeat.tmp").mkdir()
    daemon_health.note(Topic.STUCK, ["The disk is full."])
    assert health_after().problems == ("The disk is full.",)


def test_a_crowded_inbox_and_undecodable_names_fit_in_the_heartbeat(daemon_health, health_after):
    daemon_health.waiting = ["\udcf8.sgy"] * 1000
    assert health_after().waiting == ("?.sgy",) * 20 + ("and 980 more",)


def test_a_lasting_problem_is_logged_once_and_so_is_its_end(daemon_health, caplog):
    caplog.set_level(logging.INFO)
    for problems in (["The disk is full."], ["The disk is full."], [], []):
        daemon_health.note(Topic.STUCK, problems)
    assert caplog.messages == ["The disk is full.", "No longer a problem: The disk is full."]


@pytest.fixture
def alerts_from(tmp_path):
    def raised(daemon_health):
        daemon_health.problems()
        raise_alerts(store, daemon_health, [Topic.STUCK, Topic.HUNG])
        with store.reading() as session:
            return [(alert.topic, alert.level) for alert in site_problems(session)]

    with open_store(new_site(tmp_path / "site")) as store:
        yield raised


def test_a_fault_is_an_alert_after_a_minute_and_through_a_restart(
    daemon_health, secrets, clock, alerts_from
):
    daemon_health.note(Topic.STUCK, ["The disk is full."])
    clock.now_s = 59
    assert alerts_from(daemon_health) == []
    clock.now_s = 61
    assert alerts_from(daemon_health) == [("pass", "critical")]
    restarted = DaemonHealth(secrets, clock)
    assert alerts_from(restarted) == [("pass", "critical")]
    restarted.note(Topic.STUCK, ["The disk is full."])
    assert alerts_from(restarted) == [("pass", "critical")]
    restarted.note(Topic.STUCK, [])
    assert alerts_from(restarted) == []


def test_a_hung_scan_is_a_critical_alert_until_it_goes_on(daemon_health, clock, alerts_from):
    daemon_health.step("scan", "reading", patience_s=100)
    clock.now_s = 101
    assert alerts_from(daemon_health) == [("hung", "critical")]
    daemon_health.step("scan", "reading", patience_s=100)
    assert alerts_from(daemon_health) == []


def test_the_ping_waits_for_a_good_scan_and_then_keeps_its_interval(daemon_health, hook, pinged):
    pinger = Pinger(daemon_health)
    pinger.ping_if_due(pinged)
    assert hook.fetches == []
    daemon_health.last_scan = datetime.now(UTC)
    pinger.ping_if_due(pinged)
    pinger.ping_if_due(pinged)
    assert hook.fetches == ["/token"]


def test_a_hung_scan_stops_the_ping(daemon_health, clock, hook, pinged):
    daemon_health.last_scan = datetime.now(UTC)
    daemon_health.step("scan", "reading", patience_s=100)
    clock.now_s = 101
    Pinger(daemon_health).ping_if_due(pinged)
    assert hook.fetches == []


@pytest.mark.parametrize(
    "url", ["http://127.0.0.1:{}/t0ken", "http://127.0.0.1:{}/t0ken x", "t0ken", "${{NOT_SET}}"]
)
def test_a_failed_ping_is_a_warning_that_does_not_quote_the_url(daemon_health, health_after, url):
    daemon_health.last_scan = datetime.now(UTC)
    Pinger(daemon_health).ping_if_due(DaemonSettings(ping_url=url.format(free_port())))
    (warning,) = health_after().warnings
    assert "ping_url" in warning
    assert "t0ken" not in warning
