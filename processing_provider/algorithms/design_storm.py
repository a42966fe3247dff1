"""Design storm sewers."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.sewer.rain import INTENSITY
from ...core.sewer.storm import Storm, design_storm
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import sewer_parameters as s
from ..compat import tr
from ..given import Given
from ..job import FEASIBLE, Job, Sink


class DesignStorm(Job):
    title = _("Design storm sewers")
    section = "sewer"
    summary = _(
        "Lays out and sizes storm sewers by the rational method, Q = C·I·A, with the intensity at the inlet "
        "time plus the travel time. It also places the street inlets.\n\n"
        "You need lines, a point with kind “outfall”, ground levels, and your station's intensity table. "
        "Without the table an example is used, and no sewer passes.\n\n"
        "Catchments are polygons with runoff_c or land_use, or manholes with area_ha. Without any, a strip "
        "along the sewers is drained."
    )
    sinks = [
        *s.SINKS,
        Sink("inlets", _("Street inlets"), "Point", "inlets"),
        Sink("catchments", _("Catchments"), "Polygon", "catchments"),
    ]
    results = s.DESIGN_RESULTS
    switches = FEASIBLE

    def declare(self) -> list[p.Parameter]:
        return [
            *s.design_layers(),
            p.explained(
                p.layer("INTENSITY", tr("Intensity table"), compat.ANY_TABLE, optional=True),
                tr("A table with time_min, rain_lsha (L/s/ha) or rain_mmh (mm/h), and optionally return_yr."),
            ),
            p.explained(
                p.number("RETURN_PERIOD", tr("Return period (years)"), most=10_000),
                tr(
                    "Under 100,000 people: 2 to 5 years in residential areas and 5 to 25 in centres. From "
                    "100,000: 5 to 10 and 10 to 50. By catchment: in towns 1 to 2 years up to 2.5 km² and 5 "
                    "years up to 50 km²; on open land 1 year."
                ),
            ),
            p.layer("CATCHMENTS", tr("Catchments"), optional=True),
            p.number("RUNOFF", tr("Runoff coefficient where none is given (default 0.6)"), most=1),
            *p.advanced(
                p.number("INLET_TIME", tr("Inlet time (min; by default from the ground's slope)"), most=1440),
                p.number("STRIP", tr("Reach of derived catchments (m; default 50)"), most=10_000),
                *s.people(tr("Adds its sewage, and makes the sewers combined.")),
            ),
            *s.design_choices(),
            *s.limits(),
            *s.deliverables(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs = s.inputs_of(given)
        storm = Storm(
            given.optional_table("INTENSITY", INTENSITY),
            given.optional_number("RETURN_PERIOD") or None,
            given.optional_table("CATCHMENTS"),
        )
        return design_storm(
            inputs,
            s.criteria_of(given),
            log,
            storm,
            s.people_of(given),
            s.options_of(given, inputs),
            s.deliverables_of(given),
        )
