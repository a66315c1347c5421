"""The manual says what the code does."""

import re
import tomllib
from pathlib import Path

import pytest
import typer

import minemon
from minemon.cli.app import app
from minemon.model.findings import AlertKind
from minemon.presentation.text import what_to_do
from minemon.settings.checking import from_keywords
from minemon.settings.schema import Settings
from minemon.store.exports import TABLES
from minemon.store.tables import AlertRow
from tests import settings_page

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def commands(group, prefix="minemon"):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, f"{prefix} {name}")
        else:
            yield f"{prefix} {name}", command


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("kind", AlertKind)
def test_every_kind_of_alert_is_explained_and_says_what_to_do(kind):
    assert f"| `{kind}` |" in page("engineers.md")
    assert what_to_do(Settings(), AlertRow(kind=kind, level="warning"))


def test_the_page_on_settings_is_that_of_the_code():
    assert page("settings.md") == settings_page.expected(), "run: python -m tests.settings_page"


def test_every_command_is_listed_with_every_flag():
    lines = page("commands.md").splitlines()
    for name, command in commands(typer.main.get_command(app)):
        usage = " ".join(line for line in lines if f"`{name} " in line)
        flags = [flag for each in command.params for flag in each.opts if flag.startswith("--")]
        assert usage, name
        assert [flag for flag in flags if flag not in usage] == [], name


def test_every_exported_column_is_listed():
    words = set(re.findall(r"\w+", page("commands.md")))
    assert {column for columns, _ in TABLES.values() for column in columns} <= words


def test_every_name_of_the_api_is_described():
    assert set(minemon.__all__) <= set(re.findall(r"\w+", page("api.md")))


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", path.read_text(encoding="utf-8")):
        file, _, anchor = target.partition("#")
        linked = path.parent / file if file else path
        assert linked.exists(), target
        assert not anchor or anchor in anchors(linked), target


def test_examples_of_site_settings_are_accepted():
    texts = "".join(path.read_text(encoding="utf-8") for path in PAGES)
    examples = [
        block for block in re.findall(r"(?s)```toml\n(.*?)```", texts) if "\n[" in f"\n{block}"
    ]
    assert examples
    for example in examples:
        from_keywords(Settings, tomllib.loads(example))
