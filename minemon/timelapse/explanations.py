"""Explanations of a repeat compete, by the likelihood of its waveforms.

An explanation is a *body*: one slowing, between two nodes, of some of the unknown rows. Those rows
are a run of beds on one side, the wall, or the crew's timing. Every slowing is tried against the
whole correlation of every window, so a skipped cycle is only one more explanation that loses. Two
rivals need no fit: that nothing has changed, and that the records have changed beyond recognition.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.seismic.compiled import kernel
from minemon.timelapse.beams import LAG_SAMPLES, LEAST_MISFIT, Windows
from minemon.timelapse.sensitivity import Forward

# Of slowness: a drop of 35 % and a rise of 25 %. Rock that has lost more no longer reflects.
MOST_SLOWNESS_RISE, MOST_SLOWNESS_FALL = 0.55, 0.2
# A window's likelihood falls as this power of its misfit.
FREEDOM = 3
MOST_DIMMING = 1.5  # a wave that has dimmed by more than this factor fits less well
OUTLIER_SHARE = 0.05  # of the windows follow no path
# An event keeps to one path all along a body, and errs alike there. Its windows count as so many.
EVENT_VOTES, FEWEST_PLACES = 2.0, 6
LEAST_SIGMA = 0.025  # periods, of any window's delay: less than this is left to the inversion
# A body must beat its rivals by this log-likelihood. Noise reaches about half of it.
LEAST_EVIDENCE = 40.0
# Two bodies tie unless the events that favour one outweigh the others by this ratio.
DECISIVE_RATIO = 2.5
# Rays never fit exactly, and more beds or a second body can always take up some of what is left.
# So each further bed costs this share of the evidence, and a body where there is one already must
# bring this share of that one's: less if it only gives that one a deeper core.
BED_COST, SECOND_BODY_SHARE, CORE_SHARE = 0.05, 0.25, 0.08
FLANK_NODES = 3  # so near to a body, another may only be its flank
RISE_COST = 0.5  # of the evidence: rock seldom stiffens, and a large drop can pass for a rise
APART_PERIODS, LEAST_SHARE = 0.4, 0.05  # two arrivals so far apart, and so strong, do not merge
MOST_BODIES = 8  # bounds the cost
NEGLIGIBLE_PERIODS = 0.01  # a window whose rays spend less time in a body does not feel it
RESIZINGS = np.geomspace(0.7, 1.4, 13)  # of a body's slowing, once it is roughly known
ROUGH_PLACES = 8  # to know it roughly, the windows at about so many places are enough
# The logarithm of the share of a window's rays that make an arrival of their own. To look it up
# is several times as fast as to compute it.
_SHARES = np.linspace(0, 1, 2049)
_LOG_SHARES = np.where(abs(_SHARES - 0.5) < 0.5 - LEAST_SHARE, np.log(_SHARES + 1e-30), -1e9)
_LOG_SHARES = _LOG_SHARES.astype(np.float32)


@dataclass(frozen=True)
class Run:
    """Unknown rows that may change together, and the sizes that such a change may have."""

    rows: tuple[int, ...]
    least: float = -MOST_SLOWNESS_FALL
    most: float = MOST_SLOWNESS_RISE
    beds: int = 1  # that it is charged for
    in_rock: bool = True  # a body in the rock must beat those in the wall and in the crew's timing
    watched: bool = True  # False for the rock beyond the last horizon


@dataclass(frozen=True)
class Body:
    """One explanation. Its nodes are the forward model's."""

    run: Run
    first: int
    last: int
    slowness_change: float
    evidence: Array  # [event]; its log-likelihood over that of no change
    ties: tuple["Body", ...] = ()  # the rivals that fit about as well
    recognised: bool = True  # False if its windows fit as well when taken for noise

    def unknowns(self, shape: tuple[int, int]) -> Array:
        """Return its slowing [row, node]."""
        values = np.zeros(shape)
        values[list(self.run.rows), self.first : self.last + 1] = self.slowness_change
        return values


def explain(windows: Windows, forward: Forward, known: Array, runs: Sequence[Run]) -> list[Body]:
    """Return the bodies that the windows call for, besides the `known` unknowns [row, node]."""
    contest = _Contest(windows, forward, runs, known)
    bodies: list[Body] = []
    while len(bodies) < MOST_BODIES and (best := contest.winner(bodies)):
        bodies.append(best)
    # The first were chosen while the others were still unexplained, so each is chosen once more.
    for body in bodies[:-1]:
        bodies = [other for other in bodies if other is not body]
        bodies += filter(None, [contest.winner(bodies, body)])
    return bodies


