"""Lines that climb and roll, and elevations that change from one survey to the next."""

from dataclasses import replace
from datetime import datetime
from functools import cache

import numpy as np
import pytest
from scipy.optimize import brentq

from benchmarks.simulators import raysim
from benchmarks.simulators.raysim import (
    BEND,
    DAYS,
    HORIZONS_M,
    LINES,
    MIDDLE,
    PEGS_M,
    SPEED_M_S,
    TRIMMED_M,
    Disc,
    Visit,
    pegs_on,
    raised,
    ramp,
)
from minemon.model.findings import Thresholds
from minemon.model.parameters import Hints, Horizon
from minemon.model.survey import Axis, joined
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.seismic.traveltimes import times_off_datum
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.zones import follow_zones
from tests.seismic import synthetic
from tests.seismic.synthetic import hyperbolas, middle, placed, shoot
from tests.sites import exported, new_site

HORIZONS = tuple(Horizon(f"H{n}", 2 * z_m / SPEED_M_S) for n, z_m in enumerate(HORIZONS_M, 1))
HINTS = Hints(velocity_range_m_s=(1900, 2900), horizons=HORIZONS)
ROLLS_M = LINES["rolling"][0].pegs_m[:, 2]
BUMPS_M = np.random.default_rng(1).normal(0, 0.5, PEGS_M.size)


def folded(x_m):
    return 3 * np.sin(2 * np.pi * x_m / 200)


SHAPES = {
    "level": Visit(raised(-140), beds=lambda x_m: 0 * x_m - 140),
    "rolling": LINES["rolling"][0],
    "steep ramp": Visit(raised(ramp(11)(PEGS_M))),
    "ramp with the times of its foot": Visit(raised(ramp(6)(PEGS_M + 80))),
    "step up from zero": Visit(raised(3.0 * (PEGS_M > 80))),
    "sag": Visit(raised(-6 * np.exp(-(((PEGS_M - 70) / 25) ** 2)))),
    "bend that climbs": Visit(raised(ramp(5)(PEGS_M), pegs_on(BEND))),
    "dipping seam": Visit(raised(ramp(8)(PEGS_M)), beds=ramp(8)),
    "folded seam": Visit(raised(folded(PEGS_M)), beds=folded),
    "rough floor in a dipping seam": Visit(raised(ramp(6)(PEGS_M) + BUMPS_M), beds=ramp(6)),
    "leaves its seam": Visit(raised(ramp(6)(PEGS_M)), beds=lambda x_m: ramp(6)(x_m.clip(0, 80))),
    "hills": Visit(raised(4 * np.sin(2 * np.pi * PEGS_M / 90)), side=-1),
    "level, P and S": Visit(raised(0), vp_over_vs=1.78),
    "rolling, P and S": Visit(raised(ROLLS_M), vp_over_vs=1.78),
    "rolling, no elevations": Visit(raised(ROLLS_M), headers=np.zeros_like),
}


@cache
def baseline(shape):
    """Return a line's axis and its reference."""
    visit = SHAPES[shape]
    records = visit.records(DAYS[0])
    survey = place(records, axis := fit_axis(records))
    hints = replace(HINTS, geometry="surface") if visit.side < 0 else HINTS
    parameters = estimate_parameters(survey, hints)
    return axis, prepare(survey, analyse(survey, parameters).layers, parameters)


def zones_in_rock(shape, **changes):
    """Return the zones of a repeat in which something has changed."""
    axis, reference = baseline(shape)
    found = compare(reference, place(replace(SHAPES[shape], **changes).records(DAYS[1]), axis))
    assert found.qc_failure is None
    assert np.isfinite(found.change.change_pct[:3]).mean() > 0.8
    return zones_of(found)


def zones_of(found):
    zones, _ = follow_zones([], found.change, datetime.min, Thresholds(2, 5, 10), 1, found.extents)
    return [zone for zone in zones if zone.interval != "wall"]


def assert_only(zones, interval, drop_pct, ends_m=(60, 100)):
    (zone,) = zones
    assert zone.interval == interval
    assert (zone.from_m, zone.to_m) == pytest.approx(ends_m, abs=12)
    assert 0.75 <= -zone.change_pct / drop_pct <= 1.3


def test_a_reflection_off_the_datum_comes_from_the_image_of_its_source():
    depth, run, source, receiver = 20.0, 30.0, 7.0, -3.0
    offset, heights = np.hypot([run], source - receiver), np.array([[source, receiver]])
    found = times_off_datum(np.hypot(2 * depth, offset), np.ones(1), offset, heights)
    assert found == pytest.approx(np.hypot(2 * depth - source - receiver, run))


