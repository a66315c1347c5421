"""What a line's set-up watches, and what a change of it would do, in an engineer's words."""

import json
import re

import numpy as np
from markupsafe import Markup

from minemon.model.dates import in_words
from minemon.model.parameters import Horizon, Parameters
from minemon.model.results import Layers, Outlook
from minemon.model.wording import change_words, counted, span_words
from minemon.presentation.report.markup import badge, joined, notice, small, stacked, strong, table
from minemon.presentation.text import place_words

# A reflection lasts about two periods, so nearer ones than this run into each other.
THIN_PERIODS = 3


def distances_m(layers: Layers) -> dict[str, float]:
    """Return how far from the line each horizon lies that was followed."""
    rows = zip(layers.names, layers.distance_m, strict=True)
    return {name: float(np.nanmedian(row)) for name, row in rows if np.isfinite(row).any()}


def reach_notice(parameters: Parameters, layers: Layers) -> Markup:
    """Return what depth is watched, and what is not."""
    side = "deep" if parameters.geometry == "surface" else "from the working"
    away_m = distances_m(layers)
    proven = [horizon.name for horizon in parameters.merged() if horizon.name in away_m]
    if not proven:
        own = "the soil" if parameters.geometry == "surface" else "the wall"
        seen = (
            f"Only {own} is watched, to about {parameters.wall_m:.0f} m."
            if parameters.wall_m
            else ""
        )
        lead = strong("No reflection is proven, so the rock beyond is not watched.")
        return notice(joined(lead, seen, "Add a horizon on a clear band of the stack."), "caution")
    far_m = [round(away_m[name]) for name in proven]
    spans = zip(proven, [0, *far_m], far_m, strict=False)
    parts = "; ".join(f"{name}, {span_words(near, far)}" for name, near, far in spans)
    lead = strong(f"Watched: to about {far_m[-1]} m {side}. Not watched: all beyond that.")
    failed = len(parameters.horizons) - len(parameters.merged())
    remedy = "A horizon marked ✕ keeps the line from being green: move it, remove it, or undo."
    remedy *= bool(failed)
    return notice(
        joined(lead, f"The intervals are {parts}.", remedy), "caution" if failed else "info"
    )


def horizon_verdict(horizon: Horizon, parameters: Parameters, away_m: float | None) -> Markup:
    """Return whether a horizon is a reflection, and where it lies."""
    if horizon.flaw:
        return joined(strong("✕ No reflection:"), f"{horizon.flaw}.")
    where = f"about {away_m:.0f} m away" if away_m else "though its distance is not known"
    column = f" The column says {horizon.predicted_m:g} m." if horizon.predicted_m else ""
    near_s = max((h.time_s for h in parameters.merged() if h.time_s < horizon.time_s), default=0.0)
    thin = (
        "Its interval is thin, and so measured less well: consider removing it or the one before."
    )
    thin *= 0 < near_s > horizon.time_s - THIN_PERIODS * parameters.period_s
    if horizon.doubt:
        timed = (
            f"{where}: {horizon.doubt}. Its interval is measured with the thin beds around "
            f"it.{column}"
        )
        return joined(strong("A faint reflection,"), timed, thin)
    return joined(strong("✓ A proven reflection,"), f"{where}.{column}", thin)


def outlook_parts(outlook: Outlook) -> list[Markup]:
    """Return the zones now and after a change, and what would happen to the alerts."""
    failed = [
        notice(
            f"{name} is not a reflection, and an alert would say so until it is corrected.",
            "caution",
        )
        for name in outlook.failed
    ]
    if not outlook.dates:
        return [notice("The line has only its baseline, so it can show no zone yet."), *failed]
    rows: list[tuple[str, ...]] = []
    for when, zones in (("Now", outlook.before), ("After saving", outlook.after)):
        rows += [
            (
                when,
                badge(zone.level),
                place_words(zone),
                change_words(zone.change_pct, zone.sigma_pct),
            )
            for zone in zones
        ] or [(when, "No zone", "", "")]
    parts = [table(("When", "Zone", "Where", "Drop"), rows)]
    for number, level, zone in outlook.alerts:
        if zone is None:
            hidden = f"The results would no longer show alert {number} ({level})."
            stays = "It would stay open until an engineer closes it."
            parts.append(notice(joined(strong(hidden), stays), "caution"))
        else:
            course = "go on" if zone.level == level else f"show {zone.level}, where it is {level}"
            parts.append(notice(f"Alert {number} would {course}."))
    parts += (
        notice(f"A new {zone.level} alert would be raised: {place_words(zone)}.", "caution")
        for zone in outlook.unalerted
    )
    warnings = [
        f"The survey of {in_words(date)} would be held: {why}" for date, why in outlook.held
    ]
    if outlook.signal_lost:
        warnings.append("A reflection would count as lost on part of the line.")
    if outlook.records_changed and not outlook.after:
        warnings.append(
            "The records have changed, and no zone would explain it. Add a deeper horizon."
        )
    parts += (notice(warning, "caution") for warning in warnings)
    if not (outlook.alerts or outlook.unalerted or warnings):
        parts.append(notice("No alert of a drop would be raised or changed."))
    return parts + failed


