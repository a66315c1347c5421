"""The secrets that sign-in needs."""

import secrets
from typing import Any

from minemon.errors import SettingsError
from minemon.settings.dashboard import DashboardSettings
from minemon.settings.secrets import reveal

# Whoever guesses the proxy's secret can act under any name.
MIN_SECRET_LENGTH = 16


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
    }
    return {"auth": auth}
