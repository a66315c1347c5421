"""`minemon pick` and `minemon tomo`."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from minemon.cli.terminal import JsonOption, check_paths, print_message, shown_progress
from minemon.errors import SettingsError
from minemon.model.wording import counted, smear_words

if TYPE_CHECKING:
    from minemon.pipeline.first_arrivals import Options


class WaveName(StrEnum):
    P = "P"
    S = "S"


PathArgument = Annotated[
    Path,
    typer.Argument(metavar="PATH", help="Records (a file, a folder or a zip), or a file of picks."),
]
PicksOption = Annotated[
    Path | None,
    typer.Option(
        "--out", metavar="F.csv|F.sgt", help="The file to write. If absent, CSV is printed."
    ),
]
CellsOption = Annotated[
    Path | None,
    typer.Option(
        "--out",
        metavar="F.csv",
        help="The file for the cells. If absent, they are printed, except with --json.",
    ),
]
WaveOption = Annotated[WaveName, typer.Option(case_sensitive=False, help="The wave to use.")]
BaselineOption = Annotated[
    Path | None, typer.Option(metavar="PATH", help="Measure the change since this earlier survey.")
]
ErrorOption = Annotated[
    float | None,
    typer.Option(metavar="E", help="The error of every pick. If none is known, it is estimated."),
]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="F.html", help="Also draw the tomogram, rays and times.")
]


def pick(path: PathArgument, out: PicksOption = None, wave: WaveOption = WaveName.P) -> None:
    """Pick first arrivals, each with its error, or convert a file of picks."""
    from minemon.formats.picks import number_csv_bytes, pick_columns, sgt_bytes
    from minemon.pipeline.first_arrivals import picks_of

    check_paths([path], [out])
    _require_suffix(out, ".csv", ".sgt")
    with _options(wave) as options:
        picks = picks_of(path, options)
    for warning in picks.warnings:
        print_message(warning)
    is_sgt = out is not None and out.suffix.lower() == ".sgt"
    _write(sgt_bytes(picks) if is_sgt else number_csv_bytes(pick_columns(picks)), out)
    print_message(f"{counted(len(picks), 'pick')} of {picks.wave}.")


def tomo(
    path: PathArgument,
    out: CellsOption = None,
    baseline: BaselineOption = None,
    wave: WaveOption = WaveName.P,
    error_ms: ErrorOption = None,
    plot: PlotOption = None,
    as_json: JsonOption = False,
) -> None:
    """Make a tomogram of a pillar, a panel, boreholes or a refraction line, or of its change."""
    from minemon.formats.picks import number_csv_bytes
    from minemon.pipeline.first_arrivals import measure

    check_paths([path, baseline], [out, plot])
    _require_suffix(out, ".csv")
    with _options(wave, error_ms) as options:
        result = measure(path, baseline, options)
    summary = result.summary()
    if out or not as_json:
        _write(number_csv_bytes(result.columns()), out)
    if plot:
        from minemon.presentation.figures.tomogram import tomogram_figures
        from minemon.presentation.report.markup import figures_page

        title = f"Tomogram of {path.name}" + (f", against {baseline.name}" if baseline else "")
        figures = tomogram_figures(
            result.tomogram,
            replace(result, change=None).image(),
            result.image() if baseline else None,
        )
        _write(figures_page(title, figures).encode(), plot)
    if as_json:
        typer.echo(json.dumps(summary))
    print_message("\n".join(_in_words(summary, is_change=baseline is not None)))


@contextmanager
def _options(wave: WaveName, error_ms: float | None = None) -> Iterator["Options"]:
    from minemon.pipeline.first_arrivals import Options

    with shown_progress() as show:

        def progress(stage: str, done: int, total: int) -> None:
            if sys.stderr.isatty() or not done:  # a log gets one line for each stage
                show(stage, done, total)

        yield Options(wave.value, error_ms, progress=progress)


def _require_suffix(out: Path | None, *suffixes: str) -> None:
    if out and out.suffix.lower() not in suffixes:
        raise SettingsError(f"--out takes a file that ends in {' or '.join(suffixes)}, not {out}.")


def _write(content: bytes, out: Path | None) -> None:
    if out:
        out.write_bytes(content)
    else:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()


def _in_words(summary: dict[str, Any], *, is_change: bool) -> Iterator[str]:
    yield from summary["warnings"]
    yield (
        f"{summary['survey'].capitalize()} survey: {summary['picks']} "
        f"{'delays' if is_change else 'picks'} of {summary['wave']} are fitted to "
        f"{summary['rms_ms']:.3g} ms (chi2 {summary['chi2']:.2f}). "
        f"{summary['measured_pct']:.0f} % of the cells are measured."
    )
    for zone in (*summary["zones"], *summary["rises"]):
        smear = smear_words(
            *(zone[f"smear_{key}"] for key in ("azimuth_deg", "plunge_deg", "ratio"))
        )
        yield (
            f"{'Slower' if zone['change_pct'] < 0 else 'Faster'} by {abs(zone['change_pct']):.1f} "
            f"± {zone['sigma_pct']:.1f} % at ({zone['x_m']:.1f}, {zone['y_m']:.1f}, "
            f"{zone['z_m']:.1f}) m, over {zone['area_m2']:.0f} m²"
            + (", at a rib." if zone["at_rib"] else f". {smear}")
        )
    if is_change and not summary["zones"]:
        yield "No zone of slower rock was found in the measured cells."
