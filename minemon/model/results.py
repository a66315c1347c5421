"""What analysing and comparing surveys gives. NaN is a value that was not measured."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

import numpy as np

from minemon.model.arrays import Array, Indices, Labels, Mask
from minemon.model.findings import Level
from minemon.model.mesh import Across, Mesh
from minemon.model.parameters import WALL, Side, Wave
from minemon.model.survey import Picks

# --------------------------------------------------------------------------------------------------
# What the velocity analysis of one survey gives. NaN is a value that was not measured.


@dataclass(frozen=True)
class Layers:
    """Each horizon's picks, and the interval that ends at it. Arrays are [horizon, position]."""

    names: tuple[str, ...]
    positions_m: Array  # [position]; consecutive multiples of the line's step
    time_s: Array  # two-way, at zero offset
    velocity_m_s: Array  # stacking velocity
    velocity_min_m_s: Array  # Maréchal bounds
    velocity_max_m_s: Array  # may be infinite
    average_velocity_m_s: Array  # of the law, from the line to the horizon
    coherence: Array
    interval_m_s: Array
    interval_sigma_m_s: Array
    resolved: Mask  # False where the interval's velocity is only the law's
    # [position]; the wall's wave has no horizon, and is None where the line has no such wave
    wall_m_s: Array | None = None
    wall_sigma_m_s: Array | None = None
    # [bed, position]; the beds under the floor have no picks either, and few lines watch them
    floor_names: tuple[str, ...] | None = None
    floor_m_s: Array | None = None
    floor_sigma_m_s: Array | None = None

    @property
    def intervals(self) -> tuple[str, ...]:
        """Return the names of all that is measured: the roof's beds, the floor's, and the wall."""
        return (*self.names, *(self.floor_names or ()), *[WALL] * (self.wall_m_s is not None))

    def velocities(self) -> tuple[Array, Array, Mask]:
        """Return each of the intervals' velocity, its error, and whether it is resolved."""
        parts = [(self.interval_m_s, self.interval_sigma_m_s, self.resolved)]
        if self.floor_m_s is not None and self.floor_sigma_m_s is not None:
            parts += [(self.floor_m_s, self.floor_sigma_m_s, np.zeros(self.floor_m_s.shape, bool))]
        if self.wall_m_s is not None and self.wall_sigma_m_s is not None:
            parts += [(self.wall_m_s, self.wall_sigma_m_s, np.isfinite(self.wall_m_s))]
        velocity_m_s, sigma_m_s, resolved = map(np.vstack, zip(*parts, strict=True))
        return velocity_m_s, sigma_m_s, resolved

    @property
    def distance_m(self) -> Array:
        """Return each horizon's distance from the line, by the velocity law."""
        return self.average_velocity_m_s * self.time_s / 2


@dataclass(frozen=True)
class Stack:
    """The stacked section."""

    positions_m: Array
    times_s: Array
    amplitudes: Array  # [position, time]


@dataclass(frozen=True)
class Panels:
    """The semblance at a few positions along the line, with the curves drawn from it."""

    positions_m: Array  # [panel]
    times_s: Array
    velocities_m_s: Array
    semblance: Array  # [panel, velocity, time]
    raw_m_s: Array  # [panel, time]
    regularised_m_s: Array  # [panel, time]
    law_m_s: Array  # [panel, time]
    band_min_m_s: Array  # [panel, time]; Maréchal bounds of the regularised curve
    band_max_m_s: Array


@dataclass(frozen=True)
class Analysis:
    """One survey's velocities and the evidence for them."""

    layers: Layers
    stack: Stack
    panels: Panels
    fold: float  # median number of live traces in a midpoint bin


@dataclass(frozen=True)
class ShotRecords:
    """A few shots as recorded, each trace scaled to its own peak."""

    times_s: Array
    source_m: Array  # [trace]; it tells the shots apart
    receiver_m: Array  # [trace]
    amplitudes: Array  # [trace, time]


# --------------------------------------------------------------------------------------------------
# What comparing surveys gives. NaN is a value that was not measured.

# Positions are stored rounded, and the ends of a stretch need not be.
SAME_PLACE_M = 1e-6
# Noise seldom passes both, and a zone passes them first.
SIGNIFICANT_DROP_PCT, SIGNIFICANT_SIGMAS = 0.5, 3.5
# Among a survey's figures of quality: why it is no proof that rock is sound.
SUSPECT = "suspect"
ANY_INTERVAL = ""  # of a stretch whose distance from the line is not known
# The time-strain check's signs.
STRAINED, DIMMED, LOWERED = "delayed reflections", "lost amplitude", "a lowered frequency"
RESHAPED = "changed waveforms"


class Cell(StrEnum):
    """What is known of the change in one interval at one position."""

    MEASURED = "measured"
    BASELINE = "baseline"  # this survey is the reference here, so there is no change to give
    NOT_MEASURED = "not measured"  # too few rays, in this survey or in the reference
    LOST_SIGNAL = "lost signal"  # rays enough, but the reflection that was there has gone


