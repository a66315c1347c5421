"""What a crew hands in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from minemon.model.pegs import Pegs
    from minemon.model.shifts import Shift


class Kind(StrEnum):
    """What a delivery holds, as told by its content."""

    SEISMIC = "seismic"
    ELECTRICAL = "electrical"
    BOREHOLES = "boreholes"


@dataclass(frozen=True)
class Delivery:
    """One file, folder or zip. Its files are listed, as they need not lie in one place."""

    name: str
    files: Mapping[str, Path]
    """By their path from the line's folder, with `/`: `2025-03-07/Shot_01.sg2`, or
    `2025-03-07.sgy` and the overrides file beside it."""
    defaults: Mapping[str, Path] = field(default_factory=dict)
    """The files that serve every delivery of the line, such as its observer's log."""
    pegs: "Pegs | None" = None
    """Those of another delivery of its line, if it came without any."""
    shift: "Shift | None" = None
    """What an engineer has accepted of it, or of an earlier survey in its grid or numbering."""
