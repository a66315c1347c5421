"""The manual's page on settings. Run this module to write it again."""

from pathlib import Path

from minemon.settings.reference import markdown

PAGE = Path(__file__).resolve().parents[1] / "docs" / "settings.md"


def expected():
    """Return the page's own opening, followed by the tables as the code now gives them."""
    opening = PAGE.read_text(encoding="utf-8").partition("\n## ")[0]
    return f"{opening}\n{markdown()}"


if __name__ == "__main__":
    PAGE.write_text(expected(), encoding="utf-8")
