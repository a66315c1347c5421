"""Rates of change over recent surveys, and the date at which a fall reaches the next level."""

from collections.abc import Sequence
from datetime import datetime, timedelta

import numpy as np

from minemon.model.arrays import Array
from minemon.model.change import Change, Decline, Trend
from minemon.model.levels import Level, Thresholds
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA, runs, significant_sigmas

RECENT = 6  # surveys: enough to outvote one bad visit, few enough to follow a fall that quickens
LEAST_SURVEYS = 3  # two points always lie on a line
FALLING_SIGMAS = 2.0  # for one chosen cell; a search of the whole line needs more
HUBER_SIGMAS = 1.5  # a survey further than this from the line counts for less
REWEIGHTINGS = 10
LEAST_SIGMA_PCT = 0.01  # keeps the baseline's exact zero from taking all the weight
YEAR = timedelta(days=365.25)
FORESIGHT_YEARS = 10.0  # a date further off than this is no forecast
# A decline has lost at least this share of the watch level: less is significant but harmless.
LEAST_DECLINE_SHARE = 1 / 3


def trend(
    dates: Sequence[datetime], change_pct: Array, sigma_pct: Array, thresholds: Thresholds
) -> Trend | None:
    """Return one cell's trend over its latest measured surveys, or None if they are too few.

    Dates are in order. The slope is a weighted Huber fit, and its error grows with the scatter
    when the points lie further from the line than their own errors allow. A fall that has
    plainly quickened takes the slope of its last three surveys, or its date would come too late.
    """
    change_pct, sigma_pct = np.asarray(change_pct, float), np.asarray(sigma_pct, float)
    kept = np.flatnonzero(np.isfinite(change_pct + sigma_pct))[-RECENT:]
    if len({dates[index] for index in kept}) < LEAST_SURVEYS:
        return None
    last, latest_pct = dates[kept[-1]], float(change_pct[kept[-1]])
    (rate, sigma), (late_rate, late_sigma) = (
        _slope([dates[index] for index in some], change_pct[some], sigma_pct[some])
        for some in (kept, kept[-LEAST_SURVEYS:])
    )
    if late_rate < min(rate - late_sigma, -FALLING_SIGMAS * late_sigma):
        rate, sigma = late_rate, late_sigma
    level = next((level for level in Level if thresholds.of(level) > -latest_pct), None)
    if level is None or rate >= -FALLING_SIGMAS * sigma:
        return Trend(rate, sigma, None, None)
    years_left = (thresholds.of(level) + latest_pct) / -rate
    if years_left > FORESIGHT_YEARS:
        return Trend(rate, sigma, None, None)
    return Trend(rate, sigma, level, last + years_left * YEAR)


def find_declines(
    dates: Sequence[datetime], changes: Sequence[Change], line: Thresholds
) -> list[Decline]:
    """Return the stretches that have been slowing steadily, up to and in the last survey."""
    dates, changes = dates[-RECENT:], changes[-RECENT:]
    if len(set(dates)) < LEAST_SURVEYS:
        return []
    latest = changes[-1]
    sigmas = significant_sigmas(int(np.isfinite(latest.change_pct).sum()))
    declines = []
    for interval in latest.intervals:
        thresholds = line.for_interval(interval)
        series = [_on_positions(change, interval, latest.positions_m) for change in changes]
        change_pct, sigma_pct = np.stack(series, axis=1)
        falling = _falling(_years(dates), change_pct, sigma_pct, sigmas)
        for run in runs(falling & (change_pct[-1] <= -LEAST_DECLINE_SHARE * thresholds.watch_pct)):
            peak = run[np.argmin(change_pct[-1, run])]
            if course := trend(dates, change_pct[:, peak], sigma_pct[:, peak], thresholds):
                from_m, to_m, peak_m = map(float, latest.positions_m[[run[0], run[-1], peak]])
                now_pct, error_pct = float(change_pct[-1, peak]), float(sigma_pct[-1, peak])
                declines.append(Decline(interval, from_m, to_m, peak_m, now_pct, error_pct, course))
    return declines


def _slope(dates: Sequence[datetime], change_pct: Array, sigma_pct: Array) -> tuple[float, float]:
    rate, sigma = _slopes(_years(dates), change_pct[:, None], sigma_pct[:, None])
    return float(rate[0]), float(sigma[0])


def _years(dates: Sequence[datetime]) -> Array:
    return np.array([(date - dates[-1]) / YEAR for date in dates])


def _on_positions(change: Change, interval: str, positions_m: Array) -> Array:
    """Return [change or sigma, position] of one interval, NaN where the survey has no cell."""
    values = np.full((2, positions_m.size), np.nan)
    if interval in change.intervals:
        row = change.intervals.index(interval)
        rounded = np.round(positions_m, 6), np.round(change.positions_m, 6)
        _, here, there = np.intersect1d(*rounded, return_indices=True)
        values[:, here] = change.change_pct[row, there], change.sigma_pct[row, there]
    return values


def _falling(years: Array, change_pct: Array, sigma_pct: Array, sigmas: float) -> Array:
    """Return which cells fall significantly, and in more than one step. Arrays are [date, cell]."""
    rate, sigma = _slopes(years, change_pct, sigma_pct)
    steps_pct = np.nan_to_num(np.diff(change_pct, axis=0))
    total_pct = -steps_pct.sum(axis=0)
    beyond_largest_pct = total_pct + steps_pct.min(axis=0)
    steady = beyond_largest_pct > FALLING_SIGMAS * np.sqrt(2) * sigma_pct[-1]
    enough = np.isfinite(change_pct).sum(axis=0) >= LEAST_SURVEYS
    return enough & steady & (rate < -sigmas * sigma)


def _slopes(years: Array, change_pct: Array, sigma_pct: Array) -> tuple[Array, Array]:
    """Return each cell's slope and its error. Arrays are [date, cell], NaN where not measured.

    Rock keeps to no straight line, so no survey counts as surer than the scatter about it. By
    their own errors alone, the quiet surveys would outweigh those that show a drop.
    """
    known = np.isfinite(change_pct + sigma_pct)
    values, count = np.where(known, change_pct, 0), known.sum(axis=0)
    own_pct = np.where(known, np.fmax(sigma_pct, LEAST_SIGMA_PCT), np.inf)
    freedom = np.maximum(count - 2, 1)
    weights = known.astype(float)
    with np.errstate(invalid="ignore", divide="ignore"):
        for _ in range(REWEIGHTINGS):
            times = years[:, None] - years @ weights / weights.sum(axis=0)
            centred = values - (weights * values).sum(axis=0) / weights.sum(axis=0)
            rate = (weights * times * centred).sum(axis=0) / (weights * times**2).sum(axis=0)
            misfit = np.abs(centred - rate * times)
            usual = np.ma.median(np.ma.array(misfit, mask=~known), axis=0).filled(0)
            errors = np.maximum(own_pct, MEDIAN_TO_SIGMA * usual)
            weights = errors**-2.0 / np.maximum(misfit / errors / HUBER_SIGMAS, 1)
        scatter = np.maximum((weights * misfit**2).sum(axis=0) / freedom, 1)
        return rate, np.sqrt(scatter / (weights * times**2).sum(axis=0))
