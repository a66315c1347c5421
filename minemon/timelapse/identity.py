"""Whether records are of this line."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.ndimage import uniform_filter1d
from scipy.spatial import KDTree

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Axis, Records
from minemon.seismic.grid import evenly
from minemon.seismic.placement import fit_axis

# Whether records were shot in the rock where a line's baseline was.
#
# Like beds give like records, so correlation alone cannot separate lines. But once the line's
# usual record is taken out of each shot, what is left is the signature of that place: its relief
# and its scatterers. Neither noise nor another source can give it, and a drop changes it only where
# it lies.

# These bound a fit to a small part of the time that a survey's analysis takes.
MOST_GATHERS, MOST_OFFSETS, MOST_SAMPLES = 32, 48, 1024
FEWEST_GATHERS, FEWEST_TRACES = 8, 4  # fewer have no usual record to stand out from
# In receiver spacings. A wrong offset spoils a correlation far sooner than a wrong midpoint does.
REACH_SPACINGS, OFFSET_WEIGHT = 2.0, 3.0
LEVELLED_SHARE = 1 / 8  # of the record: the window in which loud and quiet waves are made equal
WHITENED_FLOOR = 0.05  # of the strongest frequency; weaker ones are mostly noise
# Of a spectrum, against notches; and turns of the source and the usual record.
SMOOTHED_BINS, FITTING_STEPS = 5, 4
# In standard errors. Neighbouring shots share rock, so chance goes well past the normal limits.
SIGNIFICANT_SIGNATURE = 6.0
LOST_SIGNATURE_SHARE = 0.5  # so far below a plain one, a signature is absent and not just faint
LEAST_CORRELATION = 0.35  # unrelated lines reach about this; real repeats in soil, 0.45
# Where the beds are flat there is no signature, and only other beds can be told.
SAME_BEDS, OTHER_BEDS_MARGIN = 0.85, 0.15
# Gentle folds keep their signature when they are shifted, so two places are compared shot by shot.
# The better one gains so many standard errors, and gains in this share of the shots. A drop, which
# spoils only the shots near it, does neither.
SIGNIFICANT_GAIN, LEAST_GAINING = 4.0, 0.75


@dataclass(frozen=True)
class Shots:
    """A survey's shot points, in order along its own axis."""

    axis: Axis
    at_m: Array
    xyz_m: Array
    way: int  # 1 if they were fired toward higher positions, else -1
    spacing_m: float  # of the receivers

    @classmethod
    def of(cls, records: Records) -> "Shots":
        """Return the shot points of some records."""
        axis = fit_axis(records)
        xyz_m, first = np.unique(records.xyz_m[0], axis=0, return_index=True)
        at_m, order = np.unique(axis.positions_m(xyz_m), return_index=True)
        way = 1 if records.shot[first[order[-1]]] >= records.shot[first[order[0]]] else -1
        return cls(axis, at_m, xyz_m[order], way, _spacing_m(records))

    @property
    def step_m(self) -> float:
        """Return the usual distance between them."""
        return max(
            float(np.median(np.diff(self.at_m))) if self.at_m[1:].size else 0, self.spacing_m
        )


@dataclass(frozen=True)
class Portrait:
    """Some shots from all along a line, which stand for its baseline. Arrays are [trace]."""

    traces: Array
    dt_s: float
    delay_s: float
    midpoints_xy_m: Array
    offsets_m: Array
    gather: Indices
    column: Indices  # the same for one offset to one side
    steps: Array  # [column]; that offset in receiver spacings, negative toward lower positions
    gathers_m: Array  # [gather]; its shot's position
    shots: Shots  # all of them
    ends_xy_m: Array  # [sources, receivers, midpoints or all][first or last][x or y]

    @property
    def spacing_m(self) -> float:
        """Return the usual distance between receivers."""
        return self.shots.spacing_m


@dataclass(frozen=True)
class Fit:
    """How well records repeat a portrait. Both figures are zero if they share too few rays."""

    correlation: float  # of their usual records
    signature: float  # by how many standard errors shots fit better in their place than elsewhere

    @property
    def same_place(self) -> bool:
        """Return whether the records bear the signature of the portrait's rock."""
        return self.signature >= SIGNIFICANT_SIGNATURE and self.correlation >= LEAST_CORRELATION

    @property
    def same_beds(self) -> bool:
        """Return whether the records show the portrait's beds, here or anywhere."""
        return self.correlation >= SAME_BEDS

    def beats(self, other: "Fit") -> bool:
        """Return whether this is plainly where the records belong, and the other is not."""
        if self.same_place:
            return not other.same_place and other.signature < LOST_SIGNATURE_SHARE * self.signature
        better = self.same_beds and self.correlation > other.correlation + OTHER_BEDS_MARGIN
        return better and not other.same_place


