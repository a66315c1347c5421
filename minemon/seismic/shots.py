"""A few raw shots, small enough to keep with every survey."""

import numpy as np

from minemon.model.analysis import ShotRecords
from minemon.model.survey import Survey
from minemon.seismic.grid import evenly, groups

SHOTS = 3  # the ends of the line and its middle
MOST_TRACES = 96  # of one shot; a screen shows no more
MOST_SAMPLES = 512  # likewise


def sample_shots(survey: Survey) -> ShotRecords:
    """Return shots from along the line, each trace scaled to its own peak."""
    shots = sorted(groups(survey.shot), key=lambda rows: survey.source_m[rows[0]])
    chosen = [shots[index] for index in evenly(len(shots), SHOTS)]
    ordered = [rows[np.argsort(survey.receiver_m[rows], kind="stable")] for rows in chosen]
    rows = np.concatenate([rows[evenly(rows.size, MOST_TRACES)] for rows in ordered])
    # Block means, so that what is too quick for the coarser sampling does not alias.
    starts = np.arange(0, survey.times_s.size, -(-survey.times_s.size // MOST_SAMPLES))
    sizes = np.diff(starts, append=survey.times_s.size)
    amplitudes = np.add.reduceat(survey.traces[rows], starts, axis=1) / sizes
    peaks = np.abs(amplitudes).max(axis=1, keepdims=True)
    return ShotRecords(
        times_s=np.add.reduceat(survey.times_s, starts) / sizes,
        source_m=survey.source_m[rows],
        receiver_m=survey.receiver_m[rows],
        amplitudes=(amplitudes / np.where(peaks > 0, peaks, 1)).astype(np.float32),
    )
