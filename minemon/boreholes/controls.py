"""Logs as kriging uses them: each at a trace, and readable at any z."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from minemon.boreholes.volume import Volume
from minemon.errors import DataError
from minemon.model.arrays import Array
from minemon.model.wells import Log, name_key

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
        raise DataError("some logs are in m and some in ms", "Give all on the attribute's axis")
    units = {_UNIT_SPELLINGS.get(key := name_key(log.unit), key) for log in logs if log.unit}
    if len(units) > 1:
        given = " and ".join(sorted({log.unit for log in logs if log.unit}))
        raise DataError(f"the logs' values are in {given}", "Give all in one unit, spelled alike")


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
