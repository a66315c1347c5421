"""What kind of survey a set of stations makes, and the plane in which it is imaged."""

from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum

import numpy as np

from minemon.errors import DataError
from minemon.model.arrays import Array, Indices
from minemon.model.geometry import distances_m, thinned, ways_between_m
from minemon.model.mesh import STEEP, Plane, SurveyKind
from minemon.model.survey import OPENING_M, Records

# Rows of stations on the two walls, or on the roof and floor, of one working are this near to its
# middle. Steep rows are boreholes, and there is rock between them however near they are.
HALF_WORKING_M, HALF_HOLE_M = 5.0, 0.5
# What strays by less than these shares, of the survey's size or of a ray's length, is not aside.
ASIDE, RAY_ASIDE = 0.1, 0.05
# Round a right angle, the straight way is 0.71 of the way along the working, or more.
SHORT_CUT = 0.68
# Shares of the rays. A line with one bend has at most half of its rays away from the working, and
# a line that doubles back has a few short cuts at its turn. A closed ring is allowed half as many.
MOST_AWAY, MOST_SHORT_CUTS = 2 / 3, 0.2
_MOST_RAYS, _MOST_STEPS = 2000, 400  # enough to judge a survey, however large


class Layout(StrEnum):
    """How the stations lie."""

    LINE = "line"  # along one working, or one line at the surface
    TRANSMISSION = "transmission"  # round or across rock, in one plane
    VOLUME = "volume"


def stations_of(points_m: Array) -> tuple[Array, Indices]:
    """Return the distinct points [station, 3], to a millimetre, and the station of each point."""
    _, first, index = np.unique(points_m.round(3), axis=0, return_index=True, return_inverse=True)
    return points_m[first], index.ravel()


def ends_of(records: Records) -> Array:
    """Return [source or receiver, trace, 3]. A blank elevation becomes the nearest station's.

    Headers have 0 for a blank. It is one if the stations nearby, on level ground, are far from 0.
    """
    ends_m = records.xyz_m
    is_zero = ends_m[..., 2] == 0
    if is_zero.any() and not is_zero.all():
        known, (blank, index) = stations_of(ends_m[~is_zero])[0], stations_of(ends_m[is_zero])
        if np.ptp(known[:, 2]) < np.ptp(known[:, :2], axis=0).max() / 2:
            nearest = [np.abs(known[:, :2] - each[:2]).sum(axis=1).argmin() for each in blank]
            beside_m = known[nearest, 2][index]
            ends_m[is_zero, 2] = np.where(np.abs(beside_m) > OPENING_M[1], beside_m, 0)
    return ends_m


def survey_kind(ends_m: Array | Sequence[Array], stated: SurveyKind | None) -> SurveyKind:
    """Return the kind that is stated, or else the one that the stations show. Refuse a volume.

    A straight line's stations do not tell refraction from reflection.
    """
    source_m, receiver_m = ends_m
    if stated == "reflection" or not (len(source_m) and np.isfinite([source_m, receiver_m]).all()):
        return stated or "reflection"
    layout = layout_of(source_m, receiver_m)
    if layout == Layout.VOLUME:
        raise DataError(
            "its stations fill a volume, and minemon makes tomograms in one plane only",
            "Split it into planes, such as one level or one pair of boreholes each. If it is a "
            'reflection line, correct its coordinates, or set survey = "reflection" for the line',
        )
    return stated or ("reflection" if layout == Layout.LINE else "transmission")


def require_reflection_line(records: Records, stated: SurveyKind | None) -> None:
    """Refuse records that the reflection method would misread."""
    if (kind := survey_kind(ends_of(records), stated)) != "reflection":
        why = "by its settings" if stated else "whose stations do not lie along one working"
        raise DataError(
            f"it is a {kind} survey, {why}, and is not a reflection line",
            "Give it a line of its own, or measure it with `minemon tomo`. If it is a reflection "
            'line, correct its coordinates, or set survey = "reflection" for the line',
        )


def layout_of(source_m: Array, receiver_m: Array) -> Layout:
    """Return the layout of traces with these ends [trace, 3]."""
    stations = stations_of(np.vstack([source_m, receiver_m]))[0]
    axes, spans_m = _principal(stations)
    is_steep = np.ptp(stations[:, 2]) > np.ptp(stations[:, :2], axis=0).max() and spans_m[1] > 0
    reach_m = min(HALF_HOLE_M if is_steep else HALF_WORKING_M, ASIDE * spans_m[0])
    if spans_m[1] <= 2 * reach_m:
        return Layout.LINE
    ends_m = source_m, receiver_m
    if not (_are_crossing_rows(ends_m, reach_m) or _crosses_rock(*ends_m, stations, reach_m)):
        return Layout.LINE
    # Stations at several heights on the ribs of one level still make a plan.
    height_m = HALF_WORKING_M if abs(axes[2, 2]) > STEEP else 0.0
    is_thick = spans_m[2] > max(height_m, 2 * ASIDE * spans_m[1])
    return Layout.VOLUME if is_thick else Layout.TRANSMISSION


