"""Scoring one electrical survey, from its channels to flags and classes."""

from collections.abc import Mapping

import numpy as np

from minemon.electrical import calibration, classes, rarity
from minemon.electrical.background import robust_background
from minemon.electrical.bodies import anomalous_stations
from minemon.electrical.calibration import surrogates
from minemon.electrical.rarity import window_features
from minemon.electrical.stations import at_stations, breaks, common_stations, widened
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.profiles import SELF_POTENTIAL, Channel, Profile, Scored, channel_order
from minemon.settings.electrical import ElectricalSettings

# Sturges' rule gives 20 stations 6 bins. With fewer, most bins hold one or two by chance.
LEAST_STATIONS = 20
LEAST_WINDOWS = 3  # an anomaly, and background to either side of it
# With these, the chance of a false flag is set to within about a quarter of itself.
SCORE_SURROGATES = 999
# The classes raise no flag, and cost more for each surrogate.
DISTANCE_SURROGATES = 199
# Of the false flags allowed. The rest is for bodies found without a flag, and for the error in
# a limit that is drawn from one line.
SCORE_SHARE = 0.4
# Scores that are equal as fractions must compare as equal.
_SCORE_DECIMALS = 9


def score(profile: Profile, settings: ElectricalSettings) -> Scored:
    """Return the rare-combinations score of a survey, its flags and its distance classes."""
    stations_m = common_stations(profile)
    channels, notes = _scorable(profile, settings)
    slots = _slots(stations_m, settings.window_stations)
    values = np.full((len(channels), slots[-1] + 1), np.nan)
    for row, channel in zip(values, channels.values(), strict=True):
        row[slots] = at_stations(channel, stations_m)
    if not channels:
        nothing = np.full(len(stations_m), np.nan)
        return Scored(stations_m, nothing, nothing, {}, nothing, nothing, notes)
    reach = settings.window_stations // 2 + 1
    background = robust_background(values, settings.false_flag_pct / 100, reach)
    line = _Line(values, slots, settings)
    rest = _Line(background.values, slots, settings)
    frequencies = rarity.relative_frequencies(line.features)
    names = [f"{name} {statistic}" for name in channels for statistic in line.statistics]
    scores = rarity.rare_score(frequencies).round(_SCORE_DECIMALS)
    thresholds = rest.thresholds().round(_SCORE_DECIMALS)
    # A tall anomaly stretches the histograms, so a low one is rare only on the rest of the line.
    rest_scores = rarity.rare_score(rarity.relative_frequencies(rest.features))
    rare = np.fmin(scores, rest_scores.round(_SCORE_DECIMALS)) < thresholds
    flagged = np.isin(np.arange(values.shape[1]), slots[rare])
    flagged &= ~widened(~background.clear, reach)
    bodies = background.bodies | anomalous_stations(background.values, flagged, reach)
    return Scored(
        stations_m,
        scores,
        np.where(np.isfinite(scores), thresholds, np.nan),
        dict(zip(names, rarity.rarity_shares(frequencies), strict=True)),
        *line.distances_and_classes(rest, background.clear[slots]),
        notes,
        bodies[slots] & np.isfinite(scores),
    )


def _scorable(
    profile: Profile, settings: ElectricalSettings
) -> tuple[Mapping[str, Channel], tuple[str, ...]]:
    """Return the channels that can be scored, standardised, and why any other cannot."""
    least = max(LEAST_STATIONS, LEAST_WINDOWS * settings.window_stations)
    longest = max(len(channel.values) for channel in profile.values())
    if longest < least:
        return {}, (
            f"No score: the profile is too short. It has {longest} stations, "
            f"and a histogram needs at least {least}.",
        )
    channels, notes = {}, []
    for name in sorted(profile, key=channel_order):
        values = profile[name].values if name == SELF_POTENTIAL else np.log(profile[name].values)
        if len(values) < least:
            notes.append(f"{name} is not scored: it has {len(values)} stations, and needs {least}.")
        elif np.ptp(values) == 0:
            notes.append(f"{name} is not scored: it has the same value at every station.")
        else:
            scaled = values / np.abs(values).max()
            channels[name] = Channel(
                profile[name].positions_m, (scaled - scaled.mean()) / scaled.std()
            )
    return channels, tuple(notes)


def _slots(stations_m: Array, window: int) -> Indices:
    """Return each station's index in a row with empty slots at breaks, which no window spans."""
    return np.r_[0, np.cumsum(np.where(breaks(stations_m), window // 2 + 1, 1))]


class _Line:
    """A line's features, and what featureless lines like it say of them."""

    def __init__(self, values: Array, slots: Indices, settings: ElectricalSettings) -> None:
        self.values, self._slots = values, slots
        self._window, self._chance = settings.window_stations, settings.false_flag_pct / 100
        self.statistics = tuple(dict.fromkeys(settings.statistics))
        self.features = self._features(values)
        self._groups = calibration.station_groups(self.features)

    def thresholds(self) -> Array:
        featureless = map(self._features, surrogates(self.values, SCORE_SURROGATES))
        limits = calibration.score_limits(featureless, self._groups, SCORE_SHARE * self._chance)
        thresholds = np.full(len(self._slots), np.nan)
        for group, limit in zip(self._groups, limits, strict=True):
            thresholds[group.members] = limit
        known = np.isfinite(thresholds)
        return np.interp(self._slots, self._slots[known], thresholds[known])

    def distances_and_classes(self, rest: "_Line", clear: Mask) -> tuple[Array, Array]:
        groups = [group for group in self._groups if group.has_distances]
        lines = surrogates(rest.values, DISTANCE_SURROGATES, np.isfinite(self.values))
        featureless = map(self._features, lines)
        limits = calibration.distance_limits(featureless, groups, clear, self._chance)
        distances, outside = np.full(len(self._slots), np.nan), np.zeros(len(self._slots), bool)
        for group, limit in zip(groups, limits, strict=True):
            own = group.distances(self.features, clear)[group.members[group.peers]]
            distances[group.members], outside[group.members] = own, own > limit
        return distances, classes.distance_classes(self.features, distances, outside)

    def _features(self, values: Array) -> Array:
        features = window_features(values, self._window, self.statistics)[..., self._slots]
        return features.reshape(*values.shape[:-2], -1, len(self._slots))
