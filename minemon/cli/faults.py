"""Faults of the machine, as sentences for the terminal."""

from minemon.errors import MinemonError


def fault_in_words(error: Exception) -> str:
    """Return what went wrong and what to do."""
    if isinstance(error, MinemonError):
        return str(error)
    if isinstance(error, OSError):
        where = f"{error.filename}: " if error.filename else ""
        return f"{where}{error.strerror or error}. Check the path, its permissions and the disk."
    if original := getattr(error, "orig", None):
        cause = str(original).strip().partition("\n")[0]
        return f"The database cannot be used: {cause}. Check it, and try again."
    return f"minemon failed with {type(error).__name__}: {error}. Please report this."
