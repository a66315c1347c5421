"""Placing the traces: by the observer's log or SPS files where there are any, else by headers.

The surveyor's pegs then turn positions along the line into coordinates.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats import observer_log
from minemon.formats.limits import MAX_SPAN_M, UnfitError
from minemon.formats.observer_log import LogRow
from minemon.formats.pegs import read_pegs
from minemon.formats.seismic.catalogue import Catalogue, shots_by_record
from minemon.formats.sps import read_sps
from minemon.formats.trace_file import Role
from minemon.model.arrays import Array, Mask
from minemon.model.pegs import Pegs
from minemon.model.wording import counted, listed
from minemon.settings.schema import Reading

_FEWEST_RECEIVERS = 8  # fewer have no usual step
_WIDEST_STEP_M = 10  # beyond this, half a metre moves no velocity much
_LEAST_UNEVEN = 0.2  # of the steps
_TAPE_MARKS_M = (0.5, 0.25, 0.1)  # what a crew's step is a multiple of, the likeliest first
_SETTLE = 'Add a log with the true positions, or set units = "metres" if the headers are exact.'

# A log may leave out a few test shots. One that fits fewer shots than this is another survey's.
_LEAST_LOGGED = 0.5


def with_fractions(catalogue: Catalogue) -> Catalogue:
    """Warn of short, uneven steps in whole metres. If one even step explains them, restore it."""
    sources_m, receivers_m = catalogue.headers["source_m"], catalogue.headers["receiver_m"]
    if (sources_m % 1).any() or (receivers_m % 1).any():
        return catalogue
    pegs_m = np.unique(receivers_m[:, 0] + 1j * receivers_m[:, 1])
    along = int(np.ptp(pegs_m.imag) > np.ptp(pegs_m.real))
    pegs_m = pegs_m[np.argsort(pegs_m.imag if along else pegs_m.real, kind="stable")]
    if len(pegs_m) < _FEWEST_RECEIVERS or not _are_uneven(np.abs(np.diff(pegs_m))):
        return catalogue
    stated = "The coordinates are cut to whole metres, which makes the receivers' steps uneven"
    stated_m = np.unique(receivers_m[:, along])
    even_m = None if np.ptp(receivers_m[:, 1 - along]) else _even(stated_m)
    if even_m is None:
        return catalogue.warned(f"{stated}. {_SETTLE}")
    headers = catalogue.headers.copy()
    for points_m in (headers["source_m"], headers["receiver_m"]):
        nearest = np.searchsorted(stated_m, points_m[:, along]).clip(max=len(stated_m) - 1)
        at_peg = stated_m[nearest] == points_m[:, along]
        points_m[at_peg, along] = even_m[nearest[at_peg]]
    warning = f"{stated}. They are read as even steps of {np.diff(even_m).min():g} m. {_SETTLE}"
    return replace(catalogue, headers=headers).warned(warning)


def _are_uneven(steps_m: Array) -> bool:
    """Steps of 1 and 2 m that have fewer of the longer are a line with pegs skipped."""
    usual_m = np.median(steps_m)
    steps_m = steps_m[np.abs(steps_m - usual_m) <= 1]
    if not steps_m.size or usual_m > _WIDEST_STEP_M:
        return False
    _, counts = np.unique(steps_m.round(6), return_counts=True)
    least = 2 * _LEAST_UNEVEN if usual_m == 1 else _LEAST_UNEVEN
    return bool(1 - counts.max() / counts.sum() >= least)


def _even(stated_m: Array) -> Array | None:
    """Return the evenly spaced pegs that give these when they are cut or rounded, if any do."""
    steps_m = np.diff(stated_m)
    rough_m = steps_m[np.abs(steps_m - np.median(steps_m)) <= 1].mean()
    counts = np.r_[0, np.cumsum(np.rint(steps_m / rough_m).clip(min=1))]
    fitted_m = np.polyfit(counts, stated_m, 1)[0]
    for mark_m in _TAPE_MARKS_M:
        step_m = round(mark_m * round(fitted_m / mark_m), 2)
        firsts_m = stated_m - step_m * counts
        if step_m % 1 and np.ptp(firsts_m) <= 1:
            from_zero_m = step_m * round(firsts_m.mean() / step_m)
            fits = np.abs(firsts_m - from_zero_m).max() < 1
            return ((from_zero_m if fits else firsts_m.max()) + step_m * counts).round(6)
    return None


@dataclass(frozen=True)
class GeometryFiles:
    """The files that may place a delivery's traces, by name."""

    logs: Mapping[str, Path]
    sps: Mapping[str, Path]
    pegs: Mapping[str, Path]

    def __bool__(self) -> bool:
        return bool(self.logs or self.sps)


@dataclass(frozen=True)
class Placed:
    """A catalogue with its geometry, and where that came from."""

    catalogue: Catalogue
    origin: str | None = None
    """The log or the SPS files; None for the headers."""
    log_rows: Mapping[int, LogRow] = field(default_factory=dict)
    """By the shot's number in the headers."""
    pegs: Pegs | None = None
    """If the stations stand along the surveyor's pegs."""


