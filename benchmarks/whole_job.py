"""The cost of `minemon ingest` and `reprocess`, measured on the real command.

    python -m benchmarks.whole_job repeat CAMPAIGN    one repeat survey, against seiskit
    python -m benchmarks.whole_job length             a line ten times as long
    python -m benchmarks.whole_job extent             two stretches far apart, and side by side
    python -m benchmarks.whole_job history            the 200th survey against the 5th
    python -m benchmarks.whole_job large              a 2 GB delivery
    python -m benchmarks.whole_job cores              one worker against all

CAMPAIGN holds line.toml and one folder of SEG-Y surveys. CPU and memory count the command with all
its workers, start-up included unless it is said otherwise. Needs a POSIX system.
"""

import argparse
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import astuple, dataclass, replace
from datetime import date, timedelta
from itertools import product
from pathlib import Path

import numpy as np
import psutil

import minemon
from benchmarks.semblance import seiskit_panel
from tests.sites import add_settings, exported, new_site
from tests.surveys import LINE, LINE_SETTINGS, drop_survey, drop_two_stretches

# 101 shots of up to 49 channels, as a crew shoots in a shift.
USUAL_LINE = replace(LINE, length_m=400, receiver_step_m=2, spread_m=48, dt_s=0.0002)
# The same 2 GB as a long line of finely sampled traces.
LARGE_LINE = replace(USUAL_LINE, length_m=6200, receiver_step_m=1, shot_step_m=2, dt_s=0.0000375)
TRIAL_VELOCITIES = np.linspace(1900, 2900, 101)
GAPS_M = (0, 20_000)
TRIES = 3  # the least of these is taken, as noise only ever adds
PAIRS = 7  # a shared machine's speed drifts, so each ratio is of two runs that follow one another


@dataclass(frozen=True)
class Cost:
    cpu_s: float
    peak_gib: float


def run(command, site):
    """Return what a command costs."""
    before, peak = children_cpu_s(), 0
    arguments = [sys.executable, "-m", "minemon", command, str(site.root)]
    with tempfile.TemporaryFile("w+") as messages:
        process = psutil.Popen(arguments, stderr=messages)
        while True:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            with suppress(subprocess.TimeoutExpired, psutil.TimeoutExpired):
                status = process.wait(0.1)
                break
        if status:
            messages.seek(0)
            sys.exit(messages.read())
    return Cost(children_cpu_s() - before, peak / 2**30)


def wall_s(command, *sites):
    """Return how long a command takes on some sites at once. `run` would take part of a core."""

    def unwatched(site):
        arguments = [sys.executable, "-m", "minemon", command, site.root]
        subprocess.run(arguments, capture_output=True, check=True)

    start_s = time.perf_counter()
    with ThreadPoolExecutor(len(sites)) as threads:
        list(threads.map(unwatched, sites))
    return time.perf_counter() - start_s


def children_cpu_s():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def least_cpu_s(site):
    """Return the CPU of ingesting what is in the inbox, on copies of the site."""
    copies = (site.root.with_name(f"{site.root.name}-copy-{k}") for k in range(TRIES))
    costs = []
    for copy in copies:
        costs.append(run("ingest", replace(site, root=shutil.copytree(site.root, copy))).cpu_s)
        shutil.rmtree(copy)
    return min(costs)


def drop(site, numbers, line=USUAL_LINE):
    """Drop weekly surveys, in which a zone deepens to 7 % and stays."""
    for number in numbers:
        day = date(2015, 1, 1) + timedelta(weeks=number)
        drop_survey(site, day, min(3 * number, 7), line=line)


def megabytes(*paths):
    files = (file for path in paths for file in [path, *path.rglob("*")] if file.is_file())
    return sum(file.stat().st_size for file in files) / 1e6


def seiskit_cpu_s(path):
    """Return seiskit's CPU for supergathers of half a spread, at every fifth midpoint bin."""
    records = minemon.read_records(path)
    source_m, receiver_m = records.source_xy_m[:, 0], records.receiver_xy_m[:, 0]
    midpoints_m, offsets_m = (source_m + receiver_m) / 2, np.abs(receiver_m - source_m)
    near = (
        np.abs(midpoints_m - at_m) <= offsets_m.max() / 4 for at_m in np.unique(midpoints_m)[::5]
    )
    gathers = [(records.traces[rows], offsets_m[rows], records.dt_s) for rows in near]
    start_s = time.process_time()
    for gather in gathers:
        seiskit_panel(*gather, TRIAL_VELOCITIES)
    return time.process_time() - start_s


def repeat(folder, campaign):
    first, second, *rest = sorted(campaign.glob("*/*.sgy"))
    site = new_site(folder / "site", (campaign / "line.toml").read_text())
    add_settings(site, "[daemon]\nworkers = 1")
    inbox = site.inbox / first.parent.name
    inbox.mkdir()
    shutil.copy(first, inbox)
    run("ingest", site)
    shutil.copy(second, inbox)
    alone_s = least_cpu_s(site)
    for path in rest:
        shutil.copy(path, inbox)
    further_s = (least_cpu_s(site) - alone_s) / len(rest)
    peer_s = seiskit_cpu_s(second)
    print(f"seiskit's semblance alone: {peer_s:.1f} CPU s")
    print(f"one repeat survey: {alone_s:.2f} CPU s, {alone_s / peer_s:.3f} of that")
    print(f"each further one in the pass: {further_s:.2f} CPU s, {further_s / peer_s:.3f} of that")
    run("ingest", site)
    stored = {"archive": site.archive, "arrays": site.arrays, "database": site.sqlite_file}
    sizes = (f"{name} {megabytes(path) / (2 + len(rest)):.2f}" for name, path in stored.items())
    print(f"MB a survey: {', '.join(sizes)}")


