"""Apprise's mail, handed over by smtplib itself: one envelope an address, and every answer seen."""

import smtplib
import ssl
from base64 import b64encode
from contextlib import closing, suppress
from typing import Any

from apprise.plugins.email import NotifyEmail

from minemon.alerts.senders.answers import SendError, wrong_tls
from minemon.store.tables import Cause

# RFC 5321, 4.5.3.2.6: a server that has the whole mail may take this long to say so. To hang up
# sooner is to send it twice.
ACCEPTANCE_TIMEOUT_S = 600
_GO_ON, _SIGNED_IN = 334, 235  # RFC 4954


class Mail(NotifyEmail):
    """A mail to one address. For a copy, `shown_to` is whom its To header names."""

    def __init__(self, shown_to: list[str] | None = None, **options: Any) -> None:
        super().__init__(**options)
        self._shown_to = shown_to and NotifyEmail(**options | {"targets": shown_to}).targets

    def send(self, body: str, title: str = "", *_: Any, **options: Any) -> bool:
        """Send the mail, or raise what smtplib does."""
        encrypted = self.pgp_mode == "encrypt"  # for the one whom it names
        (mail,) = self.prepare_emails(
            subject=title,
            body=body,
            notify_format=self.resolve_format(options.get("body_format")),
            from_addr=self.from_addr,
            to=(not encrypted and self._shown_to) or self.targets,
            cc=self.cc,
            reply_to=self.reply_to,
            smtp_host=self.smtp_host,
            attach=options.get("attach"),
            headers={"X-Application": self.app_id} | self.headers,
            names=self.names,
            pgp=self.pgp,
            pgp_mode=self.pgp_mode,
            inline=self.inline,
            tzinfo=self.tzinfo,
        )
        with closing(self._connected()) as server:
            self._sign_in(server)
            server.sendmail(self.from_addr[1], [self.targets[0][1]], mail.body)
            with suppress(OSError):  # it has the mail, however it takes its leave
                server.quit()
        return True

    def _connected(self) -> smtplib.SMTP:
        where: dict[str, Any] = {"host": self.smtp_host, "port": self.port}
        if self.secure_mode == "ssl":
            return _PatientSSL(**where, timeout=self.socket_read_timeout, context=self._tls())
        return _Patient(**where, timeout=self.socket_read_timeout)

    def _sign_in(self, server: smtplib.SMTP) -> None:
        server.ehlo_or_helo_if_needed()
        if self.secure_mode == "starttls":
            if not server.has_extn("starttls"):
                raise wrong_tls("does not offer STARTTLS")
            server.starttls(context=self._tls())
            server.ehlo()
        if not (self.user and self.password):
            return
        if server.has_extn("auth"):
            _log_in(server, self.user, self.password)
        elif server.has_extn("starttls"):
            raise wrong_tls("takes a password only over TLS")
        else:
            raise SendError("the mail server takes no password. Leave it out.", Cause.ADDRESS)

    def _tls(self) -> ssl.SSLContext:
        context = ssl.create_default_context()
        if not self.verify_certificate:
            context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        return context


def _log_in(server: smtplib.SMTP, user: str, password: str) -> None:
    """smtplib signs in only with ASCII, but the mechanisms take UTF-8 (RFC 4616)."""
    if (user + password).isascii():
        server.login(user, password)
        return
    if "PLAIN" in server.esmtp_features["auth"].upper().split():
        mechanism, replies = "PLAIN", [f"\0{user}\0{password}"]
    else:
        mechanism, replies = "LOGIN", [user, password]
    code, words = server.docmd("AUTH", mechanism)
    for reply in replies:
        if code == _GO_ON:
            code, words = server.docmd(b64encode(reply.encode()).decode())
    if code != _SIGNED_IN:
        raise smtplib.SMTPAuthenticationError(code, words)


class _Patient(smtplib.SMTP):
    def data(self, msg: Any) -> tuple[int, bytes]:
        assert self.sock is not None
        self.sock.settimeout(ACCEPTANCE_TIMEOUT_S)
        answer = super().data(msg)
        self.sock.settimeout(self.timeout)
        return answer


class _PatientSSL(_Patient, smtplib.SMTP_SSL):
    pass
