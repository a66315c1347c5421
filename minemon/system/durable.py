"""Writing a file so that a crash or a power cut leaves all of it or none."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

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
