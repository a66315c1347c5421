"""`minemon krige`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from minemon.boreholes.algorithms import Algorithm
from minemon.cli.paths import check_paths
from minemon.cli.terminal import JsonOption, printable, tell
from minemon.errors import DataError, SettingsError

if TYPE_CHECKING:
    from minemon.boreholes.kriging import Kriged
    from minemon.boreholes.volume import Volume
    from minemon.model.wells import Log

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
OutOption = Annotated[Path, typer.Option(metavar="MODEL.sgy", help="The SEG-Y file to write.")]
HorizonsOption = Annotated[
    Path | None, typer.Option(metavar="H.csv", help="A table of horizon, x_m, y_m, z.")
]
CurveOption = Annotated[str | None, typer.Option(help="The curve, if the logs have several.")]
AlgorithmOption = Annotated[
    Algorithm | None, typer.Option(help="Follows from the number of horizons if absent.")
]
WindowOption = Annotated[
    float | None, typer.Option(help="The covariance window, in z. One wavelength if absent.")
]
NullOption = Annotated[
    float | None,
    typer.Option(help="Write this where no log reaches, in place of the nearest kriged value."),
]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="F.html", help="Draw the model and its blind test.")
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(krige)


def krige(
    attribute: AttributeArgument,
    boreholes: BoreholesOption,
    out: OutOption,
    horizons: HorizonsOption = None,
    curve: CurveOption = None,
    algorithm: AlgorithmOption = None,
    window: WindowOption = None,
    null: NullOption = None,
    plot: PlotOption = None,
    as_json: JsonOption = False,
) -> None:
    """Predict a logged property between boreholes, guided by a seismic attribute."""
    from minemon.boreholes.kriging import double_krige
    from minemon.formats.boreholes.logs import read_surfaces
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
        tell(note)
    _write(attribute, out, kriged, null)
    if plot:
        _draw(plot, volume, kriged, logs[0].curve)
    print(json.dumps(summary(kriged), indent=2) if as_json else printable(summary_text(kriged)))


def _volume(path: Path) -> "Volume":
    from minemon.boreholes.volume import Volume
    from minemon.formats.sections import read_section

    section = read_section(path)
    for warning in section.warnings:
        tell(warning)
    return Volume(section.xy_m, section.z, section.traces)


def _logs(paths: list[Path], curve: str | None) -> list["Log"]:
    from minemon.formats.boreholes.files import read_logs

    found = read_logs(*paths)
    for warning in found.warnings:
        tell(warning)
    try:
        logs = found.logs_of(curve)
    except DataError as error:
        raise error.of(", ".join(path.name for path in paths)) from None
    if unit := next((log.z_unit for log in logs if log.z_unit), None):
        tell(f"The logs are in {unit}, so the attribute's vertical axis is taken to be in {unit}.")
    return logs


def _write(template: Path, out: Path, kriged: "Kriged", null: float | None) -> None:
    import numpy as np

    from minemon.boreholes.kriging import filled
    from minemon.formats.sections import write_like

    if kriged.unreached_pct:
        held = "the nearest kriged value (see --null)" if null is None else f"{null:g}"
        tell(f"No log reaches {kriged.unreached_pct:.2g} % of the samples. They hold {held}.")
    values = kriged.values
    write_like(template, out, filled(values) if null is None else np.nan_to_num(values, nan=null))


def _draw(path: Path, volume: "Volume", kriged: "Kriged", curve: str) -> None:
    from minemon.presentation.figures.kriged import kriging_figures
    from minemon.presentation.report.standalone import figures_page

    page = figures_page("Double kriging", kriging_figures(volume, kriged, curve))
    path.write_text(page, encoding="utf-8")
