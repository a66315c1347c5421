"""A kriged property beside a line, with its horizons, boreholes and drop zones."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array
from minemon.model.levels import Level
from minemon.model.wells import Distances, KrigedSection
from minemon.model.wording import change_words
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
