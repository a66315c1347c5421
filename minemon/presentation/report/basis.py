"""What people have done that makes a drop show less. A report's reader must see it first."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from markupsafe import Markup
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.model.dates import in_words, moment_in_words
from minemon.model.delivery import Kind
from minemon.model.levels import Level, Thresholds
from minemon.model.parameters import WALL
from minemon.model.period import Period
from minemon.presentation.report.markup import joined, notice, strong
from minemon.presentation.setting_names import setting_name
from minemon.settings.site import Settings, line_key
from minemon.store.overview import LineState
from minemon.store.settings_record import setting_changes
from minemon.store.tables.settings import SettingChangeRow
from minemon.store.tables.surveys import DecisionRow, DeliveryRow, SurveyRow

MOST_NAMED = 6
# With the thresholds, these decide what counts as a drop.
_DECISIVE = ("baseline", "horizons", "beds", "floor_beds", "wall_alerts")


def basis_banners(session: Session, settings: Settings, lines: Sequence[LineState]) -> list[Markup]:
    """Return a box for baselines that were moved, and one for thresholds above the usual."""
    query = select(SurveyRow.line_id, func.min(SurveyRow.date)).filter_by(kind=Kind.SEISMIC)
    first = dict(session.execute(query.group_by(SurveyRow.line_id)).all())
    moved = [
        f"{line.name} (from {in_words(first[row.id])} to {in_words(row.baseline_date)})"
        for line in lines
        if (row := line.row) and row.baseline_date and row.baseline_date > first[row.id]
    ]
    raised: dict[str, list[str]] = {}
    for line in lines:
        if words := _raised(settings, line):
            raised.setdefault(words, []).append(line.name)
    higher = [f"on {_some(names)}, {words}" for words, names in raised.items()]
    boxes = (
        ("The baseline was moved", moved, "A drop before the new baseline does not show."),
        ("Thresholds are raised", higher, "A smaller drop gets a lower level, or none."),
    )
    return [
        notice(joined(strong(f"{lead}:"), f"{_some(found, between='; ')}.", effect), "caution")
        for lead, found, effect in boxes
        if found
    ]


def decisions(session: Session, lines: Sequence[LineState], period: Period) -> Iterator[Markup]:
    """Yield who changed what counts as a drop, or which surveys count.

    Those since the period are among them: its figures are worked out with today's settings.
    """
    keys = {line_key(line.name) for line in lines}
    for row in setting_changes(session):
        if _since(row.at, period) and (what := _decisive(row, keys)):
            values = f" from {row.old or 'the default'} to {row.new or 'the default'}"
            values *= not f"{row.old}{row.new}".count("[")  # a list is too long to quote
            yield _signed(f"{what} changed{values}", row)
    query = select(DecisionRow, SurveyRow).join(SurveyRow).order_by(DecisionRow.id.desc())
    names = {line.row.id: line.name for line in lines if line.row}
    withdrawn = select(DecisionRow, DeliveryRow).where(DecisionRow.delivery_id == DeliveryRow.id)
    for decision, part in session.execute(withdrawn.where(DeliveryRow.line_id.in_(names))):
        if period.holds(decision.at) or (part.date and period.holds(part.date)):
            yield _signed(f"{part.folder}, {part.name} was {decision.verdict}d", decision)
    for decision, survey in session.execute(query.where(SurveyRow.line_id.in_(names))):
        if period.holds(decision.at) or period.holds(survey.date):
            what = f"{names[survey.line_id]}, the {survey.kind} survey of {in_words(survey.date)}"
            yield _signed(f"{what} was {decision.verdict}d", decision)


def _since(moment: datetime, period: Period) -> bool:
    return moment.astimezone().date() >= period.first


def _decisive(row: SettingChangeRow, line_keys: set[str]) -> str | None:
    section, _, key = row.setting.rpartition(".")
    line, _, interval = section.removeprefix("lines.").partition(".intervals.")
    if section != "alerts" and line_key(line) not in line_keys:
        return None
    if not (key.endswith("_pct") or key in _DECISIVE) or _is_first_value(row, key):
        return None
    whose = ["All lines" if section == "alerts" else line, interval, setting_name([key])]
    return ", ".join(filter(None, whose))


def _is_first_value(row: SettingChangeRow, key: str) -> bool:
    """Saving the thresholds writes down those that were in force already."""
    usual = getattr(Settings().alerts, key, None) if row.setting.startswith("alerts.") else None
    return row.old is None and usual is not None and row.new == f"{usual:g}"


def _signed(what: str, row: SettingChangeRow | DecisionRow) -> Markup:
    return joined(strong(what), f"by {row.by} on {moment_in_words(row.at)}.", row.reason)


def _raised(settings: Settings, line: LineState) -> str:
    """Return a line's thresholds that are above minemon's first values."""
    own, usual = settings.thresholds(line.name), Settings().thresholds("")
    intervals = line.parameters.intervals if line.parameters else ()
    found = {"": _above(own, usual), "in the wall": _above(own.wall, usual.wall)}
    for name in (name for name in intervals if name != WALL):
        if (words := _above(own.for_interval(name), usual)) != found[""]:
            found[f"in {name}"] = words
    return ", and ".join(f"{words} {where}".strip() for where, words in found.items() if words)


def _above(own: Thresholds, usual: Thresholds) -> str:
    return ", ".join(
        f"{level} {own.of(level):g} % (usually {usual.of(level):g} %)"
        for level in Level
        if own.of(level) > usual.of(level)
    )


def _some(words: Sequence[str], between: str = ", ") -> str:
    more = len(words) - MOST_NAMED
    return between.join([*words[:MOST_NAMED], *[f"{more} more"] * (more > 0)])
