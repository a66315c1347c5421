"""A delivery's traces as one list of shots, with its date and its duplicates."""

import re
import zlib
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property
from itertools import pairwise
from pathlib import PurePosixPath

import numpy as np

from minemon.errors import InputError
from minemon.formats.limits import MAX_SPAN_M, UnfitError
from minemon.formats.trace_file import Headers, Pilot, Role, TraceFile, blank_headers, isolated
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.dates import in_words
from minemon.model.wording import counted, listed
from minemon.settings.schema import Reading
from minemon.system.dates import DateOrder, ambiguous_date, date_in_name, possible_dates

# --------------------------------------------------------------------------------------------------
# The traces of all a delivery's files as one list, sorted into shots and channels.

SAME_INTERVAL = 1e-5  # as a share: the rounding of a printed number


@dataclass(frozen=True)
class Shot:
    """The traces of one record."""

    file: str
    record: int
    rows: Indices
    label: str
    """As a message names it: by its file, its record number, or both."""

    @property
    def number_in_name(self) -> int | None:
        """The last number in its file's name: 1001 for `Shot_01001.sg2`."""
        numbers = re.findall("[0-9]+", PurePosixPath(self.file).stem)
        return int(numbers[-1]) if numbers else None


@dataclass(frozen=True)
class Catalogue:
    """A delivery's traces, without their samples."""

    name: str
    files: Sequence[TraceFile]
    headers: Headers
    warnings: tuple[str, ...] = ()
    auxiliary: Headers = field(default_factory=lambda: blank_headers(0))
    """The traces that are no receiver's, such as a vibrator's pilot."""

    @cached_property
    def shots(self) -> list[Shot]:
        """The shots, in the order of the files."""
        order = np.argsort(self.headers["shot"], kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(self.headers["shot"][order])) + 1)
        firsts = self.headers[[rows[0] for rows in groups]]
        shots_in_file = np.bincount(firsts["file"])
        return [
            Shot(
                self.files[file].name, record, rows, self._label(file, record, shots_in_file[file])
            )
            for file, record, rows in zip(
                firsts["file"].tolist(), firsts["record"].tolist(), groups, strict=True
            )
        ]

    @property
    def offsets_m(self) -> Array:
        """Each trace's distance from its source: NaN where not known."""
        distances = np.hypot(*(self.headers["receiver_m"] - self.headers["source_m"]).T)
        return np.where(np.isnan(distances), self.headers["offset_m"], distances)

    def only(self, kept: Mask) -> "Catalogue":
        """Return the catalogue of these traces."""
        return self if kept.all() else replace(self, headers=self.headers[kept])

    def warned(self, *warnings: str) -> "Catalogue":
        """Return the catalogue with these warnings too."""
        merged = tuple(dict.fromkeys((*self.warnings, *warnings)))
        return self if merged == self.warnings else replace(self, warnings=merged)

    def _label(self, file: int, record: int, shots_in_file: int) -> str:
        if len(self.files) == 1:
            return f"record {record}"
        name = self.files[file].name.removeprefix(f"{self.name}/")
        return name if shots_in_file == 1 else f"record {record} of {name}"


def catalogue_of(name: str, files: Sequence[TraceFile], reading: Reading) -> Catalogue:
    """Return the files' seismic traces, each with its shot and its channel."""
    headers = np.concatenate([file.headers for file in files]) if files[1:] else files[0].headers
    headers["file"] = np.repeat(np.arange(len(files)), [len(file.headers) for file in files])
    _number_channels(headers)
    roles = headers["role"]
    chosen = (headers["channel"] == reading.pilot_channel) & (roles != Role.DAMAGED)
    roles[chosen], headers["pilot"][chosen] = Role.AUXILIARY, Pilot.CHOSEN
    auxiliary, outliers = roles == Role.AUXILIARY, _outliers(headers, reading)
    damaged = outliers | (roles == Role.DAMAGED)
    if (auxiliary | damaged).all():
        cause = "all its traces are marked as auxiliary or test traces"
        raise InputError(name, cause, "Send the seismic records")
    warnings = []
    if auxiliary.any():
        warnings.append(f"Left out: {counted(auxiliary.sum(), 'auxiliary trace')}.")
    for index in np.unique(headers["file"][damaged]):
        numbers = 1 + headers["index"][damaged & (headers["file"] == index)]
        where = f" of {files[index].name}" if files[1:] else ""
        warnings.append(f"Left out for damaged headers: trace {listed(numbers)}{where}.")
    warnings += [warning for file in files for warning in file.warnings]
    kept = with_shots(headers[~(auxiliary | outliers)])
    return Catalogue(name, files, kept, auxiliary=headers[auxiliary]).warned(*warnings)


