"""The recipients on the Settings page: adding, testing, changing and removing them."""

from collections.abc import Sequence
from typing import Any

import streamlit as st
from markupsafe import Markup

from minemon.alerts.messages import Route, routes
from minemon.alerts.recipients import last_tests, note_tests
from minemon.alerts.senders.services import SERVICES, url_for
from minemon.errors import SettingsError
from minemon.model.dates import moment_in_words
from minemon.model.findings import AlertKind, Level
from minemon.pipeline.archive import fingerprint
from minemon.presentation.report.markup import joined, small, stacked, strong, tag
from minemon.settings.edit import Draft, EditedMeanwhileError, settings_lock
from minemon.settings.schema import Recipient
from minemon.settings.secrets import forget_secrets, store_secret
from minemon.store.tables import RouteTestRow
from minemon.web.serving.access import Visitor
from minemon.web.widgets.context import current_store, hint, now, say
from minemon.web.widgets.forms import (
    Answers,
    Choice,
    Choices,
    Done,
    Form,
    Number,
    Password,
    Text,
    Tick,
    saving,
)

RECIPIENTS = ("alerts", "recipients")
_WISH = "wish "  # before the name of a field that is a setting, and no part of the address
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
                    with Form(f"test {form}", visitor).shown(False, width="content") as test:
                        test.submit("Test", _test, route)
                    _change_form(f"change {form}", entry, written, lines, visitor)
                    _remove_form(f"remove {form}", written, visitor)
            say(_last_result(tests.get(route.key)))


def new_recipient_form(lines: Sequence[str], visitor: Visitor) -> None:
    """Show the questions of one service. They are emptied once a recipient has been added."""
    kind = st.selectbox("Reach them by", list(SERVICES), key="service", width=320)
    with Form(f"add {kind}", visitor).shown() as form:
        hint(
            f"{SERVICES[kind].advice} What you type here is stored separately, and never shown "
            "again."
        )
        left, right = st.columns(2, gap="large")
        with left:
            for q in SERVICES[kind].questions:
                label = q.label + ", if any" * q.optional
                if q.choices:
                    form.ask(q.key, Choice(label, words={each: each for each in q.choices}))
                else:
                    form.ask(q.key, (Password if q.secret else Text)(label, None, q.example))
        with right:
            _wish_fields(form, _USUAL, lines)
        form.sign_and_submit("Add recipient", _add, kind, reason="To be told of alerts")


def _wishes(entry: Recipient) -> str:
    kinds = ", ".join(kind.words for kind in entry.kinds) if entry.kinds else "every kind of alert"
    lines = ", ".join(entry.lines) if entry.lines else "all lines"
    late = f", if not acknowledged in {entry.after_minutes:g} min" if entry.after_minutes else ""
    weekly = " Gets a weekly summary." * entry.weekly_summary
    if entry.report_every_days:
        weekly += f" Gets the report every {entry.report_every_days:g} days."
    return f"Is notified of {kinds} on {lines}, from {entry.min_level} up{late}.{weekly}"


def _last_result(test: RouteTestRow | None) -> Markup:
    if test is None:
        return joined(tag("Not tested", "caution"), small("Press Test, and see that it arrives."))
    when = moment_in_words(test.at)
    if test.problem:
        return joined(tag("Test failed", "bad"), f"{when}: {test.problem}")
    return joined(tag("✓ Test sent", "good"), small(f"The service accepted it on {when}."))


def _wish_fields(form: Form, entry: Recipient, lines: Sequence[str]) -> None:
    names = {name: name for name in (*lines, *(entry.lines or ()))}
    kinds = {kind: kind.words for kind in AlertKind}
    wait = "For a manager or a second shift."
    fields = {
        "name": Text("The recipient's name", placeholder="Safety engineer"),
        "min_level": Choice("From level", words={level: str(level) for level in Level}),
        "lines": Choices("Lines", placeholder="All", words=names),
        "kinds": Choices("Kinds of alert", placeholder="All", words=kinds),
        "after_minutes": Number("Only if not acknowledged within (minutes)", wait, "At once"),
        "pictures": Tick("Add a picture of the zone"),
        "weekly_summary": Tick("Send a weekly summary"),
        "report_every_days": Number("Send the report every so many days", placeholder="Never"),
    }
    for key, field in fields.items():
        form.ask(f"{_WISH}{key}", field, getattr(entry, key))


def _wished(answers: Answers) -> Written:
    """Return the form's wishes as settings, with None for each that is the default."""
    wishes = {k.removeprefix(_WISH): v for k, v in answers.values.items() if k.startswith(_WISH)}
    return {k: None if v in ([], getattr(_USUAL, k)) else v for k, v in wishes.items()}


def _change_form(
    name: str, entry: Recipient, written: Written, lines: Sequence[str], visitor: Visitor
) -> None:
    meaning = "To change an address or a password, add a new recipient and remove this one."
    with Form(name, visitor).behind("Change", meaning) as form:
        _wish_fields(form, entry, lines)
        form.sign()
        form.submit("Save recipient", _change, written)


def _remove_form(name: str, written: Written, visitor: Visitor) -> None:
    meaning = "They get no more messages, and those that are waiting for them are not sent."
    with Form(name, visitor).behind("Remove", meaning) as form:
        form.sign()
        form.submit("Remove recipient", _remove, written)


def _add(answers: Answers, kind: str) -> Done:
    site, service = current_store().site, SERVICES[kind]
    url = url_for(service, {q.key: answers[q.key] or "" for q in service.questions})
    wishes = _wished(answers)
    wishes["name"] = wishes["name"] or kind
    with settings_lock(site):
        reference = store_secret(site, url)
        try:
            with saving(answers) as draft:
                draft.append(RECIPIENTS, {"url": reference} | wishes)
        except SettingsError:
            forget_secrets(site, [reference])
            raise
    return Done(f"{wishes['name']} was added. Now press Test.")


def _change(answers: Answers, seen: Written) -> Done:
    with saving(answers) as draft:
        place = _place(draft, seen)
        for key, value in _wished(answers).items():
            draft.set((*RECIPIENTS, place, key), value)
    return Done("Saved.")


def _remove(answers: Answers, seen: Written) -> Done:
    site = current_store().site
    with settings_lock(site):
        with saving(answers) as draft:
            draft.remove((*RECIPIENTS, _place(draft, seen)))
        if all(entry["url"] != seen["url"] for entry in draft.get(RECIPIENTS) or ()):
            forget_secrets(site, [seen["url"]])
    return Done("The recipient was removed.")


def _place(draft: Draft, seen: Written) -> int:
    """Find an entry by its content: another editor may have added or removed one before it."""
    entries = draft.get(RECIPIENTS) or []
    if seen not in entries:
        raise EditedMeanwhileError(
            "Someone else has just changed or removed this recipient, so nothing was saved."
        )
    return int(entries.index(seen))


def _test(_: Answers, route: Route) -> Done:
    from minemon.alerts.dispatcher import send_test  # Apprise is slow to load

    store = current_store()
    results = send_test(store.settings, now(), only=route.key)
    if not results:
        raise SettingsError("This recipient has just been removed. Nothing was sent.")
    note_tests(store, results, now())
    if any(problem for _, outcomes in results for _, problem in outcomes):
        raise SettingsError(f"The test did not reach {route.label}. Its card says why.")
    return Done(f"A test message went to {route.label}. Check that it has arrived.")
