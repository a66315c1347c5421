"""What the readers of electrical formats share: rows of text, readings and parts of a survey."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import compress, takewhile

import numpy as np

from minemon.errors import InputError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.profiles import Channel, Profile, channel_order
from minemon.model.wording import listed

# --------------------------------------------------------------------------------------------------
# What a file adds to a survey, and how several files make up one.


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


# --------------------------------------------------------------------------------------------------
# Reading an instrument's text file line by line. A fault names its row.

EXPORT_AGAIN = "Correct that row, or export the file from the instrument's program again"
_DECIMAL_COMMA = re.compile(r"^(?=.*\d,\d)[ \t]*-?\d+(?:,\d+)?[ \t;]+-?\d", re.MULTILINE)
_PARTING_COMMA = re.compile(r"^[ \t]*-?[\d.]+(?:,[ \t]+|,-?[\d.]+,)[ \t]*-?\d", re.MULTILINE)
_COMMENT = re.compile(r"^[ \t]*; ?[^\W\d].*", re.MULTILINE)
_LONGEST_QUOTE = 40
_LARGEST = 1e50  # beyond any marker of a missing value, and small enough to be squared


@dataclass(frozen=True)
class Line:
    """A row that holds something."""

    row: int
    text: str
    fields: list[str]
    """What stands before any `#`."""

    @property
    def leading_numbers(self) -> int:
        """How many numbers stand before its first word."""
        return sum(1 for _ in takewhile(is_float, self.fields))


class Lines:
    """The rows of a file that are not empty, with a place among them."""

    def __init__(self, text: str, source: str) -> None:
        self.source = source
        text = _COMMENT.sub("", text)
        if len(_DECIMAL_COMMA.findall(text)) > len(_PARTING_COMMA.findall(text)):
            text = re.sub(r"(?<=\d),(?=\d)", ".", text)
        rows = enumerate((line.strip(' \t,;"\x1a') for line in text.split("\n")), 1)
        self._left = [Line(row, line, _fields(line)) for row, line in rows if line][::-1]

    def peek(self) -> Line | None:
        """Return the next line without taking it, or None at the end."""
        return self._left[-1] if self._left else None

    def take(self, what: str) -> Line:
        """Return the next line, which should hold `what`."""
        if not self._left:
            remedy = "Copy or export the whole file again"
            raise InputError(self.source, f"it ends before {what}", remedy)
        return self._left.pop()

    def whole_number(self, what: str) -> int:
        """Return the count or the flag that the next line begins with."""
        line = self.take(what)
        (value,) = self.numbers(line, 1, what)
        if value < 0 or not value.is_integer():
            raise self.fault(line, f"{what} cannot be {value:g}")
        return int(value)

    def numbers(self, line: Line, count: int, what: str) -> list[float]:
        """Return the first `count` numbers of a line."""
        if len(line.fields) < count:
            raise self.fault(line, f"{what} needs {count} numbers, and has {len(line.fields)}")
        return [self.number(line, field) for field in line.fields[:count]]

    def number(self, line: Line, field: str) -> float:
        """Return one field of a line. `NaN` is a value that was not measured."""
        if not is_float(field):
            raise self.fault(line, f"{field[:_LONGEST_QUOTE]!r} is not a number")
        value = float(field) if math.isfinite(float(field)) else math.nan
        if abs(value) > _LARGEST:
            raise self.fault(line, f"{value:g} is too large for a position or a reading")
        return value

    def check_alike(self, body: Sequence[Line]) -> None:
        """Refuse a row with more or fewer numbers than the rest: its columns may have slipped."""
        widths = [line.leading_numbers for line in body]
        for usual, _ in Counter(widths).most_common(1):
            for line, width in zip(body, widths, strict=True):
                if width != usual:
                    raise self.fault(line, f"it has {width} numbers, and other rows have {usual}")

    def check_end(self, body: Sequence[Line], what: str) -> None:
        """Refuse a further row like those that were declared. Zeros only close a file."""
        after = self.peek()
        is_alike = after and body and after.leading_numbers == body[-1].leading_numbers
        if after and is_alike and any(map(float, after.fields[: after.leading_numbers])):
            raise self.fault(after, f"there are more {what} than the {len(body)} declared")

    def fault(self, line: Line, cause: str, remedy: str = EXPORT_AGAIN) -> InputError:
        """Return the error for a line."""
        return InputError(self.source, f"row {line.row}: {cause}", remedy)


def is_float(field: str) -> bool:
    """Return whether a field is a number as programs write them."""
    try:
        float(field)
    except ValueError:
        return False
    return True


def _fields(line: str) -> list[str]:
    return re.findall(r'[^\s,;"]+', line.partition("#")[0])


# --------------------------------------------------------------------------------------------------
# Four-electrode readings, which all instrument exports come down to, and profiles from them.

# Instruments give an electrode "at infinity" a coordinate such as 9999999.
REMOTE_BEYOND_M = 50_000
# Bad contacts turn a few readings over. A convention turns nearly all that are laid out alike.
_REVERSED_SHARE, _FEWEST_REVERSED = 0.7, 3
_FIXED_SHARE, _FEWEST_FIXED = 0.9, 4  # a remote electrode stands while others move

# A wide array fits on the line at few places. It is chosen only if it has this share of the
# stations of the fullest one.
LEAST_COVER = 0.6
# The method is made for symmetric arrays, so they are taken unless another kind has far more.
SYMMETRIC_PREFERENCE = 2
# A configured spacing that is further than this from the survey's nearest is remarked on.
SPACING_TOLERANCE = 0.05
# Beyond these, x is a map coordinate and not the distance along the line.
_LARGEST_POSITION_M = 100_000
_LARGEST_SIDEWAYS_SHARE = 0.5  # of the length; more, and x is no chainage but a map coordinate
_STEEPEST_BEND = 3  # a cable seldom runs this many metres for one along the line
_POSITION_DECIMALS = 3

# An array's kind, its length, and whatever else tells its shape; in electrode steps.
_Shape = tuple[str, int, tuple[int, ...]]


@dataclass(frozen=True)
class Quadrupoles:
    """A multi-electrode survey."""

    format: str
    electrodes_m: Array
    """`[reading, electrode, axis]`: A, B, M and N; x, y and z. NaN for one at infinity."""
    resistivity_ohm_m: Array
    rows: Sequence[int]
    """Each reading's row in the file."""
    dates: Sequence[datetime] = ()
    """When it was measured: several dates where day and month can be read either way."""
    warnings: tuple[str, ...] = ()


