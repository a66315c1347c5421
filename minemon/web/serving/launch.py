"""Starting the dashboard: in this process, or in one that ends with this one."""

import os
import socket
import subprocess
import sys
import threading
import time
import webbrowser
from contextlib import suppress

from minemon.errors import SettingsError
from minemon.settings.schema import DashboardSettings, Settings, own_address
from minemon.site import Site
from minemon.web.serving.gate import check_credentials

STARTING_S = 120  # a dashboard that takes longer than this has failed
# OpenID Connect's cookies come in one header. websockets takes only 8 kB, unless it is told.
MAX_HEADER_BYTES = 2**16


def serve(site: Site, settings: Settings, port: int | None) -> None:
    """Serve the dashboard until interrupted. Without a port, take the one in the settings."""
    check_credentials(settings.dashboard)
    os.environ.setdefault("WEBSOCKETS_MAX_LINE_LENGTH", str(MAX_HEADER_BYTES))
    with listen(settings.dashboard, port) as listener:
        from minemon.web.serving.server import run  # Streamlit takes a second to load

        access = settings.dashboard.model_copy(update={"port": listener.getsockname()[1]})
        run(site, access, listener)


def start_dashboard(site: Site, settings: Settings, port: int | None) -> "subprocess.Popen[bytes]":
    """Return the dashboard's process. It ends when its standard input closes.

    So it cannot outlive a killed daemon, and keep the port from the next one.
    """
    check_credentials(settings.dashboard)
    listen(settings.dashboard, port).close()
    port = port or settings.dashboard.port
    command = [
        sys.executable,
        "-P",
        "-m",
        "minemon.web.serving",
        str(site.root.resolve()),
        str(port),
    ]
    return subprocess.Popen(command, stdin=subprocess.PIPE)


def open_in_browser(settings: DashboardSettings, port: int | None) -> None:
    """Open the dashboard in a browser once it listens, while the caller goes on to start it."""

    def wait_and_open() -> None:
        for _ in range(STARTING_S):
            time.sleep(1)
            address = settings.address, port or settings.port
            with suppress(OSError), socket.create_connection(address, timeout=1):
                webbrowser.open(address_of(settings, port))
                return

    threading.Thread(target=wait_and_open, daemon=True).start()


def address_of(settings: DashboardSettings, port: int | None) -> str:
    """Return the address to open in a browser."""
    if settings.url and (settings.signs_in or settings.read_only):
        return settings.url
    return own_address(settings, port)


def listen(settings: DashboardSettings, port: int | None) -> socket.socket:
    """Return the listening socket, or say why the address cannot be had."""
    port = port or settings.port
    family = socket.AF_INET6 if ":" in settings.address else socket.AF_INET
    both = settings.address == "::" and socket.has_dualstack_ipv6()  # else IPv4 is shut out
    try:
        return socket.create_server((settings.address, port), family=family, dualstack_ipv6=both)
    except OSError as error:
        raise SettingsError(
            f"The dashboard cannot listen on {settings.address}, port {port}: "
            f"{_cause(error)}. If it runs already, open that one; else choose another port "
            "with --port, or check address under [dashboard]."
        ) from None


def _cause(error: OSError) -> str:
    number = error.errno or 0
    return os.strerror(number).lower() if number > 0 else "no such address"
