"""From coordinates to positions along the line."""

from collections import defaultdict

import numpy as np
from scipy import fft

from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.geometry import bent_along, extended, stations_m
from minemon.model.survey import OPENING_M, Axis, Records, Survey, row_numbers
from minemon.seismic.grid import groups, peak_position

# Of the largest offset: stations that are nearer to each other than this are one station.
STATION_TOLERANCE = 1e-3
# Of the record's length: no trigger is later than this.
LARGEST_LAG = 0.1

# Of the line's length: y that differs by less is rounding, not a bearing.
LEVEL_TOLERANCE = 1e-6

NEAREST_RECEIVERS = 6  # show the slope of their row beside a shot


def stack_blows(records: Records) -> Records:
    """Return one record for all those that share their source and their receivers."""
    sets = _same_layout(records)
    if all(len(blows) == 1 for blows in sets):
        return records
    kept = np.concatenate([blows[0] for blows in sets])
    stacked, start = records.only(kept), 0
    for blows in sets:
        rows = slice(start, start := start + blows[0].size)
        if len(blows) > 1:
            members = np.array(blows)
            stacked.traces[rows] = _aligned_mean(records.traces[members], records.live[members])
            stacked.live[rows] = records.live[members].any(axis=0)
    return stacked


def _same_layout(records: Records) -> list[list[Indices]]:
    """Return the rows of each blow, in one order of receivers, for each layout."""
    spread_m = np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1).max()
    coordinates = np.hstack([*records.xyz_m])
    stations = np.rint(coordinates / (STATION_TOLERANCE * spread_m or 1.0)).astype(np.int64)
    layouts = defaultdict(list)
    for rows in groups(records.shot):
        ordered = rows[np.lexsort(stations[rows].T)]
        layouts[stations[ordered].tobytes()].append(ordered)
    return list(layouts.values())


def _aligned_mean(blows: Array, live: Mask) -> Array:
    """Return the mean of [blow, trace, sample], at the median of their trigger times.

    A blow of opposite sign, as shear sources give when struck from the other side, is turned over.
    """
    samples = blows.shape[-1]
    length = fft.next_fast_len(2 * samples, real=True)
    spectra = fft.rfft(blows.astype(float) * live[..., None], length)
    reference = spectra[np.argmax(live.sum(axis=1))]
    lags, signs = np.transpose([_lag(blow, reference, length) for blow in spectra])
    advance = np.exp(2j * np.pi * np.outer(lags - np.median(lags), fft.rfftfreq(length)))
    total = np.einsum("btf,bf->tf", spectra, signs[:, None] * advance)
    return fft.irfft(total, length)[:, :samples] / np.maximum(live.sum(axis=0), 1)[:, None]


def _lag(spectra: Array, reference: Array, length: int) -> tuple[float, float]:
    """Return by how many samples a blow is later than the reference, and its sign."""
    cross = spectra * reference.conj()
    # Each trace gets one vote, or the clipped ones beside the source would decide.
    size = np.abs(cross).sum(axis=1, keepdims=True)
    correlation = fft.irfft((cross / np.where(size > 0, size, 1)).sum(axis=0), length)
    reach = max(1, round(LARGEST_LAG * length / 2))
    near = np.roll(correlation, reach)[: 2 * reach + 1]
    if not near.any():
        return 0.0, 1.0
    sign = np.sign(near[np.argmax(np.abs(near))])
    return float(peak_position(sign * near)) - reach, sign


def fit_axis(records: Records) -> Axis:
    """Return the axis to measure positions along.

    The surveyor's pegs give it, if there are any. Else, where all y are equal, x is the position.
    Otherwise it is the principal axis of the stations. It runs toward the east, or toward the north
    if that is nearer to its bearing, and position zero is at the first source along it. Where the
    receivers bend away from it, positions are chainage along them.
    """
    _require_coordinates(records)
    if records.pegs:
        return extended(records.pegs.axis, stations_m(records, records.pegs.axis))
    stations = np.unique(np.vstack([records.source_xy_m, records.receiver_xy_m]), axis=0)
    extent_x_m, extent_y_m = np.ptp(stations, axis=0)
    if extent_y_m <= LEVEL_TOLERANCE * extent_x_m:
        return Axis(origin_y_m=float(stations[0, 1]))
    centre = stations.mean(axis=0)
    direction = np.linalg.eigh(np.cov(stations.T))[1][:, -1]
    direction = direction * np.sign(direction[np.argmax(np.abs(direction))])
    origin = centre + direction * ((records.source_xy_m - centre) @ direction).min()
    straight = Axis(*origin.tolist(), *direction.tolist())
    return bent_along(straight, stations_m(records), *records.xyz_m)


def place(records: Records, axis: Axis) -> Survey:
    """Return the records on the axis, with repeated blows aligned and stacked.

    Offsets stay true distances on the plan, however crooked the line.
    """
    _require_coordinates(records)
    records = stack_blows(records)
    source_m, receiver_m = axis.positions_m(records.xyz_m)
    return Survey(
        traces=records.traces,
        dt_s=records.dt_s,
        delay_s=records.delay_s,
        source_m=source_m,
        receiver_m=receiver_m,
        offsets_m=np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1),
        shot=records.shot,
        channel=records.channel,
        live=records.live,
        across_m=_across_m(records, axis),
        elevations_m=records.elevations_m,
    )


def _across_m(records: Records, axis: Axis) -> Array | float:
    """Return how far each receiver's row lies under the sources, where an opening parts them."""
    if records.elevations_m is None:
        return 0.0
    source_m, receiver_m = axis.positions_m(records.xyz_m)
    source_z_m, receiver_z_m = records.elevations_m.T
    across_m = np.zeros(source_m.size)
    for row in groups(row_numbers(receiver_m, receiver_z_m)):
        heights_m = [
            _height_m(receiver_m[shot] - source_m[shot], source_z_m[shot] - receiver_z_m[shot])
            for shot in (row[rows] for rows in groups(records.shot[row]))
        ]
        height_m = round(float(np.median(heights_m)), 1)
        across_m[row] = height_m if OPENING_M[0] < abs(height_m) < OPENING_M[1] else 0.0
    return across_m


def _height_m(ahead_m: Array, under_m: Array) -> float:
    """Return how far a row would lie under a shot if it went on, at its slope, to that shot."""
    near = np.argsort(np.abs(ahead_m))[:NEAREST_RECEIVERS]
    terms = np.column_stack([np.ones(near.size), ahead_m[near]])
    return float(np.linalg.lstsq(terms, under_m[near])[0][0])


def _require_coordinates(records: Records) -> None:
    points = np.vstack([records.source_xy_m, records.receiver_xy_m])
    if not points.size or not np.isfinite(points).all():
        raise DataError(
            "the traces lack source or receiver coordinates",
            "Send the observer's log with the records",
        )
