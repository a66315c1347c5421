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
from minemon.presentation.figures.marks import Group, dated, mark_strokes, mark_traces
from minemon.presentation.figures.score_strip import strips
from minemon.presentation.figures.style import (
    DATE_AXIS,
    INK,
    MUTED,
    POSITION_TITLE,
    SECTION_MARGIN,
    Trace,
    drawn,
    epoch_ms,
)
from minemon.store.events import Mark
from minemon.store.views_line import History, Score

DAY_MS = 86_400_000
# A survey's band reaches this many usual intervals to either side; beyond it lies a gap.
REACH = 0.75
# Each cell that answers the pointer is an element in the browser, which slows past this many.
MAX_POINTER_CELLS = 3000
# With more surveys than this, their dates would run into each other on the axis.
MAX_DATE_TICKS = 14
_MARK_INSET = 0.04  # of the line's length, or a marker at its end is cut in half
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
    marks: Sequence[Mark] = (),
) -> go.Figure:
    """Return one interval's diagram, with the electrical results beneath it if there are any."""
    across, (tops, bottoms) = edges_m(history.positions_m), date_bands_ms(history.dates)
    values = history.velocity_m_s if velocity else history.change_pct
    beneath = strips(score) if score else []
    shown = dated(list(enumerate(marks, 1)), tops[0], bottoms[-1])
    plot_px = _DIAGRAM_PX + len(beneath) * (_STRIP_PX + _BETWEEN_PX)
    share = _DIAGRAM_PX / plot_px
    traces = [
        *_unmeasured(history, np.isnan(values), across, tops, bottoms),
        _heatmap(values, across, tops, bottoms, None if velocity else thresholds, share),
        *_zone_outline(history, across, tops, bottoms),
        _pointer_cells(history),
        *_marks(shown, across[0], across[-1]),
    ]
    span_ms = [max([bottoms[-1], *(time_ms for _, time_ms in shown)]), tops[0]]
    layout: dict[str, Any] = {
        "margin": SECTION_MARGIN,
        "hovermode": "closest",
        "hoverdistance": 60,
        "showlegend": True,
        "legend": {"itemclick": False, "itemdoubleclick": False, "y": 1.0},
        "xaxis": {"title": POSITION_TITLE, "range": across[[0, -1]], "showgrid": False},
        "yaxis": {"range": span_ms, "domain": [1 - share, 1], **_date_axis(history.dates)},
        **(_cursor(cursor) if cursor else {"annotations": []}),
    }
    for number, strip in enumerate(beneath, 2):
        bottom = (len(beneath) + 1 - number) * (_STRIP_PX + _BETWEEN_PX) / plot_px
        top = bottom + _STRIP_PX / plot_px
        traces += [trace | {"yaxis": f"y{number}"} for trace in strip.traces]
        layout[f"yaxis{number}"] = strip.axis | {"domain": [bottom, top], "nticks": 3}
        layout["xaxis"]["anchor"] = f"y{number}"
        layout["annotations"].append(_caption(strip.caption, top))
    return drawn(traces, plot_px + SECTION_MARGIN["t"] + SECTION_MARGIN["b"], layout)


def date_bands_ms(dates: Sequence[datetime]) -> tuple[Array, Array]:
    """Return where each survey's band starts and ends. A long wait leaves a gap between two."""
    times = epoch_ms(dates)
    reach = REACH * np.median(np.diff(times)) if times.size > 1 else DAY_MS
    halfway = (times[:-1] + times[1:]) / 2
    margin = reach / REACH / 2
    tops = np.maximum(times - reach, [times[0] - margin, *halfway])
    return tops, np.minimum(times + reach, [*halfway, times[-1] + margin])


