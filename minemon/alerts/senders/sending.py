"""Sending one message to one address through Apprise, with its URL kept out of logs and errors."""

import hashlib
import textwrap
import threading
from collections.abc import Callable, Container, Iterator
from concurrent.futures import Future, wait
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import requests
from apprise import AppriseAttachment, NotifyBase, NotifyFormat, OverflowMode
from apprise.attachment.memory import AttachMemory
from apprise.plugins.jira import JIRA_API_LOOKUP
from apprise.plugins.opsgenie import OPSGENIE_API_LOOKUP

from minemon.alerts.messages import INCIDENT_SERVICES, Message
from minemon.alerts.senders.adapter import recorded
from minemon.alerts.senders.addresses import Address
from minemon.alerts.senders.answers import (
    SendError,
    check_answers,
    of_exception,
    of_response,
    silence,
)
from minemon.alerts.senders.mail import ACCEPTANCE_TIMEOUT_S
from minemon.model.findings import Level
from minemon.store.tables import LASTING

T = TypeVar("T")

CONNECT_TIMEOUT_S = 20
# Apprise waits 4 s for an answer. A slower server would get each message again and again.
ANSWER_TIMEOUT_S = 60
# A service whose messages are no longer than this is a text message, where a picture costs extra.
_SHORT_MESSAGE = 320
# With a picture, these would post another content type than their receivers expect.
_FORMS = ("form", "forms")
# Their plugins take files, but drop them when the URL is a webhook's.
_FILES_ONLY_AS_BOTS = ("slack", "webex", "wxteams")
# Besides mail, these are known to pass on a file of any type. Some others take only pictures.
_TAKING_ANY_FILE = {
    *("json", "jsons", "xml", "xmls", "tgram", "discord", "matrix", "matrixs", "ntfy", "ntfys"),
    *("signal", "signals", "mmost", "mmosts", "pbul", *_FILES_ONLY_AS_BOTS),
}
# Without these, a gateway turns a sign such as ±, and every Cyrillic letter, into "?".
_UNICODE_FIELDS = {
    "vonage": {"type": "unicode"},
    "nexmo": {"type": "unicode"},
    "msgbird": {"datacoding": "auto"},
}
_GENIES = {"opsgenie": OPSGENIE_API_LOOKUP, "jira": JIRA_API_LOOKUP}
_URGENCY = {Level.WATCH: "info", Level.WARNING: "warning", Level.CRITICAL: "failure"}
_PRIORITY = {Level.WATCH: 4, Level.WARNING: 3, Level.CRITICAL: 1}


@dataclass(frozen=True)
class Attachment:
    """A file that goes with a message."""

    name: str
    media_type: str
    content: bytes


@dataclass(frozen=True)
class Notification:
    """A message, with what a service needs to know of it besides."""

    message: Message
    level: Level
    incidents: tuple[str, ...]  # its alert's keys at an incident service; the present one is last
    ended: bool = False
    cleared: bool = False
    attachment: Attachment | None = None


def takes_attachments(address: Address) -> bool:
    """Return whether a picture can go with a message to this address."""
    if address.problem or address.scheme in _FORMS:
        return False
    service = address.service()
    if address.scheme in _FILES_ONLY_AS_BOTS and getattr(service, "mode", None) != "bot":
        return False
    return bool(service.attachment_support) and service.body_maxlen > _SHORT_MESSAGE


def takes_any_file(address: Address) -> bool:
    """Return whether an address that takes attachments is known to get those of every type."""
    return address.scheme in _TAKING_ANY_FILE or hasattr(address.service(), "bcc")


def send(
    address: Address,
    notification: Notification,
    patience: int = 1,
    has_piece: Container[str] = (),
    took_piece: Callable[[str], None] = lambda piece: None,
) -> None:
    """Send a notification, or raise SendError. `patience` multiplies the wait for an answer.

    A long one goes in pieces. Each that is taken is reported, and one that it has is left out.
    """
    answer_s = patience * ANSWER_TIMEOUT_S

    def attempt() -> None:
        if address.scheme in INCIDENT_SERVICES:
            return _update_incidents(address, notification, answer_s)
        service = _service(address, notification, answer_s)
        pieces = list(_pieces(service, notification))
        for number, piece in enumerate(pieces):
            text = f"{number} {piece.message.title} {piece.message.body}"
            name = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
            if name not in has_piece:
                _notify(service, address, piece)
                if len(pieces) > 1:
                    took_piece(name)
        return None

    try:
        # The timeouts are for each read, and would never end an answer that trickles.
        within(answer_s + ACCEPTANCE_TIMEOUT_S, attempt)
    except TooSlowError:
        raise silence() from None
    except Exception as error:  # from one of many plugins; its text may quote the URL
        raise of_exception(error) from None


