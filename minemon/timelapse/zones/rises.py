"""Rises: rock that has become faster, as it does under load. They are drops in a mirror."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from minemon.model.change import Change, Zone
from minemon.model.levels import Thresholds
from minemon.timelapse.zones.drops import follow_zones


def follow_rises(
    standing: Sequence[Zone], change: Change, date: datetime, thresholds: Thresholds
) -> tuple[list[Zone], list[Zone]]:
    """Return the rises that a survey shows, and all that stand after it, by the rules of drops."""
    mirrored = replace(change, change_pct=-change.change_pct)
    next_number = 1 + max((rise.number for rise in standing), default=0)
    shown, after = follow_zones(_mirrored(standing), mirrored, date, thresholds, next_number)
    return _mirrored(shown), _mirrored(after)


def _mirrored(zones: Sequence[Zone]) -> list[Zone]:
    return [replace(zone, change_pct=-zone.change_pct) for zone in zones]
