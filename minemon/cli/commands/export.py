"""`minemon export`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import LineOption, SiteArgument
from minemon.errors import SettingsError
from minemon.site import Site


class Format(StrEnum):
    """The forms that a table can be written in."""

    CSV = "csv"
    JSON = "json"
    XLSX = "xlsx"


TableArgument = Annotated[
    str,
    typer.Argument(
        metavar="TABLE", help="surveys, picks, velocities, zones, alerts or electrical."
    ),
]
FormatOption = Annotated[
    Format | None, typer.Option("--format", help="By the name of --out if absent, else CSV.")
]
OutOption = Annotated[Path | None, typer.Option(help="A file to write, not standard output.")]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(export)


def export(
    folder: SiteArgument,
    table: TableArgument,
    line: LineOption = None,
    form: FormatOption = None,
    out: OutOption = None,
) -> None:
    """Write one of the site's tables. A value that was not measured is empty."""
    from minemon.formats.tables.writing import csv_bytes, json_bytes, xlsx_bytes
    from minemon.store.database import open_store
    from minemon.store.exports import export_frame

    form = form or next((f for f in Format if out and out.suffix.lower() == f".{f}"), Format.CSV)
    if form is Format.XLSX and out is None and sys.stdout.isatty():
        raise SettingsError("A workbook cannot be shown in a terminal. Add --out FILE.xlsx.")
    with open_store(Site(folder)) as store, store.reading() as session:
        frame = export_frame(session, table, line)
    content = {Format.CSV: csv_bytes, Format.JSON: json_bytes, Format.XLSX: xlsx_bytes}[form](frame)
    if out is None:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    else:
        out.write_bytes(content)
