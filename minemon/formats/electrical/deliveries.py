"""An electrical delivery as a site takes it: unpacked, with its overrides, and dated."""

from minemon.errors import InputError
from minemon.formats import contents
from minemon.formats.electrical.files import read_parts
from minemon.formats.electrical.parts import Part
from minemon.model.delivery import Delivery
from minemon.settings.line import LineSettings


def dated_parts(delivery: Delivery, line: LineSettings) -> list[Part]:
    """Return all that a delivery holds, or refuse it if any of that has no date."""
    with contents.unpacked(delivery) as opened:
        parts = read_parts(opened, contents.reading_for(opened, line), line.ab_spacings_m)
    for part in parts:
        if part.date is None:
            remedy = "Put the survey's date in its name, as 2025-03-07, or add a column date"
            raise InputError(part.source, "neither its name nor its content gives a date", remedy)
    return parts
