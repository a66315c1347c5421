"""Where the lines run on the plan: by their settings, or else by their shots' coordinates."""

from collections import defaultdict
from collections.abc import Iterable
from functools import reduce

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.model.arrays import Array
from minemon.model.chainage import extended
from minemon.model.plan import Track, track_of_ends, track_of_shots
from minemon.model.survey import Axis
from minemon.settings.site import Settings, line_key
from minemon.store.rows import axis_of
from minemon.store.tables.surveys import DeliveryRow, LineRow, SurveyRow


def tracks(session: Session, settings: Settings, lines: Iterable[LineRow]) -> dict[int, Track]:
    """Return by its id the track of each line that has results and can be placed."""
    measured = [line for line in lines if line.from_m is not None]
    listed = {line_key(name): each for name, each in settings.lines.items()}
    shots, found = _reference_shots(session, [line.id for line in measured]), {}
    for line in measured:
        axis, own, surveys = axis_of(line) or Axis(), listed.get(line.key), shots[line.id]
        if own and own.ends_xy_m:
            at_m = axis.positions_m(surveys[0]) if surveys else np.array([line.from_m, line.to_m])
            span_m = float(at_m.min()), float(at_m.max())
            found[line.id] = track_of_ends(np.array(own.ends_xy_m), own.ends_at_m, span_m)
        elif (axis := reduce(extended, surveys, axis)).path or line.on_plan:
            found[line.id] = track_of_shots(axis, _first_seen(axis, surveys))
    return found


def unplaced_words(name: str) -> str:
    """Return why a line is not on the plan, and what puts it there."""
    return f"{name} is not on the plan: its files give only positions. Set its ends_xy_m."


def _reference_shots(session: Session, line_ids: list[int]) -> defaultdict[int, list[Array]]:
    """Return the shot points of each line's baseline, and of the surveys that lengthened it."""
    query = (
        select(SurveyRow.line_id, SurveyRow.id, DeliveryRow.summary)
        .join(SurveyRow.deliveries)
        .where(SurveyRow.line_id.in_(line_ids), SurveyRow.adds_m.is_not(None))
        .where(DeliveryRow.summary.is_not(None))
    )
    points: defaultdict[tuple[int, int], list[list[float]]] = defaultdict(list)
    for line_id, survey_id, summary in session.execute(query.order_by(SurveyRow.date)):
        points[line_id, survey_id] += (summary or {})["sources_xy_m"]
    shots = defaultdict(list)
    for (line_id, _), own in points.items():
        shots[line_id].append(np.array(own))
    return shots


def _first_seen(axis: Axis, surveys: list[Array]) -> Array:
    """Two visits' shots along one stretch would make a zigzag of it."""
    kept = np.empty((0, 2))
    for shots in surveys:
        known_m, at_m = axis.positions_m(kept), axis.positions_m(shots)
        new = (at_m < known_m.min(initial=np.inf)) | (at_m > known_m.max(initial=-np.inf))
        kept = np.vstack([kept, shots[new]])
    return kept
