"""Designing sanitary sewers, and checking sewers of any kind."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError
from ..demand.allocation import Consumers, loads_on_lines
from ..standards.rules import rules_with
from ..tables.outcome import Log, Outcome
from .checks import Flagger, check_manholes, check_sewers
from .criteria import Criteria
from .layout import lay_out, no_outfall
from .network import SewerInputs, SewerNetwork, read_sewers, sewer_outcome
from .report import Deliverables, deliver
from .roughness import conduits_of
from .routing import own_flows, route
from .sizing import (
    MAX_DESIGNS,
    DesignOptions,
    add_manholes_on_steep_ground,
    design_outcome,
    shorten_the_deepest,
    site_of,
    size_sewers,
)

_SECONDS_A_DAY = 86_400


@dataclass
class People:
    population: float | None = None
    per_capita: float | None = None
    """In L a day. By default the national principles' water use."""
    consumers: Consumers = field(default_factory=Consumers)

    def use(self, criteria: Criteria) -> float:
        rules = rules_with(criteria.overrides, "national", self.population, per_capita_lpd=self.per_capita)
        if not rules.has("per_capita_lpd"):
            raise SebekeError(
                Message("BAD_VALUE", "Enter the water use per person: the rules file gives none.")
            )
        return rules["per_capita_lpd"]

    def peak_ls(self, criteria: Criteria) -> float:
        return (
            self.population * self.use(criteria) * criteria["peak_factor"] / _SECONDS_A_DAY
            if self.population
            else 0.0
        )


def design_sewer(
    inputs: SewerInputs,
    criteria: Criteria,
    log: Log,
    people: People,
    options: DesignOptions,
    wanted: Deliverables,
) -> Outcome:
    network = lay_out(
        inputs,
        criteria,
        "sanitary",
        options.directions,
        lambda _: people.peak_ls(criteria),
        log.part(0, 0.25),
    )
    if not (
        people.population or network.manholes.has("inflow_ls").any() or network.sewers.has("given_ls").any()
    ):
        raise SebekeError(
            Message(
                "NO_FLOW", "The sewers have no flow. Enter the population, or give manholes with inflow_ls."
            )
        )

    def flows(log: Log) -> Floats:
        network.manholes.put("alloc_ls", dry_weather_flows(network, criteria, people, log))
        return route(network, own_flows(network))

    add_manholes_on_steep_ground(network, criteria, options, lambda: flows(Log()), log)
    log.progress(0.3)
    for left in reversed(range(MAX_DESIGNS)):
        flow_ls, site = flows(said := Log()), site_of(network, criteria, options)
        part = log.part(0.3, 0.9) if left == MAX_DESIGNS - 1 else log.part(0.9, 0.9)
        conduits = size_sewers(network, criteria, options, site, flow_ls, flow_ls, part)
        if not left or shorten_the_deepest(network, criteria, options, flow_ls, log) is None:
            break
    log.notes += said.notes
    log.warnings += said.warnings
    message = Message("NO_RAIN", "It is a combined sewer, and no rain is counted. Use Design storm sewers.")
    Flagger(network.sewers, criteria, log)(network.sewers["kind"] == "combined", "unchecked", message)
    outcome = design_outcome(network, criteria, options, conduits, flow_ls, log)
    return deliver(outcome, network, criteria, conduits.formula, wanted, criteria.rules, log)


def dry_weather_flows(network: SewerNetwork, criteria: Criteria, people: People, log: Log) -> Floats:
    """The peak flow and the infiltration at each manhole, in L/s. A sewer takes its share at its start."""
    sewers, graph = network.sewers, network.graph
    # With point inflows alone, infiltration is counted only if the user asks for it.
    rate = (
        criteria["infiltration_ls_km"]
        if people.population or not criteria.is_ours("infiltration_ls_km")
        else 0
    )
    shares = sewers["length_m"] / 1000 * rate
    if people.population:
        peak = people.peak_ls(criteria)
        weighted = sewers["length_m"] * sewers.filled("density_k", 1)
        serving = np.flatnonzero(weighted > 0)
        if not len(serving):
            raise SebekeError(Message("NOTHING_SERVES", "No sewer can take the flow: all have density_k 0."))
        line, _position, weight = loads_on_lines(
            sewers.geometry[serving], weighted[serving], people.consumers, log
        )
        log.notes.append(
            Message(
                "SEWAGE",
                "Design flow: {people:.0f} {people:person|people} × {use:g} L/day × {peak:g} / 86,400 s = "
                "{flow:.3f} L/s, and {infiltration:.3f} L/s of infiltration.",
                people=people.population,
                use=people.use(criteria),
                peak=criteria["peak_factor"],
                flow=peak,
                infiltration=shares.sum(),
            )
        )
        shares = shares + np.bincount(serving[line], weight, len(sewers)) * peak / weight.sum()
    elif people.consumers.table is not None:
        raise SebekeError(Message("NO_POPULATION", "Enter the population: the design flow follows from it."))
    return np.bincount(graph.start, shares, graph.size)


def check_sewer(
    inputs: SewerInputs,
    criteria: Criteria,
    log: Log,
    people: People,
    formula: str,
    roughness: float | None,
    wanted: Deliverables,
) -> Outcome:
    network = read_sewers(inputs, log)
    log.progress(0.3)
    if not network.is_outfall.any():
        log.warnings.append(no_outfall())
    if people.population or people.consumers.table is not None:
        network.manholes.put("alloc_ls", dry_weather_flows(network, criteria, people, log))
    conduits = conduits_of(network, formula, roughness)
    flow_ls = route(network, own_flows(network), conduits)
    log.progress(0.6)
    of_sewers = check_sewers(network, criteria, conduits, flow_ls, log)
    outcome = sewer_outcome(
        network, log, of_sewers, check_manholes(network, criteria, flow_ls, log, designed=False)
    )
    outcome.values["feasible"] = log.all_passed
    return deliver(outcome, network, criteria, conduits.formula, wanted, criteria.rules, log)
