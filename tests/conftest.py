import gc
import os
from pathlib import Path

import pytest
from threadpoolctl import threadpool_limits

from minemon.pipeline.inbox import scan
from minemon.pipeline.passes import run_pass
from minemon.store.database import open_store
from minemon.system.machine import collect_seldom
from tests.remembering import RememberingWorkers, remember_science, remember_sqlite
from tests.sites import new_site, postgres_schema

collect_seldom()
# As in the workers: more threads cost more than they save on arrays of this size.
os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1"))
threadpool_limits(1)

RECORDS = os.environ.get("MINEMON_RECORDS") or Path(__file__).resolve().parents[2] / "shared/data"


def pytest_collection_modifyitems(items):
    """Start with the browser's tests: they are the longest, and would keep one core alone busy."""
    items.sort(key=lambda item: "browser" not in item.fixturenames)
    gc.freeze()  # else every full collection walks all the libraries


@pytest.fixture(scope="session")
def shared():
    """Returns a function that finds a public file or folder, and skips the test without it."""

    def find(name):
        if not (path := Path(RECORDS, name).resolve()).exists():
            pytest.skip(f"needs {name} in MINEMON_RECORDS; see benchmarks/public_records.py")
        return path

    return find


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
def workers(tmp_path_factory, worker_id):
    """Workers that do each different job only once."""
    own = tmp_path_factory.getbasetemp()
    return RememberingWorkers((own if worker_id == "master" else own.parent) / "answers")


@pytest.fixture(scope="session", autouse=True)
def _remembering(workers):
    """Every pass in this process has those workers, and every new site the same empty tables."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("minemon.pipeline.passes.Workers", lambda settings: workers)
        remember_science(patch, workers)
        remember_sqlite(patch)
        yield


@pytest.fixture(scope="session")
def ingest(workers):
    """Returns a function that makes one pass over a site's inbox."""

    def one_pass(site):
        with open_store(site) as store:
            result = run_pass(store, scan(site), workers)
        assert not result.faults
        return result

    return one_pass
