"""Secrets that the settings leave to the environment."""

import os
import re

from pydantic import SecretStr

from minemon.errors import SettingsError

VARIABLE = re.compile(r"\$\{(\w+)\}")


def reveal(secret: SecretStr, setting: str) -> str:
    """Return a secret's text, with each `${NAME}` taken from the environment."""

    def from_environment(match: re.Match[str]) -> str:
        if not os.environ.get(match[1]):
            raise SettingsError(
                f"{setting} uses ${{{match[1]}}}, which is not set. "
                "Set that environment variable where minemon runs."
            )
        return os.environ[match[1]]

    return VARIABLE.sub(from_environment, secret.get_secret_value())
