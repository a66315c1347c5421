"""One survey's evidence: how good it is, and what its velocities were read from."""

import numpy as np
import streamlit as st
from sqlalchemy import select

from minemon.model.arrays import Array
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.parameters import Parameters
from minemon.model.results import TimeStrain
from minemon.model.wording import metres
from minemon.presentation.figures.records import (
    overlay_figure,
    semblance_figure,
    shot_figure,
    stack_figure,
)
from minemon.presentation.figures.time_strain import SIGNS, support_words, time_strain_figure
from minemon.presentation.report.findings import decisions_table, loss_notices, survey_verdict
from minemon.presentation.report.markup import link
from minemon.presentation.report.quality import quality_table
from minemon.presentation.report.setup import horizons_table, settings_text, waves_words
from minemon.store.array_files import SurveyArrays, load
from minemon.store.decisions import verdict
from minemon.store.map_exports import stack_segy
from minemon.store.queries import parameters_of, time_strain_of
from minemon.store.tables import LineRow, SurveyRow, SurveyStatus
from minemon.store.views import decisions_on, lost_stretches, seismic_surveys, zones_on
from minemon.web.widgets.charts import export_downloads, file_download, show_figure
from minemon.web.widgets.context import (
    address,
    current_store,
    heading,
    hint,
    notice,
    say,
    show_html,
    title,
)
from minemon.web.widgets.deliveries import show_deliveries, verdict_forms
from minemon.web.widgets.frame import choose, choose_line
from minemon.web.widgets.picks import show_picks

NO_LINE = "No seismic survey has been handed in yet. The Deliveries page takes one."


def choose_survey(line: LineRow) -> SurveyRow:
    with store.reading() as session:
        surveys = seismic_surveys(session, line.id)

    def shown(survey: SurveyRow) -> str:
        if survey.status != SurveyStatus.OK:
            return f"{in_words(survey.date)}: {survey.status}"
        return in_words(survey.date) + (": baseline" if survey.date == line.baseline_date else "")

    return choose("Survey", "date", surveys, surveys[0], lambda survey: iso(survey.date), shown)


def show_overlay(arrays: SurveyArrays, parameters: Parameters) -> None:
    if arrays.overlay is None:
        heading("Against the baseline")
        hint("There is no earlier survey to compare these traces with.")
        return
    heading(
        "Against the baseline",
        "Where the orange trace is later than the black one, the rock has slowed.",
    )
    horizons_s = {horizon.name: horizon.time_s for horizon in parameters.horizons}
    show_figure(overlay_figure(arrays.overlay, horizons_s, zones), f"{about}: traces")


def show_horizons(arrays: SurveyArrays, line: LineRow, parameters: Parameters) -> None:
    left, right = st.columns([2, 1], gap="large")
    with left:
        heading("Stack and horizons", "Each horizon should follow one band across the section.")
        show_figure(stack_figure(arrays.analysis), f"{about}: stack and horizons")
    with right:
        heading("Settings in use")
        st.code(settings_text(line.name, parameters), language=None)
        say(link("Check or change them on the Set-up page", address("setup", line=line.name)))


def show_evidence(arrays: SurveyArrays, parameters: Parameters) -> None:
    for sentence in parameters.blind_spots():
        notice(sentence)
    if parameters.horizons:
        heading("Horizons", waves_words(parameters))
        show_html(horizons_table(parameters, arrays.analysis.layers))


def show_time_strain(time_strain: TimeStrain) -> None:
    heading(
        "Time-strain check",
        "How the records have changed, measured without the horizons. Red is slower, weaker or "
        "lower in frequency. A frame marks a significant change. Grey has no reflections to "
        "measure.",
    )
    check = time_strain_of(survey.witness)
    for words in support_words(time_strain, zones, check.doubted if check else ()):
        say(words)
    sign = choose("Colour shows", "witness", list(SIGNS), "strain", shown=SIGNS.__getitem__)
    show_figure(time_strain_figure(time_strain, sign), f"{about}: {SIGNS[sign].lower()}")


def choose_middle(label: str, parameter: str, positions_m: Array) -> int:
    indices = range(positions_m.size)
    written = [metres(position_m) for position_m in positions_m]
    middle = positions_m.size // 2
    return choose(
        label, parameter, indices, middle, written.__getitem__, lambda k: f"{written[k]} m"
    )


def show_sources(arrays: SurveyArrays) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        heading("Semblance", "A strong spot is a reflection, at the velocity that fits it.")
        panel = choose_middle("At position", "panel", arrays.analysis.panels.positions_m)
        at = metres(arrays.analysis.panels.positions_m[panel])
        show_figure(semblance_figure(arrays.analysis, panel), f"{about}: semblance at {at} m")
    with right:
        heading("Shot record", "As recorded. A plain grey column is a dead channel.")
        sources_m = np.unique(arrays.shots.source_m)
        shot = choose_middle("Source at", "source", sources_m)
        at_m = sources_m[shot]
        show_figure(shot_figure(arrays.shots, at_m), f"{about}: the shot at {metres(at_m)} m")


def stack_file(survey_id: int) -> bytes:
    with store.reading() as session:
        return stack_segy(store, session, session.get_one(SurveyRow, survey_id))


store = current_store()
with st.container(horizontal=True, vertical_alignment="bottom"):
    title("Survey")
    shot_lines = select(SurveyRow.line_id).filter_by(kind=Kind.SEISMIC)
    line = choose_line(store, LineRow.id.in_(shot_lines), missing=NO_LINE)
    survey = choose_survey(line)
    with store.reading() as session:
        decision, decisions = verdict(session, survey), decisions_on(session, survey.id)
        lost, zones = lost_stretches(session, survey), zones_on(session, survey.id)
        parts = list(session.get_one(SurveyRow, survey.id).deliveries)
    verdict_forms(survey, decision)

about = f"{line.name}, {in_words(survey.date)}"
parameters = parameters_of(line)
is_imaged = bool(parameters.mesh) if parameters else store.settings.line(line.name).is_imaged
signal = "first arrival" if is_imaged else "reflection"
show_html(survey_verdict(line, survey, decision), *loss_notices(lost, signal))
if decisions:
    show_html(decisions_table(decisions))
if len(parts) > 1:
    heading("Its deliveries", "Withdraw one that is wrong, and the others are measured alone.")
    show_deliveries(parts)
if is_imaged:
    show_picks(line, survey)
    if survey.quality and parameters:
        heading("Quality")
        show_html(quality_table(survey, parameters.period_s, altered=bool(lost or zones)))
elif survey.arrays and parameters:
    arrays = load(store.site, survey.arrays)
    left, right = st.columns([3, 2], gap="large")
    with left:
        show_overlay(arrays, parameters)
    with right:
        heading("Quality")
        show_html(quality_table(survey, parameters.period_s, altered=bool(lost or zones)))
    if arrays.time_strain:
        show_time_strain(arrays.time_strain)
    show_horizons(arrays, line, parameters)
    show_evidence(arrays, parameters)
    show_sources(arrays)
with st.container(horizontal=True):
    export_downloads(store, "tomogram" if is_imaged else "picks", line.name)
    export_downloads(store, "surveys", line.name)
    if survey.arrays and not is_imaged:
        name, kind = f"{line.name} {iso(survey.date)} stack", "application/octet-stream"
        file_download(name, "Stack", "SEG-Y", kind, lambda: stack_file(survey.id))
