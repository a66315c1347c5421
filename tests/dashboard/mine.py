"""A small mine whose every name is one that a page could mistake for markup."""

import io
import json
import shutil

import ezdxf

from minemon.demo.simulator import LostStretch
from minemon.pipeline.passes import ingest
from minemon.site import Site
from tests.sites import new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS, drop_survey

MARKDOWN = "![a](planted.png) [b](planted) __c__ $d$ &amp; `e`"  # also legal as a file's name
HTML = '</script><img src="planted.png" onerror="window.planted=1"><a href="planted">%{x}</a>'
FORMULA = "=1+1"
LINE, INTERVAL = f"{FORMULA} {MARKDOWN}", f"H2 {HTML}"
REFUSED = f"{MARKDOWN} 2025-05-15.sgy"
QUIET_LINE = "quiet-1"
DATES = ("2025-01-15", "2025-02-15", "2025-03-15", "2025-07-15")
DROPS_PCT = (0, 0, 3, 8)


def build_mine(root):
    """Return a site with a line that weakens, a line that does not, and a refused file."""
    weakening = LINE_SETTINGS.replace(LINE_NAME, json.dumps(LINE))
    settings = (
        f"name = {json.dumps(HTML)}\n"
        + weakening.replace('"H2"', json.dumps(INTERVAL))
        + LINE_SETTINGS.replace(LINE_NAME, QUIET_LINE)
    )
    site = new_site(root, settings)
    for date, drop_pct in zip(DATES, DROPS_PCT, strict=True):
        lost = (LostStretch("H3", 115, 150),) if date == DATES[-1] else ()
        drop_survey(site, date, drop_pct, line_name=LINE, lost=lost)
    for seed, date in enumerate(DATES[:2]):
        drop_survey(site, date, line_name=QUIET_LINE, seed=seed)
    (site.inbox / LINE / REFUSED).write_text("not a survey")
    ingest(site)
    return site


def copy_of(site, root):
    shutil.copytree(site.root, root)
    return Site(root)


def drawing():
    document = ezdxf.new()
    document.modelspace().add_line((900, 2003), (1300, 2003))
    document.modelspace().add_text(HTML[:40], dxfattribs={"insert": (1000, 2010)})
    document.write(text := io.StringIO())
    return text.getvalue().encode()
