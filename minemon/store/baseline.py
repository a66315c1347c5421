"""Reading what a line's baseline shows by itself: known geology, and the smallest drops."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.model.baseline import DetectionLimit
from minemon.model.findings import AlertKind, Thresholds
from minemon.model.results import ANY_INTERVAL, Stretch
from minemon.site import Site
from minemon.store.array_files import load_sensitivity
from minemon.store.tables import LIVE_STATES, AlertRow, AlertState, FindingRow, SurveyRow

# Of a slow stretch's length: its ends move a little when it is measured anew. One that has grown
# past this is news.
KNOWN_SHARE = 0.6
SAME_BED_SHARE = 0.25  # of an interval's two-way time: horizons that are found again move less


@dataclass(frozen=True)
class KnownRock:
    """A slow stretch that raises no alert, and the alert by which engineers know of it."""

    finding: FindingRow
    alert: AlertRow

    @property
    def is_geology(self) -> bool:
        """Return whether it was closed as geology. If not, it is a drop before the baseline."""
        return self.alert.kind == AlertKind.LOW_VELOCITY

    @property
    def words(self) -> str:
        """Return what it is called on pages and figures."""
        return "Known geology" if self.is_geology else "An earlier drop"


def known_rock(session: Session, findings: Sequence[FindingRow]) -> list[KnownRock]:
    """Return those of some findings that are slow rock which engineers have dealt with.

    The record of that is the alert, and no result, so it outlasts a rebuild and a new baseline.
    """
    if not (slow := [row for row in findings if row.kind == AlertKind.LOW_VELOCITY]):
        return []
    query = select(AlertRow).where(
        AlertRow.line_id.in_({row.line_id for row in slow}),
        AlertRow.kind.in_((AlertKind.LOW_VELOCITY, AlertKind.VELOCITY_DROP)),
        AlertRow.state.in_((AlertState.CLOSED, *LIVE_STATES)),
    )
    alerts = session.scalars(query.order_by(AlertRow.id.desc())).all()
    found = ((row, next((a for a in alerts if _tells_of(a, row)), None)) for row in slow)
    return [KnownRock(row, alert) for row, alert in found if alert]


def _tells_of(alert: AlertRow, row: FindingRow) -> bool:
    if alert.line_id != row.line_id or not alert.basis or not _is_same_rock(alert, row):
        return False
    if alert.kind == AlertKind.LOW_VELOCITY:
        return alert.state == AlertState.CLOSED
    # A baseline that is moved past a drop holds that drop as slow rock.
    return alert.latched and (alert.since or datetime.max) <= row.first_seen


def _is_same_rock(alert: AlertRow, row: FindingRow) -> bool:
    """Beds are known by their times, since their names can change."""
    if alert.from_m is None or alert.to_m is None or alert.basis is None:
        return False
    told = Stretch(ANY_INTERVAL, alert.from_m, alert.to_m, across=alert.across)
    shared_m = min(told.to_m, row.to_m) - max(told.from_m, row.from_m)
    if not told.shares_place(row.stretch) or shared_m < KNOWN_SHARE * (row.to_m - row.from_m):
        return False
    (near_s, far_s), own_s = alert.basis.get("times_s", (0, 0)), row.figures.get("times_s")
    if not own_s:
        return alert.interval == row.interval
    return bool(min(far_s, own_s[1]) - max(near_s, own_s[0]) > SAME_BED_SHARE * (far_s - near_s))


def detection_limits(
    site: Site, session: Session, line_id: int, thresholds: Thresholds
) -> list[DetectionLimit]:
    """Return the smallest drops along a line, each stretch by the survey that is its baseline."""
    query = select(SurveyRow.arrays, SurveyRow.adds_m).filter_by(line_id=line_id)
    surveys = session.execute(query.where(SurveyRow.adds_m.is_not(None)).order_by(SurveyRow.date))
    return [
        limit
        for arrays, spans_m in surveys
        if arrays and spans_m and (stated := load_sensitivity(site, arrays))
        for limit in stated.limits(thresholds, spans_m)
    ]
