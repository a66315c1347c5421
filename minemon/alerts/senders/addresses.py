"""The addresses in a recipient's URL, so that each is served, and accounted for, on its own."""

import hashlib
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

from apprise import Apprise, AppriseAsset, NotificationManager, NotifyBase
from apprise.plugins import url_to_dict
from pydantic import SecretStr

from minemon.alerts.messages import INCIDENT_SERVICES
from minemon.alerts.senders.answers import SendError
from minemon.alerts.senders.mail import Mail
from minemon.errors import SettingsError
from minemon.settings.secrets import reveal
from minemon.store.tables import Cause

_MAIL = ("mailto", "mailtos")
_LISTS = ("to", "cc", "bcc")
_BETWEEN_URLS = re.compile(r"[\s,]+(?=[a-z0-9]{2,32}://)", re.I)
_LIST_ITEM = re.compile(r'(?:"[^"]*"|[^,;])+')
_PHONE = re.compile(r"\+?[\d ()-]{3,20}")
_MAILBOX = re.compile(r"""[^\s:<>"@]+@[^\s<>"'@]+""")
_UNUSABLE = (
    "its url is not one that Apprise can use. Check its form against Apprise's manual, "
    "and percent-encode any of @ : / ? # & in a password."
)

# These log URLs, tokens and servers' replies.
for _name in ("apprise", "urllib3", "requests_oauthlib", "oauthlib"):
    logging.getLogger(_name).propagate = False
    logging.getLogger(_name).addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Address:
    """One mailbox, phone, channel or webhook."""

    key: str  # the same in every process, and after a password is fixed
    label: str  # holds no secret
    options: dict[str, Any] = field(default_factory=dict, repr=False)  # the URL, as Apprise read it
    problem: str | None = None  # why it could never work

    @property
    def scheme(self) -> str:
        """Return the service's name, as a URL starts with it."""
        return str(self.options.get("schema", "")).lower()

    def names(self, option: str) -> bool:
        """Return whether the URL itself sets an option."""
        return option in self.options.get("qsd", {})

    def service(self, **changes: Any) -> NotifyBase:
        """Return Apprise's plugin for this address alone, or raise SendError."""
        if self.problem:
            raise SendError(self.problem, Cause.ADDRESS)
        asset = AppriseAsset(app_id="minemon", app_desc="minemon")
        options = self.options | changes
        options |= {k: v.copy() for k, v in options.items() if isinstance(v, list | dict)}
        try:
            if self.scheme in _MAIL:
                return Mail(**options, asset=asset)
            if service := Apprise.instantiate(options, asset):
                return service
        except Exception:  # from one of many plugins; its text may quote the URL
            pass
        raise SendError(_missing_package(self.scheme) or _UNUSABLE, Cause.ADDRESS)


def addresses_in(url: SecretStr) -> list[Address]:
    """Return every address that a URL names, with those that Apprise would drop in silence."""
    try:
        text = reveal(url, "its url").strip()
    except SettingsError as error:
        return [Address("url", "its url", problem=str(error))]
    found: dict[str, Address] = {}
    for number, one in enumerate(_BETWEEN_URLS.split(text)):
        for target, options in _targets(one):
            key = hashlib.sha256(f"{number} {target}".encode(errors="replace")).hexdigest()[:12]
            label = _label(one, target, options) or f"address {len(found) + 1}"
            found.setdefault(key, Address(key, label, options, _problem(one, target, options)))
    return list(found.values())


