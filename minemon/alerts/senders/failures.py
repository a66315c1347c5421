"""Why a message did not get through, in our own words, and whether waiting will mend it."""

import re
import smtplib
import socket
import ssl
from collections.abc import Iterator
from enum import Enum, auto

from minemon.errors import MinemonError

_OF_THE_MESSAGE = (400, 406, 413, 414, 415, 422, 451)
_BUSY = (408, 409, 423, 425, 429)


class Blame(Enum):
    """What is at fault."""

    NETWORK = auto()  # the service was not reached, or asks for a pause
    SILENCE = auto()  # it did not answer, and may have the message
    SERVICE = auto()  # it answered with a fault of its own
    ADDRESS = auto()  # it takes no message until a person mends something
    MESSAGE = auto()  # it will not take this message, and may take others

    @property
    def lasting(self) -> bool:
        """Return whether waiting will not mend it."""
        return self in (Blame.ADDRESS, Blame.MESSAGE)


class SendError(MinemonError):
    """A message did not get through. The text is all our own, so it holds no secret."""

    def __init__(self, text: str, blame: Blame) -> None:
        super().__init__(text)
        self.blame = blame


def of_status(status: int) -> SendError:
    """Return what an HTTP status that is no success means."""
    answer = f"the service answered with error {status}."
    if status in _OF_THE_MESSAGE:
        return SendError(f"{answer} It refuses a message; see its own log.", Blame.MESSAGE)
    if status in _BUSY or status >= 500:
        blame = Blame.NETWORK if status in _BUSY else Blame.SERVICE
        return SendError(f"{answer} It is busy or down; check it if this lasts.", blame)
    return SendError(f"{answer} Check its address and token.", Blame.ADDRESS)


def of_exception(error: BaseException | None) -> SendError:
    """Return what an exception means, by the most telling one among its causes."""
    causes = list(_causes(error))
    for cause in causes:
        if isinstance(cause, SendError):
            return cause
        if isinstance(cause, ssl.SSLCertVerificationError):
            reason = re.sub(r"'[^']*'", "this host", str(cause.verify_message)).rstrip(".")
            return SendError(
                f"the server's TLS certificate is not trusted ({reason}). Mend it, or name its "
                "authority's file in SSL_CERT_FILE and REQUESTS_CA_BUNDLE.",
                Blame.ADDRESS,
            )
    for cause in causes:
        if isinstance(cause, ssl.SSLError) and not isinstance(cause, ssl.SSLEOFError):
            return wrong_tls("does not speak TLS on that port in the way that the url asks")
        if isinstance(cause, socket.gaierror):
            return SendError("its host's name was not found. Check the name.", Blame.NETWORK)
        if isinstance(cause, TimeoutError):
            return silence()
        if isinstance(cause, smtplib.SMTPException) and (refusal := _of_mail(cause)):
            return refusal
    if any(isinstance(cause, OSError) for cause in causes):
        return SendError(
            "the service could not be reached, or hung up. Check that it is up, its address, and "
            "whether it wants TLS.",
            Blame.NETWORK,
        )
    return SendError("the service did not take the message. Check its url.", Blame.SERVICE)


def silence() -> SendError:
    """Return the failure of a service that does not answer."""
    return SendError(
        "the service did not answer in time. Check that it is up, and whether it wants TLS "
        "(for mail on port 465, mode=ssl).",
        Blame.SILENCE,
    )


def wrong_tls(what: str) -> SendError:
    """Return the failure of a URL whose encryption is not the server's."""
    return SendError(
        f"the server {what}. Check the port and the TLS mode: a scheme that ends in s is "
        "encrypted, and mail takes mode=starttls (port 587) or mode=ssl (port 465).",
        Blame.ADDRESS,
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
        blame = Blame.SERVICE if about_message else Blame.NETWORK
        return SendError(f"the mail server put off {what} with error {code}.", blame)
    blame = Blame.MESSAGE if about_message else Blame.ADDRESS
    return SendError(f"the mail server refused {what} with error {code}. Check it.", blame)


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    """Yield an exception and all behind it. urllib3 keeps some among the arguments."""
    waiting: list[object] = [error]
    seen: set[int] = set()
    while waiting:
        cause = waiting.pop(0)
        if isinstance(cause, BaseException) and id(cause) not in seen:
            seen.add(id(cause))
            yield cause
            waiting += [cause.__cause__, cause.__context__, *cause.args]
