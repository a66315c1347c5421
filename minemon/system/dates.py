"""Dates as crews and recorders write them, in names, headers and table cells."""

import re
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import cache
from typing import Literal

from minemon.errors import InputError
from minemon.model.dates import in_words

DateOrder = Literal["dmy", "mdy"]

_YEARS = range(1960, 2100)
_FIRST_SHORT_YEAR = 70  # 69 is 2069, and 70 is 1970
# A spreadsheet counts days from here, and shows the count in a cell that has lost its format.
_SHEET_EPOCH = datetime(1899, 12, 30)
_SHEET_DAYS = range(25_569, 73_051)  # 1970 to 2099
_MONTHS = (
    "jan(?:uary|uar)?|янв(?:ар[ья])?",
    "feb(?:ruary|ruar)?|фев(?:рал[ья])?",
    "mar(?:ch)?|märz?|mrz|мар(?:та?)?",
    "apr(?:il)?|апр(?:ел[ья])?",
    "ma[yi]|ма[йя]",
    "jun[ei]?|июн[ья]?",
    "jul[yi]?|июл[ья]?",
    "aug(?:ust)?|авг(?:уста?)?",
    "sept?(?:ember)?|сент?(?:ябр[ья])?",
    "o[ck]t(?:ober)?|окт(?:ябр[ья])?",
    "nov(?:ember)?|ноя(?:бр[ья])?",
    "de[cz](?:ember)?|дек(?:абр[ья])?",
)
_PARTS = {
    "YEAR": r"(?P<year>(?:19|20)\d\d)",
    "ANYYEAR": r"(?P<year>(?:19|20)\d\d|\d\d)",
    "WORD": rf"(?<![^\W\d_])(?P<word>{'|'.join(_MONTHS)})",
    "GAP": r"[-_./, ]{0,2}",
}
# Surest first. `one` and `two` are a day and a month, in an order that the text does not give.
_SHAPES = (
    r"YEAR(?P<mark>[-_./ ])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)",
    r"(?P<one>\d\d?)(?P<mark>[-_./ ])(?P<two>\d\d?)(?P=mark)YEAR",
    r"YEAR(?P<month>\d\d)(?P<day>\d\d)(?=\d{4}(?:\d\d)?(?!\d)|(?!\d))",
    r"(?P<day>\d\d?)GAP WORD GAP YEAR",
    r"YEAR GAP WORD GAP(?P<day>\d\d?)",
    r"WORD GAP(?P<day>\d\d?)[-_./, ]{1,2}YEAR",
    r"(?P<day>\d\d?)GAP WORD GAP ANYYEAR",
    r"(?<!\.)(?P<one>\d\d)(?P<mark>\.)(?P<two>\d\d)\.ANYYEAR(?!\.\d)",
    r"(?P<one>\d\d?)(?P<mark>/)(?P<two>\d\d?)/ANYYEAR",
    r"(?P<one>\d\d)(?P<two>\d\d)YEAR",
)
_FEWEST_DIGITS = 3  # as in 7 Mar 25
_TIME = re.compile(
    r"[T_ -]{0,3}(?:(?P<hour>\d\d?)(?P<mark>[:h])|(?P<hh>\d\d)(?P<mark2>[-_.]?))(?P<minute>[0-5]\d)"
    r"(?:(?:(?P=mark)|(?P=mark2))(?P<second>[0-5]\d)(?:\.?\d{3,6})?)?(?!\d)"
    r"(?: ?(?P<half>[ap])m\b)?(?!m\b)",
    re.IGNORECASE,
)
_UNIT_OR_RANGE = re.compile(
    r"(?!(?:z|h|hrs?|uhr|utc|ч)(?![^\W\d_]))[^\W\d_]|[ _](?:k?hz|k?гц|ms|m|м)(?![^\W\d_])"
    r"|(?:[-–]|[ _]?to[ _]?)\d{3,4}(?!\d)",
    re.IGNORECASE,
)


@cache
def _compile(shape: str) -> re.Pattern[str]:
    spelled = re.sub(r" ?\b(ANYYEAR|YEAR|WORD|GAP)\b ?", lambda part: _PARTS[part[1]], shape)
    ending = "" if "(?=" in shape else r"(?!\d)"
    return re.compile(rf"(?<!\d){spelled}{ending}", re.IGNORECASE)


