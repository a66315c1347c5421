"""Work shared out over the cores. The kernels and SciPy's transforms run free of the GIL."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from minemon.system.machine import cores

Item = TypeVar("Item")
Result = TypeVar("Result")


def usable_cores() -> int:
    """Return OMP_NUM_THREADS, by which a process is told to leave cores to others, or else all."""
    limit = os.environ.get("OMP_NUM_THREADS", "")
    return (limit.isdecimal() and int(limit)) or cores()


def mapped(
    function: Callable[[Item], Result], items: Sequence[Item], threads: int | None = None
) -> list[Result]:
    """Return the function's result for each item, in order."""
    workers = min(threads or usable_cores(), len(items))
    if workers < 2:
        return [function(item) for item in items]
    with ThreadPoolExecutor(workers) as pool:
        return list(pool.map(function, items))
