"""A line's background, and the bodies that stand out of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import comb, log

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft, ndimage, special

from minemon.electrical.stations import bridged, widened
from minemon.model.arrays import Array, Mask

# --------------------------------------------------------------------------------------------------
# The whole body of an anomaly. The score finds its flanks, which are rarer than its level middle.
#
# A body is a bump with sharp or sloping sides, of its own height in each channel. It is fitted by
# generalised least squares, over a regional trend and a first-order autoregressive background.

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
LEAST_HEIGHT_SIGMAS, LEAST_STEP_SIGMAS, LEAST_BODY_STATIONS = 3.0, 5.0, 5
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
        if first == 0 or last + 1 == self.shape.size or last + 1 - first < LEAST_BODY_STATIONS:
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
        for taper in TAPERS if width >= LEAST_BODY_STATIONS else TAPERS[:1]:
            yield (
                np.sin(np.pi * np.minimum(from_edge / taper, 0.5)) ** 2 if taper else np.ones(width)
            )
        width += 1 if width < FINE_STATIONS else width // 30


def _innovations(values: Array, memory: float) -> Array:
    return values - memory * np.pad(values, ((0, 0), (1, 0)))[:, :-1]


# --------------------------------------------------------------------------------------------------
# A robust estimate of a line's background, and the bodies that stand far out of it.
#
# Anomalies that are counted as background widen it, and so hide each other. The background is
# therefore first fitted to the half of the line that is most alike (least trimmed squares). Every
# stretch that departs from it is a candidate, and a body is fitted there. Then the weakest
# candidates are returned to the background, until all that are left are significant.

# The share of the stations in the first fit. A third may be anomalous, with flanks beside it.
TRIMMED_SHARE = 0.55
_REFITS = 6
# A candidate peaks this far out in some channel, and ends where it has fallen to the second figure.
CANDIDATE_SIGMAS, FOOT_SIGMAS = 4.0, 1.0
SHOWN_SHARE = 0.4  # of its height in the clearest channel; a lower one is taken as none
# A body needs this evidence, and more for each channel that shows it and for a lower chance of a
# false flag. Set on simulated featureless lines, of which about 0.5 % then have one by default.
LEAST_EVIDENCE, EVIDENCE_A_CHANNEL = 24.0, 5.0
# A station is predicted from this many before it, which is enough for a smooth background.
AUTOREGRESSIVE_ORDER = 3
# White noise that is allowed for, as a share of the background's spread. Without it, a very smooth
# background would reject every body whose shape is not exactly one of ours.
NUGGET_SIGMAS = 0.3
# A channel with fewer stations in the background has no trend and spread to speak of.
LEAST_STATIONS = 8
# Channels are standardised, so a variance below this is only rounding.
_LEAST_VARIANCE = 1e-8
_TINY = 1e-300  # a chance that still has a logarithm


@dataclass(frozen=True)
class Background:
    """A line, parted into its plain bodies and the rest."""

    values: Array
    """`[channel, station]`, with gaps where it is not `clear`."""
    clear: Mask
    """The stations beyond the feet of every body."""
    bodies: Mask


def robust_background(values: Array, chance: float, reach: int) -> Background:
    """Return the background of standardised `[channel, station]`, which has NaN for gaps.

    `chance` is the share of featureless lines that may get a false flag. A body may `reach` so
    many stations beyond the stretch that stands out.
    """
    clear, bodies = np.ones(values.shape[1], bool), np.zeros(values.shape[1], bool)
    found = _significant(values, LEAST_EVIDENCE - 2 * np.log(chance), reach)
    # The candidates that failed were missing from the background of the first fit.
    for each in _fitted(values, [c.stretch for c in found], [c.core for c in found], reach):
        clear &= ~(each.stretch | each.body)
        bodies |= each.body
    enough = (np.isfinite(values) & clear).sum(axis=1, keepdims=True) >= LEAST_STATIONS
    return Background(np.where(clear | ~enough, values, np.nan), clear, bodies)


@dataclass(frozen=True)
class _Candidate:
    stretch: Mask
    core: Mask
    heights: Array  # [channel, station], of the fitted body
    body: Mask

    def in_its_channels(self, sigmas: Array) -> "_Candidate":
        """Return it without the channels in which it does not show, as brine may show in one."""
        tallest = np.abs(self.heights).max(axis=1) / sigmas
        shows = tallest >= SHOWN_SHARE * tallest.max()
        return replace(self, heights=self.heights * shows[:, None])

    @property
    def penalty(self) -> float:
        """The evidence that its heights, and the choice of their channels, gain by chance."""
        count = int(self.heights.any(axis=1).sum())
        return EVIDENCE_A_CHANNEL * count + 2 * log(comb(len(self.heights), count))


def _fitted(
    values: Array, stretches: list[Mask], cores: list[Mask], reach: int
) -> list[_Candidate]:
    fits = fitted_bodies(values, stretches, cores, reach) if stretches else ()
    return [_Candidate(s, c, *fit) for s, c, fit in zip(stretches, cores, fits, strict=True)]


def _significant(values: Array, least_evidence: float, reach: int) -> list[_Candidate]:
    """Return the candidates that are left by backward elimination.

    A body's evidence is 2 ln Λ − ln p. Λ is the likelihood ratio of the line with the body taken
    out and left in, and p the chance that the background reaches its height. Neither does alone:
    a background that wanders has high swells, and a broad body passes for a slow wander.
    """
    despiked = _despiked(values)
    stretches, cores = _stretches(_trimmed_fit(despiked).departures)
    if not stretches:
        return []
    candidates = _fitted(values, stretches, cores, reach)
    known, filled = np.asarray(np.isfinite(values).any(axis=0)), bridged(values)
    variances = _Fit(values, ~np.any(stretches, axis=0)).variances[:, 0]
    nuggets = NUGGET_SIGMAS**2 * variances
    candidates = [each.in_its_channels(np.sqrt(variances)) for each in candidates]
    while candidates:
        chances = _Fit(despiked, ~np.any([each.stretch for each in candidates], axis=0)).chances()
        rest = filled - sum(each.heights for each in candidates)
        deviances = [_deviance(rest + each.heights, known, nuggets) for each in candidates]
        evidence = np.array(deviances) - _deviance(rest, known, nuggets)
        evidence -= np.log([chances[each.stretch].min() for each in candidates])
        evidence -= [each.penalty for each in candidates]
        failed = int((evidence < least_evidence).sum())
        if not failed:
            break
        # A few at a time: the others may pass once there is more background.
        candidates = [candidates[i] for i in np.argsort(evidence)[max(1, failed // 3) :]]
    return candidates


def _deviance(values: Array, known: Mask, nuggets: Array) -> float:
    """Return −2 ln L, up to a constant, of a line that is all trend and autoregression.

    It is n ln det C, for n innovations whose covariance between the channels is C.
    """
    stations, lags = np.arange(known.size), AUTOREGRESSIVE_ORDER + 1
    slope, level = np.polyfit(stations[known], values[:, known].T, 1)
    centred = values - level[:, None] - np.outer(slope, stations)
    whole = sliding_window_view(known, lags).all(axis=1)
    windows, count = sliding_window_view(centred, lags, axis=1)[:, whole], max(whole.sum(), 1)
    # Predicted from both sides, so that the two ends of the line count alike.
    windows = np.hstack([windows, windows[..., ::-1]])
    moments = windows.swapaxes(1, 2) @ windows / (2 * count) + nuggets[:, None, None] * np.eye(lags)
    filters = np.linalg.inv(moments)[:, -1]
    filters = filters / filters[:, -1:]
    innovations = (windows @ filters[..., None])[..., 0]
    covariance = innovations @ innovations.T / (2 * count) + np.diag(
        nuggets * (filters**2).sum(axis=1)
    )
    return float(count * np.linalg.slogdet(covariance)[1])


class _Fit:
    """Each channel's straight trend and spread, from the stations of `background` alone."""

    def __init__(self, values: Array, background: Mask) -> None:
        known = np.isfinite(values)
        enough = (known & background).sum(axis=1, keepdims=True) >= LEAST_STATIONS
        self._used = used = known & (background | ~enough)
        self._count = used.sum(axis=1, keepdims=True)
        stations = np.arange(values.shape[1], dtype=float)
        along = stations - self._mean(stations)
        self._leverage = along**2 / self._mean(along**2)
        trend = self._mean(values) + along * self._mean(along * values) / self._mean(along**2)
        self.variances = self._mean((values - trend) ** 2) + _rounding_variances(values)
        self.departures = (values - trend) / np.sqrt(self.variances)

    def _mean(self, values: Array) -> Array:
        return np.where(self._used, values, 0).sum(axis=1, keepdims=True) / self._count

    def chances(self) -> Array:
        """Return for each station the chance that the background departs so far anywhere.

        Neighbours are alike, so n stations estimate a variance as well as n / Σρ² independent
        ones would (ρ is the autocorrelation). Each departure is a Student's t with that many
        degrees of freedom, and is turned into a normal z. With the channels' correlation R,
        (zᵀz)² / zᵀRz is then at most a chi-squared. The largest z is also judged by itself.
        """
        inside = np.where(self._used, self.departures, 0) / np.sqrt(self._count)
        power = (np.abs(fft.rfft(inside, 2 * inside.shape[1])) ** 2).mean(axis=0)
        alike = _central_lobe(fft.irfft(power)[: inside.shape[1]])
        freedom = np.maximum(self._count / (alike**2).sum() - 1, 1)
        trend_error = (1 + self._leverage) * alike.sum() / self._count
        t = np.nan_to_num(self.departures) / np.sqrt((1 + trend_error) * (1 + 1 / freedom))
        z = -np.sign(t) * special.ndtri(np.maximum(special.stdtr(freedom, -np.abs(t)), _TINY))
        correlation = inside @ inside.T
        np.fill_diagonal(correlation, 1)
        total = (z**2).sum(axis=0)
        chi_squared = total**2 / np.maximum((z * (correlation @ z)).sum(axis=0), total + 1e-12)
        channels = np.maximum(np.isfinite(self.departures).sum(axis=0), 1)
        places = z.shape[1] / (alike**2).sum()
        in_all = special.chdtrc(channels, chi_squared)
        in_one = channels * special.chdtrc(1, (z**2).max(axis=0))
        return np.clip(places * np.minimum(in_all, in_one), _TINY, 1)


