"""How often a forecast's range holds the date at which simulated rock truly reaches the level.

    python -m benchmarks.forecasts [--histories N]

Each history has 3 to 12 surveys, 20 to 60 days apart, with errors of 0.05 to 0.3 % and a twentieth
of the drop. The baseline's own error is in every later change.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from minemon.model.arrays import Array
from minemon.model.findings import Thresholds
from minemon.timelapse.trends import trend

THRESHOLDS = Thresholds(1.5, 5, 10)
START = datetime(2025, 1, 1)
FOLLOWED_DAYS = np.arange(20_000.0)
Shape = Callable[[Array], Array]

# Of time over that of the last survey, at which each is 1.
SHAPES: dict[str, Shape] = {
    "steady": lambda time: time,
    "quickening as time squared": lambda time: time**2,
    "quickening exponentially": lambda time: np.expm1(np.minimum(2 * time, 50)) / np.expm1(2),
    "slowing as the root of time": np.sqrt,
    "starting half way": lambda time: np.maximum(2 * time - 1, 0),
}


@dataclass
class RunReport:
    forecasts: int = 0
    held: int = 0
    too_late: int = 0  # the rock was there before the range began
    widths: list[float] = field(default_factory=list)  # over the time to the likeliest date


def count_outcomes(shape: Shape, histories: int, seed: int = 0) -> RunReport:
    rng, found = np.random.default_rng(seed), RunReport()
    for _ in range(histories):
        days = np.r_[0, np.cumsum(rng.uniform(20, 60, rng.integers(2, 12)))]
        now_pct, noise_pct = rng.uniform(0.5, 9.5), rng.uniform(0.05, 0.3)
        drop_pct = now_pct * shape(days / days[-1])
        sigma_pct = np.hypot(noise_pct, drop_pct / 20)
        own_pct = np.sqrt(sigma_pct**2 - noise_pct**2 / 2) * rng.standard_normal(days.size)
        change_pct = own_pct - own_pct[0] - drop_pct
        sigma_pct[0] = 0
        dates = [START + timedelta(days=day) for day in days]
        course = trend(dates, change_pct, sigma_pct, THRESHOLDS)
        if course is None or course.next_level is None:
            continue
        past = now_pct * shape(FOLLOWED_DAYS / days[-1]) >= THRESHOLDS.of(course.next_level)
        true = START + timedelta(days=float(FOLLOWED_DAYS[past.argmax() if past.any() else -1]))
        found.forecasts += 1
        found.held += course.earliest <= true <= (course.latest or datetime.max)
        found.too_late += true < course.earliest
        width = (course.latest or datetime.max) - course.earliest
        found.widths.append(width / (course.reaches_on - dates[-1]))
    return found


def _width_words(waits: float) -> str:
    return f"{waits:.1f} times the wait" if waits < 100 else "no latest date"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--histories", type=int, default=1000)
    histories = parser.parse_args().histories
    print("| The fall is | Forecasts | Range holds the date | Rock was sooner | Usual width |")
    print("| --- | --- | --- | --- | --- |")
    for name, shape in SHAPES.items():
        found = count_outcomes(shape, histories, seed=1)
        counts = found.held, found.too_late
        shares = " | ".join(f"{100 * count / found.forecasts:.0f} %" for count in counts)
        print(
            f"| {name} | {found.forecasts} | {shares} | {_width_words(np.median(found.widths))} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
