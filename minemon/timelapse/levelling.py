"""Stations that have been raised or lowered since the baseline, as by trimming the floor.

New elevations in the headers may mean that. But they may as well be blanks, a new datum or a
correction, and then following them would raise a drop or hide one. So each reading of them is an
explanation, and competes with the one that nothing has moved.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.survey import OPENING_M, Survey
from minemon.seismic.datum import level_within_m
from minemon.seismic.grid import group_medians
from minemon.seismic.velocity_model import VelocityModel
from minemon.timelapse.beams import LEAST_MISFIT
from minemon.timelapse.equalisation import match
from minemon.timelapse.explanations import FREEDOM, LEAST_EVIDENCE, Body
from minemon.timelapse.reference import Reference, Row
from minemon.timelapse.rock import Rock, measure_rock
from minemon.timelapse.sensitivity import WIDEST_STRETCH

# In wavelengths. A station that has moved farther would no longer repeat its baseline's waves.
FARTHEST_WAVELENGTHS = 1.0
# Geophones across the opening mostly hear the floor, which lies the other way. If the wall's wave
# has to go round the opening to them, its static adds as much again.
ACROSS_FACTORS = (-1, -2)


def with_movements(reference: Reference, survey: Survey) -> Survey:
    """Return the survey with those movements of its stations that its records bear out."""
    if survey.elevations_m is None and all(row.elevations_m is None for row in reference.rows):
        return survey
    survey, moved_m = _in_known_rows(reference, survey), np.zeros((survey.live.size, 2))
    for row in reference.rows:
        own = survey.in_row(row.parameters.across_m)
        rivals = list(_movements(row, survey, own, reference))
        if len(rivals) > 1:
            alone = replace(reference, rows=(row,))
            moved_m[own] = rivals[_likeliest([_rock(alone, survey, each) for each in rivals])][own]
    return replace(survey, moved_m=moved_m)


def _in_known_rows(reference: Reference, survey: Survey) -> Survey:
    """Return a survey whose channels keep their side of the opening, if it has blank elevations."""
    z_m, rows = survey.elevations_m, reference.rows
    blank = z_m is None or (~z_m.any(axis=1) | (np.ptp(z_m, axis=1) > OPENING_M[1])).any()
    if not (blank and any(row.parameters.across_m for row in rows)):
        return survey
    own = np.array([np.isin(survey.channel, row.layout.channel) for row in rows])
    if (own.sum(axis=0) > 1).any():
        return survey
    across_m = np.array([row.parameters.across_m for row in rows])
    return replace(survey, across_m=across_m[own.argmax(axis=0)])


def _movements(row: Row, survey: Survey, own: Mask, reference: Reference) -> Iterator[Array]:
    """Yield each rise [trace, source or receiver] that may be meant, beginning with none."""
    old_m = _elevations_at(row, survey)
    new_m = 0 * old_m if survey.elevations_m is None else survey.elevations_m
    given = own[:, None] & (new_m != 0) & ((old_m != 0) | ~old_m.any()) & np.isfinite(old_m)
    as_written_m = np.nan_to_num(new_m - old_m) * own[:, None]
    readings = [as_written_m]
    if given.any():  # most of the stations have only been given a new datum, and zeros may be blank
        shifted_m = np.nan_to_num(new_m - old_m - np.median(as_written_m[given])) * own[:, None]
        readings = [shifted_m * given, shifted_m, as_written_m]
    farthest_m = FARTHEST_WAVELENGTHS * reference.roof.velocities[0]
    tried = [0 * as_written_m]
    yield tried[0]
    for rise_m in (each * (np.abs(each) < farthest_m) for each in readings):
        if all(np.abs(rise_m - each).max() > level_within_m(row.parameters) for each in tried):
            tried.append(rise_m)
            across = row.parameters.across_m and rise_m[:, 1].any()
            yield from (rise_m * [1, factor] for factor in (ACROSS_FACTORS if across else [1]))


def _elevations_at(row: Row, survey: Survey) -> Array:
    """Return the baseline's elevations at a survey's sources and receivers; NaN beyond its ends."""
    if row.elevations_m is None:
        return np.zeros((survey.live.size, 2))
    found, margin_m = [], row.layout.receiver_step_m
    for name, z_m in zip(("source_m", "receiver_m"), row.elevations_m.T, strict=True):
        at_m, station = np.unique(getattr(row.layout, name), return_inverse=True)
        wanted_m = getattr(survey, name)
        inside = (at_m[0] - margin_m < wanted_m) & (wanted_m < at_m[-1] + margin_m)
        found.append(
            np.where(inside, np.interp(wanted_m, at_m, group_medians(station, z_m)), np.nan)
        )
    return np.column_stack(found)


def _rock(reference: Reference, survey: Survey, moved_m: Array) -> Rock | None:
    rows = match(reference, replace(survey, moved_m=moved_m))
    return measure_rock(reference, rows) if rows else None


def _likeliest(rocks: list[Rock | None]) -> int:
    """Return which fit explains its windows best, once each of its bodies has been paid for.

    A slower bed delays a slanting ray more than a steep one, and a lower station delays it less.
    So neither can pass for the other, even where they cancel at zero offset.
    """
    fits = {index: _by_event(rock) for index, rock in enumerate(rocks) if rock}
    shared = set.intersection(*map(set, fits.values())) if fits else set()
    costs = [LEAST_EVIDENCE * len(rock.bodies) if rock else 0 for rock in rocks]
    return max(fits, key=lambda k: sum(fits[k][event] for event in shared) - costs[k], default=0)


def _by_event(rock: Rock) -> dict[tuple[int, int, int], float]:
    """Return each event's log-likelihood at the fitted delays, over that of unrelated records."""
    windows, events = rock.windows, rock.events
    products, energy = windows.at(rock.delays)
    alike = products.real.clip(0) ** 2 / (windows.energy * (energy + windows.noise / 2) + 1e-30)
    misfit = LEAST_MISFIT + windows.noise / (windows.energy + 1e-30)
    gains = -FREEDOM * np.log1p(-alike.clip(0, 1) / (1 + misfit)).sum(axis=1)
    keys = zip(events.wave.tolist(), events.group.tolist(), events.number.tolist(), strict=True)
    return dict(zip(keys, gains.tolist(), strict=True))


