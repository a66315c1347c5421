"""Figures on a page."""

import plotly.graph_objects as go
import streamlit as st

from minemon.figures.style import CONFIG


def show_figure(figure: go.Figure, key: str | None = None) -> None:
    """Show a figure as wide as the page, looking as it does in the report."""
    st.plotly_chart(figure, theme=None, config=CONFIG, key=key)