def decorrelation(windows: Windows, forward: Forward, delays: Array) -> Array:
    """Return [place] the share of the reflections' energy that differs by more than noise.

    Each window is compared at the best of its paths' delays. The share is that of all the windows,
    or of the half that has crossed most rock if theirs is more.
    """
    noise, gain = windows.noise, windows.usual_gain
    products, energies = np.swapaxes([windows.at(path) for path in delays], 0, 1).real
    signals = windows.energy + energies / gain**2 - noise
    best = np.argmin(signals - 2 * products / gain, axis=0)[None]
    signal, product = (np.take_along_axis(each, best, 0)[0] for each in (signals, products))
    weights = forward.purity[:, None] ** 4 * windows.weights
    travel = np.einsum("pe,pern->e", forward.chances, forward.kernels)
    halves = np.array([travel >= 0, travel >= np.median(travel)])
    terms = [signal - 2 * product / gain, signal, windows.energy * noise * weights]
    sums = gaussian_filter1d(halves @ (weights * terms), 2 / forward.stride, mode="constant")
    left, whole, variance = sums
    return ((left - np.sqrt(variance)) / (np.maximum(whole, 0) + 1)).max(axis=0)


def log_likelihoods(windows: Windows, slack: Array) -> Array:
    """Return [event, place, lag] the log-likelihood of a predicted delay, over that of any.

    A window holds one arrival, which is delayed. Or it holds two, of which one has not crossed the
    slow rock: a multiple, or another type of wave. Their sum has a phase between the two, and read
    as one arrival it would give too small a drop. The true delay scatters round the predicted one
    by its slack.
    """
    lags, odds = windows.lags, np.ones(windows.overlaps.shape, np.float32)
    _fill_odds(
        windows.products, windows.repeat_energy, windows.overlaps, windows.energy, windows.noise,
        windows.usual_gain, int(np.argmin(np.abs(lags))), odds,
    )  # fmt: skip
    odds /= odds.mean(axis=2, keepdims=True)
    for each in np.unique(slack):
        apart = (lags[:, None] - lags) / np.hypot(LEAST_SIGMA, each * lags)
        scatter = np.exp(-np.minimum(apart**2 / 2, 30))
        odds[slack == each] @= (scatter / scatter.sum(axis=0)).astype(np.float32)
    return np.log((1 - OUTLIER_SHARE) * odds + OUTLIER_SHARE)


@dataclass(frozen=True)
class _Candidate:
    """A run, ready to be tried."""

    run: Run
    sums: Array  # [path, event, node]; the running sums of its kernels
    crossed: Indices  # [path, event, 2]; the first and the last node of each kernel that count
    slowness_changes: Array  # to try


