"""Mine plans in DXF. Expected places are worked out by hand."""

import io

import ezdxf
import numpy as np
import pytest
from ezdxf.xclip import XClip
from numpy.testing import assert_allclose

from minemon.errors import InputError
from minemon.formats.dxf import LARGEST_MB, check_size, read_drawing
from minemon.presentation.figures.plan import workings_near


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


def typed(label="7", code_page="ANSI_1252", version="AC1009", units=6, end="170.25"):
    """Return a drift from -10.25 m with a label, as a small program writes it."""
    tags = (
        f"0|SECTION|2|HEADER|9|$ACADVER|1|{version}|9|$DWGCODEPAGE|3|{code_page}|9|$INSUNITS|70|"
        f"{units}|0|ENDSEC|0|SECTION|2|ENTITIES|0|LINE|8|{label}|10|-10.25|20|0|11|{end}|21|0|"
        f"0|TEXT|8|{label}|10|5|20|6|1|{label}|0|ENDSEC|0|EOF|"
    )
    return tags.replace("|", "\r\n")


@pytest.mark.parametrize(
    ("label", "stated", "version", "written"),
    [
        ("Штрек 7", "ANSI_1252", "AC1009", "utf-8"),
        ("Штрек 7", "ANSI_1251", "AC1015", "utf-8-sig"),
        ("Штрек 7", "ANSI_1251", "AC1009", "utf-16"),
        ("Штрек 7", "dos866", "AC1009", "cp866"),
        ("Штрек 7", "ANSI_1252", "AC1015", "cp1251"),
        ("Штрек 7", "ANSI_1251", "AC1021", "cp1251"),
        ("Штрек 7", "UNDEFINED", "AC1009", "cp866"),
        ("Strecke Süd", "ANSI_1252", "AC1009", "cp1252"),
        ("Strecke Süd", "DOS850", "AC1009", "cp850"),
        ("Chodnik główny", "ISO8859-2", "AC1009", "iso8859-2"),
        ("巷道 7", "ANSI_936", "AC1015", "gbk"),
    ],
)
def test_labels_and_layers_are_read_in_the_code_page_in_use(label, stated, version, written):
    drawing = read_drawing(typed(label, stated, version).encode(written), "plan.dxf")
    assert [each.text for each in drawing.labels] == [label]
    assert drawing.layers == (label.lower(),)


def test_decimal_commas_are_read_in_numbers_and_kept_in_texts():
    drawing = read_drawing(typed("2,5").replace(".", ",").encode(), "plan.dxf")
    assert points(drawing).tolist() == [[-10.25, 0], [170.25, 0]]
    assert ([label.text for label in drawing.labels], drawing.notes) == (["2,5"], ())


@pytest.mark.parametrize(
    ("code", "end", "said"),
    [(1, 170.25, "4.6 m"), (1, 9989.75, "254.0 m"), (4, 170.25, "0.2 m"), (7, 170.25, "180,500")],
)
def test_a_unit_that_was_left_by_a_template_is_pointed_out(code, end, said):
    content = typed(units=code, end=end).encode()
    assert said in read_drawing(content, "plan.dxf").notes[0]
    assert read_drawing(content, "plan.dxf", "m").notes == ()


@pytest.mark.parametrize(("code", "doubted"), [(2, True), (6, False)])
def test_a_drawing_far_shorter_than_the_lines_is_pointed_out(code, doubted):
    drawing = read_drawing(typed(units=code).encode(), "plan.dxf")
    workings = workings_near(drawing, drawing.layers, np.array([[0, 0], [160, 0]]), 1000)
    assert any("Check units" in note for note in workings.notes) == doubted


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize(("state", "shown"), [("freeze", {"0"}), ("off", {"0", "drift"})])
def test_a_frozen_layer_hides_a_whole_block_and_one_that_is_off_does_not(state, shown, nested):
    document = with_a_line()
    getattr(document.layers.add("Old"), state)()
    block = document.blocks.new("CROSSCUT")
    block.add_line((0, 0), (0, 50), {"layer": "Drift"})
    block.add_text("Crosscut", dxfattribs={"layer": "Drift"})
    (document.blocks.new("LEVEL") if nested else document.modelspace()).add_blockref(
        "CROSSCUT", (80, 0), {"layer": "Old"}
    )
    if nested:
        document.modelspace().add_blockref("LEVEL", (0, 0))
    drawing = read_drawing(saved(document), "plan.dxf")
    assert set(drawing.layers) - drawing.switched_off == shown


