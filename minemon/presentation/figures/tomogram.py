"""A tomogram, on the mine's plan or in section: velocity, change and rays, and the picks."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array, Complex
from minemon.model.findings import Thresholds
from minemon.model.mesh import Mesh
from minemon.model.results import Cell, Image, PickedShot, Stretch
from minemon.model.wording import change_words, point_words
from minemon.presentation.figures.cells import HATCHES, change_colours, pattern
from minemon.presentation.figures.diagram import velocity_colours
from minemon.presentation.figures.style import (
    ACCENT,
    CHANGE_SCALE,
    INK,
    LOST,
    MUTED,
    ORANGE,
    VERMILION,
    Trace,
    drawn,
)

if TYPE_CHECKING:
    from minemon.arrivals.tomography import Tomogram

Shown = Literal["change", "velocity", "error"]

MOST_RAYS = 600
LEAST_RANGE_PCT = 5.0  # so that noise does not fill the colour scale
MOST_POINTERS = 3000  # each point that answers the pointer is an element in the browser
_PIXELS = 200  # along the longer side
_WIDTH_PX = 780
_MARGIN_SHARE = 0.12  # of a block's size: so much of its surroundings is in view
_UNSEEN = {"marker": {"opacity": 0}}
_POINTERS = _UNSEEN | {"mode": "markers", "selected": _UNSEEN, "unselected": _UNSEEN}

# --------------------------------------------------------------------------------------------------
# The cells of one survey.


def image_figure(
    image: Image,
    shown: Shown,
    thresholds: Thresholds | None = None,
    *,
    rays: Complex | None = None,
    zones: Sequence[Stretch] = (),
    cursor: tuple[int, int] | None = None,
    beneath: Sequence[Trace] = (),
) -> go.Figure:
    """Return a tomogram. A click on a cell gives its row and column, and `cursor` marks one.

    `beneath` is the mine's drawing, which only a plan can show.
    """
    mesh = image.mesh
    x_m, y_m = mesh.drawn_at(mesh.outline())
    chosen = ([cursor[0]], [cursor[1]]) if cursor else ([], [])
    name, _, ground, _ = HATCHES[Cell.NOT_MEASURED]
    hatching = {"fill": "toself", "fillcolor": ground, "fillpattern": pattern(Cell.NOT_MEASURED)}
    traces = [
        _stroke(name, x_m, y_m, color=MUTED, width=1) | hatching | {"zorder": -1},
        _pixels(image, shown, thresholds),
        *(() if mesh.plane.is_steep else beneath),
        *(_rays(mesh, rays) if rays is not None else ()),
        _markers(
            "Signal lost",
            *_cells_at(mesh, image.change.cells == Cell.LOST_SIGNAL),
            symbol="x",
            color=LOST,
        ),
        _stroke(
            "Zone",
            *mesh.drawn_at(_pen_up([mesh.outline(z.from_m, z.to_m, z.across) for z in zones])),
            color=INK,
            width=2,
        ),
        _markers(
            "Chosen place", *_cells_at(mesh, chosen), symbol="circle-open-dot", size=14, color=INK
        ),
        _pointers(image),
    ]
    margin_m = _MARGIN_SHARE * min(np.ptp(x_m), np.ptp(y_m))
    x_axis, y_axis = (
        {"title": {"text": title}, "range": [at_m.min() - margin_m, at_m.max() + margin_m]}
        | {"showgrid": False, "tickformat": ".10~g"}
        for title, at_m in zip(mesh.axis_titles, (x_m, y_m), strict=True)
    )
    layout = {"xaxis": x_axis, "yaxis": y_axis | {"scaleanchor": "x"}, "showlegend": True}
    height = 140 + int(np.clip(_WIDTH_PX * np.ptp(y_m) / np.ptp(x_m), 200, 440))
    return drawn([trace for trace in traces if len(trace["x"])], height, layout)


def _cells_at(mesh: Mesh, cells: Any) -> tuple[Array, Array]:
    return mesh.drawn_at(mesh.centres[cells])


def _pen_up(paths: Any) -> Complex:
    return np.concatenate([np.empty(0, complex), *(np.append(path, np.nan) for path in paths)])


def _pixels(image: Image, shown: Shown, thresholds: Thresholds | None) -> Trace:
    """Return the cells as pixels, since the mesh may be turned or follow the ground."""
    from minemon.arrivals.rays import Grid  # loads SciPy, and most reports hold no tomogram

    mesh, grid, (values, colours) = (
        image.mesh,
        Grid.of(image.mesh),
        _coloured(image, shown, thresholds),
    )
    x_m, y_m = mesh.drawn_at(grid.nodes)
    step_m = max(np.ptp(x_m), np.ptp(y_m)) / _PIXELS
    xs_m, ys_m = (np.arange(each.min(), each.max() + step_m / 2, step_m) for each in (x_m, y_m))
    origin, *units = np.transpose(mesh.drawn_at(np.array([0, 1, 1j])))
    pixels = np.stack(np.meshgrid(xs_m, ys_m), axis=-1) - origin
    places = pixels @ np.linalg.inv(np.subtract(units, origin)) @ [1, 1j]
    is_inside = np.abs(grid.inside(places) - places) < step_m / 2
    z = np.where(is_inside, grid.sample(values.ravel(), places)[0], np.nan).astype(np.float32)
    return {"type": "heatmap", "x": xs_m, "y": ys_m, "z": z, "hoverinfo": "skip", **colours}


def _coloured(image: Image, shown: Shown, thresholds: Thresholds | None) -> tuple[Array, Trace]:
    def key(title: str) -> Trace:
        return {"colorbar": {"title": {"text": title}, "thickness": 14}}

    if shown == "velocity":
        return image.velocity_m_s, velocity_colours(image.velocity_m_s)
    if shown == "error":
        return 100 * image.sigma_m_s / image.velocity_m_s, key("Error (%)") | {
            "colorscale": "YlOrBr"
        }
    range_pct = np.nanmax(np.abs(image.change.change_pct), initial=LEAST_RANGE_PCT)
    own = key("Change (%)") | {"colorscale": CHANGE_SCALE, "zmin": -range_pct, "zmax": range_pct}
    return image.change.change_pct, change_colours(thresholds) if thresholds else own


def _rays(mesh: Mesh, paths: Complex) -> list[Trace]:
    some = paths[:: -(-len(paths) // MOST_RAYS)]
    sources, receivers = (mesh.drawn_at(np.unique(paths[:, end])) for end in (0, -1))
    return [
        _stroke("Rays", *mesh.drawn_at(_pen_up(some)), color="rgba(28,37,48,0.25)", width=0.6),
        _markers("Receivers", *receivers, symbol="triangle-down", color=INK),
        _markers("Sources", *sources, symbol="star", color=ORANGE, size=9),
    ]


def _pointers(image: Image) -> Trace:
    """Return unseen markers that carry each cell's words, since a heatmap cannot be clicked."""
    mesh, change = image.mesh, image.change
    every = -(-change.cells.size // MOST_POINTERS)
    cells = np.argwhere(np.ones(mesh.shape))
    cells = cells[cells[:, 1] % every == 0]
    index = tuple(cells.T)
    grids = change.cells, change.change_pct, change.sigma_pct, image.velocity_m_s, image.sigma_m_s
    rows = zip(mesh.plane.xyz_m(mesh.centres[index]), *(grid[index] for grid in grids), strict=True)
    words = [
        f"{point_words(*xyz_m)}<br><b>"
        + (HATCHES[Cell(cell)][0] if np.isnan(change_pct) else change_words(change_pct, sigma_pct))
        + "</b>"
        + ("" if np.isnan(velocity_m_s) else f"<br>{velocity_m_s:.0f} ± {sigma_m_s:.0f} m/s")
        for xyz_m, cell, change_pct, sigma_pct, velocity_m_s, sigma_m_s in rows
    ]
    x_m, y_m = _cells_at(mesh, index)
    answers = {"customdata": [{"cell": cell} for cell in cells.tolist()], "text": words}
    hover = {"hovertemplate": "%{text}<extra></extra>", "showlegend": False}
    return {"x": x_m, "y": y_m} | hover | answers | _POINTERS


def _markers(name: str, x: Array, y: Array, **marker: Any) -> Trace:
    return {"x": x, "y": y, "mode": "markers", "name": name, "marker": marker, "hoverinfo": "skip"}


def _stroke(name: str, x: Array, y: Array, **line: Any) -> Trace:
    return {"x": x, "y": y, "mode": "lines", "name": name, "line": line, "hoverinfo": "skip"}


# --------------------------------------------------------------------------------------------------
# All that `minemon tomo --plot` draws.


def tomogram_figures(found: "Tomogram", baseline: Image, changed: Image | None) -> list[go.Figure]:
    """Return the figures of a survey or, with a change, of that and its baseline."""
    name = f"{baseline.wave} velocity" + " of the baseline" * bool(changed)
    figures = {
        name: image_figure(baseline, "velocity"),
        "Its standard error": image_figure(baseline, "error"),
        "Rays": image_figure(baseline, "velocity", rays=found.rays.paths),
        "Travel times": _times_figure(found),
    }
    if changed:
        change = image_figure(changed, "change")
        figures = {"Change of velocity (red is slower)": change} | figures
    return [
        figure.update_layout(title={"text": title, "x": 0, "y": 0.97}, margin={"t": 80})
        for title, figure in figures.items()
    ]


def _times_figure(found: "Tomogram") -> go.Figure:
    picks = found.picks
    fitted_s = picks.time_s - found.residuals_s
    traces = [
        _markers("Picked", picks.offsets_m, 1000 * picks.time_s, color=ORANGE, size=6),
        _markers("Fitted", picks.offsets_m, 1000 * fitted_s, color=ACCENT, size=3),
    ]
    layout = {"xaxis": {"title": {"text": "Offset (m)"}}, "yaxis": {"title": {"text": "Time (ms)"}}}
    return drawn(traces, 420, layout)


# --------------------------------------------------------------------------------------------------
# One shot's traces with their picks.

# In periods: what is shown before the first pick and after the last, and how far a click reaches.
_BEFORE, _AFTER, _CLICK_REACH = 1.0, 2.5, 1.5
_WIGGLE = 0.9  # of the distance between two traces


def gather_figure(shot: PickedShot) -> go.Figure:
    """Return a shot's gather. A click on it gives a trace's channel as x, and a time in ms as y."""
    picks_ms, period_ms, times_ms = (
        1000 * shot.picks.time_s,
        1000 * shot.period_s,
        1000 * shot.times_s,
    )
    picked, channels = np.isfinite(picks_ms), shot.channels.astype(float)
    if picked.any():
        near_ms = np.interp(channels, channels[picked], picks_ms[picked])
        span_ms = near_ms.min() - _BEFORE * period_ms, near_ms.max() + _AFTER * period_ms
        reach_ms = _CLICK_REACH * period_ms
    else:
        span_ms, reach_ms = (times_ms[0], times_ms[-1]), float(np.ptp(times_ms)) / 2
        near_ms = np.full(channels.size, times_ms.mean())
    inside = (span_ms[0] <= times_ms) & (times_ms <= span_ms[1])
    # Each trace is scaled to its first cycles and clipped, since later waves are far stronger.
    first = np.abs(times_ms - near_ms[:, None]) <= reach_ms
    sizes = np.abs(shot.traces * first).max(axis=1, keepdims=True) + 1e-30
    wiggles = channels[:, None] + _WIGGLE * (shot.traces / sizes)[:, inside].clip(-1, 1)
    clicks_ms = near_ms[:, None] + reach_ms * np.linspace(
        -1, 1, max(MOST_POINTERS // channels.size, 9)
    )
    errors = {"array": 1000 * shot.picks.sigma_s, "thickness": 1, "width": 0, "color": ACCENT}
    tick = {"symbol": "line-ew-open", "size": 13, "line": {"width": 2.5}}
    traces = [
        _stroke(
            "Traces",
            _pen_up(wiggles).real.astype(np.float32),
            _pen_up([times_ms[inside]] * channels.size).real.astype(np.float32),
            color=INK,
            width=0.8,
        )
        | {"showlegend": False},
        _markers(
            "Picked by minemon",
            channels,
            np.where(shot.by_hand, np.nan, picks_ms),
            color=ACCENT,
            **tick,
        )
        | {"error_y": errors},
        _markers(
            "Set by a person",
            channels,
            np.where(shot.by_hand, picks_ms, np.nan),
            color=VERMILION,
            **tick,
        ),
        _markers(
            "Dropped",
            channels[shot.by_hand & ~picked],
            near_ms[shot.by_hand & ~picked],
            symbol="x",
            color=VERMILION,
        ),
        {"x": np.repeat(channels, clicks_ms.shape[1]), "y": clicks_ms.ravel(), "showlegend": False}
        | {"hovertemplate": "Channel %{x}, %{y:.4g} ms<extra></extra>"}
        | _POINTERS,
    ]
    layout = {
        "xaxis": {"title": {"text": "Channel"}, "showgrid": False},
        "yaxis": {"title": {"text": "Time (ms)"}, "range": span_ms[::-1], "showgrid": False},
        "hovermode": "closest",
        "hoverdistance": 40,
    }
    return drawn(traces, 520, layout)
