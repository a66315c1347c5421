"""What this computer says of itself."""

import atexit
import gc
import getpass
import os
import sys
from functools import lru_cache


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

    The libraries make up to 400,000 objects as they load, and keep them all.
    """
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)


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
