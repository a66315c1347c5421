"""That pages and the report say only what is true, read in a real browser."""

import re
from datetime import UTC, date, datetime, timedelta

import numpy as np
import pytest

from minemon.demo.simulator import LostStretch
from minemon.errors import SettingsError
from minemon.model.dates import Period
from minemon.presentation.report.document import report_html
from minemon.presentation.text import in_page_words
from minemon.settings.checking import from_keywords
from minemon.settings.load import load_settings
from minemon.settings.schema import Settings
from minemon.store.database import open_store
from minemon.store.events import add_event
from minemon.store.settings_record import change_settings
from minemon.store.tables import AlertRow, AlertState
from minemon.web.widgets.forms import Number
from tests.dashboard.mine import DATES, LINE, QUIET_LINE, copy_of
from tests.dashboard.serving import dashboard, press, settle, tab, visit
from tests.dashboard.test_forms import fill, opened
from tests.sites import add_settings, exported
from tests.surveys import drop_survey

NOW = datetime(2025, 8, 20, 12, tzinfo=UTC)
SIGNED = {"Your_name": "engineer", "Reason": "Agreed"}


def drop_profile(site, day):
    """Write an electrical profile with a plain anomaly from 70 to 90 m."""
    at_m, noise = np.arange(0, 161, 2), np.random.default_rng(int(day[5:7])).normal(size=(2, 81))
    body = (at_m >= 70) & (at_m <= 90)
    rows = zip(at_m, 2 * noise[0] - 40 * body, 100 + 2 * noise[1] - 50 * body, strict=True)
    text = "\n".join(["position_m,sp_mv,rho_100", *(f"{x},{a:.1f},{b:.1f}" for x, a, b in rows)])
    (site.inbox / LINE / f"{day}.csv").write_text(text)


@pytest.fixture(scope="module")
def later(built_mine, tmp_path_factory, ingest):
    """The mine a survey later, with the reflection still lost, and two electrical surveys.

    Its tops are 38 m away, but one is typed as 33. Each test changes something else in it.
    """
    site = copy_of(built_mine, tmp_path_factory.mktemp("later") / "site")
    drop_survey(site, "2025-08-15", 8, line_name=LINE, lost=(LostStretch("H3", 115, 150),))
    for day in ("2025-02-16", "2025-07-16"):
        drop_profile(site, day)
    rows = (f"B{x_m},H2,{x_m},0,{33 if x_m == 60 else 38}" for x_m in (30, 60, 100, 130))
    (site.inbox / QUIET_LINE).mkdir(exist_ok=True)
    (site.inbox / QUIET_LINE / "tops.csv").write_text(
        "\n".join(["well,horizon,x_m,y_m,depth_m", *rows])
    )
    ingest(site)
    return site


@pytest.fixture(scope="module")
def page(browser):
    with tab(browser) as opened_tab:
        yield opened_tab


@pytest.fixture(scope="module")
def read(page, later):
    """Return what opens a page of that mine, waits for some words, and returns all its text."""
    with dashboard(later) as address:

        def text_of(path, words, **choices):
            visit(page, f"{address}/{path}", words, **choices)
            return page.get_by_test_id("stMain").inner_text()

        yield text_of


@pytest.fixture
def report_text(browser):
    """Return what gives the text of a report's first page, and of the rest."""

    def text_of(site, only=None, period=None):
        with open_store(site) as store:
            report = report_html(store, only, NOW, period)
        with tab(browser, java_script_enabled=False) as sheet:
            sheet.set_content(report)
            first, _, rest = sheet.inner_text("body").partition("Presented by")
        return first, rest

    return text_of


def test_a_report_on_a_quiet_line_names_it_and_is_no_all_clear(built_mine, report_text):
    first, rest = report_text(built_mine, QUIET_LINE)
    assert f"rock velocity report on {QUIET_LINE}" in first
    assert f"This report covers only {QUIET_LINE}." in first
    assert re.search("1 other line.*worst state is “warning”", first)
    assert "All lines" not in rest
    assert "covers only" not in report_text(built_mine)[0]


