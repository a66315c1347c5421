"""The life of an alert about rock. It follows its stretch by overlap, since numbers can change.

Cracked rock does not heal by itself, and a survey can be wrong in ways that no check sees. So a
warning or a critical alert latches (ISA-18.2): it keeps its highest level until an engineer closes
it. What the results show meanwhile is its `shown_level`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from minemon.alerts.lifecycle import (
    Finding,
    Journal,
    Lifecycle,
    basis_of,
    hand_over,
    length_m,
    reconcile,
    share_line,
    stretch_of,
)
from minemon.alerts.rules import evidence as caveats
from minemon.alerts.rules import rock_findings
from minemon.alerts.rules.evidence import Evidence, Measurement, Reservation
from minemon.model.dates import in_words
from minemon.model.findings import ROCK_KINDS, ClearCondition, Level, RockKind
from minemon.model.parameters import WALL
from minemon.model.results import Stretch
from minemon.model.wording import change_words
from minemon.store.alerts import open_alerts
from minemon.store.bodies import Part
from minemon.store.overview import LineState
from minemon.store.tables import AlertRow, AlertState, Caveat, Found, Step
from minemon.timelapse.zones import REACH_SPREADS

# The ends of a stretch wander by a cell or two. It has spread when it has doubled, and by this.
LEAST_SPREAD_M = 50

UNCONFIRMED = "It was measured on unconfirmed settings, which no engineer had checked."
_NOT_IN_BASELINE = "The line's baseline, as it is measured now, does not show it."
_UNCLEAR = "That is too near the threshold, or too uncertain, to end the alert."


@dataclass(frozen=True)
class Recovery:
    """What a later survey measured where an alert's finding has gone."""

    note: str
    level: Level | None = None  # that the stretch has not clearly left


def review_rock(
    journal: Journal, line: LineState, alerts: list[AlertRow], bodies: Sequence[Sequence[Part]]
) -> None:
    """Bring a line's live alerts about rock in line with its results, kind by kind."""
    assert line.row is not None
    standing: list[AlertRow] = []  # of the kinds so far, whose cause may still be there
    for kind, row in ROCK_KINDS.items():
        found = [each for each in line.found if each.kind == kind and each.level]
        own = [alert for alert in alerts if alert.kind == kind]
        if not (found or own):
            continue
        with journal.apart(f"the {kind} alerts of {line.name}"):
            evidence = Evidence(journal.session, journal.settings, line.row, row.rising, bodies)
            life = _RockLife(journal, evidence, row, line, standing)
            untold = [each for each in found if not life.wholes(each.stretch)]
            reconcile(life, [life.finding(each) for each in untold], own)
            live = (a for a in open_alerts(journal.session, line.row.id) if a.kind == kind)
            standing += [a for a in live if a.shown_level and a.caveat not in _ABOUT_THE_PAST]


# An alert with one of these says nothing of what the present results show.
_ABOUT_THE_PAST = (Caveat.NEW_BASELINE, Caveat.WITHDRAWN, Caveat.REPROCESSED, Caveat.DAMAGED)


