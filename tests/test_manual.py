"""The manual says what the code does."""

import re
import shutil
import tomllib
from pathlib import Path

import pytest
import typer

import minemon
from benchmarks.simulators.example import NAME, ZONE, write_example
from minemon.cli.app import app
from minemon.model.findings import AlertKind
from minemon.presentation.text import what_to_do
from minemon.settings.checking import from_keywords
from minemon.settings.schema import Settings
from minemon.store.exports import TABLES
from minemon.store.overview import State
from minemon.store.tables import AlertRow
from tests import settings_page
from tests.sites import new_site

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


def test_every_state_of_a_line_is_explained():
    assert [state for state in State if f"`{state}`" not in page("engineers.md")] == []


def test_the_page_on_settings_is_that_of_the_code():
    assert page("settings.md") == settings_page.expected(), "run: python -m tests.settings_page"


def test_every_command_is_listed_with_every_flag():
    lines = page("commands.md").splitlines()
    for name, command in commands(typer.main.get_command(app)):
        usage = " ".join(line for line in lines if f"`{name} " in line)
        flags = [flag for each in command.params for flag in each.opts if flag.startswith("--")]
        assert usage, name
        assert [flag for flag in flags if flag not in usage] == [], name


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_every_command_that_is_shown_exists_with_its_flags(path):
    known = dict(commands(typer.main.get_command(app)))
    shown = r"(?m)(?:`|^ *|uv run )(minemon [a-z][^`#\n]*)"
    code = "\n".join(re.findall(r"(?s)```sh.*?```|`[^`\n]+`", path.read_text(encoding="utf-8")))
    for usage in re.findall(shown, code):
        names = [name for name in known if f"{usage} ".startswith(f"{name} ")]
        assert names, usage
        flags = {flag for each in known[names[0]].params for flag in each.opts}
        assert set(re.findall(r"--[a-z-]+", usage)) <= {*flags, "--help"}, usage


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


def test_the_worked_example_and_the_first_program_find_the_drop(tmp_path, monkeypatch, ingest):
    monkeypatch.chdir(tmp_path)
    write_example(tmp_path / "surveys")
    site = new_site(tmp_path / "mine")
    shutil.copytree(tmp_path / "surveys" / NAME, site.inbox / NAME)
    ingest(site)

    (alert,) = minemon.read_table(site.root, "alerts").itertuples()
    assert (alert.level, alert.interval) == ("warning", ZONE.interval)
    assert f"{NAME}, {alert.from_m:g}-{alert.to_m:g} m, interval H2" in page("example.md")

    results = {}
    exec(re.search(r"(?s)```python\n(.*?)```", page("api.md"))[1], results)
    assert list(results["zones"].date) == ["2025-03-07"]
    assert set(results["picks"].horizon) == {"H1", "H2", "H3"}
    middle = results["change"].query("interval == 'H2' and 70 <= position_m <= 90")
    assert middle.change_pct.mean() == pytest.approx(-ZONE.drop_pct, abs=1)
