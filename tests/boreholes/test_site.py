import re
import shutil

import numpy as np
import pytest
from sqlalchemy import select

from minemon.demo.site import write_boreholes
from minemon.pipeline.tying import Tying
from minemon.site import Site
from minemon.store.boreholes import load_sections, tied_distances
from minemon.store.database import open_store
from minemon.store.exports import export_frame
from minemon.store.tables import AlertRow, TieRow
from tests.boreholes.made import saved
from tests.dashboard.pages import figures_of, open_page, submit, text_of
from tests.sites import add_settings, exported, new_site
from tests.surveys import LINE, LINE_NAME, LINE_SETTINGS, drop_survey

HORIZONS_M = np.cumsum([layer.thickness_m for layer in LINE.layers])


@pytest.fixture(scope="module")
def surveyed_once(tmp_path_factory, ingest):
    site = new_site(tmp_path_factory.mktemp("boreholes") / "site", LINE_SETTINGS)
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", drop_pct=8)
    ingest(site)
    return site


@pytest.fixture
def surveyed(surveyed_once, tmp_path):
    return Site(shutil.copytree(surveyed_once.root, tmp_path / "copy"))


def hand_in_tops(site, scale=1.0, names=("H1", "H2", "H3"), places_m=(30, 60, 130)):
    rows = [
        f"B{x_m},{name},{x_m},0,{scale * depth_m}"
        for x_m in places_m
        for name, depth_m in zip(names, HORIZONS_M, strict=True)
    ]
    saved(site.inbox / LINE_NAME, "tops.csv", "\n".join(["well,horizon,x_m,y_m,depth_m", *rows]))


def state(site):
    """Return the tie, the deepest zone and the alerts' messages."""
    with open_store(site) as store, store.reading() as session:
        zone = export_frame(session, "zones", None).sort_values("change_pct").iloc[0]
        messages = " ".join(session.scalar(select(AlertRow.details).filter_by(interval="H2")))
        return session.scalar(select(TieRow)), zone, messages


def test_tops_move_a_zone_and_its_alert_from_the_law_to_the_boreholes(surveyed, ingest):
    tie, zone, messages = state(surveyed)
    assert (tie, zone.distance_from) == (None, "velocity law")
    assert "velocity law" in messages
    hand_in_tops(surveyed, scale=1.1)
    ingest(surveyed)
    tie, zone, messages = state(surveyed)
    assert (tie.problem, zone.distance_from) == (None, "boreholes")
    assert (zone.near_m, zone.far_m) == pytest.approx((22, 41.8), abs=0.3)
    assert 0 < zone.distance_sigma_m < 1
    assert "boreholes" in messages


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"names": "ABC"}, "name A, B, C"), ({"places_m": [30]}, "2 separate boreholes")],
)
def test_tops_that_cannot_be_tied_put_the_law_back_in_force(surveyed, ingest, changes, words):
    _, before, _ = state(surveyed)
    hand_in_tops(surveyed, scale=1.1)
    ingest(surveyed)
    hand_in_tops(surveyed, **changes)
    ingest(surveyed)
    tie, zone, messages = state(surveyed)
    assert words in tie.problem
    assert zone.distance_from == "velocity law"
    assert (zone.near_m, zone.far_m) == pytest.approx((before.near_m, before.far_m), abs=0.1)
    assert "velocity law" in messages


def test_boreholes_wait_for_the_first_survey_and_are_then_tied_and_kriged(site, ingest):
    add_settings(site, LINE_SETTINGS)
    write_boreholes(site.inbox / LINE_NAME, LINE, seed=0)
    ingest(site)
    with open_store(site) as store, store.reading() as session:
        assert "no seismic survey yet" in session.scalar(select(TieRow.problem))
    drop_survey(site, "2025-01-15")
    ingest(site)
    with open_store(site) as store, store.reading() as session:
        tie = session.scalar(select(TieRow))
        tied = tied_distances(session, tie.line_id)
    assert np.nanmedian(tied.distance_m, axis=1) == pytest.approx(HORIZONS_M, abs=0.3)
    (section,) = load_sections(site, tie.arrays)
    assert (section.curve, section.unit, len(section.wells)) == ("Gamma", "API", 5)
    assert section.leave_one_out < 0.5 * np.nanstd(section.values)


