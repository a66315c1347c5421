"""Events and engineers' notes on a figure. Each has the number that it has in the table."""

import textwrap
from collections.abc import Sequence

import numpy as np

from minemon.model.dates import in_words
from minemon.presentation.figures.style import GREEN, INK, Trace, epoch_ms, literal
from minemon.store.events import Mark

# Of the surveys' span of time. What happened later still stands at the axis's end.
ROOM_SHARE = 0.15
_HOVER_COLUMNS = 44

Placed = tuple[int | None, Mark, float, float]  # its number, and its x and y


def dated(marks: Sequence[Mark], first_ms: float, last_ms: float) -> list[tuple[int, Mark, float]]:
    """Return the marks since a date, each with its number and its place on an axis of dates."""
    latest_ms = last_ms + ROOM_SHARE * (last_ms - first_ms)
    times_ms = epoch_ms([mark.date for mark in marks])
    return [
        (number, mark, min(time_ms, latest_ms))
        for number, (mark, time_ms) in enumerate(zip(marks, times_ms.tolist(), strict=True), 1)
        if time_ms >= first_ms
    ]


def mark_strokes(ends: Sequence[tuple[float, float, float, float]]) -> Trace:
    """Return the strokes that show how far marks reach, each given as x0, x1, y0, y1."""
    x0, x1, y0, y1 = np.reshape(ends, (-1, 4)).T
    gap = np.full(x0.size, np.nan)
    return {
        "x": np.column_stack([x0, x1, gap]).ravel(),
        "y": np.column_stack([y0, y1, gap]).ravel(),
        "mode": "lines",
        "line": {"color": GREEN, "width": 1.5, "dash": "dash"},
        "hoverinfo": "skip",
        "showlegend": False,
    }


def mark_traces(placed: Sequence[Placed]) -> list[Trace]:
    """Return a marker for each mark, with its words under the pointer."""
    kinds = (("Event", "circle", False), ("Note", "square", True))
    return [
        _markers(own, name, symbol)
        for name, symbol, is_note in kinds
        if (own := [each for each in placed if bool(each[1].response) == is_note])
    ]


def _markers(placed: Sequence[Placed], name: str, symbol: str) -> Trace:
    numbers, marks, x, y = zip(*placed, strict=True)
    outline = {"color": GREEN, "width": 2}
    return {
        "x": x,
        "y": y,
        "name": name,
        "mode": "markers+text",
        "marker": {
            "symbol": symbol,
            # With no number it is a ring, through which the symbol of a zone shows.
            "size": 17 if numbers[0] else 24,
            "color": "white" if numbers[0] else "rgba(255,255,255,0)",
            "line": outline,
        },
        "text": [str(number or "") for number in numbers],
        "textfont": {"size": 10, "color": INK},
        "hovertext": list(map(_hover_words, marks)),
        "hovertemplate": "%{hovertext}<extra></extra>",
        "unselected": {"marker": {"opacity": 1}, "textfont": {"color": INK}},
        "cliponaxis": not numbers[0],
    }


def _hover_words(mark: Mark) -> str:
    rows = textwrap.wrap(mark.text, _HOVER_COLUMNS, max_lines=8)
    signed = f"{mark.response or 'Noted'} by {mark.by}"
    return "<br>".join(
        [f"<b>{in_words(mark.date)}, {mark.place}</b>", *map(literal, [*rows, signed])]
    )
