"""Reading a mine plan from DXF, as seen from above."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from io import BytesIO
from math import ceil
from typing import Any

import numpy as np
from ezdxf import decode_dxf_unicode, path, recover
from ezdxf.document import Drawing as Document
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.render import MeshBuilder

from minemon.errors import InputError
from minemon.model.arrays import Array
from minemon.model.plan import Drawing, Label
from minemon.model.wording import counted, listed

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
_PADDING = b"\0\x1a \t\r\n"  # that a transfer or an old disk may add
_BINARY = b"AutoCAD Binary DXF\r\n\x1a\0"
_NO_PART_OF_A_PLAN = {"ATTDEF", "POINT", "VIEWPORT", "WIPEOUT", "XLINE", "RAY", "SEQEND"}
_MADE_OF_OTHERS = {"DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLINE", "ACAD_TABLE"}
_WIRES = ("AcDb2dPolyline", "AcDb3dPolyline")  # the other polylines are meshes
_INHERITED = "0"  # within a block, this layer stands for that of the block's insertion
_GAP = np.full((1, 3), np.nan)

# It would log every flaw that it mends in a drawing.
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
    pen = _Pen(name)
    sheet = pen.draw(document.modelspace(), ())
    if not sheet.strokes:
        cause = "its model space holds nothing that can be drawn"
        raise InputError(name, cause, "Bind its external references, and save it as DXF again")
    code = document.header.get("$INSUNITS", 0)
    if not (unit or code in _UNITS):
        notes.append("It states no usual unit, and was taken to be in metres. If not, set units.")
    if pen.left_out:
        kinds = listed(f"{count} {kind}" for kind, count in pen.left_out.most_common())
        notes.append(f"Left out, as they cannot be drawn: {kinds}.")
    scale = METRES[unit or _UNITS.get(code, "m")]
    # CAD takes a layer's name in any letter case.
    table = {_text(layer.dxf.name).lower(): layer for layer in document.layers}
    spelled = {key: _text(layer.dxf.name) for key, layer in table.items()}
    keys = sorted({*sheet.strokes, *(layer for *_, layer in sheet.labels)})
    points = [np.vstack(sheet.strokes.get(key, [_GAP]))[:, :2] for key in keys]
    return Drawing(
        scale * np.vstack(points),
        np.repeat(np.arange(len(keys), dtype=np.int32), [len(each) for each in points]),
        tuple(spelled.get(key, key) for key in keys),
        frozenset(spelled[k] for k, layer in table.items() if layer.is_off() or layer.is_frozen()),
        tuple(
            Label(scale * at[0], scale * at[1], text, spelled.get(key, key))
            for at, text, key in sheet.labels
        ),
        tuple(notes),
    )


def _document(content: bytes, name: str) -> tuple[Document, list[str]]:
    if content.startswith(b"AC10"):
        raise InputError(name, "it is a DWG file", "Save it from the CAD program as DXF")
    try:
        if content.startswith(_BINARY):
            return Document.load(binary_tags_loader(content)), []
        content = content.rstrip(_PADDING)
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


@dataclass
class _Sheet:
    """A block or the model space, drawn out in its own coordinates. Layers are in lower case."""

    strokes: dict[str, list[Array]] = field(default_factory=dict)  # [point, 3]
    labels: list[tuple[Any, str, str]] = field(default_factory=list)  # place, text, layer


class _Pen:
    """Draws each block once, and from then on only moves its points."""

    def __init__(self, name: str) -> None:
        self._name = name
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
                self._add(sheet, part, within)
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
            self.left_out["external reference"] += 1
            return
        if name not in self._blocks:
            self._blocks[name] = self.draw(insert.block(), (*within, name))
        block = self._blocks[name]
        points = sum(len(strokes[0]) for strokes in block.strokes.values())
        self._count("blocks", insert.mcount, MOST_INSERTS)
        self._count("points", insert.mcount * points, MOST_POINTS)
        self._count("texts", insert.mcount * len(block.labels), MOST_LABELS)
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            matrix = np.array(list(each.matrix44().rows()))
            turn, shift = matrix[:3, :3], matrix[3, :3]
            for own, (stroke,) in block.strokes.items():
                target = layer if own == _INHERITED else own
                sheet.strokes.setdefault(target, []).append(stroke @ turn + shift)
            sheet.labels += [
                (at @ turn + shift, text, layer if own == _INHERITED else own)
                for at, text, own in block.labels
            ]
        for attribute in insert.attribs:
            if not attribute.is_invisible:
                own = _text(attribute.dxf.layer).lower()
                self._label(sheet, attribute, layer if own == _INHERITED else own)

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


def _strokes(entity: Any) -> Iterator[Array]:
    """Yield an entity's outlines as [point, 3]. Raises TypeError for a kind that has none."""
    kind = entity.dxftype()
    if kind == "LINE":
        yield np.array([entity.dxf.start.xyz, entity.dxf.end.xyz])
    elif kind == "MESH" or (kind == "POLYLINE" and entity.get_mode() not in _WIRES):
        mesh = (
            MeshBuilder.from_mesh(entity) if kind == "MESH" else MeshBuilder.from_polyface(entity)
        )
        for face in mesh.faces_as_vertices():
            yield np.array([corner.xyz for corner in (*face, face[0])])
    else:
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
