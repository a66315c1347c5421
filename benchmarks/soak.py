"""The soak: one daemon takes hundreds of surveys, and its memory and open files must stay flat.

    python -m benchmarks.soak [--surveys 500] [--batch 10]

All go to one line, whose history so grows longer than a real one would. The figures count the
daemon with all its workers: at their peak during each batch, and when idle after it.
"""

import argparse
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import psutil

from tests.daemon.rig import Daemon, Webhook
from tests.sites import exported, new_site
from tests.surveys import LINE, LINE_NAME, LINE_SETTINGS, write_survey

SHORT_LINE = replace(LINE, start_m=20, length_m=120)
DAEMON_SETTINGS = "[daemon]\nscan_every_s = 0.2\nsettle_s = 0.2\n"
# The zone comes and goes, so that alerts open, escalate and clear all the while.
CYCLE_SURVEYS, DEEPEST_PCT = 70, 7
# Flat: the last fifth of the run within this of the second, the first being the warm-up.
FLAT_RATIO = 1.10
MEASURES = ("MB", "files", "threads", "processes")


def usage(daemon):
    """Return the megabytes, open files, threads and processes of the daemon and its workers."""
    total = np.zeros(4)
    for process in [daemon.process, *daemon.process.children(recursive=True)]:
        with suppress(psutil.Error):  # it has just ended
            files = process.num_handles() if psutil.WINDOWS else process.num_fds()
            total += [process.memory_info().rss / 1e6, files, process.num_threads(), 1]
    return total


def deliver(site, numbers):
    """Move surveys into the inbox, whole."""
    for number in numbers:
        drop_pct = DEEPEST_PCT * max(0, np.sin(2 * np.pi * number / CYCLE_SURVEYS))
        day = date(2015, 1, 1) + timedelta(days=7 * int(number))
        path = write_survey(site.root.parent, day, drop_pct, line=SHORT_LINE)
        path.rename(site.inbox / LINE_NAME / path.name)


def work_off(daemon):
    """Return the peak usage while the daemon empties the inbox, then the idle usage."""
    waiting = threading.Thread(target=daemon.wait_until_idle)
    waiting.start()
    peak = usage(daemon)
    while waiting.is_alive():
        peak = np.maximum(peak, usage(daemon))
        time.sleep(0.25)
    return [*peak, *usage(daemon)]


def soak(folder, surveys, batch):
    """Return the usage after each batch, the number of surveys that are ok, and of messages."""
    with Webhook().start() as hook:
        site = new_site(folder / "site", LINE_SETTINGS + DAEMON_SETTINGS + hook.settings)
        (site.inbox / LINE_NAME).mkdir()
        with Daemon(site) as daemon:
            rows = {}
            for first in range(0, surveys, batch):
                deliver(site, numbers := range(first, min(first + batch, surveys)))
                rows[numbers.stop] = work_off(daemon)
                print(numbers.stop, np.round(rows[numbers.stop]).tolist(), file=sys.stderr)
    names = [f"{when} {what}" for when in ("peak", "idle") for what in MEASURES]
    ok = (exported(site, "surveys")["status"] == "ok").sum()
    return pd.DataFrame.from_dict(rows, orient="index", columns=names), ok, len(hook.posts)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--surveys", type=int, default=500)
    parser.add_argument("--batch", type=int, default=10)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="minemon-soak-") as folder:
        rows, ok, messages = soak(Path(folder), options.surveys, options.batch)
    fifths = rows.groupby(np.ceil(5 * rows.index / options.surveys).astype(int)).median()
    ratios = fifths.loc[5] / fifths.loc[2]
    print(
        f"{ok} of {options.surveys} surveys ok, {messages} messages. Medians by fifth of the run:"
    )
    print(fifths.T.assign(ratio=ratios).round(2).to_string())
    flat = (ratios.filter(regex="MB|files") <= FLAT_RATIO).all()
    sys.exit(0 if flat and ok == options.surveys else 1)


if __name__ == "__main__":
    main()
