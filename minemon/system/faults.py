"""Any fault as a sentence, for the terminal and for the daemon's health."""

import errno

from minemon.errors import MinemonError

_SQLITE_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB")
_POSTGRES_OUTAGES = ("25006", "42501", "42P01")  # read-only, no right, a table has gone


def is_outage(error: BaseException) -> bool:
    """Tell a fault of a disk, a share or the database server, which passes, from a bug.

    A database's error is told by its class in the DB-API (PEP 249), so no library is loaded here.
    """
    if isinstance(error, OSError):
        return True
    original = getattr(error, "orig", None)
    classes = {each.__name__ for each in type(original).__mro__}
    refused = getattr(original, "sqlstate", None) in _POSTGRES_OUTAGES
    return bool(classes & {"OperationalError", "InterfaceError"}) or refused or _is_damage(original)


def _is_damage(original: object) -> bool:
    return getattr(original, "sqlite_errorname", "").startswith(_SQLITE_DAMAGE)


def fault_in_words(error: Exception) -> str:
    """Return what went wrong and what to do, in words that stay the same while the fault does."""
    if isinstance(error, MinemonError):
        return str(error)
    if isinstance(error, OSError):
        return _file_fault(error)
    if isinstance(error, ExceptionGroup):
        return " ".join(dict.fromkeys(map(fault_in_words, error.exceptions)))
    if is_outage(error) and (original := getattr(error, "orig", None)):
        cause = str(original).strip().partition("\n")[0]
        if _is_damage(original):
            return (
                f"The database is damaged ({cause}). Restore a backup, or rebuild it from the "
                "archive: minemon check SITE --repair"
            )
        return (
            f"The database cannot be used ({cause}). Check that it is running, and check its URL "
            "or its disk."
        )
    failed = f"minemon failed with {type(error).__name__}. Please report it, with its traceback."
    return " ".join([failed, *getattr(error, "__notes__", ())])


def _file_fault(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "The disk is full. Free some space."
    where, cause = error.filename or "A file", error.strerror or error
    return f"{where} cannot be used ({cause}). Check the path, its permissions and its disk."
