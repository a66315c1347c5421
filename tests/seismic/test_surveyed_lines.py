"""Lines in the surveyor's coordinates: their shapes, their pegs, and the zones that they share."""

from datetime import UTC, datetime

import numpy as np
import pytest

from benchmarks.simulators.raysim import BEND, DAYS, SETTINGS, Disc, Visit, pegs_on, raised
from minemon.formats.segy_writer import write_records
from minemon.model.geometry import distances_along_m, extended, stations_m
from minemon.model.survey import on_path
from minemon.presentation.report.plan_sheet import plan_sheet
from minemon.seismic.placement import fit_axis
from minemon.store.database import open_store
from minemon.store.overview import line_states
from minemon.timelapse.identity import portray
from minemon.timelapse.shifts import find_shift
from tests.seismic.test_chainage import assert_one_zone
from tests.sites import exported, new_site

NATIONAL_M = np.array([512_000, 6_600_000, 0])
TAPE_M = np.arange(0, 241, 4.0)


def curved(turns_deg, at_m=TAPE_M, climb=0.0):
    """Return pegs whose bearing changes by so much from each to the next."""
    steps = np.diff(at_m) * np.exp(1j * np.radians(np.cumsum(turns_deg + 0 * at_m[1:])))
    plan = np.cumsum([0, *steps])
    return np.column_stack([plan.real, plan.imag, climb * (at_m - at_m.mean())])


SHAPES = {
    "U": curved(9.0 * (np.abs(TAPE_M[1:] - 122) < 40)),
    "S": curved(np.where(TAPE_M[1:] <= 120, 4.0, -4.0)),
    "spiral ramp": curved(5.0, climb=0.04),
}


def deliver(site, line, date, visit, place=lambda records: records):
    (folder := site.inbox / line).mkdir(exist_ok=True)
    write_records(folder / f"{date}.sgy", place(visit.records(date)), "Simulated")


@pytest.mark.parametrize("shape", SHAPES)
def test_a_zone_has_its_chainage_and_its_place_in_a_national_grid(ingest, tmp_path, shape):
    site, pegs_m = new_site(tmp_path, SETTINGS.format("a")), SHAPES[shape]
    for date, body in zip(DAYS, (None, Disc(8, tuple(pegs_m[40, :2]))), strict=True):
        deliver(site, "a", date, Visit(pegs_m, body), lambda r: r.at(r.xyz_m + NATIONAL_M))
    ingest(site)
    (zone,) = exported(site, "zones").itertuples()
    assert_one_zone(site, 8, (140, 180))
    true_m = NATIONAL_M + on_path(TAPE_M, pegs_m, zone.peak_m)
    assert (zone.x_m, zone.y_m, zone.z_m) == pytest.approx(tuple(true_m), abs=0.5)


def test_the_turns_of_a_spiral_that_lie_over_each_other_have_their_own_positions():
    at_m = np.arange(0, 401, 4.0)
    records = Visit(curved(7.5, at_m, climb=1 / 8) - [0, 0, 100]).records(DAYS[0])
    true_m = at_m[records.shot - 1]
    found_m = fit_axis(records).positions_m(records.xyz_m[0])
    assert found_m == pytest.approx(true_m, abs=2)

    first = records.only((true_m <= 140) & (at_m[records.channel - 1] <= 140))
    grown_m = extended(fit_axis(first), stations_m(records)).positions_m(records.xyz_m[0])
    assert grown_m == pytest.approx(true_m, abs=2)


@pytest.mark.parametrize(("turn_deg", "rise_m"), [(7.5, 250), (3, None)], ids=["spiral", "curve"])
def test_another_datum_is_a_shift_only_where_heights_tell_the_turns_apart(turn_deg, rise_m):
    visit = Visit(curved(turn_deg, climb=1 / 8) - [0, 0, 100])
    baseline, repeat = map(visit.records, DAYS)
    shift, _ = find_shift(repeat.at(repeat.xyz_m + np.array([0, 0, 250])), portray(baseline))
    assert (shift and shift.own_m[2] - shift.baseline_m[2]) == pytest.approx(rise_m)


def taped(pegs_m):
    """Return what gives records a tape's positions, from 1000 m on, in place of coordinates."""
    at_m = 1000 + distances_along_m(pegs_m)
    return lambda r: r.at(np.multiply.outer(at_m[[r.shot - 1, r.channel - 1]], [1, 0, 0]))


