"""Drawing a grid of cells: the colours of change, the hatching of no value, and outlines."""

from dataclasses import dataclass
from math import isnan
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.arrays import Array, Indices, Mask
from minemon.change import Cell
from minemon.figures.style import CHANGE_SCALE, LOST
from minemon.figures.wording import change_words, signed
from minemon.levels import Level, Thresholds

# The scale runs on past the critical drop, so that a worsening zone still darkens.
SCALE_OVER_CRITICAL = 1.4

# Each has its own pattern, which survives a grey print.
_HATCHES = {
    Cell.NOT_MEASURED: ("Not measured", "/", "#c3c8ce", "#7d8791"),
    Cell.LOST_SIGNAL: ("Signal lost", "x", "#d9c2ee", LOST),
    Cell.BASELINE: ("Baseline", ".", "#dcebe2", "#4f7d63"),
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
    watch, warning, critical = drops = [thresholds.of(level) for level in Level]
    limit = SCALE_OVER_CRITICAL * critical
    steps = [limit, critical, warning, (watch + warning) / 2, watch]
    anchors = [*(-step for step in steps), 0, *reversed(steps)]
    named = [f"{signed(-thresholds.of(level), 'g')} % {level}" for level in Level]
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
            "tickvals": [critical, 0, *(-drop for drop in drops)],
            "ticktext": [f"+{critical:g} % faster", "0 unchanged", *named],
        },
    }


def hatching(boxes: Boxes, state: Cell, behind: bool = False) -> go.Scatter:
    """Return the boxes, filled with the pattern of a state that has no value."""
    gap = np.full(boxes.left.shape, np.nan)
    x = np.column_stack([boxes.left, boxes.right, boxes.right, boxes.left, boxes.left, gap])
    y = np.column_stack([boxes.top, boxes.top, boxes.bottom, boxes.bottom, boxes.top, gap])
    name, _, ground, _ = _HATCHES[state]
    return go.Scatter(
        x=x.ravel(),
        y=y.ravel(),
        name=name,
        mode="none",
        fill="toself",
        fillcolor=ground,
        fillpattern=pattern(state),
        hoverinfo="skip",
        zorder=-1 if behind else 0,
    )


def pattern(state: Cell) -> dict[str, Any]:
    """Return the fill of a state that has no value."""
    _, shape, ground, ink = _HATCHES[state]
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


def cell_words(
    cell: str, change_pct: float, sigma_pct: float, velocity_m_s: float, resolved: bool
) -> str:
    """Return a cell's hover text."""
    state = _HATCHES[Cell(cell)][0] if isnan(change_pct) else change_words(change_pct, sigma_pct)
    if isnan(velocity_m_s):
        return f"<b>{state}</b>"
    source = "" if resolved else " (from the line's average)"
    return f"<b>{state}</b><br>{velocity_m_s:.0f} m/s{source}"
