"""Where on a line to look first."""

import numpy as np

from minemon.store.overview import LineState
from minemon.store.views_line import History, nearest_columns


def troubled_intervals(line: LineState) -> dict[str, str]:
    """Return the intervals that have a finding, worst first, each with a word for its worst."""
    found = [
        *((zone.interval, zone.level) for zone in line.zones),
        *((loss.interval, "signal lost") for loss in line.losses),
        *((rise.interval, "rising") for rise in line.rises),
        *((decline.interval, "declining") for decline in line.declines),
    ]
    words: dict[str, str] = {}
    for interval, word in found:
        words.setdefault(interval, word)
    return words


def worst_column(line: LineState, interval: str, history: History) -> int:
    """Return the place of an interval's worst finding, else the middle of what was measured."""
    found_m = [
        *(zone.peak_m for zone in line.zones if zone.interval == interval),
        *((loss.from_m + loss.to_m) / 2 for loss in line.losses if loss.interval == interval),
        *(rise.peak_m for rise in line.rises if rise.interval == interval),
        *(decline.peak_m for decline in line.declines if decline.interval == interval),
    ]
    if found_m:
        return int(nearest_columns(history.positions_m, found_m[0]))
    measured = np.flatnonzero(np.isfinite(history.change_pct).any(axis=0))
    return int(measured[measured.size // 2]) if measured.size else history.positions_m.size // 2
