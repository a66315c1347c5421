"""For each floor, cap, correction and special case: the value or function that switches it off."""

import numpy as np

ANY = 1e9  # as good as infinite, and still a number
NONE = 1e-9  # as good as zero, and safe to divide by

_BY_MODULE = {
    "seismic.preprocessing.analytic": {"FADE_PERIODS": NONE},
    "seismic.preprocessing.bands": {"QUIETEST_POWER": 0, "LOUDEST": ANY, "USUAL_TRACES": 0},
    "seismic.preprocessing.filters": {"QUIETEST_POWER": 0},
    "seismic.preprocessing.mutes": {"DISPERSION": 0},
    "seismic.preprocessing.separation": {
        "LEAST_SHARE": 0, "KNOT_TRACES": 0, "ECHO_STRENGTH": 1, "LEARNING_ROUNDS": 0,
        "WIDEST_STRETCH": ANY,
    },
    "seismic.preprocessing.statics": {"FEWEST_TRACES": 0, "SMALLEST_PERIODS": NONE, "ROUNDS": 1},
    "seismic.preprocessing.triggers": {"LINE_CONTRAST": 0, "SHOT_CONTRAST": 0, "FEWEST_SHOTS": 0},
    "seismic.setup.amplitudes": {"DENSITY_SHARE": 0, "LOSS": NONE},
    "seismic.setup.estimation": {"LOWEST_FREQUENCY": 0, "REFLECTION_FREQUENCY": 1},
    "seismic.setup.gathers": {"FULL_SHARE": 0},
    "seismic.setup.horizons": {
        "LEAST_SEEN": 0, "LEAST_COHERENCE": 0, "LOBE_PERIODS": NONE, "DEEPEST_SPREADS": ANY,
        "NEAREST_OVER_DIRECT": 1, "BEYOND_OVER_DIRECT": 1, "THINNEST_PERIODS": NONE,
        "APART_PERIODS": {"underground": 2.0, "surface": 2.0},
    },
    "seismic.setup.layering": {
        "THICK_PERIODS": NONE, "ROUNDS": 1, "STRAY_SHARE": 0, "WIDE_LOSS_SIGMA": 0.05,
        "WIDE_WINDOW_PERIODS": np.array([-0.5, 0, 0.5]),
    },
    "seismic.setup.proof": {"LEAST_SHARE": 0, "CONTINUITY": 0, "FEW_TRACES": NONE},
    "seismic.setup.straight_waves": {
        "LEAST_CONTRAST": 0, "LEAST_TRAVEL_PERIODS": 0, "LEAST_STRENGTH": 0, "FEWEST_OFFSETS": 0,
        "STARTING_SHARE": 0, "CONE_MARGIN": 1,
    },
    "seismic.setup.trials": {
        "WIDEST_UNDERGROUND_STEP_M": ANY, "STEP_SLACK": 1, "NARROW_BAND": 0, "SHORTEST_SPREAD": 0,
        "LONGEST_SPREAD": ANY,
    },
    "seismic.velocity.intervals": {"LEAST_VARIATION": 0},
    "seismic.velocity.layers": {
        "THINNEST_PERIODS": 0, "MODEL_ERROR": {"underground": 0, "surface": 0}, "SAME_WAVE": 0,
        "split_error": lambda *_: 0.0,
    },
    "seismic.velocity.moveout": {
        "BEST_TIMING_PERIODS": 0, "LOWEST_FREQUENCY": NONE, "WILDEST_RATIO": 1000,
    },
    "seismic.velocity.reflections": {"PLAIN_ROUNDS": 1, "STATIC_ROUNDS": 1},
    "seismic.velocity.supergathers": {"FEWEST_VELOCITIES": 3, "LEAST_FOLD": 0},
    "seismic.velocity.tracking": {
        "SEARCH_SHARE": 0, "BEDDED_SEARCH_PERIODS": 1.5, "STRUCTURE_SHARE": NONE, "DIP_COST": 0,
    },
    "seismic.velocity.velocity_field": {"SMALLEST_DEVIATION": NONE},
    "seismic.velocity.wall": {
        "LEAST_SHARE": 0, "DISPERSION_SHARE": 0, "ROUNDING_M": 0, "WIDEST_RATIO": ANY,
    },
    "timelapse.matching.equalisation": {
        "OWN_TRIGGER_GAIN": 1, "NEAR_PERIODS": ANY, "FEW_TRACES": NONE, "QUIET_SHARE": 0,
    },
    "timelapse.matching.pairing": {"LEAN_SPACINGS": 0},
    "timelapse.matching.pairs": {"LEAST_TRAIN_SHARE": 0, "FARTHEST_WAVELENGTHS": ANY},
    "timelapse.matching.polarity": {
        "INERTIA": 0, "LEAST_SHARE": 0, "WHITENED_FLOOR": 0, "CHANCE_PAIRS": NONE,
    },
    "timelapse.quality_control": {
        "RISE_SIGMAS": 0, "UNISON_SHARE": 1, "LEAST_AIR_PERIODS": 0, "UNIFORM_SPREAD": ANY,
        "LEAST_DETECTED_SHARE": 0, "LEAST_AIR_SHARE": 0,
    },
    "timelapse.tomography.cells": {
        "WIDEST_SIGMA": ANY, "WIDEST_WALL_SIGMA": ANY, "PLAIN_SIGMAS": ANY, "FRINGE_LAYERS": 0,
        "SHADOW_SHARES": {False: 0, True: 0}, "SHADOW_RATIOS": (ANY, 2 * ANY),
        "SHADOW_PERIODS": (ANY, 2 * ANY), "LEANING_RATIOS": (ANY, 2 * ANY), "QUIET_SLOWING": NONE,
        "BLUR_WAVELENGTHS": {False: 0.55, True: 0.55}, "LEAST_WALL_LIKENESS": -ANY,
        "_without_wall_swing": lambda slowing, *_: slowing,
        "skipped_in_wall": lambda slowing: np.zeros(slowing.size, bool),
        "drift_sigma": lambda *_: 0.0,
    },
    "timelapse.tomography.delays": {"LEAST_SIGMA": 0, "OUTLIER_SIGMAS": ANY},
    "timelapse.tomography.detection": {
        "POOLED_TRACES": 0, "WIDER": (1,), "SHARED_NOISE": 1, "NOISE_FIT": 1, "LEAST_GAIN": 0,
        "LEAST_USUAL_SHARE": 0, "DIMMING_SLOWING": ANY, "DIMMED_GAIN": 0, "DIM_GAIN": 0,
    },
    "timelapse.tomography.inversion": {
        "FEW_STATIONS": NONE, "OUTLYING_STATIC_SIGMAS": ANY, "REWEIGHTINGS": 1,
        "ROUGHNESS_SHARE": 1,
    },
    "timelapse.tomography.rays": {"FRESNEL_SHARE": 1e-3},
    "timelapse.tomography.scanning": {
        "LOW_BAND_SHARE": 0, "FULL_FOLD_SHARES": (-2, -1), "JUMP_COST": ANY, "CHANGE_COST": 0,
        "SIZE_COST": 0, "RISE_COST": 1, "BYPASS": ((0.4, 0.8), 1),
        "ELASTIC_BYPASS": ((0.4, 0.8), 0.3), "FOCUS_LIKENESS": 0, "FOCUS_SIGMAS": 0,
        "FOCUS_NOVELTY": 0,
    },
    "timelapse.tomography.solving": {
        "WIDEST_STRETCH": ANY, "FAINT_SHARE": 0, "ROUGH_STEPS": 0, "DEEPER_LEVELS": 1,
        "ROUGHNESS": {False: 0.002, True: 0.002}, "NOISE_ROUGHNESS": 0, "ROUGHEST": ANY,
        "EDGE": {False: 1, True: 1}, "RAY_SHARE": {False: 0.05, True: 0.05}, "GAINS": (NONE, ANY),
        "STRAY_SHARE": 0, "SHORT_WEIGHT": 1,
    },
    "timelapse.tomography.straight": {
        "STAGE_SHARE": 0, "LAST_STEPS": 1, "ROUGHNESS_SHARE": 0, "STRAYING_SHARE": 0,
        "LEAST_SIGMA": 1e-4,
    },
    "timelapse.tomography.strata": {"THINNEST_PERIODS": NONE},
    "timelapse.tomography.uncertainty": {
        "FEWEST_GROUPS": 0, "LEAST_ANSWER": NONE, "OWN_SHARE": 0, "MULTIPLE_SHARE": 0,
        "NEARER_SHARES": {False: 0, True: 0}, "FARTHER_SHARES": {False: 0, True: 0},
        "SEPARATION_FACTOR": 1, "WALL_LEAK_SHARES": (0, 0, 0), "WIDE_RAYS_LEAK_SHARE": 0,
    },
    "timelapse.witness": {
        "WIDEST_STRETCH": ANY, "POOLED_TRACES": 0, "LEAST_STRAIN": 0, "LEAST_DIMMING": 0,
        "LEAST_WAVELENGTHS": 0, "LEAST_SIGMA": 0, "MATCHING_SHARE": 0,
    },
}  # fmt: skip
NEUTRAL = {f"{m}.{name}": value for m, own in _BY_MODULE.items() for name, value in own.items()}
