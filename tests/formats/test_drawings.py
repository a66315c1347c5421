"""Mine plans in DXF. Expected places are worked out by hand."""

import io

import ezdxf
import numpy as np
import pytest
from numpy.testing import assert_allclose

from minemon.errors import InputError
from minemon.formats.drawings import LARGEST_MB, check_size, read_drawing
from minemon.presentation.figures.workings import workings_near


def saved(document, form="asc"):
    document.write(stream := io.StringIO() if form == "asc" else io.BytesIO(), form)
    return document.encode(stream.getvalue()) if form == "asc" else stream.getvalue()


def points(drawing, layer=None):
    found = drawing.points_xy_m[drawing.on_layers(frozenset([layer] if layer else drawing.layers))]
    return found[np.isfinite(found[:, 0])]


def with_a_line(**options):
    document = ezdxf.new(**options)
    document.modelspace().add_line((100, 200), (300, 200))
    return document


@pytest.mark.parametrize("padding", [b"\0", b"\x1a", b" "])
def test_a_drawing_that_a_transfer_has_padded_is_whole(padding):
    drawing = read_drawing(saved(with_a_line()) + 4096 * padding, "plan.dxf")
    assert_allclose(points(drawing), [[100, 200], [300, 200]])


def test_nested_blocks_are_moved_turned_and_scaled_and_take_their_insertions_layer():
    document = ezdxf.new()
    document.layers.add("Rooms")
    document.blocks.new("PEG", base_point=(1, 0)).add_line((1, 0), (2, 0))
    document.blocks.new("ROOM").add_blockref("PEG", (10, 0), {"rotation": 90, "xscale": 3})
    document.modelspace().add_blockref("ROOM", (500, 800), {"rotation": 180, "layer": "ROOMS"})
    drawing = read_drawing(saved(document), "plan.dxf")
    assert_allclose(points(drawing, "Rooms"), [[490, 800], [490, 797]], atol=1e-9)


def test_a_block_that_is_inserted_as_a_grid_is_drawn_at_every_node():
    document = ezdxf.new()
    document.blocks.new("PILLAR").add_line((0, 0), (1, 0))
    document.modelspace().add_blockref("PILLAR", (0, 0)).grid((2, 3), (20, 10))
    starts = points(read_drawing(saved(document), "plan.dxf"))[::2]
    assert sorted(starts.tolist()) == [[x, y] for x in (0, 10, 20) for y in (0, 20)]


def test_arcs_and_bulges_keep_their_radius_and_a_mirrored_arc_its_side():
    document, east, north = ezdxf.new(), 512_000, 6_600_000
    space = document.modelspace()
    space.add_arc((-east, north), 50, 0, 90, dxfattribs={"extrusion": (0, 0, -1), "layer": "arc"})
    space.add_lwpolyline([(east - 50, north, 1), (east + 50, north, 0)], "xyb")
    drawing = read_drawing(saved(document), "plan.dxf")
    for layer, low, high in (("arc", [-50, 0], [0, 50]), ("0", [-50, -50], [50, 0])):
        curve = points(drawing, layer) - [east, north]
        assert_allclose(np.hypot(*((curve[1:] + curve[:-1]) / 2).T), 50, atol=0.2)
        assert_allclose([curve.min(axis=0), curve.max(axis=0)], [low, high], atol=0.2)


@pytest.mark.parametrize(
    ("code", "unit", "metres"), [(4, None, 0.001), (2, None, 0.3048), (4, "m", 1), (0, None, 1)]
)
def test_coordinates_are_in_metres_and_a_guess_at_the_unit_is_told(code, unit, metres):
    drawing = read_drawing(saved(with_a_line(units=code)), "plan.dxf", unit)
    assert_allclose(points(drawing)[0], [100 * metres, 200 * metres])
    assert any("taken to be in metres" in note for note in drawing.notes) == (code == 0)


@pytest.mark.parametrize(("version", "form"), [("R12", "asc"), ("R2000", "asc"), ("R2018", "bin")])
def test_old_and_binary_drawings_are_read_with_their_texts(version, form):
    document = with_a_line(dxfversion=version, units=0)
    document.modelspace().add_text("Штрек 7", dxfattribs={"insert": (5, 6)})
    drawing = read_drawing(saved(document, form), "plan.dxf")
    assert points(drawing).tolist() == [[100, 200], [300, 200]]
    assert [(label.x_m, label.y_m, label.text) for label in drawing.labels] == [(5, 6, "Штрек 7")]


def test_layers_that_are_off_or_frozen_are_known_and_what_cannot_be_drawn_is_counted():
    document = with_a_line()
    document.layers.add("Old").off()
    document.layers.add("Planned").freeze()
    document.modelspace().add_3dsolid()
    document.blocks.new("SELF").add_blockref("SELF", (0, 0))
    document.modelspace().add_blockref("SELF", (0, 0))
    drawing = read_drawing(saved(document), "plan.dxf")
    assert drawing.switched_off == {"Old", "Planned"}
    assert len(points(drawing)) == 2
    assert "within itself" in " ".join(drawing.notes)


def nested_millions():
    document = ezdxf.new()
    document.blocks.new("B0").add_line((0, 0), (1, 1))
    for depth in range(1, 13):
        block = document.blocks.new(f"B{depth}")
        for step in range(10):
            block.add_blockref(f"B{depth - 1}", (step, 0))
    document.modelspace().add_blockref("B12", (0, 0))
    return saved(document)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "not a DXF"),
        (lambda: b"%PDF-1.7\n%%EOF\n", "not a DXF|nothing that can be drawn"),
        (lambda: b"AC1032" + bytes(100), "DWG"),
        (lambda: saved(with_a_line())[:-300], "cut short"),
        (lambda: saved(with_a_line(), "bin")[:5000], "damaged"),
        (lambda: saved(ezdxf.new()), "nothing that can be drawn"),
        (nested_millions, "over 10,000,000 points"),
    ],
)
def test_a_drawing_that_cannot_be_used_is_refused_by_name_with_its_cause(content, cause):
    with pytest.raises(InputError, match=f"level 4.dxf: .*({cause})"):
        read_drawing(content(), "level 4.dxf")


def test_a_drawing_past_the_stated_size_is_refused():
    check_size("plan.dxf", LARGEST_MB * 2**20)
    with pytest.raises(InputError, match=f"has {LARGEST_MB + 1} MB.*may have {LARGEST_MB}"):
        check_size("plan.dxf", LARGEST_MB * 2**20 + 1)


def test_of_a_large_drawing_the_strokes_near_the_lines_are_kept():
    document = ezdxf.new()
    document.blocks.new("ROOM").add_line((0, 0), (0, 30))
    document.modelspace().add_blockref("ROOM", (0, 0)).grid((60, 60), (100, 100))
    drawing, line = (
        read_drawing(saved(document), "plan.dxf"),
        np.array([[2950, 3010], [3250, 3020]]),
    )
    workings = workings_near(drawing, drawing.layers, line, most_points=300)
    kept = workings.points_xy_m[np.isfinite(workings.points_xy_m[:, 0])]
    assert len(workings.points_xy_m) <= 300
    assert [3100, 3000] in kept.tolist()
    assert np.abs(kept - line.mean(axis=0)).max() < 1000
    assert "only its main strokes" in workings.notes[0]


def test_a_drawing_on_another_grid_is_pointed_out():
    drawing = read_drawing(saved(with_a_line(units=4)), "plan.dxf")
    workings = workings_near(drawing, drawing.layers, np.array([[100, 200], [300, 200]]), 1000)
    assert "Check units" in workings.notes[0]
