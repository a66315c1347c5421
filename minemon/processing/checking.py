"""Checking a whole site on demand, and repairing it."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime

from minemon.intake.outcome import PassResult, Progress
from minemon.processing.lock import writer_lock
from minemon.processing.patrol import Patrol, Report, ask_for_repair
from minemon.processing.pipeline import ingest
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.database import BUSY_TIMEOUT_S, open_store


def check(site: Site) -> Report:
    """Return what is wrong with a site. It may be running."""
    if damage := _database_damage(site):
        return Report(rebuildable=[f"{site.sqlite_file.name} is damaged: {damage}."])
    with open_store(site) as store:
        return Patrol().look(store)


def repair(site: Site, progress: Progress | None = None) -> tuple[PassResult, Report]:
    """Rebuild all that can be, and return what was done and what is still wrong."""
    notes = []
    if _database_damage(site):
        with writer_lock(site, "check --repair"):
            aside = f"{site.sqlite_file.name}.damaged-{datetime.now():%Y%m%d-%H%M%S}"
            for suffix in ("", "-journal"):
                if (path := site.root / f"{site.sqlite_file.name}{suffix}").exists():
                    path.rename(site.root / f"{aside}{suffix}")
        notes.append(f"The damaged database is kept as {aside}.")
    result = ingest(site, progress, Patrol(thorough=True))
    return replace(result, notes=[*notes, *result.notes]), check(site)


def leave_to_daemon(site: Site) -> None:
    """Have the site's writer hash the whole archive, and remake the arrays that are damaged."""
    if not _database_damage(site):
        with open_store(site) as store:
            ask_for_repair(store)


def _database_damage(site: Site) -> str | None:
    """Return what SQLite finds wrong with its file. A PostgreSQL server looks after its own."""
    if load_settings(site).database_url is not None or not site.sqlite_file.exists():
        return None
    try:
        with closing(sqlite3.connect(site.sqlite_file, timeout=BUSY_TIMEOUT_S)) as database:
            (verdict,) = database.execute("PRAGMA integrity_check(1)").fetchone()
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode not in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise OSError(0, str(error), str(site.sqlite_file)) from error
        return str(error)
    return None if verdict == "ok" else " ".join(verdict.split())
