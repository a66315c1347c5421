"""The CPU time of every command, dashboard page and API function, and how it grows with the input.

    python -m benchmarks.interfaces [commands] [pages] [functions] [demo] [--inputs small ...]

It prints Markdown tables. The inputs are simulated here, and serve no other purpose:

    small    a line of 120 m with 3 surveys, a panel of 30 m, and a cube of 400 traces
    larger   a line, a panel and a cube with ten times as many traces
    older    the small line with 30 surveys; only for what works on a site

A command is timed as a whole process, with its start-up and its workers. A page is timed by one run
of its script, and a function by one call, both once their code is loaded. The kernels are compiled
beforehand, except for the demo, which is timed as a new user meets it. Needs a POSIX system. Exits
with 1 if an interface is not timed, or costs over twelve times as much on ten times the input.
"""

import argparse
import os
import resource
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import chdir, closing, suppress
from datetime import date, datetime, timedelta
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path

import numpy as np
import pandas as pd
import typer
from threadpoolctl import threadpool_limits

import minemon
from benchmarks.folded_rock import folded_rock
from minemon.cli.app import app
from minemon.demo.simulator import Crew, Layer, Line, WeakZone, simulate
from minemon.demo.site import write_boreholes, write_electrical
from minemon.formats.cells import parse_number
from minemon.formats.segy_writer import write_records
from minemon.site import Site
from minemon.system.files import bundled_folder
from minemon.system.machine import freeze_imports
from tests.arrivals import made
from tests.boreholes.made import write_rock
from tests.daemon.rig import Daemon, Webhook, free_port, wait_until
from tests.dashboard.pages import open_page, rerun
from tests.sites import add_settings

INPUTS = {"small": (1, 3), "larger": (10, 3), "older": (1, 30)}  # size, and number of surveys
MOST_GROWTH = 12
NOTICEABLE_S = 0.05  # what costs less is not held to that limit
LAYERS = (Layer("A", 21, 2520), Layer("B", 16, 2380, -0.8), Layer("C", 23, 2590, 0.9))
CREW = Crew(noise=0.12, trigger_jitter_s=5e-5, surface_wave=15)

# In the order of a site's life. A name in brackets tells two uses of one command apart.
SITE_COMMANDS = """
ingest site (nothing new)
status site
report site --out report.html
export site velocities --out velocities.csv
section site line {last} --out stack.sgy
check site
backup site --out backup.zip
restore backup.zip restored
alerts list site
alerts history site
alerts acknowledge site {alert}
alerts shelve site {alert} --until {next_week}
alerts unshelve site {alert}
events add site line {last} --text Blast
events list site
events withdraw site 1
exclude site line {last} --reason Doubtful
alerts close site {alert} --note Mistaken
include site line {last} --reason Checked
reprocess site
lines confirm site line
lines retire site line --from 0 --to 20 --reason Backfilled
lines resume site line --reason Reopened
withdraw site line {last}.sgy --reason Wrong
lines rename site line drift
"""
FILE_COMMANDS = """
inspect surveys/{last}.sgy
velan surveys/{last}.sgy
pick panel.sgy --out picks.csv
tomo picks.csv --out tomogram.csv
depth tops.csv --times times.csv --out depths.csv
krige attribute.sgy --boreholes logs.csv --horizons horizons.csv --out model.sgy
"""

Costs = Iterator[tuple[str, float]]


# --------------------------------------------------------------------------------------------------
# The inputs, which are written into the current folder.


def write_line(size: int, surveys: int) -> list[Path]:
    """Write weekly surveys, of which the last shows a drop, and the line's other files."""
    line = Line(LAYERS, 120 * size, 0, 3, 6, 42, frequency_hz=350, vp_over_vs=1.75)
    yesterday = datetime.combine(date.today() - timedelta(days=1), datetime.min.time())
    days = [yesterday - timedelta(weeks=back) for back in reversed(range(surveys))]
    Path("surveys").mkdir()
    paths = [Path(f"surveys/{day:%Y-%m-%d}.sgy") for day in days]
    drops_pct = [0] * (surveys - 1) + [7]
    for seed, (path, day, drop_pct) in enumerate(zip(paths, days, drops_pct, strict=True)):
        zones = (WeakZone("B", 45, 80, drop_pct),)
        write_records(path, simulate(line, day, zones=zones, crew=CREW, seed=seed), "Benchmark")
    write_electrical(Path("other"), days[::3], line.length_m, None, seed=5)
    write_boreholes(Path("other"), line, seed=5)
    return paths


