"""Dates and periods, in the mine's local time."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from minemon.errors import SettingsError

# --------------------------------------------------------------------------------------------------
# How dates are written. A survey's is in the mine's local time, and midnight means no time.

# The mine's clock and this machine's may be in different zones.
FUTURE_SLACK = timedelta(days=1)

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def iso(date: datetime) -> str:
    """Return `2025-01-15`, or `2025-01-15T14:30:00` where the time of day is known."""
    return date.date().isoformat() if date.time() == time() else date.isoformat(timespec="seconds")


def in_words(date: datetime) -> str:
    """Return `15 Jan 2025`, or `15 Jan 2025 14:30`, whatever the machine's locale."""
    day = f"{date.day} {_MONTHS[date.month - 1]} {date.year}"
    return day if date.time() == time() else f"{day} {date:%H:%M}"


def moment_in_words(moment: datetime) -> str:
    """Return a moment in the machine's local time, which is taken to be the mine's."""
    return in_words(moment.astimezone().replace(second=0, microsecond=0))


def day_in_words(moment: datetime) -> str:
    """Return a date without its time of day."""
    return in_words(datetime(moment.year, moment.month, moment.day))


# --------------------------------------------------------------------------------------------------
# The days that a report is about, in the mine's local time.

USUAL_DAYS = 31  # most safety meetings are monthly
_FIRST, _LAST = date(1900, 1, 1), date(2999, 12, 31)


@dataclass(frozen=True)
class Period:
    """From one day to another, with both."""

    first: date
    last: date

    def __post_init__(self) -> None:
        if not _FIRST <= self.first <= self.last <= _LAST:
            raise SettingsError(
                f"{self.first} to {self.last} is not a period. Give the first day, then the last."
            )

    @classmethod
    def up_to(cls, last: date, days: float = USUAL_DAYS) -> "Period":
        """Return so many days before a day, and that day."""
        return cls(max(last, _FIRST) - timedelta(days=days), last)

    @property
    def start(self) -> datetime:
        """Return its first moment."""
        return datetime.combine(self.first, time())

    @property
    def end(self) -> datetime:
        """Return the first moment after it."""
        return datetime.combine(self.last + timedelta(days=1), time())

    @property
    def words(self) -> str:
        """Return `1 Mar 2025 to 31 Mar 2025`."""
        return f"{in_words(self.start)} to {in_words(datetime.combine(self.last, time()))}"

    def holds(self, moment: datetime) -> bool:
        """Return whether a survey's date, or a moment in any time zone, lies in it."""
        return self.first <= (moment.astimezone() if moment.tzinfo else moment).date() <= self.last
