"""The part of a reflection's delay that is a change of its shape.

A horizon is often a thin bed on a step in velocity. When the rock to one side slows, the step
grows and the wavelet's phase turns, though it has travelled no longer. Taken for a delay, that
hides about a seventh of a drop and moves it into the neighbouring intervals.

A delay turns the phase in proportion to the frequency. The step's share of the reflection falls
with frequency, so it turns the phase in inverse proportion, and the two can be told apart.
"""

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.matching.windows import samples_at
from minemon.timelapse.tomography.nodes import Nodes

# Longer than the windows for delays: a taper flattens the phase spectrum.
WINDOW_PERIODS = np.linspace(-2, 2, 17)
TAPER = np.clip((2.25 - np.abs(WINDOW_PERIODS)) / 1.0, 0, 1).astype(np.float32)
CYCLES = np.fft.fftfreq(WINDOW_PERIODS.size, WINDOW_PERIODS[1] - WINDOW_PERIODS[0])
IN_BAND = (CYCLES > 0.6) & (CYCLES < 1.8)
LEAST_CONTRAST = 0.01  # a smaller step turns the phase by less than can be measured
SATURATED_CONTRAST = 0.15  # the step then outweighs the bed, and the phase turns no further
DISCORD_SIGMAS = 1.5  # less is noise, which the errors hold already
SHARED_DISCORD = 0.3  # a change that two events share cancels but for this: their spectra differ
FEWEST_WINDOWS, MOST_WINDOWS = 20, 2000
# Periods for a contrast of one. A bed that reflects 5 % gives about this; few give twice as much.
USUAL_RESHAPING = 0.8


def contrasts(slowing: Array, matched: Matched, nodes: Nodes) -> Array:
    """Return [pair, event] how much more the rock has slowed beyond each horizon than before it."""
    steps = np.diff(slowing, axis=0, append=0)
    steps[0] = 0
    steps /= np.hypot(1, steps / SATURATED_CONTRAST)
    midpoints_m = matched.layout.midpoints_m
    return np.column_stack([nodes.between(midpoints_m, row) for row in steps])


def reshaping(matched: Matched, delays: Array, contrast: Array, used: Mask) -> Array:
    """Return [event] the apparent delay, in periods, that a contrast of one gives.

    It is measured from the records and shrunk toward zero by its own error, so a horizon whose
    shape stays as it was gets no correction.
    """
    found = np.zeros(contrast.shape[1])
    for event in range(1, found.size):
        changed = used[:, event] & (np.abs(contrast[:, event]) > LEAST_CONTRAST)
        if changed.sum() >= FEWEST_WINDOWS:
            rows, turns = _turns(matched, delays, changed, event)
            found[event] = _shrunk_slope(contrast[rows, event], turns)
    return found


def discord(matched: Matched, delays: Array, contrast: Array, used: Mask) -> Array:
    """Return [event] by how many periods its shape has changed more than the event before it.

    Another source or an interfering wave does that, all along the line. It biases every delay
    alike, so no fold averages it away, and it must count as an error.
    """
    means, variances = np.zeros((2, contrast.shape[1]))
    for event in range(means.size):
        unchanged = used[:, event] & (np.abs(contrast[:, event]) <= LEAST_CONTRAST)
        if unchanged.sum() >= FEWEST_WINDOWS:
            _, turns = _turns(matched, delays, unchanged, event)
            means[event], variances[event] = turns.mean(), turns.var() / turns.size
        elif event:
            means[event], variances[event] = means[event - 1], variances[event - 1]
    own = np.diff(means) ** 2 - DISCORD_SIGMAS**2 * (variances[1:] + variances[:-1])
    shared = SHARED_DISCORD**2 * (means**2 - DISCORD_SIGMAS**2 * variances)[1:]
    return np.append(0, np.sqrt(np.maximum(own, 0) + np.maximum(shared, 0)))


def _turns(matched: Matched, delays: Array, chosen: Mask, event: int) -> tuple[Indices, Array]:
    """Return some of the chosen pairs, and the apparent delay that each one's reshaping gives."""
    rows = np.flatnonzero(chosen)
    rows = rows[:: 1 + rows.size // MOST_WINDOWS]
    old = _spectra(matched.baseline[rows], matched.baseline_times[rows, event])
    new = _spectra(matched.traces[rows], matched.times[rows, event] + delays[rows, event])
    return rows, _inverse_turns(old * new.conj()) / matched.cycles[event] ** 2


def _spectra(traces: Complex, times: Array) -> Complex:
    spectra = fft.fft(samples_at(traces, times[:, None] + WINDOW_PERIODS) * TAPER)[:, IN_BAND]
    return spectra / np.maximum(np.linalg.norm(spectra, axis=1, keepdims=True), 1e-12)


def _inverse_turns(cross: Complex) -> Array:
    """Return each window's c in phase / 2π = delay·f + c / f, by least squares."""
    power = np.maximum(cross.real.mean(axis=0), 1e-3)
    shapes = np.column_stack([CYCLES[IN_BAND], 1 / CYCLES[IN_BAND]])
    fitted = np.linalg.solve(shapes.T @ (power[:, None] * shapes), shapes.T @ cross.imag.T)
    return fitted[1] / (2 * np.pi)


def _shrunk_slope(contrast: Array, turns: Array) -> float:
    leverage = contrast @ contrast
    slope = contrast @ turns / leverage
    variance = np.sum((contrast * (turns - slope * contrast)) ** 2) / leverage**2
    shrunk = slope / (1 + variance / USUAL_RESHAPING**2)
    return float(np.clip(shrunk, -2 * USUAL_RESHAPING, 2 * USUAL_RESHAPING))
