"""A semblance panel, with the velocity curves that were drawn from it."""

import numpy as np
import plotly.graph_objects as go

from minemon.model.analysis import Analysis, Layers, Panels
from minemon.model.arrays import Array
from minemon.presentation.figures.style import ACCENT, GREEN, INK, MUTED, VERMILION, literal, styled

BAND_COLOUR = "rgba(213, 94, 0, 0.13)"
# From white to a mid blue, so that dark marks can be seen on the peaks as well as between them.
SEMBLANCE_SCALE = ("#ffffff", "#c6dbef", "#6baed6", ACCENT)
_HOVER = "%{x:.0f} m/s at %{y:.4g} ms"


def semblance_figure(analysis: Analysis, index: int) -> go.Figure:
    """Return panel `index` with raw picks, regularised curve, law, Maréchal band and horizons."""
    panels = analysis.panels
    times_ms, limits_m_s = 1000 * panels.times_s, panels.velocities_m_s[[0, -1]]
    image = go.Heatmap(
        x=panels.velocities_m_s,
        y=times_ms,
        z=panels.semblance[index].T.astype(np.float32),
        colorscale=SEMBLANCE_SCALE,
        zmin=0,
        zsmooth="best",
        colorbar={"title": "Semblance", "thickness": 12},
        hovertemplate=f"semblance %{{z:.2f}}, {_HOVER}<extra></extra>",
    )
    dots = {"mode": "markers", "marker": {"color": MUTED, "size": 3.5}}
    law = {"color": GREEN, "dash": "dash"}
    traces = [
        image,
        _band(panels, index),
        _curve("Raw picks", panels.raw_m_s[index], times_ms, **dots),
        _curve("Regularised", panels.regularised_m_s[index], times_ms, line={"color": VERMILION}),
        _curve("Velocity law", panels.law_m_s[index], times_ms, line=law),
        _horizons(analysis.layers, panels.positions_m[index]),
    ]
    return styled(
        go.Figure(traces),
        560,
        xaxis={"title": "Stacking velocity (m/s)", "range": limits_m_s, "showgrid": False},
        yaxis={"title": "Two-way time (ms)", "range": times_ms[[-1, 0]], "showgrid": False},
    )


def _curve(name: str, velocity_m_s: Array, times_ms: Array, **look: object) -> go.Scatter:
    look = {"mode": "lines", "hovertemplate": _HOVER} | look
    return go.Scatter(x=velocity_m_s, y=times_ms, name=name, **look)


def _band(panels: Panels, index: int) -> go.Scatter:
    """Return the outline of the band, which runs to the panel's edge where it is unbounded."""
    outline_m_s = np.concatenate([panels.band_min_m_s[index], panels.band_max_m_s[index, ::-1]])
    return go.Scatter(
        x=np.clip(outline_m_s, *panels.velocities_m_s[[0, -1]]),
        y=1000 * np.concatenate([panels.times_s, panels.times_s[::-1]]),
        name="Maréchal band",
        mode="none",
        fill="toself",
        fillcolor=BAND_COLOUR,
        hoverinfo="skip",
    )


def _horizons(layers: Layers, position_m: float) -> go.Scatter:
    nearest = np.argmin(np.abs(layers.positions_m - position_m))
    return _curve(
        "Horizons",
        layers.velocity_m_s[:, nearest],
        1000 * layers.time_s[:, nearest],
        mode="markers+text",
        marker={"color": "white", "size": 9, "line": {"color": INK, "width": 2}},
        text=[f" {literal(name)}" for name in layers.names],
        textposition="middle right",
    )
