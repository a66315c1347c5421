"""Positions that have lost their fractions in a header's integer field."""

from dataclasses import replace

import numpy as np

from minemon.formats.seismic.catalogue import Catalogue
from minemon.model.arrays import Array

_FEWEST_RECEIVERS = 8
_WIDEST_STEP_M = 10  # beyond this, half a metre moves no velocity much
_LEAST_UNEVEN = 0.2  # of the steps
_TAPE_MARKS_M = (0.5, 0.25, 0.1)  # what a crew's step is a multiple of, the likeliest first
_SETTLE = 'Add a log with the true positions, or set units = "metres" if the headers are exact.'


def with_fractions(catalogue: Catalogue) -> Catalogue:
    """Warn of short, uneven steps in whole metres. If one even step explains them, restore it."""
    sources_m, receivers_m = catalogue.headers["source_m"], catalogue.headers["receiver_m"]
    if (sources_m % 1).any() or (receivers_m % 1).any():
        return catalogue
    pegs_m = np.unique(receivers_m[:, 0] + 1j * receivers_m[:, 1])
    along = int(np.ptp(pegs_m.imag) > np.ptp(pegs_m.real))
    pegs_m = pegs_m[np.argsort(pegs_m.imag if along else pegs_m.real, kind="stable")]
    if len(pegs_m) < _FEWEST_RECEIVERS or not _are_uneven(np.abs(np.diff(pegs_m))):
        return catalogue
    stated = "The coordinates are cut to whole metres, which makes the receivers' steps uneven"
    stated_m = np.unique(receivers_m[:, along])
    even_m = None if np.ptp(receivers_m[:, 1 - along]) else _even(stated_m)
    if even_m is None:
        return catalogue.warned(f"{stated}. {_SETTLE}")
    headers = catalogue.headers.copy()
    for points_m in (headers["source_m"], headers["receiver_m"]):
        nearest = np.searchsorted(stated_m, points_m[:, along]).clip(max=len(stated_m) - 1)
        at_peg = stated_m[nearest] == points_m[:, along]
        points_m[at_peg, along] = even_m[nearest[at_peg]]
    warning = f"{stated}. They are read as even steps of {np.diff(even_m).min():g} m. {_SETTLE}"
    return replace(catalogue, headers=headers).warned(warning)


def _are_uneven(steps_m: Array) -> bool:
    """Steps of 1 and 2 m that have fewer of the longer are a line with pegs skipped."""
    usual_m = np.median(steps_m)
    steps_m = steps_m[np.abs(steps_m - usual_m) <= 1]
    if not steps_m.size or usual_m > _WIDEST_STEP_M:
        return False
    _, counts = np.unique(steps_m.round(6), return_counts=True)
    least = 2 * _LEAST_UNEVEN if usual_m == 1 else _LEAST_UNEVEN
    return bool(1 - counts.max() / counts.sum() >= least)


def _even(stated_m: Array) -> Array | None:
    """Return the evenly spaced pegs that give these when they are cut or rounded, if any do."""
    steps_m = np.diff(stated_m)
    rough_m = steps_m[np.abs(steps_m - np.median(steps_m)) <= 1].mean()
    counts = np.r_[0, np.cumsum(np.rint(steps_m / rough_m).clip(min=1))]
    fitted_m = np.polyfit(counts, stated_m, 1)[0]
    for mark_m in _TAPE_MARKS_M:
        step_m = round(mark_m * round(fitted_m / mark_m), 2)
        firsts_m = stated_m - step_m * counts
        if step_m % 1 and np.ptp(firsts_m) <= 1:
            from_zero_m = step_m * round(firsts_m.mean() / step_m)
            fits = np.abs(firsts_m - from_zero_m).max() < 1
            return ((from_zero_m if fits else firsts_m.max()) + step_m * counts).round(6)
    return None
