"""SEG-Y of revisions 0 to 2, and SU, in either byte order."""

from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import numpy as np
from segyio import BinField, TraceField

from minemon.errors import InputError
from minemon.formats.faults import cut_short, damaged
from minemon.formats.seismic import segy_geometry, segy_timing
from minemon.formats.seismic.encodings import IBM, INT24, UINT24, unnormalised_share
from minemon.formats.seismic.segy_file_header import (
    ENCODINGS,
    FILE_HEADER_BYTES,
    LABEL_BYTES,
    FileHeader,
    file_header,
)
from minemon.formats.seismic.segy_layout import (
    HEADER_BYTES,
    Layout,
    segy_layout,
    su_layout,
    su_order,
)
from minemon.formats.seismic.trace_file import (
    UNSTATED_UNITS,
    Headers,
    Role,
    TraceFile,
    blank_headers,
    metres_per_unit,
)
from minemon.model.arrays import Array, Mask
from minemon.model.wording import counted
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
_TRACES_TASTED = 16
# IEEE numbers read as IBM are unnormalised in about 8 % of cases. A converter to IBM leaves
# none so, and a recorder that keeps one exponent for a whole trace leaves most.
_IEEE_SHARE = (0.02, 0.25)


def read_segy(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of a SEG-Y file."""
    with path.open("rb") as file:
        header, layout = segy_parts(file, name, reading)
        encoding = header.encoding(reading.sample_format, name)
        share = _unnormalised(file, layout) if encoding == IBM else 0.0
    warnings = _blank_junk(layout, header) + _last_record_warnings(layout, header, reading)
    if _IEEE_SHARE[0] < share < _IEEE_SHARE[1] and not reading.sample_format:
        # One trace is too little evidence to overrule the label, and enough to doubt it.
        encoding, taken = ("f4", "IEEE") if len(layout.raw) > 1 else (IBM, "IBM")
        warnings.append(
            f"The samples are labelled IBM but look like IEEE. They are read as {taken}; "
            'set sample_format = "ieee" or "ibm" to settle it.'
        )
    found = _trace_file(path, name, layout, encoding, header, reading)
    suits = _suits_segyio(layout, header, encoding)
    return replace(found, suits_segyio=suits, warnings=(*found.warnings, *warnings))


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
    found = _trace_file(path, name, layout, "f4", None, reading)
    return replace(found, suits_segyio=not np.ptp(layout.samples))


def _trace_file(
    path: Path,
    name: str,
    layout: Layout,
    encoding: str,
    header: FileHeader | None,
    reading: Reading,
) -> TraceFile:
    headers = _identities(layout, encoding, header, reading)
    used = headers["role"] != Role.AUXILIARY
    used |= not used.any()
    headers["delay_s"] = segy_timing.delays_s(layout, scaled=header is not None)
    date = segy_timing.first_date(layout)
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


def _identities(
    layout: Layout, encoding: str, header: FileHeader | None, reading: Reading
) -> Headers:
    headers = blank_headers(len(layout.raw))
    headers["start"], headers["samples"] = layout.starts, layout.samples
    headers["encoding"] = encoding
    headers["record"] = layout.field(reading.header_bytes.record)
    headers["channel"] = layout.field(reading.header_bytes.channel)
    codes = layout.field(TraceField.TraceIdentificationCode, "i2")
    auxiliary = _test_traces(layout)
    if header and header.is_revision_2:
        codes = np.where(codes < 0, codes, codes % _INTERPOLATED)
        auxiliary |= np.isin(codes, _NOT_SEISMIC)
    headers["role"][codes == _DEAD] = Role.DEAD
    headers["role"][auxiliary | np.isin(codes, _AUXILIARY)] = Role.AUXILIARY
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
    if header and header.exact_interval_us:
        return header.exact_interval_us / 1e6, []
    if ((exact_us := layout.extended(0, _EXTENDED_INTERVAL))[used] > 0).all():
        return exact_us / 1e6, []
    in_binary = header.field(BinField.Interval) if header else 0
    interval_us, warnings = segy_timing.interval_us(layout, used, in_binary, name)
    return interval_us / 1e6, warnings


def _placed(
    found: TraceFile, layout: Layout, used: Mask, header: FileHeader | None, reading: Reading
) -> TraceFile:
    """Fill in the geometry that the headers give."""
    units = stated_units(header) if header else "metres"
    unit_m = metres_per_unit(units, reading, found.name)
    positions = segy_geometry.read_positions(layout, used, reading, is_su=header is None)
    sorting_code = header.field(BinField.SortingCode) if header else 0
    if segy_geometry.is_stacked(layout, used, positions, sorting_code):
        return replace(found, stacked=True)
    if positions.offset.any():
        found.headers["offset_m"][used] = np.abs(positions.offset) * unit_m
    stations = segy_geometry.stations(layout, used, positions)
    if stations is None:
        return found
    if fault := segy_geometry.angles_fault(layout, used, reading, found.name):
        raise fault
    warnings = segy_geometry.check_offsets(positions, reading, found.name)
    if not (units or reading.units):
        warnings.append(UNSTATED_UNITS)
    found.headers["source_m"][used] = stations[0] * unit_m
    found.headers["receiver_m"][used] = stations[1] * unit_m
    return replace(found, geometry_warnings=tuple(warnings))


def _unnormalised(file: BinaryIO, layout: Layout) -> float:
    raw = b""
    for row in np.unique(np.linspace(0, len(layout.raw) - 1, _TRACES_TASTED).astype(int)):
        file.seek(int(layout.starts[row]))
        raw += file.read(4 * int(layout.samples[row]))
    return unnormalised_share(np.frombuffer(raw, layout.order + "u4", len(raw) // 4))


def _blank_junk(layout: Layout, header: FileHeader) -> list[str]:
    """Mark as dead the traces whose headers are wrong about both length and interval."""
    counts = layout.field(TraceField.TRACE_SAMPLE_COUNT, "u2")
    intervals = layout.field(TraceField.TRACE_SAMPLE_INTERVAL, "u2")
    junk = (counts != 0) & (counts != layout.samples % 2**16) & (np.ptp(counts) > 0)
    junk &= (intervals != 0) & (intervals != header.field(BinField.Interval))
    if not junk.any():
        return []
    layout.raw[junk] = 0
    layout.raw[junk, TraceField.TraceIdentificationCode - (header.order == "<")] = _DEAD
    return [f"The headers of {counted(junk.sum(), 'trace')} are damaged."]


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


def _suits_segyio(layout: Layout, header: FileHeader, encoding: str) -> bool:
    """Tell whether the binary header, which is all that segyio goes by, is right and plain.

    It misreads IBM numbers that are not normalised, even the zero 0x41000000.
    """
    return bool(
        encoding == ENCODINGS.get(header.field(BinField.Format))
        and encoding not in (IBM, INT24, UINT24)
        and (layout.samples == header.field(BinField.Samples)).all()
        and layout.starts[0] == FILE_HEADER_BYTES + HEADER_BYTES
        and not header.field(BinField.ExtendedHeaders)
    )
