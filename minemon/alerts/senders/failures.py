"""Why a message did not get through, in our own words, and whether waiting will mend it."""

import re
import smtplib
import socket
import ssl
from collections.abc import Iterator

from minemon.errors import MinemonError
from minemon.store.tables.outbox import Cause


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
                f"the server's TLS certificate is not trusted ({reason}). Mend it, or name its "
                "authority's file in SSL_CERT_FILE and REQUESTS_CA_BUNDLE.",
                Cause.ADDRESS,
            )
    for link in chain:
        if isinstance(link, ssl.SSLError) and not isinstance(link, ssl.SSLEOFError):
            return wrong_tls("does not speak TLS on that port in the way that the url asks")
        if isinstance(link, socket.gaierror):
            return SendError("its host's name was not found. Check the name.", Cause.NETWORK)
        if isinstance(link, TimeoutError):
            return silence()
        if isinstance(link, smtplib.SMTPException) and (refusal := _of_mail(link)):
            return refusal
    if any(isinstance(link, OSError) for link in chain):
        return SendError(
            "the service could not be reached, or hung up. Check that it is up, its address, and "
            "whether it wants TLS.",
            Cause.NETWORK,
        )
    return SendError("the service did not take the message. Check its url.", Cause.SERVICE)


def silence() -> SendError:
    """Return the failure of a service that does not answer."""
    return SendError(
        "the service did not answer in time. Check that it is up, and whether it wants TLS "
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
        return SendError(f"the mail server put off {what} with error {code}.", cause)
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
