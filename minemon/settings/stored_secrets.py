"""Recipients' URLs that were typed in the browser. They lie apart, in `secrets.toml`."""

import os
import re
import secrets
import tomllib
from collections.abc import Collection

from minemon.errors import SettingsError
from minemon.settings.secrets import STORED_PREFIX, LiteralSecret
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.system.durable import private_file
from minemon.system.text import decode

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
