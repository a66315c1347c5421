"""Draw the figures of the pages on methods:  python -m docs.draw_figures

The results in them are minemon's own, on small simulated inputs. The others are sketches.
"""

import io
from datetime import datetime, timedelta
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from PIL import Image

import minemon
from benchmarks.folded_rock import folded_rock
from minemon.demo.simulator import Crew, Layer, Line, WeakZone, simulate
from minemon.model.findings import Thresholds
from minemon.model.parameters import Hints
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.seismic.traveltimes import off_datum
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.trends import trend

BLUE, RED, GREY, PALE = "#1f6fb2", "#c8442c", "#666666", "#f6d5c9"
BEDS = Layer("H1", 20, 2450), Layer("H2", 18, 2400, -0.9), Layer("H3", 18, 2350, 0.8)
LINE, ZONE = Line(BEDS, length_m=200, spread_m=60), WeakZone("H2", 80, 120, 6)
CREW = Crew(noise=0.25, trigger_jitter_s=2e-5, direct_wave=1.5)
plt.rcParams.update({"font.size": 9, "axes.titlesize": 9, "legend.fontsize": 8})


def panels(count=1, **options):
    return plt.subplots(1, count, figsize=(8, 3), layout="constrained", **options)[1]


def save(name):
    plt.savefig(drawn := io.BytesIO(), dpi=100)
    image = Image.open(drawn).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE)
    image.save(Path(__file__).with_name("images") / f"method-{name}.png", optimize=True)
    plt.close()


def survey(seed, zones=(), line=LINE, crew=CREW):
    records = simulate(line, zones=zones, crew=crew, seed=seed)
    return place(records, fit_axis(records))


def shot_record():
    line = Line(BEDS, length_m=80, receiver_step_m=0.5, spread_m=80, shots_m=(0,), vp_over_vs=1.77)
    shot, axes = survey(0, line=line, crew=Crew(noise=0.03, surface_wave=6)), panels()
    looks = {"cmap": "gray_r", "vmin": -1, "vmax": 1}
    axes.pcolormesh(shot.offsets_m, 1000 * shot.times_s, shot.traces.T, **looks)
    box = {"bbox": {"color": "white", "pad": 1}, "arrowprops": {"arrowstyle": "->", "color": RED}}
    axes.annotate("direct P wave", (52, 12), (58, 4), **box)
    axes.annotate("surface wave along the wall", (78, 34.5), (52, 62), **box)
    axes.annotate("P reflection from H1", (12, 9.8), (24, 3.5), **box)
    axes.annotate("S reflection from H3", (10, 47), (14, 59), **box)
    axes.set(xlabel="Offset, m", ylabel="Time, ms", ylim=(65, 0))


def velocity_analysis(shown):
    axes, times_ms = panels(), 1000 * shown.times_s
    image = axes.pcolormesh(times_ms, shown.velocities_m_s, shown.semblance[2], cmap="Greys")
    axes.plot(times_ms, shown.raw_m_s[2], ".", color=BLUE, ms=3, label="best at each time")
    axes.plot(times_ms, shown.regularised_m_s[2], color=RED, label="regularised")
    bounds = np.transpose([shown.band_min_m_s[2], shown.band_max_m_s[2]])
    axes.plot(times_ms, bounds, ":", color=RED, label=["its Maréchal bounds", None])
    axes.plot(times_ms, shown.law_m_s[2], "--", color="orange", label="law")
    axes.set(xlabel="Time at zero offset, ms", ylabel="Velocity, m/s", xlim=(8, 55))
    axes.set_ylim(shown.velocities_m_s[[0, -1]])
    plt.colorbar(image, label="Semblance")
    plt.gcf().legend(loc="outside upper center", ncols=4)


def first_survey():
    """Straight rays to the far side of a bed, 20 to 38 m away, with one 30 m stretch changed."""
    at_m, shares = np.linspace(-60, 60, 241), np.linspace(0, 18 / 38, 200)
    slow, thick = panels(2, sharey=True)
    for offset_m, colour in ((0, BLUE), (80, RED)):
        cosine, aside_m = 76 / np.hypot(76, offset_m), offset_m / 2 * np.append(shares, -shares)
        inside = (np.abs(at_m[:, None] + aside_m) < 15).mean(axis=1)
        slow.plot(at_m, 1.5 * inside / cosine, color=colour, label=f"offset {offset_m} m")
        thick.plot(at_m, 1.5 * (np.abs(at_m) < 15) * cosine, color=colour)
    slow.set(title="The bed has 10 % more slowness", xlabel="Midpoint, m", ylabel="Delay, ms")
    thick.set(title="The bed is 10 % thicker", xlabel="Midpoint, m")
    slow.legend()


