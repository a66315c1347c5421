"""The look that all figures share, on a desktop and on a phone."""

import textwrap
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array
from minemon.model.findings import Level

# --------------------------------------------------------------------------------------------------
# The look that all figures share. The colours can be told apart with any colour blindness.

INK = "#1c2530"
MUTED = "#566270"
GRID = "#e3e7eb"
# Series, from Okabe and Ito's palette.
ACCENT = "#0b62a4"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
GREEN = "#009e73"
SKY = "#56b4e9"
PURPLE = "#a8508a"
SERIES = (ACCENT, VERMILION, GREEN, PURPLE, ORANGE, SKY)
LOST = "#54278f"  # of a reflection that has gone
SLOW = "#8c510a"  # of rock that was slow in the baseline already
LEVEL_COLOURS = {Level.WATCH: "#a87800", Level.WARNING: "#cc4c02", Level.CRITICAL: "#8f0d21"}
LEVEL_MARKS = {Level.WATCH: "●", Level.WARNING: "▲", Level.CRITICAL: "■"}
# ColorBrewer's RdBu: red is slower, near-white is unchanged, blue is faster.
CHANGE_SCALE = (
    *("#67001f", "#b2182b", "#d6604d", "#f4a582", "#fddbc7", "#f9f9f7"),
    *("#d1e5f0", "#92c5de", "#4393c3", "#2166ac", "#053061"),
)
FONT = '"Source Sans", "Segoe UI", system-ui, sans-serif'
POSITION_TITLE = "Position along the line (m)"
# Fixed, so that figures on a position axis line up beneath one another.
SECTION_MARGIN = {"l": 96, "r": 136, "t": 30, "b": 44, "autoexpand": False}
# Plotly's own labels put the month first, and the year on a second line.
DATE_AXIS = {
    "type": "date",
    "showgrid": False,
    "tickformatstops": [
        {"dtickrange": [None, 86_399_999], "value": "%-d %b %H:%M"},
        {"dtickrange": [86_400_000, 2_419_200_000], "value": "%-d %b %Y"},
        {"dtickrange": ["M1", None], "value": "%b %Y"},
    ],
}
# No button that leads to another site.
CONFIG = {
    "displaylogo": False,
    "modeBarButtons": [["zoom2d", "pan2d", "resetScale2d", "toImage"]],
    "responsive": True,
}

_AXIS = {
    "gridcolor": GRID,
    "linecolor": MUTED,
    "zeroline": False,
    "ticks": "outside",
    "ticklen": 4,
    "tickcolor": MUTED,
    "automargin": True,
    "exponentformat": "none",
    "separatethousands": False,
    "title": {"standoff": 6, "font": {"size": 13}},
}
TEMPLATE = go.layout.Template(
    layout={
        "font": {"family": FONT, "size": 13, "color": INK},
        "colorway": SERIES,
        "xaxis": _AXIS,
        "yaxis": _AXIS,
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"},
        "hoverlabel": {"bgcolor": "white", "font": {"family": FONT, "color": INK}},
    }
)
_MARGIN = {"l": 60, "r": 20, "t": 36, "b": 46}
# A figure may have only a third of the window's width.
_CAPTION_COLUMNS, _CAPTION_COLUMNS_NARROW, _CAPTION_ROW_PX = 80, 60, 15
_GROUND: dict[str, Any] = {"paper_bgcolor": "white", "plot_bgcolor": "white"}
_ENTITIES = {ord(character): f"&#{ord(character)};" for character in "&<>%$"}

Trace = dict[str, Any]  # as plotly.js takes it; a scatter trace unless it names its type


def literal(text: str) -> str:
    """Return users' text so that Plotly shows it as typed, in a title, label or hover."""
    return text.translate(_ENTITIES)


def styled(figure: go.Figure, height: int, **layout: Any) -> go.Figure:
    """Return the figure in the common look, with any further layout applied."""
    figure.layout.template = TEMPLATE
    figure.update_layout(height=height, margin=_MARGIN, **_GROUND)
    return figure.update_layout(**layout)


def drawn(traces: Sequence[Trace], height: int, layout: dict[str, Any]) -> go.Figure:
    """Return a figure in the common look, checked once and so far sooner than by `styled`."""
    margin = _MARGIN | layout.get("margin", {})
    whole = _GROUND | layout | {"height": height, "margin": margin, "template": TEMPLATE}
    return go.Figure(traces, whole)


