"""Design sanitary sewers."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.sewer.sanitary import design_sewer
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import sewer_parameters as s
from ..compat import tr
from ..given import Given
from ..job import FEASIBLE, Job


class DesignSewer(Job):
    title = _("Design sanitary sewers")
    section = "sewer"
    summary = _(
        "Turns streets or drawn sewers into a gravity network. It places manholes, chooses the flow "
        "directions, adds up the flows, and chooses the diameters and inverts that need the least "
        "excavation or cost within the İller Bankası limits.\n\n"
        "You need lines, a point with kind “outfall”, ground levels, and the population or manholes with "
        "inflow_ls.\n\n"
        "Drop manholes, pump stations, sewers that need flushing and hollows that cannot drain are marked."
    )
    sinks = s.SINKS
    results = s.DESIGN_RESULTS
    switches = FEASIBLE

    def declare(self) -> list[p.Parameter]:
        return [
            *s.design_layers(),
            *s.people(tr("Its sewage is spread along the sewers, and added to inflow_ls.")),
            *s.design_choices(),
            *s.limits(),
            *s.deliverables(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs = s.inputs_of(given)
        return design_sewer(
            inputs,
            s.criteria_of(given),
            log,
            s.people_of(given),
            s.options_of(given, inputs),
            s.deliverables_of(given),
        )