@dataclass(frozen=True)
class _Agreement:
    """How the gathers of two surveys agree."""

    correlation: float
    signatures: Array  # [old, new]; the correlation of every two, without their usual records
    old: Complex
    new: Complex
    weights: Array  # [frequency]

    def wholes(self) -> Array:
        """Return the correlation of each gather with its partner, whatever their sources."""
        cross = np.abs((self.old.conj() * self.new).sum(axis=1)) @ self.weights
        powers = ((np.abs(each) ** 2).sum(axis=1) @ self.weights for each in (self.old, self.new))
        return cross / np.sqrt(np.multiply(*powers) + 1e-30)


def portray(records: Records) -> Portrait:
    """Return the portrait of a line's baseline."""
    (midpoints_m, offsets_m), shots = _rays(records), Shots.of(records)
    source_m, steps = _steps(records, shots.axis, shots.spacing_m)
    rows = np.flatnonzero(records.live & (offsets_m > 0))
    sources_m = np.unique(source_m[rows])
    rows = rows[np.isin(source_m[rows], sources_m[evenly(sources_m.size, MOST_GATHERS)])]
    values, counts = np.unique(steps[rows], return_counts=True)
    rows = rows[np.isin(steps[rows], values[np.argsort(-counts, kind="stable")[:MOST_OFFSETS]])]
    rows = rows[np.unique(np.column_stack([source_m, steps])[rows], axis=0, return_index=True)[1]]
    gathers_m, gather = np.unique(source_m[rows], return_inverse=True)
    columns, column = np.unique(steps[rows], return_inverse=True)
    return Portrait(
        records.traces[rows, :MOST_SAMPLES], records.dt_s, records.delay_s, midpoints_m[rows],
        offsets_m[rows], gather, column, columns, gathers_m, shots, _ends_m(records),
    )  # fmt: skip


def _steps(records: Records, axis: Axis, spacing_m: float, way: int = 1) -> tuple[Array, Array]:
    """Return the position of each trace's source, and its offset in steps along `way`."""
    source_m, receiver_m = axis.positions_m(records.xyz_m)
    ahead_m = way * np.sign(receiver_m - source_m) * _rays(records)[1]
    return source_m, np.floor(ahead_m / spacing_m + 0.25)  # whole and half steps both stay put


def correlations(records: Records, portrait: Portrait, axis: Axis, way: int) -> tuple[Array, Array]:
    """Return how the signature of each of a portrait's shots agrees with each of some records'.

    They are [gather, shot], and are followed by the shots' positions on `axis`. With `way` -1, the
    records are taken to run the other way.
    """
    source_m, steps = _steps(records, axis, portrait.spacing_m, way)
    rows = np.flatnonzero(records.live & np.isin(steps, portrait.steps))
    rows = rows[np.unique(np.column_stack([source_m, steps])[rows], axis=0, return_index=True)[1]]
    at_m, gather = np.unique(source_m[rows], return_inverse=True)
    if min(at_m.size, portrait.gathers_m.size) < FEWEST_GATHERS:
        return np.empty((0, 0)), at_m
    at = gather, np.searchsorted(portrait.steps, steps[rows])
    old = _gathers(portrait.traces, (portrait.gather, portrait.column), portrait)
    new = _gathers(_on_axis(records, rows, portrait), at, portrait)
    return _centred(_compared(old, new).signatures), at_m


def fit(records: Records, portrait: Portrait) -> Fit:
    """Return how well records fit a line, where their coordinates put them."""
    return _fit(records, portrait, _rays(records)[0])


def fit_mirrored(records: Records, portrait: Portrait) -> Fit:
    """Return how well they fit if their positions were counted from the line's other end."""
    midpoints_m = _rays(records)[0]
    fits = (_fit(records, portrait, sum_m - midpoints_m) for sum_m in _mirrors(records, portrait))
    return max(fits, key=lambda each: each.signature)


def _mirrors(records: Records, portrait: Portrait) -> Iterator[Array]:
    """Yield twice each point about which a crew may have turned the line."""
    ours, theirs = _ends_m(records), portrait.ends_xy_m
    sums_m = np.vstack([theirs.sum(axis=1), *(ours[2, end] + theirs[2, 1 - end] for end in (0, 1))])
    cells = np.rint(sums_m / (REACH_SPACINGS * portrait.spacing_m))
    yield from sums_m[np.unique(cells, axis=0, return_index=True)[1]]


