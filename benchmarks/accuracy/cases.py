"""The mines, and the pairs of visits that are marked."""

from dataclasses import dataclass, replace

import numpy as np

from benchmarks.accuracy import mishaps
from benchmarks.accuracy.mishaps import only
from benchmarks.accuracy.waves import WHOLE_LINE_M, Drop, Mine, SimulatedSurvey


def _every(step_m, first, last):
    return tuple(step_m * k for k in range(first, last + 1) if k)


STANDARD = SimulatedSurvey(Mine())
SHORT = SimulatedSurvey(Mine(shots=70, geology_seed=2))
P_WAVES = SimulatedSurvey(
    Mine(
        velocities=(4500.0, 4350.0, 4450.0, 4200.0, 4050.0), velocity_range=(3500.0, 5300.0),
        horizons_m=(32.0, 58.0, 85.0, 110.0), frequency_hz=500.0, cell_m=1.0, samples=420,
        shots=60, shot_step_m=6.0, offsets_m=_every(-3.0, 1, 48), geology_seed=3,
    )
)  # fmt: skip
HIGH = SimulatedSurvey(
    Mine(
        horizons_m=(12.0, 22.0, 33.0), velocities=(2600.0, 2500.0, 2580.0, 2400.0),
        frequency_hz=800.0, cell_m=0.25, dt_s=0.0001, samples=400, shots=60, shot_step_m=2.0,
        offsets_m=_every(1.0, -24, 24), geology_seed=4,
    )
)  # fmt: skip
LOW = SimulatedSurvey(
    Mine(
        horizons_m=(25.0, 48.0, 75.0), velocities=(2300.0, 2400.0, 2250.0, 2150.0),
        frequency_hz=300.0, dt_s=0.00025, cell_m=0.625, samples=400, shots=40, shot_step_m=10.0,
        offsets_m=_every(5.0, -12, 12), geology_seed=5,
    )
)  # fmt: skip
# Shot and recorded at twice the usual density, so that two crews can stand on different pegs.
DENSE = SimulatedSurvey(
    Mine(shots=110, shot_step_m=2.0, offsets_m=_every(1.0, 1, 97), geology_seed=6)
)
H2_DROP = Drop(1, 160, 40, 6)
WEAKENED = SHORT.with_drops(H2_DROP)


@dataclass(frozen=True)
class Case:
    """Two visits. The second must be measured, unless it must be held or show lost signal."""

    name: str
    baseline: SimulatedSurvey
    repeat: SimulatedSurvey
    held: bool = False
    lost: tuple[int, float, float] | None = None  # interval, from and to


def _drops(name, visit, *drops):
    return Case(name, visit, visit.with_drops(*drops))


def _both(name, **changes):
    return Case(name, replace(SHORT, **changes), replace(WEAKENED, **changes))


def _repeat(name, **changes):
    return Case(name, SHORT, replace(WEAKENED, **changes))


def _held(name, visit=SHORT, **changes):
    return Case(name, SHORT, replace(visit, **changes), held=True)


def _lost(name, interval, from_m, to_m, after_s, until_s=np.inf):
    rock = mishaps.silenced(from_m, to_m, after_s, 2440, until_s)
    return Case(name, SHORT, replace(SHORT, rock=rock), lost=(interval, from_m, to_m))


def _on_pegs(source_m, receiver_m):
    return only(lambda s: (s.source_m % 4 == source_m) & (s.receiver_m % 2 == receiver_m))


def _moved(name, source_m, receiver_m):
    repeat = replace(DENSE.with_drops(Drop(1, 140, 40, 6)), spoil=_on_pegs(source_m, receiver_m))
    return Case(name, replace(DENSE, spoil=_on_pegs(0, 0)), repeat)


def _one_shot(name, visit, shot, *drops):
    fixed = replace(visit, spoil=only(lambda survey: survey.shot == shot))
    return _drops(name, fixed, *drops)


def _scaled(ratio):
    velocities = tuple(ratio * velocity for velocity in SHORT.mine.velocities)
    return SimulatedSurvey(replace(SHORT.mine, velocities=velocities))


