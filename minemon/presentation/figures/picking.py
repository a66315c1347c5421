"""The figures on which a line is set up: a shot with its mutes and band, and layers to click on."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from minemon.model.analysis import Analysis
from minemon.model.arrays import Array
from minemon.model.parameters import Horizon, Parameters
from minemon.model.preview import ShotView
from minemon.presentation.figures.semblance import semblance_figure
from minemon.presentation.figures.stack import stack_figure
from minemon.presentation.figures.style import ACCENT, GREEN, INK, VERMILION, literal, styled
from minemon.presentation.figures.traces import CLIP

HEIGHT = 520
# Streamlit reports clicks on points, not on images, so invisible points lie over each image.
# A click takes the nearest: rows are a pixel or two apart, and columns matter only for velocity.
CLICK_ROWS, STACK_COLUMNS, SEMBLANCE_COLUMNS = 240, 8, 24
MUTED_COLOUR = "rgba(230, 159, 0, 0.3)"
SPECTRUM_DB = 70


def picking_stack(analysis: Analysis, parameters: Parameters) -> go.Figure:
    """Return the stack with every horizon, the failed ones too. A click gives its time as y."""
    figure = stack_figure(analysis)
    figure.update_layout(showlegend=False, margin={"l": 60, "r": 90})
    for horizon in parameters.horizons:
        _mark(figure, horizon)
    stack = analysis.stack
    return _clickable(figure, stack.positions_m, stack.times_s, STACK_COLUMNS, "%{y:.4g} ms")


def picking_semblance(analysis: Analysis, index: int) -> go.Figure:
    """Return a semblance panel. A click gives its velocity as x, and its time as y."""
    figure, panels = semblance_figure(analysis, index), analysis.panels
    # The curves that were drawn from it are a geophysicist's matter, and would hide its spots.
    figure.data = [each for each in figure.data if each.name in (None, "Horizons")]
    figure.update_traces(showscale=False, selector={"type": "heatmap"})
    figure.update_layout(showlegend=False)
    hover = "%{x:.0f} m/s at %{y:.4g} ms"
    return _clickable(figure, panels.velocities_m_s, panels.times_s, SEMBLANCE_COLUMNS, hover)


def muted_shot(shot: ShotView) -> go.Figure:
    """Return a shot with what is muted shaded."""
    grid = {"x": shot.receivers_m, "y": 1000 * shot.times_s, "showscale": False}
    layers = [
        go.Heatmap(
            z=shot.amplitudes.T.astype(np.float32),
            colorscale="Greys",
            zmin=-CLIP,
            zmax=CLIP,
            hovertemplate="geophone at %{x:g} m, %{y:.1f} ms<extra></extra>",
            **grid,
        )
    ]
    if shot.kept is not None:
        scale = [[0, MUTED_COLOUR], [1, "rgba(230, 159, 0, 0)"]]
        kept = shot.kept.T.astype(np.float32)
        layers.append(
            go.Heatmap(z=kept, colorscale=scale, zmin=0, zmax=1, hoverinfo="skip", **grid)
        )
    place = {"x": shot.source_m, "yref": "paper", "y": 1, "yanchor": "bottom"}
    return styled(
        go.Figure(layers),
        380,
        annotations=[
            {"text": "source<br>▼", "showarrow": False, "font": {"color": ACCENT}, **place}
        ],
        xaxis={"title": "Geophone's position along the line (m)", "showgrid": False},
        yaxis={"title": "Time after the shot (ms)", "autorange": "reversed", "showgrid": False},
    )


def spectrum_figure(shot: ShotView, band_hz: Sequence[float] | None) -> go.Figure:
    """Return a shot's spectrum with the pass band."""
    peak = float(shot.spectrum.max()) or 1.0
    level_db = 20 * np.log10(np.maximum(shot.spectrum / peak, 10 ** (-SPECTRUM_DB / 20)))
    curve = go.Scatter(
        x=shot.frequencies_hz,
        y=level_db,
        line={"color": INK, "width": 1.3},
        hovertemplate="%{x:.0f} Hz<extra></extra>",
    )
    last_hz = min(shot.frequencies_hz[-1], 2 * band_hz[1]) if band_hz else shot.frequencies_hz[-1]
    figure = styled(
        go.Figure(curve),
        380,
        xaxis={"title": "Frequency (Hz)", "range": [0, last_hz]},
        yaxis={"title": "Amplitude (dB)"},
    )
    if band_hz:
        figure.add_vrect(*band_hz, fillcolor=GREEN, opacity=0.15, line_width=0)
    return figure


def _mark(figure: go.Figure, horizon: Horizon) -> None:
    time_ms, colour = 1000 * horizon.time_s, VERMILION if horizon.flaw else INK
    if horizon.flaw:
        figure.add_hline(time_ms, line={"color": colour, "dash": "dash", "width": 1.5})
    figure.add_annotation(
        text=f"◀ {literal(horizon.name)}{' ✕' if horizon.flaw else ''}",
        font={"color": colour},
        showarrow=False,
        xref="paper",
        x=1,
        xanchor="left",
        y=time_ms,
    )


def _clickable(figure: go.Figure, xs: Array, times_s: Array, columns: int, hover: str) -> go.Figure:
    x, y = np.meshgrid(
        np.linspace(xs[0], xs[-1], columns), 1000 * np.linspace(times_s[0], times_s[-1], CLICK_ROWS)
    )
    figure.update_traces(hoverinfo="skip", hovertemplate=None)
    figure.add_scatter(
        x=x.ravel().astype(np.float32),
        y=y.ravel().astype(np.float32),
        mode="markers",
        marker={"color": "rgba(0, 0, 0, 0)", "size": 1, "maxdisplayed": 1},  # drawing is slow
        showlegend=False,
        hovertemplate=f"{hover}<extra></extra>",
    )
    spike = {"showspikes": True, "spikemode": "across", "spikethickness": 1, "spikecolor": ACCENT}
    return figure.update_layout(
        height=HEIGHT,
        hovermode="closest",
        hoverdistance=-1,
        xaxis={"range": [xs[0], xs[-1]] if xs.size > 1 else None},
        yaxis=spike,
    )