def test_a_hill_of_slow_soil_delays_a_reflection_by_snells_law():
    speeds, offset_m = np.array([600.0, 1800.0]), 60.0

    def time_s(thickness_m):
        def cosines(p):
            return np.sqrt(1 - (p * speeds) ** 2)

        p = brentq(
            lambda p: 2 * thickness_m @ (p * speeds / cosines(p)) - offset_m, 0, 0.999 / 1800
        )
        return 2 * thickness_m @ (1 / speeds / cosines(p)), p

    (level_s, p), (hill_s, _) = time_s(np.array([5, 50])), time_s(np.array([8, 50]))
    ratio, offset = np.array([offset_m / p / level_s / 600**2]), np.array([offset_m / 600])
    found_s = times_off_datum(np.array([level_s]), ratio, offset, np.full((1, 2), -3 / 600))
    assert found_s - level_s == pytest.approx(hill_s - level_s, rel=0.002)


@pytest.mark.parametrize("shape", [name for name in SHAPES if "," not in name])
def test_a_drop_is_placed_and_sized_on_a_line_of_any_shape(shape):
    centre_m = (80, 0) if "bend" not in shape else (80, 40)
    ends_m = sum(centre_m) + np.array([-20, 20])
    assert_only(zones_in_rock(shape, body=Disc(8, centre_m)), "H2", 8, ends_m)


@pytest.mark.parametrize("shape", ["level", "rolling"])
def test_among_p_and_s_waves_a_drop_keeps_its_place_and_size(shape):
    assert_only(zones_in_rock(f"{shape}, P and S", body=MIDDLE), "H2", 8)


@pytest.mark.parametrize("shape", [name for name in SHAPES if "no elevations" not in name])
def test_velocities_are_the_rocks_and_distances_count_from_the_working(shape):
    visit, layers = SHAPES[shape], baseline(shape)[1].layers
    within = np.abs(layers.interval_m_s - SPEED_M_S) < 2 * layers.interval_sigma_m_s
    assert within.mean() >= 0.8
    nearer_m = visit.side * (visit.pegs_m[:, 2] - visit.beds(visit.pegs_m[:, 0]))
    true_m = np.array(HORIZONS_M)[:, None] - np.interp(layers.positions_m, PEGS_M, nearer_m)
    assert np.nanquantile(np.abs(layers.distance_m - true_m), 0.9) < 1.5


@pytest.mark.parametrize("shape", ["dipping seam", "steep ramp"])
def test_the_walls_wave_runs_up_the_slope(shape):
    # Over horizontal distances it would be 1 % and 1.8 % slower.
    level_m_s, own_m_s = (np.nanmedian(baseline(k)[1].layers.wall_m_s) for k in ("level", shape))
    assert own_m_s == pytest.approx(level_m_s, rel=0.004)


@pytest.mark.parametrize("centre_m", [35, 115], ids=["thick", "thin"])
def test_the_first_bed_is_sized_by_its_own_thickness(centre_m):
    zones = zones_in_rock("steep ramp", body=Disc(8, (centre_m, 0), bed=0))
    assert_only(zones, "H1", 8, (centre_m - 20, centre_m + 20))


def test_a_drop_is_found_where_the_working_has_climbed_through_a_horizon():
    pegs_m = pegs_on([(0, 0), (280, 0)])
    visit = Visit(raised((pegs_m[:, 0] - 140).clip(0) / 6, pegs_m))  # it passes H1 at 260 m
    survey = placed(visit.records(DAYS[0]))
    parameters = estimate_parameters(survey, HINTS)
    reference = prepare(survey, analyse(survey, parameters).layers, parameters)
    found = compare(reference, placed(replace(visit, body=Disc(8, (255, 0))).records(DAYS[1])))
    (zone,) = zones_of(found)
    assert zone.interval == "H2"
    assert (zone.from_m, zone.to_m) == pytest.approx((235, 275), abs=12)
    # The rays are far more slanting here than on the datum, and the size errs on the high side.
    assert 0.75 <= -zone.change_pct / 8 <= 1.5


def test_a_level_line_is_measured_alike_with_elevations_and_without():
    reference = baseline("level")[1]
    survey = place(replace(SHAPES["level"], headers=np.zeros_like).records(DAYS[0]), Axis())
    assert estimate_parameters(survey, HINTS) == reference.parameters


def test_a_hill_of_soil_is_timed_at_its_own_velocity():
    records = shoot(noise=0.05, samples=500)
    z_m = 1.5 * np.sin(
        np.column_stack([records.source_xy_m[:, 0], records.receiver_xy_m[:, 0]]) / 8
    )
    static_s = z_m.sum(axis=1) / 800  # in so slow a soil every ray is nearly vertical
    events = [lambda at_m, x_m, own=own: own(at_m, x_m) + static_s for own in hyperbolas()]
    survey = placed(replace(shoot(events, noise=0.05, samples=500), elevations_m=z_m))
    parameters = estimate_parameters(survey, replace(synthetic.HINTS, geometry="surface"))
    assert parameters.datum.velocity_m_s == pytest.approx(800, rel=0.1)
    found_m_s = middle(analyse(survey, parameters).layers.interval_m_s)
    assert found_m_s == pytest.approx(synthetic.INTERVALS_M_S, rel=0.05)


