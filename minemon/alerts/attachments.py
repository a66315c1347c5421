"""The files that go with a message: the picture of a zone, and the report."""

import io
import logging
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import partial
from itertools import product
from typing import Any

import numpy as np
from sqlalchemy import select

from minemon.alerts.lifecycle import stretch_of
from minemon.alerts.messages import SIMULATED, Route, place_in_words
from minemon.alerts.recipients import every_days
from minemon.alerts.senders.sending import Attachment, within
from minemon.model.dates import USUAL_DAYS, Period, in_words
from minemon.model.delivery import Kind
from minemon.model.findings import NEVER_PCT, AlertKind, Level
from minemon.model.results import Image
from minemon.model.wording import metres
from minemon.store.database import Store
from minemon.store.queries import cells_in, peak_alone, stored_image
from minemon.store.tables import ENDINGS, AlertRow, OutboxRow, SurveyRow, SurveyStatus, VelocityRow

_INK = "#1f2933"
_COLOURS = {Level.WATCH: "#b58900", Level.WARNING: "#d9660b", Level.CRITICAL: "#c0272d"}
# One thread draws all: matplotlib opens its fonts anew for each thread, and keeps them open.
_DRAWING = ThreadPoolExecutor(1, "drawing")
# The first picture loads matplotlib and its fonts. The text waits no longer than this for it.
PICTURE_TIMEOUT_S = 15
# Many lines, or a large drawing that is read for the first time, take this long.
REPORT_TIMEOUT_S = 180
ATTACHED = "The report is attached. Open it in a browser to see its figures, or to print it."
MAYBE_ATTACHED = "If no file has come with this, the report is on the dashboard's Report page."
NOT_ATTACHED = "The report itself could not be sent this way. It is on the dashboard's Report page."

log = logging.getLogger(__name__)


class Attachments:
    """Makes each file once, for all addresses and every further try. Any thread may use it."""

    def __init__(self) -> None:
        self._pictures: dict[tuple[int | None, datetime], Attachment | None] = {}
        self._reports: dict[str, tuple[int, Attachment | None]] = {}
        self._pictures_lock, self._reports_lock = threading.Lock(), threading.Lock()

    def picture(self, store: Store, rows: Sequence[OutboxRow]) -> Attachment | None:
        """Return the picture of the worst alert that has one."""
        live = (row for row in rows if row.alert and row.alert.interval and row.step not in ENDINGS)
        if (row := next(live, None)) is None or row.alert is None:
            return None
        key, make = (row.alert_id, row.queued_at), partial(draw, store, row.alert)
        with self._pictures_lock:
            if key not in self._pictures:
                self._pictures = {k: v for k, v in self._pictures.items() if k[1] == key[1]}
                self._pictures[key] = _made("zone.png", "image/png", PICTURE_TIMEOUT_S, make)
            return self._pictures[key]

    def report(
        self, store: Store, route: Route, row: OutboxRow, now: datetime
    ) -> Attachment | None:
        """Return a recipient's report."""
        make = partial(_report_file, store, route, row, now)
        with self._reports_lock:
            if self._reports.get(route.key, (None, None))[0] != row.number:
                file = _made("report.html", "text/html", REPORT_TIMEOUT_S, make)
                self._reports[route.key] = row.number, file
            return self._reports[route.key][1]


def _made(
    name: str, media_type: str, limit_s: float, make: Callable[[], bytes | None]
) -> Attachment | None:
    try:
        content = within(limit_s, make)
    except Exception as error:  # the text must go, whatever is wrong with its file
        log.warning("A message is sent without its %s (%r).", name, error)
        return None
    return Attachment(name, media_type, content) if content else None


def draw(store: Store, alert: AlertRow) -> bytes | None:
    """Return a PNG that a phone can show, or None if the alert has no measured stretch."""
    if alert.interval is None or alert.from_m is None or alert.to_m is None:
        return None
    in_use = SurveyRow.line_id == alert.line_id, SurveyRow.status == SurveyStatus.OK
    cells = (
        select(SurveyRow.date, VelocityRow.position_m, VelocityRow.change_pct)
        .add_columns(VelocityRow.change_sigma_pct)
        .join(SurveyRow, SurveyRow.id == VelocityRow.survey_id)
        .where(*in_use)
        .where(VelocityRow.interval == alert.interval)
        .order_by(SurveyRow.date, VelocityRow.position_m)
    )
    with store.reading() as session:
        along = session.execute(cells.where(SurveyRow.date == alert.survey_date)).all()
        if not along:
            return None
        wanted_m = (alert.basis or {}).get("peak_m", (alert.from_m + alert.to_m) / 2)
        peak_m = min((cell.position_m for cell in along), key=lambda at_m: abs(at_m - wanted_m))
        table, at_peak = cells_in(peak_alone(stretch_of(alert), peak_m))
        query = select(SurveyRow.date, table.position_m, table.change_pct, table.change_sigma_pct)
        query = query.join(table).where(*in_use, *at_peak).order_by(SurveyRow.date)
        history = session.execute(query).all()
        survey = session.scalars(
            select(SurveyRow)
            .where(*in_use, SurveyRow.date == alert.survey_date)
            .filter_by(kind=Kind.SEISMIC)
        ).one()
        image = stored_image(session, survey)
    place = place_in_words(alert.line, alert.interval, alert.from_m, alert.to_m, alert.across)
    return _DRAWING.submit(_png, store, alert, place, along, history, image).result()


