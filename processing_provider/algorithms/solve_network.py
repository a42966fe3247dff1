"""Solve network."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.hydraulics.steady import METHODS, solve_network
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, Sink, network_sinks


class SolveNetwork(Job):
    title = _("Solve network")
    section = "check"
    summary = _(
        "Finds the flows and pressures of the network as it is, with the patterns and controls in force "
        "at time zero. Parts that no source reaches are flagged NO_SUPPLY, and the rest is solved.\n\n"
        "The three methods give the same answer. Hardy Cross also gives its iteration table, but cannot "
        "take regulating valves or emitters. No rule is checked: use Check compliance for that."
    )
    sinks = [*network_sinks(), Sink("iterations", _("Hardy Cross iterations"), by_default=False)]
    results = {"ITERATION_COUNT": _("Number of iterations")}
    is_one_pass = True

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.choice("METHOD", tr("Method"), [tr("Newton gradient"), tr("Hardy Cross"), tr("Linear theory")]),
            *p.calculation(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return solve_network(given.inputs(), given.rules(), log, given.choice("METHOD", METHODS))
