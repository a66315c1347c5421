"""Stretches whose reflection has gone, followed through time."""

from collections.abc import Mapping
from datetime import datetime

from minemon.model.change import Cell, Change, Stretch
from minemon.timelapse.zones.stretches import cells_of, runs


def follow_losses(
    standing: Mapping[Stretch, datetime], change: Change, date: datetime
) -> dict[Stretch, datetime]:
    """Return the stretches of lost signal that stand after a survey, each with its first date.

    A loss ends only when most of its rock is measured again, not when the crew leaves it out.
    """
    losses = {
        stretch: min(
            (since for old, since in standing.items() if old.overlaps(stretch)), default=date
        )
        for stretch in _lost(change)
    }
    unseen = {
        old: since
        for old, since in standing.items()
        if not any(map(old.overlaps, losses)) and not _measured(old, change)
    }
    return losses | unseen


def _lost(change: Change) -> list[Stretch]:
    return [
        Stretch(interval, float(change.positions_m[run[0]]), float(change.positions_m[run[-1]]))
        for interval, cells in zip(change.intervals, change.cells, strict=True)
        for run in runs(cells == Cell.LOST_SIGNAL)
    ]


def _measured(stretch: Stretch, change: Change) -> bool:
    cells = cells_of(stretch, change)
    if not cells.size:
        return False
    row = change.intervals.index(stretch.interval)
    return bool((change.cells[row, cells] == Cell.MEASURED).mean() > 0.5)
