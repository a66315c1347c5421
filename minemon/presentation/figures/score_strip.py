"""The electrical score, as it stands beneath the time-velocity diagram."""

import plotly.graph_objects as go

from minemon.model.dates import in_words
from minemon.presentation.figures.style import (
    ACCENT,
    INK,
    MUTED,
    ORANGE,
    POSITION_TITLE,
    SECTION_MARGIN,
    styled,
)
from minemon.store.views_line import Score


def score_traces(score: Score, yaxis: str) -> list[go.Scatter]:
    """Return the score along the line, its threshold, and a marker at each anomalous station."""
    scored = score.scored
    along = {"x": scored.positions_m, "yaxis": yaxis, "mode": "lines", "showlegend": False}
    limit = {"color": MUTED, "width": 1, "dash": "dash"}
    threshold = go.Scatter(y=scored.threshold, line=limit, hoverinfo="skip", **along)
    curve = go.Scatter(
        y=scored.rare_score,
        line={"color": ACCENT, "width": 1.5},
        hovertemplate="%{x:g} m: score %{y:.2f}<extra></extra>",
        **along,
    )
    mark = {"symbol": "diamond", "size": 8, "color": ORANGE, "line": {"color": INK, "width": 1}}
    anomalies = go.Scatter(
        x=scored.positions_m[scored.anomalous],
        y=scored.rare_score[scored.anomalous],
        yaxis=yaxis,
        name="Electrical anomaly",
        mode="markers",
        marker=mark,
        hovertemplate="%{x:g} m: <b>anomalous</b>, score %{y:.2f}<extra></extra>",
    )
    return [threshold, curve, anomalies] if scored.anomalous.any() else [threshold, curve]


def score_caption(score: Score) -> str:
    """Return what the strip shows."""
    return f"Electrical rare-combinations score, {in_words(score.date)}: low is rare"


def score_figure(score: Score) -> go.Figure:
    """Return the score by itself, for a line that has no diagram."""
    return styled(
        go.Figure(score_traces(score, "y")),
        240,
        margin=SECTION_MARGIN,
        xaxis={"title": POSITION_TITLE},
        yaxis={"title": "Score"},
    )
