"""That pages and the report say only what is true, run without a browser."""

import html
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
from minemon.settings.schema import Settings
from minemon.store.database import open_store
from minemon.store.events import add_event
from minemon.store.settings_record import change_settings
from minemon.store.tables import AlertRow, AlertState
from minemon.web.widgets.forms import Number
from tests.dashboard.mine import DATES, LINE, QUIET_LINE, copy_of
from tests.dashboard.pages import figures_of, markup_of, open_page, submit, text_of
from tests.sites import add_settings, exported
from tests.surveys import drop_survey

NOW = datetime(2025, 8, 20, 12, tzinfo=UTC)
SIGNED = {"name": "engineer", "note": "Agreed"}


def drop_profile(site, day):
    """Write an electrical profile with a plain anomaly from 70 to 90 m."""
    at_m, noise = np.arange(0, 161, 2), np.random.default_rng(int(day[5:7])).normal(size=(2, 81))
    body = (at_m >= 70) & (at_m <= 90)
    rows = zip(at_m, 2 * noise[0] - 40 * body, 100 + 2 * noise[1] - 50 * body, strict=True)
    text = "\n".join(["position_m,sp_mv,rho_100", *(f"{x},{a:.1f},{b:.1f}" for x, a, b in rows)])
    (site.inbox / LINE / f"{day}.csv").write_text(text)


@pytest.fixture(scope="module")
def later(built_mine, tmp_path_factory, ingest):
    """The mine a survey later, with the reflection still lost, and two electrical surveys."""
    site = copy_of(built_mine, tmp_path_factory.mktemp("later") / "site")
    drop_survey(site, "2025-08-15", 8, line_name=LINE, lost=(LostStretch("H3", 115, 150),))
    for day in ("2025-02-16", "2025-07-16"):
        drop_profile(site, day)
    ingest(site)
    return site


def report_text(site, only=None, period=None):
    """Return the text of the report's first page, and of the rest."""
    with open_store(site) as store:
        report = report_html(store, only, NOW, period)
    body = re.sub(r"(?s)<script.*?</script>", "", report).partition('<section class="meeting">')[2]
    first, _, rest = html.unescape(re.sub(r"<[^>]+>", "", body)).partition("Presented by")
    return first, rest


def test_a_report_on_a_quiet_line_names_it_and_is_no_all_clear_for_the_mine(built_mine):
    first, rest = report_text(built_mine, QUIET_LINE)
    assert f"rock velocity report on {QUIET_LINE}" in first
    assert f"This report covers only {QUIET_LINE}." in first
    assert re.search("1 other line.*worst state is “warning”", first)
    assert "All lines" not in rest
    assert "covers only" not in report_text(built_mine)[0]


def test_a_report_on_a_past_month_leads_with_that_months_figures(built_mine):
    first, rest = report_text(built_mine, period=Period(date(2025, 3, 1), date(2025, 3, 31)))
    then, today = re.findall(r"([\d.]+) ± [\d.]+ % slower", first)[:2]
    drops_pct = -exported(built_mine, "zones").groupby("date").change_pct.min()
    assert [float(then), float(today)] == pytest.approx(list(drops_pct[list(DATES[2:])]), abs=0.06)
    assert first.index("By 31 Mar 2025") < first.index(then) < first.index("Today:")
    assert "Jul 2025" not in rest.partition(f"Line {LINE}")[2]
    assert "Cross-section on 15 Mar 2025" in rest


def test_the_first_page_tells_of_a_moved_baseline_and_raised_thresholds(mine, ingest):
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


def test_compare_tells_a_reflection_that_was_lost_from_one_that_both_lack(later):
    lost, lacking = (
        open_page(later, "compare", line=LINE, date=d) for d in (DATES[-1], "2025-08-15")
    )
    found = re.search(r"lost between them at (\d+)–(\d+) m, interval H3", text_of(lost))
    assert (int(found[1]), int(found[2])) == pytest.approx((115, 150), abs=12)
    assert "mm-notice mm-lost" in markup_of(lost)
    assert "between them" not in text_of(lacking)
    assert "Both lack the reflection" in text_of(lacking)


def test_lost_signal_is_not_put_down_to_the_crew(later):
    text = text_of(open_page(later, "survey", line=LINE))
    assert re.search("A reflection is missing at .*interval H3.*broken rock", text)
    assert not re.search("Shoot the whole line|same source and fixings", text)
    assert "is missing" not in text_of(open_page(later, "survey", line=LINE, date=DATES[1]))


def test_an_anomaly_is_set_beside_the_zone_of_its_own_time(later):
    def drop_there(day):
        table = open_page(later, "electrical", line=LINE, date=day).dataframe[0].value
        return table["Velocity drop there"].tolist()

    assert drop_there("2025-02-16") == ["no, on 15 Feb 2025"]
    assert drop_there("2025-07-16") == ["yes, on 15 Jul 2025"]


def test_a_bad_profile_is_excluded_and_taken_back_on_its_page(later, tmp_path, ingest):
    site = copy_of(later, tmp_path / "site")
    app = submit(open_page(site, "electrical"), "Exclude", **SIGNED)
    assert "excluded by engineer" in text_of(app)
    ingest(site)
    assert "Along the line on 16 Feb 2025" in text_of(open_page(site, "electrical"))
    submit(open_page(site, "electrical", date="2025-07-16"), "Include", **SIGNED)
    ingest(site)
    assert "Along the line on 16 Jul 2025" in text_of(open_page(site, "electrical"))


def test_the_overview_dates_a_zone_and_names_a_line_that_no_one_hears_of(mine):
    add_settings(
        mine, f'[[alerts.recipients]]\nurl = "json://127.0.0.1:9"\nlines = ["{QUIET_LINE}"]'
    )
    text = text_of(open_page(mine, "overview"))
    assert "First seen 15 Mar 2025" in text
    assert f"No one would hear of a critical alert on {LINE}" in text
    assert "not getting out" not in text


def test_a_merged_alert_leads_to_the_one_that_goes_on(mine, mine_store):
    with mine_store.writing() as session:
        alert = session.get_one(AlertRow, 1)
        alert.state, alert.ended_at, alert.merged_into = AlertState.MERGED, NOW, 2
    assert '<a href="/alerts?alert=2">' in markup_of(open_page(mine, "alerts", alert="1"))


def test_a_month_of_blasts_leaves_the_zone_in_sight(mine, mine_store):
    with mine_store.writing() as session:
        for day in range(30):
            when = datetime(2025, 6, 16) + timedelta(days=day)
            add_event(session, mine_store.settings, LINE, when, (70, 90), "Blast", "foreman", NOW)
    diagram, _, history = figures_of(open_page(mine, "line", line=LINE))
    events = [
        next(trace for trace in figure["data"] if trace.get("name") == "Event")
        for figure in (diagram, history)
    ]
    for trace in events:
        assert len(trace["text"]) <= 3
        assert sum(int(text[1:]) if text[0] == "×" else 1 for text in trace["text"]) == 30
    assert min(events[0]["x"]) > 100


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


def test_the_survey_page_says_whether_the_time_strain_supports_a_zone(later):
    text = text_of(open_page(later, "survey", line=LINE))
    assert re.search(r"time strain supports the zone at \d+–\d+ m, interval H2", text)
    assert "the zone at" not in text_of(open_page(later, "survey", line=LINE, date=DATES[1]))
