"""What the line has had before: the same bytes, and its first electrical survey."""

from datetime import datetime

from sqlalchemy import or_, select
from sqlalchemy.orm import Session

from minemon.electrical.repeats import layout_doubts
from minemon.errors import InputError
from minemon.intake.acceptance import is_in_use
from minemon.intake.exchange import Examined
from minemon.intake.hashing import HashedDelivery
from minemon.intake.summary import dated
from minemon.model.dates import in_words
from minemon.model.profiles import Profile
from minemon.store.electrical import electrical_surveys, stored_profile
from minemon.store.tables.surveys import ARCHIVED, DeliveryRow, DeliveryStatus, SurveyRow


def is_archived(
    session: Session, line_id: int, hashed: HashedDelivery, found: Examined | None
) -> bool:
    """Return whether taking a delivery would add nothing. `found` is None if it is unreadable.

    Refuses an old survey under a new date, which would pass for a measurement of no change.
    """
    for twin in _twins(session, line_id, hashed):
        if twin.status == DeliveryStatus.REPLACED and _is_sent_again(hashed, twin, found):
            continue
        surveys = list(
            session.scalars(select(SurveyRow).where(SurveyRow.deliveries.contains(twin)))
        )
        dates = [survey.date for survey in surveys] or ([twin.date] if twin.date else [])
        redated = (
            found and dates and not {d.date() for d in dates} & {d.date() for d in found.dates}
        )
        if redated and hashed.sha256 == twin.sha256:
            # Between two that came together, screening chooses, unless the headers have.
            waits = twin.status == DeliveryStatus.WAITING and twin.date and dated(twin).confirmed
            if waits or any(is_in_use(session, survey) for survey in surveys):
                raise _copied(hashed, twin, dates[0])
        elif hashed.defaults == twin.defaults or twin.summary is None:
            return True
    return False


def layout_notes(session: Session, line_id: int, found: Examined) -> list[str]:
    """Return how an electrical delivery's spacing or direction differs from the line's."""
    return [
        doubt
        for date, profile in zip(found.dates, found.profiles, strict=False)
        for doubt in layout_doubts(first_profile(session, line_id, date), profile)
    ]


def first_profile(session: Session, line_id: int, before: datetime) -> Profile:
    """Return the line's first electrical survey, or no channels if none is that early."""
    earlier = [survey for survey in electrical_surveys(session, line_id) if survey.date < before]
    return stored_profile(session, earlier[0].id) if earlier else {}


def _twins(session: Session, line_id: int, hashed: HashedDelivery) -> list[DeliveryRow]:
    """Return the archived deliveries that hold all of a delivery, those in use first."""
    rows = session.scalars(
        select(DeliveryRow)
        .where(DeliveryRow.line_id == line_id, DeliveryRow.status.in_(ARCHIVED))
        .where(or_(DeliveryRow.sha256 == hashed.sha256, DeliveryRow.name == hashed.name))
        .order_by(DeliveryRow.status)
    )
    return [r for r in rows if r.sha256 == hashed.sha256 or hashed.files.items() <= r.files.items()]


def _is_sent_again(hashed: HashedDelivery, replaced: DeliveryRow, found: Examined | None) -> bool:
    """Return whether files that were replaced have come anew, rather than lain in the inbox."""
    touched_s = max(path.lstat().st_ctime for path in hashed.delivery.files.values())
    return found is not None and touched_s > replaced.taken_at.timestamp()


def _copied(hashed: HashedDelivery, twin: DeliveryRow, date: datetime) -> InputError:
    return InputError(
        hashed.name,
        f"it is byte for byte the survey of {in_words(date)} ({twin.name}), under another date",
        "Send the files that were recorded on the new date. If the earlier date was the wrong "
        "one, exclude that survey first",
    )
