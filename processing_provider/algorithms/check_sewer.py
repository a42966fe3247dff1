"""Check sewers."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.sewer.roughness import FORMULAS
from ...core.sewer.sanitary import check_sewer
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import sewer_parameters as s
from ..compat import tr
from ..given import Given
from ..job import FEASIBLE, VIOLATIONS, Job


class CheckSewer(Job):
    title = _("Check sewers")
    section = "sewer"
    summary = _(
        "Checks the fill, velocity, slope, cover, size and manhole spacing of existing sewers, and reports "
        "adverse slopes, loops and dead ends. It changes no size or level.\n\n"
        "Sewers flow from from_node to to_node, or as they are drawn, and need dn_mm, inv_from_m and "
        "inv_to_m. Flows are the sum of the manholes' inflow_ls, and of alloc_ls if a design wrote it. "
        "What lacks its data is reported as not checked."
    )
    sinks = s.SINKS
    results = VIOLATIONS
    switches = FEASIBLE

    def declare(self) -> list[p.Parameter]:
        return [
            *s.existing_layers(),
            p.dem(),
            *s.people(tr("Its sewage is spread along the sewers, and added to inflow_ls.")),
            *s.limits(),
            *s.deliverables(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return check_sewer(
            s.inputs_of(given),
            s.criteria_of(given),
            log,
            s.people_of(given),
            given.choice("FORMULA", FORMULAS),
            given.optional_number("ROUGHNESS"),
            s.deliverables_of(given),
        )
