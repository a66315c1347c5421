"""Measuring a survey: from its files to its velocities, and their change against its references.

This is the one way in which a survey is measured: for a pass, where it runs in a worker, and for
the Compare page, the trial of settings and the API. It chooses among a survey's recordings, and
decides on its holds. `reflections` and `tomograms` do what depends on the kind of survey.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from minemon.errors import DataError
from minemon.model.holds import Code, Effect, HeldError, Hold, Release, first_with
from minemon.model.results import SIGNIFICANT_SIGMAS, SUSPECT, Cell, Change
from minemon.model.wording import listed
from minemon.pipeline import reflections, tomograms
from minemon.pipeline.exchange import ArchivedSurvey, Compared, Frame, Measurement, Reference
from minemon.pipeline.recordings import Takes
from minemon.settings.schema import LineSettings

# Lines are worked side by side, and a worker serves each in turn.
CACHED_LINES = 2
SLIGHT_DROP_PCT = 1.0  # about this much may stand on a line, below any usual threshold
# When two recordings are weighed, lost signal and changed records count as drops of this much.
LOST_AS_PCT, CHANGED_AS_PCT = 5.0, 1.5

# By the fingerprint of the line's baseline, then by that of the reference.
_prepared: dict[str, dict[str | None, Any]] = {}


class References(Protocol):
    """What a line's surveys are measured against, made ready by its method."""

    def compare(self, files: ArchivedSurvey, takes: Takes, take: int) -> Compared:
        """Return what one take of a survey shows."""


def measure_baseline(
    files: ArchivedSurvey, earlier: ArchivedSurvey | None, settings: LineSettings
) -> Measurement:
    """Analyse the survey that fixes the parameters. `earlier` is the line's first, if other.

    Of recordings that disagree it takes the fastest, since a slower baseline would hide a drop.
    """
    takes = Takes(files, settings)
    kind = tomograms.kind_of(takes, settings)

    def as_baseline(take: int) -> Measurement:
        if kind == "reflection":
            return reflections.baseline(takes, take, earlier, settings)
        return tomograms.baseline(takes, take, kind)

    usual = as_baseline(0)
    if len(takes.names) == 1:
        return usual
    against = _ready([usual.as_reference(None, files)], usual.frame, settings)
    rivals, failures = _compare_takes(files, takes, range(1, len(takes.names)), against)
    rises_pct = {each.take: _sure_rise_pct(each.changes[0]) for each in rivals}
    take = max(rises_pct, key=rises_pct.__getitem__, default=0)
    take = take if rises_pct.get(take) else 0
    slower = [
        each.take for each in rivals if each.take != take and _severity(each)[0] > SLIGHT_DROP_PCT
    ]
    doubt = _unusable(takes, failures)
    if take or slower:
        others = listed(takes.names[each] for each in slower or [0])
        doubt = Hold.of(Code.BASELINES_DISAGREE, used=takes.names[take], others=others)
    chosen = as_baseline(take) if take else usual
    return _with_doubt(replace(chosen, take=take), doubt, files)


def _sure_rise_pct(change: Change) -> float:
    sure = change.change_pct > np.maximum(SIGNIFICANT_SIGMAS * change.sigma_pct, SLIGHT_DROP_PCT)
    return float(change.change_pct[sure].max(initial=0))