def test_a_lost_borehole_file_stops_neither_a_survey_nor_its_alert(surveyed, ingest):
    hand_in_tops(surveyed)
    ingest(surveyed)
    (archived,) = surveyed.archive.rglob("tops.csv")
    archived.unlink()
    write_boreholes(surveyed.inbox / LINE_NAME, LINE, seed=0)
    drop_survey(surveyed, "2025-03-15", drop_pct=13)
    ingest(surveyed)
    _, zone, messages = state(surveyed)
    assert (zone.level, zone.distance_from) == ("critical", "boreholes")  # by the last whole tie
    assert "by the boreholes" in messages
    (fault,) = exported(surveyed, "alerts").query("kind == 'site_fault'").message
    assert "tops.csv is missing" in fault


def test_a_later_survey_is_placed_by_the_tie_without_reading_the_boreholes(
    surveyed, ingest, monkeypatch
):
    hand_in_tops(surveyed)
    ingest(surveyed)
    monkeypatch.setattr(Tying, "run", lambda *given: pytest.fail("tied again"))
    drop_survey(surveyed, "2025-03-15", drop_pct=13)
    ingest(surveyed)
    _, zone, _ = state(surveyed)
    assert (zone.level, zone.distance_from) == ("critical", "boreholes")


def test_a_faulty_table_is_refused_with_its_row(surveyed, ingest):
    saved(surveyed.inbox / LINE_NAME, "tops.csv", "well,horizon,x_m,depth_m\nA,H1,30,deep\n")
    ingest(surveyed)
    (reason,) = surveyed.rejected.rglob("*.reason.txt")
    assert "row 2: 'deep'" in reason.read_text(encoding="utf-8-sig")


def test_the_page_shows_the_tie_or_why_there_is_none(surveyed, ingest):
    hand_in_tops(surveyed, places_m=[30])
    ingest(surveyed)
    text = text_of(open_page(surveyed, "boreholes"))
    assert re.search("This line is not tied.*2 separate boreholes", text)

    hand_in_tops(surveyed, places_m=(30, 60, 100, 130))
    tops = surveyed.inbox / LINE_NAME / "tops.csv"
    tops.write_text(tops.read_text().replace("B60,H2,60,0,38", "B60,H2,60,0,33"))
    ingest(surveyed)
    app = open_page(surveyed, "boreholes", horizon="H2")
    assert "This line is tied to 4 boreholes" in text_of(app)
    ((top, expected_m),) = re.findall(r"(\w+ in \w+) is at 33 m.*put it at (.*?) m", text_of(app))
    assert (top, float(expected_m)) == ("H2 in B60", pytest.approx(38, abs=0.5))
    assert text_of(app).count("Check that top") == 1
    assert "Boreholes" in [trace["name"] for trace in figures_of(app)[0]["data"]]

    submit(app, "Withdraw this delivery", name="engineer", note="A top is mistyped")
    ingest(surveyed)
    assert "is tied to 4" not in text_of(open_page(surveyed, "boreholes"))


def test_intervals_are_tied_once_their_collars_follow(surveyed, ingest):
    rows = [
        f"{hole},{1.1 * depth_m},H{number}"
        for hole in "ABC"
        for number, depth_m in enumerate(HORIZONS_M[:3], 1)
    ]
    saved(surveyed.inbox / LINE_NAME, "geology.csv", "\n".join(["hole_id,to,lithology", *rows]))
    ingest(surveyed)
    assert "no table of collars" in state(surveyed)[0].problem
    saved(surveyed.inbox / LINE_NAME, "collar.csv", "hole_id,x,y\nA,30,0\nB,60,0\nC,130,0\n")
    ingest(surveyed)
    tie, zone, _ = state(surveyed)
    assert (tie.problem, zone.distance_from) == (None, "boreholes")
    assert (zone.near_m, zone.far_m) == pytest.approx((22, 41.8), abs=0.3)
