"""Each horizon's verdict and, where the line has a column, its prediction beside what was found."""

import numpy as np
from markupsafe import Markup

from minemon.model.analysis import Layers
from minemon.model.recipe import Horizon, Recipe
from minemon.presentation.report.markup import small, stacked, strong, table


def horizons_table(recipe: Recipe, layers: Layers) -> Markup:
    """Return a row for each horizon, with its medians along the line."""
    rows = [_row(horizon, layers, row) for row, horizon in enumerate(recipe.horizons)]
    return table(("Horizon", "Verdict", "Time", "Velocity before it", "Distance"), rows)


def waves_words(recipe: Recipe) -> str:
    """Return which waves the line is measured with."""
    if not (recipe.waves and recipe.other_ratio):
        return "One type of wave reflects, and all figures are of that."
    return (
        f"P, S and converted waves all measure the change. Times and velocities are of the "
        f"{recipe.waves.selected} wave; P is {recipe.waves.vp_over_vs:.2f} times as fast as S."
    )


def _row(horizon: Horizon, layers: Layers, row: int) -> tuple[Markup | str, ...]:
    picked = np.isfinite(layers.time_s[row] + layers.interval_m_s[row])
    measured = ["Not measured"] * 3
    if picked.any():
        grids = layers.time_s, layers.interval_m_s, layers.interval_sigma_m_s, layers.distance_m
        time_s, speed_m_s, sigma_m_s, away_m = (np.median(each[row, picked]) for each in grids)
        time_ms = 1000 * (horizon.found_s or time_s)
        measured = [
            f"{time_ms:.3g} ms",
            f"{speed_m_s:.0f} ± {sigma_m_s:.0f} m/s",
            f"{away_m:.3g} m",
        ]
    predicted = [""] * 3
    if horizon.predicted_s and horizon.predicted_m_s and horizon.predicted_m:
        predicted = [
            f"Predicted {1000 * horizon.predicted_s:.3g} ms",
            f"Predicted {horizon.predicted_m_s:.0f} m/s",
            f"In the column {horizon.predicted_m:g} m",
        ]
    verdict: Markup | str = "Proven" if horizon.found_s else "Not yet tested; reprocess the line"
    if horizon.flaw:
        verdict = stacked(strong("Failed"), small(f"{horizon.flaw.capitalize()}."))
    pairs = zip(measured, predicted, strict=True)
    return strong(horizon.name), verdict, *(stacked(*pair) for pair in pairs)
