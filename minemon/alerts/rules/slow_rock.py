"""What boreholes say of a slow stretch: whether its bed is thicker there."""

from statistics import median

from sqlalchemy import select

from minemon.alerts.rules.evidence import Evidence
from minemon.store.tables import Found, TiedTopRow


def borehole_words(evidence: Evidence, row: Found) -> str:
    """Return whether a borehole in the stretch finds the bed thicker than those beside it."""
    if (needed_m := row.figures.get("thicker_m")) is None:
        return ""
    holes = _thicknesses(evidence, row.figures["beds"])
    inside = {well: m for well, (at_m, m) in holes.items() if row.from_m <= at_m <= row.to_m}
    beside_m = [m for well, (_, m) in holes.items() if well not in inside]
    if not (inside and beside_m):
        return "A borehole in the stretch and one beside it would show how thick the bed is."
    well = min(inside, key=lambda well: abs(holes[well][0] - row.peak_m))
    usual_m = median(beside_m)
    found = (
        f"In borehole {well} the bed is {inside[well]:.1f} m thick, and elsewhere {usual_m:.1f} m."
    )
    if inside[well] - usual_m >= needed_m / 2:
        return f"{found} So a thick bed explains most of the delay."
    return f"{found} So a thick bed does not explain the delay, and the rock is slow."


def _thicknesses(evidence: Evidence, beds: list[str]) -> dict[str, tuple[float, float]]:
    """Return by its name where each borehole meets some beds, and how thick it finds them."""
    horizons = (evidence.line.parameters or {}).get("horizons", ())
    names = [horizon["name"] for horizon in horizons if not horizon.get("flaw")]
    before = names[: names.index(beds[0])][-1:]
    tops = evidence.session.scalars(select(TiedTopRow).filter_by(line_id=evidence.line.id)).all()
    near_m = {top.well: top.distance_m for top in tops if top.horizon in before}
    return {
        top.well: (top.position_m, top.distance_m - near_m.get(top.well, 0))
        for top in tops
        if top.horizon == beds[-1] and (top.well in near_m or not before)
    }
