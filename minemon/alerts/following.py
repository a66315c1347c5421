"""What happens to an alert about rock while the results go on showing its stretch."""

from dataclasses import replace

from minemon.alert_kind import AlertKind
from minemon.alerts.evidence import Evidence, Measurement
from minemon.alerts.findings import RockFinding, basis_of
from minemon.alerts.journal import Journal, length_m
from minemon.levels import Level
from minemon.store.tables.alerts import AlertRow, Caveat, Step

# The ends of a stretch wander by a cell or two. It has spread when it has doubled, and by this.
LEAST_SPREAD_M = 50


def follow(journal: Journal, evidence: Evidence, alert: AlertRow, finding: RockFinding) -> None:
    """Update an alert from its finding, and tell of it if that is news."""
    held, caveat, summary = Level(alert.level), alert.caveat, alert.summary
    assert alert.survey_date is not None
    assert finding.survey_date is not None
    is_later = finding.survey_date > alert.survey_date
    level = _level(evidence, alert, finding, is_later)
    if level is None:
        return
    revised = level.rank < held.rank and (not is_later or _new_thresholds(evidence, alert))
    revision = evidence.revision(alert).text if revised else ""

    since = min(filter(None, (alert.since, finding.since))) if is_later else None
    if alert.kind == AlertKind.STEADY_DECLINE:  # its finding cannot know when it began
        finding = replace(finding, since=since or alert.since)
    replace(finding, level=level).write_to(alert)
    alert.caveat = alert.caveat_text = None

    if level.rank > held.rank:
        journal.rouse(alert, Step.ESCALATED, f"It has risen from {held} to {level}.")
    elif worsening := _worsening(evidence, alert):
        journal.rouse(alert, Step.WORSENED, worsening)
    elif level.rank < held.rank:
        note = f"It was {held}. {revision}".strip()
        journal.inform(alert, Step.REVISED if revised else Step.EASED, note)
    elif caveat not in (None, Caveat.NOT_RECOVERED):
        journal.rouse(alert, Step.CONFIRMED, "The results show it again.")
    elif is_later or caveat or alert.summary != summary:
        journal.record(alert, Step.UPDATED)


def _level(
    evidence: Evidence, alert: AlertRow, finding: RockFinding, is_later: bool
) -> Level | None:
    """Return the alert's new level, or None if a later survey saw only the zone's flank."""
    held = Level(alert.level)
    if alert.kind != AlertKind.VELOCITY_DROP or finding.level.rank > held.rank:
        return finding.level
    assert finding.change_pct is not None
    assert finding.change_sigma_pct is not None
    assert alert.change_pct is not None
    if _new_thresholds(evidence, alert):
        return finding.level
    if is_later and finding.change_pct > alert.change_pct and not evidence.later(alert):
        return None
    assert finding.survey_date is not None
    change_pct, sigma_pct = finding.change_pct, finding.change_sigma_pct
    shown = Measurement(finding.survey_date, change_pct, change_pct, sigma_pct)
    return shown.level(held, evidence.thresholds) or finding.level


def _new_thresholds(evidence: Evidence, alert: AlertRow) -> bool:
    return basis_of(alert).thresholds != evidence.thresholds


def _worsening(evidence: Evidence, alert: AlertRow) -> str | None:
    """Say how an alert has grown within its level since it was told, if that is much.

    Above the critical threshold there is no level left to rise to.
    """
    now_pct, told_pct = alert.change_pct or 0, alert.told_change_pct or 0
    if told_pct - now_pct >= evidence.thresholds.warning_pct:
        return f"The drop has deepened from {-told_pct:.1f} % to {-now_pct:.1f} %."
    now_m, told_m = length_m(alert) or 0, alert.told_length_m or 0
    if now_m - told_m >= max(told_m, LEAST_SPREAD_M):
        return f"It has spread from {told_m:g} m of the line to {now_m:g} m."
    return None
