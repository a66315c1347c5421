"""A line through time: the time-velocity diagram, the electrical score, and one place's history."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array, Mask
from minemon.model.dates import in_words, iso
from minemon.model.findings import Level, Thresholds
from minemon.model.results import Cell, Stretch, Trend
from minemon.model.wording import change_words, threshold_words
from minemon.presentation.figures.cells import (
    Boxes,
    Group,
    change_colours,
    dated,
    edges_m,
    hatching,
    hover_words,
    mark_strokes,
    mark_traces,
    outline,
    runs,
)
from minemon.presentation.figures.style import (
    ACCENT,
    DATE_AXIS,
    INK,
    LEVEL_COLOURS,
    LEVEL_MARKS,
    MUTED,
    ORANGE,
    POSITION_TITLE,
    PURPLE,
    SECTION_MARGIN,
    SLOW,
    Trace,
    drawn,
    epoch_ms,
)
from minemon.store.events import NEARBY_M, Mark
from minemon.store.views import History, ResistivityChange, Score
from minemon.timelapse.trends import FALLING_SIGMAS, LEAST_SURVEYS, YEAR, trend

# --------------------------------------------------------------------------------------------------
# The electrical score and the change of resistivity, as they stand beneath the diagram.

# Always on the axis, so that the scatter of an unchanged line does not look dramatic.
LEAST_RANGE_PCT = 20


@dataclass(frozen=True)
class Strip:
    """A low panel along the line."""

    caption: str
    axis: dict[str, Any]
    traces: list[Trace]


def strips(score: Score) -> list[Strip]:
    """Return the change of resistivity, if an earlier survey gives one, and the score."""
    own = Strip(score_caption(score), {"title": "Score"}, _score_traces(score))
    return [_resistivity(score, score.change), own] if score.change else [own]


def _resistivity(score: Score, change: ResistivityChange) -> Strip:
    """The line is the median of the electrode spacings, and the pale ones are their extremes."""
    values = np.ma.masked_invalid(change.change_pct)
    middle, low, high = (
        f(values, axis=0).filled(np.nan) for f in (np.ma.median, np.ma.min, np.ma.max)
    )
    along = {"x": change.positions_m, "mode": "lines", "showlegend": False}
    pale = along | {"line": {"color": "rgba(168,80,138,0.35)", "width": 1}, "hoverinfo": "skip"}
    words = "%{x:g} m: resistivity %{y:+.0f} %<extra></extra>"
    curve = along | {"y": middle, "line": {"color": PURPLE, "width": 1.5}, "hovertemplate": words}
    span = 1.1 * np.array([min(values.min(), -LEAST_RANGE_PCT), max(values.max(), LEAST_RANGE_PCT)])
    return Strip(
        f"Resistivity change, {in_words(change.since)} to {in_words(score.date)}",
        {"title": "%", "range": span, "zeroline": True, "zerolinecolor": MUTED},
        [pale | {"y": low}, pale | {"y": high}, curve],
    )


def _score_traces(score: Score) -> list[Trace]:
    """Return the score along the line, its threshold, and a marker at each anomalous station."""
    scored = score.scored
    along = {"x": scored.positions_m, "mode": "lines", "showlegend": False}
    limit = {"color": MUTED, "width": 1, "dash": "dash"}
    threshold = along | {"y": scored.threshold, "line": limit, "hoverinfo": "skip"}
    curve = along | {
        "y": scored.rare_score,
        "line": {"color": ACCENT, "width": 1.5},
        "hovertemplate": "%{x:g} m: score %{y:.2f}<extra></extra>",
    }
    anomalies = {
        "x": scored.positions_m[scored.anomalous],
        "y": scored.rare_score[scored.anomalous],
        "name": "Electrical anomaly",
        "mode": "markers",
        "marker": {
            "symbol": "diamond",
            "size": 7,
            "color": ORANGE,
            "line": {"color": INK, "width": 1},
        },
        "hovertemplate": "%{x:g} m: <b>anomalous</b>, score %{y:.2f}<extra></extra>",
    }
    return [threshold, curve, anomalies] if scored.anomalous.any() else [threshold, curve]


def score_caption(score: Score) -> str:
    """Return what the strip shows."""
    return f"Electrical score, {in_words(score.date)}: low is rare"


def score_figure(score: Score) -> go.Figure:
    """Return the score by itself, for a line that has no diagram."""
    layout = {
        "margin": SECTION_MARGIN,
        "xaxis": {"title": POSITION_TITLE},
        "yaxis": {"title": "Score"},
    }
    return drawn(_score_traces(score), 240, layout)


# --------------------------------------------------------------------------------------------------
# The time-velocity diagram: position across, date down, colour for velocity or its change.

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
    slow: Sequence[tuple[str, Stretch]] = (),
) -> go.Figure:
    """Return one interval's diagram, with the electrical results beneath it if there are any.

    `slow` are its stretches that were slow in the baseline, each with its name in the legend.
    """
    across, (tops, bottoms) = edges_m(history.positions_m), date_bands_ms(history.dates)
    values = history.velocity_m_s if velocity else history.change_pct
    beneath = strips(score) if score else []
    shown = dated(list(enumerate(marks, 1)), tops[0], bottoms[-1])
    plot_px = _DIAGRAM_PX + len(beneath) * (_STRIP_PX + _BETWEEN_PX)
    share = _DIAGRAM_PX / plot_px
    traces = [
        *_unmeasured(history, np.isnan(values), across, tops, bottoms),
        _heatmap(values, across, tops, bottoms, None if velocity else thresholds, share),
        *_slow_outlines(slow, across, tops[0], bottoms[-1]),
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
    colours = change_colours(thresholds) if thresholds else velocity_colours(values)
    colours["colorbar"] |= {"len": share, "y": 1, "yanchor": "top", "ypad": 0}
    return {"type": "heatmap", "x": across, "y": down, "z": rows, "hoverinfo": "skip", **colours}


def velocity_colours(values: Array) -> dict[str, Any]:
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


def _slow_outlines(
    slow: Sequence[tuple[str, Stretch]], across: Array, top: float, bottom: float
) -> list[Trace]:
    """Such rock is there on every date, so its outline runs down the whole diagram."""
    traces, left_m, right_m = [], across[:-1], across[1:]
    for name in dict.fromkeys(name for name, _ in slow):
        own = (stretch for each, stretch in slow if each == name)
        inside = np.any([(s.from_m < right_m) & (left_m < s.to_m) for s in own], 0)
        x, y = outline(inside[None], across, np.array([top]), np.array([bottom]))
        line = {"color": SLOW, "width": 3, "dash": "dash"}
        traces.append(
            {"x": x, "y": y, "mode": "lines", "line": line, "name": name, "hoverinfo": "skip"}
        )
    return traces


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


# --------------------------------------------------------------------------------------------------
# One place's change from survey to survey, against the thresholds.

BAND_SIGMAS = 2
_MARKS_BELOW_TOP = 0.04  # of the axis, so that they keep clear of the legend


def trend_at(history: History, column: int, thresholds: Thresholds) -> Trend | None:
    """Return the trend at one position, or None with too few surveys."""
    return trend(history.dates, *_from_zero(history, column), thresholds)


def is_clear(found: Trend) -> bool:
    """Return whether a trend stands out from its error, and so is worth showing."""
    return abs(found.rate_pct_per_year) > FALLING_SIGMAS * found.sigma_pct_per_year


def _from_zero(history: History, column: int) -> tuple[Array, Array]:
    """Return the change and its error as a trend takes them: the baseline is a change of zero."""
    own = history.cells[:, column] == Cell.BASELINE
    earlier = np.arange(own.size) < own.argmax()
    change = np.where(earlier, np.nan, history.change_pct[:, column])
    return np.where(own, 0, change), np.where(own, 0, history.sigma_pct[:, column])


def place_history_figure(
    history: History, column: int, thresholds: Thresholds, marks: Sequence[Mark] = ()
) -> go.Figure:
    """Return the change at one position, with its error band, its trend and the marks near it."""
    dates, cells = np.array(history.dates), history.cells[:, column]
    change, sigma = history.change_pct[:, column], history.sigma_pct[:, column]
    low, high = _extent_pct(change, sigma, thresholds)
    traces = [
        _band(dates, change, sigma),
        _measured(dates, change, sigma),
        _symbols(dates[cells == Cell.BASELINE], 0, "Baseline", "circle-open"),
        _symbols(dates[np.isnan(change) & (cells != Cell.BASELINE)], low, "Not measured", "x"),
        *_trend_line(
            history.dates, _from_zero(history, column)[0], trend_at(history, column, thresholds)
        ),
        *_events(marks, history, column, low, high),
    ]
    layout = {
        "margin": {**SECTION_MARGIN, "b": 30},
        "showlegend": True,
        "legend": {"y": 1.0, "font": {"size": 12}, "traceorder": "normal"},
        "xaxis": DATE_AXIS,
        "yaxis": {
            "title": "Velocity change (%)",
            "range": [low, high],
            "showgrid": False,
            "zeroline": True,
            "zerolinecolor": MUTED,
        },
        "shapes": [_threshold(level, thresholds) for level in Level],
    }
    return drawn([trace for trace in traces if len(trace["x"])], 300, layout)


def _events(
    marks: Sequence[Mark], history: History, column: int, low: float, high: float
) -> list[Trace]:
    at_m, (first_ms, last_ms) = history.positions_m[column], epoch_ms(history.dates)[[0, -1]]
    near = [(n, mark) for n, mark in enumerate(marks, 1) if mark.is_near(at_m, at_m, NEARBY_M)]
    shown, top = dated(near, first_ms, last_ms), high - _MARKS_BELOW_TOP * (high - low)
    strokes = mark_strokes([(time_ms, time_ms, low, top) for _, time_ms in shown])
    return [strokes, *mark_traces([(*each, top) for each in shown])]


def _extent_pct(change: Array, sigma: Array, thresholds: Thresholds) -> tuple[float, float]:
    """Always show the thresholds, so that noise on sound rock is not blown up into a drama."""
    low = np.nanmin([-thresholds.critical_pct, *(change - BAND_SIGMAS * sigma)])
    high = np.nanmax([thresholds.watch_pct, *(change + BAND_SIGMAS * sigma)])
    return 1.15 * low, 1.15 * high


def _band(dates: Array, change: Array, sigma: Array) -> Trace:
    x, y = [], []
    for _, start, stop in zip(*runs(np.isfinite(change)[None]), strict=True):
        middle, half = change[start:stop], BAND_SIGMAS * sigma[start:stop]
        x += [*dates[start:stop], *dates[start:stop][::-1], None]
        y += [*(middle + half), *(middle - half)[::-1], None]
    colour = "rgba(11,98,164,0.22)"
    return {
        "x": x,
        "y": y,
        "name": "95 % band",
        "mode": "lines",
        "line": {"color": colour, "width": 1},
        "fill": "toself",
        "fillcolor": colour,
        "hoverinfo": "skip",
    }


def _measured(dates: Array, change: Array, sigma: Array) -> Trace:
    rows = zip(dates, change, sigma, strict=True)
    return {
        "x": dates,
        "y": change,
        "mode": "lines+markers",
        "line": {"color": ACCENT, "width": 1.5},
        "marker": {"size": 6},
        "text": [f"{in_words(date)}<br><b>{change_words(*value)}</b>" for date, *value in rows],
        "hovertemplate": "%{text}<extra></extra>",
        "showlegend": False,
    }


def _symbols(dates: Array, level_pct: float, name: str, symbol: str) -> Trace:
    return {
        "x": dates,
        "y": np.full(dates.size, level_pct),
        "name": name,
        "mode": "markers",
        "marker": {"symbol": symbol, "size": 9, "color": MUTED},
        "text": [f"{in_words(date)}<br><b>{name}</b>" for date in dates],
        "hovertemplate": "%{text}<extra></extra>",
        "cliponaxis": False,
    }


def _trend_line(dates: Sequence[datetime], change: Array, found: Trend | None) -> list[Trace]:
    """It spans the surveys that every rate includes. Earlier ones may have had another rate."""
    if found is None or not is_clear(found):
        return []
    recent = np.flatnonzero(np.isfinite(change))[-LEAST_SURVEYS:]
    first, last = dates[recent[0]], dates[recent[-1]]
    years = np.array([(dates[row] - last) / YEAR for row in recent])
    now_pct = np.median(change[recent] - found.rate_pct_per_year * years)
    y = now_pct + found.rate_pct_per_year * years[[0, -1]]
    line = {"color": INK, "width": 1.5, "dash": "dash"}
    return [
        {
            "x": [first, last],
            "y": y,
            "name": "Trend",
            "mode": "lines",
            "line": line,
            "hoverinfo": "skip",
        }
    ]


def _threshold(level: Level, thresholds: Thresholds) -> dict[str, object]:
    colour, y = LEVEL_COLOURS[level], -thresholds.of(level)
    label = {
        "text": f" {LEVEL_MARKS[level]} {threshold_words(level, thresholds)}",
        "font": {"color": colour, "size": 12},
        "textposition": "end",
        "xanchor": "left",
        "yanchor": "middle",
    }
    place = {"xref": "paper", "x0": 0, "x1": 1, "y0": y, "y1": y, "layer": "below"}
    return {"type": "line", "line": {"color": colour, "width": 1}, "label": label, **place}
