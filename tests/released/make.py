"""Write a small site as this version stores it:  python -m tests.released.make

Run it once for each new stored format. The folders that it has made are never edited.
"""

import shutil
import sqlite3
import tempfile
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from minemon.demo.simulator import LostStretch
from minemon.demo.site import write_boreholes, write_electrical
from minemon.formats.picks import sgt_bytes
from minemon.store.database import HEAD
from minemon.store.exports import TABLES
from tests.arrivals import made
from tests.sites import minemon, new_site
from tests.surveys import LINE, LINE_NAME, LINE_SETTINGS, drop_survey

SHORT_LINE = replace(LINE, start_m=40, length_m=96, shot_step_m=8, dt_s=0.0004)
PILLAR_NAME = "pillar-3"
DROPS_PCT = {"2025-01-15": 0, "2025-02-15": 1, "2025-03-15": 3, "2025-04-15": 7}
RECIPIENT = '[[alerts.recipients]]\nname = "office"\nurl = "${MINEMON_FIXTURE_URL}"\n'


def fill(site):
    """Give the site a row in as many tables as can be."""
    folder = site.inbox / LINE_NAME
    for date, drop_pct in DROPS_PCT.items():
        lost = (LostStretch("H3", 100, 140),) if drop_pct == 7 else ()
        drop_survey(site, date, drop_pct, line=SHORT_LINE, lost=lost)
    days = [datetime(2025, 1, 20), datetime(2025, 4, 20)]
    write_electrical(folder, days, 136, (80, 24, days[1]), seed=0)
    write_boreholes(folder, SHORT_LINE, seed=0)
    (site.inbox / PILLAR_NAME).mkdir()
    for seed, date in enumerate(list(DROPS_PCT)[:2]):
        times_s = made.straight_times_s(made.PILLAR)
        picks = made.picks([ends + made.GRID_M for ends in made.PILLAR], times_s, 1e-5, seed)
        (site.inbox / PILLAR_NAME / f"{date}.sgt").write_bytes(sgt_bytes(picks))
    (folder / "notes 2025-05-15.sgy").write_text("The recorder's battery was flat.")
    minemon("ingest", site.root, status=1)
    decision = ("--reason", "a cable was cut", "--by", "engineer", "--electrical")
    minemon("exclude", site.root, LINE_NAME, "2025-01-20", *decision)
    minemon("alerts", "acknowledge", site.root, 1, "--by", "engineer", "--note", "кровля осмотрена")
    event = ("--text", "blast in the crosscut", "--from", 70, "--to", 90, "--by", "engineer")
    minemon("events", "add", site.root, LINE_NAME, "2025-03-01", *event)


def keep(site, target):
    of_this_machine = shutil.ignore_patterns("*.db", "*.lock*", "*.inbox.json")
    shutil.copytree(site.root, target / "site", ignore=of_this_machine)
    with closing(sqlite3.connect(site.sqlite_file)) as database:
        (target / "database.sql").write_text("\n".join(database.iterdump()), encoding="utf-8")
    (target / "exports").mkdir()
    for table in TABLES:
        minemon("export", site.root, table, "--out", target / "exports" / f"{table}.csv")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        filled = new_site(Path(scratch), LINE_SETTINGS + RECIPIENT)
        fill(filled)
        keep(filled, Path(__file__).with_name(f"schema-{HEAD}"))
