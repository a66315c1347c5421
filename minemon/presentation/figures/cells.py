"""What diagrams are made of: grids of cells, outlines, and the marks of events."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.dates import in_words
from minemon.model.findings import Level, Thresholds
from minemon.model.results import Cell
from minemon.model.wording import change_words, threshold_words
from minemon.presentation.figures.style import (
    CHANGE_SCALE,
    GREEN,
    INK,
    LOST,
    Trace,
    epoch_ms,
    literal,
)
from minemon.store.events import Mark
from minemon.store.views import Grid

# --------------------------------------------------------------------------------------------------
# Drawing a grid of cells: the colours of change, the hatching of no value, and outlines.

# The scale runs on past the critical drop, so that a worsening zone still darkens.
SCALE_OVER_CRITICAL = 1.4
# Nearer to zero than this share of the scale, the watch level's label would cover that of zero.
ROOM_FOR_ZERO = 0.09

# Each has its own pattern, which survives a grey print.
HATCHES = {
    Cell.NOT_MEASURED: ("Not measured", "/", "#c3c8ce", "#7d8791"),
    Cell.LOST_SIGNAL: ("Signal lost", "x", "#d9c2ee", LOST),
    Cell.BASELINE: ("Baseline", ".", "#eef2f6", "#8fa3b5"),
}


@dataclass(frozen=True)
class Boxes:
    """Rectangles, by their sides."""

    left: Array
    right: Array
    top: Array
    bottom: Array


def edges_m(positions_m: Array) -> Array:
    """Return the borders of the cells round evenly spaced positions."""
    step = np.diff(positions_m).min() if positions_m.size > 1 else 1.0
    return np.append(positions_m, positions_m[-1] + step) - step / 2


def change_colours(thresholds: Thresholds) -> dict[str, Any]:
    """Return a heatmap's scale. It depends on the thresholds alone, so it is the same each day."""
    watch, warning, critical = [thresholds.of(level) for level in Level]
    limit = SCALE_OVER_CRITICAL * critical
    steps = [limit, critical, warning, (watch + warning) / 2, watch]
    anchors = [*(-step for step in steps), 0, *reversed(steps)]
    ticks = {-thresholds.of(level): threshold_words(level, thresholds) for level in Level}
    ticks[critical] = f"+{critical:g} % faster"
    if watch >= ROOM_FOR_ZERO * limit:
        ticks[0] = "0 unchanged"
    return {
        "colorscale": [
            [(1 + at / limit) / 2, colour] for at, colour in zip(anchors, CHANGE_SCALE, strict=True)
        ],
        "zmin": -limit,
        "zmax": limit,
        "colorbar": {
            "title": {"text": "Velocity change"},
            "thickness": 14,
            "tickfont": {"size": 12},
            "tickvals": list(ticks),
            "ticktext": list(ticks.values()),
        },
    }


def hatching(boxes: Boxes, state: Cell, behind: bool = False) -> Trace:
    """Return the boxes, filled with the pattern of a state that has no value."""
    gap = np.full(boxes.left.shape, np.nan)
    x = np.column_stack([boxes.left, boxes.right, boxes.right, boxes.left, boxes.left, gap])
    y = np.column_stack([boxes.top, boxes.top, boxes.bottom, boxes.bottom, boxes.top, gap])
    name, _, ground, _ = HATCHES[state]
    return {
        "x": x.ravel(),
        "y": y.ravel(),
        "name": name,
        "mode": "none",
        "fill": "toself",
        "fillcolor": ground,
        "fillpattern": pattern(state),
        "hoverinfo": "skip",
        "zorder": -1 if behind else 0,
    }


def pattern(state: Cell) -> dict[str, Any]:
    """Return the fill of a state that has no value."""
    _, shape, ground, ink = HATCHES[state]
    return {"shape": shape, "bgcolor": ground, "fgcolor": ink, "size": 7, "solidity": 0.22}


def runs(mask: Mask) -> tuple[Indices, Indices, Indices]:
    """Return the row, first column and end column of each run of True along the rows."""
    steps = np.diff(np.pad(mask, ((0, 0), (1, 1))).astype(np.int8))
    rows, starts = np.nonzero(steps == 1)
    return rows, starts, np.nonzero(steps == -1)[1]


def outline(mask: Mask, across: Array, tops: Array, bottoms: Array) -> tuple[Array, Array]:
    """Return x and y of the strokes round the True cells, with NaN between strokes."""
    joined = (bottoms[:-1] == tops[1:])[:, None] & mask[:-1] & mask[1:]
    rows, starts, stops = runs(mask)
    strokes = [(across[at], across[at], tops[rows], bottoms[rows]) for at in (starts, stops)]
    for side, padding in ((tops, (1, 0)), (bottoms, (0, 1))):
        rows, starts, stops = runs(mask & ~np.pad(joined, (padding, (0, 0))))
        strokes.append((across[starts], across[stops], side[rows], side[rows]))
    x0, x1, y0, y1 = map(np.concatenate, zip(*strokes, strict=True))
    gap = np.full(x0.shape, np.nan)
    return np.column_stack([x0, x1, gap]).ravel(), np.column_stack([y0, y1, gap]).ravel()