def write_pegs(site, pegs_m):
    rows = np.column_stack([1000 + distances_along_m(pegs_m), pegs_m + NATIONAL_M])[::5]
    text = (f"P{number},{','.join(map(str, row))}" for number, row in enumerate(rows))
    (site.inbox / "a/pegs.csv").write_text("\n".join(["peg,position_m,x_m,y_m,z_m", *text]))


def test_a_line_that_gains_pegs_and_then_grows_keeps_its_history(ingest, tmp_path):
    site, pegs_m = new_site(tmp_path, SETTINGS.format("a")), pegs_on(BEND)
    deliver(site, "a", "2026-08-01", Visit(pegs_m), taped(pegs_m))
    deliver(site, "a", "2026-09-01", Visit(pegs_m), taped(pegs_m))
    ingest(site)
    write_pegs(site, pegs_m)
    deliver(site, "a", DAYS[0], Visit(pegs_m), taped(pegs_m))
    ingest(site)
    assert exported(site, "alerts").empty
    longer_m = pegs_on([*BEND, (160, 80)])
    write_pegs(site, longer_m)
    deliver(site, "a", DAYS[1], Visit(longer_m, Disc(8, (80, 30))), taped(longer_m))
    ingest(site)
    surveys, (zone,) = exported(site, "surveys"), exported(site, "zones").itertuples()
    assert (set(surveys.status), list(surveys.baseline)) == ({"ok"}, [True, False, False, False])
    assert_one_zone(site, 8, (1090, 1130))
    assert (zone.x_m, zone.y_m) == pytest.approx((512_080, 6_600_000 + zone.peak_m - 1080), abs=0.5)
    (message,) = exported(site, "alerts").message
    assert "(between pegs P4 and P7)" in message
    assert len(list(site.archive.rglob("pegs.csv"))) == 2


def test_pegs_that_are_levelled_anew_raise_nothing(ingest, tmp_path):
    site, level_m = new_site(tmp_path, SETTINGS.format("a")), pegs_on(BEND)
    trimmed_m = raised(
        -np.interp(distances_along_m(level_m), [40, 60, 100, 120], [0, 0.6, 0.6, 0]), level_m
    )
    for date, pegs_m in zip(DAYS, (level_m, trimmed_m), strict=True):
        deliver(site, "a", date, Visit(pegs_m), taped(pegs_m))
        write_pegs(site, pegs_m - [0, 0, 140])
        ingest(site)
    assert list(exported(site, "surveys").status) == ["ok", "ok"]
    assert exported(site, "alerts").empty


def test_zones_over_the_same_rock_are_one_body_and_name_each_other(ingest, tmp_path):
    lines = {
        "drift": pegs_on([(0, 0), (160, 0)]),
        "crosscut": pegs_on([(80, -80), (80, 80)]),
        "beside": pegs_on([(0, 12), (160, 12)]),
        "above": pegs_on([(0, -8), (160, -8)]),
        "far": pegs_on([(0, 200), (160, 200)]),
    }
    site = new_site(tmp_path, "".join(map(SETTINGS.format, lines)))
    for number, (name, pegs_m) in enumerate(lines.items()):
        body = Disc(8, (80, 200 if name == "far" else 0), radius_m=24)
        level_m = [0, 0, -60 if name == "above" else -140]
        for month, visit in enumerate((Visit(pegs_m), Visit(pegs_m, body)), 1):
            date = f"2026-0{month}-1{number}"
            deliver(site, name, date, visit, lambda r, z=level_m: r.at(r.xyz_m + z))
    ingest(site)
    drops = exported(site, "alerts").query("kind == 'velocity_drop'")
    named = {a.line: {n for n in lines if f"on {n}," in a.message} for a in drops.itertuples()}
    body = {"drift", "crosscut", "beside"}
    assert named == {name: body - {name} if name in body else set() for name in lines}
    with open_store(site) as store:
        with store.reading() as session:
            states = line_states(session, store.settings, datetime.now(UTC))
        figure = plan_sheet(store, states, None).figure
    (outline,) = (trace for trace in figure.data if trace.fill == "toself")
    assert (np.mean(outline.x), np.mean(outline.y)) == pytest.approx((80, 0), abs=12)
    assert (np.ptp(outline.x), np.ptp(outline.y)) == pytest.approx((60, 60), abs=15)
