"""The steps from a delivery's files to its records."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.limits import MAX_TRACES, UnfitError, check_limit
from minemon.formats.listing import FORMATS
from minemon.formats.seismic import catalogue as doubles
from minemon.formats.seismic import checks, components, placing, sweeps
from minemon.formats.seismic.catalogue import (
    Catalogue,
    catalogue_of,
    choose_channels,
    survey_date,
    with_record_numbers,
)
from minemon.formats.seismic.checks import (
    DirectWave,
    Findings,
    check_geometry,
    check_timing,
    crawls_as_delay,
    is_late,
    judge,
    judge_delay_sign,
    offsets_from_apexes,
    without_outliers,
)
from minemon.formats.seismic.loading import Samples, blocks, load, screen
from minemon.formats.seismic.placing import GeometryFiles, Placed
from minemon.formats.trace_file import Role, TraceFile
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.pegs import Pegs
from minemon.model.survey import Records
from minemon.model.wording import listed
from minemon.settings.schema import Reading

_FEWEST_APEXES = 5  # noise moves the earliest trace of a shot or two, and makes a wave of that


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
    pegs: Pegs | None = None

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
        sound = self.catalogue.headers["role"] != Role.DAMAGED  # the rest have no known place
        headers = self.catalogue.headers[sound]
        elevations_m = headers["elevations_m"].copy()
        are_given = np.isfinite(elevations_m).all() and elevations_m.any()
        return Records(
            traces=self.samples.traces if sound.all() else self.samples.traces[sound],
            dt_s=self.samples.dt_s,
            delay_s=self.samples.delay_s,
            source_xy_m=headers["source_m"].copy(),
            receiver_xy_m=headers["receiver_m"].copy(),
            shot=_shot_numbers(self.catalogue)[sound],
            channel=headers["channel"].copy(),
            live=self.live[sound],
            format=self.format,
            date=self.date,
            warnings=self.catalogue.warnings,
            elevations_m=elevations_m if are_given else None,
            pegs=self.pegs,
        )


def examine(files: SeismicFiles, reading: Reading, *, for_site: bool) -> Examination:
    """Read the headers, choose and place the traces, read their samples, and check them.

    Away from a site, a lone shot may go without coordinates: its offsets give its velocities.
    """
    unfit: list[InputError] = []
    catalogue = _catalogue(files, reading, for_site=for_site)
    placed = Placed(components.with_chosen_component(choose_channels(catalogue, reading), reading))
    with _noting(unfit):
        placed = placing.place(placed.catalogue, files.own, files.default, reading)
        doubles.refuse_several_surveys(placed.catalogue, reading.date_order)
    with _noting(unfit):
        placed = _of_one_component(placed, reading)
    unfit.reverse()  # mixed components may be why the geometry does not fit
    _set_delay(placed.catalogue, reading)
    found = _read(placed.catalogue)
    used = (catalogue.files[index] for index in np.unique(placed.catalogue.headers["file"]))
    unfit += [file.interval_fault for file in used if file.interval_fault][:1]
    if np.isfinite(found.samples.dt_s):
        with _noting(unfit):
            found = _correlated(found, reading)
    if not unfit:
        with _noting(unfit):
            found = _checked(found, placed, reading)
    with _noting(unfit):
        date, doubts = survey_date(found.catalogue, reading.date_order)
        found = replace(found.warned(*doubts), date=date)
    return replace(found, unfit=(*found.unfit, *unfit), pegs=placed.pegs)


def _of_one_component(placed: Placed, reading: Reading) -> Placed:
    catalogue = placed.catalogue
    if placed.origin:
        catalogue = components.label_components(catalogue, has_log=False)
        catalogue = components.with_chosen_component(catalogue, reading)
    warnings = components.check_one_component(catalogue, reading)
    return replace(placed, catalogue=catalogue.warned(*warnings))


def _correlated(found: Examination, reading: Reading) -> Examination:
    samples, said = sweeps.correlated(
        found.catalogue, found.samples, found.live, reading.correlated
    )
    return replace(found, samples=samples).warned(*said)


def _read(catalogue: Catalogue) -> Examination:
    samples = load(catalogue)
    screening = screen(samples.traces, catalogue.headers)
    found = Examination(catalogue, samples, screening.live, screening.amplitude_max)
    return found.warned(*screening.warnings)


def _checked(found: Examination, placed: Placed, reading: Reading) -> Examination:
    """Return the records without doubled and misplaced shots, on the right time axis."""
    kept, warnings = doubles.without_copies(found.catalogue, found.samples.traces, found.live)
    near, outliers = without_outliers(found.catalogue)
    kept, warnings = kept & near, warnings + outliers
    if not placed.origin:
        warnings += doubles.lost_shots(found.catalogue)
    if not reading.check_first_breaks:
        return found.warned(*warnings).only(kept)
    samples, catalogue = found.samples, placed.catalogue
    breaks_s = np.where(kept, checks.pick(samples), np.nan)
    breaks_s = checks.without_faint(breaks_s, samples.traces.max(axis=1), catalogue.shots)
    if placed.origin:
        components.check_stairs(catalogue, breaks_s, samples.dt_s)
    wave = checks.direct_wave(samples, breaks_s, catalogue.offsets_m)
    findings = check_geometry(catalogue, breaks_s, wave, samples.dt_s)
    # Wrong sources hide the wave that would show a wrong delay, and that delay hides them in turn.
    apparent = _apparent_wave(catalogue, samples, breaks_s, findings)
    if samples.delay_s > 0 and reading.delay_ms is None and not reading.delay_sign:
        crawls = crawls_as_delay(breaks_s, catalogue.offsets_m, samples.delay_s)
        is_reversed, doubts = judge_delay_sign(wave, samples.delay_s, crawls=crawls)
        if apparent and not is_reversed:
            is_reversed, doubts = judge_delay_sign(apparent, samples.delay_s)
        found = found.warned(*doubts)
        if is_reversed:
            earlier = replace(samples, delay_s=-samples.delay_s)
            return _checked(replace(found, samples=earlier), placed, reading)
    places = {catalogue.headers["receiver_m"][apex.row].tobytes() for apex in findings.apexes}
    if apparent and not wave and is_late(apparent) and len(places) >= _FEWEST_APEXES:
        findings = check_geometry(catalogue, breaks_s, apparent, samples.dt_s)
    try:
        in_place, misplaced = judge(placed, findings)
        timing = check_timing(wave, samples.delay_s, found.catalogue.name) if wave else []
    except UnfitError as fault:
        return replace(found, unfit=(fault,))
    return found.warned(*warnings, *misplaced, *timing).only(kept & in_place)


def _apparent_wave(
    catalogue: Catalogue, samples: Samples, breaks_s: Array, findings: Findings
) -> DirectWave | None:
    """Return the wave that runs from the earliest traces, if most of them are not at a source."""
    if 2 * sum(apex.aside for apex in findings.apexes) <= len(findings.apexes):
        return None
    offsets_m = offsets_from_apexes(catalogue, findings.apexes)
    known_s = np.where(np.isnan(offsets_m), np.nan, breaks_s)
    return checks.direct_wave(samples, known_s, np.nan_to_num(offsets_m))


def lacks_logged_shots(files: SeismicFiles, reading: Reading) -> bool:
    """Tell, from the headers alone, whether the delivery's own log names shots that it lacks."""
    catalogue = _catalogue(files, reading, for_site=True)
    return placing.lacks_logged_shots(catalogue, files.own.logs, reading)


@contextmanager
def _noting(unfit: list[InputError]) -> Iterator[None]:
    try:
        yield
    except UnfitError as fault:
        unfit.append(fault)


def _catalogue(files: SeismicFiles, reading: Reading, *, for_site: bool) -> Catalogue:
    found, traces = [], 0
    for name, (path, form) in files.records.items():
        found.append(FORMATS[form].read(path, name, reading))
        traces += len(found[-1].headers)
        check_limit(files.name, traces, MAX_TRACES, "traces")
    has_log = bool(files.own or files.default)
    for file in found:
        if file.offsets_only and (found[1:] or has_log or (for_site and _is_one_shot(file))):
            file.headers["source_m"] = file.headers["receiver_m"] = np.nan
    catalogue = catalogue_of(files.name, found, reading).warned(*files.warnings)
    return with_record_numbers(components.label_components(catalogue, has_log=has_log))


def _is_one_shot(file: TraceFile) -> bool:
    records = file.headers["record"]
    return bool(records[0]) and not np.ptp(records)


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
