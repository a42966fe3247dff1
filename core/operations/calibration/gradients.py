"""How heads and flows answer to small changes, from the solver's factorised Jacobian."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...hydraulics.system import ACTIVE, Solution, System


@dataclass
class Response:
    """The change of each output (columns) for a unit change at each link or node (rows)."""

    to_loss: Floats
    to_demand: Floats
    to_level: Floats
    """Meaningful in the rows of sources."""


def respond(system: System, solution: Solution, of_heads: Floats, of_flows: Floats) -> Response:
    """An output is a weighted sum of one case's heads and flows. Each costs one adjoint solve."""
    if solution.factors is None or solution.conductance is None:
        raise ValueError("the solution has no factors")
    graph, incidence, count = system.graph, system.incidence, of_heads.shape[1]
    prvs, psvs = (rows[solution.status[rows, 0] == ACTIVE] for rows in map(system.rows, ("prv", "psv")))
    valves, held = np.concatenate([prvs, psvs]), np.concatenate([graph.end[prvs], graph.start[psvs]])
    if len(valves):
        # The factors tie a regulated node to its setting. Its balance, a further output, fixes the valve's
        # flow.
        of_heads = np.hstack([of_heads, np.zeros((graph.size, len(valves)))])
        of_flows = np.hstack([of_flows, incidence[held].T.toarray()])
    adjoint = solution.factors.solve(of_heads - incidence @ (solution.conductance * of_flows))
    to_flow = adjoint[graph.end] - adjoint[graph.start] + of_flows
    to_loss = -solution.conductance * to_flow
    parts = [to_loss, -adjoint, of_heads + incidence @ to_loss]
    if len(valves):
        parts[1][held, count + np.arange(len(valves))] -= 1
        through = np.linalg.lstsq(to_flow[valves, count:], to_flow[valves, :count], rcond=1e-9)[0]
        parts = [part[:, :count] - part[:, count:] @ through for part in parts]
    return Response(*parts)
