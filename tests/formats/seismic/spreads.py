"""Small spreads for the tests of faults in the field."""

from dataclasses import replace

import numpy as np

from tests.formats.deliveries import small_survey
from tests.formats.writers import seg2_files
from tests.seismic.synthetic import ricker

DAY = "2025-03-07"
SURVEY = small_survey()
TRACE_BYTES = 240 + 4 * SURVEY.traces.shape[1]


def said(records):
    return " ".join(records.warnings)


def fixed_spread(sources_m, receivers_m, speed_m_s=400, *, samples=400, frequency_hz=60):
    """Return a direct wave that peaks a period after it sets out, sampled at 1 ms."""
    shot, channel = np.indices((len(sources_m), len(receivers_m))).reshape(2, -1)
    source_m, receiver_m = (
        xy_m if np.ndim(xy_m) == 2 else np.outer(xy_m, [1.0, 0])
        for xy_m in (np.array(sources_m)[shot], np.array(receivers_m)[channel])
    )
    offsets_m = np.hypot(*(receiver_m - source_m).T)
    traces = ricker(offsets_m / speed_m_s + 1 / frequency_hz, frequency_hz, 0.001, samples)
    traces /= np.sqrt(1 + offsets_m[:, None])
    traces += np.random.default_rng(0).normal(0, 1e-4, traces.shape)
    places = {"source_xy_m": source_m, "receiver_xy_m": receiver_m}
    numbers = {"shot": shot + 1, "channel": channel + 1, "live": np.ones(shot.size, bool)}
    return replace(SURVEY, traces=traces.astype("f4"), dt_s=0.001, **places, **numbers)


def rows_of(records, rows):
    per_trace = {name: v[rows] for name, v in vars(records).items() if isinstance(v, np.ndarray)}
    return replace(records, **per_trace)


def placed_seg2(records, **options):
    files = seg2_files(records, placed=True, **options)
    return {name: content for name, content in files.items() if name != "log.csv"}
