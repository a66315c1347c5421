"""The recipients on the Settings page: adding, testing, changing and removing them."""

from collections.abc import Sequence
from typing import Any

import streamlit as st
from markupsafe import Markup

from minemon.alerts.outbox.recipients import last_tests, note_tests
from minemon.alerts.recipients import Route, routes
from minemon.alerts.senders.services import SERVICES, url_for
from minemon.errors import SettingsError
from minemon.intake.hashing import fingerprint
from minemon.model.alert_kind import AlertKind
from minemon.model.dates import moment_in_words
from minemon.model.levels import Level
from minemon.presentation.report.markup import joined, small, stacked, strong, tag
from minemon.settings.alerts import Recipient
from minemon.settings.editing import Draft, EditedMeanwhileError, settings_lock
from minemon.settings.stored_secrets import forget_secrets, store_secret
from minemon.store.tables.settings import RouteTestRow
from minemon.web.serving.access import Visitor
from minemon.web.widgets.changes import outcome, require_engineer
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.forms import narrow_form, signature, submit
from minemon.web.widgets.saving import saving
from minemon.web.widgets.text import flash, hint, say

RECIPIENTS = ("alerts", "recipients")
_USUAL = Recipient.model_validate({"url": ""})

Written = dict[str, Any]  # an entry as the file has it


def recipient_cards(file: Draft, lines: Sequence[str], visitor: Visitor | None) -> None:
    """Show each recipient with its last test. No URL is ever shown."""
    store = current_store()
    with store.reading() as session:
        tests = last_tests(session)
    by_url = {route.url: route for route in routes(store.settings)}
    entries = zip(store.settings.alerts.recipients, file.get(RECIPIENTS) or (), strict=False)
    for number, (entry, written) in enumerate(entries, 1):
        route, form = by_url[entry.url], f"recipient {number} {by_url[entry.url].key}"
        form += fingerprint({k: v for k, v in written.items() if k != "url"})[:8]
        with st.container(border=True):
            with st.container(horizontal=True, vertical_alignment="center"):
                say(stacked(strong(entry.name or f"Recipient {number}"), _wishes(entry)))
                if visitor:
                    st.button("Test", key=f"test {form}", on_click=_test, args=[route])
                    _change_form(f"change {form}", entry, written, lines, visitor)
                    _remove_form(f"remove {form}", written, visitor)
            say(_last_result(tests.get(route.key)))


def new_recipient_form(lines: Sequence[str], visitor: Visitor) -> None:
    """Show the questions of one service. They are emptied once a recipient has been added."""
    kind = st.selectbox("Reach them by", list(SERVICES), key="service", width=320)
    form = f"add {kind} {st.session_state.get('recipients added', 0)}"
    with st.form(form):
        hint(f"{SERVICES[kind].advice} What you type here is stored apart, and never shown again.")
        left, right = st.columns(2, gap="large")
        with left:
            for q in SERVICES[kind].questions:
                label, key = q.label + ", if any" * q.optional, f"{form} {q.key}"
                if q.choices:
                    st.selectbox(label, q.choices, key=key)
                else:
                    # A browser must not fill in, or offer to keep, its visitor's own password.
                    st.text_input(
                        label,
                        key=key,
                        placeholder=q.example,
                        type="password" if q.secret else "default",
                        autocomplete="new-password" if q.secret else "off",
                    )
        with right:
            _wish_fields(form, _USUAL, lines)
        with st.container(horizontal=True, vertical_alignment="bottom"):
            signature(form, visitor, "Reason", "To be told of alerts")
            submit("Add recipient", _add, kind, form)


def _wishes(entry: Recipient) -> str:
    kinds = ", ".join(kind.words for kind in entry.kinds) if entry.kinds else "every kind of alert"
    lines = ", ".join(entry.lines) if entry.lines else "all lines"
    late = f", if not acknowledged in {entry.after_minutes:g} min" if entry.after_minutes else ""
    weekly = " Gets a weekly summary." * entry.weekly_summary
    if entry.report_every_days:
        weekly += f" Gets the report every {entry.report_every_days:g} days."
    return f"Hears of {kinds} on {lines}, from {entry.min_level} up{late}.{weekly}"


def _last_result(test: RouteTestRow | None) -> Markup:
    if test is None:
        return joined(tag("Not tested", "caution"), small("Press Test, and see that it arrives."))
    when = moment_in_words(test.at)
    if test.problem:
        return joined(tag("Test failed", "bad"), f"{when}: {test.problem}")
    return joined(tag("✓ Test sent", "good"), small(f"The service took it on {when}."))