CASES = (
    *(_drops(f"{pct} % in H2", STANDARD, Drop(1, 240, 40, pct)) for pct in (2.5, 6, 12)),
    _drops("6 % in H1", SHORT, Drop(0, 160, 40, 6)),
    _drops("6 % in H3", SHORT, Drop(2, 160, 40, 6)),
    _drops("4 % in H4", SHORT, Drop(3, 160, 40, 4)),
    _drops("10 % in H3, 24 m wide", SHORT, Drop(2, 160, 24, 10)),
    _drops("Two zones apart", SHORT, Drop(0, 110, 30, 4), Drop(2, 210, 50, 9)),
    _drops("Two zones stacked", SHORT, Drop(1, 150, 40, 5), Drop(2, 170, 40, 5)),
    _drops("4 % in all of H1", SHORT, Drop(0, 160, WHOLE_LINE_M, 4)),
    _drops("4 % in all of H2", SHORT, Drop(1, 160, WHOLE_LINE_M, 4)),
    _drops("20 % in all of H2", SHORT, Drop(1, 160, WHOLE_LINE_M, 20)),
    Case("10 % in all the rock", SHORT, _scaled(0.9)),
    *(_drops(f"20 % in H{k + 1}", SHORT, Drop(k, 160, 40, 20)) for k in range(4)),
    _drops("A rise of 6 % in H2", SHORT, Drop(1, 160, 40, -6)),
    _drops("A rise beside a drop", SHORT, Drop(1, 110, 40, -6), Drop(2, 210, 40, 6)),
    Case("A rise of 5 % in all the rock", SHORT, _scaled(1.05)),
    _drops("P waves, 500 Hz, shot from the far end", P_WAVES, Drop(1, 110, 60, 6)),
    _drops("800 Hz, split spread", HIGH, Drop(1, 60, 24, 6)),
    _drops("800 Hz, 20 %", HIGH, Drop(1, 60, 24, 20)),
    _drops("300 Hz, a quarter of the fold", LOW, Drop(2, 200, 60, 6)),
    _drops("300 Hz, 9 % in H1", LOW, Drop(0, 200, 60, 9)),
    _both("Twice the noise", crew={"noise": 2}),
    _both("Four times the noise", crew={"noise": 4}),
    _repeat("Four times the noise in the repeat", crew={"noise": 4}),
    _both("Triggers 1.5 ms out", crew={"trigger_jitter_s": 0.0015}),
    _both("Receiver statics of 0.3 ms", crew={"receiver_static_s": 0.0003}),
    _repeat("A duller source, turned by 70°", spoil=mishaps.other_source(150, 70)),
    _repeat("A sharper source, turned by 150°", spoil=mishaps.other_source(1000, 150)),
    _repeat("Missed shots", spoil=only(lambda s: (s.shot % 4 > 0) & (abs(s.shot - 30) > 3))),
    _repeat("A third of the channels dead", spoil=only(lambda s: s.channel % 3 > 0)),
    _repeat("Another sample interval", spoil=mishaps.resampled(4, 5)),
    Case("A longer line", replace(SHORT, spoil=only(lambda s: s.shot < 50)), WEAKENED),
    _moved("Receivers half a spacing on", 0, 1),
    _moved("Shots and receivers half a spacing on", 2, 1),
    _one_shot("One shot, end-on", SHORT, 30, Drop(1, 160, WHOLE_LINE_M, 4)),
    _one_shot("One shot, split spread", HIGH, 30, Drop(1, 60, 24, 6)),
    _lost("H2 and beyond lost over 60 m", 1, 130, 190, 0.023),
    _lost("H3 alone lost over 30 m", 2, 145, 175, 0.037, 0.05),
    _lost("All reflections lost over 60 m", 0, 130, 190, 0.01),
    _lost("H4 lost along the whole line", 3, -100, 500, 0.051),
    _held("Another line in the same beds", STANDARD),
    _held("Another line in other beds", LOW),
    _held(
        "Another line, deeper beds",
        SimulatedSurvey(replace(SHORT.mine, horizons_m=(25.0, 44.0, 58.0, 82.0))),
    ),
    _held("No shot, only noise", spoil=mishaps.noise_only),
    _held("Header's interval 4 % too long", spoil=mishaps.wrong_interval(1.04)),
    _held("Header's interval doubled", spoil=mishaps.wrong_interval(2)),
    _held("Recorder 4 % faster than its header", spoil=mishaps.resampled(26, 25, False)),
    _held("Recorder 25 % slower than its header", spoil=mishaps.resampled(4, 5, False)),
    _held("Recorder twice as fast as its header", spoil=mishaps.resampled(2, 1, False)),
    _held("Feet taken for metres", spoil=mishaps.wrong_unit(1 / 0.3048)),
    _held("Lengths 10 % short", spoil=mishaps.wrong_unit(0.9)),
)
