"""A line's electrical surveys, one above the other: position across, date down."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import numpy as np
import plotly.graph_objects as go

from minemon.electrical.anomalies import Novelty, Sighting
from minemon.electrical.stations import at_stations, cell_edges
from minemon.model.arrays import Array
from minemon.model.dates import in_words
from minemon.model.profiles import SELF_POTENTIAL, Channel, Scored
from minemon.presentation.figures import style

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
