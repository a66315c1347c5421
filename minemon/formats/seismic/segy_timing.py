"""The sample interval, the delay and the date in SEG-Y and SU headers."""

from datetime import datetime

import numpy as np
from segyio import TraceField

from minemon.errors import InputError
from minemon.formats.faults import UnfitError
from minemon.formats.seismic.segy_layout import Layout
from minemon.model.arrays import Array, Mask
from minemon.system.dates import from_day_of_year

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
