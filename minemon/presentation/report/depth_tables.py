"""A depth model's errors and predictions, as `minemon depth` gives them."""

import math
from collections.abc import Mapping

import numpy as np
import pandas as pd

from minemon.boreholes.depth import DepthModel, HorizonFit
from minemon.boreholes.prediction import Depths
from minemon.model.wording import counted

Scores = dict[str, dict[str, dict[str, float | None]]]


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
        lines.append(f"  Models that erred independently would blend to {independent} m.")
    return "\n".join(lines)


def _metres(value_m: float) -> str:
    return "unknown" if math.isnan(value_m) else f"{value_m:.2f}"
