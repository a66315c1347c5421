"""First arrivals on records, each with its error.

1. A score says how much each sample looks like the start of the first wave. The best track through
   the scores of a shot is found by dynamic programming.
2. Each trace is stacked with its neighbours, and offers its lobes near that track.
3. One lobe is followed along the spread, also where it fades. Its flank gives the onset. The chance
   that another lobe is the first one is part of the error.

Times and windows in this module are in samples, unless their names end in `_s`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft
from scipy.ndimage import map_coordinates, median_filter, uniform_filter1d
from scipy.spatial import KDTree

from minemon.arrivals.layout import Layout, ends_of, layout_of, stations_of
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.survey import Picks, Progress, Records, Wave
from minemon.seismic.grid import groups
from minemon.seismic.placement import stack_blows

PER_PERIOD = 40  # points of a window that is cut out round an arrival
BAND = (0.15, 3.0)  # of the first arrivals' frequency. It is wide, so that onsets stay sharp.
# Of a trace's peak. What is weaker than this is crosstalk or the air wave, even without noise.
FAINTEST = 0.003
FASTEST_M_S = 12_000.0  # beyond any rock. What comes sooner is the crosstalk of the trigger.
CLEAR = 2.5  # a lobe of so many standard deviations of the noise is as likely real as not
FAINTEST_LOBE = 0.06  # of the largest in the first period; it is as likely real as not
LEAST_RISE = 3.0  # the energy of two periods after an onset, over that before it
LEAST_PICKED = 0.05  # of the traces. Fewer picks than this are chance.
LATEST = 2.5  # leeways. What comes later than this after the expected time is another wave.
NEAR_FIELD = 1.5  # periods. Until then, P through rock has not drawn away from S and surface waves.
# What a track loses for leaving the expected time, and for a jump. A trace scores at most 1.
DEVIATION_COST, JUMP_COST = 0.3, 1.0
# Neighbouring onsets differ from the expected by these shares of a period and of the moveout.
STATIC, MOVEOUT = 0.08, 0.15
SIGN_CHANGE = 0.1  # the odds that neighbours start with opposite signs
LOG_ODDS = (-3.0, 4.0)  # no trace by itself is surer than this that a lobe is noise, or real
# In rise times. An onset lies so far before the point at a quarter of its lobe's height: 0.22 for
# a sine that starts at once, and 0.5 for one that starts smoothly. People differ by about as much.
ONSET_LEAD, ONSET_SIGMA = 0.4, 0.25
NEIGHBOURS = 3  # on each side
VP_OVER_VS = (1.45, 2.6)  # from hard dry rock to coal
CLEAR_S = 6.0  # S has so many times the energy of the coda of P, or it is not picked
SAME_STATION = 0.4  # of the distance between stations
# A correction names its stations to within this, however far apart they are.
CORRECTED_STATION_M = 0.5
_FEWEST_SAMPLES = 32
_BEFORE, _AFTER = 3 * PER_PERIOD, 5 * PER_PERIOD // 4  # the window in which an onset is sought
_QUIET = _BEFORE - PER_PERIOD  # so many of its points show the noise


@dataclass(frozen=True)
class Arrivals:
    """A survey's picks, with the filtered trace of each."""

    picks: Picks
    traces: Array  # [pick, sample]
    dt_s: float
    delay_s: float
    period_s: float
    by_hand: Mask  # [pick]; a person has set its time
    unclear: Picks  # the live traces on which no arrival was found

    def windows(self, which: Indices, times_s: Array) -> Array:
        """Return some traces at the times [trace, point]."""
        return _cut(self.traces[which], (times_s - self.delay_s) / self.dt_s)


@dataclass(frozen=True)
class _Gather:
    """One shot's traces in the order of their channels, with the times expected on them."""

    traces: Array
    expected: Array
    leeway: Array  # by how much rock that varies may move an arrival from its expected time
    steps: Array  # the time that a wave needs from each receiver to the next
    period: float


