"""Words on a page. Streamlit reads Markdown in nearly all its own elements; these read none."""

import streamlit as st
from markupsafe import Markup, escape

from minemon.presentation.report import markup
from minemon.presentation.report.markup import Tone
from minemon.web.serving.served import served
from minemon.web.widgets.context import current_visit


def show_html(*parts: Markup) -> None:
    """Show markup, in which all text has been escaped."""
    for part in parts:
        st.html(served().site.named_in(str(part), escape))


def title(text: str) -> None:
    """Show the page's heading."""
    show_html(Markup('<h1 class="mm-title">{}</h1>').format(text))


def heading(text: str, hint: str = "") -> None:
    """Show a section's heading, and beside it how to read what follows."""
    show_html(markup.heading(text, hint))


def say(text: str) -> None:
    """Show a paragraph."""
    show_html(Markup('<p class="mm-text">{}</p>').format(text))


def hint(text: str) -> None:
    """Show a remark in small print."""
    say(markup.small(text))


def notice(text: str, tone: Tone = "info") -> None:
    """Show a sentence in a box."""
    show_html(markup.notice(text, tone))


def flash(text: str, tone: Tone) -> None:
    """Keep a sentence to show in front of the page, wherever that is scrolled to."""
    current_visit().flash = markup.notice(text, tone)


def show_flash() -> None:
    """Show the sentence that was kept, once."""
    visit = current_visit()
    if visit.flash:
        show_html(Markup('<div class="mm-flash">{}</div>').format(visit.flash))
        visit.flash = None
