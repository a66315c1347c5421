"""The figures of depth conversion and kriging."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from minemon.boreholes.depth import DepthModel
from minemon.boreholes.kriging import Kriged, Volume
from minemon.boreholes.prediction import Depths
from minemon.model.arrays import Array, Indices
from minemon.model.findings import Level
from minemon.model.wells import Distances, KrigedSection
from minemon.model.wording import change_words
from minemon.presentation.figures import style
from minemon.presentation.figures.style import (
    INK,
    LEVEL_COLOURS,
    LEVEL_MARKS,
    MUTED,
    POSITION_TITLE,
    SECTION_MARGIN,
    distance_axis,
    literal,
    styled,
)
from minemon.store.tables import ZoneRow

# --------------------------------------------------------------------------------------------------
# One horizon of a tied line, by each depth model and by the velocity law.

# Models that use the same inputs share a kind of line.
MODEL_LOOKS = {
    "average_velocity": {"color": style.ACCENT, "dash": "solid"},
    "velocity_on_time": {"color": style.SKY, "dash": "solid"},
    "depth_on_time": {"color": style.GREEN, "dash": "solid"},
    "time_on_depth": {"color": "#7a9a01", "dash": "solid"},
    "layers": {"color": style.VERMILION, "dash": "dash"},
    "layer_velocity": {"color": style.ORANGE, "dash": "dash"},
    "stacking_velocity": {"color": style.PURPLE, "dash": "dashdot"},
    "effective_depth": {"color": style.LOST, "dash": "dashdot"},
    "blend": {"color": MUTED, "dash": "solid"},
}
# Each model's name on a page, and what it assumes.
MODEL_WORDS = {
    "average_velocity": ("One velocity", "All the rock has one velocity"),
    "velocity_on_time": ("Velocity by time", "The velocity changes steadily with the echo's time"),
    "depth_on_time": ("Line, by depth", "Depth follows time on a straight line; tops may be off"),
    "time_on_depth": ("Line, by time", "Depth follows time on a straight line; times may be off"),
    "layers": ("Bed by bed", "Each bed has one velocity, and adds to the bed before"),
    "layer_velocity": ("Bed by depth", "A bed's velocity changes with the rock before it"),
    "stacking_velocity": ("Survey, scaled", "The survey's own velocities, corrected by a factor"),
    "effective_depth": ("Survey, shifted", "The survey's own depths, scaled and shifted"),
    "blend": ("Blend", "All the models, each by its weight"),
}
# Room for the legend, and the same for the section beneath.
MARGIN = SECTION_MARGIN | {"r": 170}


def models_figure(horizon: pd.DataFrame, tops: pd.DataFrame, underground: bool) -> go.Figure:
    """Return a horizon's distances by position, as `store.boreholes` gives them, with its tops."""
    looks = {"Tied": ("distance_m", {"color": INK, "width": 2.5})}
    looks |= {"Velocity law": ("law_m", {"color": MUTED, "width": 2, "dash": "dot"})}
    looks |= {MODEL_WORDS[key][0]: (key, look | {"width": 1}) for key, look in MODEL_LOOKS.items()}
    lines = [
        go.Scatter(x=horizon.position_m, y=horizon[column], name=name, mode="lines", line=line)
        for name, (column, line) in looks.items()
        if column in horizon
    ]
    figure = go.Figure([_band(horizon), *lines]).update_traces(yhoverformat=".2f")
    return styled(
        figure.add_trace(_tops(tops)),
        360,
        margin=MARGIN,
        legend={"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top"},
        xaxis={"title": POSITION_TITLE, "range": horizon.position_m.iloc[[0, -1]]},
        yaxis={"title": distance_axis(underground), "autorange": underground or "reversed"},
    )


def _band(horizon: pd.DataFrame) -> go.Scatter:
    known = horizon.dropna(subset=["distance_m", "sigma_m"])
    return go.Scatter(
        x=np.concatenate([known.position_m, known.position_m[::-1]]),
        y=np.concatenate(
            [known.distance_m + known.sigma_m, (known.distance_m - known.sigma_m)[::-1]]
        ),
        name="± its error",
        mode="none",
        fill="toself",
        fillcolor=style.GRID,
        hoverinfo="skip",
    )