def test_a_report_on_a_past_month_leads_with_that_months_figures(built_mine, report_text):
    first, rest = report_text(built_mine, period=Period(date(2025, 3, 1), date(2025, 3, 31)))
    then, today = re.findall(r"([\d.]+) ± [\d.]+ % slower", first)[:2]
    drops_pct = -exported(built_mine, "zones").groupby("date").change_pct.min()
    assert [float(then), float(today)] == pytest.approx(list(drops_pct[list(DATES[2:])]), abs=0.06)
    assert first.index("By 31 Mar 2025") < first.index(then) < first.index("Today:")
    assert "Jul 2025" not in rest.partition(f"Line {LINE}")[2]
    assert "Cross-section on 15 Mar 2025" in rest


def test_the_first_page_tells_of_a_moved_baseline_and_raised_thresholds(mine, ingest, report_text):
    assert not re.search("baseline was moved|are raised|in the monitoring", report_text(mine)[0])
    with open_store(mine) as store, change_settings(store, "chief", "Bolted", NOW) as draft:
        draft.set(("lines", QUIET_LINE, "baseline"), date.fromisoformat(DATES[1]))
        draft.set(("alerts", "warning_pct"), 9)
        draft.set(("alerts", "critical_pct"), 10)
    ingest(mine)
    first, _ = report_text(mine)
    assert f"The baseline was moved: {QUIET_LINE} (from 15 Jan 2025 to 15 Feb 2025)" in first
    assert re.search(r"Thresholds are raised: on .*quiet-1.* warning 9 % \(usually 5 %\)", first)
    assert re.search("warning threshold changed from the default to 9 by chief.*Bolted", first)
    assert "critical threshold" not in first


def test_compare_tells_a_reflection_that_was_lost_from_one_that_both_lack(page, read):
    text = read("compare", "Change from", line=LINE, date=DATES[-1])
    found = re.search(r"lost between them at (\d+)–(\d+) m, interval H3", text)
    assert (int(found[1]), int(found[2])) == pytest.approx((115, 150), abs=12)
    assert page.locator(".mm-notice.mm-lost").count() == 1
    text = read("compare", "Change from", line=LINE, date="2025-08-15")
    assert "between them" not in text
    assert "Both lack the reflection" in text


def test_survey_puts_lost_signal_down_to_the_rock_and_weighs_a_zone(read):
    text = read("survey", "Shot record", line=LINE)
    assert re.search("A reflection is missing at .*interval H3.*broken rock", text)
    assert not re.search("Shoot the whole line|same source and fixings", text)
    assert re.search(r"time strain supports the zone at \d+–\d+ m, interval H2", text)
    quiet = read("survey", "Shot record", line=LINE, date=DATES[1])
    assert not re.search("is missing|the zone at", quiet)


def test_an_anomaly_is_set_beside_the_zone_of_its_own_time(page, read):
    for day, said in ("2025-02-16", "no, on 15 Feb 2025"), ("2025-07-16", "yes, on 15 Jul 2025"):
        read("electrical", "Over time", line=LINE, date=day)
        cells = page.get_by_test_id("stDataFrame").locator("td")
        cells.first.wait_for(state="attached")
        assert cells.all_text_contents()[-1] == said


def test_a_bad_profile_is_excluded_and_taken_back_on_its_page(page, read, later, ingest):
    steps = ("Exclude this survey", "Exclude", "16 Feb"), ("Use this survey", "Include", "16 Jul")
    for button, verdict, latest in steps:
        read("electrical", button, date="2025-07-16")
        fill(opened(page, button), **SIGNED)
        press(page, verdict, "Recorded.")
        ingest(later)
        assert f"Along the line on {latest} 2025" in read("electrical", "Along the line")


def test_the_overview_dates_a_zone_and_names_a_line_that_no_one_hears_of(read, later):
    add_settings(
        later, f'[[alerts.recipients]]\nurl = "json://127.0.0.1:9"\nlines = ["{QUIET_LINE}"]'
    )
    text = read("", "Open alerts")
    assert "First seen 15 Mar 2025" in text
    assert f"No one would be notified of a critical alert on {LINE}" in text
    assert "not being delivered" not in text


