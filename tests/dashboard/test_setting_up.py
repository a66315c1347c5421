"""From an empty site to a watched line, in a real browser and by upload and clicks alone."""

import re
import time
from contextlib import contextmanager
from dataclasses import replace

from minemon.settings.load import load_settings
from tests.alerts.receivers import PASSWORD, Webhook
from tests.dashboard.serving import PATIENCE_S, assert_fits, dashboard, go, press, settle, tab
from tests.sites import exported, new_site
from tests.surveys import LINE, ZONE_FROM_M, ZONE_TO_M, write_survey

QUICK_DAEMON = "[daemon]\nscan_every_s = 0.5\nsettle_s = 0\nworkers = 1\n"
SODA_REFLECTIONS_MS = (62.5, 124.5, 153.5)
# Where a time lies on the screen, in the middle of the first figure, once that is drawn.
_PIXEL = """ms => {
    const plot = document.querySelector(".js-plotly-plot");
    if (!plot?._fullLayout?.yaxis?.l2p) return null;
    plot.scrollIntoView({block: "center"});
    const box = plot.getBoundingClientRect(), {xaxis, yaxis} = plot._fullLayout;
    return [box.x + xaxis._offset + xaxis._length / 2, box.y + yaxis._offset + yaxis.l2p(ms)];
}"""


def enter(page, label, value):
    page.get_by_label(label, exact=True).fill(str(value))


def told(hook, pattern):
    """Wait for a message that holds a pattern, and return the match."""
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        if found := re.search(pattern, "\n".join(post["message"] for post in hook.posts)):
            return found[0]
        time.sleep(0.2)
    raise AssertionError(f"No message holds {pattern}")


def horizons_ms(page):
    return [float(each.input_value()) for each in page.get_by_label("Time (ms)").all()]


def click_stack(page, tool, time_ms):
    """Click on the stack with a tool, and wait for the preview that follows."""
    from playwright.sync_api import expect

    page.get_by_text(tool, exact=True).click()
    settle(page, "Its frequencies")
    before = page.locator("[class*=stack]:has(> [data-testid=stFullScreenFrame])").first
    # Only the key tells of a new preview: the other classes change whenever the page runs again.
    old_key = re.search(r"st-key-\S+", before.get_attribute("class"))[0]
    plot = page.locator(".js-plotly-plot").first
    hint, deadline = plot.locator(".hovertext"), time.monotonic() + PATIENCE_S
    page.mouse.move(0, 0)
    while True:  # a figure that is drawn again forgets the pointer
        x, y = page.wait_for_function(_PIXEL, arg=time_ms).json_value()
        page.mouse.move(x, y, steps=2)
        page.wait_for_timeout(300)
        if hint.count() or time.monotonic() > deadline:
            break
    expect(hint).to_be_visible()
    page.mouse.click(x, y)
    expect(before).not_to_have_class(re.compile(re.escape(old_key)))
    settle(page, "Its frequencies")


@contextmanager
def new_mine(browser, folder, line, files):
    """Hand in surveys, send a test message, review the thresholds, and open Set-up."""
    site = new_site(folder, QUICK_DAEMON)
    with Webhook() as hook, dashboard(site, verb="run") as address, tab(browser) as page:
        page.goto(address)
        settle(page, "No one would be notified")
        page.get_by_role("link", name="Hand in a line's first survey").click()
        settle(page, "Hand in a survey")
        enter(page, "The line's name", line)
        for file in files:
            with page.expect_response(lambda response: "upload_file" in response.url):
                page.locator("input[type=file]").first.set_input_files(file)
        press(page, "Send to the inbox", "Now in the inbox")

        go(page, "Settings", "Add a recipient")
        page.get_by_role("combobox", name="Reach them by").fill("Webhook")
        page.keyboard.press("Enter")
        settle(page, "as JSON")
        enter(page, "Webhook address", hook.url.replace("json:", "http:"))
        enter(page, "Your name", "safety engineer")
        press(page, "Add recipient", "Not tested")
        press(page, "Test", "Test sent")
        assert "minemon: test message" in hook.titles
        assert PASSWORD not in page.content() + site.settings_file.read_text()

        page.get_by_text("Thresholds and actions").click()
        settle(page, "not a standard")
        page.get_by_label("Reason").first.fill("Agreed with the geologist")
        press(page, "Save thresholds", "✓Saved.")

        told(hook, "unconfirmed settings")
        go(page, "Set-up", "This line is unconfirmed")
        settle(page, "Its frequencies")
        yield site, page, hook


