"""The stacked section, with the horizons that were tracked on it."""

from itertools import cycle

import numpy as np
import plotly.graph_objects as go

from minemon.model.analysis import Analysis, Layers
from minemon.presentation.figures.style import (
    POSITION_TITLE,
    SECTION_MARGIN,
    SERIES,
    literal,
    styled,
)

# The grey scale ends at this percentile, or a few peaks at the line's ends would fade the rest.
CLIP_PERCENTILE = 99


def stack_figure(analysis: Analysis) -> go.Figure:
    """Return the section. A horizon is dotted where no reflection was seen along it."""
    stack, layers = analysis.stack, analysis.layers
    amplitudes = stack.amplitudes.T.astype(np.float32)
    clip = float(np.percentile(np.abs(amplitudes), CLIP_PERCENTILE)) or 1.0
    image = go.Heatmap(
        x=stack.positions_m,
        y=1000 * stack.times_s,
        z=amplitudes,
        colorscale="Greys",
        zmin=-clip,
        zmax=clip,
        zsmooth="best",
        showscale=False,
        hovertemplate="%{x:g} m, %{y:.4g} ms<extra></extra>",
    )
    colours = zip(range(len(layers.names)), cycle(SERIES))
    horizons = [trace for index, colour in colours for trace in _horizon(layers, index, colour)]
    return styled(
        go.Figure([image, *horizons]),
        480,
        margin=SECTION_MARGIN,
        legend={"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top"},
        xaxis={"title": POSITION_TITLE, "showgrid": False},
        yaxis={
            "title": "Two-way time (ms)",
            "range": 1000 * stack.times_s[[-1, 0]],
            "showgrid": False,
        },
    )


def _horizon(layers: Layers, index: int, colour: str) -> tuple[go.Scatter, go.Scatter]:
    name, times_ms = literal(layers.names[index]), 1000 * layers.time_s[index]
    shared = {"x": layers.positions_m, "name": name, "legendgroup": name}
    followed = go.Scatter(
        y=times_ms,
        mode="lines",
        line={"color": colour, "width": 1.5, "dash": "dot"},
        showlegend=False,
        hoverinfo="skip",
        **shared,
    )
    seen = go.Scatter(
        y=np.where(np.isfinite(layers.velocity_m_s[index]), times_ms, np.nan),
        customdata=layers.velocity_m_s[index],
        mode="lines" if times_ms.size > 1 else "markers",
        line={"color": colour, "width": 2},
        hovertemplate="%{x:g} m, %{y:.4g} ms, %{customdata:.0f} m/s",
        **shared,
    )
    return followed, seen
