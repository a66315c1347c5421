"""`minemon alerts`."""

import json
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from minemon.cli.terminal import (
    ByOption,
    JsonOption,
    LineOption,
    SiteArgument,
    print_message,
    printable,
)
from minemon.errors import SettingsError
from minemon.site import Site
from minemon.system.machine import login_name

if TYPE_CHECKING:
    from minemon.alerts.recipients import TestResults
    from minemon.settings.schema import Settings
    from minemon.store.database import Store

IdArgument = Annotated[int, typer.Argument(metavar="ID", help="The alert's number.")]
AnyIdArgument = Annotated[
    int | None, typer.Argument(metavar="[ID]", help="One alert's number. All if absent.")
]
AllOption = Annotated[bool, typer.Option("--all", help="Also list the alerts that have ended.")]
NoteOption = Annotated[str, typer.Option(help="What was found or done. It goes into the history.")]
UntilOption = Annotated[
    datetime,
    typer.Option(
        formats=["%Y-%m-%d", "%Y-%m-%dT%H:%M", "%Y-%m-%d %H:%M"],
        metavar="DATE",
        help="When the shelving ends, in local time: 2026-03-01 or 2026-03-01T06:00.",
    ),
]


def commands() -> typer.Typer:
    """Return the group of commands."""
    group = typer.Typer(
        no_args_is_help=True, help="List alerts, respond to them, and send test messages."
    )
    group.command("list")(list_alerts)
    for command in (acknowledge, shelve, unshelve, close, history, test):
        group.command()(command)
    return group


def list_alerts(
    folder: SiteArgument,
    line: LineOption = None,
    ended_too: AllOption = False,
    as_json: JsonOption = False,
) -> None:
    """List the alerts that are open, acknowledged or shelved, worst first."""
    from minemon.cli.alert_texts import alert_lines
    from minemon.store import alerts

    with _open(folder) as store, store.reading() as session:
        found = (alerts.all_alerts if ended_too else alerts.open_alerts)(session)
        if line is not None:
            found = alerts.of_line(session, store.settings, found, line)
    if as_json:
        print(json.dumps({"alerts": [alerts.exported(alert) for alert in found]}, indent=2))
    elif found:
        print(printable("\n\n".join("\n".join(alert_lines(store.settings, a)) for a in found)))
    else:
        print_message("There are no alerts." if ended_too else "No alert is open.")


def acknowledge(
    folder: SiteArgument, alert_id: IdArgument, by: ByOption = None, note: NoteOption = ""
) -> None:
    """Stop an alert's reminders until it gets worse."""
    from minemon.alerts import actions

    with _open(folder) as store:
        actions.acknowledge(store, alert_id, _name(by), note, datetime.now(UTC))
    print_message(f"Alert {alert_id} is acknowledged.")


def shelve(
    folder: SiteArgument,
    alert_id: IdArgument,
    until: UntilOption,
    by: ByOption = None,
    note: NoteOption = "",
) -> None:
    """Silence an alert until a date. It is still sent if it gets worse."""
    from minemon.alerts import actions
    from minemon.model.dates import in_words

    with _open(folder) as store:
        reason = note.strip() or "No reason was given."  # a script need not give one
        actions.shelve(store, alert_id, until, _name(by), reason, datetime.now(UTC))
    print_message(f"Alert {alert_id} is shelved until {in_words(until)}.")


def unshelve(
    folder: SiteArgument, alert_id: IdArgument, by: ByOption = None, note: NoteOption = ""
) -> None:
    """End an alert's shelving now. If it was acknowledged, it stays acknowledged."""
    from minemon.alerts import actions

    with _open(folder) as store:
        actions.unshelve(store, alert_id, _name(by), note, datetime.now(UTC))
    print_message(f"Alert {alert_id} is no longer shelved.")


def close(
    folder: SiteArgument, alert_id: IdArgument, note: NoteOption, by: ByOption = None
) -> None:
    """End an alert that the results no longer show, or that of a refused delivery."""
    from minemon.alerts import actions

    with _open(folder) as store:
        actions.close(store, alert_id, _name(by), note, datetime.now(UTC))
    print_message(f"Alert {alert_id} is closed.")


def history(
    folder: SiteArgument, alert_id: AnyIdArgument = None, as_json: JsonOption = False
) -> None:
    """Print the history of one alert, or of all alerts."""
    from minemon.alerts.actions import find_alert
    from minemon.cli.alert_texts import step_line
    from minemon.store import alerts

    with _open(folder) as store, store.reading() as session:
        if alert_id is not None:
            find_alert(session, alert_id)
        steps = alerts.history(session, alert_id)
    if as_json:
        print(json.dumps({"history": [alerts.exported_step(step) for step in steps]}, indent=2))
    elif steps:
        print(printable("\n".join(map(step_line, steps))))
    else:
        print_message("There are no alerts.")


def test(folder: SiteArgument) -> None:
    """Send a test message to every address. Exits with 1 if any alert would not arrive."""
    from minemon.alerts.dispatcher import send_test
    from minemon.cli.alert_texts import route_lines
    from minemon.settings.load import load_settings

    site = Site(folder)
    settings = load_settings(site)
    results = send_test(settings, datetime.now(UTC))
    if not results:
        raise SettingsError(
            f"{site.settings_file} names nobody to notify. Add an [[alerts.recipients]] section "
            "with a url."
        )
    lines = [line for route, outcomes in results for line in route_lines(route, outcomes)]
    print("\n".join(map(printable, lines)), flush=True)
    _note_tests(site, settings, results)
    gaps = _gaps(site, settings)
    for gap in gaps:
        print(printable(gap))
    if gaps or any(problem for _, outcomes in results for _, problem in outcomes):
        raise typer.Exit(1)


def _note_tests(site: Site, settings: "Settings", results: "TestResults") -> None:
    """Keep the results for the dashboard. The test itself must work while the database is down."""
    from sqlalchemy.exc import SQLAlchemyError

    from minemon.alerts.recipients import note_tests
    from minemon.store.database import open_store

    if settings.database_url or site.sqlite_file.exists():
        with suppress(SQLAlchemyError, OSError, SettingsError), open_store(site, settings) as store:
            note_tests(store, results, datetime.now(UTC))


def _gaps(site: Site, settings: "Settings") -> list[str]:
    from minemon.store.alerts import routing_gaps
    from minemon.store.database import open_store

    narrowed = any(entry.lines or entry.kinds for entry in settings.alerts.recipients)
    if not narrowed or not (settings.database_url or site.sqlite_file.exists()):
        return routing_gaps(None, settings)
    with open_store(site, settings) as store, store.reading() as session:
        return routing_gaps(session, settings)


def _open(folder: Path) -> "Store":
    from minemon.store.database import open_store

    return open_store(Site(folder))


def _name(by: str | None) -> str:
    return login_name() if by is None else by
