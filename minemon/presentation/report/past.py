"""A line as it was when a report's period ended. Later surveys must not speak for that time."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from markupsafe import Markup
from sqlalchemy.orm import Session

from minemon.model.change import Stretch
from minemon.model.dates import in_words
from minemon.model.levels import Level
from minemon.model.parameters import WALL
from minemon.model.period import Period
from minemon.model.wording import change_words, counted, span_words
from minemon.presentation.report.findings import place_words
from minemon.presentation.report.markup import Tone, joined, notice, strong, tone_of
from minemon.settings.site import Settings
from minemon.store.overview import LineState, State, wall_counts
from minemon.store.tables.results import ZoneRow
from minemon.store.views_line import lost_stretches, survey_before, zones_as_of

MOST_NAMED = 3


@dataclass(frozen=True)
class PastLine:
    """What the last survey before some moment left standing on a line."""

    name: str
    date: datetime | None  # of that survey
    zones: list[ZoneRow]  # worst first
    lost: list[Stretch]
    compared: bool  # with a baseline

    @property
    def tone(self) -> Tone:
        """Never green: whether the line was then watched as it should be is not kept."""
        if self.zones:
            return tone_of(self.zones[0].level)
        return tone_of(State.SIGNAL_LOST) if self.lost else "info" if self.compared else "unknown"

    @property
    def words(self) -> str:
        if self.date is None or not self.compared:
            return "No change had been measured yet."
        found = [
            f"{zone.level.capitalize()}: {change_words(zone.change_pct, zone.change_sigma_pct)} "
            f"than the baseline at {place_words(zone)}, on {in_words(zone.survey.date)}."
            for zone in self.zones[:1]
        ]
        found += [f"{counted(len(self.zones) - 1, 'more zone')}."] * (len(self.zones) > 1)
        found += [
            f"No reflection at {span_words(each.from_m, each.to_m)}, interval {each.interval}."
            for each in self.lost[:1]
        ]
        return " ".join(found) or f"The survey of {in_words(self.date)} showed no drop zone."


def past_line(session: Session, settings: Settings, line: LineState, period: Period) -> PastLine:
    """Return a line at the end of a period."""
    survey = survey_before(session, line.row.id, period.end) if line.row else None
    if survey is None or line.row is None:
        return PastLine(line.name, None, [], [], False)
    ignored = None if wall_counts(settings.line(line.name), line.parameters) else WALL
    zones = [zone for zone in zones_as_of(session, survey) if zone.interval != ignored]
    zones.sort(key=_worst_first)
    compared = survey.date != line.row.baseline_date
    return PastLine(line.name, survey.date, zones, lost_stretches(session, survey), compared)


def past_verdict(lines: Sequence[PastLine], period: Period) -> Markup:
    """Return in a box what stood on some lines at the end of a period."""
    troubled = sorted(
        (line for line in lines if line.zones), key=lambda x: _worst_first(x.zones[0])
    )
    troubled += [line for line in lines if line.lost and not line.zones]
    compared = sum(line.compared for line in lines)
    when = f"By {in_words(datetime.combine(period.last, datetime.min.time()))},"
    if len(lines) == 1:
        return notice(joined(strong(f"{when} on {lines[0].name}:"), lines[0].words), lines[0].tone)
    unknown = f"No change had been measured on {counted(len(lines) - compared, 'line')}."
    unknown *= compared < len(lines)
    if not troubled:
        lead = f"{when} no drop zone stood on {counted(compared, 'measured line')}."
        lead = lead if compared else f"{when} nothing was known."
        return notice(joined(strong(lead), unknown), "unknown" if unknown else "info")
    lead = f"{when} {len(troubled)} of {len(lines)} lines had a drop zone or lost signal."
    named = (joined(strong(f"{line.name}."), line.words) for line in troubled[:MOST_NAMED])
    return notice(joined(strong(lead), *named, unknown), troubled[0].tone)


def _worst_first(zone: ZoneRow) -> tuple[int, float]:
    return -Level(zone.level).rank, zone.change_pct
