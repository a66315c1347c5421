"""What an electrical survey found, in an engineer's words."""

from collections.abc import Sequence

import numpy as np

from minemon.electrical.anomalies import Anomaly, Novelty, Sighting, within
from minemon.model.dates import in_words
from minemon.model.profiles import Scored, channel_in_words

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
