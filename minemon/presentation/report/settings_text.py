"""How a line is processed, as the text that says so in `minemon.toml`."""

import json
import re

from minemon.model.levels import Level, Thresholds
from minemon.model.recipe import Recipe


def settings_text(line_name: str, recipe: Recipe) -> str:
    """Return the line's section, with a comment on each value that was only estimated."""
    horizons = "".join(
        f"    {{ name = {_quoted(horizon.name)}, time_ms = {1000 * horizon.time_s:.5g} }},\n"
        for horizon in recipe.horizons
    )
    values = {
        "geometry": _quoted(recipe.geometry),
        "velocity_range": _pair(recipe.velocity_range_m_s),
        "band_hz": _pair(recipe.band_hz),
        "noise_cone_m_s": recipe.noise_cone_m_s and f"{recipe.noise_cone_m_s:.5g}",
        "horizons": horizons and f"[\n{horizons}]",
    }
    name = line_name if re.fullmatch(r"[A-Za-z0-9_-]+", line_name) else _quoted(line_name)
    unconfirmed = () if recipe.accepted else recipe.estimated
    rows = [
        f"{key} = {value}{'  # estimated' if key in unconfirmed else ''}"
        for key, value in values.items()
        if value
    ]
    return "\n".join([f"[lines.{name}]", *rows])


def thresholds_words(thresholds: Thresholds) -> str:
    """Return `watch 1.5 %, warning 5 %, critical 10 %`."""
    return ", ".join(f"{level} {thresholds.of(level):g} %" for level in Level)


def _pair(values: tuple[float, float]) -> str:
    return f"[{values[0]:.5g}, {values[1]:.5g}]"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
