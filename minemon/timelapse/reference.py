"""What is kept of a baseline, so that later surveys can be measured against it."""

from dataclasses import dataclass

import numpy as np

from minemon.model.analysis import Layers
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.preprocessing.analytic import analytic_traces
from minemon.seismic.preprocessing.bands import (
    Band,
    UsualRecord,
    banded,
    sample_count,
    usual_record,
)
from minemon.seismic.setup.straight_waves import band_of
from minemon.seismic.velocity_model import Relief, VelocityModel, floor_model, roof_model
from minemon.timelapse.beams import Moveouts
from minemon.timelapse.explanations import MOST_SLOWING
from minemon.timelapse.matching.pairing import Layout

# These bound the memory of a comparison to about a gigabyte, whatever the surveys' size.
MOST_TRACES, MOST_SAMPLES = 30_000, 12_000_000
CODA = 0.3  # periods: beside a wall, a wavelet's energy comes so much later than its ray
BALANCE_PERIODS = 2.0  # amplitudes are balanced over this long, so that a wavelet keeps its shape


@dataclass(frozen=True)
class Row:
    """One row of geophones in the baseline, conditioned."""

    parameters: Parameters
    layout: Layout  # of all the traces, dead ones too
    kept: Mask  # [trace]; the live ones, thinned if they are very many
    band: Band  # of the reflections
    wall: Band | None  # the same object, where the wall's wave is the one timed in that band
    usual: UsualRecord
    moveouts: Moveouts

    @property
    def lag(self) -> float:
        """Return by how many periods reflections come after their rays."""
        return _lag(self.parameters)


@dataclass(frozen=True)
class Reference:
    """A baseline, conditioned. Only `comparison.compare` needs to look inside."""

    parameters: Parameters
    layers: Layers
    followed: Mask  # [horizon of the layers]; False for one that measures nothing
    dt_s: float
    end_s: float  # of its records
    roof: VelocityModel
    relief: Relief
    floor: VelocityModel | None
    rows: tuple[Row, ...]  # the first is the one that the velocities were picked from

    def horizon_times(self, row: Row, layout: Layout) -> Array:
        """Return [trace, horizon]: in how many periods the picked wave's reflections arrive."""
        roof, offsets_m = self.roof, np.linspace(0, layout.offsets_m.max(), 50)
        table = roof.rays(roof.ways[0], roof.far_m[1:-1, None], offsets_m).times
        flat = np.transpose([np.interp(layout.offsets_m, offsets_m, times) for times in table])
        raised = self.relief.at(layout.midpoints_m) ** 2 - 1
        return np.sqrt(flat**2 + table[:, 0] ** 2 * raised) + row.lag


def prepare(survey: Survey, layers: Layers, parameters: Parameters) -> Reference:
    """Return a baseline, made ready for any number of comparisons."""
    followed = np.isfinite(layers.time_s + layers.interval_m_s).sum(axis=1) > 0
    roof, relief = roof_model(layers, followed, parameters)
    rows = (
        _row(survey.row_at(own.across_m), own, roof, relief, layers.wall_m_s is not None)
        for own in parameters.rows
    )
    return Reference(
        parameters, layers, followed, survey.dt_s, float(survey.times_s[-1]), roof, relief,
        floor_model(parameters), tuple(rows),
    )  # fmt: skip


def _row(
    survey: Survey, parameters: Parameters, roof: VelocityModel, relief: Relief, has_wall: bool
) -> Row:
    period_s, end_s, lag = parameters.period_s, survey.times_s[-1], _lag(parameters)
    ends_m = roof.far_m[-1], survey.offsets_m.max()
    latest = max(float(roof.rays(way, *map(np.array, ends_m)).times) for way in roof.ways)
    latest = min((latest * relief.ratios.max() + lag) * (1 + MOST_SLOWING / 2), end_s / period_s)
    samples = sample_count(survey, period_s, latest)
    chosen = _thinned(survey, samples)
    band, offsets_m = banded(survey, chosen, samples, parameters), survey.offsets_m[chosen]
    wall = parameters.clock.speed_m_s * period_s if parameters.clock else None
    return Row(
        parameters,
        Layout.of(survey),
        np.isin(np.arange(survey.live.size), chosen),
        band,
        _wall(survey, chosen, band, parameters) if has_wall else None,
        usual_record(band, offsets_m, roof.wavelength_m, end_s, parameters, BALANCE_PERIODS),
        Moveouts.of(
            roof,
            offsets_m,
            latest,
            lag + CODA * bool(parameters.other_ratio),
            wall if parameters.other_ratio else None,
        ),
    )


def _lag(parameters: Parameters) -> float:
    return parameters.waves.lag_s / parameters.period_s if parameters.waves else 0.0


def _wall(survey: Survey, chosen: Indices, band: Band, parameters: Parameters) -> Band | None:
    """Return the traces in the band of the wall's wave."""
    wave = parameters.wall_wave
    if not wave or wave == parameters.clock:
        return band if wave else None
    latest = (wave.intercept_s + parameters.spread_m / wave.speed_m_s) / wave.period_s
    samples = sample_count(survey, wave.period_s, latest * (1 + MOST_SLOWING))
    band_hz = band_of(wave.period_s)
    traces = analytic_traces(survey, chosen, band_hz, wave.period_s, samples)
    return Band(band_hz, wave.period_s, traces, wave, None)


def _thinned(survey: Survey, samples: int) -> Indices:
    """Return the traces to keep: whole gathers, evenly along the line."""
    gathers, most = grid.gathers(survey), min(MOST_TRACES, MOST_SAMPLES // samples)
    count = max(1, int(len(gathers) * most / survey.live.sum()))
    return np.sort(np.concatenate([gathers[k] for k in grid.evenly(len(gathers), count)]))
