"""The check that every request passes before Streamlit sees it."""

import secrets
from contextlib import suppress
from hmac import compare_digest
from typing import Any
from urllib.parse import urlsplit

from itsdangerous import BadData, URLSafeTimedSerializer
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

from minemon.errors import SettingsError
from minemon.settings.schema import DashboardSettings, is_loopback
from minemon.settings.secrets import reveal

# Whoever guesses the proxy's secret can act under any name.
MIN_SECRET_LENGTH = 16

PROXY_HEADER = "X-Minemon-Proxy"
# Safari sends no password with a WebSocket, so the proxy cannot name its visitor there. The page
# brings a ticket instead: a signed cookie, which it gets anew before each connection.
TICKET_COOKIE = "minemon_ticket"
TICKET_LIFE_S = 600
_FORWARDING_HEADERS = ("forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip")
# The browser itself then refuses to load anything from another host, or to frame the pages.
_CONTENT_POLICY = (
    "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'self'"
)


def check_credentials(settings: DashboardSettings) -> None:
    """Raise SettingsError if a secret is missing from the environment, or too weak."""
    proxy_secret(settings)
    streamlit_secrets(settings)


def proxy_secret(settings: DashboardSettings) -> str | None:
    """Return what every request must carry, if a proxy signs people in."""
    if settings.proxy_secret is None:
        return None
    secret = reveal(settings.proxy_secret, "dashboard.proxy_secret")
    if len(secret) < MIN_SECRET_LENGTH:
        raise SettingsError(
            f"dashboard.proxy_secret needs at least {MIN_SECRET_LENGTH} characters. Make one "
            'with: python -c "import secrets; print(secrets.token_hex())"'
        )
    return secret


def streamlit_secrets(settings: DashboardSettings) -> dict[str, Any]:
    """Return what `st.login` reads. The cookies' key is new each time: a restart signs all out."""
    if settings.oidc is None:
        return {}
    auth = {
        "redirect_uri": f"{settings.url}/oauth2callback",
        "cookie_secret": secrets.token_hex(),
        "client_id": settings.oidc.client_id,
        "client_secret": reveal(settings.oidc.client_secret, "dashboard.oidc.client_secret"),
        "server_metadata_url": f"{settings.oidc.issuer}/.well-known/openid-configuration",
        "expose_tokens": "access",  # to the pages' code, which may have to ask for the name
    }
    return {"auth": auth}


class Gate:
    """ASGI middleware that turns away what did not come the way the settings say."""

    def __init__(self, app: ASGIApp, access: DashboardSettings) -> None:
        self._app, self._access = app, access
        self._secret = proxy_secret(access)
        self._tickets = URLSafeTimedSerializer(secrets.token_bytes())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_policy(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["Content-Security-Policy"] = _CONTENT_POLICY
                if "no-cache" in headers.get("Cache-Control", ""):  # else it may reach others
                    self._issue_ticket(scope, headers)
            await send(message)

        if scope["type"] == "websocket":
            self._redeem_ticket(scope)
        refusal = None if scope["type"] == "lifespan" else self._refusal(Headers(scope=scope))
        if refusal is None:
            await self._app(scope, receive, send_with_policy)
        elif scope["type"] == "websocket":
            await WebSocketClose()(scope, receive, send)
        else:
            await PlainTextResponse(refusal, status_code=403)(scope, receive, send)

    def _issue_ticket(self, request: Scope, response: MutableHeaders) -> None:
        if self._access.user_header:
            ticket = self._tickets.dumps(Headers(scope=request)[self._access.user_header])
            secure = "; Secure" if (self._access.url or "").startswith("https:") else ""
            cookie = f"{TICKET_COOKIE}={ticket}; Path=/; HttpOnly; SameSite=Lax{secure}"
            response.append("Set-Cookie", cookie)

    def _redeem_ticket(self, request: Scope) -> None:
        """Name the visitor whom the proxy has named a moment ago, unless it does so now."""
        header = self._access.user_header
        if header and header not in Headers(scope=request):
            ticket = HTTPConnection(request).cookies.get(TICKET_COOKIE, "")
            with suppress(BadData):
                name = self._tickets.loads(ticket, max_age=TICKET_LIFE_S)
                MutableHeaders(scope=request)[header] = name

    def _refusal(self, headers: Headers) -> str | None:
        if not self._from_own_page(headers):
            return "Pages of other sites may not use this dashboard."
        if self._secret and not self._from_proxy(headers, self._secret):
            return "Open this dashboard through its reverse proxy, which signs you in."
        if self._access.user_header and not headers.get(self._access.user_header, "").strip():
            return "The reverse proxy did not say who you are. Tell whoever runs minemon."
        if not (self._access.signs_in or self._access.read_only or _from_this_computer(headers)):
            return (
                "This dashboard has no sign-in, so it opens only as localhost on its own "
                "computer. To share it, set up sign-in or read_only under [dashboard]."
            )
        return None

    def _from_own_page(self, headers: Headers) -> bool:
        # Streamlit would refuse any other origin too, but only after asking an outside service
        # for this machine's public address.
        origin = headers.get("origin")
        if origin is None:
            return True
        public = urlsplit(self._access.url or "")
        host = headers.get("host")
        own = [f"http://{host}", f"https://{host}"]
        return origin in ([*own, f"{public.scheme}://{public.netloc}"] if public.netloc else own)

    def _from_proxy(self, headers: Headers, secret: str) -> bool:
        # Two names mean that the proxy added its own to one that the visitor made up.
        names = headers.getlist(self._access.user_header or "")
        sent = headers.get(PROXY_HEADER, "").encode("latin-1")
        return compare_digest(sent, secret.encode()) and len(names) <= 1


def _from_this_computer(headers: Headers) -> bool:
    """Tell a local browser from a proxy, and from a site whose name was pointed at loopback."""
    try:
        asked = urlsplit(f"//{headers.get('host', '')}")
        # A plain proxy puts our own address in Host. Origin still has the one in the browser.
        page = urlsplit(headers["origin"]) if "origin" in headers else asked
    except ValueError:
        return False
    direct = is_loopback(asked.hostname) and page.netloc == asked.netloc
    return direct and not any(name in headers for name in _FORWARDING_HEADERS)
