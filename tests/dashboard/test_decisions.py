"""An engineer's decisions on lines, deliveries and alerts, run without a browser."""

from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest

from minemon.demo.simulator import WeakZone
from minemon.formats.segy_writer import write_records
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.database import open_store
from minemon.store.overview import line_states
from minemon.store.settings_record import setting_changes
from tests.alerts.receivers import PASSWORD, Mailbox
from tests.dashboard.mine import DATES, LINE, QUIET_LINE, REFUSED, copy_of
from tests.dashboard.pages import labelled, open_page, rerun, submit, text_of
from tests.sites import add_settings, exported, new_site
from tests.surveys import LINE_NAME, drop_survey, records
from tests.terminal import run

KINDS = ("velocity_drop", "delivery_refused")
SIGNED = {"name": "engineer", "note": "Agreed"}


@pytest.fixture(scope="module")
def built_guess(tmp_path_factory, ingest):
    site = new_site(tmp_path_factory.mktemp("guess"))
    for date in DATES[:2]:
        drop_survey(site, date)
    ingest(site)
    return site


@pytest.fixture
def guessed(built_guess, tmp_path):
    """A quiet line of which the settings say nothing."""
    return copy_of(built_guess, tmp_path / "guessed")


def state_of(site):
    with open_store(site) as store, store.reading() as session:
        return line_states(session, store.settings, datetime(2025, 2, 16, tzinfo=UTC))[0].state


def record_of(site):
    with open_store(site) as store, store.reading() as session:
        return {row.setting: (row.by, row.reason) for row in setting_changes(session)}


def test_a_line_turns_green_only_once_confirmed_and_keeps_its_results(guessed):
    before = exported(guessed, "velocities")
    assert state_of(guessed) == "unconfirmed"
    run("lines", "confirm", guessed.root, LINE_NAME, "--by", "engineer")
    assert state_of(guessed) == "no drop"
    assert exported(guessed, "velocities").equals(before)
    assert record_of(guessed)[f"lines.{LINE_NAME}.horizons"][0] == "engineer"


def test_a_pasted_column_is_a_trial_until_it_is_saved(guessed):
    app = open_page(guessed, "setup")
    app.text_area[0].set_value("Salt\t20\t2450\nMarl\t38\t2400\nClay\t56\t2350")
    labelled(rerun(app).radio, "Where is the line?").set_value("underground")
    rerun(app).text_area[1].set_value("Salt; 26")
    assert "two beds share a name" in text_of(rerun(app))
    app.text_area[1].set_value("Lower salt; 26")
    labelled(rerun(app).button, "Show what would change").click()
    assert text_of(rerun(app)).count("A proven reflection") == 3
    assert (load_settings(guessed).lines, state_of(guessed)) == ({}, "unconfirmed")
    submit(app, "Confirm and save", **SIGNED)
    line = load_settings(guessed).line(LINE_NAME)
    assert line.confirmed
    assert [bed.name for bed in line.beds] == ["Salt", "Marl", "Clay"]
    assert [(bed.name, bed.to_m) for bed in line.floor_beds] == [("Lower salt", 26)]


def test_an_alert_goes_on_when_a_horizon_of_other_rock_is_removed(guessed, ingest):
    drop_survey(guessed, DATES[2], zones=(WeakZone("H3", 60, 100, 8),))
    ingest(guessed)
    app = open_page(guessed, "setup")
    labelled(app.radio, "Where is the line?").set_value("underground")
    labelled(rerun(app).text_input, "Or add one at (ms)").set_value("57")
    labelled(rerun(app).button, "Show what would change").click()
    assert "H4 is not a reflection, and an alert would say so" in text_of(rerun(app))
    labelled(app.button, "Undo").click()
    labelled(rerun(app).button, "Remove").click()
    labelled(rerun(app).button, "Show what would change").click()
    assert "Alert 1 would go on" in text_of(rerun(app))
    submit(app, "Confirm and save", **SIGNED)
    ingest(guessed)
    (alert,) = exported(guessed, "alerts").query("kind == 'velocity_drop'").itertuples()
    assert (alert.interval, alert.state) == ("H3", "open")
    assert "unconfirmed" not in alert.message


