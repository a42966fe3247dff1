"""Choosing the mains of a network for least cost, within the limits on loops (§1.3.2.5.1.1)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..compliance.load_cases import CaseOptions
from ..network.loops import LOOP_LIMITS, Loops, Streets
from ..network.network import Network
from ..network.roles import derive_roles, store_choice
from ..standards.rules import Rules
from ..tables.outcome import Log
from .annealing import arrange
from .arrangement import LoopLimits
from .branches import Branches
from .districts import Blocks, District
from .prices import find_prices

LAYOUTS = ("least_cost", "rings")
_TRIALS_PER_BLOCK = {"quick": 100, "normal": 250, "thorough": 1000}
_TYPED_PRICE = -12.0
"""Per metre of a main that the user typed, so that the loops take it in."""
_SMALL_RIM_SHARES, _SMALL_AREA_SHARE = (0.5, 0.7), 2 / 3
"""A loop is small below these shares of its limits. The second gives the classic 20 to 30 ha."""
_OBLONG_RIM = 4.8
"""The rim of a loop three times as long as it is wide, over the root of its area."""
_FULL_EFFORT_BLOCKS = 400
"""Beyond this many blocks the work grows only with the square root of their number."""
_SMALL_TOWN_SHARE = 0.25


def choose_mains(
    network: Network,
    rules: Rules,
    log: Log,
    effort: str = "normal",
    seed: int = 0,
    cases: CaseOptions | None = None,
) -> None:
    """Give each street the role `main` or `secondary`, unless the user typed one, and store the choice."""
    pipes = network.pipes
    is_open = pipes.among("role", ("main", "secondary")) & ~pipes.is_own("role")
    if not is_open.any():
        return
    streets = Streets(network, rules)
    typed = (pipes["role"] == "main") & ~is_open
    prices = find_prices(network, rules, streets.is_street, cases or CaseOptions())
    may_be_main = typed | (is_open & streets.is_open & ~prices.too_small)
    branches = Branches(network, streets, may_be_main, prices.main, rules["layout_branch_m"])

    main = branches.joined(typed)
    if not _is_complete(Loops(streets, main), rules):
        blocks = Blocks(streets, may_be_main, np.where(typed, _TYPED_PRICE * streets.lengths, prices.main))
        ringed = _worth_ringing(blocks, rules["layout_branch_m"])
        spine = (branches.joined(typed | ringed) | branches.is_carrier) & ~ringed
        districts = blocks.districts(ringed, spine, prices.ringed_worth)
        rings = _rings(districts, len(pipes), _limits(rules, streets.reach_m), effort, seed, log)
        main = branches.extended(branches.joined(typed | rings), rules.get("loop_secondary_m", 0) or np.inf)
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


def forget_choice(network: Network, rules: Rules) -> None:
    """Before a new design: derive the roles of an earlier choice afresh, trunks included."""
    pipes = network.pipes
    if pipes.has("chosen").any():
        pipes.put("chosen", np.nan)
        derive_roles(
            pipes, network.graph, network.is_source, network.nodes.filled("demand_ls", 0) != 0, rules
        )


def _limits(rules: Rules, reach_m: float) -> LoopLimits:
    """Where the rule set has no limit, the search keeps to the one that roles are derived with."""
    main_m = rules.get("loop_main_m", 0) or rules["layout_loop_m"]
    secondary_m = rules.get("loop_secondary_m", 0) or rules["layout_secondary_m"]
    if not rules.has("loop_area_ha"):
        low, high = ((share * main_m / 4) ** 2 for share in _SMALL_RIM_SHARES)
        return LoopLimits(main_m, secondary_m, np.inf, reach_m, (low, high))
    area = 1e4 * rules["loop_area_ha"]
    main_m = rules.get("loop_main_m", 0) or _OBLONG_RIM * area**0.5
    return LoopLimits(main_m, secondary_m, area, reach_m, (_SMALL_AREA_SHARE * area,) * 2)


def _is_complete(loops: Loops, rules: Rules) -> bool:
    """Whether the user's mains need no more loops."""
    too_big = (loops.too_big(key, rules[key]).any() for key in LOOP_LIMITS if rules.has(key))
    return bool(len(loops.loop)) and not loops.too_far.any() and not any(too_big)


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
        trials = _TRIALS_PER_BLOCK[effort] * blocks * min((_FULL_EFFORT_BLOCKS / total) ** 0.5, 1)
        best = arrange(district, limits, round(trials), seed, progress)
        rings[district.links] |= best.is_main()
        done += blocks
    return rings
