"""The life of an alert about rock. It follows its stretch by overlap, since numbers can change."""

from collections.abc import Callable
from dataclasses import replace

from minemon.alerts.findings import RockFinding, basis_of, stretch_of
from minemon.alerts.journal import Journal, length_m
from minemon.alerts.rules import caveats, rock_findings
from minemon.alerts.rules.evidence import Evidence, Measurement
from minemon.model.alert_kind import AlertKind
from minemon.model.change import Stretch
from minemon.model.dates import in_words
from minemon.model.levels import Level
from minemon.model.parameters import WALL
from minemon.model.wording import change_words
from minemon.store.overview import LineState
from minemon.store.tables.alerts import AlertRow, AlertState, Caveat, Step
from minemon.timelapse.zones.stretches import REACH_SPREADS

# The ends of a stretch wander by a cell or two. It has spread when it has doubled, and by this.
LEAST_SPREAD_M = 50

# A slope near its limit of significance comes and goes; one survey without it proves little.
SURVEYS_TO_END_A_DECLINE = 2
UNCONFIRMED = "It was measured on unconfirmed settings, which no engineer had checked."


def follow(journal: Journal, evidence: Evidence, alert: AlertRow, finding: RockFinding) -> None:
    """Update an alert from its finding, and tell of it if that is news."""
    if _saw_too_little(evidence, alert, finding):
        return
    held, caveat, said = Level(alert.level), alert.caveat, (alert.summary, alert.details)
    revision = caveats.revision(evidence, alert) if finding.level.rank < held.rank else None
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


def review_rock(journal: Journal, line: LineState, alerts: list[AlertRow]) -> None:
    """Bring a line's live alerts about rock in line with its results."""
    assert line.row is not None
    evidence = Evidence(journal.session, journal.settings, line.row)

    def of(kind: AlertKind) -> list[AlertRow]:
        return [alert for alert in alerts if alert.kind == kind and not alert.ended_at]

    zones = [rock_findings.drop(evidence, row, journal.now) for row in line.zones]
    drops = _review(journal, evidence, zones, of(AlertKind.VELOCITY_DROP), _drop_not_shown)

    mirror = replace(evidence, rising=True)
    rises = [rock_findings.rise(mirror, row) for row in line.rises]
    _review(journal, mirror, rises, of(AlertKind.VELOCITY_RISE), _drop_not_shown)

    # A zone's own alert tells its rate, so a decline has an alert only until it becomes a zone.
    for alert in of(AlertKind.STEADY_DECLINE):
        if zone := next((drop for drop in drops if _overlap(drop, alert)), None):
            journal.merge(alert, zone)
    declines = [
        rock_findings.decline(evidence, row, journal.now) for row in line.declines if row.next_level
    ]
    apart = [d for d in declines if not any(stretch_of(a).overlaps(d.stretch) for a in drops)]
    _review(journal, evidence, apart, of(AlertKind.STEADY_DECLINE), _decline_not_shown)

    # Part of a survey may lose a reflection that the whole of it times. A zone then takes over.
    losses = [rock_findings.loss(evidence, row) for row in line.losses]
    for alert in _not_found(of(AlertKind.SIGNAL_LOST), losses):
        grave = [drop for drop in drops if Level(drop.level).rank >= Level(alert.level).rank]
        if (host := _explanation(grave, alert, line)) and evidence.measures_after_all(alert):
            journal.merge(alert, host)
    lost = _review(journal, evidence, losses, of(AlertKind.SIGNAL_LOST), _loss_not_shown)

    # Changed records have an alert of their own only until a zone or a loss explains them.
    changes = [rock_findings.changed_records(evidence, row) for row in line.changes]
    for alert in _not_found(of(AlertKind.RECORDS_CHANGED), changes):
        if host := _explanation(drops + lost, alert, line):
            journal.merge(alert, host)
    _review(journal, evidence, changes, of(AlertKind.RECORDS_CHANGED), _change_not_shown)


