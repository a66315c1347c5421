"""Backups of a site that is changing or damaged, and restores that must be refused."""

import hashlib
import json
import os
import sqlite3
import sys
import threading
import zipfile
from contextlib import closing
from datetime import UTC, datetime
from itertools import count

import pytest

from minemon.site import Site
from minemon.store import backup
from minemon.store.backup import MANIFEST_NAME, restore_site
from minemon.store.database import open_store
from minemon.store.tables import DeliveryRow, LineRow, SurveyRow
from tests.alerts.mine import Mine
from tests.sites import new_site
from tests.terminal import run

ORIGINAL = b"samples " * 100


def write(path, content=ORIGINAL):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def take(store, name):
    """Do to a file of the inbox what the daemon does, in the same order."""
    write(store.site.archive / name / "a.sgy")
    files = {"a.sgy": hashlib.sha256(ORIGINAL).hexdigest()}
    texts = {"folder": "", "name": name, "message": "", "sha256": "", "path": f"archive/{name}"}
    with store.writing() as session:
        now = datetime.now(UTC)
        session.add(DeliveryRow(**texts, status="accepted", files=files, defaults={}, taken_at=now))
        session.add(LineRow(name=name, key=name))
    (store.site.inbox / name).unlink(missing_ok=True)


def round_trip(store, folder):
    done = backup.back_up(store, folder / "backup.zip", datetime.now(UTC))
    restore_site(folder / "backup.zip", Site(folder / "copy"), url="")
    return done, Site(folder / "copy")


@pytest.fixture
def small(tmp_path):
    with open_store(new_site(tmp_path / "site")) as store:
        take(store, "first")
        yield store


