"""`minemon report`."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import LineOption, SiteArgument, tell

OutOption = Annotated[Path, typer.Option("--out", metavar="F.html", help="The file to write.")]
FromOption = Annotated[
    datetime | None,
    typer.Option("--from", formats=["%Y-%m-%d"], help="The first day. A month earlier if absent."),
]
ToOption = Annotated[
    datetime | None, typer.Option("--to", formats=["%Y-%m-%d"], help="The last. Today if absent.")
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(report)


def report(
    folder: SiteArgument,
    out: OutOption,
    line: LineOption = None,
    first: FromOption = None,
    last: ToOption = None,
) -> None:
    """Write one self-contained HTML file for the safety meeting."""
    from minemon.errors import SettingsError
    from minemon.model.period import Period
    from minemon.presentation.report.document import report_html
    from minemon.site import Site
    from minemon.store.database import open_store
    from minemon.system.durable import durable_file

    if out.is_dir() or out.suffix.lower() not in (".html", ".htm"):
        raise SettingsError(f"The report is a web page, and {out} is not. Try: --out report.html")
    month = Period.up_to((last or datetime.now()).date())
    period = Period(first.date(), month.last) if first else month
    with open_store(Site(folder)) as store:
        html = report_html(store, line, datetime.now(UTC), period)
    with durable_file(out) as file:
        file.write(html.encode())
    tell(f"Wrote {out}. To print it or save it as a PDF, open it in a browser.")
