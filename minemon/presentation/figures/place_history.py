"""One place's change from survey to survey, against the thresholds."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array
from minemon.model.change import Cell, Trend
from minemon.model.dates import in_words
from minemon.model.levels import Level, Thresholds
from minemon.model.wording import change_words, threshold_words
from minemon.presentation.figures.cells import runs
from minemon.presentation.figures.marks import dated, mark_strokes, mark_traces
from minemon.presentation.figures.style import (
    ACCENT,
    DATE_AXIS,
    INK,
    LEVEL_COLOURS,
    LEVEL_MARKS,
    MUTED,
    SECTION_MARGIN,
    Trace,
    drawn,
    epoch_ms,
)
from minemon.store.events import NEARBY_M, Mark
from minemon.store.views_line import History
from minemon.timelapse.zones.trends import FALLING_SIGMAS, LEAST_SURVEYS, YEAR, trend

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
        _marks(dates[cells == Cell.BASELINE], 0, "Baseline", "circle-open"),
        _marks(dates[np.isnan(change) & (cells != Cell.BASELINE)], low, "Not measured", "x"),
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


def _marks(dates: Array, level_pct: float, name: str, symbol: str) -> Trace:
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
