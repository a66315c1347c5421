"""Lines that bend, double back or grow round a corner, by straight rays under flat beds."""

from dataclasses import asdict
from datetime import UTC, datetime

import numpy as np
import pytest
from sqlalchemy import select, update

from benchmarks.simulators.raysim import BEND, DAYS, HOOK, PEGS_M, Disc, Visit, pegs_on
from minemon.model.geometry import bent_along, extended, restated
from minemon.model.survey import Axis
from minemon.seismic.placement import fit_axis
from minemon.store.database import open_store
from minemon.store.decisions import ask_rebuild
from minemon.store.tables import AlertRow, EventRow, LineRow, RetirementRow, SurveyRow
from tests.sites import exported, new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS

NOW = datetime.now(UTC)
BACK = [(0, 0), (120, 0), (120, 60), (0, 60)]
GROWN = [(0, 0), (120, 0), (120, 120)]


def taped(corners):
    """Return the chainages and the coordinates of pegs that a tape would give."""
    xy_m = pegs_on(corners)[:, :2]
    return PEGS_M[1] * np.arange(len(xy_m)), xy_m


def shoot(site, date, pegs_m, drop_pct=0, centre_m=(0, 0)):
    """Deliver a survey. A round body fills the second bed."""
    body = Disc(drop_pct, centre_m) if drop_pct else None
    Visit(pegs_m, body).deliver(site.inbox / LINE_NAME, date)


def assert_one_zone(site, drop_pct, ends_m):
    (zone,) = exported(site, "zones").itertuples()
    assert zone.interval == "H2"
    assert (zone.from_m, zone.to_m) == pytest.approx(ends_m, abs=12)
    assert 0.75 <= -zone.change_pct / drop_pct <= 1.3


@pytest.mark.parametrize(
    ("corners", "drop_pct", "centre_m", "ends_m"),
    [
        (BEND, 8, (80, 40), (100, 140)),
        (BEND, 8, (80, 0), (60, 100)),
        (HOOK, 8, (112, 40), (132, 160)),
        (BACK, 3.5, (60, 60), (220, 260)),
    ],
    ids=["bend", "at the corner", "hook", "doubling back"],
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
    at_m, xy_m = taped([(0, 0), (100, 0), (160, 80), (260, 80)])
    cos, sin = np.cos(np.radians(bearing)), np.sin(np.radians(bearing))
    turn = np.array([[cos, sin], [-sin, cos]])
    stations = np.vstack([xy_m + np.array([0, each]) for each in rows_m]) @ turn + 5e5
    axis = bent_along(Axis(5e5, 5e5, cos, sin), stations, xy_m @ turn + 5e5)
    assert axis.positions_m(xy_m @ turn + 5e5) == pytest.approx(at_m, abs=within_m)


def test_a_line_that_nearly_closes_round_a_pillar_ends_where_the_crew_ended_it():
    records = Visit(pegs_on([(20, 0), (60, 0), (60, 60), (0, 60), (0, 0), (16, 0)])).records(
        DAYS[0]
    )
    found_m, true_m = fit_axis(records).positions_m(records.source_xy_m), 4 * (records.shot - 1)
    assert found_m == pytest.approx(true_m, abs=0.5)


def test_a_line_that_grows_behind_its_start_keeps_its_positions():
    at_m, xy_m = taped([(0, -60), (0, 0), (100, 0)])
    assert extended(Axis(), xy_m).positions_m(xy_m) == pytest.approx(at_m - 60, abs=0.5)


def test_a_stretch_of_a_straight_axis_is_restated_in_chainage():
    _, xy_m = taped(BEND)
    old = Axis(0, 0, 0.5**0.5, 0.5**0.5)
    new = bent_along(old, xy_m, xy_m)
    assert restated(old, new, 100 / 2**0.5, 140 / 2**0.5) == pytest.approx((100, 140), abs=0.2)


def test_a_retired_stretch_does_not_take_in_a_leg_that_had_no_positions_of_its_own():
    new = extended(Axis(), taped(GROWN)[1])
    assert restated(Axis(), new, 100, 120, sparing=True) == pytest.approx((100, 120), abs=0.5)
    assert restated(Axis(), new, 100, 120) == pytest.approx((100, 240), abs=0.5)


def test_a_new_leg_that_is_shot_alone_goes_on_from_the_lines_end():
    xy_m = pegs_on(GROWN, from_m=132)[:, :2]
    assert extended(Axis(), xy_m, (0, 120)).positions_m(xy_m) == pytest.approx(range(132, 241, 4))


ROOT_HALF = 0.5**0.5
SLANTED = [(0, 0), (120, 0), (120 + 100 * ROOT_HALF, 100 * ROOT_HALF)]


@pytest.mark.parametrize(
    ("corners", "first_m", "old", "flattened"),
    [
        (BEND, 160, Axis(0, 0, ROOT_HALF, ROOT_HALF), lambda at_m: at_m * ROOT_HALF),
        (SLANTED, 120, Axis(), lambda at_m: 120 + (at_m - 120) * ROOT_HALF),
    ],
    ids=["bent from the start", "grown round a corner"],
)
def test_what_was_marked_on_a_straight_axis_stays_on_its_rock(
    ingest, tmp_path, corners, first_m, old, flattened
):
    site, pegs_m = new_site(tmp_path, LINE_SETTINGS), pegs_on(corners)
    shoot(site, "2025-01-15", pegs_on(corners, to_m=first_m))
    shoot(site, "2025-02-15", pegs_m)
    shoot(site, "2025-03-15", pegs_m, 12, pegs_m[-13, :2])
    ingest(site)
    true_m = 4 * (len(pegs_m) - 13) + np.array([-20, 20])
    with open_store(site) as store, store.writing() as session:  # as release 1.1.0 stored it
        line, alert = (session.scalars(select(table)).first() for table in (LineRow, AlertRow))
        line.axis, signed = asdict(old), {"line_id": line.id, "by": "engineer", "at": NOW}
        session.execute(update(SurveyRow).values(method=None))
        alert.from_m, alert.to_m = flattened(true_m).tolist()
        alert.basis = alert.basis | {"peak_m": flattened(true_m.mean())}
        marked = {"from_m": alert.from_m, "to_m": alert.to_m}
        session.add(EventRow(date=datetime(2025, 3, 1), text="Blast", **marked, **signed))
        marked = dict(zip(marked, flattened(true_m[1] + np.array([16, 24])).tolist(), strict=True))
        session.add(RetirementRow(reason="Sealed", **marked, **signed))
    for _ in range(2):  # a second rebuild moves nothing
        with open_store(site) as store, store.writing() as session:
            ask_rebuild(session, None)
        ingest(site)
    with open_store(site) as store, store.reading() as session:
        event, retired = (session.scalars(select(t)).one() for t in (EventRow, RetirementRow))
        alert = session.scalars(select(AlertRow).filter_by(kind="velocity_drop")).one()
    assert (event.from_m, event.to_m) == pytest.approx(true_m, abs=1)
    assert (retired.from_m, retired.to_m) == pytest.approx(true_m[1] + np.array([16, 24]), abs=1)
    assert (alert.from_m, alert.to_m) == pytest.approx(true_m, abs=12)
    assert (alert.state, alert.caveat, "Blast" in " ".join(alert.details)) == ("open", None, True)
