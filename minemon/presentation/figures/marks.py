"""Events and engineers' notes on a figure. Each has the number that it has in the table."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from minemon.model.dates import in_words
from minemon.presentation.figures.style import GREEN, INK, Trace, epoch_ms, literal
from minemon.store.events import Mark

# Of the surveys' span of time. What happened later still stands at the axis's end.
ROOM_SHARE = 0.15
# Of that span too: about the size of a marker. Marks that are closer share one.
CROWDED_SHARE = 0.07
_HOVER_COLUMNS, _MOST_IN_HOVER = 44, 5


@dataclass(frozen=True)
class Group:
    """Marks that share a marker, in date order."""

    marks: list[Mark]
    label: str = ""  # a lone mark's number, or how many they are; none on the plan


Placed = tuple[Group, float, float]  # with its x and y


def dated(
    marks: Sequence[tuple[int, Mark]], first_ms: float, last_ms: float
) -> list[tuple[Group, float]]:
    """Return the numbered marks since a date in groups, each with its place on a date axis."""
    span_ms, times_ms = last_ms - first_ms, epoch_ms([mark.date for _, mark in marks])
    runs: list[list[tuple[int, Mark, float]]] = []
    for (number, mark), time_ms in zip(marks, times_ms.tolist(), strict=True):
        if time_ms >= first_ms:
            time_ms = min(time_ms, last_ms + ROOM_SHARE * span_ms)
            if not runs or time_ms - runs[-1][0][2] > CROWDED_SHARE * span_ms:
                runs.append([])
            runs[-1].append((number, mark, time_ms))
    return [
        (
            Group([mark for _, mark, _ in run], f"×{len(run)}" if run[1:] else f"{run[0][0]}"),
            run[0][2],
        )
        for run in runs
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
        if (own := [each for each in placed if all(m.response for m in each[0].marks) == is_note])
    ]


def _markers(placed: Sequence[Placed], name: str, symbol: str) -> Trace:
    groups, x, y = zip(*placed, strict=True)
    labelled = bool(groups[0].label)
    outline = {"color": GREEN, "width": 2}
    return {
        "x": x,
        "y": y,
        "name": name,
        "mode": "markers+text",
        "marker": {
            "symbol": symbol,
            # With no label it is a ring, through which the symbol of a zone shows.
            "size": [11 + 4 * max(len(each.label), 2) for each in groups] if labelled else 24,
            "color": "white" if labelled else "rgba(255,255,255,0)",
            "line": outline,
            "opacity": 1,
        },
        "text": [group.label for group in groups],
        "textfont": {"size": 10, "color": INK},
        "hovertext": list(map(_hover_words, groups)),
        "hovertemplate": "%{hovertext}<extra></extra>",
        "unselected": {"marker": {"opacity": 1}, "textfont": {"color": INK}},
        "cliponaxis": not labelled,
    }


def _hover_words(group: Group) -> str:
    earlier = len(group.marks) - _MOST_IN_HOVER
    rows = list(map(_mark_words, group.marks[-_MOST_IN_HOVER:]))
    return "<br>".join([*[f"{earlier} earlier, and:"] * (earlier > 0), *rows])


def _mark_words(mark: Mark) -> str:
    rows = textwrap.wrap(mark.text, _HOVER_COLUMNS, max_lines=8)
    signed = f"{mark.response or 'Noted'} by {mark.by}"
    return "<br>".join(
        [f"<b>{in_words(mark.date)}, {mark.place}</b>", *map(literal, [*rows, signed])]
    )
