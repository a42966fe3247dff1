"""Quantities."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...deliverables.quantities import quantities
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import deliverables, limits, network, outputs, roads
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    water, drains = deliverables.networks(given, one_mapping=True)
    options, prices = deliverables.trench_options(given), given.optional_table("PRICES")
    return quantities(water, drains, limits.rules(given), log, options, prices, given.translate())


JOB = Job(
    name="quantities",
    title=_("Quantities and cost"),
    group="deliver",
    help=_(
        "Takes off the pipe by material, size and class; the tees, bends, reducers and valves; and the "
        "excavation, shoring, bedding, backfill, spoil and paving by the trench rules (§2.3.4). It takes "
        "water pipes, sewers or both.\n\n"
        "A water network gets indicative prices. Your own table replaces them, with the fields item and "
        "price, and optionally material, dn_mm, pn_bar, detail and ref. The output of a run can be edited "
        "and used as that table."
    ),
    parameters=[
        network.OPTIONAL_PIPES,
        network.OPTIONAL_NODES,
        network.DEM,
        roads.SEWERS,
        roads.MANHOLES,
        *deliverables.BILL,
        outputs.LANGUAGE,
        *roads.READING,
        *network.FOR_SCRIPTS,
        outputs.REPORT,
    ],
    positional=["PIPES", "NODES"],
    unused=["HEADLOSS", "RULES"],
    outputs=[
        Sink("quantities", _("Quantities")),
        Value("COST", _("Cost of the priced items")),
        Value("UNPRICED", _("Number of items without a price")),
    ],
    run=run,
)
