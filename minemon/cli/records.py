"""The commands that read seismic records without a site."""

import json
import math
import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from minemon.cli.terminal import JsonOption, print_message, printable
from minemon.errors import DataError, SettingsError
from minemon.model.parameters import Geometry, Hints, Parameters

if TYPE_CHECKING:
    from minemon.model.results import Analysis


PathArgument = Annotated[Path, typer.Argument(metavar="PATH", help="A file, a folder or a zip.")]


def inspect(path: PathArgument, as_json: JsonOption = False) -> None:
    """Show what a delivery contains, before it is put into the inbox."""
    from minemon.formats.listing import delivery_at
    from minemon.pipeline.inspection import inspect as facts_of
    from minemon.settings.schema import LineSettings
    from minemon.site import Site

    delivery, folder = delivery_at(path), path.absolute().parent
    site = Site(folder.parent.parent)
    if folder.parent == site.inbox and site.settings_file.is_file():
        from minemon.pipeline.inbox import InboxEntry
        from minemon.pipeline.intake import foresee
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


Pair = tuple[float, float]

GatherArgument = Annotated[
    Path, typer.Argument(metavar="PATH", help="A survey or a gather: a file, a folder or a zip.")
]
RangeOption = Annotated[
    Pair | None,
    typer.Option(metavar="A B", help="The velocities to scan, in m/s. Estimated if absent."),
]
GeometryOption = Annotated[
    Geometry | None, typer.Option(help="Chooses the velocity law. Estimated if absent.")
]
BandOption = Annotated[
    Pair | None, typer.Option(metavar="A B", help="The pass band, in Hz. Estimated if absent.")
]
ConeOption = Annotated[
    float | None, typer.Option(metavar="V", help="Mute all that arrives slower than this, in m/s.")
]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="F.html", help="Also draw the stack and the semblance.")
]


def velan(
    path: GatherArgument,
    velocity_range: RangeOption = None,
    geometry: GeometryOption = None,
    band: BandOption = None,
    noise_cone: ConeOption = None,
    plot: PlotOption = None,
) -> None:
    """Analyse one survey or gather without a site, and print its picks as CSV."""
    _require_rising("--velocity-range", velocity_range)
    _require_rising("--band", band)
    if noise_cone is not None and not 0 < noise_cone < math.inf:
        raise SettingsError("--noise-cone takes a speed above zero, in m/s.")
    if not path.exists():
        raise SettingsError(f"There is no file or folder {path}.")
    if plot and (plot.is_dir() or not plot.parent.is_dir()):
        raise SettingsError(f"--plot takes a file in a folder that exists, not {plot}.")
    _run(path, Hints(geometry, velocity_range, band, noise_cone), plot)


def _require_rising(option: str, pair: Pair | None) -> None:
    if pair and not 0 < pair[0] < pair[1] < math.inf:
        raise SettingsError(f"{option} takes two numbers above zero, the lower one first.")


def _run(path: Path, hints: Hints, plot: Path | None) -> None:
    from minemon.arrivals.layout import require_reflection_line
    from minemon.formats.contents import read_records
    from minemon.formats.listing import delivery_at
    from minemon.formats.picks import number_csv_bytes
    from minemon.seismic.analysis import analyse
    from minemon.seismic.placement import fit_axis, place
    from minemon.seismic.setup.estimation import estimate_parameters
    from minemon.settings.schema import Reading
    from minemon.store.rows import PICK_COLUMNS, exported, pick_rows

    delivery = delivery_at(path)
    records = read_records(delivery, Reading())
    for warning in records.warnings:
        print_message(warning)
    try:
        require_reflection_line(records, None)
        survey = place(records, fit_axis(records))
        parameters = estimate_parameters(survey, hints)
        analysis = analyse(survey, parameters)
    except DataError as fault:
        raise fault.of(delivery.name) from None
    print_message(_summary(parameters))
    if plot:
        _draw(analysis, delivery.name, plot)
    rows = [{"date": records.date} | row for row in pick_rows(analysis.layers)]
    columns = {name: [exported(row.get(name)) for row in rows] for name in PICK_COLUMNS}
    sys.stdout.buffer.write(number_csv_bytes(columns))
    sys.stdout.flush()


def _summary(parameters: Parameters) -> str:
    horizons = ", ".join(
        f"{each.name} at {1000 * each.time_s:.4g} ms" for each in parameters.horizons
    )
    (slow_m_s, fast_m_s), (low_hz, high_hz) = parameters.velocity_range_m_s, parameters.band_hz
    scanned = f"Scanned {slow_m_s:g}-{fast_m_s:g} m/s in {low_hz:g}-{high_hz:g} Hz."
    return " ".join([scanned, *([f"Found {horizons}."] if horizons else parameters.blind_spots())])


def _draw(analysis: "Analysis", name: str, plot: Path) -> None:
    from minemon.presentation.figures.records import semblance_figure, stack_figure
    from minemon.presentation.report.markup import figures_page

    titled = {"Stack": stack_figure(analysis)} | {
        f"Semblance at {position_m:g} m": semblance_figure(analysis, index)
        for index, position_m in enumerate(analysis.panels.positions_m)
    }
    figures = [
        figure.update_layout(title={"text": title, "x": 0, "y": 0.97}, margin={"t": 70})
        for title, figure in titled.items()
    ]
    plot.write_text(figures_page(f"Velocity analysis of {name}", figures), encoding="utf-8")