def _tops(tops: pd.DataFrame) -> go.Scatter:
    return go.Scatter(
        x=tops.position_m,
        y=tops.distance_m,
        text=[literal(well) for well in tops.well],
        name="Boreholes",
        mode="markers+text",
        textposition="top center",
        marker={"color": "white", "size": 9, "line": {"color": INK, "width": 2}},
        hovertemplate="%{text}: %{y:.2f} m<extra></extra>",
    )


# --------------------------------------------------------------------------------------------------
# Depth conversion on a plan: each horizon's depth, its error, and how far the models disagree.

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


# --------------------------------------------------------------------------------------------------
# A kriged property: beside a line, and as `minemon krige` draws it with its blind test.

# The colours end at these percentiles, or a few spikes would fade the rest.
CLIP_PERCENTILES = (1, 99)

# More traces than a page has pixels, and as many logs as fit beside one another.
MOST_TRACES = 800
MOST_LOGS = 10
# A line's traces stray from its course by less than this share of its length; a cube's by more.
CUBE_WIDTH_SHARE = 0.05


def property_image(across: Array, z: Array, values: Array, title: str) -> go.Heatmap:
    """Return values [trace, sample] as an image, blank where they are NaN."""
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, CLIP_PERCENTILES) if known.size else (None, None)
    return go.Heatmap(
        x=across,
        y=z,
        z=values.T.astype(np.float32),
        zmin=low,
        zmax=high,
        # Reds are kept for the drop zones.
        colorscale="YlGnBu",
        colorbar={"title": {"text": literal(title), "side": "right"}, "thickness": 12},
        hoverongaps=False,
        hovertemplate="%{x:.0f} m, %{y:.4g}: %{z:.4g}<extra></extra>",
    )


def section_figure(
    section: KrigedSection, tied: Distances | None, zones: Sequence[ZoneRow], underground: bool
) -> go.Figure:
    """Return the section, with the tied horizons if there are any."""
    title = f"{section.curve} ({section.unit})" if section.unit else section.curve
    image = property_image(section.positions_m, section.distances_m, section.values, title)
    figure = go.Figure([image, *(_horizons(tied) if tied else ())])
    for well, position_m in zip(section.wells, section.wells_m, strict=True):
        figure.add_vline(position_m, line={"color": INK, "width": 1, "dash": "dash"})
        label = {"yref": "paper", "y": 1, "yanchor": "bottom", "showarrow": False}
        figure.add_annotation(x=position_m, text=literal(well), **label)
    for zone in zones:
        _add_zone(figure, zone)
    extent_m = section.distances_m[[0, -1] if underground else [-1, 0]]
    return styled(
        figure,
        400,
        margin=MARGIN,
        showlegend=False,
        xaxis={"title": POSITION_TITLE, "range": section.positions_m[[0, -1]], "showgrid": False},
        yaxis={"title": distance_axis(underground), "range": extent_m, "showgrid": False},
    )


def _horizons(tied: Distances) -> list[go.Scatter]:
    return [
        go.Scatter(
            x=tied.positions_m,
            y=distance_m,
            name=literal(name),
            mode="lines",
            line={"color": INK, "width": 1},
            hovertemplate="%{y:.1f} m",
        )
        for name, distance_m in zip(tied.horizons, tied.distance_m, strict=True)
    ]


def _add_zone(figure: go.Figure, zone: ZoneRow) -> None:
    if zone.near_m is None or zone.far_m is None:
        return
    level = Level(zone.level)
    box = {"x0": zone.from_m, "x1": zone.to_m, "y0": zone.near_m, "y1": zone.far_m}
    for colour, width in (("white", 6), (LEVEL_COLOURS[level], 3)):
        figure.add_shape(type="rect", line={"color": colour, "width": width}, **box)
    change = change_words(zone.change_pct, zone.change_sigma_pct)
    figure.add_annotation(
        x=(zone.from_m + zone.to_m) / 2,
        y=zone.far_m,
        text=f"{LEVEL_MARKS[level]} {literal(zone.interval)}: {change}",
        showarrow=False,
        bgcolor="white",
        font={"color": LEVEL_COLOURS[level]},
    )


