"""A site of every stored format that was released opens whole in this version."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from minemon.site import Site
from minemon.store.backup_format import row_counts
from minemon.store.database import open_store
from minemon.store.schema import HEAD
from tests.dashboard.pages import PAGES, open_page, text_of
from tests.released.make import SHORT_LINE
from tests.sites import exported, minemon
from tests.surveys import drop_survey

KEPT = sorted(Path(__file__).parent.glob("schema-*"))
SHOWN = {"overview": "attention", "line": "Interval", "survey": "Semblance", "electrical": "Along"}
SHOWN |= {"boreholes": "kriged", "alerts": "engineer", "deliveries": "notes"}
SHOWN |= {"plan": "drift-7", "compare": "slower", "report": "first page", "setup": "H2"}
SHOWN |= {"settings": "office"}


@pytest.fixture(params=KEPT, ids=lambda path: path.name)
def kept(request):
    return request.param


@pytest.fixture
def old(kept, tmp_path):
    site = Site(shutil.copytree(kept / "site", tmp_path / "site"))
    site.inbox.mkdir(exist_ok=True)
    with closing(sqlite3.connect(site.sqlite_file)) as database:
        database.executescript((kept / "database.sql").read_text(encoding="utf-8"))
    return site


def test_the_present_format_has_a_site():
    assert KEPT[-1].name == f"schema-{HEAD}", "run: python -m tests.released.make"


def test_no_row_is_lost_and_every_table_exports_as_it_did(kept, old):
    with closing(sqlite3.connect(old.sqlite_file)) as database:
        names = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        before = {n: database.execute(f"SELECT count(*) FROM {n}").fetchone()[0] for (n,) in names}
    del before["alembic_version"]
    with open_store(old) as store, store.engine.connect() as connection:
        assert before.items() <= row_counts(connection).items()
    for path in (kept / "exports").iterdir():
        then = pd.read_csv(path, dtype={"date": str})
        assert len(then)
        assert_frame_equal(exported(old, path.stem)[list(then)], then)


def test_every_page_shows_it(old):
    for page in PAGES:
        assert SHOWN[page] in text_of(open_page(old, page)), page


def test_it_takes_a_new_survey_and_can_be_rebuilt_from_its_archive(old):
    drop_survey(old, "2025-06-15", 12, line=SHORT_LINE)
    for command in ("ingest", "reprocess"):
        minemon(command, old.root)
        zone = exported(old, "zones").query("interval == 'H2'").iloc[-1]
        assert (zone.date, zone.level, zone.since) == ("2025-06-15", "critical", "2025-03-15")
    minemon("backup", old.root, "--out", old.root.with_suffix(".zip"))
