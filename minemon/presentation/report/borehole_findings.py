"""A line's tie to its boreholes, in words and tables."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from minemon.model.wells import Distances, KrigedSection
from minemon.model.wording import counted
from minemon.presentation.figures.depth_models import MODEL_WORDS
from minemon.store.tables.results import ZoneRow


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
    return f"A borehole left out is predicted to {error} (RMS). Blank where no log reaches."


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
