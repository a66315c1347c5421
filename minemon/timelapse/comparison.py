"""A survey measured against its baseline, step by step."""

import numpy as np

from minemon.change import Cell, Change, Comparison, Overlay, Repeatability
from minemon.survey import Survey
from minemon.timelapse.matching import match
from minemon.timelapse.pairing import Layout, pair
from minemon.timelapse.reference import Reference, prepare
from minemon.timelapse.repeatability import overlay, repeatability
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.tomography import invert

__all__ = ["Reference", "compare", "prepare"]

FEWEST_PAIRS = 3


def compare(reference: Reference, survey: Survey) -> Comparison:
    """Return the change of every interval since the baseline. No other survey has any say."""
    recipe, moveout, layers = reference.recipe, reference.moveout, reference.layers
    pairs = pair(reference.layout, Layout.of(survey), reference.kept, 2 * moveout.wavelength_m)
    if pairs.repeat.size < FEWEST_PAIRS:
        none, nothing = np.empty(0), np.empty((0, 0))
        return Comparison(
            unmeasured(layers),
            Repeatability(np.nan, np.nan, 0.0, (), np.nan, np.nan),
            Overlay(none, none, none, nothing, nothing),
            "Its traces stand nowhere near the baseline's. Check the line and the coordinates.",
        )
    matched = match(reference, survey, pairs)
    solution = invert(matched, moveout, recipe.step_m)
    nodes = solution.nodes
    at = np.clip(nodes.nearest(layers.positions_m), 0, nodes.count - 1)
    mid, blur = matched.layout.midpoints_m, moveout.wavelength_m
    count = nodes.sums(mid, matched.clear * 1.0, blur)
    like = nodes.sums(mid, matched.clear * solution.residuals.correlation.real, blur) / (
        count + 1e-9
    )
    shape = layers.time_s.shape
    change, sigma, cells = (
        np.full(shape, np.nan),
        np.full(shape, np.nan),
        np.full(shape, Cell.NOT_MEASURED.value, "U16"),
    )
    seen = ((like * np.sqrt(count) > 1.4) & (like > 0.3)).T[1:, at]
    slowing = solution.model.slowing[1:, at]
    change[reference.followed] = np.where(seen, 100 * (1 / (1 + slowing) - 1), np.nan)
    sigma[reference.followed] = np.where(seen, 100 * solution.sigmas[1:, at], np.nan)
    lost = ((count > 20) & (like < 0.2)).T[1:, at]
    cells[reference.followed] = np.where(
        seen, Cell.MEASURED.value, np.where(lost, Cell.LOST_SIGNAL.value, Cell.NOT_MEASURED.value)
    )
    paired_pct = 100 * pairs.repeat.size / survey.live.sum()
    return Comparison(
        Change(layers.names, layers.positions_m, change, sigma, cells),
        repeatability(matched, solution, float(paired_pct), recipe.period_s),
        overlay(reference, matched, solution),
    )
