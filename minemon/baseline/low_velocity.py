"""Finding the stretches that are slower than the rest of their bed, in one survey.

The ends of a slow body put a pair of opposite steps into the dips of all that lies behind it. At
each such pair, structure is fitted to the rock on either side, and bodies of every bed and size
compete for the windows between. Times are in periods, and places along the line are in nodes.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.baseline.section import Panel, Section, log_likelihood, radians
from minemon.baseline.structure import FOLD_SHARE, Body, Fit, Structure
from minemon.model.arrays import Array, Indices, Mask
from minemon.timelapse.beams import LAG_SAMPLES

# A long line is worked in overlapping parts. That bounds the cost, and thin beds do not run on
# for ever: each part has pilots of its own.
PART_WAVELENGTHS, OVERLAP_SHARE = 80.0, 1 / 3
MOST_BODIES = 4  # in one part
SUSPECTS, FINALISTS = 3, 3  # so many stretches are tried at a time, and so many bodies refined
# A shorter body is not told from a crosscut. A longer one leaves too little of its bed beside it.
SHORTEST_WAVELENGTHS, LONGEST_SHARE = 3.0, 2 / 3
WIDEST_DIP = 0.15  # periods a place; a larger one may have skipped a cycle
SAME_WAVELENGTHS = 4.0  # two stretches whose ends lie nearer than this, in all, are one
SLOWNESS_CHANGES = np.arange(0.03, 0.42, 0.02, dtype=np.float32)
LAG_STEP, LAGS = 2, 28  # of the first trials, in samples: up to 3.5 periods
# An event is of any type of wave with at least this chance, and of none that crosses the body, such
# as the floor's reflections, with this. Its path follows from a log-likelihood of this size.
ANY_WAVE, NO_WAVE, PATH_EVIDENCE = 0.05, 0.2, 0.3
# A body must raise the log-likelihood by this much, and slow the rock by this much. Sound mines
# reach one or the other, but not both: a crosscut gives a sure 4 %, and noise an unsure 10 %.
LEAST_EVIDENCE, LEAST_SLOWNESS_RISE = 8.0, 0.065
LEAST_DELAY_ALONE = 0.085  # sound beds thicken by less. A milder body needs moveout or absorption
TIED_SHARE = 0.9  # of the best body's evidence: a rival with as much is not ruled out
# A body's rival in sound rock is a tight fold together with a lens in its beds. Their bells lie so
# many wavelengths apart, and the lens is expected to be this share of the beds.
TIGHT_WAVELENGTHS, LENS_SHARE = 3.0, 0.04
# Shares of a body's evidence. It is structure if that rival wins by the first or, where it absorbs,
# by the second. It is slow rock if it fits better than the rival by the third.
STRUCTURE_SHARE, ABSORBING_STRUCTURE_SHARE, MOVEOUT_SHARE = 0.15, 0.5, 0.25
# Behind sound rock, amplitude and frequency stay above these shares of the line's usual.
SOUND_AMPLITUDE, SOUND_FREQUENCY = 0.78, 0.94
CROSSING_SHARE = 0.7  # of the fastest wave's vertical time in a body: such rays have crossed it
LEAST_COHERENCE = 0.6  # of an event's windows along the line, for its amplitude to mean anything
FEWEST_EVENTS = 3

Ends = tuple[float, float]


@dataclass(frozen=True)
class Found:
    """A body of slow rock, and what else the records say of it."""

    body: Body
    evidence: float
    rivals: tuple[Body, ...]  # that fit about as well, perhaps in other beds
    by_moveout: bool  # no change of thickness fits the offsets nearly as well
    dimming: (
        float | None
    )  # the share of their amplitude that the waves lose in it, if that is plain
    lowering: float | None  # likewise of their frequency


@dataclass(frozen=True)
class Lateral:
    """How the rock varies along a line."""

    found: list[Found]
    nodes: Indices  # [place]
    thickening: (
        Array  # [bed, place]; the smooth change of its time that the other beds do not share
    )


def lateral_changes(section: Section) -> Lateral:
    """Return the slow bodies of a line, and what varies smoothly beside them."""
    places = section.places
    thickening = np.zeros((section.roof.far_m.size - 1, places.size))
    found: list[Found] = []
    for part in _parts(places.size, PART_WAVELENGTHS * section.wavelength / section.beams.stride):
        own, shares = _of_part(Panel(section, places[part]))
        found += own
        thickening[:, part] = shares - np.median(shares[:-1], axis=0)
    kept: list[Found] = []
    for each in sorted(found, key=lambda each: -each.evidence):
        if not any(_overlap(each.body, other.body) for other in kept):
            kept.append(each)
    kept.sort(key=lambda each: each.body.start)
    return Lateral(kept, places * section.beams.stride, thickening)


def _parts(count: int, size: float) -> Iterator[slice]:
    length = min(count, max(round(size), 8))
    if count > 2:
        parts = 1 + int(np.ceil((count - length) / (length * (1 - OVERLAP_SHARE))))
        for first in np.linspace(0, count - length, parts).round().astype(int):
            yield slice(first, first + length)


def _of_part(panel: Panel) -> tuple[list[Found], Array]:
    """Return the slow bodies, and by what share each bed [bed, place] is thicker than usual."""
    structure = Structure(panel, np.zeros(panel.live.shape))
    plain, steps = structure.from_dips(panel.live)
    plain = structure.fitted(plain)
    bodies: list[Body] = []
    found: list[Found] = []
    while len(bodies) < MOST_BODIES:
        suspects = [_beside(structure, plain, *ends) for ends in _stepped(structure, steps, bodies)]
        tables = [_table(structure, plain, panel.live), *(each.table for each in suspects[:1])]
        late = {ends for table in tables for ends in _late(structure, table, bodies)}
        suspects += [_beside(structure, plain, *ends) for ends in sorted(late)]
        start = structure.score(plain, panel.live)
        ranked = [(_score(structure, f) - start, f) for f in _finalists(structure, suspects)]
        ranked.sort(key=lambda each: -each[0])
        if not ranked or ranked[0][0] < LEAST_EVIDENCE:
            break
        evidence, best = ranked[0]
        assert best.body
        bodies.append(best.body)
        tied = [fit for each, fit in ranked if each > TIED_SHARE * evidence]
        found += filter(None, [_judged(structure, tied, evidence, start)])
        # Also a body that is too mild to report is a delay that the next must not explain again.
        known = structure.known + best.body.slowness_change * structure.crossing(best.body)
        structure, plain = Structure(panel, known, structure.basis), Fit(best.terms)
    return found, structure.basis @ plain.terms


def _judged(structure: Structure, tied: list[Fit], evidence: float, start: float) -> Found | None:
    """Return the best of some fits whose body is in watched rock, unless it is mild or structure.

    Their evidence counts from the log-likelihood `start`.
    """
    beyond, first = len(structure.basis) - 1, tied[0].body
    assert first
    fits = [
        (fit, body)
        for fit in tied
        if (body := fit.body) and beyond not in body.beds and _overlap(body, first)
    ]
    if not fits or fits[0][1].slowness_change < LEAST_SLOWNESS_RISE:
        return None
    (best, body), *rivals = fits
    rival, cost = _as_structure(structure, best, body)
    lead = (start + evidence - rival) / evidence
    dimming, lowering = _absorption(structure, best, body)
    if lead < -(ABSORBING_STRUCTURE_SHARE if dimming or lowering else STRUCTURE_SHARE):
        return None
    by_moveout = lead - cost / evidence > MOVEOUT_SHARE
    if body.slowness_change < LEAST_DELAY_ALONE and not (by_moveout or dimming or lowering):
        return None
    return Found(body, evidence, tuple(each for _, each in rivals), by_moveout, dimming, lowering)


def _overlap(one: Body, other: Body) -> bool:
    return one.start < other.end and other.start < one.end


def _runs(structure: Structure) -> list[range]:
    """Return each bed, the rock beyond them, and each two beds in a row."""
    beds = structure.rates.shape[1]
    return [range(k, k + 1) for k in range(beds)] + [range(k, k + 2) for k in range(beds - 2)]


def _stepped(structure: Structure, steps: Array, found: list[Body]) -> list[Ends]:
    """Return the stretches at whose start the events step down most, and at whose end back up.

    `steps` is what structure leaves of the dips. A stretch may run on past an end of the line.
    """
    panel, events = structure.panel, structure.panel.section.events
    wavelength, width = panel.section.wavelength, events.roof.shape[3]
    weights = panel.dips[1] / (1 + (steps / WIDEST_DIP) ** 2)
    at = (panel.nodes[:-1] - panel.nodes[0] + np.arange(width)[:, None]).ravel()
    nodes = panel.nodes[0] + np.arange(at.max() + 1) + (panel.section.beams.stride - width + 1) / 2
    kernels = gaussian_filter1d(events.mean_roof[:, 1:], wavelength / 2, axis=2, mode="constant")
    contrast = np.zeros((nodes.size, nodes.size))
    for beds in _runs(structure):
        kernel = kernels[:, beds].sum(axis=1).T
        step = np.bincount(at, (kernel @ (weights * steps)).ravel())
        variance = np.bincount(at, (kernel**2 @ weights).ravel())
        variance += variance.max() / 4 + 1e-30  # where few rays pass, no step is taken as seen
        both = (step[:, None] - step) / np.sqrt(variance[:, None] + variance)
        contrast = np.maximum(contrast, both)
    return _strongest(panel, nodes, contrast, found, SUSPECTS)


def _late(structure: Structure, table: Array, found: list[Body]) -> list[Ends]:
    """Return the stretch that gains most by any one slowing, were the rock alike all along it.

    Across a sharp end of very slow rock no event matches itself, and so no dip shows that end.
    """
    panel = structure.panel
    table = np.cumsum(np.pad(table - table[..., :1], ((0, 0), (1, 0), (0, 0))), axis=1)
    times, events = panel.section.events.mean_roof[:, 1:].sum(axis=2), np.arange(len(table))
    gains = np.zeros((table.shape[1], table.shape[1]))
    for beds in _runs(structure):
        sums = table[events, :, _lags(times[:, beds].sum(axis=1))].sum(axis=1)  # [slowing, place]
        gains = np.maximum(gains, (sums[:, None] - sums[..., None]).max(axis=0))
    half = panel.section.beams.stride / 2
    nodes = np.append(panel.nodes - half, panel.nodes[-1] + half)
    return _strongest(panel, nodes, gains, found, 1)


def _lags(times: Array) -> Indices:
    """Return [slowing, ...] the number of the lag by which each slowing delays some rays."""
    lags = np.multiply.outer(LAG_SAMPLES / LAG_STEP * SLOWNESS_CHANGES, times)
    return np.minimum((lags + 0.5).astype(int), LAGS - 1)


def _strongest(
    panel: Panel, nodes: Array, contrast: Array, found: list[Body], count: int
) -> list[Ends]:
    """Return a few distinct stretches beside those found, by a contrast [start, end]."""
    starts, ends, wavelength = nodes[:, None], nodes, panel.section.wavelength
    contrast = contrast * _is_possible(panel, starts, ends)
    for each in found:
        contrast *= (each.end <= starts) | (ends <= each.start)
    chosen: list[Ends] = []
    while len(chosen) < count and contrast.any():
        start, end = nodes[list(np.unravel_index(np.argmax(contrast), contrast.shape))]
        chosen.append((start, end))
        contrast *= np.abs(starts - start) + np.abs(ends - end) > SAME_WAVELENGTHS * wavelength
    return chosen


def _is_possible(panel: Panel, start: Array | float, end: Array | float) -> Mask:
    """Return whether so much of a stretch lies within the panel that it can be judged."""
    first, last = panel.nodes[[0, -1]]
    length = np.clip(end, first, last) - np.clip(start, first, last)
    long_enough = length >= SHORTEST_WAVELENGTHS * panel.section.wavelength
    return np.asarray(long_enough & (length <= LONGEST_SHARE * (last - first)))


@dataclass(frozen=True)
class _Suspect:
    """A stretch, with the structure and the pilots of the rock on either side of it."""

    start: float
    end: float
    fit: Fit
    table: Array


def _table(structure: Structure, fit: Fit, used: Mask) -> Array:
    """Return [event, place, lag] the log-likelihood of further delays, against some windows."""
    pilot = structure.pilot(fit, used)
    return structure.panel.log_likelihoods(structure.delays(fit), pilot, LAG_STEP, LAGS)


def _beside(structure: Structure, plain: Fit, start: float, end: float) -> _Suspect:
    outside = structure.panel.beside(start, end)
    # A body's delay may have led the plain fit into the wrong cycle beyond it.
    starts = plain, structure.from_dips(outside)[0]
    fit = structure.fitted(max(starts, key=partial(structure.score, used=outside)), outside)
    return _Suspect(start, end, fit, _table(structure, fit, outside))


def _finalists(structure: Structure, suspects: list[_Suspect]) -> list[Fit]:
    """Return the best bodies of some stretches, each with the structure that suits it."""
    panel, fits = structure.panel, []
    for suspect in suspects:
        tried = [_sized(structure, suspect, beds) for beds in _runs(structure)]
        for _, body in sorted(tried, key=lambda each: -each[0])[:FINALISTS]:
            if body.slowness_change > LEAST_SLOWNESS_RISE / 2:
                fits.append(structure.fitted(replace(suspect.fit, body=body)))
    return [
        fit
        for fit in fits
        if fit.body
        and fit.body.slowness_change > 0
        and _is_possible(panel, fit.body.start, fit.body.end)
    ]


def _sized(structure: Structure, suspect: _Suspect, beds: range) -> tuple[float, Body]:
    """Return a run's best slowing, with its gain. All are tried, so that no cycle is skipped."""
    start, end, table = suspect.start, suspect.end, suspect.table
    times = structure.between(structure.running_times(beds), start, end)
    near = np.flatnonzero(times.max(axis=(0, 1)) > times.max() / 10)
    rows = np.arange(table[..., 0].size).reshape(table.shape[:2])[:, near]
    gains = table.take(LAGS * rows + _lags(times[..., near])).sum(axis=3)
    odds = _path_odds(structure, gains - table[:, near, 0].sum(axis=1))
    totals = _over_paths(odds)
    best = np.argmax(totals)
    return float(totals[best]), Body(
        beds, start, end, float(SLOWNESS_CHANGES[best]), odds[best].argmax(0)
    )


