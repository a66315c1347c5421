"""Puts the commands together, and turns faults into sentences and exit statuses."""

import io
import sys
from typing import Annotated

import typer

from minemon.cli import (
    alerts,
    arrivals,
    boreholes,
    decisions,
    events,
    exports,
    maintenance,
    records,
    running,
)
from minemon.cli.terminal import print_message
from minemon.errors import MinemonError
from minemon.system.faults import fault_in_words, is_outage
from minemon.version import __version__

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"minemon {__version__}")
        raise typer.Exit


@app.callback()
def _about(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Watch repeat seismic surveys of a mine for rock that is slowing down."""


for _command in (
    *(running.demo, running.init, running.run, running.dashboard, maintenance.status),
    *(exports.report, exports.export, exports.section, running.ingest, running.reprocess),
    *(decisions.exclude, decisions.include, decisions.withdraw),
    *(maintenance.check, maintenance.backup, maintenance.restore),
    *(records.inspect, records.velan, arrivals.pick, arrivals.tomo),
    *(boreholes.depth, boreholes.krige),
):
    app.command()(_command)
app.add_typer(alerts.commands(), name="alerts")
app.add_typer(events.commands(), name="events")
app.add_typer(decisions.line_commands(), name="lines")


def main() -> None:
    """Run the command line."""
    for stream in (sys.stdout, sys.stderr):  # a Windows console's code page lacks many letters
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="minemon")
    except MinemonError as error:
        print_message(str(error))
        sys.exit(error.exit_status)
    except Exception as error:
        if not is_outage(error):
            raise
        print_message(fault_in_words(error))
        sys.exit(MinemonError.exit_status)
