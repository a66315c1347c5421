"""The stack and the semblance panels, cut down to a size that is kept with every survey."""

import math

import numpy as np

from minemon.model.analysis import Panels, Stack
from minemon.model.arrays import Array
from minemon.model.parameters import Parameters
from minemon.seismic.grid import evenly
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.preprocessing.mutes import mute_weights, stretch_weights
from minemon.seismic.velocity import supergathers
from minemon.seismic.velocity.marechal import marechal_bounds
from minemon.seismic.velocity.velocity_field import VelocityField

PANELS, PANEL_VELOCITIES, PANEL_TIMES = 5, 64, 200  # about what a screen shows of them
STACK_VALUES = 75_000  # bounds what each survey adds to the database
STACK_TIME_STEP = 2  # leaves five samples to a period
BAND_OFFSETS = 48  # drawn evenly from a supergather, they scatter as all of it does


def kept_stack(data: Conditioned, positions_m: Array, sums: Array, folds: Array) -> Stack:
    """Return the mean amplitudes, at every few positions if the line is long."""
    amplitudes = (sums / np.maximum(folds, 1))[:, ::STACK_TIME_STEP]
    stride = math.ceil(amplitudes.size / STACK_VALUES)
    return Stack(
        positions_m[::stride], data.times_s[::STACK_TIME_STEP], amplitudes[::stride].copy()
    )


def kept_panels(
    data: Conditioned, field: VelocityField, law_m_s: Array, parameters: Parameters
) -> Panels:
    """Return a few panels with their raw, regularised and law curves."""
    positions_m, curves_m_s = field.positions_m, (field.raw_m_s, field.velocity_m_s, law_m_s)
    picked = field.weights.any(axis=1)
    shown = np.flatnonzero(picked | ~picked.any())
    chosen = shown[np.unique(((np.arange(PANELS) + 0.5) * shown.size / PANELS).astype(int))]
    velocities_m_s = supergathers.trial_velocities(parameters)
    velocities = evenly(velocities_m_s.size, PANEL_VELOCITIES)
    times = slice(None, None, math.ceil(data.times_s.size / PANEL_TIMES))
    panels = np.array(
        [supergathers.semblance_panel(data, x, parameters) for x in positions_m[chosen]]
    )
    raw, regularised, law = (curves[chosen, times].astype(np.float32) for curves in curves_m_s)
    bands = np.array(
        [
            _band(data, position_m, data.times_s[times], curve_m_s, parameters)
            for position_m, curve_m_s in zip(positions_m[chosen], regularised, strict=True)
        ],
        np.float32,
    )
    return Panels(
        positions_m=positions_m[chosen],
        times_s=data.times_s[times],
        velocities_m_s=velocities_m_s[velocities],
        semblance=panels[:, velocities, times],
        raw_m_s=raw,
        regularised_m_s=regularised,
        law_m_s=law,
        band_min_m_s=bands[:, 0],
        band_max_m_s=bands[:, 1],
    )


def _band(
    data: Conditioned, position_m: float, times_s: Array, curve_m_s: Array, parameters: Parameters
) -> tuple[Array, Array]:
    rows, _ = supergathers.members(data, position_m, parameters)
    offsets_m = np.sort(data.offsets_m[rows])[evenly(rows.size, BAND_OFFSETS)]
    arrivals_s = np.hypot(times_s[:, None], offsets_m / curve_m_s[:, None])
    weights = mute_weights(offsets_m, arrivals_s, parameters) * (arrivals_s <= data.times_s[-1])
    weights *= stretch_weights(arrivals_s, times_s[:, None], parameters)
    return marechal_bounds(times_s, curve_m_s, offsets_m, weights, parameters.period_s)