def test_control_frames_and_invisible_edges_are_not_drawn():
    document = ezdxf.new()
    curve = document.modelspace().add_polyline2d([], dxfattribs={"flags": 4, "layer": "curve"})
    curve.append_vertices([(0, 0), (50, 90), (100, 0)], {"flags": 16})
    curve.append_vertices([(0, 0), (50, 45), (100, 0)], {"flags": 8})
    document.modelspace().add_3dface([(0, 0), (9, 0), (9, 9)], {"invisible_edges": 8 + 2})
    drawing = read_drawing(saved(document), "plan.dxf")
    assert points(drawing, "curve").tolist() == [[0, 0], [50, 45], [100, 0]]
    assert points(drawing, "0").tolist() == [[0, 0], [9, 0]]


@pytest.mark.parametrize(
    ("state", "ends_m", "labels"),
    [
        ("on", [20, 40, 60, 80], ["in"]),
        ("inverted", [0, 20, 40, 60, 80, 100], ["out"]),
        ("off", [0, 100], ["in", "out"]),
    ],
)
def test_a_clipped_block_is_cut_at_its_boundary(state, ends_m, labels):
    document = ezdxf.new()
    block = document.blocks.new("LEVEL")
    block.add_line((0, 0), (50, 0))
    block.add_text("in", dxfattribs={"insert": (15, 0)})
    block.add_text("out", dxfattribs={"insert": (25, 0)})
    clip = XClip(document.modelspace().add_blockref("LEVEL", (1000, 7), {"xscale": 2}))
    arch = [(10, -5), (20, -5), (20, 3), (30, 3), (30, -5), (40, -5), (40, 5), (10, 5)]
    clip.set_block_clipping_path(arch)
    if state == "inverted":
        clip.invert_clipping_path([(-100, -100), (100, 100)], ignore_acad_compatibility=True)
    elif state == "off":
        clip.disable_clipping()
    drawing = read_drawing(saved(document), "plan.dxf")
    assert_allclose(points(drawing), [[1000 + x_m, 7] for x_m in ends_m])
    assert np.isnan(drawing.points_xy_m[2::3]).all()
    assert [label.text for label in drawing.labels] == labels


def only_a_reference(document):
    document.add_xref_def("level.dwg", "LEVEL")
    document.modelspace().add_blockref("LEVEL", (0, 0))


@pytest.mark.parametrize(
    ("fill", "cause"),
    [
        (lambda d: setattr(d.modelspace().add_3dsolid(), "sat", ["700"]), "solids.*Flatten"),
        (only_a_reference, "external references. Bind"),
        (lambda d: d.modelspace().add_text("7"), "only TEXT"),
        (lambda d: d.paperspace().add_line((0, 0), (9, 9)), "paper layout Layout1"),
        (lambda d: d.modelspace().add_image(d.add_image_def("a", (9, 9)), (0, 0), (9, 9)), "pict"),
    ],
)
def test_a_drawing_without_lines_is_refused_for_what_it_holds(fill, cause):
    fill(document := ezdxf.new("R2000"))
    with pytest.raises(InputError, match=cause):
        read_drawing(saved(document), "plan.dxf")


@pytest.mark.parametrize("line_end", ["\n", "\r", " \t\r\n", "  \n"])
def test_line_ends_and_spaces_before_them_do_not_matter(line_end):
    drawing = read_drawing(typed().replace("\r\n", line_end).encode(), "plan.dxf")
    assert points(drawing).tolist() == [[-10.25, 0], [170.25, 0]]
