"""Who gets in behind nginx: with deploy/nginx.conf, and with the least that passes a page on."""

import re
import ssl
import uuid
from base64 import b64encode
from contextlib import closing, contextmanager
from http.client import HTTPSConnection

import pytest

from minemon.settings.schema import DashboardSettings
from minemon.web.serving.access import identify
from tests.certificates import self_signed
from tests.dashboard.serving import dashboard, free_port, settle, tab
from tests.dashboard.test_access import PROXY_SETTINGS, SECRET, WEBSOCKET, status
from tests.deploy.servers import NGINX, Provider, nginx
from tests.deploy.test_deploy_files import text
from tests.sites import new_site

needs_nginx = pytest.mark.skipif(not NGINX, reason="needs nginx")

STREAM = "/_stcore/stream"
PLAIN = """server {
    listen 443 ssl;
    ssl_certificate /etc/nginx/minemon.crt;
    ssl_certificate_key /etc/nginx/minemon.key;
    location / {
        proxy_pass http://127.0.0.1:8501;
        proxy_http_version 1.1;
        proxy_set_header Upgrade $http_upgrade;
        proxy_set_header Connection $http_connection;
    }
}"""


@contextmanager
def behind(server, folder, settings):
    """Yield the public and the own address of a dashboard behind a server block."""
    port, own_port = free_port(), free_port()
    url = f"https://127.0.0.1:{port}"
    files = dict.fromkeys(("crt", "key"), self_signed().decode()) | {
        "passwords": "shift-boss:{PLAIN}right\ncrew:{PLAIN}right\n",
        "secret": f'proxy_set_header X-Minemon-Proxy "{SECRET}";',
    }
    for ending, content in files.items():
        (folder / f"minemon.{ending}").write_text(content)
    server = server.replace("/etc/nginx", str(folder)).replace(":8501", f":{own_port}")
    server = server.replace("listen 443", f"listen 127.0.0.1:{port}")
    site = new_site(folder / "site", settings.replace("]\n", f']\nurl = "{url}"\n', 1))
    with dashboard(site, own_port) as own, nginx(folder, server, port):
        yield url, own


def ask(url, path, headers):
    """Return the status of an answer, and its first cookie for the WebSocket."""
    context = ssl.create_default_context()
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    with closing(HTTPSConnection(url.removeprefix("https://"), timeout=60, context=context)) as to:
        to.request("GET", path, headers=headers)
        answer = to.getresponse()
    cookie = re.search(r"minemon_ticket=[^;]+", answer.getheader("Set-Cookie", ""))
    return answer.status, cookie and cookie[0]


def basic(name, password="right"):
    return {"Authorization": f"Basic {b64encode(f'{name}:{password}'.encode()).decode()}"}


@needs_nginx
def test_a_plain_nginx_does_not_pass_for_this_computer(tmp_path):
    with behind(PLAIN, tmp_path, "[dashboard]\n") as (url, own):
        assert ask(url, STREAM, WEBSOCKET | {"Origin": url})[0] == 403
        assert status(own, WEBSOCKET | {"Origin": own}, STREAM) == 101


@pytest.mark.parametrize(
    ("url", "rights"),
    [
        ("https://minemon.example.org", False),
        ("http://localhost:8080", False),
        ("http://localhost:8501", True),
    ],
)
def test_a_shared_address_without_sign_in_gives_no_one_any_rights(url, rights):
    visitor = identify(DashboardSettings(url=url), [], {}, {})
    assert (visitor.may_decide, visitor.may_upload) == (rights, rights)
    assert ("Set up sign-in" in visitor.limit) != rights


@pytest.fixture(scope="module")
def with_passwords(tmp_path_factory):
    folder, settings = tmp_path_factory.mktemp("nginx"), PROXY_SETTINGS.format(SECRET)
    with behind(text("nginx.conf"), folder, settings) as (url, _):
        yield url


@needs_nginx
@pytest.mark.parametrize("page", ["/", "/alerts", "/_stcore/health"])
def test_a_websocket_without_a_password_is_let_in_by_its_pages_cookie(with_passwords, page):
    url = with_passwords
    assert ask(url, page, basic("crew", "wrong")) == (401, None)
    code, cookie = ask(url, page, basic("crew"))
    assert code == 200
    assert ask(url, STREAM, WEBSOCKET | {"Origin": url, "Cookie": cookie})[0] == 101
    assert ask(url, page, {"Cookie": cookie})[0] == 401


@needs_nginx
@pytest.mark.parametrize(
    "headers",
    [
        {},
        basic("shift-boss", "wrong"),
        {"X-Remote-User": "shift-boss"},
        {"Cookie": "minemon_ticket=shift-boss"},
    ],
)
def test_nothing_else_opens_the_websocket(with_passwords, headers):
    assert ask(with_passwords, STREAM, WEBSOCKET | headers)[0] == 403


@needs_nginx
def test_a_page_knows_who_gave_the_password(with_passwords, browser):
    account = {"username": "shift-boss", "password": "right"}
    with tab(browser, http_credentials=account, ignore_https_errors=True) as page:
        page.goto(with_passwords)
        page.get_by_text("shift-boss").first.wait_for()


@pytest.fixture(scope="module")
def with_oidc(tmp_path_factory):
    server = re.sub(r".*# password\n", "", text("nginx.conf"))
    with Provider() as provider:
        settings = (
            f'[dashboard]\n[dashboard.oidc]\nissuer = "{provider.issuer}"\n'
            f'client_id = "minemon"\nclient_secret = "{SECRET}"\n'
        )
        with behind(server, tmp_path_factory.mktemp("nginx"), settings) as (url, _):
            yield url, provider


@needs_nginx
@pytest.mark.parametrize(
    ("claims", "userinfo", "shown"),
    [
        # As large as the tokens of a directory with many groups. Random, as cookies are compressed.
        (
            {"groups": [str(uuid.uuid4()) for _ in range(200)]},
            {"email": "geo@example.org"},
            "geo@example.org",
        ),
        (
            {"nickname": "geo"},
            {"email": "someone.else@example.org", "sub": "18"},
            'did not give your "email".*user_claim.*nickname',
        ),
    ],
    ids=["large tokens, email only at UserInfo", "no email"],
)
def test_openid_connect_names_the_visitor_or_says_why_not(
    with_oidc, browser, claims, userinfo, shown
):
    url, provider = with_oidc
    provider.claims, provider.userinfo = claims, userinfo
    with tab(browser, ignore_https_errors=True) as page:
        page.goto(url)
        settle(page, "only for people who have signed in")
        page.get_by_role("button", name="Sign in").click()
        page.get_by_text(re.compile(shown)).first.wait_for()