def plane_of(source_m: Array, receiver_m: Array, stated: SurveyKind | None = None) -> Plane:
    """Return the plane of a transmission survey, or the vertical one under a straight line.

    Position zero is at a corner of the block, or at a line's first source. Along x, it is x = 0.
    """
    stations = stations_of(np.vstack([source_m, receiver_m]))[0]
    if survey_kind((source_m, receiver_m), stated) == "transmission":
        plane = Plane(stations.mean(axis=0), _along_the_sides(stations), is_refraction=False)
        places = plane.project(stations)
        if min(np.ptp(places.real), np.ptp(places.imag)) <= 2 * HALF_HOLE_M * bool(stated):
            raise DataError(
                "its stations lie along one straight line, so they enclose no rock",
                'Check the coordinates. For the ground under a line, set survey = "refraction"',
            )
        corner = np.array(places.real.min() + 1j * places.imag.min())
        return replace(plane, origin_m=plane.xyz_m(corner))
    axes, spans_m = _principal(stations * [1, 1, 0])
    if spans_m[0] <= np.ptp(stations[:, 2]) / 2:
        raise DataError(
            "its stations lie at one point, or in one borehole, so its rays cross no area",
            "Check the coordinates. A tomogram needs a line at the surface, or rows of stations",
        )
    if spans_m[1] > ASIDE * spans_m[0]:
        raise DataError(
            "its stations lie along one line that bends, so no single section lies under them",
            "Split it into straight parts",
        )
    middle_m, along = stations.mean(axis=0), _forward(axes[0])
    start_m = ((source_m - middle_m) @ along).min() if np.ptp(stations[:, 1]) else -middle_m[0]
    return Plane(middle_m + start_m * along, np.array([along, [0, 0, -1]]), is_refraction=True)


def _principal(stations: Array) -> tuple[Array, Array]:
    """Return the principal axes [axis, 3], the longest first, and the extent along each."""
    centred = stations - stations.mean(axis=0)
    axes = np.linalg.eigh(centred.T @ centred)[1].T[::-1]
    return axes, np.ptp(centred @ axes.T, axis=0)


def _are_crossing_rows(ends_m: tuple[Array, Array], reach_m: float) -> bool:
    """Tell whether sources and receivers are two straight rows at an angle, as round a corner."""
    (axes, spans_m), (other_axes, other_spans_m) = map(_principal, ends_m)
    are_rows = min(spans_m[0], other_spans_m[0]) > 2 * reach_m > max(spans_m[1], other_spans_m[1])
    return bool(are_rows and abs(axes[0] @ other_axes[0]) < STEEP)


def _crosses_rock(source_m: Array, receiver_m: Array, stations: Array, reach_m: float) -> bool:
    """Tell whether too many straight rays leave the working that joins the stations."""
    step_m = np.ptp(stations, axis=0).max() / _MOST_STEPS
    while len(stations) > 2 * _MOST_STEPS:
        stations = stations[np.unique(stations // step_m, axis=0, return_index=True)[1]]
        step_m *= 2
    some = np.random.default_rng(0).permutation(len(source_m))[:_MOST_RAYS]
    starts, ends = source_m[some], receiver_m[some]
    apart_m, lengths_m = distances_m(stations, stations), np.linalg.norm(ends - starts, axis=1)
    spacing_m = float(np.median(np.sort(apart_m)[:, 1]))
    aside_m = distances_m((starts + ends) / 2, stations).min(axis=1)
    away = aside_m > np.maximum(max(reach_m, spacing_m / 2), RAY_ASIDE * lengths_m)
    pegs = thinned(stations, 2 * reach_m)
    apart_m, along_m = distances_m(pegs, pegs), ways_between_m(pegs)
    first, last = (distances_m(each, pegs).argmin(axis=1) for each in (starts, ends))
    short_cuts = away & (apart_m < SHORT_CUT * along_m)[first, last]
    is_ring = apart_m.flat[along_m.argmax()] < 2 * ASIDE * along_m.max()
    most_away = MOST_AWAY / 2 if is_ring else MOST_AWAY
    return bool(away.mean() > most_away or short_cuts.mean() > MOST_SHORT_CUTS)


def _along_the_sides(stations: Array) -> Array:
    """Return the axes of the rectangle that holds the stations most closely, on its sides."""
    axes = _principal(stations)[0]
    turns = np.exp(1j * np.radians(np.arange(0, 90, 0.25)))
    places = np.outer(turns.conj(), (stations - stations[0]) @ (axes[0] + 1j * axes[1]))
    both = np.array([places.real, places.imag])  # [u or v, turn, station]
    insets_m = np.minimum(both - both.min(axis=2)[..., None], both.max(axis=2)[..., None] - both)
    turn = turns[
        np.argmin(np.ptp(both, axis=2).prod(axis=0) ** 0.5 + insets_m.min(axis=0).mean(axis=1))
    ]
    u, v = np.array([[turn.real, turn.imag], [-turn.imag, turn.real]]) @ axes[:2]
    if abs(axes[2, 2]) > STEEP:  # a plan: u is nearer to the east, and v to the north
        u, v = (u, v) if abs(u[0]) >= abs(v[0]) else (v, u)
        return np.array([_forward(u), _forward(v)])
    u, v = (u, v) if abs(u[2]) <= abs(v[2]) else (v, u)
    return np.array([_forward(u), -np.sign(v[2]) * v])


def _forward(direction: Array) -> Array:
    return direction * np.sign(direction[np.argmax(np.abs(direction))])
