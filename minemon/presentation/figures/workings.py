"""The part of the mine's drawing that a browser can hold: what lies nearest to the lines."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array
from minemon.model.plan import Drawing, Label

MOST_LABELS = 150
# Points closer together than this share of the view are one, even zoomed in tenfold.
FINEST_SHARE = 1e-4


@dataclass(frozen=True)
class Workings:
    """What is drawn beneath the lines."""

    points_xy_m: Array  # [point, 2]; a row of NaN ends each stroke
    labels: list[Label]
    notes: list[str]


def workings_near(
    drawing: Drawing, layers: Collection[str], lines_xy_m: Array, most_points: int
) -> Workings:
    """Return those layers, and of a large drawing the strokes nearest to the lines [point, 2]."""
    shown = frozenset(layers)
    points = drawing.points_xy_m[drawing.on_layers(shown)]
    if not np.isfinite(points).any():
        return Workings(np.empty((0, 2)), [], ["None of the drawing's layers is shown."])
    whole = _box(points)
    view = _box(lines_xy_m) if lines_xy_m.size else whole
    notes = []
    too_small = np.ptp(whole, axis=0).max() < np.ptp(view, axis=0).max() / 2
    if too_small or _distance_m(whole[0], whole[1], view) > 0:
        notes.append(
            f"The drawing lies at {_box_words(whole)}, and the lines at {_box_words(view)}. "
            "Check units under [plan], and that both are on one grid."
        )
    if len(points) > most_points:
        points = _thinned(points, FINEST_SHARE * max(np.ptp(view, axis=0).max(), 1))
    if len(points) > most_points:
        points = _nearest(points, view, most_points)
        notes.append("The drawing is large: only its main strokes near the lines are shown.")
    labels = [label for label in drawing.labels if label.layer in shown]
    at = np.reshape([(label.x_m, label.y_m) for label in labels], (-1, 2))
    nearest = np.argsort(_distance_m(at, at, view), kind="stable")[:MOST_LABELS]
    return Workings(points, [labels[index] for index in nearest], notes)


def _box(points: Array) -> Array:
    return np.array([np.nanmin(points, axis=0), np.nanmax(points, axis=0)])


def _box_words(box: Array) -> str:
    return f"x {box[0, 0]:.0f} to {box[1, 0]:.0f} m, y {box[0, 1]:.0f} to {box[1, 1]:.0f} m"


def _distance_m(lows: Array, highs: Array, view: Array) -> Array:
    """Return how far boxes lie from the view; zero where they meet it."""
    return np.linalg.norm(np.maximum(np.maximum(lows - view[1], view[0] - highs), 0), axis=-1)


def _thinned(points: Array, cell_m: float) -> Array:
    cells = np.floor(points / cell_m)
    return points[np.r_[True, (cells[1:] != cells[:-1]).any(axis=1)]]


def _nearest(points: Array, view: Array, most_points: int) -> Array:
    """Keep the strokes that look largest from the lines: long ones, and near ones."""
    starts = np.r_[0, np.flatnonzero(np.isnan(points[:-1, 0])) + 1]
    lows, highs = np.fmin.reduceat(points, starts), np.fmax.reduceat(points, starts)
    counts, near_m = np.diff(np.r_[starts, len(points)]), max(np.ptp(view, axis=0).max() / 10, 1)
    size_m = np.minimum(np.linalg.norm(highs - lows, axis=1), 10 * near_m)
    worth = np.nan_to_num(size_m / (near_m + _distance_m(lows, highs, view)) ** 3)
    order = np.argsort(-worth, kind="stable")
    order = order[counts[order] <= most_points]
    kept = np.zeros(starts.size, bool)
    kept[order[np.cumsum(counts[order]) <= most_points]] = True
    return points[np.repeat(kept, counts)]
