"""Anomalies as stretches of a line, and in an engineer's words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

import numpy as np

from minemon.electrical.stations import cell_edges
from minemon.model.arrays import Array, Mask
from minemon.model.dates import in_words
from minemon.model.profiles import Scored, channel_in_words

# --------------------------------------------------------------------------------------------------
# Anomalies as stretches of a line: where they lie, and which of them are new.

# Flags this near are one anomaly.
JOINED_WITHIN_STATIONS = 5
# An anomaly's flags wander by about half a window from survey to survey.
SAME_PLACE_STATIONS = 2


class Novelty(StrEnum):
    """How an anomaly stands to the line's earlier surveys."""

    NEW = "new"
    SEEN_BEFORE = "seen before"
    FIRST_SURVEY = "first survey"  # no earlier one scored that place


@dataclass(frozen=True)
class Anomaly:
    """A run of flagged stations, to the outer edges of their cells."""

    from_m: float
    to_m: float
    rarest: int
    """The index of its station with the lowest score."""
    step_m: float

    def overlaps(self, from_m: float, to_m: float) -> bool:
        """Return whether any of it lies in a stretch."""
        return self.from_m <= to_m and from_m <= self.to_m


@dataclass(frozen=True)
class Sighting:
    """An anomaly in one survey, seen against the earlier ones."""

    anomaly: Anomaly
    novelty: Novelty
    first_seen: datetime


def find_anomalies(scored: Scored) -> list[Anomaly]:
    """Return a survey's anomalies, in order along the line."""
    flagged = np.flatnonzero(scored.anomalous)
    if not flagged.size:
        return []
    from_m, to_m = cell_edges(scored.positions_m)
    pieces = np.cumsum(np.r_[False, from_m[1:] > to_m[:-1]])
    apart = (np.diff(flagged) > JOINED_WITHIN_STATIONS) | (np.diff(pieces[flagged]) > 0)
    return [
        Anomaly(
            float(from_m[run[0]]),
            float(to_m[run[-1]]),
            int(run[scored.rare_score[run].argmin()]),
            float(np.median((to_m - from_m)[run])),
        )
        for run in np.split(flagged, np.flatnonzero(apart) + 1)
    ]


def covers(scored: Scored, from_m: float, to_m: float) -> bool:
    """Return whether a survey scored any of a stretch."""
    if not scored.has_score.any():
        return False
    starts_m, ends_m = cell_edges(scored.positions_m)
    return bool((scored.has_score & (starts_m <= to_m) & (from_m <= ends_m)).any())


def within(anomaly: Anomaly, positions_m: Array) -> Mask:
    """Return which stations lie in an anomaly."""
    return (anomaly.from_m <= positions_m) & (positions_m <= anomaly.to_m)


def follow_anomalies(surveys: Mapping[datetime, Scored]) -> dict[datetime, list[Sighting]]:
    """Return each survey's anomalies. One that fades and comes back is not new again."""
    sightings: dict[datetime, list[Sighting]] = {}
    for date in sorted(surveys):
        earlier = [surveys[day] for day in sightings]
        known = [sighting for found in sightings.values() for sighting in found]
        sightings[date] = [
            _sighting(anomaly, date, known, earlier) for anomaly in find_anomalies(surveys[date])
        ]
    return sightings


def _sighting(
    anomaly: Anomaly, date: datetime, known: list[Sighting], earlier: list[Scored]
) -> Sighting:
    margin_m = SAME_PLACE_STATIONS * anomaly.step_m
    place = anomaly.from_m - margin_m, anomaly.to_m + margin_m
    if seen := [other.first_seen for other in known if other.anomaly.overlaps(*place)]:
        return Sighting(anomaly, Novelty.SEEN_BEFORE, min(seen))
    looked_at = any(covers(scored, anomaly.from_m, anomaly.to_m) for scored in earlier)
    return Sighting(anomaly, Novelty.NEW if looked_at else Novelty.FIRST_SURVEY, date)


# --------------------------------------------------------------------------------------------------
# What an electrical survey found, in an engineer's words.

_STATISTICS = {
    "mean": "level",
    "std": "variability",
    "gradient": "slope",
    "skewness": "lopsidedness",
    "kurtosis": "peakedness",
}


def feature_in_words(name: str) -> str:
    """Return `Self-potential: level` for `sp_mv mean`."""
    channel, statistic = name.split()
    return f"{channel_in_words(channel)}: {_STATISTICS[statistic]}"


def finding(sightings: Sequence[Sighting]) -> str:
    """Return the sentence that sums up a scored survey."""
    if not sightings:
        return "No electrical anomaly: no station is rarer than chance would make it."
    places = "; ".join(f"{place(s.anomaly)} ({history(s)})" for s in sightings)
    count = "1 electrical anomaly" if len(sightings) == 1 else f"{len(sightings)} anomalies"
    return f"{count}: {places}."


def place(anomaly: Anomaly) -> str:
    """Return `181 to 199 m`, with decimals only where the stations are under a metre apart."""
    decimals = 0 if anomaly.step_m >= 1 else 2
    return f"{anomaly.from_m:.{decimals}f} to {anomaly.to_m:.{decimals}f} m"


def history(sighting: Sighting) -> str:
    """Return whether an anomaly is new, or since when it has been known."""
    if sighting.novelty == Novelty.SEEN_BEFORE:
        return f"first seen on {in_words(sighting.first_seen)}"
    return "new" if sighting.novelty == Novelty.NEW else "not surveyed before"


def second_opinion(anomaly: Anomaly, scored: Scored) -> str:
    """Return whether the general-distance classes set the same place apart."""
    classes = scored.distance_class[within(anomaly, scored.positions_m)]
    if not np.isfinite(classes).any():
        return "too few stations"
    return "agrees" if (classes > 0).any() else "does not agree"


def station_shares(scored: Scored, station: int) -> dict[str, float]:
    """Return the shares of the features that a station has, by their words, largest first."""
    shares = {feature_in_words(n): float(values[station]) for n, values in scored.shares.items()}
    present = (name for name in shares if np.isfinite(shares[name]))
    return {name: shares[name] for name in sorted(present, key=lambda name: -shares[name])}
