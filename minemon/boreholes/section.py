"""A line's logs kriged along its horizons, in metres from the working, with the stack as guide."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.boreholes.kriging import Volume, double_krige
from minemon.boreholes.tie import Profile
from minemon.errors import DataError
from minemon.model.arrays import Array, read_off
from minemon.model.wells import KrigedSection, Log, Place, Surface, name_key

# The section reaches this far beyond the farthest horizon.
MARGIN = 1.15
# More than a screen shows.
MOST_SAMPLES = 400


@dataclass(frozen=True)
class _Frame:
    """Time against distance. Arrays are [position, node], from the working outward."""

    positions_m: Array
    time_s: Array
    distance_m: Array


def krige_sections(
    profile: Profile, distance_m: Array, logs: Sequence[Log]
) -> tuple[list[KrigedSection], list[str]]:
    """Return a section for each logged curve, given the horizons' distances, and some notes."""
    frame = _frame(profile, distance_m)
    attribute = _in_metres(profile, frame)
    # The working is a horizon too: the first interval is stretched between it and the next.
    horizons = [Surface("", attribute.xy_m, z) for z in frame.distance_m.T[:-1]]
    curves: dict[str, list[Log]] = {}
    for log in logs:
        curves.setdefault(name_key(log.curve), []).append(_on_line(log, profile, frame))
    sections, notes = [], []
    for own in curves.values():
        try:
            section, remarks = _section(attribute, own, horizons)
        except DataError as error:
            notes.append(f"{own[0].curve} is not kriged: {error}")
        else:
            sections.append(section)
            notes += remarks
    return sections, list(dict.fromkeys(notes))


def _section(
    attribute: Volume, logs: Sequence[Log], horizons: Sequence[Surface]
) -> tuple[KrigedSection, tuple[str, ...]]:
    kriged = double_krige(attribute, logs, horizons)
    positions_m = attribute.xy_m[:, 0]
    section = KrigedSection(
        curve=logs[0].curve,
        unit=logs[0].unit,
        positions_m=positions_m,
        distances_m=attribute.z,
        values=kriged.values,
        wells=tuple(borehole.name for borehole in kriged.boreholes),
        wells_m=positions_m[[borehole.trace for borehole in kriged.boreholes]],
        leave_one_out=kriged.leave_one_out,
    )
    return section, kriged.notes


def _frame(profile: Profile, distance_m: Array) -> _Frame:
    picked = np.isfinite(distance_m).any(axis=1)
    if not picked.any():
        raise DataError("no horizon was picked on the line", "Check the line's horizons")
    positions_m = profile.positions_m
    nodes = []
    for values in (profile.time_s, distance_m):
        rows = [read_off(positions_m, row, positions_m) for row in values[picked]]
        # The last node carries the average velocity on, past the end of any section.
        nodes.append(np.maximum.accumulate([0 * positions_m, *rows, 100 * rows[-1]]).T)
    return _Frame(positions_m, *nodes)


def _in_metres(profile: Profile, frame: _Frame) -> Volume:
    stack = profile.stack
    far_m, far_s = frame.distance_m[:, -2].max(), frame.time_s[:, -2].max()
    samples = min(MOST_SAMPLES, int(np.sum(stack.times_s <= MARGIN * far_s)))
    z_m = np.linspace(0, MARGIN * far_m, samples)
    traces = [
        np.interp(np.interp(z_m, distance_m, time_s), stack.times_s, trace, right=0)
        for distance_m, time_s, trace in zip(
            frame.distance_m, frame.time_s, stack.amplitudes, strict=True
        )
    ]
    return Volume(frame.positions_m[:, None] * [1, 0], z_m, np.array(traces))


def _on_line(log: Log, profile: Profile, frame: _Frame) -> Log:
    """Return the log in the line's frame and in metres, which a bare z is taken to be."""
    if log.place is None:
        return log
    place = Place(*profile.along_and_across(log.place))
    column = np.abs(frame.positions_m - place.x_m).argmin()
    z_m = log.z
    if log.z_unit == "ms":
        z_m = np.interp(log.z / 1000, frame.time_s[column], frame.distance_m[column])
    return replace(log, place=place, z=z_m, z_unit="m")
