"""The first steps of a whole project: the streets are built, and get their tanks with fixed levels."""

from __future__ import annotations

from dataclasses import dataclass

import shapely

from ..base.messages import Translate
from ..corridor.main_lanes import main_lanes
from ..corridor.utilities import Surroundings
from ..demand.allocation import Consumers
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..supply.connect import connect_sources
from ..supply.routes import Land
from ..supply.sources import set_aside_sources
from ..supply.supply_mains import with_supply_mains
from ..supply.tanks.siting import sites_table
from ..tables.outcome import Log
from ..tables.table import Table


@dataclass
class StorageOptions:
    storage: str = "auto"
    pump_hours: float = 20
    buildings: Table | None = None
    """By default the consumers, if they are buildings with outlines."""
    translate: Translate = str


class Storage:
    """`streets` are the inputs without the sources that this class joins to them later."""

    def __init__(
        self, inputs: Inputs, rules: Rules, log: Log, options: StorageOptions, consumers: Consumers
    ) -> None:
        self.rules, self.log, self.options = rules, log, options
        self.streets, self._sources = set_aside_sources(inputs, rules, log, options.storage)
        outlined = consumers.table if consumers.method in ("auto", "buildings") else None
        layer = outlined if options.buildings is None else options.buildings
        self._buildings = None if layer is None else layer.shapes[shapely.get_dimensions(layer.shapes) >= 0]
        self.tables: dict[str, Table] = {}

    def connected(self, network: Network, placed_in: Surroundings | None, storeys: int | None) -> Network:
        """The built streets with their tanks and trunks. `placed_in` is None if the pipes lie as drawn."""
        pipes = network.pipes.geometry
        lanes = None if placed_in is None else main_lanes(self.streets, pipes, self.rules, placed_in)
        self._land = Land.of(network, lanes, self._buildings)
        network, sites = connect_sources(
            network, self._sources, self._land, self.rules, storeys, self.options.pump_hours, self.log
        )
        if sites:
            self.tables["tank_sites"] = sites_table(
                sites, planning_figures(self.rules), self.options.translate
            )
        return network

    def supplied(self, network: Network, material: str) -> Network:
        """With the mains and pumps that fill the tanks."""
        feeders, hours = self._sources.feeders, self.options.pump_hours
        return with_supply_mains(network, feeders, self._land, self.rules, hours, material, self.log)
