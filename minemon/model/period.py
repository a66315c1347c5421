"""The days that a report is about, in the mine's local time."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from minemon.errors import SettingsError
from minemon.model.dates import in_words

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
                f"{self.first} to {self.last} is no period. Give the first day, then the last."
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
