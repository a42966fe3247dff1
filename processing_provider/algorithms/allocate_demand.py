"""Allocate demand."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.demand.allocation import allocate_demand
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..given import Given
from ..job import Job, network_sinks


class AllocateDemand(Job):
    title = _("Allocate demand")
    section = "prepare"
    summary = _(
        "Spreads the design flow over the nodes as alloc_ls. The flow is population × use × day factor × "
        "hour factor / 86,400 s.\n\n"
        "By length, a pipe's share is its length times density_k. Buildings and meters go to the nearest "
        "pipe, and a density zone to the pipes within it. Trunk and transmission mains take none. A "
        "node's own demand_ls is left as it is."
    )
    sinks = network_sinks("role", "demand")
    results = {"DESIGN_FLOW": _("Design flow (L/s)")}

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.population(),
            p.rule_set(),
            p.per_capita(),
            *p.peak_factors(),
            *p.consumers("METHOD"),
            *p.advanced(p.rules_file()),
            *p.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return allocate_demand(given.inputs(), given.rules(), log, given.consumers("METHOD"))
