"""Making a site, and changing its settings on the record."""

import json
import logging
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from datetime import UTC, datetime
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.settings.edit import Draft, Keys, dotted, edit_settings, settings_lock
from minemon.settings.load import keep_copy, kept_copy, saved_content, saved_settings
from minemon.settings.reference import template
from minemon.site import Site
from minemon.store.database import Store, database_url
from minemon.store.tables import SettingChangeRow
from minemon.system.files import keep_private
from minemon.system.text import decode

# --------------------------------------------------------------------------------------------------
# Making a new site.


def create_site(root: Path, settings_text: str = "") -> Site:
    """Create a site's folders and its settings file, which `settings_text` opens.

    The database is made on first use, since the settings may yet name another.
    """
    site = Site(root)
    if site.settings_file.exists():
        raise SettingsError(f"{root} is a site already. Nothing was changed; choose a new folder.")
    for folder in (site.inbox, site.archive, site.rejected):
        folder.mkdir(parents=True, exist_ok=True)
    site.settings_file.write_text(f"{settings_text}\n{template()}".lstrip(), encoding="utf-8")
    keep_private(site)
    return site


# --------------------------------------------------------------------------------------------------
# Changing the settings on the record: who, when, from what, to what, and why.

TEXT_EDITOR = "a text editor"
HIDDEN = "(secret)"
_RECIPIENTS = ("alerts", "recipients")
_SECRET_KEYS = {"database_url", "ping_url", "proxy_secret", "client_secret"}

log = logging.getLogger(__name__)


@contextmanager
def change_settings(
    store: Store, by: str, reason: str, now: datetime, session: Session | None = None
) -> Iterator[Draft]:
    """Yield a draft of the settings as `edit_settings` does, and record what it changes.

    A caller that has a transaction open passes its `session`, and has taken `settings_lock` first.
    """
    by, reason = " ".join(by.split()), " ".join(reason.split())
    if not by or not reason:
        lacking = " and ".join(["your name"] * (not by) + ["a reason"] * (not reason))
        raise SettingsError(f"Give {lacking}: every change of the settings is recorded.")
    with settings_lock(store.site):
        _note_edits(store, session)
        # The record is committed last, so a file that cannot be written leaves none.
        with ExitStack() as transaction, edit_settings(store.site) as draft:
            before = draft.values
            yield draft
            draft.settings()
            session = session or transaction.enter_context(store.writing())
            session.add_all(_rows(before, draft.values, now, by, reason))
            session.flush()
        if draft.values != before:
            keep_copy(store.site, draft.text.encode())


def note_decision(
    session: Session, what: str, old: str, new: str, by: str, reason: str, now: datetime
) -> None:
    """Put a decision on a line into the same record, though the settings file does not hold it."""
    session.add(SettingChangeRow(at=now, by=by, reason=reason, setting=what, old=old, new=new))


def note_edits(store: Store) -> None:
    """Record what has been changed by hand. What cannot be recorded now will be next time."""
    try:
        if store.site.settings_file.read_bytes() != kept_copy(store.site):
            with settings_lock(store.site):
                _note_edits(store)
    except (SettingsError, OSError, SQLAlchemyError) as error:
        log.debug("The settings are not recorded yet (%s).", type(error).__name__)


def setting_changes(session: Session) -> list[SettingChangeRow]:
    """Return the record, newest first."""
    return list(session.scalars(select(SettingChangeRow).order_by(SettingChangeRow.id.desc())))


def in_writing(value: Any) -> str | None:
    """Return a setting's value as the record and messages give it."""
    if value is None:
        return None
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def _note_edits(store: Store, session: Session | None = None) -> None:
    site = store.site
    content, kept = saved_content(site), kept_copy(site)
    if content is None or content == kept:
        return None
    database_url(site, saved_settings(site, content))  # both refuse what could never work
    rows: list[SettingChangeRow] = []
    with suppress(ValueError):  # a damaged copy must not stop every later record
        if kept is not None:
            at = datetime.fromtimestamp(site.settings_file.stat().st_mtime, UTC)
            values = (Draft(decode(each)).values for each in (kept, content))
            rows = _rows(next(values), next(values), at, TEXT_EDITOR, "")
    if not rows:
        return keep_copy(site, content)
    with nullcontext(session) if session else store.writing() as writer:
        writer.add_all(rows)
        writer.flush()
        return keep_copy(site, content)


def _rows(before: Any, after: Any, at: datetime, by: str, reason: str) -> list[SettingChangeRow]:
    return [
        SettingChangeRow(
            at=at,
            by=by,
            reason=reason,
            setting=dotted(keys),
            old=in_writing(_hidden(keys, old)),
            new=in_writing(_hidden(keys, new)),
        )
        for keys, old, new in _differences((), before, after)
    ]


def _differences(keys: Keys, old: Any, new: Any) -> Iterator[tuple[Keys, Any, Any]]:
    if old == new:
        return
    if keys == _RECIPIENTS:
        yield from _recipient_differences(old or [], new or [])
    elif (old or new) and all(isinstance(each, dict | None) for each in (old, new)):
        old, new = old or {}, new or {}
        for key in old | new:
            yield from _differences((*keys, key), old.get(key), new.get(key))
    else:
        yield keys, old, new


def _recipient_differences(old: list[Any], new: list[Any]) -> Iterator[tuple[Keys, Any, Any]]:
    """Pair recipients by their URLs, so that removing one is not a change of all that follow."""
    matcher = SequenceMatcher(None, [each["url"] for each in old], [each["url"] for each in new])
    for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        gone, come = range(old_from, old_to), range(new_from, new_to)
        if len(gone) == len(come):
            for was, is_now in zip(gone, come, strict=True):
                yield from _differences((*_RECIPIENTS, is_now), old[was], new[is_now])
        else:
            yield from (((*_RECIPIENTS, number), old[number], None) for number in gone)
            yield from (((*_RECIPIENTS, number), None, new[number]) for number in come)


def _hidden(keys: Keys, value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _hidden((*keys, key), each) for key, each in value.items()}
    secret = keys[-1] in _SECRET_KEYS or (keys[:2] == _RECIPIENTS and keys[-1] == "url")
    return HIDDEN if secret and value is not None else value
