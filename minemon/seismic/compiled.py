"""Fast loops: compiling them, keeping the result, and sharing work out over the cores."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.extending import overload

from minemon.system.machine import cores

# --------------------------------------------------------------------------------------------------
# The one way in which loops are compiled, and where the results are kept.
#
# numba holds a cached kernel against its own file alone, though it contains all that it calls. So
# the cache is a folder named after the content of every file that a kernel can reach.

Function = TypeVar("Function", bound=Callable[..., Any])

# Sums may be reordered and fused, so that they vectorise; NaN and infinity keep their meaning.
_OPTIONS: dict[str, Any] = {
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"reassoc", "contract", "nsz", "arcp"},
    # A kernel that another calls is otherwise compiled twice, and its copies round differently:
    # one serves the process that compiled it, and the other those that load it.
    "forceinline": True,
}
_PACKAGE = Path(__file__).resolve().parents[1]
# The science packages, and all that they may import.
_REACHABLE = ("seismic", "timelapse", "electrical", "boreholes", "settings", "system", "model")


def kernel(function: Function) -> Function:
    """Compile a function on its first call, free of the GIL, and keep the result on disk.

    It is kept in NUMBA_CACHE_DIR, beside the source, or in the user's cache folder. Where none
    can be written, each process compiles for itself. Indices are not checked.
    """
    uncached, folder = numba.njit(**_OPTIONS)(function), _cache_folder()
    compiled = _cached_in(folder, function) if folder else uncached

    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        nonlocal compiled
        try:
            return compiled(*arguments, **keywords)
        except MemoryError:  # the kernel may have begun to write into its arguments
            raise
        except Exception:
            # A damaged cache can raise anything. A fault of the kernel itself is raised again here.
            result = uncached(*arguments, **keywords)
        compiled = uncached
        if folder:  # the next process fills it again
            shutil.rmtree(folder, ignore_errors=True)
        return result

    # A kernel that calls this one compiles it as a part of itself, and does not read its cache.
    overload(call, jit_options=_OPTIONS, strict=False)(lambda *_, **__: function)
    return cast(Function, call)


def _cached_in(folder: Path, function: Callable[..., Any]) -> Any:
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        return numba.njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # numba found no source file, or no folder to write to
        return numba.njit(**_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = usual


@cache
def _cache_folder() -> Path | None:
    """Return a writable folder for the code as it now is, and delete those of other code."""
    install = hashlib.sha256(os.fsencode(_PACKAGE)).hexdigest()[:8]
    name = _content_hash()
    for home in _cache_homes():
        folder = home / f"minemon-{install}" / name
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            for other in set(folder.parent.iterdir()) - {folder}:
                shutil.rmtree(other, ignore_errors=True)
            return folder
    return None


def _cache_homes() -> Iterator[Path]:
    if numba.config.CACHE_DIR:
        yield Path(numba.config.CACHE_DIR)
    yield _PACKAGE / "__pycache__"
    with suppress(RuntimeError):  # the user has no home
        named = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
        yield Path(named or Path.home() / ".cache") / "numba"


def _content_hash() -> str:
    digest = hashlib.sha256(numba.__version__.encode())
    for path in sorted(path for name in _REACHABLE for path in (_PACKAGE / name).rglob("*.py")):
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:16]


# --------------------------------------------------------------------------------------------------
# Work shared out over the cores. The kernels and SciPy's transforms run free of the GIL.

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
