"""Turning values beyond their limits into findings."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.network import Network
from ..network.pipe_profile import places_along
from ..tables.features import Features
from ..tables.outcome import Finding, Log, Severity
from .limits import Limit

Describe = Callable[[int], Message]
"""Names the load case that is worst for a row."""


def flag(
    log: Log,
    features: Features,
    where: Bools,
    severity: Severity,
    value: Floats,
    limit: Limit,
    message: Callable[[int], Message],
) -> None:
    layer, ids = features.schema.layer, features["id"]
    log.findings.extend(
        Finding(
            layer,
            ids[row],
            severity,
            message(row),
            float(value[row]),
            float(limit.value[row]),
            limit.clause[row],
        )
        for row in np.flatnonzero(where).tolist()
    )


def flag_along(
    log: Log,
    network: Network,
    where: Bools,
    value: Floats,
    share: Floats,
    limit: Limit,
    message: Callable[[int], Message],
    check: str = "",
) -> None:
    """Violations on pipes, each marked at its share of the pipe's length."""
    rows, first = np.flatnonzero(where), len(log.findings)
    flag(log, network.pipes, where, "violation", value, limit, message)
    places = places_along(network, rows, share[rows]).tolist()
    for finding, (x, y) in zip(log.findings[first:], places, strict=True):
        finding.at, finding.check = (x, y), check


def flag_unknown_limit(
    log: Log, features: Features, code: str, value: Floats, limit: Limit, where: Bools | bool = True
) -> None:
    message = Message(code, "Not checked: the limit depends on the population, and none was entered.")
    flag(log, features, np.isnan(limit.value) & where, "unchecked", value, limit, lambda _: message)
