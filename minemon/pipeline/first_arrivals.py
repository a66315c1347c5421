"""From files to picks and tomograms, without a site. The commands and the API share this."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from minemon.arrivals.tomography import Tomogram, mesh_for, tomogram
from minemon.errors import DataError, InputError, SettingsError
from minemon.formats.picks import is_pick_file, pick_columns, read_picks
from minemon.model.results import Cell, Image
from minemon.model.results import Change as CellChange
from minemon.model.survey import Picks, Progress, Wave

if TYPE_CHECKING:
    import pandas as pd

    from minemon.arrivals.change import Change
    from minemon.arrivals.picking import Arrivals

MUCH_LOST = 0.1  # of the baseline's cells
ABSORBING_PCT = 5.0  # a milder drop does not explain why the waves through it have gone


@dataclass(frozen=True)
class Options:
    """What the caller may choose."""

    wave: Wave = "P"
    error_ms: float | None = None  # replaces the error of every pick
    settings: Mapping[str, Any] | None = None  # how to read records, as under `[lines.<name>]`
    progress: Progress = lambda *_: None

    def __post_init__(self) -> None:
        if self.wave not in ("P", "S"):
            raise SettingsError(f"The wave is P or S, not {self.wave!r}.")
        if self.error_ms is not None and not 0 < self.error_ms < math.inf:
            raise SettingsError("The error of a pick must be a time above zero.")


@dataclass(frozen=True)
class Result:
    """A tomogram, and its change if it is a baseline's."""

    tomogram: Tomogram
    change: "Change | None"
    warnings: tuple[str, ...]

    def image(self) -> Image:
        """Return the cells. Where the waves have gone, only a strong drop is still believed."""
        found, mesh, unknown = (
            self.tomogram,
            self.tomogram.mesh,
            np.nan * self.tomogram.log_slowness,
        )
        velocity_m_s, sigma = found.velocity_m_s, found.relative_sigma
        change_pct, sigma_pct, smear = unknown, unknown, np.transpose([unknown] * 3)
        cells = np.where(found.measured, Cell.BASELINE.value, Cell.NOT_MEASURED.value)
        if change := self.change:
            lost = change.absorbed & ~(change.change_pct < -ABSORBING_PCT)
            change_pct, sigma_pct = np.where(lost, np.nan, [change.change_pct, change.sigma_pct])
            velocity_m_s, smear = np.exp(-found.log_slowness) * (1 + change_pct / 100), change.smear
            sigma, states = np.hypot(sigma, sigma_pct / 100), [Cell.LOST_SIGNAL, Cell.MEASURED]
            cells = np.select([lost, np.isfinite(change_pct)], states, Cell.NOT_MEASURED)
        change_pct, sigma_pct = change_pct.reshape(mesh.shape), sigma_pct.reshape(mesh.shape)
        place = tuple(np.unique(mesh.intervals).tolist()), np.array(mesh.positions_m)
        return Image(
            found.picks.wave,
            CellChange(*place, change_pct, sigma_pct, cells.reshape(mesh.shape), mesh),
            velocity_m_s.reshape(mesh.shape),
            (velocity_m_s * sigma).reshape(mesh.shape),
            smear.reshape(*mesh.shape, 3),
        )

    def columns(self) -> dict[str, Any]:
        """Return the table of the cells."""
        image = self.image()
        cells = image.change.cells.ravel()
        return {
            **dict(zip(("x_m", "y_m", "z_m"), self.tomogram.xyz_m.T.round(3) + 0.0, strict=True)),
            "wave": np.full(cells.size, image.wave),
            "velocity_m_s": image.velocity_m_s.ravel().round(1),
            "sigma_m_s": image.sigma_m_s.ravel().round(1),
            "change_pct": image.change.change_pct.ravel().round(3),
            "change_sigma_pct": image.change.sigma_pct.ravel().round(3),
            "quality": np.where(cells == Cell.BASELINE, Cell.MEASURED.value, cells),
        }

    def summary(self) -> dict[str, Any]:
        """Return the figures of the fit: of the picks, or of the delays if there is a change."""
        found, change = self.tomogram, self.change
        residuals_s = change.residuals_s if change else found.residuals_s
        sigma_s = change.delays.sigma_s if change else found.picks.sigma_s
        zones = [asdict(zone) for zone in (change.zones if change else ())]
        return {
            "survey": found.mesh.survey,
            "wave": found.picks.wave,
            "picks": residuals_s.size,
            "rms_ms": 1000 * float(np.sqrt(np.mean(residuals_s**2))),
            "chi2": float(np.mean((residuals_s / sigma_s) ** 2)),
            "statics_rms_ms": 1000 * float(np.sqrt(np.mean((change or found).statics_s ** 2))),
            "measured_pct": 100 * float(np.mean(self.columns()["quality"] == Cell.MEASURED)),
            "zones": [zone for zone in zones if zone["change_pct"] < 0],
            "rises": [zone for zone in zones[::-1] if zone["change_pct"] > 0],
            "warnings": list(self.warnings),
        }


