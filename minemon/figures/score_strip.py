"""The electrical score, as it stands beneath the time-velocity diagram."""

import plotly.graph_objects as go

from minemon.figures.style import ACCENT, INK, ORANGE
from minemon.store.views_line import Score


def score_traces(score: Score, yaxis: str) -> list[go.Scatter]:
    """Return the score along the line, and a marker at each anomalous station."""
    curve = go.Scatter(
        x=score.positions_m,
        y=score.values,
        yaxis=yaxis,
        mode="lines",
        line={"color": ACCENT, "width": 1.5},
        hovertemplate="%{x:g} m: score %{y:.2f}<extra></extra>",
        showlegend=False,
    )
    anomalies = go.Scatter(
        x=score.positions_m[score.anomalous],
        y=score.values[score.anomalous],
        yaxis=yaxis,
        name="Electrical anomaly",
        mode="markers",
        marker={
            "symbol": "diamond",
            "size": 8,
            "color": ORANGE,
            "line": {"color": INK, "width": 1},
        },
        hovertemplate="%{x:g} m: <b>anomalous</b>, score %{y:.2f}<extra></extra>",
    )
    return [curve, anomalies] if score.anomalous.any() else [curve]
