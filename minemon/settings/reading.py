"""Overrides for what a file says wrongly or not at all, for a line or for one delivery."""

from typing import Literal

from pydantic import PositiveFloat

from minemon.settings.section import Section


class Reading(Section):
    """How to read a line's files."""

    sample_interval_ms: PositiveFloat | None = None
    """The true sample interval, where the files give none or a wrong one."""
    date_order: Literal["dmy", "mdy"] | None = None
    """Whether 03/07/2024 is in July (dmy) or in March (mdy)."""
    peg_spacing_m: PositiveFloat | None = None
    """Metres from one peg to the next, for tables that give peg numbers."""
