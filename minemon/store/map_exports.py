"""What surveyors and geophysicists take away: zones on the mine's grid, and a survey's stack."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.formats.segy_writer import write_stack
from minemon.formats.table_writer import json_bytes
from minemon.model.dates import in_words, iso
from minemon.model.geometry import ALONG_X, Feature
from minemon.model.mesh import Across
from minemon.settings.schema import Settings
from minemon.store import array_files
from minemon.store.database import Store
from minemon.store.exports import export_frame
from minemon.store.plan import tracks, unplaced_words
from minemon.store.queries import mesh_of
from minemon.store.tables import LineRow, SurveyRow
from minemon.version import __version__

# A zone of one cell has no length, and a line of no length is invalid in a GIS.
SHORTEST_M = 0.5


def zone_features(
    session: Session, settings: Settings, line_name: str | None = None, history: bool = False
) -> tuple[list[Feature], list[str]]:
    """Return the standing zones or every sighting, and sentences on how they were placed."""
    frame = export_frame(session, "zones", line_name, settings)
    zones = [zone for zone in json.loads(json_bytes(frame)) if history or zone["standing"]]
    names = {zone["line"] for zone in zones}
    lines = {row.name: row for row in session.scalars(select(LineRow)) if row.name in names}
    by_id = tracks(session, settings, lines.values())
    features, notes = [], []
    for zone in zones:
        name = zone["line"]
        track = by_id.get(lines[name].id)
        lacking_m = max(SHORTEST_M - (zone["to_m"] - zone["from_m"]), 0) / 2
        path = (track or ALONG_X).path_xy_m(zone["from_m"] - lacking_m, zone["to_m"] + lacking_m)
        if (mesh := mesh_of(lines[name])) and not mesh.plane.is_steep:
            across = Across(zone["near_m"], zone["far_m"], zone["near_m"])
            path = mesh.plane.xyz_m(mesh.outline(zone["from_m"], zone["to_m"], across))[:, :2]
        zone |= {"coordinates": "mine grid" if track else "line positions"}
        features.append(Feature(path, track is not None, zone | {"simulated": settings.simulated}))
        if track is None:
            notes.append(f"{unplaced_words(name)} Its zones have the position as x, and y = 0.")
        elif track.note:
            notes.append(f"{name}: {track.note}")
    return features, list(dict.fromkeys(notes)) if zones else ["There is no zone to draw."]


def stack_segy(store: Store, session: Session, survey: SurveyRow) -> bytes:
    """Return a survey's stack as a SEG-Y file."""
    line = survey.line
    if survey.arrays is None:
        raise SettingsError(
            f"The survey of {in_words(survey.date)} on {line.name} has no stack: it is "
            f"{survey.status}. {survey.message}".rstrip()
        )
    if mesh_of(line):
        raise SettingsError(
            f"{line.name} is imaged by first arrivals, and has no stack. Export its tomogram."
        )
    stack = array_files.load(store.site, survey.arrays).analysis.stack
    track = tracks(session, store.settings, [line]).get(line.id)
    first_m, last_m = stack.positions_m[[0, -1]]
    description = [
        f"Stacked section by minemon {__version__}" + ". SIMULATED DATA" * store.settings.simulated,
        f"Line {line.name}",
        f"Survey of {iso(survey.date)}. Two-way time; amplitudes are relative.",
        f"Traces run evenly from position {first_m:g} m to {last_m:g} m along the line.",
        "CDP X and Y (bytes 181, 185; scalar 71) are in metres:",
        "on the mine's grid." if track else "X is the position along the line, and Y is zero.",
    ]
    with TemporaryDirectory() as folder:  # segyio writes only to a named file
        path = Path(folder, "stack.sgy")
        write_stack(
            path, stack, (track or ALONG_X).xy_m(stack.positions_m), survey.date, description
        )
        return path.read_bytes()
