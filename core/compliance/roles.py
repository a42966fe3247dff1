"""Saying where a pipe is checked by what it does, and not by its role."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message
from ..network.fields import CARRIER_ROLES
from ..network.network import Network
from ..tables.outcome import Finding, Log


def check_roles(network: Network, log: Log) -> None:
    pipes, role = network.pipes, network.role
    messages = {
        "transmission": Message(
            "ROLE_DIFFERS", "It only carries water between sources, so it is checked as a transmission main."
        ),
        "trunk": Message(
            "ROLE_DIFFERS",
            "Its line feeds customers or hydrants with no tank between, so it is checked as a trunk main.",
        ),
        "secondary": Message(
            "ROLE_DIFFERS", "It carries a street's water, so it is checked as a secondary pipe."
        ),
    }
    lined = Message(
        "ROLE_DIFFERS",
        "It has customers or hydrants on it, so the pressure limits hold along it. If there are none between "
        "its nodes, set its density_k to 0.",
    )
    has_customers = network.serves & np.isin(role, CARRIER_ROLES)
    differs = network.is_pipe & pipes.is_own("role") & (role != pipes["role"])
    log.findings.extend(
        Finding("pipes", pipes["id"][row], "advice", lined if has_customers[row] else messages[role[row]])
        for row in np.flatnonzero(differs | has_customers).tolist()
    )
