"""Sending one message to one address through Apprise, with its URL kept out of logs and errors."""

import hashlib
import threading
from collections.abc import Callable, Container
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

import requests
from apprise import AppriseAttachment, NotifyBase, NotifyFormat, OverflowMode
from apprise.attachment.memory import AttachMemory
from apprise.plugins.jira import JIRA_API_LOOKUP
from apprise.plugins.opsgenie import OPSGENIE_API_LOOKUP

from minemon.alerts.messages import Message
from minemon.alerts.recipients import INCIDENT_SERVICES
from minemon.alerts.senders.addresses import Address
from minemon.alerts.senders.answers import overheard
from minemon.alerts.senders.failures import SendError, of_exception, of_status, silence
from minemon.alerts.senders.mail import ACCEPTANCE_TIMEOUT_S
from minemon.model.levels import Level

T = TypeVar("T")

CONNECT_TIMEOUT_S = 20
# Apprise waits 4 s for an answer. A slower server would get each message again and again.
ANSWER_TIMEOUT_S = 60
# A service whose messages are no longer than this is a text message, where a picture costs extra.
_SHORT_MESSAGE = 320
# With a picture, these would post another content type than their receivers expect.
_FORMS = ("form", "forms")
_GENIES = {"opsgenie": OPSGENIE_API_LOOKUP, "jira": JIRA_API_LOOKUP}
_URGENCY = {Level.WATCH: "info", Level.WARNING: "warning", Level.CRITICAL: "failure"}
_PRIORITY = {Level.WATCH: 4, Level.WARNING: 3, Level.CRITICAL: 1}


@dataclass(frozen=True)
class Notification:
    """A message, with what a service needs to know of it besides."""

    message: Message
    level: Level
    incident: str  # names its alert to an incident service
    ended: bool = False
    cleared: bool = False
    risen: bool = False
    picture: bytes | None = None  # a PNG
    report: bytes | None = None  # HTML


def takes_pictures(address: Address) -> bool:
    """Return whether a picture can go with a message to this address."""
    if address.problem or address.scheme in _FORMS:
        return False
    with overheard():
        service = address.service()
    return bool(service.attachment_support) and service.body_maxlen > _SHORT_MESSAGE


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
        service = _service(address, notification, answer_s)
        if notification.ended and address.scheme in _GENIES:
            _ask_genie(
                service,
                address,
                "POST",
                f"{notification.incident}/close",
                notification.message.body,
            )
            return
        _check_each_piece(service, address, has_piece, took_piece)
        _notify(service, address, notification)
        if notification.risen and address.scheme in _GENIES:
            _raise_priority(service, address, notification)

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


def _service(address: Address, notification: Notification, answer_s: float) -> NotifyBase:
    incident = address.scheme in INCIDENT_SERVICES
    with overheard():
        service = address.service(**(_incident_options(address, notification) if incident else {}))
    if incident:  # each piece would replace the last
        service.overflow_mode = OverflowMode.TRUNCATE
    elif not address.names("overflow"):  # else a service would refuse a long message for ever
        service.overflow_mode = OverflowMode.SPLIT
    if not address.names("cto"):
        service.socket_connect_timeout = CONNECT_TIMEOUT_S
    if not address.names("rto"):
        service.socket_read_timeout = answer_s
    return service


def _incident_options(address: Address, notification: Notification) -> dict[str, Any]:
    """Return the options that open or update this alert's incident, or end it and no other."""
    key_option, opening, ending = INCIDENT_SERVICES[address.scheme]
    options: dict[str, Any] = {key_option: notification.incident}
    options["action"] = ending if notification.ended else opening
    if address.scheme in ("splunk", "victorops") and not notification.ended:
        if address.names("action") or address.options.get("mapping"):
            del options["action"]
        elif notification.level == Level.CRITICAL:
            options["action"] = "critical"
    if address.scheme in _GENIES and not address.names("priority"):
        options["priority"] = _PRIORITY[notification.level]
    return options


def _notify(service: NotifyBase, address: Address, notification: Notification) -> None:
    good_news = notification.ended if address.scheme in INCIDENT_SERVICES else notification.cleared
    attach = None
    if notification.picture:
        attach = AppriseAttachment()
        attach.add(AttachMemory(notification.picture, "zone.png", "image/png"))
    if notification.report:
        attach = AppriseAttachment()
        attach.add(AttachMemory(notification.report, "report.html", "text/html"))
    with overheard() as exchange:
        taken = service.notify(
            body=notification.message.body,
            title=notification.message.title,
            notify_type="success" if good_news else _URGENCY[notification.level],
            body_format=NotifyFormat.TEXT,
            attach=attach,
        )
    if not taken:
        raise exchange.failure()


def _check_each_piece(
    service: Any, address: Address, has_piece: Container[str], took_piece: Callable[[str], None]
) -> None:
    """Stand between a plugin's splitting and its sending, and stop at the first failure."""

    def checked(send_piece: Callable[..., bool]) -> Callable[..., bool]:
        def send_checked(*arguments: Any, **piece: Any) -> bool:
            text = f"{piece.get('index')} {piece.get('title')} {piece.get('body')}"
            name = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
            if name in has_piece:
                return True
            with overheard() as exchange:
                taken = send_piece(*arguments, **piece)
            if not taken:
                raise exchange.failure()
            exchange.check(address.scheme, text, address.names("redirect"))
            if piece.get("total", 1) > 1:
                took_piece(name)
            return True

        return send_checked

    by_format = [name for form in NotifyFormat if hasattr(service, name := f"send_{form.value}")]
    for name in by_format or ["send"]:
        setattr(service, name, checked(getattr(service, name)))


def _raise_priority(service: Any, address: Address, notification: Notification) -> None:
    """An open alert that is sent again is only counted, and keeps its title and priority."""
    changes = {"priority": f"P{service.priority}", "message": notification.message.title[:130]}
    for name, value in changes.items():
        with suppress(SendError, OSError):  # not every integration may change an alert
            _ask_genie(service, address, "PUT", f"{notification.incident}/{name}", value, name)


def _ask_genie(
    service: Any, address: Address, method: str, path: str, text: str, field: str = "note"
) -> None:
    """Act on an alert by its alias. Apprise can act only on one that the same process opened."""
    with overheard():
        answer = requests.request(
            method,
            f"{_GENIES[address.scheme][service.region_name]}/{path}",
            params={"identifierType": "alias"},
            json={field: text},
            headers={"Authorization": f"GenieKey {service.apikey}"},
            timeout=service.request_timeout,
            verify=service.verify_certificate,
            allow_redirects=False,
        )
    if answer.status_code >= 300:
        raise of_status(answer.status_code)
