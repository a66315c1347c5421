"""`minemon lines`."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from minemon.cli.commands.decide import ByOption, LineArgument
from minemon.cli.terminal import SiteArgument, tell
from minemon.errors import SettingsError
from minemon.site import Site
from minemon.system.machine import login_name

OldArgument = Annotated[str, typer.Argument(metavar="OLD", help="The line's present name.")]
NewArgument = Annotated[str, typer.Argument(metavar="NEW", help="Its new name.")]
ReasonOption = Annotated[str, typer.Option(help="Why. It is kept with the line.")]
FromOption = Annotated[
    float | None, typer.Option("--from", metavar="M", help="Where the stretch starts, in metres.")
]
ToOption = Annotated[
    float | None, typer.Option("--to", metavar="M", help="Where it ends. Without both, the line.")
]


def register(app: typer.Typer) -> None:
    """Add the commands."""
    group = typer.Typer(no_args_is_help=True, help="Decide on a line as a whole.")
    for command in (confirm, rename, retire, resume):
        group.command()(command)
    app.add_typer(group, name="lines")


def confirm(
    folder: SiteArgument,
    line: LineArgument,
    by: ByOption = None,
    reason: ReasonOption = "The estimated settings were checked",
) -> None:
    """Write a line's estimated settings into minemon.toml, as an engineer's decision."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.processing.confirming import confirm_line
    from minemon.store.database import open_store
    from minemon.store.settings_record import in_writing

    with open_store(Site(folder)) as store:
        written = confirm_line(store, line, by or login_name(), reason, datetime.now(UTC))
    if not written:
        return tell(f"{line} is confirmed already. Nothing was changed.")
    tell(f"{line} is confirmed, with:")
    for key, value in written.items():
        tell(f"  {key}: {in_writing(value)}")
    return update_or_leave_to_daemon(Site(folder))


def rename(folder: SiteArgument, old: OldArgument, new: NewArgument, by: ByOption = None) -> None:
    """Rename a line. It keeps its history, alerts, settings and archive."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.processing import upkeep
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        upkeep.rename_line(store, old, new, by or login_name(), datetime.now(UTC))
    tell(f"{old} is now {new.strip()}.")
    update_or_leave_to_daemon(Site(folder))


def retire(
    folder: SiteArgument,
    line: LineArgument,
    reason: ReasonOption,
    from_m: FromOption = None,
    to_m: ToOption = None,
    by: ByOption = None,
) -> None:
    """Stop watching a stretch or a line. Its alerts are closed, and its history is kept."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.processing import upkeep
    from minemon.store.database import open_store

    if (from_m is None) != (to_m is None):
        raise SettingsError("Give both --from and --to for a stretch, or neither for the line.")
    span_m = None if from_m is None or to_m is None else (from_m, to_m)
    with open_store(Site(folder)) as store:
        closed = upkeep.retire(store, line, span_m, by or login_name(), reason, datetime.now(UTC))
    tell(f"Retired. Alerts closed: {', '.join(map(str, closed)) or 'none'}.")
    update_or_leave_to_daemon(Site(folder))


def resume(
    folder: SiteArgument, line: LineArgument, reason: ReasonOption, by: ByOption = None
) -> None:
    """Watch again all that was retired of a line."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.processing import upkeep
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        upkeep.resume(store, line, by or login_name(), reason, datetime.now(UTC))
    update_or_leave_to_daemon(Site(folder))
