"""Zones and stacks, as GDAL, segyio and ObsPy read them."""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from datetime import datetime

import ezdxf
import numpy as np
import obspy
import pytest
import segyio
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline

from minemon.formats.maps import dxf_bytes
from minemon.formats.segy_writer import write_records, write_stack
from minemon.model.geometry import Feature, track_of_ends
from minemon.site import Site
from minemon.store import array_files
from minemon.store.database import open_store
from minemon.store.queries import named_survey
from tests.sites import add_settings, exported, new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS, drop_survey, records
from tests.terminal import run

BENT, FLAT = "bend %%d ^J \\U+0041", LINE_NAME
CENTRE_M, RADIUS_M = np.array([512_000.0, 6_600_000.0]), 150.0
DATES = {"2025-01-15": 0, "2025-02-15": 7}
ENDS = "ends_xy_m = [[1000, 2000], [1096, 2128]]"  # 160 m, on a 3-4-5 slope


def on_the_bend(along_m):
    """The working is an arc, whose middle at 80 m points east. Its ends lie 21 m to the side."""
    angle = (np.asarray(along_m) - 80) / RADIUS_M
    return CENTRE_M + RADIUS_M * np.stack([np.sin(angle), np.cos(angle)], axis=-1)


@pytest.fixture(scope="module")
def built(tmp_path_factory, ingest):
    bent_settings = LINE_SETTINGS.replace(LINE_NAME, "bend").replace('"H2"', json.dumps(BENT))
    site = new_site(tmp_path_factory.mktemp("maps") / "site", bent_settings + LINE_SETTINGS)
    (site.inbox / "bend").mkdir()
    for date, drop_pct in DATES.items():
        drop_survey(site, date, drop_pct)
        straight = records(date, drop_pct, seed=drop_pct)
        ends = {
            k: on_the_bend(getattr(straight, k)[:, 0]) for k in ("source_xy_m", "receiver_xy_m")
        }
        write_records(site.inbox / "bend" / f"{date}.sgy", replace(straight, **ends), "Simulated")
    ingest(site)
    return site


@pytest.fixture
def mine(built, tmp_path):
    return Site(shutil.copytree(built.root, tmp_path / "site"))


def zone_on(site, line):
    (zone,) = exported(site, "zones").query("line == @line and level == 'warning'").itertuples()
    return zone


def features(site, path, line):
    run("export", site.root, "zones", "--line", line, "--out", path)
    found = json.loads(path.read_text(encoding="utf-8"))["features"]
    return [each for each in found if each["properties"]["level"] == "warning"]


@pytest.mark.skipif(not shutil.which("ogrinfo"), reason="needs GDAL's ogrinfo")
@pytest.mark.parametrize("form", ["geojson", "dxf"])
def test_gdal_finds_a_zone_on_the_bend_of_its_working(built, tmp_path, form):
    zone, path = zone_on(built, "bend"), tmp_path / f"zones.{form}"
    run("export", built.root, "zones", "--line", "bend", "--out", path)
    where = "level = 'warning'" if form == "geojson" else "Layer LIKE 'ZONES_WARNING%'"
    command = ["ogrinfo", "-ro", "-al", "-where", where, path]
    said = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    (stroke,) = re.findall(r"LINESTRING[ Z]*\((.*)\)", said.stdout)
    points = np.array([point.split()[:2] for point in stroke.split(",")], float)
    assert (
        np.linalg.norm(points[[0, -1]] - on_the_bend([zone.from_m, zone.to_m]), axis=1).max() < 0.2
    )
    between = (points[1:] + points[:-1]) / 2
    assert_allclose(np.linalg.norm(between - CENTRE_M, axis=1), RADIUS_M, atol=0.1)
    assert np.linalg.norm(points[[0, -1]].mean(axis=0) - on_the_bend(80)) < 6
    assert said.stderr == ""
    assert "WGS 84" not in said.stdout
    assert "2025-02-15" in said.stdout.replace("/", "-")
    assert "°" not in said.stdout


@pytest.mark.skipif(not shutil.which("ogrinfo"), reason="needs GDAL's ogrinfo")
@pytest.mark.parametrize("line", ["Südstrecke", "přístup-3", "штрек-7"])
def test_gdal_and_ezdxf_read_a_drawings_words_in_any_alphabet(built, tmp_path, line):
    (zone,) = features(built, tmp_path / "zones.geojson", FLAT)
    named, path = zone["properties"] | {"line": line}, tmp_path / "zones.dxf"
    points = np.array(zone["geometry"]["coordinates"])
    path.write_bytes(dxf_bytes([Feature(points_xy_m=points, on_plan=True, properties=named)]))
    said = subprocess.run(
        ["ogrinfo", "-al", path], capture_output=True, encoding="utf-8", check=True
    )
    (text,) = ezdxf.readfile(path).modelspace().query("TEXT")
    assert re.search(f"[0-9] ± [0-9].*, {line}$", text.dxf.text)
    assert text.dxf.text in said.stdout


def test_a_zone_carries_its_figures_and_its_names_stay_text(built, tmp_path):
    zone = zone_on(built, "bend")
    (feature,) = features(built, tmp_path / "zones.geojson", "bend")
    wanted = ("level", "change_pct", "interval", "near_m", "far_m", "date")
    assert [feature["properties"][key] for key in wanted] == [getattr(zone, k) for k in wanted]
    run("export", built.root, "zones", "--out", tmp_path / "zones.dxf")
    document = ezdxf.readfile(tmp_path / "zones.dxf")
    assert not document.audit().has_errors
    (text,) = document.modelspace().query("TEXT[layer=='ZONES_WARNING_TEXT']")
    assert "bend % %d ^J ＼U+0041" in text.plain_text()


