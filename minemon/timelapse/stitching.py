"""One grid of velocities for a line that has grown, and so has more than one reference."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.analysis import Layers
from minemon.model.arrays import Array
from minemon.model.change import Cell, Change
from minemon.model.velocities import Span, Velocities


@dataclass(frozen=True)
class Piece:
    """What one reference says of a survey, and the stretches that it is the reference for."""

    spans_m: Sequence[Span]
    layers: Layers
    change: Change


def unmeasured(layers: Layers) -> Change:
    """Return the change against a reference that the survey does not reach."""
    nothing = np.full(layers.velocities()[0].shape, np.nan)
    cells = np.full(nothing.shape, Cell.NOT_MEASURED.value)
    return Change(layers.intervals, layers.positions_m, nothing, nothing, cells)


def as_reference(layers: Layers) -> Change:
    """Return the change of a survey where it is its own reference: none is measured, not zero."""
    known = np.isfinite(layers.velocities()[0])
    cells = np.where(known, Cell.BASELINE.value, Cell.NOT_MEASURED.value)
    return replace(unmeasured(layers), cells=cells)


def stitch(pieces: Sequence[Piece], step_m: float) -> Velocities:
    """Take each position from the first piece that spans it, or else from the nearest."""
    nodes = np.concatenate([_nodes(piece.layers.positions_m, step_m) for piece in pieces])
    positions_m = np.round(np.arange(nodes.min(), nodes.max() + 1) * step_m, 9)
    owners = np.argmin([_distance_m(positions_m, piece.spans_m) for piece in pieces], axis=0)

    def gather(grids: list[tuple[Array, np.ndarray]], fill: object, dtype: object) -> np.ndarray:
        out = np.full((len(grids[0][1]), positions_m.size), fill, dtype)  # type: ignore[call-overload]
        for owner, (at_m, values) in enumerate(grids):
            columns = _nodes(at_m, step_m) - nodes.min()
            inside = np.flatnonzero((columns >= 0) & (columns < positions_m.size))
            owned = inside[owners[columns[inside]] == owner]
            out[:, columns[owned]] = values[:, owned]
        return out

    changes, layers = [p.change for p in pieces], [p.layers for p in pieces]
    change = Change(
        layers[0].intervals,
        positions_m,
        gather([(c.positions_m, c.change_pct) for c in changes], np.nan, float),
        gather([(c.positions_m, c.sigma_pct) for c in changes], np.nan, float),
        gather([(c.positions_m, c.cells) for c in changes], Cell.NOT_MEASURED.value, "U16"),
    )
    return _scaled(
        change,
        gather([(each.positions_m, each.velocities()[0]) for each in layers], np.nan, float),
        gather([(each.positions_m, each.velocities()[1]) for each in layers], np.nan, float),
        gather([(each.positions_m, each.velocities()[2]) for each in layers], False, bool),
    )


def _scaled(
    change: Change, reference_m_s: Array, sigma_m_s: Array, resolved: np.ndarray
) -> Velocities:
    own = change.cells == Cell.BASELINE
    ratio = np.where(own, 1, 1 + change.change_pct / 100)
    ratio_sigma = np.where(own, 0, change.sigma_pct / 100)
    combined_m_s = np.hypot(sigma_m_s * ratio, reference_m_s * ratio_sigma)
    return Velocities(change, reference_m_s * ratio, combined_m_s, resolved)


def _nodes(positions_m: Array, step_m: float) -> np.ndarray:
    return np.rint(positions_m / step_m).astype(np.int64)


def _distance_m(positions_m: Array, spans_m: Sequence[Span]) -> Array:
    return np.min([np.abs(positions_m - np.clip(positions_m, *span)) for span in spans_m], axis=0)
