"""How small a drop a repeat would show, from the baseline alone.

A delay τ lowers a window's log-likelihood by about ν·(ω·τ)² / misfit, where the misfit is the
window's noise over its energy, and never less than the best repeats leave. A slowing m delays it
by m·K, with K the time that its rays spend in the slow rock. So the evidence for m is

    E = m² · Σ windows ν·(ω·K)² / misfit

and the smallest m is that at which E is enough to win the contest of explanations.
"""

import numpy as np
from scipy.ndimage import convolve1d

from minemon.baseline.section import Panel, Section
from minemon.model.arrays import Array
from minemon.model.baseline import Sensitivity
from minemon.timelapse.beams import correlated
from minemon.timelapse.explanations import FREEDOM, LEAST_EVIDENCE
from minemon.timelapse.reference import Reference

# The drop fills one interval along so many wavelengths. A longer one shows sooner.
LENGTH_WAVELENGTHS = 8.0
# A drop is sized at no less than this share of the truth: where one type of wave reflects, where
# both do, and with the geophones across the opening, where it is spread over all the beds.
ONE_WAVE_RECOVERY, TWO_WAVE_RECOVERY, ACROSS_RECOVERY = 0.75, 0.5, 0.25
THIN_PERIODS = 3.0  # two-way: the drop of a thinner bed is spread over about so much rock
# A drop must be so many times that at which E just wins, to raise a zone nine times in ten: it must
# also beat the crew's timing, and be significant. This was found on simulated repeats.
# With no wave along the line, the reflections must time the triggers too, which takes more.
MARGIN, UNTIMED_MARGIN = 2.0, 4.0
SHORT_SHARE = 0.5  # of the line's usual: offsets that give less are short of traces here
MAIN_SHARE = 0.5  # of what the best offsets give: the interval rests on all that give as much


def sensitivity_of(section: Section, reference: Reference) -> Sensitivity:
    """Return the smallest drop of each followed interval, on the positions of the layers."""
    layers, parameters, beams = reference.layers, reference.parameters, section.beams
    places = section.nodes.places(layers.positions_m) / beams.stride
    nearest = np.clip(np.rint(places).astype(int), 0, beams.noise.shape[2] - 1)
    evidence = _evidence(section)[:, :, nearest]  # [bed, group, position]
    reached = np.isfinite(layers.interval_m_s[reference.followed])
    total = np.where(reached, evidence.sum(axis=1), 0)
    margin = MARGIN if parameters.reference_arrival else UNTIMED_MARGIN
    slowness_change = margin * np.sqrt(LEAST_EVIDENCE / np.where(total > 0, total, np.nan))

    usual = np.ma.median(np.ma.masked_equal(evidence * reached[:, None], 0), axis=2).filled(0)
    main = (usual >= MAIN_SHARE * usual.max(axis=1, keepdims=True))[..., None]
    short = main & (evidence < SHORT_SHARE * usual[..., None])
    limiting = np.where(short.any(axis=1, keepdims=True), short, main)
    centres_m, half_m = beams.moveouts.centres_m, beams.moveouts.spacing_m / 2
    ends_m = np.clip([centres_m - half_m, centres_m + half_m], *centres_m[[0, -1]])[..., None]
    recovery = TWO_WAVE_RECOVERY if parameters.other_ratio else ONE_WAVE_RECOVERY
    resolved = np.minimum(
        np.diff(np.cumsum(section.roof.durations)[1:-1], prepend=0) / THIN_PERIODS, 1
    )
    return Sensitivity(
        names=tuple(np.array(layers.names)[reference.followed].tolist()),
        positions_m=layers.positions_m,
        length_m=LENGTH_WAVELENGTHS * section.nodes.wavelength_m,
        recovery=(ACROSS_RECOVERY if parameters.across_m else recovery) * resolved,
        noise_pct=100 * slowness_change / (1 + slowness_change),
        nearest_m=np.where(limiting, ends_m[0], np.inf).min(axis=1),
        farthest_m=np.where(limiting, ends_m[1], 0).max(axis=1),
        missing=np.asarray(short.any(axis=1)),
    )


def _evidence(section: Section) -> Array:
    """Return [bed, group, place] E / m², for a drop that is centred at each place."""
    beams, events = section.beams, section.events
    windows = correlated(beams, (events.wave, events.group, events.number), np.zeros(1))
    # Noise alone leaves some energy to spare in half of its windows, but none that runs on.
    coherence = Panel(section, section.places).coherence[:, None]
    signal = np.maximum(windows.energy - windows.noise / 2, 0) * coherence**2
    purity = events.shares.sum(axis=0)[:, None]  # what has run along the wall is not delayed
    curvature = FREEDOM * (purity * windows.radians) ** 2 * signal * windows.weights
    length = max(round(LENGTH_WAVELENGTHS * section.wavelength), 1)
    spare = -(-length // 2 // beams.stride) * beams.stride
    kernels = np.pad(events.mean_roof[:, 1:-1], ((0, 0), (0, 0), (spare, spare)))
    times = convolve1d(kernels, np.ones(length), mode="constant")  # [event, bed, node]
    middle = times.shape[2] // 2
    times = times[..., middle % beams.stride :: beams.stride]
    half = times.shape[2] // 2
    near = np.lib.stride_tricks.sliding_window_view(
        np.pad(curvature, ((0, 0), (half, half))), times.shape[2], axis=1
    )
    by_event = np.einsum("ebn,epn->bep", times**2, near)
    return (events.group == np.arange(beams.noise.shape[1])[:, None]) @ by_event