def test_a_merged_alert_leads_to_the_one_that_goes_on(page, read, later):
    ids = exported(later, "alerts").set_index("kind").id
    merged, going_on = int(ids["delivery_refused"]), int(ids["signal_lost"])
    with open_store(later) as store, store.writing() as session:
        alert = session.get_one(AlertRow, merged)
        alert.state, alert.ended_at, alert.merged_into = AlertState.MERGED, NOW, going_on
    read("alerts", "This does not mean that the rock is sound", alert=merged)
    page.get_by_role("link", name=f"It goes on as alert {going_on}").click()
    settle(page, "What to do")
    assert page.url.endswith(f"alert={going_on}")


def test_a_month_of_blasts_leaves_the_zone_in_sight(page, read, later):
    with open_store(later) as store, store.writing() as session:
        for day in range(30):
            when = datetime(2025, 6, 16) + timedelta(days=day)
            add_event(session, store.settings, LINE, when, (70, 90), "Blast", "foreman", NOW)
    read("line", "Events and notes", line=LINE)
    diagram, _, history = page.locator(".js-plotly-plot").evaluate_all(
        "plots => plots.map(plot => plot.data.find(trace => trace.name == 'Event'))"
    )
    for trace in diagram, history:
        assert len(trace["text"]) <= 3
        assert sum(int(text[1:]) if text[0] == "×" else 1 for text in trace["text"]) == 30
    assert min(diagram["x"]) > 100


def test_one_mistyped_top_is_pointed_out(read):
    text = read("boreholes", "Files in use", line=QUIET_LINE)
    ((top, expected_m),) = re.findall(r"(\w+ in \w+) is at 33 m.*put it at (.*?) m", text)
    assert (top, float(expected_m)) == ("H2 in B60", pytest.approx(38, abs=0.5))


def test_an_interval_takes_its_own_threshold_and_a_refusal_quotes_no_key(page, read, later):
    read("settings", "Name and retirement", part="lines", line=QUIET_LINE, interval="H2")
    form = page.get_by_test_id("stForm").filter(has_text="Save interval")
    fill(form, **{"Interval: warning": 1}, **SIGNED)
    press(page, "Save interval", "watch threshold < warning threshold")
    assert "_pct" not in page.get_by_test_id("stMain").inner_text()
    fill(form, **{"Interval: warning": "2,5"})
    press(page, "Save interval", "✓Saved.")
    thresholds = load_settings(later).thresholds(QUIET_LINE)
    assert [thresholds.for_interval(name).warning_pct for name in ("H2", "H3")] == [2.5, 5]


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"lines": {"a_1": {"horizons": [{"name": "", "time_ms": 9}]}}}, "a_1, horizon 1, name:"),
        ({"lines": {"a": {"beds": [{"name": "Salt", "to_m": 9, "vs_m_s": 2}]}}}, "a, bed 1: Salt"),
        ({"lines": {"a": {"warning_pct": 12}}}, "warning threshold < critical threshold"),
        ({"alerts": {"remind_every_hours": -1}}, "hours between reminders:"),
    ],
)
def test_a_refusal_names_a_field_as_the_page_does(values, words):
    with pytest.raises(SettingsError) as refusal:
        from_keywords(Settings, values)
    assert words in (text := in_page_words(refusal.value))
    assert not re.search(r"_pct|_m_s|_hours|\[|lines\.|horizons\.", text)


@pytest.mark.parametrize("typed", ["20,5", " 20.5 ", "20,5 m", "20.5m"])
def test_a_number_is_read_in_any_notation(typed):
    assert Number("From (m)").read(typed) == 20.5


@pytest.mark.parametrize("typed", ["1,500", "20 ft", "20 %", "20-30", "nan", "twenty"])
def test_a_number_that_may_mean_something_else_is_refused(typed):
    with pytest.raises(SettingsError, match="From"):
        Number("From (m)").read(typed)
