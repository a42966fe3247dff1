"""Quantities."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.costing.prices import PRICES
from ...core.deliverables.quantities import quantities
from ...core.tables.outcome import Log, Outcome
from .. import deliverables
from .. import parameters as p
from .. import road_parameters as r
from ..given import Given
from ..job import Job, Sink


class Quantities(Job):
    title = _("Quantities and cost")
    section = "deliver"
    summary = _(
        "Takes off the pipe by material, size and class; the tees, bends, reducers and valves; and the "
        "excavation, shoring, bedding, backfill, spoil and paving by the trench rules (§2.3.4). It takes "
        "water pipes, sewers or both.\n\n"
        "Prices come only from your table, with the fields item and price, and optionally material, "
        "dn_mm, pn_bar, detail and ref. The output of a run without prices can be filled in as that table."
    )
    sinks = [Sink("quantities", _("Quantities"))]
    results = {"COST": _("Cost of the priced items"), "UNPRICED": _("Number of items without a price")}

    def declare(self) -> list[p.Parameter]:
        return [
            *r.pipes_and_nodes(optional=True),
            r.sewers(),
            r.manholes(),
            *deliverables.bill(),
            p.language(),
            *r.reading(),
            p.report_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        water, sewers = deliverables.networks(given, one_mapping=True)
        options = deliverables.trench_options(given)
        prices = given.optional_table("PRICES", PRICES)
        return quantities(water, sewers, given.rules(), log, options, prices, given.translate())