def geometric_factor_m(electrodes_m: Array) -> Array:
    """Return k = 2π / (1/AM − 1/BM − 1/AN + 1/BN), for the surface of a half-space."""
    distances_m = np.linalg.norm(electrodes_m[:, :2, None] - electrodes_m[:, None, 2:], axis=-1)
    with np.errstate(divide="ignore", invalid="ignore"):
        inverse = np.where(np.isnan(distances_m), 0, 1 / distances_m)
        return 2 * np.pi / (inverse * [[1, -1], [-1, 1]]).sum(axis=(1, 2))


def apparent_resistivity(resistance_ohm: Array, factor_m: Array) -> Array:
    """Return ρ = k·R. Where no resistance is negative, the instrument has dropped their signs."""
    with np.errstate(invalid="ignore"):
        return resistance_ohm * (factor_m if (resistance_ohm < 0).any() else np.abs(factor_m))


def resistance(voltage: Array, current: Array) -> Array:
    """Return R = U / I, or NaN where no current flowed."""
    return voltage / np.where(current == 0, np.nan, current)


def without_remote(electrodes_m: Array) -> Array:
    """Return the electrodes with NaN for those that the instrument put at infinity."""
    # Any of the four may be remote, but not the one that visits most places.
    near_m = max((_places_m(electrodes_m[:, index]) for index in (2, 0, 3, 1)), key=len)
    centre_m = np.median(near_m, axis=0) if near_m.size else np.zeros(3)
    remote = (np.abs(electrodes_m - centre_m) > REMOTE_BEYOND_M).any(axis=-1, keepdims=True)
    return np.where(remote, np.nan, electrodes_m)


