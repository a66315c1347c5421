"""Shots that a delivery holds twice or lacks, and deliveries that hold several surveys."""

import zlib
from collections import defaultdict
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np

from minemon.errors import InputError
from minemon.formats.seismic.catalogue import Catalogue, Shot
from minemon.model.arrays import Array, Mask
from minemon.model.dates import in_words
from minemon.model.wording import listed
from minemon.system.dates import DateOrder, possible_dates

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
                f"Doubled, and left out: {listed(shot.label for shot in shots)} hold the same "
                "samples at different positions. Copy them again from the recorder."
            )
    if copies:
        warnings.append(f"Doubled, and used once: {listed(copies)}.")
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
                    "Drop each survey by itself, straight into the line's folder",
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
