"""What every page starts from: its site, its visitor, its words, its links and its screen."""

import threading
import uuid
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

import streamlit as st
from markupsafe import Markup, escape
from pydantic import SecretStr

from minemon.presentation.report import markup
from minemon.presentation.report.markup import Tone
from minemon.settings.edit import Draft
from minemon.settings.load import Usable, kept_copy, usable_settings
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.store.database import Store, database_url, open_store
from minemon.store.overview import LineState
from minemon.store.settings_record import note_edits
from minemon.store.tables import AlertRow, DeliveryRow
from minemon.system.text import decode
from minemon.web.serving.access import Visitor, identify, served

# --------------------------------------------------------------------------------------------------
# What a page starts from: the site's store, and who is looking.

_last_good: dict[Site, Settings] = {}


@dataclass
class Visit:
    """What one browser tab has done.

    Streamlit ends a run at any use of its session state once a further click has come. What is
    noted here cannot be cut off between a change and its record.
    """

    flash: Markup | None = None  # to show in front of the page, once
    typed_name: str = ""
    sent: dict[str, list[Any]] = field(default_factory=dict)  # how each form's changes ended
    changing: "threading.Lock" = field(default_factory=threading.Lock)


def current_visit() -> Visit:
    """Return this tab's record."""
    visit: Visit = st.session_state.setdefault("visit", Visit())
    return visit


def current_store() -> Store:
    """Return the store, with the settings as the file has them or, if it is broken, last had."""
    settings = _current().settings
    return replace(_open(served().site, settings.database_url, settings), settings=settings)


def settings_fault() -> str | None:
    """Return what is wrong with the settings file, if anything."""
    return _current().fault


def settings_draft() -> Draft:
    """Return what the settings file says, or last said, for a form to show. It is never saved."""
    site = served().site
    return Draft(
        decode((kept_copy(site) if settings_fault() else _content(site.settings_file)) or b"")
    )


def note_settings() -> None:
    """Record what a text editor has changed. The daemon does so too, but may not be running."""
    if not (served().access.read_only or settings_fault()):
        note_edits(current_store())


def current_visitor() -> Visitor | None:
    """Return who is looking, or None if they have not signed in."""
    access = served().access
    engineers = _current().settings.dashboard.engineers
    return identify(access, engineers, st.context.headers, st.user.to_dict())


def now() -> datetime:
    """Return the present moment."""
    return datetime.now(UTC)


def _current() -> Usable:
    site = served().site
    return _read(site, _content(site.settings_file), _content(site.secrets_file))


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


@lru_cache(maxsize=1)
def _read(site: Site, settings: bytes | None, secrets: bytes | None) -> Usable:
    """The files' content is only the cache's key."""
    usable = usable_settings(site, _last_good.get(site), database_url)
    _last_good[site] = usable.settings
    return usable


@st.cache_resource(
    max_entries=1,
    show_spinner=False,
    on_release=Store.close,
    hash_funcs={SecretStr: SecretStr.get_secret_value},
)
def _open(site: Site, url: SecretStr | None, _settings: Settings) -> Store:
    """Streamlit leaves an argument that starts with _ out of the cache's key."""
    return open_store(site, _settings)


# --------------------------------------------------------------------------------------------------
# Words on a page. Streamlit reads Markdown in nearly all its own elements; these read none.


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


# --------------------------------------------------------------------------------------------------
# The addresses of the dashboard's views.


def address(page: str, **choices: object) -> str:
    """Return a page's address on this server, with its choices made."""
    base = st.get_option("server.baseUrlPath").strip("/")
    path = "/".join(filter(None, [base, page]))
    return f"/{path}?{urlencode(choices, quote_via=quote)}".rstrip("?")


def line_address(line: LineState) -> str:
    """Return the address of a line's worst finding."""
    return address("line", line=line.name)


def alert_address(alert: AlertRow) -> str:
    """Return the address at which to respond to an alert."""
    return address("alerts", alert=alert.id)


def correction_address(delivery: DeliveryRow) -> str:
    """Return the address at which to fix a refused or held delivery."""
    return address("setup", delivery=delivery.id)


# --------------------------------------------------------------------------------------------------
# What the pages need of the browser: its width, how clicks and touches act, and a download.

_KEY = "mm-screen"
# The width is the same as in the stylesheets. It is reported only when the server has it wrong.
_WATCH = """
// By its second click, a double click may hit an emptied form, or what lay beneath a popover.
let sent = false;
function onClick(event) {
  if (event.detail < 2) sent = Boolean(event.target.closest("[data-testid=stFormSubmitButton]"));
  else if (sent) { event.stopPropagation(); event.preventDefault(); }
}
// A figure would take a swipe to pan, and a tap to hover. Kept from it, a swipe scrolls the page
// and a tap arrives as a click. Its Zoom and Pan buttons give it the touches, until Reset.
const handled = new WeakSet();
function onTool(event) {
  const tool = event.target.closest(".modebar-btn"), plot = tool?.closest(".js-plotly-plot");
  if (plot) tool.dataset.attr === "dragmode" ? handled.add(plot) : handled.delete(plot);
}
function onTouch(event) {
  const plot = event.target.closest(".draglayer")?.closest(".js-plotly-plot");
  if (plot && !handled.has(plot)) event.stopPropagation();
}
export default function ({ data, setStateValue }) {
  const narrow = window.matchMedia("(max-width: 640px)");
  const report = () => narrow.matches !== data.narrow && setStateValue("narrow", narrow.matches);
  report();
  narrow.onchange = report;
  window.addEventListener("click", onClick, true);
  window.addEventListener("click", onTool, true);
  window.addEventListener("touchstart", onTouch, { capture: true, passive: true });
  return () => { narrow.onchange = null; };
}
"""
_SAVE = """
const saved = new Set();
export default function ({ data }) {
  if (saved.has(data.id)) return;
  saved.add(data.id);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data.text], { type: data.mime }));
  link.download = data.name;
  link.click();
}
"""


def watch_screen() -> None:
    """Have the browser tell the window's width, now and whenever it is turned."""
    watcher = st.components.v2.component("minemon_screen", js=_WATCH)
    watcher(key=_KEY, data={"narrow": is_narrow()}, on_narrow_change=lambda: None)


def is_narrow() -> bool:
    """Return what the browser said, or until it has, what its name suggests."""
    said = st.session_state.get(_KEY, {}).get("narrow")
    return "Mobi" in st.context.headers.get("User-Agent", "") if said is None else bool(said)


def save_file(name: str, text: str, mime: str) -> None:
    """Have the browser download a file now, with no further click."""
    saver = st.components.v2.component("minemon_download", js=_SAVE)
    saver(data={"id": uuid.uuid4().hex, "name": name, "text": text, "mime": mime})
