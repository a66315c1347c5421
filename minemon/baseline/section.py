"""One survey's beams along the line, and how well they match each other after some delays.

No earlier survey says how the rock should sound, so the line itself does: the *pilot* of an event
is its mean window along the line. Times are in periods, and places along the line are in nodes.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.seismic import filters
from minemon.seismic.filters import SAMPLES_PER_PERIOD
from minemon.seismic.grid import group_medians
from minemon.seismic.radon import TRIGGER_REACH_PERIODS
from minemon.seismic.velocity_model import VelocityModel
from minemon.timelapse import beams
from minemon.timelapse.beams import (
    BEAM_SAMPLES,
    HOP_SAMPLES,
    LAG_SAMPLES,
    TAPER,
    Beams,
    window_samples,
)
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.pairing import Layout, Pairs
from minemon.timelapse.reference import Reference, Row
from minemon.timelapse.sensitivity import Events, events_of, reach_of

# --------------------------------------------------------------------------------------------------
# The beams of a single survey.

NEAR_SHARE = 0.2  # of the traces lie near enough to their shots to time the triggers


@dataclass(frozen=True)
class Section:
    """A baseline's beams. Their `noise` is what traces of one offset differ by, shot to shot."""

    beams: Beams
    events: Events
    nodes: Nodes
    roof: VelocityModel

    @property
    def places(self) -> Indices:
        """Return the places that have any beam."""
        return np.flatnonzero(self.beams.noise.any(axis=(0, 1, 3)))

    @property
    def wavelength(self) -> float:
        """Return the slowest wave's length in nodes."""
        return self.nodes.wavelength_m / self.nodes.step_m


def section_of(reference: Reference) -> Section | None:
    """Return the section of the row that velocities are picked from; None with no reflection."""
    if not reference.followed.any():
        return None
    row, roof, parameters = reference.rows[0], reference.roof, reference.parameters
    layout = Layout.of(row.layout, np.flatnonzero(row.kept))
    nodes = Nodes.spanning(layout.source_m, layout.receiver_m, parameters.step_m, roof.wavelength_m)
    traces, every = _retimed(row, layout), np.arange(layout.shot.size)
    formed = beams.form_beams(
        traces,
        traces[_neighbours(layout, row.usual.classes)],
        Pairs(every, every, layout, layout, every, every),
        row.usual,
        row.moveouts,
        # The picks follow slow rock too, so their relief would take its delay away.
        replace(reference.relief, ratios=np.ones_like(reference.relief.ratios)),
        nodes,
        1,  # even if that leaves a beam few traces: a stretch shows by its ends
    )
    events = events_of(formed, roof, None, nodes, reach_of(parameters.spread_m, nodes))
    return Section(formed, events, nodes, roof) if events.wave.size else None


def _retimed(row: Row, layout: Layout) -> Complex:
    """Return the traces with each shot timed by its nearest geophones alone.

    The row is lined up by the wall's wave at all offsets. Slow rock beside the working delays that
    wave too, and so its shots have been brought forward as if their triggers were late.
    """
    band = row.band
    if band.wave is None or row.parameters.geometry != "underground":
        return band.traces
    near = np.flatnonzero(layout.offsets_m <= np.quantile(layout.offsets_m, NEAR_SHARE))
    lags = np.arange(-TRIGGER_REACH_PERIODS, TRIGGER_REACH_PERIODS, 1 / SAMPLES_PER_PERIOD)
    times = band.times(layout.offsets_m[near])[:, None] + lags
    envelopes = np.abs(filters.samples_at(band.traces, times, near))
    peaks = (envelopes / (envelopes.max(axis=1, keepdims=True) + 1e-30)) ** 6
    late = peaks @ lags / (peaks.sum(axis=1) + 1e-30)
    classes = np.unique(row.usual.classes[near], return_inverse=True)[1]
    late -= group_medians(classes, late)[classes]
    shots, shot = np.unique(layout.shot[near], return_inverse=True)
    triggers = group_medians(shot, late, 1 / (1 + band.travel(layout.offsets_m[near]) ** 4))
    own = np.interp(layout.shot, shots, triggers) * np.isin(layout.shot, shots)
    return filters.advanced(band.traces, own)


