"""What a file adds to a survey, and how several files make up one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from minemon.model.profiles import Channel, Profile, channel_order


@dataclass(frozen=True)
class Part:
    """The readings of one date in one file or sheet."""

    source: str
    format: str
    profile: Profile
    readings: int
    """A table's rows, or all that an instrument measured."""
    date: datetime | None = None
    one_of_several: bool = False
    """The file holds other dates too, so its name cannot date this part."""
    warnings: tuple[str, ...] = ()
    possible_dates: tuple[datetime, ...] = ()
    """What its content may mean, where day and month can be read either way."""


def joined(parts: Iterable[Part]) -> tuple[Profile, list[str]]:
    """Return one survey's channels, and warnings. Where two parts overlap, the later holds."""
    profile: dict[str, Channel] = {}
    warnings: list[str] = []
    for part in parts:
        warnings += part.warnings
        replaced = []
        for name, later in part.profile.items():
            earlier = profile.get(name)
            profile[name] = _overlaid(earlier, later) if earlier else later
            if earlier and len(profile[name].values) < len(earlier.values) + len(later.values):
                replaced.append(name)
        if replaced:
            warnings.append(
                f"{part.source}: its {', '.join(replaced)} replaced that of another file "
                "of the same date, where they overlap."
            )
    return {name: profile[name] for name in sorted(profile, key=channel_order)}, warnings


def by_date(parts: Sequence[Part]) -> dict[datetime | None, tuple[Profile, list[str]]]:
    """Return each survey that some parts make up, as `joined` does."""
    dates = dict.fromkeys(part.date for part in parts)
    return {date: joined(part for part in parts if part.date == date) for date in dates}


def _overlaid(earlier: Channel, later: Channel) -> Channel:
    before = earlier.positions_m < later.positions_m[0]
    after = earlier.positions_m > later.positions_m[-1]
    return Channel(
        np.r_[earlier.positions_m[before], later.positions_m, earlier.positions_m[after]],
        np.r_[earlier.values[before], later.values, earlier.values[after]],
    )
