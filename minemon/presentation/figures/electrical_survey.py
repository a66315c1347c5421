"""One electrical survey: its profiles, its score and its classes, and why a station is rare."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.electrical.anomalies import find_anomalies
from minemon.electrical.stations import breaks
from minemon.model.arrays import Array
from minemon.model.profiles import SELF_POTENTIAL, Profile, Scored, channel_in_words
from minemon.presentation.figures import style

_PANEL_PX = 118
_PANEL_GAP = 0.14  # of a panel's height
_FRAME_PX = 100
_DASHES = ("solid", "dash", "dot", "dashdot")
_CLASS_SYMBOLS = ("square", "triangle-up", "x", "star", "triangle-down", "cross")
_BAR_PX = 26

_Panel = tuple[dict[str, Any], list[go.Scatter]]


def survey_figure(
    profile: Profile, scored: Scored, zones_m: Sequence[tuple[float, float]] = ()
) -> go.Figure:
    """Return panels on one position axis. Anomalies are shaded, and drop zones outlined."""
    panels = [*_score_panel(scored), *_channel_panels(profile), *_class_panel(scored)]
    figure, pitch = go.Figure(), 1 / (len(panels) - _PANEL_GAP)
    for number, (axis, traces) in enumerate(panels, 1):
        top = 1 - (number - 1) * pitch
        domain = [max(0, top - (1 - _PANEL_GAP) * pitch), top]
        figure.update_layout({f"yaxis{number}": axis | {"domain": domain}})
        figure.add_traces([trace.update(yaxis=f"y{number}") for trace in traces])
    stretches_m = [(anomaly.from_m, anomaly.to_m) for anomaly in find_anomalies(scored)]
    shade = {"fillcolor": style.ORANGE, "opacity": 0.2, "line_width": 0, "layer": "below"}
    _mark(figure, stretches_m, "Anomaly", **shade)
    _mark(figure, zones_m, "Velocity drop zone", line={"color": style.INK, "dash": "dot"})
    return style.styled(
        figure,
        _FRAME_PX + _PANEL_PX * max(2, len(panels)),
        xaxis={"title": style.POSITION_TITLE, "anchor": f"y{len(panels)}"},
        legend={"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top"},
        margin={"t": 24},
        showlegend=True,
    )


def shares_figure(shares: Mapping[str, float]) -> go.Figure:
    """Return a bar for each feature's share in a station's rarity."""
    percent = [100 * share for share in shares.values()]
    bars = go.Bar(
        x=percent,
        y=list(shares),
        orientation="h",
        marker_color=style.ACCENT,
        text=[f"{value:.0f} %" for value in percent],
        textposition="outside",
        cliponaxis=False,
        hoverinfo="skip",
    )
    return style.styled(
        go.Figure(bars),
        _FRAME_PX + _BAR_PX * len(shares),
        xaxis={"title": "Share in the station's rarity (%)", "range": [0, 1.3 * max(percent)]},
        yaxis={"autorange": "reversed"},
        margin={"t": 10, "r": 10},
    )


def _mark(
    figure: go.Figure, stretches_m: Sequence[tuple[float, float]], name: str, **look: Any
) -> None:
    for number, (from_m, to_m) in enumerate(stretches_m):
        place = {"x0": from_m, "x1": to_m, "y0": 0, "y1": 1, "yref": "paper"}
        figure.add_shape(type="rect", name=name, showlegend=number == 0, **place, **look)


def _curve(positions_m: Array, values: Array, name: str, shown: str, **line: Any) -> go.Scatter:
    """Return a curve that is not drawn across stretches without stations."""
    gaps = np.flatnonzero(breaks(positions_m)) + 1
    return go.Scatter(
        x=np.insert(positions_m, gaps, np.nan),
        y=np.insert(values, gaps, np.nan),
        name=name,
        mode="lines" if len(values) > 40 else "lines+markers",
        line={"width": 1.5} | line,
        hovertemplate=f"%{{x:g}} m: {shown}<extra>{name}</extra>",
    )


def _channel_panels(profile: Profile) -> list[_Panel]:
    potentials, resistivities = [], []
    looks = zip(cycle(style.SERIES[1:]), cycle(_DASHES))
    for name, channel in profile.items():
        curve = channel.positions_m, channel.values, channel_in_words(name)
        if name == SELF_POTENTIAL:
            potentials.append(_curve(*curve, "%{y:.4~g} mV", color=style.INK))
        else:
            colour, dash = next(looks)
            resistivities.append(_curve(*curve, "%{y:.4~r} Ω·m", color=colour, dash=dash))
    panels: list[_Panel] = [
        ({"title": "Self-potential<br>(mV)"}, potentials),
        (
            {
                "title": "Resistivity<br>(Ω·m)",
                "type": "log",
                "minorloglabels": "complete",
                "dtick": "D2",
            },
            resistivities,
        ),
    ]
    return [panel for panel in panels if panel[1]]


def _score_panel(scored: Scored) -> list[_Panel]:
    if not scored.has_score.any():
        return []
    positions_m, shown = scored.positions_m, "%{y:.3f}"
    flagged = go.Scatter(
        x=positions_m[scored.anomalous],
        y=scored.rare_score[scored.anomalous],
        name="Within an anomaly",
        mode="markers",
        marker={"symbol": "diamond", "size": 8, "color": style.ORANGE, "line_width": 1},
        marker_line_color=style.INK,
        hovertemplate="%{x:g} m: <b>anomalous</b>, score %{y:.3f}<extra></extra>",
    )
    traces = [
        _curve(positions_m, scored.rare_score, "Score", shown, color=style.ACCENT),
        _curve(
            positions_m,
            scored.threshold,
            "Limit of chance",
            shown,
            color=style.MUTED,
            dash="dash",
        ),
        flagged,
    ]
    return [({"title": "Score<br>(low is rare)", "rangemode": "tozero"}, traces)]


def _class_panel(scored: Scored) -> list[_Panel]:
    classes, distances = scored.distance_class, scored.general_distance
    if not np.isfinite(distances).any():
        return []
    name = "Second opinion"
    traces = [_curve(scored.positions_m, distances, name, "%{y:.1f}", color=style.MUTED)]
    looks = zip(cycle(style.SERIES), cycle(_CLASS_SYMBOLS))
    for number, (colour, symbol) in zip(np.unique(classes[classes > 0]), looks, strict=False):
        traces.append(
            go.Scatter(
                x=scored.positions_m[classes == number],
                y=distances[classes == number],
                name=f"Unusual, of kind {number:.0f}",
                mode="markers",
                marker={"symbol": symbol, "size": 7, "color": colour},
                hovertemplate=f"%{{x:g}} m: unusual, of kind {number:.0f}<extra></extra>",
            )
        )
    return [({"title": "Second opinion<br>(high is rare)", "rangemode": "tozero"}, traces)]
