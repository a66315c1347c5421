"""Drawing a grid of cells: the colours of change, the hatching of no value, and outlines."""

from dataclasses import dataclass
from math import isnan
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.change import Cell
from minemon.model.levels import Level, Thresholds
from minemon.model.wording import change_words, threshold_words
from minemon.presentation.figures.style import CHANGE_SCALE, LOST, Trace
from minemon.store.views_line import Grid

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
