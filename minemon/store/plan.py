"""The site's drawing, and where its lines run on it."""

import hashlib
import json
import re
import threading
import zipfile
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import astuple
from functools import lru_cache, reduce
from pathlib import Path, PurePosixPath

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError
from minemon.model.arrays import Array
from minemon.model.geometry import Drawing, Label, Track, extended, track_of_ends, track_of_shots
from minemon.model.survey import Axis
from minemon.settings.schema import PlanSettings, Settings, line_key
from minemon.site import Site
from minemon.store.queries import axis_of, mesh_of
from minemon.store.tables import DeliveryRow, LineRow, SurveyRow
from minemon.system.files import durable_file
from minemon.version import __version__

# --------------------------------------------------------------------------------------------------
# The site's drawing: reading it once, and taking in a new one.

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


# --------------------------------------------------------------------------------------------------
# Where the lines run on the plan: by their settings, or else by their shots' coordinates.


def tracks(session: Session, settings: Settings, lines: Iterable[LineRow]) -> dict[int, Track]:
    """Return by its id the track of each line that has results and can be placed."""
    measured = [line for line in lines if line.from_m is not None]
    listed = {line_key(name): each for name, each in settings.lines.items()}
    shots, found = _reference_shots(session, [line.id for line in measured]), {}
    for line in measured:
        axis, own, surveys = axis_of(line) or Axis(), listed.get(line.key), shots[line.id]
        mesh = mesh_of(line)
        if own and own.ends_xy_m and (mesh is None or mesh.plane.is_steep):
            at_m = axis.positions_m(surveys[0]) if surveys else np.array([line.from_m, line.to_m])
            span_m = float(at_m.min()), float(at_m.max())
            found[line.id] = track_of_ends(np.array(own.ends_xy_m), own.ends_at_m, span_m)
        elif mesh:
            ends_m = np.array(mesh.positions_m)[[0, -1]]
            track = Track(ends_m, mesh.plane.xyz_m(mesh.places(ends_m, 0))[:, :2])
            found |= {line.id: track} if line.on_plan else {}
        elif (axis := reduce(extended, surveys, axis)).path or line.on_plan:
            found[line.id] = track_of_shots(axis, _first_seen(axis, surveys))
    return found


def unplaced_words(name: str) -> str:
    """Return why a line is not on the plan, and what puts it there."""
    return f"{name} is not on the plan: its files give only positions. Set its ends_xy_m."


def _reference_shots(session: Session, line_ids: list[int]) -> defaultdict[int, list[Array]]:
    """Return the shot points of each line's baseline, and of the surveys that lengthened it."""
    query = (
        select(SurveyRow.line_id, SurveyRow.id, DeliveryRow.summary)
        .join(SurveyRow.deliveries)
        .where(SurveyRow.line_id.in_(line_ids), SurveyRow.adds_m.is_not(None))
        .where(DeliveryRow.summary.is_not(None))
    )
    points: defaultdict[tuple[int, int], list[list[float]]] = defaultdict(list)
    for line_id, survey_id, summary in session.execute(query.order_by(SurveyRow.date)):
        points[line_id, survey_id] += (summary or {})["sources_xy_m"]
    shots = defaultdict(list)
    for (line_id, _), own in points.items():
        shots[line_id].append(np.array(own))
    return shots


def _first_seen(axis: Axis, surveys: list[Array]) -> Array:
    """Two visits' shots along one stretch would make a zigzag of it."""
    kept = np.empty((0, 2))
    for shots in surveys:
        known_m, at_m = axis.positions_m(kept), axis.positions_m(shots)
        new = (at_m < known_m.min(initial=np.inf)) | (at_m > known_m.max(initial=-np.inf))
        kept = np.vstack([kept, shots[new]])
    return kept
