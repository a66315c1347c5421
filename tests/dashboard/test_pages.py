"""What the pages say and change, run without a browser."""

import io
import json
import re
from datetime import UTC, datetime, timedelta

import openpyxl
import pytest
from markupsafe import escape

from minemon.alerts import actions
from minemon.formats.table_writer import csv_bytes, xlsx_bytes
from minemon.presentation.report.document import report_html
from minemon.presentation.report.quality import surveys_table
from minemon.settings.schema import DashboardSettings
from minemon.store.exports import export_frame
from minemon.store.queries import find_line
from minemon.store.views import seismic_surveys
from minemon.web.serving.access import set_served
from minemon.web.widgets.charts import FIRST_ROWS
from tests.dashboard.mine import DATES, HTML, INTERVAL, LINE, QUIET_LINE
from tests.dashboard.pages import (
    PAGES,
    figures_of,
    labelled,
    markup_of,
    open_page,
    rerun,
    submit,
    text_of,
)
from tests.sites import add_settings, new_site

READ_ONLY = "[dashboard]\nread_only = true"
SIGN_IN = '[dashboard]\nuser_header = "X-Remote-User"\nproxy_secret = "0123456789abcdef"'
CHANGING = ("Acknowledge", "Shelve", "Close", "Exclude", "Include", "Send")


def table(store, name):
    with store.reading() as session:
        return export_frame(session, name)


def drop_alert(store):
    return table(store, "alerts").query("kind == 'velocity_drop'").iloc[0]


@pytest.mark.parametrize("page", PAGES)
def test_an_empty_site_says_what_to_do_next(tmp_path, page):
    text = text_of(open_page(new_site(tmp_path), page))
    assert any(
        step in text
        for step in ("Add a recipient", "Hand in", "Deliveries page", "inbox", "minemon run")
    )
    assert "No significant drop" not in text


def test_the_overview_leads_with_the_worst_line_and_says_that_nothing_watches(built_mine):
    text = text_of(open_page(built_mine, "overview"))
    assert text.index(LINE) < text.index(QUIET_LINE)
    assert "Monitoring is off" in text


def test_a_link_opens_its_line_interval_and_date(built_mine):
    app = open_page(built_mine, "line", line=LINE, interval="H3", date=DATES[2])
    assert "Interval H3" in text_of(app)
    assert "Cross-section on 15 Mar 2025" in text_of(app)


def test_a_place_that_the_last_survey_did_not_measure_is_given_no_calm_trend(built_mine):
    text = text_of(open_page(built_mine, "line", line=LINE, interval="H3", position="130"))
    assert "Its change was not measured on 15 Jul 2025" in text


def test_the_colours_of_change_are_centred_on_zero_and_the_same_on_every_line(built_mine):
    scales = {
        (trace["zmin"], trace["zmax"])
        for line in (LINE, QUIET_LINE)
        for trace in figures_of(open_page(built_mine, "line", line=line))[0]["data"]
        if "colorbar" in trace
    }
    ((low, high),) = scales
    assert low == -high


def test_an_acknowledgement_is_recorded_with_its_name(mine, mine_store):
    label = f"Acknowledge alert {drop_alert(mine_store).id}"
    submit(open_page(mine, "alerts"), label, name="shift engineer", note="roof checked")
    assert drop_alert(mine_store)[["state", "handled_by"]].tolist() == [
        "acknowledged",
        "shift engineer",
    ]


def test_a_long_history_is_text_that_wraps_and_shows_its_oldest_rows_when_asked(mine, mine_store):
    alert, now = int(drop_alert(mine_store).id), datetime.now(UTC)
    for number in range(FIRST_ROWS + 1):
        actions.shelve(mine_store, alert, now + timedelta(days=1), "engineer", f"<{number}>", now)
    app = open_page(mine, "alerts", alert=str(alert))
    assert f"<{FIRST_ROWS}>" in text_of(app)
    assert "<0>" not in text_of(app)
    app.toggle[0].set_value(True)
    assert "<0>" in text_of(rerun(app))


def test_the_report_gives_a_surveys_worst_verdict_with_what_the_crew_should_do(mine_store):
    with mine_store.reading() as session:
        line = find_line(session, QUIET_LINE)
        survey = seismic_surveys(session, line.id)[0]
        assert "Good" in surveys_table(line, [survey])
        survey.quality = survey.quality | {"paired_pct": 70, "fold": 2}
        rows = surveys_table(line, [survey]).striptags()
        session.expunge(survey)
    assert re.search("Poor.*baseline's pegs.*Shoot at more positions", rows)


@pytest.mark.parametrize("page", ["alerts", "survey", "deliveries"])
@pytest.mark.parametrize("access", [READ_ONLY, SIGN_IN], ids=["read-only", "unsigned"])
def test_a_read_only_or_unsigned_visitor_is_offered_no_change(mine, access, page):
    assert [b for b in open_page(mine, page).button if b.label.startswith(CHANGING)]
    add_settings(mine, access)
    app = open_page(mine, page)
    assert not [button for button in app.button if button.label.startswith(CHANGING)]
    assert access == READ_ONLY or QUIET_LINE not in text_of(app)


@pytest.mark.parametrize(
    "access", [{"read_only": True}, {"user_header": "X-User", "proxy_secret": 16 * "x"}]
)
def test_a_button_from_an_earlier_page_changes_nothing_without_the_right(mine, mine_store, access):
    app = open_page(mine, "alerts")
    button = labelled(app.button, f"Acknowledge alert {drop_alert(mine_store).id}")
    app.text_input(key=f"{button.form_id} name").set_value("visitor")
    set_served(mine, DashboardSettings(**access))
    button.click()
    assert "Nothing was changed" in text_of(rerun(app))
    assert drop_alert(mine_store).state == "open"


@pytest.mark.parametrize("page", PAGES)
def test_names_reach_no_page_as_html_or_markdown(built_mine, page):
    app = open_page(built_mine, page)
    assert "cannot be read" not in text_of(app)
    assert '<img src="planted' not in markup_of(app)
    assert '<img src=\\"planted' not in json.dumps(figures_of(app))
    assert not [each for each in app.markdown if "planted" in each.value]


def test_names_stay_text_in_the_report_and_in_spreadsheets(mine_store):
    report = report_html(mine_store, None, datetime.now(UTC))
    assert HTML not in report
    assert str(escape(INTERVAL)) in report
    zones = table(mine_store, "zones")
    cell = openpyxl.load_workbook(io.BytesIO(xlsx_bytes(zones))).active["A2"]
    assert (cell.data_type, cell.value) == ("s", LINE)
    assert not csv_bytes(zones).splitlines()[1].lstrip(b'"').startswith(b"=")