def with_shots(headers: Headers) -> Headers:
    """A new file, record number or source starts a shot, and so does a channel that returns."""
    records, sound = _records(headers), headers["role"] != Role.DAMAGED
    returns = repeats(group(records, headers["channel"], _components(headers), sound)) * sound
    headers["shot"] = group(records, returns)
    return headers


def shots_by_record(shots: Sequence[Shot], wanted: Set[int]) -> dict[int, list[int]]:
    """Return the indices of the shots with each number: the headers', or the file names'.

    Some recorders write the same record number into every file, and count only in the names.
    """
    by_header, by_name = defaultdict(list), defaultdict(list)
    for index, shot in enumerate(shots):
        by_header[shot.record].append(index)
        by_name[shot.number_in_name].append(index)
    unique = {n: found for n, found in by_name.items() if n is not None and len(found) == 1}
    return max(dict(by_header), unique, key=lambda numbered: len(wanted & numbered.keys()))


def choose_channels(catalogue: Catalogue, reading: Reading) -> Catalogue:
    """Return the traces of the channels that the settings choose."""
    channels = catalogue.headers["channel"]
    first, last = reading.channels or (channels.min(), channels.max())
    kept = (
        (first <= channels) & (channels <= last) & ((channels - first) % reading.channel_step == 0)
    )
    if not kept.any():
        cause = f"its channels are {channels.min()}-{channels.max()}, and none of them is chosen"
        raise InputError(catalogue.name, cause, "Correct the setting channels")
    return catalogue.only(kept)


def _outliers(headers: Headers, reading: Reading) -> Mask:
    """Return the few traces of a record whose interval, delay or place cannot be right."""
    used = headers["role"] < Role.AUXILIARY
    if not used.any():
        return used
    odd = np.zeros(len(headers), bool)
    slacks = {"dt_s": SAME_INTERVAL * headers["dt_s"], "source_m": MAX_SPAN_M}
    slacks["receiver_m"] = MAX_SPAN_M
    if reading.delay_ms is None:
        slacks["delay_s"] = headers["dt_s"] * headers["samples"]
    for key, slack in slacks.items():
        values = headers[key].reshape(len(headers), -1)
        # A point at zero is a blank, which is reported as such.
        given = used & np.isfinite(values).all(axis=1) & (values.any(axis=1) | (key == "delay_s"))
        if given.any():
            odd |= given & (np.abs(values - np.median(values[given], axis=0)).max(axis=1) > slack)
    return isolated(odd, group(headers["file"], headers["record"])) if odd.any() else odd


def with_record_numbers(catalogue: Catalogue) -> Catalogue:
    """Count the shots of a lone file that does not number its records."""
    headers = catalogue.headers
    if not headers["record"].any() and not np.ptp(headers["file"]):
        headers["record"] = headers["shot"] + 1
    return replace(catalogue)


def _number_channels(headers: Headers) -> None:
    """Count the traces of each record, in the files where the channel does not tell them apart."""
    files, records = headers["file"], _records(headers)
    channels = group(records, headers["channel"], _components(headers))
    receivers = group(channels, *np.nan_to_num([*headers["receiver_m"].T, headers["offset_m"]]))
    shared = np.bincount(files, repeats(channels) != repeats(receivers)) > 0
    firsts = headers["channel"][np.searchsorted(files, files)]
    constant = np.bincount(files, headers["channel"] != firsts) == 0
    # A file of one trace, as a node records it, keeps the number that it has.
    unnumbered = (shared | (constant & (np.bincount(files) > 1)))[files]
    unnumbered |= constant[files] & (firsts == 0)
    headers["is_numbered"] = ~unnumbered
    headers["channel"] = np.where(unnumbered, 1 + repeats(records), headers["channel"])


