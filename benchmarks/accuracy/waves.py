"""Surveys from the finite-difference simulator, which shares no code or assumption with minemon."""

import tomllib
from dataclasses import dataclass, field, replace

import numpy as np

from benchmarks.simulators import wavesim
from minemon.model.survey import Survey
from minemon.seismic.analysis import analyse
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.schema import LineSettings
from minemon.timelapse.comparison import Reference, prepare

Mine = wavesim.Mine


@dataclass(frozen=True)
class Drop:
    """A weak zone that fills one interval, counted from 0."""

    interval: int
    centre_m: float
    width_m: float  # at half its depth
    pct: float


def line_of(settings: str) -> dict:
    """Return the one line's section of a site's settings, or nothing if they have none."""
    return next(iter(tomllib.loads(settings).get("lines", {}).values()), {})


def analysed(baseline: Survey, settings: dict) -> Reference:
    """Return a baseline that is ready for comparisons, with a line's settings."""
    parameters = estimate_parameters(baseline, LineSettings(**settings).hints())
    return prepare(baseline, analyse(baseline, parameters).layers, parameters)


@dataclass(frozen=True)
class SimulatedSurvey:
    """The rock on one day, and what the crew made of it."""

    mine: Mine
    drops: tuple[Drop, ...] = ()
    crew: dict = field(default_factory=dict)  # settings of the simulator's Campaign

    def shoot(self, seed: int, epoch: int) -> Survey:
        """Return the survey, with noise of its own for each seed and epoch."""
        clean = wavesim.wavefield(self.mine, self._zones())
        campaign = wavesim.Campaign(mine=self.mine, seed=seed, **self.crew)
        return self._survey(wavesim.as_recorded(clean, campaign, epoch))

    def as_baseline(self, seed: int) -> Reference:
        """Return the first survey, analysed with the settings that the site would know."""
        return analysed(self.shoot(seed, 0), line_of(wavesim.line_settings(self.mine)))

    def change_pct(self, baseline: "SimulatedSurvey", positions_m):
        """Return the true change [interval, position] of the vertical travel time's inverse."""
        x_m, _, before_s = wavesim.interval_times(baseline.mine, baseline._zones())
        after_s = wavesim.interval_times(self.mine, self._zones())[2]
        return np.array(
            [np.interp(positions_m, x_m, row) for row in 100 * (before_s / after_s - 1)]
        )

    def with_drops(self, *drops: Drop) -> "SimulatedSurvey":
        """Return the same visit over rock that has weakened."""
        return replace(self, drops=drops)

    def _zones(self):
        return [
            (wavesim.Zone(drop.interval, float(drop.centre_m), float(drop.width_m), ()), drop.pct)
            for drop in self.drops
        ]

    def _survey(self, records) -> Survey:
        shot, channel = (index.ravel() for index in np.indices(records.shape[:2]))
        source_m, ahead_m = shot * self.mine.shot_step_m, np.array(self.mine.offsets_m)[channel]
        traces = records.reshape(shot.size, -1)
        return Survey(
            traces, self.mine.dt_s, 0.0, source_m, source_m + ahead_m, np.abs(ahead_m),
            shot, channel, traces.any(axis=1),
        )  # fmt: skip
