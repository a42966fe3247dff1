"""Design storm sewers."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...sewer.rain import INTENSITY
from ...sewer.storm import Storm, design_storm
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Layer, Number, advanced
from ..shared import sewers
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    inputs = sewers.inputs(given)
    storm = Storm(
        given.optional_table("INTENSITY"), given["RETURN_PERIOD"], given.optional_table("CATCHMENTS")
    )
    return design_storm(
        inputs,
        sewers.criteria(given),
        log,
        storm,
        sewers.people(given),
        sewers.design_options(given, inputs),
        sewers.documents(given),
    )


JOB = Job(
    name="design_storm",
    title=_("Design storm sewers"),
    group="sewer",
    help=_(
        "Lays out and sizes storm sewers by the rational method, Q = C·I·A, with the intensity at the inlet "
        "time plus the travel time. It also places the street inlets.\n\n"
        "You need lines, a point with kind “outfall”, ground levels, and your station's intensity table. "
        "Without the table an example is used, and no sewer passes.\n\n"
        "Catchments are polygons with runoff_c or land_use, or manholes with area_ha. Without any, a strip "
        "along the sewers is drained."
    ),
    parameters=[
        *sewers.DESIGN_LAYERS,
        Layer(
            "INTENSITY",
            _("Intensity table"),
            shape="table",
            optional=True,
            sheet_of=INTENSITY,
            help=_("A table with time_min, rain_lsha (L/s/ha) or rain_mmh (mm/h), and optionally return_yr."),
        ),
        Number(
            "RETURN_PERIOD",
            _("Return period (years)"),
            maximum=10_000,
            zero="unset",
            help=_(
                "Under 100,000 people: 2 to 5 years in residential areas and 5 to 25 in centres. From "
                "100,000: 5 to 10 and 10 to 50. By catchment: in towns 1 to 2 years up to 2.5 km² and 5 "
                "years up to 50 km²; on open land 1 year."
            ),
        ),
        Layer(
            "CATCHMENTS",
            _("Catchments"),
            optional=True,
            help=_("The areas that drain to the sewers. Without them, they are derived."),
        ),
        Number("RUNOFF", _("Runoff coefficient where none is given (default 0.6)"), maximum=1),
        *advanced(
            Number(
                "INLET_TIME",
                _("Inlet time (min; by default from the ground's slope)"),
                maximum=1440,
                zero="refused",
            ),
            Number(
                "STRIP",
                _("Width drained on each side of a sewer, without catchments (m; default 50)"),
                maximum=10_000,
                zero="refused",
            ),
            *sewers.population(_("Adds its sewage, and makes the sewers combined.")),
        ),
        *sewers.DESIGN_CHOICES,
        *sewers.LIMITS,
        *sewers.DOCUMENTS,
    ],
    positional=["SEWERS", "MANHOLES"],
    outputs=[
        *sewers.SINKS,
        Sink("inlets", _("Street inlets"), "point", "inlets"),
        Sink("catchments", _("Catchments"), "polygon", "catchments"),
        *sewers.DESIGN_VALUES,
    ],
    run=run,
)
