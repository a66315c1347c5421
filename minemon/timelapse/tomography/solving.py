"""Delay tomography: from matched traces to the slowing of each interval along the line."""

from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.seismic.grid import bridged
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.matching.stations import mend
from minemon.timelapse.reference import MOST_SLOWING, Moveout
from minemon.timelapse.tomography.audibility import Audibility, listen
from minemon.timelapse.tomography.delays import measure
from minemon.timelapse.tomography.inversion import Inversion
from minemon.timelapse.tomography.model import Linearised, Model
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.rays import Paths
from minemon.timelapse.tomography.reshaping import contrasts, discord, reshaping
from minemon.timelapse.tomography.scanning import MOST_QUICKENING, Scan
from minemon.timelapse.tomography.uncertainty import noise_sigmas

NEAR_SHARE = 0.5  # of the offsets are scanned: their rays stay close to their midpoints
NEAR_WAVELENGTHS = 6.0  # or all within this: over less, a static would pass for a slowing
LARGE_DELAY_PERIODS = 0.3  # an interval that adds more is settled before the next is scanned
ROUGH_STEPS, MOST_STEPS = 2, 8
SETTLED_PERIODS = 0.004  # no step is needed once 99 % of the delays move by less
RETRACED_SLOWING = 0.02  # rays are traced again once the model has moved by this much
# The direct wave finds a way round slow rock that no ray describes. Its delay is unsure by this
# share of the nearest interval's, or the statics would take up the difference.
STRAYING_SHARE = 0.2


@dataclass(frozen=True)
class Solution:
    """The model that best explains the delays."""

    nodes: Nodes
    model: Model
    sigmas: Array  # [event, node]; of the slowing, from noise
    audibility: Audibility


def invert(matched: Matched, moveout: Moveout, step_m: float) -> Solution:
    """Find the slowing coarsely, from the working outward, and then refine all of it together."""
    fit = _Fit(matched, moveout, step_m)
    for event in range(matched.times.shape[1]):
        fit.search(event)
    fit.settle(1)
    fit.mend_stations()
    fit.settle(ROUGH_STEPS)
    fit.allow_for_reshaping()
    inversion = fit.settle(MOST_STEPS)
    sigmas = np.hypot(noise_sigmas(inversion, matched, fit.nodes), fit.discord_sigmas()[:, None])
    return fit.with_foci(Solution(fit.nodes, fit.model, sigmas, fit.listen(matched.clear)))


