"""The delays along a line, as smooth structure and bodies of slow rock, fitted to a panel.

    τ(event, place) = Σ beds T(event, bed) · h(bed, place) + m · Σ nodes of the body K(event, node)

h is the share by which a bed is thicker than usual, and m a body's relative slowness change.
Folds and dips are smooth, and move every reflection. A body has ends, and delays only the waves
that cross it. Times are in periods, and places along the line are in nodes.
"""

from dataclasses import dataclass, replace

import numpy as np

from minemon.baseline.section import MISFIT, VOTE, Panel, log_likelihood
from minemon.model.arrays import Array, Complex, Indices, Mask

# Structure is a sum of bells. All the beds fold together by this share of their thickness, over so
# many wavelengths; each varies less by itself over that length, and more over a longer one.
FOLD_SHARE, OWN_SHARE, FOLD_WAVELENGTHS = 0.04, 0.005, 12.0
DIP_SHARE, DIP_WAVELENGTHS = 0.05, 48.0
BELL_WIDTH = 0.8  # of their spacing: the standard deviation at which their sum is level
USUAL_DIP = 0.06  # periods a place: structure leaves less of a dip, away from a body's ends
DIP_ROUNDS, STEPS = 4, 4
SLOWNESS_STEP = 0.1  # damps a step of a body's size, as one wavelength does a step of its ends


@dataclass(frozen=True)
class Body:
    """One slowing of a run of beds, between two places."""

    beds: range  # counted from 0; the last of the model is the rock beyond the horizons
    start: float
    end: float
    slowness_change: float
    paths: Indices  # [event]; the type of wave that it is taken for, or the last: none that crosses


@dataclass(frozen=True)
class Fit:
    """Structure, with at most one body."""

    terms: Array  # in units of their expected sizes
    body: Body | None = None


