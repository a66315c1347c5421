"""The science's dataclasses as rows, and back."""

from dataclasses import replace
from math import nan
from typing import Any

from minemon.model.analysis import Layers
from minemon.model.arrays import Array, plain
from minemon.model.change import Extent, Stretch, Testimony, Trend, Zone
from minemon.model.levels import Level
from minemon.model.parameters import FloorBed, Horizon, Parameters, StraightWave, Waves
from minemon.model.survey import Axis
from minemon.model.velocities import Velocities
from minemon.store.tables.results import DeclineRow, ZoneRow
from minemon.store.tables.surveys import LineRow

Row = dict[str, Any]


def pick_rows(layers: Layers) -> list[Row]:
    """Return one row for each horizon at each position where it was picked."""
    rows = _grid_rows(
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
    change = velocities.change
    return _grid_rows(
        "interval",
        change.intervals,
        change.positions_m,
        velocity_m_s=velocities.velocity_m_s,
        sigma_m_s=velocities.sigma_m_s,
        change_pct=change.change_pct,
        change_sigma_pct=change.sigma_pct,
        cell=change.cells,
        resolved=velocities.resolved,
    )


def parameters_of(line: LineRow) -> Parameters | None:
    """Return how the line is processed, or None if it has no baseline."""
    if line.parameters is None:
        return None
    fields: Row = {k: tuple(v) if isinstance(v, list) else v for k, v in line.parameters.items()}
    fields["horizons"] = tuple(Horizon(**horizon) for horizon in fields["horizons"])
    fields["floor"] = tuple(FloorBed(**bed) for bed in fields.get("floor", ()))
    for row in filter(fields.get, ("waves", "second_row")):
        waves = fields[row]
        straight = tuple(StraightWave(**wave) for wave in waves["straight"])
        wall = waves["wall"] and StraightWave(**waves["wall"])
        fields[row] = Waves(**waves | {"straight": straight, "wall": wall})
    return Parameters(**fields)


def testimony_of(stored: Row | None) -> Testimony | None:
    """Return what a survey's time-strain check said, if it had one."""
    if stored is None:
        return None
    doubted = [Stretch(**each) for each in stored["doubted"]]
    extents = [Extent(**each) for each in stored.get("extents", ())]
    return replace(Testimony(**stored), doubted=doubted, extents=extents)


def extents_of(stored: Row | None) -> list[Extent]:
    """Return a survey's drops whose bed or side is not known."""
    return said.extents if (said := testimony_of(stored)) else []


def axis_of(line: LineRow) -> Axis | None:
    """Return the line's axis, or None if it has no baseline."""
    if line.axis is None:
        return None
    return replace(axis := Axis(**line.axis), path=tuple((at, x, y) for at, x, y in axis.path))


def zone_of(row: ZoneRow) -> Zone:
    """Return a stored zone."""
    return Zone(
        interval=row.interval,
        from_m=row.from_m,
        to_m=row.to_m,
        peak_m=row.peak_m,
        change_pct=row.change_pct,
        sigma_pct=row.change_sigma_pct,
        level=Level(row.level),
        number=row.number,
        since=row.since,
    )


def trend_of(row: ZoneRow | DeclineRow) -> Trend | None:
    """Return a stored trend, or None if it had too few surveys."""
    if row.one_step:
        return Trend(nan, nan, None, None, one_step=True)
    if row.rate_pct_per_year is None or row.rate_sigma_pct_per_year is None:
        return None
    return Trend(
        row.rate_pct_per_year,
        row.rate_sigma_pct_per_year,
        Level(row.next_level) if row.next_level else None,
        row.next_level_date,
        row.next_level_earliest,
        row.next_level_latest,
    )


def _grid_rows(key: str, names: tuple[str, ...], positions_m: Array, **grids: Any) -> list[Row]:
    columns = {column: grid.tolist() for column, grid in grids.items()}
    return [
        {key: name, "position_m": round(position_m, 9)}
        | {column: plain(values[k][j]) for column, values in columns.items()}
        for k, name in enumerate(names)
        for j, position_m in enumerate(positions_m.tolist())
    ]