def measure_repeat(
    files: ArchivedSurvey, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a survey and measure it against the references, of which the first is the baseline.

    Of recordings that disagree, the worst stands. Raises MinemonError for a survey that a person
    must look at.
    """
    if hold := first_with(files.holds, Effect.ALWAYS):
        raise HeldError(hold)
    against, takes = _ready(references, frame, settings), Takes(files, settings)
    found, doubt = _worst_take(files, takes, against)
    hold = _hold_of(found, files.holds, frame)
    if hold and (not files.released or hold.released_by == Release.REPAIR):
        raise HeldError(hold)
    suspicion = None if files.released else first_with(files.holds, Effect.UNLESS_CHANGED)
    measured = found.finish()
    notes = (
        found.failure.text if found.failure else None,
        f"{suspicion.text} It can raise an alert, but cannot end one." if suspicion else None,
    )
    noted = replace(
        measured,
        quality=measured.quality | ({SUSPECT: suspicion.text} if suspicion else {}),
        warnings=(*measured.warnings, *filter(None, notes)),
        take=found.take,
    )
    return _with_doubt(noted, doubt, files)


def _ready(known: Sequence[Reference], frame: Frame, settings: LineSettings) -> References:
    cache = _cache_of(known[0].fingerprint)
    if frame.parameters.mesh:
        return tomograms.Baseline(known[0], frame, settings, cache)
    return reflections.References(known, frame, settings, cache)


def _cache_of(baseline: str | None) -> dict[str | None, Any]:
    """Return a line's prepared references, and forget those of the line least lately worked."""
    if baseline is None:
        return {}
    cache = _prepared[baseline] = _prepared.pop(baseline, {})
    while len(_prepared) > CACHED_LINES:
        del _prepared[next(iter(_prepared))]
    return cache


def _compare_takes(
    files: ArchivedSurvey, takes: Takes, chosen: range, against: References
) -> tuple[list[Compared], dict[int, Compared | DataError]]:
    """Return the takes that could be measured, and by their numbers those that could not."""
    sound: list[Compared] = []
    failures: dict[int, Compared | DataError] = {}
    for take in chosen:
        try:
            found = against.compare(files, takes, take)
        except DataError as error:
            failures[take] = error
            continue
        if found.failure:
            failures[take] = found
        else:
            sound.append(found)
    return sound, failures


def _worst_take(
    files: ArchivedSurvey, takes: Takes, against: References
) -> tuple[Compared, Hold | None]:
    """Return the usual take or, if takes disagree, the worst, with what an engineer should know."""
    sound, failures = _compare_takes(files, takes, range(len(takes.names)), against)
    if not sound:
        if isinstance(usual := failures[0], DataError):
            raise usual
        return usual, None
    rivals = [each for each in sound if each.take or not takes.only_stacks]
    worse = [one for one in rivals if any(_shows_worse(one, other) for other in rivals)]
    if not worse:
        return sound[0], _unusable(takes, failures)
    worst = max(worse, key=_severity)
    others = listed(takes.names[each.take] for each in rivals if _shows_worse(worst, each))
    return worst, Hold.of(Code.RECORDINGS_DISAGREE, used=takes.names[worst.take], others=others)


def _severity(found: Compared) -> tuple[float, int]:
    """Return how bad a take's rock looks: its deepest sure drop, then how much signal is lost."""
    lost = sum(int((change.cells == Cell.LOST_SIGNAL).sum()) for change in found.changes)
    sure_pct = (
        c.change_pct[-c.change_pct > SIGNIFICANT_SIGMAS * c.sigma_pct] for c in found.changes
    )
    drop_pct = max(-float(each.min(initial=0)) for each in sure_pct)
    return max(drop_pct, LOST_AS_PCT * bool(lost), CHANGED_AS_PCT * found.records_changed), lost


def _shows_worse(one: Compared, other: Compared) -> bool:
    """Return whether a take plainly shows, anywhere, what another does not."""
    changed = one.records_changed and not other.records_changed
    return changed or any(map(_is_worse, one.changes, other.changes))


def _is_worse(ours: Change, theirs: Change) -> bool:
    lost = (ours.cells == Cell.LOST_SIGNAL) & (theirs.cells == Cell.MEASURED)
    slower_pct = theirs.change_pct - ours.change_pct
    noise_pct = SIGNIFICANT_SIGMAS * np.hypot(ours.sigma_pct, theirs.sigma_pct)
    return bool((lost | (slower_pct > np.maximum(noise_pct, SLIGHT_DROP_PCT))).any())


def _unusable(takes: Takes, failures: dict[int, Compared | DataError]) -> Hold | None:
    for take, found in failures.items():
        reason = found.failure.text if isinstance(found, Compared) and found.failure else found
        return Hold.of(Code.RECORDING_UNUSABLE, name=takes.names[take], reason=str(reason))
    return None


def _hold_of(found: Compared, holds: Sequence[Hold], frame: Frame) -> Hold | None:
    """Return what keeps a survey from counting, now that it is known what it shows."""
    changes = found.changes
    if found.failure:
        return found.failure
    suspicion = first_with(holds, Effect.UNLESS_CHANGED)
    if suspicion and not (found.records_changed or any(map(_tells_of_change, changes))):
        return suspicion
    if late := first_with(holds, Effect.IF_NEW_DROP):
        known = late.parameters.get("known_drops", ())
        if any(_would_alert(change, known, frame.parameters.spread_m) for change in changes):
            return late
    return None


def _with_doubt(measured: Measurement, doubt: Hold | None, files: ArchivedSurvey) -> Measurement:
    """Return a measurement with its doubt, which stands until an engineer includes the survey."""
    if doubt is None:
        return measured
    noted = replace(measured, warnings=(*measured.warnings, doubt.text))
    if files.released:
        return noted
    return replace(noted, doubt=doubt, quality={SUSPECT: doubt.text} | measured.quality)


def _tells_of_change(change: Change) -> bool:
    """Return whether a survey has news, which a mere suspicion must not keep from being sent."""
    mirrored = replace(change, change_pct=-change.change_pct)
    lost = bool((change.cells == Cell.LOST_SIGNAL).any())
    return lost or change.has_significant_drop or mirrored.has_significant_drop


def _would_alert(change: Change, known: Sequence[Sequence[float]], spread_m: float) -> bool:
    """Return whether a survey shows more than the known drops, whose flanks reach half a spread."""
    at_m, told_pct = change.positions_m, np.zeros(change.positions_m.size)
    for from_m, to_m, change_pct in known:
        near = (from_m - spread_m / 2 <= at_m) & (at_m <= to_m + spread_m / 2)
        told_pct[near] = np.minimum(told_pct[near], change_pct)
    return replace(
        change, change_pct=change.change_pct - told_pct + SLIGHT_DROP_PCT
    ).has_significant_drop
