"""The velocity analysis of one survey, step by step."""

from dataclasses import replace

import numpy as np

from minemon.model.analysis import Analysis
from minemon.model.arrays import Array
from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.seismic.gaps import with_gaps, without_gaps
from minemon.seismic.grid import median_fold
from minemon.seismic.preprocessing.conditioning import condition
from minemon.seismic.preprocessing.triggers import with_triggers
from minemon.seismic.quality_control import require_usable
from minemon.seismic.velocity.evidence import kept_panels, kept_stack
from minemon.seismic.velocity.layers import build_layers, with_failed, with_floor
from minemon.seismic.velocity.reflections import fit_reflections, with_statics
from minemon.seismic.velocity.stacking import stack
from minemon.seismic.velocity.supergathers import BASE_SPREADS
from minemon.seismic.velocity.tracking import reflection_strength, track_horizons
from minemon.seismic.velocity.velocity_field import (
    VelocityField,
    constant_law,
    cumulative_law,
    velocity_field,
)
from minemon.seismic.velocity.wall import with_wall


def analyse(survey: Survey, parameters: Parameters) -> Analysis:
    """Return the survey's horizons, velocities and the evidence for them.

    Raises DataError if the records cannot hold the line's horizons. A reflection that has gone
    is a finding and no error: its interval gets the law's velocity, marked as unresolved.
    """
    whole, parameters = parameters, replace(parameters, horizons=parameters.merged())
    survey = survey.row_at(parameters.across_m)
    require_usable(survey, parameters.band_hz, parameters.horizons)
    survey, gaps = without_gaps(survey, parameters.step_m)
    data = condition(with_triggers(survey, parameters.geometry), parameters)
    field = velocity_field(data, parameters)
    law_m_s = _law(field, parameters)
    layers = None
    statics_s: Array = np.zeros(data.offsets_m.size)
    if parameters.horizons:
        strength = reflection_strength(data, field, parameters)
        starts = field.along(track_horizons(strength, data.dt_s, parameters), parameters)
        reflections, statics_s = with_statics(
            data, fit_reflections(data, starts, parameters), parameters
        )
        layers = build_layers(data, reflections, law_m_s, parameters)
    section = stack(data, field.positions_m, law_m_s, parameters, statics_s)
    layers = with_wall(with_failed(layers, field.positions_m, whole), survey, parameters)
    analysis = Analysis(
        layers=with_floor(layers, parameters),
        stack=kept_stack(data, field.positions_m, *section),
        panels=kept_panels(data, field, law_m_s, parameters),
        fold=median_fold(survey),
    )
    return with_gaps(analysis, gaps, parameters.step_m)


def _law(field: VelocityField, parameters: Parameters) -> Array:
    if parameters.geometry == "surface":
        return cumulative_law(field.velocity_m_s, field.weights)
    base_positions = BASE_SPREADS * parameters.spread_m / parameters.step_m
    return constant_law(field.velocity_m_s, field.weights, base_positions)