class _Contest:
    """The search for the best body of each run, and their ranking."""

    _base: Array  # [path, event, place]; the delays that are explained already, as lags' numbers
    _start: Array  # their log-likelihood
    _tried: dict[tuple[Run, int], dict[tuple[int, int, float], Array]]  # see `_gains`
    _paths: dict[tuple[int, int], tuple[Array, float]]  # see `_paths_near`

    def __init__(
        self, windows: Windows, forward: Forward, runs: Sequence[Run], known: Array
    ) -> None:
        self._table = log_likelihoods(windows, forward.slack)
        self._odds, self._windows = np.exp(EVENT_VOTES * self._table), windows
        self._forward, self._lags, self._known = forward, windows.lags, known
        worth = (windows.energy * windows.weights).sum(1)
        self._candidates = []
        for run in runs:
            sums = np.cumsum(forward.kernels[:, :, list(run.rows)].sum(axis=2), 2, dtype=float)
            rates = sums[..., -1]
            weights = worth * forward.chances * rates
            rate = (weights * rates).sum() / (weights.sum() + 1e-30)
            delays = _trials(*np.clip([run.least * rate, run.most * rate], *self._lags[[0, -1]]))
            if delays.size:
                before, after = sums < NEGLIGIBLE_PERIODS, rates[..., None] - sums
                crossed = np.stack([before.sum(2), (after >= NEGLIGIBLE_PERIODS).sum(2)], axis=2)
                padded = np.pad(sums, ((0, 0), (0, 0), (1, 0))).astype(np.float32, order="C")
                self._candidates.append(_Candidate(run, padded, crossed.copy(), delays / rate))

    def winner(self, others: Sequence[Body], near: Body | None = None) -> Body | None:
        """Return the best further body, if any beats no change, with the rivals that tie."""
        unknowns = sum((body.unknowns(self._known.shape) for body in others), self._known)
        delays = self._forward.delays(unknowns)
        self._base = ((delays - self._lags[0]) * LAG_SAMPLES).astype(np.float32)
        index = np.clip(self._base, 0, self._lags.size - 2).astype(int)[..., None]
        low, high = (np.take_along_axis(self._table[None], index + k, 3)[..., 0] for k in (0, 1))
        inside = (self._base >= 0) & (self._base < self._lags.size - 1)
        self._start = (low + self._base % 1 * (high - low)) * inside
        self._tried, self._paths = defaultdict(dict), {}
        if near:
            found = [self._best_of(each, near.first, near.last) for each in self._candidates]
        else:
            found = list(self._searched(delays))

        def surplus(body: Body) -> float:
            there = (
                _evidence(each) * (CORE_SHARE if _deepens(body, each) else SECOND_BODY_SHARE)
                for each in others
                if each.run.in_rock and _overlap(each, body, FLANK_NODES)
            )
            return _evidence(body) - LEAST_EVIDENCE - max(there, default=0)

        best = max(found, key=surplus, default=None)
        if best is None or surplus(best) < 0:
            return None
        # A search that starts from wrong ends can miss its body, so all restart from the best's.
        inset = (best.last - best.first) // 4
        starts = [(best.first, best.last), (best.first + inset, best.last - inset)]
        rivals = [
            max(
                [*(self._best_of(each, *ends) for ends in starts), *[body] * _overlap(body, best)],
                key=_evidence,
            )
            for body, each in zip(found, self._candidates, strict=True)
        ]
        best = max(rivals, key=surplus)
        if surplus(best) < 0:
            return None
        rivals = [body for body in rivals if body is not best]
        is_core = any(_deepens(best, each) and _overlap(best, each) for each in others)
        ties = [] if is_core else [body for body in rivals if _ties(body, best)]
        harmless = list(filter(_is_harmless, ties))
        if best.run.in_rock and harmless:
            rival = max(harmless, key=_evidence)
            if _evidence(rival) > _evidence(best) - LEAST_EVIDENCE:
                return rival
        if not (best.run.in_rock or _is_harmless(best)):
            inside = [t for t in ties if t.run.in_rock and surplus(t) > 0]
        else:
            inside = [t for t in ties if t.run.in_rock and not best.run.watched]
        if inside:
            best = max(inside, key=_evidence)  # a drop that may be in watched rock raises a zone
            ties = [body for body in inside if body is not best]
        return replace(
            best,
            ties=tuple(body for body in ties if body.run.in_rock),
            recognised=self._is_recognised(best),
        )

    def _searched(self, delays: Array) -> Iterator[Body]:
        """Yield each run's best body anywhere on the line, beyond the delays that are explained."""
        odds = np.exp(EVENT_VOTES * self._start)
        mixed = np.log(np.einsum("pe,pen->en", self._forward.chances, odds)).sum(axis=0)
        # A large drop leaves little that matches, so the search also starts where least does.
        left = decorrelation(self._windows, self._forward, delays)
        disturbed = self._stretch(left - left.max() / 2)
        for each in self._candidates:
            starts = self._scanned(each, mixed), disturbed
            yield max((self._best_of(each, *ends) for ends in starts), key=_evidence)

    def _is_recognised(self, body: Body) -> bool:
        """Return whether a body beats a change of its windows into anything."""
        moved = np.abs(self._forward.delays(body.unknowns(self._forward.shape))) > LEAST_SIGMA
        scrambled = self._by_event(-(self._start * moved).sum(axis=2), body.first, body.last)
        return bool(body.evidence.sum() > scrambled.sum() + LEAST_EVIDENCE / 2)

    def _best_of(self, candidate: _Candidate, first: int, last: int) -> Body:
        """Return a run's best body, by improving its size and each of its ends in turn."""
        run, slowness_changes = candidate.run, candidate.slowness_changes
        reach, end = self._forward.reach, self._forward.shape[1] - 1

        def best(
            firsts: Indices | int,
            lasts: Indices | int,
            slowness_changes: Array | float,
            every: int = 1,
        ) -> int:
            gains = self._gains(candidate, firsts, lasts, slowness_changes, every)
            evidence = self._by_event(gains, first, last)
            costs = RISE_COST * (run.in_rock & (np.asarray(slowness_changes) < 0))
            return int(np.argmax(evidence.sum(axis=1) * (1 - costs)))

        steps = np.array([-reach, -4, -2, -1, 0, 1, 2, 4, reach])
        roughly = 1 + (last - first + reach) // (ROUGH_PLACES * self._forward.stride)
        for every, resizings in ((roughly, RESIZINGS), (1, RESIZINGS**0.5)):
            slowness_change = slowness_changes[best(first, last, slowness_changes, every)]
            firsts = np.clip(first + steps, 0, last)
            first = int(firsts[best(firsts, last, slowness_change)])
            lasts = np.clip(last + steps, first, end)
            last = int(lasts[best(first, lasts, slowness_change)])
            slowness_changes = np.clip(slowness_change * resizings, run.least, run.most)
        slowness_change = float(slowness_changes[best(first, last, slowness_changes)])
        (evidence,) = self._by_event(
            self._gains(candidate, first, last, slowness_change), first, last
        )
        return Body(run, first, last, slowness_change, evidence)

    def _scanned(self, candidate: _Candidate, start: Array) -> tuple[int, int]:
        """Return the stretch that gains most by any one slowing, were the rock alike all along."""
        totals = np.zeros((start.size, candidate.slowness_changes.size))
        rates, slowness_changes = (
            LAG_SAMPLES * candidate.sums[..., -1],
            candidate.slowness_changes.astype("f4"),
        )
        heard, chances = self._windows.energy > 0, self._forward.chances.astype("f4", order="C")
        _scan(self._odds, heard, self._base, chances, rates, slowness_changes, totals)
        return self._stretch(totals.T - start)

    def _stretch(self, gains: Array) -> tuple[int, int]:
        """Return the end nodes of the run of places [..., place] with the greatest sum."""
        forward, sums = self._forward, np.cumsum(np.pad(np.atleast_2d(gains), ((0, 0), (1, 0))), 1)
        rises = sums - np.minimum.accumulate(sums, axis=1)
        row, stop = np.unravel_index(np.argmax(rises), sums.shape)
        places = np.argmin(sums[row, : stop + 1]), stop
        first, last = (int(forward.reach + forward.stride * (each - 0.5)) for each in places)
        return first, min(last, forward.shape[1] - 1)

    def _gains(
        self,
        candidate: _Candidate,
        firsts: Indices | int,
        lasts: Indices | int,
        slowness_changes: Array | float,
        every: int = 1,
    ) -> Array:
        """Return [body, path, event]: what some bodies gain in log-likelihood along the line.

        It is estimated from `every` second or third place, if that is asked for.
        """
        bodies, tried = (
            list(np.broadcast(firsts, lasts, slowness_changes)),
            self._tried[candidate.run, every],
        )
        # Searches from different starts soon meet, and then try the same bodies.
        if new := [body for body in dict.fromkeys(bodies) if body not in tried]:
            gains = np.zeros((len(new), *self._forward.chances.shape), np.float32)
            _add_gains(
                self._table, self._base, self._start, candidate.sums, candidate.crossed,
                self._forward.stride, every, np.array(new, np.float32), gains,
            )  # fmt: skip
            tried.update(zip(new, gains, strict=True))
        return np.array([tried[body] for body in bodies])

    def _by_event(self, gains: Array, first: int, last: int) -> Array:
        """Return [..., event] the gains [..., path, event], over all the paths by their chances."""
        chances, scale = self._paths_near(first, last)
        odds = np.exp(np.divide(gains, scale, dtype=float))
        return scale * np.log(np.einsum("pe,...pe->...e", chances, odds))

    def _paths_near(self, first: int, last: int) -> tuple[Array, float]:
        """Return the chances [path, event] round some nodes, and how many windows make a vote."""
        if (first, last) not in self._paths:
            forward = self._forward
            nodes = forward.stride * np.arange(forward.places) + forward.reach
            near = (first - 2 * forward.reach <= nodes) & (nodes <= last + 2 * forward.reach)
            places = int(np.count_nonzero((first <= nodes) & (nodes <= last)))
            scale = max(places, FEWEST_PLACES) / EVENT_VOTES
            fits = (self._start @ near.astype(np.float32)).astype(float) / scale
            odds = (forward.chances + 1e-30) * np.exp(fits - fits.max(axis=0))
            self._paths[first, last] = odds / odds.sum(axis=0), scale
        return self._paths[first, last]


