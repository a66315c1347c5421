"""Running the dashboard's pages without a browser."""

import html
import json
import re
import sys
from functools import cache

from streamlit.components.v2 import manifest_scanner
from streamlit.testing.v1 import AppTest

from minemon.settings.load import load_settings
from minemon.system.files import bundled_folder
from minemon.web.serving.access import set_served

PAGES = (
    *(
        "overview",
        "plan",
        "compare",
        "report",
        "line",
        "survey",
        "electrical",
        "boreholes",
        "alerts",
        "deliveries",
    ),
    *("setup", "settings"),
)
PATIENCE_S = 120

# Each AppTest would read every installed package's metadata again, which takes longer than a page.
manifest_scanner.scan_component_manifests = cache(manifest_scanner.scan_component_manifests)


def open_page(site, page, **choices):
    set_served(site, load_settings(site).dashboard)
    app = AppTest.from_file(bundled_folder("dashboard") / "app.py", default_timeout=PATIENCE_S)
    app.switch_page(f"views/{page}.py")
    app.query_params.update(choices)
    return rerun(app)


def rerun(app):
    main = sys.modules["__main__"]
    try:
        app.run()
    finally:  # Streamlit leaves the page there, and every later worker process would run it
        sys.modules["__main__"] = main
    assert not app.exception, app.exception[0].stack_trace
    return app


def markup_of(app):
    return "\n".join(element.proto.body for element in app.main.get("html"))


def text_of(app):
    return html.unescape(re.sub(r"<[^>]+>", "", markup_of(app).replace("</td>", " ")))


def figures_of(app):
    return [json.loads(chart.proto.spec) for chart in app.get("plotly_chart")]


def labelled(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


def submit(app, button_label, **fields):
    """Fill in the text fields of a button's form by the last word of their keys, and press it."""
    button = labelled(app.button, button_label)
    for field, text in fields.items():
        app.text_input(key=f"{button.form_id} {field}").set_value(text)
    button.click()
    return rerun(app)
