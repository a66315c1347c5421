"""HTML files that need nothing beside them: styles, Plotly and data are all inside."""

from collections.abc import Iterable
from importlib.resources import files
from typing import Any

import plotly.graph_objects as go
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from plotly.offline import get_plotlyjs

from minemon.presentation.figures.style import CONFIG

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
