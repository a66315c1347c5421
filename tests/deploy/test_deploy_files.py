"""The files in deploy/ agree with the program, as far as can be seen without running them."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from typer.main import get_command

from minemon.cli.app import app
from minemon.settings.load import load_settings
from minemon.store.database import database_url, open_store
from minemon.store.settings_record import create_site
from tests.alerts.mine import Mine
from tests.sites import add_settings, new_site

ROOT = Path(__file__).resolve().parents[2]


def text(name):
    return (ROOT / "deploy" / name).read_text(encoding="utf-8")


def test_every_command_line_is_one_that_the_program_takes():
    lines = [json.loads(words) for words in re.findall(r"CMD (\[.*\])", text("Dockerfile"))]
    lines.append(re.search(r"ExecStart=\S+ (.*)", text("minemon.service"))[1].split())
    service = ElementTree.fromstring(text("minemon-service.xml"))
    lines.append(shlex.split(service.findtext("arguments").removeprefix("-m ")))
    assert len(lines) == 4
    for line in lines:
        name, *arguments = line[1:] if line[0] == "minemon" else line
        assert get_command(app).commands[name].make_context(name, arguments).params["folder"]


def test_the_image_is_given_all_that_the_wheel_is_built_from():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["packages"], *wheel["force-include"], project["project"]["readme"]}
    copied = " ".join(re.findall(r"(?m)^COPY (.*) \S+$", text("Dockerfile"))).split()
    assert needed <= set(copied) & set(re.findall(r"!(.*)", text("Dockerfile.dockerignore")))


def test_the_compose_settings_fit_a_new_site_and_the_compose_file(tmp_path):
    site = create_site(tmp_path / "site")
    add_settings(site, text("compose-settings.toml"))
    settings, services = load_settings(site), yaml.safe_load(text("compose.yaml"))["services"]
    url = database_url(site, settings)
    assert services[url.host]["environment"]["POSTGRES_USER"] == url.username == url.database
    assert services["minemon"]["ports"] == [f"127.0.0.1:8501:{settings.dashboard.port}"]


@pytest.mark.parametrize("settings", ["compose-settings.toml", None])
def test_in_a_container_messages_link_to_the_published_port(tmp_path, monkeypatch, settings):
    monkeypatch.setattr("socket.gethostname", lambda: "3f9c1b7a52de")
    shared = text(settings) if settings else '[dashboard]\naddress = "0.0.0.0"\nread_only = true'
    with open_store(new_site(tmp_path, shared[shared.index("[dashboard]") :])) as store:
        mine = Mine(store)
        mine.shoot(6)
        body = mine.messages[0].body
    assert "http://localhost:8501/alerts?alert=1 (on minemon's computer)" in body


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd-analyze")
def test_systemd_finds_no_fault_in_the_unit(tmp_path):
    unit = tmp_path / "minemon.service"
    unit.write_text(text(unit.name).replace("/opt/minemon/bin/minemon", sys.executable))
    done = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert done.returncode == 0
    assert unit.name not in done.stderr
