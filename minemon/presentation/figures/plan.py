"""The mine from above."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import plotly.graph_objects as go

from minemon.model.arrays import Array
from minemon.model.findings import ROCK_KINDS, AlertKind, Level
from minemon.model.geometry import Drawing, Label, Track
from minemon.model.mesh import Across, Mesh
from minemon.model.results import ANY_INTERVAL
from minemon.model.wording import box_words, change_words, metres, span_words
from minemon.presentation.figures.cells import Group, Placed, mark_traces
from minemon.presentation.figures.style import (
    ACCENT,
    INK,
    LEVEL_COLOURS,
    LOST,
    MUTED,
    ORANGE,
    SLOW,
    Trace,
    drawn,
    literal,
)
from minemon.store.bodies import REACH_M, Part, bodies
from minemon.store.events import Mark
from minemon.store.overview import LineState, State
from minemon.store.tables import Found

# --------------------------------------------------------------------------------------------------
# The part of the mine's drawing that a browser can hold: what lies nearest to the lines.

MOST_LABELS = 150
# Points closer together than this share of the view are one, even zoomed in tenfold.
FINEST_SHARE = 1e-4


@dataclass(frozen=True)
class Workings:
    """What is drawn beneath the lines."""

    points_xy_m: Array  # [point, 2]; a row of NaN ends each stroke
    labels: list[Label]
    notes: list[str]


def workings_near(
    drawing: Drawing, layers: Collection[str], lines_xy_m: Array, most_points: int
) -> Workings:
    """Return those layers, and of a large drawing the strokes nearest to the lines [point, 2]."""
    shown = frozenset(layers)
    points = drawing.points_xy_m[drawing.on_layers(shown)]
    if not np.isfinite(points).any():
        return Workings(np.empty((0, 2)), [], ["None of the drawing's layers is shown."])
    whole = _box(points)
    view = _box(lines_xy_m) if lines_xy_m.size else whole
    notes = []
    too_small = np.ptp(whole, axis=0).max() < np.ptp(view, axis=0).max() / 2
    if too_small or _distance_m(whole[0], whole[1], view) > 0:
        notes.append(
            f"The drawing lies at {_box_words(whole)}, and the lines at {_box_words(view)}. "
            "Check units under [plan], and that both are on one grid."
        )
    if len(points) > most_points:
        points = _thinned(points, FINEST_SHARE * max(np.ptp(view, axis=0).max(), 1))
    if len(points) > most_points:
        points = _nearest(points, view, most_points)
        notes.append("The drawing is large: only its main strokes near the lines are shown.")
    labels = [label for label in drawing.labels if label.layer in shown]
    at = np.reshape([(label.x_m, label.y_m) for label in labels], (-1, 2))
    nearest = np.argsort(_distance_m(at, at, view), kind="stable")[:MOST_LABELS]
    return Workings(points, [labels[index] for index in nearest], notes)


def _box(points: Array) -> Array:
    return np.array([np.nanmin(points, axis=0), np.nanmax(points, axis=0)])


def _box_words(box: Array) -> str:
    return f"x {box[0, 0]:.0f} to {box[1, 0]:.0f} m, y {box[0, 1]:.0f} to {box[1, 1]:.0f} m"


def _distance_m(lows: Array, highs: Array, view: Array) -> Array:
    """Return how far boxes lie from the view; zero where they meet it."""
    return np.linalg.norm(np.maximum(np.maximum(lows - view[1], view[0] - highs), 0), axis=-1)


def _thinned(points: Array, cell_m: float) -> Array:
    cells = np.floor(points / cell_m)
    return points[np.r_[True, (cells[1:] != cells[:-1]).any(axis=1)]]


def _nearest(points: Array, view: Array, most_points: int) -> Array:
    """Keep the strokes that look largest from the lines: long ones, and near ones."""
    starts = np.r_[0, np.flatnonzero(np.isnan(points[:-1, 0])) + 1]
    lows, highs = np.fmin.reduceat(points, starts), np.fmax.reduceat(points, starts)
    counts, near_m = np.diff(np.r_[starts, len(points)]), max(np.ptp(view, axis=0).max() / 10, 1)
    size_m = np.minimum(np.linalg.norm(highs - lows, axis=1), 10 * near_m)
    worth = np.nan_to_num(size_m / (near_m + _distance_m(lows, highs, view)) ** 3)
    order = np.argsort(-worth, kind="stable")
    order = order[counts[order] <= most_points]
    kept = np.zeros(starts.size, bool)
    kept[order[np.cumsum(counts[order]) <= most_points]] = True
    return points[np.repeat(kept, counts)]


# --------------------------------------------------------------------------------------------------
# The mine from above: its workings, its lines, and where along them the rock has changed.

_WORKINGS = "#a9b2bb"
_SYMBOLS = {Level.WATCH: "circle", Level.WARNING: "triangle-up", Level.CRITICAL: "square"}
# By kind of finding: its name in the legend, its colour and its marker. Later ones lie on top.
_LOOKS: dict[str, tuple[str, str, str]] = {
    AlertKind.LOW_VELOCITY: ("Slow from the start", SLOW, "diamond"),
    AlertKind.RECORDS_CHANGED: ("Records changed", ORANGE, "hexagon"),
    AlertKind.VELOCITY_RISE: ("Faster rock", ACCENT, "triangle-down"),
    AlertKind.SIGNAL_LOST: ("Signal lost", LOST, "x"),
}
# Any other kind has a plain look, unless it is part of a zone or soon will be.
_OTHER_LOOKS = {
    kind: (AlertKind(kind).words.capitalize(), ORANGE, "diamond")
    for kind, row in ROCK_KINDS.items()
    if kind not in (*_LOOKS, AlertKind.VELOCITY_DROP) and not row.part_of
}
_KNOWN = (
    *map(State, Level),
    State.SIGNAL_LOST,
    State.RECORDS_CHANGED,
    State.RISING,
    State.DECLINING,
    State.WALL_ONLY,
    State.UNCONFIRMED,
    State.NO_DROP,
)
# Of the lines' extent: how much of the workings around them is in view at first.
_SURROUNDINGS_SHARE = 0.15
_CROWDED_SHARE = 0.06  # of that extent too: events that are closer share a ring
_BAR_PX, _BEADS, _OUTLINE_POINTS = 7, 8, 48
_PEN_UP = np.full((1, 2), np.nan)


@dataclass(frozen=True)
class _Stretch:
    line: LineState
    track: Track
    from_m: float
    to_m: float
    interval: str = ANY_INTERVAL
    peak_m: float | None = None
    words: str = ""
    across: Across | None = None

    @property
    def block(self) -> Mesh | None:
        """Return the cells of a pillar or a panel, which has an area on the plan."""
        mesh = self.line.parameters.mesh if self.line.parameters else None
        return mesh if mesh and not mesh.plane.is_steep else None

    @property
    def marker_xy_m(self) -> Array:
        """Return its middle or, in a block, its peak."""
        middle_m = (self.from_m + self.to_m) / 2
        if (block := self.block) and self.across:
            at_m = middle_m if self.peak_m is None else self.peak_m
            return block.plane.xyz_m(block.places(at_m, self.across.peak_m))[:2]
        return self.track.xy_m(middle_m)

    @cached_property
    def path_xy_m(self) -> Array:
        if block := self.block:
            return block.plane.xyz_m(block.outline(self.from_m, self.to_m, self.across))[:, :2]
        return self.track.path_xy_m(self.from_m, self.to_m)

    @property
    def beads_xy_m(self) -> Array:
        """Return its path with points all along it."""
        if self.block:
            return self.path_xy_m
        bends_m = np.clip(self.track.positions_m, self.from_m, self.to_m)
        return self.track.xy_m(np.union1d(np.linspace(self.from_m, self.to_m, _BEADS), bends_m))

    @property
    def view(self) -> dict[str, str]:
        """Return the choices that open it on the Line page."""
        if not self.interval:
            return {"line": self.line.name}
        position = {} if self.peak_m is None else {"position": metres(self.peak_m)}
        position |= {"across": metres(self.across.peak_m)} if self.across else {}
        return {"line": self.line.name, "interval": self.interval} | position


def lines_xy_m(lines: Sequence[LineState], tracks: Mapping[int, Track]) -> Array:
    """Return the points [point, 2] of all the lines that are on the plan."""
    return np.vstack([np.empty((0, 2)), *(each.path_xy_m for each in _whole(lines, tracks))])


def shown_of(line: LineState) -> tuple[object, ...]:
    """Return all that a plan without events shows of a line, but for its track."""
    findings = ((row.kind, row.level, row.stretch, row.peak_m, _size(row)) for row in line.found)
    known = ((each.words, each.finding.stretch) for each in line.known)
    return line.name, line.state, line.last_date, *findings, *known


def plan_figure(
    lines: Sequence[LineState],
    tracks: Mapping[int, Track],
    workings: Workings | None = None,
    marks: Sequence[Mark] = (),
    height: int = 380,
    beaded: bool = False,
) -> go.Figure | None:
    """Return the plan, or None with nothing to draw. A marker carries the view that it opens.

    If `beaded`, so does the whole length of each finding.
    """
    whole = _whole(lines, tracks)
    if not whole and (workings is None or not workings.points_xy_m.size):
        return None

    def found(kind: str, level: Level | None = None) -> list[_Stretch]:
        return [
            _finding(each, row)
            for each in whole
            for row in each.line.found
            if row.kind == kind and level in (None, row.level)
        ]

    known = [(k.words, _finding(each, k.finding)) for each in whole for k in each.line.known]
    kinds = [
        ([stretch for words, stretch in known if words == name], name, MUTED, "diamond-open")
        for name in dict(known)
    ]
    kinds += [(found(kind), *look) for kind, look in (_OTHER_LOOKS | _LOOKS).items()]
    for level, symbol in _SYMBOLS.items():
        zones = found(AlertKind.VELOCITY_DROP, level)
        kinds.append((zones, f"{level.capitalize()} zone", LEVEL_COLOURS[level], symbol))
    bars = _beaded_bars if beaded else _bars
    traces = [
        *(workings_traces(workings) if workings else ()),
        *_bodies(bodies(lines, tracks)),
        _lines([each for each in whole if each.line.state in _KNOWN], "Survey line", "solid"),
        _lines(
            [each for each in whole if each.line.state not in _KNOWN], "No recent result", "dot"
        ),
        *_events(marks, [*(each for kind in kinds[::-1] for each in kind[0]), *whole], whole),
        *(bars(stretches, name, colour) for stretches, name, colour, _ in kinds),
        _names(whole),
        *(_markers(*kind) for kind in kinds),
    ]
    x_range, y_range = _ranges(whole)
    layout = {
        "showlegend": True,
        "legend": {"itemclick": False, "itemdoubleclick": False, "y": 1.0},
        "margin": {"r": 10, "t": 28},
        "hovermode": "closest",
        "dragmode": "pan",
        "uirevision": "plan",
        "xaxis": {"title": {"text": "x (m)"}, "tickformat": "d", "range": x_range},
        "yaxis": {
            "title": {"text": "y (m)"},
            "tickformat": "d",
            "range": y_range,
            "scaleanchor": "x",
        },
    }
    return drawn([trace for trace in traces if len(trace["x"])], height, layout)


def _whole(lines: Sequence[LineState], tracks: Mapping[int, Track]) -> list[_Stretch]:
    return [
        _Stretch(line, tracks[row.id], row.from_m, row.to_m)
        for line in lines
        if (row := line.row) and row.id in tracks
        if row.from_m is not None and row.to_m is not None
    ]


def _finding(whole: _Stretch, row: Found) -> _Stretch:
    place = row.from_m, row.to_m, row.interval, row.figures.get("peak_m")
    return _Stretch(whole.line, whole.track, *place, _size(row), row.across)


def _size(row: Found) -> str:
    """Return a finding's change in velocity, if it has one."""
    if "change_pct" not in (figures := row.figures):
        return ""
    longer = ", and perhaps longer" if figures.get("open_ends") else ""
    return change_words(figures["change_pct"], figures["change_sigma_pct"]) + longer


