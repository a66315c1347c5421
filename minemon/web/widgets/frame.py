"""What surrounds a page: sign-in, the menu, faults, and the choosers that stand in the URL."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

import streamlit as st
from markupsafe import Markup
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from minemon.errors import MinemonError
from minemon.model.dates import in_words, iso
from minemon.model.wording import listed
from minemon.pipeline.lines import stale_lines
from minemon.presentation.report.markup import joined, small, strong, stylesheet, tag
from minemon.settings.schema import line_key
from minemon.store.database import Store
from minemon.store.health import DaemonState, read_health
from minemon.store.overview import line_states
from minemon.store.tables import LineRow, SurveyRow
from minemon.system.machine import freeze_imports
from minemon.web.serving.access import Visitor, served, why_unnamed
from minemon.web.widgets.context import (
    current_store,
    current_visitor,
    flash,
    note_settings,
    notice,
    now,
    say,
    settings_fault,
    show_flash,
    title,
    watch_screen,
)

# --------------------------------------------------------------------------------------------------
# What surrounds every page: sign-in, the menu, and the faults that a visitor is told of.

PROGRESS_EVERY_S = 2

_STEP = re.compile(r"(?:^|; )([^;]*, step (\d+) of (\d+))")
_HERE = Path(__file__).parent
_log = logging.getLogger(__name__)


class NothingToShowError(Exception):
    """Ends a page that has no data, with a sentence that says how to get some."""


def run_pages(pages: Mapping[str, Sequence["st.Page"]]) -> None:
    """Show the page that the URL names, to a visitor who may see it."""
    page = st.navigation(pages, position="top")
    st.set_page_config(f"{page.title} · minemon", _picture("icon.svg"), layout="wide")
    st.logo(_picture("logo.svg"))
    st.html(f"<style>{stylesheet('page.css')}</style>")
    st.html(_HERE / "dashboard.css")
    with faults_explained():
        if visitor := current_visitor():
            watch_screen()
            _show_site(visitor)
            _show_settings_fault()
            note_settings()
            show_progress()
            page.run()
        else:
            _ask_to_sign_in()
    show_flash()
    freeze_imports()  # Streamlit collects in full after every run, and holds up all visitors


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


def show_progress() -> None:
    """Say which lines are being brought up to date, and draw the page again when they are."""
    with st.container():  # so that the page's own elements keep their places
        if pending := stale_lines(current_store()):
            _follow_progress(pending)
        elif not _has_surveys():
            _await_first_survey()


@st.fragment(run_every=PROGRESS_EVERY_S)
@faults_explained()
def _await_first_survey() -> None:
    if _has_surveys():
        st.rerun()
    health = read_health(current_store().site, now())
    if (
        health.state is DaemonState.RUNNING
        and health.beat
        and _STEP.search(health.beat.activity or "")
    ):
        _show_step(health.beat.activity, strong("Reading the first deliveries."))


def _has_surveys() -> bool:
    with current_store().reading() as session:
        return session.scalar(select(SurveyRow.id).limit(1)) is not None


@st.fragment(run_every=PROGRESS_EVERY_S)
@faults_explained()
def _follow_progress(at_first: dict[int, str]) -> None:
    store = current_store()
    pending, health = stale_lines(store), read_health(store.site, now())
    if at_first.keys() - pending.keys():
        st.rerun()
    with store.reading() as session:
        names = listed(session.scalars(select(LineRow.name).where(LineRow.id.in_(pending))))
    old = "Until then, pages show the results from before."
    if health.state is not DaemonState.RUNNING or health.beat is None:
        lead = strong(f"The results of {names} are out of date.")
        return notice(joined(lead, "They will be updated when monitoring runs.", old), "caution")
    return _show_step(health.beat.activity, joined(strong(f"Bringing {names} up to date."), old))


def _show_step(activity: str | None, lead: Markup) -> None:
    step = _STEP.search(activity or "")
    notice(joined(lead, small(step[1]) if step else ""))
    st.progress(min(int(step[2]) / int(step[3]), 1.0) if step else 0.0)


def _show_settings_fault() -> None:
    with st.container():
        if fault := settings_fault():
            lead = strong("The settings file is broken, so the last good settings are in use.")
            notice(joined(lead, fault), "bad")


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
    if not (oidc := served().access.oidc):
        notice("The reverse proxy did not say who you are. Tell whoever runs minemon.", "bad")
    elif st.user.get("is_logged_in"):
        notice(why_unnamed(oidc, st.user.to_dict()), "bad")
        st.button("Sign out", on_click=st.logout)
    else:
        say("This dashboard is only for people who have signed in.")
        st.button("Sign in", on_click=st.login, type="primary")


# --------------------------------------------------------------------------------------------------
# Choosers whose value stands in the URL, so that a link opens the same view.

T = TypeVar("T")

_OF_THE_PAGE = ("part",)  # every other choice is made within a line


def choose(
    label: str,
    parameter: str,
    options: Sequence[T],
    default: T,
    in_url: Callable[[T], str] = str,
    shown: Callable[[T], str] = str,
) -> T:
    """Show a list to choose from, and return the choice. Its entries are plain text."""
    by_text = {in_url(option): option for option in options}
    key = f"choice {parameter}"
    asked = st.query_params.get(parameter)
    st.session_state[key] = asked if asked in by_text else in_url(default)
    labels = {text: shown(option) for text, option in by_text.items()}
    text = st.selectbox(
        label,
        list(by_text),
        format_func=labels.__getitem__,
        key=key,
        on_change=lambda: set_choices({parameter: st.session_state[key]}),
        width=_width_px(max(map(len, labels.values()))),
    )
    if asked is not None and asked != text:
        flash(f"The link asked for {asked}, which is not here. This is {labels[text]}.", "caution")
        set_choices({parameter: text})
    return by_text[text]


def set_choices(choices: Mapping[str, str]) -> None:
    """Put choices in the URL. Those made within a line do not carry over to another."""
    present = st.query_params.to_dict()
    changed = {name for name, text in choices.items() if present.get(name, text) != text}
    kept = _OF_THE_PAGE if "line" in changed else present
    wanted = {name: text for name, text in present.items() if name in kept}
    if "interval" in changed:
        wanted.pop("position", None)
    if "date" in choices and choices["date"] != present.get("date"):
        wanted.pop("against", None)
    wanted |= choices
    if wanted != present:
        st.query_params.from_dict(wanted)


def choose_line(store: Store, *having: Any, missing: str) -> LineRow:
    """Return the chosen line among those that meet the SQL conditions; stop if there is none.

    Without one in the URL, it is the line last looked at on any page, else the worst.
    """
    with store.reading() as session:
        lines = session.scalars(select(LineRow).where(*having).order_by(LineRow.key)).all()
    if not lines:
        raise NothingToShowError(missing)
    by_key = {line.key: line for line in lines}
    asked = by_key.get(line_key(st.query_params.get("line", "")))
    if asked and asked.name != st.query_params["line"]:
        st.query_params["line"] = asked.name
    default = asked or by_key.get(st.session_state.get("last line", "")) or _worst(store, by_key)
    line = choose("Line", "line", lines, default, _name, _name)
    st.session_state["last line"] = line.key
    set_choices({"line": line.name})
    return line


def choose_date(dates: Sequence[datetime], label: str = "Survey") -> datetime:
    """Return the chosen date, which is at first the latest."""
    return choose(label, "date", sorted(dates, reverse=True), max(dates), iso, in_words)


def step_buttons(dates: Sequence[datetime], date: datetime) -> None:
    """Show buttons that choose the date before a date, and the one after it."""
    step = dates.index(date)
    for label, to in (("◀ Earlier", step - 1), ("Later ▶", step + 1)):
        there = 0 <= to < len(dates)
        choice = {"date": iso(dates[to if there else step])}
        st.button(label, on_click=set_choices, args=(choice,), disabled=not there)


def _name(line: LineRow) -> str:
    return line.name


def _worst(store: Store, by_key: Mapping[str, LineRow]) -> LineRow:
    with store.reading() as session:
        keys = [line_key(line.name) for line in line_states(session, store.settings, now())]
    return next(by_key[key] for key in keys if key in by_key)


def _width_px(characters: int) -> int:
    return min(max(8 * characters + 64, 120), 420)
