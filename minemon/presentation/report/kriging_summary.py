"""What `minemon krige` prints."""

import math

from minemon.boreholes.kriging import Kriged
from minemon.model.arrays import plain
from minemon.model.wording import counted


def summary(kriged: Kriged) -> dict[str, object]:
    """Return the figures for JSON. An error that cannot be known is None."""
    return {
        "algorithm": kriged.algorithm,
        "window": kriged.window,
        "unreached_pct": kriged.unreached_pct,
        "leave_one_out": plain(kriged.leave_one_out),
        "boreholes": {each.name: plain(each.leave_one_out) for each in kriged.boreholes},
    }


def summary_text(kriged: Kriged) -> str:
    """Return the same for a person."""
    traces, samples = kriged.values.shape
    width = max(len(each.name) for each in kriged.boreholes)
    lines = [
        f"Kriged {traces} traces of {samples} samples from "
        f"{counted(len(kriged.boreholes), 'borehole')}: {kriged.algorithm} algorithm, "
        f"window {kriged.window:g}.",
        f"Leave-one-borehole-out error (RMS): {_error(kriged.leave_one_out)}",
        *(f"  {each.name:<{width}}  {_error(each.leave_one_out)}" for each in kriged.boreholes),
    ]
    return "\n".join(lines)


def _error(value: float) -> str:
    return "unknown, as no other log reaches its levels" if math.isnan(value) else f"{value:.3g}"