def _neighbours(layout: Layout, classes: Indices) -> Indices:
    """Return for each trace the next one along the line at its offset, or else the one before."""
    order = np.lexsort((layout.midpoints_m, layout.receiver_m > layout.source_m, classes))
    kinds = (2 * classes + (layout.receiver_m > layout.source_m))[order]
    steps = np.where(np.append(kinds[1:] == kinds[:-1], False), 1, -1)
    neighbours = np.empty(order.size, int)
    neighbours[order] = order[np.arange(order.size) + steps]
    return neighbours


# --------------------------------------------------------------------------------------------------
# The windows of a part of the line, cut at any delays.

# Slow rock absorbs the high frequencies, and they are the first to skip a cycle.
SMOOTHING_PERIODS = 0.25
LONGEST_DELAY = 8  # periods, either way
FINER = LAG_SAMPLES // BEAM_SAMPLES
ROOT_TAPER = np.sqrt(TAPER).astype(np.float32)
LEAST_RADIANS = 2.0  # a period: a window of noise has no frequency to divide by
# Other places never sound quite alike: a window's likelihood allows for this misfit. Windows share
# their samples with those of other waves, offsets and times, so that each counts for a quarter.
MISFIT, VOTE = 0.25, 0.25


def log_likelihood(correlation: Array) -> Array:
    """Return that of a window with some correlation ρ to its pilot: -ln(1 - ρ²/(1 + misfit))."""
    return -VOTE * np.log(1 - np.maximum(correlation, 0) ** 2 / (1 + MISFIT))


