"""Any figure, laid out again for a phone: what stood beside it goes above, beneath or inside."""

from collections.abc import Iterator
from typing import Any

import plotly.graph_objects as go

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
