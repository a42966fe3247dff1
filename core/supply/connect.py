"""Giving built streets their tanks: the user's, each joined by a trunk, or one on a proposed site."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message, SebekeError, listed
from ..network.build import no_source
from ..network.lines import xy_of
from ..network.network import Network
from ..network.roles import derive_roles
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..tables.features import Features
from ..tables.outcome import Log
from .extend import with_nodes
from .routes import Land
from .sources import Sources
from .tanks.siting import Site, Siting
from .trunks import with_trunks


def connect_sources(
    network: Network,
    sources: Sources,
    land: Land,
    rules: Rules,
    storeys: int | None,
    pump_hours: float,
    log: Log,
) -> tuple[Network, list[Site]]:
    """Also gives the sites that were considered, the chosen one first. The demand is already allocated."""
    sites: list[Site] = []
    _fill_in_levels(sources.feeders, network, log)
    if sources.needs_site:
        first = len(network.nodes)
        trial = with_nodes(network, sources.feeders, Log())
        feeders = np.arange(first, len(trial.nodes))
        siting = Siting(trial, feeders, land, rules, planning_figures(rules), storeys, pump_hours)
        sites = siting.best_sites()
        network = siting.with_tank(network, sites, log)
    elif len(sources.direct):
        first = len(network.nodes)
        network = with_nodes(network, sources.direct, log)
        network = with_trunks(network, np.arange(first, len(network.nodes)), land, rules, log)
    if not network.is_source.any():
        raise SebekeError(no_source())
    nodes, rows = network.nodes, np.flatnonzero(network.is_source)
    for xy in sources.becomes_tank:
        nodes.put("kind", "tank", rows[[np.hypot(*(xy_of(nodes.geometry[rows]) - xy).T).argmin()]])
    derive_roles(network.pipes, network.graph, network.is_source, nodes.filled("demand_ls", 0) != 0, rules)
    return network, sites


def _fill_in_levels(feeders: Features, network: Network, log: Log) -> None:
    if not len(feeders):
        return
    if network.terrain is not None:
        feeders.derive("ground_m", network.terrain.levels(xy_of(feeders.geometry)).round(3))
    lacking = ~feeders.has("level_m")
    feeders.put("level_m", feeders["ground_m"], lacking)
    if not feeders.has("level_m").all():
        raise SebekeError(
            Message(
                "NO_LEVEL",
                "{layer}, {features:feature|features} {features}, field level_m: a source needs its water "
                "level above datum.",
                layer=feeders.table.name,
                features=listed(feeders["id"][~feeders.has("level_m")]),
            )
        )
    if lacking.any():
        log.warnings.append(
            Message(
                "NO_LEVEL",
                "The water in {features} is taken to stand at ground level. For a well, enter its level "
                "while pumping in level_m.",
                features=listed(feeders["id"][lacking]),
            )
        )
