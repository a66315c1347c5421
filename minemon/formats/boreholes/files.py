"""Telling borehole files by their content, and reading any number of them as one."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from zipfile import is_zipfile

from minemon.errors import InputError
from minemon.formats.boreholes import columns
from minemon.formats.boreholes.las import is_las, read_las
from minemon.formats.boreholes.logs import collars_in, logs_in
from minemon.formats.boreholes.tops import tops_in
from minemon.formats.tables.reading import SUFFIXES, columns_in, read_tables
from minemon.model.wells import Boreholes, joined

_PLACE_NAMES = {columns.X.name, columns.POSITION.name}


def recognises(path: Path) -> bool:
    """Return whether a file is a LAS log, or a table of tops, logs or collars."""
    if is_las(path):
        return True
    if path.suffix.lower() not in (*SUFFIXES, ".dat", ""):
        return False
    found = _headed(path)
    return columns.WELL.name in found and len(found) > 1


def read_boreholes(files: Mapping[str, Path]) -> Boreholes:
    """Return what the borehole files among these hold. Messages use the names given."""
    known = {name: path for name, path in sorted(files.items()) if recognises(path)}
    return joined(part for name, path in known.items() for part in _parts(path, name))


def read_logs(*paths: Path) -> Boreholes:
    """Return the logs in LAS files, tables or folders of them, with their tables of collars."""
    parts: list[Boreholes] = []
    for path in map(Path, paths):
        if path.is_dir():
            parts.append(read_boreholes({p.name: p for p in path.iterdir() if p.is_file()}))
        else:
            parts += _parts(path, path.name)
    return joined(parts)


def describe(files: Mapping[str, Path], found: Boreholes) -> dict[str, object]:
    """Return what `minemon inspect` says of borehole files, from what was found in them."""
    wells = {*(top.well for top in found.tops), *(log.well for log in found.logs), *found.collars}
    las = any(is_las(path) for path in files.values())
    return {
        "format": "LAS" if las else "borehole table",
        "date": None,
        "warnings": list(found.warnings),
        "boreholes": sorted(wells),
        "tops": len(found.tops),
        "horizons": list(dict.fromkeys(top.horizon for top in found.tops)),
        "curves": list(dict.fromkeys(log.curve for log in found.logs)),
    }


def _headed(path: Path) -> set[str]:
    return columns_in(path, (*columns.LINE_TOPS, columns.VALUE, columns.Z))


def _parts(path: Path, source: str) -> Iterator[Boreholes]:
    """Yield a file's content. A workbook may have tops on one sheet and logs on another."""
    if is_las(path):
        yield read_las(path, source)
        return
    logs = bool(columns_in(path, (columns.VALUE,)))
    # In a single table, horizons beside values only label a log's readings.
    tops = bool(columns_in(path, (columns.HORIZON,))) and (not logs or is_zipfile(path))
    if tops:
        yield from map(
            tops_in, read_tables(path, columns.tops_columns(path, columns.LINE_TOPS), source)
        )
    if logs:
        yield from map(logs_in, read_tables(path, columns.LOGS, source))
    if not (tops or logs):
        yield from _collars(path, source)


def _collars(path: Path, source: str) -> Iterator[Boreholes]:
    for table in read_tables(path, columns.COLLARS, source):
        if not _PLACE_NAMES & set(table.cells) or len(set(table.texts("well"))) < len(table):
            raise InputError(
                source,
                "it names boreholes, but has no column horizon (for tops) or value (for logs)",
                "Head tops: well, horizon, x_m, y_m, depth_m; and logs: well, x_m, y_m, z, value",
            )
        yield collars_in(table)
