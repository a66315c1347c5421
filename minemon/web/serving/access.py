"""Who a visitor is, and what they may do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from minemon.settings.dashboard import DashboardSettings
from minemon.system.machine import login_name


@dataclass(frozen=True)
class Visitor:
    """Someone who may see the pages."""

    name: str | None  # None on a read-only dashboard without sign-in
    may_upload: bool = False
    may_decide: bool = False  # acknowledge, shelve, exclude and include
    types_name: bool = False  # at the computer itself, whose account several people may share
    limit: str = ""  # why they may not do everything


def identify(
    access: DashboardSettings,
    engineers: Sequence[str],
    headers: Mapping[str, str],
    claims: Mapping[str, Any],
) -> Visitor | None:
    """Return the visitor, or None for one who must sign in first."""
    name = _signed_name(access, headers, claims)
    if access.signs_in and not name:
        return None
    if access.read_only:
        return Visitor(name, limit="This dashboard is read-only.")
    if name:
        return _named(name, engineers)
    if engineers:
        return _named(login_name(), engineers)
    return Visitor(login_name(), may_upload=True, may_decide=True, types_name=True)


def _named(name: str, engineers: Sequence[str]) -> Visitor:
    # lower(), not casefold(), which would take "straße" and "strasse" for one person.
    if name.lower() in {engineer.strip().lower() for engineer in engineers}:
        return Visitor(name, may_upload=True, may_decide=True)
    limit = f"{name} is not among the engineers named under [dashboard] in the settings."
    return Visitor(name, may_upload=True, limit=limit)


def _signed_name(
    access: DashboardSettings, headers: Mapping[str, str], claims: Mapping[str, Any]
) -> str | None:
    if access.user_header:
        return _header_text(headers.get(access.user_header, "")).strip() or None
    if not access.oidc or not claims.get("is_logged_in"):
        return None
    # Some providers let people enter any address, and only mark it as unconfirmed.
    if access.oidc.user_claim == "email" and claims.get("email_verified") in (False, "false"):
        return None
    return str(claims.get(access.oidc.user_claim) or "").strip() or None


def _header_text(value: str) -> str:
    """Proxies send names as UTF-8, and the server reads headers as Latin-1."""
    try:
        return value.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return value
