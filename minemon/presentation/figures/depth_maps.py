"""Depth conversion on a plan: each horizon's depth, its error, and how far the models disagree."""

from collections.abc import Mapping

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from minemon.boreholes.depth import DepthModel
from minemon.boreholes.prediction import Depths
from minemon.model.arrays import Array, Indices
from minemon.presentation.figures.depth_models import MODEL_LOOKS
from minemon.presentation.figures.style import INK, literal, styled

# More points than this cannot be told apart on a page.
MOST_POINTS = 20_000
_PANEL_GAP = 0.09


def depth_figures(model: DepthModel, depths: Mapping[str, Depths]) -> list[go.Figure]:
    """Return two figures for each horizon: the models against time, and the maps."""
    return [
        figure(model, row, depths[horizon.name])
        for row, horizon in enumerate(model.horizons)
        if horizon.name in depths
        for figure in (_against_time, _maps)
    ]


def _shown(found: Depths) -> Indices:
    known = np.flatnonzero(np.isfinite(found.depth_m))
    if known.size <= MOST_POINTS:
        return known
    return np.random.default_rng(0).choice(known, MOST_POINTS, replace=False)


def _against_time(model: DepthModel, row: int, found: Depths) -> go.Figure:
    tops, horizon = model.tops, model.horizons[row]
    shown = _shown(found)[:: found.time_s.size // 500 + 1]
    models = [
        go.Scatter(
            x=1000 * found.time_s[shown],
            y=depth_m[shown],
            name=f"{name} ({horizon.scores[name].leave_one_out_m:.3g} m)".replace(" (nan m)", ""),
            mode="markers",
            marker={"color": MODEL_LOOKS[name]["color"], "size": 4},
        )
        for name, depth_m in found.by_model_m.items()
    ]
    drilled = _boreholes(model, 1000 * tops.times.time_s[row], tops.depth_m[row])
    return styled(
        go.Figure([*models, drilled.update(name="Boreholes", showlegend=True)]),
        380,
        title=f"{literal(horizon.name)}: each model's depths, and its leave-one-out error",
        legend={"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top"},
        xaxis={"title": "Two-way time (ms)"},
        yaxis={"title": "Depth (m)", "autorange": "reversed"},
    )


def _maps(model: DepthModel, row: int, found: Depths) -> go.Figure:
    panels = {
        "depth (m)": (found.depth_m, "Viridis_r"),
        "error (m)": (found.sigma_m, "YlOrBr"),
        "models disagree by (m)": (found.disagreement_m, "YlOrBr"),
    }
    titles = [f"{literal(model.horizons[row].name)}: {title}" for title in panels]
    figure = make_subplots(
        cols=len(panels), shared_yaxes=True, subplot_titles=titles, horizontal_spacing=_PANEL_GAP
    )
    shown = _shown(found)
    for column, (values, colours) in enumerate(panels.values(), 1):
        edge = figure.get_subplot(1, column).xaxis.domain[1]
        points = _points(found.xy_m[shown], values[shown], colours, edge)
        figure.add_traces([points, _boreholes(model, *model.tops.times.xy_m[row].T)], 1, column)
    figure.update_xaxes(title="x (m)", nticks=4).update_annotations(font_size=14)
    return styled(figure, 380, yaxis_title="y (m)", showlegend=False)


def _points(xy_m: Array, values: Array, colours: str, colour_bar_x: float) -> go.Scatter:
    return go.Scatter(
        x=xy_m[:, 0],
        y=xy_m[:, 1],
        mode="markers",
        marker={
            "color": values,
            "colorscale": colours,
            "symbol": "square",
            "size": float(np.clip(300 / np.sqrt(values.size), 3, 12)),
            "colorbar": {"x": colour_bar_x, "thickness": 10},
        },
        hovertemplate="%{x:.0f}, %{y:.0f}: %{marker.color:.2f} m<extra></extra>",
    )


def _boreholes(model: DepthModel, x: Array, y: Array) -> go.Scatter:
    return go.Scatter(
        x=x,
        y=y,
        text=[literal(well) for well in model.tops.wells],
        mode="markers",
        marker={"symbol": "circle-open", "color": INK, "size": 8},
        hovertemplate="%{text}<extra></extra>",
    )
