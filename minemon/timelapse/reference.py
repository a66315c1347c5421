"""What is kept of a baseline, so that later surveys can be measured against it."""

from dataclasses import dataclass, replace

import numpy as np

from minemon.model.analysis import Decomposition, Layers
from minemon.model.arrays import Indices, Mask
from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.preprocessing.analytic import analytic_traces
from minemon.seismic.preprocessing.bands import (
    Band,
    banded,
    sample_count,
    usual_record,
)
from minemon.seismic.preprocessing.separation import Gathers, knot_spacing_m, separate
from minemon.seismic.setup.straight_waves import band_of, waves_of
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.tomography.delays import Projection, Wavefield
from minemon.timelapse.tomography.inversion import MOST_SLOWING
from minemon.timelapse.tomography.strata import Strata

# These bound the memory of a comparison to about a gigabyte, whatever the surveys' size.
MOST_TRACES, MOST_SAMPLES = 30_000, 12_000_000


@dataclass(frozen=True)
class Reflections:
    """The baseline's reflections, and how they compare with its own traces."""

    followed: Mask  # [horizon of the layers]; False for one that measures nothing
    wavefield: Wavefield
    own: Projection
    fitted_share: float  # of noise, that the separation takes for a wave
    decomposition: Decomposition


@dataclass(frozen=True)
class Reference:
    """A baseline, conditioned. Only `comparison.compare` needs to look inside."""

    parameters: Parameters
    layers: Layers
    dt_s: float
    end_s: float  # of its records
    layout: Layout  # of all the traces, dead ones too
    kept: Mask  # [trace]; the live ones, thinned if they are very many
    band: Band  # of the reflections
    wall: Band | None  # the same object, where the wall's wave is the one timed in that band
    reflections: Reflections

    @property
    def wavelength_m(self) -> float:
        """Return the scale of all that is smoothed or pooled along the line."""
        return self.reflections.wavefield.strata.wavelength_m


def prepare(
    survey: Survey, layers: Layers, parameters: Parameters, kept: Decomposition | None = None
) -> Reference:
    """Return a baseline, made ready for any number of comparisons. `kept` only saves time."""
    followed = np.isfinite(layers.time_s + layers.interval_m_s).sum(axis=1) > 0
    if parameters.waves is None:  # its horizons were never proved, and may have no picks
        followed &= np.isfinite(layers.velocity_m_s).sum(axis=1) > 0
        picked = tuple(h for h, own in zip(parameters.horizons, followed, strict=True) if own)
        parameters = replace(parameters, horizons=picked, waves=waves_of(survey, parameters))
    longest_m = float(survey.offsets_m.max()) + grid.trace_spacing(survey)
    strata = Strata.of(layers, followed, parameters, longest_m)
    latest = max(mode.rays.times.max() for mode in strata.modes) * strata.relief.max()
    samples = sample_count(survey, parameters.period_s, latest * (1 + MOST_SLOWING))
    chosen = _thinned(survey, samples)
    band = banded(survey, chosen, samples, parameters)
    return Reference(
        parameters=parameters,
        layers=layers,
        dt_s=survey.dt_s,
        end_s=float(survey.times_s[-1]),
        layout=Layout.of(survey),
        kept=np.isin(np.arange(survey.live.size), chosen),
        band=band,
        wall=_wall(survey, chosen, band, parameters) if layers.wall_m_s is not None else None,
        reflections=_separated(survey, chosen, band, strata, followed, parameters, kept),
    )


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


def _separated(
    survey: Survey,
    chosen: Indices,
    band: Band,
    strata: Strata,
    followed: Mask,
    parameters: Parameters,
    kept: Decomposition | None,
) -> Reflections:
    """Return the reflections, free of the waves along the line and of their echoes."""
    part = replace(survey, traces=survey.traces[:, :0]).only(chosen)
    usual = usual_record(band, part.offsets_m, strata.wavelength_m, survey.times_s[-1], parameters)
    spacing_m, clock = grid.trace_spacing(part), parameters.clock
    knot_m = knot_spacing_m(strata.wavelength_m, spacing_m)
    gathers = Gathers(band.traces, grid.gathers(part), grid.signed_offsets(part) / knot_m, usual)
    straight_m = clock.speed_m_s * parameters.period_s if clock else None
    waves, fit = separate(gathers, strata.thickness_m, strata.ways, straight_m, kept)
    times = strata.times(part.midpoints_m, part.offsets_m)
    wavefield = Wavefield(waves, times, usual, strata)
    own = wavefield.project(np.arange(chosen.size), band.traces, times, np.ones(times.shape))
    return Reflections(followed, wavefield, own, spacing_m / knot_m, fit)


def _thinned(survey: Survey, samples: int) -> Indices:
    """Return the traces to keep: whole gathers, evenly along the line."""
    gathers, most = grid.gathers(survey), min(MOST_TRACES, MOST_SAMPLES // samples)
    count = max(1, int(len(gathers) * most / survey.live.sum()))
    return np.sort(np.concatenate([gathers[k] for k in grid.evenly(len(gathers), count)]))
