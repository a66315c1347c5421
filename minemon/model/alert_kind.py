"""What an alert can be about."""

from enum import StrEnum


class AlertKind(StrEnum):
    """A stretch of rock, the supply of surveys (see `SUPPLY_KINDS`), or the site itself."""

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
# Each stands with what is said when it clears.
SUPPLY_KINDS: dict[str, str] = {
    AlertKind.SURVEY_OVERDUE: "No survey of this line is overdue now.",
    AlertKind.NOT_MEASURED: "The line's results are up to date, and cover most of it.",
    AlertKind.SURVEY_HELD: "No survey of this line is held now.",
    AlertKind.DELIVERY_REFUSED: "What was refused has been delivered again and accepted.",
}
