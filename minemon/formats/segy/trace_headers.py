"""Positions, sample interval, delay and date in SEG-Y and SU trace headers."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np
from segyio import TraceField

from minemon.errors import InputError
from minemon.formats.faults import UnfitError
from minemon.formats.limits import MAX_SPAN_M
from minemon.formats.segy.layout import Layout
from minemon.formats.seismic.encodings import IBM, decode
from minemon.model.arrays import Array, Mask
from minemon.settings.reading import Reading
from minemon.system.dates import from_day_of_year

_ANGLES = (2, 3, 4)  # seconds of arc, degrees, and degrees with minutes and seconds
_HORIZONTALLY_STACKED = 4
# The bytes of Extension 1 that override them: x and y of source, receiver and midpoint; offset.
_EXTENDED_COORDINATES, _EXTENDED_OFFSET = (97, 105, 113, 121, 161, 169), 129
# The offset field is rounded or cut to whole units, and may be measured along a slope.
_OFFSET_SLACK, _OFFSET_SLACK_SHARE = 1.0, 0.05
_MOST_DISAGREEING = 0.2  # of the traces; so few are slips, and more are another unit or scalar
# Read as integers, the floats from 0.001 to 1e9 lie between these, in IEEE's form or in IBM's.
_FLOAT_WORDS = (0x3A800000, 0x4E800000)
_LARGEST_COORDINATE = 2e8  # round the Earth, in feet
_LARGEST_SIGNED = 32_767
_LEGAL_SCALARS = (10, 100, 1000, 10_000)
# The intervals of recorders that run at 48 or 64 kHz and their halves. The field holds whole µs.
_FRACTIONAL_US = (15.625, 20.833, 31.25, 41.667, 62.5, 83.333, 166.667, 312.5)
_DATE_FIELDS = (
    TraceField.YearDataRecorded,
    TraceField.DayOfYear,
    TraceField.HourOfDay,
    TraceField.MinuteOfHour,
    TraceField.SecondOfMinute,
)


@dataclass(frozen=True)
class Positions:
    """What the headers say, in the file's own unit. Zero where they say nothing."""

    source: Array  # [trace, 2]
    receiver: Array
    midpoint: Array
    offset: Array
    scalars: np.ndarray
    are_floats: bool = False

    @property
    def distances(self) -> Array:
        """From source to receiver, by their coordinates."""
        return np.hypot(*(self.receiver - self.source).T)


def read_positions(layout: Layout, used: Mask, reading: Reading, *, is_su: bool) -> Positions:
    """Return the positions of the used traces."""
    at = reading.header_bytes
    scalars = layout.field(TraceField.SourceGroupScalar, "i2")
    if reading.coordinate_scalar is not None:
        scalars = np.full_like(scalars, reading.coordinate_scalar)
    places = (at.source_x, at.source_y, at.receiver_x, at.receiver_y)
    stored = np.array([layout.field(b) for b in (*places, TraceField.CDP_X, TraceField.CDP_Y)])
    offset = layout.field(at.offset)
    if _may_be_floats(offset[used]):
        offset = _as_floats(offset, "f4")
    scaled = apply_scalar(stored.astype(float), scalars)
    floats = _float_coordinates(stored[:4, used], scalars[used], np.abs(offset[used]))
    if floats is not None:
        scaled[:4, used], scaled[4:] = floats, 0
    values = np.column_stack(list(map(layout.extended, scaled, _EXTENDED_COORDINATES)))
    if is_su:  # which keeps other things beyond byte 180
        values[:, 4:] = 0
    source, receiver, midpoint = np.split(values[used], 3, axis=1)
    offset = layout.extended(offset, _EXTENDED_OFFSET)[used]
    return Positions(source, receiver, midpoint, offset, scalars[used], floats is not None)


def elevations(layout: Layout) -> Array:
    """Return [trace, source or receiver] in the file's own unit. A buried source lies lower."""
    surface, depth, receiver = (
        layout.field(byte).astype(float)
        for byte in (
            TraceField.SourceSurfaceElevation,
            TraceField.SourceDepth,
            TraceField.ReceiverGroupElevation,
        )
    )
    scalars = layout.field(TraceField.ElevationScalar, "i2")
    return apply_scalar(np.array([surface - depth, receiver]), scalars).T


