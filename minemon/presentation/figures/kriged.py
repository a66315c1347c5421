"""What `minemon krige` draws: the model, its attribute, and the blind test of each log."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from minemon.boreholes.kriging import Kriged
from minemon.boreholes.volume import Volume
from minemon.model.arrays import Array, Indices
from minemon.presentation.figures import style
from minemon.presentation.figures.kriged_line import property_image
from minemon.presentation.figures.style import INK, literal, styled

# More traces than a page has pixels, and as many logs as fit beside one another.
MOST_TRACES = 800
MOST_LOGS = 10
# A line's traces stray from its course by less than this share of its length; a cube's by more.
CUBE_WIDTH_SHARE = 0.05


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
