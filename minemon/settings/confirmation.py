"""Turning what was estimated for a line into its settings, without changing its results.

An estimate passes through trial bands and ranges on its way, so its outcome, given as hints, would
not lead to quite the same parameters. `accepted` therefore names the values that were estimated: as
long as the baseline gives them again, the line keeps the parameters that the engineer saw.
"""

from typing import Any

from minemon.model.parameters import Parameters
from minemon.settings.checking import from_keywords
from minemon.settings.line import LineSettings

DIGITS = 5  # more than any estimate is rounded to


def estimates(parameters: Parameters, line: LineSettings) -> dict[str, Any]:
    """Return the settings that confirm parameters: those that the line leaves open."""
    values = written(parameters)
    if line.beds:  # the column stands in for them, and must go on doing so when it is corrected
        del values["horizons"], values["velocity_range"]
    left_open = {k: v for k, v in values.items() if k not in line.model_fields_set}
    # A line without a reflection has no horizons to write, and is confirmed as such.
    accepted = [key for key, value in left_open.items() if value or key == "horizons"]
    found = {key: value for key, value in left_open.items() if value}
    return found | ({"accepted": accepted} if accepted else {})


def written(parameters: Parameters) -> dict[str, Any]:
    """Return parameters as a line's settings."""
    return {
        "geometry": parameters.geometry,
        "velocity_range": [_short(speed_m_s) for speed_m_s in parameters.velocity_range_m_s],
        "band_hz": [_short(edge_hz) for edge_hz in parameters.band_hz],
        "noise_cone_m_s": parameters.noise_cone_m_s and _short(parameters.noise_cone_m_s),
        "horizons": [
            {"name": h.name, "time_ms": _short(1000 * h.time_s)} for h in parameters.horizons
        ],
    }


def before_confirmation(line: LineSettings) -> LineSettings:
    """Return a line's settings with the accepted estimates left open again."""
    return with_values(line, dict.fromkeys(("accepted", *(line.accepted or ()))))


def is_as_accepted(parameters: Parameters, line: LineSettings) -> bool:
    """Return whether parameters, estimated afresh, have the values that were accepted."""
    found, saved = written(parameters), line.model_dump(mode="json")
    return all((found[key] or None) == saved[key] for key in line.accepted or ())


def with_values(line: LineSettings, values: dict[str, Any]) -> LineSettings:
    """Return a line's settings with some replaced, or say what is wrong. None leaves one open."""
    merged = line.model_dump(exclude_unset=True) | values
    return from_keywords(LineSettings, {k: v for k, v in merged.items() if v is not None})


def _short(value: float) -> float:
    return float(f"{value:.{DIGITS}g}")
