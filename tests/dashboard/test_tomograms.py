"""The pages of a pillar and of a refraction line."""

import re
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pytest

from minemon.model.findings import Level
from minemon.presentation.figures.style import LEVEL_COLOURS
from minemon.settings.load import load_settings
from tests.arrivals import made
from tests.arrivals.made import GRID_M, PILLAR, SOUND
from tests.arrivals.test_site import CORE_M, LINE, WEAK, day, shoot
from tests.dashboard.layout import PHONE, assert_readable
from tests.dashboard.pages import PAGES, figures_of, labelled, open_page, rerun, submit, text_of
from tests.dashboard.serving import dashboard, go, press, settle, tab, visit
from tests.dashboard.test_browser import marker
from tests.sites import exported, new_site


@pytest.fixture
def pillar(tmp_path, ingest):
    site = new_site(tmp_path / "site")
    shoot(site, SOUND, SOUND, WEAK)
    ingest(site)
    return site


def test_every_page_shows_a_pillar(pillar):
    texts = {page: text_of(open_page(pillar, page)) for page in PAGES}
    assert "Tomogram on 15 Mar 2025" in texts["line"]
    assert re.search(r"History at x 5231[6-9]", texts["line"])
    assert "slower since 15 Feb 2025" in texts["compare"]
    assert "This is a transmission survey" in texts["setup"]
    assert "smeared" in texts["alerts"]


def test_the_tomogram_steps_through_the_dates_with_its_rays_and_a_path(pillar):
    app = open_page(pillar, "line", rays="shown", path="across")
    tomogram, diagram, _ = figures_of(app)
    assert {"Rays", "Zone", "Sources"} <= {trace.get("name") for trace in tomogram["data"]}
    assert diagram["layout"]["xaxis"]["title"]["text"] == "Distance across (m)"
    labelled(app.button, "◀ Earlier").click()
    assert "Tomogram on 15 Feb 2025" in text_of(rerun(app))
    assert "Zone" not in {trace.get("name") for trace in figures_of(app)[0]["data"]}


def test_corrected_picks_are_signed_archived_and_used(pillar, ingest):
    app = open_page(pillar, "survey", date=day(2), shot="2")
    submit(app, "Set this pick", channel="20", time="9,5")
    submit(app, "Set this pick", channel="21")
    submit(app, "Set this pick", channel="99")
    assert "Not saved yet: 2 corrected picks" in text_of(app)
    submit(app, "Save the corrections", name="K. Engineer", note="Air wave; not P")
    ingest(pillar)
    (file,) = pillar.archive.rglob("*corrected picks*.csv")
    assert file.read_text(encoding="utf-8-sig").count("K. Engineer") == 2
    assert file.name in exported(pillar, "surveys").source[1]
    app = open_page(pillar, "survey", date=day(2), shot="2")
    assert "Picks set by people" in text_of(app)
    assert "Dropped" in {trace.get("name") for trace in figures_of(app)[0]["data"]}


def test_a_line_with_first_breaks_and_no_reflection_is_offered_as_refraction(tmp_path, ingest):
    site = new_site(tmp_path / "site")
    ends = made.every_pair(
        *(np.outer(x_m, (1, 0, 0)) for x_m in (range(0, 49, 6), range(1, 48, 2)))
    )
    times_s = np.arcsinh(0.04 * np.abs(ends[0] - ends[1])[:, 0]) / 60
    made.write_records(site.inbox / "road" / f"{day(1)}.sgy", ends, times_s)
    ingest(site)
    app = open_page(site, "setup")
    labelled(app.button, "Watch it as a refraction line").click()
    assert "This is a refraction survey" in text_of(rerun(app))
    labelled(app.button, "Show what would change").click()
    submit(rerun(app), "Confirm and save", name="K. Engineer")
    assert load_settings(site).line("road").survey == "refraction"
    ingest(site)
    cells = exported(site, "tomogram")
    assert np.nanmedian(cells.velocity_m_s / (1500 + 120 * cells.across_m)) == pytest.approx(
        1, abs=0.08
    )
    assert "Elevation (m)" in str(figures_of(open_page(site, "line"))[0]["layout"])


def test_a_pillar_goes_from_its_first_upload_to_an_alert_on_the_plan(browser, tmp_path, ingest):
    site = new_site(tmp_path / "site")

    def upload(page, month, rock):
        file = made.write_survey(tmp_path / f"{day(month)}.sgy", PILLAR, rock, seed=month)
        visit(page, f"{address}/deliveries", "Hand in a survey")
        page.get_by_label("line's name").fill(LINE)
        with page.expect_event("requestfinished", lambda request: "upload_file" in request.url):
            page.locator("input[type=file]").first.set_input_files(file)
        press(page, "Send to the inbox", f"Now in the inbox of {LINE}")
        ingest(site)

    with dashboard(site) as address, tab(browser) as page:
        upload(page, 1, SOUND)
        visit(page, f"{address}/setup", "This is a transmission survey")
        press(page, "Show what would change", "only its baseline")
        page.get_by_label("Your name").fill("K. Engineer")
        press(page, "Confirm and save", f"{LINE} is confirmed")
        upload(page, 3, WEAK)

        visit(page, f"{address}/alerts", "velocity drop")
        x_m, y_m = re.search(r"worst at x ([\d.]+), y ([\d.]+)", page.inner_text("body")).groups()
        peak_m = np.array([x_m, y_m], float)
        assert np.linalg.norm(peak_m - GRID_M[:2] - CORE_M) < 2.5
        page.get_by_role("link", name="Show it on the line").click()
        settle(page, f"History at x {x_m}, y {y_m}")
        assert_readable(page)

        go(page, "Plan", "Click a zone")
        zone = page.locator(marker(LEVEL_COLOURS[Level.WARNING])).last
        drawn_at = zone.evaluate("point => [point.__data__.x, point.__data__.y]")
        assert drawn_at == pytest.approx(peak_m, abs=0.1)
        zone.click(force=True)
        page.wait_for_url(re.compile("/line"))
        settle(page, f"History at x {x_m}, y {y_m}")
        assert parse_qs(urlsplit(page.url).query)["line"] == [LINE]

        page.get_by_role("link", name="See this survey's picks").click()
        settle(page, "First arrivals")
        gather = page.locator(".nsewdrag").first
        gather.scroll_into_view_if_needed()
        page.locator(".scatterlayer .trace").nth(1).locator(".point").nth(9).click(force=True)
        settle(page, "Not saved yet: 1 corrected pick")
        page.get_by_label("Your name").last.fill("K. Engineer")
        page.get_by_label("Reason").last.fill("Onset is earlier")
        press(page, "Save the corrections", "The corrections are in the inbox")
        ingest(site)
        assert "corrected picks" in exported(site, "surveys").source[1]

        with tab(browser, user_agent="Mobile") as phone:
            phone.set_viewport_size(PHONE)
            visit(phone, f"{address}/line", "Tomogram on")
            assert_readable(phone)
