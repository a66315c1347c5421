"""Forms in a real browser, filled in as people do: in a hurry, and in their own notation."""

import getpass
from datetime import date, datetime, timedelta

import pytest

from minemon.settings.load import load_settings
from minemon.store import boreholes
from minemon.store.database import open_store
from minemon.store.queries import find_line
from minemon.store.views import seismic_surveys
from tests.dashboard.layout import PHONE, assert_readable
from tests.dashboard.mine import DATES, LINE, QUIET_LINE, REFUSED, copy_of
from tests.dashboard.serving import dashboard, press, settle, tab, visit
from tests.sites import add_settings, exported
from tests.surveys import write_survey


@pytest.fixture(scope="module")
def served(browser, built_mine, tmp_path_factory):
    """One site for all of these tests, each of which changes something else in it."""
    site = copy_of(built_mine, tmp_path_factory.mktemp("forms") / "site")
    with dashboard(site) as address:
        yield site, address


def opened(page, button):
    page.get_by_test_id("stPopoverButton").filter(has_text=button).click()
    return page.get_by_test_id("stPopoverBody")


def fill(form, **fields):
    for label, text in fields.items():
        form.get_by_role("textbox", name=label.replace("_", " ")).fill(str(text))


def alert_of(site, kind):
    return exported(site, "alerts").query("kind == @kind").iloc[0]


def test_an_event_is_stored_once_and_as_it_was_typed(browser, served):
    site, address = served
    with tab(browser) as page:
        visit(page, f"{address}/line", "Events and notes", line=LINE)
        form = opened(page, "Note an event")
        fill(form, What_happened="Blast", From="20,5", To="30 m", Your_name="foreman")
        refusals = {"2062-05-01": "Check the year", "2025-02-30": "not a date"}
        refusals |= {"03/04/2025": "may be 4 Mar 2025 or 3 Apr", "1.5.2025 14:00": "the day alone"}
        for typed, words in refusals.items():
            fill(form, When=typed)
            press(page, "Add the event", words)
        assert exported(site, "events").empty
        fill(form, When="1.5.2025")
        # A second press while the server works, which no browser takes for a double click.
        form.get_by_role("button", name="Add the event").evaluate(
            "async button => { button.click(); await new Promise(go => setTimeout(go, 20));"
            "button.click(); }"
        )
        settle(page, "The event of 1 May 2025 is noted")
        fill(opened(page, "Note an event"), What_happened="Bolts")
        page.get_by_role("button", name="Add the event").dblclick(delay=150)
        settle(page, f"{date.today().year} is noted")
    events = exported(site, "events")
    assert events.text.tolist() == ["Blast", "Bolts"]
    assert events.iloc[0][["date", "from_m", "to_m"]].tolist() == ["2025-05-01", 20.5, 30]


def test_alerts_are_shelved_together_and_never_over_a_colleagues_answer(browser, served):
    site, address = served
    drop, lost = (alert_of(site, kind).id for kind in ("velocity_drop", "signal_lost"))
    with tab(browser) as page, tab(browser) as stale:
        visit(stale, f"{address}/alerts", "What to do", alert=drop)
        page.set_viewport_size(PHONE)
        visit(page, f"{address}/alerts", "What to do")
        form = opened(page, "Shelve several")
        for alert in (drop, lost):
            form.get_by_role("combobox").fill(f"{alert}: ")
            page.get_by_role("option", name=f"{alert}: ").click()
        form.get_by_text("Silences it").click()
        fill(form, Until=date.today(), Your_name="first", Reason="Supported")
        press(page, "Shelve the chosen alerts", "a day after today")
        assert "shelved" not in set(exported(site, "alerts").state)
        fill(form, Until=(until := date.today() + timedelta(days=3)))
        press(page, "Shelve the chosen alerts", "were shelved by first")
        assert_readable(page)
        press(stale, f"Acknowledge alert {drop}", "nothing was saved. Shelved by first")
    alerts = exported(site, "alerts").set_index("id").loc[[drop, lost]]
    assert alerts.state.tolist() == ["shelved", "shelved"]
    assert alerts.handled_by.tolist() == ["first", "first"]
    assert {datetime.fromisoformat(at).astimezone().date() for at in alerts.shelved_until} == {
        until
    }


def test_retiring_first_shows_its_stretch_and_the_alerts_that_it_closes(browser, served):
    site, address = served
    drop = alert_of(site, "velocity_drop").id
    with tab(browser) as page:
        visit(page, f"{address}/settings", "Name and retirement", part="lines", line=QUIET_LINE)
        page.get_by_role("combobox", name="Line", exact=True).click()
        page.get_by_role("option").first.click()
        page.wait_for_url(lambda url: QUIET_LINE not in url)
        settle(page, "Name and retirement")
        assert "part=lines" in page.url

        fill(opened(page, "Retire"), From="20,5", To=112)
        press(page, "Show which alerts would close", "Retiring 20.5–112 m is not yet done")
        closing, _, staying = page.get_by_test_id("stMain").inner_text().partition("Would stay")
        assert f"Alert {drop}" in closing.partition("Would close")[2]
        assert f"Alert {alert_of(site, 'signal_lost').id}" in staying
        press(page, "Keep watching it", "All of the line is watched")

        fill(opened(page, "Retire"), From=0, To="20,5")
        press(page, "Show which alerts would close", "It would close no alert")
        page.get_by_label("Your name").last.fill("engineer")
        page.get_by_label("Reason").last.fill("Filled")
        press(page, "Stop watching 0–20.5 m", "Alerts closed: none")
        assert page.get_by_role("cell", name="0–20.5 m").count() == 1
    assert alert_of(site, "velocity_drop").state != "closed"


