"""The time-velocity diagram: position across, date down, colour for velocity or its change."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array, Mask
from minemon.model.change import Cell
from minemon.model.dates import in_words, iso
from minemon.model.levels import Thresholds
from minemon.presentation.figures.cells import (
    Boxes,
    change_colours,
    edges_m,
    hatching,
    hover_words,
    outline,
    runs,
)
from minemon.presentation.figures.score_strip import score_caption, score_traces
from minemon.presentation.figures.style import (
    DATE_AXIS,
    INK,
    MUTED,
    POSITION_TITLE,
    SECTION_MARGIN,
    styled,
)
from minemon.store.views_line import History, Score

DAY_MS = 86_400_000
# A survey's band reaches this many usual intervals to either side; beyond it lies a gap.
REACH = 0.75
# Each cell that answers the pointer is an element in the browser, which slows past this many.
MAX_POINTER_CELLS = 3000
# With more surveys than this, their dates would run into each other on the axis.
MAX_DATE_TICKS = 14
_DIAGRAM_PX, _STRIP_PX, _BETWEEN_PX = 290, 72, 28


@dataclass(frozen=True)
class Cursor:
    """The place and the survey that the other figures show."""

    position_m: float
    date: datetime


def diagram_figure(
    history: History,
    thresholds: Thresholds,
    score: Score | None = None,
    *,
    velocity: bool = False,
    cursor: Cursor | None = None,
) -> go.Figure:
    """Return one interval's diagram, with the electrical score beneath it if there is one."""
    across, (tops, bottoms) = edges_m(history.positions_m), date_bands_ms(history.dates)
    values = history.velocity_m_s if velocity else history.change_pct
    traces = [
        *_unmeasured(history, np.isnan(values), across, tops, bottoms),
        _heatmap(values, across, tops, bottoms, None if velocity else thresholds),
        *_zone_outline(history, across, tops, bottoms),
        _pointer_cells(history),
        *(score_traces(score, "y2") if score else ()),
    ]
    figure = go.Figure(traces)
    _lay_out(figure, history, score, (across[0], across[-1]), (bottoms[-1], tops[0]))
    if cursor:
        _mark(figure, cursor)
    return figure


def date_bands_ms(dates: Sequence[datetime]) -> tuple[Array, Array]:
    """Return where each survey's band starts and ends. A long wait leaves a gap between two."""
    times = _epoch_ms(dates)
    reach = REACH * np.median(np.diff(times)) if times.size > 1 else DAY_MS
    halfway = (times[:-1] + times[1:]) / 2
    margin = reach / REACH / 2
    tops = np.maximum(times - reach, [times[0] - margin, *halfway])
    return tops, np.minimum(times + reach, [*halfway, times[-1] + margin])


def _epoch_ms(dates: Sequence[datetime]) -> Array:
    return np.array(dates, dtype="datetime64[ms]").astype(float)


def _heatmap(
    values: Array, across: Array, tops: Array, bottoms: Array, thresholds: Thresholds | None
) -> go.Heatmap:
    down = np.union1d(tops, bottoms)
    rows = np.full((down.size - 1, values.shape[1]), np.nan, np.float32)
    rows[np.searchsorted(down, tops)] = values
    colours = change_colours(thresholds) if thresholds else _velocity_colours(values)
    return go.Heatmap(x=across, y=down, z=rows, hoverinfo="skip", **colours)


def _velocity_colours(values: Array) -> dict[str, Any]:
    """Span all dates, and at least ±5 %, so that even rock does not look dramatic."""
    known = values[np.isfinite(values)]
    low, middle, high = np.percentile(known, [1, 50, 99]) if known.size else (0, 0, 0)
    return {
        "colorscale": "Viridis",
        "zmin": min(low, 0.95 * middle),
        "zmax": max(high, 1.05 * middle),
        "colorbar": {"title": {"text": "Velocity"}, "ticksuffix": " m/s", "thickness": 14},
    }


