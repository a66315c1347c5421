"""minemon's semblance against seiskit's, per CPU second and on one thread.

    uv run --group benchmark python -m benchmarks.semblance

64 gathers of 480 traces x 1024 samples at 0.1 ms, 101 velocities, a window of 51 samples.
seiskit's cost is the same for every gather, so it is timed on a few.
"""

import time

import numpy as np
import pandas as pd
from seiskit import SeismicData
from seiskit.proc.velocity import semblance as seiskit_semblance

import minemon

GATHERS, TRACES, SAMPLES, DT_S = 64, 480, 1024, 0.0001
VELOCITIES_M_S = np.linspace(1900, 2900, 101)
WINDOW_S = 51 * DT_S
PEER_GATHERS, TRIES = 4, 5


def seiskit_panel(traces, offsets_m, dt_s, velocities_m_s):
    """Return seiskit's semblance [velocity, sample] of one gather, for even steps of velocity."""
    gather = SeismicData(traces, dt_s, pd.DataFrame({"offset": offsets_m}))
    first, last = velocities_m_s[[0, -1]]
    return seiskit_semblance(gather, first, last, velocities_m_s.size, WINDOW_S)[1].T


def gathers(offsets_m):
    """Return four reflections of 400 Hz in noise."""
    traces = np.random.default_rng(0).normal(0, 0.5, (GATHERS, TRACES, SAMPLES)).astype(np.float32)
    for time_s in (0.016, 0.03, 0.045, 0.06):
        late_s = DT_S * np.arange(SAMPLES) - np.hypot(time_s, offsets_m[..., None] / 2400)
        phase = (np.pi * 400 * late_s) ** 2
        traces += (1 - 2 * phase) * np.exp(-phase)
    return traces


def timed(work, tries):
    """Return a result, and the least CPU that it took: noise only ever adds."""
    costs_s = []
    for _ in range(tries):
        start_s = time.process_time()
        result = work()
        costs_s.append(time.process_time() - start_s)
    return np.asarray(result), min(costs_s)


def compare(name, offsets_m):
    traces, each_m = gathers(offsets_m), np.broadcast_to(offsets_m, (GATHERS, TRACES))
    ours, ours_s = timed(
        lambda: minemon.semblance(traces, offsets_m, DT_S, VELOCITIES_M_S, WINDOW_S, threads=1),
        TRIES,
    )
    some = range(PEER_GATHERS)
    theirs, theirs_s = timed(
        lambda: [seiskit_panel(traces[k], each_m[k], DT_S, VELOCITIES_M_S) for k in some], 2
    )
    ours_ns, theirs_ns = (
        1e9 * cost_s / (panels.size * TRACES)
        for cost_s, panels in ((ours_s, ours), (theirs_s, theirs))
    )
    ratio = theirs_ns / ours_ns
    difference = np.abs(ours[:PEER_GATHERS] - theirs).mean()
    print(f"| {name} | {theirs_ns:.1f} | {ours_ns:.3f} | {ratio:.0f}x | {difference:.5f} |")


def main():
    print("| Offsets | seiskit, ns | minemon, ns | Ratio | Mean difference |")
    print("| --- | --- | --- | --- | --- |")
    compare("48 distinct", np.tile(2.0 * np.arange(1, 49), TRACES // 48))
    compare("all different", np.random.default_rng(1).uniform(2, 96, (GATHERS, TRACES)))


if __name__ == "__main__":
    main()
