"""What is kept of a baseline, and how the references of a line that has grown are joined."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Parameters
from minemon.model.results import Cell, Change, Layers, Span, TimeStrain, Velocities
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.datum import on_datum
from minemon.seismic.filters import analytic_traces
from minemon.seismic.linear_events import band_of
from minemon.seismic.radon import Band, UsualRecord, banded, sample_count, usual_record
from minemon.seismic.traveltimes import times_off_datum
from minemon.seismic.velocity_model import Relief, VelocityModel, floor_model, roof_model
from minemon.timelapse.beams import Moveouts
from minemon.timelapse.explanations import MOST_SLOWNESS_RISE
from minemon.timelapse.pairing import Layout

# --------------------------------------------------------------------------------------------------
# What is kept of a baseline, so that later surveys can be measured against it.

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
    elevations_m: Array | None  # [trace, source or receiver]; as the headers gave them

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
        table = roof.rays(roof.modes[0], roof.far_m[1:-1, None], offsets_m).times
        flat = np.transpose([np.interp(layout.offsets_m, offsets_m, times) for times in table])
        raised = self.relief.at(layout.midpoints_m) ** 2 - 1
        times = np.sqrt(flat**2 + table[:, 0] ** 2 * raised)
        if layout.heights_m is not None:
            slowness = self.relief.slownesses[0]
            squares = np.cumsum(roof.velocities**2 * roof.durations)[1:-1] / table[:, 0]
            lengths = slowness * layout.offsets_m, slowness * layout.heights_m
            times = times_off_datum(times, squares * slowness**2, *lengths)
        return times + row.lag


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
    survey = on_datum(survey, parameters.datum)
    period_s, end_s, lag = parameters.period_s, survey.times_s[-1], _lag(parameters)
    ends_m = roof.far_m[-1], survey.offsets_m.max()
    latest = max(float(roof.rays(mode, *map(np.array, ends_m)).times) for mode in roof.modes)
    latest = min(
        (latest * relief.ratios.max() + lag) * (1 + MOST_SLOWNESS_RISE / 2), end_s / period_s
    )
    farther_m = 0 if survey.heights_m is None else -2 * survey.heights_m.min(initial=0)
    samples = sample_count(survey, period_s, latest + farther_m * relief.slownesses.max())
    chosen = _thinned(survey, samples)
    band, offsets_m = banded(survey, chosen, samples, parameters), survey.offsets_m[chosen]
    wall = (
        parameters.reference_arrival.speed_m_s * period_s if parameters.reference_arrival else None
    )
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
        survey.elevations_m,
    )


def _lag(parameters: Parameters) -> float:
    return parameters.waves.lag_s / parameters.period_s if parameters.waves else 0.0


def _wall(survey: Survey, chosen: Indices, band: Band, parameters: Parameters) -> Band | None:
    """Return the traces in the band of the wall's wave."""
    wave = parameters.wall_wave
    if not wave or wave == parameters.reference_arrival:
        return band if wave else None
    latest = (wave.intercept_s + parameters.spread_m / wave.speed_m_s) / wave.period_s
    samples = sample_count(survey, wave.period_s, latest * (1 + MOST_SLOWNESS_RISE))
    band_hz = band_of(wave.period_s)
    traces = analytic_traces(survey, chosen, band_hz, wave.period_s, samples)
    return Band(band_hz, wave.period_s, traces, wave, None)


