"""A seismic survey's arrays: one NumPy `.npz` file, with a key `part.field` for each."""

import zlib
from collections.abc import Collection
from dataclasses import dataclass, fields
from typing import Any, TypeVar
from zipfile import BadZipFile

import numpy as np

from minemon.model.arrays import Complex
from minemon.model.baseline import Sensitivity
from minemon.model.results import Analysis, Layers, Overlay, Panels, ShotRecords, Stack, TimeStrain
from minemon.site import Site
from minemon.system.files import durable_file

T = TypeVar("T")

# These are only ever looked at, so they are kept to a thousandth of their peak.
_PICTURES = {"stack.amplitudes", "panels.semblance", "shots.amplitudes"}


@dataclass(frozen=True)
class SurveyArrays:
    """The evidence for a survey's velocities."""

    analysis: Analysis
    shots: ShotRecords
    overlay: Overlay | None  # None for the baseline
    time_strain: TimeStrain | None = None
    noise: ShotRecords | None = None  # timelapse.copies.noise_sample; `load_noise` reads it
    sensitivity: Sensitivity | None = None  # if it is the baseline of any stretch


@dataclass(frozen=True)
class RayArrays:
    """The evidence for a survey's tomogram: some of the rays of P that measured it."""

    paths: Complex  # [ray, point], as places in the mesh's plane


def save(site: Site, line_id: int, fingerprint: str, arrays: SurveyArrays | RayArrays) -> str:
    """Write the arrays and return the file's name under the site's arrays."""
    content = vars(arrays) if isinstance(arrays, RayArrays) else _content(arrays)
    name = f"{_folder(line_id)}/{fingerprint[:24]}.npz"
    with durable_file(site.arrays / name) as file:
        np.savez_compressed(file, **content)
    return name


def _content(arrays: SurveyArrays) -> dict[str, Any]:
    analysis = arrays.analysis
    parts: dict[str, Any] = {
        "layers": analysis.layers,
        "stack": analysis.stack,
        "panels": analysis.panels,
    }
    content: dict[str, Any] = {"fold": analysis.fold}
    # Existing sites keep the time strain under the prefix "witness".
    parts |= {"shots": arrays.shots, "overlay": arrays.overlay, "witness": arrays.time_strain}
    parts |= {"noise": arrays.noise, "sensitivity": arrays.sensitivity}
    for prefix, part in parts.items():
        values = vars(part).items() if part else ()
        content |= {f"{prefix}.{k}": np.asarray(value) for k, value in values if value is not None}
    for key in _PICTURES:
        peak = np.float32(np.abs(np.nan_to_num(content[key])).max(initial=0) or 1)
        content |= {key: (content[key] / peak).astype(np.float16), f"{key}.peak": peak}
    return content


def load(site: Site, name: str) -> SurveyArrays:
    """Return the arrays that `save` wrote."""
    with np.load(site.arrays / name) as file:
        parts = _part(file, "layers", Layers), _part(file, "stack", Stack)
        analysis = Analysis(*parts, _part(file, "panels", Panels), float(file["fold"]))
        overlay = _part(file, "overlay", Overlay) if "overlay.times_s" in file else None
        time_strain = _part(file, "witness", TimeStrain) if "witness.times_s" in file else None
        return SurveyArrays(analysis, _part(file, "shots", ShotRecords), overlay, time_strain)


def load_layers(site: Site, name: str) -> Layers | None:
    """Return a survey's horizons and intervals alone. A tomogram has none."""
    with np.load(site.arrays / name) as file:
        return None if "paths" in file else _part(file, "layers", Layers)


def load_rays(site: Site, name: str) -> RayArrays:
    """Return the rays of a survey that has a tomogram."""
    with np.load(site.arrays / name) as file:
        return RayArrays(file["paths"])


def load_noise(site: Site, name: str) -> ShotRecords | None:
    """Return a survey's sample of noise, or None from a file that is old or awaits its repair."""
    return _if_there(site, name, "noise", ShotRecords)


def load_sensitivity(site: Site, name: str) -> Sensitivity | None:
    """Return how small a drop a baseline would show, if its file says."""
    return _if_there(site, name, "sensitivity", Sensitivity)


def _if_there(site: Site, name: str, prefix: str, kind: type[T]) -> T | None:
    try:
        with np.load(site.arrays / name) as file:
            return _part(file, prefix, kind)
    except (KeyError, FileNotFoundError, EOFError, ValueError, BadZipFile, zlib.error):
        return None


def remove_unused(site: Site, line_id: int, used: Collection[str | None]) -> None:
    """Delete the line's files that no survey names: superseded ones, and those of a cut-off run."""
    keep_only(site, _folder(line_id), used)


def keep_only(site: Site, folder: str, used: Collection[str | None]) -> None:
    """Delete the other files in one folder of the site's arrays."""
    for path in (site.arrays / folder).glob("*"):
        if path.relative_to(site.arrays).as_posix() not in used:
            path.unlink(missing_ok=True)


def _folder(line_id: int) -> str:
    return f"surveys/{line_id}"


def _part(file: Any, prefix: str, kind: type[T]) -> T:
    def value(key: str) -> Any:
        array = file[key]
        if key in _PICTURES:
            return array.astype(np.float32) * file[f"{key}.peak"]
        if array.ndim == 0:
            return array.item()
        return tuple(array.tolist()) if key.endswith("names") else array

    names = [f.name for f in fields(kind) if f.default is not None or f"{prefix}.{f.name}" in file]  # type: ignore[arg-type]
    return kind(**{name: value(f"{prefix}.{name}") for name in names})
