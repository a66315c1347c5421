"""The web server: Streamlit behind the gate, with all that would call out switched off."""

import logging
import socket
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

import streamlit as st
import uvicorn
from starlette.middleware import Middleware

from minemon.presentation.figures.style import ACCENT, INK
from minemon.settings.schema import DashboardSettings
from minemon.site import Site
from minemon.system.files import bundled_folder
from minemon.web.serving.access import NEEDS_SIGN_IN, set_served
from minemon.web.serving.gate import Gate, streamlit_secrets
from minemon.web.serving.internals import set_options
from minemon.web.serving.transfers import Transfers

# Open pages never hang up by themselves, so a shutdown waits for them only this long.
SHUTDOWN_S = 2
# Streamlit's own limit on one message, 200 MB, is far above any that a browser sends here.
MAX_MESSAGE_BYTES = 2**24

log = logging.getLogger(__name__)

# These win over any .streamlit/config.toml on the machine.
_FIXED_OPTIONS = {
    "browser.gatherUsageStats": False,
    "client.allowedOrigins": [],
    "client.showErrorDetails": "none",
    "client.showErrorLinks": False,
    "client.toolbarMode": "minimal",
    "client.disableDataExport": True,  # its CSV files leave formulas live; ours do not
    "global.developmentMode": False,
    "logger.enableRich": False,
    "logger.level": "warning",
    "runner.magicEnabled": False,
    "server.enableAgentApi": False,
    "server.enableCORS": True,
    "server.enableStaticServing": False,
    "server.enableXsrfProtection": True,
    "server.fileWatcherType": "none",
    "server.headless": True,
    "theme.base": "light",
    "theme.baseFontSize": 15,
    "theme.baseRadius": "6px",
    "theme.paddingBottom": "3rem",
    "theme.paddingTop": "0.4rem",
    "theme.primaryColor": ACCENT,
    "theme.textColor": INK,
}


def run(site: Site, access: DashboardSettings, listener: socket.socket) -> None:
    """Serve the pages on a listening socket until interrupted."""
    if access.proxied and not (access.signs_in or access.read_only):
        log.warning("%s Until then, it does not open at %s.", NEEDS_SIGN_IN, access.url)
    set_served(site, access)
    set_options(_options(access))
    app = st.App(
        bundled_folder("dashboard") / "app.py",
        secrets=streamlit_secrets(access),
        middleware=[Middleware(Gate, access=access), Middleware(Transfers)],
    )
    config = uvicorn.Config(
        app,
        log_level="warning",
        server_header=False,
        ws_max_size=MAX_MESSAGE_BYTES,
        timeout_graceful_shutdown=SHUTDOWN_S,
    )
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])


def _options(access: DashboardSettings) -> dict[str, Any]:
    public = urlsplit(access.url or "")
    return {
        **_FIXED_OPTIONS,
        "server.address": access.address,
        "server.port": access.port,
        "server.baseUrlPath": public.path if access.signs_in or access.read_only else "",
        "server.corsAllowedOrigins": [f"{public.scheme}://{public.netloc}"] if access.url else [],
        "server.maxUploadSize": 0 if access.read_only else access.max_upload_mb,
    }
