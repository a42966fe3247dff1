"""A project's fittings: those in the line before the sizes are known, and the rest after."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from ..base.arrays import Ints
from ..base.messages import Message, Translate
from ..fittings.place import KINDS, FittingOptions, fit_network, place_fittings, proposals
from ..fittings.site import NODE_KIND, Fitting
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Log
from ..tables.reading import ReadOptions
from ..tables.table import Table

_MAX_ROUNDS = 4
_BESIDE_THE_LINE = ("thrust_blocks", "backfill_stops")


@dataclass
class ProjectFittings:
    reading: ReadOptions
    rules: Rules
    risk: str
    placed: dict[str, Fitting] = field(default_factory=dict)
    """Those that became nodes, by id."""

    def add_to(self, network: Network, log: Log) -> tuple[Network, Ints]:
        """Until no more are wanted; with each pipe's old row. What is wrong is left to the final check."""
        options = FittingOptions(self.risk, tuple(kind for kind in KINDS if kind not in _BESIDE_THE_LINE))
        parent = np.arange(len(network.pipes))
        for _ in range(_MAX_ROUNDS):
            placement = fit_network(network, self.reading, self.rules, Log(log.progress), options)
            fittings = zip(placement.names, placement.site.fittings, strict=True)
            new = {name: item for name, item in fittings if item.kind in NODE_KIND}
            if not new:
                break
            self.placed |= new
            network, parent = placement.network, parent[placement.parent]
        return network, parent

    def points(self, design: Inputs, log: Log, translate: Translate) -> Table:
        """Every fitting of the finished design, with the thrust blocks for its sizes and pressures."""
        own = Log()
        table = place_fittings(design, self.rules, own, FittingOptions(self.risk), translate).tables[
            "fittings"
        ]
        columns = table.columns
        nodes = design.nodes.columns if design.nodes else {}
        pressure = dict(zip(nodes["id"].tolist(), nodes["pressure_m"].tolist(), strict=True))
        for row, name in enumerate(columns["id"].tolist()):
            if item := self.placed.get(name):
                kind, reason = item.kind, item.reason
                if kind == "air_valve":  # It was placed before its pressure was known.
                    kind = "vent_stack" if pressure[name] < self.rules["vent_head_m"] else kind
                    reason = cast(Message, reason.values.get("reason", reason))
                columns["proposed"][row], columns["kind"][row] = 1, kind
                columns["reason"][row] = reason.render(translate)
        log.notes += proposals(Counter(columns["kind"][np.asarray(columns["proposed"]) == 1].tolist()))
        return table