class _MismatchError(InputError):
    """A log that is not about these shots."""


def place(
    catalogue: Catalogue, own: GeometryFiles, default: GeometryFiles, reading: Reading
) -> Placed:
    """Return the traces that have a place. The delivery's own files win over the line's."""
    placed = _by_files(catalogue, own, reading)
    if placed is None:
        _refuse_stacked(catalogue)
        try:
            placed = _by_files(catalogue, default, reading)
        except _MismatchError as mismatch:
            if np.isnan(catalogue.headers["source_m"]).all():
                raise
            note = f"{mismatch.source} does not fit these shots, so their headers are used."
            catalogue = catalogue.warned(note)
    placed = placed or Placed(_by_headers(catalogue, reading))
    _check_span(placed)
    # A log's own coordinates are newer than the line's table of pegs.
    if tables := own.pegs or ({} if placed.pegs and own.logs else default.pegs):
        pegs, warnings = read_pegs(tables, reading)
        placed = replace(placed, catalogue=placed.catalogue.warned(*warnings), pegs=pegs)
    return _on_pegs(placed, placed.pegs) if placed.pegs else placed


def _on_pegs(placed: Placed, pegs: Pegs) -> Placed:
    headers = placed.catalogue.headers
    xy_m, z_m = np.array([headers["source_m"], headers["receiver_m"]]), headers["elevations_m"].T
    if not (pegs.places(xy_m) or pegs.share_along(xy_m)):
        note = "The pegs are not used: the coordinates of the stations do not lie along them."
        return replace(placed, catalogue=placed.catalogue.warned(note), pegs=None)
    ends_m, warnings = pegs.applied(np.dstack([xy_m, np.nan_to_num(z_m)]))
    return replace(placed, catalogue=_moved(placed.catalogue, *ends_m).warned(*warnings))


def _refuse_stacked(catalogue: Catalogue) -> None:
    for file in catalogue.files:
        if file.stacked:
            raise UnfitError(
                file.name,
                "it holds stacked data: one trace at each place, with no offsets",
                "Send the unstacked shot records",
            )


def _by_files(catalogue: Catalogue, files: GeometryFiles, reading: Reading) -> Placed | None:
    if files.logs:
        return _by_log(catalogue, files.logs, reading)
    return _by_sps(catalogue, files.sps, reading) if files.sps else None


def _by_sps(catalogue: Catalogue, files: Mapping[str, Path], reading: Reading) -> Placed:
    sps, shots = read_sps(files, reading), catalogue.shots
    by_record = shots_by_record(shots, set(sps.relations))
    matched = {index: record for record in sps.relations for index in by_record.get(record, [])}
    lost = [f"record {record}" for record in sps.relations if record not in by_record]
    warnings = _coverage(catalogue, set(matched), lost, listed(files))
    points_m = np.full((len(catalogue.headers), 2, 3), np.nan)
    for index, record in matched.items():
        rows = shots[index].rows
        points_m[rows] = sps.positions_m(record, catalogue.headers["channel"][rows])
    if np.isnan(points_m).all():
        cause = "its relations name none of the recorded channels"
        raise _MismatchError(listed(files), cause, "Correct the relation file")
    return Placed(
        _moved(catalogue, points_m[:, 0], points_m[:, 1]).warned(*warnings), listed(files)
    )


def _by_headers(catalogue: Catalogue, reading: Reading) -> Catalogue:
    for file in catalogue.files:
        if file.geometry_fault:
            raise file.geometry_fault
    known = _are_given(catalogue.headers["source_m"], catalogue.headers["receiver_m"])
    if known.mean() < _LEAST_LOGGED:
        raise UnfitError(
            catalogue.name,
            "its headers give no geometry (source and receiver positions), and it has no log",
            "Add the observer's log.csv, with the columns file or record, source_m, "
            "first_receiver_m and receiver_step_m",
        )
    warnings = [warning for file in catalogue.files for warning in file.geometry_warnings]
    lacking = ~known & (catalogue.headers["role"] != Role.DAMAGED)
    if lacking.any():
        labels = listed(shot.label for shot in catalogue.shots if lacking[shot.rows].any())
        traces = counted(lacking.sum(), "trace")
        warnings.append(f"Left out for lack of positions: {traces} of {labels}.")
    catalogue = catalogue.only(known).warned(*warnings)
    return catalogue if reading.units else with_fractions(catalogue)


def _are_given(source_m: Array, receiver_m: Array) -> Mask:
    """Among map coordinates, a point at zero is a blank."""
    sizes_m = np.abs([source_m, receiver_m]).max(axis=2)
    blank = (sizes_m.min(axis=0) == 0) & (np.median(sizes_m.max(axis=0)) > MAX_SPAN_M)
    return ~(np.isnan(sizes_m).any(axis=0) | blank)


