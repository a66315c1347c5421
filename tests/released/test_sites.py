"""A site of every stored format that was released opens whole in this version."""

import json
import shutil
import sqlite3
import tomllib
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pandas as pd
import pytest
from alembic import command
from pandas.testing import assert_frame_equal
from sqlalchemy import MetaData, Table, create_engine, func, select

from minemon.model.holds import Code, Effect, Hold
from minemon.presentation.text import headline
from minemon.site import Site
from minemon.store.backup import row_counts
from minemon.store.database import HEAD, alembic_config, open_store
from minemon.store.overview import line_states
from minemon.store.queries import trend_of
from minemon.store.tables import DeliveryRow, SurveyRow
from minemon.version import METHOD_VERSION
from tests.dashboard.pages import PAGES, open_page, text_of
from tests.released.make import SHORT_LINE
from tests.sites import exported
from tests.slips.pit import Pit
from tests.surveys import drop_survey

KEPT = sorted(Path(__file__).parent.glob("schema-*"))
SHOWN = {"overview": "attention", "line": "Interval", "survey": "Semblance", "electrical": "Along"}
SHOWN |= {"boreholes": "between the boreholes", "alerts": "engineer", "deliveries": "notes"}
SHOWN |= {"plan": "drift-7", "compare": "slower", "report": "first page", "setup": "H2"}
SHOWN |= {"settings": "office"}


@pytest.fixture(params=KEPT, ids=lambda path: path.name)
def kept(request):
    return request.param


@pytest.fixture
def as_written(kept, tmp_path):
    """The database as its release left it, in SQLite."""
    file = tmp_path / "as-written.db"
    with closing(sqlite3.connect(file)) as database:
        database.executescript((kept / "database.sql").read_text(encoding="utf-8"))
    return file


@pytest.fixture
def old(kept, as_written, database_setting, tmp_path):
    site = Site(shutil.copytree(kept / "site", tmp_path / "site"))
    site.inbox.mkdir(exist_ok=True)
    if database_setting:
        settings = site.settings_file.read_text(encoding="utf-8")
        site.settings_file.write_text(database_setting + settings, encoding="utf-8")
        url = tomllib.loads(database_setting)["database_url"]
        copy_unmigrated(as_written, url, kept.name.removeprefix("schema-"))
    else:
        shutil.copy(as_written, site.sqlite_file)
    return site


def copy_unmigrated(file, url, revision):
    """Give PostgreSQL the tables and rows of an earlier format."""
    source, target = create_engine(f"sqlite:///{file}"), create_engine(url)
    with source.connect() as reader, target.begin() as writer:
        command.upgrade(alembic_config(writer), revision)
        tables = MetaData()
        tables.reflect(writer)
        for table in tables.sorted_tables:
            if table.name == "alembic_version":
                continue
            written = Table(table.name, MetaData(), autoload_with=reader)
            for row in reader.execute(select(written)).mappings():
                writer.execute(table.insert(), {k: v for k, v in row.items() if v is not None})
            if (column := table.autoincrement_column) is not None:
                sequence = func.pg_get_serial_sequence(table.name, column.name)
                writer.execute(select(func.setval(sequence, func.max(column))))
    source.dispose()
    target.dispose()


def test_the_present_format_has_a_site():
    assert KEPT[-1].name == f"schema-{HEAD}", "run: python -m tests.released.make"


def test_no_row_is_lost_and_every_table_exports_as_it_did(kept, as_written, old):
    with closing(sqlite3.connect(as_written)) as database:
        names = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        before = {n: database.execute(f"SELECT count(*) FROM {n}").fetchone()[0] for (n,) in names}
    del before["alembic_version"]
    joined = "findings", "rises", "declines", "losses", "record_changes"
    before["findings"] = sum(before.pop(name, 0) for name in joined)
    with open_store(old) as store, store.engine.connect() as connection:
        assert before.items() <= row_counts(connection).items()
    for path in (kept / "exports").iterdir():
        then = pd.read_csv(path, dtype={"date": str})
        assert len(then)
        assert_frame_equal(exported(old, path.stem)[list(then)], then)


@pytest.mark.parametrize("kept", KEPT[:1], ids=lambda path: path.name)
def test_deliveries_that_were_never_screened_wait_for_it(old):
    with open_store(old) as store, store.reading() as session:
        statuses = session.scalars(select(DeliveryRow.status).filter_by(kind="seismic")).all()
    assert statuses == 4 * ["waiting"]


EARLIER = (
    "It is dated before the baseline, 15 Jan 2025, and a changed baseline can hide a drop. If its "
    "date is wrong, drop it again under the right one. To make it the baseline, include it."
)
LATE = (
    "It is dated before the survey of 15 Apr 2025, but came after it and shows a drop that that "
    "one does not. No header bears its date out. If its date is wrong, drop it again under the "
    "right one. If the rock has recovered since, include it."
)


