"""The time-strain check: strain, amplitude and frequency over the whole record."""

from collections.abc import Iterator, Sequence

import numpy as np
import plotly.graph_objects as go

from minemon.model.parameters import WALL
from minemon.model.results import Stretch, TimeStrain
from minemon.model.wording import span_words
from minemon.presentation.figures.cells import edges_m
from minemon.presentation.figures.style import (
    CHANGE_SCALE,
    GRID,
    INK,
    POSITION_TITLE,
    SECTION_MARGIN,
    styled,
)
from minemon.timelapse.zones import runs, support

SIGNS = {"strain": "Velocity (time strain)", "amplitude": "Amplitude", "frequency": "Frequency"}
# Where the colours end, in %. Each is a few times what counts as a plain change.
_LIMITS_PCT = {"strain": 6, "amplitude": 100, "frequency": 60}
WIDEST_SIGMA_PCT = 1.5  # a strain less sure than this would be drawn as speckle
_TITLES = {"strain": "Velocity (%)", "amplitude": "Amplitude (%)", "frequency": "Frequency (%)"}
_VERDICTS = {
    True: "supports the zone at {}: the reflections there come later and later down the record.",
    False: "contradicts the zone at {}: the reflections behind it show almost no delay.",
    None: "is too uncertain to support or contradict the zone at {}.",
}


def support_words(
    time_strain: TimeStrain, zones: Sequence[Stretch], doubted: Sequence[Stretch]
) -> Iterator[str]:
    """Say what the check makes of each zone. It does not see the wall."""
    for zone in (each for each in zones if each.interval != WALL):
        place = f"{span_words(zone.from_m, zone.to_m)}, interval {zone.interval}"
        yield f"The time strain {_VERDICTS[support(time_strain, zone, doubted)].format(place)}"


def time_strain_figure(time_strain: TimeStrain, sign: str) -> go.Figure:
    """Return one of the `SIGNS`. Red is slower, fainter or duller; grey was not seen."""
    values_pct = {
        "strain": -time_strain.strain_pct,
        "amplitude": 100 * (time_strain.amplitude - 1),
        "frequency": 100 * (time_strain.frequency - 1),
    }[sign]
    if sign == "strain":
        values_pct = np.where(time_strain.strain_sigma_pct < WIDEST_SIGMA_PCT, values_pct, np.nan)
    image = go.Heatmap(
        x=time_strain.positions_m,
        y=1000 * time_strain.times_s,
        z=values_pct.T.astype(np.float32),
        colorscale=CHANGE_SCALE,
        zmin=-_LIMITS_PCT[sign],
        zmax=_LIMITS_PCT[sign],
        colorbar={"title": _TITLES[sign], "thickness": 14},
        hoverongaps=False,
        hovertemplate="%{x:g} m, %{y:.4g} ms: %{z:+.1f} %<extra></extra>",
    )
    across = edges_m(time_strain.positions_m)
    frame = {"type": "rect", "yref": "paper", "y0": 0, "y1": 1, "line": {"color": INK, "width": 2}}
    changed = [
        frame | {"x0": across[run[0]], "x1": across[run[-1] + 1]}
        for run in runs(time_strain.signs != "")
    ]
    return styled(
        go.Figure(image),
        364,
        margin=SECTION_MARGIN,
        plot_bgcolor=GRID,
        shapes=changed,
        xaxis={"title": POSITION_TITLE, "showgrid": False},
        yaxis={"title": "Two-way time (ms)", "autorange": "reversed", "showgrid": False},
    )
