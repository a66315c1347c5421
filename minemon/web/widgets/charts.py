"""Figures on a page."""

from collections.abc import Callable
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from minemon.presentation.figures.narrow import for_phone
from minemon.presentation.figures.style import CONFIG, captioned
from minemon.web.widgets.context import current_store
from minemon.web.widgets.screen import is_narrow
from minemon.web.widgets.tables import file_stem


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
