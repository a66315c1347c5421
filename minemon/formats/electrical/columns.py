"""How crews head the columns of a profile table, in English, Russian and German."""

import re

from minemon.formats.tables.columns import LENGTH_M, POSITION_WORDS, Column, Heading, fold

_OHM_M = ("ohm m", "ohms m", "om m", "Ом м", "Ω m", "Ω м", "ohm metres", "ohm meters", "ohm", "Ом")
OHM_M = dict.fromkeys(_OHM_M, 1.0) | {f"k{unit}": 1e3 for unit in _OHM_M}
OHM = dict.fromkeys(("ohm", "ohms", "O", "Ом", "Ω"), 1.0) | {"kohm": 1e3, "kΩ": 1e3}
VOLTS = {"V": 1.0, "mV": 1e-3, "µV": 1e-6, "uV": 1e-6}
AMPERES = {"A": 1.0, "mA": 1e-3, "µA": 1e-6, "uA": 1e-6}
_MV = {"mV": 1.0, "мВ": 1.0, "millivolts": 1.0, "V": 1e3, "В": 1e3, "volts": 1e3, "µV": 1e-3}
_MV |= {"uV": 1e-3, "мкВ": 1e-3}

_RESISTIVITY = (
    *("rho", "rho a", "rho app", "rho s", "ρк", "КС", "КС ρк", "ro", "rok", "ро", "рок", "Rк"),
    *("resistivity", "apparent resistivity", "app resistivity", "app res", "res"),
    *("сопротивление", "кажущееся сопротивление", "УЭС", "Widerstand"),
)
# Before a spacing these can mean nothing else. Windows-1251 has no ρ, so crews type the
# Cyrillic р in its place, and Excel saves it as a question mark.
_SPOILED_RHO = ("рк", "?к", "pa", "p")
_QUANTITY = "|".join(map(fold, (*_RESISTIVITY, *_SPOILED_RHO)))
_UNIT = "|".join(map(fold, _OHM_M))
_WITH_SPACING = (
    rf"(?!ab2m?$)(?:(?:{_QUANTITY})(?:{_UNIT})?(?:ab|at|atab|{fold('при АВ')})?|ab)"
    rf"(\d+(?:\.\d+)?)m?(?:{_QUANTITY})?"
)
_HALF_SPACING = re.compile(r"/\s*2\D+(\d+(?:[.,]\d+)?)")

_PEG = (
    *("ПК", "пикет", "№ ПК", "№ пикета", "номер пикета", "PK", "picket", "piket", "peg no"),
    *("peg number", "station", "station no", "station number", "stn", "точка", "№ точки"),
)
_SELF_POTENTIAL = (
    *("self potential", "spontaneous potential", "ЕП", "U ЕП", "ΔU ЕП", "dU ЕП", "потенциал ЕП"),
    *("естественное поле", "потенциал", "EP", "Eigenpotential", "Eigenpotenzial"),
)
_SPACING = ("spacing", "AB spacing", "spacing AB", "разнос", "разнос АВ")

SPACED = Column("rho_{}", units=OHM_M, pattern=_WITH_SPACING)
COLUMNS = (
    Column("position_m", POSITION_WORDS, LENGTH_M),
    Column("peg", _PEG, LENGTH_M),
    Column("x_m", ("easting",), LENGTH_M),
    Column("y_m", ("northing",), LENGTH_M),
    Column("sp_mv", _SELF_POTENTIAL, _MV),
    Column("ab_m", _SPACING, LENGTH_M),
    Column("half_ab_m", ("AB/2", "полуразнос"), LENGTH_M),
    Column("rho", _RESISTIVITY, OHM_M),
    SPACED,
    Column("channel", ("quantity", "parameter", "канал", "параметр")),
    Column("value", ("reading", "значение")),
    Column("date", ("survey date", "date time", "дата", "дата съёмки", "дата измерения", "Datum")),
)
# A borehole's log may hold self-potential and resistivity too.
BOREHOLE = Column("well", ("borehole", "hole", "скважина", "скв"))


def is_channel(name: str) -> bool:
    """Return whether the column of this name holds measured values."""
    return name == "sp_mv" or name.startswith("rho")


def may_be_channel(heading: str) -> bool:
    """Return whether a heading that was not understood begins like a measured quantity's."""
    words = (*_RESISTIVITY, *_SELF_POTENTIAL, "sp", "AB")
    return fold(heading).startswith(tuple(map(fold, words)))


def spacing_of(heading: Heading) -> float:
    """Return AB in metres from a heading of `SPACED`, which may give it as `AB/2 = 50`."""
    if half := _HALF_SPACING.search(heading.text):
        return 2 * float(half[1].replace(",", "."))
    return float(heading.name.removeprefix("rho_"))
