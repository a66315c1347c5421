"""What the Overview and Line pages cost on a large site, against the demo.

    python -m benchmarks.pages [--postgres]

The large site has 50 lines of 120 monthly surveys, made by repeating the demo's rows, so that a
third of its lines have a zone and a third lost signal. A page's cost is the CPU time of one run of
its script. `--postgres` uses MINEMON_TEST_POSTGRES and the wall time, which counts the server's.
"""

import argparse
import tempfile
import time
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path

from sqlalchemy import insert, select, update

from minemon.pipeline.lines import stale_lines
from minemon.site import Site
from minemon.store.database import open_store
from minemon.store.tables import Base
from tests.dashboard.pages import open_page, rerun
from tests.sites import minemon, postgres_schema

LINES, SURVEYS, DEMO_SURVEYS = 50, 120, 12
YEAR_OF_VISITS = timedelta(days=30 * DEMO_SURVEYS)
TRIES = 7
TABLES = Base.metadata.tables


def rows(connection, name, **where):
    found = connection.execute(select(TABLES[name]).filter_by(**where))
    return [dict(row) for row in found.mappings()]


def copy_rows(connection, name, originals, **changes):
    copies = [{k: v for k, v in (row | changes).items() if k != "id"} for row in originals]
    if copies:
        connection.execute(insert(TABLES[name]), copies)


def copy_row(connection, name, row, /, **changes):
    copy = {key: value for key, value in (row | changes).items() if key != "id"}
    return connection.execute(insert(TABLES[name]), copy).inserted_primary_key[0]


def copy_year(connection, surveys, line_id, years_back):
    """Copy a line's seismic surveys, so many years earlier."""
    for survey in surveys:
        date = survey["date"] - years_back * YEAR_OF_VISITS
        adds_m = survey["adds_m"] if years_back == 0 else None
        new = copy_row(connection, "surveys", survey, line_id=line_id, date=date, adds_m=adds_m)
        for name in ("picks", "velocities"):
            copy_rows(
                connection, name, rows(connection, name, survey_id=survey["id"]), survey_id=new
            )
        zones = rows(connection, "zones", survey_id=survey["id"])
        past = {"standing": False} if years_back else {}
        copy_rows(connection, "zones", zones, survey_id=new, line_id=line_id, **past)


def enlarge(site):
    with open_store(site) as store, store.writing() as session:
        connection = session.connection()
        lines = rows(connection, "lines")
        years = [rows(connection, "surveys", line_id=line["id"], kind="seismic") for line in lines]
        for number in range(LINES):
            line, surveys = lines[number % len(lines)], years[number % len(lines)]
            line_id = line["id"]
            if number >= len(lines):
                name = f"line-{number}"
                line_id = copy_row(connection, "lines", line, name=name, key=name)
                copy_year(connection, surveys, line_id, 0)
                for table, named in (("findings", {}), ("alerts", {"line": name})):
                    own = rows(connection, table, line_id=line["id"])
                    copy_rows(connection, table, own, line_id=line_id, **named)
            for years_back in range(1, SURVEYS // DEMO_SURVEYS):
                copy_year(connection, surveys, line_id, years_back)
    with open_store(site) as store:  # or every page would say that the copies await a rebuild
        for line_id, mark in stale_lines(store).items():
            with store.writing() as session:
                session.execute(
                    update(TABLES["lines"]).filter_by(id=line_id), {"fingerprint": mark}
                )


def cost_s(site, page, clock):
    app, costs_s = open_page(site, page, line="drift-7"), []
    for _ in range(TRIES):
        start_s = clock()
        rerun(app)
        costs_s.append(clock() - start_s)
    return min(costs_s)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--postgres", action="store_true")
    postgres = parser.parse_args().postgres
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        minemon("demo", folder / "made", "--no-serve")
        minemon("backup", folder / "made", "--out", folder / "demo.zip")
        demo, large = Site(folder / "demo"), Site(folder / "large")
        for site in (demo, large):
            url = ["--database-url", stack.enter_context(postgres_schema())] if postgres else []
            minemon("restore", folder / "demo.zip", site.root, *url)
        enlarge(large)
        clock = time.perf_counter if postgres else time.process_time
        for page in ("overview", "line"):
            small_s, large_s = cost_s(demo, page, clock), cost_s(large, page, clock)
            print(f"{page}: {small_s:.3f} s, and {large_s:.3f} s: {large_s / small_s:.2f}x")


if __name__ == "__main__":
    main()
