"""From the user's tables to a `Network`. Every job starts here."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.messages import Message, SebekeError
from ..standards.rules import Rules
from ..tables.outcome import Log
from ..tables.table import collector_paused
from . import cleaning
from .catalogue import read_catalogue
from .devices import face_downstream, insert_devices
from .elevations import derive_levels
from .formulas import ROUGHNESS_FIELD, resolve_formula
from .inputs import Inputs, check_count
from .joining import MIN_LENGTH_M, join
from .layers import question_values, read_layers, require_metres, set_aside_idle, settle_all_ids
from .model import read_model
from .network import Network
from .roles import derive_roles
from .sizes import derive_sizes


@collector_paused()
def assemble(
    inputs: Inputs, rules: Rules, log: Log, building: bool = False, uses_roles: bool = True
) -> Network:
    """Read, join and complete the layers. Only `building` moves ends, joins streets and adds trunks."""
    check_count(inputs.pipes.name, inputs.pipes.size)
    model = read_model(inputs.model, log)
    catalogue = read_catalogue(inputs.catalogue, log) if inputs.catalogue is not None else ()
    pipes, nodes, devices = read_layers(inputs, log)
    log.progress(0.2)
    settle_all_ids(pipes, nodes, log)
    pipes, nodes, idle_pipes, idle_nodes = set_aside_idle(pipes, nodes, log)
    pipes = cleaning.single_lines(pipes, log)
    placed = set()
    if len(devices):
        cleaning.settle_ids(devices, "D", log, pipes["id"])
        devices["id"][:] = [
            name if name not in set(pipes["id"]) else f"{kind}_{name}"
            for name, kind in zip(devices["id"], devices["kind"], strict=True)
        ]
        placed = set(devices["id"][~devices.is_own("from_node")])
        pipes = insert_devices(pipes, devices, inputs.tolerance, log)
    require_metres(pipes, building, log)
    log.progress(0.3)

    topology, collapsed = join(pipes, nodes, inputs, building, log)
    log.progress(0.7)
    pipes, nodes, graph = topology.finish("J", idle_nodes["id"].tolist())
    nodes.put("kind", "junction", ~nodes.has("kind"))
    formula = resolve_formula(inputs.headloss, model.word("headloss"))
    network = Network(
        pipes,
        nodes,
        graph,
        model,
        formula,
        idle_pipes.followed_by(collapsed),
        idle_nodes,
        catalogue,
        inputs.terrain,
    )
    if not len(pipes):
        raise SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=inputs.pipes.name))
    face_downstream(pipes, graph, network.is_source, placed)
    pipes.derive("length_m", np.maximum(shapely.length(pipes.geometry), MIN_LENGTH_M).round(3))
    if inputs.model is None:
        question_values(pipes, log)
    derive_levels(pipes, nodes, graph, network.is_source, inputs.terrain, rules, log)
    log.progress(0.8)
    if uses_roles or not pipes.has("role").all():
        derive_roles(pipes, graph, network.is_source, nodes.filled("demand_ls", 0) != 0, rules)
    refresh_sizes(network, rules)
    log.progress(1)
    return network


def refresh_sizes(network: Network, rules: Rules) -> None:
    roughness = ROUGHNESS_FIELD[network.formula]
    network.prices = derive_sizes(network.pipes, roughness, rules.has("classic_roughness"), network.catalogue)
