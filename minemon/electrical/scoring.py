"""Scoring an electrical survey by rare combinations, and by distance from the background."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from minemon.electrical.background import anomalous_stations, robust_background
from minemon.electrical.stations import at_stations, breaks, common_stations, widened
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.profiles import SELF_POTENTIAL, Channel, Profile, Scored, channel_order
from minemon.settings.schema import ElectricalSettings, Statistic

# --------------------------------------------------------------------------------------------------
# Borovko's method of rare combinations: how common each station's values are.

# Fewer values than this have no spread or shape to speak of.
LEAST_IN_WINDOW = 3
# Channels are standardised, so a spread below this is only rounding.
FLAT = 1e-7

# A value on a bin's edge goes to the upper bin, whatever rounding a change of unit brings.
_EDGE_TOLERANCE = 1e-7


def window_features(values: Array, window: int, statistics: Sequence[Statistic]) -> Array:
    """Map `[..., channel, station]` to `[..., channel, statistic, station]`.

    Windows are centred, and cut short by the line's ends and by NaN. A station that has no
    value has no feature. Moments are those of the population, and a gradient is per station.
    """
    windows = _Windows(values, window)
    features = np.stack([getattr(windows, statistic) for statistic in statistics], axis=-2)
    measured = np.isfinite(values) & (windows.count >= min(LEAST_IN_WINDOW, window // 2 + 1))
    return np.where(measured[..., None, :], features, np.nan)


class _Windows:
    """Each statistic is a sum over the window's shifts, so no array holds all the windows."""

    def __init__(self, values: Array, window: int) -> None:
        reach, stations = window // 2, values.shape[-1]
        padding = [(0, 0)] * (values.ndim - 1) + [(reach, reach)]
        present = np.pad(np.isfinite(values), padding).astype(float)
        filled = np.pad(np.nan_to_num(values), padding)
        self._shifts = [
            (shift, present[..., shift : shift + stations], filled[..., shift : shift + stations])
            for shift in range(window)
        ]
        self.count = np.maximum(1, sum(weight for _, weight, _ in self._shifts))

    @cached_property
    def mean(self) -> Array:
        return sum(values for _, _, values in self._shifts) / self.count

    @cached_property
    def std(self) -> Array:
        return np.sqrt(self._moment(2))

    @property
    def gradient(self) -> Array:
        centre = sum(shift * weight for shift, weight, _ in self._shifts) / self.count
        rise = sum((shift - centre) * values for shift, _, values in self._shifts)
        run = sum((shift - centre) ** 2 * weight for shift, weight, _ in self._shifts)
        return rise / np.maximum(run, FLAT)

    @property
    def skewness(self) -> Array:
        return self._shape(3)

    @property
    def kurtosis(self) -> Array:
        return self._shape(4)

    def _shape(self, power: int) -> Array:
        ratio = self._moment(power) / np.maximum(self.std, FLAT) ** power
        return np.where(self.std > FLAT, ratio, 0)

    def _moment(self, power: int) -> Array:
        terms = (weight * (values - self.mean) ** power for _, weight, values in self._shifts)
        return sum(terms) / self.count


def relative_frequencies(features: Array) -> Array:
    """Return, along the last axis, the share of the stations that fall in each one's bin.

    The bins are equal, span the feature's range, and number ⌈log₂ n⌉ + 1 (Sturges).
    """
    present = np.isfinite(features)
    stations = np.maximum(1, present.sum(axis=-1, keepdims=True))
    bins = np.ceil(np.log2(stations)) + 1
    low = np.fmin.reduce(features, axis=-1, keepdims=True)
    span = np.fmax.reduce(features, axis=-1, keepdims=True) - low
    place = (features - low) * (bins / np.where(span > FLAT, span, np.inf))
    spare = int(bins.max())  # the bin of the stations that have no value
    index = np.where(present, np.minimum(place + _EDGE_TOLERANCE, bins - 1), spare).astype(int)
    index += (spare + 1) * np.arange(stations.size).reshape(stations.shape)
    return np.where(present, np.bincount(index.ravel())[index] / stations, np.nan)


def rare_score(frequencies: Array) -> Array:
    """Return the mean of `[feature, station]` over the features that each station has."""
    count = np.isfinite(frequencies).sum(axis=0)
    return np.nansum(frequencies, axis=0) / np.where(count > 0, count, np.nan)


def rarity_shares(frequencies: Array) -> Array:
    """Return each feature's part in a station's rarity: log(commonest / own), over their sum.

    The parts add up to 1, except at a station that is in every feature's commonest bin.
    """
    surprise = np.log(np.fmax.reduce(frequencies, axis=-1, keepdims=True) / frequencies)
    total = np.nansum(surprise, axis=0)
    return surprise / np.where(total > 0, total, 1)


# --------------------------------------------------------------------------------------------------
# Classification by general distance: a second opinion that uses no histogram.

