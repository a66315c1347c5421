"""`minemon status`."""

import json
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Annotated, Any

import typer

from minemon.cli.terminal import JsonOption, SiteArgument, printable
from minemon.model.wording import span_words
from minemon.site import Site

CheckOption = Annotated[
    bool,
    typer.Option("--check", help="Exit with 1 unless the daemon is well and messages get out."),
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(status)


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
        yield "  No one is told of alerts: add [[alerts.recipients]] to minemon.toml."
    yield ""
    yield (
        "Lines, worst first:"
        if state["lines"]
        else "No lines yet: drop a survey into inbox/<line>/."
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
