"""Pipes in the road: placing, checking, drawing, fitting out and pricing them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from geopandas import GeoDataFrame

from ..core.corridor import check as _check
from ..core.corridor import placing as _placing
from ..core.corridor.typical_sections import TEMPLATES
from ..core.corridor.utilities import CABLES, Surroundings
from ..core.costing.bill import TrenchOptions
from ..core.costing.prices import PRICES
from ..core.deliverables import cross_section as _cross_section
from ..core.deliverables import profile as _profile
from ..core.deliverables import quantities as _quantities
from ..core.fittings import place as _fittings
from .call import Call, Result, Sheet
from .deliverables import networks

_LAYERS = ("roads", "sewers", "connections", *CABLES)


class _RoadCall(Call):
    """Also takes the layers of `_LAYERS`, `templates` and `keep_sides`."""

    def __init__(self, keywords: dict[str, Any]) -> None:
        self.layers = {name: keywords.pop(name, None) for name in (*_LAYERS, "templates", "keep_sides")}
        super().__init__(keywords)

    def surroundings(self) -> Surroundings:
        tables = {name: self.optional(self.layers[name], name) for name in _LAYERS}
        return Surroundings(
            tables["roads"],
            self.optional(self.layers["templates"], "templates", TEMPLATES),
            tables["sewers"],
            {kind: table for kind in CABLES if (table := tables[kind]) is not None},
            tables["connections"],
            bool(self.layers["keep_sides"]),
        )


def place_pipes(roads: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Road centrelines to pipes in their slots. Also takes `sewers`, `templates` and `keep_sides`."""
    call = _RoadCall(settings)
    inputs = call.inputs(roads, nodes)
    inputs.pipes.name = "roads"
    return call.result(_placing.place_pipes(inputs, call.rules(), call.log, call.surroundings()))


def check_corridor(pipes: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Check against `roads`, `templates`, `sewers`, `gas`, `power`, `telecom` and `connections`.

    Each is optional. The offending stretches are in `result.stretches`.
    """
    call = _RoadCall(settings)
    return call.result(
        _check.check_corridor(call.inputs(pipes, nodes), call.rules(), call.log, call.surroundings())
    )


def cross_section(
    roads: GeoDataFrame,
    points: GeoDataFrame | None = None,
    *,
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    **settings: Any,
) -> Result:
    """The road at each point, with the layers that `check_corridor` takes. Save it as `plot`."""
    call = _RoadCall(settings | {"roads": roads})
    given = call.surroundings()
    inputs = call.inputs(roads[[roads.geometry.name]].iloc[:0] if pipes is None else pipes, nodes)
    return call.result(
        _cross_section.cross_section(inputs, call.rules(), call.log, given, call.optional(points, "points"))
    )


def profile(
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    *,
    path: Sequence[str] = (),
    manholes: GeoDataFrame | None = None,
    **settings: Any,
) -> Result:
    """The long section through the nodes in `path`; without pipes, of the `sewers`. Save it as `plot`."""
    call = _RoadCall(settings)
    water, sewers = networks(call, pipes, nodes, call.layers["sewers"], manholes, one_mapping=True)
    return call.result(
        _profile.profile(water, sewers, call.surroundings(), list(map(str, path)), call.rules(), call.log)
    )


def place_fittings(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame | None = None,
    *,
    risk: str = "medium",
    kinds: Sequence[str] = _fittings.KINDS,
    test_pressure: float | None = None,
    soil_bearing: float | None = None,
    **settings: Any,
) -> Result:
    """Propose fittings. `risk` is `very_high`, `high`, `medium` or `low`; pressures are in bar and kPa."""
    options = _fittings.FittingOptions(risk, tuple(kinds), test_pressure, soil_bearing)
    return Call(settings).run(_fittings.place_fittings, pipes, nodes, options)


def quantities(
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    *,
    manholes: GeoDataFrame | None = None,
    prices: Sheet | None = None,
    paving: str = "asphalt",
    wall_angle: float = 90.0,
    **settings: Any,
) -> Result:
    """The bill of quantities of the pipes, the `sewers` or both, in `result.quantities` and as `report`."""
    call = _RoadCall(settings)
    water, sewers = networks(call, pipes, nodes, call.layers["sewers"], manholes, one_mapping=True)
    options, table = TrenchOptions(paving, wall_angle), call.optional(prices, "prices", PRICES)
    return call.result(_quantities.quantities(water, sewers, call.rules(), call.log, options, table))