def _review(
    journal: Journal,
    evidence: Evidence,
    findings: list[RockFinding],
    alerts: list[AlertRow],
    not_shown: Callable[[Journal, Evidence, AlertRow], None],
) -> list[AlertRow]:
    """Give each finding of one kind one alert. Return the alerts that the results bear out."""
    if not journal.settings.line(evidence.line.name).confirmed:
        findings = [replace(each, summary=f"{each.summary} {UNCONFIRMED}") for each in findings]
    free = []
    for alert in sorted(alerts, key=lambda alert: (-Level(alert.level).rank, alert.id)):
        if reservation := caveats.mismatch(evidence, alert):
            _question(journal, alert, reservation)
        else:
            free.append(alert)

    pairs = []
    for bare in findings:  # worst first: where a zone has split, that part keeps the alert
        finding = rock_findings.with_events(evidence, bare)
        if suspicion := evidence.suspicion(finding.survey_date):
            summary = f"{finding.summary} The survey is in doubt. {suspicion}"
            finding = replace(finding, summary=summary)
        if own := next((a for a in free if stretch_of(a).overlaps(finding.stretch)), None):
            free.remove(own)
        pairs.append((finding, own))
    shown = []
    for finding, own in pairs:
        if own:
            follow(journal, evidence, own, finding)
        shown.append(own or journal.open(finding.write_to(AlertRow())))

    for alert in free:
        if host := next((other for other in shown if _overlap(other, alert)), None):
            journal.merge(alert, host)
        else:
            not_shown(journal, evidence, alert)
    borne_out = (None, Caveat.NOT_RECOVERED)
    return shown + [alert for alert in free if not alert.ended_at and alert.caveat in borne_out]


def _overlap(alert: AlertRow, other: AlertRow) -> bool:
    return stretch_of(alert).overlaps(stretch_of(other))


def _not_found(alerts: list[AlertRow], findings: list[RockFinding]) -> list[AlertRow]:
    return [a for a in alerts if not any(stretch_of(a).overlaps(f.stretch) for f in findings)]


def _explanation(others: list[AlertRow], alert: AlertRow, line: LineState) -> AlertRow | None:
    """Return the first of some alerts whose rock the rays of an alert's stretch cross."""
    reach_m = REACH_SPREADS * line.parameters.spread_m if line.parameters else 0
    own = stretch_of(alert)
    for other in others:
        cause = stretch_of(other)
        near = Stretch(own.interval, cause.from_m - reach_m, cause.to_m + reach_m)
        if cause.interval != WALL and near.overlaps(own):
            return other
    return None


def _drop_not_shown(journal: Journal, evidence: Evidence, alert: AlertRow) -> None:
    later = evidence.later(alert)
    if not later or caveats.other_baseline(evidence, alert):
        _question(journal, alert, caveats.absence(evidence, alert))
        return
    latest = later[-1]
    change = change_words(evidence.as_drop(latest.peak_pct), latest.peak_sigma_pct)
    measured = f"On {in_words(latest.date)} it measured {change} than the baseline."
    # By the thresholds that it was raised under: raising them mends no rock.
    level = latest.level(Level(alert.level), basis_of(alert).thresholds)
    if level is None:
        journal.end(alert, AlertState.CLEARED, measured)
    elif caveats.new_thresholds(evidence, alert):
        _question(journal, alert, caveats.absence(evidence, alert))
    else:
        unclear = f"{measured} That is too near the threshold, or too unsure, to end the alert."
        _question(journal, alert, caveats.Reservation(Caveat.NOT_RECOVERED, unclear))
        if level != alert.level:
            held, alert.level = alert.level, level
            journal.inform(alert, Step.EASED, f"It was {held}.")


def _decline_not_shown(journal: Journal, evidence: Evidence, alert: AlertRow) -> None:
    later = evidence.later(alert)
    if len(later) >= SURVEYS_TO_END_A_DECLINE and not caveats.other_baseline(evidence, alert):
        note = f"The surveys up to {in_words(later[-1].date)} show no steady fall any more."
        journal.end(alert, AlertState.CLEARED, note)
    else:
        _question(journal, alert, caveats.absence(evidence, alert))


def _loss_not_shown(journal: Journal, evidence: Evidence, alert: AlertRow) -> None:
    if (later := evidence.later(alert)) and not caveats.other_baseline(evidence, alert):
        note = f"The survey of {in_words(later[-1].date)} measured this stretch again."
        journal.end(alert, AlertState.CLEARED, note)
    else:
        _question(journal, alert, caveats.absence(evidence, alert))


def _change_not_shown(journal: Journal, evidence: Evidence, alert: AlertRow) -> None:
    date = evidence.witnessed(alert)
    if date and not caveats.other_baseline(evidence, alert):
        note = f"On {in_words(date)} the records of this stretch were like the baseline's again."
        journal.end(alert, AlertState.CLEARED, note)
    else:
        _question(journal, alert, caveats.absence(evidence, alert))


def _question(journal: Journal, alert: AlertRow, reservation: caveats.Reservation) -> None:
    """Keep an alert that the results do not show, and say why."""
    if reservation.text == alert.caveat_text:
        return
    # Hovering about a threshold is not news: telling of it would undo the hysteresis.
    news = reservation.caveat not in (alert.caveat, Caveat.NOT_RECOVERED)
    alert.caveat, alert.caveat_text = reservation.caveat, reservation.text
    (journal.inform if news else journal.record)(alert, Step.QUESTIONED, reservation.text)
