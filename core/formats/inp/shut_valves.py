"""EPANET has no valve at a node, so a shut one closes its pipes. Comments let an import restore it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...base.arrays import Bools
from ...network.network import Network

_MARK = ";sebeke:shut"


def is_shut_valve_comment(line: str) -> bool:
    return line.startswith(_MARK)


def shut_valve_comments(
    network: Network, written: Bools, node_ids: Sequence[str], link_ids: Sequence[str]
) -> list[str]:
    graph = network.graph
    valve = np.where(network.is_shut_valve[graph.start], graph.start, graph.end)
    legs = np.flatnonzero(network.is_dead_leg & written & (network.pipes["status"] != "cv"))
    return [f"{_MARK} {node_ids[valve[leg]]} {link_ids[leg]}" for leg in legs.tolist()]


def restore_shut_valves(
    text: str, nodes: dict[str, dict[str, Any]], links: dict[str, dict[str, Any]]
) -> None:
    """Unless the file has since been edited, so that water passes the node."""
    legs = re.findall(rf"^[ \t]*{_MARK} (\S+) (\S+)", text, re.MULTILINE)
    if not legs:
        return
    passed = {end for row in links.values() if row["status"] != "closed" for end in row["ends"]}
    for node, link in legs:
        is_shut = node not in passed and node in links.get(link, {}).get("ends", ())
        if is_shut and nodes[node]["kind"] in ("junction", "valve"):
            nodes[node].update(kind="valve", status="closed")
            links[link]["status"] = "open"
