"""An electrical delivery as a site takes it: unpacked, with its overrides, and dated."""

from collections.abc import Sequence
from datetime import datetime

from minemon.formats import contents
from minemon.formats.limits import UndatedError
from minemon.formats.resistivity.files import read_parts
from minemon.formats.resistivity.readings import Part
from minemon.model.delivery import Delivery
from minemon.settings.schema import LineSettings
from minemon.system.dates import ambiguous_date


def dated_parts(delivery: Delivery, line: LineSettings) -> list[Part]:
    """Return all that a delivery holds, or refuse it if any of that has no date."""
    with contents.unpacked(delivery) as opened:
        parts = read_parts(opened, contents.reading_for(opened, line), line.ab_spacings_m)
    survey_dates(parts)
    return parts


def survey_dates(parts: Sequence[Part]) -> list[datetime]:
    """Return the parts' dates in order. Refuse a part that has none."""
    for part in parts:
        if part.date is None and part.possible_dates:
            raise ambiguous_date(part.source, "the date of its readings", part.possible_dates)
        if part.date is None:
            remedy = "Put the survey's date in its name, as 2025-03-07, or add a column date"
            raise UndatedError(part.source, "neither its name nor its content gives a date", remedy)
    return sorted({part.date for part in parts if part.date})
