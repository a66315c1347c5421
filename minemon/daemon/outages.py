"""Telling faults that pass, and are waited out, from faults of the program."""

import errno

from sqlalchemy.exc import DBAPIError, InterfaceError, OperationalError

from minemon.errors import MinemonError

OUTAGES = (OSError, OperationalError, InterfaceError)

_RETRY = "Nothing is lost: the daemon keeps trying."


def describe(error: Exception) -> str:
    """Return a fault as a sentence that stays the same for as long as the fault does."""
    if isinstance(error, MinemonError):
        return str(error)
    if isinstance(error, DBAPIError):
        cause = str(error.orig).strip().partition("\n")[0]
        return f"The database cannot be used ({cause}). {_RETRY}"
    if not isinstance(error, OSError):
        return f"minemon failed with {type(error).__name__}. Please report it, with the log."
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"The disk is full. Free some space. {_RETRY}"
    where = error.filename or "A file"
    cause = error.strerror or str(error)
    return f"{where} cannot be used ({cause}). Check the disk, share and permissions. {_RETRY}"
