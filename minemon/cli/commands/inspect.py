"""`minemon inspect`."""

import json
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import JsonOption, printable

PathArgument = Annotated[Path, typer.Argument(metavar="PATH", help="A file, a folder or a zip.")]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(inspect)


def inspect(path: PathArgument, as_json: JsonOption = False) -> None:
    """Say what a delivery holds, before anyone drops it."""
    from minemon.formats.listing import delivery_at
    from minemon.intake.inspection import inspect as facts_of
    from minemon.settings.line import LineSettings
    from minemon.site import Site

    delivery, folder = delivery_at(path), path.absolute().parent
    site = Site(folder.parent.parent)
    if folder.parent == site.inbox and site.settings_file.is_file():
        from minemon.intake.emptying import foresee
        from minemon.intake.inbox import InboxEntry
        from minemon.store.database import open_store

        # In a site's inbox, a delivery is read with its line's settings and history.
        with open_store(site) as store:
            at_site = partial(foresee, store, InboxEntry(folder.name, delivery))
            facts = facts_of(delivery, store.settings.line(folder.name), at_site)
    else:
        facts = facts_of(delivery, LineSettings())
    print(json.dumps(facts, allow_nan=False) if as_json else printable(_as_text(facts)))


def _as_text(facts: dict[str, object]) -> str:
    warnings = facts.pop("warnings")
    width = max(map(len, facts))
    lines = [f"{key:{width}}  {_in_words(value)}" for key, value in facts.items()]
    if isinstance(warnings, list):
        lines += [f"{'warning':{width}}  {warning}" for warning in warnings]
    return "\n".join(lines)


def _in_words(value: object) -> str:
    if value is None or value == []:
        return "not given"
    if isinstance(value, list):
        return ", ".join(map(str, value))
    return f"{value:g}" if isinstance(value, float) else str(value)
