"""`minemon depth`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from minemon.cli.terminal import JsonOption, printable, tell
from minemon.errors import DataError, InputError, SettingsError

if TYPE_CHECKING:
    from minemon.boreholes.depth import DepthModel
    from minemon.boreholes.prediction import Depths

TopsArgument = Annotated[
    Path,
    typer.Argument(
        metavar="TOPS.csv",
        help="well, horizon, x_m, y_m, depth_m, time_ms, and perhaps stacking_velocity_m_s.",
    ),
]
TimesOption = Annotated[
    Path | None,
    typer.Option(metavar="TIMES.csv", help="Predict depths for horizon, x_m, y_m, time_ms."),
]
OutOption = Annotated[
    Path | None, typer.Option(metavar="DEPTHS.csv", help="Write the depths here (CSV or XLSX).")
]
PlotOption = Annotated[
    Path | None,
    typer.Option(metavar="F.html", help="Draw the fits, and maps of depth and disagreement."),
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(depth)


def depth(
    tops: TopsArgument,
    times: TimesOption = None,
    out: OutOption = None,
    plot: PlotOption = None,
    as_json: JsonOption = False,
) -> None:
    """Fit depth models to borehole tops, and convert horizon times to depth."""
    from minemon.cli.paths import check_paths
    from minemon.formats.tables.writing import csv_bytes, xlsx_bytes
    from minemon.presentation.report.boreholes import (
        depths_frame,
        scores_by_horizon,
        scores_text,
    )

    if times and as_json and not out:
        raise SettingsError("--json and the depths cannot both be printed. Add --out DEPTHS.csv.")
    check_paths([tops, times], [out, plot])
    model = _fitted(tops)
    depths = _predicted(model, times)
    if plot:
        _draw(plot, model, depths)
    if out:
        as_bytes = xlsx_bytes if out.suffix.lower() == ".xlsx" else csv_bytes
        out.write_bytes(as_bytes(depths_frame(depths)))
    if times and not out:
        sys.stdout.buffer.write(csv_bytes(depths_frame(depths)))
    elif as_json:
        print(json.dumps(scores_by_horizon(model), indent=2))
    else:
        print(printable(scores_text(model)))


def _fitted(path: Path) -> "DepthModel":
    from minemon.boreholes.cautions import cautions
    from minemon.boreholes.depth import fit_depths
    from minemon.formats.boreholes.tops import read_tops

    found = read_tops(path)
    try:
        model = fit_depths(found.tops)
    except DataError as error:
        raise error.of(path.name) from None
    for message in (*found.warnings, *cautions(model)):
        tell(message)
    return model


def _predicted(model: "DepthModel", path: Path | None) -> dict[str, "Depths"]:
    """Return the depths for a table of times or, without one, at the boreholes."""
    from minemon.boreholes.prediction import predict_depths
    from minemon.formats.boreholes.tops import read_times
    from minemon.model.wells import name_key

    if path is None:
        return predict_depths(model, model.tops.times)
    times, fitted = read_times(path), model.tops.times.horizons
    if not (depths := predict_depths(model, times)):
        cause = f"it has no time for any horizon of the tops ({', '.join(fitted)})"
        raise InputError(path.name, cause, "Use the same names in both tables")
    converted = set(map(name_key, depths))
    if skipped := [name for name in times.horizons if name_key(name) not in converted]:
        tell(f"{path.name}: no depths for {', '.join(skipped)}, for lack of tops or of times.")
    return depths


def _draw(path: Path, model: "DepthModel", depths: dict[str, "Depths"]) -> None:
    from minemon.presentation.figures.depth_maps import depth_figures
    from minemon.presentation.report.standalone import figures_page

    page = figures_page("Depth conversion", depth_figures(model, depths))
    path.write_text(page, encoding="utf-8")
