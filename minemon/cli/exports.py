"""The commands that write a site's results to files."""

import sys
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import DateArgument, LineArgument, LineOption, SiteArgument, print_message
from minemon.errors import SettingsError
from minemon.site import Site


class Format(StrEnum):
    """The forms that a table can be written in."""

    CSV = "csv"
    JSON = "json"
    XLSX = "xlsx"
    GEOJSON = "geojson"
    DXF = "dxf"


TableArgument = Annotated[
    str,
    typer.Argument(
        metavar="TABLE",
        help="surveys, picks, velocities, zones, alerts, electrical, events or tomogram.",
    ),
]
FormatOption = Annotated[
    Format | None,
    typer.Option("--format", help="If absent, it follows from the name of --out, or is CSV."),
]
OutOption = Annotated[
    Path | None, typer.Option(help="The file to write. Standard output if absent.")
]
HistoryOption = Annotated[
    bool,
    typer.Option(
        "--history", help="On a map, draw the zones of every survey, not only the current ones."
    ),
]
SectionOption = Annotated[Path, typer.Option("--out", metavar="F.sgy", help="The file to write.")]


def export(
    folder: SiteArgument,
    table: TableArgument,
    line: LineOption = None,
    form: FormatOption = None,
    out: OutOption = None,
    history: HistoryOption = False,
) -> None:
    """Write one of the site's tables. A value that was not measured is empty."""
    from minemon.formats.table_writer import csv_bytes, json_bytes, xlsx_bytes
    from minemon.store.database import open_store
    from minemon.store.exports import export_frame

    form = form or next((f for f in Format if out and out.suffix.lower() == f".{f}"), Format.CSV)
    if form is Format.XLSX and out is None and sys.stdout.isatty():
        raise SettingsError("A workbook cannot be shown in a terminal. Add --out FILE.xlsx.")
    if form in (Format.GEOJSON, Format.DXF):
        content = _map(folder, table, line, form, history)
    else:
        with open_store(Site(folder)) as store, store.reading() as session:
            frame = export_frame(session, table, line, store.settings)
        writers = {Format.CSV: csv_bytes, Format.JSON: json_bytes, Format.XLSX: xlsx_bytes}
        content = writers[form](frame)
    if out is None:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    else:
        out.write_bytes(content)


def section(
    folder: SiteArgument, line: LineArgument, date: DateArgument, out: SectionOption
) -> None:
    """Write a survey's stacked section as SEG-Y."""
    from minemon.model.delivery import Kind
    from minemon.store.database import open_store
    from minemon.store.map_exports import stack_segy
    from minemon.store.queries import named_survey
    from minemon.system.files import durable_file

    if out.is_dir():
        raise SettingsError(f"{out} is a folder. Name a file: --out stack.sgy")
    with open_store(Site(folder)) as store, store.reading() as session:
        content = stack_segy(store, session, named_survey(session, line, Kind.SEISMIC, date))
    with durable_file(out) as file:
        file.write(content)
    print_message(f"Wrote {out}.")


def _map(folder: Path, table: str, line: str | None, form: Format, history: bool) -> bytes:
    from minemon.formats.maps import dxf_bytes, geojson_bytes
    from minemon.store.database import open_store
    from minemon.store.map_exports import zone_features

    if table != "zones":
        raise SettingsError(f"Only zones can be written as a map. Write {table} as csv or xlsx.")
    with open_store(Site(folder)) as store, store.reading() as session:
        features, notes = zone_features(session, store.settings, line, history)
    for note in notes:
        print_message(note)
    if form is Format.DXF:
        return dxf_bytes(features)
    return geojson_bytes(features, store.settings.plan.epsg)


HtmlOption = Annotated[Path, typer.Option("--out", metavar="F.html", help="The file to write.")]
FromOption = Annotated[
    datetime | None,
    typer.Option("--from", formats=["%Y-%m-%d"], help="The first day. A month earlier if absent."),
]
ToOption = Annotated[
    datetime | None,
    typer.Option("--to", formats=["%Y-%m-%d"], help="The last day. Today if absent."),
]


def report(
    folder: SiteArgument,
    out: HtmlOption,
    line: LineOption = None,
    first: FromOption = None,
    last: ToOption = None,
) -> None:
    """Write one self-contained HTML file for the safety meeting."""
    from minemon.errors import SettingsError
    from minemon.model.dates import Period
    from minemon.presentation.report.document import report_html
    from minemon.site import Site
    from minemon.store.database import open_store
    from minemon.system.files import durable_file

    if out.is_dir() or out.suffix.lower() not in (".html", ".htm"):
        raise SettingsError(f"The report is a web page, and {out} is not. Try: --out report.html")
    month = Period.up_to((last or datetime.now()).date())
    period = Period(first.date(), month.last) if first else month
    with open_store(Site(folder)) as store:
        html = report_html(store, line, datetime.now(UTC), period)
    with durable_file(out) as file:
        file.write(html.encode())
    print_message(f"Wrote {out}. To print it or save it as a PDF, open it in a browser.")