def _records(headers: Headers) -> Indices:
    return group(headers["file"], headers["record"], *np.nan_to_num(headers["source_m"]).T)


def _components(headers: Headers) -> Indices:
    return np.ascontiguousarray(headers["component"]).view(np.int32)


def group(*keys: np.ndarray) -> Indices:
    """Number the distinct combinations of the keys, in the order in which they first come."""
    order = np.lexsort(keys)
    starts = np.r_[True, np.any([key[order][1:] != key[order][:-1] for key in keys], axis=0)]
    groups = np.empty(order.size, np.int64)
    groups[order] = np.argsort(np.argsort(order[starts]))[np.cumsum(starts) - 1]
    return groups


def repeats(groups: Indices) -> Indices:
    """Return how many earlier traces are in each trace's group."""
    order = np.argsort(groups, kind="stable")
    repeats = np.empty_like(order)
    repeats[order] = np.arange(order.size) - np.searchsorted(groups[order], groups[order])
    return repeats


# --------------------------------------------------------------------------------------------------
# The date of a survey: from its name, else its headers, else the names of its files.

_ONE_VISIT = timedelta(days=3)  # a long line takes several shifts


def survey_date(catalogue: Catalogue, order: DateOrder | None) -> tuple[datetime | None, list[str]]:
    """Return the date, if anything gives one, and any doubts about it."""
    named, recorded = possible_dates(catalogue.name, order), recorded_dates(catalogue)
    if not named:
        date_in_name(catalogue.name, order)  # which refuses a mistyped one
    agreeing = [date for date in named if any(_near(date, other) for other in recorded)]
    dates = agreeing or named or recorded or _in_file_names(catalogue, order)
    if len(dates) > 1:
        what = "the date in its name" if named else "the date in its headers"
        fault = ambiguous_date(catalogue.name, what, dates)
        raise UnfitError(fault.source, fault.cause, fault.remedy)
    if named and recorded and not agreeing:
        return dates[0], [
            f"Its name says {in_words(dates[0])}, which is used, "
            f"but its headers say {in_words(recorded[0])}."
        ]
    return (dates[0] if dates else None), []


def recorded_dates(catalogue: Catalogue) -> list[datetime]:
    """Return when the first file was recorded. Other files may tell its day from its month."""
    stated = [file.dates for file in catalogue.files if file.dates]
    if not stated:
        return []
    first = min(stated)
    return [d for d in first if all(_any_near(d, dates) for dates in stated)] or list(first)


def _in_file_names(catalogue: Catalogue, order: DateOrder | None) -> list[datetime]:
    found = (possible_dates(file.name, order) for file in catalogue.files)
    return min(filter(None, found), default=[])


def _near(one: datetime, other: datetime) -> bool:
    return abs(one - other) <= _ONE_VISIT


def _any_near(date: datetime, others: Sequence[datetime]) -> bool:
    return any(_near(date, other) for other in others)


# --------------------------------------------------------------------------------------------------
# Shots that a delivery holds twice or lacks, and deliveries that hold several surveys.

_TRACES_COMPARED = 3  # a shot's first, middle and last
# Simulated shots over flat layers are all alike. A slip in copying doubles only a few.
_MOST_COPIES = 0.1
_GAP_STEPS = 1.5  # halfway between the usual step and one lost shot
_SHIFT = timedelta(hours=12)  # a longer pause starts another visit
# A line that takes two days repeats a few shots where they meet. A second survey repeats most.
_MOST_REPEATED = 0.5
_STATION_DECIMALS = 1  # a source is not put back more exactly than a decimetre


