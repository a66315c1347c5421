"""Stacked lines and cubes in SEG-Y: one trace at each place."""

import struct
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from segyio import BinField

from minemon.errors import InputError
from minemon.formats import segy
from minemon.formats.contents import check_files, reading_for
from minemon.formats.listing import delivery_at
from minemon.formats.segy import IEEE_CODE, read_segy, segy_parts, stated_units
from minemon.formats.seismic.catalogue import Catalogue
from minemon.formats.seismic.loading import load
from minemon.formats.trace_file import byte_count, metres_per_unit
from minemon.model.arrays import Array
from minemon.settings.schema import Reading


@dataclass(frozen=True)
class Section:
    """The traces of a file, in its order."""

    xy_m: Array  # [trace, 2]
    z: Array  # [sample]; ms for a section in time, and the file's unit of depth for one in depth
    traces: Array  # float32 [trace, sample]
    warnings: tuple[str, ...]


def read_section(path: Path) -> Section:
    """Return a stacked line or cube. An overrides file beside it counts, as with records."""
    reading = _reading(path)
    found = read_segy(path, path.name, reading)
    if found.interval_fault:
        raise found.interval_fault
    samples = load(Catalogue(path.name, [found], found.headers))
    z = 1000 * (samples.delay_s + samples.dt_s * np.arange(samples.traces.shape[1]))
    return Section(_places_m(path, reading), z.round(9), samples.traces, found.warnings)


def write_like(template: Path, out: Path, values: Array) -> None:
    """Write [trace, sample] as IEEE numbers, under the headers of the file they were made from."""
    reading = _reading(template)
    with template.open("rb") as file:
        header, layout = segy_parts(file, template.name, reading)
        lags = _lags(template, reading)
        pieces, end = [], 0
        for start, samples in zip(layout.starts.tolist(), layout.samples.tolist(), strict=True):
            file.seek(end)
            pieces.append(bytearray(file.read(start - end)))
            end = start + byte_count(layout.encoding, samples)
        file.seek(end)
        trailer = file.read() if header.trailers else b""
    struct.pack_into(header.order + "H", pieces[0], header.start + BinField.Format - 1, IEEE_CODE)
    with out.open("wb") as written:
        for piece, trace, lag, samples in zip(pieces, values, lags, layout.samples, strict=True):
            written.write(piece + trace[lag : lag + samples].astype(header.order + "f4").tobytes())
        written.write(trailer)


def _reading(path: Path) -> Reading:
    delivery = delivery_at(path)
    if path.is_dir():
        raise InputError(path.name, "it is a folder", "Give one SEG-Y file")
    check_files(delivery)
    return reading_for(delivery, Reading())


def _lags(path: Path, reading: Reading) -> list[int]:
    """Return the sample of the common axis at which each trace starts."""
    headers = read_segy(path, path.name, reading).headers
    lags = (headers["delay_s"] - headers["delay_s"].min()) / headers["dt_s"]
    return np.rint(lags).astype(int).tolist()


def _places_m(path: Path, reading: Reading) -> Array:
    with path.open("rb") as file:
        header, layout = segy_parts(file, path.name, reading)
    every = np.ones(len(layout.raw), bool)
    if fault := segy.angles_fault(layout, every, reading, path.name):
        raise fault
    positions = segy.read_positions(layout, every, reading, is_su=False)
    stations = [points for points in (positions.source, positions.receiver) if points.any()]
    if not positions.midpoint.any() and not stations:
        cause = "its traces have no coordinates"
        raise InputError(path.name, cause, "Export it with CDP X and Y in bytes 181 and 185")
    places = positions.midpoint if positions.midpoint.any() else np.mean(stations, axis=0)
    if np.ptp(positions.offset) and len(np.unique(places, axis=0)) < len(places):
        cause = "it holds unstacked records, with several offsets at one place"
        raise InputError(path.name, cause, "Give a stacked line or cube")
    return places * metres_per_unit(stated_units(header), reading, path.name)
