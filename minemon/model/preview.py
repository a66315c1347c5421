"""What a trial of a line's settings shows."""

from dataclasses import dataclass
from datetime import datetime

from minemon.model.arrays import Array
from minemon.model.change import Zone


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
