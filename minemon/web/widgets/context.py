"""What a page starts from: the site's store, and who is looking."""

import threading
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import Any

import streamlit as st
from markupsafe import Markup
from pydantic import SecretStr

from minemon.settings.editing import Draft
from minemon.settings.last_good import Usable, kept_copy, usable_settings
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.store.database import Store, database_url, open_store
from minemon.store.settings_record import note_edits
from minemon.system.text import decode
from minemon.web.serving.access import Visitor, identify
from minemon.web.serving.served import served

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
