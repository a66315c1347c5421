"""nginx and an OpenID Connect provider on loopback."""

import json
import os
import secrets
import shutil
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

from joserfc import jwt
from joserfc.jwk import ECKey

from tests.dashboard.serving import listening

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")


@contextmanager
def nginx(folder, server, port):
    """Run nginx with one server block, and with all its files in a folder."""
    kinds = "client_body", "proxy", "fastcgi", "uwsgi", "scgi"
    temporary = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}}\n"
        f"http {{ access_log off; {temporary}\n{server}\n}}"
    )
    with listening([NGINX, "-e", "stderr", "-c", str(folder / "nginx.conf")], port):
        yield


class Provider(ThreadingHTTPServer):
    """Signs everyone in at once. Its ID tokens hold `claims`, and its UserInfo `userinfo`."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.key, self.nonce, self.token = ECKey.generate_key(auto_kid=True), None, None
        self.claims, self.userinfo = {}, {}
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def __exit__(self, *fault):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, url = self.server, urlsplit(self.path)
        if url.path == "/authorize":
            query = dict(parse_qsl(url.query))
            provider.nonce, back = query["nonce"], urlencode({"code": 1, "state": query["state"]})
            self._answer({}, 302, Location=f"{query['redirect_uri']}?{back}")
        elif url.path == "/keys":
            self._answer({"keys": [provider.key.as_dict(private=False)]})
        elif url.path == "/userinfo":
            known = self.headers["Authorization"] == f"Bearer {provider.token}"
            self._answer({"sub": "17"} | provider.userinfo, 200 if known else 401)
        else:
            paths = {
                "issuer": "",
                "authorization_endpoint": "/authorize",
                "token_endpoint": "/token",
                "userinfo_endpoint": "/userinfo",
                "jwks_uri": "/keys",
            }
            urls = {name: provider.issuer + path for name, path in paths.items()}
            self._answer(urls | {"id_token_signing_alg_values_supported": ["ES256"]})

    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        provider, now = self.server, int(time.time())
        provider.token = secrets.token_hex()
        claims = {"iss": provider.issuer, "sub": "17", "aud": "minemon", "nonce": provider.nonce}
        claims |= {"iat": now, "exp": now + 600} | provider.claims
        signed = jwt.encode({"alg": "ES256", "kid": provider.key.kid}, claims, provider.key)
        self._answer({"access_token": provider.token, "token_type": "Bearer", "id_token": signed})

    def _answer(self, content, status=200, **headers):
        self.send_response(status)
        for name, value in (headers | {"Content-Type": "application/json"}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(content).encode())

    def log_message(self, *entry):
        pass
