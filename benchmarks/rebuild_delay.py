"""How much longer a drop takes to be told while another line's long history is rebuilt.

python -m benchmarks.rebuild_delay [--surveys 100] [--runs 3]

The delay runs from a survey's arrival in the inbox to its message. One daemon takes all runs: first
the quiet ones, then those during a rebuild.
"""

import argparse
import sys
import tempfile
import time
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from statistics import median

from minemon.pipeline.lines import stale_lines
from minemon.store.database import open_store
from minemon.store.decisions import ask_rebuild
from tests.daemon.rig import Daemon, Webhook
from tests.sites import minemon, new_site
from tests.surveys import LINE, LINE_NAME, LINE_SETTINGS, drop_survey, write_survey

LIMIT = 1.5
SHORT_LINE = replace(LINE, length_m=128, shot_step_m=8)
DAEMON_SETTINGS = "[daemon]\nscan_every_s = 1\nsettle_s = 2\n"
HEAD_START_S = 8  # by then the rebuild has all the workers


def delay_s(daemon, webhook, folder, line, number):
    """Drop a critical survey on a line that has only its baseline, and wait for the message."""
    path = write_survey(folder, date(2025, 6, 1) + timedelta(number), 12, line=SHORT_LINE)
    began_s = time.monotonic()
    path.rename(daemon.site.inbox / line / path.name)
    daemon.wait_until(lambda: any(f" {line}," in post["title"] for post in webhook.posts))
    return time.monotonic() - began_s


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--surveys", type=int, default=100)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    lines = [f"other-{number}" for number in range(2 * options.runs)]
    with tempfile.TemporaryDirectory() as folder, Webhook().start() as webhook:
        sections = "".join(LINE_SETTINGS.replace(LINE_NAME, name) for name in (LINE_NAME, *lines))
        site = new_site(Path(folder, "site"), sections + DAEMON_SETTINGS + webhook.settings)
        for number in range(options.surveys):
            drop_survey(site, date(2024, 1, 1) + timedelta(number), line=SHORT_LINE)
        for number, name in enumerate(lines):
            drop_survey(site, date(2025, 1, 1) + timedelta(number), line_name=name, line=SHORT_LINE)
        minemon("ingest", site.root)

        with Daemon(site) as daemon, open_store(site) as store:
            daemon.wait_until(daemon.has_scanned)
            waits = (delay_s(daemon, webhook, Path(folder), n, k) for k, n in enumerate(lines))
            quiet_s, busy_s = [next(waits) for _ in range(options.runs)], []
            for _ in range(options.runs):
                with store.writing() as session:
                    ask_rebuild(session, LINE_NAME)
                time.sleep(HEAD_START_S)
                busy_s.append(next(waits))
                assert stale_lines(store), "the rebuild was over too soon; give more surveys"
    for name, own_s in (("Quiet", quiet_s), ("During a rebuild", busy_s)):
        print(f"{name}: {', '.join(f'{each:.1f}' for each in own_s)} s")
    print(f"Ratio of the medians: {(ratio := median(busy_s) / median(quiet_s)):.2f}")
    if ratio > LIMIT:
        sys.exit(f"FAILED: more than {LIMIT} times")


if __name__ == "__main__":
    main()
