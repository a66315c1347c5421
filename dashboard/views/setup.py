"""Setting a line up: say what only a person knows, check its reflections, and confirm it."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st
from sqlalchemy import select

from minemon.errors import SettingsError
from minemon.formats.geological_column import beds_in, column_text
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.parameters import Parameters
from minemon.model.results import Outlook
from minemon.model.wording import metres
from minemon.pipeline import trial as trials
from minemon.pipeline.exchange import Measurement
from minemon.pipeline.inbox import scan
from minemon.presentation.figures import records as figures
from minemon.presentation.report import first_survey
from minemon.presentation.report import setup as words
from minemon.presentation.report.markup import joined, link, strong
from minemon.settings import edit
from minemon.settings.edit import with_values
from minemon.settings.schema import LineSettings, line_key
from minemon.store.alerts import open_alerts
from minemon.store.tables import LineRow, SurveyRow
from minemon.web.widgets import tomograms, trial_state
from minemon.web.widgets.charts import show_clickable, show_figure
from minemon.web.widgets.context import (
    address,
    current_store,
    heading,
    hint,
    notice,
    say,
    settings_draft,
    show_html,
    title,
)
from minemon.web.widgets.deliveries import line_of, outstanding, show_correction, show_stuck
from minemon.web.widgets.forms import (
    Form,
    Number,
    Paragraph,
    Text,
    editor,
    outcome,
    require_engineer,
)
from minemon.web.widgets.frame import choose_line, faults_explained
from minemon.web.widgets.trial_state import RANGES

WAITING_REFRESH_S = 2
KEPT_PREVIEWS = 16  # a megabyte each
GEOMETRIES = {"underground": "Underground, in a working", "surface": "At the surface"}
TOOLS = {
    "add": "Add a horizon",
    "move": "Move the nearest",
    "remove": "Remove the nearest",
    "slowest": "Set the lowest velocity",
    "fastest": "Set the highest velocity",
}
CADENCE = Number("Days between its surveys", "A survey that is later than this raises an alert.")
COLUMN = Paragraph(
    "The geologist's column, if there is one: type it, or paste it from a spreadsheet",
    placeholder="Rock salt; 20; 4400; 2480\nCarnallite; 36; 3850; 2100",
)
FLOOR_COLUMN = Paragraph(
    "The beds under the floor, from the working downward, if they are known",
    "They are watched where geophones stand on the floor.",
)
TIME, NEW_TIME = Number("Time (ms)"), Number("Or add one at (ms)")
MUTE = Number("Mute slower than (m/s)", "Hides ground roll and the sound of the blow.")
SHOT_LINES = select(SurveyRow.line_id).filter_by(kind=Kind.SEISMIC)


@st.cache_resource(
    max_entries=KEPT_PREVIEWS,
    show_spinner="Analysing the baseline. The very first time takes a minute.",
)
def preview_of(mark: str, chosen: str, _settings: LineSettings) -> trials.Preview:
    """`mark` and `chosen` are the cache's key."""
    assert history
    return trials.preview(history, _settings)


def current_preview(**values: Any) -> trials.Preview:
    assert history
    settings = with_values(trial.settings, {"expected_every_days": None} | values)
    return preview_of(history.mark, settings.model_dump_json(exclude_unset=True), settings)


def key(name: str) -> str:
    """Return a widget's key as this page was drawn, though a callback has moved the trial on."""
    return f"trial {line.id} {drawn_step} {name}"


def on_change(values: Callable[[], dict[str, Any]]) -> Callable[[], None]:
    return trial_state.on_change(trial, drawn_step, values)


def typed(name: str) -> Any:
    return st.session_state[key(name)]


def ask(
    setting: str, name: str, field: Text, value: Any, values: Callable[[], Any], **options: Any
) -> None:
    """Show a field of a setting. When it is typed in, `values` gives what to try."""
    refusal = trial.refused.get(setting)
    shown = refusal.typed.get(name, value) if refusal else value
    callback = trial_state.on_change(trial, drawn_step, values, (setting, name, key(name)))
    field.draw(key(name), shown, disabled=not visitor, on_change=callback, **options)


def show_refusals(*settings: str) -> None:
    for refusal in filter(None, map(trial.refused.get, settings)):
        notice(joined(strong("This is not in use."), refusal.reason), "bad")


