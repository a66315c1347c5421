"""Simulated electrical profiles: a varying background, and brine above a weak zone."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import numpy as np
import pandas as pd

from minemon.model.arrays import Array
from minemon.model.dates import iso

STATION_STEP_M = 2.0
# Each channel's level, and its standard deviation: in mV, or in the logarithm of resistivity.
SELF_POTENTIAL_MV = (-12.0, 4.0)
RESISTIVITIES_OHM_M = {"rho_100": (85.0, 0.10), "rho_200": (140.0, 0.08), "rho_400": (260.0, 0.07)}
BACKGROUND_WIDTH_STATIONS = 2.0
REPEAT_NOISE_SIGMAS = 0.25
ANOMALY_SIGMAS = 8.0


def write_electrical(
    folder: Path,
    dates: Sequence[datetime],
    length_m: float,
    anomaly: tuple[float, float, datetime] | None,
    seed: int,
) -> None:
    """Write a table for each date. `anomaly` is a centre, a whole width and when it appears."""
    rng = np.random.default_rng(seed)
    positions_m = np.arange(0, length_m + STATION_STEP_M / 2, STATION_STEP_M)
    shape = (1 + len(RESISTIVITIES_OHM_M), len(positions_m))
    rock = correlated_noise(rng, shape, BACKGROUND_WIDTH_STATIONS)
    folder.mkdir(parents=True, exist_ok=True)
    for date in dates:
        sigmas = rock + REPEAT_NOISE_SIGMAS * rng.standard_normal(shape)
        if anomaly and date >= anomaly[2]:
            phase = np.clip((positions_m - anomaly[0]) / anomaly[1], -0.5, 0.5)
            sigmas -= ANOMALY_SIGMAS * np.cos(np.pi * phase) ** 2
        table = pd.DataFrame({"position_m": positions_m} | as_channels(sigmas))
        name = f"electrical_{iso(date).replace(':', '')}.csv"
        table.round(2).to_csv(folder / name, index=False, lineterminator="\n")


def correlated_noise(
    rng: np.random.Generator, shape: tuple[int, int], width_stations: float
) -> Array:
    """Return `[channel, station]` of unit variance: white noise under a Gaussian of this width."""
    reach = int(np.ceil(4 * width_stations))
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width_stations) ** 2)
    white = rng.standard_normal((shape[0], shape[1] + 2 * reach))
    return np.array([np.convolve(row, kernel / np.linalg.norm(kernel), "valid") for row in white])


def as_channels(sigmas: Array) -> dict[str, Array]:
    """Return four rows of standard deviations as self-potential and three resistivities."""
    level_mv, spread_mv = SELF_POTENTIAL_MV
    return {"sp_mv": level_mv + spread_mv * sigmas[0]} | {
        name: level * np.exp(spread * row)
        for (name, (level, spread)), row in zip(
            RESISTIVITIES_OHM_M.items(), sigmas[1:], strict=True
        )
    }