def _by_log(catalogue: Catalogue, logs: Mapping[str, Path], reading: Reading) -> Placed:
    log = observer_log.read_logs(logs, reading)
    catalogue, rows = _without_unused(catalogue, log, listed(logs)), log.rows
    shots, channels = catalogue.shots, catalogue.headers["channel"]
    matched = observer_log.match_rows(rows, shots)
    lost = [f"{row.shot_name} (row {row.row})" for row in observer_log.unmatched(rows, matched)]
    warnings = _coverage(catalogue, set(matched), lost, listed(logs))
    warnings += observer_log.note_warnings(matched, shots)
    lowest = [channels[shot.rows].min() for shot in shots]
    if 2 * lowest.count(min(lowest)) > len(shots):  # a shot may lack its first trace
        lowest = [min(lowest)] * len(shots)
    stride = int(np.gcd.reduce(channels - channels.min())) or 1
    along_m = np.full((len(channels), 2), np.nan)
    for index, found in matched.items():
        shot = shots[index]
        along_m[shot.rows] = observer_log.positions_m(
            found, channels[shot.rows], lowest[index], stride, shot.label
        )
    source_m, receiver_m = np.multiply.outer(along_m.T, [1, 0, np.nan])
    numbers = catalogue.headers["shot"]
    log_rows = {int(numbers[shots[index].rows[0]]): found[0] for index, found in matched.items()}
    pegs, doubts = observer_log.logged_pegs(logs, reading)
    catalogue = _moved(catalogue, source_m, receiver_m).warned(*warnings, *doubts)
    return Placed(catalogue, listed(logs), log_rows, pegs)


def _without_unused(catalogue: Catalogue, log: observer_log.Log, origin: str) -> Catalogue:
    """Leave out the shots that have only rows which are marked as not to be used."""
    matched = observer_log.match_rows([*log.rows, *log.unused], catalogue.shots)
    unused = [catalogue.shots[i] for i, rows in matched.items() if not any(r.use for r in rows)]
    if not unused:
        return catalogue
    if len(unused) == len(catalogue.shots):
        raise InputError(origin, "its column use leaves out every shot", "Mark the good ones yes")
    kept = np.ones(len(catalogue.headers), bool)
    kept[np.concatenate([shot.rows for shot in unused])] = False
    labels = listed(shot.label for shot in unused)
    return catalogue.only(kept).warned(f"Left out, as the column use of {origin} says: {labels}.")


def lacks_logged_shots(catalogue: Catalogue, logs: Mapping[str, Path], reading: Reading) -> bool:
    """Tell whether a log names a shot that is not among the records."""
    rows = observer_log.read_logs(logs, reading).rows
    return bool(observer_log.unmatched(rows, observer_log.match_rows(rows, catalogue.shots)))


def _coverage(catalogue: Catalogue, placed: set[int], lost: list[str], origin: str) -> list[str]:
    """Report the shots that only the log or only the delivery has."""
    unlisted = [shot.label for index, shot in enumerate(catalogue.shots) if index not in placed]
    if len(placed) < _LEAST_LOGGED * len(catalogue.shots):
        instead = f"; it names {listed(lost)} instead" if lost else ""
        raise _MismatchError(
            origin,
            f"it has no row for {len(unlisted)} of the {len(catalogue.shots)} shots: "
            f"{listed(unlisted)}{instead}",
            "Give each shot a row, under its file's name or its record number",
        )
    if len(catalogue.shots) == 1 and len(lost) > 1:
        raise UnfitError(
            catalogue.name,
            f"it is a single shot of the {len(lost) + 1} in {origin}",
            "Put all the shots of a survey in one folder, named with its date",
        )
    reports = (
        ("Lost", lost, f"in {origin} but missing from the records"),
        ("Left out", unlisted, f"with no row in {origin}"),
    )
    return [
        f"{state}: {counted(len(shots), 'shot')} {why}: {listed(shots)}."
        for state, shots, why in reports
        if shots
    ]


def _moved(catalogue: Catalogue, source_m: Array, receiver_m: Array) -> Catalogue:
    """Return the traces that have places [trace, 3]. Without a z for all, the headers' stand."""
    headers, known = catalogue.headers.copy(), ~np.isnan(receiver_m[:, 0])
    headers["source_m"], headers["receiver_m"] = source_m[:, :2], receiver_m[:, :2]
    z_m = np.column_stack([source_m[:, 2], receiver_m[:, 2]])
    if np.isfinite(z_m[known]).all() and z_m[known].any():
        headers["elevations_m"] = z_m
    return replace(catalogue, headers=headers).only(known)


def _check_span(placed: Placed) -> None:
    catalogue = placed.catalogue
    points = np.stack([catalogue.headers["source_m"], catalogue.headers["receiver_m"]], axis=1)
    with np.errstate(over="ignore", invalid="ignore"):
        span_m = np.ptp(points, axis=(0, 1)).max()
        if span_m <= MAX_SPAN_M:
            return
        stray = np.abs(points - np.median(points, axis=(0, 1))).max(axis=(1, 2)).argmax()
    label = next(shot.label for shot in catalogue.shots if stray in shot.rows)
    raise InputError(
        placed.origin or catalogue.name,
        f"its positions span {span_m:.4g} m, over the limit of {MAX_SPAN_M:,} m; "
        f"the farthest is in {label}",
        "Correct that position, or set units or coordinate_scalar",
    )
