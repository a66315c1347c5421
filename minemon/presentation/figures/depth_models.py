"""One horizon of a tied line, by each depth model and by the velocity law."""

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from minemon.presentation.figures import style
from minemon.presentation.figures.style import (
    INK,
    MUTED,
    POSITION_TITLE,
    SECTION_MARGIN,
    distance_axis,
    literal,
    styled,
)

# Models that use the same inputs share a kind of line.
MODEL_LOOKS = {
    "average_velocity": {"color": style.ACCENT, "dash": "solid"},
    "velocity_on_time": {"color": style.SKY, "dash": "solid"},
    "depth_on_time": {"color": style.GREEN, "dash": "solid"},
    "time_on_depth": {"color": "#7a9a01", "dash": "solid"},
    "layers": {"color": style.VERMILION, "dash": "dash"},
    "layer_velocity": {"color": style.ORANGE, "dash": "dash"},
    "stacking_velocity": {"color": style.PURPLE, "dash": "dashdot"},
    "effective_depth": {"color": style.LOST, "dash": "dashdot"},
    "blend": {"color": MUTED, "dash": "solid"},
}
# Each model's name on a page, and what it assumes.
MODEL_WORDS = {
    "average_velocity": ("One velocity", "All the rock has one velocity"),
    "velocity_on_time": ("Velocity by time", "The velocity changes steadily with the echo's time"),
    "depth_on_time": ("Line, by depth", "Depth follows time on a straight line; tops may be off"),
    "time_on_depth": ("Line, by time", "Depth follows time on a straight line; times may be off"),
    "layers": ("Bed by bed", "Each bed has one velocity, and adds to the bed before"),
    "layer_velocity": ("Bed by depth", "A bed's velocity changes with the rock before it"),
    "stacking_velocity": ("Survey, scaled", "The survey's own velocities, corrected by a factor"),
    "effective_depth": ("Survey, shifted", "The survey's own depths, scaled and shifted"),
    "blend": ("Blend", "All the models, each by its weight"),
}
# Room for the legend, and the same for the section beneath.
MARGIN = SECTION_MARGIN | {"r": 170}


def models_figure(horizon: pd.DataFrame, tops: pd.DataFrame, underground: bool) -> go.Figure:
    """Return a horizon's distances by position, as `store.boreholes` gives them, with its tops."""
    looks = {"Tied": ("distance_m", {"color": INK, "width": 2.5})}
    looks |= {"Velocity law": ("law_m", {"color": MUTED, "width": 2, "dash": "dot"})}
    looks |= {MODEL_WORDS[key][0]: (key, look | {"width": 1}) for key, look in MODEL_LOOKS.items()}
    lines = [
        go.Scatter(x=horizon.position_m, y=horizon[column], name=name, mode="lines", line=line)
        for name, (column, line) in looks.items()
        if column in horizon
    ]
    figure = go.Figure([_band(horizon), *lines]).update_traces(yhoverformat=".2f")
    return styled(
        figure.add_trace(_tops(tops)),
        360,
        margin=MARGIN,
        legend={"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top"},
        xaxis={"title": POSITION_TITLE, "range": horizon.position_m.iloc[[0, -1]]},
        yaxis={"title": distance_axis(underground), "autorange": underground or "reversed"},
    )


def _band(horizon: pd.DataFrame) -> go.Scatter:
    known = horizon.dropna(subset=["distance_m", "sigma_m"])
    return go.Scatter(
        x=np.concatenate([known.position_m, known.position_m[::-1]]),
        y=np.concatenate(
            [known.distance_m + known.sigma_m, (known.distance_m - known.sigma_m)[::-1]]
        ),
        name="± its error",
        mode="none",
        fill="toself",
        fillcolor=style.GRID,
        hoverinfo="skip",
    )


def _tops(tops: pd.DataFrame) -> go.Scatter:
    return go.Scatter(
        x=tops.position_m,
        y=tops.distance_m,
        text=[literal(well) for well in tops.well],
        name="Boreholes",
        mode="markers+text",
        textposition="top center",
        marker={"color": "white", "size": 9, "line": {"color": INK, "width": 2}},
        hovertemplate="%{text}: %{y:.2f} m<extra></extra>",
    )