def pick(
    records: Records,
    wave: Wave = "P",
    progress: Progress = lambda *_: None,
    corrections: Picks | None = None,
) -> Arrivals:
    """Return the arrivals that stand clear of the noise. Repeated blows are stacked first.

    People's `corrections` replace the picks of their traces. One without a time drops its pick.
    """
    is_line = layout_of(*ends_of(records)) == Layout.LINE
    if wave == "S" and is_line:
        raise DataError(
            "along one line, S cannot be separated from the surface waves that follow it",
            "Pick P. With a shear source and horizontal geophones, the first arrival is S",
        )
    records = stack_blows(records)
    records = records.only(records.live & np.ptp(ends_of(records), axis=0).any(axis=1))
    zero = -records.delay_s / records.dt_s
    if not records.live.size or records.traces.shape[1] - max(zero, 0) < _FEWEST_SAMPLES:
        raise _no_arrivals(wave)
    sources_m, receivers_m = ends_of(records)
    offsets_m = np.linalg.norm(receivers_m - sources_m, axis=1)
    shots = [
        rows[np.argsort(records.channel[rows], kind="stable")] for rows in groups(records.shot)
    ]
    soonest, some = (
        zero + offsets_m / FASTEST_M_S / records.dt_s,
        slice(None, None, 1 + offsets_m.size // 200),
    )
    period = _first_period(records.traces[some], soonest[some])
    traces, rough = np.zeros_like(records.traces), np.zeros(offsets_m.size)

    def gathers(stage: str, expected: Array) -> Iterator[tuple[Indices, _Gather]]:
        for done, rows in enumerate(shots):
            progress(stage, done, len(shots))
            travel = np.maximum(expected[rows] - zero, 1)
            apart_m = np.linalg.norm(np.diff(receivers_m[rows], axis=0), axis=1)
            steps = apart_m * (travel / offsets_m[rows])[1:]
            yield (
                rows,
                _Gather(traces[rows], expected[rows], (travel + 2 * period) / 4, steps, period),
            )

    for rows in shots:
        traces[rows] = _filtered(records.traces[rows], period)
        rough[rows] = _first_score(traces[rows], period, soonest[rows]).argmax(axis=1)
    for stage in ("Finding first arrivals", "Following first arrivals"):
        expected = zero + _time_curve(offsets_m, rough - zero, period, is_line)
        for rows, gather in gathers(stage, expected):
            rough[rows] = _track(_first_score(gather.traces, period, soonest[rows]), gather)
    kept = is_line | (expected - zero > NEAR_FIELD * period)
    sought = kept.copy()
    if wave == "S":
        first = rough.copy()
        expected = zero + _vp_over_vs(traces, first, zero, period) * (first - zero)
        for rows, gather in gathers("Following S", expected):
            rough[rows], kept[rows] = _shear_track(gather, first[rows])
    onsets, sigmas = np.zeros((2, len(traces)))
    for rows, gather in gathers("Timing the onsets", expected):
        onsets[rows], sigmas[rows] = _onsets(gather, rough[rows])
    kept &= np.isfinite(sigmas) & (onsets > zero)
    times_s, sigmas_s = np.where(kept, [onsets - zero, sigmas], np.nan) * records.dt_s
    unclear = f"No clear arrival of {wave} on {np.sum(~kept)} of the {kept.size} traces."
    warnings = records.warnings if kept.all() else (*records.warnings, unclear)
    picks = Picks(sources_m, receivers_m, times_s, sigmas_s, wave, warnings)
    by_hand = np.zeros(kept.size, bool)
    if corrections:
        picks, by_hand, unknown = corrected(picks, corrections)
        note = (
            f"{len(unknown)} of the {len(corrections)} given picks do not belong to a live trace."
        )
        picks = replace(picks, warnings=(*picks.warnings, *[note] * bool(unknown)))
    if (kept := np.isfinite(picks.time_s)).mean() < LEAST_PICKED:
        raise _no_arrivals(wave)
    timing = records.dt_s, records.delay_s, period * records.dt_s
    missed = picks.only(sought & ~kept & ~by_hand)
    return Arrivals(picks.only(kept), traces[kept], *timing, by_hand[kept], missed)


def joined_picks(parts: Sequence[Picks]) -> Picks:
    """Return the picks of several files or shots as one list."""
    arrays = ((p.source_m, p.receiver_m, p.time_s, p.sigma_s) for p in parts)
    source_m, receiver_m, time_s, sigma_s = map(np.concatenate, zip(*arrays, strict=True))
    warnings = dict.fromkeys(warning for part in parts for warning in part.warnings)
    return Picks(source_m, receiver_m, time_s, sigma_s, parts[0].wave, tuple(warnings))


def corrected(picks: Picks, corrections: Picks) -> tuple[Picks, Mask, Picks]:
    """Return the corrected picks, which of them were corrected, and the corrections left over.

    A correction that states no error has the usual one. Of two on one path, the later counts.
    """
    placed = corrections
    if not (picks.source_m[:, 2].any() or picks.receiver_m[:, 2].any()):  # no elevation is known
        source_m, receiver_m = np.array([placed.source_m, placed.receiver_m]) * [1, 1, 0]
        placed = replace(placed, source_m=source_m, receiver_m=receiver_m)
    old, new = path_numbers(picks, placed, CORRECTED_STATION_M)
    row_of = {path: row for row, path in enumerate(new.tolist())}
    rows = np.array([row_of.get(path, -1) for path in old.tolist()])
    known_s = picks.sigma_s[np.isfinite(picks.sigma_s)]
    usual_s = float(np.median(known_s)) if known_s.size else np.nan
    given = corrections.time_s[rows], np.nan_to_num(corrections.sigma_s[rows], nan=usual_s)
    time_s, sigma_s = np.where(rows >= 0, given, [picks.time_s, picks.sigma_s])
    left_over = corrections.only(~np.isin(new, old))
    return replace(picks, time_s=time_s, sigma_s=sigma_s), rows >= 0, left_over


def path_numbers(known: Picks, other: Picks, within_m: float = np.inf) -> tuple[Indices, Indices]:
    """Number the pairs of stations of two surveys alike. A pair with an unknown station is -1."""
    old, new = np.zeros(len(known), int), np.zeros(len(other), int)
    is_near = np.ones(len(other), bool)
    for before_m, after_m in (
        (known.source_m, other.source_m),
        (known.receiver_m, other.receiver_m),
    ):
        stations, station = stations_of(before_m)
        tree = KDTree(stations)
        apart_m, nearest = tree.query(after_m)
        spacing_m = np.median(tree.query(stations, 2)[0][:, 1])
        is_near &= apart_m <= min(SAME_STATION * spacing_m, within_m)
        old, new = old * len(stations) + station, new * len(stations) + nearest
    return old, np.where(is_near, new, -1)


def _no_arrivals(wave: Wave) -> DataError:
    return DataError(
        f"no arrival of {wave} is clearly above the noise",
        "Check the records and their delay, or pick them in another program and give the picks",
    )


def _cut(traces: Array, times: Array) -> Array:
    """Return each trace at its own times [trace, point], between samples too."""
    rows = np.broadcast_to(np.arange(len(traces))[:, None], times.shape)
    return map_coordinates(traces, [rows, times], output=float, mode="nearest")


def _filtered(traces: Array, period: float) -> Array:
    """Return the traces in the band. The low cut is causal, so it puts nothing before an onset."""
    samples = traces.shape[1]
    length = fft.next_fast_len(2 * samples, real=True)
    start = traces[:, : max(2, round(period / 8))].mean(axis=1, keepdims=True)
    relative = fft.rfftfreq(length) * period
    gain = 1j * relative / (1j * relative + BAND[0]) * np.exp(-0.5 * (relative / BAND[1]) ** 2)
    ends_smoothly = np.pad(traces - start, [(0, 0), (0, length - samples)], "linear_ramp")
    return fft.irfft(fft.rfft(ends_smoothly) * gain, length)[:, :samples]


def _first_period(traces: Array, soonest: Array) -> float:
    """Return the period of the clearest first arrivals."""
    period = _period(traces[soonest <= np.quantile(soonest, 0.2), max(0, round(soonest.min())) :])
    for _ in range(4):  # later waves are longer, so the period shortens as the picks improve
        scores = _first_score(_filtered(traces, period), period, soonest)
        times = scores.argmax(axis=1)
        chosen = scores.max(axis=1) >= np.median(scores.max(axis=1))
        window = np.arange(-round(period), round(period))
        cut = _cut(_filtered(traces[chosen], period / 2), times[chosen, None] + window + period / 4)
        period = _period(cut * np.hanning(window.size))
    return period


def _period(windows: Array) -> float:
    """Return the period at the median frequency of the median trace's power."""
    length = 4 * windows.shape[1]
    power = (
        np.abs(fft.rfft(windows - windows.mean(axis=1, keepdims=True, dtype=float), length)) ** 2
    )
    middles = np.argmax(power.cumsum(axis=1) >= power.sum(axis=1, keepdims=True) / 2, axis=1)
    return float(np.clip(length / max(np.median(middles), 1), 4, windows.shape[1]))


def _rise(traces: Array, period: float, periods_before: float) -> Array:
    """Return the energy of the half period after each sample, over that of the time before it."""
    half, long = max(2, round(period / 2)), round(periods_before * period)
    energy = (traces / (np.abs(traces).max(axis=1, keepdims=True) + 1e-30)).astype(float) ** 2
    quiet = np.quantile(uniform_filter1d(energy, 4 * half), 0.1, axis=1, keepdims=True)
    # Before the record began, there was noise like that of its start or of its quietest part.
    lead = np.minimum(2 * quiet, 4 * energy[:, :half].mean(axis=1, keepdims=True))
    total = np.hstack(
        [np.repeat(lead, long + 1, axis=1), energy, np.repeat(quiet, half, axis=1)]
    ).cumsum(axis=1)
    now = total[:, long : long + traces.shape[1]]
    after, before = total[:, long + half : -1] - now, now - total[:, : traces.shape[1]]
    return after / half / (before / long + FAINTEST**2)


def _saturated(rise: Array) -> Array:
    """Return a score from 0 to 1, in which a strong wave counts little more than a clear one."""
    level = np.log(np.maximum(rise, 1))
    return level / (level + 2)


def _first_score(traces: Array, period: float, soonest: Array) -> Array:
    """Return how much each sample looks like an onset that has no other before it."""
    # Noise of low frequency hides a wave less in the trace's slope than in the trace.
    slopes = np.gradient(uniform_filter1d(traces, max(1, round(period / 6))), axis=1)
    rise = np.maximum(_rise(traces, period, 4), _rise(slopes, period, 4))
    rise[np.arange(rise.shape[1]) < soonest[:, None]] = 1
    seen = np.maximum.accumulate(np.clip(np.log(np.maximum(rise, 1) / 6) / np.log(5), 0, 1), axis=1)
    lag = max(2, round(0.75 * period))
    return _saturated(rise) - 0.6 * np.pad(seen, [(0, 0), (lag, 0)])[:, :-lag]


def _time_curve(offsets_m: Array, times: Array, period: float, is_line: bool) -> Array:
    """Return a smooth time for each offset: straight through rock, and concave along a line.

    Wrong picks are mostly late, so the fit starts from the earliest fifth (quantile regression).
    """
    from scipy.optimize import nnls  # slow to load, and a reflection survey does not need it

    knots_m = np.quantile(offsets_m, [0.03, 0.1, 0.25, 0.5, 1] if is_line else [1])
    design = np.minimum.outer(offsets_m, np.append(knots_m, offsets_m.min()))
    weights = np.ones(len(times))
    for step in range(25):
        fitted = design @ nnls(design * weights[:, None], times * weights)[0]
        late = (times - fitted) / (period / 2 + fitted / 10)
        by_quantile = np.sqrt(np.where(late > 0, 1, 4) / (np.abs(times - fitted) + period / 10))
        weights = by_quantile if step < 20 else 1 / (1 + late**2)
    return fitted


def _track(scores: Array, gather: _Gather) -> Indices:
    """Return the sample on each trace of the best track (Viterbi's algorithm).

    A track loses for leaving the expected times, and for jumping between neighbours.
    """
    times = np.arange(scores.shape[1])
    deviation = (times - gather.expected[:, None]) / gather.leeway[:, None]
    totals = scores - DEVIATION_COST * np.log1p(deviation**2)
    costs, moveouts = JUMP_COST / (gather.period / 2 + gather.steps), np.diff(gather.expected)
    for row, (cost, moveout) in enumerate(zip(costs, moveouts, strict=True)):
        ramp = cost * times
        from_earlier = np.maximum.accumulate(totals[row] + ramp) - ramp
        from_later = np.maximum.accumulate((totals[row] - ramp)[::-1])[::-1] + ramp
        totals[row + 1] += np.interp(times - moveout, times, np.maximum(from_earlier, from_later))
    track = [totals[-1].argmax()]
    for total, cost, moveout in zip(totals[-2::-1], costs[::-1], moveouts[::-1], strict=True):
        track.append(np.argmax(total - cost * np.abs(track[-1] - moveout - times)))
    return np.array(track[::-1])


def _vp_over_vs(traces: Array, first: Array, zero: float, period: float) -> float:
    """Return the multiple of P's time at which most traces rise again."""
    step, ratios = max(1, len(traces) // 500), np.linspace(*VP_OVER_VS, 100)
    scores = _saturated(_rise(traces[::step], period, 1.5))
    trials = zero + np.outer(first[::step] - zero, ratios)
    return float(ratios[_cut(scores, trials).mean(axis=0).argmax()])


def _shear_track(gather: _Gather, first: Array) -> tuple[Indices, Mask]:
    """Return rough picks of S, and which of them stand clear of P and its coda."""
    rise = _rise(gather.traces, gather.period, 1.5)
    deviation = np.abs(np.arange(rise.shape[1]) - gather.expected[:, None])
    rise[deviation > gather.leeway[:, None] / 4] = 1
    found = _track(_saturated(rise), gather)
    return found, (found - first > 2 * gather.period) & (
        rise[np.arange(found.size), found] > CLEAR_S
    )


def _onsets(gather: _Gather, rough: Array) -> tuple[Array, Array]:
    """Return the onsets of one shot and their errors, which are NaN where nothing is clear."""
    point = gather.period / PER_PERIOD
    pilots, alignments = _pilots(gather.traces, rough, point)
    offered = [_lobes(pilot) for pilot in pilots]
    times = [at + point * (each.onsets - _BEFORE) for at, each in zip(rough, offered, strict=True)]
    onsets, sigmas = np.zeros((2, rough.size))
    for row, chances in enumerate(_chances(offered, times, gather)):
        best = chances.argmax()
        onsets[row] = times[row][best]
        timing = point * np.hypot(offered[row].sigmas[best], alignments[row])
        sigmas[row] = np.sqrt(timing**2 + chances @ (times[row] - onsets[row]) ** 2)
    around = _cut(gather.traces, onsets[:, None] + point * np.arange(-_BEFORE, 2 * PER_PERIOD))
    slopes = np.diff(uniform_filter1d(around, PER_PERIOD // 6))
    rises = [
        x[:, _BEFORE:].var(axis=1) / (x[:, :_BEFORE].var(axis=1) + 1e-300) for x in (around, slopes)
    ]
    # Noise, once aligned and stacked, looks like a wave. So the traces themselves must show one.
    has_wave = median_filter(np.max(rises, axis=0), 2 * NEIGHBOURS + 1) > LEAST_RISE
    is_clear = has_wave & [each.is_clear for each in offered]
    is_first = onsets - gather.expected < LATEST * gather.leeway
    return onsets, np.where(is_clear & is_first, sigmas, np.nan)


def _pilots(traces: Array, rough: Array, point: float) -> tuple[Array, Array]:
    """Return each trace's window, stacked with its neighbours as far as it needs and they match.

    Also return the error, in points, with which noise lets it be aligned with them.
    """
    reach, count = PER_PERIOD // 3, len(traces)
    wide = _cut(traces, rough[:, None] + point * np.arange(-_BEFORE - reach, _AFTER + reach))
    first = slice(_BEFORE - PER_PERIOD // 2, _BEFORE + 3 * PER_PERIOD // 4)
    shifted = sliding_window_view(wide, _BEFORE + _AFTER, axis=1)  # [trace, lag, point]
    shifted = shifted - shifted[..., first.start - reach : first.start + reach].mean(
        axis=2, keepdims=True
    )
    shifted /= np.sqrt((shifted[..., first] ** 2).mean(axis=2, keepdims=True)) + 1e-30
    own = shifted[:, reach]
    noise = own[:, _QUIET // 2 : _BEFORE - reach].var(axis=1) + 1e-4
    total, weights = own / noise[:, None], 1 / noise
    for apart in (*range(-NEIGHBOURS, 0), *range(1, NEIGHBOURS + 1)):
        rows = np.arange(max(0, -apart), min(count, count - apart))
        match = (
            np.einsum("tp,tlp->tl", own[rows, first], shifted[rows + apart, :, first])
            / own[0, first].size
        )
        lags = np.abs(match).argmax(axis=1)
        best = match[np.arange(rows.size), lags]
        weight = 1 / (noise[rows + apart] + 0.01 * abs(apart) + 2 * (1 - best**2))
        total[rows] += (weight * np.sign(best))[:, None] * shifted[rows + apart, lags]
        weights[rows] += weight
    return total / weights[:, None], PER_PERIOD / (2 * np.pi) * np.sqrt(noise / 2)


@dataclass(frozen=True)
class _Lobes:
    """The half cycles of a window, any of which may be the first of the wave."""

    onsets: Array  # in points
    sigmas: Array
    signs: Array
    scores: Array  # the logarithm of the odds that it is real, and that none before it is
    is_clear: bool  # whether there is a wave at all


def _lobes(pilot: Array) -> _Lobes:
    """Return the lobes. Each is timed by its flank, so its size does not move its onset."""
    slopes = np.diff(uniform_filter1d(pilot, PER_PERIOD // 8))
    tops = 1 + np.flatnonzero(slopes[:-1] * slopes[1:] < 0)
    tops = tops[tops > _QUIET] if (tops > _QUIET).any() else np.array([pilot.size - 2])
    signs = np.sign(slopes[tops - 1])
    flanks = signs[:, None] * pilot[tops[:, None] - np.arange(3 * PER_PERIOD // 2)]  # backward
    base = np.median(flanks[:, PER_PERIOD // 3 : 2 * PER_PERIOD // 3], axis=1)
    heights = np.maximum(flanks[:, 0] - base, 1e-9)
    falls = np.minimum.accumulate(flanks - base[:, None], axis=1) / heights[:, None]
    high, low = np.transpose(
        [np.interp([-0.75, -0.25], -each, np.arange(each.size)) for each in falls]
    )
    rise = 2 * (low - high)
    quiet = pilot[:_QUIET]
    noise = np.std(quiet[PER_PERIOD // 2 :] - quiet[: -PER_PERIOD // 2]) / np.sqrt(2) + 1e-9
    even = max(CLEAR * noise, FAINTEST_LOBE * np.abs(pilot[_BEFORE : _BEFORE + PER_PERIOD]).max())
    odds = np.clip(3 * np.log(heights / even), *LOG_ODDS)
    real, unreal = -np.logaddexp(0, -odds), -np.logaddexp(0, odds)
    sigmas = np.hypot(rise * np.minimum(noise / heights, 1), ONSET_SIGMA * rise)
    scores = real + np.cumsum(unreal) - unreal
    return _Lobes(
        tops - low - rise * ONSET_LEAD,
        sigmas,
        signs,
        scores,
        bool(heights.max() > 2 * CLEAR * noise),
    )


def _chances(offered: list[_Lobes], times: list[Array], gather: _Gather) -> list[Array]:
    """Return the chance of each lobe to be the first, given all traces (a hidden Markov chain).

    From one trace to the next, the first lobe seldom jumps, and seldom changes its sign.
    """
    own = [np.exp(each.scores - each.scores.max()) + 1e-9 for each in offered]
    links = []
    for row, (moveout, step) in enumerate(zip(np.diff(gather.expected), gather.steps, strict=True)):
        jumps = (times[row + 1] - times[row][:, None] - moveout) / (
            STATIC * gather.period + MOVEOUT * step
        )
        turns = offered[row].signs[:, None] != offered[row + 1].signs
        links.append((1 + jumps**2) ** -2 * np.where(turns, SIGN_CHANGE, 1))
    forward, backward = [own[0]], [np.ones(own[-1].size)]
    for link, ahead in zip(links, own[1:], strict=True):
        forward.append(_normalised(forward[-1] @ link * ahead))
    for link, ahead in zip(links[::-1], own[:0:-1], strict=True):
        backward.append(_normalised(link @ (ahead * backward[-1])))
    return [_normalised(a * b) for a, b in zip(forward, backward[::-1], strict=True)]


def _normalised(weights: Array) -> Array:
    return weights / weights.sum()
