"""The settings that a visitor is trying on a line. They live in that visitor's page alone."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from minemon.errors import MinemonError, SettingsError
from minemon.model.parameters import Parameters
from minemon.presentation.text import in_page_words
from minemon.settings import edit
from minemon.settings.edit import Draft, estimates, with_values, written
from minemon.settings.schema import LineSettings
from minemon.web.widgets.forms import (
    Answers,
    Done,
    check_unchanged,
    outcome,
    require_engineer,
    saving,
)

RANGES = ("velocity_range", "band_hz", "noise_cone_m_s")
KEYS = (
    "survey",
    "geometry",
    "expected_every_days",
    "beds",
    "floor_beds",
    "horizons",
    *RANGES,
    "accepted",
)
# In periods. Nearer than this, two picks lie on one wavelet.
PICKS_APART = 1.0


@dataclass(frozen=True)
class Refusal:
    """Why a setting was not taken, and what stands in its fields."""

    reason: str
    typed: dict[str, str]


@dataclass
class Trial:
    """One line's settings as the file had them, and what has been changed since."""

    line: str
    saved: LineSettings
    seen: dict[str, Any]
    changes: dict[str, Any] = field(default_factory=dict)  # None leaves a setting to be estimated
    step: int = 0  # part of the widgets' keys, so that they show what a click has changed
    shown_step: int = 0  # of the last page that was drawn to its end
    checked: LineSettings | None = None  # the settings whose outlook was asked for
    refused: dict[str, Refusal] = field(default_factory=dict)  # by setting; none is in use
    earlier: list[dict[str, Any]] = field(default_factory=list)  # `changes` before each step
    has_alerts: bool = False  # which name its intervals

    @property
    def settings(self) -> LineSettings:
        """Return the settings on trial."""
        return with_values(self.saved, self.changes)

    def change(self, values: dict[str, Any]) -> None:
        """Try other values. The estimates that came with the old ones are made again."""
        present, given = self.settings, set(values)
        if values.keys() - {"expected_every_days"} and present.accepted:
            stale = [key for key in present.accepted if key in RANGES]
            values = dict.fromkeys(("accepted", *stale)) | values
        with_values(present, values)
        self.earlier.append(self.changes)
        self.changes = self.changes | values
        self.refused = {key: each for key, each in self.refused.items() if key not in given}
        self.step += 1

    def undo(self) -> None:
        """Take back what was refused or, if nothing was, the last change."""
        if self.earlier and not self.refused:
            self.changes = self.earlier.pop()
        self.refused = {}
        self.step += 1

    def horizons(self, parameters: Parameters | None) -> list[edit.Pick]:
        """Return the horizons as they are given or, where not, as they were found."""
        given = self.settings.model_dump()["horizons"]
        found = list(given or (written(parameters)["horizons"] if parameters else ()))
        return sorted(found, key=lambda horizon: horizon["time_ms"])


def trial_of(line: str, saved: LineSettings, file: Draft, has_alerts: bool) -> Trial:
    """Return the visitor's trial of a line. One without changes follows the file."""
    seen = {key: file.get((*file.line(line), key)) for key in KEYS}
    trial: Trial | None = st.session_state.get(f"trial {line}")
    if trial is None or (trial.seen != seen and not trial.changes):
        trial = Trial(line, saved, seen, step=trial.step + 1 if trial else 0)
        st.session_state[f"trial {line}"] = trial
    if trial.seen == seen:
        trial.saved = saved
    trial.has_alerts = has_alerts
    return trial


def on_change(
    trial: Trial,
    drawn_step: int,
    values: Callable[[], dict[str, Any]],
    field: tuple[str, str, str] | None = None,
) -> Callable[[], None]:
    """Return a widget's callback, which tries the values that `values` reads from the page.

    `field` is the setting, the name and the key of a field that is typed in. What it refuses stays
    there with the reason, and keeps the trial from being saved.

    A timed refresh can bring the values of a page that has since been replaced. Streamlit takes
    those for edits, and they would undo the visitor's last step.
    """

    def callback() -> None:
        if drawn_step < trial.shown_step:
            return
        with outcome():
            require_engineer()
            try:
                trial.change(values())
            except MinemonError as error:
                if field is None:
                    raise
                setting, name, key = field
                typed = trial.refused[setting].typed if setting in trial.refused else {}
                typed = typed | {name: st.session_state[key]}
                trial.refused[setting] = Refusal(in_page_words(error), typed)

    return callback


def clicked(
    trial: Trial, parameters: Parameters, tool: str, point: dict[str, Any]
) -> dict[str, Any]:
    """Return what a click with one of the tools changes."""
    if tool in ("slowest", "fastest"):
        low, high = parameters.velocity_range_m_s
        speed_m_s = float(f"{point['x']:.3g}")
        return {"velocity_range": (speed_m_s, high) if tool == "slowest" else (low, speed_m_s)}
    present, apart_ms = trial.horizons(parameters), 1000 * PICKS_APART * parameters.period_s
    if tool == "remove":
        return named(trial, edit.removed(present, point["y"]))
    place = edit.added if tool == "add" else edit.moved
    return named(trial, place(present, point["y"], apart_ms))


def named(trial: Trial, horizons: list[edit.Pick]) -> dict[str, Any]:
    """Return horizons as a change. They keep names that are in use, or a zone would alert anew."""
    in_use = trial.saved.confirmed or trial.has_alerts
    return {"horizons": horizons if in_use else edit.renumbered(horizons)}


def discard(trial: Trial) -> None:
    """Go back to the settings in the file."""
    trial.changes, trial.refused, trial.checked = {}, {}, None
    trial.earlier.clear()
    trial.step += 1


def save(answers: Answers, trial: Trial, shown: LineSettings, parameters: Parameters) -> Done:
    """Write the trial, with all that it estimated, as the line's confirmed settings."""
    if trial.refused:
        raise SettingsError("A field above holds a value that is not in use. Correct it first.")
    if shown != trial.settings:
        raise SettingsError("The trial has just changed. See again what would change.")
    values = trial.changes | (
        {} if shown.accepted and not parameters.mesh else estimates(parameters, shown)
    )
    with saving(answers) as draft:
        section = draft.line(trial.line)
        # The cadence is no part of what was looked at, unless it is what is being changed.
        keys = [k for k in KEYS if k != "expected_every_days" or k in values]
        check_unchanged(draft, {(*section, key): trial.seen[key] for key in keys})
        for key in filter(values.__contains__, KEYS):
            draft.set((*section, key), values[key])
    discard(trial)
    return Done(f"{trial.line} is confirmed. Its surveys are now measured with these settings.")
