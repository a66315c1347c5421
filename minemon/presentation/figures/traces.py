"""Recorded traces: a shot, and a repeat laid over its baseline."""

from collections.abc import Mapping, Sequence

import numpy as np
import plotly.graph_objects as go

from minemon.model.analysis import ShotRecords
from minemon.model.arrays import Array
from minemon.model.change import Overlay, Stretch
from minemon.presentation.figures.style import (
    ACCENT,
    INK,
    MUTED,
    ORANGE,
    VERMILION,
    literal,
    styled,
)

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
