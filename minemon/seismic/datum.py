"""The datum of a line that is not level: a surface that is parallel to the beds.

Elevations do not say how far a station is from the beds. The beds may lie flat while the line
climbs, or the working may follow a seam. So several shapes are tried, and the records choose.
Reflections are then timed as if the stations stood on that surface, and the results are brought
back to the working.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Datum, Parameters
from minemon.model.results import Analysis, Layers
from minemon.model.survey import OPENING_M, Survey
from minemon.seismic import filters, grid
from minemon.seismic.horizons import reflection_strength
from minemon.seismic.statics import with_triggers
from minemon.seismic.velocity_field import velocity_field

# --------------------------------------------------------------------------------------------------
# Stations on a datum, and results back at the working.

# In wavelengths. A station that is higher by less moves a reflection by less than its timing error.
LEVEL_WAVELENGTHS = 0.01


def level_within_m(parameters: Parameters) -> float:
    """Return by how much elevations may differ and still count as the same."""
    return LEVEL_WAVELENGTHS * parameters.mid_range_m_s * parameters.period_s


def on_datum(survey: Survey, datum: Datum) -> Survey:
    """Return a placed survey with slope distances, and with its stations' heights over the datum.

    The elevations are the datum's own, so those in the survey's headers have no say here.
    Under each ray the beds are taken as a plane, which touches them at its midpoint.
    """
    if datum.is_level and not np.any(survey.moved_m):
        return survey
    ends_m = np.column_stack([survey.source_m, survey.receiver_m])
    profiles = zip(ends_m.T, (datum.sources_m, datum.receivers_m), strict=True)
    z_m = np.column_stack([datum.read(profile, at_m) for at_m, profile in profiles])
    heights_m = np.zeros(z_m.shape) + survey.moved_m
    if datum.beds_m:
        beds_m = datum.read(datum.beds_m, ends_m)
        sag_m = beds_m.mean(axis=1) - datum.read(datum.beds_m, survey.midpoints_m)
        heights_m += z_m - beds_m + sag_m[:, None]
    return replace(
        survey,
        offsets_m=np.hypot(survey.offsets_m, np.diff(z_m + survey.moved_m)[:, 0]),
        heights_m=datum.side * heights_m if heights_m.any() else None,
        datum_m_s=datum.velocity_m_s,
    )


def at_the_working(analysis: Analysis, datum: Datum) -> Analysis:
    """Return an analysis whose times and distances count from the working at each position."""
    if not datum.beds_m:
        return analysis
    stack, panels = analysis.stack, analysis.panels

    def earlier(values: Array, positions_m: Array, times_s: Array) -> Array:
        """Return [position, ..., time], moved to the nearest sample."""
        later = np.rint(datum.sooner_s(positions_m) / (times_s[1] - times_s[0])).astype(int)
        pairs = zip(values, later, strict=True)
        samples = np.arange(times_s.size)
        return np.array([each.take(samples + k, axis=-1, mode="clip") for each, k in pairs])

    curves = {
        name: earlier(values, panels.positions_m, panels.times_s)
        for name, values in vars(panels).items()
        if values.ndim > 1
    }
    amplitudes = earlier(stack.amplitudes, stack.positions_m, stack.times_s)
    return replace(
        analysis,
        layers=_from_the_working(analysis.layers, datum),
        stack=replace(stack, amplitudes=amplitudes),
        panels=replace(panels, **curves),
    )


def _from_the_working(layers: Layers, datum: Datum) -> Layers:
    """Take the rock between the datum and the working out of each horizon's t, V²·t and distance.

    A horizon that the working has passed through is blank.
    """
    sooner_s, speed_m_s = datum.sooner_s(layers.positions_m), datum.velocity_m_s
    blank = np.where(layers.time_s <= sooner_s, np.nan, 0)
    time_s = layers.time_s - sooner_s + blank
    squares = (layers.time_s - (speed_m_s / layers.velocity_m_s) ** 2 * sooner_s) / time_s
    factor = np.sqrt(np.where(squares > 0, squares, np.nan))
    return replace(
        layers,
        time_s=time_s,
        velocity_m_s=factor * layers.velocity_m_s,
        velocity_min_m_s=factor * layers.velocity_min_m_s,
        velocity_max_m_s=factor * layers.velocity_max_m_s,
        average_velocity_m_s=(2 * layers.distance_m - speed_m_s * sooner_s) / time_s,
        interval_m_s=layers.interval_m_s + blank,
        interval_sigma_m_s=layers.interval_sigma_m_s + blank,
    )


# --------------------------------------------------------------------------------------------------
# The working's profile, as the headers give it.

STATION_SPACINGS = 0.25  # stations that are nearer to each other share one point of the profile


def _profiles(survey: Survey, template: Datum) -> list[Datum]:
    """Return the ways to read the elevations: with zeros taken for blanks, and then as true."""
    if survey.elevations_m is None:
        return []
    z_m, ends_m = survey.elevations_m, np.column_stack([survey.source_m, survey.receiver_m])
    bins = grid.bin_numbers(ends_m, STATION_SPACINGS * grid.trace_spacing(survey))
    station = np.unique(bins, return_inverse=True)[1].reshape(z_m.shape)
    positions_m = grid.group_means(station.ravel(), ends_m.ravel())
    readings = [np.where(z_m == 0, np.nan, z_m), *([] if z_m.all() else [z_m])]
    found = []
    for each in (each for each in readings if np.isfinite(each).any()):
        sources_m, receivers_m = (_along(positions_m, station[:, k], each[:, k]) for k in (0, 1))
        # An opening or a shot hole between the two is the same all along, and is no relief.
        apart_m = (receivers_m - sources_m)[np.isfinite(receivers_m - sources_m)]
        receivers_m -= np.median(apart_m) if apart_m.size else 0.0
        found.append(
            replace(
                template,
                positions_m=_stored(positions_m),
                sources_m=_stored(_filled(sources_m, receivers_m)),
                receivers_m=_stored(_filled(receivers_m, sources_m)),
                beds_m=(),
            )
        )
    return found


def _along(positions_m: Array, station: Indices, z_m: Array) -> Array:
    """Return the elevation at every station, and NaN beyond those that have one.

    A lone station that stands higher or lower than any slope allows has been mistyped.
    """
    known = np.isfinite(z_m)
    if not known.any():
        return np.full(positions_m.size, np.nan)
    own, index = np.unique(station[known], return_inverse=True)
    at_m, z_m = positions_m[own], grid.group_medians(index, z_m[known])
    step_m = np.gradient(at_m) if own.size > 1 else 0.0
    sound = np.abs(z_m - median_filter(z_m, 3, mode="mirror")) <= OPENING_M[0] + step_m
    sound |= ~sound.any()
    return np.interp(positions_m, at_m[sound], z_m[sound], left=np.nan, right=np.nan)


def _filled(z_m: Array, other_m: Array) -> Array:
    return grid.bridged(np.where(np.isnan(z_m), other_m, z_m), 0.0)


def _stored(values_m: Array) -> tuple[float, ...]:
    return tuple(np.round(values_m, 4).tolist())


def _agree(profile: Datum, known: Datum, within_m: float) -> bool:
    """Return whether two profiles differ only by the level that they count from."""
    at_m = np.array(profile.positions_m)
    apart_m = (
        np.subtract(profile.sources_m, known.read(known.sources_m, at_m)),
        np.subtract(profile.receivers_m, known.read(known.receivers_m, at_m)),
    )
    return bool(np.ptp(apart_m) <= 2 * within_m)


# --------------------------------------------------------------------------------------------------
# The search for the datum on which traces of one offset are most alike along the line.

MOST_TRACES = 1500  # bounds the cost. Whole common-offset sections are kept
# Traces are compared within so many spreads. The short base forgives beds that dip a little more
# than was tried, and the long one sees a gentle ramp.
BASE_SPREADS = (0.5, 2.0)
# A less simple datum must raise the mean correlation by this share, and by what noise can give.
LEAST_GAIN, NOISE_CORRELATION = 0.03, 0.003
SMOOTHING_SPREADS = (0.2, 1.0)  # a seam may roll with the working, but not with its bumps
DIP_SHARES = (1.0, 0.75, 0.5, 0.25, 1.5, 2.0, -0.5)  # the beds' dip over the working's mean slope
VELOCITY_STEP = 1.05  # leaves a fiftieth of a height's delay
DIRECT_RATIO = 1.1  # the rock beside a working has its direct wave's velocity, within this
LEVEL_GAIN = 1.3  # given horizons must stack so much better at another level than at the usual one
SOIL_SHARE = 0.4  # of the slowest stacking velocity: the ground under a hill may be that slow


def find_datum(survey: Survey, parameters: Parameters) -> Datum:
    """Return the datum for one row of a placed survey.

    The line's own datum stands, unless the survey has other elevations that its records bear out.
    """
    known, within_m = parameters.datum, level_within_m(parameters)
    if not known.positions_m:
        ends_m = np.append(survey.source_m, survey.receiver_m)
        side = -1 if parameters.geometry == "surface" else 1
        known = Datum(_stored(np.array([ends_m.min(), ends_m.max()])), side=side)
    profiles = _profiles(survey, known)
    if not (profiles and survey.live.any()) or _agree(profiles[-1], known, within_m):
        return known
    sections = _Sections(survey, parameters)
    speeds_m_s = _velocities_m_s(parameters)
    fitted = [_with_beds(each, known, sections, speeds_m_s, parameters) for each in profiles]
    # Where the records cannot tell, a new line follows its seam, and an old one is as it was.
    own = replace(profiles[0], velocity_m_s=_usual_m_s(speeds_m_s, parameters))
    seam = _tied(own, _smoothed(own, SMOOTHING_SPREADS[0] * parameters.spread_m), known)
    heights_m = on_datum(survey, seam).heights_m
    curved = heights_m is not None and np.abs(heights_m).max() > within_m
    plain = [*[seam] * bool(curved), replace(profiles[0], velocity_m_s=0.0)]
    plain.insert(0 if parameters.datum.positions_m else len(plain), known)
    return sections.simplest([*plain, *fitted])


def at_given_level(datum: Datum, survey: Survey, parameters: Parameters) -> Datum:
    """Return the datum moved to the level of the line at which its horizons lie as they were given.

    On a ramp, their times or their column may have been taken at any place along it.
    """
    sooner_s, given_s = datum.sooner_s(np.array(datum.positions_m)), parameters.usual_times_s
    if not given_s.size or np.abs(sooner_s).max() < parameters.period_s:
        return datum
    survey, _ = grid.without_gaps(on_datum(survey, datum), parameters.step_m)
    data = filters.condition(with_triggers(survey, parameters.geometry), parameters)
    strength = reflection_strength(data, velocity_field(data, parameters), parameters).mean(axis=0)
    tried_s = np.arange(sooner_s.min(), sooner_s.max(), data.dt_s)
    sums = np.interp(given_s + tried_s[:, None], data.times_s, strength, 0, 0).sum(axis=1)
    if sums.max() <= LEVEL_GAIN * sums[np.abs(tried_s) < parameters.period_s].max():
        return datum
    rise_m = datum.side * tried_s[sums.argmax()] * datum.velocity_m_s / 2
    return replace(datum, beds_m=_stored(np.add(datum.beds_m, rise_m)))


def _with_beds(
    profile: Datum, known: Datum, sections: "_Sections", speeds_m_s: Array, parameters: Parameters
) -> Datum:
    """Return the best datum for a profile, by choosing its velocity and its shape in turn."""
    at_m, z_m = np.array(profile.positions_m), profile.working_m

    def with_velocity(datum: Datum) -> Datum:
        return max(
            (replace(datum, velocity_m_s=v) for v in speeds_m_s.tolist()), key=sections.score
        )

    best = with_velocity(_tied(profile, 0 * z_m, known))
    shaped = [best, *(_tied(best, each, known) for each in _shapes(profile, parameters.spread_m))]
    # A working may follow its seam for a stretch, and then leave it.
    rises_m = np.diff([each.beds_m for each in shaped])
    rises_m = rises_m[sections.best_at(shaped, at_m[1:]), np.arange(at_m.size - 1)]
    shaped.append(_tied(best, np.cumsum([0, *rises_m]), known))
    if parameters.geometry == "underground":  # the reflectors may lie on the working's other side
        shaped.append(with_velocity(replace(best, side=-best.side)))
    chosen = sections.simplest(shaped)
    if chosen is best:
        return best
    # A dip and a velocity trade against each other. So the dip is kept as a time, and the velocity
    # leaves the rock's usual one only if the bumps of the line call for that.
    chosen, smooth_m = with_velocity(chosen), _smoothed(profile, parameters.spread_m)
    delays_s = (smooth_m - chosen.beds_m) / chosen.velocity_m_s
    tried = [
        replace(chosen, velocity_m_s=v, beds_m=_stored(smooth_m - v * delays_s))
        for v in speeds_m_s.tolist()
    ]
    usual = tried[np.abs(speeds_m_s - _usual_m_s(speeds_m_s, parameters)).argmin()]
    return sections.simplest([usual, max(tried, key=sections.score), chosen])


def _shapes(profile: Datum, spread_m: float) -> Iterator[Array]:
    """Yield the shapes that beds may have if they are not flat, the simplest first."""
    yield from (share * _trend_m(profile) for share in DIP_SHARES)
    yield from (_smoothed(profile, spreads * spread_m) for spreads in SMOOTHING_SPREADS)
    yield from (profile.working_m, profile.working_m / 2)


def _trend_m(profile: Datum) -> Array:
    return np.polyval(np.polyfit(profile.positions_m, profile.working_m, 1), profile.positions_m)


def _smoothed(profile: Datum, sigma_m: float) -> Array:
    """Return the working's elevations under a bell. Its slope is kept to its very ends."""
    at_m, steps = profile.positions_m, 4
    even_m, step_m = np.linspace(
        at_m[0], at_m[-1], 2 + int(steps * np.ptp(at_m) / sigma_m), retstep=True
    )
    margin = min(4 * steps, even_m.size - 1)
    z_m = np.pad(np.interp(even_m, at_m, profile.working_m), margin, "reflect", reflect_type="odd")
    return np.interp(at_m, even_m, gaussian_filter1d(z_m, sigma_m / step_m)[margin:-margin])


