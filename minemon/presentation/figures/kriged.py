"""A kriged property: beside a line, and as `minemon krige` draws it with its blind test."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from minemon.boreholes.kriging import Kriged
from minemon.boreholes.volume import Volume
from minemon.model.arrays import Array, Indices
from minemon.model.levels import Level
from minemon.model.wells import Distances, KrigedSection
from minemon.model.wording import change_words
from minemon.presentation.figures import style
from minemon.presentation.figures.depth_models import MARGIN
from minemon.presentation.figures.style import (
    INK,
    LEVEL_COLOURS,
    LEVEL_MARKS,
    POSITION_TITLE,
    distance_axis,
    literal,
    styled,
)
from minemon.store.tables.results import ZoneRow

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
