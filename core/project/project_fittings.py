"""A project's fittings: those in the line before the sizes are known, and the rest after."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ..base.messages import Translate
from ..fittings.place import KINDS, FittingOptions, fit_network, place_fittings, proposals
from ..fittings.site import NODE_KIND, Fitting
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Log
from ..tables.reading import ReadOptions
from ..tables.table import Table

_BESIDE_THE_LINE = ("thrust_blocks", "backfill_stops")


@dataclass
class ProjectFittings:
    reading: ReadOptions
    rules: Rules
    risk: str
    placed: dict[str, Fitting] = field(default_factory=dict)
    """Those that became nodes, by id."""

    def add_to(self, network: Network, log: Log) -> Network:
        """What is wrong with the fittings is left to the final check."""
        kinds = tuple(kind for kind in KINDS if kind not in _BESIDE_THE_LINE)
        placement = fit_network(
            network, self.reading, self.rules, Log(log.progress), FittingOptions(self.risk, kinds)
        )
        self.placed |= {
            name: item
            for name, item in zip(placement.names, placement.site.fittings, strict=True)
            if item.kind in NODE_KIND
        }
        return placement.network

    def points(self, design: Inputs, log: Log, translate: Translate) -> Table:
        """Every fitting of the finished design, with the thrust blocks for its sizes and pressures."""
        own = Log()
        table = place_fittings(design, self.rules, own, FittingOptions(self.risk), translate).tables[
            "fittings"
        ]
        columns = table.columns
        for row, name in enumerate(columns["id"].tolist()):
            if item := self.placed.get(name):
                columns["proposed"][row], columns["kind"][row] = 1, item.kind
                columns["reason"][row] = item.reason.render(translate)
        log.notes += proposals(Counter(columns["kind"][np.asarray(columns["proposed"]) == 1].tolist()))
        return table