@pytest.fixture
def file(small, tmp_path):
    run("backup", small.site.root, "--out", tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


def test_a_backup_is_one_state_of_a_site_that_is_being_written(store, tmp_path):
    names = [f"{number}.sgy" for number in range(40)]
    for name in names:
        write(store.site.inbox / name)
    daemon = threading.Thread(target=lambda: [take(store, name) for name in names])
    daemon.start()
    try:
        trips = [round_trip(store, tmp_path / str(number)) for number in range(2)]
    finally:
        daemon.join()
    for done, copy in trips:
        with open_store(copy) as restored, restored.reading() as session:
            taken = {row.name for row in session.query(DeliveryRow)}
            assert taken == {row.name for row in session.query(LineRow)}
        assert taken | {path.name for path in copy.inbox.iterdir()} == set(names)
        assert all((copy.archive / name / "a.sgy").read_bytes() == ORIGINAL for name in taken)
        assert done.damage == []


def test_a_rebuild_during_a_backup_leaves_no_survey_without_its_arrays(
    small, tmp_path, monkeypatch
):
    Mine(small).rebuild()
    numbers, copy_sqlite = count(), backup.copy_sqlite

    def rebuild():
        name = f"{next(numbers)}.npz"
        for old in small.site.arrays.glob("*"):
            old.unlink()
        write(small.site.arrays / name)
        with small.writing() as session:
            session.query(SurveyRow).update({"arrays": name})

    def copy_then_rebuild(source, target):
        copy_sqlite(source, target)
        monkeypatch.undo()
        rebuild()

    rebuild()
    monkeypatch.setattr(backup, "copy_sqlite", copy_then_rebuild)
    _, copy = round_trip(small, tmp_path)
    with open_store(copy) as restored, restored.reading() as session:
        assert (copy.arrays / session.query(SurveyRow).one().arrays).is_file()


def test_a_file_that_is_still_being_copied_is_left_out_and_named(small, tmp_path, monkeypatch):
    growing, copy_hashed = write(small.site.inbox / "drift-7" / "b.sgy"), backup.copy_hashed

    def copy_while_it_grows(source, target):
        monkeypatch.undo()
        write(growing, ORIGINAL * 2)
        return copy_hashed(source, target)

    monkeypatch.setattr(backup, "copy_hashed", copy_while_it_grows)
    done, copy = round_trip(small, tmp_path)
    assert done.notes == [f"Left out {growing}: it is still being copied."]
    assert list((copy.inbox / "drift-7").iterdir()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="needs links, modes and any bytes in a name")
def test_odd_names_survive_links_are_not_followed_and_secrets_stay_private(small, tmp_path):
    name = os.fsdecode("штрек.sgy".encode("cp1251"))
    os.utime(write(small.site.rejected / name), (0, 0))
    (small.site.inbox / "link.sgy").symlink_to(write(tmp_path / "elsewhere"))
    small.site.settings_file.chmod(0o600)
    _, copy = round_trip(small, tmp_path)
    assert (copy.rejected / name).read_bytes() == ORIGINAL
    assert list(copy.inbox.iterdir()) == []
    for path in (tmp_path / "backup.zip", copy.settings_file):
        assert path.stat().st_mode & 0o777 == 0o600


def test_a_backup_finds_an_original_that_has_rotted_and_is_still_made(small, tmp_path):
    write(small.site.archive / "first" / "a.sgy", b"rot")
    done = run("backup", small.site.root, "--out", tmp_path / "b.zip", status=1)
    assert "archive/first/a.sgy has changed since it was delivered" in done.stderr
    run("restore", tmp_path / "b.zip", tmp_path / "copy")


def test_nothing_is_overwritten(small, file):
    root, before = small.site.root, file.read_bytes()
    assert "exists already" in run("backup", root, "--out", file, status=2).stderr
    assert "lies in" in run("backup", root, "--out", root / "inbox" / "b.zip", status=2).stderr
    assert "is not empty" in run("restore", file, root, status=2).stderr
    assert "is not empty" in run("restore", file, file, status=2).stderr
    assert file.read_bytes() == before


def rewrite(file, members=None, **fields):
    """Write a backup again with other members, or other fields in its manifest."""
    with zipfile.ZipFile(file) as archive:
        content = {name: archive.read(name) for name in archive.namelist()} | (members or {})
    content[MANIFEST_NAME] = json.dumps(json.loads(content[MANIFEST_NAME]) | fields)
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in content.items():
            if data is not None:
                archive.writestr(name, data)


@pytest.mark.parametrize(
    "damage",
    [
        lambda file: file.write_bytes(file.read_bytes()[:-500]),
        lambda file: file.write_bytes(file.read_bytes().replace(ORIGINAL, ORIGINAL.upper())),
        lambda file: rewrite(file, {"archive/first/a.sgy": b"other"}),
        lambda file: rewrite(file, {"archive/first/a.sgy": None}),
        lambda file: rewrite(file, folders=["../../outside"]),
        lambda file: zipfile.ZipFile(file, "w").close(),
    ],
    ids=["cut short", "bytes flipped", "file changed", "file missing", "path outside", "other zip"],
)
def test_a_damaged_backup_is_refused_and_leaves_nothing(file, tmp_path, damage):
    damage(file)
    assert "Nothing was restored" in run("restore", file, tmp_path / "copy", status=1).stderr
    assert {path.name for path in tmp_path.iterdir()} == {"site", file.name}


def test_a_backup_from_a_newer_version_is_refused(file, tmp_path):
    rewrite(file, version="99.0.0")
    assert "newer than this one" in run("restore", file, tmp_path / "copy", status=2).stderr


def test_a_backup_with_newer_tables_is_refused(small, tmp_path):
    with closing(sqlite3.connect(small.site.sqlite_file)) as database, database:
        database.execute("UPDATE alembic_version SET version_num = '9999'")
    backup.back_up(small, tmp_path / "b.zip", datetime.now(UTC))
    assert "newer version" in run("restore", tmp_path / "b.zip", tmp_path / "copy", status=2).stderr
    assert not (tmp_path / "copy").exists()