def _heatmap(
    values: Array,
    across: Array,
    tops: Array,
    bottoms: Array,
    thresholds: Thresholds | None,
    share: float,
) -> Trace:
    down = np.union1d(tops, bottoms)
    rows = np.full((down.size - 1, values.shape[1]), np.nan, np.float32)
    rows[np.searchsorted(down, tops)] = values
    colours = change_colours(thresholds) if thresholds else _velocity_colours(values)
    colours["colorbar"] |= {"len": share, "y": 1, "yanchor": "top", "ypad": 0}
    return {"type": "heatmap", "x": across, "y": down, "z": rows, "hoverinfo": "skip", **colours}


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
) -> list[Trace]:
    """The hatching lies behind the whole diagram, so whatever has no value shows as such."""
    whole = Boxes(across[:1], across[-1:], tops[:1], bottoms[-1:])
    traces = [hatching(whole, Cell.NOT_MEASURED, behind=True)]
    for state in (Cell.LOST_SIGNAL, Cell.BASELINE):
        rows, starts, stops = runs((history.cells == state) & blank)
        if rows.size:
            boxes = Boxes(across[starts], across[stops], tops[rows], bottoms[rows])
            traces.append(hatching(boxes, state))
    return traces


def _zone_outline(history: History, across: Array, tops: Array, bottoms: Array) -> list[Trace]:
    if not history.in_zone.any():
        return []
    x, y = outline(history.in_zone, across, tops, bottoms)
    line = {"color": INK, "width": 2}
    return [
        {"x": x, "y": y, "mode": "lines", "line": line, "name": "Drop zone", "hoverinfo": "skip"}
    ]


def _pointer_cells(history: History) -> Trace:
    """Return unseen markers that carry the hover text, since a heatmap cannot be clicked."""
    every = -(-history.cells.size // MAX_POINTER_CELLS)
    rows = np.arange(len(history.dates))[::-every]
    return {
        "x": np.tile(history.positions_m, rows.size),
        "y": np.repeat(epoch_ms(history.dates)[rows], history.positions_m.size),
        "customdata": np.repeat(rows, history.positions_m.size).tolist(),
        "text": np.array([text for row in rows for text in _hover_texts(history, row)]),
        "mode": "markers",
        "marker": {"opacity": 0},
        "selected": {"marker": {"opacity": 0}},
        "unselected": {"marker": {"opacity": 0}},
        "hovertemplate": "%{x:g} m, %{text}<extra></extra>",
        "showlegend": False,
    }


def _hover_texts(history: History, row: int) -> list[str]:
    date = in_words(history.dates[row])
    return [f"{date}<br>{words}" for words in hover_words(history, row)]


def _marks(shown: Sequence[tuple[Group, float]], first_m: float, last_m: float) -> list[Trace]:
    """A mark's number stands at an end of its stretch, clear of the zone that it may explain.

    A group stands at the line's end, and has no stroke: a month of blasts would hide the rock.
    """
    ends, placed, inset_m = [], [], _MARK_INSET * (last_m - first_m)
    for group, time_ms in shown:
        (mark, *others), at_m = group.marks, last_m
        if not others:
            stretch_m = (first_m, last_m) if mark.from_m is None else (mark.from_m, mark.to_m)
            from_m, to_m = np.clip(np.array(stretch_m, float), first_m, last_m).tolist()
            ends.append((from_m, to_m, time_ms, time_ms))
            at_m = to_m if mark.response or mark.from_m is None else from_m
        placed.append((group, min(max(at_m, first_m + inset_m), last_m - inset_m), time_ms))
    return [mark_strokes(ends), *mark_traces(placed)] if shown else []


def _date_axis(dates: Sequence[datetime]) -> dict[str, Any]:
    axis = dict(DATE_AXIS)
    gaps = np.diff(epoch_ms(dates))
    if gaps.size and gaps.sum() > gaps.min() * MAX_DATE_TICKS:
        return axis
    return {**axis, "tickvals": list(map(iso, dates)), "ticktext": list(map(in_words, dates))}


def _caption(text: str, top: float) -> dict[str, Any]:
    place = {"xref": "paper", "x": 0, "xanchor": "left", "yref": "paper", "y": top}
    look = {"yanchor": "bottom", "font": {"size": 12, "color": MUTED}, "showarrow": False}
    return {"text": text, **place, **look}


def _cursor(cursor: Cursor) -> dict[str, Any]:
    line, x = {"color": INK, "width": 1, "dash": "dot"}, cursor.position_m
    stroke = {"type": "line", "x0": x, "x1": x, "yref": "paper", "y0": 0, "y1": 1, "line": line}
    place = {"xref": "paper", "x": 1, "xanchor": "left", "xshift": -3, "y": iso(cursor.date)}
    pointer = {"text": "◀", "font": {"size": 11}, "showarrow": False, **place}
    return {"shapes": [stroke], "annotations": [pointer]}