def date_in_name(name: str, order: DateOrder | None = None) -> datetime | None:
    """Return the date in a file's or folder's name. Refuse one that can be read in two ways."""
    dates = possible_dates(name, order)
    typo = None if dates else _compile(_SHAPES[0]).search(name)
    if typo and len(typo[0]) == len("2025-03-07"):
        raise InputError(
            name, f"{typo[0]} is not a date", "Rename it with year, month and day: 2025-03-07"
        )
    if len(dates) > 1:
        raise ambiguous_date(name, "the date in its name", dates)
    return dates[0] if dates else None


def possible_dates(text: str, order: DateOrder | None = None) -> list[datetime]:
    """Return every date that the text may mean, with its time of day if one follows."""
    if sum(map(str.isdigit, text)) < _FEWEST_DIGITS:  # the patterns are slow to compile
        return []
    for pattern in map(_compile, _SHAPES):
        found = {
            _with_time(day, text[match.end() :])
            for match in pattern.finditer(text)
            for day in _days(match.groupdict(), order)
        }
        if found:
            return sorted(found)
    return []


def dates_in_cell(text: str, order: DateOrder | None) -> list[datetime]:
    """Return every date that a table's cell may mean. It may be a spreadsheet's count of days."""
    if (count := re.fullmatch(r"([0-9]{5})(?:[.,][0-9]+)?", text)) and int(count[1]) in _SHEET_DAYS:
        return [_SHEET_EPOCH + timedelta(days=int(count[1]))]
    return possible_dates(text, order)


def ambiguous_date(source: str, what: str, dates: Sequence[datetime]) -> InputError:
    """Return the refusal of a date that may be any of several."""
    return InputError(
        source,
        f"{what} may be {' or '.join(in_words(date) for date in dates)}",
        'Name the delivery with one date, as 2025-03-07, or set date_order = "dmy" or "mdy"',
    )


def from_day_of_year(year: int, day: int, hour: int, minute: int, second: int) -> datetime | None:
    """Return a SEG-Y header's date, or None if it is not one. Years 24 and 124 are both 2024."""
    if year <= 0 or (year := _full_year(year)) not in _YEARS or not 1 <= day <= 366:
        return None
    date = datetime(year, 1, 1) + timedelta(days=day - 1)
    if date.year != year:
        return None
    try:
        return date.replace(hour=hour, minute=minute, second=second)
    except ValueError:
        return date


def _full_year(year: int) -> int:
    if year < _FIRST_SHORT_YEAR:
        return year + 2000
    return year + 1900 if year < 200 else year


def _days(parts: dict[str, str], order: DateOrder | None) -> Iterator[datetime]:
    year = _full_year(int(parts["year"]))
    for month, day in _months_and_days(parts, order):
        try:
            date = datetime(year, month, day)
        except ValueError:
            continue
        if year in _YEARS:
            yield date


def _months_and_days(parts: dict[str, str], order: DateOrder | None) -> list[tuple[int, int]]:
    if "word" in parts:
        matches = (re.fullmatch(month, parts["word"], re.IGNORECASE) for month in _MONTHS)
        return [(n, int(parts["day"])) for n, match in enumerate(matches, 1) if match]
    if "month" in parts:
        return [(int(parts["month"]), int(parts["day"]))]
    one, two = int(parts["one"]), int(parts["two"])
    if order is None and parts.get("mark") == ".":
        order = "dmy"  # no country that writes dots puts the month first
    if order is None or max(one, two) > 12:
        return [(two, one), (one, two)]
    return [(two, one) if order == "dmy" else (one, two)]


def _with_time(day: datetime, following: str) -> datetime:
    match = _TIME.match(following)
    if not match or (hour := int(match["hour"] or match["hh"])) > 23:
        return day
    if match["mark2"] == "" and not match["second"] and _is_a_number(match, following):
        return day
    if match["half"]:
        hour = hour % 12 + (12 if match["half"].lower() == "p" else 0)
    return day.replace(hour=hour, minute=int(match["minute"]), second=int(match["second"] or 0))


def _is_a_number(digits: re.Match[str], text: str) -> bool:
    """Tell four bare digits that count something, as `_0002`, `_1000Hz` and `0100-0250` do."""
    counter = digits["hh"] == "00" and not text.upper().startswith("T")
    return counter or bool(_UNIT_OR_RANGE.match(text, digits.end()))
