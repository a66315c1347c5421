"""The `[dashboard]` section."""

import re
import socket
from ipaddress import ip_address
from typing import Annotated, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, PositiveInt, SecretStr, model_validator

from minemon.settings.section import Section

_CONTAINER_ID = re.compile(r"[0-9a-f]{12}")


def is_loopback(host: str | None) -> bool:
    """Return whether a host name or address can only mean this computer."""
    try:
        return host == "localhost" or ip_address(host or "").is_loopback
    except ValueError:
        return False


def _web_address(url: str) -> str:
    parts = urlsplit(url.strip())
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.query or parts.fragment:
        raise ValueError("write a whole address, such as https://minemon.example.org")
    return parts.geturl().rstrip("/")


WebAddress = Annotated[str, AfterValidator(_web_address)]


class OidcSettings(Section):
    """Sign-in through an OpenID Connect provider. Register `<url>/oauth2callback` with it."""

    issuer: WebAddress
    """The provider's address, under which it serves `/.well-known/openid-configuration`."""
    client_id: str = Field(min_length=1)
    """The name under which the dashboard is registered there."""
    client_secret: SecretStr
    """Its secret there; `${NAME}` is taken from the environment."""
    user_claim: str = "email"
    """The claim that names a person, in `engineers` and in the history."""


class DashboardSettings(Section):
    """Where the dashboard listens, and who may do what. Only `engineers` needs no restart."""

    port: int = Field(8501, ge=1, le=65535)
    """The port to listen on."""
    address: str = Field("127.0.0.1", min_length=1)
    """The address to listen on. One on a network needs `user_header`, `oidc` or `read_only`."""
    url: WebAddress | None = None
    """The address at which people open the dashboard. Messages link to it. An address
    other than its own needs sign-in or `read_only`."""
    read_only: bool = False
    """Nobody may acknowledge, shelve, exclude or upload."""
    engineers: tuple[str, ...] = ()
    """Who may acknowledge, shelve and exclude, by the names they sign in with."""
    user_header: str | None = Field(None, pattern=r"^[A-Za-z][A-Za-z0-9-]*$")
    """The header in which a reverse proxy names the person it has signed in."""
    proxy_secret: SecretStr | None = None
    """What that proxy sends as `X-Minemon-Proxy`; `${NAME}` is taken from the environment."""
    max_upload_mb: PositiveInt = 1000
    """The largest file that can be uploaded. An upload is held in memory."""
    oidc: OidcSettings | None = None

    @property
    def signs_in(self) -> bool:
        """Return whether visitors must show who they are."""
        return bool(self.user_header or self.oidc)

    @property
    def proxied(self) -> bool:
        """Return whether `url` says that people come by another way than its own loopback port."""
        public = urlsplit(self.url or "")
        direct = is_loopback(public.hostname) and public.netloc.endswith(f":{self.port}")
        return bool(self.url) and not direct

    @model_validator(mode="after")
    def _guarded(self) -> Self:
        if self.user_header and self.oidc:
            raise ValueError("user_header and [dashboard.oidc] are two ways to sign in; keep one")
        if bool(self.user_header) != bool(self.proxy_secret):
            raise ValueError(
                "set user_header and proxy_secret together: without the secret, "
                "anyone who reaches the port could send that header"
            )
        if self.oidc and not self.url:
            raise ValueError("[dashboard.oidc] needs url, to which the provider sends people back")
        if not (is_loopback(self.address) or self.signs_in or self.read_only):
            raise ValueError(
                "address opens the dashboard to the network, so it needs sign-in "
                "(user_header or [dashboard.oidc]) or read_only = true"
            )
        return self


def own_address(settings: DashboardSettings, port: int | None = None) -> str:
    """Return the address at which the dashboard itself listens."""
    host = settings.address
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
        if _CONTAINER_ID.fullmatch(host):  # no one outside the container knows that name
            host = "localhost"
    elif ":" in host:
        host = f"[{host}]"
    return f"http://{host}:{port or settings.port}"