def without_copies(catalogue: Catalogue, traces: Array, live: Mask) -> tuple[Mask, list[str]]:
    """Return the traces to keep where shots have the very same samples, and what was left out."""
    alike = defaultdict(list)
    for shot in catalogue.shots:
        if (rows := shot.rows[live[shot.rows]]).size >= _TRACES_COMPARED:
            tasted = rows[[0, rows.size // 2, -1]]
            alike[rows.size, zlib.crc32(traces[tasted].tobytes())].append(shot)
    doubled = [shots for shots in alike.values() if len(shots) > 1]
    few = (
        sum(map(len, doubled)) <= max(2, _MOST_COPIES * len(catalogue.shots)) < len(catalogue.shots)
    )
    kept, copies, warnings = np.ones(len(traces), bool), [], []
    for shots in doubled:
        places: dict[bytes, Shot] = {}
        for shot in shots:
            if (first := places.setdefault(_layout(catalogue, shot), shot)) is not shot:
                kept[shot.rows] = False
                copies.append(f"{shot.label} (the same as {first.label})")
        if len(places) > 1 and few:
            kept[np.concatenate([shot.rows for shot in shots])] = False
            warnings.append(
                f"Duplicated, and left out: {listed(shot.label for shot in shots)} hold the "
                "same samples at different positions. Copy them again from the recorder."
            )
    if copies:
        warnings.append(f"Duplicated, and used once: {listed(copies)}.")
    return kept, warnings


def _layout(catalogue: Catalogue, shot: Shot) -> bytes:
    return b"".join(
        catalogue.headers[key][shot.rows].tobytes() for key in ("source_m", "receiver_m")
    )


def lost_shots(catalogue: Catalogue) -> list[str]:
    """Report the records that are skipped where the sources skip a place too."""
    firsts = catalogue.headers[[shot.rows[0] for shot in catalogue.shots]]
    firsts = firsts[np.argsort(firsts["record"], kind="stable")]
    steps_m = np.hypot(*np.diff(firsts["source_m"], axis=0).T)
    if not (steps_m > 0).any():
        return []
    gaps = (np.diff(firsts["record"]) > 1) & (
        steps_m > _GAP_STEPS * np.median(steps_m[steps_m > 0])
    )
    lost = [
        f"{before + 1}-{after - 1}" if after - before > 2 else str(before + 1)
        for (before, after), gap in zip(pairwise(firsts["record"].tolist()), gaps, strict=True)
        if gap
    ]
    if not lost:
        return []
    return [f"Lost: record {listed(lost)} is missing, and leaves a gap among the sources."]


def refuse_several_surveys(catalogue: Catalogue, order: DateOrder | None) -> None:
    """Refuse files of different days that shoot the same places: stacked, a change would vanish."""
    by_name = [_date_in_path(file.name, catalogue.name, order) for file in catalogue.files]
    by_header = [file.dates[0] if len(file.dates) == 1 else None for file in catalogue.files]
    for dates in (by_name, by_header):
        visits = _visits(catalogue, dates)
        for (earlier, before), (later, after) in pairwise(visits):
            if len(before & after) > _MOST_REPEATED * min(len(before), len(after)) > 1:
                raise InputError(
                    catalogue.name,
                    "it holds several surveys: the same places were shot on "
                    f"{in_words(earlier)} and on {in_words(later)}",
                    "Put each survey by itself directly into the line's folder",
                )


def _date_in_path(name: str, delivery: str, order: DateOrder | None) -> datetime | None:
    parts = name.removeprefix(f"{delivery}/").split("/")
    return next((dates[0] for part in parts[::-1] if (dates := possible_dates(part, order))), None)


def _visits(
    catalogue: Catalogue, dates: list[datetime | None]
) -> list[tuple[datetime, set[tuple[float, ...]]]]:
    """Return when each visit began, and its sources. A break of a shift ends a visit."""
    firsts = catalogue.headers[[shot.rows[0] for shot in catalogue.shots]]
    shots = zip(
        firsts["file"].tolist(), firsts["source_m"].round(_STATION_DECIMALS).tolist(), strict=True
    )
    visits: list[tuple[datetime, set[tuple[float, ...]]]] = []
    last = datetime.min
    for date, source in sorted((date, xy) for file, xy in shots if (date := dates[file])):
        if date - last > _SHIFT:
            visits.append((date, set()))
        visits[-1][1].add(tuple(source))
        last = date
    return visits
