import os
from pathlib import Path

import pytest

from minemon.pipeline.inbox import scan
from minemon.pipeline.passes import run_pass
from minemon.pipeline.workers import Workers
from minemon.settings.schema import DaemonSettings
from minemon.store.database import open_store
from tests.remembering import RememberingWorkers
from tests.sites import new_site, postgres_schema

SHARED = Path(__file__).resolve().parents[2] / "shared"


def pytest_collection_modifyitems(items):
    """Start with the browser's tests: they are the longest, and would keep one core alone busy."""
    items.sort(key=lambda item: "browser" not in item.fixturenames)


@pytest.fixture(scope="session")
def shared():
    """The folder of public records and the wave simulator, which is not part of the project."""
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the public records in ../shared")
    return SHARED


@pytest.fixture(params=["sqlite", "postgres"])
def database_setting(request):
    """The line of minemon.toml that chooses the database; PostgreSQL gets a schema of its own."""
    if request.param == "sqlite":
        yield ""
        return
    if not os.environ.get("MINEMON_TEST_POSTGRES"):
        pytest.skip("set MINEMON_TEST_POSTGRES to a PostgreSQL URL")
    with postgres_schema() as url:
        yield f'database_url = "{url}"\n'


@pytest.fixture
def site(tmp_path, database_setting):
    """An empty site, once on each database."""
    return new_site(tmp_path / "site", database_setting)


@pytest.fixture
def store(site):
    with open_store(site) as opened:
        yield opened


@pytest.fixture(scope="session")
def real_workers():
    """Started once, as loading the science takes longer than a small survey does."""
    with Workers(DaemonSettings(workers=2)) as started:
        yield started


@pytest.fixture(scope="session")
def workers(real_workers):
    """The same, but each different job is done only once."""
    return RememberingWorkers(real_workers)


@pytest.fixture(scope="session")
def ingest(workers):
    """Returns a function that makes one pass over a site's inbox."""

    def one_pass(site):
        with open_store(site) as store:
            result = run_pass(store, scan(site), workers)
        assert not result.faults
        return result

    return one_pass
