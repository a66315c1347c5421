"""Words on a page. Streamlit reads Markdown in nearly all its own elements; these read none."""

from typing import Literal

import streamlit as st
from markupsafe import Markup

Tone = Literal["info", "good", "caution", "bad"]
_MARKS = {"info": "i", "good": "✓", "caution": "!", "bad": "!"}


def show_html(markup: Markup) -> None:
    """Show markup in which all text has been escaped."""
    st.html(str(markup))


def title(text: str) -> None:
    """Show the page's heading."""
    show_html(Markup('<h1 class="mm-title">{}</h1>').format(text))


def heading(text: str, hint: str = "") -> None:
    """Show a section's heading, and beside it how to read what follows."""
    markup = Markup('<div class="mm-heading"><h2>{}</h2><span class="mm-hint">{}</span></div>')
    show_html(markup.format(text, hint))


def say(text: str) -> None:
    """Show a paragraph."""
    show_html(Markup('<p class="mm-text">{}</p>').format(text))


def hint(text: str) -> None:
    """Show a remark in small print."""
    show_html(Markup('<p class="mm-text mm-hint">{}</p>').format(text))


def notice(text: str, tone: Tone = "info") -> None:
    """Show a sentence in a box."""
    markup = Markup('<div class="mm-notice mm-{}" role="status"><i>{}</i><span>{}</span></div>')
    show_html(markup.format(tone, _MARKS[tone], text))
