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
    print(message, file=sys.stderr)
