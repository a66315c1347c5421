"""What to do about an alert, the same in messages, pages and the report."""

from minemon.model.alert_kind import KINDS, AlertKind
from minemon.settings.site import Settings
from minemon.store.tables.alerts import AlertRow


def what_to_do(settings: Settings, alert: AlertRow) -> str:
    """Return the site's action for a drop of the alert's level, or else general advice."""
    # A level's action text is for failing rock. It would be wrong for, say, a misnamed file.
    is_drop = alert.kind == AlertKind.VELOCITY_DROP
    planned = getattr(settings.alerts.actions, alert.level) if is_drop else None
    return planned or KINDS[alert.kind].advice
