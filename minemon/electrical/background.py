"""A line's background, and the bodies that stand out of it."""

from collections.abc import Iterator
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


@dataclass(frozen=True)
class _Background:
    filter: Array  # turns a station and those before it into its innovation
    whitening: Array  # [channel, channel]; gives the innovations a unit covariance
    sigmas: Array  # [channel]

    @classmethod
    def of(cls, values: Array, known: Mask) -> "_Background":
        centred = _detrended(values, known)
        paired = known[1:] & known[:-1]
        now, before = centred[:, 1:][:, paired], centred[:, :-1][:, paired]
        memory = float(np.clip((now * before).sum() / ((before**2).sum() + _RIDGE), 0, MOST_MEMORY))
        innovations = now - memory * before
        covariance = innovations @ innovations.T / max(paired.sum(), 1)
        whitening = _whitening(covariance + _RIDGE * np.eye(len(values)))
        sigmas = np.sqrt(centred[:, known].var(axis=1) + _RIDGE)
        return cls(np.array([1, -memory]), whitening, sigmas)

    def innovations(self, values: Array) -> Array:
        return ndimage.convolve1d(
            values, self.filter, mode="constant", origin=-(self.filter.size // 2)
        )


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
        steps = self.background.innovations(values)[:, [first, last + 1]] * [1, -1]
        direction = whitening @ self.heights
        sharp = direction @ whitening @ steps >= LEAST_STEP_SIGMAS * np.linalg.norm(direction)
        tallest = np.sort(np.abs(self.heights) / self.background.sigmas)[-2:]
        broad = tallest.min() >= BROAD_HEIGHT_SIGMAS and last + 1 - first >= BROAD_STATIONS
        return bool(broad or (sharp.all() and tallest.max() >= LEAST_HEIGHT_SIGMAS))


class _Shapes:
    """Every shape at every place along one line."""

    def __init__(self, known: Mask, widest: int) -> None:
        self._known = known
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
        kernels = background.innovations(self._shapes)
        paired = _predictable(self._known, background.filter.size).astype(float)
        regional = np.linalg.qr((np.vander(np.arange(count), 2).T * paired).T)[0].T
        data = background.innovations(values) * paired
        data -= data @ regional.T @ regional
        energy = self._along(kernels**2, paired[None])[0]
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


def _predictable(known: Mask, lags: int) -> Mask:
    """Return the stations that end an unbroken run of so many readings."""
    return np.convolve(known, np.ones(lags))[: known.size] == lags


def _detrended(values: Array, known: Mask) -> Array:
    stations = np.arange(known.size)
    slope, level = np.polyfit(stations[known], values[:, known].T, 1)
    return np.asarray(values - level[:, None] - np.outer(slope, stations))


def _whitening(covariance: Array) -> Array:
    return np.asarray(np.linalg.inv(np.linalg.cholesky(covariance)))


# --------------------------------------------------------------------------------------------------
# A robust estimate of a line's background, and the bodies that stand far out of it.
#
# Anomalies that are counted as background widen it, and so hide each other. The background is
# therefore first fitted to the half of the line that is most alike (least trimmed squares). Every
# stretch that departs from it is a candidate, and a body is fitted there. Then the weakest
# candidates are returned to the background, until all that are left are significant.

# The share of the stations in the first fit. A third may be anomalous, with flanks beside it.
TRIMMED_SHARE = 0.55
# A trimmed fit has too small a spread, so the readings that lie near it are then taken back in.
_REFITS, _WIDENINGS = 4, 2
# The share of a trend's variance that counts against a fit. A steep line through two bodies and a
# little of the background could else be the closest one.
TREND_COST = 0.1
# A candidate peaks this far out in some channel, and ends where it has fallen to the second figure.
CANDIDATE_SIGMAS, FOOT_SIGMAS = 3.0, 0.8
VALLEY_SHARE = 0.3  # of its height; what rises again beyond so deep a valley is another candidate
# A body is first sought in the channels that have this share of its height in the clearest one.
# It then shows in those where it lowers the misfit by this chi-squared, as chance does once in 200.
SHOWN_SHARE, SHOWN_EVIDENCE = 0.55, 8.0
MOST_IN_CANDIDATES = 2 / 3  # of the stations
# A body needs this evidence, and more for each channel that shows it and for a lower chance of a
# false flag. Set on simulated featureless lines, of which under 1 % then have one by default.
LEAST_EVIDENCE, EVIDENCE_A_CHANNEL = 15.0, 5.0
# Chance seldom gives a line two doubtful swells in the same channels, but one cause does. So a body
# in such company needs this much less, if it is so many standard deviations tall. A shorter line
# than the third figure knows its deviation less well, and gets less in proportion.
TALL_SIGMAS, EVIDENCE_OF_COMPANY, LONG_STATIONS = 6.0, 9.0, 200
# The degrees of freedom that the fits use up. Without this, short lines get more false flags.
SPENT_STATIONS = 6
# A station is predicted from this many before it, which is enough for a smooth background.
AUTOREGRESSIVE_ORDER = 3
# White noise that is allowed for, as a share of the background's spread. Without it, a very smooth
# background would reject every body whose shape is not exactly one of ours.
NUGGET_SIGMAS = 0.3
# A channel with fewer stations in the background has no trend and spread to speak of.
LEAST_STATIONS = 8
# Channels are standardised, so a variance below this is only rounding.
_LEAST_VARIANCE = 1e-8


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
    for each in _significant(values, LEAST_EVIDENCE - 2 * np.log(chance), reach):
        clear &= ~(each.stretch | each.body)
        bodies |= each.body
    enough = (np.isfinite(values) & clear).sum(axis=1, keepdims=True) >= LEAST_STATIONS
    return Background(np.where(clear | ~enough, values, np.nan), clear, bodies)


@dataclass(frozen=True)
class _Candidate:
    stretch: Mask
    core: Mask  # the stations round its peak that have half of its height
    channels: Mask  # those in which it shows, as brine may show in one
    heights: Array  # [channel, station], of the fitted body
    body: Mask

    @property
    def penalty(self) -> float:
        """The evidence that its heights, and the choice of their channels, gain by chance."""
        count = int(self.channels.sum())
        return EVIDENCE_A_CHANNEL * count + 2 * log(comb(self.channels.size, count))


class _Line:
    """A line as a straight trend, an autoregression in each channel, and bodies on top."""

    def __init__(self, values: Array, variances: Array, reach: int) -> None:
        self._known = np.asarray(np.isfinite(values).any(axis=0))
        self._values, self._reach = bridged(values), reach
        self._sigmas, self._nuggets = np.sqrt(variances), NUGGET_SIGMAS**2 * variances

    def evidence(self, candidates: list[_Candidate]) -> Array:
        """Return 2 ln Λ of the line with each body taken out and left in, less its penalty.

        Height alone proves little: a smooth background has few independent swells to judge it by.
        """
        rest = self._without(candidates)
        left_in = [self._deviance(rest + each.heights) - each.penalty for each in candidates]
        sigmas = _detrended(rest, self._known)[:, self._known].std(axis=1, keepdims=True)
        tall = np.array([(np.abs(c.heights) > TALL_SIGMAS * sigmas).any() for c in candidates])
        channels = np.array([each.channels for each in candidates])
        alike = (channels[:, None] <= channels).all(axis=2).sum(axis=1) > 1
        company = EVIDENCE_OF_COMPANY * min(1, self._known.sum() / LONG_STATIONS) * (tall & alike)
        return np.asarray(np.array(left_in) - self._deviance(rest) + company)

    def guessed(self, candidates: list[_Candidate]) -> list[_Candidate]:
        """Return each with what stands out of a straight line across its stretch as its body."""
        places = [np.outer(each.channels, each.stretch) for each in candidates]
        excess = self._values - bridged(np.where(np.any(places, axis=0), np.nan, self._values))
        return [replace(c, heights=excess * at) for c, at in zip(candidates, places, strict=True)]

    def refitted(self, candidates: list[_Candidate]) -> list[_Candidate]:
        """Return each with the body that fits best, once the others' bodies are taken out."""
        rest, fitted = self._without(candidates), []
        moments = self._moments(self._runs(rest))
        in_cores = np.any([each.core for each in candidates], axis=0)
        for each in candidates:
            rest = rest + each.heights
            sigmas = self._sigmas[each.channels]
            pooled = (moments[each.channels] / sigmas[:, None, None] ** 2).sum(axis=0)
            background = _Background(_prediction_filters(pooled)[::-1], np.diag(1 / sigmas), sigmas)
            shape = self._shape(each, rest, background, in_cores)
            heights, gains = self._heights(shape, rest, moments)
            channels = gains >= min(gains.max(), SHOWN_EVIDENCE)
            body = each.core | (shape > EDGE_SHARE)
            heights = np.outer(heights * channels, shape)
            fitted.append(replace(each, channels=channels, heights=heights, body=body))
            rest = rest - heights
        return fitted

    def _heights(self, shape: Array, values: Array, moments: Array) -> tuple[Array, Array]:
        """Return a shape's height in each channel, and by what chi-squared it lowers the misfit."""
        filters = _prediction_filters(moments)[..., None]
        kernels = (self._runs(shape[None]) @ filters)[..., 0]
        innovations = (self._runs(values) @ filters)[..., 0]
        fits, energies = (kernels * innovations).sum(axis=1), (kernels**2).sum(axis=1) + _RIDGE
        variances = (filters * (moments @ filters)).sum(axis=(1, 2))
        return fits / energies, fits**2 / (2 * energies * variances)

    def _shape(
        self, candidate: _Candidate, values: Array, background: _Background, in_cores: Mask
    ) -> Array:
        """A broad body may reach far beyond its stretch, as its feet are lost in the background."""
        stretch, core = candidate.stretch, candidate.core
        within = widened(stretch, max(self._reach, int(stretch.sum()) // 2)) & (stretch | ~in_cores)
        near = np.flatnonzero(widened(within, int(within.sum())))
        # At an end of the line, part of a body may lie beyond it. The fit runs toward that end, as
        # it takes its first stations as given.
        near = near[::-1] if stretch[: background.filter.size].any() else near
        beyond = (0, int(within.sum()) if stretch[near[-1]] else 0)
        body = _Shapes(np.pad(self._known[near], beyond), int(within.sum()) + beyond[1]).best(
            np.pad(values[np.ix_(candidate.channels, near)], ((0, 0), beyond)),
            background,
            np.pad(core[near], beyond),
            np.pad(within[near], beyond, constant_values=True),
        )
        shape = np.zeros(stretch.size)
        shape[near] = body.shape[: near.size] if body else 0
        return shape

    def _without(self, candidates: list[_Candidate]) -> Array:
        return np.asarray(self._values - sum(each.heights for each in candidates))

    def _runs(self, values: Array) -> Array:
        """Return the unbroken runs of readings, less the trend, as `[channel, run, lag]`.

        Each is given forward and backward, so that the two ends of the line count alike.
        """
        lags = AUTOREGRESSIVE_ORDER + 1
        runs = sliding_window_view(_detrended(values, self._known), lags, axis=1)
        runs = runs[:, _predictable(self._known, lags)[lags - 1 :]]
        return np.hstack([runs, runs[..., ::-1]])

    def _moments(self, runs: Array) -> Array:
        """Return each channel's covariance between the lags."""
        moments = runs.swapaxes(1, 2) @ runs / max(runs.shape[1], 1)
        return np.asarray(moments + self._nuggets[:, None, None] * np.eye(runs.shape[2]))

    def _deviance(self, values: Array) -> float:
        """Return −2 ln L, up to a constant, of a line that has no body.

        It is n ln det C, for n innovations whose covariance between the channels is C.
        """
        runs = self._runs(values)
        filters = _prediction_filters(self._moments(runs))
        innovations = (runs @ filters[..., None])[..., 0]
        covariance = innovations @ innovations.T / max(runs.shape[1], 1)
        covariance += np.diag(self._nuggets * (filters**2).sum(axis=1))
        freedom = max(runs.shape[1] / 2 - SPENT_STATIONS, 1)
        return float(freedom * np.linalg.slogdet(covariance)[1])


def _prediction_filters(moments: Array) -> Array:
    """Return the filters that leave of a run's last reading what the others do not predict."""
    filters = np.linalg.inv(moments)[..., -1, :]
    return np.asarray(filters / filters[..., -1:])


def _significant(values: Array, least_evidence: float, reach: int) -> list[_Candidate]:
    """Return the candidates that are left by backward elimination."""
    candidates = _candidates(_robust_departures(_despiked(values)))
    if not candidates:
        return []
    outside = ~np.any([each.stretch for each in candidates], axis=0)
    line = _Line(values, _Fit(values, outside).variances[:, 0], reach)
    candidates = line.guessed(candidates)
    while candidates:
        candidates = line.refitted(candidates)
        evidence = line.evidence(candidates)
        failed = int((evidence < least_evidence).sum())
        if not failed:
            break
        # A few at a time: the others may pass once there is more background.
        candidates = [candidates[i] for i in np.argsort(evidence)[max(1, failed // 3) :]]
    return candidates


class _Fit:
    """Each channel's straight trend and spread, from the stations of `background` alone."""

    def __init__(self, values: Array, background: Mask | None = None) -> None:
        known = np.isfinite(values)
        background = known if background is None else background
        enough = (known & background).sum(axis=1, keepdims=True) >= LEAST_STATIONS
        self._used = known & (background | ~enough)
        self._count = self._used.sum(axis=1, keepdims=True)
        stations = np.arange(values.shape[1], dtype=float)
        along = stations - self._mean(stations)
        trend = self._mean(values) + along * self._mean(along * values) / self._mean(along**2)
        self.variances = self._mean((values - trend) ** 2) + _rounding_variances(values)
        self.trend_variances = trend.var(axis=1, keepdims=True)
        self.departures = (values - trend) / np.sqrt(self.variances)

    def _mean(self, values: Array) -> Array:
        return np.where(self._used, values, 0).sum(axis=1, keepdims=True) / self._count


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


def _robust_departures(values: Array) -> Array:
    """Return how many standard deviations each reading lies from its channel's trend.

    The trend is the better of two trimmed fits, from a level start and from a sloping one. Each
    channel has its own, as the others would outvote a body that shows in one.
    """
    fits = []
    for start in values - np.nanmedian(values, axis=1)[:, None], _Fit(values).departures:
        departures = start
        for _ in range(_REFITS):
            distances = np.abs(departures).round(9)
            fit = _Fit(values, distances <= np.nanquantile(distances, TRIMMED_SHARE, 1)[:, None])
            departures = fit.departures
        fits.append(fit)
    level, sloping = (fit.variances + TREND_COST * fit.trend_variances for fit in fits)
    departures = np.where(level <= sloping, fits[0].departures, fits[1].departures)
    for _ in range(_WIDENINGS):
        departures = _Fit(values, np.abs(departures) < CANDIDATE_SIGMAS).departures
    return departures


def _candidates(departures: Array) -> list[_Candidate]:
    """Return the stretches round the peaks, with no body fitted yet.

    The highest are taken first, until they would hold most of the line.
    """
    known, filled = np.isfinite(departures).any(axis=0), bridged(departures)
    heights = np.nan_to_num(np.abs(departures)).max(axis=0)
    taken = np.zeros(heights.size, bool)
    candidates = []
    for peak in np.argsort(-heights.round(6), kind="stable"):
        if heights[peak] < CANDIDATE_SIGMAS:
            break
        if taken[peak]:
            continue
        direction = np.nan_to_num(departures[:, peak])
        share = direction @ filled / (direction @ direction)
        upper = _run_through((share > VALLEY_SHARE) & ~taken, peak)
        stretch = _run_through((share > FOOT_SIGMAS / heights[peak]) & ~taken, peak)
        stretch &= widened(upper, int(upper.sum()) // 3 + 1)
        taken |= stretch
        if taken[known].mean() > MOST_IN_CANDIDATES:
            break
        core = upper & (share >= 0.5)
        shown = np.abs(filled[:, core].mean(axis=1))
        channels = shown >= SHOWN_SHARE * shown.max()
        candidates.append(_Candidate(stretch, core, channels, np.zeros_like(filled), core))
    return candidates


def _run_through(stations: Mask, inside: int) -> Mask:
    """Return the unbroken run of these stations that holds one of them."""
    runs = ndimage.label(stations)[0]
    return np.asarray(runs == runs[inside])
