"""What this computer says of itself."""

import atexit
import gc
import getpass
import os
import sys
from functools import lru_cache

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # from glibc's malloc.h
_LARGEST_REUSED_BYTES = 32 << 20  # the most that glibc allows


def cores() -> int:
    """Return how many cores this process may run on."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def login_name() -> str:
    """Return the account's name, which is empty where a container's user has only a number."""
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return ""


def collect_seldom() -> None:
    """Spare a process the garbage collections of its start and end, which find nothing.

    The libraries make some 150,000 objects as they load, and keep them all.
    """
    gc.set_threshold(250_000)
    atexit.register(gc.freeze)


def reuse_memory() -> None:
    """Keep the memory of freed arrays for the next ones. The system must clear each fresh page."""
    _ask_glibc("mallopt", _M_MMAP_THRESHOLD, _LARGEST_REUSED_BYTES)
    _ask_glibc("mallopt", _M_TRIM_THRESHOLD, 4 * _LARGEST_REUSED_BYTES)


def freeze_imports() -> None:
    """Keep all that exists out of later garbage collections, if more modules have been loaded.

    A full collection otherwise walks every library. Cycles that are frozen are never freed, which
    stays bounded because imports come to an end.
    """
    _freeze(len(sys.modules))


@lru_cache(maxsize=1)
def _freeze(_module_count: int) -> None:
    gc.collect()
    gc.freeze()


def share_one_heap() -> None:
    """Make threads that start later share one heap. glibc cannot trim the end of any other."""
    _ask_glibc("mallopt", _M_ARENA_MAX, 1)


def give_back_memory() -> None:
    """Return to the system what finished work has left. glibc keeps it unless it is asked."""
    gc.collect()
    _ask_glibc("malloc_trim", 0)


def _ask_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        import ctypes

        if function := getattr(ctypes.CDLL(None), name, None):
            function(*arguments)