class _RockLife(Lifecycle):
    """The life of one kind's alerts on one line. `others` are live alerts of other kinds."""

    def __init__(
        self,
        journal: Journal,
        evidence: Evidence,
        kind: RockKind,
        line: LineState,
        others: Sequence[AlertRow],
    ) -> None:
        super().__init__(journal)
        self._evidence, self._kind, self._line, self._others = evidence, kind, line, others

    def wholes(self, stretch: Stretch) -> list[AlertRow]:
        """Return the alerts that say all that one of this kind would say of a stretch."""
        wholes = (other for other in self._others if other.kind in self._kind.part_of)
        return [whole for whole in wholes if stretch_of(whole).overlaps(stretch)]

    def finding(self, row: Found) -> Finding:
        """Return a finding in words, with the events near it and any doubts about its survey."""
        evidence = self._evidence
        finding = rock_findings.worded(evidence, row, self.journal.now)
        summary = finding.summary
        if not self.journal.settings.line(evidence.line.name).confirmed:
            summary += f" {UNCONFIRMED}"
        if suspicion := evidence.suspicion(finding.survey_date):
            summary += f" The survey is in doubt. {suspicion}"
        return replace(rock_findings.with_events(evidence, finding), summary=summary)

    def is_about(self, alert: AlertRow, finding: Finding) -> bool:
        # What a baseline shows by itself is still there in the next baseline.
        is_hidden = self._kind.clear_condition is not ClearCondition.NONE and caveats.mismatch(
            self._evidence, alert
        )
        if is_hidden or not share_line(alert, finding):
            return False
        # The next baseline may also put it in a neighbouring bed.
        if self._kind.clear_condition is ClearCondition.NONE:
            return True
        return self._evidence.is_same_rock(alert, stretch_of(finding).interval)

    def follow(self, alert: AlertRow, finding: Finding) -> None:
        journal, evidence = self.journal, self._evidence
        self._follow_name(alert)
        if self._kind.clear_condition is ClearCondition.CHANGE and _saw_too_little(
            evidence, alert, finding
        ):
            return
        held, was = Level(alert.level), _shown(alert)
        caveat, said = alert.caveat, (alert.summary, alert.details)
        revision = caveats.revision(evidence, alert) if _rank(finding.level) < _rank(was) else None
        shown = finding.level if revision else _with_hysteresis(evidence, was, finding)
        level = max(held, shown, key=_rank)

        since = min(filter(None, (alert.since, finding.since)))
        replace(finding, level=level, since=since).write_to(alert)
        alert.shown_level, alert.caveat, alert.caveat_text = shown, None, None
        if shown != level:
            alert.caveat = Caveat.LATCHED
            alert.caveat_text = f"The results now show the {shown} level. {_stays(alert)}"

        if level != held:
            journal.renotify(alert, Step.ESCALATED, f"It has risen from {held} to {level}.")
        elif _rank(shown) > _rank(was):
            journal.renotify(alert, Step.CONFIRMED, f"The results are back at the {shown} level.")
        elif worsening := _worsening(evidence, alert):
            journal.renotify(alert, Step.WORSENED, worsening)
        elif revision:
            journal.inform(alert, Step.REVISED, revision.text)
        elif shown != was:
            journal.inform(alert, Step.IMPROVED, "")
        elif caveat not in (None, Caveat.NOT_RECOVERED, Caveat.LATCHED):
            journal.renotify(alert, Step.CONFIRMED, "The results show it again.")
        elif caveat != alert.caveat or said != (alert.summary, alert.details):
            journal.record(alert, Step.UPDATED)

    def without_finding(self, alert: AlertRow) -> None:
        evidence = self._evidence
        if self._kind.clear_condition is ClearCondition.NONE and evidence.line.baseline_date:
            return self._question(alert, Reservation(Caveat.REPROCESSED, _NOT_IN_BASELINE))
        if doubt := caveats.mismatch(evidence, alert) or caveats.new_horizons(evidence, alert):
            return self._question(alert, doubt)
        self._follow_name(alert)
        if hand_over(self.journal, alert, self._heirs(alert)):
            return None
        found = None if caveats.other_baseline(evidence, alert) else self._recovery(alert)
        if found is None or (found.level and caveats.new_thresholds(evidence, alert)):
            return self._question(alert, caveats.absence(evidence, alert))
        if found.level == alert.level:
            unclear = f"{found.note} {_UNCLEAR}"
            return self._question(alert, Reservation(Caveat.NOT_RECOVERED, unclear))
        if not alert.latched:
            return self.journal.end(alert, AlertState.CLEARED, found.note)
        return self._note_recovery(alert, found)

    def _heirs(self, alert: AlertRow) -> list[AlertRow]:
        """Return the alerts of other kinds that may take over from one whose finding is gone."""
        causes = [other for other in self._others if other.kind in self._kind.explained_by]
        # Part of a survey may lose a reflection that the whole of it, or the next one, times.
        if causes and alert.interval and not self._evidence.measured_since(alert):
            causes = []
        return [*self.wholes(stretch_of(alert)), *_explaining(causes, alert, self._line)]

    def _recovery(self, alert: AlertRow) -> Recovery | None:
        """Return what later surveys show of an alert's stretch, if its kind may end by that."""
        evidence, kind = self._evidence, self._kind
        if kind.clear_condition is ClearCondition.RECORDS:
            date = evidence.seen_unchanged(alert)
            return Recovery(kind.cleared.format(date=in_words(date))) if date else None
        if len(later := evidence.later(alert)) < kind.surveys_to_end:
            return None
        latest, was = later[-1], _shown(alert)
        change = change_words(evidence.as_drop(latest.peak_pct), latest.peak_sigma_pct)
        note = kind.cleared.format(date=in_words(latest.date), change=change)
        if kind.clear_condition is ClearCondition.CHANGE and was:
            # By the thresholds that it was raised under: raising them repairs no rock.
            return Recovery(note, latest.level(was, basis_of(alert).thresholds))
        return Recovery(note)

    def _note_recovery(self, alert: AlertRow, found: Recovery) -> None:
        text, is_news = f"{found.note} {_stays(alert)}", _rank(found.level) < _rank(_shown(alert))
        if is_news or text != alert.caveat_text:
            alert.shown_level, alert.caveat, alert.caveat_text = found.level, Caveat.LATCHED, text
            if is_news:
                self.journal.notify(alert, Step.IMPROVED, text)
            else:
                self.journal.record(alert, Step.UPDATED, text)

    def _follow_name(self, alert: AlertRow) -> None:
        if (name := self._evidence.interval_now(alert)) is not None:
            alert.interval = name

    def _question(self, alert: AlertRow, reservation: Reservation) -> None:
        """Keep an alert that the results do not show, and say why."""
        if reservation.text == alert.caveat_text:
            return
        # Hovering about a threshold is not news: telling of it would undo the hysteresis.
        news = reservation.caveat not in (alert.caveat, Caveat.NOT_RECOVERED)
        alert.caveat, alert.caveat_text = reservation.caveat, reservation.text
        step = self.journal.inform if news else self.journal.record
        step(alert, Step.QUESTIONED, reservation.text)


