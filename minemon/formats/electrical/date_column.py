"""Telling from a table's date column which rows belong to which survey."""

from collections.abc import Hashable, Sequence
from datetime import datetime, time, timedelta

from minemon.formats.tables.reading import Table
from minemon.system.dates import DateOrder, ambiguous_date, possible_dates

# A long line takes some days to walk. Dates this close, with no station in common, are one survey.
LONGEST_WALK = timedelta(days=3)
# A spreadsheet counts days from here, and shows the count in a cell that has lost its format.
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_SPREADSHEET_DAYS = range(25_569, 73_051)  # 1970 to 2099
_LEAST_ROWS_A_VISIT = 3


def survey_dates(
    table: Table, readings: Sequence[set[Hashable]], order: DateOrder | None
) -> list[datetime]:
    """Return the date of each row's survey. `readings` names what each row measured, and where."""
    stamps = _stamps(table, order)
    if len(set(stamps)) * _LEAST_ROWS_A_VISIT > len(stamps):  # each reading has its own time
        stamps = [datetime.combine(stamp, time()) for stamp in stamps]
    measured: dict[datetime, set[Hashable]] = {}
    for stamp, reading in zip(stamps, readings, strict=True):
        measured.setdefault(stamp, set()).update(reading)
    starts: dict[datetime, datetime] = {}
    start = min(measured)
    for stamp in sorted(measured):
        if stamp - start > LONGEST_WALK or measured[start] & measured[stamp]:
            start = stamp
        measured[start] |= measured[stamp]
        starts[stamp] = start
    return [starts[stamp] for stamp in stamps]


def _stamps(table: Table, order: DateOrder | None) -> list[datetime]:
    """A date that is written once, or merged down, holds for the rows beneath it."""
    texts = table.texts("date", gaps=True)
    order = order or _order_shown(set(texts))
    dates = {text: _dates(text, order) for text in set(texts)}
    named = {date.date() for date in possible_dates(table.source, order)}
    for text, either in dates.items():
        dates[text] = [date for date in either if date.date() in named] or either
    stamps: list[datetime] = []
    for index, text in enumerate(texts):
        if len(dates[text]) > 1:
            what = f"row {table.rows[index]}: the date {text}"
            raise ambiguous_date(table.source, what, dates[text])
        if not dates[text] and (text or not stamps):
            cause = f"{table.quote('date', index)} is not a date"
            raise table.fault(index, cause, "Write it as 2025-03-07")
        stamps.append(dates[text][0] if text else stamps[-1])
    return stamps


def _dates(text: str, order: DateOrder | None) -> list[datetime]:
    if len(text) == len("45723") and text.isdecimal() and int(text) in _SPREADSHEET_DAYS:
        return [_SPREADSHEET_EPOCH + timedelta(days=int(text))]
    return possible_dates(text, order)


def _order_shown(texts: set[str]) -> DateOrder | None:
    """Return the order that a date such as 25/03/2025 proves for its whole column."""
    shown: set[DateOrder] = set()
    for text in texts:
        dates, first = possible_dates(text), text.replace("-", "/").partition("/")[0]
        if len(dates) == 1 and first.isdecimal() and dates[0].day > 12 and len(first) <= 2:
            shown.add("dmy" if int(first) == dates[0].day else "mdy")
    return shown.pop() if len(shown) == 1 else None