def rays():
    axes = panels()
    axes.fill_between([58, 82], 20, 38, color=PALE)
    axes.text(64, 22, "slower rock", color=RED)
    axes.fill_between([0, 130], -4, 0, color="0.88")
    for height_m, name in ((-3.3, "working"), (20, "H1"), (38, "H2"), (56, "H3"), (-22, "floor")):
        axes.text(21, height_m + 0.7, name)
    axes.hlines([20, 38, 56, -22], 0, 130, GREY, lw=0.8)
    axes.plot([44, 70, 96], [0, 56, 0], color=BLUE, label="by the roof: partly delayed")
    axes.plot([54, 70, 86], [0, 38, 0], color=RED, label="by the roof: fully delayed")
    axes.plot([54, 62, 70, 78, 86], [0, 20, 0, 20, 0], "k:", label="multiple: not delayed")
    axes.plot([54, 70, 86], [-4, -22, -4], "k--", lw=1, label="by the floor: not delayed")
    axes.set(
        xlabel="Position, m", ylabel="Distance from the roof, m", xlim=(20, 120), ylim=(-26, 62)
    )
    plt.gcf().legend(loc="outside upper center", ncols=4)


def likelihood():
    """The odds of each lag, by their equation, for a true delay of 0.6 periods."""
    times, lags = np.linspace(-1.5, 1.5, 97), np.linspace(-1, 2, 301)

    def wavelet(at):
        return np.exp(-(at**2) / 0.9) * np.cos(2 * np.pi * at)

    def odds(baseline, guess):
        scale = np.clip(guess @ baseline / (guess**2).sum(axis=1), 0, 1.5)[:, None]
        misfit = ((baseline - scale * guess) ** 2).sum(axis=1) / (baseline @ baseline)
        return (1 + misfit / 0.15) ** -3

    waves, curve = panels(2)
    waves.plot(times, wavelet(times), color=BLUE, label="baseline")
    waves.plot(times, wavelet(times - 0.6), color=RED, label="repeat")
    shifted, unshifted = wavelet(times + lags[:, None] - 0.6), wavelet(times - 0.6)
    total = odds(wavelet(times), shifted) + odds(wavelet(times), (shifted + unshifted) / 2)
    curve.plot(lags, np.log(0.95 * total / total.mean() + 0.05), color="k")
    curve.annotate("true delay", (0.6, 2.9), (1, 2.6), arrowprops={"arrowstyle": "->"})
    waves.set(xlabel="Time, periods", title="One window")
    curve.set(xlabel="Lag, periods", ylabel="Log-likelihood", title="Every lag is tried")
    waves.legend(loc="lower left")


def change(found):
    (left, right), cells, check = panels(2), found.change, found.time_strain
    left.plot([0, 80, 80, 120, 120, 200], [0, 0, -6, -6, 0, 0], "k:", label="H2, true")
    for row, colour in enumerate((BLUE, RED, GREY)):
        values, errors = cells.change_pct[row], 2 * cells.sigma_pct[row]
        left.plot(cells.positions_m, values, color=colour, label=cells.intervals[row])
        left.fill_between(cells.positions_m, values - errors, values + errors, fc=(colour, 0.2))
    left.set(xlabel="Position, m", ylabel="Change of velocity, %", title="Inversion, with 2σ")
    left.legend(loc="lower left")
    looks = {"cmap": "RdBu_r", "vmin": -6, "vmax": 6}
    image = right.pcolormesh(check.positions_m, 1000 * check.times_s, check.strain_pct.T, **looks)
    right.set(xlabel="Position, m", ylabel="Time at zero offset, ms", title="Time-strain check")
    plt.colorbar(image, label="Time strain, %")


def forecast():
    start, axes = datetime(2025, 1, 15), panels()
    dates = [start + timedelta(days=30 * k) for k in range(6)]
    values, errors = np.array([0, -0.5, -0.9, -1.5, -2.1, -2.5]), np.full(6, 0.1)
    found = trend(dates, values, errors, Thresholds(2, 4, 8))
    axes.errorbar(dates, values, errors, fmt="o", color=BLUE, label="surveys")
    axes.plot([dates[-1], found.reaches_on], [values[-1], -4], "--", color=RED, label="trend")
    axes.plot([found.earliest, found.latest], [-4, -4], color=RED, lw=4, label="range of the date")
    axes.axhline(-4, color=GREY, lw=0.8, label="next level")
    axes.set_ylabel("Change of velocity, %")
    axes.legend()


def relief():
    sketch, delays = panels(2)
    sketch.plot([0, 80], [40, 40], color=GREY)
    sketch.plot([0, 80], [0, 0], "--", color=GREY)
    sketch.plot([0, 80], [2, 16], color="k", lw=3)
    sketch.plot([10, 43.3, 70], [3.75, 40, 14.25], color=BLUE)
    sketch.vlines([10, 70], 0, [3.75, 14.25], RED)
    names = {"reflector": (2, 41), "datum": (34, -3.5), "working": (32, 12), "a": (12, 0.6)}
    for name, at in (names | {"b": (72, 6), "source": (0, 8), "receiver": (68, 19)}).items():
        sketch.text(*at, name)
    sketch.set(ylim=(-6, 46))
    sketch.axis("off")
    offsets_m = np.linspace(30, 120, 50)
    level_s = np.hypot(80, offsets_m) / 2400
    pairs = zip(level_s, offsets_m / 2400, strict=True)
    moved_s = [off_datum(t, t, x, 3.75 / 2400, 14.25 / 2400) for t, x in pairs]
    delays.plot(offsets_m, 1000 * level_s, color=GREY, label="t, on the datum")
    delays.plot(offsets_m, 1000 * level_s - 7.5, "k:", label="t minus a constant static")
    delays.plot(offsets_m, 1000 * np.array(moved_s), color=BLUE, label="t′, at the stations")
    delays.set(xlabel="Offset, m", ylabel="Time, ms")
    delays.legend()


