"""The real daemon in a process of its own, and servers on loopback for it to talk to."""

import json
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import psutil

from minemon.store.health import read_health

# Reached only when a test fails, or compiles every kernel on a very busy machine.
PATIENCE_S = 300


def wait_until(condition, patience_s=PATIENCE_S, every_s=0.05):
    """Return the condition's first true value."""
    deadline_s = time.monotonic() + patience_s
    while not (value := condition()):
        assert time.monotonic() < deadline_s, "waited in vain"
        time.sleep(every_s)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def has_ended(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Daemon:
    """`minemon run`, killed at the end of the block if it still runs."""

    def __init__(self, site, *options, prefix=()):
        self.site = site
        self._output_file = site.root.with_name(f"{site.root.name}-output.txt")
        self._started = datetime.now(UTC)
        command = [*prefix, sys.executable, "-m", "minemon", "run", site.root]
        with self._output_file.open("ab") as output:
            self.process = psutil.Popen(
                [*command, *map(str, options or ["--no-dashboard"])],
                stdout=output,
                stderr=subprocess.STDOUT,
            )

    def __enter__(self):
        return self

    def __exit__(self, *fault):
        if self.process.poll() is None:
            self.kill()

    @property
    def output(self):
        return self._output_file.read_text(encoding="utf-8", errors="replace")

    @property
    def health(self):
        return read_health(self.site, datetime.now(UTC))

    def is_up(self):
        beat = self.health.beat
        return beat is not None and beat.started >= self._started

    def has_scanned(self):
        return self.is_up() and self.health.healthy and self.health.beat.last_scan

    def wait_until(self, condition, **timing):
        """Wait for the condition, but fail at once if the daemon ends."""

        def checked():
            assert self.process.poll() is None, self.output
            return condition()

        return wait_until(checked, **timing)

    def wait_until_idle(self):
        """Wait for a whole scan after the inbox has emptied."""
        self.wait_until(lambda: not any(path.is_file() for path in self.site.inbox.rglob("*")))
        emptied = datetime.now(UTC)
        self.wait_until(lambda: self.has_scanned() and self.health.beat.last_scan > emptied)

    def kill(self):
        """Kill the daemon alone, and return the processes that it had started."""
        children = []
        with suppress(psutil.NoSuchProcess):
            children = self.process.children(recursive=True)
        self.process.kill()
        self.process.wait()
        return children


class Webhook:
    """Keeps what is posted to it and counts what is fetched. Until `start`, it is down."""

    def __init__(self):
        self.port = free_port()
        self.posts, self.fetches = [], []
        self._server = None

    def __enter__(self):
        return self

    def __exit__(self, *fault):
        if self._server:
            self._server.shutdown()
            self._server.server_close()

    @property
    def settings(self):
        return f'[[alerts.recipients]]\nurl = "json://127.0.0.1:{self.port}/hook"\n'

    def start(self):
        self._server = ThreadingHTTPServer(("127.0.0.1", self.port), _Handler)
        self._server.webhook = self
        threading.Thread(target=self._server.serve_forever, args=[0.02], daemon=True).start()
        return self


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.webhook.fetches.append(self.path)
        self._accept()

    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.server.webhook.posts.append(json.loads(body))
        self._accept()

    def _accept(self):
        self.send_response(200)
        self.end_headers()

    def log_message(self, *entry):
        pass
