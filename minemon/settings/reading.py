"""Overrides for what a file says wrongly or not at all, for a line or for one delivery."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PositiveFloat, PositiveInt, ValidationInfo, field_validator

from minemon.model.dates import in_words
from minemon.settings.section import Section, any_spelling
from minemon.system.dates import DateOrder, possible_dates

Units = Literal["metres", "centimetres", "feet", "inches", "pegs"]
Component = Literal["x", "y", "z", "1", "2", "3", "4"]
SampleFormat = Literal["ibm", "ieee", "int16", "int32"]
HeaderByte = Annotated[int, Field(ge=1, le=237)]

_SLOWEST_M_S = 20  # slower than any wave in the ground, and faster than any in km/s
_UNIT_SPELLINGS = any_spelling(
    m="metres",
    meters="metres",
    cm="centimetres",
    centimeters="centimetres",
    ft="feet",
    stations="pegs",
)
_COMPONENT_SPELLINGS = any_spelling(
    inline="x", crossline="y", vertical="z", e="x", east="x", n="y", north="y"
)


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
    delay_sign: Annotated[Literal["standard", "reversed"], any_spelling()] | None = None
    """`reversed` for a recorder that writes a pre-trigger as a positive delay. Judged from the
    first breaks if absent."""
    units: Annotated[Units, _UNIT_SPELLINGS] | None = None
    """What the coordinates in headers and SPS files are in. `pegs` needs `peg_spacing_m`."""
    coordinate_scalar: int | None = Field(None, ge=-1_000_000, le=1_000_000)
    """The true SEG-Y coordinate scalar: -100 divides by 100, 1 leaves coordinates as they are."""
    sample_format: Annotated[SampleFormat, any_spelling()] | None = None
    """What SEG-Y samples really are, where the format code is wrong."""
    header_bytes: HeaderBytes = HeaderBytes()
    """Trace header positions that are not the standard ones: `{ source_x = 181 }`."""
    channels: tuple[PositiveInt, PositiveInt] | None = None
    """The first and last channel to use. All if absent."""
    channel_step: int = Field(1, ge=1, le=1000)
    """Use every n-th of those channels, as with unlabelled three-component receivers."""
    component: Annotated[Component, _COMPONENT_SPELLINGS] | None = None
    """The component to use: x (in-line or east), y (cross-line or north) or z (vertical). Where
    they have no labels, 1 is each receiver's first trace, 2 its second."""
    pilot_channel: PositiveInt | None = None
    """The channel that holds a vibrator's sweep, where the headers do not mark it as auxiliary."""
    correlated: bool | None = None
    """Whether a vibrator's records are correlated already. Judged from the traces if absent."""
    check_first_breaks: bool = True
    """Check the geometry and the delay against the first breaks."""
    date_order: Annotated[DateOrder, any_spelling()] | None = None
    """Whether 03/07/2024 is in July (dmy) or in March (mdy)."""
    peg_spacing_m: PositiveFloat | None = None
    """Metres from one peg to the next, for files that give peg or station numbers."""

    def reading_values(self) -> dict[str, Any]:
        """Return those of its settings that say how to read a file, as JSON has them."""
        return self.model_dump(
            mode="json", include=set(Reading.model_fields), exclude_defaults=True
        )

    def read_as(self, values: dict[str, Any] | None) -> Self:
        """Return it with a delivery's `reading_values` in place of its own, if there are any."""
        return self if values is None else self.model_copy(update=dict(Reading(**values)))

    @field_validator("component", mode="before")
    @classmethod
    def _number_as_text(cls, value: object) -> object:
        return str(value) if isinstance(value, int) else value

    # The next two are a line's settings. They are here as the way in which a value is written.
    @field_validator("baseline", mode="before", check_fields=False)
    @classmethod
    def _in_any_spelling(cls, value: Any, info: ValidationInfo) -> Any:
        if not isinstance(value, str) or re.match(r"\d{4}-\d\d-\d\d", value):
            return value
        dates = possible_dates(value, info.data.get("date_order"))
        if len(dates) > 1:
            either = " or ".join(map(in_words, dates))
            raise ValueError(f"it may be {either}; write it as 2025-01-15, or set date_order")
        if not dates:
            raise ValueError("it is not a date; write it as 2025-01-15")
        return dates[0]

    @field_validator("velocity_range", check_fields=False)
    @classmethod
    def _in_metres_a_second(cls, value: tuple[float, float] | None) -> tuple[float, float] | None:
        if value and value[1] < _SLOWEST_M_S:
            raise ValueError("no rock is this slow. Was km/s meant? Give it in m/s: [1900, 2900]")
        return value

    @field_validator("channels")
    @classmethod
    def _lower_first(cls, value: tuple[int, int] | None) -> tuple[int, int] | None:
        if value and value[0] > value[1]:
            raise ValueError("give the lower channel first")
        return value
