"""Finding that a repeat is shifted along its line or lies in another grid, and undoing that.

The stations propose the ways in which the repeat could be laid on the baseline, and so does the
correlation of every shot with every other. The records then decide: a shift is proved if they fit
the baseline plainly better with it than without. Flat beds prove nothing, and there a shift is
named only for a survey that cannot be measured as it stands.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.ndimage import median_filter

from minemon.model.arrays import Array, Indices
from minemon.model.geometry import SIDE_SPREADS
from minemon.model.pegs import Pegs
from minemon.model.shifts import Shift
from minemon.model.survey import OPENING_M, Records, on_path
from minemon.seismic.placement import fit_axis
from minemon.timelapse.identity import FEWEST_GATHERS, Portrait, Shots, correlations, fits_better

# In receiver spacings: a crew finds its pegs again to within the first, and a shift of less than
# the second is taken up when traces are paired.
SAME_PEG_SPACINGS, LEAST_SHIFT_SPACINGS = 0.25, 0.65
# Of the shots: so many must fall on the baseline's for the layout to name a shift, and so many if
# the survey could as well be the line's next stretch.
LEAST_MATCHED, ALL_MATCHED = 0.5, 0.95
SAME_SPACING = 0.05  # as a share; other spacings are a wrong unit, which has its own hold
SAME_BEARING_DEG = 5.0
# A lead is compared with so many round it, and stands out by so many times what the others do.
BESIDE_LEADS, SIGNIFICANT_PEAK = 7, 4.5
OTHER_DATUM_M = 3.0  # no floor is trimmed by so much


def undone(records: Records, shift: Shift) -> Records:
    """Return records in the baseline's grid and with its positions."""
    ends_m, pegs = records.xyz_m, records.pegs
    if shift.along_m:
        axis = fit_axis(records)
        at_m = axis.positions_m(ends_m)
        ends_m[..., :2] += axis.xy_m(at_m - shift.along_m) - axis.xy_m(at_m)
        if pegs:
            ends_m[..., 2] += (pegs.xyz_m(at_m - shift.along_m) - pegs.xyz_m(at_m))[..., 2]
    if shift.changes_grid:
        has_z = records.elevations_m is not None
        ends_m = shift.in_baselines_grid(ends_m).round(6) * [1, 1, has_z]
        pegs = pegs and _in_baselines_grid(pegs, shift)
    return replace(records.at(ends_m), pegs=pegs)


def _in_baselines_grid(pegs: Pegs, shift: Shift) -> Pegs:
    x_m, y_m, z_m = shift.in_baselines_grid(pegs.xyz_m(pegs.positions_m)).T.tolist()
    path = tuple(zip(pegs.positions_m.tolist(), x_m, y_m, strict=True))
    return replace(pegs, path=path, heights_m=tuple(z_m) if pegs.heights_m else ())


def is_on_line(records: Records, portrait: Portrait) -> bool:
    """Return whether records, as they stand, share a stretch with the baseline."""
    ours, theirs = Shots.of(records), portrait.shots
    return _aside_m(ours, theirs) <= _reach_m(portrait) and not _has_other_datum(ours, theirs)


def find_shift(records: Records, portrait: Portrait) -> tuple[Shift | None, bool]:
    """Return the shift that records have, if any, and whether the records themselves prove it."""
    ours, theirs = Shots.of(records), portrait.shots
    if min(ours.at_m.size, theirs.at_m.size) < FEWEST_GATHERS:
        return None, False
    aside_m = _aside_m(ours, theirs)
    is_beside = aside_m <= _reach_m(portrait)
    shifts: list[Shift] = []  # those that the layout proposes come first, and so win a tie
    layout, stands, by_records = None, is_beside, list[Shift]()
    if aside_m > SAME_PEG_SPACINGS * portrait.spacing_m or _has_other_datum(ours, theirs):
        layout, by_records = _by_layout(ours, portrait), list(_by_records(records, portrait, ours))
    if layout and not (stands := is_beside or _may_go_on(ours, portrait, layout[1])):
        shifts.append(layout[0])
    elif layout and not is_beside:  # it may be the next stretch, unless layout and records agree
        by_records = [each for each in by_records if each == layout[0]]
    if is_beside:
        way, present_m = _present_lead_m(ours, theirs)
        shifts += [layout[0]] if layout else []
        shifts += [_along(way, end_m - present_m) for end_m in _end_leads_m(ours, theirs, way)]
        leads_m = _best_lead_m(records, portrait, ours, way)
        by_records += [_along(way, lead_m - present_m) for lead_m in leads_m]
    best, best_records = None, records
    for shift in dict.fromkeys([*shifts, *by_records]):
        if _matters(shift, ours, portrait):
            moved = undone(records, shift)
            if fits_better(moved, best_records, portrait, by_times=shift in shifts):
                best, best_records = shift, moved
    if best or layout is None or not _matters(layout[0], ours, portrait):
        return best, best is not None
    return None if stands and not _has_other_datum(ours, theirs) else layout[0], False