def kriging_figures(attribute: Volume, kriged: Kriged, curve: str) -> list[go.Figure]:
    """Return the model and the attribute through the boreholes, and each log's blind prediction."""
    traces = _path(attribute, [borehole.trace for borehole in kriged.boreholes])
    steps_m = np.linalg.norm(np.diff(attribute.xy_m[traces], axis=0), axis=1)
    along_m = np.append(0, np.cumsum(steps_m))
    shown = slice(None, None, traces.size // MOST_TRACES + 1)
    place = (along_m[shown], attribute.z)
    model = property_image(*place, kriged.values[traces[shown]], curve)
    guide = property_image(*place, attribute.values[traces[shown]], "").update(colorscale="Greys")
    titles = (f"{literal(curve)}, by the {kriged.algorithm} algorithm", "The attribute")
    sections = [
        _section(image, title, kriged, traces, along_m)
        for image, title in zip((model, guide), titles, strict=True)
    ]
    return [*sections, _blind_logs(attribute.z, kriged)]


def _path(attribute: Volume, drilled: Sequence[int]) -> Indices:
    """Return a line's traces in order, or a cube's from end to end by way of its boreholes."""
    centred_m = attribute.xy_m - attribute.xy_m.mean(axis=0)
    across_m, along_m = (centred_m @ np.linalg.eigh(centred_m.T @ centred_m)[1]).T
    along_m *= np.sign(along_m[-1] - along_m[0]) or 1
    if np.ptp(across_m) < CUBE_WIDTH_SHARE * np.ptp(along_m):
        return np.argsort(along_m, kind="stable")
    corners = [along_m.argmin(), *sorted(drilled, key=along_m.__getitem__), along_m.argmax()]
    legs_m = np.linspace(
        attribute.xy_m[corners[:-1]], attribute.xy_m[corners[1:]], MOST_TRACES, axis=1
    )
    _, traces = attribute.nearest(legs_m.reshape(-1, 2))
    return traces[np.append(True, np.diff(traces) != 0)]


def _section(
    image: go.Heatmap, title: str, kriged: Kriged, traces: Indices, along_m: Array
) -> go.Figure:
    line = {"color": style.VERMILION, "width": 1}
    horizons = [
        go.Scatter(x=along_m, y=z[traces], mode="lines", line=line) for z in kriged.horizons
    ]
    figure = go.Figure([image, *horizons])
    for borehole in kriged.boreholes:
        at_m = along_m[np.argmax(traces == borehole.trace)]
        figure.add_vline(at_m, line={"color": INK, "width": 1})
        label = {"yref": "paper", "y": 1, "yanchor": "bottom", "showarrow": False}
        figure.add_annotation(x=at_m, text=literal(borehole.name), **label)
    return (
        styled(
            figure,
            440,
            title=title,
            margin={"t": 70},
            showlegend=False,
            xaxis={"title": "Distance along the section (m)", "range": along_m[[0, -1]]},
            yaxis={"title": "z", "range": [image.y[-1], image.y[0]]},
        )
        .update_xaxes(showgrid=False)
        .update_yaxes(showgrid=False)
    )


def _blind_logs(z: Array, kriged: Kriged) -> go.Figure:
    worst = sorted(kriged.boreholes, key=lambda each: -np.nan_to_num(each.leave_one_out))[
        :MOST_LOGS
    ]
    titles = [literal(borehole.name) for borehole in worst]
    figure = make_subplots(cols=len(worst), shared_yaxes=True, subplot_titles=titles)
    for column, borehole in enumerate(worst, 1):
        curves = {"Logged": (borehole.logged, INK), "Without it": (borehole.blind, style.VERMILION)}
        for name, (values, colour) in curves.items():
            look = {"line": {"color": colour, "width": 1}, "showlegend": column == 1}
            figure.add_scatter(x=values, y=z, name=name, mode="lines", row=1, col=column, **look)
    figure.update_yaxes(range=z[[-1, 0]]).update_annotations(font_size=13)
    title = "Each log, and its prediction from the others; the worst first"
    return styled(figure, 480, title=title, margin={"t": 70}, legend={"y": -0.16}, yaxis_title="z")