def test_a_line_without_coordinates_lies_along_x_until_its_ends_are_given(mine, tmp_path, ingest):
    zone, before = zone_on(mine, FLAT), exported(mine, "velocities")
    (feature,) = features(mine, tmp_path / "zones.geojson", FLAT)
    assert feature["geometry"]["coordinates"] == [[zone.from_m, 0], [zone.to_m, 0]]
    assert feature["properties"]["coordinates"] == "line positions"
    arrays = sorted(mine.arrays.rglob("*.npz"))
    add_settings(mine, ENDS)
    ingest(mine)
    (feature,) = features(mine, tmp_path / "zones.geojson", FLAT)
    expected = [[1000 + 0.6 * at_m, 2000 + 0.8 * at_m] for at_m in (zone.from_m, zone.to_m)]
    assert_allclose(feature["geometry"]["coordinates"], expected)
    assert sorted(mine.arrays.rglob("*.npz")) == arrays
    assert exported(mine, "velocities").equals(before)


@pytest.mark.parametrize(
    ("shots_m", "ends_at_m", "corner_m", "noted"),
    [
        ((500, 700), None, 600, False),
        ((20, 170), None, 100, True),
        ((0, 90), (-50, 150), 50, False),
    ],
)
def test_given_points_are_followed_round_a_corner(shots_m, ends_at_m, corner_m, noted):
    track = track_of_ends(np.array([[0.0, 0], [100, 0], [100, 100]]), ends_at_m, shots_m)
    assert_allclose(track.path_xy_m(corner_m - 10, corner_m + 10), [[90, 0], [100, 0], [100, 10]])
    assert bool(track.note) == noted


@pytest.fixture(scope="module")
def stack(built):
    with open_store(built) as store, store.reading() as session:
        name = named_survey(session, "bend", "seismic", "2025-02-15").arrays
    return array_files.load(built, name).analysis.stack


@pytest.mark.parametrize("interval_us", [500, 555.56, 20.83])
def test_obspy_knows_a_stack_of_any_sample_interval_and_finds_its_times(
    stack, tmp_path, interval_us
):
    def wave(times_s):
        return np.sin(2 * np.pi * times_s / (4.5e-6 * interval_us))

    times_s, count = 1e-6 * interval_us * np.arange(400), stack.positions_m.size
    waves = replace(stack, times_s=times_s, amplitudes=np.tile(wave(times_s), (count, 1)))
    write_stack(tmp_path / "stack.sgy", waves, np.zeros((count, 2)), datetime(2025, 2, 15), [])
    trace = obspy.read(tmp_path / "stack.sgy")[0]
    assert_allclose(trace.data[5:-5], wave(trace.times())[5:-5], atol=0.005)


def test_segyio_and_obspy_read_the_stack_with_its_times_and_places(built, stack, tmp_path):
    path = tmp_path / "stack.sgy"
    run("section", built.root, "bend", "2025-02-15", "--out", path)
    with segyio.open(path, ignore_geometry=True) as file:
        traces, times_s = file.trace.raw[:], file.samples / 1000
        assert_allclose(times_s[[0, -1]], stack.times_s[[0, -1]], atol=np.diff(times_s)[0])
        back = CubicSpline(times_s, traces, axis=1)(stack.times_s[:-1])
        wanted = np.nan_to_num(stack.amplitudes)[:, :-1]
        assert np.linalg.norm(back - wanted) < 0.03 * np.linalg.norm(wanted)
        fields = segyio.TraceField
        scalar = -file.attributes(fields.SourceGroupScalar)[:]
        xy_m = np.transpose([file.attributes(f)[:] / scalar for f in (fields.CDP_X, fields.CDP_Y)])
    assert_allclose(xy_m, on_the_bend(stack.positions_m), atol=0.3)
    stream = obspy.read(path)
    assert_allclose([trace.data for trace in stream], traces)
    assert stream[0].stats.delta == pytest.approx(np.diff(times_s)[0])
    assert stream[0].stats.starttime.date.isoformat() == "2025-02-15"


def test_only_zones_are_a_map_and_only_a_known_survey_has_a_section(built, tmp_path):
    run("export", built.root, "picks", "--out", tmp_path / "picks.dxf", status=2)
    run("section", built.root, "bend", "2024-01-01", "--out", tmp_path / "a.sgy", status=2)
    assert list(tmp_path.iterdir()) == []


def test_a_backup_carries_the_drawing_and_the_events(mine, tmp_path):
    (mine.root / "level 4.dxf").write_text("a drawing")
    add_settings(mine, '[plan]\ndxf = "level 4.dxf"')
    run("events", "add", mine.root, FLAT, "2025-02-01", "--text", "Blast")
    run("backup", mine.root, "--out", tmp_path / "site.zip")
    run("restore", tmp_path / "site.zip", tmp_path / "restored")
    assert (tmp_path / "restored" / "level 4.dxf").read_text() == "a drawing"
    assert exported(Site(tmp_path / "restored"), "events").text.tolist() == ["Blast"]
