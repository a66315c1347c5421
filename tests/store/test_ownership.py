"""One PostgreSQL database, one site, one writer; and a server that stops answering."""

import os
import select
import shutil
import socket
import threading
from contextlib import suppress

import pytest
from sqlalchemy import make_url, text
from sqlalchemy.exc import OperationalError

from minemon.errors import SettingsError, SiteBusyError
from minemon.pipeline.lock import database_lock
from minemon.pipeline.passes import ingest
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store import database
from minemon.store.database import database_url, open_store
from tests.sites import minemon, new_site, postgres_schema


@pytest.fixture
def url():
    if not os.environ.get("MINEMON_TEST_POSTGRES"):
        pytest.skip("set MINEMON_TEST_POSTGRES to a PostgreSQL URL")
    with postgres_schema() as own:
        yield own


def test_a_database_serves_one_site_wherever_its_folder_is_moved(url, tmp_path):
    first, second = (new_site(tmp_path / name, f'database_url = "{url}"') for name in "ab")
    ingest(first)
    with pytest.raises(SettingsError, match="belongs to another site"):
        ingest(second)
    assert ingest(Site(first.root.rename(tmp_path / "moved"))).faults == []


def test_a_copy_of_the_folder_cannot_write_beside_the_original(url, tmp_path):
    site = new_site(tmp_path / "site", f'database_url = "{url}"')
    with open_store(site) as store, database_lock(store):
        copy = Site(shutil.copytree(site.root, tmp_path / "copy"))
        assert "in another folder" in minemon("run", copy.root, "--no-dashboard", status=2).stderr
        with pytest.raises(SiteBusyError):
            ingest(copy)


@pytest.mark.parametrize(
    "command",
    [
        lambda connection: connection.execute(text("SELECT 1")),
        lambda connection: connection.execute(text("SELECT :n"), [{"n": 1}, {"n": 2}]),
        lambda connection: connection.commit(),
        lambda connection: connection.rollback(),
    ],
    ids=["one", "many", "commit", "rollback"],
)
def test_a_server_that_stops_answering_is_given_up(url, monkeypatch, command):
    real, frozen, done = make_url(url), threading.Event(), threading.Event()

    def relay():
        with (
            suppress(OSError),
            proxy.accept()[0] as client,
            socket.create_connection((real.host, real.port or 5432)) as server,
        ):
            while (ready := select.select([client, server], [], [])[0][0]) and not frozen.is_set():
                (server if ready is client else client).sendall(ready.recv(65536))
            done.wait()

    with socket.create_server(("127.0.0.1", 0)) as proxy:
        threading.Thread(target=relay, daemon=True).start()
        engine = database.connect(real.set(host="127.0.0.1", port=proxy.getsockname()[1]))
        with engine.connect() as connection:
            assert connection.scalar(text("SELECT 1")) == 1
            monkeypatch.setattr(connection.connection.dbapi_connection, "timeout_s", 0.3)
            frozen.set()
            with pytest.raises(OperationalError, match="stopped answering"):
                command(connection)
            assert connection.invalidated
        done.set()


def test_a_password_from_the_environment_cannot_change_the_host(tmp_path, monkeypatch):
    monkeypatch.setenv("DB_PASSWORD", "p@ss/w#rd")
    site = new_site(tmp_path, 'database_url = "postgresql://mine:${DB_PASSWORD}@localhost/mine"')
    found = database_url(site, load_settings(site))
    assert (found.host, found.password) == ("localhost", "p@ss/w#rd")
