import pytest

from tests.pipeline.mine import Mine


@pytest.fixture
def mine(tmp_path, workers):
    return Mine(tmp_path / "site", workers)


@pytest.fixture
def mine_on_each_database(tmp_path, workers, database_setting):
    return Mine(tmp_path / "site", workers, database_setting)
