"""Which floors, caps and corrections earn their place: each is switched off, on every record.

A constant counts if, without it, any survey is reported otherwise. Window lengths, grids and
physical values have no "off", and bounds on cost bind only on larger surveys, so they are not here.
"""

import tempfile
from contextlib import ExitStack
from functools import cache, lru_cache
from pathlib import Path
from unittest.mock import patch

import numpy as np

import minemon
from benchmarks.accuracy.awkward_lines import awkward_line
from benchmarks.accuracy.cases import CASES
from benchmarks.accuracy.drifts import random_drift
from benchmarks.accuracy.elastic_mines import random_campaign
from benchmarks.accuracy.field import IMPOSED_M, IMPOSED_PCT, slowed
from benchmarks.accuracy.marks import zones_in
from benchmarks.accuracy.neutral_values import NEUTRAL
from benchmarks.accuracy.waves import line_of
from benchmarks.scorers.score_places import SETTINGS
from benchmarks.simulators import driftsim, rocksim, wavesim
from minemon.model.results import Cell
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.schema import LineSettings
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.zones import testimony

# Smaller differences do not show in the figures of docs/accuracy.md.
SAME_CELLS = 0.01  # may pass between measured and not
SAME_POINTS, SAME_SIGMAS = 0.1, 0.25  # of any one change; whichever is more
SAME_VELOCITY, SAME_ERROR = 0.003, 0.05  # RMS shares
AWKWARD_LINES = 220


def needed(mines: int, first: int, field: Path | None, named: str = ""):
    """Yield the first records on which each constant counts, and last those that never do.

    All that are left are switched off together, and halved until the one that counts is found.
    """
    idle = tuple(name for name in NEUTRAL if named in name)
    for line, baseline, settings, repeats in _lines(mines, first, field):
        report = _reporter(baseline, settings)
        for name, repeat in repeats:
            try:
                report(repeat, ())
            except minemon.DataError:
                break  # the line measures nothing, and says so
            idle = yield from _idle(report, repeat, (), idle, f"{line}, {name}")
    for name in idle:
        yield {"constant": name, "counts in": "nothing", "for": ""}


def _idle(report, repeat, off: tuple, asked: tuple, where: str):
    if not asked:
        return ()
    try:
        difference = _difference(report(repeat, ()), report(repeat, off + asked))
    except (minemon.MinemonError, ArithmeticError, LookupError, ValueError) as error:
        difference = type(error).__name__
    if not difference:
        return asked
    if len(asked) == 1:
        yield {"constant": asked[0], "counts in": where, "for": difference}
        return ()
    half = len(asked) // 2
    some = yield from _idle(report, repeat, off, asked[:half], where)
    return some + (yield from _idle(report, repeat, off + some, asked[half:], where))


def _reporter(baseline, settings: dict):
    """Return what gives the baseline's layers and a repeat's comparison, with constants off."""
    hints, usual = LineSettings(**settings).hints(), {}

    @cache
    def analysed(_off):
        parameters = estimate_parameters(baseline, hints)
        return analyse(baseline, parameters).layers, parameters

    @lru_cache(maxsize=2)
    def reference(off):
        return prepare(baseline, *analysed(tuple(n for n in off if n.startswith("seismic"))))

    def report(repeat, off):
        if not off and usual.get("repeat") is repeat:
            return usual["report"]
        with ExitStack() as patches:
            for name in off:
                patches.enter_context(patch(f"minemon.{name}", NEUTRAL[name]))
            found = reference(off).layers, compare(reference(off), repeat)
        usual.update({} if off else {"repeat": repeat, "report": found})
        return found

    return report


