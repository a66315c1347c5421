"""From coordinates to positions along the line."""

import numpy as np

from minemon.errors import DataError
from minemon.model.survey import Axis, Records, Survey
from minemon.seismic.preprocessing.blows import stack_blows

# Of the line's length: y that differs by less is rounding, not a bearing.
LEVEL_TOLERANCE = 1e-6


def fit_axis(records: Records) -> Axis:
    """Return the axis to measure positions along.

    Where all y are equal, x is the position. Otherwise it is the principal axis of the
    stations. It runs toward the east, or toward the north if that is nearer to its bearing,
    and position zero is at the first source along it.
    """
    _require_coordinates(records)
    stations = np.unique(np.vstack([records.source_xy_m, records.receiver_xy_m]), axis=0)
    extent_x_m, extent_y_m = np.ptp(stations, axis=0)
    if extent_y_m <= LEVEL_TOLERANCE * extent_x_m:
        return Axis(origin_y_m=float(stations[0, 1]))
    centre = stations.mean(axis=0)
    direction = np.linalg.eigh(np.cov(stations.T))[1][:, -1]
    direction = direction * np.sign(direction[np.argmax(np.abs(direction))])
    origin = centre + direction * ((records.source_xy_m - centre) @ direction).min()
    return Axis(*origin.tolist(), *direction.tolist())


def place(records: Records, axis: Axis) -> Survey:
    """Return the records on the axis, with repeated blows aligned and stacked.

    Offsets stay true distances, however crooked the line.
    """
    _require_coordinates(records)
    records = stack_blows(records)
    return Survey(
        traces=records.traces,
        dt_s=records.dt_s,
        delay_s=records.delay_s,
        source_m=axis.positions_m(records.source_xy_m),
        receiver_m=axis.positions_m(records.receiver_xy_m),
        offsets_m=np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1),
        shot=records.shot,
        channel=records.channel,
        live=records.live,
    )


def _require_coordinates(records: Records) -> None:
    points = np.vstack([records.source_xy_m, records.receiver_xy_m])
    if not points.size or not np.isfinite(points).all():
        raise DataError(
            "the traces lack source or receiver coordinates",
            "Send the observer's log with the records",
        )
