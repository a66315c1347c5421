"""Supergathers: the traces around each position, summed by offset, and their semblance."""

import math

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.preprocessing.mutes import MAX_STRETCH, ramp
from minemon.seismic.velocity.semblance import Scan

BASE_SPREADS = 0.5  # a supergather's width: enough to hold every offset several times
WINDOW_PERIODS = 2.0  # semblance is summed over one wavelet
# In wavelengths: offsets this close are moved out as one, off by a sixteenth period at most.
CLASS_WAVELENGTHS = 1 / 8
# From one trial velocity to the next, the farthest trace moves by no more than this many periods.
VELOCITY_STEP_PERIODS = 1 / 5
FEWEST_VELOCITIES, MOST_VELOCITIES = 41, 201  # enough to draw a panel, and a bound on the cost
# Of a supergather: the few traces that stretch leaves at early times agree too easily.
LEAST_FOLD = 0.5


def trial_velocities(parameters: Parameters) -> Array:
    """Return velocities across the range, in equal ratios fine enough for the spread."""
    low, high = parameters.velocity_range_m_s
    moveout_periods = parameters.spread_m / parameters.mid_range_m_s / parameters.period_s
    count = math.log(high / low) * moveout_periods / VELOCITY_STEP_PERIODS
    return np.geomspace(low, high, int(np.clip(count, FEWEST_VELOCITIES, MOST_VELOCITIES)))


def offset_classes(offsets_m: Array, width_m: float) -> tuple[Array, Indices]:
    """Return the mean offset of each class, and each trace's class.

    Classes part at the gaps between offsets, so a regular layout keeps its own exactly.
    """
    order = np.argsort(offsets_m)
    ordered_m = offsets_m[order]
    opens = np.diff(ordered_m, prepend=-np.inf) > width_m / 2
    run_start_m = ordered_m[opens][np.cumsum(opens) - 1]
    opens |= np.diff((ordered_m - run_start_m) // width_m, prepend=0) > 0
    classes = np.empty(order.size, np.int64)
    classes[order] = np.cumsum(opens) - 1
    return np.bincount(classes, offsets_m) / np.bincount(classes), classes


def members(data: Conditioned, position_m: float, parameters: Parameters) -> tuple[Indices, Array]:
    """Return the traces of the supergather at a position, and their weights.

    Its edges are a step wide, so that no trace enters or leaves by the rounding of a coordinate.
    """
    reach_m = (BASE_SPREADS * parameters.spread_m + parameters.step_m) / 2
    rows = np.arange(*np.searchsorted(data.midpoints_m, position_m + np.array([-1, 1]) * reach_m))
    return rows, ramp((reach_m - np.abs(data.midpoints_m[rows] - position_m)) / parameters.step_m)


def semblance_panel(data: Conditioned, position_m: float, parameters: Parameters) -> Array:
    """Return the semblance [velocity, time] of the supergather at a position."""
    window_s, stretch = WINDOW_PERIODS * parameters.period_s, MAX_STRETCH[parameters.geometry]
    scan = Scan(data.dt_s, trial_velocities(parameters), window_s, stretch, LEAST_FOLD)
    rows, weights = members(data, position_m, parameters)
    if not rows.size:
        return np.zeros((scan.velocities_m_s.size, data.traces.shape[1]), np.float32)
    wavelength_m = parameters.mid_range_m_s * parameters.period_s
    offsets_m, classes = offset_classes(data.offsets_m[rows], CLASS_WAVELENGTHS * wavelength_m)
    return scan.panel(data.traces[rows].astype(np.float32), weights, classes, offsets_m)
