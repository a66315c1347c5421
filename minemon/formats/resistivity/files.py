"""Telling electrical files by their content, and reading all those of a delivery."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time
from pathlib import Path

from minemon.errors import InputError
from minemon.formats.cells import ZIP_MARK, read_limited, read_sheets
from minemon.formats.limits import check_limit
from minemon.formats.listing import unread_data
from minemon.formats.resistivity import bert, electrode_tables, profile_table, res2dinv, sting
from minemon.formats.resistivity.profile_table import read_profile_table
from minemon.formats.resistivity.readings import Part, Quadrupoles, profiles_of
from minemon.formats.tables import columns_in
from minemon.model.delivery import Delivery
from minemon.settings.schema import Reading
from minemon.system.dates import date_in_name, possible_dates
from minemon.system.text import decode

# Fifty times a long line, and still scored in seconds.
MAX_STATIONS = 10_000
_HEAD_BYTES = 16_384
_TEXT_FORMATS = (
    (sting.is_sting, sting.read_sting),
    (res2dinv.is_res2dinv, res2dinv.read_res2dinv),
    (bert.is_bert, bert.read_bert),
)
_MOST_CONTROL_CHARACTERS = 0.05  # of the text: loggers leave a few, and binary files have more
_LONG_TABLE = {"channel", "value"}
_PLACES = {"position_m", "peg", "x_m"}


def recognises(path: Path) -> bool:
    """Return whether a file is a profile table or an instrument's export, sound or not."""
    head = _head(path)
    if head is None:
        return False
    is_export = _text_reader(head) or electrode_tables.is_electrode_table(path, head)
    return bool(is_export) or _is_profile_table(path)


def lacking_column(path: Path, source: str) -> str:
    """Return what a file lacks of a profile table. Refuse one that cannot be opened as a table."""
    read_sheets(path, source, len, head_only=True)
    names = columns_in(path, profile_table.COLUMNS)
    return "sp_mv or rho_100" if names & _PLACES else "position_m"


def read_parts(
    delivery: Delivery, reading: Reading, spacings_m: Sequence[float] | None = None
) -> list[Part]:
    """Return all that the electrical files of an unpacked delivery hold, dated where possible."""
    known = {name: path for name, path in sorted(delivery.files.items()) if recognises(path)}
    parts = [
        _dated(part, name, delivery.name, reading)
        for name, path in known.items()
        for part in _read_file(path, name, reading, spacings_m)
    ]
    if not parts:
        remedy = "Give a table with position_m and sp_mv or rho_100, or an instrument's export"
        raise InputError(delivery.name, "it holds no electrical readings", remedy)
    for part in parts:
        most = max(len(channel.values) for channel in part.profile.values())
        check_limit(part.source, most, MAX_STATIONS, "stations")
    unread = unread_data({name: path for name, path in delivery.files.items() if name not in known})
    parts[0] = replace(parts[0], warnings=(*parts[0].warnings, *unread))
    # A file that says nothing of its date goes with the others, if they agree on one.
    dates = {part.date for part in parts if part.date}
    return [replace(part, date=min(dates)) for part in parts] if len(dates) == 1 else parts


def _head(path: Path) -> str | None:
    """Return how a text file begins: nothing for a workbook, None for any other file."""
    if path.is_symlink() or not path.is_file():
        return None
    with path.open("rb") as file:
        raw = file.read(_HEAD_BYTES)
    if raw.startswith(ZIP_MARK):
        return ""
    text = _plain(raw)
    control = sum(character < " " and not character.isspace() for character in text)
    return text if control <= _MOST_CONTROL_CHARACTERS * len(text) else None


def _plain(raw: bytes) -> str:
    return decode(raw).replace("\xa0", " ")


def _text_reader(head: str) -> Callable[[str, str], list[Quadrupoles]] | None:
    return next((read for matches, read in _TEXT_FORMATS if matches(head)), None)


def _is_profile_table(path: Path) -> bool:
    names = columns_in(path, (*profile_table.COLUMNS, profile_table.BOREHOLE))
    sure = len(names) > 1 or any(name.startswith("rho_") for name in names)
    has_values = names > _LONG_TABLE or (sure and any(map(profile_table.is_channel, names)))
    return has_values and profile_table.BOREHOLE.name not in names


def _read_file(
    path: Path, source: str, reading: Reading, spacings_m: Sequence[float] | None
) -> list[Part]:
    head = _head(path) or ""
    if electrode_tables.is_electrode_table(path, head):
        surveys = [electrode_tables.read_electrode_table(path, source, reading.date_order)]
    elif read := _text_reader(head):
        try:
            surveys = read(_plain(read_limited(path, source)), source)
        except InputError:
            # A table's first rows may hold lone positions, as an export's hold counts.
            with suppress(InputError):
                return read_profile_table(path, source, reading, spacings_m)
            raise
    else:
        return read_profile_table(path, source, reading, spacings_m)
    parts = [profiles_of(survey, source, spacings_m) for survey in surveys]
    return _time_lapse(parts, source, reading) if parts[1:] else parts


def _time_lapse(parts: list[Part], source: str, reading: Reading) -> list[Part]:
    """Date a file's surveys by its name. The intervals in its header are often left at 1."""
    name = source.rpartition("/")[2]
    days = sorted({date.date() for date in possible_dates(name, reading.date_order)})
    is_plain = len({d.date() for d in possible_dates(name, reading.date_order or "dmy")}) == len(
        days
    )
    if len(days) != len(parts) or not is_plain:
        raise InputError(
            source,
            f"it holds {len(parts)} time-lapse surveys of {parts[0].readings} readings, "
            "and their dates are not given",
            "Put the date of each in its name, as 2025-03-07 and 2025-04-06, "
            "or export each survey by itself",
        )
    return [
        replace(part, date=datetime.combine(day, time()), one_of_several=True)
        for part, day in zip(parts, days, strict=True)
    ]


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