def _tied(profile: Datum, beds_m: Array, known: Datum) -> Datum:
    """Return the datum of that shape which meets the line's own, where they share most stations.

    On a line that has none yet, half of the stations then stand above it.
    """
    at_m = np.array(profile.positions_m)
    outside_m = np.abs(at_m - at_m.clip(known.positions_m[0], known.positions_m[-1]))
    apart_m = profile.working_m - beds_m - known.side * known.heights_m(at_m)
    level_m = np.median(apart_m[outside_m <= outside_m.min()])
    return replace(profile, beds_m=_stored(beds_m + level_m))


def _velocities_m_s(parameters: Parameters) -> Array:
    """Return the velocities that the rock between the stations and the datum may have."""
    low_m_s, high_m_s = parameters.velocity_range_m_s
    straight = parameters.waves.straight if parameters.waves else ()
    direct_m_s = [wave.speed_m_s for wave in straight if low_m_s < wave.speed_m_s < high_m_s]
    if parameters.geometry == "surface":
        low_m_s *= SOIL_SHARE
    elif parameters.other_ratio:  # the other types of wave would draw a search toward their own
        low_m_s = high_m_s = parameters.direct_m_s
    elif direct_m_s:
        low_m_s, high_m_s = direct_m_s[0] / DIRECT_RATIO, direct_m_s[0] * DIRECT_RATIO
    steps = round(np.log(high_m_s / low_m_s) / np.log(VELOCITY_STEP))
    return np.geomspace(low_m_s, high_m_s, steps + 1).round()


