"""SEG-Y of revisions 0 to 2, and SU, in either byte order."""

from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import numpy as np
from segyio import BinField, TraceField

from minemon.errors import InputError
from minemon.formats.faults import cut_short, damaged
from minemon.formats.segy import trace_headers
from minemon.formats.segy.layout import (
    ENCODINGS,
    FILE_HEADER_BYTES,
    HEADER_BYTES,
    LABEL_BYTES,
    FileHeader,
    Layout,
    file_header,
    segy_layout,
    su_layout,
    su_order,
)
from minemon.formats.seismic.checks.sample_format import with_true_format
from minemon.formats.seismic.encodings import IBM, INT24, UINT24, byte_count
from minemon.formats.seismic.trace_file import (
    UNSTATED_UNITS,
    Headers,
    Pilot,
    Role,
    TraceFile,
    blank_headers,
    isolated,
    metres_per_unit,
)
from minemon.model.arrays import Array, Mask
from minemon.settings.reading import Reading

SEGY, SU = "SEG-Y", "SU"
_UNITS = {1: "metres", 2: "feet"}
# Trace identification codes. The auxiliary ones are dummies, time breaks, sweeps and the like.
_DEAD, _AUXILIARY = 2, (*range(3, 11), *range(18, 23))
# Revision 2 adds codes for gravity, electric and other fields, and a flag for interpolated traces.
_NOT_SEISMIC, _INTERPOLATED = range(23, 42), 2**14
_PRODUCTION, _TEST = 1, 2
_EXTENDED_INTERVAL = 145
_COMPONENTS = {12: "z", 13: "y", 14: "x", 15: "z", 16: "y", 17: "x"}
# Uphole and water break; reaction mass and baseplate; sweep and vibrator reference.
_PILOTS = {Pilot.NEVER: (5, 8), Pilot.SENSOR: (18, 19), Pilot.MARKED: (6, 21)}
_UNCORRELATED = 1
_MOSTLY = 0.5


