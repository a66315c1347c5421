"""Ray-traced lines that no one would plan: few shots, short spreads, thin beds, wrong horizons."""

from collections import Counter
from dataclasses import replace

import numpy as np

from benchmarks.accuracy import mishaps
from benchmarks.accuracy.marks import in_rock, zones_in
from minemon.demo.simulator import Crew, Layer, Line, LostStretch, WeakZone, simulate
from minemon.errors import DataError
from minemon.model.results import Cell
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.schema import LineSettings
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.zones import summarise_time_strain


def outcomes(lines: int, first: int):
    """Yield how many lines report an 8 % drop in a bed, and 1.5 % in all the rock, in each way."""
    counts = Counter()
    for seed in range(first, first + lines):
        _, baseline, settings, repeats = awkward_line(seed)
        try:
            parameters = estimate_parameters(baseline, LineSettings(**settings).hints())
        except DataError:
            counts["baseline", "refused"] += 1
            continue
        reference = prepare(baseline, analyse(baseline, parameters).layers, parameters)
        for name in ("a drop", "a slight drop in all"):
            counts[name, _outcome(compare(reference, dict(repeats)[name]))] += 1
    for (name, outcome), count in sorted(counts.items()):
        yield {"survey": name, "reported as": outcome, "lines": count}


def _outcome(said) -> str:
    levels = {zone.level for zone in zones_in(said.change, said.extents)}
    rock = in_rock(said.change)
    if said.qc_failure:
        return "held"
    if levels:
        return "a watch" if levels == {"watch"} else "a warning or worse"
    if summarise_time_strain([said]).changed or (rock.cells == Cell.LOST_SIGNAL).any():
        return "changed records or lost signal"
    middle = rock.cells[:, np.abs(rock.positions_m - 60) <= 10]
    whole = middle.size and (middle == Cell.MEASURED).all()
    return "measured, with no zone" if whole else "not measured, or only in part"


def awkward_survey(seed: int):
    """Return a line, its crew, its settings, and a function that shoots it over some weak zones."""
    random = np.random.default_rng(seed)

    def one_of(*choices):
        return choices[random.integers(len(choices))]

    layers = tuple(
        Layer(f"H{n}", one_of(3, 12, 18, 25, 40), random.uniform(2000, 2800), one_of(1, -1, 0.1))
        for n in range(1, one_of(2, 3, 4) + 1)
    )
    elastic, step_m = one_of(False, False, True), one_of(1, 2, 4, 6)
    line = Line(
        layers,
        length_m=120,
        receiver_step_m=step_m,
        shot_step_m=one_of(4, 8, 20, 40, 60),
        spread_m=step_m * one_of(4, 8, 16, 24),
        frequency_hz=one_of(200, 400, 600),
        vp_over_vs=1.75 if elastic else None,
    )
    crew = Crew(
        noise=one_of(0, 0.05, 0.3, 1),
        trigger_jitter_s=one_of(0, 1e-4, 1e-3),
        direct_wave=0 if elastic else one_of(0, 1, 5),
        slow_noise=one_of(0, 0, 3),
        surface_wave=15 * elastic,
    )

    def shot(*zones, line=line, crew=crew, **more):
        records = simulate(line, zones=zones, crew=crew, seed=random.integers(2**31), **more)
        return place(records, fit_axis(records))

    times_ms = [*1000 * line.horizon_times_s, *random.uniform(8, 30, one_of(0, 1))]
    horizons = [{"name": f"H{n}", "time_ms": t} for n, t in enumerate(sorted(times_ms), 1)]
    settings = one_of({}, {"velocity_range": [1800, 3000], "horizons": horizons})
    return line, crew, settings, shot


def awkward_line(seed: int):
    """Return a line's name, baseline, settings and named repeats."""
    line, crew, settings, shot = awkward_survey(seed)
    zone = WeakZone("H2", 40, 80, 8)
    all_rock = [WeakZone(bed.name, -99, 299, 1.5) for bed in line.layers]
    between_m = tuple(np.arange(0.45 * line.shot_step_m, 120, line.shot_step_m))
    repeats = {
        "a drop": shot(zone),
        "a deep drop": shot(replace(zone, interval="H1", drop_pct=25)),
        "a slight drop in all": shot(*all_rock),
        "all lost": shot(lost=(LostStretch("H1", -99, 299),)),
        "shots moved": shot(zone, line=replace(line, shots_m=between_m)),
        "noisy": shot(zone, crew=replace(crew, noise=crew.noise + 1)),
        "a fast recorder": mishaps.resampled(26, 25, header_knows=False)(shot()),
    }
    return f"Awkward {seed}", shot(), settings, list(repeats.items())
