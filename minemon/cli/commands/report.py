"""`minemon report`."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import LineOption, SiteArgument, tell

OutOption = Annotated[Path, typer.Option("--out", metavar="F.html", help="The file to write.")]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(report)


def report(folder: SiteArgument, out: OutOption, line: LineOption = None) -> None:
    """Write one self-contained HTML file for the safety meeting."""
    from minemon.errors import SettingsError
    from minemon.presentation.report.document import report_html
    from minemon.site import Site
    from minemon.store.database import open_store
    from minemon.system.durable import durable_file

    if out.is_dir() or out.suffix.lower() not in (".html", ".htm"):
        raise SettingsError(f"The report is a web page, and {out} is not. Try: --out report.html")
    with open_store(Site(folder)) as store:
        html = report_html(store, line, datetime.now(UTC))
    with durable_file(out) as file:
        file.write(html.encode())
    tell(f"Wrote {out}. To print it or save it as a PDF, open it in a browser.")
