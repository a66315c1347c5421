"""What an alert can be about: one row for each kind."""

from dataclasses import dataclass
from enum import StrEnum


class Subject(StrEnum):
    """What a kind of alert is about, which decides how it ends."""

    ROCK = "rock"  # from the warning level up it latches: only an engineer ends it
    SUPPLY = "supply"  # of surveys. It clears by itself, and sets no state of its own
    SITE = "site"  # see model.problems


@dataclass(frozen=True)
class KindRow:
    """All that is fixed about a kind of alert."""

    subject: Subject
    advice: str
    cleared: str = ""  # what is said when it clears; rock alerts quote their measurement
    state: str | None = None  # that it gives its line, in place of its level


class AlertKind(StrEnum):
    """The kinds, each described in `KINDS`."""

    VELOCITY_DROP = "velocity_drop"
    VELOCITY_RISE = "velocity_rise"
    STEADY_DECLINE = "steady_decline"
    SIGNAL_LOST = "signal_lost"
    RECORDS_CHANGED = "records_changed"
    SURVEY_OVERDUE = "survey_overdue"
    NOT_MEASURED = "not_measured"
    SURVEY_HELD = "survey_held"
    DELIVERY_REFUSED = "delivery_refused"
    SITE_FAULT = "site_fault"

    @property
    def words(self) -> str:
        """Return the kind as a person says it."""
        return self.replace("_", " ")


KINDS: dict[str, KindRow] = {
    AlertKind.VELOCITY_DROP: KindRow(
        Subject.ROCK, "Have the geotechnical engineer assess this stretch."
    ),
    AlertKind.VELOCITY_RISE: KindRow(
        Subject.ROCK,
        "Have the geotechnical engineer assess this stretch: rock gets faster as it takes load.",
        state="rising",
    ),
    AlertKind.STEADY_DECLINE: KindRow(
        Subject.ROCK, "Consider surveying this line more often.", state="declining"
    ),
    AlertKind.SIGNAL_LOST: KindRow(
        Subject.ROCK,
        "Check the receivers there and shoot the line again. Broken rock can also end a "
        "reflection, so do not take this stretch for sound.",
        state="signal lost",
    ),
    AlertKind.RECORDS_CHANGED: KindRow(
        Subject.ROCK,
        "Have the geotechnical engineer look at this stretch, and at the Survey page.",
        state="records changed",
    ),
    AlertKind.SURVEY_OVERDUE: KindRow(
        Subject.SUPPLY,
        "Shoot the line, or find out why its files have not arrived.",
        "No survey of this line is overdue now.",
    ),
    AlertKind.NOT_MEASURED: KindRow(
        Subject.SUPPLY,
        "Do not take the line for sound. Mend the cause, or shoot it again.",
        "The line's results are up to date, and cover most of it.",
    ),
    AlertKind.SURVEY_HELD: KindRow(
        Subject.SUPPLY,
        "Look at the survey now: it may hold a real drop.",
        "No survey of this line is held now.",
    ),
    AlertKind.DELIVERY_REFUSED: KindRow(
        Subject.SUPPLY,
        "Mend the files and drop them again.",
        "What was refused has been delivered again and accepted.",
    ),
    AlertKind.SITE_FAULT: KindRow(
        Subject.SITE,
        "Tell whoever runs minemon. Until it is mended, a drop may be missed.",
        "The fault has gone.",
        state="not measured",
    ),
}

ROCK_KINDS, SUPPLY_KINDS = (
    frozenset(kind for kind, row in KINDS.items() if row.subject == subject)
    for subject in (Subject.ROCK, Subject.SUPPLY)
)