def _float_coordinates(stored: np.ndarray, scalars: np.ndarray, offsets: Array) -> Array | None:
    """Return [x and y of source and receiver, trace], if they make sense only as floats."""
    if not _may_be_floats(stored):
        return None
    whole = apply_scalar(stored.astype(float), scalars)
    floats = [_as_floats(stored, encoding) for encoding in ("f4", IBM)]
    readings = [whole, *floats, *(apply_scalar(each, scalars) for each in floats)]
    if np.ptp(offsets):
        for each in readings:
            if _agree(np.hypot(*(each[2:] - each[:2])), offsets):
                return None if each is whole else each
    spans = [np.ptp(axis[axis != 0]) for axis in (whole[0::2], whole[1::2]) if axis.any()]
    # A float that holds a round number ends in zeros.
    are_round = not (stored & 0xFF).any()
    is_absurd = max(spans) > MAX_SPAN_M or np.abs(whole).max() > _LARGEST_COORDINATE
    return floats[0] if (are_round or is_absurd) else None


def _may_be_floats(stored: np.ndarray) -> bool:
    sizes = stored & 0x7FFFFFFF
    sizes = sizes[sizes != 0]
    return bool(sizes.size and _FLOAT_WORDS[0] < sizes.min() and sizes.max() < _FLOAT_WORDS[1])


def _as_floats(stored: np.ndarray, encoding: str) -> Array:
    return decode(stored.astype(">i4").tobytes(), encoding, ">").reshape(stored.shape).astype(float)


def is_stacked(layout: Layout, used: Mask, positions: Positions, sorting_code: int) -> bool:
    """Tell a stacked line or cube, with one trace at each place, from records."""
    stations = positions.source.any() and positions.receiver.any()
    if np.ptp(positions.offset) or (stations and positions.distances.any()):
        return False
    records, channels = (
        layout.field(b)[used] for b in (TraceField.FieldRecord, TraceField.TraceNumber)
    )
    # Some recorders count their traces in the CDP field.
    is_placed = positions.midpoint.any() or positions.receiver.any()
    if records.all() and np.ptp(channels) and not is_placed:
        return sorting_code == _HORIZONTALLY_STACKED
    places = np.column_stack(
        [
            layout.field(b)[used]
            for b in (TraceField.CDP, TraceField.INLINE_3D, TraceField.CROSSLINE_3D)
        ]
        + [positions.midpoint, positions.source]
    )
    one_at_each = 1 < len(places) == len(np.unique(places, axis=0))
    return one_at_each or (sorting_code == _HORIZONTALLY_STACKED and not positions.receiver.any())


def stations(layout: Layout, used: Mask, positions: Positions) -> tuple[Array, Array] | None:
    """Return the sources and receivers, or None if the headers do not place them."""
    along = np.outer(positions.offset, [1, 0])
    if positions.receiver.any() and positions.distances.any():
        return positions.source, positions.receiver
    if not np.ptp(positions.offset):
        return None
    if positions.source.any() and not positions.receiver.any():
        return (
            None if np.ptp(positions.source[:, 1]) else (positions.source, positions.source + along)
        )
    midpoint = positions.midpoint if positions.midpoint.any() else positions.source
    records, cdps = (layout.field(b)[used] for b in (TraceField.FieldRecord, TraceField.CDP))
    is_one_gather = not np.ptp(cdps) and (cdps.any() or _no_repeats(records, positions.offset))
    if midpoint.any() or is_one_gather:
        return midpoint - along / 2, midpoint + along / 2
    return (
        None
        if np.ptp(records) or not _no_repeats(records, positions.offset)
        else (0 * along, along)
    )


def _no_repeats(records: np.ndarray, offsets: Array) -> bool:
    """Tell a lone gather, with one record or a record for each trace, from a line of shots."""
    return np.unique(records).size == records.size or np.unique(offsets).size == offsets.size


def angles_fault(layout: Layout, used: Mask, reading: Reading, source: str) -> InputError | None:
    """Return the refusal of coordinates that are longitudes and latitudes."""
    codes = layout.field(TraceField.CoordinateUnits, "i2")[used]
    if reading.units or np.isin(codes, _ANGLES).mean() < 0.5:
        return None
    return UnfitError(
        source,
        "its coordinates are in degrees or seconds of arc",
        "Export it in projected coordinates or add an observer's log; "
        "if they are lengths after all, set units",
    )


