"""Seeded towns among hills, and the steps of a project that concern their tanks."""

from dataclasses import dataclass

import numpy as np

from sebeke.core.corridor.placing import placed_inputs
from sebeke.core.corridor.utilities import Surroundings
from sebeke.core.demand.allocation import Consumers, allocate
from sebeke.core.network.build import build
from sebeke.core.network.network import Network
from sebeke.core.project.storage import Storage, StorageOptions
from sebeke.core.supply.tanks.levels import fix_levels, prove_tanks
from sebeke.core.tables.outcome import Log

from .places import X, Y
from .tables import national, rows_of, table, terrain, water

EXTENT = (-700, -700, 1300, 1300)


def streets(count=4, block=200, **fields):
    ends = (count - 1) * block
    return [
        {"wkt": f"LINESTRING({X + a} {Y + b}, {X + c} {Y + d})"} | fields
        for at in range(0, ends + 1, block)
        for a, b, c, d in ((0, at, ends, at), (at, 0, at, ends))
    ]


def source(name, x, y, **fields):
    return {"id": name, "wkt": f"POINT({X + x} {Y + y})"} | fields


def building(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return {"wkt": f"POLYGON(({', '.join(f'{X + x} {Y + y}' for x, y in corners)}))"}


def hills(seed):
    """A tilted plain with up to four hills, as a function of x and y."""
    rng = np.random.default_rng(seed)
    tilt = rng.uniform(-0.03, 0.03, 2)
    tops = [
        (*rng.uniform(-600, 1200, 2), rng.uniform(10, 80), rng.uniform(150, 400))
        for _ in range(rng.integers(5))
    ]
    return lambda x, y: (
        500
        + tilt[0] * x
        + tilt[1] * y
        + sum(rise * np.exp(-((x - a) ** 2 + (y - b) ** 2) / width**2) for a, b, rise, width in tops)
    )


@dataclass
class Stored:
    network: Network
    log: Log
    sites: list

    def node(self, name):
        row = self.network.node_index[name]
        return {field: values[row] for field, values in self.network.nodes.values.items()}

    def link(self, name):
        row, pipes = self.network.pipe_index[name], self.network.pipes
        return {field: values[row] for field, values in pipes.values.items()} | {"line": pipes.geometry[row]}

    @property
    def said(self):
        return {message.code for message in self.log.notes + self.log.warnings}


def stored(height, nodes=None, rules=None, lines=None, buildings=None, **options):
    """The network with its tanks, trunks and supply mains, before its streets are sized."""
    rules, log = rules or national(4000), Log()
    ground = None if height is None else terrain(height, EXTENT)
    inputs = water({"PIPES": lines or streets(), "NODES": nodes}, terrain=ground)
    storage = Storage(inputs, rules, log, StorageOptions(buildings=table(buildings), **options), Consumers())
    placed = placed_inputs(storage.streets, rules, log)
    network = build(placed, rules, log)
    allocate(network, rules, Consumers(), log)
    network = storage.connected(network, None if placed is storage.streets else Surroundings(), None)
    fix_levels(network, rules, None, log)
    network = storage.supplied(network, "own")
    prove_tanks(network, rules, None, log)
    return Stored(network, log, rows_of(storage.tables["tank_sites"]) if storage.tables else [])
