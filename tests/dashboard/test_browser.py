"""The real server in a real browser, which may reach nothing but loopback."""

import re
from datetime import date, timedelta

import pytest

from minemon.demo import mine as demo_mine
from minemon.formats.segy_writer import write_records
from minemon.model.dates import day_in_words, iso
from minemon.model.findings import Level
from minemon.presentation.figures.style import LEVEL_COLOURS
from minemon.settings.load import load_settings
from minemon.site import Site
from tests.dashboard.layout import DESK, PHONE, assert_readable, plot_shares
from tests.dashboard.mine import HTML, INTERVAL, MARKDOWN, drawing
from tests.dashboard.serving import dashboard, go, press, settle, tab, visit
from tests.sites import exported, minemon, new_site

FIRST_PAGE_PX = 1420  # A4 within its margins, at the zoom of report.css
DEMO_PAGES = {
    "Overview": "3 of 4 lines need attention",
    "Plan": "Click a zone",
    "Line": "Slabs barred down",
    "Compare": "slower since",
    "Survey": "Shot record",
    "Electrical": "What makes a station rare",
    "Boreholes": "between the boreholes",
    "Alerts": "5 open alerts",
    "Report": "Its first page",
    "Settings": "Add a recipient",
    "Deliveries": "Hand in a survey",
}
# A click as on a busy computer, where it comes before the page has finished with a new figure.
CLICK_AT_ONCE = """new MutationObserver(async (_, observer) => {
    const point = document.querySelector("%s");
    if (!point) return;
    observer.disconnect();
    for (let turn = 0; turn < 100; turn++) await null;  // until its handlers are attached
    const {x, y, width, height} = point.getBoundingClientRect();
    const at = {clientX: x + width / 2, clientY: y + height / 2, bubbles: true};
    for (const kind of ["mousemove", "mousedown", "mouseup"])
        document.querySelector(".nsewdrag").dispatchEvent(new MouseEvent(kind, at));
}).observe(document, {childList: true, subtree: true})"""


def marker(colour):
    red, green, blue = bytes.fromhex(colour[1:])
    return f".scatterlayer .point[style*='fill: rgb({red}, {green}, {blue})']"


def swipe_up(page, element):
    box, finger = element.bounding_box(), page.context.new_cdp_session(page)
    for step, kind in enumerate(["touchStart", *["touchMove"] * 8, "touchEnd"]):
        at = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] - 20 * step - 9}
        touches = [at] * (kind != "touchEnd")
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})


@pytest.fixture(scope="module")
def demo(browser, tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("demo"))
    minemon("demo", site.root, "--no-serve")
    with dashboard(site) as address:
        yield site, address


def test_an_engineer_and_a_crew_use_every_page_of_the_demo(browser, demo, tmp_path):
    site, address = demo
    with tab(browser) as page:
        page.set_viewport_size(DESK)
        page.goto(address)
        for name, text in DEMO_PAGES.items():
            go(page, name, text)
            assert page.get_by_text("Simulated data").first.is_visible()
            captions = page.locator(".js-plotly-plot .gtitle").all_text_contents()
            assert len(captions) == page.locator(".js-plotly-plot").count()
            assert all(re.search("(drift-|Mine plan).*Simulated ?data", c) for c in captions)
            assert_readable(page)

        day = demo_mine.visit_dates(date.today())[-1] + timedelta(days=1)
        file = tmp_path / f"{iso(day)}.sgy"
        write_records(file, demo_mine.QUIET.shoot(0, day, seed=99), "Simulated")
        page.get_by_role("combobox").click()
        page.get_by_role("option", name="drift-9").click()
        page.locator("input[type=file]").first.set_input_files(file)
        page.wait_for_event("requestfinished", lambda request: "upload_file" in request.url)
        page.get_by_role("button", name="Send to the inbox").click()
        settle(page, "Now in the inbox of drift-9")
        assert (site.inbox / "drift-9" / file.name).read_bytes() == file.read_bytes()

        alert = (
            exported(site, "alerts")
            .query("kind == 'velocity_drop' and line == 'drift-7'")
            .id.item()
        )
        page.goto(f"{address}/alerts?alert={alert}")
        settle(page, "What to do")
        with page.expect_download() as download:
            page.get_by_role("button", name="Alerts CSV").click()
        assert download.value.path().read_bytes().count(b"velocity_drop") == 2
        page.get_by_label("Your name").first.fill("shift engineer")
        page.get_by_role("button", name=f"Acknowledge alert {alert}").click()
        settle(page, "acknowledged by shift engineer")
        page.get_by_role("link", name="Show it on the line").click()
        settle(page, "Interval H2")
        assert re.search("line=drift-7.*interval=H2", page.url)
    minemon("ingest", site.root)
    assert iso(day) in exported(site, "velocities").query("line == 'drift-9'").date.values
    assert "acknowledged" in exported(site, "alerts").state.values


def test_on_a_phone_the_pages_fit_and_their_plots_take_the_width(browser, demo):
    with tab(browser, user_agent="Mobile") as page:
        page.set_viewport_size(PHONE)
        for name, text in DEMO_PAGES.items():
            page.goto(f"{demo[1]}/{name.lower().replace('overview', '')}")
            settle(page, text)
            assert_readable(page)
            assert page.get_by_test_id("stDataFrame").count() == 0
            if name in ("Plan", "Line", "Compare"):
                assert min(plot_shares(page)) > 0.7


