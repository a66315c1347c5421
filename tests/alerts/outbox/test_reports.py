"""The report's first page, and sending it on a schedule."""

import html
import re
from datetime import date, datetime

from minemon.alerts import actions
from minemon.model.dates import Period
from minemon.presentation.report.document import report_html
from minemon.store.events import add_event
from tests.alerts.mine import Mine
from tests.alerts.outbox.test_outbox import notify, send, state
from tests.terminal import run

DAY_S = 86_400


def topics(mine, first, last):
    """Return the text of the first page by its headings, and the whole report's."""
    report = report_html(mine.store, None, mine.now, Period(first, last)).partition("<body>")[2]
    report = re.sub(r"(?s)<script.*?</script>", "", report)

    def text(markup):
        return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())

    parts = report.partition('class="sheet"')[0].split("<h2>")[1:]
    return {part.partition("<")[0]: text(part) for part in parts}, text(report)


def test_the_first_page_says_what_changed_what_to_do_who_answered_and_what_is_unwatched(one_mine):
    one_mine.configure(alerts={"actions": {"warning": "Bolt the roof."}})
    one_mine.shoot(2, 6)
    Mine(one_mine.store, "drift-9").rebuild()
    actions.acknowledge(one_mine.store, 1, "Иванова", "<b>Inspected</b>", one_mine.now)
    with one_mine.store.writing() as session:
        for month, text in ((1, "Old blast"), (3, "New blast")):
            noted = "drift-7", datetime(2025, month, 2), (230, 240), text, "crew", one_mine.now
            add_event(session, one_mine.store.settings, *noted)
    page, _ = topics(one_mine, date(2025, 3, 1), date(2025, 3, 31))
    changed = page["What has changed"]
    assert "on 15 Mar 2025, 6.0 ± 0.2 % slower than the baseline" in changed
    assert "On 15 Feb 2025 it was 2.0 %, watch" in changed
    assert "New blast" in changed
    assert "Old blast" not in changed
    assert "Bolt the roof." in page["What to do"]
    assert re.search("Иванова on .*: <b>Inspected</b>", page["Who has acknowledged what"])
    assert "drift-9: Change cannot be measured" in page["What is not being watched"]
    assert "Signature" in page["What is not being watched"]


def test_the_first_page_forecasts_a_standing_zone_and_says_that_no_one_would_be_told(one_mine):
    one_mine.configure(alerts={"recipients": []})
    one_mine.shoot(2, 4, 6)
    page, whole = topics(one_mine, date(2025, 4, 1), date(2025, 4, 30))
    assert "the critical level" in page["What has changed"]
    assert "No one would be notified" in whole.partition("What has changed")[0]
    assert "SITE" not in whole
    earlier, _ = topics(one_mine, date(2025, 3, 1), date(2025, 3, 31))
    assert "At this rate" not in earlier["What has changed"]


def test_a_period_without_surveys_is_not_called_quiet_and_hides_no_alert(one_mine):
    one_mine.shoot(11)
    page, _ = topics(one_mine, date(2025, 6, 1), date(2025, 6, 30))
    assert "No line was measured in this period" in page["What has changed"]
    assert "11.0 ± 0.2 % slower" in page["What to do"]
    assert "No one Alert 1" in page["Who has acknowledged what"]


def test_what_does_not_fit_the_first_page_follows_it_and_quiet_lines_get_no_chapter(one_mine):
    one_mine.shoot({})
    for number in range(14):
        one_mine.refuse(f"file-{number}.sgy", folder=f"folder-{number}")
    one_mine.wait()
    page, whole = topics(one_mine, date(2025, 1, 1), date(2025, 12, 31))
    assert "more overleaf" in " ".join(page.values())
    assert all(f"file-{number}.sgy" in whole for number in range(14))
    assert "Line drift-7" not in whole
    assert "velocity_range" not in whole


def test_a_period_that_runs_backward_is_refused(one_mine, tmp_path):
    period = "--from", "2025-03-02", "--to", "2025-03-01"
    run("report", one_mine.store.site.root, "--out", tmp_path / "r.html", *period, status=2)
    assert not (tmp_path / "r.html").exists()


def test_the_report_is_mailed_on_its_schedule_beside_the_weekly_summary(mine, mailbox):
    wishes = {"report_every_days": 30, "weekly_summary": True, "lines": ["drift-7"]}
    notify(mine, {"url": mailbox.url(), "min_level": "critical"} | wishes)
    Mine(mine.store, "other-line").shoot({})
    mine.shoot({})
    for days in (0, 20, 11):
        send(mine, days * DAY_S)
    reports = [mail for mail in mailbox.mails if "report on" in mail["Subject"]]
    assert (len(reports), len(mailbox.mails), state(mine).pending) == (2, 5, 0)
    (file,) = reports[1].iter_attachments()
    content = file.get_payload(decode=True).decode()
    assert file.get_filename() == "report.html"
    assert "21 Jan 2026 to 20 Feb 2026" in content
    assert ">drift-7<" in content
    assert ">other-line<" not in content


def test_a_server_that_refuses_the_file_still_gets_the_words(one_mine, mailbox):
    mailbox.verdict = lambda mail: "552 Too large" if list(mail.iter_attachments()) else "250 OK"
    notify(one_mine, {"url": mailbox.url(), "report_every_days": 7})
    one_mine.shoot({})
    send(one_mine)
    (mail,) = mailbox.mails
    assert "could not be sent this way" in mail.get_body().get_content()