class _Fit:
    """A model on its way to the solution."""

    def __init__(self, matched: Matched, moveout: Moveout, step_m: float) -> None:
        self.matched = matched
        ends_m = np.append(matched.layout.source_m, matched.layout.receiver_m)
        self.nodes = Nodes.spanning(ends_m, step_m, moveout.wavelength_m)
        self._events = np.arange(matched.times.shape[1])
        slowing = np.zeros((self._events.size, self.nodes.count))
        self.model = Model(slowing, matched.triggers, np.zeros(matched.receiver_station.max() + 1))
        self._paths = _paths(matched, moveout, self.nodes)
        self._linearised = Linearised.at(self.model, self._paths, matched)
        self._rates = self._linearised.rates()
        self._delays = self._linearised.delays
        self._reshaping: Array = np.zeros(self._events.size)
        self._foci: dict[int, tuple[Array, float]] = {}

    def search(self, event: int) -> None:
        """Find one event's slowing by a scan, given that of the nearer intervals."""
        matched, rates = self.matched, self._rates[:, event]
        near = _near(matched, event, self.nodes.wavelength_m)
        chosen, known = near[:, event] & (rates > 0), self._delays[:, event]
        scan = Scan(matched, event, chosen, known, rates, self.nodes) if chosen.any() else None
        found = scan.course() if scan else np.zeros(self.nodes.count)
        slowing, centres = self.model.slowing.copy(), self._delays.copy()
        slowing[event] += found
        added = rates * self.nodes.between(matched.layout.midpoints_m, found)
        centres[:, event] += added
        so_far = matched.clear & (self._events <= event)
        used = so_far & (self._events < event) | near
        audibility = listen(matched, centres, slowing, used, self.nodes)
        heard = audibility.heard
        if scan and event and (audibility.expected & ~heard)[event].any():
            self._foci[event] = scan.foci()
        used &= self._under(heard)
        large = np.abs(added * used[:, event]).max() > LARGE_DELAY_PERIODS
        slowing[event] -= found - bridged(np.where(heard[event], found, np.nan), 0)
        self._take(replace(self.model, slowing=slowing))
        if large:
            for _ in range(ROUGH_STEPS):
                self._step(used, centres)
            self._step(self._heard(so_far))
        if large or event == 0:  # the first arrival gives the statics that the scans rely on
            self._step(self._heard(so_far))

    def settle(self, steps: int) -> Inversion:
        """Improve the model by all that is heard, until it stands still. Return the last step."""
        used = self._heard(self.matched.clear)
        for _ in range(steps):
            before = self._delays
            inversion = self._step(used)
            if np.quantile(np.abs(self._delays - before) * used, 0.99) < SETTLED_PERIODS:
                break
        return inversion

    def mend_stations(self) -> None:
        """Put right the shots and receivers that are reversed, or a cycle out."""
        matched, used = self.matched, self._heard(self.matched.clear)
        later, turned = mend(matched, self._delays, matched.shot_station, used)
        matched.turn(turned)
        self._take(replace(self.model, shots=self.model.shots + later))
        later, turned = mend(matched, self._delays, matched.receiver_station, used)
        matched.turn(turned)
        self._take(replace(self.model, receivers=self.model.receivers + later))

    def allow_for_reshaping(self) -> None:
        """From now on, predict the part of each delay that is a change of shape."""
        contrast = contrasts(self.model.slowing, self.matched, self.nodes)
        used = self._heard(self.matched.clear)
        self._reshaping = reshaping(self.matched, self._delays, contrast, used)
        if self._reshaping.any():
            aligned = self._delays
            self._take(self.model)
            self._step(used, aligned)

    def with_foci(self, solution: Solution) -> Solution:
        """Return the solution with the drops that rays cannot fit, where an event was not heard.

        Beyond a lens every horizon is late, so only the nearest one that has gone counts.
        """
        slowing, sigmas = solution.model.slowing.copy(), solution.sigmas.copy()
        before = solution.audibility
        found = np.zeros(slowing.shape, bool)
        for event, (late, sigma) in self._foci.items():
            nearest = before.heard[1:event].all(axis=0) & ~before.heard[event]
            found[event] = own = nearest & np.isfinite(late)
            slowing[event, own], sigmas[event, own] = late[own], sigma
        audibility = replace(before, heard=before.heard | found, lost=before.lost & ~found)
        return Solution(self.nodes, replace(solution.model, slowing=slowing), sigmas, audibility)

    def discord_sigmas(self) -> Array:
        """Return the error [event] that unexplained changes of shape give each interval."""
        contrast = contrasts(self.model.slowing, self.matched, self.nodes)
        biases = discord(self.matched, self._delays, contrast, self._heard(self.matched.clear))
        return biases / np.maximum(np.median(self._rates, axis=0), 1e-9)

    def listen(self, used: Mask) -> Audibility:
        """Return where the used windows hold the baseline's events at the predicted delays."""
        return listen(self.matched, self._delays, self.model.slowing, used, self.nodes)

    def _heard(self, used: Mask) -> Mask:
        """Leave out the stretches where an event is not heard: noise would steer the model."""
        return used & self._under(self.listen(used).heard)

    def _under(self, chosen: Mask) -> Mask:
        """Return the windows [pair, event] that reflect at the chosen nodes [event, node]."""
        return chosen.T[self.nodes.nearest(self.matched.layout.midpoints_m)]

    def _step(self, used: Mask, centres: Array | None = None) -> Inversion:
        """Improve the model once. Windows are centred on its delays, unless others are known."""
        centres = self._delays if centres is None else centres
        residuals = measure(self.matched, centres, used)
        residuals = replace(residuals, delays=residuals.delays + centres - self._delays)
        residuals = residuals.less_sure(0, STRAYING_SHARE * self._nearest_delays())
        inversion = Inversion(
            self.model, self._linearised.rows, self._rates, residuals, self.matched, self.nodes
        )
        model = inversion.improved()
        # The bounds only keep a survey of some other line from giving rays a negative slowness.
        bounded = np.clip(model.slowing, -2 * MOST_QUICKENING, 2 * MOST_SLOWING)
        self._take(replace(model, slowing=bounded))
        return inversion

    def _nearest_delays(self) -> Array:
        """Return the direct wave's delays [pair] if it ran wholly in the nearest interval."""
        along = self.model.zeros()
        along.slowing[0] = self.model.slowing[1]
        return (self._linearised.rows @ along.vector).reshape(self._rates.shape)[:, 0]

    def _take(self, model: Model) -> None:
        self.model = model
        if np.abs(model.slowing - self._linearised.model.slowing)[1:].max() > RETRACED_SLOWING:
            self._linearised = Linearised.at(model, self._paths, self.matched)
        self._delays = self._linearised.predict(model)
        if self._reshaping.any():
            self._delays += self._reshaping * contrasts(model.slowing, self.matched, self.nodes)


def _near(matched: Matched, event: int, wavelength_m: float) -> Mask:
    """Return the nearer of one event's clear windows [pair, event]."""
    clear, offsets_m = matched.clear[:, event], matched.layout.offsets_m
    near = np.zeros_like(matched.clear)
    if clear.any():
        farthest_m = np.maximum(
            np.quantile(offsets_m[clear], NEAR_SHARE), NEAR_WAVELENGTHS * wavelength_m
        )
        near[:, event] = clear & (offsets_m <= farthest_m)
    return near


def _paths(matched: Matched, moveout: Moveout, nodes: Nodes) -> Paths:
    layout = matched.layout
    return Paths(
        source=nodes.places(layout.source_m),
        receiver=nodes.places(layout.receiver_m),
        offsets_m=layout.offsets_m,
        thickness_m=moveout.thicknesses_m(layout.midpoints_m),
        slowness=np.append(moveout.first_slowness, 1 / moveout.interval_m),
        node_step_m=nodes.step_m,
    )
