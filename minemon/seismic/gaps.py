"""Long stretches of a line that no ray crosses, taken out so that cost follows the traces."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from minemon.model.analysis import Analysis
from minemon.model.arrays import Array
from minemon.model.survey import Survey
from minemon.seismic.grid import reported_positions

# So much of a gap stays at each of its ends that no smoothing along the line reaches across it:
# in longest rays, or in steps if that is more.
KEPT_RAYS, KEPT_STEPS = 2, 10


@dataclass(frozen=True)
class Gaps:
    """The stretches that are taken out. Their ends are whole multiples of the line's step."""

    spans_m: tuple[tuple[float, float], ...] = ()

    @classmethod
    def between(cls, source_m: Array, receiver_m: Array, step_m: float) -> "Gaps":
        """Return the gaps between some rays."""
        begins_m, ends_m = np.sort([source_m, receiver_m], axis=0)
        kept_m = max(KEPT_RAYS * (ends_m - begins_m).max(), KEPT_STEPS * step_m)
        from_m = step_m * np.ceil((np.sort(ends_m)[:-1] + kept_m) / step_m)
        to_m = step_m * np.floor((np.sort(begins_m)[1:] - kept_m) / step_m)
        return cls(tuple((from_m[k], to_m[k]) for k in np.flatnonzero(from_m < to_m)))

    def closed(self, positions_m: Array) -> Array:
        """Return positions as they are without the gaps. One inside a gap goes to its seam."""
        return positions_m - sum(np.clip(positions_m, *span) - span[0] for span in self.spans_m)

    def opened(self, closed_m: Array) -> Array:
        """Return the true positions again."""
        for from_m, to_m in self.spans_m:
            closed_m = closed_m + (closed_m > from_m) * (to_m - from_m)
        return closed_m


def without_gaps(survey: Survey, step_m: float) -> tuple[Survey, Gaps]:
    """Return a survey with its stretches moved together, and what was taken out between them."""
    gaps = Gaps.between(survey.source_m, survey.receiver_m, step_m)
    source_m, receiver_m = gaps.closed(survey.source_m), gaps.closed(survey.receiver_m)
    return replace(survey, source_m=source_m, receiver_m=receiver_m), gaps


def with_gaps(analysis: Analysis, gaps: Gaps, step_m: float) -> Analysis:
    """Return an analysis at the true positions. The layers in a gap are its seam's: blank."""
    if not gaps.spans_m:
        return analysis
    layers, stack, panels = analysis.layers, analysis.stack, analysis.panels
    positions_m = reported_positions(gaps.opened(layers.positions_m), step_m)
    columns = np.rint((gaps.closed(positions_m) - layers.positions_m[0]) / step_m).astype(int)
    values = {field.name: getattr(layers, field.name) for field in fields(layers)}
    spread: dict[str, Any] = {k: v[..., columns] for k, v in values.items() if hasattr(v, "shape")}
    spread["positions_m"] = positions_m
    return replace(
        analysis,
        layers=replace(layers, **spread),
        stack=replace(stack, positions_m=gaps.opened(stack.positions_m)),
        panels=replace(panels, positions_m=gaps.opened(panels.positions_m)),
    )