def test_a_refusal_is_listed_after_a_drop_and_leaves_the_set_up_once_closed(mine):
    alerts = exported(mine, "alerts").set_index("kind").id
    app = open_page(mine, "alerts")
    listed = [text_of(app).index(f"Alert {alerts[kind]}:") for kind in KINDS]
    assert listed == sorted(listed)
    assert REFUSED in text_of(open_page(mine, "setup", line=LINE))
    submit(app, f"Close alert {alerts['delivery_refused']}", **SIGNED)
    assert REFUSED not in text_of(open_page(mine, "setup", line=LINE))


def test_a_wrong_sample_interval_is_mended_without_a_new_upload(guessed, ingest):
    true, date = records(DATES[2], 8), DATES[2]
    wrong = replace(true, dt_s=2 * true.dt_s)
    write_records(guessed.inbox / LINE_NAME / f"{date}.sgy", wrong, "Simulated")
    ingest(guessed)
    assert exported(guessed, "zones").empty
    app = open_page(guessed, "setup", delivery="3")
    submit(app, "Try it again", sample_interval_ms=f"{1000 * true.dt_s:g}", **SIGNED)
    ingest(guessed)
    assert exported(guessed, "zones").change_pct.min() == pytest.approx(-8, abs=1.5)
    drops = exported(guessed, "alerts").query("kind == 'velocity_drop'")
    assert "unconfirmed" in drops.message.iloc[0]


def test_an_excluded_survey_shows_at_once_and_is_not_called_missing(guessed, ingest):
    add_settings(guessed, f"[lines.{LINE_NAME}]\nexpected_every_days = 30")
    app = submit(open_page(guessed, "survey"), "Exclude", **SIGNED)
    assert "was excluded by engineer" in text_of(app)
    ingest(guessed)
    text = text_of(open_page(guessed, "overview"))
    assert "15 Feb 2025 was excluded" in text
    assert "not come" not in text


def test_one_of_two_recordings_that_disagree_is_withdrawn_on_the_survey_page(guessed, ingest):
    for name, drop_pct in (("a", 8), ("b", 0)):
        path = drop_survey(guessed, DATES[2], drop_pct, seed=drop_pct)
        path.rename(path.with_stem(f"{DATES[2]} crew {name}"))
    ingest(guessed)
    app = open_page(guessed, "survey")
    assert "It is in doubt" in text_of(app)
    assert "Include" in [button.label for button in app.button]
    submit(app, "Withdraw this delivery", **SIGNED)
    ingest(guessed)
    assert "It is in doubt" not in (text := text_of(open_page(guessed, "survey")))
    assert "crew b" in text
    assert "crew a" not in text


@pytest.mark.parametrize(("button", "peak_m"), [("Accept", 80), ("Use this shift", None)])
def test_a_shift_is_accepted_or_declined_on_the_survey_page(guessed, ingest, button, peak_m):
    whole = records(DATES[2], 8)
    sent = whole.at(whole.xyz_m + np.array([1000, 0, 0]))
    write_records(guessed.inbox / LINE_NAME / f"{DATES[2]}.sgy", sent, "Simulated")
    ingest(guessed)
    app = open_page(guessed, "survey")
    assert "moved by 1000 m in x" in text_of(app)
    submit(app, button, **SIGNED)
    ingest(guessed)
    assert set(exported(guessed, "surveys").status) == {"ok"}
    assert list(exported(guessed, "zones").peak_m) == [pytest.approx(peak_m, abs=12)] * bool(peak_m)


def test_a_new_baseline_first_says_which_drop_it_would_hide(mine):
    app = open_page(mine, "settings", part="lines", line=LINE)
    app.selectbox[-1].set_value(datetime.fromisoformat(DATES[-1]))
    assert "slower" in text_of(rerun(app)).partition("would be hidden")[2]
    assert load_settings(mine).line(LINE).baseline is None
    submit(app, "Make it the baseline", **SIGNED)
    assert f"{load_settings(mine).line(LINE).baseline:%F}" == DATES[-1]


def test_one_interval_is_given_thresholds_of_its_own_and_loses_them_again(mine):
    def warning_pct(interval):
        return load_settings(mine).thresholds(QUIET_LINE).for_interval(interval).warning_pct

    app = open_page(mine, "settings", part="lines", line=QUIET_LINE, interval="H2")
    refusal = text_of(submit(app, "Save interval", **{"value warning_pct": "1"}, **SIGNED))
    assert "watch threshold < warning threshold" in refusal
    submit(app, "Save interval", **{"value warning_pct": "2,5"})
    assert (warning_pct("H2"), warning_pct("H3")) == (2.5, 5)
    assert "H2: its own, 1.5 / 2.5 / 10 %" in labelled(app.selectbox, "Interval of rock").options
    submit(app, "Save interval", **{"value warning_pct": ""}, **SIGNED)
    assert warning_pct("H2") == 5


