"""A fault in one rule keeps no drop elsewhere from being told."""

from contextlib import suppress

import pytest
from sqlalchemy.exc import IntegrityError

from minemon.alerts import review
from minemon.pipeline.passes import ingest
from minemon.store.tables import AlertRow
from tests.alerts.mine import Mine, zone
from tests.sites import exported, new_site
from tests.surveys import LINE_SETTINGS, drop_survey


def broken(*_):
    raise KeyError("a rule's own fault")


def test_a_drop_is_sent_and_the_fault_told_when_the_rules_of_delivery_fail(
    tmp_path, webhook, monkeypatch
):
    site = new_site(
        tmp_path / "site", f'{LINE_SETTINGS}[[alerts.recipients]]\nurl = "{webhook.url}"'
    )
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", 8)
    monkeypatch.setattr(review, "delivery_findings", broken)
    assert [type(fault) for fault in ingest(site).faults] == [KeyError]
    assert set(exported(site, "alerts").kind) == {"velocity_drop", "site_fault"}
    assert any("drift-7" in post["title"] and "drop" in post["title"] for post in webhook.posts)


@pytest.mark.parametrize("step", ["follow_up", "queue_summaries", "update_recipients"])
def test_a_drop_is_sent_once_when_reminders_or_summaries_fail(tmp_path, webhook, monkeypatch, step):
    site = new_site(
        tmp_path / "site", f'{LINE_SETTINGS}[[alerts.recipients]]\nurl = "{webhook.url}"'
    )
    drop_survey(site, "2025-01-15")
    drop_survey(site, "2025-02-15", 8)
    monkeypatch.setattr(review, step, broken)
    for _ in range(2):
        assert ingest(site).faults
    assert sum("drop" in post["title"] for post in webhook.posts) == 1


def test_the_faults_of_several_lines_are_all_raised_with_their_names(mine, monkeypatch):
    for each in (mine, Mine(mine.store, "drift-8")):
        each.shoot(0)
    monkeypatch.setattr(review, "review_rock", broken)
    with pytest.raises(ExceptionGroup) as raised:
        mine.wait()
    first, second = (fault.__notes__[0] for fault in raised.value.exceptions)
    assert ("drift-7" in first, "drift-8" in second) == (True, True)


def refused_by_the_database(journal):
    journal.session.add(AlertRow())
    journal.session.flush()


@pytest.mark.parametrize(
    ("fail", "fault"), [(broken, KeyError), (refused_by_the_database, IntegrityError)]
)
def test_a_line_whose_rules_fail_halfway_is_left_as_it_was_and_blocks_no_other(
    mine, monkeypatch, fail, fault
):
    review_rock, other = review.review_rock, Mine(mine.store, "drift-8")

    def failing_on_the_first(journal, line, alerts, bodies):
        review_rock(journal, line, alerts, bodies)
        if line.name == mine.line:
            fail(journal)

    monkeypatch.setattr(review, "review_rock", failing_on_the_first)
    for each in (mine, other):
        with pytest.raises(fault):
            each.shoot(8)
    assert (mine.alert.line, mine.notified) == ("drift-8", ["opened warning"])
    monkeypatch.undo()
    mine.wait()
    assert sorted(alert.line for alert in mine.alerts) == ["drift-7", "drift-8"]


@pytest.mark.parametrize(
    "damage",
    [{"basis": {}}, {"basis": None}, {"survey_date": None}, {"interval": None}, {"level": "high"}],
    ids=str,
)
@pytest.mark.parametrize("new", [zone(12), zone(12, 40, 80)], ids=["same rock", "other rock"])
def test_a_damaged_old_alert_keeps_no_new_drop_of_its_line_from_being_told(one_mine, damage, new):
    one_mine.shoot(6)
    with one_mine.store.writing() as session:
        session.query(AlertRow).update(damage)
    for step in (lambda: one_mine.shoot(new), one_mine.wait):
        with suppress(AssertionError, KeyError, TypeError, ValueError, ExceptionGroup):
            step()
    critical = [notified for notified in one_mine.notified if notified.endswith("critical")]
    assert critical in (["opened critical"], ["escalated critical"])


def test_a_bug_that_the_database_refuses_is_critical_and_has_its_traceback(
    tmp_path, webhook, monkeypatch, caplog
):
    only_drops = 'min_level = "critical"\nkinds = ["velocity_drop"]'
    site = new_site(tmp_path, f'[[alerts.recipients]]\nurl = "{webhook.url}"\n{only_drops}')
    monkeypatch.setattr(review, "delivery_findings", lambda own, _: refused_by_the_database(own))
    ingest(site)
    (post,) = webhook.posts
    assert "CRITICAL: site fault" in post["title"]
    assert "minemon failed with IntegrityError" in post["message"]
    assert any(record.exc_info for record in caplog.records)