def _reach_m(portrait: Portrait) -> float:
    return portrait.shots.step_m + SIDE_SPREADS * float(portrait.offsets_m.max(initial=0))


def _aside_m(ours: Shots, theirs: Shots) -> float:
    """Return how far from the baseline's stretch the shots beside it lie; infinity if few do."""
    at_m = theirs.axis.positions_m(ours.xyz_m)
    beside = (theirs.at_m[0] <= at_m) & (at_m <= theirs.at_m[-1])
    if np.unique(at_m[beside].round()).size < FEWEST_GATHERS / 2:
        return np.inf
    away_m = ours.xyz_m[beside] - on_path(theirs.at_m, theirs.xyz_m, at_m[beside])
    return float(np.quantile(np.linalg.norm(away_m[:, :2], axis=1), 0.75))


def _has_other_datum(ours: Shots, theirs: Shots) -> bool:
    """Return whether a spiral's turns would be confused. Elsewhere the datum does not matter."""
    if not (theirs.axis.heights_m and ours.xyz_m[:, 2].any()):
        return False
    apart_m = np.linalg.norm(ours.xyz_m[:, None, :2] - theirs.xyz_m[:, :2], axis=2)
    same = apart_m.min(axis=1) < theirs.step_m
    above_m = ours.xyz_m[:, None, 2] - theirs.xyz_m[:, 2]
    nearest_m = np.where(apart_m < theirs.step_m, np.abs(above_m), np.inf).min(axis=1)
    return bool(same.mean() >= LEAST_MATCHED and np.median(nearest_m[same]) > OTHER_DATUM_M)


def _matters(shift: Shift, ours: Shots, portrait: Portrait) -> bool:
    moves_m = np.linalg.norm(shift.in_baselines_grid(ours.xyz_m) - ours.xyz_m, axis=1)
    return bool(moves_m.max() + abs(shift.along_m) > LEAST_SHIFT_SPACINGS * portrait.spacing_m)


def _may_go_on(ours: Shots, portrait: Portrait, matched: float) -> bool:
    """Return whether a survey could as well be a further stretch of the line."""
    theirs = portrait.shots
    gaps_m = np.linalg.norm(ours.xyz_m[[0, -1], None, :2] - theirs.xyz_m[[0, -1], :2], axis=2)
    straight_on = theirs.axis.aside_m(ours.xyz_m).max() <= portrait.spacing_m
    if straight_on:
        return matched < ALL_MATCHED or bool(gaps_m.min() <= np.ptp(theirs.at_m))
    is_beyond = _aside_m(ours, theirs) == np.inf
    return is_beyond and matched < ALL_MATCHED and bool(gaps_m.min() <= portrait.offsets_m.max())


# --------------------------------------------------------------------------------------------------
# The shifts that are worth trying. With `way` ±1, a shot at position s on its own axis is laid on
# the baseline's position way·s - `lead_m`.


def _present_lead_m(ours: Shots, theirs: Shots) -> tuple[int, float]:
    """Return the way and the lead that leave a survey on the line where it stands."""
    at_m = theirs.axis.positions_m(ours.xyz_m)
    beside = (theirs.at_m[0] <= at_m) & (at_m <= theirs.at_m[-1])
    way = 1 if at_m[beside][-1] >= at_m[beside][0] else -1
    return way, float(np.median((way * ours.at_m - at_m)[beside]))


def _along(way: int, lead_m: float) -> Shift:
    return Shift(along_m=round(way * float(lead_m), 2))


def _by_records(records: Records, portrait: Portrait, ours: Shots) -> Iterator[Shift]:
    for way in (1, -1):
        for lead_m in _best_lead_m(records, portrait, ours, way):
            yield _rigid(ours, portrait, way, lead_m)[0]


def _by_layout(ours: Shots, portrait: Portrait) -> tuple[Shift, float] | None:
    """Return the change of grid that lays most shots on the baseline's, and their share.

    A straight line fits either way round. It is then not turned if it need not be, and otherwise
    taken to be shot from the same end, and to start at the same peg.
    """
    theirs = portrait.shots
    if abs(ours.spacing_m / theirs.spacing_m - 1) > SAME_SPACING:
        return None

    def merit(choice: tuple[int, float]) -> tuple[object, ...]:
        (shift, count), (way, lead_m) = _rigid(ours, portrait, *choice), choice
        is_unturned = abs(shift.turn_deg) < SAME_BEARING_DEG
        start_m = _end_leads_m(ours, theirs, way)[0 if theirs.way > 0 else 1]
        is_same_way = way * ours.way == theirs.way
        return count, not shift.swapped, is_unturned, is_same_way, -abs(lead_m - start_m)

    choices = [(way, lead_m) for way in (1, -1) for lead_m in _leads_m(ours, theirs, way)]
    shift, count = _rigid(ours, portrait, *max(choices, key=merit))
    sizes = ours.at_m.size, theirs.at_m.size
    enough = count >= max(LEAST_MATCHED * min(sizes), FEWEST_GATHERS)
    return (shift, count / max(sizes)) if enough else None


