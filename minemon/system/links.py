"""Links and read-only files, which Windows treats in its own way."""

import stat
from pathlib import Path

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
