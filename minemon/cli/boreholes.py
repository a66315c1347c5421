"""`minemon depth` and `minemon krige`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from minemon.cli.terminal import JsonOption, check_paths, print_message, printable
from minemon.errors import DataError, InputError, SettingsError
from minemon.model.wells import Algorithm

if TYPE_CHECKING:
    from minemon.boreholes.depth import DepthModel
    from minemon.boreholes.kriging import Kriged, Volume
    from minemon.boreholes.prediction import Depths
    from minemon.model.wells import Log


TopsArgument = Annotated[
    Path,
    typer.Argument(
        metavar="TOPS.csv",
        help="A table of well, horizon, x_m, y_m, depth_m, time_ms and, optionally, "
        "stacking_velocity_m_s.",
    ),
]
TimesOption = Annotated[
    Path | None,
    typer.Option(
        metavar="TIMES.csv", help="Predict depths for this table of horizon, x_m, y_m, time_ms."
    ),
]
OutOption = Annotated[
    Path | None, typer.Option(metavar="DEPTHS.csv", help="Write the depths here (CSV or XLSX).")
]
PlotOption = Annotated[
    Path | None,
    typer.Option(metavar="F.html", help="Draw the fits, and maps of depth and disagreement."),
]


def depth(
    tops: TopsArgument,
    times: TimesOption = None,
    out: OutOption = None,
    plot: PlotOption = None,
    as_json: JsonOption = False,
) -> None:
    """Fit depth models to borehole tops, and convert horizon times to depth."""
    from minemon.cli.terminal import check_paths
    from minemon.formats.table_writer import csv_bytes, xlsx_bytes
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
    from minemon.boreholes.depth import fit_depths
    from minemon.boreholes.prediction import cautions
    from minemon.formats.borehole_tables import read_tops

    found = read_tops(path)
    try:
        model = fit_depths(found.tops)
    except DataError as error:
        raise error.of(path.name) from None
    for message in (*found.warnings, *cautions(model)):
        print_message(message)
    return model


def _predicted(model: "DepthModel", path: Path | None) -> dict[str, "Depths"]:
    """Return the depths for a table of times or, without one, at the boreholes."""
    from minemon.boreholes.prediction import predict_depths
    from minemon.formats.borehole_tables import read_times
    from minemon.model.wells import name_key

    if path is None:
        return predict_depths(model, model.tops.times)
    times, fitted = read_times(path), model.tops.times.horizons
    if not (depths := predict_depths(model, times)):
        cause = f"it has no time for any horizon of the tops ({', '.join(fitted)})"
        raise InputError(path.name, cause, "Use the same names in both tables")
    converted = set(map(name_key, depths))
    if skipped := [name for name in times.horizons if name_key(name) not in converted]:
        print_message(
            f"{path.name}: no depths for {', '.join(skipped)}, for lack of tops or of times."
        )
    return depths


def _draw(path: Path, model: "DepthModel", depths: dict[str, "Depths"]) -> None:
    from minemon.presentation.figures.boreholes import depth_figures
    from minemon.presentation.report.markup import figures_page

    page = figures_page("Depth conversion", depth_figures(model, depths))
    path.write_text(page, encoding="utf-8")


AttributeArgument = Annotated[
    Path, typer.Argument(metavar="ATTRIBUTE.sgy", help="A stacked line or cube, with CDP X and Y.")
]
BoreholesOption = Annotated[
    list[Path],
    typer.Option(
        metavar="LOGS.csv",
        help="A table of well, x_m, y_m, z, value; a LAS file; a table of well, x_m, y_m that "
        "places LAS files; or a folder of these. Repeat it for more.",
    ),
]
ModelOption = Annotated[Path, typer.Option(metavar="MODEL.sgy", help="The SEG-Y file to write.")]
HorizonsOption = Annotated[
    Path | None, typer.Option(metavar="H.csv", help="A table of horizon, x_m, y_m, z.")
]
CurveOption = Annotated[str | None, typer.Option(help="The curve, if the logs have several.")]
AlgorithmOption = Annotated[
    Algorithm | None, typer.Option(help="If absent, it is chosen by the number of horizons.")
]
WindowOption = Annotated[
    float | None, typer.Option(help="The covariance window, in z. One wavelength if absent.")
]
NullOption = Annotated[
    float | None,
    typer.Option(help="Write this where no log reaches, in place of the nearest kriged value."),
]
ModelPlotOption = Annotated[
    Path | None, typer.Option(metavar="F.html", help="Draw the model and its blind test.")
]


def krige(
    attribute: AttributeArgument,
    boreholes: BoreholesOption,
    out: ModelOption,
    horizons: HorizonsOption = None,
    curve: CurveOption = None,
    algorithm: AlgorithmOption = None,
    window: WindowOption = None,
    null: NullOption = None,
    plot: ModelPlotOption = None,
    as_json: JsonOption = False,
) -> None:
    """Predict a logged property between boreholes, guided by a seismic attribute."""
    from minemon.boreholes.kriging import double_krige
    from minemon.formats.borehole_tables import read_surfaces
    from minemon.presentation.report.boreholes import summary, summary_text

    if window is not None and not window > 0:
        raise SettingsError("--window must be above zero. Leave it out to use one wavelength.")
    check_paths([attribute, *boreholes, horizons], [out, plot])
    volume, logs = _volume(attribute), _logs(boreholes, curve)
    surfaces = read_surfaces(horizons) if horizons else []
    try:
        kriged = double_krige(volume, logs, surfaces, algorithm=algorithm, window=window)
    except DataError as error:
        raise error.of(attribute.name) from None
    for note in kriged.notes:
        print_message(note)
    _write(attribute, out, kriged, null)
    if plot:
        _draw_model(plot, volume, kriged, logs[0].curve)
    print(json.dumps(summary(kriged), indent=2) if as_json else printable(summary_text(kriged)))


def _volume(path: Path) -> "Volume":
    from minemon.boreholes.kriging import Volume
    from minemon.formats.sections import read_section

    section = read_section(path)
    for warning in section.warnings:
        print_message(warning)
    return Volume(section.xy_m, section.z, section.traces)


def _logs(paths: list[Path], curve: str | None) -> list["Log"]:
    from minemon.formats.borehole_files import read_logs

    found = read_logs(*paths)
    for warning in found.warnings:
        print_message(warning)
    try:
        logs = found.logs_of(curve)
    except DataError as error:
        raise error.of(", ".join(path.name for path in paths)) from None
    if unit := next((log.z_unit for log in logs if log.z_unit), None):
        print_message(
            f"The logs are in {unit}, so the attribute's vertical axis is taken to be in {unit}."
        )
    return logs


def _write(template: Path, out: Path, kriged: "Kriged", null: float | None) -> None:
    import numpy as np

    from minemon.boreholes.kriging import filled
    from minemon.formats.sections import write_like

    if kriged.unreached_pct:
        held = "the nearest kriged value (see --null)" if null is None else f"{null:g}"
        print_message(
            f"No log reaches {kriged.unreached_pct:.2g} % of the samples. They hold {held}."
        )
    values = kriged.values
    write_like(template, out, filled(values) if null is None else np.nan_to_num(values, nan=null))


def _draw_model(path: Path, volume: "Volume", kriged: "Kriged", curve: str) -> None:
    from minemon.presentation.figures.boreholes import kriging_figures
    from minemon.presentation.report.markup import figures_page

    page = figures_page("Double kriging", kriging_figures(volume, kriged, curve))
    path.write_text(page, encoding="utf-8")