def _end_leads_m(ours: Shots, theirs: Shots, way: int) -> Array:
    return np.sort(way * ours.at_m[[0, -1]]) - theirs.at_m[[0, -1]]


def _leads_m(ours: Shots, theirs: Shots, way: int) -> Array:
    """Return the leads that put an end of one survey on a shot of the other."""
    at_m = way * ours.at_m
    leads_m = np.append(at_m[[0, -1], None] - theirs.at_m, at_m - theirs.at_m[[0, -1], None])
    cells = np.rint(leads_m / (SAME_PEG_SPACINGS * theirs.spacing_m))
    return leads_m[np.unique(cells, return_index=True)[1]]


def _nearest(at_m: Array, wanted_m: Array, within_m: float) -> tuple[Indices, Indices]:
    """Return which of the wanted positions have one of `at_m` nearby, and which one that is."""
    order = np.argsort(at_m)
    nearest = order[np.searchsorted((at_m[order][1:] + at_m[order][:-1]) / 2, wanted_m)]
    found = np.flatnonzero(np.abs(at_m[nearest] - wanted_m) <= within_m)
    return found, nearest[found]


def _best_lead_m(records: Records, portrait: Portrait, ours: Shots, way: int) -> list[float]:
    """Return the lead at which the shots' signatures agree, if it stands out from those beside it.

    Under smooth folds a drop can pass for a shift, but it cannot mimic the rock's fine grain.
    Neighbouring shots share their geophones' statics, so only other leads show what chance can do.
    """
    scores, at_m = correlations(records, portrait, ours.axis, way)
    fewest = max(FEWEST_GATHERS, LEAST_MATCHED * _most_shared(ours, portrait))
    if not scores.size:
        return []

    def paired(lead_m: float) -> tuple[Indices, Indices]:
        return _nearest(way * at_m - lead_m, portrait.gathers_m, ours.step_m / 2)

    first_m, last_m = np.sort(way * at_m[[0, -1]]) - portrait.gathers_m[[-1, 0]]
    leads_m = np.arange(first_m, last_m, ours.step_m)
    pairs = {
        lead_m: pair for lead_m in leads_m if (pair := paired(lead_m))[0].size >= FEWEST_GATHERS
    }
    if len(pairs) < FEWEST_GATHERS:
        return []
    means, counts = np.array([(scores[pair].mean(), pair[0].size) for pair in pairs.values()]).T
    peaks = (means - median_filter(means, BESIDE_LEADS, mode="nearest")) * np.sqrt(counts)
    best = int(np.argmax(peaks * (counts >= fewest)))
    chance = np.sqrt(np.mean(np.delete(peaks, best) ** 2))
    if counts[best] < fewest or peaks[best] <= SIGNIFICANT_PEAK * chance:
        return []
    old, new = list(pairs.values())[best]
    return [float(np.median(way * at_m[new] - portrait.gathers_m[old]))]


def _most_shared(ours: Shots, portrait: Portrait) -> float:
    """Return how many of the portrait's shots a survey of this length can lie on."""
    return portrait.gathers_m.size * min(float(np.ptp(ours.at_m) / np.ptp(portrait.shots.at_m)), 1)


def _rigid(ours: Shots, portrait: Portrait, way: int, lead_m: float) -> tuple[Shift, int]:
    """Return the change of grid that best lays shots on their partners, and how many it lays there.

    With points as complex numbers about their means, the turn is the angle of Σ own·conj(old)
    (orthogonal Procrustes analysis).
    """
    theirs, within_m = portrait.shots, SAME_PEG_SPACINGS * portrait.spacing_m
    new, old = _nearest(theirs.at_m, way * ours.at_m - lead_m, theirs.step_m / 2)
    if new.size < 2:
        return Shift(), 0
    own_m, old_m = ours.xyz_m[new], theirs.xyz_m[old]
    has_z = own_m[:, 2].any() and old_m[:, 2].any()
    rise_m = np.median(own_m[:, 2] - old_m[:, 2]) if has_z else 0.0
    is_level = np.abs(own_m[:, 2] - old_m[:, 2] - rise_m) * has_z <= OPENING_M[0]
    known = (old_m - old_m.mean(axis=0)) @ [1, 1j, 0]
    found = []
    for swapped in (False, True):
        own = (own_m - own_m.mean(axis=0)) @ ([1j, 1, 0] if swapped else [1, 1j, 0])
        turn = np.angle(own @ known.conj())
        back = own * np.exp(-1j * turn)
        first = back[0] + old_m.mean(axis=0) @ [1, 1j, 0]
        z_m = own_m[0, 2] - rise_m * (abs(rise_m) > OTHER_DATUM_M)
        sent_m, laid_m = np.round([own_m[0], [first.real, first.imag, z_m]], 3).tolist()
        shift = Shift(0.0, tuple(sent_m), tuple(laid_m), round(float(np.degrees(turn)), 4), swapped)
        found.append((shift, int((is_level & (np.abs(back - known) <= within_m)).sum())))
    return max(found, key=lambda each: each[1])
