"""Comparing a survey with the references of its line. This runs in a worker."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from minemon.formats.contents import read_records
from minemon.intake.exchange import ArchivedSurvey, Frame, Reference
from minemon.model.analysis import Decomposition, Layers
from minemon.model.change import Comparison, Testimony
from minemon.model.parameters import Parameters
from minemon.model.survey import Records, Survey, merged, shot_again
from minemon.model.velocities import Span
from minemon.seismic.preprocessing.placement import place
from minemon.settings.line import LineSettings
from minemon.timelapse import comparison
from minemon.timelapse.stitching import Piece, unmeasured
from minemon.timelapse.zones.stretches import testimony

# Lines are worked side by side, and a worker serves each in turn.
CACHED_LINES = 2
FULL_LENGTH = 0.99  # recorders that are set alike differ by a sample or two

# By the fingerprint of the line's baseline, then by that of the reference.
_prepared: dict[str, dict[str, comparison.Reference]] = {}


def read_archived(files: ArchivedSurvey, settings: LineSettings) -> Records:
    """Return a survey's records from the archive."""
    parts = [read_records(delivery, settings) for delivery in files.deliveries]
    return merged(_without_short_retakes(parts))


def _without_short_retakes(parts: list[Records]) -> list[Records]:
    """Leave out the parts that would cut a larger one's records short, and add no place to it."""
    main = max(reversed(parts), key=lambda part: len(np.unique(part.source_xy_m, axis=0)))

    def spoils(part: Records) -> bool:
        short = part.dt_s * part.traces.shape[1] < FULL_LENGTH * main.dt_s * main.traces.shape[1]
        return short and bool(shot_again(part.source_xy_m, main.source_xy_m).all())

    kept = [part for part in parts if not spoils(part)]
    if len(kept) == len(parts):
        return parts
    note = "Shots that were repeated with shorter records are taken from the longer ones."
    return [replace(p, warnings=(*p.warnings, note)) if p is main else p for p in kept]


def make_ready(
    fingerprint: str, baseline: Survey, layers: Layers, parameters: Parameters
) -> Decomposition | None:
    """Prepare a new baseline in this process, and return what spares others most of that work."""
    with suppress(Exception):  # its own results stand; the first repeat meets the fault, and tells
        cache = _cache_of(fingerprint)
        ready = cache[fingerprint] = comparison.prepare(baseline, layers, parameters)
        return ready.reflections.decomposition
    return None


def _cache_of(baseline: str) -> dict[str, comparison.Reference]:
    """Return a line's prepared references, and forget those of the line least lately worked."""
    cache = _prepared[baseline] = _prepared.pop(baseline, {})
    while len(_prepared) > CACHED_LINES:
        del _prepared[next(iter(_prepared))]
    return cache


def _same(ours: Layers, theirs: Layers) -> bool:
    return all(
        np.array_equal(a, b, equal_nan=isinstance(a, np.ndarray) and isinstance(b, np.ndarray))
        for a, b in zip(vars(ours).values(), vars(theirs).values(), strict=True)
    )


class References:
    """A line's baseline, followed by the surveys that lengthened the line."""

    def __init__(self, known: Sequence[Reference], frame: Frame, settings: LineSettings) -> None:
        self._known, self._frame, self._settings = known, frame, settings
        self._cache = _cache_of(known[0].fingerprint)
        # Before the survey is read, so that the records of both are never in memory together.
        self._ready(known[0])

    def compare(
        self, survey: Survey, spans_m: Sequence[Span]
    ) -> tuple[Comparison, list[Piece], Testimony]:
        """Return the comparison with the reference that a survey shares most with, all pieces, and
        what the second witness says against every reference.

        A survey that shares no stretch with any is compared with the baseline, which doubts it.
        """
        shared_m = [self._shared_m(spans_m, reference.spans_m) for reference in self._known]
        main = shared_m.index(max(shared_m))
        made = {
            index: self._compare(survey, reference)
            for index, reference in enumerate(self._known)
            if index == main or shared_m[index]
        }
        pieces = [
            Piece(r.spans_m, r.layers, made[k].change if k in made else unmeasured(r.layers))
            for k, r in enumerate(self._known)
        ]
        return made[main], pieces, testimony(list(made.values()))

    def _compare(self, survey: Survey, reference: Reference) -> Comparison:
        return comparison.compare(self._ready(reference), self._cropped(survey, reference))

    def _ready(self, reference: Reference) -> comparison.Reference:
        # Results outlive an upgrade, so a rebuilt reference can differ under one fingerprint.
        kept = self._cache.get(reference.fingerprint)
        if kept is None or not _same(kept.layers, reference.layers):
            earlier = place(read_archived(reference.files, self._settings), self._frame.axis)
            earlier = self._cropped(earlier, reference)
            kept = self._cache[reference.fingerprint] = comparison.prepare(
                earlier, reference.layers, self._frame.parameters, reference.decomposition
            )
        return kept

    def _cropped(self, survey: Survey, reference: Reference) -> Survey:
        """Return the traces that bear on a later reference's stretch, so that its cost is small."""
        if reference is self._known[0]:
            return survey
        margin_m = self._frame.parameters.spread_m
        from_m, to_m = reference.spans_m[0][0], reference.spans_m[-1][1]
        return survey.between(from_m - margin_m, to_m + margin_m)

    def _shared_m(self, ours: Sequence[Span], theirs: Sequence[Span]) -> float:
        step_m = self._frame.parameters.step_m
        lengths_m = (min(a[1], b[1]) - max(a[0], b[0]) + step_m for a in ours for b in theirs)
        return sum(max(length_m, 0) for length_m in lengths_m)
