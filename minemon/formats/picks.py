"""Files of first-arrival picks: tables, and the unified data format (.sgt) of pyGIMLi."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import numpy as np

from minemon.errors import InputError
from minemon.formats.cells import Row, Sheet, is_number, read_limited
from minemon.formats.limits import MAX_SPAN_M, check_limit
from minemon.formats.tables import (
    LENGTH_M,
    SUFFIXES,
    TIME_MS,
    Column,
    Table,
    columns_in,
    read_table,
    table_in,
    understand,
)
from minemon.model.arrays import Array, Indices, Labels, Mask, plain
from minemon.model.survey import Picks, Wave
from minemon.model.wording import counted, listed
from minemon.system.text import decode

MAX_PICKS = 100_000
_ENDS = {"source": ("shot", "src", "s"), "receiver": ("geophone", "rec", "r", "g")}
_AXES = {"x": ("x", ""), "y": ("y",), "z": ("z", "elevation")}
COLUMNS = (
    *(
        Column(
            f"{end}_{axis}_m",
            tuple(
                f"{who} {word}" for word in words for who in (end, *aliases) if word or len(who) > 1
            ),
            LENGTH_M,
            required=axis == "x",
        )
        for end, aliases in _ENDS.items()
        for axis, words in _AXES.items()
    ),
    Column("time_ms", ("t", "travel time", "pick", "first break"), TIME_MS, required=True),
    Column("sigma_ms", ("error", "err", "uncertainty"), TIME_MS),
    Column("wave", ("phase",)),
)
_SECONDS = {unit: factor / 1000 for unit, factor in TIME_MS.items()}
_SGT_STATIONS = tuple(Column(f"{axis}_m", (), LENGTH_M, required=axis == "x") for axis in "xyz")
_SGT_PICKS = (
    *(Column(name, required=True) for name in "sg"),
    Column("t", (), _SECONDS, required=True),
    Column("err", (), _SECONDS),
    Column("valid"),
)
_SGT_FORM = "An .sgt file has a count and that many stations, then a count and that many picks"


def is_pick_file(path: Path) -> bool:
    """Tell by its name whether a path is a file of picks, and not records."""
    return path.suffix.lower() in (".sgt", *SUFFIXES) and not path.is_dir()


def holds_picks(path: Path) -> bool:
    """Tell picks from other text: an .sgt file by its name, and a table by its columns."""
    required = {column.name for column in COLUMNS if column.required}
    return path.suffix.lower() == ".sgt" or required <= columns_in(path, COLUMNS)


def names_paths(path: Path) -> bool:
    """Tell whether a table has a column of sources and one of receivers."""
    return {f"{end}_x_m" for end in _ENDS} <= columns_in(path, COLUMNS)


def read_picks(path: Path, wave: Wave = "P") -> Picks:
    """Return the picks of one wave. A file that does not name its waves is taken to hold it."""
    picks = read_rows(path, wave).get(wave)
    if picks is None or np.isnan(picks.time_s).all():
        raise InputError(path.name, f"it holds no pick of {wave}", "Save it with its times")
    return picks.only(np.isfinite(picks.time_s))


def read_rows(path: Path, unnamed: Wave = "P") -> dict[Wave, Picks]:
    """Return the rows of each wave. A path that is listed without a pick has NaN for its time."""
    is_sgt = path.suffix.lower() == ".sgt"
    rows, waves = (_from_sgt(path), None) if is_sgt else _from_table(path)
    span_m = np.ptp(np.vstack([rows.source_m, rows.receiver_m]), axis=0).max()
    check_limit(path.name, span_m, MAX_SPAN_M, "metres between its stations")
    if waves is None:
        return {unnamed: replace(rows, wave=unnamed)}
    return {w: replace(rows.only(waves == w), wave=w) for w in get_args(Wave) if w in waves}


def pick_columns(picks: Picks) -> dict[str, Array | list[str]]:
    """Return the picks as the columns of their table."""
    times_ms = 1000 * np.array([picks.time_s, picks.sigma_s])
    values = [
        *picks.source_m.T.round(3) + 0.0,
        *picks.receiver_m.T.round(3) + 0.0,
        *times_ms.round(5),
    ]
    return dict(zip((c.name for c in COLUMNS), [*values, [picks.wave] * len(picks)], strict=True))


def number_csv_bytes(columns: Mapping[str, Any]) -> bytes:
    """Return CSV of numbers and minemon's own words. It spares these commands loading pandas."""
    rows = zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)
    cells = ([plain(cell) for cell in row] for row in (columns, *rows))
    lines = [",".join("" if cell is None else str(cell) for cell in row) for row in cells]
    return "\n".join([*lines, ""]).encode()


