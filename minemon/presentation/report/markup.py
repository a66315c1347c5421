"""The pieces of HTML that the report and the dashboard share, and files that stand alone."""

from collections.abc import Iterable, Sequence
from importlib.resources import files
from typing import Any, Literal

import plotly.graph_objects as go
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from plotly.offline import get_plotlyjs

from minemon.model.findings import Level
from minemon.presentation.figures.style import CONFIG, LEVEL_MARKS
from minemon.store.overview import State

# --------------------------------------------------------------------------------------------------
# The pieces of HTML that the report and the dashboard share. Plain strings stay text in them.

Tone = Literal["info", "good", "caution", "bad", "watch", "warning", "critical", "lost", "unknown"]

_SIGNS: dict[Tone, str] = {"info": "i", "good": "✓", "unknown": "?"}
_LOOKS: dict[State, tuple[str, Tone]] = {
    State.CRITICAL: (LEVEL_MARKS[Level.CRITICAL], "critical"),
    State.WARNING: (LEVEL_MARKS[Level.WARNING], "warning"),
    State.SIGNAL_LOST: ("✕", "lost"),
    State.WATCH: (LEVEL_MARKS[Level.WATCH], "watch"),
    State.RECORDS_CHANGED: ("≠", "watch"),
    State.RISING: ("↗", "watch"),
    State.DECLINING: ("↘", "watch"),
    State.NO_DROP: ("✓", "good"),
}


def tone_of(state: str) -> Tone:
    """Return the colour of a line's state, or of a level."""
    return _look(state)[1]


def badge(state: str) -> Markup:
    """Return a line's state, or a level, as a mark and a word."""
    mark, tone = _look(state)
    return tag(f"{mark} {state.capitalize()}", tone)


def tag(text: str, tone: Tone) -> Markup:
    """Return a few words in a coloured frame."""
    return Markup('<span class="mm-badge mm-{}">{}</span>').format(tone, text)


def notice(text: str, tone: Tone = "info") -> Markup:
    """Return a sentence in a box."""
    box = Markup('<div class="mm-notice mm-{}" role="status"><i>{}</i><span>{}</span></div>')
    return box.format(tone, _SIGNS.get(tone, "!"), text)


def heading(text: str, hint: str = "") -> Markup:
    """Return a section's heading, and beside it how to read what follows."""
    return Markup('<div class="mm-heading"><h2>{}</h2>{}</div>').format(text, small(hint))


def strong(text: str) -> Markup:
    """Return text in bold."""
    return Markup("<b>{}</b>").format(text)


def small(text: str) -> Markup:
    """Return text in small print."""
    return Markup('<span class="mm-hint">{}</span>').format(text)


def unbroken(text: str) -> Markup:
    """Return text that stays on one line."""
    return Markup('<span class="mm-nowrap">{}</span>').format(text)


def link(text: str, address: str) -> Markup:
    """Return a link to an address of our own making."""
    return Markup('<a href="{}">{}</a>').format(address, text)


def joined(*parts: str) -> Markup:
    """Return the parts that are not empty, with spaces between."""
    return Markup(" ").join(filter(None, parts))


def stacked(first: str, *remarks: str) -> Markup:
    """Return text with remarks in small print beneath it."""
    return Markup("<br>").join([first, *map(small, filter(None, remarks))])


def points(sentences: Iterable[str]) -> Markup:
    """Return sentences as a list in small print."""
    items = Markup().join(map(Markup("<li>{}</li>").format, sentences))
    return Markup('<ul class="mm-points mm-hint">{}</ul>').format(items)


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> Markup:
    """Return a table whose cells wrap. On a phone each row is a card, of labelled cells."""
    head = Markup().join(map(Markup('<th scope="col">{}</th>').format, columns))
    labels = [escape(name) for name in columns]
    cell = '<td data-label="{}">{}</td>'  # Markup's own format is slow, for fifty lines' cells
    cells = ("".join(map(cell.format, labels, map(escape, row))) for row in rows)
    body = Markup("".join(f"<tr>{each}</tr>" for each in cells))
    frame = Markup('<table class="mm-table"><thead><tr>{}</tr></thead><tbody>{}</tbody></table>')
    return Markup('<div class="mm-scroll">{}</div>').format(frame.format(head, body))


def _look(state: str) -> tuple[str, Tone]:
    return _LOOKS.get(State(state), ("?", "unknown"))


# --------------------------------------------------------------------------------------------------
# HTML files that need nothing beside them: styles, Plotly and data are all inside.

# That of the page in report.css. Plotly does not redraw for the printer, so the width is fixed.
FIGURE_WIDTH_PX = 980


def figures_page(title: str, figures: Iterable[go.Figure]) -> str:
    """Return a page of figures under a title."""
    return render("figures.html", title=title, figures=figures)


def render(template: str, **content: Any) -> str:
    """Return a filled template. All text is escaped."""
    environment = Environment(
        loader=PackageLoader("minemon.presentation.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["drawn"] = _drawn
    styles = Markup(stylesheet("page.css") + stylesheet("report.css"))
    page = environment.get_template(template)
    return page.render(styles=styles, plotly=Markup(get_plotlyjs()), **content)


def stylesheet(name: str) -> str:
    """Return one of the stylesheets that lie beside the templates."""
    return (files("minemon.presentation.report") / "templates" / name).read_text(encoding="utf-8")


def _drawn(figure: go.Figure) -> Markup:
    figure.update_layout(width=FIGURE_WIDTH_PX)
    config = {**CONFIG, "responsive": False}
    html = figure.to_html(config=config, include_plotlyjs=False, full_html=False)
    return Markup(f"<figure>{html}</figure>")
