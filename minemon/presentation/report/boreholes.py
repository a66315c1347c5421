"""What boreholes show, in words and tables: a line's tie, depth models and kriging."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from minemon.boreholes.depth import DepthModel, HorizonFit
from minemon.boreholes.kriging import Kriged
from minemon.boreholes.prediction import Depths
from minemon.model.arrays import plain
from minemon.model.wells import Distances, KrigedSection
from minemon.model.wording import counted
from minemon.presentation.figures.boreholes import MODEL_WORDS
from minemon.store.tables import ZoneRow

Scores = dict[str, dict[str, dict[str, float | None]]]


def tied_words(tied: Distances, tops: pd.DataFrame) -> str:
    """Return the answer for a line that is tied."""
    return (
        f"This line is tied to {counted(tops.well.nunique(), 'borehole')}. Its sections, zones and "
        f"alerts give distances by them, with an error of up to {np.nanmax(tied.sigma_m):.1f} m."
    )


def untied_words(problem: str) -> str:
    """Return the answer for a line that is not."""
    return f"This line is not tied, so its distances come from the velocity law. Why: {problem}"


def blind_words(section: KrigedSection) -> str:
    """Return how far a kriged section can be trusted."""
    if np.isnan(section.leave_one_out):
        return "No second log reaches the same levels, so the error is unknown."
    error = f"{section.leave_one_out:.2g} {section.unit}".strip()
    return (
        f"A borehole that is left out is predicted with an error of {error} (RMS). The section is "
        "blank where no log reaches."
    )


def scores_frame(scores: pd.DataFrame, horizons: Sequence[str]) -> pd.DataFrame:
    """Return the models' errors with the nearest horizon first, under headings for a page."""
    ordered = scores.sort_values("horizon", key=lambda c: c.map(horizons.index), kind="stable")
    headings = ["Horizon", "Model", "Standard error (m)", "Leave-one-out error (m)", "Weight"]
    frame = ordered.set_axis(headings, axis=1).round(2)
    words = [MODEL_WORDS[model] for model in frame["Model"]]
    plain = {"Model": [name for name, _ in words], "Assumes": [idea for _, idea in words]}
    return frame.assign(**plain, **{"In exports": frame["Model"]})


def zones_frame(zones: Sequence[ZoneRow], sections: Sequence[KrigedSection]) -> pd.DataFrame:
    """Return where each zone lies, and the mean of each logged property within it."""
    rows = [
        {
            "Interval": zone.interval,
            "Level": zone.level,
            "From (m)": zone.from_m,
            "To (m)": zone.to_m,
            "Near edge (m)": zone.near_m,
            "Far edge (m)": zone.far_m,
            "Error (m)": zone.distance_sigma_m,
            "Distance by": zone.distance_from,
        }
        | {f"Mean {each.curve} {each.unit}".strip(): _mean(each, zone) for each in sections}
        for zone in zones
    ]
    return pd.DataFrame(rows).round(2)


def _mean(section: KrigedSection, zone: ZoneRow) -> float:
    if zone.near_m is None or zone.far_m is None:
        return np.nan
    across = (section.positions_m >= zone.from_m) & (section.positions_m <= zone.to_m)
    within = (section.distances_m >= zone.near_m) & (section.distances_m <= zone.far_m)
    return float(pd.Series(section.values[across][:, within].ravel()).mean())


def scores_by_horizon(model: DepthModel) -> Scores:
    """Return each model's errors and weight, with None where boreholes are too few."""
    return {
        horizon.name: {
            name: {key: None if math.isnan(value) else value for key, value in vars(score).items()}
            for name, score in horizon.scores.items()
        }
        for horizon in model.horizons
    }


def scores_text(model: DepthModel) -> str:
    """Return a table for each horizon, the best model by leave-one-out error first."""
    return "\n\n".join(map(_horizon_text, model.horizons))


def depths_frame(depths: Mapping[str, Depths]) -> pd.DataFrame:
    """Return a row for each horizon at each point asked for."""
    frames = [
        pd.DataFrame(
            {
                "horizon": name,
                "x_m": found.xy_m[:, 0],
                "y_m": found.xy_m[:, 1],
                "time_ms": 1000 * found.time_s,
                "depth_m": found.depth_m,
                "sigma_m": found.sigma_m,
                "disagreement_m": found.disagreement_m,
            }
            | {f"{model}_m": depth_m for model, depth_m in found.by_model_m.items()}
        )[np.isfinite(found.xy_m[:, 0])]
        for name, found in depths.items()
    ]
    return pd.concat(frames, ignore_index=True).round(4)


def _horizon_text(horizon: HorizonFit) -> str:
    lines = [
        f"{horizon.name}: {counted(horizon.boreholes, 'borehole')}",
        f"  {'model':<20}{'sigma_m':>10}{'leave_one_out_m':>17}{'weight':>8}",
    ]
    for name, score in horizon.scores.items():
        sigma, blind = _metres(score.sigma_m), _metres(score.leave_one_out_m)
        lines.append(f"  {name:<20}{sigma:>10}{blind:>17}{score.weight:>8.2f}")
    if np.count_nonzero(horizon.blend.weights) > 1:
        independent = _metres(horizon.independent_sigma_m)
        lines.append(
            "  If the models' errors were independent, their blend would have an error of "
            f"{independent} m."
        )
    return "\n".join(lines)


def _metres(value_m: float) -> str:
    return "unknown" if math.isnan(value_m) else f"{value_m:.2f}"


def summary(kriged: Kriged) -> dict[str, object]:
    """Return the figures for JSON. An error that cannot be known is None."""
    return {
        "algorithm": kriged.algorithm,
        "window": kriged.window,
        "unreached_pct": kriged.unreached_pct,
        "leave_one_out": plain(kriged.leave_one_out),
        "boreholes": {each.name: plain(each.leave_one_out) for each in kriged.boreholes},
    }


def summary_text(kriged: Kriged) -> str:
    """Return the same for a person."""
    traces, samples = kriged.values.shape
    width = max(len(each.name) for each in kriged.boreholes)
    lines = [
        f"Kriged {traces} traces of {samples} samples from "
        f"{counted(len(kriged.boreholes), 'borehole')}: {kriged.algorithm} algorithm, "
        f"window {kriged.window:g}.",
        f"Leave-one-borehole-out error (RMS): {_error(kriged.leave_one_out)}",
        *(f"  {each.name:<{width}}  {_error(each.leave_one_out)}" for each in kriged.boreholes),
    ]
    return "\n".join(lines)


def _error(value: float) -> str:
    return "unknown, as no other log reaches its levels" if math.isnan(value) else f"{value:.3g}"