def sgt_bytes(picks: Picks) -> bytes:
    """Return an .sgt file. Where every y is 0, a station has x and its elevation alone."""
    ends_m = np.vstack([picks.source_m, picks.receiver_m]).round(3) + 0.0
    stations, index = np.unique(ends_m, axis=0, return_inverse=True)
    stations = stations if stations[:, 1].any() else stations[:, ::2]
    columns = [*index.reshape(2, -1) + 1, picks.time_s.round(8)]
    columns += [picks.sigma_s.round(8)] if np.isfinite(picks.sigma_s).all() else []
    lines = []
    for what, names, rows in (
        ("stations", "xyz", stations),
        ("picks", ("s", "g", "t", "err"), np.transpose(columns)),
    ):
        lines += [f"{len(rows)} # {what}", "#" + "\t".join(names[: rows.shape[1]])]
        lines += ["\t".join(f"{value:.12g}" for value in row) for row in rows]
    return "\n".join([*lines, ""]).encode()


def _from_table(path: Path) -> tuple[Picks, Labels | None]:
    """Return all rows, and the wave of each if they name one."""
    table = read_table(path, COLUMNS)
    check_limit(path.name, len(table), MAX_PICKS, "picks")
    for axis in "yz":
        given, lacking = sorted((f"{end}_{axis}_m" for end in _ENDS), key=lambda n: n not in table)
        if given in table and lacking not in table:
            raise InputError(
                path.name, f"it has {given} but no column {lacking}", "Add that column"
            )
    sources, receivers = (_coordinates(table, f"{end}_") for end in _ENDS)
    waves = [text.upper() for text in table.texts("wave")] if "wave" in table else []
    for index, text in enumerate(waves):
        if text not in ("P", "S"):
            raise table.fault(
                index, f"{table.quote('wave', index)} is not a type of wave", "Write P or S"
            )
    valid = np.ones(len(table), bool)
    rows = _picks(table, sources, receivers, ("time_ms", "sigma_ms"), 1e-3, valid)
    return rows, np.array(waves) if waves else None


def _coordinates(table: Table, prefix: str = "") -> Array:
    """Return x, y and elevation [row, 3]. A coordinate that has no column is 0."""
    names = [f"{prefix}{axis}_m" for axis in "xyz"]
    return np.transpose([table.numbers(n) if n in table else np.zeros(len(table)) for n in names])


def _picks(
    table: Table,
    sources: Array,
    receivers: Array,
    names: tuple[str, str],
    unit_s: float,
    valid: Mask,
) -> Picks:
    """Return all rows, with NaN for no pick. Programs write 0 or -1 for that."""
    time, sigma = names
    times_s = unit_s * table.measured(time)
    sigmas_s = unit_s * table.measured(sigma) if sigma in table else np.full(len(table), np.nan)
    unpicked = valid & ~(times_s > 0)
    if (negative := valid & ~unpicked & (sigmas_s < 0)).any():
        index = int(negative.argmax())
        cause = f"{table.quote(sigma, index)} is below zero"
        raise table.fault(index, cause, "Give the pick's standard error, or leave it empty")
    rows = np.array(table.rows)[unpicked]
    warning = f"{table.source}: no time above zero in row {listed(rows)}; left out."
    times_s, sigmas_s = (
        np.where(valid & ~unpicked, times_s, np.nan),
        np.where(sigmas_s > 0, sigmas_s, np.nan),
    )
    return Picks(sources, receivers, times_s, sigmas_s, warnings=(warning,) if rows.size else ())


