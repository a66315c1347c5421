"""All that a line's first survey of some rock shows by itself, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.baseline.detection_limits import sensitivity_of
from minemon.baseline.low_velocity import Found, Lateral, lateral_changes
from minemon.baseline.section import Section, section_of
from minemon.model.arrays import Array
from minemon.model.baseline import Sensitivity, SlowStretch
from minemon.model.parameters import Parameters
from minemon.model.results import Layers, Span
from minemon.model.survey import Survey
from minemon.timelapse.reference import Reference, prepare
from minemon.timelapse.zones import REACH_SPREADS

# A body's size errs by this share, where one type of wave reflects and where both do.
SIZE_ERROR = (0.1, 0.2)
# Time alone does not tell a bed that thickens smoothly from one that slows. Sound rock varies along
# a line by about this share of its velocity, and what a bed's time does beyond that is thickness.
USUAL_VARIATION = 0.01
FEWEST_SHOTS = 3  # whose rays cross a stretch. The delay of fewer may be that of their triggers


@dataclass(frozen=True)
class Assessment:
    """A survey's layers, with their velocities along the line, and what follows from those."""

    layers: Layers
    slow: tuple[SlowStretch, ...] = ()
    sensitivity: Sensitivity | None = None  # None with no reflection

    def slow_within(self, spans_m: Sequence[Span]) -> tuple[SlowStretch, ...]:
        """Return the slow stretches that lie in some spans, for a third of their length or more."""

        def share(slow: SlowStretch) -> float:
            shared_m = (min(slow.to_m, end) - max(slow.from_m, start) for start, end in spans_m)
            return sum(max(each, 0) for each in shared_m) / max(slow.to_m - slow.from_m, 1e-9)

        return tuple(each for each in self.slow if share(each) >= 1 / 3)


def assess(survey: Survey, layers: Layers, parameters: Parameters) -> Assessment:
    """Return what a survey shows with no other to compare it with."""
    reference = prepare(survey, layers, parameters)
    if (section := section_of(reference)) is None:
        return Assessment(layers)
    lateral = lateral_changes(section)
    # The first interval of a surface line holds the soil, whose delay varies as any body's would.
    surface = parameters.geometry == "surface"
    found = [each for each in lateral.found if each.body.beds.start or not surface]
    stretches = (_stretch(each, section, reference) for each in found)
    slow = tuple(each for each in stretches if _shots_over(each, reference) >= FEWEST_SHOTS)
    # Geophones across the opening hear the floor as loudly as the roof, and so can name no bed.
    if not parameters.across_m:
        layers = _along_the_line(reference, section, lateral, slow)
    return Assessment(layers, slow, sensitivity_of(section, reference))


def _stretch(found: Found, section: Section, reference: Reference) -> SlowStretch:
    body, layers, nodes = found.body, reference.layers, section.nodes
    names = np.array(layers.names)[reference.followed].tolist()
    at_m = layers.positions_m[np.isfinite(layers.interval_m_s).any(axis=0)]
    first, last = (np.abs(nodes.places(at_m) - end).argmin() for end in (body.start, body.end))
    bodies = body, *found.rivals
    changes_pct = 100 / (1 + np.array([each.slowness_change for each in bodies])) - 100
    error_pct = SIZE_ERROR[bool(section.roof.other_ratio)] * changes_pct[0]
    possible = [name for k, name in enumerate(names) if any(k in each.beds for each in bodies)]
    if reference.parameters.across_m:
        possible = [*names, *(bed.name for bed in reference.parameters.floor)]
    thickness_m = np.diff([0, *section.roof.far_m[1:]])[body.beds].sum()
    return SlowStretch(
        names[body.beds.start],
        float(at_m[first]),
        float(at_m[last]),
        peak_m=float(at_m[(first + last) // 2]),
        change_pct=float(changes_pct[0]),
        change_sigma_pct=float(np.hypot(error_pct, np.ptp(changes_pct) / 4)),
        beds=tuple(names[k] for k in body.beds),
        possible=tuple(possible),
        thicker_m=float(body.slowness_change * thickness_m),
        by_moveout=found.by_moveout,
        dimming_pct=found.dimming and 100 * found.dimming,
        lowering_pct=found.lowering and 100 * found.lowering,
    )


def _shots_over(stretch: SlowStretch, reference: Reference) -> int:
    layout = reference.rows[0].layout
    over = (stretch.from_m <= layout.midpoints_m) & (layout.midpoints_m <= stretch.to_m)
    return np.unique(layout.shot[over & layout.live]).size


def _along_the_line(
    reference: Reference, section: Section, lateral: Lateral, slow: tuple[SlowStretch, ...]
) -> Layers:
    """Return the layers with the velocities of their slow stretches, and their smooth variation.

    Where both types of wave reflect, the layers come with one velocity for each bed. Elsewhere they
    have Dix's, which vary already. But a slow stretch bends the hyperbolas of all the rays that
    cross it, so there each bed takes the velocity that it has away from the stretch.
    """
    layers, parameters = reference.layers, reference.parameters
    velocity_m_s, sigma_m_s = layers.interval_m_s.copy(), layers.interval_sigma_m_s.copy()
    rows, at_m = np.flatnonzero(reference.followed), layers.positions_m
    reach_m = REACH_SPREADS * parameters.spread_m
    for bed, row in enumerate(rows.tolist()):
        name, crossed = layers.names[row], np.zeros(at_m.size, bool)
        ratio, share = np.ones(at_m.size), np.zeros(at_m.size)
        if parameters.other_ratio:
            places = section.nodes.places(at_m)
            ratio[:], share[:] = _smooth(np.interp(places, lateral.nodes, lateral.thickening[bed]))
        for each in slow:
            inside = (each.from_m <= at_m) & (at_m <= each.to_m)
            if row >= layers.names.index(each.possible[0]):
                crossed |= (each.from_m - reach_m <= at_m) & (at_m <= each.to_m + reach_m)
            if name in each.beds:
                ratio[inside] *= 1 + each.change_pct / 100
            if name in each.possible:
                error_pct = each.change_sigma_pct if name in each.beds else each.change_pct / 2
                share[inside] = np.hypot(share[inside], error_pct / 100)
        known = np.isfinite(velocity_m_s[row])
        if (away := known & ~crossed).any():
            usual_m_s = np.median(velocity_m_s[row, away])
            scatter_m_s = np.median(np.abs(velocity_m_s[row, away] - usual_m_s))
            sigma_m_s[row, known & crossed] = np.hypot(np.median(sigma_m_s[row, away]), scatter_m_s)
            velocity_m_s[row, known & crossed] = usual_m_s
        sigma_m_s[row] = np.hypot(sigma_m_s[row] * ratio, velocity_m_s[row] * share)
        velocity_m_s[row] *= ratio
    return replace(layers, interval_m_s=velocity_m_s, interval_sigma_m_s=sigma_m_s)


def _smooth(thickening: Array) -> tuple[Array, Array]:
    """Return a bed's velocity over its usual, and the error of that, from its smooth delays."""
    thickening = thickening - np.median(thickening)
    variance = USUAL_VARIATION**2
    part = variance / (variance + max(variance, float(np.mean(thickening**2))))
    return 1 / (1 + part * thickening), np.abs(part * thickening)
