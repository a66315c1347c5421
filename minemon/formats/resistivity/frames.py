"""Electrical files as pandas tables, for notebooks."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from minemon.formats import contents
from minemon.formats.listing import delivery_at
from minemon.formats.resistivity.files import read_parts
from minemon.formats.resistivity.readings import by_date
from minemon.settings.schema import Reading
from minemon.system.dates import DateOrder


def read_profiles(
    path: str | Path,
    *,
    ab_spacings_m: Sequence[float] | None = None,
    peg_spacing_m: float | None = None,
    date_order: DateOrder | None = None,
) -> pd.DataFrame:
    """Return a file, folder or zip as one table: `date`, `position_m` and a column a channel.

    The keywords are the line's settings of the same names. What was not measured is NaN.
    """
    reading = Reading(peg_spacing_m=peg_spacing_m, date_order=date_order)
    with contents.unpacked(delivery_at(Path(path))) as opened:
        parts = read_parts(opened, contents.reading_for(opened, reading), ab_spacings_m)
    surveys = []
    for date, (profile, _) in by_date(parts).items():
        survey = pd.DataFrame({n: pd.Series(c.values, c.positions_m) for n, c in profile.items()})
        survey = survey.reset_index(names="position_m")
        survey.insert(0, "date", pd.Timestamp(date))
        surveys.append(survey)
    return pd.concat(surveys).sort_values(["date", "position_m"], ignore_index=True)
