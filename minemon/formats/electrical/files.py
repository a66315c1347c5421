"""Telling electrical files by their content, and reading all those of a delivery."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from minemon.errors import InputError
from minemon.formats.dates import date_in_name
from minemon.formats.electrical import bert, columns, res2dinv, sting, syscal
from minemon.formats.electrical.parts import Part, joined
from minemon.formats.electrical.positions import PegSpacingError
from minemon.formats.electrical.profile_table import read_profile_table
from minemon.formats.electrical.quadrupoles import Quadrupoles
from minemon.formats.electrical.spacings import profiles_of
from minemon.formats.limits import check_limit
from minemon.formats.tables.cells import ZIP_MARK, read_limited
from minemon.formats.tables.reading import columns_in
from minemon.model.delivery import Delivery
from minemon.settings.reading import Reading
from minemon.system.text import decode

# Fifty times a long line, and still scored in seconds.
MAX_STATIONS = 10_000
_HEAD_BYTES = 8192
_TEXT_FORMATS = (
    (sting.is_sting, sting.read_sting),
    (res2dinv.is_res2dinv, res2dinv.read_res2dinv),
    (bert.is_bert, bert.read_bert),
)
_MOST_CONTROL_CHARACTERS = 0.05
# Its rows, of a number and then words, begin as a Res2DInv header with comments does.
_LONG_TABLE = {"channel", "value"}


@dataclass(frozen=True)
class Summary:
    """What an electrical delivery holds."""

    format: str
    dates: list[datetime]
    readings: int
    channels: list[str]
    warnings: list[str]

    @property
    def date(self) -> datetime | None:
        """Its earliest date, if it has any."""
        return min(self.dates, default=None)


def recognises(path: Path) -> bool:
    """Return whether a file is a profile table or an instrument's export, sound or not."""
    head = _head(path)
    if head is None:
        return False
    return bool(_text_reader(head)) or _is_syscal(path) or _is_profile_table(path)


def read_parts(
    delivery: Delivery, reading: Reading, spacings_m: Sequence[float] | None = None
) -> list[Part]:
    """Return all that the electrical files of an unpacked delivery hold, dated where possible."""
    parts = [
        _dated(part, name, delivery.name, reading)
        for name, path in sorted(delivery.files.items())
        if recognises(path)
        for part in _read_file(path, name, reading, spacings_m)
    ]
    if not parts:
        remedy = "Give a table with position_m and sp_mv or rho_100, or an instrument's export"
        raise InputError(delivery.name, "it holds no electrical readings", remedy)
    for part in parts:
        most = max(len(channel.values) for channel in part.profile.values())
        check_limit(part.source, most, MAX_STATIONS, "stations")
    # A file that says nothing of its date goes with the others, if they agree on one.
    dates = {part.date for part in parts if part.date}
    return [replace(part, date=min(dates)) for part in parts] if len(dates) == 1 else parts


def summarise(delivery: Delivery, reading: Reading) -> Summary:
    """Return what an unpacked delivery holds. Away from its site, pegs may have no spacing yet."""
    try:
        parts, warnings = read_parts(delivery, reading), []
    except PegSpacingError as error:
        parts = read_parts(delivery, reading.model_copy(update={"peg_spacing_m": 1.0}))
        warnings = [str(error)]
    channels: list[str] = []
    for date in dict.fromkeys(part.date for part in parts):
        profile, said = joined(part for part in parts if part.date == date)
        channels += profile
        warnings += said
    return Summary(
        format=", ".join(dict.fromkeys(part.format for part in parts)),
        dates=sorted({part.date for part in parts if part.date}),
        readings=sum(part.readings for part in parts),
        channels=list(dict.fromkeys(channels)),
        warnings=list(dict.fromkeys(warnings)),
    )


def _head(path: Path) -> str | None:
    """Return how a text file begins: nothing for a workbook, None for any other file."""
    if path.is_symlink() or not path.is_file():
        return None
    with path.open("rb") as file:
        raw = file.read(_HEAD_BYTES)
    if raw.startswith(ZIP_MARK):
        return ""
    text = decode(raw)
    control = sum(character < " " and not character.isspace() for character in text)
    return text if control <= _MOST_CONTROL_CHARACTERS * len(text) else None


def _text_reader(head: str) -> Callable[[str, str], Quadrupoles] | None:
    return next((read for matches, read in _TEXT_FORMATS if matches(head)), None)


def _is_syscal(path: Path) -> bool:
    return syscal.is_syscal(columns_in(path, syscal.COLUMNS))


def _is_profile_table(path: Path) -> bool:
    names = columns_in(path, (*columns.COLUMNS, columns.BOREHOLE))
    sure = len(names) > 1 or any(name.startswith("rho_") for name in names)
    has_values = names > _LONG_TABLE or (sure and any(map(columns.is_channel, names)))
    return has_values and columns.BOREHOLE.name not in names


def _read_file(
    path: Path, source: str, reading: Reading, spacings_m: Sequence[float] | None
) -> list[Part]:
    read = _text_reader(_head(path) or "")
    if read and not columns_in(path, columns.COLUMNS) >= _LONG_TABLE:
        data = read(decode(read_limited(path, source)), source)
    elif _is_syscal(path):
        data = syscal.read_syscal(path, source, reading.date_order)
    else:
        return read_profile_table(path, source, reading, spacings_m)
    return [profiles_of(data, source, spacings_m)]


def _dated(part: Part, file_name: str, delivery_name: str, reading: Reading) -> Part:
    """The file's name wins, then those of the folders around it, then its content."""
    if part.one_of_several and part.date:
        return part
    names = (*reversed(file_name.split("/")), delivery_name)
    named = next(filter(None, (date_in_name(name, reading.date_order) for name in names)), None)
    if named and part.date and named.date() != part.date.date():
        warning = (
            f"{part.source}: it is dated {named:%Y-%m-%d} by its name, "
            f"though its content says {part.date:%Y-%m-%d}."
        )
        return replace(part, date=named, warnings=(*part.warnings, warning))
    return replace(part, date=named or part.date)
