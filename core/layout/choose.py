"""Choosing the mains of a network for least cost, within the limits on loops (§1.3.2.5.1.1)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..compliance.limits import min_diameters
from ..network.loops import LOOP_LIMITS, Loops, Streets
from ..network.network import Network
from ..network.roles import store_choice
from ..standards.rules import Rules
from ..tables.outcome import Log
from .annealing import arrange
from .arrangement import LoopLimits
from .branches import Branches
from .districts import Blocks, District
from .prices import preference

LAYOUTS = ("least_cost", "rings")
_TRIALS_PER_BLOCK = {"quick": 100, "normal": 250, "thorough": 1000}
_TYPED_PRICE = -4.0
"""Per metre of a main that the user typed, so that the loops take it in."""
_LEAD_PRICE = 3.0
"""Per metre of a main without a loop: it carries all the flow, and nothing stands in for it."""
_SMALL_TOWN_SHARE = 0.25


def choose_mains(
    network: Network,
    rules: Rules,
    log: Log,
    effort: str = "normal",
    seed: int = 0,
    storeys: int | None = None,
) -> None:
    """Give each street the role `main` or `secondary`, unless the user typed one, and store the choice."""
    pipes = network.pipes
    is_open = pipes.among("role", ("main", "secondary")) & ~pipes.is_own("role")
    if not is_open.any():
        return
    streets, limits = Streets(network, rules), _limits(rules)
    typed = (pipes["role"] == "main") & ~is_open
    laid = network.is_pipe & (pipes["fixed"] == 1)
    too_small = laid & (np.fmax(pipes["dn_mm"], pipes["inner_mm"]) < min_diameters(network, rules, storeys, np.zeros(len(pipes), dtype=bool)).value)
    may_be_main = typed | (is_open & streets.is_open & ~too_small)
    price = streets.lengths / preference(network, streets.is_street) * np.where(laid, 0.2, 1)
    branches = Branches(network, streets, may_be_main, price, rules["layout_branch_m"])

    main = branches.joined(typed)
    if not _is_complete(Loops(streets, main), limits):
        blocks = Blocks(streets, may_be_main, np.where(typed, _TYPED_PRICE * streets.lengths, price))
        ringed = _worth_ringing(blocks, rules["layout_branch_m"])
        spine = (branches.joined(typed | ringed) | branches.is_carrier) & ~ringed
        districts = blocks.districts(ringed, spine, np.full(network.graph.size, _LEAD_PRICE))
        rings = _rings(districts, len(pipes), limits, effort, seed, log)
        main = branches.extended(branches.joined(typed | rings), limits.secondary_m)
    store_choice(pipes, np.where(is_open, np.where(main, "main", "secondary"), pipes["role"]))

    lengths = streets.lengths * network.is_pipe
    log.notes.append(
        Message(
            "MAINS_CHOSEN",
            "Mains chosen: {mains:.0f} m of the {streets:.0f} m of streets, in {count} {count:loop|loops}.",
            mains=lengths[main].sum(),
            streets=lengths[streets.is_street].sum(),
            count=len(np.unique(Loops(streets, main).loop)),
        )
    )


def _limits(rules: Rules) -> LoopLimits:
    """A rule set that does not limit the loops gets those that roles are derived with."""
    reach = rules.get("main_reach_m", np.inf)
    if not any(map(rules.has, LOOP_LIMITS)):
        return LoopLimits(rules["layout_loop_m"], rules["layout_secondary_m"], np.inf, reach)
    main, secondary, area = (rules[key] if rules.has(key) else np.inf for key in LOOP_LIMITS)
    return LoopLimits(main, secondary, 1e4 * area, reach)


def _is_complete(loops: Loops, limits: LoopLimits) -> bool:
    """Whether the user's mains need no more loops."""
    sizes = zip(LOOP_LIMITS, (limits.main_m, limits.secondary_m, limits.area_m2 / 1e4), strict=True)
    return bool(len(loops.loop)) and not (
        loops.too_far.any() or any(loops.too_big(key, limit).any() for key, limit in sizes)
    )


def _worth_ringing(blocks: Blocks, min_length_m: float) -> Bools:
    """The links of the districts that get loops of mains: not a roundabout, unless it is much of the town."""
    streets, district = blocks.streets, blocks.district + 1
    graph = streets.graph
    system = graph.components(streets.is_open)[graph.start]
    town_m = np.bincount(system, streets.lengths * streets.is_street)[system]
    length: Floats = np.bincount(district, streets.lengths)[district]
    return np.asarray((district > 0) & (length >= np.minimum(min_length_m, _SMALL_TOWN_SHARE * town_m)))


def _rings(
    districts: list[District], count: int, limits: LoopLimits, effort: str, seed: int, log: Log
) -> Bools:
    rings, done = np.zeros(count, dtype=bool), 0
    total = sum(len(district.area_m2) for district in districts)
    for district in districts:
        blocks = len(district.area_m2)
        progress = log.progress.part(done / total, (done + blocks) / total)
        best = arrange(district, limits, _TRIALS_PER_BLOCK[effort] * blocks, seed, progress)
        print("   ", blocks, round(best.price), round(best.faults), round(best.lead))
        rings[district.links] |= best.is_main()
        done += blocks
    return rings
