"""The settings that a visitor is trying on a line. They live in that visitor's page alone."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.formats.geological_column import beds_in
from minemon.model.parameters import Parameters
from minemon.settings import picking
from minemon.settings.confirmation import estimates, with_values, written
from minemon.settings.editing import Draft
from minemon.settings.line import LineSettings
from minemon.web.widgets.changes import outcome, require_engineer
from minemon.web.widgets.saving import check_unchanged, saving
from minemon.web.widgets.text import flash

RANGES = ("velocity_range", "band_hz", "noise_cone_m_s")
KEYS = ("geometry", "expected_every_days", "beds", "horizons", *RANGES, "accepted")
# In periods. Nearer than this, two picks lie on one wavelet.
PICKS_APART = 1.0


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
    mistyped_column: str | None = None
    earlier: list[dict[str, Any]] = field(default_factory=list)  # `changes` before each step
    has_alerts: bool = False  # which name its intervals

    @property
    def settings(self) -> LineSettings:
        """Return the settings on trial."""
        return with_values(self.saved, self.changes)

    def change(self, values: dict[str, Any]) -> None:
        """Try other values. The estimates that came with the old ones are made again."""
        present = self.settings
        if values.keys() - {"expected_every_days"} and present.accepted:
            stale = [key for key in present.accepted if key in RANGES]
            values = dict.fromkeys(("accepted", *stale)) | values
        with_values(present, values)
        self.earlier.append(self.changes)
        self.changes = self.changes | values
        self.step += 1

    def undo(self) -> None:
        """Take back the last change."""
        if self.earlier:
            self.changes, self.mistyped_column = self.earlier.pop(), None
            self.step += 1

    def horizons(self, parameters: Parameters | None) -> list[picking.Pick]:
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
    trial: Trial, drawn_step: int, values: Callable[[], dict[str, Any]]
) -> Callable[[], None]:
    """Return a widget's callback, which tries the values that `values` reads from the page.

    A timed refresh can bring the values of a page that has since been replaced. Streamlit takes
    those for edits, and they would undo the visitor's last step.
    """

    def callback() -> None:
        if drawn_step < trial.shown_step:
            return
        with outcome():
            require_engineer()
            trial.change(values())

    return callback


def typed_column(trial: Trial, text: str) -> dict[str, Any]:
    """Return the column that was typed. Its beds then take the place of the horizons."""
    trial.mistyped_column = text
    beds = beds_in(text)
    values: dict[str, Any] = {"beds": beds or None, "horizons": None}
    with_values(trial.settings, values)
    trial.mistyped_column = None
    return values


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
        return named(trial, picking.removed(present, point["y"]))
    place = picking.added if tool == "add" else picking.moved
    return named(trial, place(present, point["y"], apart_ms))


def named(trial: Trial, horizons: list[picking.Pick]) -> dict[str, Any]:
    """Return horizons as a change. They keep names that are in use, or a zone would alert anew."""
    in_use = trial.saved.confirmed or trial.has_alerts
    return {"horizons": horizons if in_use else picking.renumbered(horizons)}


def discard(trial: Trial) -> None:
    """Go back to the settings in the file."""
    trial.changes, trial.mistyped_column, trial.checked = {}, None, None
    trial.earlier.clear()
    trial.step += 1


def save(trial: Trial, shown: LineSettings, parameters: Parameters, form: str) -> None:
    """Write the trial, with all that it estimated, as the line's confirmed settings."""
    with outcome():
        if shown != trial.settings:
            raise SettingsError("The trial has just changed. See again what would change.")
        values = trial.changes | ({} if shown.accepted else estimates(parameters, shown))
        with saving(form) as draft:
            section = draft.line(trial.line)
            # The cadence is no part of what was looked at, unless it is what is being changed.
            keys = [k for k in KEYS if k != "expected_every_days" or k in values]
            check_unchanged(draft, {(*section, key): trial.seen[key] for key in keys})
            for key in filter(values.__contains__, KEYS):
                draft.set((*section, key), values[key])
        discard(trial)
        flash(
            f"{trial.line} is confirmed. Its surveys are now measured with these settings.", "good"
        )
