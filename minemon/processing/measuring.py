"""From a survey's archived files to its velocities. This runs in a worker."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from minemon.errors import MinemonError
from minemon.intake.exchange import (
    ArchivedSurvey,
    Frame,
    Measurement,
    QualityControlError,
    Reference,
)
from minemon.model.analysis import Analysis
from minemon.model.arrays import plain
from minemon.model.change import SUSPECT, Cell, Change, Repeatability
from minemon.model.parameters import WALL, Horizon, Parameters
from minemon.model.survey import Axis, Records, Survey
from minemon.model.velocities import Span
from minemon.model.wording import listed, metres
from minemon.processing.references import References, make_ready, read_archived
from minemon.seismic.pipeline import analyse
from minemon.seismic.preprocessing.placement import fit_axis, place
from minemon.seismic.preprocessing.windows import samples_at
from minemon.seismic.quality_control import split_by_records
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.seismic.shots import sample_shots
from minemon.settings.confirmation import before_confirmation, is_as_accepted
from minemon.settings.line import LineSettings
from minemon.store.array_files import SurveyArrays
from minemon.timelapse.coverage import covered, gained
from minemon.timelapse.stitching import Piece, as_reference, stitch

NOTED_REVERSED_PCT = 2.0  # fewer traces than this, and on no one peg, are no fault of wiring
SLIGHT_DROP_PCT = 1.0  # about this much may stand on a line, below any usual threshold


def warm_up() -> None:
    """Run a kernel on nothing. The first that is called also starts numba, which takes long."""
    samples_at(np.zeros((1, 1), np.complex64), np.zeros(1))


def measure_baseline(
    files: ArchivedSurvey, earlier: ArchivedSurvey | None, settings: LineSettings,
    fingerprint: str | None = None,
) -> Measurement:  # fmt: skip
    """Analyse the survey that fixes the parameters. `earlier` is the line's first, if other.

    Given the fingerprint that it will be stored under, it is also made ready for its repeats.
    """
    records = read_archived(files, settings)
    axis = _axis(records, earlier, settings)
    survey = place(records, axis)
    parameters = _planned(survey, settings)
    analysis = analyse(survey, parameters)
    spans_m = tuple(covered(survey, parameters))
    own = Piece(spans_m, analysis.layers, as_reference(analysis.layers))
    fit = make_ready(fingerprint, survey, analysis.layers, parameters) if fingerprint else None
    return Measurement(
        Frame(axis, parameters),
        stitch([own], parameters.step_m),
        SurveyArrays(analysis, sample_shots(survey), None),
        spans_m,
        recording_figures(records, analysis),
        (*records.warnings, *parameters.blind_spots()),
        decomposition=fit,
    )


def measure_repeat(
    files: ArchivedSurvey, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a survey and measure it against the references, of which the first is the baseline.

    Raises MinemonError for a survey that a person must look at.
    """
    earlier = References(references, frame, settings)
    records = read_archived(files, settings)
    survey, parameters = place(records, frame.axis), frame.parameters
    spans_m = covered(survey, parameters)
    comparison, pieces, said = earlier.compare(survey, spans_m)
    if comparison.qc_failure and not files.released:
        raise QualityControlError(comparison.qc_failure)
    suspicion = None if files.released else files.suspicion
    if suspicion and not (said.changed or any(_tells_of_change(p.change) for p in pieces)):
        raise QualityControlError(suspicion)
    news = (_would_alert(p.change, files.known_drops, parameters.spread_m) for p in pieces)
    if files.backdated and not files.released and any(news):
        raise QualityControlError(files.backdated)
    recorded, too_late = split_by_records(survey, parameters.horizons)
    analysis = analyse(survey, replace(parameters, horizons=recorded + too_late))
    pieces = [replace(piece, change=_without(piece.change, too_late)) for piece in pieces]
    known_m = [span for reference in references for span in reference.spans_m]
    after_baseline = files.date > references[0].files.date
    if adds_m := tuple(gained(spans_m, known_m, parameters) if after_baseline else ()):
        pieces.append(Piece(adds_m, analysis.layers, as_reference(analysis.layers)))
    velocities = stitch(pieces, parameters.step_m)
    match = repeat_figures(comparison.repeatability, velocities.change, known_m)
    turned = _reversed_words(comparison.repeatability)
    cut = (
        f"Horizon {h.name} is not measured: {h.flaw}."
        for h in too_late
        if h not in parameters.horizons
    )
    notes = (
        *cut,
        turned,
        comparison.qc_failure,
        suspicion and f"{suspicion} It can raise an alert, not end one.",
    )
    return Measurement(
        frame,
        velocities,
        SurveyArrays(analysis, sample_shots(survey), comparison.overlay, comparison.witness),
        adds_m,
        recording_figures(records, analysis) | match | ({SUSPECT: suspicion} if suspicion else {}),
        (*records.warnings, *filter(None, notes)),
        said,
    )