def show_standing() -> None:
    if trial.changes:
        with st.container(horizontal=True, vertical_alignment="center"):
            notice(joined(strong("This is a trial."), "Nothing is stored, and no one is notified."))
            st.button("Discard the trial", on_click=trial_state.discard, args=[trial])
    elif trial.saved.confirmed:
        notice(joined(strong("This line is confirmed."), "Changes here start as a trial."))
    else:
        lead = strong("This line is unconfirmed, and is never shown green.")
        guess = "minemon has guessed what to watch. Go through the three steps to confirm it."
        notice(joined(lead, guess), "caution")


def ask_cadence() -> None:
    ask(
        "expected_every_days",
        "cadence",
        CADENCE,
        trial.settings.expected_every_days,
        lambda: {"expected_every_days": CADENCE.read(typed("cadence"))},
    )
    show_refusals("expected_every_days")


def ask_what_a_person_knows(parameters: Parameters | None) -> None:
    heading("1. What only you know")
    settings = trial.settings
    stated = settings.geometry if "geometry" in settings.model_fields_set else None
    left, right = st.columns([2, 3], gap="large")
    with left:
        st.radio(
            "Where is the line?",
            list(GEOMETRIES),
            list(GEOMETRIES).index(stated) if stated else None,
            GEOMETRIES.__getitem__,
            key=key("geometry"),
            on_change=on_change(lambda: {"geometry": typed("geometry")}),
            disabled=not visitor,
            horizontal=True,
        )
        if parameters and not stated:
            hint(f"Until you say, it is taken to be {GEOMETRIES[parameters.geometry].lower()}.")
        ask_cadence()
    with right:
        ask(
            "beds",
            "column",
            COLUMN,
            column_text(settings.beds or ()),
            lambda: {"beds": beds_in(typed("column")) or None, "horizons": None},
        )
        if stated == "underground" or settings.floor_beds:
            ask(
                "floor_beds",
                "floor column",
                FLOOR_COLUMN,
                column_text(settings.floor_beds or ()),
                lambda: {"floor_beds": beds_in(typed("floor column")) or None},
            )
        show_refusals("beds", "floor_beds")
        hint(
            "A row for each bed, from the line outward: its name, the metres to its far side and, "
            "if known, its P and S velocity in m/s. To give thicknesses instead, add a heading "
            "row."
        )


def offer_undo() -> None:
    nothing = not (trial.earlier or trial.refused)
    st.button("Undo", on_click=trial.undo, disabled=nothing, icon=":material/undo:")


def show_picking(measured: Measurement) -> None:
    parameters, analysis = measured.frame.parameters, measured.analysis
    show_html(words.reach_notice(parameters, analysis.layers))
    tool = "add"
    if visitor:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            label = "A click on a figure will"
            tool = st.radio(label, list(TOOLS), 0, TOOLS.__getitem__, "tool", horizontal=True)
            offer_undo()

    def on_click(point: dict[str, Any]) -> None:
        held = st.session_state["tool"]  # it may have been chosen since this page was drawn
        on_change(lambda: trial_state.clicked(trial, parameters, held, point))()

    left, right = st.columns([3, 2], gap="large")
    with left:
        heading("Stack", "A reflection is a dark or light band that runs along the line.")
        figure = figures.picking_stack(analysis, parameters)
        if visitor and tool in ("add", "move", "remove"):
            show_clickable(figure, f"{line.name}: stack", key("stack"), on_click)
        else:
            show_figure(figure, f"{line.name}: stack")
    with right:
        middle = analysis.panels.positions_m.size // 2
        at = metres(analysis.panels.positions_m[middle])
        heading("Semblance", f"At {at} m. A dark spot is a reflection, at its velocity.")
        figure = figures.picking_semblance(analysis, middle)
        caption = f"{line.name}: semblance at {at} m"
        if visitor:
            show_clickable(figure, caption, key("semblance"), on_click)
        else:
            show_figure(figure, caption)


def show_limits(measured: Measurement) -> None:
    if limits := measured.limits(store.settings.thresholds(line.name)):
        heading(first_survey.LIMITS_TITLE, first_survey.limits_hint(limits))
        show_html(first_survey.limits_table(limits))


