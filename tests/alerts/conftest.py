import io
from types import SimpleNamespace

import pytest
import requests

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


@pytest.fixture
def outside(monkeypatch):
    """Every web request is kept as text, and answered with `answer`. None leaves the process."""
    service = SimpleNamespace(requests=[], answer="{}", status=200)

    def intercept(adapter, request, **options):
        service.requests.append(f"{request.url} {request.body}")
        response = requests.Response()
        response.status_code, response.raw = service.status, io.BytesIO(service.answer.encode())
        response.request, response.url = request, request.url
        return response

    monkeypatch.setattr(requests.adapters.HTTPAdapter, "send", intercept)
    return service