class OpenEnds(StrEnum):
    """At which end a stretch reaches the edge of what was measured, and so may go on."""

    FROM = "from"
    TO = "to"
    BOTH = "both"


@dataclass(frozen=True)
class Change:
    """One survey's interval velocities against the baseline's. Arrays are [interval, position].

    Those of a tomogram have the rows of its mesh instead.
    """

    intervals: tuple[str, ...]
    positions_m: Array  # [position]; consecutive multiples of the line's step
    change_pct: Array  # negative for a drop; NaN unless the cell is measured
    sigma_pct: Array
    cells: Labels  # values of Cell
    mesh: Mesh | None = None

    @property
    def cell_intervals(self) -> Labels:
        """Return the interval of each cell."""
        if self.mesh:
            return self.mesh.intervals
        return np.broadcast_to(np.array(self.intervals, str)[:, None], self.cells.shape)

    def within(self, stretch: "Stretch") -> Mask:
        """Return the cells of a stretch."""
        inside = (stretch.from_m <= self.positions_m) & (self.positions_m <= stretch.to_m)
        if self.mesh:
            inside = self.mesh.within(stretch.from_m, stretch.to_m, stretch.across)
        return inside & (self.cell_intervals == stretch.interval)

    def peak_of(self, zone: "Zone") -> tuple[int, int]:
        """Return the row and the column of the cell that is nearest to a zone's peak."""
        if self.mesh and zone.across:
            return self.mesh.nearest(zone.peak_m, zone.across.peak_m)
        column = np.abs(self.positions_m - zone.peak_m).argmin()
        return self.intervals.index(zone.interval), int(column)

    @property
    def has_significant_drop(self) -> bool:
        """Return whether any cell is slower by far more than noise, whatever the thresholds."""
        drop_pct = -self.change_pct
        return bool(
            (
                (drop_pct > SIGNIFICANT_DROP_PCT) & (drop_pct > SIGNIFICANT_SIGMAS * self.sigma_pct)
            ).any()
        )


@dataclass(frozen=True)
class Repeatability:
    """How well a survey repeats its reference."""

    nrms_pct: float
    correlation: float
    paired_pct: float  # share of the live traces that have a partner
    reversed_receivers_m: tuple[float, ...]
    shot_statics_s: float  # RMS
    receiver_statics_s: float  # RMS
    reversed_pct: float = 0.0  # of the paired traces


@dataclass(frozen=True)
class Overlay:
    """A few pairs of conditioned traces, for a person to compare by eye."""

    times_s: Array
    positions_m: Array  # [pair] midpoint
    offsets_m: Array  # [pair]
    baseline: Array  # [pair, time]
    repeat: Array  # [pair, time]; polarity, gain and statics corrected, the rock's delay left in


@dataclass(frozen=True)
class TimeStrain:
    """The records' change, found without horizons. Arrays are [position, time]; NaN is unseen."""

    positions_m: Array
    times_s: Array  # at zero offset
    strain_pct: Array  # how fast the delay grows down the trace: about the drop in velocity
    strain_sigma_pct: Array
    amplitude: Array  # over what is usual along the line at that time
    frequency: Array  # likewise
    longest_delay_s: Array  # that the records allow, or infinity where they no longer match
    signs: Labels  # [position]; what has plainly changed there, in words, or ""
    delay_s: Array | None = None  # unwrapped


@dataclass(frozen=True)
class Extent:
    """Where a drop may lie, by all the explanations that fit the records about as well."""

    from_m: float
    to_m: float
    interval: str  # of its zone: where the best explanation has most of it
    possible: list[str]  # all the intervals that it may lie in
    side: Side
    shares: list[float]  # of each of those in the range's thickness, on the best explanation's side
    concentration: float  # the drop's size in the likeliest beds alone, over its mean in the range
    sigma_pct: float  # of that mean, where it is deepest


@dataclass(frozen=True)
class Comparison:
    """A survey measured against one reference."""

    change: Change
    repeatability: Repeatability
    overlay: Overlay
    qc_failure: str | None = None  # why a person must look before this counts, with the remedy
    time_strain: TimeStrain | None = None
    doubted: tuple["Stretch", ...] = ()  # drops that the time strain should show, and does not
    extents: tuple[Extent, ...] = ()


@dataclass(frozen=True)
class Stretch:
    """A run of positions in one interval. In a tomogram it is a box."""

    interval: str
    from_m: float
    to_m: float
    across: Across | None = field(default=None, kw_only=True)

    def overlaps(self, other: "Stretch") -> bool:
        """Return whether the two share any rock."""
        return self.interval == other.interval and self.shares_place(other)

    def shares_place(self, other: "Stretch") -> bool:
        """Return whether the two overlap, in whatever intervals."""
        ours, theirs = self.across, other.across
        if ours and theirs and (ours.far_m < theirs.near_m or theirs.far_m < ours.near_m):
            return False
        return self.from_m <= other.to_m and other.from_m <= self.to_m