def _wish_fields(form: str, entry: Recipient, lines: Sequence[str]) -> None:
    label = "The recipient's name"
    st.text_input(label, entry.name or "", key=f"{form} called", placeholder="Safety engineer")
    levels = list(Level)
    st.selectbox("From level", levels, levels.index(entry.min_level), key=f"{form} level")
    names = list(dict.fromkeys([*lines, *(entry.lines or ())]))
    st.multiselect("Lines", names, entry.lines, key=f"{form} lines", placeholder="All")
    st.multiselect(
        "Kinds of alert",
        list(AlertKind),
        entry.kinds,
        lambda kind: kind.words,
        key=f"{form} kinds",
        placeholder="All",
    )
    st.number_input(
        "Only if not acknowledged within (minutes)",
        min_value=0.0,
        value=float(entry.after_minutes or 0),
        step=5.0,
        format="%g",
        key=f"{form} after",
        help="For a manager or a second shift. With 0 they are told at once.",
    )
    st.checkbox("Add a picture of the zone", entry.pictures, key=f"{form} pictures")
    st.checkbox("Send a weekly summary", entry.weekly_summary, key=f"{form} weekly")
    # With a value of its own, Streamlit would not let the field be emptied.
    st.session_state.setdefault(f"{form} report", entry.report_every_days)
    label = "Send the report every so many days"
    st.number_input(
        label, value=None, step=1.0, format="%g", key=f"{form} report", placeholder="Never"
    )


def _wished(form: str) -> Written:
    """Return the form's wishes as settings, with None for each that is the default."""
    state = st.session_state
    return {
        "name": state[f"{form} called"].strip() or None,
        "min_level": None if state[f"{form} level"] == _USUAL.min_level else state[f"{form} level"],
        "lines": state[f"{form} lines"] or None,
        "kinds": state[f"{form} kinds"] or None,
        "after_minutes": state[f"{form} after"] or None,
        "pictures": None if state[f"{form} pictures"] else False,
        "weekly_summary": state[f"{form} weekly"] or None,
        "report_every_days": state[f"{form} report"],
    }


def _change_form(
    form: str, entry: Recipient, written: Written, lines: Sequence[str], visitor: Visitor
) -> None:
    with st.popover("Change", key=f"open {form}"), narrow_form(form):
        hint("To change an address or a password, add a new recipient and remove this one.")
        _wish_fields(form, entry, lines)
        signature(form, visitor, "Reason")
        submit("Save recipient", _change, written, form)


def _remove_form(form: str, written: Written, visitor: Visitor) -> None:
    with st.popover("Remove", key=f"open {form}"), narrow_form(form):
        hint("They are told of nothing more, and messages that wait for them are dropped.")
        signature(form, visitor, "Reason")
        submit("Remove recipient", _remove, written, form)


def _add(kind: str, form: str) -> None:
    with outcome():
        require_engineer()
        site, service = current_store().site, SERVICES[kind]
        url = url_for(
            service, {q.key: st.session_state[f"{form} {q.key}"] for q in service.questions}
        )
        wishes = _wished(form)
        wishes["name"] = wishes["name"] or kind
        with settings_lock(site):
            reference = store_secret(site, url)
            try:
                with saving(form) as draft:
                    draft.append(RECIPIENTS, {"url": reference} | wishes)
            except SettingsError:
                forget_secrets(site, [reference])
                raise
        st.session_state["recipients added"] = st.session_state.get("recipients added", 0) + 1
        flash(f"{wishes['name']} was added. Now press Test.", "good")


def _change(seen: Written, form: str) -> None:
    with outcome():
        with saving(form) as draft:
            place = _place(draft, seen)
            for key, value in _wished(form).items():
                draft.set((*RECIPIENTS, place, key), value)
        flash("Saved.", "good")


def _remove(seen: Written, form: str) -> None:
    with outcome(), settings_lock(current_store().site):
        with saving(form) as draft:
            draft.remove((*RECIPIENTS, _place(draft, seen)))
        if all(entry["url"] != seen["url"] for entry in draft.get(RECIPIENTS) or ()):
            forget_secrets(current_store().site, [seen["url"]])
        flash("The recipient was removed.", "good")


def _place(draft: Draft, seen: Written) -> int:
    """Find an entry by its content: another editor may have added or removed one before it."""
    entries = draft.get(RECIPIENTS) or []
    if seen not in entries:
        raise EditedMeanwhileError(
            "Someone else has just changed or removed this recipient, so nothing was saved."
        )
    return int(entries.index(seen))


def _test(route: Route) -> None:
    from minemon.alerts.outbox.dispatcher import send_test  # Apprise is slow to load

    with outcome():
        require_engineer()
        store = current_store()
        results = send_test(store.settings, now(), only=route.key)
        if not results:
            raise SettingsError("This recipient has just been removed. Nothing was sent.")
        note_tests(store, results, now())
        if any(problem for _, outcomes in results for _, problem in outcomes):
            raise SettingsError(f"The test did not reach {route.label}. Its card says why.")
        flash(f"A test message went to {route.label}. Check that it has arrived.", "good")
