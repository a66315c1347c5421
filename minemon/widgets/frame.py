"""What surrounds every page: sign-in, the menu, and the faults that a visitor is told of."""

from collections.abc import Sequence

import streamlit as st

from minemon.errors import MinemonError
from minemon.widgets.context import current_visitor
from minemon.widgets.text import notice


def run_pages(pages: Sequence["st.Page"]) -> None:
    """Show the page that the URL names."""
    st.set_page_config(layout="wide")
    page = st.navigation(list(pages), position="top")
    try:
        if current_visitor():
            page.run()
    except MinemonError as error:
        notice(str(error), "bad")