def write_panel_and_cube(size: int) -> None:
    """Write records across a panel, and a cube with its boreholes, horizons and tops."""
    rows = [made.path([(0, y_m), (30 * size, y_m)], 1.5) for y_m in (0, 25)]
    sources, receivers = made.every_pair(rows[0][::2], rows[1])
    near = np.argsort(np.abs(sources - receivers)[:, 0], kind="stable")[: 200 * size]
    ends = sources[np.sort(near)], receivers[np.sort(near)]
    made.write_survey(Path("panel.sgy"), ends, made.disc((15, 12), 6, -10))
    rock = folded_rock((20 * size, 20, 120), boreholes=8, seed=5)
    write_rock(Path(), rock)
    times = pd.read_csv("horizons.csv").rename(columns={"z": "time_ms"})
    times.to_csv("times.csv", index=False)
    tops = times[times.index % len(rock.truth) % 50 == 7]
    depth_m = 1.5 * tops.time_ms + np.random.default_rng(5).normal(0, 1, len(tops))
    wells = [f"W{number}" for number in tops.index % len(rock.truth)]
    tops.assign(well=wells, depth_m=depth_m).to_csv("tops.csv", index=False)


# --------------------------------------------------------------------------------------------------
# The three kinds of interface.


def children_s() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def command_s(text: str, **variables: str) -> float:
    before_s = children_s()
    arguments = [sys.executable, "-m", "minemon", *shlex.split(text.partition("(")[0])]
    done = subprocess.run(arguments, env=os.environ | variables, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"minemon {text} failed: {done.stderr}")
    return children_s() - before_s


def call_s(call: Callable[[], object]) -> float:
    """Return the cost of a second call, so that loading does not count."""
    call()
    freeze_imports()  # or one garbage collection of all the libraries would fall on some call
    parse_number.cache_clear()  # it would remember every cell of a small table
    before_s = time.process_time()
    call()
    return time.process_time() - before_s


def listed(commands: str, **values: object) -> Costs:
    for text in commands.format(**values).strip().splitlines():
        words, (_, bracket, use) = text.split(), text.partition(" (")
        name = " ".join(words[:2]) if " ".join(words[:2]) in command_names() else words[0]
        yield f"`{name}`{bracket}{use}", command_s(text)


def new_site(surveys: list[Path]) -> Costs:
    yield from listed("init site")
    (inbox := Path("site/inbox/line")).mkdir()
    shutil.copy(surveys[0], inbox)
    yield from listed("ingest site (first survey)")
    for path in (*surveys[1:-1], *Path("other").iterdir()):
        shutil.copy(path, inbox)
    command_s("ingest site")
    shutil.copy(surveys[-1], inbox)
    yield from listed("ingest site (one repeat)")


def site_commands(surveys: list[Path]) -> Costs:
    site, before_s = Site(Path("site")), children_s()
    with Daemon(site) as daemon:
        daemon.wait_until(daemon.has_scanned)
        daemon.process.terminate()
        daemon.process.wait()
    yield "`run` (until its first scan)", children_s() - before_s
    yield "`dashboard` (until it answers)", dashboard_s()
    alerts = minemon.read_table("site", "alerts")
    alert, next_week = alerts.id[alerts.change_pct.idxmin()], date.today() + timedelta(weeks=1)
    yield from listed(SITE_COMMANDS, last=surveys[-1].stem, alert=alert, next_week=next_week)
    with Webhook().start() as webhook:
        add_settings(site, webhook.settings)
        yield from listed("alerts test site")


def dashboard_s() -> float:
    def answers() -> bool:
        with suppress(OSError), closing(HTTPConnection("127.0.0.1", port)) as connection:
            connection.request("GET", "/")
            return connection.getresponse().status == HTTPStatus.OK
        return False

    port, before_s = free_port(), children_s()
    arguments = [sys.executable, "-m", "minemon", "dashboard", "site", f"--port={port}"]
    with subprocess.Popen(arguments, stderr=subprocess.DEVNULL) as server:
        try:
            wait_until(answers)
        finally:
            server.terminate()
    return children_s() - before_s


def pages() -> Costs:
    for script in sorted(bundled_folder("dashboard").glob("views/*.py")):
        page = open_page(Site(Path("site").absolute()), script.stem, line="line")
        before_s = time.process_time()
        rerun(page)
        yield script.stem.capitalize(), time.process_time() - before_s


