"""Telling faults that pass, and are waited out, from faults of the program."""

import errno

from sqlalchemy.exc import InterfaceError, OperationalError

OUTAGES = (OSError, OperationalError, InterfaceError)

_RETRY = "Nothing is lost: the daemon keeps trying."


def describe(error: BaseException) -> str:
    """Return an outage as a sentence that stays the same for as long as the outage does."""
    if not isinstance(error, OSError):
        cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
        return f"The database cannot be used ({cause}). {_RETRY}"
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"The disk is full. Free some space. {_RETRY}"
    where = error.filename or "A file"
    cause = error.strerror or str(error)
    return f"{where} cannot be used ({cause}). Check the disk, share and permissions. {_RETRY}"
