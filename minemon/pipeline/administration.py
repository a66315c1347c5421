"""An engineer's decisions on a whole line: its set-up, name, retirement and baseline."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, get_args

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Journal
from minemon.errors import SettingsError
from minemon.formats.listing import is_junk
from minemon.model.dates import in_words, moment_in_words
from minemon.model.delivery import Kind
from minemon.model.results import Cell
from minemon.model.wording import change_words, span_words
from minemon.pipeline.inbox import give_name
from minemon.settings.edit import Draft, estimates, settings_lock
from minemon.settings.schema import Estimable, line_key
from minemon.store.alerts import open_alerts
from minemon.store.coverage import watch_of
from minemon.store.database import Store
from minemon.store.overview import concerns_watched_rock
from minemon.store.queries import find_line, named_line, named_survey, parameters_of
from minemon.store.settings_record import change_settings, note_decision, note_edits
from minemon.store.tables import (
    AlertRow,
    AlertState,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
    VelocityRow,
    ZoneRow,
    survey_deliveries,
)

# --------------------------------------------------------------------------------------------------
# An engineer's decisions on a whole line: renaming it, retiring it, and moving its baseline.
#
# None needs the writer's lock, so all work beside a running daemon, whose next pass does the rest.
# Each raises SettingsError, with nothing changed, if it cannot be done.

_NOT_IN_FOLDER_NAMES = set('/\\:*?"<>|')
_LONGEST_NAME_BYTES = 200  # file systems allow 255, and a folder's name may gain a suffix


@dataclass(frozen=True)
class Hidden:
    """What a later baseline would take out of sight."""

    baseline: datetime | None  # the new one; None if the line would be left without any
    sentences: list[str]  # empty if nothing that has been measured would be hidden


def rename_line(
    store: Store, old: str, new: str, by: str, now: datetime, reason: str = "Renamed"
) -> None:
    """Rename a line, with its history, alerts, settings and archive.

    Surveys that are held under the new name join it, and its old inbox folder still leads to it.
    """
    new, by = _usable_name(new), _required(by, "your name")
    reason = _required(reason, "a reason")
    note_edits(store)  # apart, so that a refusal below does not undo their record
    with settings_lock(store.site), store.writing() as session:
        line = named_line(session, old)
        if line.name == new:
            raise SettingsError(f"The line is named {new} already. Nothing was changed.")
        if (other := find_line(session, new)) and other is not line:
            _take_over(Journal(session, store.settings, now), line, other, by)
        old = line.name
        give_name(session, line, new, by, now)
        note_decision(session, f"name of {old}", old, new, by, reason, now)
        # Last, so that its refusal undoes the rest.
        with change_settings(store, by, reason, now, session) as draft:
            _rename_in_settings(draft, old, new)
    with suppress(OSError):  # a courtesy to the crews, who can as well make it themselves
        (store.site.inbox / new).mkdir(exist_ok=True)


def retire(
    store: Store,
    name: str,
    span_m: tuple[float, float] | None,
    by: str,
    reason: str,
    now: datetime,
) -> list[int]:
    """Stop watching a stretch or, with None, a whole line. Return the alerts that this closed."""
    by, reason = _required(by, "your name"), _required(reason, "a reason")
    with store.writing() as session:
        line = named_line(session, name)
        if watch_of(session, line).ended:
            raise SettingsError(f"{line.name} is retired already. Nothing was changed.")
        ended = closed_by_retiring(session, name, span_m)
        from_m, to_m = span_m or (None, None)
        session.add(
            RetirementRow(line_id=line.id, from_m=from_m, to_m=to_m, by=by, reason=reason, at=now)
        )
        journal = Journal(session, store.settings, now)
        what = f"The stretch {span_words(*span_m)}" if span_m else "The line"
        part = f"{line.name}, {span_words(*span_m)}" if span_m else line.name
        note_decision(session, part, "watched", "retired", by, reason, now)
        for alert in ended:
            journal.end(alert, AlertState.CLOSED, f"{what} is retired: {reason}", by)
        return [alert.id for alert in ended]


def closed_by_retiring(
    session: Session, name: str, span_m: tuple[float, float] | None
) -> list[AlertRow]:
    """Return the alerts that `retire` would close: those with no watched rock left."""
    line = named_line(session, name)
    from_m, to_m = _on_the_line(line, span_m) if span_m else (None, None)
    watch = watch_of(session, line)
    planned = RetirementRow(from_m=from_m, to_m=to_m)
    after = replace(watch, retirements=[*watch.retirements, planned])
    return [a for a in open_alerts(session, line.id) if not concerns_watched_rock(a, after)]


def resume(store: Store, name: str, by: str, reason: str, now: datetime) -> None:
    """Watch all of a line again. Any finding that remains raises a new alert."""
    by, reason = _required(by, "your name"), _required(reason, "a reason")
    with store.writing() as session:
        line = named_line(session, name)
        if not (retirements := watch_of(session, line).retirements):
            raise SettingsError(f"Nothing of {line.name} is retired. Nothing was changed.")
        note_decision(session, line.name, "retired", "watched", by, reason, now)
        for row in retirements:
            row.resumed = f"By {by} on {moment_in_words(now)}: {reason}"


def hidden_by_baseline(session: Session, name: str, date: str) -> Hidden:
    """Return what would be hidden if the survey of an ISO date became the line's baseline."""
    return _hidden(session, named_survey(session, name, Kind.SEISMIC, date))