# The background is the nearest four fifths of the stations, so anomalies do not widen it.
BACKGROUND_SHARE = 0.8
_REFITS = 2  # the first fit includes the anomalies, which widen it
# Added to the variances. Channels that nearly repeat one another then still have an inverse.
RIDGE = 0.02
# Departures whose directions are within 60 degrees of each other are of one class.
SAME_CLASS_COSINE = 0.5


def standardised(features: Array) -> Array:
    """Return features, along the last axis, less their median and over their deviation."""
    spread = np.nanstd(features, axis=-1, keepdims=True)
    centred = features - np.nanmedian(features, axis=-1, keepdims=True)
    return centred / np.where(spread > FLAT, spread, np.inf)


def general_distances(features: Array, clear: Mask | None = None) -> Array:
    """Return the Mahalanobis distance from the background, for `[..., feature, station]`.

    d² = (x − m)ᵀ C⁻¹ (x − m), with m and C refitted to the stations that are nearest by it.
    Only stations that are `clear` of known anomalies can be background.
    """
    clear = np.ones(features.shape[-1], bool) if clear is None else clear
    spread = features[..., clear].std(axis=-1, keepdims=True)
    scaled = features - np.median(features[..., clear], axis=-1, keepdims=True)
    scaled /= np.where(spread > FLAT, spread, np.inf)
    squared = (scaled**2).sum(axis=-2, keepdims=True)
    for _ in range(_REFITS):
        limit = np.quantile(squared[..., clear], BACKGROUND_SHARE, -1, keepdims=True)
        inside = clear & (squared.round(9) <= limit)
        weights = inside / np.maximum(1, inside.sum(axis=-1, keepdims=True))
        centred = scaled - (scaled * weights).sum(axis=-1, keepdims=True)
        covariance = (centred * weights) @ centred.swapaxes(-1, -2)
        precision = np.linalg.inv(covariance + RIDGE * np.eye(features.shape[-2]))
        squared = (centred * (precision @ centred)).sum(axis=-2, keepdims=True)
    return np.sqrt(squared[..., 0, :])


def distance_classes(features: Array, distances: Array, outside: Mask) -> Array:
    """Return 0 for the background, and 1, 2, ... for the stations `outside` it.

    The farthest station founds class 1 and takes all that depart in a like direction. The
    farthest of the rest founds class 2, and so on. A station without a distance has NaN.
    """
    departures = np.nan_to_num(standardised(features))
    directions = departures / np.maximum(np.linalg.norm(departures, axis=0), FLAT)
    classes = np.where(np.isfinite(distances), 0.0, np.nan)
    waiting = outside.copy()
    while waiting.any():
        founder = np.where(waiting, distances, -1).argmax()
        members = waiting & (directions[:, founder] @ directions >= SAME_CLASS_COSINE)
        members[founder] = True
        classes[members] = np.nanmax(classes) + 1
        waiting &= ~members
    return classes


# --------------------------------------------------------------------------------------------------
# How low a score, and how large a distance, a featureless line reaches by chance.

# Fixed, so that one profile always gets the same flags.
SEED = 1973
# Values in one batch: few enough to stay in the processor's cache.
_BATCH_VALUES = 15_000

# A covariance needs this many stations for each feature.
LEAST_STATIONS_A_FEATURE = 2


