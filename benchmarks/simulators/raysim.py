"""Lines that climb, roll and bend, by straight rays in three dimensions.

    python -m benchmarks.simulators.raysim OUT

Writes OUT/minemon.toml and two surveys of each line in LINES, with true XYZ in the headers. Three
beds of 2400 m/s end 20, 38 and 56 m from the line. It tests geometry alone, and is far kinder than
rock. It shares no travel-time code with minemon: each ray is found by Fermat's principle.
"""

import sys
import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.formats.segy_writer import write_records
from minemon.model.survey import Records, on_path

HORIZONS_M, AMPLITUDES = (20, 38, 56), (1, -0.9, 0.8)
SPEED_M_S, FREQUENCY_HZ, DT_S, SAMPLES = 2400.0, 400.0, 2.5e-4, 320
SPREAD_M, LEG_POINTS = 40, 60
PEGS_M = np.arange(0, 161, 4.0)
DAYS = "2026-10-01", "2026-11-01"
SETTINGS = """
[lines.{}]
velocity_range = [1900, 2900]
expected_every_days = 36500
horizons = [
    {{ name = "H1", time_ms = 16.7 }},
    {{ name = "H2", time_ms = 31.7 }},
    {{ name = "H3", time_ms = 46.7 }},
]
"""

Shape = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Disc:
    """A slow body that is round on the plan, and fills one bed from side to side."""

    drop_pct: float
    centre_xy_m: tuple[float, float] = (80, 0)
    radius_m: float = 20
    bed: int = 1


