"""Reading a mine plan from DXF, as seen from above."""

import logging
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from io import BytesIO
from math import ceil
from typing import Any

import numpy as np
from ezdxf import decode_dxf_unicode, path, recover
from ezdxf.document import Drawing as Document
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.render import MeshBuilder
from ezdxf.xclip import XClip
from matplotlib.path import Path as Polygon

from minemon.errors import InputError
from minemon.model.arrays import Array
from minemon.model.geometry import Drawing, Label
from minemon.model.wording import counted, listed
from minemon.system.text import decode

# ezdxf holds about ten times a file's size in memory, and reads a megabyte or two a second.
LARGEST_MB = 100
# With every block drawn out. A few lines of nested blocks can ask for billions.
MOST_POINTS, MOST_LABELS, MOST_INSERTS = 10_000_000, 500_000, 500_000
DEEPEST_NESTING = 32
LONGEST_LABEL = 80
# A curve is drawn to within this share of its own size.
FLATTENING_SHARE = 0.001
METRES = {
    **{"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "km": 1000.0},
    **{"ft": 0.3048, "us-ft": 1200 / 3937, "in": 0.0254, "yd": 0.9144},
}
# By the header's $INSUNITS.
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 10: "yd", 14: "dm", 21: "us-ft"}
# What a plan of workings spans, without its outliers. Outside this, its unit is in doubt.
USUAL_SPAN_M = (20, 30_000)
_PADDING = "\0\x1a \t\r\n"  # that a transfer or an old disk may add
_BINARY = b"AutoCAD Binary DXF\r\n\x1a\0"
_NO_PART_OF_A_PLAN = {"ATTDEF", "POINT", "VIEWPORT", "WIPEOUT", "XLINE", "RAY", "SEQEND"}
_MADE_OF_OTHERS = {"DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLINE", "ACAD_TABLE"}
_WIRES = ("AcDb2dPolyline", "AcDb3dPolyline")  # the other polylines are meshes
_INHERITED = "0"  # within a block, this layer stands for that of the block's insertion
_GAP = np.full((1, 3), np.nan)
_CONTROL_POINT = 16  # the flag of a vertex that steers a fitted curve, and is not on it
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)?([\w-]+)", re.IGNORECASE)
_TEMPLATE_CODE_PAGE = b"1252"  # stated by many programs, whatever they write
_LINE_END = re.compile(r"(?<![ \t])[ \t]*\r\n?|(?<![ \t])[ \t]+\n")
_DECIMAL_COMMA = re.compile(r"^ *[-+]?\d*,\d+(?:[eE][-+]?\d+)? *$", re.MULTILINE)
# The group codes of real numbers: 10-59, 110-149, 210-239, 460-469 and 1010-1059.
_REAL_CODE = re.compile(r"\s*0*(?:[1-5]|1[1-4]|2[1-3]|46|10[1-5])\d\s*")
_EXTERNAL = "external reference"
# What a drawing may hold in place of lines: the entities, their name, and how to get lines.
_NO_LINES = (
    ("3DSOLID|BODY|REGION|.*SURFACE", "3-D solids or surfaces", "Flatten them to lines in CAD"),
    (_EXTERNAL, "external references", "Bind them"),
    ("IMAGE|.*UNDERLAY|OLE2FRAME", "pictures", "Trace the workings as lines"),
    ("ACAD_PROXY_ENTITY|AEC.*", "objects of another program", "Explode them to lines there"),
)

# It would log every fault that it repairs in a drawing.
logging.getLogger("ezdxf").setLevel(logging.CRITICAL)


def check_size(name: str, size_bytes: int) -> None:
    """Refuse a drawing that is too large, before any of it is read."""
    if size_bytes > LARGEST_MB * 2**20:
        cause = f"it has {ceil(size_bytes / 2**20)} MB, and a drawing may have {LARGEST_MB}"
        raise InputError(name, cause, "Save only the level and the layers that the lines are on")


