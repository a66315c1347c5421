"""Check an installed minemon outside the checkout: its demo, migrations, report and dashboard.

    python .ci/check_install.py PATH/TO/minemon FOLDER

Where FOLDER holds the demo of an earlier check, one of its lines is analysed afresh instead.
Needs Playwright here, and MINEMON_TEST_BROWSER, since a broken page still answers a plain request.
"""

import json
import os
import socket
import subprocess
import sys
import time
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

PATIENCE_S = 120
# What each page shows last.
ENDINGS = {
    "": "Zones CSV",
    "line": "Zones CSV",
    "survey": "Surveys CSV",
    "electrical": "All scores CSV",
    "boreholes": "Where each zone lies",
    "alerts": "History CSV",
    "deliveries": "All deliveries CSV",
}


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until_listening(server, port):
    deadline = time.monotonic() + PATIENCE_S
    while server.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    sys.exit("The dashboard did not start.")


def check_pages(port):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=os.environ["MINEMON_TEST_BROWSER"])
        page = browser.new_page()
        exception = page.get_by_test_id("stException")
        for path, ending in ENDINGS.items():
            page.goto(f"http://127.0.0.1:{port}/{path}")
            end = page.get_by_text(ending).or_(exception).first
            expect(end).to_be_visible(timeout=1000 * PATIENCE_S)
            expect(exception).to_have_count(0)


def check(minemon, folder):
    def run(*arguments):
        command = [minemon, *arguments]
        return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout

    if (folder / "site").exists():
        run("reprocess", "site", "--line", "drift-7")
    else:
        run("demo", "site", "--no-serve")
    state = json.loads(run("status", "site", "--json"))
    assert "velocity_drop" in {alert["kind"] for alert in state["alerts"]}, state
    assert "warning" in {line["state"] for line in state["lines"]}, state
    run("report", "site", "--out", "report.html")
    assert "drift-7" in Path(folder, "report.html").read_text(encoding="utf-8")
    port = free_port()
    command, quiet = [minemon, "demo", "site", f"--port={port}"], os.environ | {"BROWSER": "true"}
    with subprocess.Popen(command, cwd=folder, env=quiet) as server:
        try:
            wait_until_listening(server, port)
            check_pages(port)
        finally:
            server.terminate()


if __name__ == "__main__":
    installed, scratch = (Path(argument).absolute() for argument in sys.argv[1:])
    scratch.mkdir(exist_ok=True)
    check(installed, scratch)
    print("The installed minemon runs its demo, report and dashboard.")