def functions(surveys: list[Path], size: int) -> Costs:
    records, profile = minemon.read_records(surveys[0]), min(Path("other").glob("electrical*"))
    offsets_m = np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1)
    stations, rock = minemon.read_profiles(profile), folded_rock((20 * size, 20, 120), 8, seed=5)
    tops, times = minemon.read_tops("tops.csv").tops, minemon.read_times("times.csv")
    arguments = {
        "read_table": ("site", "velocities"),
        "read_records": (surveys[0],),
        "analyse_survey": (surveys[0],),
        "measure_change": (surveys[0], surveys[-1]),
        "pick_arrivals": ("panel.sgy",),
        "make_tomogram": ("panel.sgy",),
        "semblance": (records.traces, offsets_m, records.dt_s, np.linspace(2e3, 3e3, 101), 0.005),
        "read_profiles": (profile,),
        "rare_combinations": (stations,),
        "read_tops": ("tops.csv",),
        "read_times": ("times.csv",),
        "read_logs": ("logs.csv",),
        "read_surfaces": ("horizons.csv",),
        "fit_depths": (tops,),
        "predict_depths": (minemon.fit_depths(tops), times),
        "double_krige": (rock.attribute, rock.logs, rock.surfaces),
    }
    for name, own in arguments.items():
        yield f"`{name}`", call_s(lambda name=name, own=own: getattr(minemon, name)(*own))


# --------------------------------------------------------------------------------------------------
# The tables.


def command_names() -> set[str]:
    groups = typer.main.get_command(app).commands
    return {
        f"{name} {inner}".strip()
        for name, group in groups.items()
        for inner in getattr(group, "commands", [""])
    }


def measured(kinds: list[str], size: int, surveys: int) -> Iterator[tuple[str, Costs]]:
    """Yield each kind's costs. Pages come before the commands that change the site."""
    paths, files_too = write_line(size, surveys), surveys == INPUTS["small"][1]
    write_panel_and_cube(size)
    if size == 1 and files_too:  # compile the kernels
        minemon.measure_change(paths[0], paths[-1])
        minemon.make_tomogram("panel.sgy")
    yield "commands", new_site(paths)
    if "pages" in kinds:
        yield "pages", pages()
    if "functions" in kinds and files_too:
        yield "functions", functions(paths, size)
    if "commands" in kinds:
        yield "commands", site_commands(paths)
    if "commands" in kinds and files_too:
        yield "commands", listed(FILE_COMMANDS, last=paths[-1].stem)


def faults(tables: dict[str, dict[str, dict[str, float]]], kinds: list[str]) -> Iterator[str]:
    public = {name for name in minemon.__all__ if name.islower() and name != "__version__"}
    for kind, names in (("commands", command_names() - {"demo"}), ("functions", public)):
        if kind in kinds and (missing := names - {row.split("`")[1] for row in tables[kind]}):
            yield f"Not timed: {', '.join(sorted(missing))}."
    for name, costs_s in (row for table in tables.values() for row in table.items()):
        if max(costs_s.values()) > max(MOST_GROWTH * costs_s.get("small", np.inf), NOTICEABLE_S):
            yield f"{name} costs over {MOST_GROWTH} times as much on ten times the input."


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("kinds", nargs="*", default=["commands", "pages", "functions", "demo"])
    parser.add_argument("--inputs", nargs="*", choices=INPUTS, default=list(INPUTS))
    options = parser.parse_args()
    tables = defaultdict(lambda: defaultdict(dict))
    for own in options.inputs if options.kinds != ["demo"] else ():
        with tempfile.TemporaryDirectory() as folder, chdir(folder), threadpool_limits(1):
            for kind, costs in measured(options.kinds, *INPUTS[own]):
                for name, cost_s in costs:
                    print(f"{own}: {name} {cost_s:.3f}", file=sys.stderr)
                    tables[kind][name][own] = cost_s
    for kind, table in tables.items():
        columns = list(next(iter(table.values())))
        print(
            f"\n| {kind.capitalize()} | {' | '.join(columns)} |\n|{' --- |' * (1 + len(columns))}"
        )
        for name, costs_s in table.items():
            cells = (f"{costs_s[own]:.2f}" if own in costs_s else "" for own in columns)
            print(f"| {name} | {' | '.join(cells)} |")
    if "demo" in options.kinds:
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            for site, use in (("first", "compiling the kernels"), ("second", "once compiled")):
                cost_s = command_s(f"demo {site} --no-serve", NUMBA_CACHE_DIR=f"{folder}/kernels")
                print(f"The whole demo, {use}: {cost_s:.0f} s")
    sys.exit("\n".join(faults(tables, options.kinds)) or None)


if __name__ == "__main__":
    main()
