"""Giving each top the time that the line itself shows at its borehole."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from minemon.boreholes.profile import Profile
from minemon.errors import DataError
from minemon.model.arrays import read_off
from minemon.model.wells import Place, Top, name_key

# The law is good to a few per cent. A top that is off by this factor has another datum or unit,
# or belongs to another horizon.
MOST_MISFIT = 1.4
# Beyond this share, a given time and the line's pick are unlikely to be the same reflection.
MOST_TIME_MISFIT = 0.1


def match_tops(profile: Profile, tops: Sequence[Top]) -> tuple[list[Top], list[str]]:
    """Return the tops that can be tied, in the line's frame, and why the others cannot."""
    if not tops:
        raise DataError("no tops have been handed in", "Add a table of well, horizon and depth_m")
    rows = {name_key(name): row for row, name in enumerate(profile.horizons)}
    named = [top for top in tops if name_key(top.horizon) in rows]
    strange = ", ".join(dict.fromkeys(t.horizon for t in tops if name_key(t.horizon) not in rows))
    mismatch = f"The tops name {strange}, but the line's horizons are {', '.join(profile.horizons)}"
    if not named:
        raise DataError(mismatch, "Use the same names in the tops and in the line's settings")
    spellings = {name_key(top.well): top.well for top in named}
    matched, notes = [], [f"{mismatch}; those tops are left out."] if strange else []
    for top in named:
        well = spellings[name_key(top.well)]
        timed, note = _timed(profile, rows[name_key(top.horizon)], replace(top, well=well))
        matched += [timed] if timed else []
        notes += [note] if note and note not in notes else []
    return matched, notes


def _timed(profile: Profile, row: int, top: Top) -> tuple[Top | None, str | None]:
    along_m, across_m = profile.along_and_across(top.place)
    name, off_m = profile.horizons[row], profile.off_m(row, top.place)
    time_s, stacking_m_s, law_m = (
        float(read_off(profile.positions_m, values[row], along_m))
        for values in (profile.time_s, profile.stacking_m_s, profile.law_m)
    )
    if np.isnan(time_s):
        return None, f"{name} was not picked on the line, so its tops are left out."
    if off_m <= profile.reach_m:
        timed = Top(top.well, name, Place(along_m, 0.0), top.depth_m, time_s, stacking_m_s)
    elif top.time_s > 0:
        timed = Top(top.well, name, Place(along_m, across_m), top.depth_m, top.time_s)
    else:
        return None, f"{top.well} is left out: it is {off_m:.0f} m from the picks, without time_ms."
    expected_m = law_m * timed.time_s / time_s
    if top.depth_m > MOST_MISFIT * expected_m or top.depth_m < expected_m / MOST_MISFIT:
        return None, (
            f"{name} in {top.well} is left out: it is at {top.depth_m:g} m, but the velocity law "
            f"gives {expected_m:.0f} m. Depths count from the line, in metres."
        )
    if abs(top.time_s / timed.time_s - 1) > MOST_TIME_MISFIT:
        return timed, (
            f"{name} in {top.well} is given at {1000 * top.time_s:g} ms, but picked at "
            f"{1000 * time_s:.1f} ms, which is used. Check that it is the same horizon."
        )
    return timed, None
