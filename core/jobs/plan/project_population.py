"""Project population."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...demand.population import CENSUS, METHODS, RESULTS, PopulationOptions, project_population
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, FieldName, Integer, Layer, Number, advanced
from ..shared import limits, supply
from ..spec import Job, Sink, numbers


def run(given: Arguments, log: Log) -> Outcome:
    options = PopulationOptions(
        given["YEAR"],
        given["METHOD"],
        given["SATURATION"],
        given.optional_table("ZONES"),
        given["DENSITY_FIELD"],
    )
    return project_population(given.optional_table("CENSUS"), supply.figures(given), log, options)


JOB = Job(
    name="project_population",
    title=_("Project population"),
    group="plan",
    help=_(
        "Projects a town's censuses to the target year by the İller Bankası, arithmetic, geometric and "
        "declining-growth methods, side by side, and passes on the one you choose.\n\n"
        "The census is a table with the fields year and population. Polygons with people per hectare "
        "give the zoning plan's population, which also serves as the saturation if you enter none."
    ),
    parameters=[
        Layer("CENSUS", _("Censuses (year, population)"), shape="table", optional=True, sheet_of=CENSUS),
        Integer(
            "YEAR", _("Target year"), maximum=3000, zero="unset", help=_("By default 35 years from now.")
        ),
        Choice("METHOD", _("Method"), options=METHODS),
        Number("SATURATION", _("Saturation population"), zero="unset"),
        Layer("ZONES", _("Zoning plan"), shape="polygon", optional=True),
        FieldName("DENSITY_FIELD", _("Field with people per hectare"), of_layer="ZONES"),
        *advanced(limits.RULES_FILE),
        *supply.documents(),
    ],
    positional=["CENSUS"],
    outputs=[
        Sink("projection", _("Population by year")),
        Sink("zones", _("Zoning plan"), "polygon", by_default=False),
        *numbers(RESULTS),
    ],
    run=run,
)
