"""From streets to a sized and checked network in one job."""

from __future__ import annotations

from dataclasses import replace

from ..corridor.placing import placed_inputs
from ..demand.allocation import Consumers, allocate, design_flow_ls
from ..layout.choose import choose_mains, forget_choice
from ..network.build import build
from ..network.inputs import Inputs
from ..network.network import Network
from ..sizing.dead_point.calculate import DeadPointOptions, calculate_network
from ..sizing.size_pipes import SizingOptions, size_network
from ..standards.rules import Rules
from ..supply.zones.partition import apply_pressure_zones
from ..tables.outcome import Log, Outcome
from .whole_check import Town, WholeCheck

SIZING_METHODS = ("least_cost", "dead_point")


def design_network(
    inputs: Inputs,
    rules: Rules,
    log: Log,
    consumers: Consumers,
    options: SizingOptions,
    method: str = "least_cost",
    pressure_zones: bool = False,
    town: Town | None = None,
    layout: str = "least_cost",
) -> tuple[Network, Outcome]:
    rules.require_population()
    if rules.population is not None:
        design_flow_ls(rules)  # Fails early if the use per person is missing.
    town = town or Town()
    whole = WholeCheck.read(town, inputs, rules, log)
    placed = placed_inputs(inputs, rules, log.part(0, 0.04), town.surroundings)
    if placed is not inputs and town.surroundings.roads is None:
        streets = replace(town.surroundings, roads=inputs.pipes)
        whole = WholeCheck.read(replace(town, surroundings=streets), inputs, rules, log)
    network = build(placed, rules, log.part(0.04, 0.08))
    forget_choice(network, rules)
    if rules.population is not None:
        allocate(network, rules, consumers, log)
    if layout == "least_cost":
        choose_mains(network, rules, log.part(0.08, 0.18), options.effort, options.seed, options.cases)
    if pressure_zones:
        network = apply_pressure_zones(network, rules, log.part(0.18, 0.2), options.cases.storeys)
    if method == "least_cost":
        review = size_network(network, rules, log.part(0.2, 1), options)
    else:
        by_hand = DeadPointOptions(True, options.material, options.cases.storeys)
        review = calculate_network(network, rules, log.part(0.2, 1), by_hand, consumers)
    return network, whole.outcome(review, log)
