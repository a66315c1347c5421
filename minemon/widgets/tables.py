"""Tables on a page, and as files."""

import re
from collections.abc import Callable

import pandas as pd
import streamlit as st

from minemon.formats.spreadsheet import csv_bytes, xlsx_bytes

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def show_table(frame: pd.DataFrame, name: str) -> None:
    """Show a table that sorts and scrolls, with buttons that download it."""
    st.dataframe(frame, hide_index=True, placeholder="")
    downloads(name, lambda: frame)


def downloads(name: str, make: Callable[[], pd.DataFrame], label: str = "") -> None:
    """Show buttons for a table as CSV and XLSX. It is made only when one is pressed."""
    with st.container(horizontal=True, vertical_alignment="center"):
        _button(name, label, "csv", "text/csv", lambda: csv_bytes(make()))
        _button(name, label, "xlsx", _XLSX, lambda: xlsx_bytes(make()))


def file_stem(name: str) -> str:
    """Return a name that any system takes for a file."""
    return re.sub(r"[^\w-]+", "-", name).strip("-")[:100]


def _button(name: str, label: str, suffix: str, mime: str, make: Callable[[], bytes]) -> None:
    st.download_button(
        f"{label} {suffix.upper()}".strip(),
        make,
        f"{file_stem(name)}.{suffix}",
        mime,
        key=f"download {name} {suffix}",
        on_click="ignore",
        type="tertiary",
        icon=":material/download:",
    )
