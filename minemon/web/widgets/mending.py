"""Mending how a refused or held delivery is read, and handing it in again from where it lies."""

from contextlib import suppress
from pathlib import Path
from typing import Any, get_args

import streamlit as st
import tomlkit
from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload, selectinload

from minemon.alerts.rules.supply_findings import refused_deliveries
from minemon.errors import MinemonError, SettingsError
from minemon.formats.contents import reading_for
from minemon.intake.archive.originals import archived
from minemon.model.dates import iso, moment_in_words
from minemon.presentation.report.markup import joined, link, strong
from minemon.settings.checking import from_keywords
from minemon.settings.reading import Component, Reading, SampleFormat, Units
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus, SurveyRow, SurveyStatus
from minemon.store.views_records import line_names
from minemon.web.serving.access import Visitor
from minemon.web.serving.uploads import Sender, resubmit
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.fields import Choice, Day, Files, Number, Paragraph, Text, Tick
from minemon.web.widgets.forms import Answers, Done, Form
from minemon.web.widgets.links import address, mending_address
from minemon.web.widgets.saving import editor, saving
from minemon.web.widgets.text import heading, hint, notice, say, title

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


def mendable(session: Session) -> list[tuple[DeliveryRow, str]]:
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
    """Return what is mendable, less the refusals whose alert an engineer has closed."""
    standing = {row.id for rows in refused_deliveries(session) for row in rows}
    return [
        (row, why)
        for row, why in mendable(session)
        if row.status != DeliveryStatus.REJECTED or row.id in standing
    ]


def line_of(row: DeliveryRow) -> str:
    """Return the name of a delivery's line, or of the folder that it came in."""
    return row.line.name if row.line else row.folder


def mending_form(row: DeliveryRow, line: str, lines: list[str], visitor: Visitor) -> None:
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
    signed = f"Mended by {answers.by} on {moment_in_words(now())}: {answers.reason}"
    signed = "".join(letter if letter.isprintable() else " " for letter in signed)
    text = f"# {signed}\n{tomlkit.dumps(overrides)}" if overrides or log else ""
    sender, kept = Sender(answers.by, may_replace=True), archived(store.site, row)
    name = resubmit(store, sender, line, kept, text, log, answers.values.get("day"))
    return Done(f"{name} is in the inbox again. The Deliveries page shows how it fares.")


def _unused(row: DeliveryRow, why: str) -> str:
    return joined(strong(f"{row.name} is not used:"), why.removeprefix(f"{row.name}: "))


def show_stuck(rows: list[tuple[DeliveryRow, str]]) -> None:
    """Show the first few deliveries that are not used, each with the way to mend it."""
    for row, why in rows[:MOST_STUCK]:
        mend = link("Mend it", mending_address(row))
        notice(joined(_unused(row, why), mend), "caution")


def show_mending(asked: str) -> None:
    """Show the page on which the delivery with an id is mended."""
    store = current_store()
    title("Mend a delivery")
    say(link("Back to the set-up", address("setup")))  # the menu would keep this page's address
    with store.reading() as session:
        row, why = next((m for m in mendable(session) if str(m[0].id) == asked), (None, ""))
    progress = link("Show the deliveries", address("deliveries"))
    if row is None:
        return notice(joined("This delivery is no longer refused or held.", progress))
    notice(joined(_unused(row, why), progress), "caution")
    if row.date and row.status == DeliveryStatus.ACCEPTED:
        view = address("survey", line=line_of(row), date=iso(row.date))
        say(joined("If nothing is wrong with it,", link("look at it and release it", view)))
    if mender := editor():
        hint("The crew's files stay as they are. A copy is handed in, with what you give here.")
        with store.reading() as session:
            mending_form(row, line_of(row), [*line_names(session), *store.settings.lines], mender)
    return None
