"""A network as a networkx graph, which only the API can give."""

from __future__ import annotations

from dataclasses import replace

import networkx as nx

from ..core.jobs.arguments import Arguments
from ..core.jobs.prepare.build_network import JOB as BUILD_NETWORK
from ..core.jobs.shared import limits, network
from ..core.network.assemble import assemble
from .call import open_door
from .settings import Layer

_JOB = replace(
    BUILD_NETWORK,
    name="to_graph",
    parameters=[item for item in BUILD_NETWORK.parameters if item not in network.JOINING],
)


def to_graph(pipes: Layer, nodes: Layer | None = None, **settings: object) -> nx.MultiGraph:
    """The network with node ids as nodes and pipe ids as edge keys. Both carry their fields and geometry.

    Args:
        pipes: The pipes.
        nodes: The nodes, if any.
        **settings: How the layers are read, as in `build_network`. Lines that cross are not joined.

    Raises:
        SebekeError: For bad input.
    """
    door, log = open_door(_JOB, {"pipes": pipes, "nodes": nodes, **settings})
    given = Arguments(_JOB.declared, door)
    built = assemble(network.inputs(given), limits.rules(given), log)
    points, lines = (
        door.frames.write(features.to_table(["kind"])).to_dict("records")
        for features in (built.nodes, built.pipes)
    )
    graph = nx.MultiGraph()
    graph.add_nodes_from((row["id"], row) for row in points)
    graph.add_edges_from((row["from_node"], row["to_node"], row["id"], row) for row in lines)
    return graph