def _ranges(whole: Sequence[_Stretch]) -> list[list[float] | None]:
    if not whole:
        return [None, None]
    points = np.vstack([each.path_xy_m for each in whole])
    margin_m = _SURROUNDINGS_SHARE * max(np.ptp(points, axis=0).max(), 1)
    return np.column_stack([points.min(axis=0) - margin_m, points.max(axis=0) + margin_m]).tolist()


def _xy(points: Iterable[Array]) -> dict[str, Array]:
    x, y = np.vstack([np.empty((0, 2)), *points]).T
    return {"x": x, "y": y}


def _paths(stretches: Sequence[_Stretch]) -> Trace:
    points = _xy(part for each in stretches for part in (each.path_xy_m, _PEN_UP))
    return points | {"mode": "lines", "hoverinfo": "skip"}


def workings_traces(workings: Workings) -> list[Trace]:
    """Return the strokes and the labels of the mine's drawing."""
    line = {"color": _WORKINGS, "width": 1}
    strokes = {"name": "Workings", "mode": "lines", "line": line, "hoverinfo": "skip"}
    labels = {
        "x": [label.x_m for label in workings.labels],
        "y": [label.y_m for label in workings.labels],
        "text": [literal(label.text) for label in workings.labels],
        "mode": "text",
        "textposition": "top right",
        "textfont": {"size": 10, "color": MUTED},
        "hoverinfo": "skip",
        "showlegend": False,
        "unselected": {"textfont": {"color": MUTED}},
    }
    return [strokes | _xy([workings.points_xy_m]), labels]