def without_fixed_remote(electrodes_m: Array) -> Array:
    """Return the electrodes with NaN for one that is left standing, as a pole array's is."""
    return np.where(left_standing(electrodes_m)[..., None], np.nan, electrodes_m)


def left_standing(electrodes_m: Array) -> Mask:
    """Return `[reading, electrode]`: it stays put, while its pair's other one walks the line.

    A B or an N that lies a line's length from the rest need only stay put.
    """
    standing = np.zeros(electrodes_m.shape[:2], bool)
    line_m = _places_m(electrodes_m[:, [0, 2]])
    if len(electrodes_m) < _FEWEST_FIXED or not line_m.size:
        return standing
    for own, other in ((0, 1), (1, 0), (2, 3), (3, 2)):
        place_m = electrodes_m[len(electrodes_m) // 2, own]
        fixed = (electrodes_m[:, own] == place_m).all(axis=1)
        is_far = np.linalg.norm(line_m - place_m, axis=1).min() > np.ptp(line_m, axis=0).max()
        is_left = len(_places_m(electrodes_m[fixed, other])) >= _FEWEST_FIXED
        standing[:, own] = fixed & (fixed.mean() >= _FIXED_SHARE and (is_far or is_left))
    return standing


def _places_m(electrodes_m: Array) -> Array:
    points_m = electrodes_m.reshape(-1, 3)
    return np.unique(points_m[np.isfinite(points_m).all(axis=1)], axis=0)


def reversed_by_convention(data: Quadrupoles) -> Mask:
    """Return the readings of each layout whose resistivities are negative almost throughout.

    Programs differ in the order of the electrodes, and in whether k and R keep their signs.
    """
    values, remote = data.resistivity_ohm_m, np.isnan(data.electrodes_m[..., 0]).sum(axis=1)
    layouts = 2 * remote + (geometric_factor_m(data.electrodes_m) < 0)
    negative, positive = (np.bincount(layouts, which) for which in (values < 0, values > 0))
    turned = (negative >= _FEWEST_REVERSED) & (negative > _REVERSED_SHARE * (negative + positive))
    return turned[layouts]


def on_x_axis(positions_m: Array) -> Array:
    """Return positions along a level line as x, y and z."""
    return positions_m[..., None] * np.array([1.0, 0, 0])


def profiles_of(data: Quadrupoles, source: str, wanted_m: Sequence[float] | None) -> Part:
    """Return an instrument's survey as profiles at the wanted spacings, or at three chosen."""
    turned = reversed_by_convention(data)
    data = replace(
        data,
        electrodes_m=without_fixed_remote(data.electrodes_m),
        resistivity_ohm_m=np.where(turned, -1, 1) * data.resistivity_ohm_m,
    )
    faults = _faults(data)
    usable = ~np.any([*faults.values()], axis=0)
    if not usable.any() and (data.resistivity_ohm_m > 0).any():
        cause = "no reading has its electrodes at separate places, as in a sounding or a grid"
        raise InputError(source, cause, "Export one line, with each electrode's position along it")
    if not usable.any():
        cause = "it has no reading with a positive resistivity"
        raise InputError(source, cause, "Check the electrodes' contacts, and export it again")
    positions_m, steps, step_m, warnings = _layout(data.electrodes_m, source)
    groups: dict[_Shape, dict[int, float]] = defaultdict(dict)
    for index in np.flatnonzero(usable).tolist():
        shape, centre = _shape(steps[index])
        groups[shape][index] = float(positions_m[index, centre].mean())
    kind = _commonest_kind(groups)
    channels = {
        float(f"{shape[1] * step_m:.6g}"): _channel(groups[shape], data.resistivity_ohm_m)
        for shape in sorted(groups, key=lambda shape: (len(groups[shape]), shape))
        if shape[0] == kind
    }
    chosen_m, remarks = choose_spacings(channels, wanted_m, source)
    profile = {f"{kind}_{spacing_m:g}": channels[spacing_m] for spacing_m in chosen_m}
    if turned.any():
        warnings.append(
            f"{source}: its signs follow the opposite convention, and were reversed in "
            f"{turned.sum()} of {turned.size} readings."
        )
    warnings += [*data.warnings, *_left_out(data, faults, source), *remarks]
    part = Part(source, data.format, profile, len(data.rows), warnings=tuple(warnings))
    if len(data.dates) == 1:
        return replace(part, date=data.dates[0])
    return replace(part, possible_dates=tuple(data.dates))


def choose_spacings(
    channels: Mapping[float, Channel], wanted_m: Sequence[float] | None, source: str
) -> tuple[list[float], list[str]]:
    """Return the spacings nearest to those wanted, and warnings.

    Unasked, they are the shortest and the longest that cover the line, and their geometric mean.
    """
    offered_m = sorted(channels)
    if not wanted_m:
        fullest = max(len(channel.values) for channel in channels.values())
        full_m = [s for s in offered_m if len(channels[s].values) >= LEAST_COVER * fullest]
        spread_m = np.geomspace(full_m[0], full_m[-1], 3)
        return sorted({_nearest(full_m, spacing_m) for spacing_m in spread_m}), []
    taken_m = {spacing_m: _nearest(offered_m, spacing_m) for spacing_m in wanted_m}
    warnings = [
        f"{source}: it has no spacing of {asked_m:g} m (ab_spacings_m), so {got_m:g} m was taken."
        for asked_m, got_m in taken_m.items()
        if abs(got_m / asked_m - 1) > SPACING_TOLERANCE
    ]
    return sorted(set(taken_m.values())), warnings


def _nearest(offered_m: Sequence[float], wanted_m: float) -> float:
    return min(offered_m, key=lambda spacing_m: round(abs(np.log(spacing_m / wanted_m)), 9))


def _faults(data: Quadrupoles) -> dict[str, Mask]:
    """Return the readings that cannot be used, each under the first cause that it has."""
    places_m, values = data.electrodes_m, data.resistivity_ohm_m
    placed = np.asarray(np.isfinite(places_m).all(axis=-1))
    same = (places_m[:, :, None] == places_m[:, None]).all(axis=-1) & ~np.eye(4, dtype=bool)
    coincident = np.asarray(same.any(axis=(1, 2)))
    unplaced = ~coincident & ~(placed[:, :2].any(axis=1) & placed[:, 2:].any(axis=1))
    return {
        "have two electrodes at one place": coincident,
        "lack a current or a potential electrode on the line": unplaced,
        "have no positive resistivity": ~(coincident | unplaced)
        & ~(np.isfinite(values) & (values > 0)),
    }


def _left_out(data: Quadrupoles, faults: Mapping[str, Mask], source: str) -> list[str]:
    return [
        f"{source}: {which.sum()} of {which.size} readings {cause} "
        f"and were left out (row {listed(compress(data.rows, which))})."
        for cause, which in faults.items()
        if which.any()
    ]


def _layout(electrodes_m: Array, source: str) -> tuple[Array, Array, float, list[str]]:
    """Return each electrode's position, its count of steps along the cable, and the step."""
    placed = np.isfinite(electrodes_m).all(axis=-1)
    along_m, warnings = _along_line(electrodes_m[placed], source)
    sites_m, first, site = np.unique(
        along_m.round(_POSITION_DECIMALS), return_index=True, return_inverse=True
    )
    points_m = electrodes_m[placed][first]
    gaps_m = np.linalg.norm(np.diff(points_m, axis=0), axis=-1)
    aside_m = np.linalg.norm(electrodes_m[placed] - points_m[site], axis=-1).max()
    sideways_m = np.linalg.norm(np.diff(points_m[:, :2], axis=0), axis=-1)
    zigzag = np.count_nonzero(sideways_m > _STEEPEST_BEND * np.diff(sites_m)) > gaps_m.size / 4
    if not gaps_m.size or zigzag or aside_m > gaps_m.min() / 20:
        cause = "its electrodes do not lie along one line"
        raise InputError(source, cause, "Export each line of a grid as a file of its own")
    step_m = _electrode_step_m(gaps_m)
    positions_m, steps = np.full((2, *placed.shape), np.nan)
    positions_m[placed] = sites_m[site]
    steps[placed] = np.r_[0, np.cumsum(np.maximum(1, np.round(gaps_m / step_m)))][site]
    return positions_m, steps, step_m, warnings


def _along_line(points_m: Array, source: str) -> tuple[Array, list[str]]:
    x_range_m, y_range_m, _ = np.ptp(points_m, axis=0)
    near_origin = np.abs(points_m[:, 0]).max() < _LARGEST_POSITION_M
    if y_range_m == 0 or (near_origin and y_range_m < _LARGEST_SIDEWAYS_SHARE * x_range_m):
        return points_m[:, 0], []
    offsets_m = points_m[:, :2] - points_m[0, :2]
    farthest_m = offsets_m[np.linalg.norm(offsets_m, axis=1).argmax()]
    along_m = offsets_m @ farthest_m / np.linalg.norm(farthest_m)
    warning = (
        f"{source}: its electrodes have map coordinates, so positions count from the end at which "
        "measuring began. They match the seismic positions only if the line starts there."
    )
    return along_m - along_m.min(), [warning]


def _electrode_step_m(gaps_m: Array) -> float:
    """Return the cable's step, as a round number if the levelled gaps are within 1 % of one."""
    step_m = float(np.median(gaps_m[gaps_m < 1.5 * np.quantile(gaps_m, 0.1, method="lower")]))
    round_m = float(f"{step_m:.2g}")
    return round_m if abs(round_m / step_m - 1) < 0.01 else float(f"{step_m:.3g}")


def _shape(steps: Array) -> tuple[_Shape, Indices]:
    """Return an array's shape, which its reciprocal shares, and the electrodes that place it."""
    order = np.argsort(steps)[: np.isfinite(steps).sum()]
    gaps = tuple(int(gap) for gap in np.diff(steps[order]))
    if len(order) < 4:
        return ("pole", sum(gaps), gaps), order
    is_current = order < 2
    if is_current[0] == is_current[3]:
        return ("rho", sum(gaps), gaps[1:2]), order[1:3]
    return ("dipole" if is_current[0] == is_current[1] else "gamma", sum(gaps), gaps), order


def _commonest_kind(groups: Mapping[_Shape, Mapping[int, float]]) -> str:
    counts: dict[str, int] = defaultdict(int)
    for (kind, *_), readings in groups.items():
        counts[str(kind)] += len(readings) * (SYMMETRIC_PREFERENCE if kind == "rho" else 1)
    return max(sorted(counts), key=counts.__getitem__)


def _channel(positions_m: Mapping[int, float], resistivity_ohm_m: Array) -> Channel:
    """Repeats and reciprocals at one station give their geometric mean."""
    places_m = np.round(list(positions_m.values()), _POSITION_DECIMALS)
    stations_m, station = np.unique(places_m, return_inverse=True)
    logarithms = np.log(resistivity_ohm_m[list(positions_m)])
    return Channel(stations_m, np.exp(np.bincount(station, logarithms) / np.bincount(station)))
