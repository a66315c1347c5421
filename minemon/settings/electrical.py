"""The `[electrical]` section."""

from typing import Literal

from pydantic import Field, PositiveFloat, field_validator

from minemon.settings.section import Section

Statistic = Literal["mean", "std", "gradient", "skewness", "kurtosis"]


class ElectricalSettings(Section):
    """How electrical profiles are scored and set beside the velocities."""

    max_age_days: PositiveFloat = 90
    """An electrical survey corroborates a zone only within this many days of the seismic one."""
    window_stations: int = Field(5, ge=3, le=51)
    """The width of the sliding window, an odd number of stations."""
    statistics: tuple[Statistic, ...] = Field(("mean", "std"), min_length=1)
    """What is taken of each channel in the window: any of mean, std, gradient, skewness and
    kurtosis."""
    false_flag_pct: float = Field(2.5, ge=0.5, le=20)
    """The share of featureless lines that may get a flag by chance."""

    @field_validator("window_stations")
    @classmethod
    def _centred(cls, value: int) -> int:
        if value % 2 == 0:
            raise ValueError("give an odd number, so that the window is centred on its station")
        return value
