"""The commands by which an engineer decides on surveys and lines."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import DateArgument, LineArgument, SiteArgument, print_message
from minemon.errors import SettingsError
from minemon.model.delivery import Kind
from minemon.model.holds import Hold, Release
from minemon.model.wording import listed
from minemon.site import Site
from minemon.system.machine import login_name

DeliveryArgument = Annotated[
    str, typer.Argument(metavar="DELIVERY", help="The file's or folder's name, or its number.")
]
ReasonOption = Annotated[str, typer.Option(help="The reason. It is kept with the survey.")]
ByOption = Annotated[str | None, typer.Option(help="Who decides. Your login name if absent.")]
ElectricalOption = Annotated[
    bool, typer.Option("--electrical", help="The electrical survey of that date, not the seismic.")
]
ShiftOption = Annotated[
    float | None,
    typer.Option(metavar="M", help="Its positions are this much higher than the baseline's."),
]
NoShiftOption = Annotated[
    bool, typer.Option("--no-shift", help="Its positions and coordinates are right as they stand.")
]


def exclude(
    folder: SiteArgument,
    line: LineArgument,
    date: DateArgument,
    reason: ReasonOption,
    by: ByOption = None,
    electrical: ElectricalOption = False,
) -> None:
    """Leave a bad survey out of all results. Its files stay in the archive."""
    _decide("exclude", folder, line, date, reason, by, electrical)


def include(
    folder: SiteArgument,
    line: LineArgument,
    date: DateArgument,
    reason: ReasonOption,
    by: ByOption = None,
    electrical: ElectricalOption = False,
    shift_m: ShiftOption = None,
    no_shift: NoShiftOption = False,
) -> None:
    """Use an excluded or held survey. If its hold names a shift, that shift is accepted."""
    if shift_m is None and not no_shift:
        return _decide("include", folder, line, date, reason, by, electrical)
    if electrical or (no_shift and shift_m is not None):
        raise SettingsError("Give only one of --shift-m, --no-shift and --electrical.")
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import include_with_shift
    from minemon.store.queries import named_survey

    with open_store(Site(folder)) as store, store.writing() as session:
        survey = named_survey(session, line, Kind.SEISMIC, date)
        include_with_shift(session, survey, shift_m, by or login_name(), reason, datetime.now(UTC))
    return update_or_leave_to_daemon(Site(folder))


def withdraw(
    folder: SiteArgument,
    line: LineArgument,
    delivery: DeliveryArgument,
    reason: ReasonOption,
    by: ByOption = None,
) -> None:
    """Stop using one delivery, such as wrong tops or one of two recordings. It stays archived."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import decide_delivery, named_delivery
    from minemon.store.tables import Verdict

    with open_store(Site(folder)) as store, store.writing() as session:
        row, now = named_delivery(session, line, delivery), datetime.now(UTC)
        decide_delivery(session, row, Verdict.EXCLUDE, by or login_name(), reason, now)
    update_or_leave_to_daemon(Site(folder))


def _decide(
    verdict: str, folder: Path, line: str, date: str, reason: str, by: str | None, electrical: bool
) -> None:
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import decide, held_apart, named_shift
    from minemon.store.queries import named_survey
    from minemon.store.tables import Verdict

    with open_store(Site(folder)) as store, store.writing() as session:
        survey = named_survey(session, line, Kind.ELECTRICAL if electrical else Kind.SEISMIC, date)
        decision = Verdict(verdict), by or login_name(), reason, datetime.now(UTC)
        # A delivery that is held apart from the survey of its date is what awaits a decision.
        apart = held_apart(session, survey)
        shift = named_shift(apart or survey.deliveries) if verdict == Verdict.INCLUDE else None
        for delivery in apart:
            decide(session, survey, *decision, delivery)
        if not apart:
            decide(session, survey, *decision)
    if shift:
        print_message(f"The shift is accepted: its {shift.text}.")
    stays = survey.hold and Hold(**survey.hold).released_by == Release.REPAIR
    if stays and verdict == Verdict.INCLUDE and not apart:
        print_message(f"Including the survey does not end this hold: {survey.message}")
    if apart:
        names = listed(delivery.name for delivery in apart)
        print_message(
            f"This applies to what was held for that date, {names}, not to {survey.source}."
        )
    update_or_leave_to_daemon(Site(folder))


OldArgument = Annotated[str, typer.Argument(metavar="OLD", help="The line's present name.")]
NewArgument = Annotated[str, typer.Argument(metavar="NEW", help="Its new name.")]
LineReasonOption = Annotated[str, typer.Option(help="The reason. It is kept with the line.")]
FromOption = Annotated[
    float | None, typer.Option("--from", metavar="M", help="Where the stretch starts, in metres.")
]
ToOption = Annotated[
    float | None,
    typer.Option("--to", metavar="M", help="Where it ends. Give neither end for the whole line."),
]


def line_commands() -> typer.Typer:
    """Return the commands of `minemon lines`."""
    group = typer.Typer(no_args_is_help=True, help="Confirm, rename, retire or resume a line.")
    for command in (confirm, rename, retire, resume):
        group.command()(command)
    return group


def confirm(
    folder: SiteArgument,
    line: LineArgument,
    by: ByOption = None,
    reason: LineReasonOption = "The estimated settings were checked",
) -> None:
    """Write a line's estimated settings into minemon.toml, as an engineer's decision."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.pipeline.administration import confirm_line
    from minemon.store.database import open_store
    from minemon.store.settings_record import in_writing

    with open_store(Site(folder)) as store:
        written = confirm_line(store, line, by or login_name(), reason, datetime.now(UTC))
    if not written:
        return print_message(f"{line} is confirmed already. Nothing was changed.")
    print_message(f"{line} is confirmed, with:")
    for key, value in written.items():
        print_message(f"  {key}: {in_writing(value)}")
    return update_or_leave_to_daemon(Site(folder))


def rename(folder: SiteArgument, old: OldArgument, new: NewArgument, by: ByOption = None) -> None:
    """Rename a line. It keeps its history, alerts, settings and archive."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.pipeline import administration
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        administration.rename_line(store, old, new, by or login_name(), datetime.now(UTC))
    print_message(f"{old} is now {new.strip()}.")
    update_or_leave_to_daemon(Site(folder))


def retire(
    folder: SiteArgument,
    line: LineArgument,
    reason: LineReasonOption,
    from_m: FromOption = None,
    to_m: ToOption = None,
    by: ByOption = None,
) -> None:
    """Stop watching a stretch or a line. Its alerts are closed, and its history is kept."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.pipeline import administration
    from minemon.store.database import open_store

    if (from_m is None) != (to_m is None):
        raise SettingsError("Give both --from and --to for a stretch, or neither for the line.")
    span_m = None if from_m is None or to_m is None else (from_m, to_m)
    with open_store(Site(folder)) as store:
        closed = administration.retire(
            store, line, span_m, by or login_name(), reason, datetime.now(UTC)
        )
    print_message(f"Retired. Alerts closed: {', '.join(map(str, closed)) or 'none'}.")
    update_or_leave_to_daemon(Site(folder))


def resume(
    folder: SiteArgument, line: LineArgument, reason: LineReasonOption, by: ByOption = None
) -> None:
    """Start watching a retired line, or its retired stretches, again."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.pipeline import administration
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        administration.resume(store, line, by or login_name(), reason, datetime.now(UTC))
    update_or_leave_to_daemon(Site(folder))
