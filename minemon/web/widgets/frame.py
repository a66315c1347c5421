"""What surrounds every page: sign-in, the menu, and the faults that a visitor is told of."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import streamlit as st
from markupsafe import Markup
from sqlalchemy.exc import SQLAlchemyError

from minemon.errors import MinemonError
from minemon.presentation.report.markup import joined, small, strong, tag
from minemon.presentation.report.standalone import stylesheet
from minemon.web.serving.access import Visitor
from minemon.web.serving.served import served
from minemon.web.widgets.context import current_store, current_visitor
from minemon.web.widgets.text import notice, say, show_flash, title

_HERE = Path(__file__).parent
_log = logging.getLogger(__name__)


class NothingToShowError(Exception):
    """Ends a page that has no data, with a sentence that says how to get some."""


def run_pages(pages: Sequence["st.Page"]) -> None:
    """Show the page that the URL names, to a visitor who may see it."""
    page = st.navigation(list(pages), position="top")
    st.set_page_config(f"{page.title} · minemon", _picture("icon.svg"), layout="wide")
    st.logo(_picture("logo.svg"))
    st.html(f"<style>{stylesheet('page.css')}</style>")
    st.html(_HERE / "dashboard.css")
    with faults_explained():
        if visitor := current_visitor():
            _show_site(visitor)
            page.run()
        else:
            _ask_to_sign_in()
    show_flash()


@contextmanager
def faults_explained() -> Iterator[None]:
    """Show a fault as a sentence. A part of a page that reruns alone needs this for itself."""
    try:
        yield
    except NothingToShowError as error:
        notice(str(error))
    except MinemonError as error:
        notice(str(error), "bad")
    except (SQLAlchemyError, OSError):
        _log.exception("A page could not be shown")
        notice(
            "The site's database or files cannot be read, so the state of the mine is not known. "
            "Tell whoever runs minemon; its log has the cause.",
            "bad",
        )


def _picture(name: str) -> str:
    return (_HERE / name).read_text(encoding="utf-8")


def _show_site(visitor: Visitor) -> None:
    settings, access = current_store().settings, served().access
    parts = joined(
        strong(settings.name) if settings.name else "",
        tag("Simulated data", "caution") if settings.simulated else "",
        tag("Read-only", "unknown") if access.read_only else "",
        small(visitor.name) if access.signs_in and visitor.name else "",
    )
    with st.container(key="mm-site", horizontal=True, vertical_alignment="center", width="content"):
        st.html(str(Markup('<div class="mm-site">{}</div>').format(parts)), width="content")
        if access.oidc:
            st.button("Sign out", on_click=st.logout, type="tertiary")


def _ask_to_sign_in() -> None:
    title("Sign in")
    if not served().access.oidc:
        notice("The reverse proxy did not say who you are. Tell whoever runs minemon.", "bad")
    elif st.user.get("is_logged_in"):
        notice("Your account has no confirmed name that this dashboard can use.", "bad")
        st.button("Sign out", on_click=st.logout)
    else:
        say("This dashboard is only for people who have signed in.")
        st.button("Sign in", on_click=st.login, type="primary")
