"""Lines that bend, double back or grow round a corner, by straight rays under flat beds."""

import zlib
from dataclasses import asdict
from datetime import datetime

import numpy as np
import pytest
from sqlalchemy import select

from minemon.formats.segy_writer import write_records
from minemon.model.geometry import bent_along, extended, restated
from minemon.model.survey import Axis, Records, on_path
from minemon.store.database import open_store
from minemon.store.tables import EventRow, LineRow
from tests.seismic.synthetic import ricker
from tests.sites import exported, minemon, new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS

SPEED_M_S, DT_S, SAMPLES = 2400, 2.5e-4, 320
HORIZONS = {20: 1, 38: -0.9, 56: 0.8}  # their heights, and how strongly they reflect
BEND = [(0, 0), (80, 0), (80, 80)]
HOOK = [(0, 0), (112, 0), (112, 48)]
BACK = [(0, 0), (120, 0), (120, 60), (0, 60)]
GROWN = [(0, 0), (120, 0), (120, 120)]


def pegs_on(corners, from_m=0, to_m=np.inf, step_m=4.0):
    """Return the chainages and the coordinates of pegs that a tape would give."""
    corners = np.array(corners, float)
    along_m = np.cumsum([0, *np.linalg.norm(np.diff(corners, axis=0), axis=1)])
    at_m = np.arange(from_m, min(to_m, along_m[-1]) + 0.1, step_m)
    return at_m, on_path(along_m, corners, at_m)


def shoot(site, date, pegs, drop_pct=0, centre_m=(0, 0), radius_m=20):
    """Deliver a survey. A round body fills the second bed."""
    at_m, xy_m = pegs
    shot, channel = np.nonzero(np.abs(at_m - at_m[:, None]) <= 40)
    source, receiver = (np.pad(xy_m[each], ((0, 0), (0, 1))) for each in (shot, channel))

    def leg_s(start, end):
        points = start + np.linspace(0.01, 0.99, 50)[:, None, None] * (end - start)
        inside = np.linalg.norm(points[..., :2] - centre_m, axis=2) < radius_m
        inside &= np.abs(points[..., 2] - 29) < 9
        slowness = 1 / (SPEED_M_S * (1 - inside * drop_pct / 100))
        return np.linalg.norm(end - start, axis=1) * slowness.mean(axis=0)

    random = np.random.default_rng(zlib.crc32(date.encode()))
    traces = 0.05 * random.standard_normal((shot.size, SAMPLES))
    traces += ricker(leg_s(source, receiver), 400, DT_S, SAMPLES)
    for height_m, strength in HORIZONS.items():
        bounce = (source + receiver) / 2 + [0, 0, height_m]
        times_s = leg_s(source, bounce) + leg_s(bounce, receiver)
        traces += strength * ricker(times_s, 400, DT_S, SAMPLES)
    records = Records(
        traces.astype(np.float32), DT_S, 0.0, xy_m[shot], xy_m[channel], shot, channel + 1,
        np.ones(shot.size, bool), "simulated", datetime.fromisoformat(date),
    )  # fmt: skip
    (folder := site.inbox / LINE_NAME).mkdir(exist_ok=True)
    write_records(folder / f"{date}.sgy", records, "Simulated test line")


def assert_one_zone(site, drop_pct, ends_m):
    (zone,) = exported(site, "zones").itertuples()
    assert zone.interval == "H2"
    assert (zone.from_m, zone.to_m) == pytest.approx(ends_m, abs=12)
    assert 0.75 <= -zone.change_pct / drop_pct <= 1.3


