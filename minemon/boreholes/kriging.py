"""Double kriging: a logged property between boreholes, with covariances from the seismic.

The weights solve Σⱼ cᵢⱼ wⱼ + μ = cᵢ₀ with Σ wⱼ = 1, where c is the mean product of two traces in a
window. The matrix is the same for every target on the level, so it is inverted once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import distance_transform_edt
from scipy.spatial.distance import cdist

from minemon.boreholes.algorithms import Algorithm, horizons_for
from minemon.boreholes.controls import Control, place_logs
from minemon.boreholes.levels import Layer, horizons_at_traces, layers_between
from minemon.boreholes.misfit import rms
from minemon.boreholes.volume import Volume, usable, wavelength
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wells import Log, Surface

# The attribute must tell every mix of boreholes from every other by this share of its variance.
# Smaller differences are mostly noise, which the weights would chase.
LEAST_CONTRAST = 0.3
# The variance in a muted or featureless window is taken as this share of the whole attribute's.
SILENCE = 1e-6
LEAST_HALF_WINDOW_SAMPLES = 2  # fewer samples have no shape to correlate


class Windows:
    """The attribute in a window around any z of any trace. Past its ends a trace stays level."""

    def __init__(self, attribute: Volume, length: float) -> None:
        half = round(min(length / attribute.step, attribute.z.size) / 2)
        half = max(LEAST_HALF_WINDOW_SAMPLES, half)
        # Weights that sum to 1 do not notice the attribute's mean or its unit.
        values = attribute.values - attribute.values.mean()
        values /= np.abs(values).max() or 1
        self.size = 2 * half + 1
        self.variance = float(values.var()) or 1.0
        padded = np.pad(values, ((0, 0), (self.size, self.size + 1)), mode="edge")
        self._views = sliding_window_view(padded, self.size + 1, axis=1)
        self._step = attribute.step
        self._first_z = attribute.z[0] - (half + 1) * attribute.step

    def at(self, traces: Indices, z: Array) -> Array:
        """Return the windows, as [point, sample]."""
        start = np.clip((z - self._first_z) / self._step, 0, self._views.shape[1] - 1)
        whole = start.astype(int)
        samples = self._views[traces, whole]
        return samples[:, :-1] + (start - whole)[:, None] * np.diff(samples, axis=1)


@dataclass(frozen=True)
class System:
    """One level's solution: the weights are linear in the target's window and nearness."""

    from_window: Array  # [sample, borehole]
    from_nearness: Array  # [borehole, borehole]
    constant: Array  # [borehole]

    def weights(self, windows: Array, nearness: Array) -> Array:
        """Return the weights of targets, as [target, borehole]."""
        return windows @ self.from_window + nearness @ self.from_nearness + self.constant


def nearness(xy_m: Array, boreholes_xy_m: Array, range_m: float) -> Array:
    """Return exp(−distance / range), as [point, borehole]."""
    return np.exp(-cdist(xy_m, boreholes_xy_m) / range_m)


def factorise(windows: Array, nearness: Array, variance: float) -> System:
    """Return the system of boreholes with these windows [borehole, sample].

    A window holds few independent numbers, so the matrix is often singular or nearly so. What it
    lacks is made up with a covariance that falls with distance. Unlike a nugget, that keeps the
    result exact at the boreholes, and where traces are alike it prefers the nearer one.
    """
    count, size = windows.shape
    covariances = windows @ windows.T / size
    floor = LEAST_CONTRAST * max(float(windows.var()), SILENCE * variance)
    shortfall = max(0.0, floor - _least_contrast(windows))
    matrix = np.ones((count + 1, count + 1))
    matrix[:count, :count], matrix[count, count] = covariances + shortfall * nearness, 0
    inverse = np.linalg.inv(matrix)
    solved = inverse[:count, :count]
    return System(windows.T @ solved / size, shortfall * solved, inverse[count, :count])


def _least_contrast(windows: Array) -> float:
    """Return the matrix's least eigenvalue among the changes that keep the weights' sum."""
    centred = windows - windows.mean(axis=0)
    eigenvalues = np.linalg.eigvalsh(centred @ centred.T / windows.shape[1])
    return float(eigenvalues[1]) if len(windows) > 1 else np.inf


@dataclass(frozen=True)
class Borehole:
    """A borehole that was used, and how well the others predict it."""

    name: str
    trace: int
    logged: Array  # [sample]
    blind: Array  # [sample]; kriged without it

    @property
    def leave_one_out(self) -> float:
        return rms(self.blind - self.logged)


@dataclass(frozen=True)
class Kriged:
    """The property at every sample of the attribute."""

    values: Array  # [trace, sample]; NaN on a level that no log reaches
    horizons: Array  # [horizon, trace]; those that were followed
    algorithm: Algorithm
    window: float  # in z
    boreholes: tuple[Borehole, ...]
    notes: tuple[str, ...]

    @property
    def leave_one_out(self) -> float:
        """Return the RMS error at boreholes that were left out in turn; NaN for only one."""
        return rms(np.concatenate([each.blind - each.logged for each in self.boreholes]))

    @property
    def unreached_pct(self) -> float:
        """Return the share of the samples that no log reaches."""
        return 100 * float(np.isnan(self.values).mean())


def double_krige(
    attribute: Volume,
    logs: Sequence[Log],
    horizons: Sequence[Surface] = (),
    *,
    algorithm: Algorithm | str | None = None,
    window: float | None = None,
) -> Kriged:
    """Return the logs' property on the attribute's traces, as Σ wᵢ·fᵢ along each level.

    The algorithm follows from the number of horizons unless named. The window is in z, and is
    one wavelength of the attribute unless given.
    """
    attribute = usable(attribute)
    controls, notes = place_logs(logs, attribute)
    algorithm, followed = horizons_for(algorithm, horizons_at_traces(horizons, attribute))
    windows = Windows(attribute, window or wavelength(attribute))
    field = _Field(attribute, windows, layers_between(followed, attribute.z))
    values = field.krige(controls, np.arange(len(attribute.xy_m)))
    if np.isnan(values).all():
        raise DataError("no log has a reading on any of its levels", "Check the logs' z")
    boreholes = tuple(field.left_out(control, controls) for control in controls)
    length = (windows.size - 1) * attribute.step
    return Kriged(values, followed, algorithm, length, boreholes, tuple(notes))


@dataclass(frozen=True)
class _Field:
    attribute: Volume
    windows: Windows
    layers: Sequence[Layer]

    def krige(self, controls: Sequence[Control], traces: Indices) -> Array:
        values = np.full((traces.size, self.attribute.z.size), np.nan)
        for layer in self.layers:
            # Where the layer has pinched out, a log shows other rock.
            if holding := [c for c in controls if layer.holds(np.array(c.trace))]:
                for rows, samples, kriged in self._in_layer(layer, holding, traces):
                    values[rows, samples] = kriged
        return values

    def left_out(self, hidden: Control, controls: Sequence[Control]) -> Borehole:
        others = [control for control in controls if control is not hidden]
        (blind,) = self.krige(others, np.array([hidden.trace]))
        return Borehole(hidden.wells, hidden.trace, hidden.at(self.attribute.z), blind)

    def _in_layer(
        self, layer: Layer, controls: Sequence[Control], traces: Indices
    ) -> Iterator[tuple[Indices, Indices, Array]]:
        """Yield the samples between two levels that have the same logs, with their values."""
        xy_m, range_m = self.attribute.xy_m, self.attribute.extent_m
        drilled = np.array([control.trace for control in controls])
        near = nearness(xy_m[traces], xy_m[drilled], range_m)

        @lru_cache(maxsize=len(controls) * 4)
        def system(level: int, logged: tuple[int, ...]) -> System:
            used = drilled[list(logged)]
            windows = self.windows.at(used, layer.z(used, level))
            between = nearness(xy_m[used], xy_m[used], range_m)
            return factorise(windows, between, self.windows.variance)

        def weights(level: int, logged: Indices, rows: Indices) -> Array:
            windows = self.windows.at(traces[rows], layer.z(traces[rows], level))
            return system(level, tuple(logged)).weights(windows, near[rows][:, logged])

        for rows, samples, levels in layer.slices(traces, self.attribute.z):
            below = int(np.floor(levels[0]))
            logs_z = layer.z(drilled[:, None], levels)
            logs = np.array([control.at(z) for control, z in zip(controls, logs_z, strict=True)]).T
            for run, logged in _runs(np.isfinite(logs)):
                share = levels[run, None] - below
                blended = (1 - share) * weights(below, logged, rows[run])
                if share.any():
                    blended += share * weights(below + 1, logged, rows[run])
                yield rows[run], samples[run], np.sum(blended * logs[run][:, logged], axis=1)


def _runs(known: Mask) -> Iterator[tuple[slice, Indices]]:
    """Yield each run of equal rows that knows something, with the columns that it knows."""
    changes = np.flatnonzero((known[1:] != known[:-1]).any(axis=1)) + 1
    for start, stop in pairwise([0, *changes, len(known)]):
        if known[start].any():
            yield slice(start, stop), np.flatnonzero(known[start])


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
