"""Overrides for what a file says wrongly or not at all, for a line or for one delivery."""

from typing import Annotated, Any, Literal

from pydantic import Field, PositiveFloat, PositiveInt, field_validator

from minemon.settings.section import Section

DateOrder = Literal["dmy", "mdy"]
Units = Literal["metres", "centimetres", "feet", "inches", "pegs"]
Component = Literal["x", "y", "z"]
SampleFormat = Literal["ibm", "ieee", "int16", "int32"]
HeaderByte = Annotated[int, Field(ge=1, le=237)]

_SPELLINGS = {
    "m": "metres",
    "meters": "metres",
    "cm": "centimetres",
    "centimeters": "centimetres",
    "ft": "feet",
    "stations": "pegs",
    "inline": "x",
    "crossline": "y",
    "vertical": "z",
}


class HeaderBytes(Section):
    """Where a SEG-Y or SU trace header keeps each four-byte number, counting from 1."""

    record: HeaderByte = 9
    """The field record number."""
    channel: HeaderByte = 13
    """The trace's number within its record."""
    offset: HeaderByte = 37
    """The distance from source to receiver."""
    source_x: HeaderByte = 73
    """The source's x coordinate."""
    source_y: HeaderByte = 77
    """The source's y coordinate."""
    receiver_x: HeaderByte = 81
    """The receiver's x coordinate."""
    receiver_y: HeaderByte = 85
    """The receiver's y coordinate."""


class Reading(Section):
    """How to read a line's files."""

    sample_interval_ms: float | None = Field(None, ge=0.0001, le=1000)
    """The true sample interval, where the files give none or a wrong one."""
    delay_ms: float | None = Field(None, ge=-60_000, le=60_000)
    """The true time of the first sample after the shot; negative with a pre-trigger."""
    delay_sign: Literal["standard", "reversed"] | None = None
    """`reversed` for a recorder that writes a pre-trigger as a positive delay. Judged from the
    first breaks if absent."""
    units: Units | None = None
    """What the coordinates in headers and SPS files are in. `pegs` needs `peg_spacing_m`."""
    coordinate_scalar: int | None = Field(None, ge=-1_000_000, le=1_000_000)
    """The true SEG-Y coordinate scalar: -100 divides by 100, 1 leaves coordinates as they are."""
    sample_format: SampleFormat | None = None
    """What SEG-Y samples really are, where the format code is wrong."""
    header_bytes: HeaderBytes = HeaderBytes()
    """Trace header positions that are not the standard ones: `{ source_x = 181 }`."""
    channels: tuple[PositiveInt, PositiveInt] | None = None
    """The first and last channel to use. All if absent."""
    channel_step: int = Field(1, ge=1, le=1000)
    """Use every n-th of those channels, as with unlabelled three-component receivers."""
    component: Component | None = None
    """The component to use where traces are labelled: x (in-line), y (cross-line), z (vertical)."""
    check_first_breaks: bool = True
    """Check the geometry and the delay against the first breaks."""
    date_order: DateOrder | None = None
    """Whether 03/07/2024 is in July (dmy) or in March (mdy)."""
    peg_spacing_m: PositiveFloat | None = None
    """Metres from one peg to the next, for files that give peg or station numbers."""

    @field_validator(
        "delay_sign", "units", "sample_format", "component", "date_order", mode="before"
    )
    @classmethod
    def _in_any_spelling(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        word = value.strip().lower()
        return _SPELLINGS.get(word, word)

    @field_validator("channels")
    @classmethod
    def _lower_first(cls, value: tuple[int, int] | None) -> tuple[int, int] | None:
        if value and value[0] > value[1]:
            raise ValueError("give the lower channel first")
        return value
