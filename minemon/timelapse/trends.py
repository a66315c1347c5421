"""Rates of change over recent surveys, and the date at which a fall reaches the next level."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.findings import Level, Thresholds
from minemon.model.results import Change, Decline, Trend
from minemon.timelapse.zones import MEDIAN_TO_SIGMA, of_cells, significant_sigmas, stretches

RECENT = 6  # surveys: enough to outvote one bad visit, few enough to follow a fall that quickens
LEAST_SURVEYS = 3  # two points always lie on a line
FALLING_SIGMAS = 2.0  # for one chosen cell; a search of the whole line needs more
HUBER_SIGMAS = 1.5  # a survey further than this from the line counts for less
REWEIGHTINGS = 10  # Huber's weights settle in a few
LEAST_SIGMA_PCT = 0.01  # keeps the baseline's exact zero from taking all the weight
YEAR = timedelta(days=365.25)
FORESIGHT_YEARS = 10.0  # a date further off than this is no forecast
# A decline has lost at least this share of the watch level: less is significant but harmless.
LEAST_DECLINE_SHARE = 1 / 3
# A change is a single step unless at least this share of it came at other times.
LEAST_STEADY_SHARE = 0.2
# A step this many times faster than all the others is an event of its own, and no part of a rate.
JUMP_RATIO = 3.0
# Wider than nine times in ten, and most on the soon side: only a fall that looks clear is forecast,
# and a date that comes too late is the worse fault. benchmarks/forecasts.py checks it.
RANGE_SHARES = (0.005, 0.99)
COURSES, SEED = 4000, 1  # the soon end of the range then rests on twenty of them


def trend(
    dates: Sequence[datetime], change_pct: Array, sigma_pct: Array, thresholds: Thresholds
) -> Trend | None:
    """Return one cell's trend over its latest measured surveys, or None if they are too few.

    Dates are in order. The slope is a weighted Huber fit, and its error grows with the scatter
    when the points lie further from the line than their own errors allow. A fall that has
    plainly quickened takes the slope of its last three surveys, or its date would come too late.
    A single step has no rate.
    """
    change_pct, sigma_pct = np.asarray(change_pct, float), np.asarray(sigma_pct, float)
    kept = np.flatnonzero(np.isfinite(change_pct + sigma_pct))[-RECENT:]
    if len({dates[index] for index in kept}) < LEAST_SURVEYS:
        return None
    last = dates[kept[-1]]
    series = _Series(_years([dates[index] for index in kept]), change_pct[kept], sigma_pct[kept])
    if series.is_one_step():
        return Trend(np.nan, np.nan, None, None, one_step=True)
    series = series.after_jump()
    late = series.last(LEAST_SURVEYS)
    (rate, sigma), (late_rate, late_sigma) = series.slope(), late.slope()
    if late_rate < min(rate - late_sigma, -FALLING_SIGMAS * late_sigma) and not late.is_one_step():
        rate, sigma = late_rate, late_sigma
    latest_pct = float(series.change_pct[-1])
    level = next((level for level in Level if thresholds.of(level) > -latest_pct), None)
    if level is None or rate >= -FALLING_SIGMAS * sigma:
        return Trend(rate, sigma, None, None)
    years_left = (thresholds.of(level) + latest_pct) / -rate
    if years_left > FORESIGHT_YEARS:
        return Trend(rate, sigma, None, None)
    soonest, latest = series.years_to(-thresholds.of(level), rate)
    return Trend(
        rate,
        sigma,
        level,
        last + years_left * YEAR,
        last + min(soonest, years_left) * YEAR,
        last + max(latest, years_left) * YEAR if np.isfinite(latest) else None,
    )


@dataclass(frozen=True)
class _Series:
    """One cell's measured surveys. The last is at year zero."""

    years: Array
    change_pct: Array
    sigma_pct: Array

    def last(self, count: int) -> "_Series":
        return _Series(self.years[-count:], self.change_pct[-count:], self.sigma_pct[-count:])

    def slope(self) -> tuple[float, float]:
        rate, sigma = _slopes(self.years, self.change_pct[:, None], self.sigma_pct[:, None])
        return float(rate[0]), float(sigma[0])

    def is_one_step(self) -> bool:
        """Return whether it has changed, and one step between two surveys explains all of it."""
        total_pct = self.change_pct[-1] - self.change_pct[0]
        rate, sigma = self.slope()
        moved = abs(total_pct) > JUMP_RATIO * np.hypot(*self.sigma_pct[[0, -1]])
        as_fall = -np.sign(total_pct) * self.change_pct
        steady = _steady(as_fall[:, None], self.sigma_pct[:, None])[0]
        return bool((moved or abs(rate) > FALLING_SIGMAS * sigma) and not steady)

    def after_jump(self) -> "_Series":
        """Return the surveys since a sudden drop, if they are enough for a rate of their own."""
        falls_pct = -np.diff(self.change_pct)
        paces = falls_pct / np.maximum(np.diff(self.years), 1e-9)
        jump = int(falls_pct.argmax())
        since = self.years.size - jump - 1
        sudden = paces[jump] > JUMP_RATIO * np.abs(np.delete(paces, jump)).max()
        return self.last(since) if sudden and since >= LEAST_SURVEYS else self

    def years_to(self, level_pct: float, rate: float) -> tuple[float, float]:
        """Return the soonest and the latest time at which it reaches a level; infinity for never.

        Parabolas are drawn from the errors of a fitted one. Few surveys cannot tell a curvature, so
        it has a prior: within the time watched, the rate may change by twice itself. A fall
        that quickens goes on exponentially, and one that slows as the root of time, like creep.
        """
        design = np.column_stack([np.ones(self.years.size), self.years, self.years**2 / 2])
        # The baseline's zero is no surer than the others: its noise is in all of them.
        errors = np.where(self.sigma_pct > 0, self.sigma_pct, np.median(self.sigma_pct))
        errors = np.maximum(errors, LEAST_SIGMA_PCT)
        weighted, values = design / errors[:, None], self.change_pct / errors
        prior = np.diag([0, 0, (self.years[0] / rate / 2) ** 2])
        misfit = values - weighted @ np.linalg.lstsq(weighted, values)[0]
        scatter = max(float(misfit @ misfit) / max(self.years.size - design.shape[1], 1), 1)
        covariance = np.linalg.inv(weighted.T @ weighted / scatter + prior)
        fitted = covariance @ weighted.T @ values / scatter
        rng = np.random.default_rng(SEED)
        draws = rng.standard_normal((design.shape[1], COURSES))
        now_pct, rates, bends = fitted[:, None] + np.linalg.cholesky(covariance) @ draws
        # The bend that the fit shows may have ended already, or be twice as sharp by now.
        unsure = fitted[2] * rng.uniform(-1, 1, COURSES)
        rates, bends = rates - unsure * self.years[-2] / 2, bends + unsure
        with np.errstate(invalid="ignore", divide="ignore"):
            straight = np.maximum(now_pct - level_pct, 1e-9) / -rates
            growth = straight * bends / rates
            years = straight * np.where(growth > 0, np.log1p(growth) / growth, 1 - growth / 2)
        years = np.where(rates < 0, years, np.where(now_pct > level_pct, np.inf, 0))
        soonest, latest = np.quantile(years, RANGE_SHARES, method="nearest").tolist()
        return soonest, latest if latest <= FORESIGHT_YEARS else np.inf


