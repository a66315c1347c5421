"""The steps from a delivery's files to its records."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.faults import UnfitError
from minemon.formats.limits import MAX_TRACES, check_limit
from minemon.formats.seismic import doubles, first_breaks, geometry
from minemon.formats.seismic.catalogue import (
    Catalogue,
    catalogue_of,
    choose_channels,
    choose_component,
)
from minemon.formats.seismic.geometry import GeometryFiles, Placed
from minemon.formats.seismic.geometry_check import check_geometry
from minemon.formats.seismic.geometry_verdict import judge
from minemon.formats.seismic.loading import Samples, blocks, load
from minemon.formats.seismic.screening import screen
from minemon.formats.seismic.seg2 import SEG2, read_seg2
from minemon.formats.seismic.segy import SEGY, SU, read_segy, read_su
from minemon.formats.seismic.survey_date import survey_date
from minemon.formats.seismic.timing_check import check_timing, judge_delay_sign
from minemon.formats.seismic.trace_file import TraceFile
from minemon.model.arrays import Indices, Mask
from minemon.model.survey import Records
from minemon.model.wording import listed
from minemon.settings.reading import Reading

_READERS: Mapping[str, Callable[[Path, str, Reading], TraceFile]] = {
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
    """All that could be read. `unfit` holds the reasons why it cannot be analysed, if any."""

    catalogue: Catalogue
    samples: Samples
    live: Mask
    amplitude_max: float | None
    date: datetime | None = None
    unfit: tuple[InputError, ...] = ()

    def warned(self, *warnings: str) -> "Examination":
        """Return the same with these warnings too."""
        return replace(self, catalogue=self.catalogue.warned(*warnings))

    def only(self, kept: Mask) -> "Examination":
        """Return these traces. They are moved up in place, as a copy might not fit in memory."""
        if kept.all():
            return self
        traces, rows = self.samples.traces, np.flatnonzero(kept)
        for block in blocks(len(rows), traces.shape[1]):
            traces[block] = traces[rows[block]]
        samples = replace(self.samples, traces=traces[: len(rows)])
        return replace(
            self, catalogue=self.catalogue.only(kept), samples=samples, live=self.live[kept]
        )

    @property
    def format(self) -> str:
        """The format of the files, or their formats."""
        return listed(file.format for file in self.catalogue.files)

    def records(self) -> Records:
        """Return the records, or refuse them as unfit."""
        if self.unfit:
            raise self.unfit[0]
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
    unfit: list[InputError] = []
    catalogue = choose_channels(_catalogue(files, reading), reading)
    with _noting(unfit):
        catalogue = choose_component(catalogue, reading)
    placed = Placed(catalogue)
    with _noting(unfit):
        placed = geometry.place(catalogue, files.own, files.default, reading)
        doubles.refuse_several_surveys(placed.catalogue, reading.date_order)
    _set_delay(placed.catalogue, reading)
    found = _read(placed.catalogue)
    used = (catalogue.files[index] for index in np.unique(placed.catalogue.headers["file"]))
    unfit += [file.interval_fault for file in used if file.interval_fault][:1]
    if not unfit:
        with _noting(unfit):
            found = _checked(found, placed, reading)
    with _noting(unfit):
        date, doubts = survey_date(found.catalogue, reading.date_order)
        found = replace(found.warned(*doubts), date=date)
    return replace(found, unfit=tuple(unfit))


def _read(catalogue: Catalogue) -> Examination:
    samples = load(catalogue)
    screening = screen(samples.traces, catalogue.headers)
    found = Examination(catalogue, samples, screening.live, screening.amplitude_max)
    return found.warned(*screening.warnings)


def _checked(found: Examination, placed: Placed, reading: Reading) -> Examination:
    """Return the records without doubled and misplaced shots, on the right time axis."""
    kept, warnings = doubles.without_copies(found.catalogue, found.samples.traces, found.live)
    if not placed.origin:
        warnings += doubles.lost_shots(found.catalogue)
    if not reading.check_first_breaks:
        return found.warned(*warnings).only(kept)
    samples = found.samples
    breaks_s = np.where(kept, first_breaks.pick(samples), np.nan)
    wave = first_breaks.direct_wave(samples, breaks_s, placed.catalogue.offsets_m)
    if samples.delay_s > 0 and reading.delay_ms is None and not reading.delay_sign:
        is_reversed, doubts = judge_delay_sign(wave, samples.delay_s)
        found = found.warned(*doubts)
        if is_reversed:
            earlier = replace(samples, delay_s=-samples.delay_s)
            return _checked(replace(found, samples=earlier), placed, reading)
    findings = check_geometry(placed.catalogue, breaks_s, wave, samples.dt_s)
    in_place, misplaced = judge(placed, findings)
    timing = check_timing(wave, samples.delay_s, found.catalogue.name) if wave else []
    return found.warned(*warnings, *misplaced, *timing).only(kept & in_place)


def lacks_logged_shots(files: SeismicFiles, reading: Reading) -> bool:
    """Tell, from the headers alone, whether the delivery's own log names shots that it lacks."""
    return geometry.lacks_logged_shots(_catalogue(files, reading), files.own.logs, reading)


@contextmanager
def _noting(unfit: list[InputError]) -> Iterator[None]:
    try:
        yield
    except UnfitError as fault:
        unfit.append(fault)


def _catalogue(files: SeismicFiles, reading: Reading) -> Catalogue:
    found, traces = [], 0
    for name, (path, form) in files.records.items():
        found.append(_READERS[form](path, name, reading))
        traces += len(found[-1].headers)
        check_limit(files.name, traces, MAX_TRACES, "traces")
    return catalogue_of(files.name, found).warned(*files.warnings)


def _set_delay(catalogue: Catalogue, reading: Reading) -> None:
    if reading.delay_ms is not None:
        catalogue.headers["delay_s"] = reading.delay_ms / 1000
    elif reading.delay_sign == "reversed":
        catalogue.headers["delay_s"] = 0 - catalogue.headers["delay_s"]


def _shot_numbers(catalogue: Catalogue) -> Indices:
    """Return the recorder's numbers where they tell the shots apart, else count from 1."""
    records, shots = catalogue.headers["record"], catalogue.headers["shot"]
    distinct = records.min() > 0 and np.unique(records).size == np.unique(shots).size
    return (records if distinct else shots + 1).astype(np.int64)
