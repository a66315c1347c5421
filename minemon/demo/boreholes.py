"""A few boreholes for a simulated line: their tops, and a gamma log from each."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from minemon.demo.simulator import Line
from minemon.model.arrays import Array, Indices

# Of the line's length.
PLACES = (0.12, 0.3, 0.47, 0.68, 0.88)
TOP_ERROR_M = 0.15
LOG_STEP_M = 0.25
# Each hole is drilled this far past the last horizon.
OVERSHOOT_M = 4.0
# Rock salt is quiet; potash and clay are not. The values repeat from the working outward.
LAYER_GAMMA_API = (18.0, 62.0, 28.0, 48.0, 85.0)
# Clay seams come and go: the share by which a layer's gamma swings along the line.
LATERAL_SHARE = 0.25
BEDDING_API, BEDDING_M = 5.0, 0.5
NOISE_API = 1.0


def write_boreholes(folder: Path, line: Line, seed: int) -> None:
    """Write `borehole-tops.csv` and `borehole-logs.csv` into a line's folder."""
    random = np.random.default_rng(seed)
    horizons_m = np.cumsum([layer.thickness_m for layer in line.layers])
    z_m = np.arange(0, horizons_m[-1] + OVERSHOOT_M, LOG_STEP_M)
    bedding = gaussian_filter1d(random.normal(size=z_m.size), BEDDING_M / LOG_STEP_M)
    names = [layer.name for layer in line.layers]
    tops, logs = [], []
    for number, share in enumerate(PLACES, 1):
        x_m, y_m = line.axis.xy_m(np.array(line.start_m + share * line.length_m))
        well = {"well": f"BH-{number}", "x_m": x_m, "y_m": y_m}
        depth_m = horizons_m + random.normal(0, TOP_ERROR_M, horizons_m.size)
        gamma = _layer_gamma_api(np.searchsorted(depth_m, z_m), share)
        gamma += BEDDING_API * bedding / bedding.std() + random.normal(0, NOISE_API, z_m.size)
        tops.append(pd.DataFrame(well | {"horizon": names, "depth_m": depth_m}))
        logs.append(pd.DataFrame(well | {"curve": "Gamma", "z (m)": z_m, "value (API)": gamma}))
    folder.mkdir(parents=True, exist_ok=True)
    for name, parts in (("tops", tops), ("logs", logs)):
        pd.concat(parts).to_csv(folder / f"borehole-{name}.csv", index=False, float_format="%.2f")


def _layer_gamma_api(layers: Indices, share: float) -> Array:
    swing = 1 + LATERAL_SHARE * np.sin(np.pi * share + 2 * layers)
    return np.take(LAYER_GAMMA_API, layers, mode="wrap") * swing