@pytest.fixture
def with_holds(as_written):
    """Release 1.1 kept a hold as a sentence."""
    with closing(sqlite3.connect(as_written)) as database, database:
        last = "SELECT id, footprint FROM deliveries WHERE kind = 'seismic' ORDER BY id DESC"
        number, summary = database.execute(last).fetchone()
        doubts = {"suspicion": "Old shots.", "backdated": LATE, "known_drops": [[60, 100, -3]]}
        values = "Another line's.", json.dumps(json.loads(summary) | doubts), number
        database.execute("UPDATE deliveries SET hold = ?, footprint = ? WHERE id = ?", values)
        held = "UPDATE surveys SET status = 'held', message = ? WHERE date LIKE '2025-02-15%'"
        database.execute(held, [EARLIER])
    return number


@pytest.mark.parametrize("kept", KEPT[2:3], ids=lambda path: path.name)
def test_holds_keep_their_words_and_their_effects(with_holds, old):
    with open_store(old) as store, store.reading() as session:
        holds = session.get_one(DeliveryRow, with_holds).all_holds()
        survey = session.scalars(select(SurveyRow).filter_by(status="held")).one()
    assert [(hold.text, hold.effect) for hold in holds] == [
        ("Another line's.", Effect.ALWAYS),
        ("Old shots.", Effect.UNLESS_CHANGED),
        (LATE, Effect.IF_NEW_DROP),
    ]
    assert holds[-1].parameters["known_drops"] == [[60, 100, -3]]
    assert (survey.hold_code, Hold(**survey.hold).text) == (Code.BEFORE_BASELINE, EARLIER)


@pytest.fixture
def with_all_findings(as_written):
    """The kept sites have a decline and a loss. This adds the other two kinds."""
    seen = "'2025-03-15 00:00:00.000000', '2025-04-15 00:00:00.000000'"
    with closing(sqlite3.connect(as_written)) as database, database:
        database.executescript(
            'INSERT INTO rises (id, line_id, "interval", from_m, to_m, peak_m, change_pct, '
            "change_sigma_pct, level, open_ends, since, seen_on) "
            f"VALUES (1, 1, 'H1', 20, 40, 30, 4.5, 0.3, 'watch', 'from', {seen});"
            "INSERT INTO record_changes (id, line_id, from_m, to_m, signs, strain_pct, since, "
            f"seen_on) VALUES (1, 1, 5, 15, 'lost amplitude', 0.4, {seen});"
        )


@pytest.mark.parametrize("kept", KEPT[2:3], ids=lambda path: path.name)
def test_findings_of_every_kind_keep_their_places_dates_and_figures(with_all_findings, old):
    with open_store(old) as store, store.reading() as session:
        rows = line_states(session, store.settings, datetime.now(UTC))[0].findings
    march, april = datetime(2025, 3, 15), datetime(2025, 4, 15)
    assert [(row.kind, row.level, row.since, row.seen_on) for row in rows] == [
        ("signal_lost", "warning", april, april),
        ("records_changed", "warning", march, april),
        ("velocity_rise", "watch", march, april),
        ("steady_decline", "watch", None, april),
    ]
    assert [headline(row).split(". ")[0] for row in rows] == [
        "The reflection at 100–135 m, interval H3 has been gone since 15 Apr 2025",
        "The records at 5–15 m show lost amplitude, and no zone explains it.",
        "4.5 ± 0.3 % faster than the baseline at 20–40 m, interval H1",
        "Slowing steadily at 60–95 m, interval H2: so far 7.8 ± 0.6 % slower.",
    ]
    trend = trend_of(rows[-1])
    assert (round(trend.rate_pct_per_year), trend.next_level) == (-40, "critical")
    assert trend.reaches_on.date().isoformat() == "2025-05-05"


def test_every_page_shows_it(old):
    for page in PAGES:
        assert SHOWN[page] in text_of(open_page(old, page)), page


def test_it_takes_a_new_survey_and_can_be_rebuilt_from_its_archive(old, workers):
    pit = Pit(old.root, workers)
    drop_survey(old, "2025-06-15", 12, line=SHORT_LINE)
    for step in ("ingest", "reprocess"):
        pit.command(step)
        zone = exported(old, "zones").query("interval == 'H2'").iloc[-1]
        assert (zone.date, zone.level, zone.since) == ("2025-06-15", "critical", "2025-03-15")
        surveys = exported(old, "surveys").query("kind == 'seismic' and status == 'ok'")
        assert set(surveys.method) == {METHOD_VERSION}
        assert list(surveys.line).count("drift-7") == 5
    pit.command("backup", "--out", old.root.with_suffix(".zip"))
