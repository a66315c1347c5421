"""Why a survey is not used, or not trusted: one row for each reason.

A check returns a `Hold`. Logic reads its code and its effect, and only people read its text.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from minemon.errors import MinemonError


class Effect(StrEnum):
    """What a hold does to its survey until an engineer includes that."""

    ALWAYS = "always"  # it has no results
    UNLESS_CHANGED = "unless changed"  # if it shows a change it counts, but ends no alert
    IF_NEW_DROP = "if new drop"  # it counts, unless it shows a drop that does not stand
    NEVER = "never"  # it counts but ends no alert, and its line is not green


class Release(StrEnum):
    """What ends a hold."""

    ENGINEER = "engineer"  # who includes the survey
    REPAIR = "repair"  # of its files, its settings or the site: to include it does not help


class Code(StrEnum):
    """The reasons, each described in `HOLDS`."""

    FUTURE_DATE = "future date"
    PASSES_A_SURVEY = "passes a survey"
    HEADERS_DISAGREE = "headers disagree"
    INHERITED_HEADERS = "inherited headers"
    LONG_BEFORE = "long before"
    BEFORE_BASELINE = "before baseline"
    BACKDATED = "backdated"
    COPY = "copy"
    PART_COPY = "part copy"
    SHARED_NOISE = "shared noise"
    OTHER_LINE = "other line"
    MIRRORED = "mirrored"
    SHIFTED = "shifted"
    SAME_LAYOUT = "same layout"
    DETACHED = "detached"
    RENAMED = "renamed"
    FORMER_NAME = "former name"
    UNLIKE = "unlike"
    STALE_LOG = "stale log"
    FAR_APART = "far apart"
    TO_THE_SIDE = "to the side"
    CHANGES_BASELINE = "changes baseline"
    REPLACES = "replaces"
    RETIRED = "retired"
    RECORDINGS_DISAGREE = "recordings disagree"
    BASELINES_DISAGREE = "baselines disagree"
    RECORDING_UNUSABLE = "recording unusable"
    QUALITY = "quality"
    UNUSABLE = "unusable"
    RECORDED = "recorded"
    RECORDED_DOUBT = "recorded doubt"


@dataclass(frozen=True)
class HoldRow:
    """All that is fixed about a reason."""

    text: str  # with the hold's parameters in braces
    effect: Effect = Effect.ALWAYS
    released_by: Release = Release.ENGINEER
    by_arrival: bool = False  # it rests on the order of arrival, which the archive does not keep


_RENAME = "If its name is wrong, send it again with the right date in its name."
_HEADERS = (
    "Its name says {named}, but its headers say {recorded}, and the clock of this line's recorder "
    f"has been right so far. {_RENAME} If the recorder was wrong, include it."
)
_ACCEPT = (
    "To accept that shift, include it: it is then measured against the baseline, and so are later "
    "surveys like it. If it is right as it stands, include it with no shift (--no-shift)."
)
_CHOOSE = "Withdraw the one that is wrong (minemon withdraw), or include the survey as it is."

HOLDS: dict[str, HoldRow] = {
    Code.FUTURE_DATE: HoldRow(
        "Its date, {named}, is in the future: it came on {arrived}{headers}. Send it again with "
        "the right date in its name."
    ),
    Code.PASSES_A_SURVEY: HoldRow(
        "Its name says {named}, but its headers say {recorded}, on the other side of the survey of "
        f"{{other}}. {_RENAME} If the recorder was wrong, include it."
    ),
    Code.HEADERS_DISAGREE: HoldRow(_HEADERS),
    Code.INHERITED_HEADERS: HoldRow("{reason}", Effect.UNLESS_CHANGED),
    Code.LONG_BEFORE: HoldRow(
        "Its name says {named}, long before the line's other surveys, which start on {first}, and "
        f"no header confirms that date. {_RENAME} If not, include it."
    ),
    Code.BEFORE_BASELINE: HoldRow(
        "It is dated before the baseline, {baseline}, and a changed baseline can hide a drop. If "
        "its date is wrong, drop it again under the right one. To make it the baseline, include "
        "it.",
        by_arrival=True,
    ),
    Code.BACKDATED: HoldRow(
        "It is dated before the survey of {last}, but came after it and shows a drop that that one "
        "does not. {remedy} If the rock has recovered since, include it.",
        Effect.IF_NEW_DROP,
        by_arrival=True,
    ),
    Code.COPY: HoldRow(
        "Its samples are those of {name}, the survey of {line} of {date}, so it is not a new "
        "survey. Send what was recorded here on its date, and exclude this survey. If the other "
        "survey is the wrong one, exclude that one and include this one."
    ),
    Code.PART_COPY: HoldRow(
        "About {share_pct} % of its traces repeat the samples of {names}, and are not a new "
        "measurement. Send it again without the old shots.",
        Effect.UNLESS_CHANGED,
    ),
    Code.SHARED_NOISE: HoldRow(
        "Its noise is that of {name}, the survey of {date}, so it seems to be made from those "
        "records, and is not a new survey. Send what was recorded on its date, and exclude this "
        "survey.",
        Effect.UNLESS_CHANGED,
    ),
    Code.OTHER_LINE: HoldRow(
        "Its records fit the line {line} better than this one. If it belongs to that line, put it "
        "into that line's folder and exclude it here. If not, include it."
    ),
    Code.MIRRORED: HoldRow(
        "Its records fit this line only when mirrored: its positions seem to be counted from the "
        "other end. Send it again with them counted as in the baseline."
    ),
    Code.SHIFTED: HoldRow(
        f"Its {{words}}. Its records match the baseline's only when that is undone. {_ACCEPT}"
    ),
    Code.SAME_LAYOUT: HoldRow(
        "By their layout, its {words}. Its records do not prove that, so check that it is in the "
        f"right line's folder. {_ACCEPT}"
    ),
    Code.DETACHED: HoldRow(
        "Its stations do not lie on this line, and no change of grid puts them there. As a new "
        "stretch it would hide any drop so far. Send it again with the baseline's coordinates, or "
        "with positions and the line's pegs.csv. If it is a new stretch, include it with no shift "
        "(--no-shift).",
        released_by=Release.REPAIR,
    ),
    Code.RENAMED: HoldRow(
        "Its records match the line {former}, which has had no survey since, so that line has "
        "probably been renamed. As a new baseline it would hide any drop so far. If so, run: "
        'minemon lines rename SITE "{former}" "{new}". If it is a new line, include it.'
    ),
    Code.FORMER_NAME: HoldRow(
        "It came in the folder {folder}, a former name of this line, and its records are not like "
        'this line\'s. If it belongs to a new line, add [lines."{folder}"] to minemon.toml, send '
        "it again and exclude it here. If not, include it."
    ),
    Code.UNLIKE: HoldRow(
        "Its records lack the features of the rock that this line's other surveys share. Check "
        "that it is in the right line's folder, and that its positions are right. If both are "
        "right, include it.",
        Effect.UNLESS_CHANGED,
    ),
    Code.STALE_LOG: HoldRow(
        "It was placed by the line's {files}, but its headers put its shots {apart_m:.0f} m from "
        "there. If the spread has moved, correct or remove that file and send the survey again. "
        "If the headers are wrong, include it."
    ),
    Code.FAR_APART: HoldRow(
        "Its shots lie far from those of {source}, of the same date. Check that it is in the right "
        "line's folder, and its coordinates."
    ),
    Code.TO_THE_SIDE: HoldRow(
        "Its shots lie {aside_m:.0f} m to the side of the baseline's. Check that it is in the "
        "right line's folder, and its coordinates."
    ),
    Code.CHANGES_BASELINE: HoldRow(
        "It has the date of the baseline, {date} ({source}), but other content, and a changed "
        "baseline can hide a drop. If its date is wrong, send it again with the right one. To "
        "make it part of the baseline, include {iso_date}; to set it aside, exclude that date."
    ),
    Code.REPLACES: HoldRow(
        "It would replace {source}, and {by}, who sent it, is not an engineer. An engineer can "
        "release it or set it aside on the Deliveries page."
    ),
    Code.RETIRED: HoldRow(
        "The line was retired by {by}, so no alert is raised about its rock. To watch it again, "
        "run minemon lines resume. Otherwise exclude this survey."
    ),
    Code.RECORDINGS_DISAGREE: HoldRow(
        "The same places were recorded more than once on this date, and {used} shows worse rock "
        f"than {{others}}. The worse one is used. {_CHOOSE}",
        Effect.NEVER,
    ),
    Code.BASELINES_DISAGREE: HoldRow(
        "The same places were recorded more than once on this date, and {others} shows slower rock "
        f"than {{used}}. The faster one is the baseline. {_CHOOSE}",
        Effect.NEVER,
    ),
    Code.RECORDING_UNUSABLE: HoldRow(
        "The same places were recorded more than once on this date, and {name} could not be "
        f"measured. {{reason}} {_CHOOSE}",
        Effect.NEVER,
    ),
    # These quote a method's own words for an assumption that fails, or for data that it cannot use.
    Code.QUALITY: HoldRow("{reason}"),
    Code.UNUSABLE: HoldRow("{reason}", released_by=Release.REPAIR),
    # And these a lost database's, or an earlier release's.
    Code.RECORDED: HoldRow("{reason}"),
    Code.RECORDED_DOUBT: HoldRow("{reason}", Effect.UNLESS_CHANGED),
}

# These name a shift, with the surest first. To include their survey is to accept it.
WITH_SHIFT = (Code.SHIFTED, Code.SAME_LAYOUT)
BY_ARRIVAL = tuple(str(code) for code, row in HOLDS.items() if row.by_arrival)


@dataclass(frozen=True)
class Hold:
    """One reason, with the values that its text and its effect need. JSON can hold them."""

    code: str
    parameters: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, code: Code, **parameters: Any) -> "Hold":
        """Return a hold with its parameters given by name."""
        return cls(str(code), parameters)

    @property
    def effect(self) -> Effect:
        return HOLDS[self.code].effect

    @property
    def released_by(self) -> Release:
        return HOLDS[self.code].released_by

    @property
    def text(self) -> str:
        """Return the reason and the remedy, for a person."""
        return HOLDS[self.code].text.format_map(self.parameters)


class HeldError(MinemonError):
    """A survey gives no results, for this hold."""

    def __init__(self, hold: Hold) -> None:
        super().__init__(hold)
        self.hold = hold

    def __str__(self) -> str:
        return self.hold.text


def first_with(holds: Iterable[Hold], *effects: Effect) -> Hold | None:
    """Return the first of some holds that has one of these effects."""
    return next((hold for hold in holds if hold.effect in effects), None)