def _path_odds(structure: Structure, log_likelihoods: Array) -> Array:
    """Return the logarithms of the odds [..., path, event] that an event has come by a path."""
    shares = structure.panel.section.events.shares
    chances = np.vstack([shares + ANY_WAVE, NO_WAVE + np.maximum(1 - shares.sum(axis=0), 0)])
    return np.log(chances / chances.sum(axis=0)) + log_likelihoods / PATH_EVIDENCE


def _over_paths(odds: Array) -> Array:
    return PATH_EVIDENCE * np.logaddexp.reduce(odds, axis=-2).sum(axis=-1)


def _score(structure: Structure, fit: Fit) -> float:
    """Return the log-likelihood of a fit with a body, over all the paths of each event."""
    panel, body = structure.panel, fit.body
    assert body
    pilot = structure.pilot(fit)
    times = structure.between(structure.running_times(body.beds), body.start, body.end)
    by_path = [
        log_likelihood(panel.correlations(delays, pilot).real).sum(axis=1)
        for delays in structure.delays(Fit(fit.terms)) + body.slowness_change * times
    ]
    return float(_over_paths(_path_odds(structure, np.array(by_path))) - fit.terms @ fit.terms / 2)


def _as_structure(structure: Structure, fit: Fit, body: Body) -> tuple[float, float]:
    """Return the score of a tight fold and a lens in a body's place, and the cost within that.

    Structure delays a reflection at its midpoint, and less as the offset grows. Slow rock delays it
    wherever its ray crosses, and more as the offset grows.
    """
    bells, beds = structure.bells(TIGHT_WAVELENGTHS), np.arange(len(structure.basis))
    shares = np.full(beds.size, FOLD_SHARE), LENS_SHARE * np.isin(beds, body.beds)
    basis = np.concatenate([structure.basis, *(each[:, None, None] * bells for each in shares)], 2)
    tight = Structure(structure.panel, structure.known, basis)
    best = tight.fitted(tight.projected(structure.delays(fit)))
    own = best.terms[fit.terms.size :]
    return tight.score(best, structure.panel.live), float(own @ own / 2)


