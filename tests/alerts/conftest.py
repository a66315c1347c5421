import pytest

from minemon.store.database import open_store
from tests.alerts.mine import Mine
from tests.alerts.receivers import Mailbox, Webhook
from tests.sites import new_site


@pytest.fixture
def mine(store):
    """A line with a baseline, once on each database."""
    return Mine(store)


@pytest.fixture
def one_mine(tmp_path):
    """The same on SQLite alone, for what does not depend on the database."""
    with open_store(new_site(tmp_path / "site")) as store:
        yield Mine(store)


@pytest.fixture
def webhook():
    with Webhook() as receiver:
        yield receiver


@pytest.fixture
def mailbox():
    with Mailbox() as receiver:
        yield receiver
