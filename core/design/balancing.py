"""Choosing the sizes of a dead-point calculation: least cost within the limits, with the dead points
balanced.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from ..arrays import Floats, Ints
from ..compliance.limits import Limits
from ..hydraulics.dead_point import Calculation
from ..messages import Message, SebekeError
from .ladders import Ladders

_RUNGS_OFFERED = 10
_MOST_BRANCHINGS = 300
_GAP = 2e-3
_SAFETY_M = 1e-3


def balanced_design(
    calculation: Calculation,
    ladders: Ladders,
    limits: Limits,
    level: Floats,
    elevation: Floats,
    imbalance_m: float,
) -> Ints:
    """The flows do not depend on the sizes, so this is an integer program.

    Limits that cannot hold are bent least.
    """
    flow = np.nan_to_num(calculation.design_flow)[:, None]
    loss = ladders.friction(np.broadcast_to(flow, ladders.cost.shape))[0]
    too_fast = (
        np.abs(flow) / ladders.friction.area
        > np.nan_to_num(limits.most_velocity.value, nan=np.inf, posinf=np.inf)[:, None]
    )
    first = np.minimum(np.cumprod(too_fast, axis=1).sum(axis=1), ladders.count - 1)
    wet = np.flatnonzero(calculation.upper >= 0)
    rungs = np.arange(ladders.cost.shape[1])
    row, rung = np.nonzero(
        (rungs >= first[wet, None]) & (rungs < np.minimum(first + _RUNGS_OFFERED, ladders.count)[wet, None])
    )
    link, pipes, picks = wet[row], len(wet), len(row)

    # Unknowns: a pick for each offered size, the head at each pipe's lower end, its shortfall, and each
    # imbalance's excess.
    place = np.full(len(flow) + 1, -1)
    place[wet] = np.arange(pipes)
    feeder = place[calculation.forest.link]

    def head_at(nodes: Ints) -> sparse.csr_matrix:
        fed = np.flatnonzero(feeder[nodes] >= 0)
        return sparse.csr_matrix((np.ones(len(fed)), (fed, feeder[nodes[fed]])), shape=(len(nodes), pipes))

    cuts = np.flatnonzero(calculation.between_mains[wet] & np.isfinite(imbalance_m))
    upper, lower = calculation.upper[wet], calculation.lower[wet]
    one, excess = sparse.identity(pipes, format="csr"), sparse.identity(len(cuts))
    gap = one[cuts] - head_at(lower[cuts])
    matrix = sparse.bmat(
        [
            [
                sparse.csr_matrix((np.ones(picks), (row, np.arange(picks))), shape=(pipes, picks)),
                None,
                None,
                None,
            ],
            [
                sparse.csr_matrix((loss[link, rung], (row, np.arange(picks))), shape=(pipes, picks)),
                one - head_at(upper),
                None,
                None,
            ],
            [None, one, one, None],
            [None, gap, None, -excess],
            [None, gap, None, excess],
        ]
    )
    least = np.nan_to_num(elevation + limits.least_pressure.value + _SAFETY_M, nan=-np.inf, neginf=-np.inf)[
        lower
    ]
    # A node too high for any size must not buy the widest pipes for nothing.
    least = np.where(least > level[calculation.forest.root[upper]], -np.inf, least)
    allowed, far = imbalance_m - _SAFETY_M, np.full(len(cuts), np.inf)
    low = np.concatenate([np.ones(pipes), level[upper], least, -far, level[lower[cuts]] - allowed])
    high = np.concatenate(
        [np.ones(pipes), level[upper], np.full(pipes, np.inf), level[lower[cuts]] + allowed, far]
    )
    cost = ladders.cost[link, rung] / max(ladders.cost_of(first), 1e-9) * 1e3
    counts = [picks, pipes, pipes + len(cuts)]
    result = milp(
        np.concatenate([cost, np.zeros(pipes), np.full(pipes, 1e5), np.full(len(cuts), 1e4)]),
        constraints=LinearConstraint(matrix, low, high),
        integrality=np.repeat([1, 0, 0], counts),
        bounds=Bounds(np.repeat([0, -np.inf, 0], counts), np.repeat([1, np.inf, np.inf], counts)),
        options={"node_limit": _MOST_BRANCHINGS, "mip_rel_gap": _GAP},
    )
    if result.x is None:
        raise SebekeError(
            Message(
                "NO_DESIGN",
                "No sizes were found for the dead-point calculation ({reason}). Use Size pipes.",
                reason=result.message,
            )
        )
    design, picked = first.copy(), result.x[:picks] > 0.5
    design[link[picked]] = rung[picked]
    return design