def _png(
    store: Store,
    alert: AlertRow,
    place: str,
    along: Sequence[Any],
    history: Sequence[Any],
    image: Image | None,
) -> bytes:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
    from matplotlib.figure import Figure

    figure = Figure((7, 6), 110, layout="constrained")
    label = f"\n{SIMULATED}" if store.settings.simulated else ""
    figure.suptitle(place + label, fontweight="bold", parse_math=False, wrap=True)
    upper, lower = figure.subplots(2, sharey=image is None)
    if image:
        _plot_tomogram(upper, image, alert)
    else:
        _plot(upper, [cell.position_m for cell in along], along)
        upper.axvspan(
            alert.from_m, alert.to_m, color=_COLOURS[Level(alert.level)], alpha=0.15, lw=0
        )
        upper.set(title=f"Along the line on {in_words(along[0].date)}", xlabel="Position, m")
    _plot(lower, [cell.date for cell in history], history)
    lower.set(title=f"At {metres(history[0].position_m)} m, survey by survey")
    lower.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))
    line, rising = store.settings.thresholds(alert.line), alert.kind == AlertKind.VELOCITY_RISE
    thresholds = line.rise if rising else line.for_interval(alert.interval or "")
    for axes, (level, colour) in product([lower] if image else [upper, lower], _COLOURS.items()):
        if thresholds and (limit_pct := thresholds.of(level)) < NEVER_PCT:
            at_pct = limit_pct if rising else -limit_pct
            axes.axhline(at_pct, color=colour, ls="--", lw=1, label=level)
    figure.legend(*lower.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.savefig(content := io.BytesIO(), format="png")
    return content.getvalue()


def _plot_tomogram(axes: Any, image: Image, alert: AlertRow) -> None:
    """Draw a tomogram's change or, of a baseline, its velocity, with the alert's box on it."""
    assert alert.survey_date is not None
    mesh, box = image.mesh, stretch_of(alert)
    largest_pct = np.nanmax(np.abs(image.change.change_pct), initial=0)
    values, name = (
        (image.change.change_pct, "Change, %")
        if largest_pct
        else (image.velocity_m_s, "Velocity, m/s")
    )
    scale = {"cmap": "RdBu", "vmin": -largest_pct, "vmax": largest_pct} if largest_pct else {}
    cells = axes.pcolormesh(*mesh.drawn_at(mesh.centres), values, shading="gouraud", **scale)
    axes.plot(*mesh.drawn_at(mesh.outline()), color="grey", lw=0.8)
    axes.plot(*mesh.drawn_at(mesh.outline(box.from_m, box.to_m, box.across)), color=_INK)
    axes.figure.colorbar(cells, label=name)
    x_title, y_title = mesh.axis_titles
    axes.set(title=f"On {in_words(alert.survey_date)}", xlabel=x_title, ylabel=y_title)
    axes.set_aspect("equal", "datalim")
    axes.ticklabel_format(useOffset=False, style="plain")


def _plot(axes: Any, places: list[Any], cells: Sequence[Any]) -> None:
    """Draw changes with their standard errors. What was not measured is a gap."""
    gap = float("nan")
    changes = [gap if cell.change_pct is None else cell.change_pct for cell in cells]
    sigmas = [cell.change_sigma_pct or 0 for cell in cells]
    axes.plot(places, [0] * len(places), color="grey", lw=0.8)
    axes.errorbar(places, changes, sigmas, color=_INK, marker="o", ms=3, lw=1.2, elinewidth=0.8)
    axes.set_ylabel("Change in velocity, %")
    axes.spines[["top", "right"]].set_visible(False)


def _report_file(store: Store, route: Route, row: OutboxRow, now: datetime) -> bytes:
    """Return the report on the recipient's lines, for the days up to when it was due."""
    from minemon.presentation.report.document import report_html  # slow to load, and seldom used

    lists = [entry.lines for entry in route.entries if entry.report_every_days]
    only = None if None in lists or not lists else [name for own in lists for name in own or ()]
    period = Period.up_to(row.queued_at.astimezone().date(), every_days(route) or USUAL_DAYS)
    return report_html(store, only, now, period).encode()
