"""Comparing a survey with the references of its line. This runs in a worker."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np
from scipy.spatial import KDTree

from minemon.intake.exchange import Frame, Reference
from minemon.model.analysis import Layers
from minemon.model.arrays import Array
from minemon.model.chainage import extended, lies_along
from minemon.model.change import Comparison, Testimony
from minemon.model.holds import Code, Hold
from minemon.model.survey import Axis, Records, Survey
from minemon.model.velocities import Span
from minemon.processing.recordings import read_archived
from minemon.seismic.preprocessing.placement import place
from minemon.settings.line import LineSettings
from minemon.timelapse import comparison
from minemon.timelapse.stitching import Piece, unmeasured
from minemon.timelapse.zones.stretches import testimony

# Lines are worked side by side, and a worker serves each in turn.
CACHED_LINES = 2
# In spreads: shots that lie farther from the baseline's see other rock.
SIDE_SPREADS = 0.25


@dataclass(frozen=True)
class _Prepared:
    reference: comparison.Reference
    sources_xy_m: Array
    receivers_xy_m: Array


# By the fingerprint of the line's baseline, then by that of the reference.
_prepared: dict[str, dict[str | None, _Prepared]] = {}


def _cache_of(baseline: str | None) -> dict[str | None, _Prepared]:
    """Return a line's prepared references, and forget those of the line least lately worked."""
    if baseline is None:
        return {}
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
        what the time-strain check says against every reference.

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

    def axis_for(self, records: Records, before: Reference | None = None) -> Axis:
        """Return the line's axis, carried round the corners by which it has grown to some records.

        For a reference's own records, only the references `before` it count.
        """
        axis = self._frame.axis
        for reference in takewhile(lambda each: each is not before, self._known):
            if lies_along(axis, records.receiver_xy_m):
                return axis
            axis = extended(axis, self._ready(reference).receivers_xy_m)
        return axis if before is self._known[0] else extended(axis, records.receiver_xy_m)

    def to_the_side(self, records: Records, axis: Axis) -> Hold | None:
        """Return a hold if shots that lie along the baseline's stretch are not on its pegs."""
        known_m, own_m = (
            self._ready(self._known[0]).sources_xy_m,
            np.unique(records.source_xy_m, axis=0),
        )
        along_m, at_m = self._frame.axis.positions_m(known_m), axis.positions_m(own_m)
        beside_m = own_m[(along_m.min() <= at_m) & (at_m <= along_m.max())]
        if not beside_m.size or len(known_m) < 2:
            return None
        pegs = KDTree(known_m)
        step_m = np.median(pegs.query(known_m, k=2)[0][:, 1])
        # If it turns off within the baseline's stretch, the shots before the turn are no excuse.
        usual = np.median if axis == self._frame.axis else np.max
        aside_m = float(usual(pegs.query(beside_m)[0]))
        if aside_m <= step_m + SIDE_SPREADS * self._frame.parameters.spread_m:
            return None
        return Hold.of(Code.TO_THE_SIDE, aside_m=aside_m)

    def _compare(self, survey: Survey, reference: Reference) -> Comparison:
        return comparison.compare(
            self._ready(reference).reference, self._cropped(survey, reference)
        )

    def _ready(self, reference: Reference) -> _Prepared:
        kept = self._cache.get(reference.fingerprint)
        if kept is None or not _same(kept.reference.layers, reference.layers):
            records = read_archived(reference.files, self._settings)
            earlier = self._cropped(place(records, self.axis_for(records, reference)), reference)
            ready = comparison.prepare(earlier, reference.layers, self._frame.parameters)
            ends = records.source_xy_m, records.receiver_xy_m
            kept = _Prepared(ready, *(np.unique(each, axis=0) for each in ends))
            self._cache[reference.fingerprint] = kept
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
