"""A site of real surveys, from the inbox to a message, and through both databases and back."""

import os

import pytest

from minemon.site import Site
from minemon.store.alerts import site_problems
from minemon.store.database import open_store
from minemon.store.tables import Base
from tests.alerts.receivers import Mailbox
from tests.sites import new_site, postgres_schema
from tests.surveys import LINE_SETTINGS, drop_survey
from tests.terminal import run


@pytest.fixture(scope="module")
def mailbox():
    with Mailbox() as receiver:
        yield receiver


@pytest.fixture(scope="module")
def original(tmp_path_factory, mailbox):
    recipient = f'[[alerts.recipients]]\nurl = "{mailbox.url()}"\nkinds = ["velocity_drop"]\n'
    settings = f"{LINE_SETTINGS}\n[daemon]\nworkers = 1\n{recipient}"
    site = new_site(tmp_path_factory.mktemp("backup") / "site", settings)
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", drop_pct=7)
    (site.inbox / "drift-7" / "обрывок 2025-03-01.sgy").write_bytes(b"not a survey")
    run("ingest", site.root, status=1)
    run("alerts", "acknowledge", site.root, 1, "--by", "Иванова")
    drop_survey(site, "2025-03-15", drop_pct=14)
    run("backup", site.root, "--out", site.root.with_suffix(".zip"))
    return site


def contents(site):
    """Return all rows and files, less those of the alert that says that it was restored."""
    with open_store(site) as store, store.reading() as session:
        restored = [each.id for each in site_problems(session) if "restored" in each.summary]

        def rows(table):
            key = table.c.id if table.name == "alerts" else table.c.get("alert_id")
            query = table.select()
            return query if key is None else query.where(key.not_in(restored) | key.is_(None))

        found = {
            table.name: sorted(session.execute(rows(table)).all(), key=repr)
            for table in Base.metadata.sorted_tables
        }
    for folder in (site.inbox, site.archive, site.rejected, site.arrays):
        files = (path for path in folder.rglob("*") if path.is_file())
        found |= {path.relative_to(site.root): path.read_bytes() for path in files}
    return found


def test_a_restored_site_is_the_original(original, tmp_path):
    run("restore", original.root.with_suffix(".zip"), tmp_path / "copy")
    copy = Site(tmp_path / "copy")
    assert contents(copy) == contents(original)
    assert copy.settings_file.read_bytes() == original.settings_file.read_bytes()


@pytest.mark.skipif(not os.environ.get("MINEMON_TEST_POSTGRES"), reason="set MINEMON_TEST_POSTGRES")
def test_a_site_moves_to_postgresql_and_back_and_goes_on_working(original, mailbox, tmp_path):
    moved, back = Site(tmp_path / "moved"), Site(tmp_path / "back")
    with postgres_schema() as url:
        run("restore", original.root.with_suffix(".zip"), moved.root, "--database-url", url)
        assert not moved.sqlite_file.exists()
        assert contents(moved) == contents(original)

        run("ingest", moved.root)
        first, second = (mail["Subject"] for mail in mailbox.mails)
        assert "WARNING: velocity drop" in first
        assert "Now CRITICAL: velocity drop" in second

        run("backup", moved.root, "--out", tmp_path / "moved.zip")
        refusal = run("restore", tmp_path / "moved.zip", back.root, status=2)
        assert "already holds a site" in refusal.stderr
        run("restore", tmp_path / "moved.zip", back.root, "--sqlite")
        assert contents(back) == contents(moved)
    assert back.settings_file.read_bytes() == original.settings_file.read_bytes()