def _targets(url: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield each of a URL's targets, which may be empty, with the options that reach only it."""
    options = _parsed(url)
    scheme, listed = str(options.get("schema", "")).lower(), options.get("targets")
    if scheme in _MAIL:
        yield from _mailboxes(options)
    elif isinstance(listed, list) and listed and scheme not in INCIDENT_SERVICES:
        for target in listed:
            copies = {} if target == listed[0] else {k: None for k in _LISTS[1:] if k in options}
            for item in _items(target) if isinstance(target, str) else [target]:
                yield str(item), options | copies | {"targets": [item]}
        yield from _malformed_copies(options)
    else:
        yield "", options


def _parsed(url: str) -> dict[str, Any]:
    try:
        return url_to_dict(_with_lists_joined(url)) or {}
    except Exception:  # its text may quote the URL
        return {}


def _with_lists_joined(url: str) -> str:
    """Turn `to=a;b` and `to=a&to=b`, of which Apprise would keep one address, into `to=a,b`."""
    start, _, query = url.partition("?")
    lists: dict[str, list[str]] = {}
    others = []
    for pair in re.split(r"&|;(?=[\w+:-]+=)", query):
        name, _, value = pair.partition("=")
        if unquote(name).lower() in _LISTS:
            lists.setdefault(unquote(name).lower(), []).append(value.replace(";", ","))
        else:
            others.append(pair)
    joined = [f"{name}={','.join(values)}" for name, values in lists.items()]
    return f"{start}?{'&'.join([*others, *joined])}" if lists else url


def _mailboxes(options: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Give a copy its own envelope too, under the headers that it would have had."""
    to = [box for text in options["targets"] for box in _mail_items(text)]
    cc, bcc = (_mail_items(options.get(name) or "") for name in _LISTS[1:])
    sound = [box for box in to if "@" in box][:1]
    shared = options | {"cc": [box for box in cc if "@" in box], "bcc": None}
    if not to:
        yield "", shared  # Apprise then writes to the sender
    for box in to:
        yield box, shared | {"targets": [box]}
    for box in (*cc, *bcc):
        yield box, shared | {"targets": [box], "shown_to": sound}


def _malformed_copies(options: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """A web service's copies go with its first mail. One that it would drop must be seen."""
    for name in _LISTS[1:]:
        listed = options.get(name) or []
        for box in _mail_items(listed if isinstance(listed, str) else ",".join(listed)):
            if not ((found := _MAILBOX.search(box)) and found[0].isascii()):
                yield box, options | {"targets": [box], "cc": None, "bcc": None}


def _items(text: str) -> list[str]:
    return [item.strip() for item in _LIST_ITEM.findall(text) if item.strip()]


def _mail_items(text: str) -> list[str]:
    """Split a list at spaces too, but not the name from its address in `Shift boss <a@b>`."""
    boxes = (re.findall(r"[^@]*@\S*|\S.*", item) for item in _items(text))
    return [box.strip() for found in boxes for box in found]


def _problem(url: str, target: str, options: dict[str, Any]) -> str | None:
    if not options:
        return _missing_package(url.partition("://")[0].lower()) or _UNUSABLE
    try:
        service = Address("", "", options).service()
    except SendError as error:
        return str(error)
    if target and _is_lost(target, service):
        return "this is not a valid address or phone number. Correct it in the url."
    return None


def _is_lost(target: str, service: NotifyBase) -> bool:
    """Return whether a plugin has dropped its target, or has made another mailbox of it."""
    if getattr(service, "invalid_targets", None):
        return True
    targets, url = getattr(service, "targets", None), unquote(service.url())
    if mailbox := _MAILBOX.search(target):
        return mailbox[0].lstrip("'").lower() not in f"{targets} {url}".lower()
    # An empty list alone proves nothing: some plugins keep groups or topics elsewhere.
    return targets == [] and (target not in url or bool(_PHONE.fullmatch(target)))


def _label(url: str, target: str, options: dict[str, Any]) -> str | None:
    """Show a mailbox or a phone number. Any other target may be a token."""
    authority = re.split("[/?#]", url.partition("://")[2])[0]
    if "@" not in authority and re.search(r":\d*\D", authority) and "@" in url:
        return None  # a password with a / in it has spilt into the targets
    is_mail = str(options.get("schema", "")).lower() in _MAIL or "cc" in options
    is_mail |= "@" in target[1:]
    return target if is_mail or _PHONE.fullmatch(target) else None


def _missing_package(scheme: str) -> str | None:
    plugins = NotificationManager()
    if scheme not in plugins or plugins[scheme].enabled:
        return None
    needed = plugins[scheme].requirements.get("packages_required") or []
    names = " ".join(f'"{name}"' for name in ([needed] if isinstance(needed, str) else needed))
    if not names:
        return f"{scheme}:// does not work on this kind of machine. Choose another service."
    return f"{scheme}:// needs a package that is not installed. Run: pip install {names}"