def _without(change: Change, horizons: Sequence[Horizon]) -> Change:
    """Blank the intervals that the records end before. Their reflections are not lost."""
    cut = np.isin(change.intervals, [horizon.name for horizon in horizons])[:, None]
    return replace(
        change,
        change_pct=np.where(cut, np.nan, change.change_pct),
        sigma_pct=np.where(cut, np.nan, change.sigma_pct),
        cells=np.where(cut, Cell.NOT_MEASURED.value, change.cells),
    )


def _tells_of_change(change: Change) -> bool:
    """Return whether a survey has news, which a mere suspicion must not keep from being told."""
    mirrored = replace(change, change_pct=-change.change_pct)
    lost = bool((change.cells == Cell.LOST_SIGNAL).any())
    return lost or change.has_plain_drop or mirrored.has_plain_drop


def _would_alert(change: Change, known: Sequence[Sequence[float]], spread_m: float) -> bool:
    """Return whether a survey shows more than the known drops, whose flanks reach half a spread."""
    at_m, told_pct = change.positions_m, np.zeros(change.positions_m.size)
    for from_m, to_m, change_pct in known:
        near = (from_m - spread_m / 2 <= at_m) & (at_m <= to_m + spread_m / 2)
        told_pct[near] = np.minimum(told_pct[near], change_pct)
    return replace(change, change_pct=change.change_pct - told_pct + SLIGHT_DROP_PCT).has_plain_drop


def _reversed_words(found: Repeatability) -> str | None:
    at_m = found.reversed_receivers_m
    if not at_m and found.reversed_pct < NOTED_REVERSED_PCT:
        return None
    pegs = f" It is so throughout at {listed(map(metres, at_m))} m." if at_m else ""
    return (
        f"The polarity of {found.reversed_pct:.2g} % of its traces is reversed against the "
        f"baseline's, and was turned back.{pegs} Check the wiring."
    )


def _planned(survey: Survey, settings: LineSettings) -> Parameters:
    """Return the estimate that an engineer accepted, while it holds; else follow the settings."""
    if settings.accepted:
        with suppress(MinemonError):
            estimate = estimate_parameters(survey, before_confirmation(settings).hints())
            if is_as_accepted(estimate, settings):
                return replace(estimate, accepted=True)
    return estimate_parameters(survey, settings.hints())


def _axis(records: Records, earlier: ArchivedSurvey | None, settings: LineSettings) -> Axis:
    """Return the first survey's axis if the baseline lies on it, so that positions stay put."""
    own = fit_axis(records)
    try:
        first = fit_axis(read_archived(earlier, settings)) if earlier else own
    except MinemonError:
        return own
    return first if first.runs_through(records.receiver_xy_m) else own


def recording_figures(records: Records, analysis: Analysis) -> dict[str, Any]:
    """Return the figures of a survey by itself. A dead channel is dead in most of its shots."""
    channels, index = np.unique(records.channel, return_inverse=True)
    live_share = np.bincount(index, records.live) / np.bincount(index)
    return {
        "traces": records.live.size,
        "shots": np.unique(records.shot).size,
        "dead_traces": int((~records.live).sum()),
        "dead_channels": channels[live_share < 0.5].tolist(),
        "fold": plain(analysis.fold),
    }


def repeat_figures(match: Repeatability, change: Change, known_m: Sequence[Span]) -> dict[str, Any]:
    """Return the figures of a survey against its reference, which covers `known_m`."""
    at_m = change.positions_m
    known = np.any([(from_m <= at_m) & (at_m <= to_m) for from_m, to_m in known_m], axis=0)
    cells = change.cells[:, known] if known.any() else change.cells
    rock = [name != WALL for name in change.intervals]
    cells = cells[rock] if any(rock) else cells
    return {
        "nrms_pct": plain(match.nrms_pct),
        "correlation": plain(match.correlation),
        "paired_pct": plain(match.paired_pct),
        "reversed_receivers_m": list(map(plain, match.reversed_receivers_m)),
        "shot_statics_ms": plain(1000 * match.shot_statics_s),
        "receiver_statics_ms": plain(1000 * match.receiver_statics_s),
        "measured_pct": plain(100 * np.mean(cells == Cell.MEASURED)),
    }