@dataclass(frozen=True)
class Zone(Stretch):
    """A stretch whose drop passes a threshold and is significant."""

    peak_m: float  # where it is deepest
    change_pct: float  # there
    sigma_pct: float
    level: Level
    number: int  # the same from survey to survey, within a line
    since: datetime  # the survey that first showed it


@dataclass(frozen=True)
class TimeStrainSummary:
    """What is kept of one survey's time-strain check."""

    changed: list[tuple[float, float, str, float]]  # from, to, the signs, and the strain in %
    seen: list[tuple[float, float]]
    doubted: list[Stretch]
    extents: list[Extent] = field(default_factory=list)
    # Of each of `changed`, where it is largest: the delay in ms, and the loss of amplitude and the
    # fall of frequency in %.
    figures: list[tuple[float, float, float]] = field(default_factory=list)

    def sees(self, from_m: float, to_m: float) -> bool:
        """Return whether the check covers most of a stretch."""
        shared_m = sum(max(min(to_m, end) - max(from_m, start), 0) for start, end in self.seen)
        return 2 * shared_m > to_m - from_m


@dataclass(frozen=True)
class ChangedRecords:
    """A stretch whose records have changed, with no zone to explain it."""

    from_m: float
    to_m: float
    signs: str
    strain_pct: float  # at least this, where it is largest
    since: datetime
    seen_on: datetime

    def overlaps(self, other: "ChangedRecords") -> bool:
        """Return whether the two share any of the line."""
        return self.from_m <= other.to_m and other.from_m <= self.to_m


@dataclass(frozen=True)
class Trend:
    """A robust slope over recent surveys."""

    rate_pct_per_year: float
    sigma_pct_per_year: float
    next_level: Level | None  # None unless it falls significantly toward one
    reaches_on: datetime | None
    earliest: datetime | None = None  # these two hold the true date nine times in ten
    latest: datetime | None = None  # None also where it may be too far off to say
    one_step: bool = False  # all its change came at once, so it has no rate: that is NaN


@dataclass(frozen=True)
class Decline(Stretch):
    """A stretch that is slowing steadily, whether or not it is a zone yet."""

    peak_m: float
    change_pct: float
    sigma_pct: float
    trend: Trend


# --------------------------------------------------------------------------------------------------
# A survey's interval velocities as they are stored.

Span = tuple[float, float]
"""From and to, in metres along the line."""


@dataclass(frozen=True)
class Velocities:
    """The reference's velocities times (1 + change). Arrays are [interval, position]."""

    change: Change
    velocity_m_s: Array
    sigma_m_s: Array
    resolved: Mask  # False where the reference's velocity is only the law's
    # [amplitude or frequency, interval, position]; the change in % of each interval's reflection
    absorption_pct: Array | None = None


@dataclass(frozen=True)
class Image:
    """One wave's tomogram in one survey. Arrays are [row, position] of the change's mesh."""

    wave: Wave
    change: Change
    velocity_m_s: Array
    sigma_m_s: Array
    # [row, position, 3]: the azimuth and the plunge, in degrees, along which the rays stretch a
    # small body there, and how many times. NaN where nothing has changed.
    smear: Array

    @property
    def mesh(self) -> Mesh:
        assert self.change.mesh is not None
        return self.change.mesh


# --------------------------------------------------------------------------------------------------
# What a trial of a line's settings shows.


@dataclass(frozen=True)
class ShotView:
    """One shot as the analysis sees it."""

    source_m: float
    receivers_m: Array
    times_s: Array
    amplitudes: Array  # [receiver, time], each trace scaled to its own peak
    kept: Array | None  # [receiver, time]; 0 where it is muted. None without parameters
    frequencies_hz: Array
    spectrum: Array  # of the unfiltered traces


@dataclass(frozen=True)
class PickedShot:
    """One shot's live traces in the order of their channels, each with its first arrival."""

    channels: Indices
    times_s: Array
    traces: Array  # [trace, time]
    picks: Picks  # one for each trace; its time is NaN where there is none
    by_hand: Mask  # a person has moved or dropped it
    period_s: float


@dataclass(frozen=True)
class Outlook:
    """What would become of a line's zones and alerts."""

    dates: list[datetime]  # of the surveys that were tried
    untried: int
    before: list[Zone]
    after: list[Zone]
    alerts: list[tuple[int, str, Zone | None]]  # each live one's number, level and zone to follow
    unalerted: list[Zone]
    held: list[tuple[datetime, str]]
    measured_pct: float | None  # by the last survey that gave results, as are the next two
    signal_lost: bool
    records_changed: bool
    failed: list[str]  # the horizons that are no reflection