class TooSlowError(Exception):
    """Work has been left to go on by itself."""


def within(limit_s: float, work: Callable[[], T]) -> T:
    """Return the result of work, or give up on it. It cannot keep the process from ending."""
    result: Future[T] = Future()

    def run() -> None:
        try:
            result.set_result(work())
        except Exception as error:
            result.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    if not wait([result], limit_s).done:
        raise TooSlowError
    return result.result()


def _service(
    address: Address, notification: Notification, answer_s: float, **options: Any
) -> NotifyBase:
    if _needs_unicode(notification) and not address.names("unicode"):
        options["unicode"] = True  # for the gateways that have such an option
    service = address.service(**options)
    if address.scheme in INCIDENT_SERVICES:  # each piece would replace the last
        service.overflow_mode = OverflowMode.TRUNCATE
    elif not address.names("overflow"):  # else a service would refuse a long message for ever
        service.overflow_mode = OverflowMode.SPLIT
    if not address.names("cto"):
        service.socket_connect_timeout = CONNECT_TIMEOUT_S
    if not address.names("rto"):
        service.socket_read_timeout = answer_s
    return service


def _needs_unicode(notification: Notification) -> bool:
    return not (notification.message.title + notification.message.body).isascii()


def _pieces(service: NotifyBase, whole: Notification) -> Iterator[Notification]:
    """Split a long message here, as Apprise does not say which of its own pieces were taken."""
    title, text, room = whole.message.title, whole.message.body, service.body_maxlen
    if service.title_maxlen <= 0:
        title, text = "", f"{title}\r\n{text}"
    elif service.overflow_amalgamate_title:
        room = max(room - len(title) - service.overflow_max_display_count_width, room // 2)
    if service.overflow_mode != OverflowMode.SPLIT or not 0 < room < len(text):
        yield whole
        return
    parts = textwrap.wrap(text, room, replace_whitespace=False, break_on_hyphens=False)
    for number, part in enumerate(parts, start=1):
        message = Message(title and f"{title} [{number}/{len(parts)}]", part)
        yield replace(whole, message=message, attachment=whole.attachment if number == 1 else None)


def _notify(service: NotifyBase, address: Address, notification: Notification) -> None:
    message, attach = notification.message, None
    good_news = notification.ended if address.scheme in INCIDENT_SERVICES else notification.cleared
    if file := notification.attachment:
        attach = AppriseAttachment()
        attach.add(AttachMemory(file.content, file.name, file.media_type))
    fields = _UNICODE_FIELDS.get(address.scheme, {}) if _needs_unicode(notification) else {}
    with recorded(fields) as exchange:
        taken = service.notify(
            body=message.body,
            title=message.title,
            notify_type="success" if good_news else _URGENCY[notification.level],
            body_format=NotifyFormat.TEXT,
            attach=attach,
        )
    sent = f"{message.title} {message.body}"
    check_answers(exchange.outcomes, bool(taken), address.scheme, sent, address.names("redirect"))


def _update_incidents(address: Address, notification: Notification, answer_s: float) -> None:
    """Open or update an alert's present incident. At the alert's end, end all of its incidents."""
    *earlier, present = notification.incidents
    update = partial(_update_incident, address, notification, answer_s)
    update(present)
    for incident in earlier if notification.ended else ():
        try:
            update(incident)
        except SendError as error:
            if error.cause not in LASTING:  # else it has been deleted there, or never arrived
                raise


def _update_incident(
    address: Address, notification: Notification, answer_s: float, incident: str
) -> None:
    key_option, opening, ending = INCIDENT_SERVICES[address.scheme]
    options: dict[str, Any] = {key_option: incident}
    options["action"] = ending if notification.ended else opening
    if address.scheme in ("splunk", "victorops") and not notification.ended:
        if address.names("action") or address.options.get("mapping"):
            del options["action"]
        elif notification.level == Level.CRITICAL:
            options["action"] = "critical"
    if address.scheme in _GENIES and not address.names("priority"):
        options["priority"] = _PRIORITY[notification.level]
    service = _service(address, notification, answer_s, **options)
    if notification.ended and address.scheme in _GENIES:
        _close_by_alias(service, address, incident, notification.message.body)
    else:
        _notify(service, address, notification)


def _close_by_alias(service: Any, address: Address, alias: str, note: str) -> None:
    """Close an alert of Opsgenie or Jira. Apprise can close only one that this process opened."""
    answer = requests.post(
        f"{_GENIES[address.scheme][service.region_name]}/{alias}/close",
        params={"identifierType": "alias"},
        json={"note": note},
        headers={"Authorization": f"GenieKey {service.apikey}"},
        timeout=service.request_timeout,
        verify=service.verify_certificate,
        allow_redirects=False,
    )
    if answer.status_code >= 300:
        raise of_response(answer, note)
