"""A line whose velocity changes are given, not measured. Zones and alerts are the real ones."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from sqlalchemy import delete, insert, select

from minemon.alerts.review import review
from minemon.model.results import Cell
from minemon.pipeline.zoning import update_zones
from minemon.settings.schema import Settings, line_key
from minemon.store.alerts import all_alerts, history
from minemon.store.overview import line_states
from minemon.store.queries import find_line
from minemon.store.tables import DeliveryRow, LineRow, OutboxRow, SurveyRow, VelocityRow

POSITIONS_M = range(0, 321, 10)
# Never contacted: tests that deliver name their own receivers.
NOBODY = "json://127.0.0.1/unused"
PARAMETERS = {
    "velocity_range_m_s": [1900, 2900],
    "band_hz": [100, 900],
    "noise_cone_m_s": None,
    "period_s": 0.0025,
    "spread_m": 96,
    "step_m": 10,
}


def month(number):
    """Return the date of a monthly survey. Number 0 is the baseline, of 15 Jan 2025."""
    return datetime(2025 + number // 12, number % 12 + 1, 15)


def zone(drop_pct, from_m=220, to_m=260):
    """Return drops by position: `drop_pct` in the middle, and a little less toward the ends."""
    middle_m = (from_m + to_m) // 20 * 10
    span_m = range(from_m, to_m + 1, 10)
    return {at_m: drop_pct if at_m == middle_m else 0.98 * drop_pct for at_m in span_m}


class Mine:
    """Each method that changes the results also reviews the alerts."""

    def __init__(self, store, line="drift-7"):
        self.store, self.line = store, line
        self.now = datetime(2026, 1, 20, 8, tzinfo=UTC)
        self.horizons = {"H1": 0.016, "H2": 0.030}
        self.baseline = 0
        self._visits = {0: {"drops": {}, "sigma_pct": 0.2, "unseen": (), "lost": ()}}
        self._statuses, self._stored = {}, {}
        self.configure(alerts={"recipients": [{"url": NOBODY}]})

    def configure(self, **sections):
        """Set settings. Keys of [alerts] that are not named keep their values."""
        known = self.store.settings.model_dump(exclude_defaults=True)
        alerts = known.get("alerts", {}) | sections.get("alerts", {})
        settings = Settings.model_validate(known | sections | {"alerts": alerts})
        self.store = replace(self.store, settings=settings)

    def shoot(self, *drops, sigma_pct=0.2, unseen=(), lost=(), number=None):
        """Add a survey for each of `drops`: interval H2's by position, or one for `zone`."""
        for drop in drops:
            self._visits[max(self._visits) + 1 if number is None else number] = {
                "drops": drop if isinstance(drop, dict) else zone(drop),
                "sigma_pct": sigma_pct,
                "unseen": unseen,
                "lost": lost,
            }
        self.rebuild()

    def shoot_one_by_one(self, *drops):
        for drop in drops:
            self.shoot(drop)

    def set_status(self, number, status):
        self._statuses[number] = status
        self.rebuild()

    def rebuild(self):
        with self.store.writing() as session:
            line = find_line(session, self.line) or LineRow(name=self.line, key=line_key(self.line))
            horizons = [{"name": n, "time_s": t} for n, t in self.horizons.items()]
            geometry = self.store.settings.line(self.line).geometry
            line.parameters = PARAMETERS | {"horizons": horizons, "geometry": geometry}
            line.baseline_date, line.zones_fingerprint = month(self.baseline), None
            session.add(line)
            session.flush()
            for number, visit in self._visits.items():
                state = visit, self._statuses.get(number), self.baseline, self.horizons
                if self._stored.get(number) != state:
                    self._store_survey(session, line, number)
                self._stored[number] = state
            dates = select(SurveyRow.date).filter_by(line_id=line.id, status="ok")
            line.last_date = max(session.scalars(dates))
            update_zones(session, line, self.store.settings.thresholds(self.line))
        self.wait()

    def refuse(self, name, folder="drift-7"):
        with self.store.writing() as session:
            session.add(
                DeliveryRow(
                    line=find_line(session, folder),
                    folder=folder,
                    name=name,
                    status="rejected",
                    message=f"{name}: it is cut short. Copy it again.",
                    sha256=name,
                    path="rejected",
                    files={},
                    defaults={},
                    taken_at=self.now,
                )
            )

    def change(self, table, **values):
        """Set columns in all rows of a table."""
        with self.store.writing() as session:
            session.query(table).update(values)
        self.wait()

    def wait(self, **duration):
        self.now += timedelta(**duration)
        review(self.store, self.now)

    @property
    def alerts(self):
        with self.store.reading() as session:
            return all_alerts(session)

    @property
    def alert(self):
        """The only alert there has ever been."""
        (alert,) = self.alerts
        return alert

    @property
    def state(self):
        with self.store.reading() as session:
            lines = line_states(session, self.store.settings, month(max(self._visits)).astimezone())
            return next(line.state for line in lines if line.name == self.line)

    @property
    def history(self):
        with self.store.reading() as session:
            return history(session)

    @property
    def messages(self):
        with self.store.reading() as session:
            return session.scalars(select(OutboxRow).order_by(OutboxRow.id)).all()

    @property
    def notified(self):
        """The step and level of each message so far."""
        return [f"{message.step} {message.level}" for message in self.messages]

    def _store_survey(self, session, line, number):
        key = {"line_id": line.id, "kind": "seismic", "date": month(number)}
        survey = session.scalar(select(SurveyRow).filter_by(**key)) or SurveyRow(**key)
        survey.status = self._statuses.get(number, "ok")
        survey.source = survey.input_sha256 = f"{number}.sgy"
        survey.message = "" if survey.status == "ok" else "Its clock is wrong."
        session.add(survey)
        session.flush()
        session.execute(delete(VelocityRow).filter_by(survey_id=survey.id))
        if survey.status == "ok":
            cells = [
                {"survey_id": survey.id, "interval": name, "position_m": at_m, "resolved": True}
                | self._cell(number, index == 1, at_m)
                for index, name in enumerate(self.horizons)
                for at_m in POSITIONS_M
            ]
            session.execute(insert(VelocityRow.__table__), cells)

    def _cell(self, number, weak, at_m):
        visit, baseline = self._visits[number], self._visits[self.baseline]
        empty = {"change_pct": None, "change_sigma_pct": None}
        if number == self.baseline:
            return empty | {"cell": Cell.BASELINE}
        if at_m in visit["unseen"] or (weak and at_m in baseline["lost"]):
            return empty | {"cell": Cell.NOT_MEASURED}
        if weak and at_m in visit["lost"]:
            return empty | {"cell": Cell.LOST_SIGNAL}
        change_pct = baseline["drops"].get(at_m, 0) - visit["drops"].get(at_m, 0) if weak else 0
        return {
            "change_pct": change_pct,
            "change_sigma_pct": visit["sigma_pct"],
            "cell": "measured",
        }