def _stays(alert: AlertRow) -> str:
    return f"The alert stays {alert.level} until an engineer closes it."


def _shown(alert: AlertRow) -> Level | None:
    return Level(alert.shown_level) if alert.shown_level else None


def _rank(level: Level | None) -> int:
    return level.rank if level else 0


def _saw_too_little(evidence: Evidence, alert: AlertRow, finding: Finding) -> bool:
    """Return whether a zone looks milder in a later survey that missed most of it."""
    assert alert.survey_date is not None
    assert finding.survey_date is not None
    milder = evidence.as_drop(finding.change_pct) > evidence.as_drop(alert.change_pct)
    if not milder or finding.survey_date <= alert.survey_date or alert.interval != finding.interval:
        return False
    return evidence.counts(alert.survey_date) and not evidence.later(alert)


def _with_hysteresis(evidence: Evidence, was: Level | None, finding: Finding) -> Level:
    if was is None or finding.level.rank >= was.rank:
        return finding.level
    assert finding.survey_date is not None
    assert finding.basis is not None
    change_pct, sigma_pct = evidence.as_drop(finding.change_pct), finding.change_sigma_pct or 0
    shown = Measurement(finding.survey_date, change_pct, change_pct, sigma_pct)
    return shown.level(was, finding.basis.thresholds) or finding.level


def _worsening(evidence: Evidence, alert: AlertRow) -> str | None:
    """Say how an alert has grown within its level since it was sent, if that is much.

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


def _explaining(others: Sequence[AlertRow], alert: AlertRow, line: LineState) -> list[AlertRow]:
    """Return those of some alerts whose rock the rays of an alert's stretch cross."""
    reach_m = REACH_SPREADS * line.parameters.spread_m if line.parameters else 0
    own = stretch_of(alert)

    def is_crossed(cause: Stretch) -> bool:
        if cause.across:  # a tomogram puts each thing in its own place
            return cause.overlaps(own)
        near = Stretch(own.interval, cause.from_m - reach_m, cause.to_m + reach_m)
        return cause.interval != WALL and near.overlaps(own)

    return [other for other in others if is_crossed(stretch_of(other))]
