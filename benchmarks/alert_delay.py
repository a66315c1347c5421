"""How long after a critical alert is raised the tenth address hears of it, while nine hang.

python -m benchmarks.alert_delay [--runs 3]

Each run is a new daemon with the default interval between scans, so it includes the first picture.
"""

import argparse
import socket
import sys
import tempfile
import time
from pathlib import Path

from minemon.model.findings import Level
from minemon.store.alerts import open_alerts
from minemon.store.database import open_store
from tests.alerts.receivers import Mailbox
from tests.daemon.rig import Daemon
from tests.sites import minemon, new_site
from tests.surveys import LINE_SETTINGS, drop_survey

LIMIT_S = 5
HEALTHY = "tenth@example.org"


def delay_s(folder):
    """Five silent servers, and four silent mailboxes in the URL of the one that answers."""
    with Mailbox() as mailbox, socket.create_server(("127.0.0.1", 0)) as silent:
        arrivals_s = []
        mailbox.answer = lambda to: "250 OK" if to == HEALTHY else hang()
        mailbox.verdict = lambda mail: arrivals_s.append(time.time()) or "250 OK"
        urls = [f"json://127.0.0.1:{silent.getsockname()[1]}/{n}" for n in range(5)]
        urls.append(mailbox.url("/".join([*(f"slow{n}@example.org" for n in range(4)), HEALTHY])))
        recipients = "".join(f'[[alerts.recipients]]\nurl = "{url}"\n' for url in urls)
        site = new_site(folder / "site", f"{LINE_SETTINGS}[daemon]\nsettle_s = 0\n{recipients}")
        drop_survey(site, "2025-01-15")
        minemon("ingest", site.root)
        drop_survey(site, "2025-02-15", drop_pct=14)
        with Daemon(site) as daemon:
            daemon.wait_until(lambda: mailbox.mails)
    with open_store(site) as store, store.reading() as session:
        alert = open_alerts(session)[0]
    assert alert.level == Level.CRITICAL
    assert "CRITICAL" in mailbox.mails[0]["Subject"]
    return arrivals_s[0] - alert.opened_at.timestamp()


def hang():
    time.sleep(4 * LIMIT_S)
    return "450 Later"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=3)
    delays_s = []
    for _ in range(parser.parse_args().runs):
        with tempfile.TemporaryDirectory() as folder:
            delays_s.append(delay_s(Path(folder)))
        print(f"Heard {delays_s[-1]:.2f} s after it was raised.", flush=True)
    if max(delays_s) > LIMIT_S:
        sys.exit(f"FAILED: more than {LIMIT_S} s")


if __name__ == "__main__":
    main()
