"""LAS well logs, through lasio."""

import io
import logging
import re
from pathlib import Path
from typing import Any, Literal

import lasio
import numpy as np

from minemon.errors import InputError
from minemon.formats.boreholes.columns import NULLS
from minemon.formats.boreholes.logs import rising, sign_warnings
from minemon.formats.tables.cells import read_limited
from minemon.formats.tables.columns import LENGTH_M, TIME_MS
from minemon.model.arrays import Array
from minemon.model.wells import Boreholes, Log, Place
from minemon.system.text import decode

_START = re.compile(r"(?:[ \t]*(?:#.*)?\n)*[ \t]*~[VW]", re.IGNORECASE)
_HEAD_BYTES = 16_384
_LENGTH_M = LENGTH_M | {"f": LENGTH_M["ft"]}
# The wellbore's name comes first: sidetracks share their well's.
_NAMES = ("WBN", "WELL", "UWI")
_X_NAMES = ("X", "XCOORD", "X_COORD", "XWELL", "XLOC", "X_M", "EAST", "EASTING")
_Y_NAMES = ("Y", "YCOORD", "Y_COORD", "YWELL", "YLOC", "Y_M", "NORTH", "NORTHING")
_EXPORT_AGAIN = "Export it again as LAS 2.0"

# Its notes would reach the terminal; what matters in them is checked here.
logging.getLogger("lasio").setLevel(logging.CRITICAL)


def is_las(path: Path) -> bool:
    """Return whether a file starts as a LAS file does."""
    with path.open("rb") as file:
        return bool(_START.match(decode(file.read(_HEAD_BYTES))))


def read_las(path: Path, source: str) -> Boreholes:
    """Return a log for each curve that has readings, placed by X and Y if the header has them."""
    text = decode(read_limited(path, source))
    las = _parsed(text, source)
    index, *curves = las.curves
    z, z_unit = _vertical_axis(index, source)
    on_axis = np.isfinite(z)
    well, place = _well(las, text) or path.stem, _place(las)
    logs = [
        Log(well, curve.mnemonic, place, *rising(z[on_axis], values[on_axis]), z_unit, curve.unit)
        for curve in curves
        if np.isfinite((values := _readings(curve.data))[on_axis]).any()
    ]
    if not logs:
        raise InputError(source, "no curve has a reading", _EXPORT_AGAIN)
    return Boreholes(logs=tuple(logs), warnings=tuple(sign_warnings(z[on_axis], source)))


def _parsed(text: str, source: str) -> Any:
    try:
        # As a stream, since lasio would take a string for a file's name or a URL.
        las = lasio.read(io.StringIO(text), ignore_header_errors=True)
    except MemoryError:
        raise
    except Exception as error:
        # lasio raises whatever its parsing meets. The text is in memory, so no disk failed.
        raise InputError(source, "it is cut short or is no LAS file", _EXPORT_AGAIN) from error
    if len(las.curves) < 2:
        raise InputError(source, "it has no curve beside the depth", _EXPORT_AGAIN)
    return las


def _vertical_axis(index: Any, source: str) -> tuple[Array, Literal["m", "ms"] | None]:
    z, unit = _readings(index.data), index.unit.casefold()
    if unit in _LENGTH_M:
        return z * _LENGTH_M[unit], "m"
    if unit in TIME_MS:
        return z * TIME_MS[unit], "ms"
    if unit:
        cause = f"the unit {index.unit!r} of its first curve is not known"
        raise InputError(source, cause, "Export it against depth in m or ft, or time in ms")
    return z, None


def _readings(data: Any) -> Array:
    values = data.astype(float) if data.dtype.kind == "f" else np.array(list(map(_number, data)))
    return np.where(np.isfinite(values) & ~np.isin(values, NULLS), values, np.nan)


def _number(value: object) -> float:
    try:
        return float(str(value).replace(",", "."))
    except ValueError:
        return np.nan


def _items(las: Any, names: tuple[str, ...]) -> list[Any]:
    items = {item.mnemonic: item for item in (*las.params, *las.well)}
    return [items[name] for name in names if name in items and str(items[name].value).strip()]


def _well(las: Any, text: str) -> str | None:
    """Return the name as it is written: lasio turns 007 into the number 7."""
    for item in _items(las, _NAMES):
        line = re.search(rf"^\s*{item.mnemonic}\s*\.(.*)", text, re.IGNORECASE | re.MULTILINE)
        words = re.findall(r"[^\s:]+", line[1]) if line else []
        return next((w for w in words if _number(w) == item.value), str(item.value).strip())
    return None


def _place(las: Any) -> Place | None:
    x_m, y_m = _coordinate_m(las, _X_NAMES), _coordinate_m(las, _Y_NAMES)
    return None if x_m is None else Place(x_m, y_m)


def _coordinate_m(las: Any, names: tuple[str, ...]) -> float | None:
    for item in _items(las, names):
        if np.isfinite(value := _number(item.value)) and value not in NULLS:
            return value * _LENGTH_M.get(item.unit.casefold(), 1.0)
    return None
