"""What a service's answers mean, and why a message did not get through."""

import json
import re
import smtplib
import socket
import ssl
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urlsplit

from requests import Response

from minemon.errors import MinemonError
from minemon.store.tables import Cause

# --------------------------------------------------------------------------------------------------
# Why a message did not get through, in our own words, and whether waiting will fix it.


class SendError(MinemonError):
    """A message did not get through. The text is all our own, so it holds no secret."""

    def __init__(self, text: str, cause: Cause, pause_s: float = 0) -> None:
        super().__init__(text)
        self.cause, self.pause_s = cause, pause_s


def of_exception(error: BaseException | None) -> SendError:
    """Return what an exception means, by the most telling one among its causes."""
    chain = list(_chain(error))
    for link in chain:
        if isinstance(link, SendError):
            return link
        if isinstance(link, ssl.SSLCertVerificationError):
            reason = re.sub(r"'[^']*'", "this host", str(link.verify_message)).rstrip(".")
            return SendError(
                f"the server's TLS certificate is not trusted ({reason}). Correct the "
                "certificate, or name its authority's file in SSL_CERT_FILE and "
                "REQUESTS_CA_BUNDLE.",
                Cause.ADDRESS,
            )
    for link in chain:
        if isinstance(link, ssl.SSLError) and not isinstance(link, ssl.SSLEOFError):
            return wrong_tls("does not use TLS on that port in the way that the url asks")
        if isinstance(link, socket.gaierror):
            return SendError("its host's name was not found. Check the name.", Cause.NETWORK)
        if isinstance(link, TimeoutError):
            return silence()
        if isinstance(link, smtplib.SMTPException) and (refusal := _of_mail(link)):
            return refusal
    if any(isinstance(link, OSError) for link in chain):
        return SendError(
            "the service could not be reached, or closed the connection. Check its address, that "
            "it is running, and whether it needs TLS.",
            Cause.NETWORK,
        )
    return SendError("the service did not take the message. Check its url.", Cause.SERVICE)


def silence() -> SendError:
    """Return the failure of a service that does not answer."""
    return SendError(
        "the service did not answer in time. Check that it is running, and whether it needs TLS "
        "(for mail on port 465, mode=ssl).",
        Cause.SILENCE,
    )


def wrong_tls(what: str) -> SendError:
    """Return the failure of a URL whose encryption is not the server's."""
    return SendError(
        f"the server {what}. Check the port and the TLS mode: a scheme that ends in s is "
        "encrypted, and mail takes mode=starttls (port 587) or mode=ssl (port 465).",
        Cause.ADDRESS,
    )


def _of_mail(error: smtplib.SMTPException) -> SendError | None:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        (code, words), what = next(iter(error.recipients.values())), "this address"
    elif isinstance(error, smtplib.SMTPResponseException):
        code, words = error.smtp_code, error.smtp_error  # type: ignore[assignment]
        what = {
            smtplib.SMTPAuthenticationError: "the user or password",
            smtplib.SMTPSenderRefused: "the sender",
            smtplib.SMTPDataError: "a message",
        }.get(type(error), "the connection")
    else:
        return None
    if "starttls" in str(words).lower() or code == 538:
        return wrong_tls("demands TLS, and the url does not ask for it")
    about_message = what == "a message" or code == 552  # too large, if said of the sender
    if code < 500:
        cause = Cause.SERVICE if about_message else Cause.NETWORK
        return SendError(f"the mail server postponed {what} with error {code}.", cause)
    cause = Cause.MESSAGE if about_message else Cause.ADDRESS
    return SendError(f"the mail server refused {what} with error {code}. Check it.", cause)


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    """Yield an exception and all behind it. urllib3 keeps some among the arguments."""
    waiting: list[object] = [error]
    seen: set[int] = set()
    while waiting:
        link = waiting.pop(0)
        if isinstance(link, BaseException) and id(link) not in seen:
            seen.add(id(link))
            yield link
            waiting += [link.__cause__, link.__context__, *link.args]


# --------------------------------------------------------------------------------------------------
# What a web service's answers mean. Apprise says only True or False, and is too hopeful.

_OF_THE_MESSAGE = (400, 406, 413, 414, 415, 422, 451)
_BUSY = (408, 409, 423, 425, 429)
_PAYMENT_REQUIRED = 402
_KEEPING_THE_MESSAGE = (307, 308)  # after any other redirect, a POST goes on as an empty GET
_SIGN_IN = re.compile(r"log[-_]?[io]n|sign[-_]?[io]n|\b(?:sso|saml|o?auth\w*)\b", re.I)
_PASSWORD_FIELD = re.compile(r"<input[^>]+type=[\"']?password", re.I)
_NO_CREDIT = re.compile(
    r"(?:\bno|not enough|insufficient|out of)[ _]?(?:credit|funds|balance|money)"
    r"|quota[ _]exceeded|недостаточно средств",
    re.I,
)
# Gateways that answer 200 to a message which they refuse, and whose answer Apprise does not read.
_REFUSED: dict[str, Callable[[Any], bool]] = {
    "bulksms": lambda a: a == [] or any(m["status"]["type"] == "FAILED" for m in a),
    "clickatell": lambda a: a == [] or not any(m["accepted"] for m in a["messages"] or ()),
    "burstsms": lambda a: a["error"]["code"] != "SUCCESS",
    "kavenegar": lambda a: a["return"]["status"] != 200,
}
# Gateways that refuse with a bare code: where it is, the one for no credit, and those that pass.
_CODES: dict[str, tuple[Callable[[Any], object], str, tuple[str, ...]]] = {
    "seven": (lambda a: a["success"] if isinstance(a, dict) else a, "500", ()),
    **dict.fromkeys(
        ("vonage", "nexmo"), (lambda a: a["messages"][0]["status"], "9", ("1", "5", "10"))
    ),
}


