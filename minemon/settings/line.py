"""A `[lines.<name>]` section."""

import re
from datetime import datetime
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, PositiveFloat, field_validator, model_validator

from minemon.model.parameters import FLOOR, WALL, Bed, Geometry, Hints, Horizon
from minemon.settings.reading import Reading
from minemon.settings.section import Section, Threshold, any_spelling


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError("give the lower value first, then a higher one")
    return pair


Range = Annotated[tuple[PositiveFloat, PositiveFloat], AfterValidator(_rising)]
SurveyKind = Literal["reflection", "transmission", "refraction"]
Estimable = Literal["geometry", "velocity_range", "band_hz", "noise_cone_m_s", "horizons"]
SLOWEST_BED_M_S = 20  # less is in km/s


class HorizonSetting(Section):
    """A reflection to follow."""

    name: str = Field(min_length=1)
    """The horizon's name, which the interval that ends at it shares."""
    time_ms: PositiveFloat
    """Its approximate two-way time."""


class BedSetting(Section):
    """One bed of the geologist's column. Every figure is approximate."""

    name: str = Field(min_length=1)
    """The bed's name, which its interval and the horizon at its far side share."""
    to_m: PositiveFloat
    """The distance from the line to its far side."""
    vp_m_s: PositiveFloat | None = None
    """Its P velocity."""
    vs_m_s: PositiveFloat | None = None
    """Its S velocity."""

    @model_validator(mode="after")
    def _p_is_faster(self) -> Self:
        if self.vp_m_s and self.vs_m_s and self.vp_m_s <= self.vs_m_s:
            raise ValueError(f"{self.name} has a vp_m_s no higher than its vs_m_s; exchange them")
        for speed_m_s in (self.vp_m_s, self.vs_m_s):
            if speed_m_s and speed_m_s < SLOWEST_BED_M_S:
                raise ValueError(f"{self.name} has a velocity of {speed_m_s:g}; give it in m/s")
        return self


class IntervalSettings(Section):
    """One interval's own thresholds, such as tighter ones for the bed that keeps water out."""

    watch_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""
    warning_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""
    critical_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""


class LineSettings(Reading):
    """One line. A line that is not listed is processed with values from its first survey."""

    survey: Annotated[SurveyKind, any_spelling()] | None = None
    """What the line's surveys are. A site measures `reflection` lines, and refuses the others: use
    `minemon tomo`. If absent, stations that do not lie along one working are `transmission`."""
    geometry: Annotated[Geometry, any_spelling()] = "underground"
    """Chooses the velocity law: constant underground, never falling at the surface. If absent,
    a line with a soil's slow ground roll is taken for a surface line."""
    velocity_range: Range | None = None
    """The velocities to scan, in m/s, which also selects P or S waves. Estimated if absent."""
    horizons: tuple[HorizonSetting, ...] | None = Field(None, min_length=1)
    """The reflections to follow, each `{ name = "H1", time_ms = 16 }`. Found if absent."""
    beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The geologist's column from the line outward, each `{ name = "Rock salt", to_m = 20,
    vp_m_s = 4400, vs_m_s = 2480 }`. Velocities are optional. It stands in for `horizons`."""
    floor_beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The beds under the floor, from the working downward, written like `beds`. They are watched
    where the blows go into the roof and geophones stand on the floor."""
    band_hz: Range | None = None
    """The pass band. From the spectrum if absent."""
    noise_cone_m_s: PositiveFloat | None = None
    """Mute all that arrives slower than this. Estimated if absent, where there is ground roll."""
    accepted: tuple[Estimable, ...] | None = Field(None, min_length=1)
    """Written when a line is confirmed: those of its settings that were estimates."""
    baseline: datetime | None = None
    """The date of the survey that the others are measured against. The earliest if absent."""
    expected_every_days: float | None = Field(None, ge=0.01, le=36_500)
    """Days between surveys; a later one is overdue."""
    watch_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    warning_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    critical_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    wall_watch_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_warning_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_critical_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_alerts: bool | None = None
    """Whether a drop in `wall` raises an alert. If absent, it does underground and not in soil."""
    ends_xy_m: tuple[tuple[float, float], ...] | None = Field(None, min_length=2)
    """Places the line on the plan: `[[x, y], [x, y]]` of its start and its end, with any bends
    between. From its files if absent."""
    ends_at_m: Annotated[tuple[float, float], AfterValidator(_rising)] | None = None
    """The positions along the line of that start and end. From its shots if absent."""
    ab_spacings_m: tuple[PositiveFloat, ...] | None = None
    """Current-electrode spacings to take from a multi-electrode survey. Chosen if absent."""
    intervals: dict[str, IntervalSettings] = Field(default_factory=dict)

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

    @field_validator("ends_xy_m")
    @classmethod
    def _apart(cls, points: tuple[tuple[float, float], ...] | None) -> Any:
        if any(one == other for one, other in pairwise(points or ())):
            raise ValueError("two points in a row are the same; give the start, then the end")
        return points

    @model_validator(mode="after")
    def _horizons_differ(self) -> Self:
        horizons = self.horizons or ()
        for values in ([h.name for h in horizons], [h.time_ms for h in horizons]):
            if len(set(values)) < len(values):
                raise ValueError("two horizons share a name or a time; give each its own")
        return self

    @model_validator(mode="after")
    def _beds_follow_each_other(self) -> Self:
        roof, floor = self.beds or (), self.floor_beds or ()
        beds, names = roof + floor, {horizon.name for horizon in self.horizons or ()}
        if len({bed.name for bed in beds}) < len(beds) or names & {bed.name for bed in floor}:
            raise ValueError('two beds share a name; number them, as in "Rock salt 2"')
        if any(bed.name == WALL for bed in beds):
            raise ValueError(f'"{WALL}" is the rock beside the line; give the bed another name')
        for nearer, bed in (*pairwise(roof), *pairwise(floor)):
            if bed.to_m <= nearer.to_m:
                raise ValueError(
                    f"{bed.name} ends no farther than {nearer.name}; to_m is the distance from "
                    "the line to a bed's far side, not its thickness"
                )
        return self

    @model_validator(mode="after")
    def _intervals_exist(self) -> Self:
        """A threshold under a wrong name would be lost without a word."""
        names = [h.name for h in self.horizons or ()] + [bed.name for bed in self.beds or ()]
        floor = [bed.name for bed in self.floor_beds or ()] or [FLOOR]
        for name in self.intervals:
            known = name.casefold() in (each.casefold() for each in (*names, *floor, WALL))
            if not (known if names else known or re.fullmatch(r"[Hh]\d+", name)):
                choice = ", ".join([*names, WALL]) if names else f"H1, H2 and so on, or {WALL}"
                raise ValueError(f"intervals names {name}, which is not one of: {choice}")
        return self

    @property
    def confirmed(self) -> bool:
        """Return whether a person has said, or agreed, what the line is to watch."""
        return bool(self.horizons or self.beds or self.accepted)

    def hints(self) -> Hints:
        """Return what the velocity analysis is told, in SI units."""
        ordered = sorted(self.horizons or (), key=lambda horizon: horizon.time_ms)
        return Hints(
            self.geometry if "geometry" in self.model_fields_set else None,
            self.velocity_range,
            self.band_hz,
            self.noise_cone_m_s,
            tuple(Horizon(h.name, h.time_ms / 1000) for h in ordered) or None,
            tuple(Bed(**bed.model_dump()) for bed in self.beds or ()) or None,
            tuple(Bed(**bed.model_dump()) for bed in self.floor_beds or ()) or None,
        )
