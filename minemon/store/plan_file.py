"""The site's drawing: reading it once, and taking in a new one."""

import hashlib
import json
import re
import threading
import zipfile
from contextlib import suppress
from dataclasses import astuple
from functools import lru_cache
from pathlib import Path, PurePosixPath

import numpy as np

from minemon.errors import InputError
from minemon.model.plan import Drawing, Label
from minemon.settings.plan import PlanSettings
from minemon.site import Site
from minemon.system.durable import durable_file
from minemon.version import __version__

UPLOADS = "plans"
# A large drawing takes a minute to read, so its strokes are kept. Deleting this loses nothing.
CACHE_NAME = "plan-cache.npz"
# Up to this, reading it takes about a second.
QUICK_BYTES = 1_000_000

_SPOILED = (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile)
_reading = threading.Lock()  # visitors who come together must not each hold a copy in memory


def drawing_path(site: Site, plan: PlanSettings) -> Path | None:
    """Return the file that the settings name."""
    return site.root / plan.dxf if plan.dxf else None


def site_drawing(site: Site, plan: PlanSettings) -> Drawing | None:
    """Return the drawing, if the site has one. Raises InputError if it cannot be used."""
    if (path := drawing_path(site, plan)) is None:
        return None
    key = _key(path, plan)
    with _reading:
        found = _loaded(site, path, plan.units, key)
    if isinstance(found, InputError):
        raise InputError(found.source, found.cause, found.remedy)
    return found


def is_quick(site: Site, plan: PlanSettings) -> bool:
    """Return whether `site_drawing` would answer at once."""
    with suppress(InputError, OSError):
        if (path := drawing_path(site, plan)) and path.stat().st_size > QUICK_BYTES:
            return _cached_key(site) == _key(path, plan)
    return True


def keep_drawing(site: Site, name: str, content: bytes, unit: str | None) -> str:
    """Check a drawing and put it in the site, beside all earlier ones. Return its path there."""
    from minemon.formats.dxf import read_drawing  # ezdxf is slow to load

    with _reading:
        drawing = read_drawing(content, name, unit)
    stem = re.sub(r"[^\w-]+", "-", PurePosixPath(name).stem).strip("-")[:60] or "plan"
    kept = f"{UPLOADS}/{stem}_{hashlib.sha256(content).hexdigest()[:8]}.dxf"
    with durable_file(site.root / kept) as file:
        file.write(content)
    _to_cache(site, _key(site.root / kept, PlanSettings.model_validate({"units": unit})), drawing)
    return kept


def _key(path: Path, plan: PlanSettings) -> str:
    try:
        if path.is_file():
            status = path.stat()
            return f"{__version__} {path.name} {status.st_size} {status.st_mtime_ns} {plan.units}"
    except OSError as error:
        raise _unreadable(path, error) from None
    remedy = "Upload it on the Plan page, or mend dxf under [plan]"
    raise InputError(plan.dxf or path.name, "the site has no such file", remedy)


@lru_cache(maxsize=1)
def _loaded(site: Site, path: Path, unit: str | None, key: str) -> Drawing | InputError:
    """A refusal is remembered too: it may have taken as long."""
    if drawing := _from_cache(site, key):
        return drawing
    from minemon.formats.dxf import check_size, read_drawing

    try:
        check_size(path.name, path.stat().st_size)
        drawing = read_drawing(path.read_bytes(), path.name, unit)
    except InputError as error:
        return error.with_traceback(None)
    except OSError as error:
        raise _unreadable(path, error) from None
    if path.stat().st_size > QUICK_BYTES:
        _to_cache(site, key, drawing)
    return drawing


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(path.name, f"it cannot be read ({error.strerror})", "Let minemon read it")


def _to_cache(site: Site, key: str, drawing: Drawing) -> None:
    words = [drawing.layers, sorted(drawing.switched_off), [*map(astuple, drawing.labels)]]
    text = json.dumps([*words, drawing.notes]).encode()
    with suppress(OSError), durable_file(site.root / CACHE_NAME) as file:
        np.savez(
            file,
            key=key,
            words=np.frombuffer(text, np.uint8),
            points=drawing.points_xy_m,
            layer_of=drawing.layer_of,
        )


def _cached_key(site: Site) -> str | None:
    with suppress(*_SPOILED), np.load(site.root / CACHE_NAME) as file:
        return str(file["key"])
    return None


def _from_cache(site: Site, key: str) -> Drawing | None:
    with suppress(*_SPOILED), np.load(site.root / CACHE_NAME) as file:
        if str(file["key"]) == key:
            layers, off, labels, notes = json.loads(file["words"].tobytes())
            words = tuple(layers), frozenset(off), tuple(Label(*each) for each in labels)
            return Drawing(file["points"], file["layer_of"], *words, tuple(notes))
    return None
