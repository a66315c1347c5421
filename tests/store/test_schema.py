import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path
from threading import Barrier, Lock
from unittest.mock import patch

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Column, Table, select, text
from sqlalchemy.exc import IntegrityError

from minemon.errors import MinemonError, SettingsError
from minemon.store import database as schema
from minemon.store.database import open_store
from minemon.store.tables import AnyText, Base, ExpectedLineRow, FindingRow, Instant, LineRow
from tests.next_migration import draft
from tests.sites import new_site

NEXT_MIGRATION = """
import sqlalchemy as sa
from alembic import op

revision = "next"
down_revision = "{head}"


def upgrade():
    with op.batch_alter_table("lines", recreate="always") as lines:
        lines.add_column(sa.Column("remark", sa.Text))
    {ending}
"""


def loss(line_id):
    place = {"line_id": line_id, "interval": "H1", "from_m": 0, "to_m": 1}
    return FindingRow(kind="signal_lost", seen_on=datetime(2025, 1, 1), figures={}, **place)


@pytest.fixture
def release_next_version(tmp_path, monkeypatch):
    """Return what adds one more migration, as a later version would."""
    real = schema.alembic_config

    def with_next(connection=None):
        config = real(connection)
        folders = [schema.bundled_folder("alembic") / "versions", tmp_path / "versions"]
        config.set_main_option("path_separator", "newline")
        config.set_main_option("version_locations", "\n".join(map(str, folders)))
        return config

    def release(ending=""):
        (tmp_path / "versions").mkdir()
        script = NEXT_MIGRATION.format(head=schema.HEAD, ending=ending)
        (tmp_path / "versions" / "next.py").write_text(script)
        monkeypatch.setattr(schema, "alembic_config", with_next)
        monkeypatch.setattr(schema, "HEAD", "next")

    return release


@pytest.fixture
def used_site(tmp_path):
    site = new_site(tmp_path / "100% site")
    with open_store(site) as store, store.writing() as session:
        session.add(LineRow(id=1, name="a", key="a"))
        session.flush()
        session.add(loss(1))
    return site


def test_migrations_and_models_agree(store):
    with store.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_the_known_head_is_the_last_migration():
    assert ScriptDirectory.from_config(schema.alembic_config()).get_heads() == [schema.HEAD]


def test_a_database_from_a_newer_version_is_refused(site):
    with open_store(site) as store, store.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(MinemonError, match="newer version"):
        open_store(site)


def test_an_upgrade_backs_sqlite_up_and_keeps_child_rows(used_site, release_next_version):
    old = schema.HEAD
    release_next_version()
    with open_store(used_site) as store, store.reading() as session:
        assert session.execute(text("SELECT remark FROM lines JOIN findings")).all() == [(None,)]
    (backup,) = used_site.root.glob("*.bak")
    with closing(sqlite3.connect(backup)) as copy:
        assert copy.execute("SELECT * FROM alembic_version, findings").fetchone()[0] == old


def test_upgrades_that_start_together_leave_the_old_tables_in_the_backup(
    used_site, release_next_version
):
    old = schema.HEAD
    release_next_version()
    both_have_looked, real = Barrier(2), schema._migrate

    def late(engine):
        both_have_looked.wait()
        with one_at_a_time:  # Alembic is not made for threads; these stand for processes
            real(engine)

    one_at_a_time = Lock()
    with patch.object(schema, "_migrate", late), ThreadPoolExecutor(2) as threads:
        list(threads.map(lambda site: open_store(site).close(), [used_site] * 2))
    with closing(sqlite3.connect(next(used_site.root.glob("*.bak")))) as copy:
        assert copy.execute("SELECT * FROM alembic_version").fetchone()[0] == old


def test_a_drafted_migration_names_none_of_our_own_types(tmp_path, monkeypatch):
    shutil.copytree(schema.bundled_folder("alembic"), tmp_path / "alembic")
    monkeypatch.setattr(schema, "bundled_folder", lambda name: tmp_path / name)
    table = Table("remarks", Base.metadata, Column("text", AnyText), Column("at", Instant))
    try:
        script = Path(draft("Keep remarks").path).read_text()
    finally:
        Base.metadata.remove(table)
    assert all(part in script for part in ("'text', sa.Text()", "'at', sa.DateTime()"))


def test_an_upgrade_that_fails_is_undone(used_site, release_next_version):
    release_next_version('op.execute("DELETE FROM lines")')
    with pytest.raises(MinemonError, match="undone"):
        open_store(used_site)
    with closing(sqlite3.connect(used_site.sqlite_file)) as database:
        rows = database.execute("SELECT * FROM lines")
        assert "remark" not in [column[0] for column in rows.description]
        assert len(rows.fetchall()) == 1


def test_a_row_cannot_point_nowhere(store):
    with pytest.raises(IntegrityError), store.writing() as session:
        session.add(loss(7))


def test_a_moment_keeps_its_meaning_in_any_time_zone(store):
    moment = datetime(2025, 1, 15, 3, tzinfo=timezone(timedelta(hours=5)))
    with store.writing() as session:
        session.add(ExpectedLineRow(key="a", since=moment))
    with store.reading() as session:
        assert session.scalar(select(ExpectedLineRow.since)) == datetime(
            2025, 1, 14, 22, tzinfo=UTC
        )


def test_a_wrong_database_url_is_refused_without_repeating_it(tmp_path):
    site = new_site(tmp_path, 'database_url = "mysql://user:hunter2@localhost/mine"')
    with pytest.raises(SettingsError, match="PostgreSQL") as refusal:
        open_store(site)
    assert "hunter2" not in str(refusal.value)