def read_drawing(content: bytes, name: str, unit: str | None = None) -> Drawing:
    """Return a DXF's model space in metres. `unit` overrides the one that it states."""
    check_size(name, len(content))
    document, notes = _document(content, name)
    # CAD takes a layer's name in any letter case.
    table = {_text(layer.dxf.name).lower(): layer for layer in document.layers}
    spelled = {key: _text(layer.dxf.name) for key, layer in table.items()}
    frozen = {key for key, layer in table.items() if layer.is_frozen()}
    hidden = frozen | {key for key, layer in table.items() if layer.is_off()}
    pen = _Pen(name, frozen, hidden)
    sheet = pen.draw(document.modelspace(), ())
    if not any(np.isfinite(strokes).any() for (strokes,) in sheet.strokes.values()):
        raise _nothing_drawn(name, document, pen.left_out)
    if pen.left_out:
        kinds = listed(f"{count} {kind}" for kind, count in pen.left_out.most_common())
        notes.append(f"Left out, as they cannot be drawn: {kinds}.")
    stated = _UNITS.get(document.header.get("$INSUNITS", 0))
    scale = METRES[unit or stated or "m"]
    keys = sorted({*sheet.strokes, *(layer for *_, layer in sheet.labels)})
    points = [np.vstack(sheet.strokes.get(key, [_GAP]))[:, :2] for key in keys]
    points_m = scale * np.vstack(points)
    return Drawing(
        points_m,
        np.repeat(np.arange(len(keys), dtype=np.int32), [len(each) for each in points]),
        tuple(spelled.get(key, key) for key in keys),
        frozenset(spelled[k] for k in hidden),
        tuple(
            Label(scale * at[0], scale * at[1], text, spelled.get(key, key))
            for at, text, key in sheet.labels
        ),
        (*notes, *([] if unit else _unit_doubts(stated, points_m))),
    )


def _unit_doubts(stated: str | None, points_m: Array) -> list[str]:
    """A drawing often keeps its template's unit, and AutoCAD's are inches and millimetres."""
    if stated is None:
        return ["It states no usual unit, and was taken to be in metres. If not, set units."]
    least_m, most_m = USUAL_SPAN_M
    span_m = np.max(np.nanmax(points_m, axis=0) - np.nanmin(points_m, axis=0))
    bulk_m = np.ptp(np.nanpercentile(points_m, [5, 95], axis=0), axis=0).max()
    if stated != "in" and span_m >= least_m and bulk_m <= most_m:
        return []
    return [
        f'It states its units as "{stated}", which makes it {span_m:,.1f} m across. '
        "If it was drawn in other units, set units under [plan]."
    ]


def _nothing_drawn(name: str, document: Document, left_out: Counter[str]) -> InputError:
    """Return the refusal that names what the drawing holds in place of lines."""
    cause, again = "its model space holds nothing that can be drawn", "and save it as DXF again"
    for kind, _ in left_out.most_common():
        for pattern, words, remedy in _NO_LINES:
            if re.fullmatch(pattern, kind):
                only = (
                    f"only {words} ({listed(left_out)})" if kind != _EXTERNAL else f"only {words}"
                )
                return InputError(name, f"{cause}, {only}", f"{remedy}, {again}")
    sheets = [each.name for each in document.layouts if each.is_any_paperspace and len(each) > 0]
    if kinds := left_out or Counter(entity.dxftype() for entity in document.modelspace()):
        cause += f", only {listed(kinds)}"
    elif sheets:
        cause += f": all is on the paper layout {listed(sheets)}"
    return InputError(name, cause, f"Draw the workings as lines in model space, {again}")


def _document(content: bytes, name: str) -> tuple[Document, list[str]]:
    if content.startswith(b"AC10"):
        raise InputError(name, "it is a DWG file", "Save it from the CAD program as DXF")
    try:
        if content.startswith(_BINARY):
            return Document.load(binary_tags_loader(content)), []
        content = _normalised(content)
        if b"EOF" not in content[-1024:]:
            cause = "it is cut short" if b"SECTION" in content[:4096] else "it is not a DXF drawing"
            raise InputError(name, cause, "Save it from the CAD program as DXF again")
        document, auditor = recover.read(BytesIO(content))
    except (InputError, MemoryError):
        raise
    except Exception:  # of many kinds, by where the damage lies
        cause = "it is damaged, or is not a DXF drawing"
        raise InputError(name, cause, "Save it from the CAD program as DXF again") from None
    faults = len(auditor.errors)
    return document, [f"It has {counted(faults, 'fault')}; parts may be missing."] * bool(faults)


def _normalised(content: bytes) -> bytes:
    """Return a text DXF with decimal points, in ASCII with DXF's own escapes for other letters."""
    text = _LINE_END.sub("\n", _decoded(content).rstrip(_PADDING).lstrip())
    if _DECIMAL_COMMA.search(text):
        lines = text.split("\n")
        for index in range(1, len(lines), 2):
            if _REAL_CODE.fullmatch(lines[index - 1]):
                lines[index] = lines[index].replace(",", ".")
        text = "\n".join(lines)
    escaped = re.sub(r"[\x80-\uffff]", lambda letter: f"\\U+{ord(letter[0]):04X}", text)
    return escaped.encode("ascii", errors="replace")


