"""First arrivals' part in measuring a survey: a pillar, a panel, boreholes or a refraction line."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from minemon.arrivals.change import between, change
from minemon.arrivals.layout import ends_of, stations_of, survey_kind
from minemon.arrivals.picking import BAND, Arrivals, corrected, joined_picks, pick
from minemon.arrivals.tomography import Tomogram, mesh_for, slow_bodies, tomogram
from minemon.errors import DataError
from minemon.model.arrays import plain
from minemon.model.mesh import Mesh, SurveyKind
from minemon.model.parameters import Parameters
from minemon.model.results import Cell, Change, Image, Velocities
from minemon.model.survey import Axis, Picks, Wave
from minemon.pipeline.exchange import ArchivedSurvey, Compared, Frame, Measurement, Reference
from minemon.pipeline.first_arrivals import Result
from minemon.pipeline.recordings import Takes, recording_figures
from minemon.settings.schema import LineSettings
from minemon.store.array_files import RayArrays

# Of the picks of P. Where S stands clear on fewer traces, as in a small pillar whose ribs carry
# surface waves, those picks are mostly of other waves.
CLEAR_S_SHARE = 1 / 3
PICK_ERRORS_IN_PERIOD = 10  # gives a period where there are only picks
KEPT_RAYS = 600  # more would hide the tomogram that they are drawn on


def kind_of(takes: Takes, settings: LineSettings) -> SurveyKind:
    """Return the kind of survey that a baseline makes its line."""
    if takes.has_records:
        return survey_kind(ends_of(takes.records(0)), settings.survey)
    picks = joined_picks(takes.picks)
    kind = survey_kind((picks.source_m, picks.receiver_m), settings.survey)
    return "refraction" if kind == "reflection" and not settings.survey else kind


def arrivals_of(takes: Takes, take: int, wave: Wave) -> Arrivals | Picks:
    """Return the picks of a take's records with people's corrections, or people's picks alone."""
    given = [rows for rows in takes.picks if rows.wave == wave]
    if takes.has_records:
        return pick(takes.records(take), wave, corrections=joined_picks(given) if given else None)
    if not given:
        raise DataError(f"it has no picks of {wave}", "Send them too, under the same date")
    picks = reduce(_overlaid, given)
    return picks.only(np.isfinite(picks.time_s))


def _overlaid(earlier: Picks, later: Picks) -> Picks:
    picks, _, further = corrected(earlier, later)
    return joined_picks([picks, further])


def _picks(found: Arrivals | Picks) -> Picks:
    return found.picks if isinstance(found, Arrivals) else found


@dataclass(frozen=True)
class _Imaged:
    """A reference's tomogram of one wave, with its waveforms if it has any."""

    tomogram: Tomogram
    waveforms: Arrivals | None

    @classmethod
    def of(cls, found: Arrivals | Picks, mesh: Mesh) -> "_Imaged":
        return cls(
            tomogram(_picks(found), mesh=mesh), found if isinstance(found, Arrivals) else None
        )

    def change_in(self, repeat: Arrivals | Picks) -> Result:
        delays = between(self.tomogram.picks, self.waveforms, repeat)
        return Result(self.tomogram, change(self.tomogram, delays), _picks(repeat).warnings)


def _imaged(takes: Takes, take: int, first: Arrivals | Picks, mesh: Mesh) -> dict[Wave, _Imaged]:
    """Return the tomogram of P, and that of S where S is clear."""
    imaged: dict[Wave, _Imaged] = {"P": _Imaged.of(first, mesh)}
    with suppress(DataError):
        shear = arrivals_of(takes, take, "S")
        if len(_picks(shear)) >= CLEAR_S_SHARE * len(_picks(first)):
            imaged["S"] = _Imaged.of(shear, mesh)
    return imaged


def baseline(takes: Takes, take: int, kind: SurveyKind) -> Measurement:
    """Return the tomograms of one take, which fixes the line's cells."""
    first = arrivals_of(takes, take, "P")
    imaged = _imaged(takes, take, first, mesh := mesh_for(_picks(first), kind))
    results = [Result(each.tomogram, None, _picks(first).warnings) for each in imaged.values()]
    measured = _measurement(_frame(imaged["P"]), takes, take, first, results)
    whole_m, slow = (mesh.positions_m[0], mesh.positions_m[-1]), slow_bodies(imaged["P"].tomogram)
    return replace(measured, adds_m=(whole_m,), slow=tuple(slow))


