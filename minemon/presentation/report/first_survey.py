"""What a baseline shows by itself, and the waves at one place, in sentences and tables."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from markupsafe import Markup

from minemon.model.baseline import STATED_PCT, Cause, DetectionLimit
from minemon.model.dates import day_in_words
from minemon.model.findings import AlertKind
from minemon.model.parameters import WALL, Parameters
from minemon.model.results import Stretch
from minemon.model.wording import span_words
from minemon.presentation.report.markup import badge, points, stacked, strong, table, unbroken
from minemon.presentation.text import finding_words
from minemon.store.baseline import KnownRock
from minemon.store.overview import LineState
from minemon.store.rows import wave_columns, wave_of
from minemon.store.tables import FindingRow, VelocityRow

# --------------------------------------------------------------------------------------------------
# Rock that was slow in the baseline already.

SLOW_HEADING = (
    "Slow from the start",
    ("Rock that is already slower than the rock beside it in the baseline."),
)


def slow_rock(line: LineState) -> list[tuple[FindingRow, KnownRock | None]]:
    """Return a line's slow stretches in order along it, each with how it is known, if it is."""
    unknown = [(row, None) for row in line.findings if row.kind == AlertKind.LOW_VELOCITY]
    every = [*unknown, *((each.finding, each) for each in line.known)]
    return sorted(every, key=lambda each: each[0].from_m)


def slow_in(line: LineState, interval: str) -> list[tuple[str, Stretch]]:
    """Return the slow stretches of one interval, each with its name in a legend."""
    return [
        (known.words if known else SLOW_HEADING[0], row.stretch)
        for row, known in slow_rock(line)
        if interval in row.figures.get("beds", ())
    ]


def slow_table(line: LineState) -> Markup:
    """Return a row for each slow stretch of a line."""
    rows = []
    for row, known in slow_rock(line):
        words = finding_words(row)
        state = _known(known) if known else stacked(badge("watch"), "Until an engineer closes it")
        size = stacked(words["change"], f"than {words['surroundings']}")
        rows.append((state, words["place"], size, stacked(words["cause"], words["other_beds"])))
    return table(("State", "Where", "Velocity", "Slow rock or a thick bed"), rows)


def _known(known: KnownRock) -> Markup:
    alert = known.alert
    if not (known.is_geology and alert.ended_at):
        return stacked(strong(known.words), f"Alert {alert.id} reported it")
    closed = f"closed by {alert.handled_by} on {day_in_words(alert.ended_at.astimezone())}"
    return stacked(strong(known.words), f"Alert {alert.id}, {closed}")


# --------------------------------------------------------------------------------------------------
# The smallest drop that would show.

LIMITS_TITLE = "Smallest drop that would show"


def limits_hint(limits: Sequence[DetectionLimit]) -> str:
    """Return what the limits promise."""
    return (
        f"A drop of this size, along {limits[0].length_m:.0f} m of one interval, raises a zone "
        "about nine times in ten, if the repeat is as good as the baseline."
    )


def limits_table(limits: Sequence[DetectionLimit]) -> Markup:
    """Return a row for each interval: its longest stretch first, and then the others."""
    rows = []
    for interval, own in _by_interval(limits).items():
        main = _longest(own)
        others = [f"{_span(e)}: {_drop(e)}, {_cause(e)}" for e in own if e is not main]
        along = stacked(strong(_drop(main)), f"At {_span(main)}")
        rows.append((interval, along, _cause(main).capitalize(), points(others) if others else "–"))
    return table(("Interval", "Smallest drop", "Limited by", "Elsewhere"), rows)


def site_limits_table(lines: Mapping[str, Sequence[DetectionLimit]]) -> Markup:
    """Return a row for each line, with the limit along most of each of its intervals."""
    rows = []
    for name, limits in lines.items():
        main = map(_longest, _by_interval(limits).values())
        words = "; ".join(f"{e.interval}: {_drop(e)} at {_span(e)}" for e in main)
        rows.append((strong(name), f"{limits[0].length_m:.0f} m", words))
    return table(("Line", "Length of the drop", "Smallest drop"), rows)


def _by_interval(limits: Sequence[DetectionLimit]) -> dict[str, list[DetectionLimit]]:
    order = list(dict.fromkeys(each.interval for each in limits))
    ordered = sorted(limits, key=lambda each: (order.index(each.interval), each.from_m))
    return {name: list(own) for name, own in groupby(ordered, lambda each: each.interval)}


def _longest(limits: Sequence[DetectionLimit]) -> DetectionLimit:
    return max(limits, key=lambda each: each.to_m - each.from_m)


def _span(limit: DetectionLimit) -> str:
    return span_words(limit.from_m, limit.to_m)


def _drop(limit: DetectionLimit) -> str:
    return f"{limit.drop_pct:g} %" if limit.drop_pct else f"over {STATED_PCT[-1]:g} %"


def _cause(limit: DetectionLimit) -> str:
    offsets = f"offsets of {span_words(*map(round, limit.offsets_m))}"
    return {
        Cause.THRESHOLD: f"the watch level; measured with {offsets}",
        Cause.NOISE: f"noise at {offsets}",
        Cause.MISSING: f"few or weak traces at {offsets}",
    }[limit.cause]


# --------------------------------------------------------------------------------------------------
# The waves at one place.


def waves_hint(parameters: Parameters) -> str:
    """Return what is known of the type of the line's waves."""
    changes = (
        "Amplitude and frequency are compared with the baseline, after removing the change that "
        "the whole line shares."
    )
    if parameters.other_ratio:
        ratio = "Vp/Vs is measured on the waves along the working, and is used for every bed."
        return f"{ratio} {changes}"
    unknown = "One type of wave reflects. Give the geologist's column to learn if it is P or S."
    return changes if wave_of(parameters) else f"{unknown} {changes}"


def waves_table(cells: Sequence[VelocityRow], parameters: Parameters) -> Markup:
    """Return a row for each interval at one place. A column with no value is left out."""
    rows = []
    for cell in cells:
        waves = wave_columns(parameters, cell.interval, cell.velocity_m_s)
        vp_m_s, vs_m_s = waves.get("vp_m_s"), waves.get("vs_m_s")
        own = "Along the wall" if cell.interval == WALL else "Not known"
        known = cell.velocity_m_s is not None and cell.sigma_m_s is not None
        velocity = (
            f"{cell.velocity_m_s:.0f} ± {cell.sigma_m_s:.0f} m/s" if known else "Not measured"
        )
        both = vp_m_s and vs_m_s
        rows.append(
            {
                "Interval": cell.interval,
                "Wave": waves.get("wave", own),
                "Velocity": unbroken(velocity),
                "Vp": f"{vp_m_s:.0f} m/s" if both else "",
                "Vs": f"{vs_m_s:.0f} m/s" if both else "",
                "Vp/Vs": f"{vp_m_s / vs_m_s:.2f}" if vp_m_s and vs_m_s else "",
                "Amplitude": _signed(cell.amplitude_change_pct),
                "Frequency": _signed(cell.frequency_change_pct),
            }
        )
    columns = [name for name in (rows[0] if rows else ()) if any(row[name] for row in rows)]
    return table(columns, [[row[name] or "–" for name in columns] for row in rows])


def _signed(change_pct: float | None) -> str:
    if change_pct is None:
        return ""
    return f"{round(change_pct):+d} %".replace("-", "−") if round(change_pct) else "0 %"
