"""The mine from above: its lines, and where along them the rock has changed."""

from collections.abc import Iterable, Sequence

import numpy as np
import plotly.graph_objects as go

from minemon.model.levels import Level
from minemon.model.wording import span_words
from minemon.presentation.figures.style import LEVEL_COLOURS, LOST, MUTED, literal, styled
from minemon.store.overview import LineState, State
from minemon.store.rows import axis_of

_SYMBOLS = {Level.WATCH: "circle", Level.WARNING: "triangle-up", Level.CRITICAL: "square"}
_KNOWN = (
    *map(State, Level),
    State.SIGNAL_LOST,
    State.RECORDS_CHANGED,
    State.DECLINING,
    State.WALL_ONLY,
    State.UNCONFIRMED,
    State.NO_DROP,
)

Stretch = tuple[LineState, float, float]


def plan_figure(lines: Sequence[LineState], height: int = 380) -> go.Figure | None:
    """Return the plan, or None if no line has map coordinates."""
    whole = [
        (line, row.from_m, row.to_m)
        for line in lines
        if (row := line.row) and row.on_plan and row.from_m is not None and row.to_m is not None
    ]
    if not whole:
        return None
    placed = [line for line, _, _ in whole]
    losses = [(line, loss.from_m, loss.to_m) for line in placed for loss in line.losses]
    traces = [
        _lines([part for part in whole if part[0].state in _KNOWN], "Survey line", "solid"),
        _lines([part for part in whole if part[0].state not in _KNOWN], "No recent result", "dot"),
        *_findings(losses, "Signal lost", LOST, "x"),
        *(trace for level in Level for trace in _zones(placed, level)),
        _names(whole),
    ]
    return styled(
        go.Figure([trace for trace in traces if len(trace.x)]),
        height,
        showlegend=True,
        legend={"itemclick": False, "itemdoubleclick": False, "y": 1.0},
        margin={"r": 10, "t": 28},
        xaxis={"title": "x (m)", "tickformat": "d"},
        yaxis={"title": "y (m)", "tickformat": "d", "scaleanchor": "x"},
    )


def _points(stretches: Iterable[Stretch], shares: Sequence[float]) -> dict[str, np.ndarray]:
    """Return x and y at those shares of the way along each stretch; a NaN share lifts the pen."""
    points = [
        axis.xy_m(from_m + (to_m - from_m) * np.array(shares))
        for line, from_m, to_m in stretches
        if line.row and (axis := axis_of(line.row))
    ]
    x, y = np.reshape(points, (-1, 2)).T
    return {"x": x, "y": y}


def _lines(stretches: Sequence[Stretch], name: str, dash: str) -> go.Scatter:
    line = {"color": MUTED, "width": 2.5, "dash": dash}
    points = _points(stretches, [0, 1, np.nan])
    return go.Scatter(**points, name=name, mode="lines", line=line, hoverinfo="skip")


def _zones(lines: Sequence[LineState], level: Level) -> list[go.Scatter]:
    zones = [(line, z.from_m, z.to_m) for line in lines for z in line.zones if z.level == level]
    return _findings(zones, f"{level.capitalize()} zone", LEVEL_COLOURS[level], _SYMBOLS[level])


def _findings(stretches: Sequence[Stretch], name: str, colour: str, mark: str) -> list[go.Scatter]:
    if not stretches:
        return []
    bars = go.Scatter(
        **_points(stretches, [0, 1, np.nan]),
        mode="lines",
        line={"color": colour, "width": 7},
        hoverinfo="skip",
        showlegend=False,
    )
    marks = go.Scatter(
        **_points(stretches, [0.5]),
        name=name,
        mode="markers",
        marker={
            "symbol": mark,
            "size": 15,
            "color": colour,
            "line": {"color": "white", "width": 1},
        },
        text=[f"{literal(line.name)}, {span_words(*span)}" for line, *span in stretches],
        hovertemplate=f"%{{text}}<br><b>{name}</b><extra></extra>",
    )
    return [bars, marks]


def _names(stretches: Sequence[Stretch]) -> go.Scatter:
    """A name stands where positions start, so that the line's direction can be told."""
    return go.Scatter(
        **_points(stretches, [0]),
        mode="markers+text",
        marker={"color": MUTED, "size": 7},
        text=[literal(line.name) for line, _, _ in stretches],
        textposition="top center",
        cliponaxis=False,
        hovertext=[f"{span_words(*span)} from here: {line.state}" for line, *span in stretches],
        hovertemplate="%{text}<br>%{hovertext}<extra></extra>",
        showlegend=False,
    )