def fits_better(records: Records, rival: Records, portrait: Portrait, *, by_times: bool) -> bool:
    """Return whether records plainly fit a line better than they do at the places of `rival`.

    Their signature decides. `by_times` lets the whole records do so too, which tell an even dip,
    but which a wide drop can mislead.
    """
    both = [(each, _partners(each, portrait, _rays(each)[0])) for each in (records, rival)]
    used = _usable(portrait, (both[0][1] >= 0) & (both[1][1] >= 0))
    if not used.any():
        own = fit(records, portrait)
        return own.same_place and own.beats(fit(rival, portrait))
    ours, theirs = (_paired(*each, portrait, used) for each in both)
    signature = _signature(ours.signatures)
    if (
        signature < LOST_SIGNATURE_SHARE * SIGNIFICANT_SIGNATURE
        or ours.correlation < LEAST_CORRELATION
    ):
        return False
    if _is_significant_gain(np.diag(ours.signatures) - np.diag(theirs.signatures)):
        return True
    return by_times and _is_significant_gain(ours.wholes() - theirs.wholes())


def _is_significant_gain(gains: Array) -> bool:
    is_sure = gains.mean() * np.sqrt(gains.size) > SIGNIFICANT_GAIN * gains.std()
    return bool(is_sure and np.mean(gains > 0) >= LEAST_GAINING)


def _fit(records: Records, portrait: Portrait, midpoints_m: Array) -> Fit:
    partner = _partners(records, portrait, midpoints_m)
    if not (used := _usable(portrait, partner >= 0)).any():
        return Fit(0.0, 0.0)
    found = _paired(records, partner, portrait, used)
    return Fit(found.correlation, _signature(found.signatures))


def _usable(portrait: Portrait, paired: Mask) -> Mask:
    """Return the paired traces of the gathers that have enough of them; none, if few do."""
    is_full = np.bincount(portrait.gather, paired) >= FEWEST_TRACES
    return paired & is_full[portrait.gather] & (is_full.sum() >= FEWEST_GATHERS)


def _paired(records: Records, partner: Indices, portrait: Portrait, used: Mask) -> _Agreement:
    at = np.unique(portrait.gather[used], return_inverse=True)[1], portrait.column[used]
    old = _gathers(portrait.traces[used], at, portrait)
    return _compared(old, _gathers(_on_axis(records, partner[used], portrait), at, portrait))


def _compared(old: Complex, new: Complex) -> _Agreement:
    old_usual, old_rest = _split(old, old[np.argmax(old.any(axis=2).sum(axis=1))])
    new_usual, new_rest = _split(new, old_usual)
    # Each frequency counts by how much of it is signal, in both surveys.
    weights = _signal_share(old, old_rest) * _signal_share(new, new_rest)
    cross = old_usual.conj() * new_usual
    correlation = np.abs(cross.sum(axis=0)) @ weights / weights.sum()
    # Channels that are wired the other way are still in this rock.
    clearest = cross[np.argmax(np.abs(cross) @ weights)]
    signs = np.where((cross * clearest.conj()).real @ weights < 0, -1, 1)[:, None]
    new_rest *= signs * np.exp(-1j * np.angle((signs * cross).sum(axis=0)))
    before, after = ((each * weights**0.5).reshape(len(each), -1) for each in (old_rest, new_rest))
    norms = np.outer(np.linalg.norm(before, axis=1), np.linalg.norm(after, axis=1))
    signatures = (before @ after.conj().T).real / (norms + 1e-30)
    return _Agreement(float(correlation), signatures, old, new * signs, weights)


def _partners(records: Records, portrait: Portrait, midpoints_m: Array) -> Indices:
    """Return the trace over each of the portrait's rays, or -1. Either end may be the source."""
    live = np.flatnonzero(records.live)
    if not (live.size and portrait.gather.size):
        return np.full(portrait.gather.size, -1)
    rays = KDTree(np.column_stack([midpoints_m, OFFSET_WEIGHT * _rays(records)[1]])[live])
    wanted_m = np.column_stack([portrait.midpoints_xy_m, OFFSET_WEIGHT * portrait.offsets_m])
    gaps_m, nearest = rays.query(wanted_m)
    return np.where(gaps_m <= REACH_SPACINGS * portrait.spacing_m, live[nearest], -1)


