"""Servers as their administrators have set them up."""

import os
import time
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import create_engine, func, make_url, select

from minemon.errors import SettingsError
from minemon.store.database import open_store
from minemon.store.tables import LineRow
from tests.sites import minemon, new_site

SERVER = os.environ.get("MINEMON_TEST_POSTGRES")
pytestmark = pytest.mark.skipif(not SERVER, reason="set MINEMON_TEST_POSTGRES to a PostgreSQL URL")


@pytest.fixture
def site_in(tmp_path):
    """Return what makes a site with a database of its own."""
    url, name = make_url(SERVER).set(drivername="postgresql+psycopg"), f"mm_{uuid.uuid4().hex}"
    engine = create_engine(url, isolation_level="AUTOCOMMIT")

    def make(encoding, isolation="read committed", as_guest=False):
        run(f"CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0")
        run(f"ALTER DATABASE {name} SET default_transaction_isolation = '{isolation}'")
        own = url.set(database=name)
        if as_guest:
            run(f"CREATE ROLE {name} LOGIN PASSWORD 'guest'")
            own = own.set(username=name, password="guest")
        return new_site(tmp_path, f'database_url = "{own.render_as_string(hide_password=False)}"')

    with engine.connect() as connection:
        run = connection.exec_driver_sql
        yield make
        run(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
        run(f"DROP ROLE IF EXISTS {name}")
    engine.dispose()


def test_a_database_without_an_encoding_keeps_any_name(site_in):
    with open_store(site_in("SQL_ASCII")) as store:
        with store.writing() as session:
            session.add(LineRow(name="штрек 巷道", key="a"))
        with store.reading() as session:
            assert session.scalar(select(LineRow.name)) == "штрек 巷道"


def test_a_database_in_a_code_page_is_refused_before_a_name_breaks_it(site_in):
    with pytest.raises(SettingsError, match="WIN1251"):
        open_store(site_in("WIN1251"))


def test_a_database_that_the_user_does_not_own_is_not_called_down(site_in):
    said = minemon("ingest", site_in("UTF8", as_guest=True).root, status=2).stderr
    assert "must own the database" in " ".join(said.split())
    assert "it is running" not in said


def test_a_writer_sees_what_was_written_while_it_waited(site_in):
    def count_lines():
        with store.writing() as session:
            return session.scalar(select(func.count(LineRow.id)))

    with open_store(site_in("UTF8", "repeatable read")) as store, ThreadPoolExecutor(1) as other:
        with store.writing() as session:
            session.add(LineRow(name="a", key="a"))
            session.flush()
            seen = other.submit(count_lines)
            time.sleep(0.5)
        assert seen.result() == 1
