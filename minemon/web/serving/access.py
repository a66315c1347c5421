"""What this process serves, who a visitor is, and what they may do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from minemon.errors import SettingsError
from minemon.settings.schema import DashboardSettings, OidcSettings
from minemon.site import Site
from minemon.system.machine import login_name

# --------------------------------------------------------------------------------------------------
# What this process serves. The server sets it once, and the pages read it.


@dataclass(frozen=True)
class Served:
    """A site, and the access rules that its port was opened under.

    They stay as they were: taking sign-in out of the settings must not leave that port unguarded.
    """

    site: Site
    access: DashboardSettings


_served: Served | None = None


def set_served(site: Site, access: DashboardSettings) -> None:
    """Name the site that the pages show."""
    global _served
    _served = Served(site, access)


def served() -> Served:
    """Return the site that the pages show."""
    if _served is None:
        raise SettingsError("These pages are started by the command `minemon dashboard`.")
    return _served


# --------------------------------------------------------------------------------------------------
# Who a visitor is, and what they may do.

PROVIDER_TIMEOUT_S = 15
NEEDS_SIGN_IN = (
    "Nothing can be changed on this dashboard, because url under [dashboard] says that it is "
    "shared, and it has no sign-in. Set up sign-in, or remove url."
)
# Claims about the token, and those that Streamlit adds.
_NOT_NAMES = {
    *("iss", "aud", "azp", "exp", "iat", "nbf", "jti", "nonce", "at_hash", "auth_time"),
    *("is_logged_in", "origin", "provider", "tokens"),
}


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
    if access.proxied:  # a proxy can make any visitor look like one at this computer
        return Visitor(None, limit=NEEDS_SIGN_IN)
    if engineers:
        return _named(login_name(), engineers)
    return Visitor(login_name(), may_upload=True, may_decide=True, types_name=True)


def why_unnamed(oidc: OidcSettings, claims: Mapping[str, Any]) -> str:
    """Return why someone who has signed in with the provider is not let in."""
    try:
        claims = _with_userinfo(oidc, claims)
    except OSError:
        return (
            "The sign-in provider did not answer when minemon asked for your name (at its "
            "UserInfo endpoint). Sign out and in again. If that fails, tell whoever runs minemon."
        )
    if claims.get(oidc.user_claim):
        return "The sign-in provider says that your email address is not confirmed. Confirm it."
    return (
        f'The sign-in provider did not give your "{oidc.user_claim}". Whoever runs minemon must '
        "let the provider send that claim, or set user_claim under [dashboard.oidc] to one that "
        f"it sends: {', '.join(sorted(claims.keys() - _NOT_NAMES))}."
    )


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
    try:
        claims = _with_userinfo(access.oidc, claims)
    except OSError:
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


def _with_userinfo(oidc: OidcSettings, claims: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return an ID token's claims, with those of the UserInfo endpoint if the name is missing."""
    token = claims.get("tokens", {}).get("access")
    if claims.get(oidc.user_claim) or not token:
        return claims
    more = _userinfo(oidc.issuer, token)
    # OpenID Connect Core 1.0, 5.3.2: an answer about another subject must not be used.
    return {**claims, **more} if more.get("sub") == claims.get("sub") else claims


@lru_cache(maxsize=4096)
def _userinfo(issuer: str, token: str) -> Mapping[str, Any]:
    """Ask once for each sign-in, which lasts longer than its access token. Raises OSError."""
    import requests  # slow to load, and most providers put the name in the ID token

    def get(url: str, **headers: str) -> dict[str, Any]:
        answer = requests.get(url, headers=headers, timeout=PROVIDER_TIMEOUT_S)
        answer.raise_for_status()
        return answer.json()

    endpoint = get(f"{issuer}/.well-known/openid-configuration").get("userinfo_endpoint")
    return get(endpoint, Authorization=f"Bearer {token}") if endpoint else {}