def surrogates(values: Array, count: int, measured: Mask | None = None) -> Iterator[Array]:
    """Yield `count` lines like `[channel, station]`, in batches along a new first axis.

    Each has the line's spectrum with random phases. The channels share the phases, and so keep
    their correlation. Each keeps the line's gaps, and its straight trend, which the Fourier
    transform would take for a step between the line's ends. `measured` gives it other gaps.
    """
    stations = values.shape[-1]
    trends = np.array([_trend(channel) for channel in values])
    spectrum = np.fft.rfft([_bridged(channel) for channel in values - trends])
    rng = np.random.default_rng(SEED)
    batch = max(1, _BATCH_VALUES // values.size)
    for done in range(0, count, batch):
        phases = rng.random((min(batch, count - done), 1, spectrum.shape[-1]))
        lines = trends + np.fft.irfft(spectrum * np.exp(2j * np.pi * phases), stations)
        yield np.where(np.isfinite(values) if measured is None else measured, lines, np.nan)


def _trend(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.polyval(np.polyfit(known, channel[known], 1), np.arange(len(channel)))


def _bridged(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.interp(np.arange(len(channel)), known, channel[known], period=len(channel))


@dataclass(frozen=True)
class Group:
    """Stations that have the same features. A mean of few features strays further than one of
    many, so each group has limits of its own."""

    features: Mask
    members: Mask
    peers: Mask
    """The stations that have at least those features, from which its limits are drawn."""
    share: float
    """The peers, as a share of all stations that have a score."""

    def of(self, values: Array) -> Array:
        """Return its features at its peers, from `[..., feature, station]`."""
        return values[..., self.features, :][..., self.peers]

    def distances(self, features: Array, clear: Mask) -> Array:
        """Return its peers' general distances from a background among the `clear` stations."""
        enough = (clear & self.peers).sum() >= LEAST_STATIONS_A_FEATURE * self.features.sum()
        return general_distances(self.of(features), clear[self.peers] if enough else None)

    @property
    def has_distances(self) -> bool:
        """Whether it has enough peers for a general distance."""
        return bool(self.peers.sum() >= LEAST_STATIONS_A_FEATURE * self.features.sum())


def station_groups(features: Array) -> list[Group]:
    """Return the groups among the stations of `[feature, station]`."""
    present = np.isfinite(features)
    groups = []
    for pattern in filter(np.any, np.unique(present, axis=1).T):
        members, peers = (pattern == present.T).all(axis=1), present[pattern].all(axis=0)
        groups.append(Group(pattern, members, peers, peers.sum() / present.any(axis=0).sum()))
    return groups


def score_limits(batches: Iterable[Array], groups: Sequence[Group], chance: float) -> list[float]:
    """Return for each group the score that featureless lines go below with this chance.

    `batches` holds their features, as `[line, feature, station]`.
    """
    lowest = np.hstack(
        [
            [group.of(frequencies).mean(axis=1).min(axis=1) for group in groups]
            for frequencies in map(relative_frequencies, batches)
        ]
    )
    return [_lower_limit(own, chance * g.share) for g, own in zip(groups, lowest, strict=True)]


def distance_limits(
    batches: Iterable[Array], groups: Sequence[Group], clear: Mask, chance: float
) -> list[float]:
    """Return for each group the distance that featureless lines exceed with this chance."""
    farthest = np.hstack(
        [[group.distances(features, clear).max(axis=1) for group in groups] for features in batches]
    )
    return [-_lower_limit(-own, chance * g.share) for g, own in zip(groups, farthest, strict=True)]


def _lower_limit(extremes: Array, chance: float) -> float:
    """One more draw falls below the k-th lowest of n with a chance of k / (n + 1)."""
    rank = max(1, int(chance * (len(extremes) + 1)))
    return float(np.sort(extremes)[rank - 1])


# --------------------------------------------------------------------------------------------------
# Scoring one electrical survey, from its channels to flags and classes.

# Sturges' rule gives 20 stations 6 bins. With fewer, most bins hold one or two by chance.
LEAST_STATIONS = 20
LEAST_WINDOWS = 3  # an anomaly, and background to either side of it
# With these, the chance of a false flag is set to within about a quarter of itself.
SCORE_SURROGATES = 999
# The classes raise no flag, and cost more for each surrogate.
DISTANCE_SURROGATES = 199
# Of the false flags allowed. The rest is for bodies found without a flag, and for the error in
# a limit that is drawn from one line.
SCORE_SHARE = 0.2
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
    frequencies = relative_frequencies(line.features)
    names = [f"{name} {statistic}" for name in channels for statistic in line.statistics]
    scores = rare_score(frequencies).round(_SCORE_DECIMALS)
    thresholds = rest.thresholds().round(_SCORE_DECIMALS)
    # A tall anomaly stretches the histograms, so a low one is rare only on the rest of the line.
    rest_scores = rare_score(relative_frequencies(rest.features))
    rare = np.fmin(scores, rest_scores.round(_SCORE_DECIMALS)) < thresholds
    flagged = np.isin(np.arange(values.shape[1]), slots[rare])
    flagged &= ~widened(~background.clear, reach)
    bodies = background.bodies | anomalous_stations(background.values, flagged, reach)
    return Scored(
        stations_m,
        scores,
        np.where(np.isfinite(scores), thresholds, np.nan),
        dict(zip(names, rarity_shares(frequencies), strict=True)),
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
        self._groups = station_groups(self.features)

    def thresholds(self) -> Array:
        featureless = map(self._features, surrogates(self.values, SCORE_SURROGATES))
        limits = score_limits(featureless, self._groups, SCORE_SHARE * self._chance)
        thresholds = np.full(len(self._slots), np.nan)
        for group, limit in zip(self._groups, limits, strict=True):
            thresholds[group.members] = limit
        known = np.isfinite(thresholds)
        return np.interp(self._slots, self._slots[known], thresholds[known])

    def distances_and_classes(self, rest: "_Line", clear: Mask) -> tuple[Array, Array]:
        groups = [group for group in self._groups if group.has_distances]
        lines = surrogates(rest.values, DISTANCE_SURROGATES, np.isfinite(self.values))
        featureless = map(self._features, lines)
        limits = distance_limits(featureless, groups, clear, self._chance)
        distances, outside = np.full(len(self._slots), np.nan), np.zeros(len(self._slots), bool)
        for group, limit in zip(groups, limits, strict=True):
            own = group.distances(self.features, clear)[group.members[group.peers]]
            distances[group.members], outside[group.members] = own, own > limit
        return distances, distance_classes(self.features, distances, outside)

    def _features(self, values: Array) -> Array:
        features = window_features(values, self._window, self.statistics)[..., self._slots]
        return features.reshape(*values.shape[:-2], -1, len(self._slots))
