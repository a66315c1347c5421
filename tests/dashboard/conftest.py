import os
from pathlib import Path

import pytest

from minemon.store.database import open_store
from tests.dashboard.mine import build_mine, copy_of


@pytest.fixture(scope="session")
def built_mine(tmp_path_factory):
    return build_mine(tmp_path_factory.mktemp("mine") / "site")


@pytest.fixture
def mine(built_mine, tmp_path):
    """A copy of the small mine, for a test to change."""
    return copy_of(built_mine, tmp_path / "mine")


@pytest.fixture
def mine_store(mine):
    with open_store(mine) as store:
        yield store


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("MINEMON_TEST_BROWSER")
    if not path:
        pytest.skip("set MINEMON_TEST_BROWSER to the path of Chromium")
    if not Path(path).is_file():
        pytest.skip(f"there is no browser at {path}")
    from playwright.sync_api import sync_playwright

    no_lookups = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=[no_lookups])
        yield launched
        launched.close()