def test_on_a_phone_a_swipe_over_a_figure_scrolls_and_one_tap_opens_a_zone(browser, demo):
    with tab(browser, user_agent="Mobile", has_touch=True, is_mobile=True) as page:
        page.set_viewport_size(PHONE)
        visit(page, f"{demo[1]}/plan", "Main haulage")
        page.locator(marker(LEVEL_COLOURS[Level.WARNING])).first.tap(force=True)
        page.wait_for_url(re.compile("/line.*line=drift-7.*interval=H2"))
        settle(page, "Slabs barred down")
        plot, ticks = page.locator(".nsewdrag").first, page.locator(".yaxislayer-above").first
        plot.scroll_into_view_if_needed()
        drawn, top = ticks.inner_html(), plot.bounding_box()["y"]
        swipe_up(page, plot)
        page.wait_for_function(
            "top => document.querySelector('.nsewdrag').getBoundingClientRect().y < top - 100",
            arg=top,
        )
        assert ticks.inner_html() == drawn

        visit(page, f"{demo[1]}/plan", "Main haulage")
        drawn = ticks.inner_html()
        plot.tap(position={"x": 5, "y": 5}, force=True)
        page.locator(".modebar-btn[data-val=pan]").tap()
        swipe_up(page, plot)
        page.wait_for_function(
            "drawn => document.querySelector('.yaxislayer-above').innerHTML != drawn", arg=drawn
        )


def test_a_zone_on_the_plan_opens_from_its_end_and_from_beneath_an_event(browser, demo):
    from playwright.sync_api import expect

    with tab(browser) as page:
        page.goto(f"{demo[1]}/plan")
        for colour in (LEVEL_COLOURS[Level.WARNING], "#ffffff"):
            settle(page, "Main haulage")
            point = page.locator(marker(colour)).first
            point.hover(force=True)
            page.wait_for_selector(".hovertext")
            point.click(force=True)
            expect(page).to_have_url(re.compile("/line.*line=drift-7.*interval=H2"))
            settle(page, "Interval H2")
            go(page, "Plan", "Main haulage")


def test_a_zone_opens_when_it_is_clicked_the_moment_that_it_is_drawn(browser, demo):
    with tab(browser) as page:
        page.add_init_script(CLICK_AT_ONCE % marker(LEVEL_COLOURS[Level.WARNING]))
        page.goto(f"{demo[1]}/plan")
        page.wait_for_url(re.compile("/line.*line=drift-7.*interval=H2"))


def test_an_engineer_uploads_the_mines_drawing(browser, mine, tmp_path):
    (tmp_path / "level 4.dxf").write_bytes(drawing())
    with dashboard(mine) as address, tab(browser) as page:
        page.goto(f"{address}/plan")
        settle(page, "Add the mine's drawing")
        with page.expect_response(lambda response: "upload_file" in response.url):
            page.locator("input[type=file]").set_input_files(tmp_path / "level 4.dxf")
        page.get_by_label("Your name").fill("surveyor")
        page.get_by_role("button", name="Use this drawing").click()
        settle(page, "Replace the drawing")
        assert HTML[:40] in page.locator(".textpoint").all_text_contents()
    assert load_settings(mine).plan.dxf.startswith("plans/level-4_")


def test_the_report_comes_from_a_button_and_draws_with_no_network(browser, demo, tmp_path):
    with tab(browser) as page:
        visit(page, f"{demo[1]}/report", "Its first page")
        page.get_by_label("To", exact=True).fill("2062-01-01")
        press(page, "Make the report", "has not come yet")
        page.get_by_label("To", exact=True).fill(str(last := date.today() - timedelta(days=1)))
        with page.expect_download() as download:  # at the first click, with no Enter before it
            page.get_by_role("button", name="Make the report").click()
        assert download.value.suggested_filename == f"report-{last}.html"
        download.value.save_as(tmp_path / "report.html")
    with tab(browser, offline=True) as page:
        page.goto((tmp_path / "report.html").as_uri())
        page.wait_for_selector(".js-plotly-plot .main-svg")
        assert page.locator(".js-plotly-plot").count() > len(demo_mine.WORKINGS)
        assert page.locator("header").first.inner_text().endswith(day_in_words(last))
        assert page.locator(".meeting").bounding_box()["height"] < FIRST_PAGE_PX
        assert page.pdf().startswith(b"%PDF")


def test_names_that_look_like_markup_are_shown_as_they_are(browser, built_mine, tmp_path):
    shown = {"": MARKDOWN, "line": INTERVAL, "survey": "Shot record", "alerts": INTERVAL}
    minemon("report", built_mine.root, "--out", tmp_path / "report.html")

    def assert_only_text(page):
        assert page.evaluate("window.planted") is None
        assert page.locator("[src$='planted.png'], [href$=planted]").count() == 0

    with dashboard(built_mine) as address, tab(browser) as page:
        for path, text in (shown | {"deliveries": MARKDOWN}).items():
            page.goto(f"{address}/{path}")
            settle(page, text)
            assert_only_text(page)
        page.goto((tmp_path / "report.html").as_uri())
        page.wait_for_selector(".js-plotly-plot .main-svg")
        assert_only_text(page)


def test_an_upload_with_a_file_that_is_too_large_sends_nothing(browser, tmp_path):
    site = new_site(tmp_path / "site", "[lines.drift-7]\n[dashboard]\nmax_upload_mb = 1")
    small, large = tmp_path / "1.sgy", tmp_path / "2.sgy"
    small.write_bytes(bytes(1000))
    large.write_bytes(bytes(3_000_000))
    with dashboard(site) as address, tab(browser) as page:
        page.goto(f"{address}/deliveries")
        settle(page, "Hand in a survey")
        page.get_by_role("combobox").click()
        page.get_by_role("option", name="drift-7").click()
        with page.expect_response(lambda response: response.status == 413):
            page.locator("input[type=file]").first.set_input_files([small, large])
        page.get_by_role("button", name="Send to the inbox").click()
        settle(page, "Nothing was sent")
    assert list(site.inbox.rglob("*.sgy")) == []