def pick_arrivals(path: str | Path, *, wave: Wave = "P", **settings: Any) -> "pd.DataFrame":
    """Return the table of `minemon pick`. The other keywords are those of `[lines.<name>]`."""
    import pandas as pd  # slow to load, and the commands do not need it

    picks = picks_of(Path(path), Options(wave, settings=settings))
    table = pd.DataFrame(pick_columns(picks))
    table.attrs["notes"] = list(picks.warnings)
    return table


def make_tomogram(
    path: str | Path,
    *,
    baseline: str | Path | None = None,
    wave: Wave = "P",
    error_ms: float | None = None,
    **settings: Any,
) -> "pd.DataFrame":
    """Return the cells of `minemon tomo`, with what its `--json` prints in `attrs`.

    The other keywords are those of `[lines.<name>]`.
    """
    import pandas as pd

    result = measure(
        Path(path), Path(baseline) if baseline else None, Options(wave, error_ms, settings)
    )
    table = pd.DataFrame(result.columns())
    table.attrs = result.summary() | {"notes": list(result.warnings)}
    return table


def picks_of(path: Path, options: Options) -> Picks:
    """Return the picks in a file of picks, or those made on records."""
    return _read(path, options)[0]


def measure(path: Path, baseline: Path | None, options: Options) -> Result:
    """Return a survey's tomogram or, with a baseline, the baseline's and the change since."""
    picks, waveforms = _read(baseline or path, options)
    with _blaming(baseline or path):
        mesh = mesh_for(picks, (options.settings or {}).get("survey"))
        found = tomogram(picks, options.progress, mesh)
    if baseline is None:
        return Result(found, None, picks.warnings)
    # These are slow to load, and one tomogram does not need them.
    from minemon.arrivals.change import between, change

    later, later_waveforms = _read(path, options)
    with _blaming(path):
        delays = between(found.picks, waveforms, later_waveforms or later)
        changed = change(found, delays, options.progress)
    warnings = [*(f"Baseline: {each}" for each in picks.warnings), *later.warnings]
    if (lost := np.isnan(changed.change_pct[found.measured]).mean()) > MUCH_LOST:
        warnings.append(
            f"The change is not measured in {100 * lost:.0f} % of the baseline's cells. Rays are "
            "missing or unclear there, and badly cracked rock can be the reason."
        )
    return Result(found, changed, tuple(warnings))


def _read(path: Path, options: Options) -> tuple[Picks, "Arrivals | None"]:
    if not path.exists():
        raise InputError(str(path), "there is no such file or folder", "Check the path")
    arrivals = None if is_pick_file(path) else _picked(path, options)
    picks = arrivals.picks if arrivals else read_picks(path, options.wave)
    return picks.with_error(options.error_ms / 1000) if options.error_ms else picks, arrivals


def _picked(path: Path, options: Options) -> "Arrivals":
    # These are slow to load, and a file of picks does not need them.
    from minemon.arrivals.picking import pick
    from minemon.formats.contents import read_records
    from minemon.formats.listing import delivery_at
    from minemon.settings.checking import from_keywords
    from minemon.settings.schema import LineSettings

    records = read_records(
        delivery_at(path), from_keywords(LineSettings, dict(options.settings or {}))
    )
    with _blaming(path):
        return pick(records, options.wave, options.progress)


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise error.of(path.name) from None