def _thinned(survey: Survey, samples: int) -> Indices:
    """Return the traces to keep: whole gathers, evenly along the line."""
    gathers, most = grid.gathers(survey), min(MOST_TRACES, MOST_SAMPLES // samples)
    count = max(1, int(len(gathers) * most / survey.live.sum()))
    return np.sort(np.concatenate([gathers[k] for k in grid.evenly(len(gathers), count)]))


# --------------------------------------------------------------------------------------------------
# One grid of velocities for a line that has grown, and so has more than one reference.


@dataclass(frozen=True)
class Piece:
    """What one reference says of a survey, and the stretches that it is the reference for."""

    spans_m: Sequence[Span]
    layers: Layers
    change: Change
    time_strain: TimeStrain | None = None

    def absorption_pct(self) -> Array:
        """Return [amplitude or frequency, interval, position] the change of each reflection.

        The time-strain check gives both, against what is usual along the line at that time.
        """
        found = np.full((2, *self.change.cells.shape), np.nan)
        if (check := self.time_strain) is None or check.times_s.size < 2:
            return found
        at_m, step_s = self.change.positions_m, check.times_s[1] - check.times_s[0]
        for row, times_s in enumerate(self.layers.time_s):
            usual_s = np.ma.median(np.ma.masked_invalid(times_s))
            near = np.ma.filled(np.abs(check.times_s - usual_s) <= step_s, False)
            for own, ratios in zip(found, (check.amplitude, check.frequency), strict=True):
                mean = np.ma.masked_invalid(ratios * np.where(near, 1, np.nan)).mean(axis=1)
                own[row] = 100 * (np.interp(at_m, check.positions_m, mean.filled(np.nan)) - 1)
        return np.where(self.change.cells == Cell.NOT_MEASURED, np.nan, found)


def unmeasured(layers: Layers) -> Change:
    """Return the change against a reference that the survey does not reach."""
    nothing = np.full(layers.velocities()[0].shape, np.nan)
    cells = np.full(nothing.shape, Cell.NOT_MEASURED.value)
    return Change(layers.intervals, layers.positions_m, nothing, nothing, cells)


def as_reference(layers: Layers) -> Change:
    """Return the change of a survey where it is its own reference: none is measured, not zero."""
    known = np.isfinite(layers.velocities()[0])
    cells = np.where(known, Cell.BASELINE.value, Cell.NOT_MEASURED.value)
    return replace(unmeasured(layers), cells=cells)


def stitch(pieces: Sequence[Piece], step_m: float) -> Velocities:
    """Take each position from the first piece that spans it, or else from the nearest."""
    nodes = np.concatenate([_nodes(piece.layers.positions_m, step_m) for piece in pieces])
    positions_m = np.round(np.arange(nodes.min(), nodes.max() + 1) * step_m, 9)
    owners = np.argmin([_distance_m(positions_m, piece.spans_m) for piece in pieces], axis=0)

    def gather(grids: list[tuple[Array, np.ndarray]], fill: object, dtype: object) -> np.ndarray:
        out = np.full((len(grids[0][1]), positions_m.size), fill, dtype)  # type: ignore[call-overload]
        for owner, (at_m, values) in enumerate(grids):
            columns = _nodes(at_m, step_m) - nodes.min()
            inside = np.flatnonzero((columns >= 0) & (columns < positions_m.size))
            owned = inside[owners[columns[inside]] == owner]
            out[:, columns[owned]] = values[:, owned]
        return out

    changes, layers = [p.change for p in pieces], [p.layers for p in pieces]
    change = Change(
        layers[0].intervals,
        positions_m,
        gather([(c.positions_m, c.change_pct) for c in changes], np.nan, float),
        gather([(c.positions_m, c.sigma_pct) for c in changes], np.nan, float),
        gather([(c.positions_m, c.cells) for c in changes], Cell.NOT_MEASURED.value, "U16"),
    )
    absorption = [(p.change.positions_m, np.vstack([*p.absorption_pct()])) for p in pieces]
    velocities = _scaled(
        change,
        gather([(each.positions_m, each.velocities()[0]) for each in layers], np.nan, float),
        gather([(each.positions_m, each.velocities()[1]) for each in layers], np.nan, float),
        gather([(each.positions_m, each.velocities()[2]) for each in layers], False, bool),
    )
    both_pct = gather(absorption, np.nan, float).reshape(2, -1, positions_m.size)
    return replace(velocities, absorption_pct=both_pct)


def _scaled(
    change: Change, reference_m_s: Array, sigma_m_s: Array, resolved: np.ndarray
) -> Velocities:
    own = change.cells == Cell.BASELINE
    ratio = np.where(own, 1, 1 + change.change_pct / 100)
    ratio_sigma = np.where(own, 0, change.sigma_pct / 100)
    combined_m_s = np.hypot(sigma_m_s * ratio, reference_m_s * ratio_sigma)
    return Velocities(change, reference_m_s * ratio, combined_m_s, resolved)


def _nodes(positions_m: Array, step_m: float) -> np.ndarray:
    return np.rint(positions_m / step_m).astype(np.int64)


def _distance_m(positions_m: Array, spans_m: Sequence[Span]) -> Array:
    return np.min([np.abs(positions_m - np.clip(positions_m, *span)) for span in spans_m], axis=0)