def shift():
    axes, along = panels(subplot_kw={"aspect": "equal"}), np.arange(0, 160, 8)
    baseline = np.minimum(along, 96) + np.maximum(along - 96, 0) * np.exp(0.7j)
    sent = (baseline - baseline.mean()) * np.exp(0.3j) + 55 + 80j
    axes.plot(baseline.real, baseline.imag, "o-", color=BLUE, label="shots of the baseline")
    axes.plot(sent.real, sent.imag, "s", color=RED, label="the repeat, in another grid")
    for k in (0, 12, 19):
        ends = [(each[k].real, each[k].imag) for each in (baseline, sent)]
        axes.annotate("", *ends, arrowprops={"arrowstyle": "->", "color": GREY})
        axes.text(ends[0][0] + 2, ends[0][1] - 11, f"{along[k]} m")
    axes.set(xlabel="x, m", ylabel="y, m", ylim=(-18, 140))
    plt.gcf().legend(loc="outside upper center", ncols=2)


def rare_combinations():
    random, at_m = np.random.default_rng(1), 10.0 * np.arange(150)
    body = (at_m > 850) & (at_m < 950)
    sp_mv, rho = 5 * random.normal(size=150) - 30 * body, np.exp(random.normal(4, 0.1, 150) - body)
    found = minemon.rare_combinations({"position_m": at_m, "sp_mv": sp_mv, "rho_100": rho})
    channels, scores = panels(2)
    channels.plot(at_m, np.transpose([rho, sp_mv]), label=["resistivity, Ω·m", "potential, mV"])
    scores.plot(at_m, found.rare_score, color="k", label="rare_score")
    scores.plot(at_m, found.threshold, "--", color=RED, label="threshold")
    scores.fill_between(at_m, 0, 0.7, found.anomalous.to_numpy(bool), fc=PALE, label="anomalous")
    for axes in (channels, scores):
        axes.set_xlabel("Position, m")
        axes.legend(loc="lower left")


def depth_conversion():
    at_m, drilled, axes = np.linspace(0, 3000, 151), [10, 32, 55, 80, 98, 120, 140], panels()
    time_s = 0.2 + 0.02 * np.sin(at_m / 400)
    depth_m = time_s / 2 * (3000 + 70 * np.sin(at_m / 650 + 2))
    tops = [
        minemon.Top(f"W{k}", "H", minemon.Place(at_m[k]), depth_m[k], time_s[k]) for k in drilled
    ]
    places_m = np.column_stack([at_m, 0 * at_m])
    times = minemon.HorizonTimes(("H",), places_m[None], time_s[None], np.nan * time_s[None])
    found = minemon.predict_depths(minemon.fit_depths(tops), times)["H"]
    axes.plot(at_m, found.by_model_m["blend"], "--", color=GREY, label="blend of the models")
    axes.plot(at_m, found.depth_m, color=BLUE, label="with the residuals spread, and 2σ")
    axes.fill_between(at_m, *(found.depth_m + k * found.sigma_m for k in (-2, 2)), fc=(BLUE, 0.2))
    axes.plot(at_m[drilled], depth_m[drilled], "o", color=RED, label="tops in boreholes")
    axes.set(xlabel="Position, m", ylabel="Depth, m", ylim=(345, 250))
    axes.legend(loc="upper left")


def double_kriging():
    rock = folded_rock((120, 1, 120), boreholes=5, seed=2)
    shown = {"True property": rock.truth}
    for name, horizons in (("Kriged without horizons", ()), ("With horizons", rock.surfaces)):
        shown[name] = minemon.double_krige(rock.attribute, rock.logs, horizons).values
    for axes, (name, values) in zip(panels(3, sharey=True), shown.items(), strict=True):
        axes.imshow(values.T, aspect="auto", vmin=8, vmax=12, cmap="cividis")
        axes.vlines(rock.drilled, 0, 119, "white", lw=0.8)
        axes.set(title=name, xticks=[], yticks=[])


if __name__ == "__main__":
    baseline = survey(1)
    parameters = estimate_parameters(baseline, Hints())
    analysis = analyse(baseline, parameters)
    found = compare(prepare(baseline, analysis.layers, parameters), survey(2, (ZONE,)))
    inputs = {velocity_analysis: [analysis.panels], change: [found]}
    for draw in (
        *(shot_record, velocity_analysis, first_survey, relief, shift, rays, likelihood, change),
        *(forecast, rare_combinations, depth_conversion, double_kriging),
    ):
        draw(*inputs.get(draw, ()))
        save(draw.__name__.replace("_", "-"))