def check_answers(
    outcomes: Sequence[Response | OSError],
    taken: bool,
    scheme: str,
    sent: str,
    trusts_redirects: bool,
) -> None:
    """Raise SendError unless both Apprise (`taken`) and the answers say that a message went."""
    responses = [each for each in outcomes if isinstance(each, Response)]
    if not taken:
        for outcome in reversed(outcomes):
            if isinstance(outcome, OSError):
                raise of_exception(outcome)
            if not outcome.ok or (outcome.is_redirect and outcome is outcomes[-1]):
                raise of_response(outcome, sent)
    if responses:
        _check_redirects(responses, trusts_redirects)
        _check_text(responses[-1].text, taken, scheme, sent)
    elif not taken:
        raise of_exception(None)


def of_response(response: Response, sent: str) -> SendError:
    """Return what an HTTP status that is no success means."""
    status = response.status_code
    answer = f"the service answered with error {status}."
    if status in _BUSY or status >= 500:
        if (pause_s := _retry_after_s(response)) > 0:
            return SendError(f"{answer} It asks for a pause.", Cause.PAUSE, pause_s)
        cause = Cause.NETWORK if status in _BUSY else Cause.SERVICE
        return SendError(f"{answer} It is busy or down; check it if this lasts.", cause)
    if status == _PAYMENT_REQUIRED or _says_no_credit(response.text, sent):
        return _no_credit()
    if status in _OF_THE_MESSAGE:
        return SendError(f"{answer} It refuses a message; see its own log.", Cause.MESSAGE)
    return SendError(f"{answer} Check its address and token.", Cause.ADDRESS)


def _retry_after_s(response: Response) -> float:
    """RFC 9110, 10.2.3: seconds, or a date. That is by the service's clock, if it tells it."""
    asked = response.headers.get("Retry-After", "")
    with suppress(ValueError):
        return float(asked)
    with suppress(ValueError, OverflowError):
        its_date = response.headers.get("Date")
        now = _moment(its_date) if its_date else datetime.now(UTC)
        return (_moment(asked) - now).total_seconds()
    return 0


def _moment(http_date: str) -> datetime:
    moment = parsedate_to_datetime(http_date)
    return moment.replace(tzinfo=moment.tzinfo or UTC)


def _check_redirects(responses: list[Response], trusted: bool) -> None:
    last, hops = responses[-1], [response for response in responses if response.is_redirect]
    if _PASSWORD_FIELD.search(last.text) or any(map(_leads_to_sign_in, hops)):
        raise SendError(
            "the service answered with a sign-in page, or a redirect to one. Let this "
            "address through its proxy, or put a token in the url.",
            Cause.ADDRESS,
        )
    lost = any(hop.status_code not in _KEEPING_THE_MESSAGE for hop in hops)
    if hops and not trusted and (lost or re.match(r"\s*<(?:!doctype )?html", last.text, re.I)):
        raise SendError(
            "the service answered with a redirect that would lose the message. Put the final "
            "address in the url.",
            Cause.ADDRESS,
        )


def _leads_to_sign_in(hop: Response) -> bool:
    here, there = (urlsplit(url)[1:3] for url in (hop.url or "", hop.headers["Location"]))
    return bool(_SIGN_IN.search("".join(there)) and not _SIGN_IN.search("".join(here)))


def _check_text(text: str, taken: bool, scheme: str, sent: str) -> None:
    """Raise SendError if an answer with a good status is a refusal."""
    if scheme in _CODES:
        code_in, no_credit, passing = _CODES[scheme]
        with suppress(LookupError, TypeError, ValueError):
            if (code := str(code_in(json.loads(text)))) == no_credit:
                raise _no_credit()
            if code in passing:
                raise SendError(f"the gateway is busy or down (its code {code}).", Cause.NETWORK)
    if _says_no_credit(text, sent):
        raise _no_credit()
    if not taken or _says_no(scheme, text):
        raise SendError(
            "the service's answer says that it did not send the message. Check the account, "
            "its credit and the address.",
            Cause.MESSAGE,
        )


def _says_no_credit(text: str, sent: str) -> bool:
    """An answer may repeat the message, which may be about another gateway's credit."""
    return bool(_NO_CREDIT.search(text) and not _NO_CREDIT.search(sent))


def _no_credit() -> SendError:
    return SendError("the gateway has no credit left. Add credit to the account.", Cause.ADDRESS)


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
