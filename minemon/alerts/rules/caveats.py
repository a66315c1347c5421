"""Why the results can say less than an alert does, although the rock has not recovered."""

from dataclasses import dataclass
from datetime import datetime

from minemon.alerts.findings import basis_of
from minemon.alerts.rules.evidence import Evidence
from minemon.model.dates import in_words
from minemon.store.tables.alerts import AlertRow, Caveat


@dataclass(frozen=True)
class Reservation:
    """A caveat, and its cause as a sentence."""

    caveat: Caveat
    cause: str

    @property
    def text(self) -> str:
        """Return the cause, so worded that it cannot be read as an all-clear."""
        measured = self.caveat in (Caveat.NOT_RECOVERED, Caveat.LATCHED)
        return self.cause if measured else f"{self.cause} No recovery has been measured."


def mismatch(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return why no present result can be about the same thing as the alert, if so.

    Against a baseline that already holds the drop, a zone is a further drop.
    """
    if evidence.line.baseline_date is None:
        return Reservation(Caveat.WITHDRAWN, "The line has no results now.")
    if (moved := other_baseline(evidence, alert)) and alert.since and moved >= alert.since:
        return _new_baseline(moved)
    return None


def new_horizons(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return a reservation if the line no longer has the alert's interval, under any name."""
    if evidence.interval_now(alert) is not None:
        return None
    cause = f"The line's horizons have changed, and with them interval {alert.interval}."
    return Reservation(Caveat.NEW_HORIZONS, cause)


def revision(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return which decision of an engineer has changed what the alert rests on, if any."""
    assert alert.survey_date is not None
    if moved := other_baseline(evidence, alert):
        return _new_baseline(moved)
    if not evidence.counts(alert.survey_date):
        cause = f"The survey of {in_words(alert.survey_date)} is now excluded or held."
        return Reservation(Caveat.WITHDRAWN, cause)
    if new_thresholds(evidence, alert):
        return Reservation(Caveat.NEW_THRESHOLDS, "The line's thresholds have been changed.")
    return new_horizons(evidence, alert)


def absence(evidence: Evidence, alert: AlertRow) -> Reservation:
    """Return why the results do not show an alert that no survey has measured gone."""
    assert alert.survey_date is not None
    if doubt := revision(evidence, alert):
        return doubt
    if evidence.line.last_date == alert.survey_date:
        cause = f"The survey of {in_words(alert.survey_date)}, processed again, does not show it."
        return Reservation(Caveat.REPROCESSED, cause)
    return Reservation(Caveat.NOT_RECOVERED, "Later surveys neither show it nor prove it gone.")


def other_baseline(evidence: Evidence, alert: AlertRow) -> datetime | None:
    """Return the date of the stretch's baseline, if it is not the one that the alert rests on."""
    then = basis_of(alert)
    date = evidence.baseline_date(then.peak_m)
    if date is None or date != then.baseline_date:
        return date
    return None if then.baseline_sha256 in (None, evidence.input_sha256(date)) else date


def new_thresholds(evidence: Evidence, alert: AlertRow) -> bool:
    """Return whether the line's thresholds differ from those that gave the alert its level."""
    return basis_of(alert).thresholds != evidence.thresholds(alert.interval)


def _new_baseline(date: datetime) -> Reservation:
    cause = f"The baseline there is now {in_words(date)}, which hides what happened before."
    return Reservation(Caveat.NEW_BASELINE, cause)
