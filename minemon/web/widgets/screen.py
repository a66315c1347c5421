"""What the pages need of the browser: its width, how clicks and touches act, and a download."""

import uuid

import streamlit as st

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
