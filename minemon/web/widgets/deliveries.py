"""The forms that hand in a delivery, exclude it, take it into use, or correct how it is read."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, get_args

import streamlit as st
import tomlkit
from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload, selectinload

from minemon.alerts.rules.delivery_findings import refused_deliveries
from minemon.errors import MinemonError, SettingsError
from minemon.formats.contents import reading_for
from minemon.model.dates import in_words, iso, moment_in_words
from minemon.model.holds import Code, Hold, Release
from minemon.model.wording import listed
from minemon.pipeline.administration import Hidden, hidden_by_excluding
from minemon.pipeline.archive import archived
from minemon.presentation.report.markup import joined, link, stacked, strong
from minemon.settings.checking import from_keywords
from minemon.settings.schema import Component, Reading, SampleFormat, Units
from minemon.store.decisions import (
    decide,
    decide_delivery,
    delivery_verdict,
    include_with_shift,
    named_shift,
    verdict,
)
from minemon.store.tables import (
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    SurveyRow,
    SurveyStatus,
    Verdict,
)
from minemon.store.views import line_names
from minemon.web.serving.access import Visitor, served
from minemon.web.serving.uploads import Sender, is_left_out, receive, resubmit
from minemon.web.widgets.context import (
    address,
    correction_address,
    current_store,
    heading,
    hint,
    notice,
    now,
    say,
    title,
)
from minemon.web.widgets.forms import (
    Answers,
    Choice,
    Day,
    Done,
    Files,
    Form,
    Number,
    Paragraph,
    Text,
    Tick,
    deciding_visitor,
    editor,
    saving,
)

# --------------------------------------------------------------------------------------------------
# The form by which a crew hands in a survey.

MOST_NAMED = 5


def upload_form(lines: list[str], visitor: Visitor) -> None:
    """Show the form that hands in files, or a folder."""
    with Form("upload", visitor).shown() as form:
        form.ask_line(lines)
        files = Files(f"Files, of up to {served().access.max_upload_mb} MB each")
        form.ask("files", files, accept_multiple_files=True)
        form.ask("folder", Files("Or a whole folder"), accept_multiple_files="directory")
        form.ask("day", Day("Survey date, if the files are the shots of one survey"))
        hint("Without a date, each file or folder is a delivery of its own.")
        if not visitor.may_decide:
            hint("What would replace data that is in use waits for an engineer.")
        form.ask_name(visitor.name)
        form.submit("Send to the inbox", _upload, adds=True)


def _upload(answers: Answers) -> Done:
    line = answers.line
    files = [(file.name, file) for file in (*(answers["files"] or ()), *(answers["folder"] or ()))]
    sender = Sender(answers.by or answers.visitor.name or "", answers.visitor.may_decide)
    entries = receive(current_store(), sender, line, files, answers["day"])
    ignored = [name for name, _ in files if is_left_out(name)]
    left_out = f" Left out as hidden or temporary: {_first_of(ignored)}." if ignored else ""
    return Done(f"Now in the inbox of {line}: {_first_of(entries)}.{left_out}")


def _first_of(names: list[str]) -> str:
    more = len(names) - MOST_NAMED
    return listed([*names[:MOST_NAMED], *[f"{more} more"] * (more > 0)])


# --------------------------------------------------------------------------------------------------
# The forms by which an engineer excludes a survey, or one delivery, or takes it into use.

_VERDICTS = {
    Verdict.EXCLUDE: ("Exclude this survey", "Its results are withdrawn. Its files are kept."),
    Verdict.INCLUDE: ("Use this survey", "It is measured like any other, and may raise alerts."),
}
_OWN_SHIFT = "Give another shift, or none", "Leave the field empty if it is right as it stands."
_OF_DELIVERIES = {
    (DeliveryStatus.HELD, Verdict.INCLUDE): (
        "Release",
        "It is used, and replaces the earlier data.",
    ),
    (DeliveryStatus.HELD, Verdict.EXCLUDE): ("Set aside", "What is in use now stays in use."),
    (DeliveryStatus.ACCEPTED, Verdict.EXCLUDE): ("Withdraw", "It is no longer used, but is kept."),
}


def verdict_forms(survey: SurveyRow, decision: DecisionRow | None) -> None:
    """Show an engineer a button for each decision that a survey of any kind now allows."""
    if not (visitor := deciding_visitor()):
        return
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    doubted = survey.status == SurveyStatus.HELD or survey.hold is not None
    needs_repair = survey.hold is not None and Hold(**survey.hold).released_by is Release.REPAIR
    held = doubted and not needs_repair and decision is None
    with current_store().reading() as session:
        parts = session.get_one(SurveyRow, survey.id).deliveries
        shift, is_shifted = named_shift(parts), any(part.shift for part in parts)
    for wanted in [Verdict.INCLUDE] * (excluded or held) + [Verdict.EXCLUDE] * (not excluded):
        words, label = _VERDICTS[wanted], wanted.capitalize()
        if shift and wanted is Verdict.INCLUDE:
            meaning = f"Its {shift.text}. That is undone, and it is measured against the baseline."
            words, label = ("Accept the shift", meaning), "Accept"
        with Form(f"{wanted} {survey.id}", visitor).behind(*words) as form:
            if wanted is Verdict.EXCLUDE and survey.adds_m:
                with current_store().reading() as session:
                    row = session.get_one(SurveyRow, survey.id)
                    show_hidden(hidden_by_excluding(session, row))
            form.sign()
            form.submit(label, _judge, survey, decision, wanted)
    if shift or is_shifted or survey.hold_code == Code.DETACHED:
        with Form(f"shift {survey.id}", visitor).behind(*_OWN_SHIFT) as form:
            form.ask("shift", Number("Its positions are higher than the baseline's by (m)"))
            form.sign()
            form.submit("Use this shift", _judge_shift, survey, decision)


def show_deliveries(rows: Sequence[DeliveryRow]) -> None:
    """Show deliveries that are held or in use, and to an engineer what can be decided of each."""
    visitor = deciding_visitor()
    for row in rows:
        with current_store().reading() as session:
            decision = _pending(session, row)
        sender = f" Sent by {row.sent_by}." if row.sent_by else ""
        came = f"For {row.folder}, taken on {moment_in_words(row.taken_at)}.{sender}"
        decided = (
            decision
            and f"{decision.by} has {decision.verdict}d it. That takes effect at the next scan of "
            "the inbox."
        )
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            say(stacked(strong(row.name), came, decided or row.hold or ""))
            for (status, wanted), (label, meaning) in _OF_DELIVERIES.items():
                if visitor and status == row.status and not decision:
                    with Form(f"{label} {row.id}", visitor).behind(label, meaning) as form:
                        form.sign()
                        form.submit(f"{label} this delivery", _judge_delivery, row, wanted)


def show_hidden(hidden: Hidden) -> None:
    """Say what a new baseline would take out of sight."""
    if hidden.baseline:
        lead = f"Change would be measured from {in_words(hidden.baseline)}."
        nothing = "" if hidden.sentences else "No zone has been measured by then."
        notice(joined(strong(lead), "All change before that would be hidden.", nothing), "caution")
    for sentence in hidden.sentences:
        notice(sentence, "bad")


def _judge(answers: Answers, seen: SurveyRow, before: DecisionRow | None, wanted: Verdict) -> Done:
    with current_store().writing() as session:
        survey = _as_seen(session, seen, before)
        decide(session, survey, wanted, answers.by, answers.reason, now())
    return Done("Recorded. The results will now be brought up to date.")


def _judge_shift(answers: Answers, seen: SurveyRow, before: DecisionRow | None) -> Done:
    with current_store().writing() as session:
        survey = _as_seen(session, seen, before)
        include_with_shift(session, survey, answers["shift"], answers.by, answers.reason, now())
    return Done("Recorded. The results will now be brought up to date.")


def _as_seen(session: Session, seen: SurveyRow, before: DecisionRow | None) -> SurveyRow:
    """Return a survey, unless it has changed since the form was shown."""
    survey = session.get_one(SurveyRow, seen.id)
    if survey.input_sha256 != seen.input_sha256:
        raise SettingsError("This survey has just been replaced. Look at it again.")
    if (latest := verdict(session, survey)) and latest.id != (before and before.id):
        raise SettingsError(
            f"{latest.by} has just {latest.verdict}d this survey, so nothing was saved."
        )
    return survey


def _judge_delivery(answers: Answers, seen: DeliveryRow, wanted: Verdict) -> Done:
    with current_store().writing() as session:
        row = session.get_one(DeliveryRow, seen.id)
        if _pending(session, row) or row.status != seen.status:
            raise SettingsError(f"{row.name} has just been decided on, so nothing was saved.")
        decide_delivery(session, row, wanted, answers.by, answers.reason, now())
    return Done("Recorded. The results will now be brought up to date.")


def _pending(session: Session, row: DeliveryRow) -> DecisionRow | None:
    """Return the decision on a delivery that no pass has acted on yet."""
    decision = delivery_verdict(session, row)
    released = (
        decision and decision.verdict == Verdict.INCLUDE and row.status != DeliveryStatus.HELD
    )
    return None if released else decision


# --------------------------------------------------------------------------------------------------
# Correcting how a refused or held delivery is read, and handing it in again from where it lies.

_LOG = Paragraph(
    "The observer's log, typed or pasted: a row for each shot",
    "Metres along the line. For shots in one file, write record in place of file.",
    "file,source_m,first_receiver_m,receiver_step_m\n1001.sg2,0,0,2\n1002.sg2,2,0,2",
)
MOST_STUCK = 5
_COLUMNS = 4


def _choice(label: str, words: dict[Any, str], help_text: str | None = None) -> Choice:
    return Choice(label, help_text, "As in the files", words)


def _named(values: Any) -> dict[Any, str]:
    return {value: value for value in get_args(values)}


_OVERRIDES: dict[str, Text] = {
    "sample_interval_ms": Number("Sample interval (ms)", "The time from one sample to the next."),
    "delay_ms": Number("Time of the first sample (ms)", "Negative if it is before the shot."),
    "units": _choice("Coordinates are in", _named(Units)),
    "peg_spacing_m": Number("Peg spacing (m)", "If positions are given as peg numbers."),
    "coordinate_scalar": Number("Coordinate scalar", "-100 divides by 100; 1 changes nothing."),
    "first_channel": Number("First channel to use"),
    "last_channel": Number("Last channel to use"),
    "channel_step": Number("Use every n-th channel"),
    "component": _choice("Component", _named(Component), "Of three-component geophones."),
    "pilot_channel": Number("Pilot channel", "The one that holds a vibrator's sweep."),
    "correlated": _choice("Vibrator records are", {True: "correlated", False: "raw sweeps"}),
    "sample_format": _choice("Sample format", _named(SampleFormat)),
    "delay_sign": _choice(
        "A pre-trigger is written", {"standard": "negative", "reversed": "positive"}
    ),
    "date_order": _choice("03/07/2024 is in", {"dmy": "July", "mdy": "March"}),
    "check_first_breaks": _choice(
        "Check positions against first arrivals", {True: "yes", False: "no, they are right"}
    ),
}


def correctable(session: Session) -> list[tuple[DeliveryRow, str]]:
    """Return the deliveries that are refused, or whose survey is held, each with the reason."""
    rows = select(DeliveryRow).options(joinedload(DeliveryRow.line)).order_by(DeliveryRow.id.desc())
    refused = session.scalars(rows.filter_by(status=DeliveryStatus.REJECTED))
    stuck = SurveyRow.status.in_([SurveyStatus.HELD, SurveyStatus.FAILED])
    surveys = select(SurveyRow).where(stuck)
    surveys = surveys.options(selectinload(SurveyRow.deliveries).joinedload(DeliveryRow.line))
    held = [(row, s.message) for s in session.scalars(surveys) for row in s.deliveries]
    held += [
        (row, row.hold or "") for row in session.scalars(rows.filter_by(status=DeliveryStatus.HELD))
    ]
    found = {row.id: (row, why) for row, why in [*((row, row.message) for row in refused), *held]}
    return list(found.values())


def outstanding(session: Session) -> list[tuple[DeliveryRow, str]]:
    """Return what is correctable, less the refusals whose alert an engineer has closed."""
    standing = {row.id for rows in refused_deliveries(session) for row in rows}
    return [
        (row, why)
        for row, why in correctable(session)
        if row.status != DeliveryStatus.REJECTED or row.id in standing
    ]


def line_of(row: DeliveryRow) -> str:
    """Return the name of a delivery's line, or of the folder that it came in."""
    return row.line.name if row.line else row.folder


