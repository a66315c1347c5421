"""Records that hold more than one component."""

from dataclasses import replace

import numpy as np
import pytest

import minemon
from tests.formats.deliveries import NO_GEOMETRY, small_survey
from tests.formats.seismic.spreads import SURVEY, fixed_spread, placed_seg2, rows_of
from tests.formats.writers import log_text, seg2_files, segy_bytes, sps_files


def three_components(records, *, in_blocks=False):
    """Return each trace three times over, at full, half and a quarter of its size."""
    rows, turn = np.indices((len(records.traces), 3)).reshape(2, -1)
    order = np.lexsort((turn, records.shot[rows])) if in_blocks else slice(None)
    tripled = rows_of(records, rows[order])
    traces = (tripled.traces / 2.0 ** turn[order, None]).astype("f4")
    return replace(tripled, traces=traces), turn[order]


TRIPLED, TURNS = three_components(SURVEY)
COMPONENTS = {
    "in turn": (placed_seg2(TRIPLED), 2),
    "in blocks": (placed_seg2(three_components(SURVEY, in_blocks=True)[0]), 2),
    "under one channel number": (segy_bytes(TRIPLED), 2),
    "all called vertical": (placed_seg2(TRIPLED, strings={"RECEIVER": "VERTICAL"}), 2),
    "Z, N, E": (placed_seg2(TRIPLED, strings={"COMPONENT": np.array([*"ZNE"])[TURNS]}), "N"),
    "in files of their own": (
        {
            f"line_{label}.sgy": segy_bytes(rows_of(TRIPLED, np.equal(TURNS, turn)))
            for turn, label in enumerate("ZNE")
        },
        "y",
    ),
}


@pytest.mark.parametrize("form", COMPONENTS)
def test_components_are_never_mixed_and_one_can_be_chosen(read, form):
    content, second = COMPONENTS[form]
    with pytest.raises(minemon.InputError, match="component = "):
        read(content)
    found = read(content, component=second)
    assert (found.traces == SURVEY.traces / 2).all()
    assert (found.shot == SURVEY.shot).all()


def test_components_that_only_a_log_places_are_told_by_their_first_breaks(read):
    line = fixed_spread([0, 2], range(4, 52, 4))
    files = seg2_files(three_components(line)[0]) | {"log.csv": log_text(line).encode()}
    with pytest.raises(minemon.InputError, match=r"components.*channel_step = 3"):
        read(files)
    assert read(files, channel_step=3).receiver_xy_m == pytest.approx(line.receiver_xy_m)


def test_repeated_blows_in_one_record_are_no_components(read):
    shot = small_survey(shots=1)
    blows = rows_of(shot, np.tile(np.arange(12), 3))
    blows.traces[:] += np.random.default_rng(0).normal(0, 0.01, blows.traces.shape)
    assert np.unique(read(segy_bytes(blows)).shot).size == 3


@pytest.mark.parametrize("ranges", [[(1, 34)], [(1, 36)], [(1, 34), (2, 35), (3, 36)]])
def test_an_sps_increment_of_three_gives_three_components_at_each_point(read, ranges):
    line = fixed_spread([0, 2], range(4, 52, 4))
    tripled = replace(three_components(line)[0], channel=np.tile(np.arange(1, 37), 2))
    relations = [
        f"X{'1':>6}{shot:8}11{1:10.2f}{source_m:10.2f}1{first:5}{last:5}3"
        f"{1:10.2f}{4:10.2f}{48:10.2f}1"
        for shot, source_m in ((1, 0), (2, 2))
        for first, last in ranges
    ]
    files = sps_files(line) | {"line.xps": "\n".join(relations).encode()}
    files["line.sgy"] = segy_bytes(tripled, fields=NO_GEOMETRY)
    with pytest.raises(minemon.InputError, match="3 traces at each receiver"):
        read(files)
    found = read(files, component=3)
    assert (found.traces == line.traces / 4).all()
    assert found.receiver_xy_m == pytest.approx(line.receiver_xy_m)
