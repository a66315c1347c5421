"""A few supergathers from along the line, on which a line's layers are found and tested.

Each is kept as two halves, from alternate shots, so that what one half shows can be looked for in
the other. Times are in periods.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.groups import group_sums
from minemon.seismic.preprocessing.analytic import axis
from minemon.seismic.preprocessing.bands import UsualRecord, banded, sample_count, usual_record
from minemon.seismic.preprocessing.conditioning import LONGEST_PERIODS
from minemon.seismic.preprocessing.separation import Gathers, knot_spacing_m, separate
from minemon.seismic.preprocessing.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD
from minemon.seismic.velocity.traveltimes import Way

MOST_GATHERS = 12  # bounds the cost: one model is fitted to the whole line
BASE_SPREADS = 0.2  # wide enough to hold every offset, and narrow enough for gentle dips to stack
BALANCE_PERIODS = 4.0  # long enough that a horizon stands out of the thin beds round it
MOST_TRACES = 600  # in one supergather
FEW_TRACES = 2.0  # a stack of this many counts by half
FULL_SHARE = 0.5  # of the usual number of traces; at a line's ends there are fewer


@dataclass(frozen=True)
class Supergathers:
    """Traces of unit power, summed by offset."""

    sums: Complex  # [class, sample, half, gather]
    power: Array  # of those sums, had their traces been unrelated
    usual: UsualRecord
    straight_m: float | None  # how far the strongest straight wave runs in a period

    @classmethod
    def of(cls, survey: Survey, parameters: Parameters) -> "Supergathers":
        """Return the survey's supergathers, lined up and muted as the line's waves demand."""
        members = _members(survey, parameters)
        period_s, clock = parameters.period_s, parameters.clock
        rows = np.concatenate(members)
        samples = sample_count(survey, period_s, LONGEST_PERIODS)
        band = banded(survey, rows, samples, parameters)
        wavelength_m, end_s = parameters.velocity_range_m_s[0] * period_s, survey.times_s[-1]
        offsets_m = survey.offsets_m[rows]
        usual = usual_record(band, offsets_m, wavelength_m, end_s, parameters, BALANCE_PERIODS)
        weights = (usual.clear[usual.classes] * usual.trust[:, None]).astype(np.float32)
        traces = band.traces * weights / np.sqrt(usual.power, dtype=np.float32)[usual.classes]
        shot = np.unique(survey.shot[rows], return_inverse=True)[1]
        half = (shot if shot.max() else usual.classes) % 2
        gather = np.arange(len(members)).repeat([each.size for each in members])
        cells = (usual.classes * 2 + half) * len(members) + gather

        def summed(values: np.ndarray) -> np.ndarray:
            found = group_sums(cells, values)
            sums = np.zeros((usual.offsets_m.size * 2 * len(members), samples), found.dtype)
            sums[: len(found)] = found
            return np.moveaxis(sums.reshape(-1, 2, len(members), samples), 3, 1).copy()

        straight_m = clock.speed_m_s * period_s if clock else None
        return cls(summed(traces), summed(weights**2), usual, straight_m)

    @property
    def offsets_m(self) -> Array:
        """Return each class's offset."""
        return self.usual.offsets_m

    @property
    def count(self) -> int:
        """Return how many gathers there are."""
        return self.sums.shape[3]

    @property
    def latest(self) -> float:
        """Return when the records end."""
        return float(axis(self.sums.shape[1])[self.usual.clear.any(axis=0)].max(initial=1))

    def clear(self, times: Array) -> Array:
        """Return how far a curve [class] is clear of the mutes."""
        pairs = zip(times, self.usual.clear, strict=True)
        return np.array([np.interp(time, axis(row.size), row) for time, row in pairs])

    def separated(self, thickness_m: Array, ways: list[Way]) -> list["Supergathers"]:
        """Return the gathers once for each way down and up, without the waves of the other ways."""
        classes, samples, _, count = self.sums.shape
        usual, folds = self.usual, self.power.sum(axis=2).max(axis=1).T  # [gather, class]
        scale = (
            np.sqrt(usual.power)
            / np.maximum(usual.clear, 0.05)
            / np.maximum(folds, 1e-3)[..., None]
        )
        traces = (np.moveaxis(self.sums.sum(axis=2), 2, 0) * scale).reshape(-1, samples)
        wavelength_m = min(float(np.average(down, weights=thickness_m)) for down, _ in ways)
        knot_m = knot_spacing_m(wavelength_m, float(np.median(np.diff(self.offsets_m))))
        gathers = Gathers(
            traces.astype(np.complex64),
            list(np.arange(count * classes).reshape(count, -1)),
            np.tile(self.offsets_m / knot_m, count),
            replace(
                usual,
                classes=np.tile(np.arange(classes), count),
                trust=np.minimum(folds, 1).ravel(),
            ),
        )
        waves = separate(gathers, thickness_m, ways, self.straight_m).reshape(-1, *scale.shape)
        shares = self.power / (self.power.sum(axis=2, keepdims=True) + 1e-9)
        others = np.moveaxis((waves.sum(axis=0) - waves) / scale, 1, 3)[:, :, :, None] * shares
        return [replace(self, sums=(self.sums - each).astype(np.complex64)) for each in others]

    def stacks(self, times: Array, weights: Array | Complex) -> tuple[Complex, Array]:
        """Return the sums [curve, half, gather] along curves [curve, class], and their power."""
        places = (times + LEAD_PERIODS) * SAMPLES_PER_PERIOD
        nearest = np.clip(np.rint(places), 0, self.sums.shape[1] - 1).astype(int)
        weights = (weights * (np.abs(places - nearest) <= 1)).astype(np.complex64)
        turns = np.exp(2j * np.pi * (places - nearest) / SAMPLES_PER_PERIOD).astype(np.complex64)
        at = np.arange(self.offsets_m.size), nearest
        shape = len(times), self.offsets_m.size, -1
        sums = (weights * turns)[:, None] @ self.sums[at].reshape(shape)
        power = (np.abs(weights) ** 2)[:, None] @ self.power[at].reshape(shape)
        return sums.reshape(len(times), 2, -1), power.reshape(len(times), 2, -1)


def _members(survey: Survey, parameters: Parameters) -> list[Indices]:
    """Return the traces of some full supergathers. One fixed shot makes a single one."""
    live, steps_m = np.flatnonzero(survey.live), np.diff(np.unique(survey.source_m))
    base_m = (
        max(BASE_SPREADS * parameters.spread_m, np.median(steps_m)) if steps_m.size else math.inf
    )
    midpoints_m = survey.midpoints_m[live]
    bins = ((midpoints_m - midpoints_m.min()) / base_m).astype(int)
    members = [live[rows] for rows in grid.groups(bins)]
    fullest = np.quantile([rows.size for rows in members], 0.75)
    members = [rows for rows in members if rows.size >= FULL_SHARE * fullest]
    members = [members[k] for k in grid.evenly(len(members), MOST_GATHERS)]
    return [rows[grid.evenly(rows.size, MOST_TRACES)] for rows in members]