def hover_words(grid: Grid, chosen: int | Mask) -> list[str]:
    """Return the hover text of each cell in a row, or in a mask."""
    changes = (grid.cells, grid.change_pct, grid.sigma_pct)
    velocities = (grid.velocity_m_s, grid.sigma_m_s, grid.resolved)
    cells = zip(*(values[chosen].tolist() for values in (*changes, *velocities)), strict=True)
    return [f"<b>{_state(*cell[:3])}</b>{_velocity(*cell[3:])}" for cell in cells]


def _state(cell: str, change_pct: float, sigma_pct: float) -> str:
    return HATCHES[Cell(cell)][0] if isnan(change_pct) else change_words(change_pct, sigma_pct)


def _velocity(velocity_m_s: float, sigma_m_s: float, resolved: bool) -> str:
    if isnan(velocity_m_s):
        return ""
    source = "" if resolved else ", from the average velocity only"
    return f"<br>{velocity_m_s:.0f} ± {sigma_m_s:.0f} m/s{source}"


# --------------------------------------------------------------------------------------------------
# Events and engineers' notes on a figure. Each has the number that it has in the table.

# Of the surveys' span of time. What happened later still stands at the axis's end.
ROOM_SHARE = 0.15
# Of that span too: about the size of a marker. Marks that are closer share one.
CROWDED_SHARE = 0.07
_HOVER_COLUMNS, _MOST_IN_HOVER = 44, 5


@dataclass(frozen=True)
class Group:
    """Marks that share a marker, in date order."""

    marks: list[Mark]
    label: str = ""  # a lone mark's number, or how many they are; none on the plan


Placed = tuple[Group, float, float]  # with its x and y


def dated(
    marks: Sequence[tuple[int, Mark]], first_ms: float, last_ms: float
) -> list[tuple[Group, float]]:
    """Return the numbered marks since a date in groups, each with its place on a date axis."""
    span_ms, times_ms = last_ms - first_ms, epoch_ms([mark.date for _, mark in marks])
    runs: list[list[tuple[int, Mark, float]]] = []
    for (number, mark), time_ms in zip(marks, times_ms.tolist(), strict=True):
        if time_ms >= first_ms:
            time_ms = min(time_ms, last_ms + ROOM_SHARE * span_ms)
            if not runs or time_ms - runs[-1][0][2] > CROWDED_SHARE * span_ms:
                runs.append([])
            runs[-1].append((number, mark, time_ms))
    return [
        (
            Group([mark for _, mark, _ in run], f"×{len(run)}" if run[1:] else f"{run[0][0]}"),
            run[0][2],
        )
        for run in runs
    ]


def mark_strokes(ends: Sequence[tuple[float, float, float, float]]) -> Trace:
    """Return the strokes that show how far marks reach, each given as x0, x1, y0, y1."""
    x0, x1, y0, y1 = np.reshape(ends, (-1, 4)).T
    gap = np.full(x0.size, np.nan)
    return {
        "x": np.column_stack([x0, x1, gap]).ravel(),
        "y": np.column_stack([y0, y1, gap]).ravel(),
        "mode": "lines",
        "line": {"color": GREEN, "width": 1.5, "dash": "dash"},
        "hoverinfo": "skip",
        "showlegend": False,
    }


def mark_traces(placed: Sequence[Placed]) -> list[Trace]:
    """Return a marker for each mark, with its words under the pointer."""
    kinds = (("Event", "circle", False), ("Note", "square", True))
    return [
        _markers(own, name, symbol)
        for name, symbol, is_note in kinds
        if (own := [each for each in placed if all(m.response for m in each[0].marks) == is_note])
    ]


def _markers(placed: Sequence[Placed], name: str, symbol: str) -> Trace:
    groups, x, y = zip(*placed, strict=True)
    labelled = bool(groups[0].label)
    outline = {"color": GREEN, "width": 2}
    return {
        "x": x,
        "y": y,
        "name": name,
        "mode": "markers+text",
        "marker": {
            "symbol": symbol,
            # With no label it is a ring, through which the symbol of a zone shows.
            "size": [11 + 4 * max(len(each.label), 2) for each in groups] if labelled else 24,
            "color": "white" if labelled else "rgba(255,255,255,0)",
            "line": outline,
            "opacity": 1,
        },
        "text": [group.label for group in groups],
        "textfont": {"size": 10, "color": INK},
        "hovertext": list(map(_hover_words, groups)),
        "hovertemplate": "%{hovertext}<extra></extra>",
        "unselected": {"marker": {"opacity": 1}, "textfont": {"color": INK}},
        "cliponaxis": not labelled,
    }


def _hover_words(group: Group) -> str:
    earlier = len(group.marks) - _MOST_IN_HOVER
    rows = list(map(_mark_words, group.marks[-_MOST_IN_HOVER:]))
    return "<br>".join([*[f"{earlier} earlier, and:"] * (earlier > 0), *rows])


def _mark_words(mark: Mark) -> str:
    rows = textwrap.wrap(mark.text, _HOVER_COLUMNS, max_lines=8)
    signed = f"{mark.response or 'Noted'} by {mark.by}"
    return "<br>".join(
        [f"<b>{in_words(mark.date)}, {mark.place}</b>", *map(literal, [*rows, signed])]
    )