class Structure:
    """The forward model of a panel, on top of the delays that are `known` [event, place]."""

    def __init__(self, panel: Panel, known: Array, basis: Array | None = None) -> None:
        self.panel, self.known = panel, known
        rates = panel.thickness_rates
        self.rates = np.column_stack([rates[:, :2].sum(axis=1), rates[:, 2:]])  # wall and first bed
        self.basis = self._smooth() if basis is None else basis  # [bed, place, term]

    def _smooth(self) -> Array:
        fold, beds = self.bells(FOLD_WAVELENGTHS), self.rates.shape[1]
        own = np.hstack([OWN_SHARE * fold, DIP_SHARE * self.bells(DIP_WAVELENGTHS)])
        each = np.kron(np.eye(beds), own).reshape(beds, len(own), -1)
        return np.concatenate([np.tile(FOLD_SHARE * fold, (beds, 1, 1)), each], axis=2)

    def bells(self, wavelengths: float) -> Array:
        """Return [place, bell] for bells so far apart, whose squares sum to one."""
        along = self.panel.nodes / self.panel.section.wavelength / wavelengths
        apart = along[:, None] - np.arange(along[0] - 1, along[-1] + 1.5)
        return np.exp(-((apart / BELL_WIDTH) ** 2) / 2) / np.sqrt(np.sqrt(np.pi) * BELL_WIDTH)

    def delays(self, fit: Fit) -> Array:
        """Return [event, place]."""
        delays = self.known + self.rates @ (self.basis @ fit.terms)
        return delays + fit.body.slowness_change * self.crossing(fit.body) if fit.body else delays

    def running_times(self, beds: range) -> Array:
        """Return [path, event, node] the running sums of the time that rays spend in some beds."""
        kernels = self.panel.section.events.roof[:, :, beds.start + 1 : beds.stop + 1].sum(axis=2)
        return np.pad(np.cumsum(kernels, axis=2), ((0, 1), (0, 0), (1, 0)))

    def between(self, running: Array, start: float, end: float) -> Array:
        """Return [..., place] the time that each place's rays spend between two nodes."""
        last = running.shape[-1] - 1

        def before(node: float) -> Array:
            at = np.clip(node - self.panel.nodes + last / 2, 0, last - 1e-3)
            whole, share = at.astype(int), (at % 1).astype(np.float32)
            return (1 - share) * running[..., whole] + share * running[..., whole + 1]

        return before(end) - before(start)

    def crossing(self, body: Body) -> Array:
        """Return [event, place] the time that rays spend in a body."""
        return self.between(self._own_times(body), body.start, body.end)

    def from_dips(self, used: Mask) -> tuple[Fit, Array]:
        """Return the structure that fits the dips of the windows that are used, and the rest.

        A dip skips no cycle, however large the fold. Those at a body's ends are outliers.
        """
        dips, weights = self.panel.dips
        weights = weights * (used[:, 1:] & used[:, :-1])
        dips, basis = dips - np.diff(self.known, axis=1), np.diff(self.basis, axis=1)
        left = dips
        for _ in range(DIP_ROUNDS):
            normal, right = self._normal(basis, weights / (1 + (left / USUAL_DIP) ** 2), dips)
            terms = np.linalg.solve(normal, right)
            left = dips - self.rates @ (basis @ terms)
        return Fit(terms), left

    def projected(self, delays: Array) -> Fit:
        """Return the structure that comes nearest to some delays."""
        weights = self.panel.live * VOTE * self.panel.radians**2 / MISFIT
        return Fit(np.linalg.solve(*self._normal(self.basis, weights, delays - self.known)))

    def fitted(self, fit: Fit, used: Mask | None = None) -> Fit:
        """Return the nearest fit at which the windows that are used match their pilots best."""
        count = fit.terms.size
        for _ in range(STEPS):
            residuals, weights = self.residuals(fit, used)
            normal, right = self._normal(self.basis, weights, residuals)
            right -= fit.terms
            if body := fit.body:
                normal, right = self._with_body(body, normal, right, weights, residuals)
            step = np.linalg.solve(normal, right)
            if body:
                slowness_change, start, end = np.add(
                    [body.slowness_change, body.start, body.end], step[count:]
                )
                body = replace(body, slowness_change=slowness_change, start=start, end=end)
            fit = Fit(fit.terms + step[:count], body)
        return fit

    def pilot(self, fit: Fit, used: Mask | None = None) -> Complex:
        """Return the pilots of a fit. A body has no say in them, as it is measured against them."""
        panel, body = self.panel, fit.body
        if used is None:
            used = panel.beside(body.start, body.end) if body else panel.live
        return panel.pilot(self.delays(fit), used)

    def residuals(self, fit: Fit, used: Mask | None = None) -> tuple[Array, Array]:
        """Return [event, place] how much later each window is than a fit has it, and its weight."""
        panel = self.panel
        found = panel.correlations(self.delays(fit), self.pilot(fit, used))
        found = found if used is None else found * used
        alike = np.maximum(found.real, 0)
        weights = 2 * VOTE * alike * np.abs(found) * panel.radians**2 / (1 + MISFIT - alike**2)
        return -np.angle(found) / panel.radians, weights

    def score(self, fit: Fit, used: Mask) -> float:
        """Return the log-likelihood of a fit without a body, less the cost of its structure."""
        found = self.panel.correlations(self.delays(fit), self.pilot(fit, used))
        return float(log_likelihood(found.real[used]).sum() - fit.terms @ fit.terms / 2)

    def _own_times(self, body: Body) -> Array:
        return self.running_times(body.beds)[body.paths, np.arange(body.paths.size)]

    def _normal(self, basis: Array, weights: Array, residuals: Array) -> tuple[Array, Array]:
        """Return the normal equations of the terms, with their prior."""
        by_place = basis.swapaxes(0, 1)
        flat = by_place.reshape(-1, basis.shape[2])
        products = (weights.T[:, None] * self.rates.T) @ self.rates
        normal = flat.T @ (products @ by_place).reshape(flat.shape) + np.eye(flat.shape[1])
        return normal, flat.T @ ((weights * residuals).T @ self.rates).ravel()

    def _with_body(
        self, body: Body, normal: Array, right: Array, weights: Array, residuals: Array
    ) -> tuple[Array, Array]:
        """Return the equations with three more unknowns: the body's slowing, start and end."""
        running = self._own_times(body)
        start, end = (self.between(running, x - 0.5, x + 0.5) for x in (body.start, body.end))
        whole = self.between(running, body.start, body.end)
        slopes = np.array([whole, -body.slowness_change * start, body.slowness_change * end])
        weighted = weights * slopes
        cross = np.tensordot(self.rates.T @ weighted, self.basis, 2)
        damping = np.array([SLOWNESS_STEP, *[self.panel.section.wavelength] * 2]) ** -2
        own = np.tensordot(weighted, slopes, ([1, 2], [1, 2])) + np.diag(damping)
        normal = np.block([[normal, cross.T], [cross, own]])
        return normal, np.append(right, np.tensordot(weighted, residuals, 2))
