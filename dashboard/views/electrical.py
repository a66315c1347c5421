"""Electrical: profiles, score, what made a station rare, classes, and change over time."""

import numpy as np
import pandas as pd
import streamlit as st

from minemon.electrical import wording
from minemon.electrical.anomalies import follow_anomalies
from minemon.model.dates import in_words
from minemon.model.profiles import channel_in_words
from minemon.presentation.figures.electrical_history import (
    change_history_figure,
    score_history_figure,
)
from minemon.presentation.figures.electrical_survey import shares_figure, survey_figure
from minemon.store import electrical, queries
from minemon.store.exports import export_frame
from minemon.web.widgets import charts, choices, context, tables, text

store = context.current_store()
with st.container(horizontal=True, vertical_alignment="bottom"):
    text.title("Electrical")
    line = choices.choose_line(
        store,
        electrical.LINE_HAS_SURVEYS,
        missing="No line has an electrical survey yet. Put a table with position_m and any of "
        "sp_mv, rho_100, rho_200 and rho_400, or a resistivity meter's export, in the line's "
        "inbox, with the date in its name.",
    )
    with store.reading() as session:
        surveys = {s.date: s for s in electrical.electrical_surveys(session, line.id)}
        history = electrical.score_history(session, line.id)
        zones = queries.standing_zones(session, line.id)
    date = choices.choose_date(list(surveys))

with store.reading() as session:
    profile = electrical.stored_profile(session, surveys[date].id)
scored, sightings = history[date], follow_anomalies(history)
anomalies = [sighting.anomaly for sighting in sightings[date]]
if scored.has_score.any():
    text.notice(wording.finding(sightings[date]), "caution" if anomalies else "info")
    if not anomalies and zones:
        text.hint("This does not clear the line's velocity drop: its alert stands.")
    if surveys[date].message:
        text.hint(surveys[date].message)
else:
    text.notice(surveys[date].message, "caution")

text.heading(
    f"Along the line on {in_words(date)}",
    "The score is low where the readings are an unusual combination for this line. An anomaly "
    "is the whole stretch that stands out, though its score may dip only at its sides.",
)
zones_m = [(zone.from_m, zone.to_m) for zone in zones if zone.since <= date]
charts.show_figure(survey_figure(profile, scored, zones_m))

if anomalies:
    text.heading(
        "Anomalies",
        "The second opinion is an unrelated check: how far a station's readings, taken together, "
        "lie from those of the ordinary rock. Stations of one kind are unusual in the same way.",
    )
    rows = [
        {
            "Where": wording.place(anomaly),
            "History": wording.history(sighting),
            "Lowest score": round(scored.rare_score[anomaly.rarest], 3),
            "Rarest feature": next(iter(wording.station_shares(scored, anomaly.rarest))),
            "Second opinion": wording.second_opinion(anomaly, scored),
            "Velocity drop there": "yes" if any(anomaly.overlaps(*z) for z in zones_m) else "no",
        }
        for sighting, anomaly in zip(sightings[date], anomalies, strict=True)
    ]
    tables.show_table(pd.DataFrame(rows), f"{line.name} electrical anomalies", "Anomalies")

if scored.has_score.any():
    text.heading("What makes a station rare", "The longer the bar, the more unusual the feature.")
    station = choices.choose(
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
    charts.show_figure(shares_figure(wording.station_shares(scored, station)))

if len(history) > 1:
    text.heading("Over time", "One row a survey, the earliest at the top.")
    shown = {"score": "Score"} | {name: f"{channel_in_words(name)}: change" for name in profile}
    name = choices.choose("Quantity", "quantity", list(shown), "score", shown=shown.__getitem__)
    if name == "score":
        charts.show_figure(score_history_figure(history, sightings))
    else:
        with store.reading() as session:
            channels = {
                day: electrical.stored_profile(session, survey.id).get(name)
                for day, survey in surveys.items()
            }
        charts.show_figure(change_history_figure(name, channels, history, sightings))


def all_scores() -> pd.DataFrame:
    with store.reading() as session:
        return export_frame(session, "electrical", line.name)


tables.downloads(f"{line.name} electrical", all_scores, "All scores")