def hidden_by_excluding(session: Session, survey: SurveyRow) -> Hidden:
    """Return what would be hidden if a survey were excluded: nothing, unless it is a baseline."""
    if survey.kind != Kind.SEISMIC or not survey.adds_m:
        return Hidden(survey.line.baseline_date, [])
    others = select(SurveyRow).filter_by(
        line_id=survey.line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK
    )
    heir = session.scalar(others.where(SurveyRow.date > survey.date).order_by(SurveyRow.date))
    if heir is None:
        return Hidden(None, ["No later survey has results, so the next one becomes the baseline."])
    return _hidden(session, heir)


def _hidden(session: Session, baseline: SurveyRow) -> Hidden:
    """Name the zones that stood by the new baseline's date: against it they are no drop."""
    date, line = baseline.date, baseline.line
    if date == line.baseline_date:
        return Hidden(date, [])
    if baseline.status != SurveyStatus.OK:
        unknown = (
            f"The survey of {in_words(date)} has no results, so it is not known what it would hide."
        )
        return Hidden(date, [unknown])
    zones = select(ZoneRow).join(SurveyRow).where(ZoneRow.line_id == line.id)
    zones = zones.where(SurveyRow.date <= date).order_by(SurveyRow.date)
    last_seen = {zone.number: zone for zone in session.scalars(zones)}
    standing = set(
        session.scalars(select(ZoneRow.number).filter_by(line_id=line.id, standing=True))
    )
    sentences = [
        f"{span_words(zone.from_m, zone.to_m)}, interval {zone.interval}, was "
        f"{change_words(zone.change_pct, zone.change_sigma_pct)} on {in_words(zone.survey.date)} "
        f"({zone.level}). Against {in_words(date)} that drop no longer shows."
        for zone in sorted(last_seen.values(), key=lambda zone: zone.change_pct)
        if zone.survey_id == baseline.id or zone.number in standing
    ]
    cells = select(VelocityRow).filter_by(survey_id=baseline.id)
    lost = session.scalars(cells.filter_by(cell=Cell.LOST_SIGNAL).order_by(VelocityRow.position_m))
    if at_m := [cell.position_m for cell in lost]:
        where = span_words(at_m[0], at_m[-1])
        sentences.append(
            f"A reflection is lost within {where}, and its loss would no longer be reported."
        )
    return Hidden(date, sentences)


def _take_over(journal: Journal, line: LineRow, other: LineRow, by: str) -> None:
    """Give a line the deliveries that came under its new name, to be screened again."""
    session = journal.session
    surveys = session.scalars(select(SurveyRow).filter_by(line_id=other.id)).all()
    if any(s.kind == Kind.SEISMIC and s.status == SurveyStatus.OK for s in surveys):
        raise SettingsError(
            f"{other.name} is another line, with results of its own. Choose another name. If it "
            "is the same line, exclude its surveys first; they are then processed again."
        )
    for alert in session.scalars(select(AlertRow).filter_by(line_id=other.id)):
        if not alert.ended_at:
            journal.end(alert, AlertState.CLOSED, f"It is the line {line.name}, renamed.", by)
        alert.line_id = line.id
    for row in session.scalars(select(DeliveryRow).filter_by(line_id=other.id)):
        row.line_id = line.id
        if row.status in (DeliveryStatus.ACCEPTED, DeliveryStatus.HELD):
            row.status = DeliveryStatus.WAITING
            row.set_holds([])
    for retirement in session.scalars(select(RetirementRow).filter_by(line_id=other.id)):
        retirement.line_id = line.id
        retirement.resumed = retirement.resumed or f"By {by}: it is the line {line.name}, renamed"
    session.flush()
    ids = [survey.id for survey in surveys]
    moved = update(DecisionRow).where(DecisionRow.survey_id.in_(ids))
    if heir := session.scalar(select(SurveyRow.id).filter_by(line_id=line.id).limit(1)):
        session.execute(moved.values(survey_id=heir, input_sha256=f"under {other.name}"))
    _delete_with_dependants(session, other, ids)