def _unmeasured(
    history: History, blank: Mask, across: Array, tops: Array, bottoms: Array
) -> list[go.Scatter]:
    """The hatching lies behind the whole diagram, so whatever has no value shows as such."""
    whole = Boxes(across[:1], across[-1:], tops[:1], bottoms[-1:])
    traces = [hatching(whole, Cell.NOT_MEASURED, behind=True)]
    for state in (Cell.LOST_SIGNAL, Cell.BASELINE):
        rows, starts, stops = runs((history.cells == state) & blank)
        if rows.size:
            boxes = Boxes(across[starts], across[stops], tops[rows], bottoms[rows])
            traces.append(hatching(boxes, state))
    return traces


def _zone_outline(history: History, across: Array, tops: Array, bottoms: Array) -> list[go.Scatter]:
    if not history.in_zone.any():
        return []
    x, y = outline(history.in_zone, across, tops, bottoms)
    line = {"color": INK, "width": 2}
    return [go.Scatter(x=x, y=y, mode="lines", line=line, name="Drop zone", hoverinfo="skip")]


def _pointer_cells(history: History) -> go.Scatter:
    """Return unseen markers that carry the hover text, since a heatmap cannot be clicked."""
    every = -(-history.cells.size // MAX_POINTER_CELLS)
    rows = np.arange(len(history.dates))[::-every]
    return go.Scatter(
        x=np.tile(history.positions_m, rows.size),
        y=np.repeat(_epoch_ms(history.dates)[rows], history.positions_m.size),
        customdata=np.repeat(rows, history.positions_m.size).tolist(),
        text=np.array([text for row in rows for text in _hover_texts(history, row)]),
        mode="markers",
        marker={"opacity": 0},
        selected={"marker": {"opacity": 0}},
        unselected={"marker": {"opacity": 0}},
        hovertemplate="%{x:g} m, %{text}<extra></extra>",
        showlegend=False,
    )


def _hover_texts(history: History, row: int) -> list[str]:
    date = in_words(history.dates[row])
    return [f"{date}<br>{words}" for words in hover_words(history, row)]


def _lay_out(
    figure: go.Figure,
    history: History,
    score: Score | None,
    span_m: tuple[float, float],
    span_ms: tuple[float, float],
) -> None:
    plot_px = _DIAGRAM_PX + (_STRIP_PX + _BETWEEN_PX if score else 0)
    share = _DIAGRAM_PX / plot_px
    styled(
        figure,
        plot_px + SECTION_MARGIN["t"] + SECTION_MARGIN["b"],
        margin=SECTION_MARGIN,
        hovermode="closest",
        hoverdistance=60,
        showlegend=True,
        legend={"itemclick": False, "itemdoubleclick": False, "y": 1.0},
        xaxis={"title": POSITION_TITLE, "range": span_m, "anchor": "y2" if score else "y"},
        yaxis={"range": span_ms, "domain": [1 - share, 1], **_date_axis(history.dates)},
    )
    figure.update_xaxes(showgrid=False)
    place = {"len": share, "y": 1, "yanchor": "top", "ypad": 0}
    figure.update_traces(colorbar=place, selector={"type": "heatmap"})
    if score:
        _lay_out_strip(figure, score, _STRIP_PX / plot_px)


def _date_axis(dates: Sequence[datetime]) -> dict[str, Any]:
    axis = dict(DATE_AXIS)
    gaps = np.diff(_epoch_ms(dates))
    if gaps.size and gaps.sum() > gaps.min() * MAX_DATE_TICKS:
        return axis
    return {**axis, "tickvals": list(map(iso, dates)), "ticktext": list(map(in_words, dates))}


def _lay_out_strip(figure: go.Figure, score: Score, share: float) -> None:
    figure.update_layout(yaxis2={"domain": [0, share], "nticks": 3, "title": "Score"})
    figure.add_annotation(
        text=score_caption(score),
        font={"size": 12, "color": MUTED},
        showarrow=False,
        **{"xref": "paper", "x": 0, "xanchor": "left"},
        **{"yref": "paper", "y": share, "yanchor": "bottom"},
    )


def _mark(figure: go.Figure, cursor: Cursor) -> None:
    line = {"color": INK, "width": 1, "dash": "dot"}
    x = cursor.position_m
    figure.add_shape(type="line", x0=x, x1=x, yref="paper", y0=0, y1=1, line=line)
    place = {"xref": "paper", "x": 1, "xanchor": "left", "xshift": -3, "y": iso(cursor.date)}
    figure.add_annotation(text="◀", font={"size": 11}, showarrow=False, **place)
