"""The addresses of the dashboard's views."""

from urllib.parse import quote, urlencode

import streamlit as st

from minemon.store.overview import LineState
from minemon.store.tables.alerts import AlertRow


def address(page: str, **choices: object) -> str:
    """Return a page's address on this server, with its choices made."""
    base = st.get_option("server.baseUrlPath").strip("/")
    path = "/".join(filter(None, [base, page]))
    return f"/{path}?{urlencode(choices, quote_via=quote)}".rstrip("?")


def line_address(line: LineState) -> str:
    """Return the address of a line's worst finding."""
    return address("line", line=line.name)


def alert_address(alert: AlertRow) -> str:
    """Return the address at which to respond to an alert."""
    return address("alerts", alert=alert.id)
