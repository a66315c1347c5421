"""Telling borehole files by their content, and reading any number of them as one."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from minemon.errors import InputError
from minemon.formats import borehole_tables
from minemon.formats.borehole_tables import collars_in, interval_tops, logs_in, tops_in
from minemon.formats.cells import Row, Sheet, read_sheets
from minemon.formats.las import is_las, read_las
from minemon.formats.listing import unread_data
from minemon.formats.tables import SUFFIXES, columns_in, find_header, table_in
from minemon.model.wells import Boreholes, joined, name_key
from minemon.model.wording import listed

_ANY = (
    *borehole_tables.LINE_TOPS,
    borehole_tables.VALUE,
    borehole_tables.Z,
    borehole_tables.ROCK,
    borehole_tables.FROM,
    borehole_tables.TO,
)
_HEADINGS = (
    "Name the columns well, horizon, x_m, y_m, depth_m for tops; well, from, to, lithology for "
    "intervals; or well, x_m, y_m, z, value for logs"
)


def recognises(path: Path) -> bool:
    """Return whether a file is a LAS log, or a table of tops, intervals, logs or collars."""
    if is_las(path):
        return True
    if path.suffix.lower() not in (*SUFFIXES, ".dat", ""):
        return False
    found = columns_in(path, _ANY)
    return borehole_tables.WELL.name in found and len(found) > 1


def read_boreholes(files: Mapping[str, Path]) -> Boreholes:
    """Return what the borehole files among these hold, and name the data that is not read."""
    known = {name: path for name, path in sorted(files.items()) if recognises(path)}
    others = {name: path for name, path in sorted(files.items()) if name not in known}
    return _together(known.items(), unread_data(others))


def read_logs(*paths: Path) -> Boreholes:
    """Return the logs in LAS files, tables or folders of them, with their tables of collars."""
    files: list[Path] = []
    others: dict[str, Path] = {}
    for path in map(Path, paths):
        inside = sorted(filter(Path.is_file, path.iterdir())) if path.is_dir() else []
        files += filter(recognises, inside) if path.is_dir() else [path]
        others |= {each.name: each for each in inside if each not in files}
    return _together(((path.name, path) for path in files), unread_data(others))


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


def _together(files: Iterable[tuple[str, Path]], warnings: Sequence[str]) -> Boreholes:
    """A table of no known kind is named in a warning, or refused if nothing else was given."""
    parts = [part for name, path in files for part in _parts(path, name)]
    unknown = [source for source, part in parts if part is None]
    if unknown and len(unknown) == len(parts):
        cause = "it has no column horizon (for tops), to (for intervals) or value (for logs)"
        raise InputError(unknown[0], cause, _HEADINGS)
    found = joined(part for _, part in parts if part)
    unread = [
        f"Not read: {source} holds no tops, intervals, logs or collars." for source in unknown
    ]
    return replace(found, warnings=(*found.warnings, *_doubts(found), *unread, *warnings))


def _doubts(found: Boreholes) -> Iterator[str]:
    if unplaced := [top.well for top in found.tops if not top.place.is_known]:
        yield (
            f"The tops of {listed(dict.fromkeys(unplaced))} came without a place. They are used "
            "once a table of collars (well, x_m, y_m) has been handed in too."
        )
    if open_ended := [
        top.well for top in found.tops if top.deepest and name_key(top.well) not in found.lengths_m
    ]:
        yield (
            f"The last interval of {listed(open_ended)} is taken to end where its bed does. "
            "If the hole stopped inside that bed, give max_depth_m in the table of collars."
        )


def _parts(path: Path, source: str) -> Iterator[tuple[str, Boreholes | None]]:
    """Yield each table's name and content. A workbook may have another kind on each sheet."""
    if is_las(path):
        yield source, read_las(path, source)
        return
    sheets = read_sheets(path, source, lambda rows: len(_headed(rows)))
    sheets = [sheet for sheet in sheets if sheet.rows]
    if not sheets:
        raise InputError(source, "it is empty", "Save it again with its data")
    for sheet in sheets:
        name = f"{source}, sheet {sheet.name!r}" if sheets[1:] else source
        if not sheets[1:] or borehole_tables.WELL.name in _headed(sheet.rows):
            yield name, _content(sheet, name)
        elif sheet.has_figures:
            yield name, None


def _content(sheet: Sheet, source: str) -> Boreholes | None:
    headed = _headed(sheet.rows)
    # Horizons beside values only label a log's readings.
    if borehole_tables.VALUE.name in headed:
        return logs_in(table_in(sheet, borehole_tables.LOGS, source))
    is_tops = borehole_tables.HORIZON.name in headed
    if borehole_tables.TO.name in headed and not (is_tops and borehole_tables.DEPTH.name in headed):
        is_logged = is_tops or borehole_tables.ROCK.name in headed
        return (
            interval_tops(table_in(sheet, borehole_tables.INTERVALS, source)) if is_logged else None
        )
    if is_tops:
        return tops_in(
            table_in(sheet, borehole_tables.tops_columns(headed, borehole_tables.LINE_TOPS), source)
        )
    table = table_in(sheet, borehole_tables.COLLARS, source)
    is_collars = borehole_tables.has_places(table) and len(set(table.texts("well"))) == len(table)
    return collars_in(table) if is_collars else None


def _headed(rows: Sequence[Row]) -> set[str]:
    return find_header(rows, _ANY).names
