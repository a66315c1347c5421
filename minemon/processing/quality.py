"""The figures that tell how far to trust one survey, as they are stored."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from minemon.model.analysis import Analysis
from minemon.model.arrays import plain
from minemon.model.change import Cell, Change, Repeatability
from minemon.model.recipe import WALL
from minemon.model.survey import Records
from minemon.model.velocities import Span


def recording_figures(records: Records, analysis: Analysis) -> dict[str, Any]:
    """Return the figures of a survey by itself. A dead channel is dead in most of its shots."""
    channels, index = np.unique(records.channel, return_inverse=True)
    live_share = np.bincount(index, records.live) / np.bincount(index)
    return {
        "traces": records.live.size,
        "shots": np.unique(records.shot).size,
        "dead_traces": int((~records.live).sum()),
        "dead_channels": channels[live_share < 0.5].tolist(),
        "fold": plain(analysis.fold),
    }


def repeat_figures(match: Repeatability, change: Change, known_m: Sequence[Span]) -> dict[str, Any]:
    """Return the figures of a survey against its reference, which covers `known_m`."""
    at_m = change.positions_m
    known = np.any([(from_m <= at_m) & (at_m <= to_m) for from_m, to_m in known_m], axis=0)
    cells = change.cells[:, known] if known.any() else change.cells
    rock = [name != WALL for name in change.intervals]
    cells = cells[rock] if any(rock) else cells
    return {
        "nrms_pct": plain(match.nrms_pct),
        "correlation": plain(match.correlation),
        "paired_pct": plain(match.paired_pct),
        "reversed_receivers_m": list(map(plain, match.reversed_receivers_m)),
        "shot_statics_ms": plain(1000 * match.shot_statics_s),
        "receiver_statics_ms": plain(1000 * match.receiver_statics_s),
        "measured_pct": plain(100 * np.mean(cells == Cell.MEASURED)),
    }
