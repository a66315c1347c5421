"""What every reader makes of a file's headers, before any sample is read."""

from dataclasses import dataclass
from datetime import datetime
from enum import IntEnum
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from minemon.errors import InputError
from minemon.model.arrays import Mask
from minemon.settings.reading import Reading

ByteOrder = Literal["<", ">"]
Headers = NDArray[np.void]


class Role(IntEnum):
    """What the recorder says of a trace."""

    SEISMIC = 0
    DEAD = 1
    AUXILIARY = 2
    DAMAGED = 3


class Pilot(IntEnum):
    """How likely an auxiliary trace is to be the source's pilot."""

    NEVER = -2  # a geophone near the source hears the sweep too, but late
    SENSOR = -1  # on the vibrator: its phase is not the pilot's
    UNKNOWN = 0
    MARKED = 1
    CHOSEN = 2  # by the settings


HEADER = np.dtype(
    [
        ("file", "i4"),  # index among the delivery's files
        ("shot", "i4"),  # index among the delivery's shots
        ("index", "i4"),  # of the trace in its file
        ("start", "i8"),  # the byte at which its samples start
        ("samples", "i8"),
        ("encoding", "S7"),
        ("gain", "f8"),
        ("dt_s", "f8"),  # NaN if not given
        ("delay_s", "f8"),
        ("record", "i8"),  # 0 if not given
        ("channel", "i8"),  # 0 if not given
        ("is_numbered", "?"),  # whether the channel is the recorder's, and not our count
        ("role", "i1"),
        ("pilot", "i1"),
        ("component", "U1"),
        ("source_m", "f8", 2),  # NaN if not given, like the next three
        ("receiver_m", "f8", 2),
        ("elevations_m", "f8", 2),  # of the source and of the receiver
        ("offset_m", "f8"),
    ]
)
_METRES = {"metres": 1.0, "centimetres": 0.01, "feet": 0.3048, "inches": 0.0254}
COMPONENTS = {
    **dict.fromkeys(("X", "E", "EAST", "EW", "R", "RADIAL", "L", "INLINE", "SV", "H1"), "x"),
    **dict.fromkeys(("Y", "N", "NORTH", "NS", "T", "TRANSVERSE", "CROSSLINE", "SH", "H2"), "y"),
    **dict.fromkeys(("Z", "V", "VERTICAL", "UP", "UD"), "z"),
}
MOST_COMPONENTS = 4  # three geophones and a hydrophone. More at one place are a string in a hole
# More than this share of a record, and it is the record that is odd.
_FEW = 0.25


@dataclass(frozen=True)
class TraceFile:
    """One file of traces."""

    name: str
    path: Path
    format: str
    order: ByteOrder
    """Of its samples."""
    headers: Headers
    dates: tuple[datetime, ...] = ()
    """When it was recorded: several dates where day and month can be read either way."""
    stacked: bool = False
    sweep_s: float = 0.0
    """The length of the sweep, if the headers say that the traces are not correlated with it."""
    offsets_only: bool = False
    """Its positions are those of a lone gather about position 0, as it has no coordinates."""
    suits_segyio: bool = False
    warnings: tuple[str, ...] = ()
    interval_fault: InputError | None = None
    """Why the sample interval is not known."""
    geometry_warnings: tuple[str, ...] = ()
    """These, and `geometry_fault`, count only where no log replaces the headers' geometry."""
    geometry_fault: InputError | None = None


def blank_headers(count: int) -> Headers:
    """Return the headers of traces of which nothing is known yet."""
    headers = np.zeros(count, HEADER)
    headers["index"] = np.arange(count)
    headers["gain"] = 1
    for field in ("dt_s", "source_m", "receiver_m", "elevations_m", "offset_m"):
        headers[field] = np.nan
    return headers


def isolated(odd: Mask, records: np.ndarray) -> Mask:
    """Return those of the odd traces that are few in their record."""
    if not odd.any():
        return odd
    _, record, sizes = np.unique(records, return_inverse=True, return_counts=True)
    return odd & (np.bincount(record, odd) <= _FEW * sizes)[record]


def metres_per_unit(stated: str | None, reading: Reading, source: str) -> float:
    """Return the length of a file's unit. The setting wins over what the file states."""
    units = reading.units or stated or "metres"
    if units != "pegs":
        return _METRES[units]
    if reading.peg_spacing_m is None:
        raise InputError(source, "its positions are peg numbers", "Set peg_spacing_m")
    return reading.peg_spacing_m


UNSTATED_UNITS = (
    "The headers do not say what unit the coordinates are in, so they are taken as metres. "
    'Set units = "metres" or "feet" to settle it.'
)
