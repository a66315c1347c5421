"""Setting a line's zones beside its electrical surveys."""

from collections.abc import Iterable
from functools import cache

from sqlalchemy.orm import Session

from minemon.electrical.anomalies import covers, find_anomalies
from minemon.settings.site import Settings
from minemon.store import electrical as stored
from minemon.store.tables.results import ZoneRow


def corroborate(
    session: Session, line_id: int, zones: Iterable[ZoneRow], settings: Settings
) -> None:
    """Mark each zone by the electrical survey nearest in date that scored its place.

    Without one, `corroborated` is None. Nothing else of a zone is touched, so its level stands.
    """
    surveys = stored.electrical_surveys(session, line_id)
    score_of = cache(lambda survey: stored.stored_score(session, survey.id))
    for zone in zones:
        date = zone.survey.date
        near = stored.by_nearness(surveys, date, settings.electrical.max_age_days)
        place = zone.from_m, zone.to_m
        survey = next((survey for survey in near if covers(score_of(survey), *place)), None)
        zone.corroborated = zone.electrical_date = None
        if survey:
            anomalies = find_anomalies(score_of(survey))
            zone.corroborated = any(anomaly.overlaps(*place) for anomaly in anomalies)
            zone.electrical_date = survey.date
