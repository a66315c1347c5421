"""What happens to an alert about rock while the results go on showing its stretch."""

from dataclasses import replace

from minemon.alerts.findings import RockFinding
from minemon.alerts.journal import Journal, length_m
from minemon.alerts.rules import doubts
from minemon.alerts.rules.evidence import Evidence, Measurement
from minemon.model.alert_kind import AlertKind
from minemon.model.levels import Level
from minemon.store.tables.alerts import AlertRow, Caveat, Step

# The ends of a stretch wander by a cell or two. It has spread when it has doubled, and by this.
LEAST_SPREAD_M = 50


def follow(journal: Journal, evidence: Evidence, alert: AlertRow, finding: RockFinding) -> None:
    """Update an alert from its finding, and tell of it if that is news."""
    if _saw_too_little(evidence, alert, finding):
        return
    held, caveat, said = Level(alert.level), alert.caveat, (alert.summary, alert.details)
    revision = doubts.revision(evidence, alert) if finding.level.rank < held.rank else None
    level = finding.level if revision else _with_hysteresis(evidence, held, finding)
    since = min(filter(None, (alert.since, finding.since)))
    replace(finding, level=level, since=since).write_to(alert)
    alert.caveat = alert.caveat_text = None

    if level.rank > held.rank:
        journal.rouse(alert, Step.ESCALATED, f"It has risen from {held} to {level}.")
    elif worsening := _worsening(evidence, alert):
        journal.rouse(alert, Step.WORSENED, worsening)
    elif revision:
        journal.inform(alert, Step.REVISED, f"It was {held}. {revision.text}")
    elif level.rank < held.rank:
        journal.inform(alert, Step.EASED, f"It was {held}.")
    elif caveat not in (None, Caveat.NOT_RECOVERED):
        journal.rouse(alert, Step.CONFIRMED, "The results show it again.")
    elif caveat or said != (alert.summary, alert.details):
        journal.record(alert, Step.UPDATED)


def _saw_too_little(evidence: Evidence, alert: AlertRow, finding: RockFinding) -> bool:
    """Return whether a zone looks milder in a later survey that missed most of it."""
    if alert.kind not in (AlertKind.VELOCITY_DROP, AlertKind.VELOCITY_RISE):
        return False
    assert alert.survey_date is not None
    assert finding.survey_date is not None
    milder = evidence.as_drop(finding.change_pct) > evidence.as_drop(alert.change_pct)
    if not milder or finding.survey_date <= alert.survey_date:
        return False
    return evidence.counts(alert.survey_date) and not evidence.later(alert)


def _with_hysteresis(evidence: Evidence, held: Level, finding: RockFinding) -> Level:
    if finding.level.rank >= held.rank:
        return finding.level
    assert finding.survey_date is not None
    change_pct, sigma_pct = evidence.as_drop(finding.change_pct), finding.change_sigma_pct or 0
    shown = Measurement(finding.survey_date, change_pct, change_pct, sigma_pct)
    return shown.level(held, finding.basis.thresholds) or finding.level


def _worsening(evidence: Evidence, alert: AlertRow) -> str | None:
    """Say how an alert has grown within its level since it was told, if that is much.

    Above the critical threshold there is no level left to rise to.
    """
    now_pct, told_pct = map(evidence.as_drop, (alert.change_pct, alert.told_change_pct))
    if told_pct - now_pct >= evidence.thresholds(alert.interval).warning_pct:
        grown = "rise has grown" if evidence.rising else "drop has deepened"
        return f"The {grown} from {-told_pct:.1f} % to {-now_pct:.1f} %."
    now_m, told_m = length_m(alert) or 0, alert.told_length_m or 0
    if now_m - told_m >= max(told_m, LEAST_SPREAD_M):
        return f"It has spread from {told_m:g} m of the line to {now_m:g} m."
    return None