class Panel:
    """The windows [event, place, tap] of some consecutive places of a section."""

    def __init__(self, section: Section, places: Indices) -> None:
        self.section, self.nodes = section, places * section.beams.stride
        events, samples = section.events, section.beams.noise.shape[3]
        length = fft.next_fast_len(samples + 2 * LONGEST_DELAY * BEAM_SAMPLES)
        cycles = np.arange(length) * BEAM_SAMPLES / length
        smoothing = -2 * (np.pi * SMOOTHING_PERIODS * cycles) ** 2
        response = np.exp(smoothing - 2j * np.pi * cycles * LONGEST_DELAY).astype(np.complex64)
        (wave, group), beam = np.unique([events.wave, events.group], axis=1, return_inverse=True)
        spectra = fft.fft(section.beams.baseline[wave, group][:, places], length) * response
        self._samples = fft.ifft(spectra, FINER * length).ravel()
        rows = beam.reshape(-1, 1) * places.size + np.arange(places.size)
        first = window_samples(events.number)[:, :1] + LONGEST_DELAY * BEAM_SAMPLES
        self._starts = FINER * (rows * length + first)
        # A beam of too few traces is zero. A quiet window counts: its wave may come later.
        self.live: Mask = filters.energy(self.cut(np.zeros(rows.shape))) > 0
        self._undelayed = self.windows(np.zeros(rows.shape))
        self.radians = np.maximum(radians(self._undelayed), LEAST_RADIANS)[:, None]

    def cut(self, delays: Array) -> Complex:
        """Return the tapered windows, each at the sample nearest to its delay [event, place]."""
        return self._read(delays, FINER * np.arange(TAPER.size)) * ROOT_TAPER

    def windows(self, delays: Array) -> Complex:
        """Return the windows at some delays, with an energy of one, or of none if not live."""
        cut = self.cut(delays)
        return cut * (self.live / (np.sqrt(filters.energy(cut)) + np.float32(1e-30)))[..., None]

    def pilot(self, delays: Array, used: Mask) -> Complex:
        """Return [event, tap] the mean of the windows that are used, with an energy of one."""
        sums = (used[:, None].astype(np.complex64) @ self.windows(delays))[:, 0]
        return sums / (np.linalg.norm(sums, axis=1, keepdims=True) + np.float32(1e-30))

    def beside(self, start: float, end: float) -> Mask:
        """Return [event, place] the windows that lie over a wavelength outside a stretch."""
        margin = self.section.wavelength
        return self.live & ((self.nodes < start - margin) | (self.nodes > end + margin))

    def correlations(self, delays: Array, pilot: Complex) -> Complex:
        """Return [event, place]. The angle falls as a window comes later than its delay."""
        windows = self.windows(delays)
        between = delays - np.rint(LAG_SAMPLES * delays) / LAG_SAMPLES
        products = (windows @ pilot.conj()[..., None])[..., 0]
        return products * np.exp(1j * self.radians * between)

    def log_likelihoods(self, delays: Array, pilot: Complex, step: int, count: int) -> Array:
        """Return [event, place, lag] for so many further lags from zero, `step` samples apart."""
        apart, lags = FINER // step, np.arange(count)
        samples = self._read(delays, step * np.arange(count + apart * (TAPER.size - 1)))
        shifted = np.zeros((len(pilot), samples.shape[2], count), np.complex64)
        tapers = np.zeros(shifted.shape[1:], np.float32)
        for tap, taper in enumerate(ROOT_TAPER):
            shifted[:, lags + apart * tap, lags] = taper * pilot[:, tap, None].conj()
            tapers[lags + apart * tap, lags] = taper**2
        sizes = np.sqrt((samples.real**2 + samples.imag**2) @ tapers) + np.float32(1e-30)
        return log_likelihood((samples @ shifted).real / sizes * self.live[..., None])

    @cached_property
    def dips(self) -> tuple[Array, Array]:
        """Return [event, place - 1] how much later an event is at the next place, and a weight."""
        products = (self._undelayed[:, :-1].conj() * self._undelayed[:, 1:]).sum(axis=2)
        alike = np.abs(products) ** 2 * (np.diff(self.nodes) == self.section.beams.stride)
        weights = VOTE * self.radians**2 * alike / (1 + MISFIT - alike)
        return -np.angle(products) / self.radians, weights

    @property
    def coherence(self) -> Array:
        """Return [event] how alike its windows are, two places apart, where they share no trace."""
        products = (self._undelayed[:, :-2].conj() * self._undelayed[:, 2:]).sum(axis=(1, 2))
        return np.abs(products) / (self.live[:, :-2] & self.live[:, 2:]).sum(axis=1).clip(1)

    @cached_property
    def thickness_rates(self) -> Array:
        """Return [event, layer] the delay for a layer that is twice as thick.

        A ray at θ to the beds' normal spends the time t in a layer. Slower rock delays it in
        proportion to t, and thicker rock in proportion to t·cos²θ. That is how moveout tells them
        apart.
        """
        events, modes = self.section.events, np.array(self.section.roof.modes)[:, None]
        middles = window_samples(events.number)[:, HOP_SAMPLES - 1]
        slopes = self.section.beams.moveouts.slopes[: len(modes), events.group, middles]
        cosines = np.sqrt(np.clip(1 - (slopes[..., None, None] * modes) ** 2, 0.05, 1))
        squares = (cosines / modes).sum(axis=2) / (1 / cosines / modes).sum(axis=2)
        shares = events.shares / events.shares.sum(axis=0)
        return np.einsum("we,wel,weln->el", shares, squares, events.roof)

    def _read(self, delays: Array, samples: Indices) -> Complex:
        shifts = np.rint(LAG_SAMPLES * np.clip(delays, -LONGEST_DELAY, LONGEST_DELAY / 2))
        starts = self._starts + shifts.astype(int)
        return self._samples.take(starts[..., None] + samples, mode="clip")


def radians(windows: Complex) -> Array:
    """Return [event] how far the phase of its windows [event, ..., tap] turns in a period."""
    turns = windows[..., :-1].conj() * windows[..., 1:]
    return BEAM_SAMPLES * np.angle(turns.reshape(len(turns), -1).sum(axis=1))
