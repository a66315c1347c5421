"""What has changed from one survey to another, in words and tables."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np
import pandas as pd
from markupsafe import Markup

from minemon.model.arrays import Mask, widened
from minemon.model.dates import in_words
from minemon.model.findings import LineThresholds, Thresholds
from minemon.model.results import SAME_PLACE_M, Cell, Change, Extent, Zone
from minemon.model.wording import box_words, change_words, counted, span_words
from minemon.presentation.figures.cells import runs
from minemon.presentation.report.markup import joined, notice, strong, table
from minemon.store.exports import as_frame
from minemon.store.overview import MOSTLY_MEASURED_PCT
from minemon.store.views import Slice, nearest_columns
from minemon.timelapse.trends import LEAST_DECLINE_SHARE
from minemon.timelapse.zones import follow_rises, follow_zones, open_ends

COLUMNS = (
    *("line", "earlier", "later", "interval", "position_m", "change_pct", "change_sigma_pct"),
    "quality",
)
_EDGE_CELLS = 2  # by which noise moves the ends of a lost stretch from survey to survey


def pair_thresholds(line: LineThresholds) -> LineThresholds:
    """Return the thresholds for one step: a zone grows by less than a level between two visits."""

    def finer(own: Thresholds) -> Thresholds:
        return replace(own, watch_pct=LEAST_DECLINE_SHARE * own.watch_pct)

    return replace(line, watch_pct=finer(line).watch_pct, wall=finer(line.wall))


def changed_stretches(
    change: Change, date: datetime, line: LineThresholds, extents: Sequence[Extent] = ()
) -> list[Zone]:
    """Return what has become significantly slower, the most first, then what has become faster."""
    limits = pair_thresholds(line)
    slower, faster = (
        follow_zones([], change, date, limits, 1, extents)[0],
        follow_rises([], change, date, limits)[0],
    )
    return sorted([*slower, *faster], key=lambda z: (z.change_pct > 0, -abs(z.change_pct)))


def pair_slice(rock: Slice, change: Change, stretches: Sequence[Zone]) -> Slice:
    """Return a survey's cross-section with another change in its cells."""
    columns = nearest_columns(change.positions_m, rock.positions_m)
    there = np.abs(change.positions_m[columns] - rock.positions_m) <= SAME_PLACE_M

    def moved(values: np.ndarray, missing: float | str) -> np.ndarray:
        rows = dict(zip(change.intervals, values[:, columns], strict=True))
        return np.array(
            [np.where(there & (n in rows), rows.get(n, missing), missing) for n in rock.intervals]
        )

    outlined = np.zeros_like(rock.in_zone)
    for zone in (each for each in stretches if each.change_pct < 0):
        inside = np.abs(rock.positions_m - np.clip(rock.positions_m, zone.from_m, zone.to_m))
        outlined[rock.intervals.index(zone.interval)] |= inside <= SAME_PLACE_M
    return replace(
        rock,
        cells=moved(change.cells, Cell.NOT_MEASURED.value),
        change_pct=moved(change.change_pct, np.nan),
        sigma_pct=moved(change.sigma_pct, np.nan),
        in_zone=outlined,
    )


def newly_lost(rock: Slice, earlier: Slice, later: Slice) -> Mask:
    """Return where a pair's later survey lacks a reflection that its earlier one has."""
    gone = (rock.cells == Cell.LOST_SIGNAL) | (later.cells == Cell.LOST_SIGNAL)
    before = widened(earlier.cells == Cell.LOST_SIGNAL, _EDGE_CELLS)
    return gone & ~before & (earlier.cells != Cell.NOT_MEASURED) & ~np.isfinite(rock.change_pct)


def pair_verdict(
    rock: Slice,
    sides: tuple[Slice, Slice],
    stretches: Sequence[Zone],
    earlier: datetime,
    line: LineThresholds,
) -> Markup:
    """Return in a box what has changed. Only the line's own state may be green.

    `sides` are the two surveys, each against the baseline.
    """
    since, measured = f"since {in_words(earlier)}", np.isfinite(rock.change_pct)
    share = f"Both surveys measured {int(100 * measured.mean())} % of the line."
    lacking = (sides[0].cells == Cell.LOST_SIGNAL) & (sides[1].cells == Cell.LOST_SIGNAL)
    if where := _longest(rock, lacking):
        share += f" Both lack the reflection at {where}, so that rock is not compared."
    leads = []
    if stretches:
        first = stretches[0]
        lead = f"{change_words(first.change_pct, first.sigma_pct)} {since}"
        where = f"at {span_words(first.from_m, first.to_m)}, interval {first.interval}."
        more = f"{counted(len(stretches) - 1, 'more stretch', 'more stretches')} changed."
        leads += [strong(lead), where, more * (len(stretches) > 1)]
    if lost := _longest(rock, newly_lost(rock, *sides)):
        leads += [
            strong(f"A reflection was lost between them at {lost}."),
            "The rock may be broken.",
        ]
    if leads:
        return notice(joined(*leads, share), "lost" if lost else "caution")
    if 100 * measured.mean() < MOSTLY_MEASURED_PCT:
        return notice(joined(strong("These surveys have too little in common."), share), "unknown")
    least = f"{pair_thresholds(line).watch_pct:.2g} %"
    usual = f"The usual error is {np.median(rock.sigma_pct[measured]):.2f} %."
    lead = f"No significant change of {least} or more {since}."
    text = joined(strong(lead), usual, share, "An older drop does not show here.")
    return notice(text, "unknown" if lacking.any() else "info")


def _longest(rock: Slice, cells: Mask) -> str:
    """Return where the longest run of some cells lies, or nothing if there are none."""
    rows, starts, stops = runs(cells)
    if not rows.size:
        return ""
    k = np.argmax(stops - starts)
    where = span_words(rock.positions_m[starts[k]], rock.positions_m[stops[k] - 1])
    return f"{where}, interval {rock.intervals[rows[k]]}"


def stretches_table(stretches: Sequence[Zone], change: Change) -> Markup:
    """Return the stretches that have changed."""
    rows = [
        (
            "at least " * bool(open_ends(zone, change))
            + box_words(span_words(zone.from_m, zone.to_m), zone.across),
            zone.interval,
            change_words(zone.change_pct, zone.sigma_pct),
            span_words(zone.peak_m, zone.peak_m),
        )
        for zone in stretches
    ]
    return table(("Where", "Interval", "Largest change", "At"), rows)


def pair_frame(name: str, earlier: datetime, later: datetime, rock: Slice) -> pd.DataFrame:
    """Return every cell of a comparison."""
    grids = rock.change_pct.tolist(), rock.sigma_pct.tolist(), rock.cells.tolist()
    rows = [
        dict(zip(COLUMNS, (name, earlier, later, interval, *cell), strict=True))
        for interval, *values in zip(rock.intervals, *grids, strict=True)
        for cell in zip(rock.positions_m.tolist(), *values, strict=True)
    ]
    return as_frame(rows, COLUMNS)
