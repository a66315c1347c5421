"""Sending one message through Apprise, without letting its URL into any log or error."""

import hashlib
import logging
import re
from typing import TYPE_CHECKING, Any

from pydantic import SecretStr

from minemon.alerts.messages import Message
from minemon.errors import MinemonError, SettingsError
from minemon.settings.secrets import reveal

if TYPE_CHECKING:
    from apprise import Apprise

# A receiver that accepts the connection and then says nothing is given up on after this.
SEND_TIMEOUT_S = 30
# Apprise waits 4 s for an answer. A slower server would get each message again and again.
ANSWER_TIMEOUT_S = 20

# These log URLs, tokens and servers' replies.
_TALKATIVE_LOGGERS = ("apprise", "urllib3", "requests_oauthlib", "oauthlib")


class SendError(MinemonError):
    """A message did not get through. The text is all our own, so it holds no secret."""


def check(url: SecretStr) -> None:
    """Raise SendError if the URL could never work."""
    _notifier(url)


def send(url: SecretStr, message: Message, urgency: str, receipts: set[str]) -> None:
    """Send a message, or raise SendError. `urgency` is info, success, warning or failure.

    A URL may name several addresses, and a long message goes in pieces. Each piece that an
    address takes adds to `receipts`, and is not sent there again.
    """
    notifier = _notifier(url)
    for number, service in enumerate(notifier):
        _keep_receipts(service, number, receipts)
    result = notifier.notify(
        message.body, message.title, urgency, body_format="text", timeout=SEND_TIMEOUT_S
    )
    if not result:
        cause = _cause(" ".join(entry.message for entry in result.logs()))
        partly = "only some of its addresses, or pieces of a message, got through: "
        raise SendError(partly + cause if receipts else cause)


def _keep_receipts(service: Any, number: int, receipts: set[str]) -> None:
    """Take over a plugin's own note of deliveries, which Apprise keeps for one call only."""
    if not hasattr(service, "_slot"):  # private; without it a retry only repeats itself
        return

    def receipt(key: object, per_message: bool = False) -> str:
        slot = repr((number, service._slot(key, per_message)))
        return hashlib.sha256(slot.encode()).hexdigest()[:16]  # an address may be a token

    service.is_delivered = lambda *what, **how: receipt(*what, **how) in receipts
    service.mark_delivered = lambda *what, **how: receipts.add(receipt(*what, **how))


def _notifier(url: SecretStr) -> "Apprise":
    from apprise import Apprise, AppriseAsset, OverflowMode

    _silence_libraries()
    try:
        address = reveal(url, "its url")
    except SettingsError as error:
        raise SendError(str(error)) from None
    notifier = Apprise(asset=AppriseAsset(app_id="minemon", app_desc="minemon"))
    if not notifier.add(address.strip()):
        raise SendError(
            "its url is not one that Apprise can use. Check its form against Apprise's manual, "
            "and percent-encode any of @ : / ? # & in a password."
        )
    for service in notifier:
        service.optional = False  # its failure would pass for a delivery
        if "overflow=" not in address:  # else a service would refuse a long message for ever
            service.overflow_mode = OverflowMode.SPLIT
        if "cto=" not in address:
            service.socket_connect_timeout = ANSWER_TIMEOUT_S
        if "rto=" not in address:
            service.socket_read_timeout = ANSWER_TIMEOUT_S
    return notifier


def _silence_libraries() -> None:
    for name in _TALKATIVE_LOGGERS:
        logger = logging.getLogger(name)
        logger.propagate = False
        if not logger.handlers:
            logger.addHandler(logging.NullHandler())


def _cause(log: str) -> str:
    if status := re.search(r"error=([45]\d\d)\b", log):
        return f"the service answered with error {status[1]}. Check its address and token."
    return (
        "the service could not be reached, or refused the message. "
        "Check that it is up, and its address and password."
    )