def _on_axis(records: Records, rows: Indices, portrait: Portrait) -> Array:
    """Return some traces at the portrait's times."""
    times_s = portrait.delay_s + portrait.dt_s * np.arange(portrait.traces.shape[1])
    at = (times_s - records.delay_s) / records.dt_s
    samples = np.arange(records.traces.shape[1])
    if at.size <= samples.size and np.allclose(at, samples[: at.size]):
        return records.traces[rows, : at.size]
    return np.array([np.interp(at, samples, trace, 0, 0) for trace in records.traces[rows]])


def _gathers(traces: Array, at: tuple[Indices, Indices], portrait: Portrait) -> Complex:
    """Return spectra [gather, column, frequency] in which no wave outweighs the others."""
    samples = traces.shape[1]
    taper = np.minimum(4 * np.hanning(samples), 1).astype(np.float32)
    scale = np.maximum(np.abs(traces).max(axis=1, keepdims=True), 1e-30)
    spectra = fft.rfft((traces / scale).astype(np.float32) * taper)
    usual = uniform_filter1d(np.abs(spectra).mean(axis=0), SMOOTHED_BINS)
    white = fft.irfft(spectra / (usual + WHITENED_FLOOR * usual.max() + 1e-30), samples)
    power = np.abs(uniform_filter1d(white**2, max(round(LEVELLED_SHARE * samples), 1), axis=1))
    spectra = fft.rfft(white / np.sqrt(power + 1e-6 * power.max() + 1e-30))
    gathers = np.zeros((at[0].max() + 1, portrait.steps.size, spectra.shape[1]), np.complex64)
    gathers[at] = spectra
    return gathers


def _split(gathers: Complex, usual: Complex) -> tuple[Complex, Complex]:
    """Return the usual record [column, frequency], and each gather without it or its source.

    At each frequency, every gather is fitted as one usual record times a source of its own, which
    holds its trigger and its wavelet. Alternating least squares leaves missing traces out.
    """
    present = np.asarray(gathers.any(axis=2), np.float32)

    def sources_of(usual: Complex) -> Complex:
        fitted = np.einsum("gcf,cf->gf", gathers, usual.conj())
        return fitted / (present @ np.abs(usual) ** 2 + 1e-12)

    for _ in range(FITTING_STEPS):
        sources = sources_of(usual)
        usual = np.einsum("gcf,gf->cf", gathers, sources.conj())
        usual /= present.T @ np.abs(sources) ** 2 + 1e-12
        usual /= np.linalg.norm(usual, axis=0) + 1e-30
    sources = sources_of(usual)[:, None]
    # A geophone that is wired the other way would pass for a mark of the rock, wherever it stands.
    is_upright = np.einsum("gcf,gcf->gc", gathers, (sources * usual).conj()).real > 0
    rest = (gathers - sources * usual) * is_upright[..., None]
    return usual, rest * np.exp(-1j * np.angle(sources))


def _signal_share(gathers: Complex, rest: Complex) -> Array:
    whole, left = ((np.abs(each) ** 2).sum(axis=(0, 1)) for each in (gathers, rest))
    return uniform_filter1d(np.clip(1 - left / (whole + 1e-30), 1e-6, 1), SMOOTHED_BINS)


def _centred(scores: Array) -> Array:
    return scores - scores.mean(axis=0) - scores.mean(axis=1, keepdims=True) + scores.mean()


def _signature(scores: Array) -> float:
    """Return how far the correlation of each gather with its own partner stands out."""
    scores = _centred(scores)
    error = scores[~np.eye(len(scores), dtype=bool)].std() / np.sqrt(len(scores))
    return float(np.median(np.diag(scores)) / (error + 1e-30))


def _rays(records: Records) -> tuple[Array, Array]:
    source_m, receiver_m = records.source_xy_m, records.receiver_xy_m
    return (source_m + receiver_m) / 2, np.linalg.norm(receiver_m - source_m, axis=1)


def _spacing_m(records: Records) -> float:
    steps_m = np.linalg.norm(np.diff(records.receiver_xy_m, axis=0), axis=1)
    return float(np.median(steps_m[steps_m > 0])) if steps_m.any() else 1.0


def _ends_m(records: Records) -> Array:
    stations_m = np.vstack([records.source_xy_m, records.receiver_xy_m])
    along = np.argmax(np.ptp(stations_m, axis=0))
    sets_m = records.source_xy_m, records.receiver_xy_m, _rays(records)[0], stations_m
    return np.array([xy_m[[xy_m[:, along].argmin(), xy_m[:, along].argmax()]] for xy_m in sets_m])
