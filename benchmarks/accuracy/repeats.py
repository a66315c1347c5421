"""Many repeats over unchanged elastic rock, with each layout. Whatever they raise is false."""

import tempfile
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

import minemon
from benchmarks.accuracy.marks import full_fold, in_rock, zones_in
from benchmarks.accuracy.waves import analysed, line_of
from benchmarks.scorers.score_places import SETTINGS
from benchmarks.simulators import driftsim, rocksim
from minemon.model.results import Cell, Comparison
from minemon.seismic.placement import fit_axis, place
from minemon.timelapse.comparison import compare
from minemon.timelapse.zones import summarise_time_strain

REPEATS_A_BASELINE = 10  # all of them share their baseline's noise, so it is drawn anew
HALF_SPACE = "2-D mine"


def unchanged(surveys: int, first: int, given: list[str], named: str = ""):
    """Count what so many repeats raise, for each layout whose name holds the text.

    `first` is the seed of the first baseline.
    """
    for layout in (name for name in (*driftsim.ROWS, HALF_SPACE) if named in name):
        for each in given:
            counts, changes_pct, sigmas_pct = Counter(), [], []
            for reference, said in _comparisons(layout, each, surveys, first):
                counts.update(_raised(said))
                rock = in_rock(said.change)
                marked = full_fold(reference, rock.positions_m)
                changes_pct.extend(rock.change_pct[:, marked].flat)
                sigmas_pct.extend(rock.sigma_pct[:, marked].flat)
            measured = np.isfinite(changes_pct)
            change_pct, sigma_pct = np.array([changes_pct, sigmas_pct])[:, measured]
            yield {"geophones": layout, "given": each, "surveys": surveys, **counts} | {
                "measured": f"{measured.mean():.0%}",
                "RMS %": f"{np.sqrt(np.mean(change_pct**2)):.2f}",
                "within two sigma": f"{np.mean(np.abs(change_pct) <= 2 * sigma_pct):.1%}",
            }


def _raised(said: Comparison) -> dict[str, int]:
    levels = {zone.level for zone in zones_in(said.change, said.extents)}
    raised = {
        "with a zone": levels,
        "with a warning": levels - {"watch"},
        "with lost signal": (said.change.cells == Cell.LOST_SIGNAL).any(),
        "with changed records": summarise_time_strain([said]).changed,
        "held": said.qc_failure,
    }
    return {name: int(bool(found)) for name, found in raised.items()}


def _comparisons(layout: str, given: str, surveys: int, first: int):
    """Yield each repeat's reference, and its comparison with that."""
    campaign, clean, records, settings = _site(layout, given)
    level, axis = rocksim.late_level(campaign.mine, clean), fit_axis(records)

    def shot(seed: int, epoch: int):
        traces = rocksim.as_recorded(clean, level, replace(campaign, seed=seed), epoch)
        traces = traces.reshape(records.traces.shape)
        return place(replace(records, traces=traces, live=traces.any(axis=1)), axis)

    for number in range(surveys):
        baseline, repeat = divmod(number, REPEATS_A_BASELINE)
        if not repeat:
            reference = analysed(shot(first + baseline, 0), settings)
        yield reference, compare(reference, shot(first + baseline, repeat + 1))


def _site(layout: str, given: str):
    """Return a layout's campaign, its noise-free traces, one survey as read, and its settings."""
    if layout == HALF_SPACE:
        campaign = rocksim.Campaign(epochs=1)
        write = partial(rocksim.write_campaign, campaign=campaign)
        clean = rocksim.wavefield(campaign.mine, [])
    else:
        one_row, drift = rocksim.Campaign(driftsim.ROOM, epochs=1), driftsim.Drift()
        write = partial(driftsim.write_campaign, campaign=one_row, drift=drift, geophones=layout)
        campaign = driftsim.laid_out(one_row, layout)
        clean = driftsim.wavefield(drift, layout, one_row.mine, [])
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder))
        records = minemon.read_records(next(Path(folder).glob("*/*.sgy")))
        text = Path(folder, SETTINGS[given]).read_text() if SETTINGS[given] else ""
    return campaign, clean, records, line_of(text)
