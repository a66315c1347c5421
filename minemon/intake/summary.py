"""What is kept of a seismic delivery, to hold it against others without reading it again."""

import hashlib
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

import numpy as np

from minemon.intake.screening.dating import Dated
from minemon.model.survey import Records, shot_again

if TYPE_CHECKING:  # workers make summaries, and do without SQLAlchemy
    from minemon.store.tables.surveys import DeliveryRow

NEAR_M = 500.0  # the parts of one line may lie this far apart, or as far as the longer is long


@dataclass(frozen=True)
class DeliverySummary:
    """A seismic delivery's source points, and what else screening needs."""

    sources_xy_m: list[list[float]]
    layout: str | None = None  # a hash of all its positions and its time axis
    time_axis: str | None = None
    recorded: list[str] | None = None  # the dates that its headers may mean
    signature: float | None = None  # identity.Fit's, against the line's baseline
    by_headers_m: list[float] | None = None  # the middle of its sources, if its headers place them
    corrects: list[int] | None = None  # the deliveries whose samples it gives other places or times
    screened: str | None = None  # the state of the engineers' decisions when it was judged
    recovered: bool = False  # its verdict is that of a database that has been lost

    @classmethod
    def of(cls, records: Records, recorded: list[datetime]) -> "DeliverySummary":
        """Return the summary of records, to the millimetre."""
        rays_m = np.hstack([records.source_xy_m, records.receiver_xy_m]).round(2) + 0.0
        axis = f"{records.dt_s:.6g} {records.delay_s + 0.0:.6g}"
        return cls(
            np.unique(records.source_xy_m.round(3), axis=0).tolist(),
            hashlib.sha256(np.unique(rays_m, axis=0).tobytes() + axis.encode()).hexdigest(),
            axis,
            [date.isoformat() for date in recorded],
        )

    @classmethod
    def stored(cls, row: "DeliveryRow") -> "DeliverySummary":
        """Return a seismic delivery's summary."""
        return cls(**row.summary or {"sources_xy_m": []})

    @property
    def middle_m(self) -> list[float]:
        """Return the middle of its source points."""
        points_m = np.array(self.sources_xy_m)
        return ((points_m.min(axis=0) + points_m.max(axis=0)) / 2).tolist()

    def with_(self, **changes: Any) -> dict[str, Any]:
        """Return it as it is stored, with some fields changed."""
        return asdict(replace(self, **changes))

    def share_of(self, earlier: "DeliverySummary") -> float:
        """Return the share of an earlier delivery's source points that this one has too."""
        if not (self.sources_xy_m and earlier.sources_xy_m):
            return 0.0
        return float(shot_again(np.array(earlier.sources_xy_m), np.array(self.sources_xy_m)).mean())

    def comes_near(self, other: "DeliverySummary") -> bool:
        """Return whether the two lie near enough to be of one line."""
        if not (self.sources_xy_m and other.sources_xy_m):
            return False
        ours, theirs = np.array(self.sources_xy_m), np.array(other.sources_xy_m)
        apart_m = np.maximum(
            ours.min(axis=0) - theirs.max(axis=0), theirs.min(axis=0) - ours.max(axis=0)
        )
        return bool(apart_m.max() <= max(NEAR_M, *np.ptp(ours, axis=0), *np.ptp(theirs, axis=0)))


def dated(row: "DeliveryRow") -> Dated:
    """Return what is known of when a seismic delivery was shot."""
    assert row.date is not None
    recorded = [datetime.fromisoformat(date) for date in DeliverySummary.stored(row).recorded or ()]
    return Dated(row.date, recorded, row.taken_at.astimezone().replace(tzinfo=None))
