"""The sizes of a dead-point calculation: least cost within the limits, with the dead points balanced.

The flows do not depend on the sizes, so this is an integer program. Limits that cannot hold are bent least.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, SebekeError
from ...compliance.limits import Limits
from ..size_options import SizeOptions
from .method import Calculation

_RUNGS_OFFERED = 10
_FEW_PIPES = 60
_MAX_BRANCHINGS = 100
_GAP = 3e-3
_SAFETY_M = 1e-3
_AIM = 0.6
"""The relaxed program aims at this share of the allowed imbalance, which leaves room for rounding."""


def balanced_design(
    calculation: Calculation,
    size_options: SizeOptions,
    limits: Limits,
    level: Floats,
    elevation: Floats,
    imbalance_m: float,
) -> Ints:
    program = _Program(calculation, size_options, limits, level, elevation)
    rungs = np.arange(size_options.cost.shape[1])
    offered = (rungs >= program.first[:, None]) & (
        rungs < np.minimum(program.first + _RUNGS_OFFERED, size_options.count)[:, None]
    )
    if len(program.wet) > _FEW_PIPES:
        # With pipes allowed to be part one size and part another, few are; only they and the enlarged ones
        # stay open.
        used = program.solve(offered, imbalance_m * _AIM, whole=False) > 1e-6
        beside = np.roll(used, 1, axis=1) | np.roll(used, -1, axis=1)
        offered &= used | (beside & (used & (rungs > program.first[:, None])).any(axis=1, keepdims=True))
    shares = program.solve(offered, imbalance_m, whole=True)
    return size_options.max_of_pieces(np.where(calculation.upper >= 0, shares.argmax(axis=1), program.first))


def _with_another_feed(calculation: Calculation) -> Bools:
    """The reducing valves that lie on the way to only one side of a dead point between mains."""
    forest, cuts = calculation.forest, calculation.between_mains
    found = np.zeros(len(cuts), dtype=bool)
    for valve in np.flatnonzero(np.isfinite(calculation.held)).tolist():
        beyond = forest.from_root((forest.link == valve).astype(float))
        found[valve] = (beyond[calculation.upper[cuts]] != beyond[calculation.lower[cuts]]).any()
    return found


class _Program:
    def __init__(
        self,
        calculation: Calculation,
        size_options: SizeOptions,
        limits: Limits,
        level: Floats,
        elevation: Floats,
    ) -> None:
        self.calculation, self.size_options, self.level = calculation, size_options, level
        flow = np.nan_to_num(calculation.design_flow)[:, None]
        self.loss = size_options.friction(np.broadcast_to(flow, size_options.cost.shape))[0]
        most = np.nan_to_num(limits.max_velocity.value, nan=np.inf, posinf=np.inf)[:, None]
        too_fast = np.cumprod(np.abs(flow) / size_options.friction.area > most, axis=1).sum(axis=1)
        self.first = size_options.max_of_pieces(np.minimum(too_fast, size_options.count - 1))
        self.wet = np.flatnonzero(calculation.upper >= 0)
        least = np.fmax((elevation + limits.min_pressure.value)[calculation.lower], calculation.tank_level)[
            self.wet
        ]
        # A node too high for any size must not buy the widest pipes for nothing.
        best = calculation.heads(level, np.zeros(len(flow)))[1][self.wet]
        self.min_head = np.where(least < best, least + _SAFETY_M, -np.inf)
        # The program may take a reducing valve's head as lower than it is. Where that could seem to balance
        # a dead point fed from elsewhere too, the valve must hold its setting.
        held, shared = calculation.held[self.wet], _with_another_feed(calculation)[self.wet]
        self.min_head = np.where(shared & (best >= held), np.maximum(self.min_head, held), self.min_head)
        place = np.full(len(flow) + 1, -1)
        place[self.wet] = np.arange(len(self.wet))
        self._feeder = place[calculation.forest.link]

    def _head_at(self, nodes: Ints) -> sparse.csr_matrix:
        fed = np.flatnonzero(self._feeder[nodes] >= 0)
        return sparse.csr_matrix(
            (np.ones(len(fed)), (fed, self._feeder[nodes[fed]])), shape=(len(nodes), len(self.wet))
        )

    def solve(self, offered: Bools, imbalance_m: float, whole: bool) -> Floats:
        """The share of each pipe in each size.

        The unknowns are those shares, the head at each pipe's lower end, its shortfall, and each imbalance's
        excess.
        """
        calculation, wet, level = self.calculation, self.wet, self.level
        row, rung = np.nonzero(offered[wet])
        link, pipes = wet[row], len(wet)
        # The pieces of a street share their unknowns.
        pick = np.unique(self.size_options.leader[link] * offered.shape[1] + rung, return_inverse=True)[1]
        picks = pick.max() + 1
        cuts = np.flatnonzero(calculation.between_mains[wet] & np.isfinite(imbalance_m))
        upper, lower = calculation.upper[wet], calculation.lower[wet]
        one, excess = sparse.identity(pipes, format="csr"), sparse.identity(len(cuts))
        gap = one[cuts] - self._head_at(lower[cuts])
        by_pipe = [
            sparse.csr_matrix((values, (row, pick)), shape=(pipes, picks))
            for values in (np.ones(len(row)), self.loss[link, rung])
        ]
        matrix = sparse.bmat(
            [
                [by_pipe[0], None, None, None],
                [by_pipe[1], one - self._head_at(upper), None, None],
                [None, one, one, None],
                [None, gap, None, -excess],
                [None, gap, None, excess],
            ]
        )
        allowed, far = imbalance_m - _SAFETY_M, np.full(len(cuts), np.inf)
        held, given = calculation.held[wet], level[upper] + calculation.lift[wet]
        least = np.where(np.isinf(held), given, -np.inf)
        low = np.concatenate([np.ones(pipes), least, self.min_head, -far, level[lower[cuts]] - allowed])
        high = np.concatenate(
            [np.ones(pipes), given, np.full(pipes, np.inf), level[lower[cuts]] + allowed, far]
        )
        scale = 1e3 / max(self.size_options.cost_of(self.first), 1e-9)
        cost = np.bincount(pick, self.size_options.cost[link, rung]) * scale
        counts = [picks, pipes, pipes + len(cuts)]
        result = milp(
            np.concatenate(
                [cost, np.zeros(pipes), np.full(pipes, 1e5), np.full(len(cuts), 1e4 if whole else 50)]
            ),
            constraints=LinearConstraint(matrix, low, high),
            integrality=np.repeat([int(whole), 0, 0], counts),
            bounds=Bounds(
                np.repeat([0, -np.inf, 0], counts),
                np.concatenate([np.ones(picks), held, np.full(counts[2], np.inf)]),
            ),
            options={"node_limit": _MAX_BRANCHINGS, "mip_rel_gap": _GAP},
        )
        if result.x is None:
            raise SebekeError(
                Message(
                    "NO_DESIGN",
                    "No sizes were found for the dead-point calculation ({reason}). Use Size pipes.",
                    reason=result.message,
                )
            )
        shares = np.zeros(offered.shape)
        shares[link, rung] = result.x[pick]
        return shares
