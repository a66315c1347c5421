"""The whole body of an anomaly. The score finds its flanks, which are rarer than its level middle.

A body is a bump with sharp or sloping sides, of its own height in each channel. It is fitted by
generalised least squares, over a regional trend and a first-order autoregressive background.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft, special

from minemon.electrical.stations import bridged, widened
from minemon.model.arrays import Array, Mask

# The share of a body's width that slopes: a box, a bell, and half way between (Tukey's window).
TAPERS = (0.0, 0.5, 1.0)
# A body ends where it has fallen to this share of its height.
EDGE_SHARE = 0.02
# Every width up to this is tried, then widths that grow by a thirtieth.
FINE_STATIONS = 60
# Of the line. A wider body is the background.
WIDEST_SHARE = 0.5
# With more, the fit would hang on the few stations at the edges, and no real body is a perfect box.
MOST_MEMORY = 0.9
# The chance that the background alone gives so good a fit, where a flag has pointed.
CHANCE_AT_A_FLAG = 1e-4
# A broad body fills a bin of its own, and may get no flag. It counts without one if it stands this
# far out of some channel, between two steps that are each this large: no smooth background, and no
# single contact between two rocks, has those.
LEAST_HEIGHT_SIGMAS, LEAST_STEP_SIGMAS, LEAST_STATIONS = 3.0, 5.0, 5
# With sloping sides it must be taller and broader than any swell of the background, and in two
# channels if there are two.
BROAD_HEIGHT_SIGMAS, BROAD_STATIONS = 6.0, 16
MOST_BODIES = 8  # bounds the cost of each of the two searches
# Added to variances, of which a channel's is 1. Channels that repeat one another stay invertible.
_RIDGE = 1e-3


def anomalous_stations(values: Array, flagged: Mask, reach: int) -> Mask:
    """Return the stations of every body in standardised `[channel, station]`, with NaN for gaps.

    A flag within `reach` stations of a body is that body's. One that no body explains, such as a
    flag of variability alone, stays as it is.
    """
    inside, waiting, remaining = np.zeros_like(flagged), flagged.copy(), bridged(values)
    known = np.asarray(np.isfinite(values).any(axis=0))
    shapes = _Shapes(known, int(WIDEST_SHARE * known.size))
    for _ in range(MOST_BODIES):
        if not waiting.any():
            break
        body = shapes.fitted(remaining, widened(waiting, reach))
        if body is None or special.chdtrc(len(values), body.gain) > CHANCE_AT_A_FLAG:
            break
        inside, remaining = inside | body.stations, remaining - body.values
        waiting &= ~widened(body.stations, reach)
    for _ in range(MOST_BODIES):
        body = shapes.fitted(remaining, ~widened(inside, reach))
        if body is None or not body.stands_alone(remaining):
            break
        inside, remaining = inside | body.stations, remaining - body.values
    return (inside | waiting) & known


def fitted_bodies(
    values: Array, stretches: Sequence[Mask], cores: Sequence[Mask], reach: int
) -> Iterator[tuple[Array, Mask]]:
    """Yield the values and the stations of the body in each stretch, which touches its core.

    A body may reach this far beyond its stretch, or further if it is broad, as its feet are then
    lost in the background. It ends before another body's core.
    """
    known, filled = np.asarray(np.isfinite(values).any(axis=0)), bridged(values)
    background = _Background.of(filled, known & ~np.any(stretches, axis=0))
    in_cores = np.any(cores, axis=0)
    for stretch, core in zip(stretches, cores, strict=True):
        within = widened(stretch, max(reach, int(stretch.sum()) // 2)) & (stretch | ~in_cores)
        near = np.flatnonzero(widened(within, int(within.sum())))
        # At an end of the line, part of a body may lie beyond it. The fit runs toward that end, as
        # it takes its first station as given.
        near = near[::-1] if stretch[0] else near
        beyond = (0, int(within.sum()) if stretch[near[-1]] else 0)
        shapes = _Shapes(np.pad(known[near], beyond), int(within.sum()) + beyond[1])
        body = shapes.best(
            np.pad(filled[:, near], ((0, 0), beyond)),
            background,
            np.pad(core[near], beyond),
            np.pad(within[near], beyond, constant_values=True),
        )
        heights, stations = np.zeros_like(filled), core.copy()
        if body:
            heights[:, near] = body.values[:, : near.size]
            stations[near] |= body.stations[: near.size]
        yield heights, stations


@dataclass(frozen=True)
class _Background:
    memory: float  # the correlation of neighbouring stations
    whitening: Array  # [channel, channel]; gives the innovations a unit covariance
    sigmas: Array  # [channel]

    @classmethod
    def of(cls, values: Array, known: Mask) -> "_Background":
        stations = np.arange(known.size)
        slope, level = np.polyfit(stations[known], values[:, known].T, 1)
        centred = values - level[:, None] - np.outer(slope, stations)
        paired = known[1:] & known[:-1]
        now, before = centred[:, 1:][:, paired], centred[:, :-1][:, paired]
        memory = float(np.clip((now * before).sum() / ((before**2).sum() + _RIDGE), 0, MOST_MEMORY))
        innovations = now - memory * before
        covariance = innovations @ innovations.T / max(paired.sum(), 1)
        whitening = np.linalg.inv(np.linalg.cholesky(covariance + _RIDGE * np.eye(len(values))))
        return cls(memory, whitening, np.sqrt(centred[:, known].var(axis=1) + _RIDGE))


@dataclass(frozen=True)
class _Body:
    shape: Array  # [station], from 0 to 1
    heights: Array  # [channel]
    gain: float  # by which it lowers the misfit, as a chi-squared
    background: _Background

    @property
    def values(self) -> Array:
        return np.outer(self.heights, self.shape)

    @property
    def stations(self) -> Mask:
        return self.shape > EDGE_SHARE

    def stands_alone(self, values: Array) -> bool:
        """Return whether it is plainly a body, although no station of it was flagged."""
        first, last = np.flatnonzero(self.stations)[[0, -1]]
        if first == 0 or last + 1 == self.shape.size or last + 1 - first < LEAST_STATIONS:
            return False
        whitening = self.background.whitening
        steps = _innovations(values, self.background.memory)[:, [first, last + 1]] * [1, -1]
        direction = whitening @ self.heights
        sharp = direction @ whitening @ steps >= LEAST_STEP_SIGMAS * np.linalg.norm(direction)
        tallest = np.sort(np.abs(self.heights) / self.background.sigmas)[-2:]
        broad = tallest.min() >= BROAD_HEIGHT_SIGMAS and last + 1 - first >= BROAD_STATIONS
        return bool(broad or (sharp.all() and tallest.max() >= LEAST_HEIGHT_SIGMAS))


class _Shapes:
    """Every shape at every place along one line."""

    def __init__(self, known: Mask, widest: int) -> None:
        self._known = known
        self._paired = np.r_[False, known[1:] & known[:-1]].astype(float)
        shapes = list(_shapes(widest))
        self._widths = np.array([shape.size for shape in shapes])[:, None]
        self._shapes = np.array([np.pad(shape, (0, known.size - shape.size)) for shape in shapes])
        self._length = fft.next_fast_len(2 * known.size)

    def fitted(self, values: Array, near: Mask) -> _Body | None:
        """Return the body that fits best, among those that touch a station of `near`."""
        rough = self.best(values, _Background.of(values, self._known), near)
        # The body has passed for background, so that is judged again without it.
        return rough and self.best(values, _Background.of(values - rough.values, self._known), near)

    def best(
        self, values: Array, background: _Background, near: Mask, within: Mask | None = None
    ) -> _Body | None:
        """Return the best body over this background that touches `near` and stays `within`."""
        count = near.size
        kernels = _innovations(self._shapes, background.memory)
        regional = np.linalg.qr((np.vander(np.arange(count), 2).T * self._paired).T)[0].T
        data = _innovations(values, background.memory) * self._paired
        data -= data @ regional.T @ regional
        energy = self._along(kernels**2, self._paired[None])[0]
        energy -= (self._along(kernels, regional) ** 2).sum(axis=0)
        fits = self._along(kernels, data)  # [channel, shape, first station]
        gains = (np.tensordot(background.whitening, fits, 1) ** 2).sum(axis=0)
        firsts, seen = np.arange(count), np.r_[0, np.cumsum(near)]
        ends = firsts + self._widths
        allowed = (ends <= count) & (energy > _RIDGE)
        allowed &= seen[np.minimum(ends, count)] > seen[firsts]
        if within is not None:
            outside = np.r_[0, np.cumsum(~within)]
            allowed &= outside[np.minimum(ends, count)] == outside[firsts]
        if not allowed.any():
            return None
        gains = np.where(allowed, gains / np.maximum(energy, _RIDGE), -1)
        shape, first = np.unravel_index(gains.argmax(), gains.shape)
        heights = fits[:, shape, first] / energy[shape, first]
        placed = np.roll(self._shapes[shape], first)
        return _Body(placed, heights, float(gains[shape, first]), background)

    def _along(self, kernels: Array, rows: Array) -> Array:
        """Return each row's product with each kernel, as that is moved along the line."""
        spectra = fft.rfft(kernels, self._length).conj()
        moved = [fft.irfft(spectra * row, self._length) for row in fft.rfft(rows, self._length)]
        return np.array([each[:, : rows.shape[1]] for each in moved])


def _shapes(widest: int) -> Iterator[Array]:
    width = 1
    while width <= max(widest, 1):
        from_edge = 0.5 - np.abs((np.arange(width) + 0.5) / width - 0.5)
        for taper in TAPERS if width >= LEAST_STATIONS else TAPERS[:1]:
            yield (
                np.sin(np.pi * np.minimum(from_edge / taper, 0.5)) ** 2 if taper else np.ones(width)
            )
        width += 1 if width < FINE_STATIONS else width // 30


def _innovations(values: Array, memory: float) -> Array:
    return values - memory * np.pad(values, ((0, 0), (1, 0)))[:, :-1]
