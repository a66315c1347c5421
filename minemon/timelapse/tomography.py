"""Delay tomography: from matched traces to the slowing of each interval along the line."""

from dataclasses import dataclass, replace

import numpy as np

from minemon.arrays import Array, Mask
from minemon.timelapse.delays import Residuals, measure
from minemon.timelapse.inversion import Inversion, Linearised, Model
from minemon.timelapse.matching import Matched
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.rays import Paths
from minemon.timelapse.reference import MOST_SLOWING, Moveout
from minemon.timelapse.scanning import MOST_QUICKENING, scan

MOST_STEPS = 12
SETTLED_PERIODS = 0.003
RETRACED_SLOWING = 0.02  # rays are traced again once the model has moved by this much
LARGE_DELAY_PERIODS = 0.3
NEAR_SHARE = 0.5


@dataclass(frozen=True)
class Solution:
    """The model that best explains the delays, and what it leaves."""

    nodes: Nodes
    model: Model
    sigmas: Array  # [event, node]
    delays: Array  # [pair, event]; predicted, with the statics
    residuals: Residuals


def invert(matched: Matched, moveout: Moveout, step_m: float) -> Solution:
    """Return the slowing and the statics."""
    fit = _Fit(matched, moveout, step_m)
    events = np.arange(matched.times.shape[1])
    for event in events:
        near = _near(matched, event)
        if fit.search(event, near) > LARGE_DELAY_PERIODS:
            fit.step(matched.clear & ((events < event) | (events == event) & near[:, None]))
            fit.step(matched.clear & (events <= event))
            fit.step(matched.clear & (events <= event))
        elif event == 0:
            fit.step(matched.clear & (events <= event))
    for _ in range(MOST_STEPS):
        before = fit.delays
        inversion, residuals = fit.step(matched.clear)
        moved = np.abs(fit.delays - before)[matched.clear]
        if not moved.size or np.quantile(moved, 0.99) < SETTLED_PERIODS:
            break
    return Solution(fit.nodes, fit.model, inversion.sigmas(), fit.delays, residuals)


class _Fit:
    """A model on its way to the solution."""

    def __init__(self, matched: Matched, moveout: Moveout, step_m: float) -> None:
        layout = matched.layout
        self.matched, self.wavelength_m = matched, moveout.wavelength_m
        self.nodes = Nodes.spanning(np.append(layout.source_m, layout.receiver_m), step_m)
        self.paths = _paths(matched, moveout, self.nodes)
        slowing = np.zeros((matched.times.shape[1], self.nodes.count))
        self.model = Model(slowing, matched.triggers, np.zeros(matched.receiver_station.max() + 1))
        self.linearised = Linearised.at(self.model, self.paths, matched)
        self.delays = self.linearised.delays

    def search(self, event: int, chosen: Mask) -> float:
        """Set one event's slowing by a coarse scan. Return the largest delay that this adds."""
        slowing = self.model.slowing.copy()
        slowing[event] = 0
        self._take(replace(self.model, slowing=slowing.copy()))
        unit = self.model.like(np.zeros(self.model.vector.size))
        unit.slowing[event] = 1
        rates = (self.linearised.rows @ unit.vector).reshape(self.delays.shape)[:, event]
        before = self.delays[:, event]
        slowing[event] = scan(
            self.matched, event, chosen, before, rates, self.nodes, self.wavelength_m
        )
        self._take(replace(self.model, slowing=slowing))
        return float(np.abs(self.delays[:, event] - before).max())

    def step(self, used: Mask) -> tuple[Inversion, Residuals]:
        """Measure the delays that are left in the used windows, and improve the model by them."""
        residuals = measure(self.matched, self.delays, used, np.ones(used.shape))
        inversion = Inversion(
            self.model, self.linearised, residuals, self.matched, self.nodes, self.wavelength_m
        )
        model = inversion.improved()
        self._take(
            replace(model, slowing=np.clip(model.slowing, -2 * MOST_QUICKENING, 2 * MOST_SLOWING))
        )
        return inversion, residuals

    def _take(self, model: Model) -> None:
        self.model = model
        if np.abs(model.slowing - self.linearised.model.slowing)[1:].max() > RETRACED_SLOWING:
            self.linearised = Linearised.at(model, self.paths, self.matched)
        self.delays = self.linearised.predict(model)


def _near(matched: Matched, event: int) -> Mask:
    """Return the nearer of an event's clear windows, whose rays stay close to their midpoint."""
    clear, offsets_m = matched.clear[:, event], matched.layout.offsets_m
    if not clear.any():
        return clear
    return clear & (offsets_m <= np.quantile(offsets_m[clear], NEAR_SHARE))


def _paths(matched: Matched, moveout: Moveout, nodes: Nodes) -> Paths:
    layout = matched.layout
    durations = np.maximum(np.diff(moveout.vertical(layout.midpoints_m), prepend=0), 0.1)
    return Paths(
        source=nodes.places(layout.source_m),
        receiver=nodes.places(layout.receiver_m),
        offsets_m=layout.offsets_m,
        thickness_m=durations * moveout.interval_m / 2,
        slowness=np.append(moveout.first_slowness, 1 / moveout.interval_m),
        node_step_m=nodes.step_m,
    )