def test_a_line_is_placed_renamed_and_retired_on_the_record(mine):
    app = open_page(mine, "settings", part="lines", line=QUIET_LINE)
    ends = {"Start, x (m)": "0", "Start, y (m)": "0", "End, x (m)": "96,5", "End, y (m)": "128"}
    submit(app, "Save place", **ends, **SIGNED)
    submit(app, "Rename the line", new="quiet-2", **SIGNED)
    assert load_settings(mine).line("quiet-2").ends_xy_m == ((0, 0), (96.5, 128))
    labelled(app.checkbox, "Or the whole line").check()
    submit(app, "Show which alerts would close")
    submit(app, "Stop watching the whole line", **SIGNED)
    assert "The whole line engineer" in text_of(app)
    assert set(record_of(mine).values()) == {("engineer", "Agreed")}


def test_a_line_is_placed_round_its_bends_without_a_text_editor(mine):
    app = open_page(mine, "settings", part="lines", line=QUIET_LINE)
    ends = {"Start, x (m)": "0", "Start, y (m)": "0", "End, x (m)": "100", "End, y (m)": "80"}
    ends |= {"Start's position along the line (m)": "-10"}
    app.text_area[0].set_value("50")
    assert "a row of its own" in text_of(submit(app, "Save place", **ends, **SIGNED))
    app.text_area[0].set_value("50,5\t0\n100, 0\n")
    assert "both ends, or of neither" in text_of(submit(app, "Save place"))
    submit(app, "Save place", **{"End's position along the line (m)": "170"})
    line = load_settings(mine).line(QUIET_LINE)
    assert line.ends_xy_m == ((0, 0), (50.5, 0), (100, 0), (100, 80))
    assert line.ends_at_m == (-10, 170)
    assert app.text_area[0].value == "50.5; 0\n100; 0"


def test_alerts_are_acknowledged_together_and_stay_so_through_a_shelving(mine):
    ids = exported(mine, "alerts").query("state == 'open'").id.tolist()[:2]

    def states():
        return exported(mine, "alerts").set_index("id").state[ids].tolist()

    app = open_page(mine, "alerts")
    app.multiselect[0].set_value(ids)
    submit(app, "Acknowledge the chosen alerts", **SIGNED)
    assert "Give a reason" in text_of(submit(app, f"Shelve alert {ids[0]}", name="engineer"))
    submit(app, f"Shelve alert {ids[0]}", **SIGNED)
    assert states() == ["shelved", "acknowledged"]
    submit(app, f"Unshelve alert {ids[0]}", **SIGNED)
    assert states() == ["acknowledged", "acknowledged"]


def test_a_mail_recipient_is_added_tested_and_removed_with_its_password(tmp_path):
    site = new_site(tmp_path)
    with Mailbox() as mailbox:
        app = open_page(site, "settings")
        labelled(app.selectbox, "Encryption").set_value("None")
        server = mailbox.url().partition("@")[2].partition("/")[0]
        answers = {"to": "boss@example.org", "from": "mine@example.org", "server": server}
        submit(app, "Add recipient", **answers, user="mine", password=PASSWORD, **SIGNED)
        labelled(app.button, "Test").click()
        assert "Test sent" in text_of(rerun(app))
        assert mailbox.subjects("boss@example.org") == ["minemon: test message"]
    labelled(app.button, "Test").click()
    assert "Test failed" in text_of(rerun(app))

    def holders():
        files = (path for path in site.root.rglob("*") if path.is_file())
        return [path for path in files if PASSWORD.encode() in path.read_bytes()]

    assert holders() == [site.secrets_file]
    assert "No one would be notified" in text_of(submit(app, "Remove recipient", **SIGNED))
    assert holders() == []


def test_run_makes_no_site_unasked_and_none_over_one_that_lost_its_settings(guessed, tmp_path):
    assert "--create" in run("run", tmp_path / "typo", status=2).stderr
    assert not Site(tmp_path / "typo").settings_file.exists()
    guessed.settings_file.unlink()
    assert "put the file back" in run("run", guessed.root, "--create", status=2).stderr
