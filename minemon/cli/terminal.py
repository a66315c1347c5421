"""What commands share: their output, and checks of the files that they are given."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from minemon.errors import InputError, SettingsError

# --------------------------------------------------------------------------------------------------
# What commands share: results go to standard output, all else to standard error.

SiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="The site's folder.")]
LineArgument = Annotated[str, typer.Argument(metavar="LINE", help="The line's name.")]
DateArgument = Annotated[
    str, typer.Argument(metavar="DATE", help="The survey's date, as `export surveys` gives it.")
]
ByOption = Annotated[str | None, typer.Option(help="Your name. Your login name if absent.")]
LineOption = Annotated[str | None, typer.Option("--line", help="Only this line.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]


def print_message(message: str) -> None:
    """Print a message for the person at the terminal."""
    print(printable(message), file=sys.stderr)


def printable(text: str) -> str:
    """Return text without the control characters that a terminal would obey."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)


@contextmanager
def shown_progress() -> Iterator[Callable[[str, int, int], None]]:
    """Yield what shows progress: a bar at a terminal, and else a line a step."""
    if not sys.stderr.isatty():
        yield lambda text, done, total: print_message(f"[{done}/{total}] {text}")
        return
    # Slow to load, and a scheduled command has no terminal.
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, TextColumn, TimeElapsedColumn
    from rich.progress import Progress as ProgressBar

    text_column = TextColumn("{task.description}", markup=False)
    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), text_column
    with ProgressBar(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda text, done, total: bar.update(
            task, description=text, completed=done, total=total
        )


# --------------------------------------------------------------------------------------------------
# Checking the files that a command is given, before any work is done on them.


def check_paths(inputs: Iterable[Path | None], outputs: Iterable[Path | None]) -> None:
    """Refuse a missing input, and an output that has no folder or would overwrite another file."""
    taken = []
    for path in filter(None, inputs):
        if not path.exists():
            raise InputError(str(path), "there is no such file or folder", "Check the path")
        taken.append(path.resolve())
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise SettingsError(
                f"{path} is named twice, and would be overwritten. Name a new file."
            )
        if path.is_dir() or not path.parent.is_dir():
            raise SettingsError(f"{path} cannot be written. Name a file in a folder that exists.")
        taken.append(path.resolve())
