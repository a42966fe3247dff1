"""A water network: pipes and nodes joined into a graph."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..tables.features import Features
from .catalogue import Product
from .duties import Duties
from .fields import FITTING_KINDS, SOURCE_KINDS
from .graph import Graph
from .model import Model
from .terrain import Terrain


@dataclass
class Network:
    pipes: Features
    """Every link in service, pumps and valves included."""
    nodes: Features
    graph: Graph
    model: Model
    formula: str
    idle_pipes: Features
    """Abandoned, empty or of no length: kept in the output, left out of the calculation."""
    idle_nodes: Features
    catalogue: tuple[Product, ...] = ()
    """The user's catalogue, if there is one."""
    terrain: Terrain | None = None
    prices: Floats = field(default_factory=lambda: np.zeros(0))

    @cached_property
    def is_source(self) -> Bools:
        return self.nodes.among("kind", SOURCE_KINDS)

    @cached_property
    def is_pipe(self) -> Bools:
        return np.asarray(self.pipes["kind"] == "pipe")

    @cached_property
    def is_shut_valve(self) -> Bools:
        return np.asarray((self.nodes["status"] == "closed") & (self.nodes["kind"] == "valve"))

    @cached_property
    def is_closed(self) -> Bools:
        """Links that are closed themselves, or end at a closed valve."""
        shut = self.is_shut_valve
        return np.asarray((self.pipes["status"] == "closed") | shut[self.graph.start] | shut[self.graph.end])

    @property
    def is_dead_leg(self) -> Bools:
        """Open pipes with a closed valve at one end: no water passes them, but the other end fills them."""
        shut, is_open = self.is_shut_valve, self.pipes["status"] != "closed"
        return np.asarray(self.is_pipe & is_open & (shut[self.graph.start] != shut[self.graph.end]))

    @cached_property
    def is_one_way(self) -> Bools:
        regulating = self.pipes.among("kind", ("prv", "psv")) & (self.pipes["status"] != "fully_open")
        return np.asarray(regulating | (self.pipes["kind"] == "pump") | (self.pipes["status"] == "cv"))

    @property
    def in_line_fittings(self) -> Bools:
        return np.asarray(self.nodes.among("kind", FITTING_KINDS) & (self.graph.degree() == 2))

    @property
    def serves(self) -> Bools:
        """The pipes along which customers are connected."""
        return self._duties.serving()

    @property
    def role(self) -> Objects:
        """Each link's role by what it does. The checks use this, and not the field."""
        return self._duties.roles()

    @property
    def taps(self) -> Bools:
        """The nodes where water is taken: those with a demand, and hydrants."""
        nodes = self.nodes
        found = (nodes["demand_ls"] > 0) | (nodes["alloc_ls"] > 0) | (nodes["kind"] == "hydrant")
        if further := {demand.node for demand in self.model.demands if demand.flow_ls > 0}:
            found |= np.array([name in further for name in nodes["id"].tolist()])
        return np.asarray(found & ~self.is_source)

    @property
    def _duties(self) -> Duties:
        return Duties(self.pipes, self.graph, self.is_source, ~self.is_closed, self.taps)

    @property
    def costs(self) -> Floats:
        """NaN without a price, and for a pipe that is kept and already in the ground."""
        laid = (self.pipes["fixed"] == 1) & (self.pipes["state"] == "functional")
        return np.where(laid, np.nan, self.prices * self.pipes["length_m"])

    @cached_property
    def node_index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.nodes["id"].tolist())}

    @cached_property
    def pipe_index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.pipes["id"].tolist())}