def show_horizons(measured: Measurement | None) -> None:
    parameters = measured.frame.parameters if measured else None
    found = {horizon.name: horizon for horizon in parameters.horizons} if parameters else {}
    away_m = words.distances_m(measured.analysis.layers) if measured else {}
    picks = trial.horizons(parameters)
    heading(
        "Horizons",
        "Each horizon is the far side of an interval of rock, and the interval takes its name.",
    )
    if parameters and parameters.geometry == "underground":
        hint(words.layout_words(parameters))

    def as_typed() -> dict[str, Any]:
        rows = [
            (typed(f"name {k}").strip(), TIME.read(typed(f"time {k}"))) for k in range(len(picks))
        ]
        if not all(name and time_ms is not None for name, time_ms in rows):
            raise SettingsError("Give each horizon a name and a time, or remove it.")
        return {"horizons": [{"name": name, "time_ms": time_ms} for name, time_ms in rows]}

    def without(pick: edit.Pick) -> dict[str, Any]:
        return trial_state.named(trial, edit.removed(picks, pick["time_ms"]))

    def with_typed() -> dict[str, Any]:
        if (time_ms := NEW_TIME.read(typed("new"))) is None:
            return {"horizons": trial.settings.model_dump()["horizons"]}
        apart_ms = 1000 * trial_state.PICKS_APART * parameters.period_s if parameters else 0
        return trial_state.named(trial, edit.added(picks, time_ms, apart_ms))

    for k, pick in enumerate(picks):
        labels: Any = "collapsed" if k else "visible"
        with st.container(horizontal=True, vertical_alignment="bottom", key=f"mm-horizon-{k}"):
            for name, field, value, width in (
                (f"name {k}", Text("Horizon"), pick["name"], 160),
                (f"time {k}", TIME, pick["time_ms"], 90),
            ):
                ask("horizons", name, field, value, as_typed, label_visibility=labels, width=width)
            if visitor:
                remove = on_change(partial(without, pick))
                st.button("Remove", key(f"remove {k}"), on_click=remove)
            if parameters and (horizon := found.get(pick["name"])):
                say(words.horizon_verdict(horizon, parameters, away_m.get(horizon.name)))
    if visitor:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            ask("horizons", "new", NEW_TIME, None, with_typed, width=170)
            afresh = on_change(lambda: {"horizons": None})
            st.button("Find the horizons again", on_click=afresh)
    show_refusals("horizons")


def show_ranges(preview: trials.Preview) -> None:
    parameters, settings = preview.measured and preview.measured.frame.parameters, trial.settings
    if preview.shot:
        left, right = st.columns([3, 2], gap="large")
        with left:
            heading(
                "A shot",
                "The shaded part is muted (not used). It holds the waves that run along the line.",
            )
            show_figure(figures.muted_shot(preview.shot), f"{line.name}: a shot, with its mute")
        with right:
            heading("Its frequencies", "Only the green band is used.")
            show_figure(
                figures.spectrum_figure(preview.shot, parameters.band_hz if parameters else None),
                f"{line.name}: spectrum of a shot",
            )
    pairs = {
        "velocity_range": ("velocity (m/s)", parameters and parameters.velocity_range_m_s),
        "band_hz": ("frequency (Hz)", parameters and parameters.band_hz),
    }

    def typed_pair(setting: str, fields: list[Number]) -> dict[str, Any]:
        ends = [field.read(typed(f"{setting} {k}")) for k, field in enumerate(fields)]
        if ends.count(None) == 1:
            raise SettingsError(
                f"Give both the lowest and highest {pairs[setting][0]}, or neither."
            )
        return {setting: None if None in ends else tuple(ends)}

    with st.container(horizontal=True, vertical_alignment="bottom"):
        for setting, (what, found) in pairs.items():
            ends = getattr(settings, setting) or found or (None, None)
            fields = [Number(f"{end} {what}") for end in ("Lowest", "Highest")]
            both = partial(typed_pair, setting, fields)
            for k, field in enumerate(fields):
                ask(setting, f"{setting} {k}", field, ends[k], both, width=170)
        ask(
            "noise_cone_m_s",
            "cone",
            MUTE,
            settings.noise_cone_m_s or (parameters.noise_cone_m_s if parameters else None),
            lambda: {"noise_cone_m_s": MUTE.read(typed("cone"))},
            width=190,
        )
        if visitor:
            afresh = on_change(lambda: dict.fromkeys(RANGES))
            st.button("Estimate these again", on_click=afresh)
    show_refusals(*RANGES)


def offer_refraction(preview: trials.Preview) -> None:
    """A straight line's stations do not tell what it is for, but its records may."""
    if preview.measured and preview.measured.frame.parameters.merged():
        return
    if current_preview(survey="refraction").measured:
        lead = strong("It has clear first arrivals, and no proven reflection.")
        notice(joined(lead, "As a refraction line, it watches the ground that they pass through."))
        if visitor:
            st.button(
                "Watch it as a refraction line",
                on_click=on_change(lambda: {"survey": "refraction"}),
            )


