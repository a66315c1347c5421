"""This checkout against release 1.0.0, by turns on the same files.

    python -m benchmarks.release repeat CAMPAIGN    one repeat survey through `minemon ingest`
    python -m benchmarks.release demo               until a fresh demo shows its first page
    python -m benchmarks.release pages              two pages, on 50 lines of 120 surveys

Needs the repository's history. CAMPAIGN is a folder from benchmarks.simulators.wavesim. `demo`
needs a Chromium, named by MINEMON_TEST_BROWSER, and compiles the kernels afresh as a new user does.
"""

import argparse
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
from playwright.sync_api import Error, sync_playwright

from benchmarks.whole_job import children_cpu_s

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "66fad8f"
TURNS = 5  # the least of these is taken, as noise only ever adds
PATIENCE_S = 900
# Each version runs these with its own benchmarks/pages.py.
LARGE_SITE = """
import sys
from benchmarks.pages import Path, Site, enlarge, minemon
minemon("demo", sys.argv[1], "--no-serve")
enlarge(Site(Path(sys.argv[1])))
"""
PAGE_COST = """
import gc, sys, time, timeit
from benchmarks.pages import Path, Site, open_page, rerun
app = open_page(Site(Path(sys.argv[1])), sys.argv[2], line="drift-7")
for run in (lambda: rerun(app), lambda: (rerun(app), gc.collect())):  # the server does the latter
    print(min(timeit.repeat(run, timer=time.process_time, number=1)))
"""


def sources(folder):
    """Return the folder of each version's code, with its bytecode cached."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    (old := folder / "release").mkdir()
    subprocess.run(["tar", "-x", "-C", old], input=archive.stdout, check=True)
    for source in (old, ROOT):
        subprocess.run([sys.executable, "-m", "compileall", "-q", source / "minemon"], check=True)
    return {"1.0.0": old, "this checkout": ROOT}


def start(source, *arguments, **variables):
    command = [sys.executable, "-m", "minemon", *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(source), "PYTHONDONTWRITEBYTECODE": ""}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    return subprocess.Popen(command, cwd=source, env=environment | variables, **quiet)


def cpu_s(source, *arguments):
    before_s = children_cpu_s()
    if start(source, *arguments).wait():
        sys.exit(f"minemon {arguments[0]} failed in {source}")
    return children_cpu_s() - before_s


def repeat(folder, versions, campaign):
    baseline, later = sorted(campaign.glob("*/*.sgy"))[:2]
    for name, source in versions.items():
        cpu_s(source, "init", site := folder / name)
        with (site / "minemon.toml").open("a") as settings:
            settings.write((campaign / "line.toml").read_text())
        (inbox := site / "inbox" / baseline.parent.name).mkdir()
        shutil.copy(baseline, inbox)
        cpu_s(source, "ingest", site)
        shutil.copy(later, inbox)
    costs_s = {name: [] for name in versions}
    for turn in range(TURNS):
        for name, source in versions.items():
            copy = shutil.copytree(folder / name, folder / f"{name} {turn}")
            costs_s[name].append(cpu_s(source, "ingest", copy))
    yield "repeat", [min(each) for each in costs_s.values()]


def demo(folder, versions):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=os.environ["MINEMON_TEST_BROWSER"])
        yield "demo", [first_page_s(folder / n, s, browser.new_page()) for n, s in versions.items()]


def pages(folder, versions):
    def run(script, name, *arguments):
        command = [sys.executable, "-c", script, folder / name, *arguments]
        variables = os.environ | {"PYTHONPATH": str(versions[name])}
        done = subprocess.run(
            command, cwd=versions[name], env=variables, capture_output=True, check=True
        )
        return done.stdout

    for name in versions:
        run(LARGE_SITE, name)
    for page in ("overview", "line"):
        turns = [[run(PAGE_COST, name, page).split() for name in versions] for _ in range(3)]
        alone_s, served_s = np.array(turns).astype(float).min(axis=0).T
        yield f"{page}, its script alone", alone_s
        yield f"{page}, with the server's garbage collection", served_s


def first_page_s(site, source, page):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    variables, start_s = {"NUMBA_CACHE_DIR": f"{site} kernels", "BROWSER": "true"}, time.monotonic()
    with start(source, "demo", site, f"--port={port}", **variables) as process:
        try:
            while process.poll() is None and page.url == "about:blank":
                time.sleep(0.1)
                with suppress(OSError, Error), socket.create_connection(("127.0.0.1", port)):
                    page.goto(f"http://127.0.0.1:{port}")
            page.get_by_text("drift-7").first.wait_for(timeout=1000 * PATIENCE_S)
            return time.monotonic() - start_s
        finally:
            process.terminate()


def main():
    measures = {each.__name__: each for each in (repeat, demo, pages)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("measure", choices=measures)
    parser.add_argument("campaign", type=Path, nargs="*")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="minemon-benchmark-") as scratch:
        folder, measure = Path(scratch), measures[options.measure]
        for what, (old_s, new_s) in measure(folder, sources(folder), *options.campaign):
            print(f"{what}: {new_s:.3f} s, against {old_s:.3f} s in 1.0.0: {new_s / old_s:.2f}x")


if __name__ == "__main__":
    main()
