"""Keeping the settings' secrets out of what the daemon writes."""

import os
import re
from collections.abc import Iterator
from urllib.parse import unquote

from pydantic import BaseModel, SecretStr

from minemon.settings.secrets import VARIABLE

HIDDEN = "***"
# A shorter value is no secret, and hiding it would riddle the log's ordinary words and numbers.
SHORTEST_SECRET = 6

# A bare web address, as the dashboard's, has no place for a token.
_URL = re.compile(r"(https?://[\w.:\[\]-]+(?!\S))|(\w+://)\S+")
_PASSWORD = re.compile(r"://[^:/@]*:(.+)@")


class Secrets:
    """Every secret that the settings have held since the daemon started."""

    def __init__(self) -> None:
        self._known: frozenset[str] = frozenset()

    def learn(self, settings: BaseModel) -> None:
        """Add those of these settings."""
        parts = (part for secret in _secrets_in(settings) for part in _parts(secret))
        self._known |= {part for part in parts if len(part) >= SHORTEST_SECRET}

    def hide(self, text: str) -> str:
        """Return the text without them, and with only the scheme of a URL that may hold one."""
        text = _URL.sub(lambda url: url[1] or url[2] + HIDDEN, text)
        for secret in sorted(self._known, key=len, reverse=True):
            text = text.replace(secret, HIDDEN)
        return text


def _secrets_in(value: object) -> Iterator[str]:
    if isinstance(value, SecretStr):
        yield value.get_secret_value()
    elif isinstance(value, BaseModel | dict):
        yield from _secrets_in(list(dict(value).values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _secrets_in(item)


def _parts(secret: str) -> list[str]:
    variables = [os.environ.get(name, "") for name in VARIABLE.findall(secret)]
    passwords = _PASSWORD.findall(" ".join([secret, *variables]))
    return [secret, *variables, *passwords, *map(unquote, passwords)]