def _bodies(found: Sequence[Sequence[Part]]) -> list[Trace]:
    """Return one shaded outline round the zones of each body, in the colour of the worst."""
    ways = np.exp(2j * np.pi * np.arange(_OUTLINE_POINTS) / _OUTLINE_POINTS)
    traces: list[Trace] = []
    for parts in found:
        points = np.vstack([part.points_xy_m for part in parts]) @ [1, 1j]
        outline = points[np.outer(ways.conj(), points).real.argmax(axis=1)] + REACH_M / 4 * ways
        level = max((Level(part.zone.level) for part in parts), key=lambda each: each.rank)
        traces.append(
            {
                "x": np.append(outline, outline[0]).real,
                "y": np.append(outline, outline[0]).imag,
                "name": "One body on several lines",
                "showlegend": not traces,
                "mode": "lines",
                "line": {"color": LEVEL_COLOURS[level], "width": 1},
                "fill": "toself",
                "opacity": 0.6,
                "hoverinfo": "skip",
            }
        )
    return traces


def _lines(stretches: Sequence[_Stretch], name: str, dash: str) -> Trace:
    return _paths(stretches) | {"name": name, "line": {"color": INK, "width": 2, "dash": dash}}


def _bars(stretches: Sequence[_Stretch], name: str, colour: str) -> Trace:
    line = {"color": colour, "width": _BAR_PX}
    return _paths(stretches) | {"name": name, "line": line, "showlegend": False}