# --------------------------------------------------------------------------------------------------
# From the datum back to the working.

THINNEST_SHARE = 0.25  # of a bed: with less left, its reflection merges with the direct wave
UNKNOWN_SIGMA = 1.0  # of the slowing of such a bed
USUAL_OFFSETS = (0.25, 0.5, 0.75)  # in spreads


def in_true_beds(reference: Reference, rock: Rock, positions_m: Array) -> Rock:
    """Return the slowing of the beds as they lie at each place.

    The inversion's rays begin at the datum, and the true ones at the working. A bed's delay is the
    same for both, so its slowing goes inversely with the length of the rays in it.
    """
    heights_m = reference.parameters.datum.heights_m(positions_m)
    if not heights_m.any():
        return rock
    offsets_m = reference.parameters.spread_m * np.array(USUAL_OFFSETS)
    slowness_change, sigmas, first = rock.slowness_change.copy(), rock.sigmas.copy(), 0
    for model, nearer_m in ((reference.roof, heights_m), (reference.floor, -heights_m)):
        if model:
            rows = slice(first, first := first + model.far_m.size - 1)
            _rescale(slowness_change[rows], sigmas[rows], model, nearer_m, offsets_m)

    def in_place(body: Body, whole: Body) -> Body:
        """Return a body, or a tie of it, with the next bed for each that is gone at its middle."""
        left = np.flatnonzero(sigmas[:, (whole.first + whole.last) // 2] < UNKNOWN_SIGMA)
        rows = left.take(left.searchsorted(body.run.rows), mode="clip") if left.size else left
        run = replace(body.run, rows=tuple(np.unique(rows).tolist()) or body.run.rows)
        return replace(body, run=run)

    bodies = [
        replace(in_place(body, body), ties=tuple(in_place(tie, body) for tie in body.ties))
        for body in rock.bodies
    ]
    return replace(rock, slowness_change=slowness_change, sigmas=sigmas, bodies=bodies)


def _rescale(
    slowness_change: Array, sigmas: Array, model: VelocityModel, nearer_m: Array, offsets_m: Array
) -> None:
    """Scale the beds [bed, position] of one side, in place.

    A bed that the working has nearly passed through returns no reflection of its own. So it is not
    measured, and its delay belongs to the next.
    """
    thickness_m = np.diff(model.far_m)
    shares = _lengths_m(model, nearer_m, offsets_m) / _lengths_m(model, 0 * nearer_m, offsets_m)
    for bed in range(len(slowness_change)):
        thin = shares[bed] < THINNEST_SHARE
        if bed + 1 < len(slowness_change):
            carried = thin * thickness_m[bed] / thickness_m[bed + 1]
            slowness_change[bed + 1] += carried * slowness_change[bed]
            sigmas[bed + 1] = np.hypot(sigmas[bed + 1], carried * sigmas[bed])
            shares[bed + 1] += carried * shares[bed]
        slowness_change[bed] = np.where(
            thin, 0, slowness_change[bed] / shares[bed].clip(THINNEST_SHARE)
        )
        sigmas[bed] = np.where(thin, UNKNOWN_SIGMA, sigmas[bed] / shares[bed].clip(THINNEST_SHARE))


def _lengths_m(model: VelocityModel, nearer_m: Array, offsets_m: Array) -> Array:
    """Return [bed, position] the summed lengths in it of straight rays to the horizons beyond."""
    wall_m = model.far_m[0]
    far_m = np.maximum(model.far_m[1:, None] - nearer_m, wall_m + 1e-9)
    secants = np.hypot(1, offsets_m / 2 / far_m[..., None]).clip(1, WIDEST_STRETCH).mean(axis=2)
    return np.diff(far_m, axis=0, prepend=wall_m) * np.cumsum(secants[::-1], axis=0)[::-1]
