"""Electrical: profiles, score, what made a station rare, classes, and change over time."""

import numpy as np
import pandas as pd
import streamlit as st
from sqlalchemy import select

from minemon.electrical import anomalies as wording
from minemon.electrical.anomalies import Anomaly, follow_anomalies
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.profiles import channel_in_words
from minemon.presentation.figures.electrical import (
    change_history_figure,
    score_history_figure,
    shares_figure,
    survey_figure,
)
from minemon.presentation.report.findings import decisions_table, survey_verdict
from minemon.store import electrical, views
from minemon.store.decisions import verdict
from minemon.store.exports import export_frame
from minemon.store.tables import LineRow, SurveyRow, SurveyStatus, Verdict
from minemon.web.widgets import charts, context, frame
from minemon.web.widgets.deliveries import verdict_forms
from minemon.web.widgets.frame import NothingToShowError


def survey_words(survey: SurveyRow) -> str:
    return in_words(survey.date) + f": {survey.status}" * (survey.status != SurveyStatus.OK)


def drop_words(anomaly: Anomaly) -> str:
    """Return what the seismic survey of that time says of an anomaly's stretch."""
    if seismic is None:
        return "no survey near this date"
    with store.reading() as session:
        survey = session.get_one(SurveyRow, seismic.id)
        measured = views.is_measured(session, survey, anomaly.from_m, anomaly.to_m)
    found = "no" if measured else "not measured"
    found = "yes" if any(anomaly.overlaps(*zone_m) for zone_m in zones_m) else found
    return f"{found}, on {in_words(seismic.date)}"


store = context.current_store()
with st.container(horizontal=True, vertical_alignment="bottom"):
    context.title("Electrical")
    line = frame.choose_line(
        store,
        LineRow.id.in_(select(SurveyRow.line_id).filter_by(kind=Kind.ELECTRICAL)),
        missing="No line has an electrical survey yet. Put a table with position_m and any of "
        "sp_mv, rho_100, rho_200 and rho_400, or a resistivity meter's export, in the line's "
        "inbox, with the date in its name.",
    )
    with store.reading() as session:
        surveys = {s.date: s for s in electrical.electrical_surveys(session, line.id)}
        history = electrical.score_history(session, line.id)
        every = views.surveys_of(session, line.id, Kind.ELECTRICAL)
    latest = surveys[max(surveys)] if surveys else every[0]
    chosen = frame.choose("Survey", "date", every, latest, lambda s: iso(s.date), survey_words)
    with store.reading() as session:
        decision = verdict(session, chosen)
        decisions = views.decisions_on(session, chosen.id)
    verdict_forms(chosen, decision)

date, about = chosen.date, f"{line.name}, {in_words(chosen.date)}"
if date not in surveys or (decision and decision.verdict == Verdict.EXCLUDE):
    context.show_html(survey_verdict(line, chosen, decision))
    if decisions:
        context.show_html(decisions_table(decisions))
    raise NothingToShowError("A survey that is not used has no score. Choose another above.")
with store.reading() as session:
    profile = electrical.stored_profile(session, chosen.id)
    seismic = views.seismic_near(session, line, date, store.settings.electrical.max_age_days)
    zones = views.zones_as_of(session, seismic) if seismic else []
scored, sightings = history[date], follow_anomalies(history)
anomalies = [sighting.anomaly for sighting in sightings[date]]
if scored.has_score.any():
    context.notice(wording.finding(sightings[date]), "caution" if anomalies else "info")
    if not anomalies and zones:
        context.hint("This does not clear the line's velocity drop.")
    if surveys[date].message:
        context.hint(surveys[date].message)
else:
    context.notice(surveys[date].message, "caution")

context.heading(
    f"Along the line on {in_words(date)}",
    "The score is low where the readings are an unusual combination for this line. An anomaly is "
    "the whole unusual stretch. Its score may be low only at its two ends.",
)
zones_m = [(zone.from_m, zone.to_m) for zone in zones]
charts.show_figure(survey_figure(profile, scored, zones_m), f"{about}: electrical survey")

if anomalies:
    context.heading(
        "Anomalies",
        "The second opinion is an independent check. It shows how much a station's readings, "
        "taken together, differ from those of the ordinary rock. Stations of one kind are unusual "
        "in the same way.",
    )
    rows = [
        {
            "Where": wording.place(anomaly),
            "History": wording.history(sighting),
            "Lowest score": round(scored.rare_score[anomaly.rarest], 3),
            "Rarest feature": next(iter(wording.station_shares(scored, anomaly.rarest))),
            "Second opinion": wording.second_opinion(anomaly, scored),
            "Velocity drop there": drop_words(anomaly),
        }
        for sighting, anomaly in zip(sightings[date], anomalies, strict=True)
    ]
    charts.show_table(pd.DataFrame(rows), f"{line.name} electrical anomalies", "Anomalies")

if scored.has_score.any():
    context.heading(
        "What makes a station rare", "The longer the bar, the more unusual the feature."
    )
    station = frame.choose(
        "Station",
        "station",
        np.flatnonzero(scored.has_score).tolist(),
        int(np.nanargmin(scored.rare_score)),
        lambda k: f"{scored.positions_m[k]:.9g}",
        lambda k: (
            f"{scored.positions_m[k]:g} m: score {scored.rare_score[k]:.3f}, "
            + ("anomalous" if scored.anomalous[k] else "not anomalous")
        ),
    )
    caption = f"{about}: what makes the station at {scored.positions_m[station]:g} m rare"
    charts.show_figure(shares_figure(wording.station_shares(scored, station)), caption)

if len(history) > 1:
    context.heading("Over time", "Each row is a survey. The earliest is at the top.")
    shown = {"score": "Score"} | {name: f"{channel_in_words(name)}: change" for name in profile}
    name = frame.choose("Quantity", "quantity", list(shown), "score", shown=shown.__getitem__)
    caption = f"{line.name}, electrical surveys. {shown[name]}"
    if name == "score":
        charts.show_figure(score_history_figure(history, sightings), caption)
    else:
        with store.reading() as session:
            channels = {
                day: electrical.stored_profile(session, survey.id).get(name)
                for day, survey in surveys.items()
            }
        charts.show_figure(change_history_figure(name, channels, history, sightings), caption)


def all_scores() -> pd.DataFrame:
    with store.reading() as session:
        return export_frame(session, "electrical", line.name)


charts.downloads(f"{line.name} electrical", all_scores, "All scores")