@dataclass(frozen=True)
class Visit:
    """One survey. Every peg is a shot and a geophone."""

    pegs_m: np.ndarray  # [peg, xyz]
    body: Disc | None = None
    beds: Shape = np.zeros_like  # the elevation, at each x, that the horizons are counted from
    side: int = 1  # -1 where the beds lie below the line
    headers: Shape | None = None  # what the crew makes of the elevations [trace, 2]
    late_s: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None  # by the two chainages
    vp_over_vs: float | None = None  # adds P and converted waves, and a strong wave in the wall
    noise: float = 0.05

    def records(self, date: str, line: str = "") -> Records:
        """Return the survey. Its noise follows from the date and the line's name."""
        steps_m = np.linalg.norm(np.diff(self.pegs_m[:, :2], axis=0), axis=1)
        at_m = np.cumsum([0, *steps_m])
        shot, channel = np.nonzero(np.abs(at_m - at_m[:, None]) <= SPREAD_M + 0.1)
        source, receiver = self.pegs_m[shot], self.pegs_m[channel]
        late_s = self.late_s(at_m[shot], at_m[channel]) if self.late_s else 0
        random = np.random.default_rng(zlib.crc32(f"{line}{date}".encode()))
        squares = (np.fft.rfftfreq(SAMPLES, DT_S) / FREQUENCY_HZ) ** 2
        traces = np.fft.rfft(random.standard_normal((shot.size, SAMPLES)))
        traces = np.fft.irfft(traces * squares * np.exp(-squares))
        traces *= self.noise / traces.std()
        for times_s, amplitude in self._arrivals(source, receiver):
            after_s = DT_S * np.arange(SAMPLES) - (times_s + late_s)[:, None]
            phase = np.minimum((np.pi * FREQUENCY_HZ * after_s) ** 2, 50).astype(np.float32)
            traces += amplitude[:, None] * (1 - 2 * phase) * np.exp(-phase)
        z_m = np.column_stack([source[:, 2], receiver[:, 2]])
        z_m = (self.headers(z_m) if self.headers else z_m).round(2)
        return Records(
            traces.astype(np.float32), DT_S, 0.0, source[:, :2], receiver[:, :2], shot + 1,
            channel + 1, np.ones(shot.size, bool), "simulated", datetime.fromisoformat(date),
            elevations_m=z_m if z_m.any() else None,
        )  # fmt: skip

    def _arrivals(self, source: np.ndarray, receiver: np.ndarray) -> list[tuple]:
        """Return the times and amplitudes [trace] of each wave."""
        direct_s, ratio = self._leg_s(source, receiver), self.vp_over_vs
        fading = 1 / np.sqrt(1 + np.linalg.norm(receiver - source, axis=1) / 20)
        found = [(direct_s / 0.92, 10 * fading), (direct_s / ratio, 2 * fading)] if ratio else []
        others = [(ratio, ratio, 0.7), (ratio, 1, 0.4), (1, ratio, 0.4)] if ratio else []
        for depth_m, amplitude in zip(HORIZONS_M, AMPLITUDES, strict=True):
            ahead = (self._depths_m(np.array([source, receiver])) < depth_m).all(axis=0)
            for down, up, share in [(1, 1, 1.0), *others]:
                bounce = self._bounce(source, receiver, depth_m, down / up)
                times_s = self._leg_s(source, bounce) / down + self._leg_s(bounce, receiver) / up
                found.append((times_s, share * amplitude * ahead))
        return found if ratio else [(direct_s, fading), *found]

    def _depths_m(self, points: np.ndarray) -> np.ndarray:
        return self.side * (points[..., 2] - self.beds(points[..., 0]))

    def _bounce(
        self, source: np.ndarray, receiver: np.ndarray, depth_m: float, ratio: float
    ) -> np.ndarray:
        """Return the point of least time on a horizon. The way down is `ratio` times as fast."""
        best, rows = (source + receiver) / 2, np.arange(len(source))
        around = np.array([(x, y, 0) for x in (0, -1, 1) for y in (0, -1, 1)])
        for step_m in 12 * 0.6 ** np.arange(12):
            tried = best + step_m * around[:, None]
            tried[..., 2] = self.beds(tried[..., 0]) + self.side * depth_m
            down_m, up_m = (np.linalg.norm(tried - end, axis=2) for end in (source, receiver))
            best = tried[np.argmin(down_m / ratio + up_m, axis=0), rows]
        return best

    def _leg_s(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        times_s = np.linalg.norm(end - start, axis=1) / SPEED_M_S
        if not (body := self.body):
            return times_s
        points = start + (np.arange(LEG_POINTS)[:, None, None] + 0.5) / LEG_POINTS * (end - start)
        inside = np.linalg.norm(points[..., :2] - body.centre_xy_m, axis=2) < body.radius_m
        inside &= np.searchsorted(HORIZONS_M, self._depths_m(points)) == body.bed
        return times_s * (1 / (1 - inside * body.drop_pct / 100)).mean(axis=0)

    def deliver(self, folder: Path, date: str) -> None:
        """Write the survey into a line's folder."""
        folder.mkdir(parents=True, exist_ok=True)
        records = self.records(date, folder.name)
        write_records(folder / f"{date}.sgy", records, "Simulated by straight rays")


def pegs_on(corners: list, from_m: float = 0, to_m: float = np.inf) -> np.ndarray:
    """Return level pegs [peg, xyz], as a tape would set them round some corners."""
    points = np.array(corners, float)
    along_m = np.cumsum([0, *np.linalg.norm(np.diff(points, axis=0), axis=1)])
    at_m = np.arange(from_m, min(to_m, along_m[-1]) + 0.1, PEGS_M[1])
    return np.pad(on_path(along_m, points, at_m), ((0, 0), (0, 1)))


def raised(z_m: np.ndarray | float, pegs_m: np.ndarray | None = None) -> np.ndarray:
    """Return pegs that stand so much higher. By default they run straight along x."""
    pegs_m = pegs_on([(0, 0), (PEGS_M[-1], 0)]) if pegs_m is None else pegs_m
    return pegs_m + np.multiply.outer(z_m, [0, 0, 1])


def ramp(degrees: float) -> Shape:
    """Return a slope that passes through zero in the middle of the line."""
    return lambda x_m: (x_m - PEGS_M.mean()) * np.tan(np.radians(degrees))


def repeated(visit: Visit, body: Disc) -> tuple[Visit, Visit]:
    """Return a baseline, and a repeat in which a body has slowed."""
    return visit, replace(visit, body=body)


LEVEL, MIDDLE = Visit(raised(0)), Disc(8)
TRIMMED_M = -0.6 * (np.abs(PEGS_M - 80) <= 20)
BEND, HOOK = [(0, 0), (80, 0), (80, 80)], [(0, 0), (112, 0), (112, 48)]
LINES = {
    "level": repeated(LEVEL, MIDDLE),
    "rolling": repeated(Visit(raised(3 * np.sin(2 * np.pi * PEGS_M / 60))), MIDDLE),
    "ramp": repeated(Visit(raised(ramp(6)(PEGS_M))), MIDDLE),
    "trimmed": (LEVEL, Visit(raised(TRIMMED_M))),
    "bend": repeated(Visit(pegs_on(BEND)), Disc(8, (80, 40))),
    "hook": repeated(Visit(pegs_on(HOOK)), Disc(8, (112, 36), 16)),
    "born-weak": (replace(LEVEL, body=Disc(15)),) * 2,
    # Geophones from 84 m on belong to a second recorder, whose clock drifts by 2 ms.
    "two-clocks": (LEVEL, replace(LEVEL, late_s=lambda s_m, r_m: 0.002 * (r_m >= 84) * s_m / 160)),
}


def write_site(out: Path, lines: dict[str, tuple[Visit, ...]]) -> None:
    """Write the settings and the inbox of a site with these lines."""
    for name, visits in lines.items():
        for date, visit in zip(DAYS, visits, strict=True):
            visit.deliver(out / "inbox" / name, date)
    (out / "minemon.toml").write_text("".join(map(SETTINGS.format, lines)))


if __name__ == "__main__":
    write_site(Path(sys.argv[1]), LINES)
