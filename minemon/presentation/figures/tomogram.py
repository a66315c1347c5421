"""A tomogram in the plane of its stations: velocity, change, rays and the fit of the times."""

from typing import TYPE_CHECKING, Any

import numpy as np
import plotly.graph_objects as go

from minemon.arrivals.tomography import Tomogram
from minemon.model.arrays import Array, Complex
from minemon.model.mesh import STEEP
from minemon.presentation.figures.style import ACCENT, CHANGE_SCALE, GRID, INK, ORANGE, Trace, drawn

if TYPE_CHECKING:
    from minemon.arrivals.change import Change

MOST_RAYS = 600
LEAST_RANGE_PCT = 5.0  # so that noise does not fill the colour scale
_PIXELS = 200  # along the longer side
_WIDTH_PX = 780


def tomogram_figures(found: Tomogram, change: "Change | None") -> list[go.Figure]:
    """Return the figures of a survey or, with a change, of that and its baseline."""
    name = f"{found.picks.wave} velocity" + (" of the baseline" if change else "")
    velocity = _image(found, found.velocity_m_s, "m/s", colorscale="Viridis")
    error_pct = np.where(found.measured, 100 * found.relative_sigma, np.nan)
    return [
        *([_change_figure(found, change)] if change else []),
        _section(found, f"{name} (grey is not measured)", [velocity]),
        _section(found, "Its standard error", [_image(found, error_pct, "%", colorscale="YlOrBr")]),
        _section(found, "Rays", [velocity | {"opacity": 0.45}, _rays(found)]),
        _times_figure(found),
    ]


def _shown(found: Tomogram, places: Complex) -> tuple[Array, Array]:
    """Return where places are drawn: a plan in the mine's grid, and a steep plane in section."""
    xyz_m, (along, down) = found.mesh.plane.xyz_m(places), found.mesh.plane.axes
    if abs(down[2]) < STEEP:
        return xyz_m[..., 0], xyz_m[..., 1]
    level = along[:2] / np.linalg.norm(along[:2])
    start_m = found.xyz_m[0, :2] if level[1] else 0.0  # along x, the distance is x itself
    return (xyz_m[..., :2] - start_m) @ level, xyz_m[..., 2]


def _image(found: Tomogram, values: Array, unit: str, **look: Any) -> Trace:
    """Return the cells as pixels, since the grid may be turned or follow the ground."""
    x_m, y_m = _shown(found, found.grid.nodes)
    step_m = max(np.ptp(x_m), np.ptp(y_m)) / _PIXELS
    xs_m, ys_m = (np.arange(each.min(), each.max() + step_m / 2, step_m) for each in (x_m, y_m))
    origin, *units = np.transpose(_shown(found, np.array([0, 1, 1j])))
    pixels = np.stack(np.meshgrid(xs_m, ys_m), axis=-1) - origin
    places = pixels @ np.linalg.inv(np.subtract(units, origin)) @ [1, 1j]
    is_inside = np.abs(found.grid.inside(places) - places) < step_m / 2
    shown = np.where(is_inside, found.grid.sample(values, places)[0], np.nan).astype(np.float32)
    hover = f"%{{x:.1f}}, %{{y:.1f}} m: %{{z:.4~r}} {unit}<extra></extra>"
    return {
        "type": "heatmap",
        "x": xs_m,
        "y": ys_m,
        "z": shown,
        "hovertemplate": hover,
        "hoverongaps": False,
        "colorbar": {"title": {"text": unit}},
        **look,
    }


def _rays(found: Tomogram) -> Trace:
    paths = np.random.default_rng(0).permutation(found.rays.paths)[:MOST_RAYS]
    x_m, y_m = _shown(found, np.pad(paths, [(0, 0), (0, 1)], constant_values=np.nan).ravel())
    line = {"color": "rgba(28, 37, 48, 0.35)", "width": 0.6}
    return {"x": x_m, "y": y_m, "mode": "lines", "line": line, "hoverinfo": "skip", "name": "Rays"}


def _markers(name: str, x: Array, y: Array, **marker: Any) -> Trace:
    return {"x": x, "y": y, "mode": "markers", "name": name, "marker": marker}


def _section(found: Tomogram, title: str, traces: list[Trace]) -> go.Figure:
    stations = [
        _markers(name, *_shown(found, np.unique(found.mesh.plane.project(ends_m))), **look)
        for name, ends_m, look in (
            ("Receivers", found.picks.receiver_m, {"symbol": "triangle-down", "color": INK}),
            ("Sources", found.picks.source_m, {"symbol": "star", "color": ORANGE, "size": 9}),
        )
    ]
    x_m, y_m = _shown(found, found.grid.nodes)
    is_plan = abs(found.mesh.plane.axes[1, 2]) < STEEP
    x_title, y_title = ("x (m)", "y (m)") if is_plan else ("Distance (m)", "Elevation (m)")
    layout = {
        "xaxis": {"title": {"text": x_title}, "constrain": "domain", "showgrid": False},
        "yaxis": {
            "title": {"text": y_title},
            "scaleanchor": "x",
            "constrain": "domain",
            "showgrid": False,
        },
        "plot_bgcolor": GRID,
    }
    height = 140 + int(np.clip(_WIDTH_PX * np.ptp(y_m) / np.ptp(x_m), 160, 480))
    return drawn([*traces, *stations], height, layout | _titled(title))


def _change_figure(found: Tomogram, change: "Change") -> go.Figure:
    range_pct = np.nanmax(np.abs(change.change_pct), initial=LEAST_RANGE_PCT)
    image = _image(
        found, change.change_pct, "%", colorscale=CHANGE_SCALE, zmin=-range_pct, zmax=range_pct
    )
    peaks_m = np.reshape([(zone.x_m, zone.y_m, zone.z_m) for zone in change.zones], (-1, 3))
    peaks = _markers(
        "Zones",
        *_shown(found, found.mesh.plane.project(peaks_m)),
        symbol="x",
        size=11,
        color="white",
        line={"color": INK, "width": 1.5},
    )
    peaks["text"] = [f"{zone.change_pct:+.1f} ± {zone.sigma_pct:.1f} %" for zone in change.zones]
    return _section(
        found, "Change of velocity (red is slower, and grey is not measured)", [image, peaks]
    )


def _times_figure(found: Tomogram) -> go.Figure:
    picks = found.picks
    fitted_s = picks.time_s - found.residuals_s
    traces = [
        _markers("Picked", picks.offsets_m, 1000 * picks.time_s, color=ORANGE, size=6),
        _markers("Fitted", picks.offsets_m, 1000 * fitted_s, color=ACCENT, size=3),
    ]
    layout = {"xaxis": {"title": {"text": "Offset (m)"}}, "yaxis": {"title": {"text": "Time (ms)"}}}
    return drawn(traces, 420, layout | _titled("Travel times"))


def _titled(title: str) -> dict[str, Any]:
    return {"title": {"text": title, "x": 0, "y": 0.97}, "margin": {"t": 80}}
