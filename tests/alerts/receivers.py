"""A real mail server and a real web server on loopback."""

import asyncio
import json
import threading
import time
from email import message_from_bytes, policy
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.daemon.rig import free_port

PASSWORD = "hunter2-s3cret"


class Mailbox:
    """Keeps the mail of those who sign in with `PASSWORD`, and in `received` whom it was for.

    `answer(address)` replies to an address, and `verdict(mail)` to a mail after `delay_s`.
    """

    def __init__(self, **options):
        self.mails, self.received, self.unknown, self.delay_s = [], [], set(), 0
        self.answer = lambda address: "550 No such user" if address in self.unknown else "250 OK"
        self.verdict = lambda mail: "250 OK"
        self._server = Controller(
            self,
            hostname="127.0.0.1",
            port=free_port(),
            server_hostname="localhost",
            authenticator=self._sign_in,
            auth_require_tls=False,
            ready_timeout=60,
            **options,
        )

    def __enter__(self):
        self._server.start()
        return self

    def __exit__(self, *fault):
        self._server.stop()

    def url(self, to="boss@example.org", password=PASSWORD):
        port = self._server.port
        return f"mailto://mine:{password}@127.0.0.1:{port}/{to}?from=minemon@example.org"

    def subjects(self, address):
        return [mail["Subject"] for to, mail in self.received if to == address]

    async def handle_RCPT(self, server, session, envelope, address, options):
        answer = await asyncio.to_thread(self.answer, address)
        if answer.startswith("250"):
            envelope.rcpt_tos.append(address)
        return answer

    async def handle_DATA(self, server, session, envelope):
        mail = message_from_bytes(envelope.content, policy=policy.default)
        if (verdict := self.verdict(mail)).startswith("250"):
            self.mails.append(mail)
            self.received += [(address, mail) for address in envelope.rcpt_tos]
        await asyncio.sleep(self.delay_s)
        return verdict

    def _sign_in(self, server, session, envelope, mechanism, login):
        return AuthResult(success=login.password == PASSWORD.encode(), handled=False)


class Webhook(ThreadingHTTPServer):
    """Answers each post with `status(post)` after `delay_s`, and keeps those that it accepts."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"json://127.0.0.1:{self.server_port}/hook/{PASSWORD}"
        self.posts, self.tries, self.delay_s = [], 0, 0
        self.status = lambda post: 200
        self.location, self.reply = None, None  # of a redirect; in place of the usual answer
        self.headers = {}
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *fault):
        self.shutdown()
        self.server_close()

    def handle_error(self, request, client_address):
        """A sender that has been killed, or has given up, is no fault of the server."""

    @property
    def titles(self):
        return [post["title"] for post in self.posts]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        post = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.tries += 1
        time.sleep(self.server.delay_s)
        if (status := self.server.status(post)) == 200:
            self.server.posts.append(post)
        self.send_response_only(status)
        if self.server.location:
            self.send_header("Location", self.server.location)
        for name, value in self.server.headers.items():
            self.send_header(name, value)
        self.end_headers()
        # As real services do, it repeats the token.
        self.wfile.write((self.server.reply or self.path).encode())

    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(b"Welcome")

    def log_message(self, *entry):
        pass
