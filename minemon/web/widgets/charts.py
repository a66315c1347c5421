"""Figures on a page."""

from collections.abc import Callable
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from minemon.presentation.figures.style import CONFIG


def show_figure(figure: go.Figure, key: str | None = None) -> None:
    """Show a figure as wide as the page, looking as it does in the report."""
    st.plotly_chart(figure, theme=None, config=CONFIG, key=key)


def show_clickable(figure: go.Figure, key: str, on_click: Callable[[dict[str, Any]], None]) -> None:
    """Show a figure, and pass on the point that is clicked before the page is drawn again."""

    def on_select() -> None:
        if points := st.session_state[key].selection.points:
            on_click(points[0])

    st.plotly_chart(
        figure, theme=None, config=CONFIG, key=key, on_select=on_select, selection_mode="points"
    )