def find_declines(
    dates: Sequence[datetime], changes: Sequence[Change], line: Thresholds
) -> list[Decline]:
    """Return the stretches that have been slowing steadily, up to and in the last survey."""
    dates, changes = dates[-RECENT:], changes[-RECENT:]
    if len(set(dates)) < LEAST_SURVEYS:
        return []
    latest = changes[-1]
    sigmas = significant_sigmas(int(np.isfinite(latest.change_pct).sum()))
    change_pct, sigma_pct = np.stack([_on_cells_of(latest, each) for each in changes], axis=1)
    in_cells = change_pct.reshape(len(dates), -1), sigma_pct.reshape(len(dates), -1)
    falling = _falling(_years(dates), *in_cells, sigmas).reshape(latest.cells.shape)
    watch_pct = of_cells(latest, lambda interval: line.for_interval(interval).watch_pct)
    falling &= change_pct[-1] <= -LEAST_DECLINE_SHARE * watch_pct
    declines = []
    for stretch, (row, column) in stretches(latest, falling, -change_pct[-1]):
        series = change_pct[:, row, column], sigma_pct[:, row, column]
        if course := trend(dates, *series, line.for_interval(stretch.interval)):
            place = (
                stretch.interval,
                stretch.from_m,
                stretch.to_m,
                float(latest.positions_m[column]),
            )
            now = float(series[0][-1]), float(series[1][-1])
            declines.append(Decline(*place, *now, course, across=stretch.across))
    return declines


def _years(dates: Sequence[datetime]) -> Array:
    return np.array([(date - dates[-1]) / YEAR for date in dates])


def _on_cells_of(latest: Change, change: Change) -> Array:
    """Return [change or sigma, row, position] in a later survey's cells; NaN where it has none."""
    if change.mesh:
        return np.array([change.change_pct, change.sigma_pct])
    values = np.full((2, *latest.cells.shape), np.nan)
    rounded = np.round(latest.positions_m, 6), np.round(change.positions_m, 6)
    _, here, there = np.intersect1d(*rounded, return_indices=True)
    for row, interval in enumerate(latest.intervals):
        if interval in change.intervals:
            own = change.intervals.index(interval), there
            values[:, row, here] = change.change_pct[own], change.sigma_pct[own]
    return values


def _falling(years: Array, change_pct: Array, sigma_pct: Array, sigmas: float) -> Mask:
    """Return which cells fall significantly, and in more than one step. Arrays are [date, cell]."""
    rate, sigma = _slopes(years, change_pct, sigma_pct)
    enough = np.isfinite(change_pct).sum(axis=0) >= LEAST_SURVEYS
    return enough & _steady(change_pct, sigma_pct) & (rate < -sigmas * sigma)


def _steady(change_pct: Array, sigma_pct: Array) -> Mask:
    """Return which cells have fallen by more than their largest step. Arrays are [date, cell]."""
    steps_pct = np.nan_to_num(np.diff(change_pct, axis=0))
    total_pct = -steps_pct.sum(axis=0)
    beyond_largest_pct = total_pct + steps_pct.min(axis=0)
    noise_pct = FALLING_SIGMAS * np.sqrt(2) * sigma_pct[-1]
    return beyond_largest_pct > np.maximum(noise_pct, LEAST_STEADY_SHARE * total_pct)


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
            usual = _medians(misfit, known)
            errors = np.maximum(own_pct, MEDIAN_TO_SIGMA * usual)
            weights = errors**-2.0 / np.maximum(misfit / errors / HUBER_SIGMAS, 1)
        scatter = np.maximum((weights * misfit**2).sum(axis=0) / freedom, 1)
        return rate, np.sqrt(scatter / (weights * times**2).sum(axis=0))


def _medians(values: Array, known: Mask) -> Array:
    """Return the median of each column's known values, or zero. Masked arrays are far slower."""
    count = known.sum(axis=0)
    ordered = np.sort(np.where(known, values, np.inf), axis=0)
    middle = np.take_along_axis(ordered, np.array([(count - 1) // 2, count // 2]), axis=0)
    return np.where(count > 0, middle.mean(axis=0), 0)
