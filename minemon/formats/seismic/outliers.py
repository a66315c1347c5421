"""Coordinates that a slip of the pen has put far from the rest of their shot."""

import numpy as np

from minemon.formats.seismic.catalogue import Catalogue
from minemon.formats.seismic.geometry_verdict import place_words
from minemon.model.arrays import Mask
from minemon.model.wording import listed

# Of the distance within which three receivers in four lie from a spread's middle. Even a spread
# whose steps double stays within it, and a misplaced digit does not.
OUTLYING = 8.0
FEWEST_RECEIVERS = 8


def without_outliers(catalogue: Catalogue) -> tuple[Mask, list[str]]:
    """Return the traces to keep, and a warning for the receivers and sources that are left out."""
    headers, shots = catalogue.headers, catalogue.shots
    receivers_m, sources_m = headers["receiver_m"], headers["source_m"]
    far_receiver, far_source = np.zeros((2, len(headers)), bool)
    for rows in (shot.rows for shot in shots if shot.rows.size >= FEWEST_RECEIVERS):
        known = rows[np.isfinite(receivers_m[rows]).all(axis=1)]
        if known.size < FEWEST_RECEIVERS:
            continue
        middle_m = np.median(receivers_m[known], axis=0)
        apart_m = np.linalg.norm(receivers_m[known] - middle_m, axis=1)
        if reach_m := OUTLYING * np.quantile(apart_m, 0.75):
            far_receiver[known] = apart_m > reach_m
            far_source[known] = np.linalg.norm(sources_m[known] - middle_m, axis=1) > 2 * reach_m
    if 4 * far_source.sum() > far_source.size:  # a short spread, shot from afar on purpose
        far_source[:] = False
    warnings = [
        f"Left out for a stray coordinate, far from the rest of the spread: the {what} at "
        f"{listed(map(place_words, np.unique(xy_m[far], axis=0)))}."
        for what, xy_m, far in (
            ("receiver", receivers_m, far_receiver),
            ("source", sources_m, far_source),
        )
        if far.any()
    ]
    return ~(far_receiver | far_source), warnings
