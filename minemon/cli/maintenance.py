"""The commands that look after a site."""

import json
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated, Any

import typer

from minemon.cli.terminal import JsonOption, SiteArgument, print_message, printable
from minemon.errors import InputError, SettingsError, SiteBusyError
from minemon.model.wording import counted, span_words
from minemon.site import Site
from minemon.system.faults import fault_in_words

CheckOption = Annotated[
    bool,
    typer.Option(
        "--check", help="Exit with 1 unless the daemon is healthy and messages are being delivered."
    ),
]


def status(folder: SiteArgument, as_json: JsonOption = False, check: CheckOption = False) -> None:
    """Show the lines, their last surveys, the open alerts and the daemon's health."""
    from minemon.store.database import open_store
    from minemon.store.status import site_status

    with open_store(Site(folder)) as store:
        state = site_status(store, datetime.now(UTC))
    print(json.dumps(state, indent=2) if as_json else "\n".join(map(printable, _text(state))))
    if check and not state["healthy"]:
        raise typer.Exit(1)


def _text(state: dict[str, Any]) -> Iterator[str]:
    daemon, messages = state["daemon"], state["messages"]
    yield state["name"] + (" (simulated data)" if state["simulated"] else "")
    yield daemon["summary"]
    yield from (f"  Problem: {text}" for text in (*daemon["problems"], *messages["problems"]))
    yield from (f"  Note: {text}" for text in (*daemon["warnings"], *messages["notices"]))
    yield from (f"  Waiting: {text}" for text in daemon["waiting"])
    if messages["pending"]:
        yield f"  Messages not yet sent: {messages['pending']}"
    if not messages["recipients"]:
        yield ("  No one is notified of alerts: add [[alerts.recipients]] to minemon.toml.")
    yield ""
    yield (
        "Lines, worst first:"
        if state["lines"]
        else "No lines yet: copy a survey into inbox/<line>/."
    )
    for line in state["lines"]:
        yield from _line(line)
    yield ""
    yield "Open alerts:" if state["alerts"] else "No open alerts."
    for alert in state["alerts"]:
        yield f"  {alert['id']}. {alert['level']}, {alert['state']}: {alert['message']}"


def _line(line: dict[str, Any]) -> Iterator[str]:
    facts = [line["state"]]
    if line["last_survey"]:
        facts.append(f"last survey {line['last_survey']}, baseline {line['baseline']}")
    if line["worst_change_pct"] is not None:
        facts.append(f"deepest zone {line['worst_change_pct']:.1f} %")
    yield f"  {line['name']}: {'; '.join(facts)}"
    if line["problem"]:
        yield f"    Problem: {line['problem']}"
    yield from (f"    {sentence}" for sentence in (*line["blind_spots"], *line["remarks"]))
    for each in line["retired"]:
        if each["from_m"] is not None:
            yield f"    Retired: {span_words(each['from_m'], each['to_m'])}, by {each['by']}."
    for survey in line["unused_surveys"]:
        yield f"    {survey['date']} is {survey['status']}. {survey['message']}".rstrip()
    for name, value in line["estimated"].items():
        yield f"    Estimated, please check: {name} = {value}"


RepairOption = Annotated[bool, typer.Option("--repair", help="Rebuild what can be rebuilt.")]


def check(folder: SiteArgument, repair: RepairOption = False) -> None:
    """Check that the archive, the database and the cached arrays agree."""
    from minemon.cli.terminal import shown_progress
    from minemon.pipeline import passes

    site, report, faults = Site(folder), None, []
    if repair:
        try:
            with shown_progress() as progress:
                result, report = passes.repair(site, progress)
            faults = list(dict.fromkeys(map(fault_in_words, result.faults)))
            for sentence in (*result.notes, *result.refused, *result.held, *faults):
                print_message(sentence)
        except SiteBusyError:
            passes.leave_to_daemon(site)
            print_message(
                "Another process is using the site. Its next pass repairs what can be repaired."
            )
    report = report or passes.check(site)
    for sentence in (*report.misplaced, *report.damaged, *report.rebuildable):
        print(printable(sentence))
    if report.damaged:
        print("Put each original into its line's inbox folder again, or copy it from a backup.")
    if report.rebuildable and not repair:
        print(f"To rebuild what can be rebuilt: minemon check {folder} --repair")
    if report.misplaced or report.damaged or report.rebuildable or faults:
        raise typer.Exit(InputError.exit_status)
    print(f"The site is sound: {counted(report.files, 'archived file')} verified.")


OutOption = Annotated[Path, typer.Option(metavar="F.zip", help="The file to write.")]
BackupArgument = Annotated[Path, typer.Argument(metavar="BACKUP", help="A file from `backup`.")]
NewSiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="A new or empty folder.")]
UrlOption = Annotated[
    str | None,
    typer.Option(metavar="URL", help="Restore into this empty PostgreSQL database."),
]
SqliteOption = Annotated[
    bool, typer.Option("--sqlite", help="Restore into SQLite, even if the site used PostgreSQL.")
]


def backup(folder: SiteArgument, out: OutOption) -> None:
    """Copy a site, running or not, into one file."""
    from minemon.store.backup import back_up
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        done = back_up(store, out, datetime.now(UTC))
    for sentence in (*done.notes, *done.damage):
        print_message(sentence)
    print_message(
        f"Wrote {out}: {done.manifest.extent}. It contains the settings, including any secret in "
        "them."
    )
    if done.damage:
        raise typer.Exit(1)


def restore(
    file: BackupArgument,
    folder: NewSiteArgument,
    database_url: UrlOption = None,
    sqlite: SqliteOption = False,
) -> None:
    """Check a backup, and make a site from it. Nothing is ever overwritten."""
    from minemon.pipeline.audit import report_restored
    from minemon.store.backup import restore_site
    from minemon.store.database import open_store

    if sqlite and database_url is not None:
        raise SettingsError("Give --sqlite or --database-url, not both.")
    manifest = restore_site(file, Site(folder), "" if sqlite else database_url)
    with open_store(Site(folder)) as store:
        report_restored(store, manifest.made_at)
    made = f"{manifest.made_at.astimezone():%Y-%m-%d %H:%M}"
    print_message(f"Restored {folder} as it was at {made}: {manifest.extent}, all checked.")
    print_message(
        "Send again what was delivered since. No line is green until you close the alert about "
        "the restore."
    )
