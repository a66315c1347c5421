"""What a web service's answers mean. Apprise says only True or False, and is too hopeful."""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urlsplit

from requests import Response

from minemon.alerts.senders.failures import SendError, of_exception
from minemon.store.tables.outbox import Cause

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
            "the service answered with a redirect that does not take the message along. "
            "Put the final address in the url.",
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
    return SendError("the gateway has no credit left. Top it up.", Cause.ADDRESS)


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
