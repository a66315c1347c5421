"""Fast loops: compiling them, keeping the result, and sharing work out over the cores."""

import hashlib
import inspect
import os
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, wraps
from pathlib import Path
from types import CodeType
from typing import Any, TypeVar, cast

import numba
from numba.extending import overload

from minemon.system.machine import cores

# --------------------------------------------------------------------------------------------------
# The one way in which loops are compiled, and where the results are kept.
#
# numba holds a cached kernel against its own file alone, though it contains all that it calls. So
# each kernel's cache is a folder that is named after all the code and constants that it reaches.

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
_ONE_AT_A_TIME = threading.Lock()  # numba's cache folder is one setting for all threads
LONGEST_COMPILATION_S = 60  # no process waits longer for another


def kernel(function: Function) -> Function:
    """Compile a function on its first call, free of the GIL, and keep the result on disk.

    It is kept in NUMBA_CACHE_DIR, beside the source, or in the user's cache folder. Where none
    can be written, each process compiles for itself. Indices are not checked.
    """
    compiled: Any = None
    folder: Path | None = None

    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        nonlocal compiled, folder
        if compiled is None:  # only now is all that it calls defined
            with _ONE_AT_A_TIME:
                folder = _cache_folder(function)
                compiled = compiled or _cached_in(folder, function)
            with _in_turn(folder):
                return call(*arguments, **keywords)
        try:
            return compiled(*arguments, **keywords)
        except MemoryError:  # the kernel may have begun to write into its arguments
            raise
        except Exception:
            # A damaged cache can raise anything. A fault of the kernel itself is raised again here.
            uncached = numba.njit(**_OPTIONS)(function)
            result = uncached(*arguments, **keywords)
        compiled = uncached
        if folder:  # the next process fills it again
            shutil.rmtree(folder, ignore_errors=True)
        return result

    # A kernel that calls this one compiles it as a part of itself, and does not read its cache.
    overload(call, jit_options=_OPTIONS, strict=False)(lambda *_, **__: function)
    return cast(Function, call)


@contextmanager
def _in_turn(folder: Path | None) -> Iterator[None]:
    """Let one process fill an empty cache, while the others that need it wait to read it."""
    with ExitStack() as held:
        if folder and not any(folder.rglob("*.nbi")):
            from filelock import FileLock  # slow to load, and only a first run needs it

            with suppress(OSError, NotImplementedError):  # it only saves work
                held.enter_context(FileLock(folder / "lock", timeout=LONGEST_COMPILATION_S))
        yield


def _cached_in(folder: Path | None, function: Callable[..., Any]) -> Any:
    if folder is None:
        return numba.njit(**_OPTIONS)(function)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        return numba.njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # numba found no source file, or no folder to write to
        return numba.njit(**_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = usual


def _cache_folder(function: Callable[..., Any]) -> Path | None:
    """Return a writable folder for a kernel as it now is, and delete those of its other forms."""
    install = hashlib.sha256(os.fsencode(_PACKAGE)).hexdigest()[:8]
    parts = sorted({numba.__version__, _text(__file__), *_reached(function, set())})
    name = hashlib.sha256("".join(parts).encode()).hexdigest()[:16]
    for home in _cache_homes():
        folder = home / f"minemon-{install}" / f"{function.__module__}.{function.__name__}" / name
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


def _reached(value: Any, seen: set[int]) -> Iterator[str]:
    """Yield the text of a constant, or of a function's file and of all that the function names."""
    value = getattr(value, "py_func", getattr(value, "__wrapped__", value))
    module = inspect.getmodule(value)
    if not (callable(value) or inspect.ismodule(value)):
        yield repr(value.tolist() if hasattr(value, "tolist") else value)
    elif module and module.__name__.startswith("minemon.") and id(value) not in seen:
        seen.add(id(value))
        yield _text(module.__file__)
        names = _names(value.__code__) if inspect.isfunction(value) else ()
        for name in (name for name in names if name in vars(module)):
            yield from (name + text for text in _reached(vars(module)[name], seen))


def _names(code: CodeType) -> list[str]:
    inner = [each for each in code.co_consts if isinstance(each, CodeType)]
    return [*code.co_names, *(name for each in inner for name in _names(each))]


@cache
def _text(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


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
