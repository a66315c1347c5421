"""Zones, lost signal and trends, from changes that are written down by hand."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest

from benchmarks.forecasts import SHAPES, count_outcomes
from minemon.model.findings import Level, Thresholds
from minemon.model.results import Cell, Change, Extent
from minemon.timelapse.trends import YEAR, find_declines, trend
from minemon.timelapse.zones import follow_losses, follow_zones

THRESHOLDS = Thresholds(watch_pct=1.5, warning_pct=5, critical_pct=10)
DATES = [datetime(2025, 1, 1) + month * YEAR / 12 for month in range(8)]
GONE = np.nan


def change(*pct, sigma_pct=0.1, missing=Cell.NOT_MEASURED):
    """Return one interval, with a position every 10 m."""
    values = np.array([pct], float)
    cells = np.where(np.isnan(values), missing.value, Cell.MEASURED.value)
    return Change(("H1",), 10.0 * np.arange(len(pct)), values, 0 * values + sigma_pct, cells)


def after(*changes):
    """Return the zones that the last survey shows, and those that stand."""
    standing, number = [], 1
    for date, each in zip(DATES, changes, strict=False):
        shown, standing = follow_zones(standing, each, date, THRESHOLDS, number)
        number = max([number, *(zone.number + 1 for zone in shown)])
    return shown, standing


def monthly(*pct, sigma_pct=0.1):
    sigmas_pct = np.broadcast_to(sigma_pct, len(pct))
    return trend(DATES[: len(pct)], np.array(pct, float), sigmas_pct, THRESHOLDS)


def test_a_zone_spans_the_cells_past_the_threshold_and_takes_the_level_of_its_deepest():
    (zone,), _ = after(change(0, -1, -2, -6, -2, 0))
    assert (zone.from_m, zone.to_m, zone.peak_m, zone.level) == (20, 40, 30, Level.WARNING)


@pytest.mark.parametrize("survey", [change(0, 8, 0), change(0, -2, 0, sigma_pct=1)])
def test_a_rise_or_a_drop_within_the_noise_is_no_zone(survey):
    assert after(survey) == ([], [])


def test_a_drop_whose_bed_is_unknown_is_one_zone_at_the_level_of_its_likeliest_bed():
    pct = np.array([[0, -12, -12, 0], [0, 0, 0, 0.0]])
    cells = np.full(pct.shape, Cell.MEASURED.value)
    either = Change(("H1", "H2"), 10.0 * np.arange(4), pct, 0 * pct + 6, cells)
    extent = Extent(10, 20, "H1", ["H1", "H2"], "roof", [0.5, 0.5], concentration=2, sigma_pct=0.4)
    (zone,), _ = follow_zones([], either, DATES[0], THRESHOLDS, 1, [extent])
    assert (zone.change_pct, zone.level) == (-6, Level.CRITICAL)


def test_a_bad_stretch_of_a_wall_that_has_loosened_all_along_is_a_zone_of_its_own():
    shown, _ = after(replace(change(-2, -2, -2, -9, -12, -2, -2, -2), intervals=("wall",)))
    found = [(zone.from_m, zone.to_m, zone.level) for zone in shown]
    assert found == [(0, 20, Level.WATCH), (30, 40, Level.CRITICAL), (50, 70, Level.WATCH)]


@pytest.mark.parametrize(
    ("missing", "extents_m"),
    [(Cell.LOST_SIGNAL, [(10, 40)]), (Cell.NOT_MEASURED, [(10, 10), (40, 40)])],
)
def test_two_flanks_are_one_zone_only_if_its_core_has_absorbed_the_waves(missing, extents_m):
    shown, _ = after(change(0, -6, GONE, GONE, -7, 0, missing=missing))
    assert [(zone.from_m, zone.to_m) for zone in shown] == extents_m


def test_a_zone_keeps_its_number_and_first_date_as_it_moves():
    shown, _ = after(change(0, -2, -2, 0, 0, 0, 0), change(0, 0, -3, -3, 0, 0, -7))
    assert [(zone.number, zone.since) for zone in shown] == [(1, DATES[0]), (2, DATES[1])]


def test_a_zone_ends_when_its_rock_is_measured_as_sound():
    assert after(change(0, -6, 0), change(0, 0, 0)) == ([], [])


@pytest.mark.parametrize("survey", [change(0, GONE, 0), change(0, 0, 0, sigma_pct=3), change(0)])
def test_a_zone_stands_while_surveys_cannot_see_it(survey):
    shown, (zone,) = after(change(0, -6, 0), survey)
    assert (shown, zone.change_pct) == ([], -6)


def test_a_zone_is_not_eased_by_a_survey_that_saw_only_its_flank():
    (flank,), (zone,) = after(change(0, -2, -12, -2), change(0, -2, GONE, GONE))
    assert (flank.level, zone.level) == (Level.WATCH, Level.CRITICAL)


@pytest.mark.parametrize(("missing", "stands"), [(Cell.LOST_SIGNAL, 1), (Cell.NOT_MEASURED, 0)])
def test_a_zone_is_not_ended_where_the_reflection_behind_it_has_gone(missing, stands):
    rows = change(0, 0, 0), change(0, GONE, 0, missing=missing)
    grids = (
        np.vstack([vars(row)[k] for row in rows]) for k in ("change_pct", "sigma_pct", "cells")
    )
    _, standing = after(change(0, -6, 0), Change(("H1", "H2"), rows[0].positions_m, *grids))
    assert len(standing) == stands


def test_a_zone_is_not_eased_by_a_sound_core_between_lost_reflections():
    skipped = change(-2, GONE, 1, GONE, -2, missing=Cell.LOST_SIGNAL)
    _, standing = after(change(-2, -5, -9, -5, -2), skipped)
    assert min(zone.change_pct for zone in standing) == -9


def test_one_unmeasured_cell_does_not_split_lost_signal():
    holed = change(0, GONE, GONE, GONE, 0, GONE, missing=Cell.LOST_SIGNAL)
    cells = holed.cells.astype(object)
    cells[0, 2] = Cell.NOT_MEASURED.value
    lost = follow_losses({}, replace(holed, cells=cells.astype(str)), DATES[0])
    assert sorted((each.from_m, each.to_m) for each in lost) == [(10, 30), (50, 50)]


def test_lost_signal_stands_until_the_stretch_is_measured_again():
    lost = follow_losses({}, change(0, GONE, GONE, missing=Cell.LOST_SIGNAL), DATES[0])
    assert [(each.from_m, each.to_m) for each in lost] == [(10, 20)]
    assert follow_losses(lost, change(0, GONE, GONE), DATES[1]) == lost
    assert follow_losses(lost, change(0, 0, 0), DATES[1]) == {}


def test_a_straight_fall_gives_its_slope_the_textbook_error_and_the_next_thresholds_date():
    course = monthly(0, -1, -2, -3)
    assert course.rate_pct_per_year == pytest.approx(-12)
    assert course.sigma_pct_per_year == pytest.approx(12 * 0.1 / np.sqrt(5))  # σ / √Σ(t − t̄)²
    assert course.next_level == Level.WARNING
    assert abs(course.reaches_on - DATES[5]) < timedelta(hours=1)


def test_precise_quiet_surveys_do_not_outvote_those_that_show_the_drop():
    assert monthly(0, 0, -3, -7, sigma_pct=[0, 0.03, 0.2, 0.45]).rate_pct_per_year < -24


def test_a_fall_that_quickens_is_forecast_at_its_latest_pace():
    assert monthly(0, 0, 0, -1, -3, -6).rate_pct_per_year == pytest.approx(-30, rel=0.1)


@pytest.mark.parametrize("pct", [(0, 0, 0, -1.4, 0, 0), (0, 0.1, -0.1, 0, 0.1, -0.1)])
def test_one_odd_survey_or_noise_forecasts_nothing(pct):
    assert monthly(*pct).next_level is None


def test_two_surveys_give_no_trend():
    assert monthly(0, GONE, -3) is None


@pytest.mark.parametrize(
    ("pct", "declines"), [((0, -0.3, -0.6, -0.9, -1.2), 1), ((0, 0, -1.2, -1.2, -1.2), 0)]
)
def test_a_decline_is_a_fall_in_several_steps_even_short_of_a_zone(pct, declines):
    changes = [change(0, each, each, 0) for each in pct]
    assert len(find_declines(DATES[: len(pct)], changes, THRESHOLDS)) == declines


@pytest.mark.parametrize(
    "pct", [(0, 0, -8), (0, -8, -8.1), (0, -0.3, -8), (0, 0, 0, -4, -4, -4), (0, 0, 5)]
)
def test_a_single_step_has_no_rate_and_no_forecast(pct):
    course = monthly(*pct)
    assert (course.one_step, course.reaches_on) == (True, None)
    assert np.isnan(course.rate_pct_per_year)


def test_a_fall_after_a_sudden_drop_has_its_own_rate():
    assert monthly(0, 0, -6, -7, -8, -9).rate_pct_per_year == pytest.approx(-12)


def test_a_forecasts_range_holds_the_true_date_nine_times_in_ten():
    found = [count_outcomes(shape, histories=50) for shape in SHAPES.values()]
    forecasts = sum(each.forecasts for each in found)
    assert forecasts > 150
    assert sum(each.held for each in found) >= 0.9 * forecasts


def test_a_sharply_measured_steady_fall_has_a_narrow_range():
    course = monthly(0, -0.8, -1.6, -2.4, -3.2, -4, sigma_pct=0.02)
    assert course.earliest < course.reaches_on < course.latest
    assert course.latest - course.earliest < timedelta(days=14)
