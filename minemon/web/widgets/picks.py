"""A survey's gathers with their picks, which an engineer can move or drop.

Corrections are handed in as a file of picks, like any other delivery. So they are archived with
who made them and why, every rebuild uses them, and they can be withdrawn.
"""

import io
from dataclasses import replace
from string import ascii_lowercase, digits
from typing import Any, get_args

import numpy as np
import pandas as pd
import streamlit as st

from minemon.arrivals.picking import joined_picks
from minemon.errors import SettingsError
from minemon.formats.picks import number_csv_bytes, pick_columns, sgt_bytes
from minemon.formats.table_writer import csv_bytes
from minemon.model.dates import in_words, iso
from minemon.model.results import PickedShot
from minemon.model.survey import Picks, Wave
from minemon.model.wording import counted, point_words
from minemon.pipeline.archive import fingerprint
from minemon.pipeline.trial import PickedSurvey, picked_survey
from minemon.presentation.figures.tomogram import gather_figure
from minemon.store.tables import LineRow, SurveyRow
from minemon.web.serving.uploads import Sender, receive
from minemon.web.widgets.charts import file_download, show_clickable, show_figure
from minemon.web.widgets.context import current_store, heading, hint, notice
from minemon.web.widgets.forms import (
    Answers,
    Done,
    Form,
    Number,
    deciding_visitor,
    outcome,
    require_engineer,
)
from minemon.web.widgets.frame import choose

TOOLS = {"move": "Move the trace's pick there", "drop": "Drop the trace's pick"}
KEPT_SURVEYS = 2  # each holds all its traces
_AS_LETTERS = str.maketrans(
    digits, ascii_lowercase[-len(digits) :]
)  # or they might pass for a time

Edits = dict[tuple[int, int], float]
"""Times in seconds that are not saved yet, by shot and trace. NaN drops a pick."""


@st.cache_resource(max_entries=KEPT_SURVEYS, show_spinner="Picking the first arrivals.")
def _picked(mark: str, survey_id: int, wave: Wave) -> PickedSurvey:
    """`mark` changes with the site, and with the survey's files and settings."""
    return picked_survey(current_store(), survey_id, wave)


def show_picks(line: LineRow, survey: SurveyRow) -> None:
    """Show a shot of a survey and, to an engineer, the tools that correct its picks."""
    heading("First arrivals", "Put each pick where the trace first starts to move.")
    choosers = st.container(horizontal=True, vertical_alignment="bottom")
    with choosers:
        wave: Wave = choose("Wave", "wave", get_args(Wave), "P")
    store = current_store()
    own = store.settings.line(line.name).model_dump()
    mark = fingerprint(store.site.root, survey.input_sha256, survey.fingerprint, own)
    found = _picked(mark, survey.id, wave)
    if found.fault:
        notice(f"No picks of {wave} can be used: {found.fault}", "caution")
    if found.shots:
        edits: Edits = st.session_state.setdefault(
            f"picks {survey.id} {survey.input_sha256} {wave}", {}
        )
        _show_shots(line, survey, found.shots, edits, choosers)
    elif not found.fault:
        hint("This survey came as picks alone, so it has no traces to show.")
    if (picks := found.picks) is not None:
        name = f"{line.name} {iso(survey.date)} picks"
        with st.container(horizontal=True):
            file_download(
                name,
                "First arrivals",
                "CSV",
                "text/csv",
                lambda: number_csv_bytes(pick_columns(picks)),
            )
            file_download(name, "First arrivals", "SGT", "text/plain", lambda: sgt_bytes(picks))


def _show_shots(
    line: LineRow, survey: SurveyRow, shots: list[PickedShot], edits: Edits, choosers: Any
) -> None:
    def source(number: int) -> str:
        return f"{number}: {point_words(*shots[number - 1].picks.source_m[0])}"

    visitor = deciding_visitor()
    with choosers:
        index = choose("Shot", "shot", range(1, len(shots) + 1), 1, shown=source) - 1
        if visitor:
            st.radio(
                "A click will", list(TOOLS), 0, TOOLS.__getitem__, "pick tool", horizontal=True
            )
    shot = shots[index]
    figure = gather_figure(
        _edited(shot, {trace: s for (k, trace), s in edits.items() if k == index})
    )
    caption = f"{line.name}, {in_words(survey.date)}: shot {source(index + 1)}"
    if visitor is None:
        return show_figure(figure, caption)

    def set_pick(channel: float | None, time_ms: float | None) -> None:
        if channel not in shot.channels:
            raise SettingsError("Give the number of one of this shot's live channels.")
        if time_ms is not None and not 0 < time_ms <= 1000 * shot.times_s[-1]:
            raise SettingsError(
                f"A pick must lie after the shot, and no later than {1000 * shot.times_s[-1]:g} ms."
            )
        trace = int(np.argmax(shot.channels == channel))
        edits[index, trace] = np.nan if time_ms is None else time_ms / 1000

    def on_click(point: dict[str, Any]) -> None:
        with outcome():
            require_engineer()
            set_pick(point["x"], point["y"] if st.session_state["pick tool"] == "move" else None)

    def on_typed(answers: Answers) -> Done:
        set_pick(answers["channel"], answers["time"])
        return Done("")

    show_clickable(figure, caption, f"gather {fingerprint(index, str(edits))}", on_click)
    with st.container(horizontal=True, vertical_alignment="center"):
        with Form(f"typed pick {survey.id} {index}", visitor).behind("Type a pick") as form:
            form.ask("channel", Number("Channel"))
            form.ask("time", Number("Time (ms)", placeholder="Empty removes the pick"))
            form.submit("Set this pick", on_typed)
        if edits:
            st.button("Discard the corrections", on_click=edits.clear)
    if edits:
        notice(f"Not saved yet: {counted(len(edits), 'corrected pick')}.", "caution")
        with Form(f"save picks {survey.id}", visitor).shown(False) as form:
            form.sign_and_submit("Save the corrections", _save, line, survey, shots, edits)
    return None


def _edited(shot: PickedShot, times_s: dict[int, float]) -> PickedShot:
    time_s, by_hand = shot.picks.time_s.copy(), shot.by_hand.copy()
    time_s[list(times_s)], by_hand[list(times_s)] = list(times_s.values()), True
    return replace(shot, picks=replace(shot.picks, time_s=time_s), by_hand=by_hand)


def _save(
    answers: Answers, line: LineRow, survey: SurveyRow, shots: list[PickedShot], edits: Edits
) -> Done:
    if not (answers.by and answers.reason):
        raise SettingsError("A correction of picks needs a name and a reason. Give both.")
    rows: Picks = joined_picks([shots[shot].picks.only(np.array([trace])) for shot, trace in edits])
    rows = replace(rows, time_s=np.array(list(edits.values())), sigma_s=np.full(len(rows), np.nan))
    signed = {"survey": iso(survey.date), "by": answers.by, "reason": answers.reason}
    content = csv_bytes(pd.DataFrame(pick_columns(rows)).assign(**signed))
    own = fingerprint(survey.input_sha256, content.decode())[:6].translate(_AS_LETTERS)
    name = f"{iso(survey.date).replace(':', '')} corrected picks {own}.csv"
    sender = Sender(answers.by, may_replace=True)
    receive(current_store(), sender, line.name, [(name, io.BytesIO(content))])
    edits.clear()
    pinned = survey.date == line.baseline_date != line.last_date
    release = " They change the baseline, so release them on the Deliveries page." * pinned
    return Done(
        f"The corrections are in the inbox as {name}, and the survey is measured again.{release}"
    )
