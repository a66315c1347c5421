"""Whether a visitor's window is as narrow as a phone's. CSS can tell, but a figure cannot."""

import streamlit as st

_KEY = "mm-screen"
# The same width as in the stylesheets. It speaks only when the server has it wrong.
_WATCH = """
export default function ({ data, setStateValue }) {
  const narrow = window.matchMedia("(max-width: 640px)");
  const report = () => narrow.matches !== data.narrow && setStateValue("narrow", narrow.matches);
  report();
  narrow.onchange = report;
  return () => { narrow.onchange = null; };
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
