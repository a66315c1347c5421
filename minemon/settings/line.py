"""A `[lines.<name>]` section."""

from datetime import datetime
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, PositiveFloat, field_validator, model_validator

from minemon.model.recipe import Geometry, Hints, Horizon
from minemon.settings.reading import Reading
from minemon.settings.section import Section, any_spelling


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError("give the lower value first, then a higher one")
    return pair


Range = Annotated[tuple[PositiveFloat, PositiveFloat], AfterValidator(_rising)]


class HorizonSetting(Section):
    """A reflection to follow."""

    name: str = Field(min_length=1)
    """The horizon's name, which the interval that ends at it shares."""
    time_ms: PositiveFloat
    """Its approximate two-way time."""


class LineSettings(Reading):
    """One line. A line that is not listed is processed with values from its first survey."""

    geometry: Annotated[Geometry, any_spelling()] = "underground"
    """Chooses the velocity law: constant underground, never falling at the surface."""
    velocity_range: Range | None = None
    """The velocities to scan, in m/s, which also selects P or S waves. Estimated if absent."""
    horizons: tuple[HorizonSetting, ...] | None = Field(None, min_length=1)
    """The reflections to follow, each `{ name = "H1", time_ms = 16 }`. Found if absent."""
    band_hz: Range | None = None
    """The pass band. From the spectrum if absent."""
    noise_cone_m_s: PositiveFloat | None = None
    """Mute all that arrives slower than this."""
    baseline: datetime | None = None
    """The date of the survey that the others are measured against. The earliest if absent."""
    expected_every_days: PositiveFloat | None = Field(None, le=36_500)
    """Days between surveys; a later one is overdue."""
    watch_pct: PositiveFloat | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    warning_pct: PositiveFloat | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    critical_pct: PositiveFloat | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    ab_spacings_m: tuple[PositiveFloat, ...] | None = None
    """Current-electrode spacings to take from a multi-electrode survey. Chosen if absent."""

    @field_validator("baseline", mode="before")
    @classmethod
    def _written_as_a_date(cls, value: Any) -> Any:
        if isinstance(value, int | float):
            raise ValueError("write the date as 2025-01-15")
        return value

    @field_validator("baseline")
    @classmethod
    def _in_local_time(cls, value: datetime | None) -> datetime | None:
        return value and value.replace(tzinfo=None)

    @model_validator(mode="after")
    def _horizons_differ(self) -> Self:
        horizons = self.horizons or ()
        for values in ([h.name for h in horizons], [h.time_ms for h in horizons]):
            if len(set(values)) < len(values):
                raise ValueError("two horizons share a name or a time; give each its own")
        return self

    def hints(self) -> Hints:
        """Return what the velocity analysis is told, in SI units."""
        ordered = sorted(self.horizons or (), key=lambda horizon: horizon.time_ms)
        horizons = tuple(Horizon(h.name, h.time_ms / 1000) for h in ordered) or None
        return Hints(
            self.geometry, self.velocity_range, self.band_hz, self.noise_cone_m_s, horizons
        )