def _beaded_bars(stretches: Sequence[_Stretch], name: str, colour: str) -> Trace:
    """Only a marker takes a click, so a bar is beaded with markers as wide as itself."""
    paths = [np.vstack([each.beads_xy_m, _PEN_UP]) for each in stretches]
    owners = [each for each, path in zip(stretches, paths, strict=True) for _ in path]
    bead = {"color": colour, "size": _BAR_PX}
    look = {"line": {"color": colour, "width": _BAR_PX}, "marker": bead}
    return _xy(paths) | look | _links(owners, name) | {"mode": "lines+markers", "showlegend": False}


def _markers(stretches: Sequence[_Stretch], name: str, colour: str, symbol: str) -> Trace:
    """The worst of a line is drawn last, so that a click on several opens that one."""
    stretches = stretches[::-1]
    marker = {"symbol": symbol, "size": 17, "color": colour, "line": {"color": "white", "width": 1}}
    middles = _xy(each.marker_xy_m for each in stretches)
    return middles | _links(stretches, name) | {"name": name, "mode": "markers", "marker": marker}


def _links(stretches: Sequence[_Stretch], name: str) -> Trace:
    return {
        "customdata": [each.view for each in stretches],
        "text": [
            f"{literal(each.line.name)}, "
            + box_words(span_words(each.from_m, each.to_m), each.across)
            + (f", interval {literal(each.interval)}" if each.interval else "")
            + f"<br><b>{name}</b> {each.words}"
            for each in stretches
        ],
        "hovertemplate": "%{text}<extra></extra>",
    }


def _events(
    marks: Sequence[Mark], stretches: Sequence[_Stretch], whole: Sequence[_Stretch]
) -> list[Trace]:
    """An event may take the click of what lies there, so it opens the first such stretch."""
    placed: list[Placed] = []
    views = []
    points = np.vstack([np.zeros((0, 2)), *(each.path_xy_m for each in whole)])
    crowded_m = _CROWDED_SHARE * np.ptp(points, axis=0).max() if whole else 0
    for mark in marks:
        own = [each for each in stretches if each.line.row and each.line.row.id == mark.line_id]
        if own and not mark.response and mark.from_m is not None and mark.to_m is not None:
            at_m = (mark.from_m + mark.to_m) / 2
            beneath = next((each for each in own if each.from_m <= at_m <= each.to_m), own[-1])
            x_m, y_m = beneath.track.xy_m(at_m)
            near = (group for group, x, y in placed if np.hypot(x - x_m, y - y_m) < crowded_m)
            if group := next(near, None):
                group.marks.append(mark)
            else:
                placed.append((Group([mark]), x_m, y_m))
                views.append(beneath.view)
    return [trace | {"customdata": views} for trace in mark_traces(placed)]


def _clear_side(stretch: _Stretch) -> str:
    """Return the side of its start on which a line does not strike through its name."""
    east_m, north_m = stretch.track.xy_m(stretch.from_m + 1) - stretch.track.xy_m(stretch.from_m)
    return "bottom center" if north_m > abs(east_m) / 2 else "top center"


def _names(stretches: Sequence[_Stretch]) -> Trace:
    """A name stands where positions start, so that the line's direction can be told."""
    return _xy(each.track.xy_m(each.from_m) for each in stretches) | {
        "mode": "markers+text",
        "marker": {"color": INK, "size": 8},
        "text": [f"<b>{literal(each.line.name)}</b>" for each in stretches],
        "textposition": [_clear_side(each) for each in stretches],
        "customdata": [each.view for each in stretches],
        "hovertext": [
            f"{span_words(each.from_m, each.to_m)} from here: {each.line.state}"
            for each in stretches
        ],
        "hovertemplate": "%{text}<br>%{hovertext}<extra></extra>",
        "showlegend": False,
    }
