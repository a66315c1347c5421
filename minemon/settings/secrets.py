"""Secrets that the settings leave to the environment."""

import os
import re
from urllib.parse import quote

from pydantic import SecretStr

from minemon.errors import SettingsError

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
