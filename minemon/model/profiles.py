"""Electrical profiles, and their score."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Mask

SELF_POTENTIAL = "sp_mv"


@dataclass(frozen=True)
class Channel:
    """One quantity along a line: self-potential in mV, or apparent resistivity in ohm-m."""

    positions_m: Array
    """Rising. A station that was not measured is left out."""
    values: Array


Profile = Mapping[str, Channel]
"""One survey's channels: `sp_mv`, `rho_<AB in m>`, `rho` where no spacing is stated, and
`dipole_<m>`, `gamma_<m>` or `pole_<m>` for other arrays, by their length."""


@dataclass(frozen=True)
class Scored:
    """A profile's stations, and how rare each is. A station without a score has NaN."""

    positions_m: Array
    rare_score: Array
    """From 0 to 1. The minima are the rare places."""
    threshold: Array
    """A station is flagged where its score is below this."""
    shares: Mapping[str, Array]
    """Each feature's part in a station's rarity, by `<channel> <statistic>`."""
    general_distance: Array
    """The Mahalanobis distance from the line's background."""
    distance_class: Array
    """0 for the background, then 1, 2, ... for each kind of departure from it."""
    notes: tuple[str, ...] = ()
    """Why a channel, or the whole profile, has no score."""
    bodies: Mask | None = None
    """The stations of each anomaly, from flank to flank."""

    @property
    def anomalous(self) -> Mask:
        """Which stations are part of an anomaly."""
        return self.rare_score < self.threshold if self.bodies is None else self.bodies

    @property
    def has_score(self) -> Mask:
        """Which stations have a score."""
        return np.isfinite(self.rare_score)


def channel_order(name: str) -> tuple[bool, str, float]:
    """Return a key that puts self-potential first, then each array's spacings as they grow."""
    array, _, spacing = name.partition("_")
    return name != SELF_POTENTIAL, array, 0 if name == SELF_POTENTIAL else float(spacing or 0)


def channel_in_words(name: str) -> str:
    """Return a channel's name as an engineer reads it."""
    if name == SELF_POTENTIAL:
        return "Self-potential"
    array, _, spacing = name.partition("_")
    if not spacing:
        return "Resistivity"
    return f"Resistivity, {'AB' if array == 'rho' else f'{array} array'} {spacing} m"
