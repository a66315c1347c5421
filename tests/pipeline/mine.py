"""A site with the small simulated line, worked by real workers."""

from dataclasses import replace
from datetime import UTC, datetime

import numpy as np

from minemon.formats.segy_writer import write_records
from minemon.model.delivery import Kind
from minemon.pipeline.inbox import scan
from minemon.pipeline.passes import run_pass
from minemon.store.database import open_store
from minemon.store.decisions import decide
from minemon.store.exports import export_frame
from minemon.store.queries import named_survey
from minemon.store.status import site_status
from tests.sites import new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS, drop_survey

JAN, FEB, MAR, APR = (f"2025-{month:02}-15" for month in range(1, 5))


class Mine:
    def __init__(self, root, workers, first_settings=""):
        self.site = new_site(root, first_settings + LINE_SETTINGS)
        self.workers = workers
        self.folder = self.site.inbox / LINE_NAME
        self.folder.mkdir()

    def drop(self, date, drop_pct=0.0, **changes):
        return drop_survey(self.site, date, drop_pct, **changes)

    def run(self, progress=None, faults=0):
        with open_store(self.site) as store:
            result = run_pass(store, scan(self.site), self.workers, progress)
        assert len(result.faults) == faults, result.faults
        return result

    def table(self, name):
        with open_store(self.site) as store, store.reading() as session:
            return export_frame(session, name)

    def statuses(self):
        surveys = self.table("surveys").dropna(subset="date")
        return dict(zip(surveys.date, surveys.status, strict=True))

    def line(self):
        with open_store(self.site) as store:
            return site_status(store, datetime.now(UTC))["lines"][0]

    def change_pct(self, date, position_m=80, interval="H2"):
        cells = self.table("velocities").query("date == @date and interval == @interval")
        return cells.change_pct[(cells.position_m - position_m).abs().idxmin()]

    def decide(self, date, verdict, reason="checked in the field book"):
        with open_store(self.site) as store, store.writing() as session:
            survey = named_survey(session, LINE_NAME, Kind.SEISMIC, date)
            decide(session, survey, verdict, "engineer", reason, datetime.now(UTC))


def files_in(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


def write_shots(path, records, shots):
    """Write some of the records' shots, counted from zero, as one file."""
    chosen = np.isin(records.shot, np.unique(records.shot)[shots])
    per_trace = {k: v[chosen] for k, v in vars(records).items() if isinstance(v, np.ndarray)}
    path.parent.mkdir(parents=True, exist_ok=True)
    write_records(path, replace(records, **per_trace), "Simulated test line")
