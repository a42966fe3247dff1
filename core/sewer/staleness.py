"""Whether the results in the sewer layers still follow from their data."""

from __future__ import annotations

import numpy as np

from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .network import SewerNetwork, lowest_inverts
from .roughness import conduits_of
from .routing import own_flows, route


def stored_results(features: Features) -> Features:
    """The result fields of sewers or manholes."""
    fields = [item for item in features.schema.results.values() if item.name != "derived"]
    return read_features(features.table, Schema(features.schema.layer, fields), Log())


def results_are_current(network: SewerNetwork, of_sewers: Features, of_manholes: Features) -> bool:
    depth, noted = network.manholes["ground_m"] - lowest_inverts(network), of_manholes["depth_m"]
    as_deep = network.is_outfall | np.isnan(noted) | np.isclose(noted, depth, rtol=1e-4, atol=2e-3)
    return bool(as_deep.all()) and sewers_are_current(network, of_sewers)


def sewers_are_current(network: SewerNetwork, results: Features) -> bool:
    conduits = conduits_of(network)
    flows = route(network, own_flows(network), conduits)
    return all(
        (~results.has(name) | np.isclose(results[name], fresh, rtol=1e-4, atol=slack)).all()
        for name, fresh, slack in (
            ("slope", network.slope, 1e-7),
            ("design_ls", flows, 2e-3),
            ("full_ls", 1000 * conduits.full(network.slope)[0], 2e-3),
        )
    )
