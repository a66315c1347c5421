"""`minemon events`."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from minemon.cli.terminal import (
    ByOption,
    LineArgument,
    LineOption,
    SiteArgument,
    print_message,
    printable,
)
from minemon.errors import SettingsError
from minemon.model.dates import in_words
from minemon.site import Site
from minemon.system.machine import login_name

DateArgument = Annotated[
    str, typer.Argument(metavar="DATE", help="When it happened: 2025-03-07, or 2025-03-07T14:30.")
]
IdArgument = Annotated[
    int, typer.Argument(metavar="ID", help="The event's number, as `events list` gives it.")
]
TextOption = Annotated[str, typer.Option(help="What happened.")]
FromOption = Annotated[
    float | None,
    typer.Option(
        "--from", metavar="M", help="Where it starts, in metres. The whole line if absent."
    ),
]
ToOption = Annotated[float | None, typer.Option("--to", metavar="M", help="Where it ends.")]


def commands() -> typer.Typer:
    """Return the group of commands."""
    group = typer.Typer(no_args_is_help=True, help="Note blasts, new support and falls of ground.")
    group.command()(add)
    group.command("list")(list_events)
    group.command()(withdraw)
    return group


def add(
    folder: SiteArgument,
    line: LineArgument,
    date: DateArgument,
    text: TextOption,
    from_m: FromOption = None,
    to_m: ToOption = None,
    by: ByOption = None,
) -> None:
    """Note an event. It is marked on the figures, and silences no alert."""
    from minemon.store.database import open_store
    from minemon.store.events import add_event, off_the_line

    day, name, now = _date(date), login_name() if by is None else by, datetime.now(UTC)
    with open_store(Site(folder)) as store, store.writing() as session:
        event = add_event(session, store.settings, line, day, (from_m, to_m), text, name, now)
        said = [f"Noted as event {event.id}.", off_the_line(event)]
    print_message(" ".join(filter(None, said)))


def list_events(folder: SiteArgument, line: LineOption = None) -> None:
    """List the events, the earliest first."""
    from minemon.store.database import open_store
    from minemon.store.events import events, mark_of
    from minemon.store.queries import named_line

    with open_store(Site(folder)) as store, store.reading() as session:
        found = events(session, None if line is None else named_line(session, line).id)
    for event in found:
        where = f"{event.line.name}, {mark_of(event).place}, {in_words(event.date)}"
        print(printable(f"{event.id}. {where}: {event.text} ({event.by})"))
    if not found:
        print_message("No event has been noted.")


def withdraw(folder: SiteArgument, event: IdArgument, by: ByOption = None) -> None:
    """Take back an event that was noted wrongly."""
    from minemon.store.database import open_store
    from minemon.store.events import withdraw_event

    with open_store(Site(folder)) as store, store.writing() as session:
        withdraw_event(session, event, login_name() if by is None else by, datetime.now(UTC))
    print_message(f"Event {event} is withdrawn.")


def _date(text: str) -> datetime:
    try:
        date = datetime.fromisoformat(text.strip())
        return date.astimezone().replace(tzinfo=None) if date.tzinfo else date
    except (ValueError, OverflowError):
        raise SettingsError(f"{text} is not a date. Write it as 2025-03-07.") from None
