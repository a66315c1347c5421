"""Puts the commands together, and turns faults into sentences and exit statuses."""

import pkgutil
import sys
from importlib import import_module

import typer

from minemon.cli import commands
from minemon.cli.terminal import tell
from minemon.errors import MinemonError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.callback()
def _about() -> None:
    """Watch repeat seismic surveys of a mine for rock that is slowing down."""


for _module in pkgutil.iter_modules(commands.__path__):
    import_module(f"{commands.__name__}.{_module.name}").register(app)


def main() -> None:
    """Run the command line."""
    try:
        app(prog_name="minemon")
    except MinemonError as error:
        tell(str(error))
        sys.exit(error.exit_status)
