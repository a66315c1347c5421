"""The figures of electrical surveys."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import cycle
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.electrical.anomalies import Novelty, Sighting, find_anomalies
from minemon.electrical.stations import at_stations, breaks, cell_edges
from minemon.model.arrays import Array
from minemon.model.dates import in_words
from minemon.model.profiles import SELF_POTENTIAL, Channel, Profile, Scored, channel_in_words
from minemon.presentation.figures import style

# --------------------------------------------------------------------------------------------------
# One electrical survey: its profiles, its score and its classes, and why a station is rare.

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


# --------------------------------------------------------------------------------------------------
# A line's electrical surveys, one above the other: position across, date down.

# Fixed, so that dates and lines can be compared. Few stations score above this.
_COMMON_SCORE = 0.4
_SCORE_SCALE = ("#08306b", "#4292c6", "#c6dbef", "#ffffff")
# ColorBrewer's PuOr, so that it is not taken for the velocities' red and blue.
_CHANGE_SCALE = ("#7f3b08", "#e08214", "#fee0b6", "#ffffff", "#d8daeb", "#8073ac", "#2d004b")
_CHANGE_RANGE_PCT = 50
_CHANGE_RANGE_MV = 40
_NOT_MEASURED = "#9aa3ad"
_ROW_PX = 22
_HEIGHTS_PX = (260, 720)

_Row = tuple[Array, Array]


def score_history_figure(
    history: Mapping[datetime, Scored], sightings: Mapping[datetime, Sequence[Sighting]]
) -> go.Figure:
    """Return every survey's score, with its anomalies marked and the new ones set apart."""
    rows = {date: (scored.positions_m, scored.rare_score) for date, scored in history.items()}
    colours = {"colorscale": _SCORE_SCALE, "cmin": 0, "cmax": _COMMON_SCORE}
    figure = _diagram(rows, colours, "Score<br>(dark is rare)", "score %{z:.3f}")
    return _with_anomalies(figure, history, sightings)


def change_history_figure(
    name: str,
    channels: Mapping[datetime, Channel | None],
    history: Mapping[datetime, Scored],
    sightings: Mapping[datetime, Sequence[Sighting]],
) -> go.Figure:
    """Return one channel's change since the first survey that has it."""
    since, first = next((date, channel) for date, channel in channels.items() if channel)
    rows = {date: _change(name, channel, first) for date, channel in channels.items()}
    unit, limit = ("mV", _CHANGE_RANGE_MV) if name == SELF_POTENTIAL else ("%", _CHANGE_RANGE_PCT)
    colours = {"colorscale": _CHANGE_SCALE, "cmin": -limit, "cmax": limit}
    title = f"Change ({unit}) since<br>{in_words(since)}"
    figure = _diagram(rows, colours, title, f"%{{z:+.1f}} {unit}")
    return _with_anomalies(figure, history, sightings)


def _change(name: str, channel: Channel | None, first: Channel) -> _Row:
    if channel is None:
        return first.positions_m, np.full(len(first.values), np.nan)
    before = at_stations(first, channel.positions_m)
    change = channel.values - before
    return channel.positions_m, change if name == SELF_POTENTIAL else 100 * change / before


def _diagram(
    rows: Mapping[datetime, _Row], colours: dict[str, Any], title: str, shown: str
) -> go.Figure:
    """Each survey is a strip of its own, as surveys need not share their stations."""
    strips = [
        _strip(number, *row, f"{in_words(date)}: {shown}<extra></extra>")
        for number, (date, row) in enumerate(rows.items())
        if len(row[0]) > 1
    ]
    dates = {"tickvals": list(range(len(rows))), "ticktext": [in_words(date) for date in rows]}
    return style.styled(
        go.Figure(strips),
        int(np.clip(100 + _ROW_PX * len(rows), *_HEIGHTS_PX)),
        coloraxis=colours | {"colorbar": {"title": title, "thickness": 12}},
        xaxis={"title": style.POSITION_TITLE, "showgrid": False},
        yaxis=dates | {"range": [len(rows) - 0.5, -0.5], "showgrid": False},
        plot_bgcolor=_NOT_MEASURED,
        showlegend=True,
    )


def _strip(number: int, positions_m: Array, values: Array, hover: str) -> go.Heatmap:
    starts_m, ends_m = cell_edges(positions_m)
    edges_m = np.union1d(starts_m, ends_m)
    cells = np.full(len(edges_m) - 1, np.nan)
    cells[np.searchsorted(edges_m, starts_m)] = values
    return go.Heatmap(
        x=edges_m,
        y=[number - 0.5, number + 0.5],
        z=[cells],
        coloraxis="coloraxis",
        hoverongaps=False,
        hovertemplate=hover,
    )


def _with_anomalies(
    figure: go.Figure,
    history: Mapping[datetime, Scored],
    sightings: Mapping[datetime, Sequence[Sighting]],
) -> go.Figure:
    extents = [
        end
        for number, date in enumerate(history)
        for each in sightings[date]
        for end in ((each.anomaly.from_m, number), (each.anomaly.to_m, number), (None, None))
    ]
    figure.add_scatter(
        x=[position_m for position_m, _ in extents],
        y=[number for _, number in extents],
        mode="lines",
        line={"color": style.ORANGE, "width": 4},
        hoverinfo="skip",
        showlegend=False,
    )
    for name, symbol, size, new in (
        ("New anomaly", "star", 16, True),
        ("Anomaly", "diamond", 9, False),
    ):
        marks = [
            (scored.positions_m[sighting.anomaly.rarest], number)
            for number, (date, scored) in enumerate(history.items())
            for sighting in sightings[date]
            if (sighting.novelty == Novelty.NEW) == new
        ]
        figure.add_scatter(
            x=[position_m for position_m, _ in marks],
            y=[number for _, number in marks],
            name=name,
            mode="markers",
            marker={"symbol": symbol, "size": size, "color": style.ORANGE},
            marker_line={"color": style.INK, "width": 1},
            hovertemplate=f"{name} at %{{x:g}} m<extra></extra>",
        )
    key = {"symbol": "square", "size": 12, "color": _NOT_MEASURED}
    return figure.add_scatter(x=[None], y=[None], name="Not measured", mode="markers", marker=key)
