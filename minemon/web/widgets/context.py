"""What a page starts from: the site's store, and who is looking."""

from datetime import UTC, datetime

import streamlit as st

from minemon.site import Site
from minemon.store.database import Store, open_store
from minemon.web.serving.access import Visitor, identify
from minemon.web.serving.served import served


def current_store() -> Store:
    """Return the store, with the settings as the file now has them."""
    site = served().site
    settings = site.settings_file.read_bytes() if site.settings_file.is_file() else None
    return _open(site, settings)


def current_visitor() -> Visitor | None:
    """Return who is looking, or None if they have not signed in."""
    access = served().access
    engineers = current_store().settings.dashboard.engineers
    return identify(access, engineers, st.context.headers, st.user.to_dict())


def now() -> datetime:
    """Return the present moment."""
    return datetime.now(UTC)


@st.cache_resource(max_entries=1, show_spinner=False, on_release=Store.close)
def _open(site: Site, settings: bytes | None) -> Store:
    """The file's content is only the cache's key."""
    return open_store(site)