def _trials(least: float, most: float) -> Array:
    """Return delays to try. They lie farther apart as they grow, as a window's slack does."""

    def out_to(limit: float) -> Iterator[float]:
        delay = 2 * LEAST_SIGMA
        while delay < limit:
            yield delay
            delay += max(1 / LAG_SAMPLES, delay / 10)

    return np.array([*(-each for each in out_to(-least)), *out_to(most)])


def _is_harmless(body: Body) -> bool:
    """Return whether the wall or the crew explains a body, and needs less than all its room."""
    return not body.run.in_rock and abs(body.slowness_change) < body.run.most


def _ties(rival: Body, best: Body) -> bool:
    """Return whether a rival fits about as well. More rock that fits no better is no rival."""
    rows, best_rows = set(rival.run.rows), set(best.run.rows)
    if rival.slowness_change * best.slowness_change < 0 or _evidence(rival) < _evidence(best) / 2:
        return False
    if rows < best_rows and _evidence(rival) > (1 - BED_COST) * _evidence(best):
        return True
    return not (rows > best_rows or _beats(best.evidence, rival.evidence))


def _beats(evidence: Array, rival: Array) -> bool:
    """Return whether an explanation is better than a rival, by the events for and against it.

    The windows of one event err alike all along the line, so their number proves nothing.
    """
    lead = evidence - rival
    favour, against = lead.clip(0).sum(), -lead.clip(None, 0).sum()
    return bool(favour > DECISIVE_RATIO * against and favour - against > LEAST_EVIDENCE / 5)


