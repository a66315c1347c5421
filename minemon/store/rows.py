"""Results as the rows of a table. `minemon velan` prints them, so this loads no database."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

import numpy as np

from minemon.model.arrays import Array, plain
from minemon.model.dates import iso
from minemon.model.parameters import WALL, Parameters, Wave
from minemon.model.results import Layers, Velocities

Row = dict[str, Any]

# Far finer than anything is measured, at any scale, and free of the noise in the last bits.
SIGNIFICANT_DIGITS = 9

PICK_COLUMNS = (
    *("line", "date", "horizon", "position_m", "time_ms", "velocity_m_s", "velocity_min_m_s"),
    *("velocity_max_m_s", "average_velocity_m_s", "coherence"),
)


def pick_rows(layers: Layers) -> list[Row]:
    """Return one row for each horizon at each position where it was picked."""
    rows = grid_rows(
        "horizon",
        layers.names,
        layers.positions_m,
        time_ms=1000 * layers.time_s,
        velocity_m_s=layers.velocity_m_s,
        velocity_min_m_s=layers.velocity_min_m_s,
        velocity_max_m_s=layers.velocity_max_m_s,
        average_velocity_m_s=layers.average_velocity_m_s,
        coherence=layers.coherence,
    )
    return [row for row in rows if row["time_ms"] is not None]


def velocity_rows(velocities: Velocities) -> list[Row]:
    """Return one row for each interval at each position, measured or not."""
    change, absorption_pct = velocities.change, velocities.absorption_pct
    if absorption_pct is None:
        absorption_pct = np.full((2, *change.cells.shape), np.nan)
    return grid_rows(
        "interval",
        change.intervals,
        change.positions_m,
        velocity_m_s=velocities.velocity_m_s,
        sigma_m_s=velocities.sigma_m_s,
        change_pct=change.change_pct,
        change_sigma_pct=change.sigma_pct,
        cell=change.cells,
        resolved=velocities.resolved,
        amplitude_change_pct=absorption_pct[0],
        frequency_change_pct=absorption_pct[1],
    )


def wave_of(parameters: Parameters) -> Wave | None:
    """Return the type of the wave that a line's velocities are of, if that is known.

    A first arrival is P, and so is a reflection that outruns the ground roll's cone.
    """
    if parameters.mesh or (parameters.geometry == "surface" and parameters.noise_cone_m_s):
        return "P"
    return parameters.waves.selected if parameters.waves else None


def wave_columns(parameters: Parameters | None, interval: str, velocity_m_s: float | None) -> Row:
    """Return whether an interval's velocity is of P or of S, and each of the two that is measured.

    The wall's is that of a wave along it, which is neither. The floor's is only the column's.
    """
    if parameters is None or (interval == WALL and not parameters.mesh):
        return {}
    if (wave := wave_of(parameters)) is None:
        return {}
    if velocity_m_s is None or any(bed.name == interval for bed in parameters.floor):
        return {"wave": wave}
    other_m_s = velocity_m_s * parameters.other_ratio if parameters.other_ratio else None
    vp_m_s, vs_m_s = (velocity_m_s, other_m_s) if wave == "P" else (other_m_s, velocity_m_s)
    return {"wave": wave, "vp_m_s": vp_m_s, "vs_m_s": vs_m_s}


def grid_rows(key: str, names: Sequence[Any], positions_m: Array, **grids: Any) -> list[Row]:
    """Return a row for each name at each position, from grids [name, position]."""
    columns = {column: grid.tolist() for column, grid in grids.items()}
    return [
        {key: name, "position_m": round(position_m, 9)}
        | {column: plain(values[k][j]) for column, values in columns.items()}
        for k, name in enumerate(names)
        for j, position_m in enumerate(positions_m.tolist())
    ]


def exported(value: Any) -> Any:
    """Return a value as an exported table has it."""
    if isinstance(value, datetime):
        return value.isoformat(timespec="seconds") if value.tzinfo else iso(value)
    return float(f"{value:.{SIGNIFICANT_DIGITS}g}") if isinstance(value, float) else value
