import getpass
from http.client import HTTPConnection

import pytest
from pydantic import ValidationError

from minemon.settings.schema import DashboardSettings
from minemon.web.serving.access import identify
from tests.dashboard.serving import dashboard, free_port
from tests.sites import minemon, new_site

SECRET = "0123456789abcdef"
PROXY = DashboardSettings(user_header="X-Remote-User", proxy_secret=SECRET)
PROVIDER = {"issuer": "http://127.0.0.1", "client_id": "minemon", "client_secret": SECRET}
OIDC = DashboardSettings(url="http://127.0.0.1", oidc=PROVIDER)
PROXY_SETTINGS = '[dashboard]\nuser_header = "X-Remote-User"\nproxy_secret = "{}"\n'
WEBSOCKET = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "MDEyMzQ1Njc4OWFiY2RlZg==",
}


def status(address, headers, path="/"):
    connection = HTTPConnection(address.removeprefix("http://"), timeout=60)
    try:
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status
    finally:
        connection.close()


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"address": "0.0.0.0"}, "needs sign-in"),
        ({"address": "::"}, "needs sign-in"),
        ({"user_header": "X-Remote-User"}, "proxy_secret"),
        ({"oidc": PROVIDER}, "needs url"),
    ],
)
def test_settings_that_would_leave_the_dashboard_unguarded_are_refused(settings, remedy):
    with pytest.raises(ValidationError, match=remedy):
        DashboardSettings(**settings)


@pytest.mark.parametrize(
    ("access", "headers", "claims"),
    [
        (PROXY, {}, {}),
        (PROXY, {"X-Remote-User": " "}, {}),
        (OIDC, {"X-Remote-User": "engineer"}, {"is_logged_in": False, "email": "engineer"}),
        (OIDC, {}, {"is_logged_in": True, "email": "engineer", "email_verified": False}),
    ],
)
def test_nobody_is_let_in_without_a_confirmed_name(access, headers, claims):
    assert identify(access, ["engineer"], headers, claims) is None


def test_only_a_listed_engineer_may_decide_and_anyone_signed_in_may_upload():
    engineer = identify(PROXY, ["Engineer"], {"X-Remote-User": "engineer"}, {})
    crew = identify(PROXY, ["Engineer"], {"X-Remote-User": "crew"}, {})
    assert (engineer.may_decide, engineer.types_name) == (True, False)
    assert (crew.may_decide, crew.may_upload) == (False, True)


def test_with_sign_in_an_empty_list_of_engineers_means_nobody():
    assert not identify(PROXY, [], {"X-Remote-User": "engineer"}, {}).may_decide


def test_a_cyrillic_name_survives_the_header():
    sent = "инженер".encode().decode("latin-1")
    assert identify(PROXY, ["инженер"], {"X-Remote-User": sent}, {}).may_decide


def test_read_only_holds_even_for_an_engineer():
    access = PROXY.model_copy(update={"read_only": True})
    visitor = identify(access, ["engineer"], {"X-Remote-User": "engineer"}, {})
    assert (visitor.may_decide, visitor.may_upload) == (False, False)


def test_without_sign_in_a_list_of_engineers_is_held_against_the_computers_account():
    headers = {"X-Remote-User": "engineer"}
    assert identify(DashboardSettings(), [getpass.getuser()], headers, {}).may_decide
    assert not identify(DashboardSettings(), ["engineer"], headers, {}).may_decide


def test_without_sign_in_only_a_browser_on_this_computer_is_served(tmp_path):
    site, port = new_site(tmp_path), free_port()
    with dashboard(site, port) as address:
        assert status(address, {}) == 200
        assert status(address, {"Host": "other.invalid"}) == 403
        assert status(address, {"X-Forwarded-For": "192.0.2.1"}) == 403
        assert status(address, WEBSOCKET | {"Origin": address}, "/_stcore/stream") == 101
        other = {"Origin": "http://other.invalid"}
        assert status(address, WEBSOCKET | other, "/_stcore/stream") == 403
        second = minemon("dashboard", site.root, "--port", port, status=2)
    assert "--port" in second.stderr


def test_a_name_is_believed_only_from_the_proxy(tmp_path):
    name = {"X-Remote-User": "engineer"}
    with dashboard(new_site(tmp_path, PROXY_SETTINGS.format(SECRET))) as address:
        assert status(address, name | {"X-Minemon-Proxy": SECRET}) == 200
        assert status(address, name | {"X-Minemon-Proxy": "wrong"}) == 403
        assert status(address, name | WEBSOCKET, "/_stcore/stream") == 403


def test_a_short_secret_stops_the_dashboard_from_starting(tmp_path):
    site = new_site(tmp_path, PROXY_SETTINGS.format("short"))
    assert "16 characters" in minemon("dashboard", site.root, status=2).stderr
