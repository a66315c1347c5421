"""`minemon exclude`, `minemon include` and `minemon withdraw`."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import SiteArgument, tell
from minemon.model.delivery import Kind
from minemon.model.holds import Hold, Release
from minemon.model.wording import listed
from minemon.site import Site
from minemon.system.machine import login_name

LineArgument = Annotated[str, typer.Argument(metavar="LINE", help="The line's name.")]
DateArgument = Annotated[
    str, typer.Argument(metavar="DATE", help="The survey's date, as `export surveys` gives it.")
]
DeliveryArgument = Annotated[
    str, typer.Argument(metavar="DELIVERY", help="The file's or folder's name, or its number.")
]
ReasonOption = Annotated[str, typer.Option(help="Why. It is kept with the survey.")]
ByOption = Annotated[str | None, typer.Option(help="Who decides. Your login name if absent.")]
ElectricalOption = Annotated[
    bool, typer.Option("--electrical", help="The electrical survey of that date, not the seismic.")
]


def register(app: typer.Typer) -> None:
    """Add the commands."""
    app.command()(exclude)
    app.command()(include)
    app.command()(withdraw)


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
) -> None:
    """Take back an exclusion, or release a survey that is held for a doubt."""
    _decide("include", folder, line, date, reason, by, electrical)


def withdraw(
    folder: SiteArgument,
    line: LineArgument,
    delivery: DeliveryArgument,
    reason: ReasonOption,
    by: ByOption = None,
) -> None:
    """Take one delivery out of use: wrong tops, or one of two recordings. It stays archived."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import decide_delivery, named_delivery
    from minemon.store.tables.surveys import Verdict

    with open_store(Site(folder)) as store, store.writing() as session:
        row, now = named_delivery(session, line, delivery), datetime.now(UTC)
        decide_delivery(session, row, Verdict.EXCLUDE, by or login_name(), reason, now)
    update_or_leave_to_daemon(Site(folder))


def _decide(
    verdict: str, folder: Path, line: str, date: str, reason: str, by: str | None, electrical: bool
) -> None:
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import decide, held_apart
    from minemon.store.queries import named_survey
    from minemon.store.tables.surveys import Verdict

    with open_store(Site(folder)) as store, store.writing() as session:
        survey = named_survey(session, line, Kind.ELECTRICAL if electrical else Kind.SEISMIC, date)
        decision = Verdict(verdict), by or login_name(), reason, datetime.now(UTC)
        # A delivery that is held apart from the survey of its date is what awaits a decision.
        apart = held_apart(session, survey)
        for delivery in apart:
            decide(session, survey, *decision, delivery)
        if not apart:
            decide(session, survey, *decision)
    stays = survey.hold and Hold(**survey.hold).released_by == Release.REPAIR
    if stays and verdict == Verdict.INCLUDE and not apart:
        tell(f"To include it does not end what holds it: {survey.message}")
    if apart:
        names = listed(delivery.name for delivery in apart)
        tell(f"This applies to what was held for that date, {names}, not to {survey.source}.")
    update_or_leave_to_daemon(Site(folder))
