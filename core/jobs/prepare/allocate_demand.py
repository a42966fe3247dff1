"""Allocate demand."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...demand.allocation import allocate_demand
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import advanced
from ..shared import limits, network, outputs, sizing, town
from ..spec import Job, Value


def run(given: Arguments, log: Log) -> Outcome:
    inputs = network.inputs(given)
    return allocate_demand(inputs, town.gross_rules(given, log)[0], log, sizing.consumers(given, "METHOD"))


JOB = Job(
    name="allocate_demand",
    title=_("Allocate demand"),
    group="prepare",
    help=_(
        "Spreads the design flow over the nodes as alloc_ls. The flow is population × use × day factor × "
        "hour factor / 86,400 s.\n\n"
        "By length, a pipe's share is its length times density_k. Buildings and meters go to the nearest "
        "pipe, and a density zone to the pipes within it. Trunk and transmission mains take none. A "
        "node's own demand_ls is left as it is."
    ),
    parameters=[
        *network.LAYERS,
        limits.POPULATION,
        limits.RULES,
        limits.PER_CAPITA,
        *limits.PEAK_FACTORS,
        *town.ALLOWANCES,
        *sizing.allocation("METHOD"),
        *advanced(limits.RULES_FILE),
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks("role", "demand"), Value("DESIGN_FLOW", _("Design flow (L/s)"))],
    run=run,
)
