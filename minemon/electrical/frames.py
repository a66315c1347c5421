"""Scoring a pandas table, for notebooks."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from minemon.electrical.scoring import score
from minemon.errors import DataError
from minemon.model.profiles import SELF_POTENTIAL, Channel, Profile
from minemon.settings.checking import from_keywords
from minemon.settings.schema import ElectricalSettings

_CHANNEL = re.compile(rf"{SELF_POTENTIAL}|rho|(?:rho|dipole|gamma|pole)_\d+(?:\.\d+)?")


def rare_combinations(table: pd.DataFrame | Mapping[str, Any], **settings: Any) -> pd.DataFrame:
    """Return the score of one survey, given `position_m` and any of `sp_mv` and `rho_<AB>`.

    The keywords are those of `[electrical]`. The result has a row a station: `position_m`,
    `rare_score`, `threshold`, `anomalous`, `general_distance`, `distance_class`, and each
    feature's share. `attrs["notes"]` says why a channel, or the profile, has no score.
    """
    scored = score(_profile(pd.DataFrame(table)), from_keywords(ElectricalSettings, settings))
    result = pd.DataFrame(
        {
            "position_m": scored.positions_m,
            "rare_score": scored.rare_score,
            "threshold": scored.threshold,
            "anomalous": pd.Series(scored.anomalous, dtype="boolean").where(scored.has_score),
            "general_distance": scored.general_distance,
            "distance_class": pd.Series(scored.distance_class).astype("Int64"),
            **scored.shares,
        }
    )
    result.attrs["notes"] = list(scored.notes)
    return result


def _profile(table: pd.DataFrame) -> Profile:
    names = [n for n in table if _CHANNEL.fullmatch(str(n)) and table[n].notna().any()]
    if "position_m" not in table or not names:
        remedy = "Give it position_m, and sp_mv or a resistivity such as rho_100"
        raise DataError("The table is not an electrical profile", remedy)
    return {name: _channel(table[table[name].notna()], name) for name in names}


def _channel(table: pd.DataFrame, name: str) -> Channel:
    numbers = table[["position_m", name]].apply(pd.to_numeric, errors="coerce").astype(float)
    faults = {
        "is not a number": ~np.isfinite(numbers).all(axis=1),
        "is not a positive resistivity": (numbers[name] <= 0) & (name != SELF_POTENTIAL),
        "repeats a station": numbers["position_m"].duplicated(),
    }
    for fault, rows in faults.items():
        if rows.any():
            cause = f"Row {rows.idxmax()} of {name} {fault}"
            raise DataError(cause, "Correct it, and give one survey at a time")
    return Channel(*numbers.sort_values("position_m").to_numpy().T)