def _evidence(body: Body) -> float:
    """Return a body's evidence, less the costs of a rise and of each bed after the first."""
    kept = 1 - RISE_COST * (body.run.in_rock and body.slowness_change < 0)
    return float(body.evidence.sum()) * kept * (1 - BED_COST) ** (body.run.beds - 1)


def _deepens(body: Body, other: Body) -> bool:
    return body.run == other.run and body.slowness_change * other.slowness_change > 0


def _overlap(one: Body, other: Body, gap: int = 0) -> bool:
    return one.first <= other.last + gap and other.first <= one.last + gap


@kernel
def _fill_odds(
    products: Complex, repeat_energy: Array, overlaps: Array, energy: Array, noise: Array,
    gain: float, zero: int, odds: Array,
) -> None:  # fmt: skip
    """Fill [event, place, lag] with the odds of one arrival at a lag, plus those of two."""
    half, quarter = np.float32(0.5), np.float32(0.25)
    for event in range(energy.shape[0]):
        for place in range(energy.shape[1]):
            if energy[event, place] <= 0:
                continue
            cross, own = products[event, place], repeat_energy[event, place]
            overlap, found = overlaps[event, place], odds[event, place]
            per_product = np.float32(1 / (gain * energy[event, place]))
            per_energy = np.float32(per_product / gain)
            noisy = np.float32(noise[event, place] / energy[event, place])
            for lag in range(found.size):
                mean = half * (cross[zero].real + cross[lag].real)
                power = quarter * (own[zero] + own[lag]) + half * overlap[lag]
                found[lag] = _odds(per_product * cross[lag].real, per_energy * own[lag], noisy)
                found[lag] += _odds(per_product * mean, per_energy * power, noisy)


@kernel
def _odds(product: np.float32, energy: np.float32, noise: np.float32) -> np.float32:
    """Return (1 + misfit/noise)^-ν, from sums over the baseline's energy."""
    energy += noise / np.float32(2) + np.float32(1e-9)
    scale = min(max(product / energy, np.float32(0)), np.float32(MOST_DIMMING))
    misfit = max(np.float32(1) - scale * (product + product - scale * energy), np.float32(0))
    usual = np.float32(LEAST_MISFIT) + noise
    return (usual / (usual + misfit)) ** FREEDOM


@kernel
def _value(table: Array, event: int, place: Any, lag: np.float32, beyond: float) -> np.float32:
    """Interpolate a window's likelihood, or its logarithm, between the lags."""
    whole = np.floor(lag)
    index = np.uint64(np.int64(whole))  # unsigned, so that a negative lag is beyond the last
    if index >= np.uint64(table.shape[2] - 1):
        return np.float32(beyond)
    low, high = table[event, place, index], table[event, place, index + np.uint64(1)]
    return low + (lag - whole) * (high - low)


