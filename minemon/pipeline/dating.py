"""Whether a survey's date can be believed, by the clock, its headers and its line's history."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from statistics import median

from minemon.model.dates import FUTURE_SLACK, day_in_words, in_words
from minemon.model.holds import Code, Hold

# A file may be named after the day on which it was written out. A slip in the month is longer.
SAME_VISIT = timedelta(days=7)
# A recorder that has lost its battery starts again from long before any line.
RESET_BEFORE = timedelta(days=2 * 365)
# A survey that lies so far before all others, in time and in the line's usual waits, is alone.
ALONE_FOR, ALONE_WAITS = timedelta(days=3 * 365), 10
# For this long after a line's first delivery, older surveys may still be on their way.
LOADING = timedelta(days=1)


@dataclass(frozen=True)
class Dated:
    """What is known of when one delivery was shot."""

    date: datetime
    recorded: Sequence[datetime]  # what its headers may mean; empty if they have no date
    arrived: datetime  # in local time

    @property
    def in_future(self) -> bool:
        """Return whether it is dated after its own arrival."""
        return self.date > self.arrived + FUTURE_SLACK

    @property
    def confirmed(self) -> bool:
        """Return whether the headers agree with the date."""
        return any(abs(date - self.date) <= SAME_VISIT for date in self.recorded)

    @property
    def by_headers(self) -> datetime:
        """Return the meaning of its headers that is nearest to its date."""
        return min(self.recorded, key=lambda date: abs(date - self.date))

    def has_jumped(self, other: "Dated") -> bool:
        """Return whether its name, and not the other's, puts the two in the wrong order."""
        named, recorded = self.date - other.date, self.by_headers.date() - other.by_headers.date()
        ours, theirs = (abs(each.date - each.by_headers) for each in (self, other))
        return named.total_seconds() * recorded.days < 0 and ours > theirs

    def shares_clock(self, other: "Dated") -> bool:
        """Return whether both recorders were wrong by as much, or had stopped at one date."""
        return self.date != other.date and any(
            min(abs(ours - theirs), abs(ours - self.date - (theirs - other.date))) <= SAME_VISIT
            for ours in self.recorded
            for theirs in other.recorded
        )


def doubt(survey: Dated, others: Sequence[Dated]) -> Hold | None:
    """Return why a date is not believed. `others` are the line's deliveries that are not held."""
    hold = _doubt(survey, others)
    if hold and _may_be_inherited(survey, others):
        return Hold.of(Code.INHERITED_HEADERS, reason=hold.text)
    return hold


def _doubt(survey: Dated, others: Sequence[Dated]) -> Hold | None:
    named = in_words(survey.date)
    if survey.in_future:
        said = [] if survey.confirmed else survey.recorded
        headers = f", and its headers say {day_in_words(said[0])}" if said else ""
        arrived = day_in_words(survey.arrived)
        return Hold.of(Code.FUTURE_DATE, named=named, arrived=arrived, headers=headers)
    others = [other for other in others if not other.in_future]
    if survey.confirmed:
        passed = next((each for each in others if each.confirmed and survey.has_jumped(each)), None)
        if passed is None:
            return None
        recorded, other = day_in_words(survey.by_headers), in_words(passed.date)
        return Hold.of(Code.PASSES_A_SURVEY, named=named, recorded=recorded, other=other)
    if _contradicted(survey, others):
        recorded = day_in_words(survey.recorded[0])
        return Hold.of(Code.HEADERS_DISAGREE, named=named, recorded=recorded)
    dates = sorted({other.date for other in others})
    waits = [later - earlier for earlier, later in pairwise(dates)]
    usual = timedelta(seconds=median(wait.total_seconds() for wait in waits)) if waits else None
    if dates and dates[0] - survey.date > max(ALONE_FOR, ALONE_WAITS * (usual or timedelta())):
        return Hold.of(Code.LONG_BEFORE, named=named, first=in_words(dates[0]))
    return None


def _may_be_inherited(survey: Dated, others: Sequence[Dated]) -> bool:
    """Return whether the headers only repeat an earlier survey's, as a stopped clock's would.

    So do those of a file that was written with the last one as its template.
    """
    earlier = (other for other in others if other.date < survey.date)
    return not survey.in_future and any(
        ours.date() == theirs.date()
        for other in earlier
        for theirs in other.recorded
        for ours in survey.recorded
    )


def _contradicted(survey: Dated, others: Sequence[Dated]) -> bool:
    clocked = [other for other in others if other.recorded]
    wrong = [other for other in clocked if not other.confirmed]
    if not clocked or 2 * len(wrong) > len(clocked) or any(map(survey.shares_clock, wrong)):
        return False
    first = min(other.date for other in clocked if other.confirmed) - RESET_BEFORE
    return any(first <= date <= survey.arrived + FUTURE_SLACK for date in survey.recorded)
