"""Files on any system: finding, writing and protecting them."""

import os
import signal
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Literal

from minemon.site import Site

# --------------------------------------------------------------------------------------------------
# Finding the top-level folders that a wheel carries inside the package.


def bundled_folder(name: Literal["alembic", "dashboard"]) -> Path:
    """Return the folder from the installed package or, in an editable install, the checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / f"_{name}"
    return installed if installed.is_dir() else package.parent / name


# --------------------------------------------------------------------------------------------------
# Links and read-only files, which Windows treats in its own way.

# stat.IO_REPARSE_TAG_MOUNT_POINT, which Python defines on Windows alone.
_JUNCTION_TAG = 0xA0000003


def is_link(path: Path) -> bool:
    """Tell whether a path is a symbolic link or a junction, which Python takes for a folder."""
    try:
        status = path.lstat()
    except (FileNotFoundError, NotADirectoryError):
        return False
    return stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) == _JUNCTION_TAG


def remove_file(path: Path) -> None:
    """Delete a file or a link, even one that is read-only, as a copy from a CD is."""
    try:
        path.unlink()
    except PermissionError:
        mode = path.lstat().st_mode
        if is_link(path) or mode & stat.S_IWRITE:
            raise
        path.chmod(mode | stat.S_IWRITE)
        path.unlink()


# --------------------------------------------------------------------------------------------------
# Writing a file so that a crash or a power cut leaves all of it or none.

PARTIAL_SUFFIX = ".minemon.part"


@contextmanager
def durable_file(path: Path, mode: int = 0o666) -> Iterator[BinaryIO]:
    """Yield a file that takes the name `path` only once it is whole and on the disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(path.name[:64] + PARTIAL_SUFFIX)  # a long name leaves no room
    try:
        partial.unlink(missing_ok=True)  # one that a crash left would keep its own mode
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    sync_folder(path.parent)


@contextmanager
def private_file(path: Path) -> Iterator[BinaryIO]:
    """Yield a durable file that only the owner of its folder can read."""
    with durable_file(path, 0o600) as file:
        if hasattr(os, "chown") and os.geteuid() == 0:  # else the daemon's account is shut out
            folder = path.parent.stat()
            os.chown(file.name, folder.st_uid, folder.st_gid)
        yield file


def sync_folder(folder: Path) -> None:
    """Put on the disk the names that a folder holds."""
    if os.name == "posix":  # Windows cannot open a folder, and journals the rename itself
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


# --------------------------------------------------------------------------------------------------
# Asking Linux whether a file is still open for writing.
#
# A copy that stalls between two traces looks whole. If it were taken, the rest would be written to
# a file that no longer has a name. Windows needs no such check: it will not remove an open file.

# These refuse a lease for reasons of their own, so that a refusal there proves nothing.
_SHARES = ("nfs", "cifs", "smb")


def is_being_written(path: Path) -> bool | None:
    """Tell whether a process has a file open for writing; None where that cannot be known.

    Such a file is refused a read lease. Only its owner, or one with CAP_LEASE, may ask for one.
    """
    if is_link(path) or not path.is_file():
        return False
    if sys.platform != "linux":
        return False if sys.platform == "win32" else None
    import fcntl

    with path.open("rb") as file:
        try:
            # A writer that came during the lease would send SIGIO, which ends a process.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        except OSError as error:
            return True if isinstance(error, BlockingIOError) and not _is_on_share(path) else None
        with suppress(OSError):  # a worker being forked may hold the handle beyond our close
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK)
    return False


def _is_on_share(path: Path) -> bool:
    device = path.stat().st_dev
    number = f"{os.major(device)}:{os.minor(device)}"
    mounts = Path("/proc/self/mountinfo").read_text(errors="replace").splitlines()
    return any(
        mount.split()[2] == number and mount.partition(" - ")[2].startswith(_SHARES)
        for mount in mounts
    )


# --------------------------------------------------------------------------------------------------
# Keeping a site's own files from the machine's other accounts.


def keep_private(site: Site) -> None:
    """Leave to its owner each of a site's files and folders that anyone at all could open.

    The inbox and the refused files are the crews' too. What an administrator has opened to a
    group alone stays as it is.
    """
    if os.name != "posix":  # Windows gives a file the rights of its folder
        return
    own = site.secrets_file, site.last_good_file, site.archive, site.arrays, site.logs
    for path in (*own, site.heartbeat_file, *site.root.glob("minemon.*")):
        with suppress(OSError):
            status = path.stat()
            # A file of another account may be the daemon's only through its rights for all.
            if status.st_mode & stat.S_IRWXO and status.st_uid == site.root.stat().st_uid:
                path.chmod(status.st_mode & stat.S_IRWXU)