def read_segy(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of a SEG-Y file."""
    with path.open("rb") as file:
        header, layout = segy_parts(file, name, reading)
    found = _trace_file(path, name, layout, header, reading)
    warnings = _last_record_warnings(layout, header, reading)
    if layout.encoding != header.encoding(reading.sample_format, name):
        warnings.append(
            f"The sample format code {header.field(BinField.Format)} does not fit the file's size. "
            f"The samples are read as {byte_count(layout.encoding, 1)} bytes each; "
            "set sample_format to settle it."
        )
    found = replace(
        found,
        sweep_s=_sweep_s(layout, header),
        suits_segyio=_suits_segyio(layout, header),
        warnings=(*found.warnings, *warnings),
    )
    return with_true_format(found, is_set=bool(reading.sample_format))


def segy_parts(file: BinaryIO, name: str, reading: Reading) -> tuple[FileHeader, Layout]:
    """Return the file's header and where its traces lie."""
    header = file_header(file.read(LABEL_BYTES + FILE_HEADER_BYTES))
    if header is None:
        raise InputError(name, "it is not SEG-Y", "Export it as SEG-Y")
    layout = segy_layout(file, header, header.encoding(reading.sample_format, name), name)
    if header.traces > len(layout.raw):
        raise cut_short(name, f"it holds {len(layout.raw)} of its {header.traces} traces")
    return header, layout


def stated_units(header: FileHeader) -> str | None:
    """Return the unit of a SEG-Y file's lengths, if it gives one."""
    return _UNITS.get(header.field(BinField.MeasurementSystem))


def read_su(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of an SU file. It has no field for its unit, and metres are the rule."""
    with path.open("rb") as file:
        order = su_order(file)
        if order is None:
            raise damaged(name, "its SU trace headers do not agree with its size")
        layout = su_layout(file, order, name)
    found = _trace_file(path, name, layout, None, reading)
    found = replace(found, sweep_s=_sweep_s(layout, None), suits_segyio=not np.ptp(layout.samples))
    return with_true_format(found, is_set=bool(reading.sample_format))


def _trace_file(
    path: Path, name: str, layout: Layout, header: FileHeader | None, reading: Reading
) -> TraceFile:
    junk = _replace_junk(layout, header, reading)
    headers = _identities(layout, header, reading)
    headers["role"][junk] = Role.DAMAGED
    used = headers["role"] < Role.AUXILIARY
    used |= not used.any()
    headers["delay_s"] = trace_headers.delays_s(layout, scaled=header is not None)
    date = trace_headers.first_date(layout)
    found = TraceFile(
        name, path, SEGY if header else SU, layout.order, headers, (date,) if date else ()
    )
    try:
        headers["dt_s"], warnings = _interval_s(layout, used, header, reading, name)
        found = replace(found, warnings=tuple(warnings))
    except InputError as fault:
        found = replace(found, interval_fault=fault)
    try:
        return _placed(found, layout, used, header, reading)
    except InputError as fault:
        return replace(found, geometry_fault=fault)


def _identities(layout: Layout, header: FileHeader | None, reading: Reading) -> Headers:
    headers = blank_headers(len(layout.raw))
    headers["start"], headers["samples"] = layout.starts, layout.samples
    headers["encoding"] = layout.encoding
    headers["record"] = layout.field(reading.header_bytes.record)
    headers["channel"] = layout.field(reading.header_bytes.channel)
    codes = layout.field(TraceField.TraceIdentificationCode, "i2")
    auxiliary = _test_traces(layout)
    if header and header.is_revision_2:
        codes = np.where(codes < 0, codes, codes % _INTERPOLATED)
        auxiliary |= np.isin(codes, _NOT_SEISMIC)
    headers["role"][codes == _DEAD] = Role.DEAD
    headers["role"][auxiliary | np.isin(codes, _AUXILIARY)] = Role.AUXILIARY
    for rank, marks in _PILOTS.items():
        headers["pilot"][np.isin(codes, marks)] = rank
    for code, component in _COMPONENTS.items():
        headers["component"][codes == code] = component
    return headers


def _test_traces(layout: Layout) -> Mask:
    """Where no trace is marked for production, the mark is only the recorder's default."""
    uses = layout.field(TraceField.DataUse, "i2")
    return (uses == _TEST) & (uses == _PRODUCTION).any()


def _interval_s(
    layout: Layout, used: Mask, header: FileHeader | None, reading: Reading, name: str
) -> tuple[Array | float, list[str]]:
    if reading.sample_interval_ms:
        return reading.sample_interval_ms / 1e3, []
    in_binary = header.field(BinField.Interval) if header else 0
    if header and header.exact_interval_us:
        exact = header.exact_interval_us
        return exact / 1e6, trace_headers.override_warnings(exact, in_binary)
    if ((exact_us := layout.extended(0, _EXTENDED_INTERVAL))[used] > 0).all():
        return exact_us / 1e6, []
    interval_us, warnings = trace_headers.interval_us(layout, used, in_binary, name)
    return interval_us / 1e6, warnings


def _placed(
    found: TraceFile, layout: Layout, used: Mask, header: FileHeader | None, reading: Reading
) -> TraceFile:
    """Fill in the geometry that the headers give."""
    units = stated_units(header) if header else "metres"
    unit_m = metres_per_unit(units, reading, found.name)
    positions = trace_headers.read_positions(layout, used, reading, is_su=header is None)
    sorting_code = header.field(BinField.SortingCode) if header else 0
    if trace_headers.is_stacked(layout, used, positions, sorting_code):
        return replace(found, stacked=True)
    if positions.offset.any():
        found.headers["offset_m"][used] = np.abs(positions.offset) * unit_m
    stations = trace_headers.stations(layout, used, positions)
    if stations is None:
        return found
    if fault := trace_headers.angles_fault(layout, used, reading, found.name):
        raise fault
    warnings = trace_headers.check_offsets(positions, reading, found.name)
    if positions.are_floats:
        warnings.append("The coordinates are written as floats in integer fields, and are read so.")
    if not (units or reading.units):
        warnings.append(UNSTATED_UNITS)
    found.headers["source_m"][used] = stations[0] * unit_m
    found.headers["receiver_m"][used] = stations[1] * unit_m
    found.headers["elevations_m"][used] = trace_headers.elevations(layout)[used] * unit_m
    offsets_only = not np.any([positions.source, positions.receiver, positions.midpoint])
    if offsets_only:
        warnings.append(
            "Its headers give offsets but no positions. All its traces are analysed together, "
            "as one gather about a midpoint at 0 m."
        )
        if not (found.headers["record"].any() or layout.field(TraceField.CDP).any()):
            found.headers["record"] = 1  # with no number of either kind, it is one shot
    return replace(found, geometry_warnings=tuple(warnings), offsets_only=offsets_only)


def _sweep_s(layout: Layout, header: FileHeader | None) -> float:
    """Many writers say "not correlated" of a hammer's traces too, but give no sweep."""
    flags = {np.median(layout.field(TraceField.Correlated, "i2"))}
    length_ms = np.median(layout.field(TraceField.SweepLength, "u2"))
    if header:
        flags.add(header.field(BinField.CorrelatedTraces))
        length_ms = length_ms or header.field(BinField.SweepLength)
    return float(length_ms) / 1000 if flags - {0} == {_UNCORRELATED} else 0.0


def _replace_junk(layout: Layout, header: FileHeader | None, reading: Reading) -> Mask:
    """Return the traces whose headers are overwritten, and give each its sound neighbour's."""
    counts = layout.field(TraceField.TRACE_SAMPLE_COUNT, "u2")
    intervals = layout.field(TraceField.TRACE_SAMPLE_INTERVAL, "u2")
    if not np.ptp(counts) and not np.ptp(intervals):
        return np.zeros(len(counts), bool)
    usual = np.sort(intervals)[len(intervals) // 2]
    odd = (intervals != 0) & (intervals != usual)
    junk = (intervals != 0) & (intervals != (header.field(BinField.Interval) if header else usual))
    junk &= (counts != 0) & (counts != layout.samples % 2**16) & (np.ptp(counts) > 0)
    blank = ~layout.raw.any(axis=1)
    junk |= blank & (blank.sum() < np.count_nonzero(~blank & ~junk))
    odd &= ~np.isin(layout.field(TraceField.TraceIdentificationCode, "i2"), _AUXILIARY)
    records = layout.field(reading.header_bytes.record)
    if not reading.sample_interval_ms:
        junk |= isolated(odd, records)
    # Damage may end within a header, beyond its record number and short of its sample count.
    _, record, sizes = np.unique(records, return_inverse=True, return_counts=True)
    if (sizes[record] > 1).mean() > _MOSTLY:
        junk[1:] |= junk[:-1] & (sizes[record[1:]] == 1)
    sound = np.flatnonzero(~junk)
    if not sound.size:
        return ~junk
    before = (np.searchsorted(sound, np.flatnonzero(junk)) - 1).clip(min=0)
    layout.raw[junk] = layout.raw[sound[before]]
    return junk


def _last_record_warnings(layout: Layout, header: FileHeader, reading: Reading) -> list[str]:
    """Notice a file that was cut between two traces."""
    records = layout.field(reading.header_bytes.record)
    sizes = np.diff(np.r_[0, np.flatnonzero(np.diff(records)) + 1, records.size])
    # A spread that rolls off the end of the line shrinks too, but over several records.
    full = sizes[-3:-1] if sizes.size > 1 else np.array([header.field(BinField.Traces)])
    if np.ptp(full) or sizes[-1] >= full[0] or (sizes.size == 1 and not records[0]):
        return []
    return [
        f"The last record, {records[-1]}, has {sizes[-1]} of {full[0]} traces: "
        "the file may be cut short."
    ]


def _suits_segyio(layout: Layout, header: FileHeader) -> bool:
    """Tell whether the binary header, which is all that segyio goes by, is right and plain.

    It misreads IBM numbers that are not normalised, even the zero 0x41000000.
    """
    return bool(
        layout.encoding == ENCODINGS.get(header.field(BinField.Format))
        and layout.encoding not in (IBM, INT24, UINT24)
        and (layout.samples == header.field(BinField.Samples)).all()
        and layout.starts[0] == FILE_HEADER_BYTES + HEADER_BYTES
        and not header.field(BinField.ExtendedHeaders)
    )