def _decoded(content: bytes) -> str:
    """Programs write UTF-8 under any stated code page, and know more code pages than ezdxf does."""
    pages = [page for page in _CODE_PAGE.findall(content)[:1] if page != _TEMPLATE_CODE_PAGE]
    for encoding in ("utf-8-sig", *(re.sub(r"^(?=\d)", "cp", page.decode()) for page in pages)):
        with suppress(UnicodeError, LookupError):
            return content.decode(encoding)
    return decode(content)


@dataclass
class _Sheet:
    """A block or the model space, drawn out in its own coordinates. Layers are in lower case."""

    strokes: dict[str, list[Array]] = field(default_factory=dict)  # [point, 3]
    labels: list[tuple[Any, str, str]] = field(default_factory=list)  # place, text, layer


class _Pen:
    """Draws each block once, and from then on only moves its points."""

    def __init__(self, name: str, frozen: set[str], hidden: set[str]) -> None:
        self._name, self._frozen, self._hidden = name, frozen, hidden
        self._blocks: dict[str, _Sheet] = {}
        self._drawn: Counter[str] = Counter()
        self.left_out: Counter[str] = Counter()

    def draw(self, entities: Iterable[Any], within: tuple[str, ...]) -> _Sheet:
        sheet = _Sheet()
        for entity in entities:
            try:
                self._add(sheet, entity, within)
            except (InputError, MemoryError):
                raise
            except Exception:  # one entity that makes no sense must not hide the mine
                self.left_out[entity.dxftype()] += 1
        sheet.strokes = {layer: [np.vstack(parts)] for layer, parts in sheet.strokes.items()}
        return sheet

    def _add(self, sheet: _Sheet, entity: Any, within: tuple[str, ...]) -> None:
        kind = entity.dxftype()
        if kind in _NO_PART_OF_A_PLAN or entity.dxf.get("invisible"):
            return
        layer = _text(entity.dxf.layer).lower()
        if kind == "INSERT":
            self._insert(sheet, entity, layer, within)
        elif kind in _MADE_OF_OTHERS:
            for part in entity.virtual_entities():
                part.dxf.layer = self._layer_of(_text(part.dxf.layer).lower(), layer)
                self._add(sheet, part, within)
        elif kind == "IMAGE":  # its frame alone would pass for a working
            self.left_out[kind] += 1
        elif kind in ("TEXT", "MTEXT", "ATTRIB"):
            self._label(sheet, entity, layer)
        else:
            for stroke in _strokes(entity):
                if not np.isfinite(stroke).all():
                    raise ValueError
                self._count("points", len(stroke), MOST_POINTS)
                sheet.strokes.setdefault(layer, []).extend([stroke, _GAP])

    def _insert(self, sheet: _Sheet, insert: Any, layer: str, within: tuple[str, ...]) -> None:
        name = insert.dxf.name.lower()
        if name in within or len(within) >= DEEPEST_NESTING:
            self.left_out["INSERT of a block within itself"] += 1
            return
        if insert.block().block.is_xref:
            self.left_out[_EXTERNAL] += 1
            return
        if name not in self._blocks:
            self._blocks[name] = self.draw(insert.block(), (*within, name))
        block = self._blocks[name]
        points = sum(len(strokes[0]) for strokes in block.strokes.values())
        self._count("blocks", insert.mcount, MOST_INSERTS)
        self._count("points", insert.mcount * points, MOST_POINTS)
        self._count("texts", insert.mcount * len(block.labels), MOST_LABELS)
        if (clip := XClip(insert)).is_clipping_enabled:
            outline = clip.get_block_clipping_path()
            boundary = Polygon([*outline.inner_polygon()])
            block = _clipped(block, boundary, keeps_inside=not outline.is_inverted_clip)
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            matrix = np.array(list(each.matrix44().rows()))
            turn, shift = matrix[:3, :3], matrix[3, :3]
            for own, (stroke,) in block.strokes.items():
                target = self._layer_of(own, layer)
                sheet.strokes.setdefault(target, []).append(stroke @ turn + shift)
            sheet.labels += [
                (at @ turn + shift, text, self._layer_of(own, layer))
                for at, text, own in block.labels
            ]
        for attribute in insert.attribs:
            if not attribute.is_invisible:
                own = _text(attribute.dxf.layer).lower()
                self._label(sheet, attribute, self._layer_of(own, layer))

    def _layer_of(self, own: str, inserted_on: str) -> str:
        """Return the layer that shows or hides a block's part. A frozen one hides all the block."""
        frozen = inserted_on in self._frozen - {_INHERITED} and own not in self._hidden
        return inserted_on if own == _INHERITED or frozen else own

    def _label(self, sheet: _Sheet, entity: Any, layer: str) -> None:
        at = entity.dxf.insert
        if entity.dxftype() != "MTEXT":
            at = entity.ocs().to_wcs(entity.get_placement()[1])
        if (text := _text(entity.plain_text())[:LONGEST_LABEL]) and np.isfinite(at.xyz).all():
            self._count("texts", 1, MOST_LABELS)
            sheet.labels.append((np.array(at.xyz), text, layer))

    def _count(self, what: str, more: int, most: int) -> None:
        self._drawn[what] += more
        if self._drawn[what] > most:
            cause = f"with its blocks drawn out it has over {most:,} {what}, which is the limit"
            raise InputError(self._name, cause, "Save only the layers that show the workings")


