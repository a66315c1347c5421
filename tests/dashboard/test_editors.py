"""Viewers, two editors at once, and a broken settings file, in a real browser."""

import pytest

from minemon.settings.load import load_settings
from minemon.store.database import open_store
from minemon.store.settings_record import setting_changes
from tests.dashboard.mine import INTERVAL, copy_of
from tests.dashboard.serving import assert_fits, dashboard, settle, tab
from tests.sites import add_settings, exported

OTHERS_ONLY = '[dashboard]\nengineers = ["someone else"]'
RECIPIENT = '[[alerts.recipients]]\nurl = "json://127.0.0.1:9/token-1234"'


@pytest.fixture(scope="module")
def server(browser, built_mine, tmp_path_factory):
    site = copy_of(built_mine, tmp_path_factory.mktemp("edited") / "site")
    add_settings(site, RECIPIENT)
    with dashboard(site) as address:
        yield site, address, site.settings_file.read_bytes()


@pytest.fixture
def served(server):
    site, address, settings = server
    site.settings_file.write_bytes(settings)
    return site, address


def save_threshold(page, label, value, text):
    page.get_by_label(label, exact=True).fill(str(value))
    page.get_by_label("Your name").first.fill(f"editor of {value}")
    page.get_by_label("Reason").first.fill("Agreed")
    page.get_by_role("button", name="Save thresholds").click()
    settle(page, text)


def test_a_viewer_is_offered_no_change_and_a_page_left_open_makes_none(browser, served):
    site, address = served
    pages = {
        "settings": "Not tested",
        "settings?part=lines": "All of the line is watched",
        "alerts": "You cannot acknowledge",
        "setup": "Its frequencies",
    }
    with tab(browser) as page:
        page.goto(f"{address}/settings?part=thresholds")
        settle(page, "not a standard")
        add_settings(site, OTHERS_ONLY)
        settings = site.settings_file.read_bytes()
        save_threshold(page, "Watch (%)", 4, "Only a named engineer")
        for path, text in pages.items():
            page.goto(f"{address}/{path}")
            settle(page, text)
            main = page.get_by_test_id("stMain")
            buttons = main.locator("[data-testid=stButton], [data-testid=stPopover]")
            assert buttons.count() == main.get_by_test_id("stFormSubmitButton").count() == 0
            assert main.locator("input:enabled:not([role=combobox]), textarea:enabled").count() == 0
            assert "token-1234" not in page.content()
    assert site.settings_file.read_bytes() == settings


def test_two_editors_and_a_text_editor_lose_no_edit(browser, served):
    site, address = served
    with tab(browser) as first, tab(browser) as second:
        for page in (first, second):
            page.goto(f"{address}/settings?part=thresholds")
            settle(page, "not a standard")
        add_settings(site, "# Ours.\n[electrical]\nmax_age_days = 30")
        save_threshold(first, "Watch (%)", 2, "✓Saved.")
        save_threshold(second, "Critical (%)", 12, "✓Saved.")
        save_threshold(first, "Critical (%)", 20, "just changed “critical threshold” to 12")
    settings = load_settings(site)
    assert (settings.alerts.watch_pct, settings.alerts.critical_pct) == (2, 12)
    assert settings.electrical.max_age_days == 30
    assert "# Ours." in site.settings_file.read_text()
    with open_store(site) as store, store.reading() as session:
        record = {(row.by, row.setting, row.old, row.new) for row in setting_changes(session)}
    assert record >= {
        ("a text editor", "electrical.max_age_days", None, "30"),
        ("editor of 2", "alerts.watch_pct", None, "2"),
        ("editor of 12", "alerts.critical_pct", "10", "12"),
    }


def test_a_broken_settings_file_hides_no_alert_even_on_a_phone(browser, served):
    site, address = served
    alert = exported(site, "alerts").query("kind == 'velocity_drop'").id.item()
    add_settings(site, "[electrical]\nmax_age_days = thirty")
    row = len(site.settings_file.read_text().splitlines())
    with tab(browser) as page:
        page.set_viewport_size({"width": 390, "height": 750})
        for path in ("", "alerts", f"alerts?alert={alert}"):
            page.goto(f"{address}/{path}")
            settle(page, INTERVAL)
            assert (
                f"line {row}" in page.get_by_role("status").filter(has_text="broken").inner_text()
            )
            assert_fits(page)
        page.get_by_role("button", name=f"Acknowledge alert {alert}").click()
        settle(page, "was acknowledged by")