def confirm(page, site, where):
    """Answer the questions and save. The trial before it must have stored nothing."""
    page.get_by_text(where).first.click()
    settle(page, "Show what would change")
    enter(page, "Days between its surveys", 3650)
    page.keyboard.press("Enter")
    settle(page, "Its frequencies")
    press(page, "Show what would change", "After saving")
    predicted = page.get_by_role("row").filter(has_text="After saving").all_inner_texts()
    assert not load_settings(site).lines
    press(page, "Confirm and save", "This line is confirmed")
    return " ".join(predicted)


def settled_alert(page, site):
    """Wait for the rebuild, and return the open alert of a drop that the results show."""
    from playwright.sync_api import expect

    expect(page.get_by_text("up to date")).to_have_count(0)
    go(page, "Overview", "Open alerts")
    assert page.get_by_text("Before you rely").count() == 0
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        drops = exported(site, "alerts").query("kind == 'velocity_drop' and state == 'open'")
        shown = drops.caveat.isna() | (drops.caveat == "latched")  # at an earlier set-up's level
        drops = drops[shown & ~drops.message.astype(str).str.contains("unconfirmed")]
        if len(drops):
            return drops.sort_values("change_pct").iloc[0]
        time.sleep(0.2)
    raise AssertionError("No alert was raised")


def test_a_simulated_line_is_set_up_and_its_alert_acknowledged_on_a_phone(browser, tmp_path):
    from playwright.sync_api import expect

    short = replace(LINE, length_m=140)
    dates = {"2025-01-15": 0, "2025-02-15": 8}
    files = [write_survey(tmp_path, date, drop, line=short) for date, drop in dates.items()]
    with new_mine(browser, tmp_path / "site", "drift-7", files) as (site, page, hook):
        found_ms = horizons_ms(page)
        click_stack(page, "Remove the nearest", 31)
        assert len(horizons_ms(page)) == len(found_ms) - 1
        click_stack(page, "Add a horizon", 58)
        assert page.get_by_text("No reflection:").count() == 1
        click_stack(page, "Move the nearest", 24)
        assert round(horizons_ms(page)[0]) == 24
        page.get_by_role("button", name="Undo").click()
        expect(page.get_by_label("Time (ms)").first).to_have_value(f"{found_ms[0]:g}")
        click_stack(page, "Remove the nearest", 58)
        click_stack(page, "Add a horizon", 31)
        # The beds' two-way times are 16.3, 31.3 and 46.6 ms.
        assert [round(ms / 15.5) for ms in horizons_ms(page)] == [1, 2, 3]
        assert page.get_by_text("A proven reflection").count() == 3
        predicted = confirm(page, site, "Underground, in a working")

        alert = settled_alert(page, site)
        assert (alert.interval, alert.level) == ("H2", "warning")
        assert alert.from_m < (ZONE_FROM_M + ZONE_TO_M) / 2 < alert.to_m
        assert f"{-alert.change_pct:.1f}" in predicted or f"{-alert.change_pct:.2f}" in predicted

        link = told(hook, rf"\S+alert={alert.id}\b")
        page.set_viewport_size({"width": 390, "height": 750})
        for path, text in {"": "Open alerts", "alerts": "What to do"}.items():
            page.goto(link.partition("alerts?")[0] + path)
            settle(page, text)
            assert_fits(page)
        page.goto(link)
        settle(page, "What to do")
        assert_fits(page)
        button = page.get_by_role("button", name=f"Acknowledge alert {alert.id}")
        assert button.bounding_box()["y"] < 700
        button.click()
        settle(page, "was acknowledged by")
    assert exported(site, "alerts").set_index("id").state[alert.id] == "acknowledged"


def test_soda_lakes_is_set_up_and_shows_its_drop(browser, shared, tmp_path):
    files = sorted(shared("soda-lakes-repeat/soda").glob("*.sgy"))
    with new_mine(browser, tmp_path / "site", "soda", files) as (site, page, _):
        for time_ms in horizons_ms(page):
            if min(abs(time_ms - known_ms) for known_ms in SODA_REFLECTIONS_MS) > 6:
                click_stack(page, "Remove the nearest", time_ms)
        confirm(page, site, "At the surface")
        settled_alert(page, site)
    horizons = load_settings(site).line("soda").horizons
    far_ms = {horizon.name: horizon.time_ms for horizon in horizons}
    zones = exported(site, "zones")
    # Only the last survey has a drop, of 8 % between the reflections at 62.5 and 124.5 ms.
    assert set(zones.date) == {"2021-09-27"}
    assert all(70 < far_ms[interval] < 130 for interval in zones.interval)
    assert zones.change_pct.between(-9.5, -6.5).all()
