"""The steps from a delivery's files to its records."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.arrays import Indices, Mask
from minemon.errors import InputError
from minemon.formats.faults import UnstatedError, listed
from minemon.formats.limits import MAX_TRACES, check_limit
from minemon.formats.seismic import geometry
from minemon.formats.seismic.catalogue import (
    Catalogue,
    catalogue_of,
    choose_channels,
    choose_component,
)
from minemon.formats.seismic.geometry import GeometryFiles, Placed
from minemon.formats.seismic.loading import Samples, load
from minemon.formats.seismic.screening import screen
from minemon.formats.seismic.seg2 import SEG2, read_seg2
from minemon.formats.seismic.segy import SEGY, SU, read_segy, read_su
from minemon.formats.seismic.survey_date import survey_date
from minemon.formats.seismic.trace_file import TraceFile
from minemon.settings.reading import Reading
from minemon.survey import Records

READERS: Mapping[str, Callable[[Path, str, Reading], TraceFile]] = {
    SEGY: read_segy,
    SU: read_su,
    SEG2: read_seg2,
}


@dataclass(frozen=True)
class SeismicFiles:
    """The files of a seismic delivery, by what they are for."""

    name: str
    records: Mapping[str, tuple[Path, str]]
    """The path and the format."""
    own: GeometryFiles
    default: GeometryFiles
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Examination:
    """All that could be read. It can be analysed if nothing is `lacking`."""

    catalogue: Catalogue
    samples: Samples
    live: Mask
    amplitude_max: float | None
    date: datetime | None
    lacking: tuple[InputError, ...]

    @property
    def format(self) -> str:
        """The format of the files, or their formats."""
        return listed(file.format for file in self.catalogue.files)

    def records(self) -> Records:
        """Return the records, or refuse them for what they lack."""
        if self.lacking:
            raise self.lacking[0]
        headers = self.catalogue.headers
        return Records(
            traces=self.samples.traces,
            dt_s=self.samples.dt_s,
            delay_s=self.samples.delay_s,
            source_xy_m=headers["source_m"].copy(),
            receiver_xy_m=headers["receiver_m"].copy(),
            shot=_shot_numbers(self.catalogue),
            channel=headers["channel"].copy(),
            live=self.live,
            format=self.format,
            date=self.date,
            warnings=self.catalogue.warnings,
        )


def examine(files: SeismicFiles, reading: Reading) -> Examination:
    """Read the headers, choose and place the traces, read their samples, and check them."""
    lacking: list[InputError] = []
    catalogue = choose_channels(_catalogue(files, reading), reading)
    with _noting(lacking):
        catalogue = choose_component(catalogue, reading)
    placed = Placed(catalogue)
    with _noting(lacking):
        placed = geometry.place(catalogue, files.own, files.default, reading)
    catalogue, date = _with_delay(placed.catalogue, reading), None
    with _noting(lacking):
        date, doubts = survey_date(catalogue, reading.date_order)
        catalogue = catalogue.warned(*doubts)
    used = (catalogue.files[index] for index in np.unique(catalogue.headers["file"]))
    lacking += [file.interval_fault for file in used if file.interval_fault][:1]
    samples = load(catalogue)
    screening = screen(samples.traces, catalogue.headers)
    catalogue = catalogue.warned(*screening.warnings)
    return Examination(
        catalogue, samples, screening.live, screening.amplitude_max, date, tuple(lacking)
    )


@contextmanager
def _noting(lacking: list[InputError]) -> Iterator[None]:
    try:
        yield
    except UnstatedError as fault:
        lacking.append(fault)


def _catalogue(files: SeismicFiles, reading: Reading) -> Catalogue:
    found, traces = [], 0
    for name, (path, form) in files.records.items():
        found.append(READERS[form](path, name, reading))
        traces += len(found[-1].headers)
        check_limit(files.name, traces, MAX_TRACES, "traces")
    return catalogue_of(files.name, found).warned(*files.warnings)


def _with_delay(catalogue: Catalogue, reading: Reading) -> Catalogue:
    headers = catalogue.headers.copy()
    if reading.delay_ms is not None:
        headers["delay_s"] = reading.delay_ms / 1000
    elif reading.delay_sign == "reversed":
        headers["delay_s"] = 0 - headers["delay_s"]
    return replace(catalogue, headers=headers)


def _shot_numbers(catalogue: Catalogue) -> Indices:
    """Return the recorder's numbers where they tell the shots apart, else count from 1."""
    records, shots = catalogue.headers["record"], catalogue.headers["shot"]
    distinct = records.min() > 0 and np.unique(records).size == np.unique(shots).size
    return (records if distinct else shots + 1).astype(np.int64)
