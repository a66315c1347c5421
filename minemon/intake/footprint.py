"""Where a delivery's shots were fired, which tells a correction from more of the same survey."""

from dataclasses import dataclass

import numpy as np

from minemon.model.survey import Records

# A corrected delivery may lack some shots, but not most of them.
LEAST_REPLACING_SHARE = 0.5


@dataclass(frozen=True)
class Footprint:
    """A seismic delivery's source points."""

    sources_xy_m: list[list[float]]

    @classmethod
    def of(cls, records: Records) -> "Footprint":
        """Return the footprint of records, to the millimetre."""
        return cls(np.unique(records.source_xy_m.round(3), axis=0).tolist())

    def share_of(self, earlier: "Footprint") -> float:
        """Return the share of an earlier delivery's source points that this one has too."""
        ours = set(map(tuple, self.sources_xy_m))
        return float(np.mean([tuple(point) in ours for point in earlier.sources_xy_m]))

    def replaces(self, earlier: "Footprint") -> bool:
        """Return whether this is the same stretch over again, even with mended coordinates."""
        enough = len(self.sources_xy_m) >= LEAST_REPLACING_SHARE * len(earlier.sources_xy_m)
        ours, theirs = np.array(self.sources_xy_m), np.array(earlier.sources_xy_m)
        along = np.argmax(np.ptp(np.vstack([ours, theirs]), axis=0))
        within = (ours[:, along].min() <= theirs[:, along]) & (
            theirs[:, along] <= ours[:, along].max()
        )
        return bool(enough and within.mean() > LEAST_REPLACING_SHARE)
