"""The size of errors, of which some may be unknown."""

import numpy as np
from numpy.typing import ArrayLike

from minemon.model.arrays import Array


def standard_error(errors: ArrayLike) -> float:
    """Return √(Σe² / (K − 1)) over the K errors that are known, or NaN for fewer than two."""
    known = _known(errors)
    return float(np.sqrt(known @ known / (known.size - 1))) if known.size > 1 else np.nan


def rms(errors: ArrayLike) -> float:
    """Return the root mean square of the errors that are known, or NaN for none."""
    known = _known(errors)
    return float(np.sqrt(known @ known / known.size)) if known.size else np.nan


def _known(errors: ArrayLike) -> Array:
    values = np.asarray(errors, float)
    return values[np.isfinite(values)]
