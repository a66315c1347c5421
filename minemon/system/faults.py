"""Any fault as a sentence, for the terminal and for the daemon's health."""

import errno

from minemon.errors import MinemonError

_SQLITE_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB")


def is_of_the_machine(error: Exception) -> bool:
    """Tell a fault of a disk, a share or the database, without loading the database's library."""
    return isinstance(error, OSError) or hasattr(error, "orig")


def fault_in_words(error: Exception) -> str:
    """Return what went wrong and what to do, in words that stay the same while the fault does."""
    if isinstance(error, MinemonError):
        return str(error)
    if isinstance(error, OSError):
        return _file_fault(error)
    if original := getattr(error, "orig", None):
        cause = str(original).strip().partition("\n")[0]
        if getattr(original, "sqlite_errorname", "").startswith(_SQLITE_DAMAGE):
            return (
                f"The database is damaged ({cause}). Restore a backup, or rebuild it from the "
                "archive: minemon check SITE --repair"
            )
        return f"The database cannot be used ({cause}). Check that it is up, and its URL or disk."
    return f"minemon failed with {type(error).__name__}. Please report it, with its traceback."


def _file_fault(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "The disk is full. Free some space."
    where, cause = error.filename or "A file", error.strerror or error
    return f"{where} cannot be used ({cause}). Check the path, its permissions and its disk."
