"""How dates are written. A survey's is in the mine's local time, and midnight means no time."""

from datetime import datetime, time, timedelta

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
