"""Reading a line's tie to its boreholes, and keeping its kriged sections."""

from collections.abc import Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.model.wells import Distances, KrigedSection
from minemon.site import Site
from minemon.store.array_files import keep_only
from minemon.store.tables import DepthScoreRow, TiedDistanceRow, TiedTopRow
from minemon.system.files import durable_file

if TYPE_CHECKING:
    import pandas as pd


def tied_distances(session: Session, line_id: int) -> Distances | None:
    """Return the distances of all the line's horizons, or None if the velocity law is in force."""
    table = TiedDistanceRow
    rows = session.execute(
        select(table.horizon, table.position_m, table.distance_m, table.sigma_m)
        .where(table.line_id == line_id)
        .order_by(table.horizon_number, table.position_m)
    ).all()
    if not rows:
        return None
    names, *columns = zip(*rows, strict=True)
    horizons = tuple(dict.fromkeys(names))
    positions_m, distance_m, sigma_m = np.array(columns, float).reshape(3, len(horizons), -1)
    return Distances(horizons, positions_m[0], distance_m, sigma_m)


def model_distances(session: Session, line_id: int, horizon: str) -> "pd.DataFrame":
    """Return a horizon by position: distance_m, sigma_m, law_m, and a column for each model."""
    import pandas as pd  # slow to load, and a pass does not need it

    query = select(TiedDistanceRow).filter_by(line_id=line_id, horizon=horizon)
    rows = [
        {name: getattr(row, name) for name in ("position_m", "distance_m", "sigma_m", "law_m")}
        | row.by_model_m
        for row in session.scalars(query.order_by(TiedDistanceRow.position_m))
    ]
    return pd.DataFrame(rows, dtype=float)


def scores(session: Session, line_id: int) -> "pd.DataFrame":
    """Return each horizon's models, the least leave-one-out error first."""
    frame = _frame(session, DepthScoreRow, line_id)
    return frame.sort_values(["leave_one_out_m", "model"], ignore_index=True)


def tops(session: Session, line_id: int) -> "pd.DataFrame":
    """Return the tops that the line is tied to, in order along it."""
    frame = _frame(session, TiedTopRow, line_id)
    return frame.sort_values(["position_m", "distance_m"], ignore_index=True)


def save_sections(
    site: Site, line_id: int, fingerprint: str, sections: Sequence[KrigedSection]
) -> str:
    """Write the sections, and return the file's name under the site's arrays."""
    content: dict[str, Any] = {
        f"{number}.{key}": np.asarray(value, np.float32 if key == "values" else None)
        for number, section in enumerate(sections)
        for key, value in vars(section).items()
    }
    name = f"{_folder(line_id)}/{fingerprint[:24]}.npz"
    with durable_file(site.arrays / name) as file:
        np.savez_compressed(file, **content)
    return name


def load_sections(site: Site, name: str | None) -> list[KrigedSection]:
    """Return the sections that `save_sections` wrote: none if a newer file has replaced them."""
    if name is None or not (site.arrays / name).is_file():
        return []
    keys = [field.name for field in fields(KrigedSection)]
    with np.load(site.arrays / name) as file:
        return [
            KrigedSection(**{key: _unpacked(file[f"{number}.{key}"]) for key in keys})
            for number in range(len(file) // len(keys))
        ]


def remove_other_sections(site: Site, line_id: int, kept: str | None) -> None:
    """Delete the line's files of sections, but for one."""
    keep_only(site, _folder(line_id), [kept])


def _folder(line_id: int) -> str:
    return f"boreholes/{line_id}"


def _unpacked(array: Any) -> Any:
    if array.ndim == 0:
        return array.item()
    return tuple(array.tolist()) if array.dtype.kind == "U" else array


def _frame(session: Session, table: Any, line_id: int) -> "pd.DataFrame":
    import pandas as pd

    columns = [column for column in table.__table__.columns if column.name != "line_id"]
    rows = session.execute(select(*columns).where(table.line_id == line_id)).all()
    return pd.DataFrame(rows, columns=[column.name for column in columns])
