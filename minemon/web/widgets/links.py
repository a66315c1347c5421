"""The addresses of the dashboard's views."""

from urllib.parse import quote, urlencode

import streamlit as st

from minemon.store.overview import LineState
from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.surveys import DeliveryRow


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


def mending_address(delivery: DeliveryRow) -> str:
    """Return the address at which to mend a refused or held delivery."""
    return address("setup", delivery=delivery.id)
