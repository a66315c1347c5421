"""For each floor, cap, correction and special case: the value or function that switches it off."""

import numpy as np

ANY = 1e9  # as good as infinite, and still a number
NONE = 1e-9  # as good as zero, and safe to divide by

_BY_MODULE = [
    ("seismic.filters", {"FADE_PERIODS": NONE}),
    ("seismic.radon", {"QUIETEST_POWER": 0, "LOUDEST": ANY, "USUAL_TRACES": 0}),
    ("seismic.filters", {"QUIETEST_POWER": 0}),
    ("seismic.filters", {"DISPERSION": 0}),
    ("seismic.radon", {
        "LEAST_SHARE": 0, "KNOT_TRACES": 0, "ECHO_STRENGTH": 1, "LEARNING_ROUNDS": 0,
        "WIDEST_STRETCH": ANY,
    }),
    ("seismic.statics", {"FEWEST_TRACES": 0, "SMALLEST_PERIODS": NONE, "ROUNDS": 1}),
    ("seismic.statics", {"LINE_CONTRAST": 0, "SHOT_CONTRAST": 0, "FEWEST_SHOTS": 0}),
    ("seismic.traveltimes", {"DENSITY_SHARE": 0, "LOSS": NONE}),
    ("seismic.setup.estimation", {"LOWEST_FREQUENCY": 0, "REFLECTION_FREQUENCY": 1}),
    ("seismic.setup.layers", {"FULL_SHARE": 0}),
    ("seismic.setup.horizons", {
        "LEAST_SEEN": 0, "LEAST_COHERENCE": 0, "LOBE_PERIODS": NONE, "DEEPEST_SPREADS": ANY,
        "NEAREST_OVER_DIRECT": 1, "BEYOND_OVER_DIRECT": 1, "THINNEST_PERIODS": NONE,
        "APART_PERIODS": {"underground": 2.0, "surface": 2.0},
    }),
    ("seismic.setup.layers", {
        "THICK_PERIODS": NONE, "ROUNDS": 1, "STRAY_SHARE": 0, "WIDE_LOSS_SIGMA": 0.07,
        "WIDE_WINDOW_PERIODS": np.array([-0.5, 0, 0.5]), "ACROSS_WEIGHT": 1,
        "OTHER_WAVE_CHANCE": 0, "ELASTIC_STRETCH": 2.0,
    }),
    ("seismic.setup.horizons", {"LEAST_SHARE": 0, "CONTINUITY": 0, "FEW_TRACES": NONE}),
    ("seismic.straight_waves", {
        "LEAST_CONTRAST": 0, "LEAST_TRAVEL_PERIODS": 0, "LEAST_STRENGTH": 0, "FEWEST_OFFSETS": 0,
        "STARTING_SHARE": 0, "CONE_MARGIN": 1,
    }),
    ("seismic.setup.trials", {
        "WIDEST_UNDERGROUND_STEP_M": ANY, "STEP_SLACK": 1, "NARROW_BAND": 0, "SHORTEST_SPREAD": 0,
        "LONGEST_SPREAD": ANY,
    }),
    ("seismic.dix", {"LEAST_VARIATION": 0}),
    ("seismic.dix", {
        "THINNEST_PERIODS": 0, "MODEL_ERROR": {"underground": 0, "surface": 0}, "SAME_WAVE": 0,
        "split_error": lambda *_: 0.0,
    }),
    ("seismic.nmo", {
        "BEST_TIMING_PERIODS": 0, "LOWEST_FREQUENCY": NONE, "WILDEST_RATIO": 1000,
    }),
    ("seismic.horizons", {"PLAIN_ROUNDS": 1, "STATIC_ROUNDS": 1}),
    ("seismic.semblance", {"FEWEST_VELOCITIES": 3, "LEAST_FOLD": 0}),
    ("seismic.horizons", {
        "SEARCH_SHARE": 0, "BEDDED_SEARCH_PERIODS": 1.5, "STRUCTURE_SHARE": NONE, "DIP_COST": 0,
    }),
    ("seismic.velocity_field", {"SMALLEST_DEVIATION": NONE}),
    ("seismic.analysis", {
        "LEAST_SHARE": 0, "DISPERSION_SHARE": 0, "ROUNDING_M": 0, "WIDEST_RATIO": ANY,
    }),
    ("timelapse.beams", {"LEAST_FOLD": 0, "MOST_NOISE": ANY, "MUTED_SHARE": 0, "MOST_STRIDE": 1}),
    ("timelapse.cells", {
        "WIDEST_SIGMA": ANY, "WIDEST_WALL_SIGMA": ANY, "PLAIN_SIGMAS": ANY, "SOUND_GAIN": 0,
        "LEAST_DECORRELATION": 0, "LEAST_OPEN_SLOWING": 0, "EDGE_PERIODS": ANY,
    }),
    ("timelapse.explanations", {
        "MOST_DIMMING": ANY, "OUTLIER_SHARE": NONE, "FLANK_NODES": 0,
        "FEWEST_PLACES": 1, "DECISIVE_RATIO": 1, "BED_COST": 0, "SECOND_BODY_SHARE": 0,
        "CORE_SHARE": 0, "RISE_COST": 0,
    }),
    ("timelapse.inversion", {
        "STEPS": 1, "LEAST_SIGMA": NONE, "DEGREES": 1000, "OVERLAP": 1,
        "RAY_SHARE": 0, "DEPARTURE_SHARE": 0,
    }),
    ("timelapse.pairing", {"SIDE_TRACES": 1, "LEAST_GAIN": NONE, "LEAST_SIGMAS": 0}),
    ("timelapse.equalisation", {
        "OWN_TRIGGER_GAIN": 1, "NEAR_PERIODS": ANY, "FEW_TRACES": NONE, "QUIET_SHARE": 0,
    }),
    ("timelapse.pairing", {"LEAN_SPACINGS": 0}),
    ("timelapse.equalisation", {"LEAST_TRAIN_SHARE": 0, "FARTHEST_WAVELENGTHS": ANY}),
    ("timelapse.pairing", {
        "INERTIA": 0, "LEAST_SHARE": 0, "WHITENED_FLOOR": 0, "CHANCE_PAIRS": NONE,
    }),
    ("timelapse.comparison", {
        "LEAST_AIR_PERIODS": 0, "UNIFORM_SPREAD": ANY, "LEAST_AIR_SHARE": 0, "BETTER_LIKENESS": 0,
        "LEAST_REPEATING_SHARE": 0, "LEAST_COHERENCE": 0, "IMPLAUSIBLE_RISE": ANY,
    }),
    ("timelapse.reference", {"CODA": 0}),
    ("timelapse.rock", {
        "FULL_SHARE": 0, "USUAL_TIMES": 0,
        "SMOOTHING_PERIODS": (0.0,), "BODY_SHARE": 0, "EDGE_WAVELENGTHS": 1e-3,
        "STATIC_PERIODS": (0.015, 0.015), "FLOOR_POWERS": (1, 1), "SLACKS": (0.05,) * 3,
        "MULTIPLE_POWER": 0, "MOST_BEDS": 1,
    }),
    ("timelapse.sensitivity", {
        "WIDEST_STRETCH": ANY, "FRESNEL_SHARE": 0, "LEAST_SIGNAL": 0, "DECONVOLUTIONS": 0,
        "LEAST_SHARE": 0, "WAVELET_PERIODS": NONE,
        "S_OVER_P": 1, "HORIZON_POWER": 0,
    }),
    ("timelapse.time_strain", {
        "GROWTH_COST": 0, "SHRINKING_COST": 0, "LEAST_STRAIN": 0, "LEAST_DIMMING": 0,
        "LEAST_WAVELENGTHS": 0, "LEAST_SIGMA": 0,
    }),
    ("timelapse.wall", {
        "STAGE_SHARE": 0, "LAST_STEPS": 1, "ROUGHNESS_SHARE": 0, "STRAYING_SHARE": 0,
        "OUTLIER_SIGMAS": ANY, "FEW_STATIONS": NONE, "LEAST_LIKENESS": -ANY,
    }),
]  # fmt: skip
NEUTRAL = {f"{m}.{name}": value for m, own in _BY_MODULE for name, value in own.items()}
