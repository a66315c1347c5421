"""The page on architecture names what is really in the tree."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "minemon"
# The section on a site names the files of a mine, which are not in the tree.
PAGE = re.sub(
    r"(?s)## A site\n.*?\n## ", "", (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
)


def test_every_package_is_described_and_every_path_exists():
    paths = set(re.findall(r"`([\w/]+(?:\.py|/))`", PAGE))
    assert {f"{each.parent.name}/" for each in PACKAGE.glob("*/__init__.py")} <= paths
    assert [p for p in paths if not ((PACKAGE / p).exists() or (ROOT / p).exists())] == []


def test_every_name_is_defined_in_the_file_that_is_given_for_it():
    pairs = re.findall(r"`(?:\w+\.)?(\w+)`\s+in\s+`([\w/]+\.py)`", PAGE)
    assert len(pairs) > 10
    for name, path in pairs:
        source = (PACKAGE / path).read_text(encoding="utf-8")
        assert re.search(rf"(?m)^\s*(def |class )?{name}\b", source), (name, path)