@pytest.mark.parametrize(
    ("corners", "drop_pct", "centre_m", "ends_m"),
    [
        (BEND, 8, (80, 40), (100, 140)),
        (HOOK, 8, (112, 40), (132, 160)),
        (BACK, 3.5, (60, 60), (220, 260)),
    ],
    ids=["bend", "hook", "doubling back"],
)
def test_a_zone_is_placed_by_chainage(ingest, tmp_path, corners, drop_pct, centre_m, ends_m):
    site = new_site(tmp_path, LINE_SETTINGS)
    shoot(site, "2025-01-15", pegs_on(corners))
    shoot(site, "2025-02-15", pegs_on(corners), drop_pct, centre_m)
    ingest(site)
    assert_one_zone(site, drop_pct, ends_m)


@pytest.mark.parametrize("from_m", [0, 132], ids=["the whole line", "the new leg alone"])
def test_a_straight_line_may_grow_round_a_corner(ingest, tmp_path, from_m):
    site = new_site(tmp_path, LINE_SETTINGS)
    shoot(site, "2025-01-15", pegs_on(GROWN, to_m=120))
    shoot(site, "2025-02-15", pegs_on(GROWN))
    shoot(site, "2025-03-15", pegs_on(GROWN, from_m), 12, (120, 70))
    ingest(site)
    assert_one_zone(site, 12, (170, 210))


def test_a_survey_that_turns_off_within_the_baseline_is_held(ingest, tmp_path):
    site = new_site(tmp_path, LINE_SETTINGS)
    shoot(site, "2025-01-15", pegs_on([(0, 0), (160, 0)]))
    shoot(site, "2025-02-15", pegs_on(HOOK))
    ingest(site)
    assert list(exported(site, "surveys").status) == ["ok", "held"]


@pytest.mark.parametrize("bearing", [0, 70, 200])
@pytest.mark.parametrize(("rows_m", "within_m"), [([0], 0.5), ([-2, 2], 6)], ids=["one", "two"])
def test_chainage_is_a_tapes_at_any_bearing_with_one_row_or_two(bearing, rows_m, within_m):
    at_m, xy_m = pegs_on([(0, 0), (100, 0), (160, 80), (260, 80)])
    cos, sin = np.cos(np.radians(bearing)), np.sin(np.radians(bearing))
    turn = np.array([[cos, sin], [-sin, cos]])
    stations = np.vstack([xy_m + np.array([0, each]) for each in rows_m]) @ turn + 5e5
    axis = bent_along(Axis(5e5, 5e5, cos, sin), stations, xy_m @ turn + 5e5)
    assert axis.positions_m(xy_m @ turn + 5e5) == pytest.approx(at_m, abs=within_m)


def test_a_line_that_grows_behind_its_start_keeps_its_positions():
    at_m, xy_m = pegs_on([(0, -60), (0, 0), (100, 0)])
    assert extended(Axis(), xy_m).positions_m(xy_m) == pytest.approx(at_m - 60, abs=0.5)


def test_a_stretch_of_a_straight_axis_is_restated_in_chainage():
    _, xy_m = pegs_on(BEND)
    old = Axis(0, 0, 0.5**0.5, 0.5**0.5)
    new = bent_along(old, xy_m, xy_m)
    assert restated(old, new, 100 / 2**0.5, 140 / 2**0.5) == pytest.approx((100, 140), abs=0.2)


def test_what_was_marked_on_a_straight_axis_stays_on_its_rock(ingest, tmp_path):
    site = new_site(tmp_path, LINE_SETTINGS)
    shoot(site, "2025-01-15", pegs_on(BEND))
    ingest(site)
    stretch = "--from", 71, "--to", 99
    minemon("events", "add", site.root, LINE_NAME, "2025-01-20", "--text", "Blast", *stretch)
    with open_store(site) as store, store.writing() as session:
        session.scalars(select(LineRow)).one().axis = asdict(Axis(0, 0, 0.5**0.5, 0.5**0.5))
    minemon("reprocess", site.root)
    with open_store(site) as store, store.reading() as session:
        event = session.scalars(select(EventRow)).one()
        assert (event.from_m, event.to_m) == pytest.approx((100, 140), abs=1)
