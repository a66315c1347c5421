"""The plan, events and comparisons on their pages, run without a browser."""

import json
import re
from datetime import UTC, datetime

import pytest

from minemon.alerts import actions
from minemon.errors import InputError
from minemon.settings.schema import DashboardSettings
from minemon.store import plan
from minemon.store.database import open_store
from minemon.web.serving.access import set_served
from tests.dashboard.mine import DATES, HTML, INTERVAL, LINE, QUIET_LINE, drawing
from tests.dashboard.pages import figures_of, labelled, markup_of, open_page, rerun, submit, text_of
from tests.sites import add_settings, exported
from tests.terminal import run

PLACED = "ends_xy_m = [[1000, 2000], [1160, 2000]]"  # it follows the quiet line's section


def names(figure):
    return {trace.get("name") for trace in figure["data"]}


def test_the_plan_shows_the_workings_and_says_which_line_has_no_coordinates(mine):
    (mine.root / "level.dxf").write_bytes(drawing())
    add_settings(mine, f'{PLACED}\n[lines.new-3]\n[plan]\ndxf = "level.dxf"')
    app = open_page(mine, "plan")
    assert "for lack of seismic results: new-3." in text_of(app)
    (figure,) = figures_of(app)
    assert "Workings" in names(figure)
    assert f"for lack of coordinates: {LINE}." in text_of(app)
    assert "&#60;/script&#62;" in json.dumps(figure)
    assert "<img" not in json.dumps(figure)


@pytest.mark.parametrize("content", [None, b"not a drawing"], ids=["missing", "unreadable"])
def test_a_bad_drawing_is_named_and_hides_nothing_else(mine, tmp_path, content):
    if content:
        (mine.root / "level.dxf").write_bytes(content)
    add_settings(mine, f'{PLACED}\n[plan]\ndxf = "level.dxf"')
    for page in ("overview", "plan"):
        app = open_page(mine, page)
        assert "The workings are not drawn. level.dxf: " in text_of(app)
        assert QUIET_LINE in json.dumps(figures_of(app))
    run("report", mine.root, "--out", tmp_path / "report.html")
    assert "The workings are not drawn" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_drawing_that_is_handed_in_stays_in_the_site_and_a_bad_one_leaves_nothing(mine):
    with pytest.raises(InputError, match="not a DXF"):
        plan.keep_drawing(mine, "notes.dxf", b"notes", None)
    assert not (mine.root / plan.UPLOADS).exists()
    content = drawing()
    kept = plan.keep_drawing(mine, "../../level 4.dxf", content, None)
    assert re.fullmatch(r"plans/level-4_\w{8}\.dxf", kept)
    assert (mine.root / kept).read_bytes() == content


def test_the_overview_does_not_wait_for_a_large_drawing_until_it_has_been_read(mine):
    (mine.root / "level.dxf").write_bytes(b"999\n" + b"x" * plan.QUICK_BYTES + b"\n" + drawing())
    add_settings(mine, f'{PLACED}\n[plan]\ndxf = "level.dxf"')
    shown = [
        names(figures_of(open_page(mine, page))[0]) for page in ("overview", "plan", "overview")
    ]
    assert ["Workings" in each for each in shown] == [False, True, True]


def test_an_event_and_an_acknowledgements_note_are_marked_on_the_diagram_and_the_history(mine):
    app = open_page(mine, "line", line=LINE)
    submit(
        app, "Add the event", name="shift engineer", text=HTML, day="2025-05-01", **{"from": "70"}
    )
    event = exported(mine, "events").iloc[0]
    assert event[["date", "from_m", "to_m", "text"]].tolist() == ["2025-05-01", 70, 70, HTML]
    alert = exported(mine, "alerts").query("kind == 'velocity_drop'").id.iloc[0]
    with open_store(mine) as store:
        actions.acknowledge(store, int(alert), "engineer", "Roof sounded", datetime.now(UTC))
    app = open_page(mine, "line", line=LINE)
    diagram, _, history = figures_of(app)
    assert {"Event", "Note"} <= names(diagram) & names(history)
    assert HTML in text_of(app)
    assert "Roof sounded" in text_of(app)
    assert "<img" not in markup_of(app) + json.dumps(diagram)


def test_only_an_engineer_may_note_an_event_or_change_the_drawing(mine):
    pages = [open_page(mine, "line", line=LINE), open_page(mine, "plan")]
    labelled(pages[0].text_input, "What happened").set_value("Blast")
    set_served(mine, DashboardSettings(read_only=True))
    for app, label in zip(pages, ("Add the event", "Use this drawing"), strict=True):
        labelled(app.button, label).click()
        assert "Only a named engineer" in text_of(rerun(app))
        assert label not in [button.label for button in app.button]
    assert exported(mine, "events").empty


def test_the_cross_section_steps_through_the_dates(built_mine):
    app = open_page(built_mine, "line", line=LINE)
    assert labelled(app.button, "Later ▶").disabled
    labelled(app.button, "◀ Earlier").click()
    assert "Cross-section on 15 Mar 2025" in text_of(rerun(app))


def test_a_survey_is_compared_with_the_one_before_unless_another_is_chosen(built_mine):
    app = open_page(built_mine, "compare", line=LINE)
    found = re.search(r"([\d.]+) ± ([\d.]+) % slower since 15 Mar 2025", text_of(app))
    true_pct = 100 * (1 - (1 - 0.08) / (1 - 0.03))
    assert float(found[1]) == pytest.approx(true_pct, abs=3 * float(found[2]))
    assert float(found[2]) < 0.8
    assert f"interval {INTERVAL}" in text_of(app)
    assert "Zone" in names(figures_of(app)[-1])
    quiet = open_page(built_mine, "compare", line=LINE, date=DATES[1], against=DATES[0])
    assert "No significant change of 0.5 % or more since 15 Jan 2025" in text_of(quiet)


def test_the_trace_overlay_marks_the_zone_of_its_own_survey(built_mine):
    overlays = [
        figures_of(open_page(built_mine, "survey", line=LINE, date=d))[0] for d in DATES[1:]
    ]
    assert ["Zone" in names(overlay) for overlay in overlays] == [False, True, True]
