"""What a person would see as broken in a page's layout, measured in the browser."""

from tests.dashboard.serving import assert_fits

DESK, PHONE = {"width": 1400, "height": 900}, {"width": 390, "height": 750}
_FAULTS = """() => {
  const faults = [], width = document.documentElement.clientWidth;
  const main = document.querySelector("[data-testid=stMain]");
  const say = (what, e) => faults.push(`${what}: ${e.textContent.trim().slice(0, 60)}`);
  for (const e of [document.documentElement, main, ...main.querySelectorAll(".mm-scroll")])
    if (e.scrollWidth > e.clientWidth + 1) say("scrolls sideways", e);
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode, e = node.parentElement;
    const shown = e.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    // A data grid and a code listing scroll within themselves, and the plan is a window on a map.
    if (!node.data.trim() || !shown || e.closest("canvas, pre, style, .textpoint")) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    const box = range.getBoundingClientRect();
    if (box.width <= 1) continue;
    let frame = e;
    while (frame !== main && getComputedStyle(frame).overflowX === "visible")
      frame = frame.parentElement;
    const edge = frame.getBoundingClientRect();
    if (edge.width <= 1) continue;  // for screen readers alone
    if (box.left < Math.max(edge.left, 0) - 2 || box.right > Math.min(edge.right, width) + 2)
      say("clipped", e);
    else if (e.closest("svg") && (box.top < edge.top - 3 || box.bottom > edge.bottom + 3))
      say("clipped", e);
  }
  return faults;
}"""
_PLOT_SHARES = """() => [...document.querySelectorAll(".js-plotly-plot .nsewdrag")].map(
  plot => plot.getBoundingClientRect().width / document.documentElement.clientWidth
)"""


def assert_readable(page):
    """Check that the page fits its window, and that no text is cut off, in a figure either."""
    faults = page.evaluate(_FAULTS)
    assert not faults, (page.url, faults)
    assert_fits(page)


def plot_shares(page):
    """Return the share of the window's width that each plot takes, without its axes."""
    return page.evaluate(_PLOT_SHARES)