def _usual_m_s(speeds_m_s: Array, parameters: Parameters) -> float:
    surface = parameters.geometry == "surface"
    return float(round(parameters.mid_range_m_s if surface else np.median(speeds_m_s)))


class _Sections:
    """Some common-offset sections, muted and balanced, on which datums are tried."""

    def __init__(self, survey: Survey, parameters: Parameters) -> None:
        survey = with_triggers(survey, parameters.geometry)
        numbers = grid.bin_numbers(grid.signed_offsets(survey), grid.trace_spacing(survey) / 2)
        section = np.unique(numbers, return_inverse=True)[1]
        recorded = np.unique(section[survey.live])
        stride = min(-(-int(survey.live.sum()) // MOST_TRACES), recorded.size)
        chosen = survey.live & np.isin(section, recorded[stride // 2 :: stride])
        self._survey, self._parameters = survey.only(chosen), parameters
        rows = np.flatnonzero(chosen)
        self._traces, _, self._dt_s = filters.muted_and_balanced(survey, rows, parameters)
        self._bases_m = parameters.spread_m * np.array(BASE_SPREADS)
        self._start_m = self._survey.midpoints_m.min()
        self._groups = []
        for base_m in self._bases_m:
            keys = np.array([self._bins(self._survey.midpoints_m, base_m), section[chosen]])
            (bins, _), group = np.unique(keys, axis=1, return_inverse=True)
            others = np.bincount(group.ravel())[group.ravel()] - 1
            most = others @ (self._traces**2).sum(axis=1, dtype=float) + 1e-30
            self._groups.append((group.ravel(), bins, most))
        self._known: dict[Datum, list[Array]] = {}

    def score(self, datum: Datum) -> float:
        """Return the mean correlation of traces that share an offset and lie near each other."""
        return float(np.mean([each.sum() for each in self._products(datum)]))

    def simplest(self, datums: Iterable[Datum]) -> Datum:
        """Return the first of some datums that no other plainly beats."""
        scores = {datum: self.score(datum) for datum in datums}
        best = max(scores.values())
        least = best - LEAST_GAIN * abs(best) - NOISE_CORRELATION
        return next(datum for datum, score in scores.items() if score >= least)

    def best_at(self, datums: list[Datum], positions_m: Array) -> Indices:
        """Return which of the datums scores best round each position."""
        scores = gaussian_filter1d([self._products(each)[0] for each in datums], 0.5, axis=1)
        return scores.argmax(axis=0).take(self._bins(positions_m, self._bases_m[0]), mode="clip")

    def _bins(self, positions_m: Array, base_m: float) -> Indices:
        return ((positions_m - self._start_m) // base_m).astype(int)

    def _products(self, datum: Datum) -> list[Array]:
        """Return, for each base, what each of its stretches adds to the score."""
        if datum not in self._known:
            traces = self._as_level(on_datum(self._survey, datum))
            energy = np.einsum("ts,ts->t", traces, traces)
            self._known[datum] = []
            for group, bins, most in self._groups:
                sums = grid.group_sums(group, traces)
                products = np.einsum("gs,gs->g", sums, sums) - np.bincount(group, energy)
                self._known[datum].append(np.bincount(bins, products) / most)
        return self._known[datum]

    def _as_level(self, survey: Survey) -> Array:
        """Return the traces as they would be on the datum, at their horizontal offsets."""
        parameters, times_s = self._parameters, self._dt_s * np.arange(self._traces.shape[1])
        slope_s2 = (survey.offsets_m**2 - self._survey.offsets_m**2) / parameters.mid_range_m_s**2
        times_s = filters.as_recorded(np.sqrt(times_s**2 + slope_s2[:, None]), survey, parameters)
        return filters.resampled(self._traces, times_s / self._dt_s)
