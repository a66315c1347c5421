import pytest

from minemon.ingest.workers import Workers
from minemon.settings.daemon import DaemonSettings
from tests.ingest.mine import Mine


@pytest.fixture(scope="package")
def workers():
    """Started once, as loading the science takes longer than a small survey does."""
    with Workers(DaemonSettings(workers=2)) as started:
        yield started


@pytest.fixture
def mine(tmp_path, workers):
    return Mine(tmp_path / "site", workers)


@pytest.fixture
def mine_on_each_database(tmp_path, workers, database_setting):
    return Mine(tmp_path / "site", workers, database_setting)