def outlook_basis(outlook: Outlook) -> str:
    """Return which surveys an outlook rests on."""
    if not outlook.dates:
        return ""
    words = [f"Tried on {', '.join(map(in_words, outlook.dates))}."]
    if outlook.measured_pct is not None:
        last = "The last that is not held" if outlook.held else "The last"
        words.append(f"{last} measures {int(outlook.measured_pct)} % of the line.")
    if outlook.untried:
        words.append(f"Saving also measures {counted(outlook.untried, 'earlier survey')} again.")
    return " ".join(words)


def horizons_table(parameters: Parameters, layers: Layers) -> Markup:
    """Return a row for each horizon, with its medians along the line."""
    rows = [_row(horizon, layers, row) for row, horizon in enumerate(parameters.horizons)]
    return table(("Horizon", "Verdict", "Time", "Velocity before it", "Distance"), rows)


def waves_words(parameters: Parameters) -> str:
    """Return which waves the line is measured with."""
    if not (parameters.waves and parameters.other_ratio):
        return "One type of wave reflects, and all figures are for that wave."
    return (
        f"P, S and converted waves all measure the change. Times and velocities are of the "
        f"{parameters.waves.selected} wave; P is {parameters.waves.vp_over_vs:.2f} times as fast "
        "as S."
    )


def layout_words(parameters: Parameters) -> str:
    """Return what the places of a line's geophones can resolve underground."""
    if len(parameters.rows) > 1:
        return (
            "It has two rows of geophones, which can separate a drop in the roof from one in the "
            "floor."
        )
    if parameters.across_m:
        return (
            "Its geophones stand across the opening from its shots. They show that rock has "
            "slowed, and where along the line, but not in which bed, nor on which side. Add a row "
            "beside the shots to learn that."
        )
    return (
        "Its geophones stand beside its shots, so it measures the beds on that side. It does not "
        "watch the other side of the opening: that takes a second row there."
    )


def _row(horizon: Horizon, layers: Layers, row: int) -> tuple[Markup | str, ...]:
    picked = np.isfinite(layers.time_s[row] + layers.interval_m_s[row])
    measured = ["Not measured"] * 3
    if picked.any():
        grids = layers.time_s, layers.interval_m_s, layers.interval_sigma_m_s, layers.distance_m
        time_s, speed_m_s, sigma_m_s, away_m = (np.median(each[row, picked]) for each in grids)
        time_ms = 1000 * (horizon.found_s or time_s)
        measured = [
            f"{time_ms:.3g} ms",
            f"{speed_m_s:.0f} ± {sigma_m_s:.0f} m/s",
            f"{away_m:.3g} m",
        ]
    predicted = [""] * 3
    if horizon.predicted_s and horizon.predicted_m_s and horizon.predicted_m:
        predicted = [
            f"Predicted {1000 * horizon.predicted_s:.3g} ms",
            f"Predicted {horizon.predicted_m_s:.0f} m/s",
            f"In the column {horizon.predicted_m:g} m",
        ]
    verdict: Markup | str = "Proven" if horizon.found_s else "Not yet tested; reprocess the line"
    if horizon.flaw:
        verdict = stacked(strong("Failed"), small(f"{horizon.flaw.capitalize()}."))
    elif horizon.doubt:
        timed = (
            f"{horizon.doubt.capitalize()}. Its interval is measured with the thin beds around it."
        )
        verdict = stacked(strong("Faint"), small(timed))
    pairs = zip(measured, predicted, strict=True)
    return strong(horizon.name), verdict, *(stacked(*pair) for pair in pairs)


def settings_text(line_name: str, parameters: Parameters) -> str:
    """Return the line's section, with a comment on each value that was only estimated."""
    horizons = "".join(
        f"    {{ name = {_quoted(horizon.name)}, time_ms = {1000 * horizon.time_s:.5g} }},\n"
        for horizon in parameters.horizons
    )
    values = {
        "geometry": _quoted(parameters.geometry),
        "velocity_range": _pair(parameters.velocity_range_m_s),
        "band_hz": _pair(parameters.band_hz),
        "noise_cone_m_s": parameters.noise_cone_m_s and f"{parameters.noise_cone_m_s:.5g}",
        "horizons": horizons and f"[\n{horizons}]",
    }
    name = line_name if re.fullmatch(r"[A-Za-z0-9_-]+", line_name) else _quoted(line_name)
    unconfirmed = () if parameters.accepted else parameters.estimated
    rows = [
        f"{key} = {value}{'  # estimated' if key in unconfirmed else ''}"
        for key, value in values.items()
        if value
    ]
    return "\n".join([f"[lines.{name}]", *rows])


def _pair(values: tuple[float, float]) -> str:
    return f"[{values[0]:.5g}, {values[1]:.5g}]"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
