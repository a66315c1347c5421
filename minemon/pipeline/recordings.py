"""A survey's records from the archive, and the other ways in which they can be put together.

A place may be recorded more than once on a date: in a retake, or before and after a blast. Names
and the order of arrival do not tell which is right, so each is a take that can be measured. Take 0
is the usual one, in which each place has its last delivery's shots, stacked.
"""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import combinations, zip_longest
from typing import Any

import numpy as np

from minemon.errors import DataError
from minemon.formats.contents import given_picks, has_records, read_records, unpacked
from minemon.model.delivery import Delivery
from minemon.model.pegs import with_pegs
from minemon.model.shifts import Shift
from minemon.model.survey import Picks, Records, merged, shot_again
from minemon.pipeline.exchange import ArchivedSurvey
from minemon.settings.schema import LineSettings
from minemon.timelapse.shifts import undone

FULL_LENGTH = 0.99  # recorders that are set alike differ by a sample or two
TEST_SHARE = 0.25  # of the places: short records at more of them are a recording of their own
FEWEST_PLACES = 3  # a shot or two that are fired again cannot show or hide a zone
STATION_DECIMALS = 1  # a source is not put back more exactly than a decimetre


@dataclass(frozen=True)
class Recording:
    """One run along the line, or along part of it."""

    name: str
    records: Records


class Takes:
    """A survey's takes. `names` has one for each. A survey of picks alone has one take."""

    def __init__(self, files: ArchivedSurvey, settings: LineSettings) -> None:
        parts, names = [], _names(files)
        self.picks: list[Picks] = []  # that people have given, in order of arrival
        for delivery, name, reading in zip_longest(files.deliveries, names, files.readings):
            with unpacked(delivery) as opened:
                self.picks += (given := given_picks(opened))
                if has_records(opened) or not given:
                    parts.append(Recording(name, read_placed(opened, settings.read_as(reading))))
        parts = _without_short_retakes(parts) if parts else []
        self._parts, self.has_records = [part.records for part in parts], bool(parts)
        self._rivals, last = _rivals(parts) if parts else ([], None)
        self.names = [last.name if last else names[-1], *(rival.name for rival in self._rivals)]
        # Take 0 is then a blend of the others, with less noise than any, and no recording itself.
        self.only_stacks = not any(_share_places(*pair) for pair in combinations(parts, 2))

    def records(self, take: int) -> Records:
        """Return one take. A rival's shots are filled up with the others' where it has none."""
        if not self.has_records:
            raise DataError(
                "it has only picks of first arrivals, and a reflection line needs the records",
                'Send its records too. For a refraction line, set survey = "refraction"',
            )
        return merged([*self._parts, self._rivals[take - 1].records] if take else self._parts)

    def of_results(self, files: ArchivedSurvey) -> int:
        """Return the take that a survey's results are of."""
        return files.take if files.take < len(self.names) else 0


def read_placed(delivery: Delivery, settings: LineSettings) -> Records:
    """Return a delivery's records on its line's pegs, and in its baseline's grid and numbering."""
    records = read_records(delivery, settings)
    if delivery.pegs and not records.pegs:
        records = with_pegs(records, delivery.pegs)
    if delivery.shift is None or delivery.shift == Shift():
        return records
    note = f"Its {delivery.shift.text}. That shift was accepted, and is undone."
    return replace(undone(records, delivery.shift), warnings=(*records.warnings, note))


def read_archived(files: ArchivedSurvey, settings: LineSettings) -> Records:
    """Return the records that a survey's results are of."""
    takes = Takes(files, settings)
    return takes.records(takes.of_results(files))


def recording_figures(records: Records) -> dict[str, Any]:
    """Return the figures of a survey by itself. A dead channel is dead in most of its shots."""
    channels, index = np.unique(records.channel, return_inverse=True)
    live_share = np.bincount(index, records.live) / np.bincount(index)
    return {
        "traces": records.live.size,
        "shots": np.unique(records.shot).size,
        "dead_traces": int((~records.live).sum()),
        "dead_channels": channels[live_share < 0.5].tolist(),
    }


def _names(files: ArchivedSurvey) -> list[str]:
    names = [delivery.name for delivery in files.deliveries]
    return [
        f"{name} (number {number})" if names.count(name) > 1 else name
        for name, number in zip_longest(names, files.numbers)
    ]


def _rivals(parts: list[Recording]) -> tuple[list[Recording], Recording]:
    """Return the recordings that take 0 replaces or stacks, and the part that does so."""
    rivals, last = [], parts[-1]
    for index, part in enumerate(parts):
        runs = _runs(part)
        later = [other for other in parts[index + 1 :] if _share_places(part, other)]
        if later or len(runs) > 1:
            rivals += runs
            last = later[-1] if later else part
    return rivals, last


def _share_places(one: Recording, other: Recording) -> bool:
    places_m = np.unique(one.records.source_xy_m, axis=0)
    return bool(shot_again(places_m, other.records.source_xy_m).sum() >= FEWEST_PLACES)


def _runs(part: Recording) -> list[Recording]:
    """Split a delivery where its crew came back to places that it had left.

    Blows that follow each other at one place are one visit to it, and are stacked.
    """
    records, visits, last = part.records, Counter[bytes](), b""
    shots, index = np.unique(records.shot, return_inverse=True)
    ends_m = np.full((shots.size, 6), np.inf)
    np.fmin.at(ends_m, index, np.hstack(list(records.xyz_m)))
    run_of_shot = np.zeros(shots.size, int)
    for shot, layout in enumerate(ends_m.round(STATION_DECIMALS) + 0.0):
        if (key := layout.tobytes()) != last:
            visits[key] += 1
        run_of_shot[shot], last = visits[key], key
    most_visited = visits.most_common(FEWEST_PLACES)
    if len(most_visited) < FEWEST_PLACES or (runs := most_visited[-1][1]) == 1:
        return [part]
    return [
        Recording(f"run {n} in {part.name}", records.only(run_of_shot[index] == n))
        for n in range(1, runs + 1)
    ]


def _without_short_retakes(parts: list[Recording]) -> list[Recording]:
    """Leave out test shots that would cut a survey's records short, and add no place to it."""
    main = max(reversed(parts), key=lambda part: len(np.unique(part.records.source_xy_m, axis=0)))
    whole, places = main.records, len(np.unique(main.records.source_xy_m, axis=0))

    def spoils(part: Records) -> bool:
        short = part.dt_s * part.traces.shape[1] < FULL_LENGTH * whole.dt_s * whole.traces.shape[1]
        test = len(np.unique(part.source_xy_m, axis=0)) < TEST_SHARE * places
        return short and test and bool(shot_again(part.source_xy_m, whole.source_xy_m).all())

    kept = [part for part in parts if not spoils(part.records)]
    if len(kept) == len(parts):
        return parts
    note = "Shots that were repeated with shorter records are taken from the longer ones."
    noted = replace(main, records=replace(whole, warnings=(*whole.warnings, note)))
    return [noted if part is main else part for part in kept]
