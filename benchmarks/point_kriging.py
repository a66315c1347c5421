"""Double kriging the plain way: a matrix built, checked and solved for every point.

It shares no code with minemon's, and has no grid of levels. Boreholes are whole traces, and
horizons must not touch.
"""

import numpy as np
from scipy.linalg import null_space

from minemon.boreholes.kriging import LEAST_CONTRAST, Volume
from minemon.model.arrays import Array, Indices


def krige_point_by_point(
    attribute: Volume,
    drilled: Indices,
    logs: Array,
    horizons: Array,
    window: float,
    targets: Indices,
) -> Array:
    """Return the target traces, from logs [borehole, sample] and horizons [horizon, trace]."""
    z, xy_m = attribute.z, attribute.xy_m
    lags = np.linspace(-window / 2, window / 2, round(window / attribute.step) + 1)
    contrasts = [null_space(np.ones((1, count))) for count in range(1, len(drilled) + 1)]
    range_m = np.hypot(*np.ptp(xy_m, axis=0))
    result = np.full((len(targets), z.size), np.nan)
    for row, target in enumerate(targets):
        traces = np.append(drilled, target)
        near = np.exp(-np.linalg.norm(xy_m[traces, None] - xy_m[traces], axis=2) / range_m)
        for sample in range(z.size):
            level = _same_level(z[sample], horizons[:, target], horizons[:, traces])
            rows = zip(level[:-1], logs, strict=True)
            logged = np.array([np.interp(at, z, log, np.nan, np.nan) for at, log in rows])
            if (known := np.flatnonzero(np.isfinite(logged))).size:
                used = np.append(known, -1)
                windows = [np.interp(level[k] + lags, z, attribute.values[traces[k]]) for k in used]
                weights = _weights(
                    np.array(windows), near[used][:, used], contrasts[known.size - 1]
                )
                result[row, sample] = weights @ logged[known]
    return result


def _same_level(z: float, here: Array, there: Array) -> Array:
    if not here.size:
        return np.full(there.shape[1], z)
    if z < here[0]:
        return z + (there[0] - here[0])
    if z >= here[-1]:
        return z + (there[-1] - here[-1])
    k = np.searchsorted(here, z, side="right") - 1
    return there[k] + (z - here[k]) / (here[k + 1] - here[k]) * (there[k + 1] - there[k])


def _weights(windows: Array, near: Array, contrasts: Array) -> Array:
    """The last window is the target's."""
    count = len(windows) - 1
    covariances = windows @ windows.T / windows.shape[1]
    eigenvalues = np.linalg.eigvalsh(contrasts.T @ covariances[:-1, :-1] @ contrasts)
    shortfall = LEAST_CONTRAST * windows[:-1].var() - eigenvalues.min(initial=np.inf)
    covariances += max(shortfall, 0) * near
    matrix = np.ones((count + 1, count + 1))
    matrix[:-1, :-1], matrix[-1, -1] = covariances[:-1, :-1], 0
    return np.linalg.solve(matrix, np.append(covariances[:-1, -1], 1))[:-1]
