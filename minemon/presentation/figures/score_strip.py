"""The electrical score and the change of resistivity, as they stand beneath the diagram."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.model.dates import in_words
from minemon.presentation.figures.style import (
    ACCENT,
    INK,
    MUTED,
    ORANGE,
    POSITION_TITLE,
    PURPLE,
    SECTION_MARGIN,
    Trace,
    drawn,
)
from minemon.store.views_line import ResistivityChange, Score

# Always on the axis, so that the scatter of an unchanged line does not look dramatic.
LEAST_RANGE_PCT = 20


@dataclass(frozen=True)
class Strip:
    """A low panel along the line."""

    caption: str
    axis: dict[str, Any]
    traces: list[Trace]


def strips(score: Score) -> list[Strip]:
    """Return the change of resistivity, if an earlier survey gives one, and the score."""
    own = Strip(score_caption(score), {"title": "Score"}, _score_traces(score))
    return [_resistivity(score, score.change), own] if score.change else [own]


def _resistivity(score: Score, change: ResistivityChange) -> Strip:
    """The line is the median of the electrode spacings, and the pale ones are their extremes."""
    values = np.ma.masked_invalid(change.change_pct)
    middle, low, high = (
        f(values, axis=0).filled(np.nan) for f in (np.ma.median, np.ma.min, np.ma.max)
    )
    along = {"x": change.positions_m, "mode": "lines", "showlegend": False}
    pale = along | {"line": {"color": "rgba(168,80,138,0.35)", "width": 1}, "hoverinfo": "skip"}
    words = "%{x:g} m: resistivity %{y:+.0f} %<extra></extra>"
    curve = along | {"y": middle, "line": {"color": PURPLE, "width": 1.5}, "hovertemplate": words}
    span = 1.1 * np.array([min(values.min(), -LEAST_RANGE_PCT), max(values.max(), LEAST_RANGE_PCT)])
    return Strip(
        f"Resistivity change, {in_words(change.since)} to {in_words(score.date)}",
        {"title": "%", "range": span, "zeroline": True, "zerolinecolor": MUTED},
        [pale | {"y": low}, pale | {"y": high}, curve],
    )


def _score_traces(score: Score) -> list[Trace]:
    """Return the score along the line, its threshold, and a marker at each anomalous station."""
    scored = score.scored
    along = {"x": scored.positions_m, "mode": "lines", "showlegend": False}
    limit = {"color": MUTED, "width": 1, "dash": "dash"}
    threshold = along | {"y": scored.threshold, "line": limit, "hoverinfo": "skip"}
    curve = along | {
        "y": scored.rare_score,
        "line": {"color": ACCENT, "width": 1.5},
        "hovertemplate": "%{x:g} m: score %{y:.2f}<extra></extra>",
    }
    anomalies = {
        "x": scored.positions_m[scored.anomalous],
        "y": scored.rare_score[scored.anomalous],
        "name": "Electrical anomaly",
        "mode": "markers",
        "marker": {
            "symbol": "diamond",
            "size": 7,
            "color": ORANGE,
            "line": {"color": INK, "width": 1},
        },
        "hovertemplate": "%{x:g} m: <b>anomalous</b>, score %{y:.2f}<extra></extra>",
    }
    return [threshold, curve, anomalies] if scored.anomalous.any() else [threshold, curve]


def score_caption(score: Score) -> str:
    """Return what the strip shows."""
    return f"Electrical score, {in_words(score.date)}: low is rare"


def score_figure(score: Score) -> go.Figure:
    """Return the score by itself, for a line that has no diagram."""
    layout = {
        "margin": SECTION_MARGIN,
        "xaxis": {"title": POSITION_TITLE},
        "yaxis": {"title": "Score"},
    }
    return drawn(_score_traces(score), 240, layout)
