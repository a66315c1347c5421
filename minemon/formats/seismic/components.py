"""Receivers of several components: telling their traces apart, and choosing one component."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

import numpy as np

from minemon.formats.limits import UnfitError
from minemon.formats.seismic.catalogue import Catalogue, group, repeats, with_shots
from minemon.formats.seismic.checks import SKIP_CHECK
from minemon.formats.trace_file import COMPONENTS, MOST_COMPONENTS, Headers, TraceFile
from minemon.model.arrays import Array, Indices
from minemon.model.wording import listed
from minemon.settings.schema import Reading

_IN_NAME = re.compile(r"(?:[-_. ]|(?<=\d))([XYZNE])$", re.IGNORECASE)
_FEWEST_RECEIVERS = 6  # fewer may be alike in threes by chance
_SMALLEST_STEP_SAMPLES = 3  # a smaller one makes stairs by rounding alone
_FLAT, _LEAST_STAIRS = 0.25, 0.8  # of the step to the next receiver; of the receivers


def label_components(catalogue: Catalogue, *, has_log: bool) -> Catalogue:
    """Label what the headers do not: by the files' names, or 1, 2, 3 at each receiver."""
    headers = catalogue.headers.copy()
    if not (headers["component"] != "").any():
        headers["component"] = _in_names(catalogue.files)[headers["file"]]
    rank = _rank_at_receiver(headers)
    # A log fixes receivers that the headers put in pairs by dropping their fractions.
    if rank.any() and (not has_log or rank.max() == 2):
        are_told = np.unique(headers["component"]).size > 1
        unlabelled = (headers["component"] == "") | (not are_told)
        headers["component"][unlabelled] = (1 + rank[unlabelled]).astype("U1")
    if np.array_equal(headers["component"], catalogue.headers["component"]):
        return catalogue
    return replace(catalogue, headers=with_shots(headers) if rank.any() else headers)


def with_chosen_component(catalogue: Catalogue, reading: Reading) -> Catalogue:
    """Return the traces of the component that the settings choose, if any has its label."""
    chosen = catalogue.headers["component"] == (reading.component or "none")
    return catalogue.only(chosen) if chosen.any() else catalogue


def check_one_component(catalogue: Catalogue, reading: Reading) -> list[str]:
    """Refuse traces of several components. Mixed, they would cancel in a stack."""
    present = sorted(set(np.unique(catalogue.headers["component"]).tolist()) - {""})
    if len(present) > 1 and all(map(str.isdigit, present)):
        raise UnfitError(
            catalogue.name,
            f"it has {len(present)} traces at each receiver, which are components without labels",
            "Choose one by its order at the receiver, as component = 1, or with channels and "
            "channel_step. If they are separate receivers, add a log with their positions",
        )
    named = [label for label in present if label.isalpha()]
    if len(present) > 1 or (named and reading.component not in (None, *named)):
        cause = f"its traces are labelled as components {listed(present)}"
        raise UnfitError(catalogue.name, cause, f'Choose one, as component = "{present[-1]}"')
    if reading.component and reading.component not in present:
        return [
            "No trace is labelled with a component, so the setting component has no effect. "
            "Choose among unlabelled ones with channels and channel_step."
        ]
    return []


def check_stairs(catalogue: Catalogue, breaks_s: Array, dt_s: float) -> None:
    """Refuse components that a log has spread out: neighbours that one wave reaches at once."""
    channels, shots = catalogue.headers["channel"], catalogue.headers["shot"]
    steps_s = np.abs(np.diff(breaks_s))
    steps_s[(np.diff(channels) != 1) | (np.diff(shots) != 0)] = np.nan
    for count in (3, 2):
        firsts = np.flatnonzero((channels[:-count] - channels.min()) % count == 0)
        stairs_s = steps_s[firsts[:, None] + np.arange(count)]
        clear = ~np.isnan(stairs_s).any(axis=1)
        within_s, across_s = stairs_s[clear, :-1].max(axis=1), stairs_s[clear, -1]
        are_stairs = (within_s <= _FLAT * across_s) & (across_s > _SMALLEST_STEP_SAMPLES * dt_s)
        receivers = np.unique(channels[firsts[clear]]).size
        if receivers >= _FEWEST_RECEIVERS and are_stairs.mean() >= _LEAST_STAIRS:
            raise UnfitError(
                catalogue.name,
                f"its first breaks reach {count} channels at a time, as they do the components "
                "of one receiver",
                f"Choose one component with channels and channel_step = {count}; {SKIP_CHECK}",
            )


def _in_names(files: Sequence[TraceFile]) -> np.ndarray:
    """Return each file's component, where all are named as `shot1_Z` and `shot1_N` are."""
    found = [_IN_NAME.search(PurePosixPath(file.name).stem) for file in files]
    labels = [COMPONENTS[letter[1].upper()] if letter else "" for letter in found]
    are_components = "z" in labels and "" not in labels and len(set(labels)) > 1
    return np.array(labels if are_components else [""] * len(files))


def _rank_at_receiver(headers: Headers) -> Indices:
    """Return each trace's turn at its receiver, or zeros unless most receivers have several.

    Repeated blows come back to a receiver too, but on the same channel and a whole spread later.
    """
    places = np.column_stack([headers["source_m"], headers["receiver_m"]])
    none = np.zeros(len(headers), np.int64)
    if np.isnan(places).any(axis=1).mean() > 0.5:
        return none
    places = np.column_stack([places, headers["elevations_m"]])  # roof and floor are two places
    stations = group(headers["file"], headers["record"], *np.nan_to_num(places).T)
    if stations.max() + 1 == len(headers):
        return none
    turns = np.cumsum(np.r_[0, np.diff(stations) != 0])
    is_interleaved = 2 * turns[-1] < len(headers) and np.ptp(stations) > 0
    if is_interleaved:
        receivers = turns
    elif headers["is_numbered"].all() and not _counts_on(headers):
        receivers = group(headers["shot"], stations)
    else:
        return none
    usual = np.median(np.bincount(receivers)[receivers])
    return repeats(receivers).clip(max=MOST_COMPONENTS) if 1 < usual <= MOST_COMPONENTS else none


def _counts_on(headers: Headers) -> bool:
    """Tell channel numbers that count the traces of a whole file."""
    return bool(np.ptp(headers["shot"]) and (np.diff(headers["channel"]) > 0).all())
