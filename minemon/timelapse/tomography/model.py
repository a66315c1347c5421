"""What the tomography solves for, and the delays that it predicts."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.tomography.rays import Paths, trace_rays


@dataclass(frozen=True)
class Model:
    """One value for each unknown. Statics are in periods."""

    slowing: Array  # [event, node]; relative change of slowness: along the working, then intervals
    shots: Array  # [shot station]
    receivers: Array  # [receiver station]

    @property
    def vector(self) -> Array:
        """Return all the unknowns in one row."""
        return np.concatenate([self.slowing.ravel(), self.shots, self.receivers])

    def like(self, vector: Array) -> "Model":
        """Return the model of this shape that has the given unknowns."""
        ends = np.cumsum([self.slowing.size, self.shots.size])
        slowing, shots, receivers = np.split(vector, ends)
        return Model(slowing.reshape(self.slowing.shape), shots, receivers)

    def zeros(self) -> "Model":
        """Return a model of this shape, to be filled in."""
        return self.like(np.zeros_like(self.vector))

    def statics(self, matched: Matched) -> Array:
        """Return each pair's shot and receiver statics together."""
        return self.shots[matched.shot_station] + self.receivers[matched.receiver_station]


@dataclass(frozen=True)
class Linearised:
    """The delays of one model, and how they change near it."""

    model: Model
    rows: sparse.csr_array  # from the unknowns to the flattened delays
    delays: Array  # [pair, event]

    @classmethod
    def at(cls, model: Model, paths: Paths, matched: Matched) -> "Linearised":
        """Trace the rays through a model."""
        rays, delays = trace_rays(paths, model.slowing)
        ones, starts = np.ones(delays.size), np.arange(delays.size + 1, dtype=np.int32)
        statics = [
            sparse.csr_array((ones, np.repeat(station, delays.shape[1]).astype(np.int32), starts))
            for station in (matched.shot_station, matched.receiver_station)
        ]
        rows = sparse.hstack([rays, *statics], format="csr")
        return cls(model, rows, delays + model.statics(matched)[:, None])

    def predict(self, model: Model) -> Array:
        """Return the delays [pair, event] of a model that is near this one."""
        moved = self.rows @ (model.vector - self.model.vector)
        return self.delays + moved.reshape(self.delays.shape)

    def rates(self) -> Array:
        """Return [pair, event] the delay if the event's own interval slowed by one everywhere."""
        rates = np.empty_like(self.delays)
        for event in range(rates.shape[1]):
            unit = self.model.zeros()
            unit.slowing[event] = 1
            rates[:, event] = (self.rows @ unit.vector).reshape(rates.shape)[:, event]
        return rates
