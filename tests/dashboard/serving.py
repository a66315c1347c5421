"""The real server on a loopback port, and a browser's tab that watches what it is sent."""

import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from urllib.parse import urlencode, urlsplit

PATIENCE_S = 120
MENU = {
    "Locate": ("Plan", "Line", "Compare"),
    "Verify": ("Survey", "Electrical", "Boreholes"),
    "Configure": ("Set-up", "Settings"),
}
# The command itself, in a process that refuses, and reports, any reach beyond loopback.
_CONFINED = """
import sys

def confine(event, arguments):
    if event in ("socket.connect", "socket.sendto"):
        host = arguments[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    else:
        return
    if host not in ("127.0.0.1", b"127.0.0.1"):
        print("Left loopback:", host, file=sys.stderr, flush=True)
        raise OSError("confined to loopback")

sys.addaudithook(confine)
from minemon.cli.app import main
main()
"""
_MISFITS = """() => [...document.querySelectorAll("[data-testid=stMain], [data-testid=stMain] *")]
    .filter(each => each.clientWidth > 1 && each.checkVisibility())
    .filter(each => !each.closest("svg, thead, input, [data-testid=stDataFrame], .js-plotly-plot"))
    .filter(each => each.getBoundingClientRect().right > innerWidth + 1
        || (each.scrollWidth > each.clientWidth + 1
            && getComputedStyle(each).overflowX != "visible"))
    .map(each => each.outerHTML.slice(0, 150))"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def listening(command, port):
    """Run a server until the block ends, and check that it logged no fault."""
    with tempfile.TemporaryFile("w+") as log, subprocess.Popen(command, stderr=log) as process:
        try:
            _wait_for(port, process)
            yield
        finally:
            process.terminate()
            process.wait(PATIENCE_S)
            log.seek(0)
            print(logged := log.read())
    assert "Traceback" not in logged
    assert "Left loopback" not in logged


@contextmanager
def dashboard(site, port=None, verb="dashboard"):
    """Yield the address of the site's dashboard: alone or, with `run`, under the daemon."""
    port = port or free_port()
    command = [sys.executable, "-c", _CONFINED, verb, str(site.root), "--port", str(port)]
    with listening(command, port):
        yield f"http://127.0.0.1:{port}"


def _wait_for(port, process):
    deadline = time.monotonic() + PATIENCE_S
    while process.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise AssertionError("The server did not start")


@contextmanager
def tab(browser, **options):
    """Yield a page, and check that it threw nothing and asked for nothing that it should not."""
    from playwright.sync_api import expect

    expect.set_options(timeout=1000 * PATIENCE_S)
    faults = []

    def watch(request):
        parts = urlsplit(request.url)
        if parts.hostname not in (None, "127.0.0.1") or parts.path.endswith("planted.png"):
            faults.append(request.url)

    def watch_policy(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    with browser.new_context(viewport={"width": 1366, "height": 768}, **options) as context:
        context.set_default_timeout(1000 * PATIENCE_S)
        page = context.new_page()
        page.on("request", watch)
        page.on("console", watch_policy)
        page.on("pageerror", lambda error: faults.append(str(error)))
        yield page
    assert faults == []


def settle(page, text):
    """Wait until a page shows a text and is drawn, and check that it shows no exception."""
    from playwright.sync_api import expect

    exception = page.get_by_test_id("stException")
    expect(page.get_by_test_id("stMain").get_by_text(text).or_(exception).first).to_be_visible()
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.locator("[data-testid=stSkeleton], [data-stale=true]")).to_have_count(0)
    expect(page.locator("[data-testid=stPlotlyChart]:not(:has(.main-svg))")).to_have_count(0)
    assert exception.count() == 0


def visit(page, address, text, **choices):
    page.goto(f"{address}?{urlencode(choices)}")
    settle(page, text)


def press(page, button, text):
    page.get_by_role("button", name=button, exact=True).click()
    settle(page, text)


def go(page, name, text):
    """Open a page by the menu."""
    if group := next((group for group, names in MENU.items() if name in names), None):
        page.get_by_test_id("stTopNavSection").get_by_text(group).filter(visible=True).last.click()
    links = page.get_by_test_id("stTopNavDropdownLink" if group else "stTopNavLink")
    links.get_by_text(name, exact=True).filter(visible=True).last.click()
    settle(page, text)


def assert_fits(page):
    """Check that nothing on a page scrolls sideways, is cut off, or leaves the window."""
    assert page.evaluate(_MISFITS) == []