def _clipped(block: _Sheet, boundary: Polygon, *, keeps_inside: bool) -> _Sheet:
    """Return what a clipping boundary leaves of a block."""
    labels = [each for each in block.labels if boundary.contains_point(each[0][:2]) == keeps_inside]
    sheet = _Sheet(labels=labels)
    for layer, (stroke,) in block.strokes.items():
        points = _with_crossings(stroke, np.asarray(boundary.vertices))
        middles = (points[:-1, :2] + points[1:, :2]) / 2
        kept = (boundary.contains_points(middles) == keeps_inside) & np.isfinite(middles[:, 0])
        arrives, leaves = np.r_[False, kept], np.r_[kept, False]
        ends = np.flatnonzero(~leaves[arrives | leaves]) + 1
        sheet.strokes[layer] = [np.insert(points[arrives | leaves], ends, np.nan, axis=0)]
    return sheet


def _with_crossings(points: Array, corners: Array) -> Array:
    """Return a stroke with a point added wherever it crosses a polygon, as seen from above."""
    for corner, (along_x, along_y) in zip(corners, np.roll(corners, -1, 0) - corners, strict=True):
        x, y = (points[:, :2] - corner).T
        sides, along = along_x * y - along_y * x, along_x * x + along_y * y
        at = np.flatnonzero(sides[:-1] * sides[1:] < 0)
        share = sides[at] / (sides[at] - sides[at + 1])
        reach = along[at] + share * (along[at + 1] - along[at])
        on_edge = (reach >= 0) & (reach <= along_x**2 + along_y**2)
        crossings = points[at] + share[:, None] * (points[at + 1] - points[at])
        points = np.insert(points, at[on_edge] + 1, crossings[on_edge], axis=0)
    return points


def _strokes(entity: Any) -> Iterator[Array]:
    """Yield an entity's outlines as [point, 3]. Raises TypeError for a kind that has none."""
    kind = entity.dxftype()
    if kind == "LINE":
        yield np.array([entity.dxf.start.xyz, entity.dxf.end.xyz])
    elif kind == "3DFACE":
        corners = np.array([corner.xyz for corner in entity.wcs_vertices(close=True)])
        # A triangle repeats its third corner, so its last edge is the fourth.
        shown = entity.get_edges_visibility()
        for edge, visible in enumerate(shown if len(corners) > 4 else shown[:2] + shown[3:]):
            if visible:
                yield corners[edge : edge + 2]
    elif kind == "MESH" or (kind == "POLYLINE" and entity.get_mode() not in _WIRES):
        mesh = (
            MeshBuilder.from_mesh(entity) if kind == "MESH" else MeshBuilder.from_polyface(entity)
        )
        for face in mesh.faces_as_vertices():
            yield np.array([corner.xyz for corner in (*face, face[0])])
    else:
        if kind == "POLYLINE":
            on_curve = [each for each in entity.vertices if not each.dxf.flags & _CONTROL_POINT]
            entity.vertices[:] = on_curve or entity.vertices
        for outline in path.make_path(entity).sub_paths():
            corners = np.array([corner.xyz for corner in outline.control_vertices()])
            if not (outline.has_curves and (size := float(np.ptp(corners, axis=0).max())) > 0):
                yield corners.reshape(-1, 3)
            elif np.isfinite(size):
                # Far from the origin, a finer curve would be lost in the rounding and never end.
                within = max(FLATTENING_SHARE * size, 1e-12 * np.abs(corners).max())
                yield np.array([point.xyz for point in outline.flattening(within)])


def _text(raw: str) -> str:
    """Return a drawing's text as one printable line."""
    text = decode_dxf_unicode(raw)
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
