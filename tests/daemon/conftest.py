import pytest

from minemon.daemon.health import DaemonHealth, Secrets
from tests.daemon.rig import Webhook


class Clock:
    """Seconds that pass only when a test says so."""

    now_s = 0.0

    def __call__(self):
        return self.now_s


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def secrets():
    return Secrets()


@pytest.fixture
def daemon_health(secrets, clock):
    return DaemonHealth(secrets, clock)


@pytest.fixture
def hook():
    with Webhook().start() as webhook:
        yield webhook
