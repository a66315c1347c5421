import numpy as np
import pytest

import minemon
from minemon.arrivals.layout import Layout, ends_of, layout_of, plane_of, require_reflection_line
from minemon.errors import DataError, InputError
from tests.arrivals import made
from tests.arrivals.made import HOLES, PANEL, PILLAR, every_pair, path, rolled

DRIFT = path([(0, 0), (96, 0)], 2)
BEND = path([(0, 0), (80, 0), (80, 80)], 4)
TURNS = np.linspace(0, 4 * np.pi, 80)
RING = 15 * np.transpose([np.cos(TURNS), np.sin(TURNS), 0 * TURNS])
LINES = {
    "straight": every_pair(DRIFT[::4], DRIFT),
    "shot from afar": every_pair(np.array([(-90, 0, 0), (200, 0, 0)]), DRIFT),
    "over a hill": every_pair(*[path([(0, 0, 0), (50, 0, 15), (100, 0, 0)], 4)] * 2),
    "rolled round a bend": rolled(BEND, 10),
    "fixed round a bend": every_pair(BEND, BEND),
    "hairpin": rolled(path([(0, 0), (80, 0), (80, 20), (0, 20)], 4), 10),
    "rolled round a block": rolled(path(3 * np.array(made.RIBS), 4), 10),
    "sharp turn": rolled(path([(0, 0), (80, 0), (20, 35)], 4), 10),
    "spiral ramp": rolled(2 * RING + np.outer(TURNS, (0, 0, 4)), 8),
    "roof and floor": every_pair(DRIFT[::2], np.vstack([DRIFT, DRIFT - (0, 0, 4.5)])),
    "opposite walls": every_pair(DRIFT[::2], DRIFT - (0, 8, 0)),
    "two rows round a bend": every_pair(BEND, np.vstack([BEND, BEND - (0, 0, 4)])),
    "shots beside a long line": every_pair(20 * DRIFT[::4] + (0, 30, 0), 20 * DRIFT),
}
THROUGH_ROCK = {
    "pillar": PILLAR,
    "small pillar": [each / 4 for each in PILLAR],
    "round pillar": every_pair(RING[:40:3], RING[:40]),
    "panel": PANEL,
    "narrow panel": every_pair(3 * DRIFT[::4], 3 * DRIFT + (0, 20, 0)),
    "one shot of a panel": every_pair(PANEL[0][:1], PANEL[1]),
    "corner": every_pair(BEND[:20], BEND[20:]),
    "small corner": every_pair(BEND[15:20], BEND[20:25]),
    "longwall": every_pair(*[path([(100, 0), (0, 0), (0, 80), (100, 80)], 5)] * 2),
    "crosshole": HOLES,
    "holes 4 m apart": [each * (0.2, 0.2, 1) for each in HOLES],
    "holes far apart": [each * (6, 6, 1) for each in HOLES],
}
TWO_LEVELS = every_pair(path(made.RIBS, 7.5), path(made.RIBS, 3) - (0, 0, 25))


@pytest.mark.parametrize("name", LINES)
def test_stations_along_one_working_are_a_line(name):
    assert layout_of(*LINES[name]) == Layout.LINE


@pytest.mark.parametrize("name", THROUGH_ROCK)
def test_stations_round_or_across_rock_are_a_transmission_survey_in_their_plane(name):
    ends = np.array(THROUGH_ROCK[name]) + made.GRID_M
    assert layout_of(*ends) == Layout.TRANSMISSION
    plane = plane_of(*ends)
    np.testing.assert_allclose(plane.xyz_m(plane.project(ends)), ends, atol=1e-6)


def test_every_shot_of_a_pillar_tells_by_itself_what_it_is():
    receivers = path(made.RIBS, 3)
    layouts = {layout_of(*every_pair([source], receivers)) for source in path(made.RIBS, 7.5)}
    assert layouts == {Layout.TRANSMISSION}


@pytest.mark.parametrize(
    ("ends", "cause"), [(TWO_LEVELS, "fill a volume"), (rolled(BEND, 10), "bends")]
)
def test_stations_that_have_no_plane_are_refused_by_name(ends, cause):
    with pytest.raises(DataError, match=cause):
        plane_of(*ends)


def test_source_elevations_that_were_left_blank_do_not_make_a_line_a_panel():
    ends = every_pair(DRIFT[::4], DRIFT - (0, 0, 410))
    records = made.records(ends, np.zeros(len(ends[0])))
    assert (ends_of(records)[..., 2] == -410).all()
    require_reflection_line(records, None)


def test_the_reflection_method_refuses_a_panel_away_from_a_site_too(tmp_path):
    file = made.write_survey(tmp_path / "panel.sgy", PANEL)
    with pytest.raises(InputError, match=r"panel\.sgy.*minemon tomo"):
        minemon.measure_change(file, file)