def captioned(figure: go.Figure, parts: Sequence[str], narrow: bool) -> go.Figure:
    """Return a copy that says at its top what it shows, wherever it is pasted."""
    columns = _CAPTION_COLUMNS_NARROW if narrow else _CAPTION_COLUMNS
    rows = textwrap.wrap(". ".join(filter(None, parts)), columns)
    room_px, layout = _CAPTION_ROW_PX * len(rows) + 4, figure.layout
    top_px = 13 if len(rows) > 1 else 4  # Plotly hangs several rows from the first one's foot
    title = {
        "text": "<br>".join(map(literal, rows)),
        "font": {"size": 11, "color": MUTED},
        **{"x": 0, "xanchor": "left", "y": 1, "yanchor": "top", "pad": {"l": 4, "t": top_px}},
    }
    margin = {"t": (layout.margin.t or 0) + room_px}
    return go.Figure(figure).update_layout(
        title=title, height=layout.height + room_px, margin=margin
    )


def epoch_ms(dates: Sequence[datetime]) -> Array:
    """Return dates as the numbers that stand for them on an axis."""
    return np.array(dates, dtype="datetime64[ms]").astype(float)


def distance_axis(underground: bool) -> str:
    """Return the title of the axis that leads away from the line."""
    return "Distance from the working (m)" if underground else "Depth (m)"


# --------------------------------------------------------------------------------------------------
# Any figure, laid out again for a phone: what stood beside it goes above, beneath or inside.

_KEY_PX, _LEGEND_PX = 64, 44
_SMALL = {"size": 11}


def for_phone(figure: go.Figure) -> go.Figure:
    """Return a copy whose plot takes the whole width."""
    whole = figure.to_dict()
    data, layout = whole["data"], whole["layout"]
    keys = list(_colour_keys(data, layout))
    for key in keys:
        _lay_flat(key)
    named = any(trace.get("name") and trace.get("showlegend", True) for trace in data)
    layout["height"] += _KEY_PX * bool(keys) + _LEGEND_PX * named
    margin = layout.get("margin", {})
    bottom_px = margin.get("b", 0) + _KEY_PX * bool(keys)
    top_px = margin.get("t", 0) + _LEGEND_PX * named
    layout["margin"] = margin | {"l": 4, "r": 10, "t": top_px, "b": bottom_px, "autoexpand": True}
    above = {"orientation": "h", "x": 0, "xanchor": "left", "y": 1.02, "yanchor": "bottom"}
    layout["legend"] = layout.get("legend", {}) | above | {"font": _SMALL}
    for name in {"xaxis", "yaxis", *layout}:
        if name.startswith(("xaxis", "yaxis")):
            layout.setdefault(name, {})["tickfont"] = {"size": 10}
    for note in layout.get("annotations", ()):
        if (note.get("xref"), note.get("x"), note.get("xanchor")) == ("paper", 1, "left"):
            note |= {"xanchor": "right", "xshift": 0, "bgcolor": "rgba(255,255,255,0.7)"}
        note["font"] = note.get("font", {}) | _SMALL
    for shape in layout.get("shapes", ()):
        if shape.get("label", {}).get("textposition") == "end":
            shape["label"] |= {"textposition": "start", "yanchor": "bottom"}
    return go.Figure(whole)


def _colour_keys(data: list[dict[str, Any]], layout: dict[str, Any]) -> Iterator[dict[str, Any]]:
    owners = [*data, *(trace.get("marker", {}) for trace in data), layout.get("coloraxis", {})]
    return (owner["colorbar"] for owner in owners if "colorbar" in owner)


def _lay_flat(key: dict[str, Any]) -> None:
    title = key.get("title", {}).get("text", "").replace("<br>", " ")
    if any("%" in text for text in key.get("ticktext", ())):  # there is room only for the numbers
        key["ticktext"], title = [text.split()[0] for text in key["ticktext"]], f"{title} (%)"
        if "0" in key["ticktext"]:
            key["ticktext"][key["ticktext"].index("0")] = ""
    key |= {"orientation": "h", "thickness": 10, "len": 1, "lenmode": "fraction", "ypad": 0}
    key |= {"x": 0.5, "xanchor": "center", "y": 0, "yanchor": "bottom", "yref": "container"}
    key |= {"tickfont": {"size": 10}, "tickangle": 0, "nticks": 6}
    key["title"] = {"text": f"{title}<br> ", "side": "top", "font": _SMALL}  # clear of the bar
