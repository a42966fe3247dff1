"""Project population."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.demand.population import CENSUS, METHODS, RESULTS, PopulationOptions, project_population
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import Job, Sink


class ProjectPopulation(Job):
    title = _("Project population")
    section = "plan"
    summary = _(
        "Projects a town's censuses to the target year by the İller Bankası, arithmetic, geometric and "
        "declining-growth methods, side by side, and passes on the one you choose.\n\n"
        "The census is a table with the fields year and population. Polygons with people a hectare give the "
        "zoning plan's population, which also serves as the saturation if you enter none."
    )
    sinks = [
        Sink("projection", _("Population by year")),
        Sink("zones", _("Zoning plan"), "Polygon", by_default=False),
    ]
    results = RESULTS

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer("CENSUS", tr("Censuses (year, population)"), compat.ANY_TABLE, optional=True),
            p.explained(p.integer("YEAR", tr("Target year"), most=3000), tr("By default 35 years from now.")),
            p.choice("METHOD", tr("Method"), [tr(label) for label in METHODS.values()]),
            p.number("SATURATION", tr("Saturation population")),
            p.layer("ZONES", tr("Zoning plan"), compat.POLYGONS, optional=True),
            p.field("DENSITY_FIELD", tr("Field with people a hectare"), "ZONES"),
            *s.documents(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = PopulationOptions(
            given.integer("YEAR") or None,
            given.choice("METHOD", list(METHODS)),
            given.optional_number("SATURATION") or None,
            given.optional_table("ZONES"),
            given.text("DENSITY_FIELD"),
        )
        return project_population(given.optional_table("CENSUS", CENSUS), s.figures(given), log, options)