def test_a_refused_value_stays_in_its_box_and_keeps_a_set_up_from_being_saved(browser, served):
    site, address = served
    with tab(browser) as page:
        visit(page, f"{address}/setup", "Its frequencies", line=QUIET_LINE)
        page.get_by_text("Underground, in a working", exact=True).click()
        settle(page, "This is a trial")
        press(page, "Show what would change", "Confirm and save")
        fill(page, Your_name="engineer", Reason="Agreed", Days_between="one month")
        page.keyboard.press("Tab")
        settle(page, "“one month” is not a plain number")
        assert page.get_by_role("button", name="Confirm and save").count() == 0
        fill(page, Lowest_velocity=3500)
        page.keyboard.press("Tab")
        settle(page, "range of velocities: give the lower value first")
        fill(page, Lowest_velocity=1900)
        page.keyboard.press("Tab")
        page.get_by_text("range of velocities: give").wait_for(state="detached")
        settle(page, "First correct the field")
        assert page.get_by_role("textbox", name="Days between").input_value() == "one month"
        fill(page, Days_between="30 days")
        page.keyboard.press("Tab")
        press(page, "Show what would change", "Confirm and save")
        fill(page, Your_name="engineer", Reason="Agreed")
        press(page, "Confirm and save", "is confirmed. Its surveys")
    assert load_settings(site).line(QUIET_LINE).expected_every_days == 30


def test_shots_need_a_date_or_a_folder_and_refusals_can_be_dismissed(browser, served, tmp_path):
    site, address = served
    (folder := tmp_path / "2025-08-01").mkdir()
    for name in ("1.sg2", "2.sg2", "3.sg2", "Thumbs.db"):
        (folder / name).write_text(name)

    def choose(page, field, files):
        page.locator("input[type=file]").nth(field).set_input_files(files)
        page.get_by_text(".sg2").first.wait_for()
        page.wait_for_load_state("networkidle")

    with tab(browser) as page:
        visit(page, f"{address}/deliveries", REFUSED)
        fill(page, new_line="new-3", Your_name="crew")  # and no Enter
        choose(page, 0, sorted(folder.iterdir()))
        press(page, "Send to the inbox", "Give the survey's date")
        assert not (site.inbox / "new-3").exists()
        fill(page, Survey_date="31.07.2025")
        press(page, "Send to the inbox", "Left out as hidden or temporary: Thumbs.db")
        fill(page, new_line="new-3")
        choose(page, 1, folder)
        press(page, "Send to the inbox", "new-3: 2025-08-01")

        fill(opened(page, "Dismiss them"), Reason="Not a survey")
        press(page, "Dismiss the refusals", "was closed by crew")
        assert page.get_by_text(REFUSED).count() == 0
    for day in ("2025-07-31", "2025-08-01"):
        assert sorted(path.name for path in (site.inbox / "new-3" / day).iterdir()) == [
            "1.sg2",
            "2.sg2",
            "3.sg2",
        ]


def test_a_viewer_adds_data_but_a_replacement_waits_for_an_engineer(
    browser, served, tmp_path, ingest
):
    site, address = served

    def tops(depth_m):
        rows = (f"B{x_m},H2,{x_m},0,{depth_m}" for x_m in (30, 60, 130))
        (path := tmp_path / "tops.csv").write_text(
            "\n".join(["well,horizon,x_m,y_m,depth_m", *rows])
        )
        return path

    def send(page, file):
        page.get_by_role("combobox").click()
        page.get_by_role("option", name=QUIET_LINE).click()
        with page.expect_response(lambda response: "upload_file" in response.url):
            page.locator("input[type=file]").first.set_input_files(file)
        press(page, "Send to the inbox", f"{QUIET_LINE}: {file.name}")

    def in_use():
        with open_store(site) as store, store.reading() as session:
            line = find_line(session, QUIET_LINE)
            survey = seismic_surveys(session, line.id)[0]
            return boreholes.tops(session, line.id).distance_m.max(), survey.input_sha256

    settings = site.settings_file.read_bytes()
    with tab(browser) as page:
        add_settings(site, '[dashboard]\nengineers = ["someone else"]')
        visit(page, f"{address}/deliveries", "waits for an engineer")
        send(page, tops(38))
        ingest(site)
        assert (before := in_use())[0] == 38
        send(page, write_survey(tmp_path, DATES[1], seed=77))
        send(page, tops(41))
        ingest(site)
        assert in_use() == before
        visit(page, f"{address}/deliveries", "Held for an engineer")
        assert (
            page.get_by_text(f"{getpass.getuser()}, who sent it, is not an engineer").count() == 2
        )
        assert page.get_by_role("button", name="Release").count() == 0

        site.settings_file.write_bytes(settings)
        visit(page, f"{address}/deliveries", f"Sent by {getpass.getuser()}")
        for name, label in (("tops.csv", "Release"), (f"{DATES[1]}.sgy", "Set aside")):
            card = page.get_by_test_id("stHorizontalBlock").filter(has_text=name).last
            card.get_by_role("button", name=label).click()
            fill(page.get_by_test_id("stPopoverBody"), Your_name="chief", Reason="Checked")
            press(
                page,
                f"{label} this delivery",
                f"chief has {'in' if label == 'Release' else 'ex'}cl",
            )
    ingest(site)
    assert in_use() == (41, before[1])
