"""Secrets, which lie in the environment or in `secrets.toml`."""

import os
import re
import secrets
import tomllib
from collections.abc import Collection
from urllib.parse import quote

from pydantic import SecretStr

from minemon.errors import SettingsError
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.system.files import private_file
from minemon.system.text import decode

# --------------------------------------------------------------------------------------------------
# Secrets that the settings leave to the environment.

VARIABLE = re.compile(r"\$\{(\w+)\}")
STORED_PREFIX = "secret:"

_BEFORE_SIGN_IN = re.compile(r"://([^/?#]*)\Z")
_AFTER_SIGN_IN = re.compile(r"[^/?#]*@")
_BEFORE_SECRET_OPTION = re.compile(r"[?&]\w*(?:user|pass|password|secret|token|key)=[^&]*\Z", re.I)
_ENCODED = re.compile(r"(?:[\w.~!*'()$-]|%[0-9A-Fa-f]{2})*", re.ASCII)


class LiteralSecret(SecretStr):
    """One that was typed in a browser, and so may take nothing from the environment."""


def reveal(secret: SecretStr, setting: str) -> str:
    """Return a secret's text, with each `${NAME}` taken from the environment.

    A value that stands for a URL's user, password or token is percent-encoded, unless it is so
    already. Else its `@`, `/` or `#` would name another host.
    """
    if isinstance(secret, LiteralSecret):
        return secret.get_secret_value()
    if secret.get_secret_value().startswith(STORED_PREFIX):
        raise SettingsError(
            f"{setting} should be in secrets.toml, which lacks it or cannot be read. Put that "
            "file back from a backup, or add the recipient again on the Settings page."
        )

    def from_environment(match: re.Match[str]) -> str:
        if not (value := os.environ.get(match[1])):
            raise SettingsError(
                f"{setting} uses ${{{match[1]}}}, which is not set. "
                "Set that environment variable where minemon runs."
            )
        return _fitted(value, match.string[: match.start()], match.string[match.end() :])

    return VARIABLE.sub(from_environment, secret.get_secret_value())


def _fitted(value: str, before: str, after: str) -> str:
    start, end = _BEFORE_SIGN_IN.search(before), _AFTER_SIGN_IN.match(after)
    if start and end:
        holds_both = ":" not in start[1] + end[0]  # as in ://${USER_AND_PASSWORD}@host
        return ":".join(map(_encoded, value.split(":", 1) if holds_both else [value]))
    return _encoded(value) if _BEFORE_SECRET_OPTION.search(before) else value


def _encoded(value: str) -> str:
    return value if _ENCODED.fullmatch(value) else quote(value, safe="", errors="surrogateescape")


# --------------------------------------------------------------------------------------------------
# Recipients' URLs that were typed in the browser. They lie apart, in `secrets.toml`.

_OPENING = "# Written by minemon. Only its owner may read this file.\n"


def with_stored_secrets(site: Site, settings: Settings) -> Settings:
    """Return the settings with each `secret:NAME` replaced by what is stored under that name.

    One that cannot be had stays as it is. It is then that recipient's fault, and stops no other.
    """
    entries = settings.alerts.recipients
    if not any(entry.url.get_secret_value().startswith(STORED_PREFIX) for entry in entries):
        return settings
    try:
        stored = _read(site)
    except SettingsError:
        return settings
    urls = {f"{STORED_PREFIX}{name}": LiteralSecret(url) for name, url in stored.items()}
    recipients = tuple(
        entry.model_copy(update={"url": urls.get(entry.url.get_secret_value(), entry.url)})
        for entry in entries
    )
    alerts = settings.alerts.model_copy(update={"recipients": recipients})
    return settings.model_copy(update={"alerts": alerts})


def store_secret(site: Site, text: str) -> str:
    """Keep a secret, and return what stands for it in the settings. Hold the settings' lock."""
    name = secrets.token_hex(4)
    _write(site, _read(site) | {name: text})
    return STORED_PREFIX + name


def forget_secrets(site: Site, references: Collection[str]) -> None:
    """Erase the secrets that these stand for. Hold the settings' lock."""
    stored = _read(site)
    kept = {name: text for name, text in stored.items() if STORED_PREFIX + name not in references}
    if kept != stored:
        _write(site, kept)


def _read(site: Site) -> dict[str, str]:
    if not os.path.lexists(site.secrets_file):
        return {}
    try:
        stored = tomllib.loads(decode(site.secrets_file.read_bytes()))
    except tomllib.TOMLDecodeError as error:
        # The parser's own words may quote a secret.
        line = re.search(r"\(at (line \d+)", str(error))
        raise SettingsError(
            f"{site.secrets_file} cannot be read: {line[1] if line else 'its end'} is not "
            'name = "address". Correct it, or put it back from a backup. Nothing was changed.'
        ) from None
    except OSError:
        raise SettingsError(
            f"{site.secrets_file} cannot be read. Run minemon as its owner, or put it back from "
            "a backup. Nothing was changed."
        ) from None
    return {name: text for name, text in stored.items() if isinstance(text, str)}


def _write(site: Site, stored: dict[str, str]) -> None:
    import tomlkit  # slow to load, and seldom needed

    with private_file(site.secrets_file) as file:
        file.write((_OPENING + tomlkit.dumps(stored)).encode())
