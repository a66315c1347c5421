"""Double kriging of a logged property, on a line or in a cube."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.fft import rfft, rfftfreq
from numpy.lib.stride_tricks import sliding_window_view
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import distance_transform_edt
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from minemon.boreholes.depth import nearest_first, rms
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wells import Algorithm, Log, Surface, horizons_for, name_key

# --------------------------------------------------------------------------------------------------
# A line or a cube of traces, and which trace stands for a place.

# Enough traces for a steady spectrum.
SPECTRUM_TRACES = 500
# A place this many trace spacings from its nearest trace still lies among the traces.
AMONG_SPACINGS = 2.0
# A borehole beside a line is projected on it from up to this share of the line's length.
REACH_SHARE = 0.1


@dataclass(frozen=True)
class Volume:
    """Traces in any order on one vertical axis, in ms or in m."""

    xy_m: Array  # [trace, 2]
    z: Array  # [sample]; evenly spaced and rising
    values: Array  # [trace, sample]

    @property
    def step(self) -> float:
        return float(self.z[-1] - self.z[0]) / (self.z.size - 1)

    @cached_property
    def extent_m(self) -> float:
        return float(np.hypot(*np.ptp(self.xy_m, axis=0)))

    @cached_property
    def among_m(self) -> float:
        """Return how far from its nearest trace a place among the traces can be."""
        return AMONG_SPACINGS * float(self._tree.query(self.xy_m, k=2)[0][:, 1].max())

    @property
    def reach_m(self) -> float:
        """Return how far from its nearest trace a place can be, and still be shown there."""
        return max(self.among_m, REACH_SHARE * self.extent_m)

    def nearest(self, xy_m: Array) -> tuple[Array, Indices]:
        """Return the distance from each point to its nearest trace, and that trace."""
        return self._tree.query(self.completed(xy_m))

    def completed(self, xy_m: Array) -> Array:
        """Return points with their y, which may be NaN if the traces all have the same."""
        if not np.isnan(xy_m).any():
            return xy_m
        if np.ptp(self.xy_m[:, 1]) > 0:
            raise DataError("the traces differ in y, but a table gives none", "Add the column y_m")
        return np.where(np.isnan(xy_m), self.xy_m[0], xy_m)

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self.xy_m)


def usable(attribute: Volume) -> Volume:
    """Return the attribute with each dead trace replaced by the nearest live one."""
    if attribute.z.size < 2 or attribute.values.shape != (len(attribute.xy_m), attribute.z.size):
        raise DataError("the attribute must be traces of at least two samples", "Give a section")
    if attribute.extent_m == 0:
        raise DataError("all its traces stand at one place", "Write their CDP X and Y")
    values = np.nan_to_num(attribute.values, nan=0, posinf=0, neginf=0)
    live = values.any(axis=1)
    if not live.any():
        raise DataError("the attribute is zero throughout", "Check the file")
    _, nearest = KDTree(attribute.xy_m[live]).query(attribute.xy_m[~live])
    values[~live] = values[np.flatnonzero(live)[nearest]]
    return replace(attribute, values=values)


def wavelength(attribute: Volume) -> float:
    """Return the attribute's period along z, at the centre of its power spectrum."""
    traces = attribute.values[:: len(attribute.values) // SPECTRUM_TRACES + 1].astype(float)
    slopes, intercepts = np.polyfit(attribute.z, traces.T, 1)
    traces -= np.outer(slopes, attribute.z) + intercepts[:, None]
    power = np.sum(np.abs(rfft(traces * np.hanning(attribute.z.size))) ** 2, axis=0)
    moment = power @ rfftfreq(attribute.z.size, attribute.step)
    length = float(attribute.z[-1] - attribute.z[0])
    return min(length, float(power.sum() / moment)) if moment > 0 else length


# --------------------------------------------------------------------------------------------------
# Double kriging: a logged property between boreholes, with covariances from the seismic.
#
# The weights solve Σⱼ cᵢⱼ wⱼ + μ = cᵢ₀ with Σ wⱼ = 1, where c is the mean product of two traces in
# a window. The matrix is the same for every target on the level, so it is inverted once.
#
# The same level at two traces is the same distance from the nearer horizon outside the outermost
# ones, and between two the same fraction of the way. Levels are numbered so that no trace has them
# over half a sample apart.

# Rows are missing where a log jumps by this many of its longer steps, and over two samples.
GAP_STEPS = 4
GAP_SAMPLES = 2  # of the model's; a shorter gap would not show in it
# A log with more readings than this to a sample is averaged over one, or it would alias.
FINE_READINGS = 5
# Of a sample: a level that misses a reading by less has only been rounded.
ROUNDING = 1e-6
_UNIT_SPELLINGS = {
    "gapi": "api",
    "g/cc": "g/cm3",
    "g/c3": "g/cm3",
    "us/f": "us/ft",
    "ohm.m": "ohmm",
}

# Points whose width is under this share of their length lie on a line, and make no triangles.
LINE_WIDTH_SHARE = 0.02
# A point this near to a trace is that trace's own pick.
SAME_PLACE_M = 0.01

# Weights are interpolated between levels. At half a sample, that errs far less than the method.
LEVELS_PER_SAMPLE = 2
# A layer thinner than this share of a sample has pinched out.
PINCHED_SAMPLES = 1e-3

# The attribute must tell every mix of boreholes from every other by this share of its variance.
# Smaller differences are mostly noise, which the weights would chase.
LEAST_CONTRAST = 0.3
# The variance in a muted or featureless window is taken as this share of the whole attribute's.
SILENCE = 1e-6
LEAST_HALF_WINDOW_SAMPLES = 2  # fewer samples have no shape to correlate


@dataclass(frozen=True)
class Control:
    """The borehole at one trace. Sidetracks that share the trace are one control."""

    wells: str
    trace: int
    curves: tuple[tuple[Array, Array], ...]  # z and values of each log; NaN in a gap

    def at(self, z: Array) -> Array:
        """Return the log at each z, or NaN in a gap and beyond its ends."""
        if len(self.curves) == 1:
            return np.interp(z, *self.curves[0])
        values = np.array([np.interp(z, *curve) for curve in self.curves])
        with np.errstate(invalid="ignore"):
            return np.nansum(values, axis=0) / np.isfinite(values).sum(axis=0)


def place_logs(logs: Sequence[Log], volume: Volume) -> tuple[list[Control], list[str]]:
    """Return each log at its nearest trace, and what was done with those that lie badly."""
    _require_alike(logs)
    by_trace: dict[int, list[Log]] = {}
    notes = []
    for log in logs:
        trace, note = _trace_of(log, volume)
        notes += [f"{log.well} {note}."] if note else []
        if trace is not None:
            by_trace.setdefault(trace, []).append(log)
    if not by_trace:
        cause = " ".join(["no log can be used.", *notes[:3]])
        raise DataError(cause, "Give logs with the traces' coordinates and vertical axis")
    controls = [
        Control(" + ".join(log.well for log in here), trace, tuple(_curve(g, volume) for g in here))
        for trace, here in by_trace.items()
    ]
    shared = [f"{c.wells} share a trace, and are averaged." for c in controls if len(c.curves) > 1]
    return controls, notes + shared


def _require_alike(logs: Sequence[Log]) -> None:
    if len({log.z_unit for log in logs} - {None}) > 1:
        raise DataError(
            "some logs are in m and some in ms",
            "Give all logs in the unit of the attribute's vertical axis",
        )
    units = {_UNIT_SPELLINGS.get(key := name_key(log.unit), key) for log in logs if log.unit}
    if len(units) > 1:
        given = " and ".join(sorted({log.unit for log in logs if log.unit}))
        raise DataError(
            f"the logs' values are in {given}", "Give all logs in one unit, spelled the same way"
        )


def _trace_of(log: Log, volume: Volume) -> tuple[int | None, str | None]:
    if log.place is None:
        return None, "is left out: no file says where it is (add a table of well, x_m, y_m)"
    logged = log.z[np.isfinite(log.values)]
    if not logged.size or logged[0] > volume.z[-1] or logged[-1] < volume.z[0]:
        return None, f"is left out: it has no reading from z = {volume.z[0]:g} to {volume.z[-1]:g}"
    (distance_m,), (trace,) = volume.nearest(np.array([[log.place.x_m, log.place.y_m]], float))
    if distance_m > volume.reach_m:
        return None, f"is left out: it is {distance_m:.0f} m from the nearest trace"
    moved = distance_m > volume.among_m
    return int(trace), f"is moved {distance_m:.0f} m, to the nearest trace" if moved else None


def _curve(log: Log, volume: Volume) -> tuple[Array, Array]:
    """Return the log with NaN just outside each of its unbroken runs."""
    steps = np.diff(log.z)
    usual = np.percentile(steps, 75) if steps.size else volume.step
    jumps = steps > max(GAP_STEPS * usual, GAP_SAMPLES * volume.step)
    known = np.isfinite(log.values)
    starts = np.flatnonzero(jumps | (known[1:] != known[:-1])) + 1
    z, values = [], []
    for run in np.split(np.arange(log.z.size), starts):
        if known[run[0]]:
            run_z, run_values = log.z[run], log.values[run]
            if usual * FINE_READINGS < volume.step and run.size > 1:
                run_values = _running_mean(run_z, run_values, volume.step)
            margins = np.array([1, 2]) * ROUNDING * volume.step
            z.append(np.r_[run_z[0] - margins[::-1], run_z, run_z[-1] + margins])
            values.append(np.r_[np.nan, run_values[0], run_values, run_values[-1], np.nan])
    return np.concatenate(z), np.concatenate(values)


def _running_mean(z: Array, values: Array, length: float) -> Array:
    ends = np.clip([z - length / 2, z + length / 2], z[0], z[-1])
    areas = np.diff(z) * (values[1:] + values[:-1]) / 2
    sums = np.interp(ends, z, np.append(0, np.cumsum(areas)))
    return (sums[1] - sums[0]) / (ends[1] - ends[0])


def horizons_at_traces(surfaces: Sequence[Surface], volume: Volume) -> Array:
    """Return z as [horizon, trace], the nearest horizon first. Where two cross, they meet."""
    if not surfaces:
        return np.empty((0, len(volume.xy_m)))
    z = np.array([_interpolated(surface, volume) for surface in surfaces])
    z = z[nearest_first(z)]
    widest_first = np.argsort(np.isnan(z).sum(axis=1), kind="stable")
    for done, row in enumerate(widest_first):
        guides = z[widest_first[:done]] if done else np.zeros_like(z[:1])
        z[row] = _extended(z[row], guides, volume.xy_m)
    return np.maximum.accumulate(z)


def _interpolated(surface: Surface, volume: Volume) -> Array:
    """Return z at the traces, with NaN beyond the points."""
    points_m = volume.completed(surface.xy_m)
    distances_m, traces = volume.nearest(points_m)
    centre_m = points_m.mean(axis=0)
    near, own = distances_m <= volume.reach_m, distances_m <= SAME_PLACE_M
    z = np.full(len(volume.xy_m), np.nan)
    z[traces[own]] = surface.z[own]
    if (between := np.isnan(z)).any():
        z[between] = _linear(points_m - centre_m, surface.z, volume.xy_m[between] - centre_m)
    # A few points may enclose no trace at all.
    lone = near & np.isnan(z[traces])
    z[traces[lone]] = surface.z[lone]
    if np.isnan(z).all() or (_is_line(points_m - centre_m) and not near.any()):
        cause = f"horizon {surface.horizon} lies {distances_m.min():.0f} m from the nearest trace"
        raise DataError(cause, "Give it in the traces' coordinates")
    return z


def _is_line(points_m: Array) -> bool:
    width_m2, length_m2 = np.linalg.eigvalsh(points_m.T @ points_m)
    return bool(width_m2 <= LINE_WIDTH_SHARE**2 * length_m2)


def _linear(points_m: Array, z: Array, xy_m: Array) -> Array:
    if not _is_line(points_m):
        return LinearNDInterpolator(points_m, z)(xy_m)
    direction = np.linalg.eigh(points_m.T @ points_m)[1][:, -1]
    along_m = points_m @ direction
    order = np.argsort(along_m)
    return np.interp(xy_m @ direction, along_m[order], z[order], left=np.nan, right=np.nan)


def _extended(z: Array, guides: Array, xy_m: Array) -> Array:
    """Carry a horizon on parallel to the guide nearest its edge, so that a pinch-out stays shut."""
    known, beyond = np.flatnonzero(np.isfinite(z)), np.flatnonzero(np.isnan(z))
    edge = known[KDTree(xy_m[known]).query(xy_m[beyond])[1]]
    guide = np.abs(guides[:, edge] - z[edge]).argmin(axis=0)
    extended = z.copy()
    extended[beyond] = z[edge] + guides[guide, beyond] - guides[guide, edge]
    return extended


@dataclass(frozen=True)
class Layer:
    """The rock between two horizons, or beyond the last. Arrays are [trace], in z."""

    top: Array
    base: Array
    origin: Array  # of level 0
    spacing: Array  # from one level to the next

    def z(self, traces: Indices, levels: Array | float) -> Array:
        """Return where the levels cross the traces."""
        return self.origin[traces] + levels * self.spacing[traces]

    def holds(self, traces: Indices) -> Mask:
        """Return at which of the traces the layer has not pinched out."""
        return self.spacing[traces] > 0

    def slices(self, traces: Indices, z: Array) -> Iterator[tuple[Indices, Indices, Array]]:
        """Yield the samples from each level to the next, in rising order of level.

        Each has its index among `traces`, its index in `z`, and its level.
        """
        rows, samples = np.nonzero((z >= self.top[traces, None]) & (z < self.base[traces, None]))
        levels = (z[samples] - self.origin[traces][rows]) / self.spacing[traces][rows]
        order = np.argsort(levels)
        starts = np.flatnonzero(np.diff(np.floor(levels[order]))) + 1
        for part in np.split(order, starts) if order.size else ():
            yield rows[part], samples[part], levels[part]


def layers_between(horizons: Array, z: Array) -> list[Layer]:
    """Return the layers that ordered horizons [horizon, trace] make. With none, levels are flat."""
    step = float(z[1] - z[0])
    endless = np.full(horizons.shape[1], np.inf)
    even = np.full(horizons.shape[1], step / LEVELS_PER_SAMPLE)
    if not len(horizons):
        return [Layer(-endless, endless, np.full_like(even, z[0]), even)]
    tops = [horizons[0]]
    for base in horizons[1:]:
        tops.append(np.where(base - tops[-1] > PINCHED_SAMPLES * step, base, tops[-1]))
    between = [
        Layer(top, base, top, (base - top) / max(1, np.ceil((base - top).max() / even[0])))
        for top, base in pairwise(tops)
    ]
    above, below = Layer(-endless, tops[0], tops[0], even), Layer(tops[-1], endless, tops[-1], even)
    return [above, *between, below]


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
