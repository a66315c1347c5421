"""The figures of one seismic survey: traces, semblance, the stack and the set-up."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array
from minemon.model.parameters import Horizon, Parameters
from minemon.model.results import Analysis, Layers, Overlay, Panels, ShotRecords, ShotView, Stretch
from minemon.presentation.figures.style import (
    ACCENT,
    GREEN,
    INK,
    MUTED,
    ORANGE,
    POSITION_TITLE,
    SECTION_MARGIN,
    SERIES,
    VERMILION,
    literal,
    styled,
)

# --------------------------------------------------------------------------------------------------
# Recorded traces: a shot, and a repeat laid over its baseline.

# Reflections are far weaker than a trace's peak; clipping at this share brings them out.
CLIP = 0.4
_ZONE_SHADE, _ZONE_MARGIN = "rgba(230,159,0,0.13)", 0.15  # the margin is in lanes
_TIME_TITLE = "Time after the shot (ms)"


def shot_figure(shots: ShotRecords, source_m: float) -> go.Figure:
    """Return one shot's traces, side by side at their geophones."""
    traces = np.flatnonzero(shots.source_m == source_m)
    receivers_m, first = np.unique(shots.receiver_m[traces], return_index=True)
    image = go.Heatmap(
        x=receivers_m,
        y=1000 * shots.times_s,
        z=shots.amplitudes[traces[first]].T.astype(np.float32),
        colorscale="Greys",
        zmin=-CLIP,
        zmax=CLIP,
        showscale=False,
        hovertemplate="geophone at %{x:g} m, %{y:.1f} ms<extra></extra>",
    )
    place = {"x": source_m, "yref": "paper", "y": 1, "yanchor": "bottom"}
    return styled(
        go.Figure(image),
        440,
        annotations=[
            {"text": "source<br>▼", "showarrow": False, "font": {"color": ACCENT}, **place}
        ],
        xaxis={"title": "Geophone's position along the line (m)", "showgrid": False},
        yaxis={"title": _TIME_TITLE, "autorange": "reversed", "showgrid": False},
    )


def overlay_figure(
    overlay: Overlay,
    horizons_s: Mapping[str, float],
    zones: Sequence[Stretch] = (),
    names: tuple[str, str] = ("Baseline", "This survey"),
) -> go.Figure:
    """Return pairs of traces along the line, with the horizons' times at zero offset."""
    order = np.argsort(overlay.positions_m, kind="stable")
    peaks = np.abs(np.hstack([overlay.baseline, overlay.repeat])).max(axis=1, keepdims=True)
    scale = 0.55 / np.where(peaks > 0, peaks, 1)
    traces = [
        *_zone_frames(zones, overlay.positions_m[order], horizons_s, overlay.times_s[-1]),
        _wiggles((scale * overlay.baseline)[order], overlay.times_s, names[0], INK),
        _wiggles((scale * overlay.repeat)[order], overlay.times_s, names[1], VERMILION),
    ]
    ticks = {
        "tickvals": np.arange(order.size),
        "ticktext": [f"{position:.0f}" for position in overlay.positions_m[order]],
    }
    return styled(
        go.Figure(traces),
        480,
        margin={"r": 60},
        annotations=[_horizon_label(name, time_s) for name, time_s in horizons_s.items()],
        xaxis={"title": "Each pair's position along the line (m)", "showgrid": False, **ticks},
        yaxis={"title": _TIME_TITLE, "range": 1000 * overlay.times_s[[-1, 0]]},
    )


def _zone_frames(
    zones: Sequence[Stretch], lanes_m: Array, horizons_s: Mapping[str, float], last_s: float
) -> list[go.Scatter]:
    """Shade each zone from its near horizon on: every reflection behind it comes late."""
    times_s = [0.0, *horizons_s.values()]
    nears_s = dict(zip(horizons_s, times_s, strict=False))
    x, y = [], []
    for zone in zones:
        left, right = np.interp([zone.from_m, zone.to_m], lanes_m, np.arange(lanes_m.size))
        top, bottom = 1000 * nears_s.get(zone.interval, 0), 1000 * last_s
        left, right = left - _ZONE_MARGIN, right + _ZONE_MARGIN
        x += [left, right, right, left, left, None]
        y += [top, top, bottom, bottom, top, None]
    line, fill = {"color": ORANGE, "width": 1}, {"fill": "toself", "fillcolor": _ZONE_SHADE}
    frames = go.Scatter(x=x, y=y, name="Zone", mode="lines", line=line, hoverinfo="skip", **fill)
    return [frames] if x else []


def _wiggles(traces: Array, times_s: Array, name: str, colour: str) -> go.Scatter:
    lanes = traces + np.arange(len(traces))[:, None]
    return go.Scatter(
        x=np.pad(lanes, ((0, 0), (0, 1)), constant_values=np.nan).ravel().astype(np.float32),
        y=np.tile(np.append(1000 * times_s, np.nan), len(traces)).astype(np.float32),
        name=name,
        mode="lines",
        line={"color": colour, "width": 1.3},
        hovertemplate="%{y:.2f} ms",
    )


def _horizon_label(name: str, time_s: float) -> dict[str, object]:
    place = {"xref": "paper", "x": 1, "xanchor": "left", "y": 1000 * time_s}
    return {"text": f"◀ {literal(name)}", "showarrow": False, "font": {"color": MUTED}, **place}


# --------------------------------------------------------------------------------------------------
# A semblance panel, with the velocity curves that were drawn from it.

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


# --------------------------------------------------------------------------------------------------
# The stacked section, with the horizons that were tracked on it.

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


# --------------------------------------------------------------------------------------------------
# The figures on which a line is set up: a shot with its mutes and band, and layers to click on.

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