def correction_form(row: DeliveryRow, line: str, lines: list[str], visitor: Visitor) -> None:
    """Show the overrides that a delivery has, to be corrected."""
    own = _own_overrides(row)
    first, last = own.get("channels") or (None, None)
    shown = own | {"first_channel": first, "last_channel": last}
    with Form(f"mend {row.id}", visitor).shown() as form:
        if row.status == DeliveryStatus.REJECTED:
            with st.container(horizontal=True):
                form.ask_line(list(dict.fromkeys(filter(None, [line, *lines]))), line)
                form.ask("day", Day("Survey date, if its name lacks it"))
        heading(
            "Where the shots and geophones stood", "Only if the files lack it, or have it wrong."
        )
        left, right = st.columns(2)
        with left:
            form.ask("log", _LOG)
        with right:
            form.ask("file", Files("Or as a file"), type=["csv", "tsv", "txt", "xlsx"])
        heading("How to read the files", "Fill in only what the files have wrong.")
        keys = list(_OVERRIDES)
        for start in range(0, len(keys), _COLUMNS):
            for column, key in zip(
                st.columns(_COLUMNS), keys[start : start + _COLUMNS], strict=False
            ):
                with column:
                    form.ask(key, _OVERRIDES[key], shown.get(key))
        form.ask("always", Tick("Read this line's later deliveries this way too"))
        form.sign_and_submit("Try it again", _try_again, row, line)


