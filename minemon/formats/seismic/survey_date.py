"""The date of a survey: from its name, else its headers, else the names of its files."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from minemon.formats.faults import UnfitError
from minemon.formats.seismic.catalogue import Catalogue
from minemon.model.dates import in_words
from minemon.system.dates import DateOrder, ambiguous_date, date_in_name, possible_dates

_ONE_VISIT = timedelta(days=3)  # a long line takes several shifts


def survey_date(catalogue: Catalogue, order: DateOrder | None) -> tuple[datetime | None, list[str]]:
    """Return the date, if anything gives one, and any doubts about it."""
    named, recorded = possible_dates(catalogue.name, order), recorded_dates(catalogue)
    if not named:
        date_in_name(catalogue.name, order)  # which refuses a mistyped one
    agreeing = [date for date in named if any(_near(date, other) for other in recorded)]
    dates = agreeing or named or recorded or _in_file_names(catalogue, order)
    if len(dates) > 1:
        what = "the date in its name" if named else "the date in its headers"
        fault = ambiguous_date(catalogue.name, what, dates)
        raise UnfitError(fault.source, fault.cause, fault.remedy)
    if named and recorded and not agreeing:
        return dates[0], [
            f"Its name says {in_words(dates[0])}, which is used, "
            f"but its headers say {in_words(recorded[0])}."
        ]
    return (dates[0] if dates else None), []


def recorded_dates(catalogue: Catalogue) -> list[datetime]:
    """Return when the first file was recorded. Other files may tell its day from its month."""
    stated = [file.dates for file in catalogue.files if file.dates]
    if not stated:
        return []
    first = min(stated)
    return [d for d in first if all(_any_near(d, dates) for dates in stated)] or list(first)


def _in_file_names(catalogue: Catalogue, order: DateOrder | None) -> list[datetime]:
    found = (possible_dates(file.name, order) for file in catalogue.files)
    return min(filter(None, found), default=[])


def _near(one: datetime, other: datetime) -> bool:
    return abs(one - other) <= _ONE_VISIT


def _any_near(date: datetime, others: Sequence[datetime]) -> bool:
    return any(_near(date, other) for other in others)
