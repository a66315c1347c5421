"""Writing and reading small electrical files."""

import numpy as np
import pandas as pd

from minemon.demo.site import as_channels, correlated_noise
from minemon.formats.listing import delivery_at
from minemon.formats.resistivity.files import read_parts
from minemon.settings.schema import Reading


def walked(anomalies_m=(), stations=120, seed=0):
    """Return a table with stations 2 m apart, and a strong anomaly 14 m wide at each place."""
    positions_m = 2.0 * np.arange(stations)
    sigmas = correlated_noise(np.random.default_rng(seed), (4, stations), 1.5)
    for centre_m in anomalies_m:
        sigmas[:, np.abs(positions_m - centre_m) <= 6] -= 7
    return pd.DataFrame({"position_m": positions_m} | as_channels(sigmas))


def parts_of(path, spacings_m=None, **reading):
    return read_parts(delivery_at(path), Reading(**reading), spacings_m)


def written(folder, text, name="profile.csv", encoding="utf-8"):
    (folder / name).write_text(text, encoding=encoding)
    return folder / name


def values(part):
    """Return `{channel: {position: value}}`."""
    return {
        name: dict(zip(channel.positions_m.tolist(), channel.values.round(6).tolist(), strict=True))
        for name, channel in part.profile.items()
    }