def _central_lobe(autocovariance: Array) -> Array:
    """Return the autocorrelation at the lags on both sides of zero, as far as it is positive."""
    end = np.argmax(np.r_[autocovariance, 0] <= 0)
    lobe = autocovariance[1:end] / max(autocovariance[0], _LEAST_VARIANCE)
    return np.r_[lobe[::-1], 1, lobe]


def _rounding_variances(values: Array) -> Array:
    """Readings in whole numbers may be level for long, and a step of one is then no anomaly."""
    steps = np.diff(np.sort(values, axis=1), axis=1)
    least = np.where(steps > 1e-9, steps, np.inf).min(axis=1, keepdims=True)
    return np.where(np.isfinite(least), least**2 / 12, 0) + _LEAST_VARIANCE


def _despiked(values: Array) -> Array:
    """Return the median of each three readings: one bad contact is not a body of rock."""
    smoothed = values.copy()
    for row in smoothed:
        known = np.isfinite(row)
        row[known] = ndimage.median_filter(row[known], 3, mode="mirror")
    return smoothed


def _trimmed_fit(values: Array) -> _Fit:
    """Return the fit of least variance, refined from a level start and from a sloping one."""
    known = np.asarray(np.isfinite(values).any(axis=0))
    fits = []
    level, sloping = values - np.nanmedian(values, axis=1)[:, None], _Fit(values, known).departures
    for start in level, sloping:
        departures = start
        for _ in range(_REFITS):
            distances = np.full(known.size, np.inf)
            distances[known] = np.nanmean(departures[:, known] ** 2, axis=0)
            nearest = distances.round(9) <= np.quantile(distances[known], TRIMMED_SHARE) + 1e-9
            fit = _Fit(values, nearest)
            departures = fit.departures
        fits.append(fit)
    return min(fits, key=lambda fit: np.log(fit.variances).sum())


def _stretches(departures: Array) -> tuple[list[Mask], list[Mask]]:
    """Return the stretches round the peaks, and their cores, which have half of the height.

    The highest are taken first, until they would hold most of the line.
    """
    known, filled = np.isfinite(departures).any(axis=0), bridged(departures)
    heights = np.nan_to_num(np.abs(departures)).max(axis=0)
    taken = np.zeros(heights.size, bool)
    stretches, cores = [], []
    for peak in np.argsort(-heights.round(6), kind="stable"):
        if heights[peak] < CANDIDATE_SIGMAS:
            break
        if taken[peak]:
            continue
        direction = np.nan_to_num(departures[:, peak])
        share = direction @ filled / (direction @ direction)
        runs = ndimage.label((share > FOOT_SIGMAS / heights[peak]) & ~taken)[0]
        stretch = runs == runs[peak]
        taken |= stretch
        if taken[known].mean() > TRIMMED_SHARE:
            break
        stretches.append(stretch)
        cores.append(stretch & (share >= 0.5))
    return stretches, cores
