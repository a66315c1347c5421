"""Copies that stall, files that cannot be deleted, and what file servers leave in an inbox."""

import errno
import os
import shutil
import stat
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from minemon.pipeline import intake
from minemon.pipeline.inbox import UnmountedError, check_mounted, scan
from minemon.pipeline.passes import run_pass
from minemon.store.alerts import history
from minemon.store.database import open_store
from minemon.system.files import remove_file
from tests.daemon.rig import Daemon
from tests.pipeline.mine import FEB, JAN, Mine, files_in, write_shots
from tests.sites import add_settings, new_site
from tests.surveys import records
from tests.terminal import run

as_root = pytest.mark.skipif(
    sys.platform != "linux" or os.geteuid() != 0 or not shutil.which("setpriv"),
    reason="needs root and setpriv, to run without CAP_LEASE on another's file",
)


@pytest.fixture
def line(tmp_path, workers):
    return Mine(tmp_path / "site", workers)


def halves(folder):
    """Return a survey of a 13 % drop, cut between two shots."""
    for name, shots in (("half", slice(15)), ("whole", slice(None))):
        write_shots(folder / name, records(FEB, 13), shots)
    whole, cut = (folder / "whole").read_bytes(), (folder / "half").stat().st_size
    return whole[:cut], whole[cut:]


def test_a_delivery_with_fewer_shots_than_usual_waits_longer(line):
    line.drop(JAN)
    line.run()
    write_shots(line.folder / f"{FEB}.sgy", records(FEB), slice(15))
    with open_store(line.site) as store:
        entries = [replace(entry, may_wait=True) for entry in scan(line.site)]
        (reason,) = run_pass(store, entries, line.workers).left.values()
    assert "has 15 of the usual" in reason
    assert list(line.statuses()) == [JAN]
    assert len(line.run().taken) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="needs leases")
@pytest.mark.parametrize("known", [True, False])
def test_the_rest_of_a_stalled_copy_is_never_lost(line, tmp_path, monkeypatch, known):
    line.drop(JAN)
    line.run()
    if not known:
        monkeypatch.setattr(intake, "is_being_written", lambda path: None)
    first, rest = halves(tmp_path)
    with (line.folder / f"{FEB}.sgy").open("wb", buffering=0) as copy:
        copy.write(first)
        assert len(line.run().taken) == 1
        copy.write(rest)
    line.run()
    assert first + rest in files_in(line.site.archive).values()
    assert line.change_pct(FEB) < -10
    assert files_in(line.site.inbox) == {}


@as_root
def test_a_daemon_without_the_right_to_ask_waits_for_the_rest(line, tmp_path):
    line.drop(JAN)
    line.run()
    add_settings(line.site, "[daemon]\nscan_every_s = 0.2\nsettle_s = 0.2\nunfinished_wait_s = 900")
    first, rest = halves(tmp_path)
    with (
        (line.folder / f"{FEB}.sgy").open("wb", buffering=0) as copy,
        Daemon(line.site, prefix=("setpriv", "--bounding-set=-lease")) as daemon,
    ):
        os.fchown(copy.fileno(), 12345, 12345)
        copy.write(first)
        daemon.wait_until(lambda: "waiting for the rest" in str(daemon.health.waiting))
        copy.write(rest)
        daemon.wait_until_idle()
    assert line.line()["state"] == "critical"
    assert len(files_in(line.site.archive)) == 2


def test_a_refused_file_that_cannot_be_deleted_is_kept_and_told_once(line, monkeypatch):
    def refusing(real):
        def act(path, *arguments, **options):
            if path.parent == line.folder:
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return real(path, *arguments, **options)

        return act

    (line.folder / f"{JAN}.sgy").write_bytes(b"These are not seismic records.\n" * 200)
    for name in ("unlink", "replace"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))
    for _ in range(3):
        line.run(faults=1)
    assert len(files_in(line.site.rejected)) == 2  # itself, and the reason
    with open_store(line.site) as store, store.reading() as session:
        assert [step.step for step in history(session)] == ["opened"]


def test_a_share_that_is_not_back_after_a_restart_is_no_empty_inbox(tmp_path):
    site = new_site(tmp_path / "site")
    (site.inbox / "drift-7").mkdir()
    check_mounted(site)
    share = site.inbox.rename(tmp_path / "share")
    site.inbox.mkdir()
    assert "no longer mounted" in run("ingest", site.root, status=2).stderr
    assert "site fault" in run("alerts", "list", site.root).stdout
    site.inbox.rmdir()
    share.rename(site.inbox)
    check_mounted(site)


def test_a_mount_point_with_files_of_its_own_is_no_share(tmp_path, monkeypatch):
    site = new_site(tmp_path / "site")
    with monkeypatch.context() as mounted:
        mounted.setattr(os.path, "ismount", lambda path: path == site.inbox.resolve())
        check_mounted(site)
    (site.inbox / "drift-7").mkdir()
    with pytest.raises(UnmountedError):
        check_mounted(site)


def test_what_servers_and_downloaders_leave_is_no_delivery(tmp_path):
    site = new_site(tmp_path)
    folders = ("#recycle", "@Recycle", "#snapshot", "DfsrPrivate", "@Recently-Snapshot", "RECYCLER")
    names = [f"{above}{folder}/a.sgy" for folder in folders for above in ("", "#7/")]
    for name in (*names, "#7/a.sgy.download", "#7/b.sgy.aria2", "#7/c.sgy"):
        (site.inbox / name).parent.mkdir(parents=True, exist_ok=True)
        (site.inbox / name).write_bytes(b"data")
    assert [entry.label for entry in scan(site)] == ["#7/c.sgy"]


def test_a_junction_is_not_followed(tmp_path, monkeypatch):
    site, real = new_site(tmp_path), Path.lstat
    (junction := site.inbox / "drift-7").mkdir()
    (junction / "a.sgy").write_bytes(b"data")
    as_on_windows = SimpleNamespace(st_mode=stat.S_IFDIR, st_reparse_tag=0xA0000003)
    monkeypatch.setattr(Path, "lstat", lambda p: as_on_windows if p == junction else real(p))
    assert [list(entry.delivery.files) for entry in scan(site)] == [["drift-7"]]


def test_a_read_only_file_is_deleted(tmp_path, monkeypatch):
    def unlink_as_on_windows(path):
        if not path.stat().st_mode & stat.S_IWRITE:
            raise PermissionError
        os.unlink(path)  # noqa: PTH108

    (file := tmp_path / "a.sgy").touch(0o444)
    monkeypatch.setattr(Path, "unlink", unlink_as_on_windows)
    remove_file(file)
    assert not file.exists()
