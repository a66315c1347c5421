"""The demo mine's drawing, and what its engineers noted during the year."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np
from ezdxf import units

from minemon.demo import mine, pillar
from minemon.model.survey import Axis

HALF_WIDTH_M = 2.5
# A working goes on this far past each end of its line.
BEYOND_M = 30
ROOM_EVERY_M, ROOM_LENGTH_M, ROOM_WIDTH_M = 40, 50, 7
SHAFT_RADIUS_M = 9

# The line, the visit that it follows, its stretch, and what happened.
EVENTS = (
    (mine.WEAKENING, 3, (160, 220), "Blasting began in the rooms beside the drift"),
    (mine.WEAKENING, 8, (170, 210), "Roof bolts and mesh put in"),
    (mine.WEAKENING, 10, (186, 194), "Slabs barred down from the roof"),
    (mine.FADING, mine.FIRST_LOST_VISIT - 1, (80, 96), "Fall of ground, about two tonnes"),
    (mine.QUIET, 6, (None, None), "Conveyor moved to the other wall"),
)
_AFTER_VISIT = timedelta(days=12)


def event_date(visits: Sequence[datetime], visit: int) -> datetime:
    """Return the day of an event that follows a visit."""
    return visits[visit] + _AFTER_VISIT


def write_plan(path: Path) -> None:
    """Write the workings as a surveyor would: on layers, with each room a copy of one block."""
    document = ezdxf.new(units=units.M)
    space, half_m = document.modelspace(), ROOM_WIDTH_M / 2
    for layer in ("Drifts", "Rooms", "Shaft", "Names"):
        document.layers.add(layer)
    room = [
        (-half_m, 0, 0),
        (-half_m, ROOM_LENGTH_M, -1),
        (half_m, ROOM_LENGTH_M, 0),
        (half_m, 0, 0),
    ]
    document.blocks.new("ROOM").add_lwpolyline(room, "xyb")
    for working in mine.WORKINGS:
        _add_drift(space, working.line.axis, -BEYOND_M, working.line.length_m + BEYOND_M)
    for working in (mine.WEAKENING, mine.QUIET):
        axis = working.line.axis
        bearing = float(np.degrees(np.arctan2(axis.direction_y, axis.direction_x)))
        for at_m in range(
            ROOM_EVERY_M // 2, int(working.line.length_m) - ROOM_EVERY_M, ROOM_EVERY_M
        ):
            for side, turn in ((1, 0), (-1, 180)):
                look = {"layer": "Rooms", "rotation": bearing + turn}
                space.add_blockref(
                    "ROOM", _beside(axis, at_m, side * HALF_WIDTH_M), dxfattribs=look
                )
    _add_main_way(space, mine.WEAKENING.line.axis)
    _add_pillar(space)
    document.saveas(path)


def _add_main_way(space: Any, axis: Axis) -> None:
    """It joins the drifts' near ends to the shaft."""
    across = Axis(*_beside(axis, -BEYOND_M - HALF_WIDTH_M, 0), -axis.direction_y, axis.direction_x)
    _add_drift(space, across, -70, 220)
    shaft = _beside(across, -70 - SHAFT_RADIUS_M, 0)
    space.add_circle(shaft, SHAFT_RADIUS_M, dxfattribs={"layer": "Shaft"})
    names = {"Shaft 1": _beside(across, -85, -14), "Main haulage": _beside(across, 222, 0)}
    for name, at in names.items():
        space.add_text(name, height=4, dxfattribs={"layer": "Names", "insert": at})


def _add_pillar(space: Any) -> None:
    """A roadway runs round it, from the main haulage and back."""
    side_m, road_m = pillar.SIDE_M, 2 * HALF_WIDTH_M
    ribs = side_m * np.array([1, 0, 1j, 1 + 1j])
    for outline in (ribs, ribs + road_m * np.array([-1j, -1 - 1j, -1 + 1j, 1j])):
        space.add_lwpolyline(
            pillar.on_plan(outline).tolist(), close=True, dxfattribs={"layer": "Rooms"}
        )


def _add_drift(space: Any, axis: Axis, from_m: float, to_m: float) -> None:
    along_m = [from_m, *(at_m for at_m, _, _ in axis.path[1:-1]), to_m]
    corners = [(at_m, side) for side in (-1, 1) for at_m in along_m[::-side]]
    outline = [_beside(axis, at_m, side * HALF_WIDTH_M) for at_m, side in corners]
    space.add_lwpolyline(outline, close=True, dxfattribs={"layer": "Drifts"})


def _beside(axis: Axis, at_m: float, left_m: float) -> tuple[float, float]:
    """Return a point so far to the left of an axis. At a bend, that is where its walls meet."""
    behind, here, ahead = axis.xy_m(at_m + np.array([-1.0, 0, 1])) @ [1, 1j]
    point = here + 1j * left_m * 2 / (ahead - behind).conjugate()
    return float(point.real), float(point.imag)