def _difference(usual, other) -> str:
    """Return what is reported otherwise, if anything."""
    (layers, said), (other_layers, other_said) = usual, other
    change, other_change = said.change, other_said.change
    if said.qc_failure != other_said.qc_failure:
        return "whether it is held"
    if change.cells.shape != other_change.cells.shape:
        return "the horizons"
    if said.qc_failure:
        return ""
    if ((change.cells == Cell.LOST_SIGNAL) != (other_change.cells == Cell.LOST_SIGNAL)).any():
        return "lost signal"
    if (change.cells != other_change.cells).mean() > SAME_CELLS:
        return "what is measured"
    if _findings(said) != _findings(other_said):
        return "zones, or the time strain"
    apart_pct = np.abs(other_change.change_pct - change.change_pct)
    if (far := apart_pct > np.maximum(SAME_POINTS, SAME_SIGMAS * change.sigma_pct)).any():
        return f"a change, by {apart_pct[far].max():.2g} points"
    velocities = np.array(other_layers.velocities()[:2]) / np.array(layers.velocities()[:2])
    for what, ratios, same in (
        ("the changes' errors", other_change.sigma_pct / change.sigma_pct, SAME_ERROR),
        ("the velocities", velocities[0], SAME_VELOCITY),
        ("the velocities' errors", velocities[1], SAME_ERROR),
    ):
        if (rms := np.sqrt(np.nanmean((ratios - 1) ** 2))) > same:
            return f"{what}, by {rms:.1%}"
    return ""


def _findings(said):
    zones = [(zone.interval, zone.level) for zone in zones_in(said.change, said.extents)]
    witnessed = [signs for _, _, signs, _ in testimony([said]).changed]
    return zones, witnessed, [stretch.interval for stretch in said.doubted]


def _lines(mines: int, first: int, field: Path | None):
    """Yield each line's name, baseline, settings and named repeats."""
    drawn = {f"mine {seed}": random_campaign(seed) for seed in range(first, first + mines)}
    for name, campaign in (rocksim.SCENARIOS | drawn).items():
        with tempfile.TemporaryDirectory() as folder:
            rocksim.write_campaign(Path(folder), campaign)
            files = sorted(Path(folder).glob("*/*.sgy"))
            records = [minemon.read_records(each) for each in (*files[:2], *files[-2:])]
        given = {"times": rocksim.line_settings, "column": rocksim.column_settings}
        yield _placed(f"{name} given times", records, given["times"](campaign.mine))
        if name not in drawn:
            yield _placed(f"{name} given column", records[::3], given["column"](campaign.mine))
            yield _placed(f"{name} given nothing", records[::3], "")
    for seed in range(first, first + mines // 2):
        campaign, drift, geophones, known = random_drift(seed)
        with tempfile.TemporaryDirectory() as folder:
            driftsim.write_campaign(Path(folder), campaign, drift, geophones)
            records = list(map(minemon.read_records, sorted(Path(folder).glob("*/*.sgy"))))
            settings = Path(folder, SETTINGS[known]).read_text()
        yield _placed(f"drift {seed} given {known}", records, settings)
    if field:
        soda = field / "soda-lakes-repeat"
        records = [minemon.read_records(each) for each in sorted(soda.glob("*/*.sgy"))]
        yield _placed("Soda Lakes", records, (soda / "line.toml").read_text())
        yield _placed("Soda Lakes given nothing", records, "")
        records = [minemon.read_records(each) for each in sorted(field.glob("wghs-blows/*/"))]
        yield _placed("Blows", [*records, slowed(records[-1], IMPOSED_PCT, *IMPOSED_M)], "")
    for visit in {id(case.baseline): case.baseline for case in CASES}.values():
        repeats = ((c.name, c.repeat.shoot(0, 1)) for c in CASES if c.baseline is visit)
        yield "Scalar", visit.shoot(0, 0), line_of(wavesim.line_settings(visit.mine)), repeats
    yield from map(awkward_line, range(AWKWARD_LINES))


def _placed(name: str, records: list, settings: str):
    baseline, *repeats = (place(each, fit_axis(records[0])) for each in records)
    return (
        name,
        baseline,
        line_of(settings),
        [(f"repeat {n}", r) for n, r in enumerate(repeats, 1)],
    )
