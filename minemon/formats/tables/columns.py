"""The columns that a table may have, and the ways in which people head them."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from minemon.model.look_alikes import as_latin

_FOOT_M = 0.3048
LENGTH_M = {
    **dict.fromkeys(("m", "м", "metre", "metres", "meter", "meters", "метры", "метров"), 1.0),
    **dict.fromkeys(("метр", "метер", "метра", "mtr", "mts"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "фут", "футы", "фт"), _FOOT_M),
    **{"km": 1e3, "cm": 1e-2, "mm": 1e-3, "км": 1e3, "см": 1e-2, "мм": 1e-3},
}
TIME_MS = {"ms": 1.0, "мс": 1.0, "msec": 1.0, "s": 1e3, "с": 1e3, "sec": 1e3, "сек": 1e3}
VELOCITY_M_S = {"m/s": 1.0, "м/с": 1.0, "km/s": 1e3, "км/с": 1e3, "ft/s": _FOOT_M}
POSITION_WORDS = (
    *("pos", "distance", "dist", "chainage", "distance along line", "position along line"),
    *("midpoint", "расстояние", "позиция", "положение", "Entfernung", "Abstand", "Profilmeter"),
)
ROCK_WORDS = (
    *("bed", "bed name", "lithology", "rock", "rock type", "rock name", "lith", "litho"),
    *("layer", "unit", "formation", "strata", "stratum", "seam", "geology", "lith code"),
    *("rock code", "description", "пласт", "порода", "литология", "слой", "описание"),
)
NEAR_SIDE_WORDS = (
    *("near side", "top", "depth from", "from depth", "top depth", "depth top", "depth to top"),
    *("от", "глубина от", "кровля", "глубина кровли"),
)
FAR_SIDE_WORDS = (
    *("far side", "base", "bottom", "depth to", "to depth", "base depth", "bottom depth"),
    *("depth base", "depth bottom", "depth to base", "depth to bottom"),
    *("до", "глубина до", "подошва", "глубина подошвы"),
)

_WORD = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_MARKED_UNIT = re.compile(r"(.+?)(?:[(\[]|,(?!\d))(.+)", re.DOTALL)
_LONGEST_HEADING = 80
# "Depth (top)" yields to a plain "Depth", and to any alias.
_REMARK_RANK = 1000


@dataclass(frozen=True)
class Column:
    """A column to look for. Case, spaces, punctuation and look-alike letters do not matter."""

    name: str
    """Its proper heading. Where that ends in a unit, the unit may be left off or be another."""
    aliases: tuple[str, ...] = ()
    """Other headings, without units. If a table has several, the earliest here is taken."""
    units: Mapping[str, float] = field(default_factory=dict)
    """What a value in each unit is multiplied by. Without these, a stated unit is passed over."""
    required: bool = False
    pattern: str | None = None
    """For a family of columns: matches the folded heading, and its group fills `{}` in the name."""

    def factor(self, unit: str) -> float | None:
        """Return what a value in this unit is multiplied by, or None for an unknown unit."""
        return self._factors.get(fold(unit))

    def named(self, key: str) -> tuple[str, int] | None:
        """Return the name for a folded heading and how good the match is, 0 being best."""
        if self.pattern is None:
            return (self.name, self._keys.index(key)) if key in self._keys else None
        found = re.fullmatch(self.pattern, key)
        return (self.name.format(f"{float(found[1]):g}"), 0) if found else None

    @cached_property
    def _factors(self) -> dict[str, float]:
        return {"": 1.0} | {fold(unit): factor for unit, factor in self.units.items()}

    @cached_property
    def _keys(self) -> list[str]:
        words = _words(self.name)
        cuts = (cut for cut in range(1, len(words)) if "".join(words[cut:]) in self._factors)
        return ["".join(words[: next(cuts, None)]), *map(fold, self.aliases)]


@dataclass(frozen=True)
class Heading:
    """A header's cell, understood."""

    column: Column
    name: str
    rank: int
    text: str
    unit: str = ""


def fold(text: str) -> str:
    """Return text reduced to what tells one heading or unit from another."""
    return "".join(_words(text))


def understand(text: str, columns: Sequence[Column]) -> Heading | None:
    """Return the column that a header's cell names, if any."""
    if len(text) > _LONGEST_HEADING:
        return None
    words = _words(text)
    for cut in range(len(words), 0, -1):
        key, unit = "".join(words[:cut]), "".join(words[cut:])
        for column in columns:
            if (named := column.named(key)) and column.factor(unit) is not None:
                return Heading(column, *named, text, unit)
    return _with_remark(text, columns)


def _with_remark(text: str, columns: Sequence[Column]) -> Heading | None:
    """Understand a known heading followed by an unknown unit in brackets or after a comma."""
    parts = _MARKED_UNIT.fullmatch(text)
    if parts is None or (heading := understand(parts[1], columns)) is None:
        return None
    unit = heading.unit or parts[2].strip(" )]")
    return Heading(heading.column, heading.name, heading.rank + _REMARK_RANK, text, unit)


def _words(text: str) -> list[str]:
    spaced = _CAMEL_HUMP.sub(" ", unicodedata.normalize("NFKC", text))
    return [w.replace(",", ".") for w in _WORD.findall(as_latin(spaced).replace("ρ", "rho"))]