@pytest.mark.parametrize("shots_m", [[0], [0, 8]], ids=["one shot", "two shots"])
def test_too_few_shots_to_compare_keep_their_velocities(shots_m):
    records = shoot(shots_m=shots_m, noise=0.02)
    z_m = np.column_stack([-140.0 * records.shot, records.receiver_xy_m[:, 0] / 100 - 140])
    layers = synthetic.analysed(replace(records, elevations_m=z_m)).layers
    assert middle(layers.interval_m_s) == pytest.approx(synthetic.INTERVALS_M_S, rel=0.05)


def blank_in_part(z_m):
    return (z_m + 55) * (np.arange(len(z_m)) < 500)[:, None]


def as_if_trimmed(z_m):
    return z_m + TRIMMED_M[np.argwhere(np.abs(PEGS_M - PEGS_M[:, None]) <= raysim.SPREAD_M)]


@pytest.mark.parametrize(
    ("shape", "changes"),
    [
        ("level", {"pegs_m": raised(-140.6)}),
        ("level", {"headers": lambda z_m: z_m + 0.6}),
        ("rolling", {"pegs_m": raised(ROLLS_M + TRIMMED_M), "headers": lambda z_m: z_m + 100}),
        ("rolling", {"headers": np.zeros_like}),
        ("rolling, no elevations", {"headers": None}),
        ("rolling, P and S", {"pegs_m": raised(ROLLS_M + TRIMMED_M)}),
        ("hills", {"pegs_m": raised(-TRIMMED_M, SHAPES["hills"].pegs_m)}),
    ],
    ids=["all trimmed", "new datum", "both", "vanish", "appear", "P and S", "surface raised"],
)
def test_new_elevations_raise_no_drop(shape, changes):
    assert not zones_in_rock(shape, **changes)


@pytest.mark.parametrize(
    ("shape", "changes", "body"),
    [
        ("level", {"pegs_m": raised(TRIMMED_M - 140)}, MIDDLE),
        # 0.6 m is 3 % of the first bed, so at zero offset these two changes cancel.
        ("level", {"pegs_m": raised(-TRIMMED_M - 140)}, Disc(3, bed=0)),
        ("level", {"headers": as_if_trimmed}, Disc(3, bed=0)),
        ("rolling", {"headers": blank_in_part}, MIDDLE),
        ("rolling, no elevations", {"headers": None}, MIDDLE),
    ],
    ids=["trimmed", "floor heave", "trimmed on paper", "blank in part", "appear"],
)
def test_new_elevations_hide_no_drop(shape, changes, body):
    assert_only(zones_in_rock(shape, body=body, **changes), f"H{body.bed + 1}", body.drop_pct)


def test_two_rows_keep_their_sides_when_the_elevations_vanish():
    def two_rows(body, date):
        roof = replace(SHAPES["level"], body=body).records(date)
        later, lower_m = np.roll(roof.traces, 5, axis=1), roof.elevations_m - [0, 3]
        floor = replace(roof, traces=later, channel=roof.channel + 50, elevations_m=lower_m)
        return replace(joined([floor, roof]), shot=np.tile(roof.shot, 2))

    survey, repeat = placed(two_rows(None, DAYS[0])), two_rows(MIDDLE, DAYS[1])
    parameters = estimate_parameters(survey, HINTS)
    reference = prepare(survey, analyse(survey, parameters).layers, parameters)
    given, blank = (
        compare(reference, placed(each)).change.change_pct
        for each in (repeat, replace(repeat, elevations_m=None))
    )
    assert np.nanmin(given) < -6
    assert blank == pytest.approx(given, nan_ok=True)


def test_a_ramp_a_trimmed_floor_and_two_clocks_in_a_site(ingest, tmp_path):
    site = new_site(tmp_path)
    raysim.write_site(tmp_path, {name: LINES[name] for name in ("ramp", "trimmed", "two-clocks")})
    ingest(site)
    assert list(exported(site, "alerts").line) == ["ramp"]
    assert_only(exported(site, "zones").itertuples(), "H2", 8)


def test_a_level_line_may_grow_up_a_ramp_on_a_new_datum(ingest, tmp_path):
    site, pegs_m = new_site(tmp_path, raysim.SETTINGS.format("drift")), pegs_on([(0, 0), (240, 0)])
    grown = Visit(raised((pegs_m[:, 0] - 120).clip(0) / 10, pegs_m), headers=lambda z_m: z_m - 140)
    visits = Visit(pegs_m[:31]), grown, replace(grown, body=Disc(8, (190, 0)))
    for month, visit in enumerate(visits, 1):
        visit.deliver(site.inbox / "drift", f"2025-0{month}-15")
    ingest(site)
    (zone,) = zones = list(exported(site, "zones").itertuples())
    assert_only(zones, "H2", 8, (170, 210))
    nearer_m = (zone.peak_m - 120) / 10
    assert (zone.near_m, zone.far_m) == pytest.approx((20 - nearer_m, 38 - nearer_m), abs=1)