def _delete_with_dependants(session: Session, line: LineRow, survey_ids: list[int]) -> None:
    """Delete a line's rows in every table, those that others point to last."""
    for table in reversed(survey_deliveries.metadata.sorted_tables):
        if "survey_id" in table.c:
            session.execute(delete(table).where(table.c.survey_id.in_(survey_ids)))
        if "line_id" in table.c:
            session.execute(delete(table).where(table.c.line_id == line.id))
    session.execute(delete(LineRow).filter_by(id=line.id))


def _rename_in_settings(draft: Draft, old: str, new: str) -> None:
    section, wanted = draft.line(old), draft.line(new)
    if draft.get(section) is not None:
        if wanted != section and draft.get(wanted) in ({}, draft.get(section)):
            draft.remove(wanted)  # someone has copied the section, or begun to
        draft.rename(section, new)
    elif draft.get(wanted) is None:
        draft.set(wanted, {})  # so that the old name, once it is listed, is plainly another line
    for number, recipient in enumerate(draft.get(("alerts", "recipients")) or ()):
        names = recipient.get("lines") or ()
        if line_key(old) in map(line_key, names):
            renamed = [new if line_key(name) == line_key(old) else name for name in names]
            draft.set(("alerts", "recipients", number, "lines"), list(dict.fromkeys(renamed)))


def _on_the_line(line: LineRow, span_m: tuple[float, float]) -> tuple[float, float]:
    from_m, to_m = span_m
    if not (math.isfinite(from_m) and math.isfinite(to_m) and from_m < to_m):
        raise SettingsError("Give the stretch as two positions in metres, the lower one first.")
    if line.from_m is None or line.to_m is None:
        raise SettingsError(f"{line.name} has no results yet, so only all of it can be retired.")
    if to_m < line.from_m or from_m > line.to_m:
        raise SettingsError(
            f"{span_words(from_m, to_m)} is not on {line.name}, which runs over "
            f"{span_words(line.from_m, line.to_m)}. Nothing was changed."
        )
    return span_m


def _usable_name(name: str) -> str:
    name = name.strip()
    odd = not name.isprintable() or _NOT_IN_FOLDER_NAMES & set(name) or name.endswith(".")
    if odd or is_junk(name) or not 0 < len(name.encode()) <= _LONGEST_NAME_BYTES:
        raise SettingsError(
            "A line's name is also its folder's. Give a short one without any of "
            f"{' '.join(sorted(_NOT_IN_FOLDER_NAMES))}, and with no dot at either end."
        )
    return name


def _required(text: str, what: str) -> str:
    if cleaned := "".join(letter if letter.isprintable() else " " for letter in text).strip():
        return cleaned
    raise SettingsError(f"Give {what}: it goes on the line's record.")


# --------------------------------------------------------------------------------------------------
# An engineer's word that what was estimated for a line is right.

_SHAPING = (*(key for key in get_args(Estimable) if key != "geometry"), "beds")


def confirm_line(store: Store, name: str, by: str, reason: str, now: datetime) -> dict[str, Any]:
    """Write the estimates behind a line's results into the settings, and return them.

    A line that is confirmed already is left as it is.
    """
    with store.reading() as session:
        line = named_line(session, name)
        baseline = {"line_id": line.id, "kind": Kind.SEISMIC, "date": line.baseline_date}
        used = session.scalar(select(SurveyRow.settings).filter_by(**baseline)) or {}
    with change_settings(store, by, reason, now) as draft:
        own, parameters = draft.settings().line(line.name), parameters_of(line)
        if own.confirmed:
            return {}
        if parameters is None:
            raise SettingsError(
                f"{line.name} has no baseline yet, so there is nothing to confirm. Hand in a "
                "seismic survey, or see what keeps it from being used: minemon status"
            )
        stated = own.model_dump(mode="json")
        moved = "geometry" in own.model_fields_set and own.geometry != parameters.geometry
        if moved or any(stated[key] != used.get(key) for key in _SHAPING):
            raise SettingsError(
                f"The settings of {line.name} have changed since it was analysed. Let the daemon "
                "or minemon ingest bring it up to date, check its horizons, then confirm it."
            )
        values = estimates(parameters, own)
        for key, value in values.items():
            draft.set((*draft.line(line.name), key), value)
    return values