def _absorption(structure: Structure, fit: Fit, body: Body) -> tuple[float | None, float | None]:
    """Return the shares of amplitude and of frequency that waves plainly lose in a body.

    Blows and geophones differ along a line, so the amplitude is set against that of the reflections
    in front of the body. The first bed has none.
    """
    panel, roof = structure.panel, structure.panel.section.roof
    start, end = np.clip([body.start, body.end], *panel.nodes[[0, -1]])
    times, windows = structure.crossing(body), panel.cut(structure.delays(fit))
    core = panel.live & (np.abs(panel.nodes - (start + end) / 2) <= (end - start) / 3)
    beside = panel.beside(start, end) & (times <= times.max() / 20)
    within, outside = (each / each.sum(axis=1, keepdims=True).clip(1) for each in (core, beside))
    stacks = np.einsum("sep,ept->set", np.array([within, outside]), windows)
    sizes = np.linalg.norm(stacks, axis=2)
    clear = sizes[1] > LEAST_COHERENCE * (outside * np.linalg.norm(windows, axis=2)).sum(axis=1)
    clear &= core.any(axis=1)
    vertical = roof.durations[1:][body.beds].sum() / max(roof.other_ratio or 1, 1)
    crossed = (times * within).sum(axis=1) / vertical

    def ratio(values: Array, chosen: Mask) -> float:
        own = values[:, chosen & clear]
        return float(np.median(own[0] / own[1])) if own.shape[1] >= FEWEST_EVENTS else np.nan

    behind, in_front = crossed > CROSSING_SHARE, crossed < 1 - CROSSING_SHARE
    amplitude = ratio(sizes, behind) / ratio(sizes, in_front & (body.beds.start > 0))
    frequency = ratio(np.array([radians(stack) for stack in stacks]), behind)
    return (
        1 - amplitude if amplitude < SOUND_AMPLITUDE else None,
        1 - frequency if frequency < SOUND_FREQUENCY else None,
    )
