"""Tables and figures on a page."""

import re
from collections.abc import Callable
from datetime import datetime
from typing import Any

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from minemon.formats.table_writer import csv_bytes, xlsx_bytes
from minemon.presentation.figures.style import CONFIG, captioned, for_phone
from minemon.presentation.report.markup import table as markup_table
from minemon.store.database import Store
from minemon.store.exports import export_frame
from minemon.web.widgets.context import current_store, is_narrow, show_html

# --------------------------------------------------------------------------------------------------
# Tables on a page, and as files.

FIRST_ROWS = 20
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def show_table(frame: pd.DataFrame, name: str, label: str = "") -> None:
    """Show a table that sorts and scrolls, or on a phone cards, with buttons that download it."""
    if is_narrow():
        return show_sentences(frame, name, label)
    st.dataframe(frame, hide_index=True, placeholder="")
    return downloads(name, lambda: frame, label)


def show_sentences(frame: pd.DataFrame, name: str, label: str = "") -> None:
    """Show a table whose cells wrap, where a grid would cut them off. A long one starts short."""
    key = f"all of {name}"
    rows = frame if st.session_state.get(key) else frame.head(FIRST_ROWS)
    cells = rows.astype(object).where(rows.notna(), "").map(str)
    cells = cells.loc[:, (cells != "").any()]
    show_html(markup_table(list(map(str, cells.columns)), cells.to_numpy().tolist()))
    if len(frame) > FIRST_ROWS:
        st.toggle(f"Show more than the first {FIRST_ROWS} rows", key=key)
    downloads(name, lambda: frame, label)


def downloads(name: str, make: Callable[[], pd.DataFrame], label: str = "") -> None:
    """Show buttons for a table as CSV and XLSX. It is made only when one is pressed."""
    with st.container(horizontal=True, vertical_alignment="center", width="content"):
        file_download(name, label, "CSV", "text/csv", lambda: csv_bytes(make()))
        file_download(name, label, "XLSX", _XLSX, lambda: xlsx_bytes(make()))


def export_downloads(store: Store, table: str, line_name: str | None = None) -> None:
    """Show buttons for a table as `minemon export` writes it."""

    def make() -> pd.DataFrame:
        with store.reading() as session:
            return export_frame(session, table, line_name, store.settings)

    downloads(f"{line_name or ''} {table}", make, table.capitalize())


def stamp(moment: datetime | None) -> str | None:
    """Return a moment in the mine's time, written so that a column of them sorts."""
    return f"{moment.astimezone():%Y-%m-%d %H:%M}" if moment else None


def file_stem(name: str) -> str:
    """Return a name that any system takes for a file."""
    return re.sub(r"[^\w-]+", "-", name).strip("-")[:100]


def file_download(name: str, label: str, form: str, mime: str, make: Callable[[], bytes]) -> None:
    """Show a button for a file, which is made only when it is pressed."""
    suffix = "sgy" if form == "SEG-Y" else form.lower()
    st.download_button(
        f"{label} {form}".strip(),
        make,
        f"{file_stem(name)}.{suffix}",
        mime,
        key=f"download {name} {suffix}",
        on_click="ignore",
        type="tertiary",
        icon=":material/download:",
    )


# --------------------------------------------------------------------------------------------------
# Figures on a page.


def show_figure(figure: go.Figure, caption: str) -> None:
    """Show a figure as wide as the page. Its caption is part of it, and so of a download too."""
    _chart(figure, caption, None)


def show_clickable(
    figure: go.Figure, caption: str, key: str, on_click: Callable[[dict[str, Any]], None]
) -> None:
    """Show a figure, and pass on the point that is clicked before the page is drawn again."""

    def on_select() -> None:
        if points := st.session_state[key].selection.points:
            on_click(points[0])

    _clickable_chart(figure, caption, key, on_select)


def show_with_links(figure: go.Figure, caption: str, key: str, page: str) -> None:
    """Show a figure whose markers open a page, with the choices that each carries."""
    for point in _clickable_chart(figure, caption, key, "rerun").selection.points:
        if isinstance(view := point.get("customdata"), dict):
            st.switch_page(page, query_params=view)


def _clickable_chart(
    figure: go.Figure, caption: str, key: str, on_select: str | Callable[[], None]
) -> Any:
    # Streamlit sets this only once the figure is on the screen, and a click before then is lost.
    figure.layout.clickmode = "event+select"
    return _chart(figure, caption, key, on_select=on_select, selection_mode="points")


def _chart(figure: go.Figure, caption: str, key: str | None, **options: Any) -> Any:
    settings, narrow = current_store().settings, is_narrow()
    parts = [caption, settings.name or "", "Simulated data" * settings.simulated]
    figure = captioned(for_phone(figure) if narrow else figure, parts, narrow)
    config = CONFIG | {"toImageButtonOptions": {"filename": file_stem(caption), "scale": 2}}
    return st.plotly_chart(figure, theme=None, config=config, key=key, **options)
