"""Writing zones for GIS and CAD, as GeoJSON and DXF, in metres."""

import io
import json
import re
from collections.abc import Sequence
from typing import Any

import ezdxf
from ezdxf import colors, units

from minemon.model.findings import Level
from minemon.model.geometry import Feature
from minemon.model.wording import span_words, with_error

# Without a system, a GIS takes GeoJSON's coordinates for degrees.
_LOCAL_GRID = 'LOCAL_CS["Mine grid",UNIT["metre",1]]'
_COLOURS = {Level.WATCH: colors.YELLOW, Level.WARNING: 30, Level.CRITICAL: colors.RED}
_APPLICATION = "MINEMON"
_TEXT_HEIGHT_M = 1.5
_LONGEST_STRING = 250  # DXF allows 255
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "gbk", "cp932", "cp949")


def geojson_bytes(features: Sequence[Feature], epsg: int | None = None) -> bytes:
    """Return a feature collection of line strings."""
    gridded = epsg and all(feature.on_plan for feature in features)
    system = f"urn:ogc:def:crs:EPSG::{epsg}" if gridded else _LOCAL_GRID
    collection = {
        "type": "FeatureCollection",
        "name": "zones",
        "crs": {"type": "name", "properties": {"name": system}},
        "features": [
            {
                "type": "Feature",
                "properties": each.properties,
                "geometry": {
                    "type": "LineString",
                    "coordinates": each.points_xy_m.round(3).tolist(),
                },
            }
            for each in features
        ],
    }
    return json.dumps(collection, ensure_ascii=False, allow_nan=False).encode() + b"\n"


def dxf_bytes(features: Sequence[Feature]) -> bytes:
    """Return a drawing with a layer for each level. A zone carries its figures as extended data."""
    document = _new_drawing(features)
    document.appids.add(_APPLICATION)
    space = document.modelspace()
    for feature in features:
        zone, points = feature.properties, feature.points_xy_m
        parts = ["ZONES", zone["level"].upper()]
        parts += ["EARLIER"] * (not zone["standing"]) + ["UNPLACED"] * (not feature.on_plan)
        layer = "_".join(parts)
        for name in (layer, f"{layer}_TEXT"):
            if name not in document.layers:
                document.layers.add(name, color=_COLOURS[Level(zone["level"])], lineweight=70)
        stroke = space.add_lwpolyline(points.tolist(), dxfattribs={"layer": layer})
        figures = (f"{key}={value}" for key, value in zone.items() if value is not None)
        stroke.set_xdata(_APPLICATION, [(1000, _literal(text)) for text in figures])
        middle = (points[(len(points) - 1) // 2] + points[len(points) // 2]) / 2
        look = {"layer": f"{layer}_TEXT", "insert": middle.tolist()}
        space.add_text(_literal(_caption(zone)), height=_TEXT_HEIGHT_M, dxfattribs=look)
    if features:
        _look_at(document, features)
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())


def _new_drawing(features: Sequence[Feature]) -> Any:
    """GDAL reads even a UTF-8 drawing by its code page, so use one that holds the text, if any."""
    values = (value for each in features for value in each.properties.values())
    text = "±" + "".join(_literal(str(value)) for value in values)
    fitting = (page for page in _CODE_PAGES if text.encode(page, "ignore").decode(page) == text)
    code_page = next(fitting, None)
    document = ezdxf.new("R2004" if code_page else "R2013", units=units.M)
    document.encoding = code_page or document.encoding
    return document


def _look_at(document: Any, features: Sequence[Feature]) -> None:
    """CAD would open the drawing at the origin, kilometres from any zone."""
    xs, ys = zip(*(point for each in features for point in each.points_xy_m), strict=True)
    size_m = max(max(xs) - min(xs), max(ys) - min(ys)) + 100 * _TEXT_HEIGHT_M
    document.set_modelspace_vport(size_m, ((max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2))


def _caption(zone: dict[str, Any]) -> str:
    change = with_error(zone["change_pct"], zone["change_sigma_pct"])
    along = ("at least " if zone["open_ends"] else "") + span_words(zone["from_m"], zone["to_m"])
    away = ""
    if zone["near_m"] is not None and zone["far_m"] is not None:
        away = f", {zone['near_m']:.0f}-{zone['far_m']:.0f} m away"
    text = f"{zone['level']}: {change} % slower on {zone['date']}, {along}{away}"
    plain = text.replace("–", "-").replace("−", "-")  # CAD's own fonts lack these
    return f"{plain}, interval {zone['interval']}, {zone['line']}"


def _literal(text: str) -> str:
    """Return text that CAD shows as typed: it takes %%, ^ and \\ for the start of codes."""
    one_line = "".join(letter if letter.isprintable() else " " for letter in text)
    escaped = re.sub(r"%(?=[%<])", "% ", one_line).replace("^", "^ ").replace("\\", "＼")
    return escaped[:_LONGEST_STRING]
