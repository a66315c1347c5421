"""The rock beside the line on one date, in metres from the working."""

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Mask
from minemon.model.findings import Thresholds
from minemon.presentation.figures.cells import (
    HATCHES,
    change_colours,
    edges_m,
    hover_words,
    pattern,
    runs,
)
from minemon.presentation.figures.style import (
    ACCENT,
    INK,
    MUTED,
    POSITION_TITLE,
    SECTION_MARGIN,
    Trace,
    distance_axis,
    drawn,
    literal,
)
from minemon.store.views import Slice


def cross_section_figure(
    rock: Slice, thresholds: Thresholds, underground: bool, outlined: str = "Drop zone"
) -> go.Figure:
    """Return each interval where it lies, coloured by its change. Cells carry their interval."""
    across = edges_m(rock.positions_m)
    traces = [_measured(rock, thresholds), *_blanks(rock), _horizons(rock), *_zones(rock, outlined)]
    extent = [1.04 * np.nanmin(rock.far_m, initial=0), 1.04 * np.nanmax(rock.far_m)]
    title = distance_axis(underground)
    layout = {
        "margin": SECTION_MARGIN,
        "barmode": "overlay",
        "hovermode": "closest",
        "showlegend": True,
        "legend": {"itemclick": False, "itemdoubleclick": False, "y": 1.0},
        "annotations": _labels(rock),
        "xaxis": {"title": POSITION_TITLE, "range": across[[0, -1]], "showgrid": False},
        "yaxis": {
            "title": title,
            "range": extent if underground else extent[::-1],
            "showgrid": False,
        },
    }
    return drawn(traces, 364, layout)


def _bars(rock: Slice, chosen: Mask) -> Trace:
    rows, columns = np.nonzero(chosen)
    cells = zip(rows, hover_words(rock, chosen), strict=True)
    return {
        "type": "bar",
        "x": rock.positions_m[columns],
        "base": rock.near_m[chosen],
        "y": (rock.far_m - rock.near_m)[chosen],
        "width": np.diff(edges_m(rock.positions_m))[0],
        "customdata": rows.tolist(),
        "hovertext": [f"{literal(rock.intervals[row])}<br>{words}" for row, words in cells],
        "hovertemplate": "%{x:g} m, %{hovertext}<extra></extra>",
        "unselected": {"marker": {"opacity": 1}},
    }


def _measured(rock: Slice, thresholds: Thresholds) -> Trace:
    chosen, scale = np.isfinite(rock.change_pct), change_colours(thresholds)
    marker = {
        "color": rock.change_pct[chosen],
        "colorscale": scale["colorscale"],
        "cmin": scale["zmin"],
        "cmax": scale["zmax"],
        "colorbar": {**scale["colorbar"], "ypad": 0},
    }
    return _bars(rock, chosen) | {"marker": marker | {"line": {"width": 0}}, "showlegend": False}


def _blanks(rock: Slice) -> list[Trace]:
    return [
        _bars(rock, rock.cells == state)
        | {"name": name, "marker": {"pattern": pattern(state), "line": {"width": 0}}}
        for state, (name, *_) in HATCHES.items()
        if (rock.cells == state).any()
    ]


def _horizons(rock: Slice) -> Trace:
    sides = np.repeat(edges_m(rock.positions_m), 2)[1:-1]
    x = np.tile(np.append(sides, np.nan), len(rock.intervals))
    y = np.pad(np.repeat(rock.far_m, 2, axis=1), ((0, 0), (0, 1)), constant_values=np.nan).ravel()
    line = {"color": MUTED, "width": 1}
    return {"x": x, "y": y, "mode": "lines", "line": line, "hoverinfo": "skip", "showlegend": False}


def _zones(rock: Slice, name: str) -> list[Trace]:
    across, near = edges_m(rock.positions_m), rock.near_m
    x, y = [], []
    for row, start, stop in zip(*runs(rock.in_zone), strict=True):
        sides = np.repeat(across[start : stop + 1], 2)[1:-1]
        lower, upper = (np.repeat(edge[row, start:stop], 2) for edge in (near, rock.far_m))
        x += [*sides, *sides[::-1], sides[0], None]
        y += [*lower, *upper[::-1], lower[0], None]
    line = {"color": INK, "width": 2}
    zones = {"x": x, "y": y, "mode": "lines", "line": line, "name": name, "hoverinfo": "skip"}
    return [zones] if x else []


def _labels(rock: Slice) -> list[dict[str, object]]:
    middles = (rock.near_m + rock.far_m)[:, 0] / 2
    place = {"xref": "paper", "x": 0, "xanchor": "left", "xshift": 4}
    look = {"showarrow": False, "bgcolor": "rgba(255,255,255,0.85)"}
    return [
        {"text": literal(name), "y": middle, **place, **look}
        for name, middle in zip(rock.intervals, middles, strict=True)
    ]


def profile_figure(rock: Slice, interval: str, least_pct: float) -> go.Figure:
    """Return one interval's change along the line, with its errors, on at least ±`least_pct`."""
    row = rock.intervals.index(interval)
    change, error = rock.change_pct[row], 2 * rock.sigma_pct[row]
    trace = {
        "x": rock.positions_m,
        "y": change,
        "error_y": {"array": error, "thickness": 1, "width": 2, "color": MUTED},
        "mode": "lines+markers",
        "line": {"color": ACCENT, "width": 1.5},
        "text": hover_words(rock, row),
        "hovertemplate": "%{x:g} m, %{text}<extra></extra>",
    }
    span = [np.nanmin([-least_pct, *(change - error)]), np.nanmax([least_pct, *(change + error)])]
    zero = {"zeroline": True, "zerolinecolor": MUTED}
    layout = {
        "margin": SECTION_MARGIN,
        "xaxis": {"title": POSITION_TITLE, "range": edges_m(rock.positions_m)[[0, -1]]},
        "yaxis": {"title": "Velocity change (%)", "range": 1.1 * np.array(span), **zero},
    }
    return drawn([trace], 280, layout)
