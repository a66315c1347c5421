"""An engineer's word that what was estimated for a line is right."""

from datetime import datetime
from typing import Any, get_args

from sqlalchemy import select

from minemon.errors import SettingsError
from minemon.model.delivery import Kind
from minemon.settings.confirmation import estimates
from minemon.settings.line import Estimable
from minemon.store.database import Store
from minemon.store.queries import named_line
from minemon.store.rows import parameters_of
from minemon.store.settings_record import change_settings
from minemon.store.tables.surveys import SurveyRow

_SHAPING = (*(key for key in get_args(Estimable) if key != "geometry"), "beds")


def confirm_line(store: Store, name: str, by: str, reason: str, now: datetime) -> dict[str, Any]:
    """Write the estimates behind a line's results into the settings, and return them.

    A line that is confirmed already is left as it is.
    """
    with store.reading() as session:
        line = named_line(session, name)
        baseline = {"line_id": line.id, "kind": Kind.SEISMIC, "date": line.baseline_date}
        used = session.scalar(select(SurveyRow.settings).filter_by(**baseline)) or {}
    with change_settings(store, by, reason, now) as draft:
        own, parameters = draft.settings().line(line.name), parameters_of(line)
        if own.confirmed:
            return {}
        if parameters is None:
            raise SettingsError(
                f"{line.name} has no baseline yet, so there is nothing to confirm. Hand in a "
                "seismic survey, or see what keeps it from being used: minemon status"
            )
        stated = own.model_dump(mode="json")
        moved = "geometry" in own.model_fields_set and own.geometry != parameters.geometry
        if moved or any(stated[key] != used.get(key) for key in _SHAPING):
            raise SettingsError(
                f"The settings of {line.name} have changed since it was analysed. Let the daemon "
                "or minemon ingest bring it up to date, check its horizons, then confirm it."
            )
        values = estimates(parameters, own)
        for key, value in values.items():
            draft.set((*draft.line(line.name), key), value)
    return values
