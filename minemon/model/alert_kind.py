"""What an alert can be about."""

from enum import StrEnum


class AlertKind(StrEnum):
    """The first five concern a stretch of rock; the rest, the supply of surveys."""

    VELOCITY_DROP = "velocity_drop"
    VELOCITY_RISE = "velocity_rise"
    STEADY_DECLINE = "steady_decline"
    SIGNAL_LOST = "signal_lost"
    RECORDS_CHANGED = "records_changed"
    SURVEY_OVERDUE = "survey_overdue"
    NOT_MEASURED = "not_measured"
    SURVEY_HELD = "survey_held"
    DELIVERY_REFUSED = "delivery_refused"
    SITE_FAULT = "site_fault"  # something is lost, damaged or stuck in the site itself

    @property
    def words(self) -> str:
        """Return the kind as a person says it."""
        return self.replace("_", " ")


# These follow from the surveys themselves, so they clear unasked and set no state of their own.
SUPPLY_KINDS = (
    AlertKind.SURVEY_OVERDUE,
    AlertKind.NOT_MEASURED,
    AlertKind.SURVEY_HELD,
    AlertKind.DELIVERY_REFUSED,
)