class Baseline:
    """A line's baseline, imaged again in the line's cells. It takes less than a second."""

    def __init__(
        self,
        reference: Reference,
        frame: Frame,
        settings: LineSettings,
        cache: dict[str | None, dict[Wave, _Imaged]],
    ) -> None:
        assert frame.parameters.mesh is not None
        if reference.fingerprint not in cache:
            takes = Takes(reference.files, settings)
            first = arrivals_of(takes, take := takes.of_results(reference.files), "P")
            cache[reference.fingerprint] = _imaged(takes, take, first, frame.parameters.mesh)
        self._frame, self._imaged = frame, cache[reference.fingerprint]

    def compare(self, files: ArchivedSurvey, takes: Takes, take: int) -> Compared:
        """Return what one take of a survey shows. Zones are sought in P alone."""
        found = self._imaged["P"].change_in(first := arrivals_of(takes, take, "P"))
        return Compared(
            take, [found.image().change], partial(self._finished, takes, take, first, found)
        )

    def _finished(
        self, takes: Takes, take: int, first: Arrivals | Picks, found: Result
    ) -> Measurement:
        results = [found]
        if "S" in self._imaged:
            with suppress(DataError):
                results.append(self._imaged["S"].change_in(arrivals_of(takes, take, "S")))
        return _measurement(self._frame, takes, take, first, results)


def _frame(imaged: _Imaged) -> Frame:
    found, mesh = imaged.tomogram, imaged.tomogram.mesh
    period_s = PICK_ERRORS_IN_PERIOD * float(np.median(found.picks.sigma_s))
    period_s = imaged.waveforms.period_s if imaged.waveforms else period_s
    parameters = Parameters(
        "surface" if mesh.survey == "refraction" else "underground",
        (float(np.nanmin(found.velocity_m_s)), float(np.nanmax(found.velocity_m_s))),
        (BAND[0] / period_s, BAND[1] / period_s),
        noise_cone_m_s=None,
        horizons=(),
        period_s=period_s,
        spread_m=float(found.picks.offsets_m.max()),
        step_m=mesh.step_m,
        mesh=mesh,
    )
    along = np.array(mesh.axes[0][:2])
    east, north = (along / np.linalg.norm(along)).tolist()
    return Frame(Axis(mesh.origin_m[0], mesh.origin_m[1], east, north), parameters)


def _measurement(
    frame: Frame, takes: Takes, take: int, first: Arrivals | Picks, results: list[Result]
) -> Measurement:
    """Return what a survey gives, from the results of P and perhaps of S."""
    found, images = results[0], tuple(result.image() for result in results)
    records = takes.records(take) if takes.has_records else None
    paths = found.tomogram.rays.paths[found.change.delays.pairs if found.change else ...]
    return Measurement(
        frame,
        _profile(images[0], found.tomogram),
        RayArrays(np.random.default_rng(0).permutation(paths)[:KEPT_RAYS].astype(np.complex64)),
        (),
        (recording_figures(records) if records else {}) | _figures(first, found, images[0]),
        found.warnings,
        recorded_on=records.date if records else None,
        images=images,
    )


def _profile(image: Image, baseline: Tomogram) -> Velocities:
    """Return the worst cell of each interval at each position: the line as seen from its side.

    A position counts as measured if most of the cells that the baseline measured there are.
    """
    change, columns = image.change, np.arange(image.mesh.shape[1])
    is_repeat = np.isfinite(change.change_pct).any()
    worst = np.nan_to_num(change.change_pct if is_repeat else image.velocity_m_s, nan=np.inf)
    worst[change.cells == Cell.LOST_SIGNAL] = -np.inf
    own = image.mesh.intervals == np.array(change.intervals)[:, None, None]
    cells = np.where(own, worst, np.inf).argmin(axis=1), columns
    known = own & baseline.measured.reshape(image.mesh.shape)
    seen = 2 * (known & (change.cells != Cell.NOT_MEASURED)).sum(axis=1) > known.sum(axis=1)
    grids = change.change_pct, change.sigma_pct, image.velocity_m_s, image.sigma_m_s
    change_pct, sigma_pct, *velocities = (np.where(seen, each[cells], np.nan) for each in grids)
    states = np.where(seen, change.cells[cells], Cell.NOT_MEASURED.value)
    along = Change(change.intervals, change.positions_m, change_pct, sigma_pct, states)
    return Velocities(along, velocities[0], velocities[1], seen)


def _figures(first: Arrivals | Picks, found: Result, image: Image) -> dict[str, Any]:
    """Return the figures of quality: of the picks' fit for a baseline, else of the delays'."""
    picks, fit = _picks(first), found.summary()
    sources = stations_of(picks.source_m)[0]
    spacing_m = np.median(KDTree(sources).query(sources, 2)[0][:, 1]) if len(sources) > 1 else 0
    figures = {
        "picks": len(picks),
        "picks_by_hand": int(first.by_hand.sum()) if isinstance(first, Arrivals) else None,
        "rms_ms": fit["rms_ms"],
        "chi2": fit["chi2"],
        "shot_length_m": plain(spacing_m * len(sources)),
    }
    if found.change is None:
        return figures
    measured = image.change.cells.ravel()[found.tomogram.measured] == Cell.MEASURED
    return figures | {
        "paired_pct": 100 * np.unique(found.change.delays.pairs).size / len(found.tomogram.picks),
        "measured_pct": plain(100 * measured.mean()),
    }
