"""The whole project in one run: from streets to a sized network with its tanks, fittings and verdict."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Cancelled, Message, Translate
from ..base.progress import Progress
from ..compliance.full_check import Review, check_network
from ..corridor.placing import are_streets, in_their_slots, placed_inputs
from ..corridor.road_checks import tap_limit_mm
from ..demand.allocation import Consumers, allocate, design_flow_ls
from ..layout.choose import choose_mains, forget_choice
from ..network.build import build
from ..network.inputs import Inputs
from ..network.network import Network
from ..sizing.dead_point.both_methods import size_by_both_methods, with_dead_point_table
from ..sizing.size_pipes import SizingOptions, size_network
from ..standards.rules import Rules
from ..supply.tanks.levels import fix_levels, prove_tanks
from ..supply.zones.partition import zone_where_needed
from ..supply.zones.service_areas import divide_service_areas
from ..tables.outcome import Log, Outcome
from ..tables.table import Table, blanks
from .project_fittings import ProjectFittings
from .storage import Storage, StorageOptions
from .whole_check import Town, WholeCheck

_OF_THE_SIZING = ("gov_case", "gov_limit", "gov_at")
_SAID_BY_THE_SIZING = ("INFEASIBLE", "UNPROVED")


@dataclass
class ProjectOptions:
    sizing: SizingOptions = field(default_factory=SizingOptions)
    method: str = "least_cost"
    consumers: Consumers = field(default_factory=Consumers)
    town: Town = field(default_factory=Town)
    pressure_zones: bool = True
    storage: StorageOptions = field(default_factory=StorageOptions)
    layout: str = "least_cost"


@dataclass
class _Design:
    network: Network
    sizing: dict[str, Floats]
    """The columns that only the sizing can give."""
    fittings: ProjectFittings
    tables: dict[str, Table]
    log: Log

    @property
    def is_sound(self) -> bool:
        """Whether sizes were found that meet the limits."""
        return all(item.code != "INFEASIBLE" for item in self.log.findings)


def design_project(
    inputs: Inputs, rules: Rules, log: Log, options: ProjectOptions, translate: Translate = str
) -> tuple[Network, Outcome]:
    """The steps decide; one full check at the end judges all that they made, as a later check would."""
    rules.require_population()
    design_flow_ls(rules)  # Fails early if the use per person is missing.
    town = options.town
    if town.surroundings.roads is None and are_streets(inputs):
        town = replace(town, surroundings=replace(town.surroundings, roads=inputs.pipes))
    whole = WholeCheck.read(town, inputs, rules, log)
    design = _with_second_pipes(inputs, rules, log.progress.part(0, 0.85), options)
    log.take_over(design.log)
    review = check_network(design.network, rules, log.part(0.85, 0.97), options.sizing.cases)
    review.pipes |= design.sizing
    if options.method != "least_cost":
        review = with_dead_point_table(review, log, options.sizing.cases.storeys, options.consumers)
    review.redesigned = True
    outcome = whole.outcome(review, log)
    _say_what_was_left(inputs, design.network, log)
    outcome.tables |= design.tables
    outcome.tables["fittings"] = design.fittings.points(stored(inputs, outcome), log, translate)
    return design.network, outcome


def _say_what_was_left(inputs: Inputs, network: Network, log: Log) -> None:
    if not are_streets(inputs) and not network.pipes.has("cover_m").all():
        log.warnings.append(
            Message(
                "NOT_PLACED",
                "Some lines have sizes, so all are taken as pipes and stay where they are drawn. To lay "
                "the new streets in their slots, run “Place pipes in the roads” on them first.",
            )
        )
    if any(finding.code == "NO_SUPPLY" for finding in log.findings):
        log.warnings.append(
            Message(
                "NO_SUPPLY",
                "Some streets are not joined to a tank. Add a line that joins them to the rest, or give "
                "them a tank of their own.",
            )
        )


def stored(inputs: Inputs, outcome: Outcome) -> Inputs:
    """A design as any later job reads it."""
    tables = outcome.tables
    return Inputs(
        tables["pipes"], tables["nodes"], inputs.model, terrain=inputs.terrain, headloss=inputs.headloss
    )


def _with_second_pipes(inputs: Inputs, rules: Rules, progress: Progress, options: ProjectOptions) -> _Design:
    """Where a main turns out too large for connections, its street is laid again with two pipes."""
    first = _design(inputs, rules, Log(progress), options, frozenset())
    limits = tap_limit_mm(first.network.pipes, rules)
    too_large = first.network.serves & (first.network.pipes["dn_mm"] > limits)
    doubled, limit = _streets_of(first.network, too_large), float(limits[too_large].min(initial=np.inf))
    if not doubled or not are_streets(inputs):
        return first
    options = replace(options, sizing=replace(options.sizing, max_served_mm=limit))
    designs = [_design(inputs, rules, Log(progress.part(1, 1)), options, doubled)]
    network = designs[0].network
    if designs[0].is_sound:  # Some of the new mains may be needless.
        other = doubled & _streets_of(network, (network.role == "trunk") & (network.pipes["dn_mm"] > limit))
    else:  # The water may need streets whose one pipe is now as large as it may be.
        largest = np.nanmax(
            network.pipes["dn_mm"], where=network.serves & _has_connections(network), initial=0
        )
        other = doubled | _streets_of(network, network.serves & (network.pipes["dn_mm"] >= largest))
    if other != doubled:
        designs.append(_design(inputs, rules, Log(progress.part(1, 1)), options, other))
    sound = [design for design in designs if design.is_sound]
    if not sound:
        return first if first.is_sound else designs[0]
    return min(sound, key=lambda design: np.nansum(design.network.costs))


def _design(
    inputs: Inputs, rules: Rules, log: Log, options: ProjectOptions, doubled: frozenset[str]
) -> _Design:
    """`doubled` are the streets that get a second pipe for the connections."""
    storeys, tables = options.sizing.cases.storeys, dict[str, Table]()
    storage = Storage(inputs, rules, log, options.storage, options.consumers)
    inputs, slots = storage.streets, options.town.surroundings if are_streets(inputs) else None
    if slots is not None:
        placed = in_their_slots(inputs, rules, log.part(0, 0.05), slots, doubled)
    else:
        placed = placed_inputs(inputs, rules, log)  # Says why they stay where they are.
    network = build(placed, rules, log.part(0.05, 0.1))
    forget_choice(network, rules)
    allocate(network, rules, options.consumers, log)
    network = storage.connected(network, slots, storeys)
    if options.layout == "least_cost":
        sizing = options.sizing
        choose_mains(network, rules, log.part(0.1, 0.2), sizing.effort, sizing.seed, sizing.cases)
    fix_levels(network, rules, storeys, log)
    nodes = len(network.nodes)
    network = divide_service_areas(network, rules, log)
    if options.pressure_zones:
        network = zone_where_needed(network, rules, log.part(0.2, 0.25), storeys)
    if len(network.nodes) > nodes:
        allocate(network, rules, options.consumers, Log())  # Each building takes its side of a boundary.
    # The fittings come before the sizes, since the fires burn at the hydrants.
    fittings = ProjectFittings(inputs.options, rules, options.town.fire_risk)
    network, _ = fittings.add_to(network, log.part(0.25, 0.3))
    review = _size(network, rules, log.part(0.3, 0.95), options)
    # The streets' sizes settle each tank's share, and do not depend on how it is filled.
    network = storage.supplied(network, options.sizing.material)
    # A large pipe lies deeper than was assumed, which may make a new high or low point.
    network, parent = fittings.add_to(network, log.part(0.95, 1))
    columns = {name: _of_rows(review.pipes[name], parent) for name in _OF_THE_SIZING if name in review.pipes}
    prove_tanks(network, rules, storeys, log)
    return _Design(network, columns, fittings, tables | storage.tables, log)


def _of_rows(column: Objects, rows: Ints) -> Objects:
    """Empty for the rows that were added after it."""
    return np.append(column, blanks(1) if column.dtype == object else np.nan)[np.minimum(rows, len(column))]


def _size(network: Network, rules: Rules, log: Log, options: ProjectOptions) -> Review:
    """Only what the sizing alone can say reaches the log; its check is made again at the end."""
    own = Log(log.progress)
    sizing = replace(options.sizing, even_mains=True)
    if options.method == "least_cost":
        review = size_network(network, rules, own, sizing)
    else:
        review = size_by_both_methods(network, rules, own, sizing, options.consumers)
    if any(message.code == "CANCELLED" for message in own.warnings):
        raise Cancelled
    log.warnings += [message for message in own.warnings if message.code in _SAID_BY_THE_SIZING]
    log.notes += [message for message in own.notes if message.code in _SAID_BY_THE_SIZING]
    log.findings += [item for item in own.findings if item.severity == "repair" or item.code == "INFEASIBLE"]
    return review


def _has_connections(network: Network) -> Bools:
    return np.asarray(network.pipes.filled("density_k", 1) > 0)


def _streets_of(network: Network, wanted: Bools) -> frozenset[str]:
    pipes = network.pipes
    streets = np.where(pipes.has("parent_id"), pipes["parent_id"], pipes["id"])
    return frozenset(streets[wanted & _has_connections(network)].tolist())