def check_offsets(positions: Positions, reading: Reading, source: str) -> list[str]:
    """Compare the coordinates with the offset field. Refuse if their scalar is plainly wrong."""
    stated, distances = np.abs(positions.offset), positions.distances
    if not np.ptp(stated) or not positions.receiver.any() or not distances.any():
        return []
    # Some writers scale the offset field as they scale the coordinates.
    if _agree(distances, stated) or _agree(distances, apply_scalar(stated, positions.scalars)):
        return []
    ratio = distances.sum() / stated.sum()
    factor = 10.0 ** round(np.log10(ratio))
    cause = f"its coordinates give offsets {ratio:.3g} times those in the offset field"
    is_set = reading.coordinate_scalar is not None or reading.units
    if factor > 1 and _agree(distances / factor, stated) and not is_set:
        scale = apply_scalar(np.ones(1), positions.scalars[:1])[0]
        right = scale / factor if scale >= factor else -factor / scale
        raise UnfitError(
            source,
            cause,
            f"Set coordinate_scalar = {right:.0f} if the field is right, "
            f"or {positions.scalars[0] or 1} if the coordinates are",
        )
    return [
        "The offset field disagrees with the coordinates, which are used: they give offsets "
        f"{ratio:.3g} times as long in all. If they are wrong, set units or coordinate_scalar."
    ]


def _agree(distances: Array, stated: Array) -> bool:
    slack = _OFFSET_SLACK + _OFFSET_SLACK_SHARE * distances
    return bool(np.mean(np.abs(distances - stated) > slack) <= _MOST_DISAGREEING)


def interval_us(layout: Layout, used: Mask, in_binary: int, source: str) -> tuple[int, list[str]]:
    """Return the one sample interval that the headers give, and any doubts about it."""
    in_traces = np.unique(layout.field(TraceField.TRACE_SAMPLE_INTERVAL, "u2")[used]).tolist()
    stated = {in_binary, *in_traces} - {0}
    # A value above 32767 is either a long interval or a negative one, so it yields to any other.
    likely = {value for value in stated if value <= _LARGEST_SIGNED} or stated
    if not likely:
        raise no_interval(source)
    if len(likely) > 1:
        values = " and ".join(f"{value / 1000:g} ms" for value in sorted(likely)[:3])
        cause = f"its headers disagree on the sample interval: {values}"
        raise UnfitError(source, cause, "Set sample_interval_ms to the true one")
    interval = likely.pop()
    warnings = rounding_warnings(interval)
    if len(stated) > 1 or interval > _LARGEST_SIGNED:
        warnings.append(
            f"A header gives a negative sample interval. It is taken as {interval / 1000:g} ms; "
            "set sample_interval_ms if that is wrong."
        )
    return interval, warnings


def override_warnings(exact_us: float, whole_us: int) -> list[str]:
    """Return a warning if revision 2's interval is not the older field's with its fraction."""
    if not whole_us or abs(exact_us - whole_us) <= 1 or exact_us > _LARGEST_SIGNED:
        return []
    return [
        f"The headers give sample intervals of {whole_us:g} µs and, in revision 2's field, "
        f"{exact_us:g} µs, which is used. Set sample_interval_ms to the true one."
    ]


def no_interval(source: str) -> InputError:
    """Return the refusal of a file that does not say how it was sampled."""
    return UnfitError(source, "its headers give no sample interval", "Set sample_interval_ms")


def rounding_warnings(stated_us: float) -> list[str]:
    """Return a warning if the interval looks like a recorder's usual one without its fraction."""
    return [
        f"The sample interval of {stated_us:g} µs may be {true_us:g} µs without its fraction, "
        f"which would put every velocity out by {abs(true_us / stated_us - 1):.1%}. "
        "Set sample_interval_ms to the true one."
        for true_us in _FRACTIONAL_US
        if abs(true_us - stated_us) < 1 and stated_us == round(stated_us)
    ]


def delays_s(layout: Layout, *, scaled: bool) -> Array:
    """Return each trace's delay. Revision 0 may hold junk for the scalar, and SU has none."""
    delays_ms = layout.field(TraceField.DelayRecordingTime, "i2").astype(float)
    if scaled:
        scalars = layout.field(TraceField.ScalarTraceHeader, "i2")
        delays_ms = apply_scalar(delays_ms, scalars * np.isin(np.abs(scalars), _LEGAL_SCALARS))
    return delays_ms / 1000


def apply_scalar(values: Array, scalars: np.ndarray) -> Array:
    """Return values scaled as SEG-Y does it: a negative scalar divides, and 0 means 1."""
    return values * np.maximum(scalars, 1) / np.maximum(-scalars, 1)


def first_date(layout: Layout) -> datetime | None:
    """Return the date of the first trace that has a valid one."""
    stamps = np.column_stack([layout.field(byte, "i2") for byte in _DATE_FIELDS])
    changes = np.r_[True, (stamps[1:, :2] != stamps[:-1, :2]).any(axis=1)]
    return next(filter(None, (from_day_of_year(*row) for row in stamps[changes].tolist())), None)
