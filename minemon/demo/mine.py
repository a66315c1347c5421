"""The demo's mine: three workings, and what happens to the rock above them over a year."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from minemon.demo.simulator import Crew, Layer, Line, LostStretch, WeakZone, simulate
from minemon.model.survey import Axis, Records

VISITS = 12
EVERY_DAYS = 30
LAST_VISIT_DAYS_AGO = 2

# The salt above a potash seam, with its shear velocities.
LAYERS = (
    Layer("H1", thickness_m=19, velocity_m_s=2460),
    Layer("H2", thickness_m=18, velocity_m_s=2410, reflection=-0.9),
    Layer("H3", thickness_m=17, velocity_m_s=2370, reflection=0.8),
    Layer("H4", thickness_m=18, velocity_m_s=2340, reflection=0.7),
)
VP_OVER_VS = 1.78
CREW = Crew(noise=0.15, trigger_jitter_s=4e-5, surface_wave=20, slow_noise=0.8)
NOISE_CONE_M_S = 400

ZONE_CENTRE_M, ZONE_WIDTH_M = 190, 44
ZONE_DROPS_PCT = (0, 0, 0, 0, 0.4, 1.0, 1.9, 2.9, 4.0, 5.2, 6.6, 8.2)  # one a visit
SLOW_FROM_THE_START = WeakZone("H3", 44, 96, 15)
LEVEL_M = -412.0
FIRST_LOST_VISIT = 9
FAULTY_VISIT = 5


@dataclass(frozen=True)
class Working:
    """A line, and the state of its rock at each visit, counted from 0."""

    name: str
    line: Line
    zones: Callable[[int], tuple[WeakZone, ...]] = lambda visit: ()
    lost: Callable[[int], tuple[LostStretch, ...]] = lambda visit: ()

    def shoot(self, visit: int, day: datetime, seed: int) -> Records:
        """Return a visit's records. Once a year the crew has trouble with its geophones."""
        faulty = replace(CREW, dead_channels=(12, 13), reversed_channels=(27,))
        crew = faulty if visit == FAULTY_VISIT else CREW
        zones, lost = self.zones(visit), self.lost(visit)
        return simulate(self.line, day, zones=zones, lost=lost, crew=crew, seed=seed)


def _weak_zones(visit: int) -> tuple[WeakZone, ...]:
    half_m = ZONE_WIDTH_M / 2
    ends_m = ZONE_CENTRE_M - half_m, ZONE_CENTRE_M + half_m
    return WeakZone("H2", *ends_m, ZONE_DROPS_PCT[visit]), SLOW_FROM_THE_START


def _broken_roof(visit: int) -> tuple[LostStretch, ...]:
    return (LostStretch("H3", 60, 116),) if visit >= FIRST_LOST_VISIT else ()


def _line(length_m: float, axis: Axis, climb: float = 0.0) -> Line:
    return Line(
        LAYERS,
        length_m,
        receiver_step_m=4,
        shot_step_m=4,
        spread_m=48,
        vp_over_vs=VP_OVER_VS,
        axis=axis,
        start_z_m=LEVEL_M,
        climb=climb,
    )


WEAKENING = Working("drift-7", _line(320, Axis(5000, 8000, 0.96, 0.28)), zones=_weak_zones)
QUIET = Working("drift-9", _line(240, Axis(4958, 8144, 0.96, 0.28)))
# It leaves drift-7 at a right angle, turns east after 120 m, and climbs with the seam.
_CROSSCUT = Axis(path=((0, 5290, 8060), (120, 5323.6, 7944.8), (176, 5379.6, 7944.8)))
FADING = Working("crosscut-2", _line(176, _CROSSCUT, climb=0.07), lost=_broken_roof)
WORKINGS = (WEAKENING, QUIET, FADING)


def visit_dates(today: date) -> list[datetime]:
    """Return the days of the year's visits, the earliest first."""
    last = datetime.combine(today, time()) - timedelta(days=LAST_VISIT_DAYS_AGO)
    return [last - timedelta(days=EVERY_DAYS * back) for back in reversed(range(VISITS))]