@kernel
def _scan(
    odds: Array, heard: Mask, base: Array, chances: Array, rates: Array, slowness_changes: Array,
    totals: Array,
) -> None:  # fmt: skip
    """Add to [place, slowing] each window's log-likelihood, over its paths by their chances."""
    mixed, products = np.empty(slowness_changes.size, np.float32), np.ones(totals.shape)
    for event in range(base.shape[1]):
        for place in range(base.shape[2]):
            if not heard[event, place]:
                continue
            mixed[:] = 0
            for path in range(base.shape[0]):
                lag, rate, chance = (
                    base[path, event, place],
                    rates[path, event],
                    chances[path, event],
                )
                for trial in range(slowness_changes.size):
                    mixed[trial] += chance * _value(
                        odds, event, place, lag + slowness_changes[trial] * rate, 1
                    )
            for trial in range(slowness_changes.size):
                products[place, trial] *= mixed[trial]
        if event % 32 == 31 or event == base.shape[1] - 1:  # before a product can overflow
            totals += np.log(products)
            products[:] = 1


@kernel
def _add_gains(
    table: Array, base: Array, start: Array, sums: Array, crossed: Indices, stride: int,
    every: int, bodies: Array, gains: Array,
) -> None:  # fmt: skip
    """Fill [body, path, event] with the gain in log-likelihood of bodies [first, last, slowing].

    At a body's end, a window's rays may each cross a share of it. Or some cross all of it and the
    others none, and then a large delay gives two arrivals, and nothing at their mean.
    """
    width, steps = sums.shape[2] - 1, np.uint64(_SHARES.size - 1)
    spans, afresh = _differences(bodies)
    parts = np.zeros(base.shape[2], np.float32)  # of the gain, by place
    for event in range(base.shape[1]):
        for path in range(base.shape[0]):
            total = sums[path, event, width]
            if total < NEGLIGIBLE_PERIODS:
                continue
            per_period = np.float32(steps) / total
            for body in range(len(bodies)):
                first, last = int(bodies[body, 0]), int(bodies[body, 1])
                rate = np.float32(LAG_SAMPLES) * bodies[body, 2]
                if afresh[body]:
                    parts[:], gain = 0, np.float32(0)
                apart = abs(rate * total) > APART_PERIODS * LAG_SAMPLES
                begin = max(-((crossed[path, event, 1] - spans[body, 0]) // stride), 0)
                end = min((spans[body, 1] - crossed[path, event, 0]) // stride + 1, base.shape[2])
                for place in range(begin + -begin % every, end, every):
                    low = min(max(first - stride * place, 0), width)
                    high = min(max(last + 1 - stride * place, 0), width)
                    part = sums[path, event, np.uint64(high)] - sums[path, event, np.uint64(low)]
                    at = np.uint64(place)
                    lag, sound = base[path, event, at], start[path, event, at]
                    value = _value(table, event, at, lag + rate * part, 0)
                    if apart:
                        share = np.uint64(np.int64(part * per_period + np.float32(0.5)))
                        slow = _value(table, event, at, lag + rate * total, 0)
                        value = max(
                            value, slow + _LOG_SHARES[share], sound + _LOG_SHARES[steps - share]
                        )
                    gain, parts[at] = gain + (value - sound - parts[at]), value - sound
                gains[body, path, event] = every * gain


@kernel
def _differences(bodies: Array) -> tuple[Indices, Mask]:
    """Return the nodes [body, 2] between which each body differs from the one before it.

    Also return which have another slowing. Those are summed afresh, between their own ends.
    """
    spans, afresh = np.empty((len(bodies), 2), np.int64), np.ones(len(bodies), np.bool_)
    for k in range(len(bodies)):
        spans[k, 0], spans[k, 1] = bodies[k, 0], bodies[k, 1]
        for moved in range(2):
            if (
                k
                and bodies[k, 2] == bodies[k - 1, 2]
                and bodies[k, 1 - moved] == bodies[k - 1, 1 - moved]
            ):
                ends = bodies[k, moved], bodies[k - 1, moved]
                spans[k, 0], spans[k, 1], afresh[k] = min(ends), max(ends), False
    return spans, afresh
