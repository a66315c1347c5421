"""What to do about an alert, the same in messages, pages and the report."""

from minemon.model.alert_kind import AlertKind
from minemon.settings.site import Settings
from minemon.store.tables.alerts import AlertRow

# A level's action text is for failing rock. It would be wrong for, say, a misnamed file.
_ADVICE = {
    AlertKind.VELOCITY_DROP: "Have the geotechnical engineer assess this stretch.",
    AlertKind.VELOCITY_RISE: (
        "Have the geotechnical engineer assess this stretch: rock gets faster as it takes load."
    ),
    AlertKind.STEADY_DECLINE: "Consider surveying this line more often.",
    AlertKind.SIGNAL_LOST: (
        "Check the receivers there and shoot the line again. Broken rock can also end a "
        "reflection, so do not take this stretch for sound."
    ),
    AlertKind.RECORDS_CHANGED: (
        "Have the geotechnical engineer look at this stretch, and at the Survey page."
    ),
    AlertKind.SURVEY_OVERDUE: "Shoot the line, or find out why its files have not arrived.",
    AlertKind.NOT_MEASURED: "Do not take the line for sound. Mend the cause, or shoot it again.",
    AlertKind.SURVEY_HELD: "Look at the survey now: it may hold a real drop.",
    AlertKind.DELIVERY_REFUSED: "Mend the files and drop them again.",
    AlertKind.SITE_FAULT: "Tell whoever runs minemon. Until it is mended, a drop may be missed.",
}


def what_to_do(settings: Settings, alert: AlertRow) -> str:
    """Return the site's action for a drop of the alert's level, or else general advice."""
    is_drop = alert.kind == AlertKind.VELOCITY_DROP
    planned = getattr(settings.alerts.actions, alert.level) if is_drop else None
    return planned or _ADVICE[AlertKind(alert.kind)]