def _own_overrides(row: DeliveryRow) -> dict[str, Any]:
    with suppress(MinemonError, OSError):  # they may be the very reason for the refusal
        own = reading_for(archived(current_store().site, row), Reading())
        return own.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    return {}


def _typed_overrides(row: DeliveryRow, answers: Answers) -> dict[str, Any]:
    typed = {key: answers[key] for key in _OVERRIDES}
    channels = typed.pop("first_channel"), typed.pop("last_channel")
    if (channels[0] is None) != (channels[1] is None):
        raise SettingsError("Give both the first and the last channel, or neither.")
    values = _own_overrides(row) | typed | {"channels": None if channels[0] is None else channels}
    reading = from_keywords(Reading, {k: v for k, v in values.items() if v is not None})
    return reading.model_dump(mode="json", exclude_unset=True)


def _try_again(answers: Answers, row: DeliveryRow, line: str) -> Done:
    if row.status == DeliveryStatus.REJECTED:
        line = answers["new line"] or answers.line  # its own is chosen beforehand
    if not (answers.by and answers.reason):
        raise SettingsError("Give your name and a reason.")
    if answers["file"] and answers["log"]:
        raise SettingsError("Give the log once: typed, or as a file.")
    store, overrides, log = current_store(), _typed_overrides(row, answers), None
    if file := answers["file"]:
        log = Path(file.name).suffix.lower(), file.getvalue()
    elif answers["log"]:
        log = ".csv", answers["log"].encode()
    if answers["always"]:
        with saving(answers) as draft:
            for key, value in overrides.items():
                draft.set((*draft.line(line), key), value)
    # It is archived with the delivery, which so carries its own record of the decision.
    signed = f"Corrected by {answers.by} on {moment_in_words(now())}: {answers.reason}"
    signed = "".join(letter if letter.isprintable() else " " for letter in signed)
    text = f"# {signed}\n{tomlkit.dumps(overrides)}" if overrides or log else ""
    sender, kept = Sender(answers.by, may_replace=True), archived(store.site, row)
    name = resubmit(store, sender, line, kept, text, log, answers.values.get("day"))
    return Done(f"{name} is in the inbox again. The Deliveries page shows its progress.")


