"""A real mail server and a real web server on loopback."""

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
    """Keeps the mail of those who sign in with `PASSWORD`."""

    def __init__(self):
        self.mails, self.unknown = [], set()
        self._server = Controller(
            self,
            hostname="127.0.0.1",
            port=free_port(),
            server_hostname="localhost",
            authenticator=self._sign_in,
            auth_require_tls=False,
        )

    def __enter__(self):
        self._server.start()
        return self

    def __exit__(self, *fault):
        self._server.stop()

    def url(self, to="boss@example.org", password=PASSWORD):
        port = self._server.port
        return f"mailto://mine:{password}@127.0.0.1:{port}/{to}?from=minemon@example.org"

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.unknown:
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.mails.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"

    def _sign_in(self, server, session, envelope, mechanism, login):
        return AuthResult(success=login.password == PASSWORD.encode(), handled=False)


class Webhook(ThreadingHTTPServer):
    """Answers each post with `status(post)` after `delay_s`, and keeps those that it accepts."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"json://127.0.0.1:{self.server_port}/hook/{PASSWORD}"
        self.posts, self.tries, self.delay_s = [], 0, 0
        self.status = lambda post: 200
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *fault):
        self.shutdown()
        self.server_close()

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
        self.send_response(status)
        self.end_headers()
        self.wfile.write(self.path.encode())  # as real services do, it repeats the token

    def log_message(self, *entry):
        pass