def check_reflections(preview: trials.Preview, baseline: str) -> None:
    with st.container():
        ask_what_a_person_knows(preview.measured.frame.parameters if preview.measured else None)
    heading("2. Check the reflections", baseline)
    with st.container():
        offer_refraction(preview)
    with st.container():
        if preview.measured:
            show_picking(preview.measured)
        else:
            show_fault(preview)
    with st.container():
        show_horizons(preview.measured)
        if preview.measured:
            show_limits(preview.measured)
    with st.container():
        show_ranges(preview)


def check_tomogram(preview: trials.Preview, baseline: str) -> None:
    heading("1. What only you know")
    with st.container(width=320):
        ask_cadence()
    heading("2. Check the tomogram", baseline)
    with st.container():
        if preview.measured:
            tomograms.show_baseline(line.name, preview.measured)
        else:
            show_fault(preview)
    if visitor:
        st.button("It is a reflection line", on_click=on_change(lambda: {"survey": "reflection"}))


def show_fault(preview: trials.Preview) -> None:
    notice(joined(strong("These settings give no result:"), preview.fault or ""), "bad")
    if visitor:
        offer_undo()


def ask_for_outlook() -> None:
    with outcome():
        require_engineer()
        trial.checked = trial.settings
        st.session_state.pop("outlook", None)


def outlook_of(measured: Measurement) -> Outlook:
    assert history
    asked = trial.line, trial.settings, history.mark, line.fingerprint
    if st.session_state.get("outlook", (None,))[0] != asked:
        with st.spinner("Measuring the latest surveys…"):
            found = trials.outlook(store, line, history, trial.settings, measured)
        st.session_state["outlook"] = asked, found
    return st.session_state["outlook"][1]


def offer_to_confirm(measured: Measurement) -> None:
    heading("3. See what would change, and confirm")
    settings = trial.settings
    if trial.refused:
        return notice("First correct the field above that is not in use, or press Undo.", "caution")
    if trial.saved.confirmed and not trial.changes:
        return say("Nothing has been changed.")
    if "geometry" not in settings.model_fields_set and not measured.images:
        return notice("First say in step 1 where the line is.", "caution")
    if trial.checked != settings:
        st.button("Show what would change", on_click=ask_for_outlook, type="primary")
        return None
    outlook = outlook_of(measured)
    show_html(*words.outlook_parts(outlook))
    hint(words.outlook_basis(outlook))
    with Form(key("confirm"), visitor).shown(False) as form:
        checked = trial, settings, measured.frame.parameters
        reason = "" if trial.saved.confirmed else "Set-up checked"
        form.sign_and_submit("Confirm and save", trial_state.save, *checked, reason=reason)
    return None


@st.fragment(run_every=WAITING_REFRESH_S)
@faults_explained()
def wait_for_a_survey() -> None:
    with current_store().reading() as session:
        if session.scalar(SHOT_LINES.limit(1)):
            st.rerun()
        show_stuck(outstanding(session))
    if scan(store.site):
        notice(
            "A delivery is in the inbox. This page continues when the delivery has been read, in "
            "about a minute."
        )
    else:
        upload = link("Hand in its first survey", address("deliveries"))
        notice(
            joined(
                "A line needs records before it can be set up.", upload, "on the Deliveries page."
            )
        )


store = current_store()
with store.reading() as session:
    stuck, any_survey = outstanding(session), session.scalar(SHOT_LINES.limit(1))
if "delivery" in st.query_params:
    show_correction(st.query_params["delivery"])
elif not any_survey:
    title("Set-up")
    wait_for_a_survey()
else:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        title("Set-up")
        line = choose_line(store, LineRow.id.in_(SHOT_LINES), missing="No line has a survey.")
    with store.reading() as session:
        alerting = any(alert.interval for alert in open_alerts(session, line.id))
    saved = store.settings.line(line.name)
    trial = trial_state.trial_of(line.name, saved, settings_draft(), alerting)
    drawn_step, history = trial.step, trials.history_of(store, line)
    # Each part has a container, so that one which grows does not make the page jump.
    with st.container():
        show_standing()
        visitor = editor()
        show_stuck([each for each in stuck if line_key(line_of(each[0])) == line.key])
    if history is None:
        notice("None of this line's surveys is in use. Hand in another, or put one back into use.")
    else:
        with st.container(key="mm-working"):
            preview = current_preview()
        is_imaged = bool(preview.measured.images) if preview.measured else trial.settings.is_imaged
        check = check_tomogram if is_imaged else check_reflections
        check(preview, f"On the baseline of {in_words(history.baseline.date)}.")
        if visitor and preview.measured:
            offer_to_confirm(preview.measured)
    trial.shown_step = drawn_step
