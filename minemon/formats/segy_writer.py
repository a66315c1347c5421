"""Writing SEG-Y rev 1 with IEEE samples."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import numpy as np
import segyio
from segyio import BinField, TraceField

from minemon.formats.segy import IEEE_CODE
from minemon.model.arrays import Array
from minemon.model.results import Stack
from minemon.model.survey import Records

_SEISMIC, _DEAD = 1, 2
_STACKED = 4
# A stack may have only four samples a period, where a straight line would lose a third of a peak.
_SPLINE_DEGREE = 5


def write_records(path: Path, records: Records, title: str) -> None:
    """Write records with their coordinates in millimetres, or as finely as fits."""
    _write(path, records, [title], _binary_fields(records), _trace_columns(records))


def write_stack(
    path: Path, stack: Stack, xy_m: Array, date: datetime, description: Sequence[str]
) -> None:
    """Write a stacked section, with each trace at its CDP coordinates [position, 2]."""
    numbers, times_s = np.arange(stack.positions_m.size) + 1, stack.times_s
    traces, dt_s = _at_whole_microseconds(np.nan_to_num(stack.amplitudes), times_s)
    live = np.asarray(traces.any(axis=1))
    records = Records(
        traces, dt_s, float(times_s[0]), xy_m, xy_m, numbers, np.ones_like(numbers), live, "", date
    )
    columns = _trace_columns(records)
    columns |= {
        TraceField.CDP: numbers,
        TraceField.CDP_TRACE: np.ones_like(numbers),
        TraceField.CDP_X: columns[TraceField.SourceX],
        TraceField.CDP_Y: columns[TraceField.SourceY],
        TraceField.INLINE_3D: np.ones_like(numbers),
        TraceField.CROSSLINE_3D: numbers,
    }
    binary = _binary_fields(records) | {BinField.SortingCode: _STACKED, BinField.EnsembleFold: 1}
    _write(path, records, description, binary, columns)


def _at_whole_microseconds(traces: Array, times_s: Array) -> tuple[Array, float]:
    """Return traces and their sample interval as rev 1 can hold them: few programs know rev 2."""
    interval_us = 1e6 * float(np.ptp(times_s)) / (times_s.size - 1)
    if interval_us < 1 or np.isclose(interval_us, round(interval_us), rtol=1e-9):
        return traces, interval_us / 1e6
    from scipy.interpolate import make_interp_spline  # slow to load, and records do not need it

    dt_s = int(interval_us) / 1e6
    spline = make_interp_spline(times_s, traces, min(_SPLINE_DEGREE, times_s.size - 1), axis=1)
    return spline(np.arange(times_s[0], times_s[-1], dt_s)), dt_s


def _write(
    path: Path,
    records: Records,
    cards: Sequence[str],
    binary: dict[int, int],
    columns: dict[int, np.ndarray],
) -> None:
    count, samples = records.traces.shape
    spec = segyio.spec()
    spec.format, spec.tracecount, spec.samples = IEEE_CODE, count, range(samples)
    interval_us = records.dt_s * 1e6
    shared = _time_fields(records) | _date_fields(records.date)
    with segyio.create(path, spec) as out:
        out.text[0] = segyio.tools.create_text_header(dict(enumerate(map(_as_card, cards), 1)))
        out.bin.update(binary)
        for index, values in enumerate(np.column_stack(list(columns.values())).tolist()):
            out.header[index] = shared | dict(zip(columns, values, strict=True))
        out.trace = np.array(records.traces, dtype=np.float32, order="C")
    if not np.isclose(interval_us, round(interval_us), rtol=1e-9):
        _write_exact_interval(path, interval_us)


def _as_card(title: str) -> str:
    return title.encode("ascii", errors="replace").decode()[:76]


def _binary_fields(records: Records) -> dict[int, int]:
    interval_us = round(records.dt_s * 1e6)
    return {
        BinField.Traces: int(np.unique(records.shot, return_counts=True)[1].max()) % 2**15,
        BinField.AuxTraces: 0,
        BinField.Interval: interval_us,
        BinField.IntervalOriginal: interval_us,
        BinField.SortingCode: 1,
        BinField.MeasurementSystem: 1,
        BinField.SEGYRevision: 1,
        BinField.TraceFlag: 1,
    }


def _time_fields(records: Records) -> dict[int, int]:
    delay_ms = round(records.delay_s * 1000, 6)
    fitting = [factor for factor in (1, 10, 100, 1000) if abs(delay_ms) * factor < 2**15]
    factor = min(fitting, key=lambda f: round(abs(round(delay_ms * f) / f - delay_ms), 6))
    return {
        TraceField.TRACE_SAMPLE_COUNT: records.traces.shape[1],
        TraceField.TRACE_SAMPLE_INTERVAL: round(records.dt_s * 1e6),
        TraceField.DelayRecordingTime: round(delay_ms * factor),
        TraceField.ScalarTraceHeader: -factor if factor > 1 else 1,
    }


def _date_fields(date: datetime | None) -> dict[int, int]:
    if date is None:
        return {}
    return {
        TraceField.YearDataRecorded: date.year,
        TraceField.DayOfYear: date.timetuple().tm_yday,
        TraceField.HourOfDay: date.hour,
        TraceField.MinuteOfHour: date.minute,
        TraceField.SecondOfMinute: date.second,
    }


def _trace_columns(records: Records) -> dict[int, np.ndarray]:
    source_m, receiver_m = records.source_xy_m, records.receiver_xy_m
    farthest_m = np.abs([source_m, receiver_m]).max()
    per_metre = next((each for each in (1000, 100, 10) if farthest_m * each < 2**31), 1)
    along_m, across_m = (receiver_m - source_m).T
    columns = {
        TraceField.TRACE_SEQUENCE_LINE: np.arange(len(source_m)) + 1,
        TraceField.FieldRecord: records.shot,
        TraceField.TraceNumber: records.channel,
        TraceField.TraceIdentificationCode: np.where(records.live, _SEISMIC, _DEAD),
        TraceField.offset: np.copysign(np.hypot(along_m, across_m), along_m),
        TraceField.SourceGroupScalar: np.full(len(source_m), -per_metre),
        TraceField.SourceX: source_m[:, 0] * per_metre,
        TraceField.SourceY: source_m[:, 1] * per_metre,
        TraceField.GroupX: receiver_m[:, 0] * per_metre,
        TraceField.GroupY: receiver_m[:, 1] * per_metre,
        TraceField.CoordinateUnits: np.ones(len(source_m)),
    }
    if records.elevations_m is not None:
        columns |= {
            TraceField.ElevationScalar: np.full(len(source_m), -1000),
            TraceField.SourceSurfaceElevation: records.elevations_m[:, 0] * 1000,
            TraceField.ReceiverGroupElevation: records.elevations_m[:, 1] * 1000,
        }
    return {field: np.rint(values).astype(np.int64) for field, values in columns.items()}


def _write_exact_interval(path: Path, interval_us: float) -> None:
    """Make the file rev 2, which alone has a field for fractions of a microsecond."""
    with path.open("r+b") as file:
        file.seek(3272)
        file.write(np.array(interval_us, ">f8").tobytes())
        file.seek(3500)
        file.write(b"\2\0")