def length(folder):
    further_s = []
    for times in (1, 10):
        site = new_site(folder / f"x{times}", f"{LINE_SETTINGS}[daemon]\nworkers = 1")
        idle_s = min(run("ingest", site).cpu_s for _ in range(2))
        line = replace(USUAL_LINE, length_m=times * USUAL_LINE.length_m)
        drop(site, range(2), line)
        first = run("ingest", site)
        drop(site, [2], line)
        one_s = least_cpu_s(site)
        drop(site, range(3, 7), line)
        further_s.append((least_cpu_s(site) - one_s) / 4)
        print(
            f"{line.length_m:g} m: baseline and repeat {first.cpu_s:.1f} CPU s in "
            f"{first.peak_gib:.2f} GiB (idle {idle_s:.1f} s); each further {further_s[-1]:.2f} s"
        )
    print(f"ten times the line, without start-up: {further_s[1] / further_s[0]:.1f}x the CPU")


def extent(folder):
    costs = defaultdict(list)
    for turn, gap_m in enumerate(GAPS_M * PAIRS):
        site = new_site(folder / str(turn), f"{LINE_SETTINGS}[daemon]\nworkers = 1")
        for number in range(3):
            day = date(2015, 1, 1) + timedelta(weeks=number)
            drop_two_stretches(site, day, 4 * number, gap_m)
        costs[gap_m].append(astuple(run("ingest", site)))
    for gap_m, found in costs.items():
        print("{} m apart: {:.1f} CPU s, {:.2f} GiB".format(gap_m, *np.median(found, axis=0)))
    cpu, memory = np.divide(*reversed(costs.values())).T
    print(f"far apart: {ratios(cpu)} the CPU, {ratios(memory)} the memory")
    print(exported(site, "zones").iloc[:, :7].to_string())


def history(folder):
    site, costs_s, done = new_site(folder / "site", LINE_SETTINGS), [], 0
    for number in (5, 200):
        drop(site, range(done, number - 1), LINE)
        run("ingest", site)
        drop(site, [number - 1], LINE)
        costs_s.append(least_cpu_s(site))
        done = number
        print(f"survey {number}: {costs_s[-1]:.2f} CPU s")
    print(f"the 200th costs {costs_s[1] / costs_s[0]:.2f}x the 5th")


def large(folder):
    site = new_site(folder / "site", LINE_SETTINGS)
    for number, role in enumerate(("baseline", "repeat")):
        drop(site, [number], LARGE_LINE)
        gigabytes = megabytes(site.inbox) / 1000
        cost = run("ingest", site)
        print(f"{gigabytes:.2f} GB as {role}: {cost.peak_gib:.2f} GiB, {cost.cpu_s:.0f} CPU s")
    print(exported(site, "zones").iloc[:, :7].to_string())


def cores(folder, surveys=24):
    count, walls_s = os.cpu_count(), defaultdict(list)
    # The last case shares nothing and waits for nothing: the most that the machine gives.
    cases = {"all": (count, 1), "one": (1, 1), "apart": (1, count)}
    full = new_site(folder / "full", LINE_SETTINGS)
    drop(full, range(surveys))
    for _ in range(PAIRS):
        sites = defaultdict(list)
        for case, (workers, copies) in cases.items():
            for copy in range(copies):
                settings = f"{LINE_SETTINGS}[daemon]\nworkers = {workers}"
                site = new_site(folder / "turn" / f"{case}-{copy}", settings)
                shutil.copytree(full.inbox, site.inbox, dirs_exist_ok=True)
                sites[case].append(site)
        for name, case in product(("ingest", "reprocess"), cases):
            walls_s[name, case].append(wall_s(name, *sites[case]) / len(sites[case]))
        shutil.rmtree(folder / "turn")
    for name in ("ingest", "reprocess"):
        all_s, one_s, apart_s = (np.array(walls_s[name, case]) for case in cases)
        print(
            f"{name} of {surveys} surveys: {np.median(one_s):.1f} s on one worker, and on {count} "
            f"{ratios(one_s / all_s)}, {86_400 * surveys / np.median(all_s):,.0f} surveys a day. "
            f"{count} sites with a worker each: {ratios(one_s / apart_s)}"
        )


def ratios(values):
    """Return the median and the range."""
    return f"{np.median(values):.2f}x ({values.min():.2f}-{values.max():.2f})"


def main():
    measures = {each.__name__: each for each in (repeat, length, extent, history, large, cores)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("measure", choices=measures)
    parser.add_argument("campaign", type=Path, nargs="*")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="minemon-benchmark-") as folder:
        measures[options.measure](Path(folder), *options.campaign)


if __name__ == "__main__":
    main()
