"""Who is told, at which thresholds, what is done with each line, and who changed what."""

import pandas as pd
import streamlit as st

from minemon.model.findings import Level
from minemon.model.parameters import WALL
from minemon.presentation.report.banners import recipient_banners
from minemon.presentation.report.markup import joined, link
from minemon.settings.edit import Keys
from minemon.settings.schema import AlertSettings, line_key
from minemon.store.queries import find_line, parameters_of
from minemon.store.settings_record import setting_changes
from minemon.store.views import line_names
from minemon.web.widgets.charts import show_sentences, stamp
from minemon.web.widgets.context import (
    address,
    current_store,
    heading,
    hint,
    say,
    settings_draft,
    show_html,
    title,
)
from minemon.web.widgets.forms import Number, Paragraph, Setting, Text, editor, settings_form
from minemon.web.widgets.frame import choose
from minemon.web.widgets.line_decisions import line_decisions
from minemon.web.widgets.recipients import new_recipient_form, recipient_cards

PARTS = {
    "recipients": "Recipients",
    "thresholds": "Thresholds and actions",
    "lines": "Lines",
    "record": "Record of changes",
}
WALL_HELP = "The wall is the rock right beside the working. It loosens everywhere with age."


def threshold_rows(section: Keys, of_site: bool) -> list[list[Setting]]:
    def field(prefix: str, level: Level) -> Setting:
        key = f"{prefix}{level}_pct"
        label = f"Wall: {level} (%)" if prefix else f"{level.capitalize()} (%)"
        inherited = f"The site's {getattr(store.settings.alerts, key):g}"
        number = Number(label, WALL_HELP if prefix else None, placeholder=inherited)
        return Setting((*section, key), number, getattr(AlertSettings(), key) if of_site else None)

    return [[field(prefix, level) for level in Level] for prefix in ("", "wall_")]


def show_recipients() -> None:
    with store.reading() as session, st.container():
        show_html(*recipient_banners(session, store.settings))
    with st.container():
        recipient_cards(file, lines, visitor)
    if visitor:
        heading("Add a recipient")
        new_recipient_form(lines, visitor)


def show_thresholds() -> None:
    heading("Thresholds", "How much slower than its baseline rock must be to reach each level.")
    hint("The default values are not a standard: the site's geotechnical engineer sets them.")
    settings_form("thresholds", threshold_rows(("alerts",), True), file, visitor)
    heading("Actions", "What to do at each level. This text is put into each message about a drop.")
    actions = [Setting(("alerts", "actions", str(lv)), Paragraph(f"At {lv}")) for lv in Level]
    settings_form("actions", [actions], file, visitor)
    heading("The site")
    hours = Number("Hours between reminders", "They are sent until someone acknowledges the alert.")
    rise = Number(
        "Alert on a rise of (%)", "Rock gets faster under load. Leave it empty for no alert."
    )
    general = [
        Setting(("name",), Text("The mine's name")),
        Setting(("alerts", "remind_every_hours"), hours, AlertSettings().remind_every_hours),
        Setting(("alerts", "rise_pct"), rise),
    ]
    settings_form("site", [general], file, visitor)


def show_line() -> None:
    if not lines:
        say(joined("There is no line yet.", link("Hand in a survey", address("deliveries"))))
        return
    name = choose("Line", "line", lines, lines[0])
    heading(
        "How often it is shot, and its thresholds", "Leave a threshold empty to use the site's."
    )
    days = Number("Days between its surveys", "An overdue survey raises an alert.")
    cadence = Setting((*file.line(name), "expected_every_days"), days)
    rows = [[cadence], *threshold_rows(file.line(name), False)]
    settings_form("line", rows, file, visitor)
    show_interval(name)
    line_decisions(name, file, visitor)


def show_interval(line_name: str) -> None:
    with store.reading() as session:
        row = find_line(session, line_name)
    parameters, section = row and parameters_of(row), (*file.line(line_name), "intervals")
    own = file.get(section) or {}
    measured = [name for name in parameters.intervals if name != WALL] if parameters else []
    if not (names := list(dict.fromkeys([*measured, *own]))):
        return
    heading(
        "Thresholds of one interval",
        "Set lower ones for a bed that matters more. Leave a threshold empty to use the line's.",
    )
    thresholds = store.settings.thresholds(line_name)

    def words(name: str) -> str:
        limits = " / ".join(f"{thresholds.for_interval(name).of(level):g}" for level in Level)
        return f"{name}: its own, {limits} %" if own.get(name) else name

    name = choose("Interval of rock", "interval", names, next(iter(own), names[0]), shown=words)
    fields = [
        Setting(
            (*section, name, f"{level}_pct"),
            Number(f"Interval: {level} (%)", placeholder=f"The line's {thresholds.of(level):g}"),
        )
        for level in Level
    ]
    settings_form("interval", [fields], file, visitor)


def show_record() -> None:
    with store.reading() as session:
        rows = [
            (stamp(row.at), row.by, row.setting, row.old, row.new, row.reason)
            for row in setting_changes(session)
        ]
    if not rows:
        say("Nothing has been changed yet.")
        return
    hint("Newest first, including changes made in a text editor. Nothing is ever removed.")
    frame = pd.DataFrame(rows, columns=["When", "By", "Setting", "Old", "New", "Reason"])
    show_sentences(frame, "changes of settings", "Record")


store, file = current_store(), settings_draft()
with store.reading() as session:
    known = {line_key(name): name for name in (*store.settings.lines, *line_names(session))}
lines = [known[key] for key in sorted(known)]
title("Settings")
asked = st.query_params.get("part")
st.session_state["part"] = asked if asked in PARTS else "recipients"
part = st.segmented_control(
    "Part",
    list(PARTS),
    format_func=PARTS.__getitem__,
    key="part",
    required=True,
    on_change=lambda: st.query_params.update(part=st.session_state["part"]),
    label_visibility="collapsed",
)
with st.container():
    visitor = editor()
show = {"thresholds": show_thresholds, "lines": show_line, "record": show_record}
show.get(part or "", show_recipients)()
hint("Sign-in, access and the database can be changed only in minemon.toml.")
