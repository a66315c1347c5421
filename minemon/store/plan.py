"""The site's drawing, and where its lines run on it."""

import hashlib
import json
import re
import threading
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import astuple, replace
from functools import lru_cache
from pathlib import Path, PurePosixPath

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError
from minemon.model.arrays import Array
from minemon.model.geometry import (
    ALONG_X,
    Course,
    Drawing,
    Label,
    Track,
    track_of_ends,
    track_of_shots,
)
from minemon.model.survey import Axis
from minemon.settings.schema import PlanSettings, Settings, line_key
from minemon.site import Site
from minemon.store.queries import axis_of, mesh_of
from minemon.store.tables import LineRow, SurveyRow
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
    remedy = "Upload it on the Plan page, or correct dxf under [plan]"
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


# A line whose y are all 0 may have mere positions. Where another line runs this near, it has not.
NEIGHBOUR_M = 30.0


def tracks(
    session: Session, settings: Settings | None, lines: Iterable[LineRow]
) -> dict[int, Track]:
    """Return by its id the track of each line that has results and can be placed."""
    measured = [line for line in lines if line.from_m is not None]
    listed = {line_key(name): each for name, each in (settings.lines if settings else {}).items()}
    courses, found = _courses(session, [line.id for line in measured]), {}
    for line in measured:
        own, axis = listed.get(line.key), axis_of(line) or Axis()
        axis = courses[line.id][-1].axis if courses[line.id] else axis
        shots_m = _first_seen(courses[line.id])
        mesh = mesh_of(line)
        if own and own.ends_xy_m and (mesh is None or mesh.plane.is_steep):
            at_m = _first_seen(courses[line.id][:1])[:, 0]
            at_m = at_m if at_m.size else np.array([line.from_m, line.to_m])
            span_m = float(at_m.min()), float(at_m.max())
            track = track_of_ends(np.array(own.ends_xy_m), own.ends_at_m, span_m)
        elif mesh and line.on_plan:
            ends_m = np.array(mesh.positions_m)[[0, -1]]
            track = Track(ends_m, mesh.plane.xyz_m(mesh.places(ends_m, 0))[:, :2])
        elif axis.path or line.on_plan or _has_neighbour(session, shots_m[:, 1:3]):
            track = track_of_shots(axis, shots_m[:, 1:3])
        else:
            continue
        found[line.id] = replace(track, heights_m=_heights_m(shots_m))
    return found


def all_tracks(
    session: Session, settings: Settings | None, lines: Sequence[LineRow]
) -> dict[int, Track]:
    """Return every line's track. One that is not on the plan has its positions as x."""
    placed = tracks(session, settings, lines)
    courses = _courses(session, [line.id for line in lines if line.id not in placed])
    return {
        line.id: placed.get(line.id)
        or replace(ALONG_X, heights_m=_heights_m(_first_seen(courses[line.id])))
        for line in lines
    }


def pegs_of(session: Session, line_id: int) -> list[tuple[float, str]]:
    """Return the positions and the names of a line's pegs, as its latest survey has them."""
    query = select(SurveyRow.course).filter_by(line_id=line_id).order_by(SurveyRow.date.desc())
    course = session.scalar(query.where(SurveyRow.course["pegs"].as_string().is_not(None)).limit(1))
    return [(at_m, name) for at_m, name in course["pegs"]] if course else []


def unplaced_words(name: str) -> str:
    """Return why a line is not on the plan, and what puts it there."""
    return f"{name} is not on the plan: its files give only positions. Set its ends_xy_m."


def _courses(session: Session, line_ids: Sequence[int]) -> defaultdict[int, list[Course]]:
    """Return the course of each line's baseline, and of the surveys that lengthened it."""
    query = select(SurveyRow.line_id, SurveyRow.course).where(SurveyRow.line_id.in_(line_ids))
    query = query.where(SurveyRow.adds_m.is_not(None)).order_by(SurveyRow.date)
    courses = defaultdict(list)
    for line_id, stored in session.execute(query):
        if stored:
            courses[line_id].append(
                Course(Axis.of(stored["axis"]), stored["shots_m"], stored["pegs"])
            )
    return courses


def _first_seen(courses: Sequence[Course]) -> Array:
    """Return shots [shot, 4] in order. Two visits' along one stretch would make a zigzag of it."""
    kept = np.empty((0, 4))
    for shots_m in (np.reshape(course.shots_m, (-1, 4)) for course in courses):
        known_m, at_m = kept[:, 0], shots_m[:, 0]
        new = (at_m < known_m.min(initial=np.inf)) | (at_m > known_m.max(initial=-np.inf))
        kept = np.vstack([kept, shots_m[new]])
    return kept[np.argsort(kept[:, 0])]


def _heights_m(shots_m: Array) -> Array | None:
    return shots_m[:, [0, 3]] if shots_m[:, 3].any() else None


def _has_neighbour(session: Session, shots_xy_m: Array) -> bool:
    """Return whether the site's only line along y = 0 lies among lines that have coordinates."""
    kinds = select(LineRow.id, LineRow.on_plan).where(LineRow.from_m.is_not(None))
    on_plan = dict(session.execute(kinds).all())
    if list(on_plan.values()).count(False) != 1:
        return False
    others = _courses(session, [line_id for line_id in on_plan if on_plan[line_id]]).values()
    apart_m = (shots_xy_m[:, None] - _first_seen(each)[:, 1:3] for each in others)
    return any((np.linalg.norm(each, axis=2) <= NEIGHBOUR_M).any() for each in apart_m)