def _unused(row: DeliveryRow, why: str) -> str:
    return joined(strong(f"{row.name} is not used:"), why.removeprefix(f"{row.name}: "))


def show_stuck(rows: list[tuple[DeliveryRow, str]]) -> None:
    """Show the first few deliveries that are not used, each with the way to fix it."""
    for row, why in rows[:MOST_STUCK]:
        correct = link("Correct it", correction_address(row))
        notice(joined(_unused(row, why), correct), "caution")


def show_correction(asked: str) -> None:
    """Show the page on which the delivery with an id is fixed."""
    store = current_store()
    title("Correct a delivery")
    say(link("Back to the set-up", address("setup")))  # the menu would keep this page's address
    with store.reading() as session:
        row, why = next((m for m in correctable(session) if str(m[0].id) == asked), (None, ""))
    progress = link("Show the deliveries", address("deliveries"))
    if row is None:
        return notice(joined("This delivery is no longer refused or held.", progress))
    notice(joined(_unused(row, why), progress), "caution")
    if row.date and row.status == DeliveryStatus.ACCEPTED:
        view = address("survey", line=line_of(row), date=iso(row.date))
        say(joined("If nothing is wrong with it,", link("look at it and release it", view)))
    if engineer := editor():
        hint("The crew's files stay as they are. A copy is handed in, with what you give here.")
        with store.reading() as session:
            correction_form(
                row, line_of(row), [*line_names(session), *store.settings.lines], engineer
            )
    return None
