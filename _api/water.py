"""Building, solving, sizing and checking a water network."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import networkx as nx
from geopandas import GeoDataFrame

from ..core.compliance import failures as _failures
from ..core.compliance import fire_flow as _fire_flow
from ..core.compliance import full_check as _review
from ..core.compliance import valve_segments as _segments
from ..core.compliance.load_cases import CaseOptions
from ..core.corridor.typical_sections import TEMPLATES
from ..core.corridor.utilities import Surroundings
from ..core.deliverables.design_report import design_report
from ..core.demand import allocation as _allocation
from ..core.formats import epanet_run as _epanet
from ..core.formats.inp import read as _inp_read
from ..core.formats.inp import write as _inp_write
from ..core.hydraulics import steady as _steady
from ..core.network import build as _build
from ..core.network.assemble import assemble
from ..core.project import pipeline as _whole
from ..core.sizing import size_pipes as _sizing
from ..core.sizing.dead_point import calculate as _dead_point
from .call import Call, Result, Sheet


def build_network(pipes: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Clean, node and connect the layers, and take elevations."""
    return Call(settings).run(_build.build_network, pipes, nodes)


def allocate_demand(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    method: str = "auto",
    consumers: GeoDataFrame | None = None,
    weight_field: str = "",
    **settings: Any,
) -> Result:
    """Spread the design flow by `length`, `buildings`, `meters` or `zones`."""
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    where = _allocation.Consumers(method, call.optional(consumers, "consumers"), weight_field)
    return call.result(_allocation.allocate_demand(inputs, call.rules(), call.log, where))


def solve_network(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, method: str = "newton", **settings: Any
) -> Result:
    """The steady state by `newton`, `hardy_cross` or `linear_theory`."""
    return Call(settings).run(_steady.solve_network, pipes, nodes, method)


def dead_point(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, size: bool = False, material: str = "own", **settings: Any
) -> Result:
    """The dead-point calculation; `size` also chooses the diameters."""
    call = Call(settings)
    return call.run(
        _dead_point.dead_point,
        pipes,
        nodes,
        _dead_point.DeadPointOptions(size, material, call.settings.storeys),
    )


def check_compliance(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, fire: bool = True, failures: str = "none", **settings: Any
) -> Result:
    """Check every load case. `failures` is `none`, `loop_closing` or `all`."""
    call = Call(settings)
    return call.run(
        _review.check_compliance, pipes, nodes, CaseOptions(fire, failures, call.settings.storeys)
    )


def size_pipes(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    fire: bool = True,
    failures: str = "none",
    material: str = "own",
    effort: str = "normal",
    seed: int = 0,
    **settings: Any,
) -> Result:
    """Least-cost diameters.

    `material` is `own`, `PE100`, `PVC` or `Ductile`; `effort` is `quick`, `normal` or `thorough`.
    """
    call = Call(settings)
    options = _sizing.SizingOptions(
        CaseOptions(fire, failures, call.settings.storeys), material, effort, seed
    )
    return call.run(_sizing.size_pipes, pipes, nodes, options)


def design_network(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    sizing: str = "least_cost",
    pressure_zones: bool = False,
    fire: bool = True,
    failures: str = "none",
    material: str = "own",
    effort: str = "normal",
    seed: int = 0,
    allocation: str = "auto",
    consumers: GeoDataFrame | None = None,
    weight_field: str = "",
    sewers: GeoDataFrame | None = None,
    templates: Sheet | None = None,
    keep_sides: bool = False,
    **settings: Any,
) -> Result:
    """Build, allocate, size (by `least_cost` or `dead_point`) and check."""
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    where = _allocation.Consumers(allocation, call.optional(consumers, "consumers"), weight_field)
    options = _sizing.SizingOptions(
        CaseOptions(fire, failures, call.settings.storeys), material, effort, seed
    )
    sections = call.optional(templates, "templates", TEMPLATES)
    around = Surroundings(None, sections, call.optional(sewers, "sewers"), keep_sides=keep_sides)
    rules = call.rules()
    network, outcome = _whole.design_network(
        inputs, rules, call.log, where, options, sizing, pressure_zones, around
    )
    outcome.files["report"] = design_report(network, rules, options.cases, outcome, call.log)
    return call.result(outcome)


def fire_flow(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    fire_flow: float | None = None,
    other_fires: bool = True,
    together: Sequence[str] = (),
    available: bool = True,
    **settings: Any,
) -> Result:
    """A fire of `fire_flow` L/s at each hydrant in turn, or at the hydrants in `together` at once."""
    call = Call(settings)
    options = _fire_flow.FireOptions(fire_flow, other_fires, together, available, call.settings.storeys)
    return call.run(_fire_flow.fire_flow, pipes, nodes, options)


def pipe_failures(pipes: GeoDataFrame, nodes: GeoDataFrame, **settings: Any) -> Result:
    """The shortfall and the lowest pressure with each pipe out."""
    return Call(settings).run(_failures.pipe_failures, pipes, nodes)


def valve_segments(pipes: GeoDataFrame, nodes: GeoDataFrame, **settings: Any) -> Result:
    """The segments between isolation valves, in `result.segments`."""
    return Call(settings).run(_segments.valve_segments, pipes, nodes)


def import_inp(path: str | Path, *, crs: Any = None, **settings: Any) -> Result:
    """An EPANET file as `result.pipes`, `result.nodes` and `result.model`."""
    call = Call(settings)
    return call.result(_inp_read.import_inp(Path(path), call.log), crs)


def export_inp(
    pipes: GeoDataFrame, nodes: GeoDataFrame, path: str | Path, *, flow_units: str = "", **settings: Any
) -> Result:
    """Write an EPANET file, by default in the units it was imported in."""
    return Call(settings).run(_inp_write.export_inp, pipes, nodes, Path(path), flow_units)


def run_epanet(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    hours: float | None = None,
    chlorine: float | None = None,
    decay: float | None = None,
    library: str = "",
    **settings: Any,
) -> Result:
    """Cross-check in EPANET, with water age and chlorine."""
    return Call(settings).run(
        _epanet.run_epanet, pipes, nodes, _epanet.QualityOptions(hours, chlorine, decay, library)
    )


def to_graph(pipes: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> nx.MultiGraph:
    """The network with node ids as nodes and pipe ids as edge keys. Both carry their fields and geometry."""
    call = Call(settings)
    network = assemble(call.inputs(pipes, nodes), call.rules(), call.log)
    graph = nx.MultiGraph()
    for features in (network.nodes, network.pipes):
        for row in call.frames.write(features.to_table(["kind"])).to_dict("records"):
            if features is network.nodes:
                graph.add_nodes_from([(row["id"], row)])
            else:
                graph.add_edges_from([(row["from_node"], row["to_node"], row["id"], row)])
    return graph
