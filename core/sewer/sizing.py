"""What sanitary and storm design share: grading a laid-out network for its flows, and checking the result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import polynomial

from ..base.arrays import Floats, Ints
from ..base.messages import Message, SebekeError, listed
from ..costing.trench import bottom_width
from ..tables.features import ASSIGNED, DERIVED
from ..tables.outcome import Log, Outcome
from ..tables.reading import cell_problem, columns_for
from .checks import check_manholes, check_sewers, check_under_water_pipes
from .cover import Levels, WaterPipes, ground_along, required_cover, under_water_pipes
from .criteria import Criteria
from .depressions import flag_low_points
from .hydraulics import Conduits
from .layout import cut_evenly, flag_overlaps, flow_order, is_kept
from .network import SewerNetwork, lowest_inverts, sewer_outcome
from .roughness import conduits_of, unknown_material
from .size_options import choices_for
from .vertical_alignment import Price, Site, grade

OBJECTIVES = ("excavation", "cost")
MAX_DESIGNS = 3
_MAX_CUTTING_ROUNDS = 4
_USUAL_LENGTH_M, _USUAL_DEPTH_M = 50.0, 3.0


@dataclass
class DesignOptions:
    formula: str = "auto"
    roughness: float | None = None
    material: str = "own"
    objective: str = "excavation"
    directions: str = "choose"
    pumps: bool = True
    """Whether a pump station is marked rather than a sewer laid too deep."""
    water: WaterPipes | None = None
    """Water pipes that the sewers must pass under."""


def prepare_pipes(network: SewerNetwork, options: DesignOptions, log: Log) -> Conduits:
    """Settle the materials, and forget the bores of the sewers that are to be sized."""
    sewers, kept = network.sewers, is_kept(network.sewers)
    if options.material != "own":
        sewers.put("material", options.material, ~kept | ~sewers.has("material"))
    sewers.put("inner_mm", np.nan, ~kept)
    conduits = conduits_of(network, options.formula, options.roughness)
    unknown = np.isnan(conduits.roughness)
    for name in sorted(set(sewers["material"][unknown])):
        features = listed(sewers["id"][unknown & (sewers["material"] == name)])
        problem = unknown_material(name, conduits.formula)
        log.problems.append(cell_problem(sewers.table.name, features, "material", problem))
    if not network.by_gravity.all():
        problem = Message("NOT_GRAVITY", "only gravity sewers can be designed. Leave these out.")
        log.problems.append(
            cell_problem(sewers.table.name, listed(sewers["id"][~network.by_gravity]), "regime", problem)
        )
    log.stop_on_problems()
    return conduits


def add_manholes_on_steep_ground(
    network: SewerNetwork, criteria: Criteria, options: DesignOptions, flows: Callable[[], Floats], log: Log
) -> None:
    """Shorten the sewers that would need too high a drop, or climb more than one lift allows."""
    for _round in range(_MAX_CUTTING_ROUNDS):
        if cut_evenly(network, _pieces_needed(network, criteria, options, flows(), log), log) is None:
            break


def shorten_the_deepest(
    network: SewerNetwork, criteria: Criteria, options: DesignOptions, flow_ls: Floats, log: Log
) -> Ints | None:
    """After a design, cut the sewers that are too deep only because they came out larger than foreseen.

    Returns each new sewer's old row, or None if none was cut.
    """
    sewers, graph, ground = network.sewers, network.graph, network.manholes["ground_m"]
    depth = np.maximum(ground[graph.start] - sewers["inv_from_m"], ground[graph.end] - sewers["inv_to_m"])
    too_deep = depth > criteria["max_depth_m"] + 1e-6
    if not too_deep.any():
        return None
    pieces = _pieces_needed(network, criteria, options, flow_ls, log, sewers["dn_mm"])
    return cut_evenly(network, np.where(too_deep, pieces, 1), log)


def _pieces_needed(
    network: SewerNetwork,
    criteria: Criteria,
    options: DesignOptions,
    flow_ls: Floats,
    log: Log,
    designed_mm: Floats | None = None,
) -> Ints:
    choices = choices_for(network, criteria, prepare_pipes(network, options, log), flow_ls, flow_ls)
    order, below = flow_order(network.graph)
    size, min_fall = np.zeros(len(below) + 1, dtype=int), np.zeros(len(below))
    for row in order.tolist():
        columns = choices.open_to(row, size[row])
        size[row], min_fall[row] = columns[0], choices.min_fall[row, columns].min()
        size[below[row]] = max(size[below[row]], size[row])
    chosen = np.arange(len(below)), size[:-1]
    if designed_mm is not None:
        chosen = chosen[0], np.searchsorted(choices.sizes, designed_mm)
        min_fall = choices.min_fall[chosen]
    ground = network.manholes["ground_m"]
    start, end = ground[network.graph.start], ground[network.graph.end]
    dip = -ground_along(network).above(start, end)
    drop = start - end - choices.max_fall[chosen] / 1000
    climb = (min_fall / 1000 + end - start) * options.pumps
    spare = criteria["max_depth_m"] - required_cover(network, criteria) - choices.bore_mm[chosen] / 1000
    sinking = (np.maximum(np.maximum(drop, climb), 0) + dip) / np.where(spare > 0.01, spare - 0.005, np.nan)
    pieces = np.fmax(drop / criteria["max_drop_m"], sinking)
    return np.asarray(np.ceil(np.nan_to_num(pieces).clip(1)).astype(int))


def site_of(network: SewerNetwork, criteria: Criteria, options: DesignOptions) -> Site:
    manholes, graph = network.manholes, network.graph
    ground = ground_along(network)
    limits = [
        Levels(ground.sewer, ground.share, ground.level - required_cover(network, criteria)[ground.sewer])
    ]
    if options.water is not None:
        crossed = under_water_pipes(network, options.water.network(criteria), criteria)
        known = ~np.isnan(crossed.level)
        limits.append(Levels(crossed.sewer[known], crossed.share[known], crossed.level[known]))
    sewer, share, level = (
        np.concatenate([getattr(part, name) for part in limits]) for name in ("sewer", "share", "level")
    )
    walls = np.where(np.arange(len(sewer)) < len(ground.sewer), 0, criteria["wall_allowance"])
    groups = np.split(np.argsort(sewer, kind="stable"), np.cumsum(np.bincount(sewer))[:-1])
    receiving = np.where(network.is_outfall, manholes.own("invert_m"), np.nan)
    return Site(
        *flow_order(network.graph),
        network.sewers["length_m"],
        manholes["ground_m"][np.stack([graph.start, graph.end])] * 1000,
        [(share[rows], level[rows] * 1000, walls[rows]) for rows in groups],
        criteria["max_depth_m"] * 1000,
        receiving[graph.end] * 1000,
        (manholes.own("pump") != 0)[graph.start] & options.pumps,
        (manholes.own("pump") == 1)[graph.start],
    )


def outer_mm(dn_mm: Floats, criteria: Criteria) -> Floats:
    return dn_mm * (1 + 2 * criteria["wall_allowance"])


def _price(criteria: Criteria, options: DesignOptions, sizes: Floats) -> Price:
    outer = outer_mm(sizes, criteria) / 1000
    width = bottom_width(
        outer, np.full(len(sizes), np.inf), np.ones(len(sizes), dtype=bool), 90, criteria.rules
    )
    under = (outer - sizes / 1000) / 2 + criteria.rules["bedding_m"]

    def excavation(length: float, dn_mm: Floats, depth_from: Floats, depth_to: Floats) -> Floats:
        column = np.searchsorted(sizes, dn_mm)
        return np.asarray(length * width[column] * ((depth_from + depth_to) / 2 + under[column]))

    def cost(length: float, dn_mm: Floats, depth_from: Floats, depth_to: Floats) -> Floats:
        pipe = length * criteria.cost("pipe_cost", dn_mm, (depth_from + depth_to) / 2)
        return np.asarray(pipe + criteria.cost("manhole_cost", dn_mm, depth_from))

    return cost if options.objective == "cost" else excavation


def size_sewers(
    network: SewerNetwork,
    criteria: Criteria,
    options: DesignOptions,
    site: Site,
    low_ls: Floats,
    high_ls: Floats,
    log: Log,
) -> Conduits:
    """Write the diameters, the inverts and the pump stations."""
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    conduits = prepare_pipes(network, options, log)
    choices = choices_for(network, criteria, conduits, low_ls, high_ls)
    price, smallest, depth = (
        _price(criteria, options, choices.sizes),
        choices.sizes[:1],
        np.array([_USUAL_DEPTH_M]),
    )
    # A pump station is worth as much excavation as the sewer that its cost would buy.
    rate = price(_USUAL_LENGTH_M, smallest, depth, depth) / np.maximum(
        _price(criteria, replace(options, objective="cost"), choices.sizes)(
            _USUAL_LENGTH_M, smallest, depth, depth
        ),
        1e-9,
    )
    lift_price = polynomial.polyval(high_ls, criteria.listed("pump_cost")) * rate
    grades = grade(site, choices, price, lift_price, log.progress)
    sewers.put("dn_mm", choices.sizes[grades.size])
    sewers.put("inv_from_m", grades.inv_from_m)
    sewers.put("inv_to_m", grades.inv_to_m)
    if columns_for(sewers.table, sewers.schema.inputs["inner_mm"]):  # Or the old bore would be read again.
        sewers.put("inner_mm", sewers["dn_mm"], ~is_kept(sewers))
    pumped = np.zeros(graph.size, dtype=bool)
    pumped[graph.start[grades.lifted]] = True
    pumped[graph.end[grades.inv_to_m < site.lowest_end / 1000 - 1e-6]] = options.pumps
    manholes.derive("pump", np.where(pumped, 1, np.nan))
    lowest, own = lowest_inverts(network), manholes.is_own("invert_m")
    manholes.put("invert_m", lowest, own & ~network.is_outfall & (graph.degree() > 0), ASSIGNED)
    manholes.put("invert_m", lowest, ~own, DERIVED)
    return Conduits(conduits.formula, conduits.roughness, network.bore_m)


def design_outcome(
    network: SewerNetwork,
    criteria: Criteria,
    options: DesignOptions,
    conduits: Conduits,
    flow_ls: Floats,
    log: Log,
    more_results: dict[str, Floats] | None = None,
) -> Outcome:
    """Check and price the design."""
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    of_sewers = check_sewers(network, criteria, conduits, flow_ls, log) | (more_results or {})
    of_manholes = check_manholes(network, criteria, flow_ls, log, designed=True)
    flag_low_points(network, criteria, of_manholes["lift_m"] > 0, log)
    flag_overlaps(sewers, log)
    if options.water is not None:
        check_under_water_pipes(network, options.water.network(criteria), criteria, log)

    ground = manholes["ground_m"]
    depth = (ground[graph.start] - sewers["inv_from_m"] + ground[graph.end] - sewers["inv_to_m"]) / 2
    of_sewers["cost"] = (sewers["length_m"] * criteria.cost("pipe_cost", sewers["dn_mm"], depth)).round(2)
    widest, pumped = graph.greatest_around(sewers["dn_mm"], np.nan), of_manholes["lift_m"] > 0
    stations = polynomial.polyval(np.bincount(graph.end, flow_ls, graph.size), criteria.listed("pump_cost"))
    shafts = criteria.cost("manhole_cost", widest, ground - lowest_inverts(network))
    of_manholes["cost"] = (shafts + np.where(pumped, stations, 0)).round(2)

    if (of_sewers["cost"] < 0).any() or (of_manholes["cost"] < 0).any():
        raise SebekeError(
            Message(
                "BAD_RULES",
                "The cost functions give a cost below zero. Check them for large sizes and depths.",
            )
        )

    outcome = sewer_outcome(network, log, of_sewers, of_manholes)
    outcome.values |= {
        "cost": round(float(of_sewers["cost"].sum() + np.nansum(of_manholes["cost"])), 2),
        "pump_stations": int(pumped.sum()),
        "feasible": log.all_passed,
    }
    log.notes.append(
        Message(
            "DESIGNED",
            "{sewers} {sewers:sewer|sewers}, {length:.2f} km in total, up to {depth:.2f} m deep; {manholes} "
            "{manholes:manhole|manholes}, of which {drops} {drops:has|have} a drop and {pumps} a pump "
            "station.",
            sewers=len(sewers),
            length=sewers["length_m"].sum() / 1000,
            depth=np.nanmax(of_manholes["depth_m"]),
            manholes=len(manholes),
            drops=int((of_manholes["drop_m"] > 0).sum()),
            pumps=int(pumped.sum()),
        )
    )
    _note_outfalls(network, flow_ls, log)
    return outcome


def _note_outfalls(network: SewerNetwork, flow_ls: Floats, log: Log) -> None:
    graph, names = network.graph, network.manholes["id"]
    arriving = np.bincount(graph.end, flow_ls, graph.size) + network.manholes.filled("inflow_ls", 0)
    log.notes += [
        Message(
            "OUTFALL",
            "The flow at outfall {feature} is {flow:.2f} L/s.",
            flow=arriving[row],
            feature=names[row],
        )
        for row in np.flatnonzero(network.is_outfall)
    ]
