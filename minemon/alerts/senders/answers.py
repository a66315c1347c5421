"""Seeing what a service really answered. Apprise says only True or False, and is too hopeful."""

import json
import logging
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

import requests

from minemon.alerts.senders.failures import Blame, SendError, of_exception, of_status

# These log URLs, tokens and servers' replies.
_TALKATIVE_LOGGERS = ("apprise", "urllib3", "requests_oauthlib", "oauthlib")
_KEEPING_THE_MESSAGE = (307, 308)  # after any other redirect, a POST goes on as an empty GET
_SIGN_IN = re.compile(r"log[-_]?[io]n|sign[-_]?[io]n|\b(?:sso|saml|o?auth\w*)\b", re.I)
_PASSWORD_FIELD = re.compile(r"<input[^>]+type=[\"']?password", re.I)
_NO_CREDIT = re.compile(
    r"(?:\bno|not enough|insufficient|out of)[ _]?(?:credit|funds|balance|money)"
    r"|quota[ _]exceeded|недостаточно средств",
    re.I,
)
# Gateways that answer 200 to a message which they refuse, by their URL's scheme.
_REFUSED: dict[str, Callable[[Any], bool]] = {
    "atalk": lambda a: not any(r["statusCode"] < 200 for r in a["SMSMessageData"]["Recipients"]),
    "bulksms": lambda a: any(m["status"]["type"] == "FAILED" for m in a),
    "clickatell": lambda a: any(not m["accepted"] for m in a["messages"]),
    "clicksend": lambda a: any(m["status"] != "SUCCESS" for m in a["data"]["messages"]),
    "burstsms": lambda a: a["error"]["code"] != "SUCCESS",
    "kavenegar": lambda a: a["return"]["status"] != 200,
    "nexmo": lambda a: any(str(m["status"]) != "0" for m in a["messages"]),
    "seven": lambda a: str(a["success"] if isinstance(a, dict) else a) != "100",
}
_REFUSED["vonage"] = _REFUSED["nexmo"]


@dataclass
class Exchange:
    """All that passed while Apprise worked in one thread. It holds secrets."""

    responses: list[requests.Response] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    errors: list[BaseException] = field(default_factory=list)

    def failure(self) -> SendError:
        """Return why Apprise said that it failed."""
        if self.responses and self.responses[-1].status_code >= 300:
            return of_status(self.responses[-1].status_code)
        if not self.errors and (status := re.search(r"error=([45]\d\d)\b", str(self.warnings))):
            return of_status(int(status[1]))
        return of_exception(self.errors[-1] if self.errors else None)

    def check(self, scheme: str, sent: str, trusts_redirects: bool) -> None:
        """Raise SendError if an answer that passes for a success is none."""
        if not self.responses:
            return
        last = self.responses[-1]
        hops = [response for response in self.responses if response.is_redirect]
        if _PASSWORD_FIELD.search(last.text) or any(map(_leads_to_sign_in, hops)):
            raise SendError(
                "the service answered with a sign-in page, or a redirect to one. Let this "
                "address through its proxy, or put a token in the url.",
                Blame.ADDRESS,
            )
        lost = any(hop.status_code not in _KEEPING_THE_MESSAGE for hop in hops)
        if hops and not trusts_redirects and (lost or _is_page(last)):
            raise SendError(
                "the service answered with a redirect that does not take the message along. "
                "Put the final address in the url.",
                Blame.ADDRESS,
            )
        if _NO_CREDIT.search(last.text) and not _NO_CREDIT.search(sent):
            raise SendError("the gateway has no credit left. Top it up.", Blame.ADDRESS)
        if _says_no(scheme, last.text):
            raise SendError(
                "the service's answer says that it did not send the message. Check the account, "
                "its credit and the address.",
                Blame.MESSAGE,
            )


_current: ContextVar[Exchange | None] = ContextVar("exchange", default=None)


@contextmanager
def overheard() -> Iterator[Exchange]:
    """Yield what this thread's use of Apprise brings, and keep it all out of the logs."""
    _listen_to_logs()
    _listen_to_requests()
    token = _current.set(exchange := Exchange())
    try:
        yield exchange
    finally:
        _current.reset(token)


class _Listener(logging.Handler):
    """Apprise logs an exception as it swallows it, which is the one chance to see it."""

    def emit(self, record: logging.LogRecord) -> None:
        if exchange := _current.get():
            if record.levelno >= logging.WARNING:
                exchange.warnings.append(record.getMessage())
            if isinstance(error := sys.exception(), OSError):
                exchange.errors.append(error)


_LISTENER = _Listener()


def _listen_to_logs() -> None:
    for name in _TALKATIVE_LOGGERS:
        logger = logging.getLogger(name)
        logger.propagate = False
        logger.addHandler(_LISTENER)
    logging.getLogger("apprise").setLevel(logging.DEBUG)


def _listen_to_requests() -> None:
    """Add a response hook to our threads' requests, whose sessions Apprise keeps to itself."""
    prepare = requests.Session.prepare_request
    if hasattr(prepare, "overheard"):
        return

    def prepare_with_hook(session: Any, request: Any) -> Any:
        prepared = prepare(session, request)
        if exchange := _current.get():
            prepared.register_hook("response", lambda got, **_: exchange.responses.append(got))
        return prepared

    prepare_with_hook.overheard = True  # type: ignore[attr-defined]
    setattr(requests.Session, "prepare_request", prepare_with_hook)  # noqa: B010


def _leads_to_sign_in(hop: requests.Response) -> bool:
    here, there = (urlsplit(url)[1:3] for url in (hop.url or "", hop.headers["Location"]))
    return bool(_SIGN_IN.search("".join(there)) and not _SIGN_IN.search("".join(here)))


def _is_page(response: requests.Response) -> bool:
    return bool(re.match(r"\s*<(?:!doctype )?html", response.text, re.I))


def _says_no(scheme: str, text: str) -> bool:
    try:
        answer = json.loads(text)
    except ValueError:
        return bool(re.match(r"\s*ERR(?:OR)?\b", text, re.I))
    if scheme in _REFUSED:
        with suppress(LookupError, TypeError):  # an answer of another form is judged below
            return _REFUSED[scheme](answer)
    if not isinstance(answer, dict):
        return False
    verdicts = {str(answer.get(key)).lower() for key in ("status", "result", "type")}
    denied = any(answer.get(key) is False for key in ("ok", "success"))
    return denied or bool(verdicts & {"error", "failed", "rejected"}) or _names_error(answer)


def _names_error(answer: dict[str, Any]) -> bool:
    error = answer.get("error")
    harmless = ("", "0", "ok", "none", "null", "false", "success", "no error")
    return error is True or (isinstance(error, str) and error.lower() not in harmless)
