"""What commands share: results go to standard output, all else to standard error."""

import sys
from pathlib import Path
from typing import Annotated

import typer

SiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="The site's folder.")]
LineOption = Annotated[str | None, typer.Option("--line", help="Only this line.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]


def tell(message: str) -> None:
    """Print a message for the person at the terminal."""
    print(printable(message), file=sys.stderr)


def printable(text: str) -> str:
    """Return text without the control characters that a terminal would obey."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)