def _from_sgt(path: Path) -> Picks:
    lines = enumerate(decode(read_limited(path, path.name)).replace("\x1a", "").split("\n"), 1)
    table = _block(lines, path.name, "stations", _SGT_STATIONS, ("x", "y", "z"))
    stations = _coordinates(table)
    # Of two coordinates, the second is the elevation. pyGIMLi saves such a line with z = 0.
    is_guess = "z_m" in table and stations[:, 1].any() and not stations[:, 2].any()
    is_guess = is_guess and _is_profile(stations)
    if "z_m" not in table or is_guess:
        stations = stations[:, [0, 2, 1]]
    table = _block(lines, path.name, "picks", _SGT_PICKS, ("s", "g", "t", "err"))
    for number, line in lines:  # a list of the topography's points may follow, after its count
        if len(cells := line.partition("#")[0].split()) == 1:
            break
        if cells:
            cause = f"row {number}: there are more picks than the {len(table)} that it declares"
            raise InputError(path.name, cause, "Correct the count above the picks")
    sources, receivers = (stations[_station_indices(table, name, len(stations))] for name in "sg")
    valid = table.numbers("valid") != 0 if "valid" in table else np.ones(len(table), bool)
    picks = _picks(table, sources, receivers, ("t", "err"), 1.0, valid)
    guess = f"{path.name}: every z is 0, so y is taken for the elevation."
    return replace(picks, warnings=(*picks.warnings, guess)) if is_guess else picks


def _is_profile(stations: Array) -> bool:
    """Tell whether y could be the height of the ground over x, which has few cliffs."""
    x_m, y_m, _ = np.unique(stations, axis=0).T
    return bool(np.mean(np.abs(np.diff(y_m)) <= 2 * np.diff(x_m)) > 0.9) if x_m.size > 1 else False


def _block(
    lines: Iterator[tuple[int, str]],
    source: str,
    what: str,
    columns: tuple[Column, ...],
    usual: tuple[str, ...],
) -> Table:
    """Read a count, a comment that names the columns if there is one, and that many rows."""
    count, header, rows = 0, None, []
    for number, line in lines:
        cells, comment = (part.replace(";", " ").split() for part in line.partition("#")[::2])
        if cells and not count:
            if not (cells[0].isdecimal() and len(cells[0]) < 10 and int(cells[0])) or any(
                map(is_number, cells[1:])
            ):
                cause = f"row {number}: the number of {what} is expected, not {line.strip()[:40]!r}"
                raise InputError(source, cause, _SGT_FORM)
            check_limit(source, count := int(cells[0]), MAX_PICKS, what)
        elif cells:
            rows.append(Row(number, cells))
        elif count and not rows and comment and understand(comment[0], columns):
            header = Row(number, comment)
        if count and len(rows) == count:
            header = header or Row(0, usual[: len(rows[0].cells)])
            for row in rows:
                if len(row.cells) != len(header.cells):
                    values = counted(len(row.cells), "value")
                    cause = f"row {row.number} has {values}, not {len(header.cells)}"
                    raise InputError(source, cause, f"Correct it, or the count of {what} above it")
            return table_in(Sheet([header, *rows], delimiter=" "), columns, source)
    cause = f"it ends after {len(rows)} of its {count} {what}" if count else f"it has no {what}"
    raise InputError(source, cause, _SGT_FORM)


def _station_indices(table: Table, name: str, stations: int) -> Indices:
    numbers = table.numbers(name)
    if (wrong := (numbers < 1) | (numbers > stations) | (numbers % 1 != 0)).any():
        cause = f"{table.quote(name, int(wrong.argmax()))} is not one of the stations"
        raise table.fault(int(wrong.argmax()), cause, f"Number them from 1 to {stations}")
    return numbers.astype(int) - 1
