"""Values for the samples that no log reaches, since SEG-Y has no mark for "unknown"."""

import numpy as np
from scipy.ndimage import distance_transform_edt

from minemon.model.arrays import Array


def filled(values: Array) -> Array:
    """Return [trace, sample] with each NaN replaced by the nearest value in its trace.

    A trace that has none takes its neighbour's.
    """
    # One trace away is farther than any sample of the same trace.
    sampling = (values.shape[1], 1)
    nearest = distance_transform_edt(
        np.isnan(values), sampling, return_distances=False, return_indices=True
    )
    return values[tuple(nearest)]
