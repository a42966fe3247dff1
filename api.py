"""Şebeke's jobs on GeoDataFrames, without QGIS.

Each function is the Processing algorithm of the same name, and returns a `Result`. Besides its own
arguments, each takes the fields of `Settings` as keywords. Bad input raises `SebekeError`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import networkx as nx
from geopandas import GeoDataFrame
from pandas import DataFrame

from ._frames import Frames
from .core import files
from .core.compliance import failures as _failures
from .core.compliance import fire_flow as _fire_flow
from .core.compliance import review as _review
from .core.compliance.cases import CaseOptions
from .core.compliance.rules import Rules, load_rules
from .core.demand import allocation as _allocation
from .core.design import dead_point_job as _dead_point
from .core.design import sizing as _sizing
from .core.design import whole as _whole
from .core.field_map import FieldMap
from .core.formats import epanet_run as _epanet
from .core.formats.inp import read as _inp_read
from .core.formats.inp import write as _inp_write
from .core.hydraulics import steady as _steady
from .core.messages import Cancelled, SebekeError
from .core.network import build as _build
from .core.network import segments as _segments
from .core.network.assemble import DEFAULT_TOLERANCE_M, Inputs, assemble
from .core.network.catalogue import CATALOGUE
from .core.network.results import findings_table
from .core.outcome import Log, Outcome
from .core.progress import Progress, ProgressCallback
from .core.reading import ReadOptions
from .core.schema import Schema
from .core.table import Table

__all__ = [
    "Cancelled", "Result", "SebekeError", "Settings", "allocate_demand", "build_network", "check_compliance",
    "dead_point", "design_network", "export_inp", "fire_flow", "import_inp", "pipe_failures", "run_epanet",
    "size_pipes", "solve_network", "to_graph", "valve_segments",
]

Sheet = DataFrame | str | Path
"""A table, or the path of a CSV file."""


@dataclass(kw_only=True)
class Settings:
    """The keywords that every job takes."""

    model: DataFrame | None = None
    dem: str | Path | None = None
    catalogue: Sheet | None = None
    tanks: GeoDataFrame | None = None
    pumps: GeoDataFrame | None = None
    valves: GeoDataFrame | None = None
    hydrants: GeoDataFrame | None = None
    rules: str = "national"
    """`national`, `classic`, or `custom` for only the limits entered."""
    rules_file: str | Path | None = None
    population: float | None = None
    per_capita: float | None = None
    day_factor: float | None = None
    hour_factor: float | None = None
    min_pressure: float | None = None
    max_pressure: float | None = None
    min_velocity: float | None = None
    max_velocity: float | None = None
    storeys: int | None = None
    headloss: str = "model"
    """Or `hazen_williams`, `swamee_jain`, `colebrook`, `fixed_lambda`, `manning`, `kutter`."""
    tolerance: float = DEFAULT_TOLERANCE_M
    crossings: str = "auto"
    """Or `join`, `separate`."""
    field_map: str = ""
    diameter_unit: str = "auto"
    """Or `mm`, `m`, `in`, `cm`."""
    progress: ProgressCallback | None = None
    """Takes the share done, and returns true to cancel."""


@dataclass
class Result:
    """Tables and values are also attributes: `result.pipes`, `result.findings`, `result.cost`."""

    tables: dict[str, Any] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def __getattr__(self, name: str) -> Any:
        for part in ("tables", "values"):
            if name in self.__dict__.get(part, ()):
                return self.__dict__[part][name]
        raise AttributeError(name)


class _Call:
    def __init__(self, keywords: dict[str, Any]) -> None:
        self.settings = Settings(**keywords)
        self.log = Log(Progress(self.settings.progress))
        self.frames = Frames(self.log)

    def optional(self, frame: Sheet | None, name: str, sheet_of: Schema | None = None) -> Table | None:
        return None if frame is None else self.table(frame, name, sheet_of)

    def table(self, frame: Sheet, name: str, sheet_of: Schema | None = None) -> Table:
        if sheet_of and isinstance(frame, str | Path):
            return files.read_csv(Path(frame), sheet_of)
        if not isinstance(frame, DataFrame):
            raise TypeError(f"{name} must be a DataFrame")
        return self.frames.read(frame, name)

    def inputs(self, pipes: GeoDataFrame, nodes: GeoDataFrame | None) -> Inputs:
        given, lines = self.settings, self.table(pipes, "pipes")
        extras = {name: getattr(given, name) for name in ("tanks", "pumps", "valves", "hydrants")}
        return Inputs(
            lines,
            self.optional(nodes, "nodes"),
            self.optional(given.model, "model"),
            self.optional(given.catalogue, "catalogue", CATALOGUE),
            None if given.dem is None else self.frames.terrain(given.dem),
            {name: self.table(frame, name) for name, frame in extras.items() if frame is not None},
            ReadOptions(FieldMap.parse(given.field_map), given.diameter_unit),
            given.tolerance,
            given.crossings,
            given.headloss,
        )

    def rules(self) -> Rules:
        given = self.settings
        return load_rules(
            given.rules, given.population, Path(given.rules_file) if given.rules_file else None,
            per_capita_lpd=given.per_capita, day_factor=given.day_factor, hour_factor=given.hour_factor,
            min_pressure_m=given.min_pressure, max_pressure_m=given.max_pressure,
            min_velocity_ms=given.min_velocity, max_velocity_ms=given.max_velocity,
        )

    def run(self, job: Callable[..., Outcome], pipes: GeoDataFrame, nodes: GeoDataFrame | None, *options: Any) -> Result:
        return self.result(job(self.inputs(pipes, nodes), self.rules(), self.log, *options))

    def result(self, outcome: Outcome, crs: Any = None) -> Result:
        tables = outcome.tables | {"findings": findings_table(self.log.findings, outcome.tables)}
        frames = {name: self.frames.write(table, crs) for name, table in tables.items()}
        return Result(frames, dict(outcome.values), list(map(str, self.log.warnings)), list(map(str, self.log.notes)))


def build_network(pipes: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Clean, node and connect the layers, and take elevations."""
    return _Call(settings).run(_build.build_network, pipes, nodes)


def allocate_demand(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, method: str = "auto", consumers: GeoDataFrame | None = None,
    weight_field: str = "", **settings: Any,
) -> Result:
    """Spread the design flow by `length`, `buildings`, `meters` or `zones`."""
    call = _Call(settings)
    inputs = call.inputs(pipes, nodes)
    where = _allocation.Consumers(method, call.optional(consumers, "consumers"), weight_field)
    return call.result(_allocation.allocate_demand(inputs, call.rules(), call.log, where))


def solve_network(pipes: GeoDataFrame, nodes: GeoDataFrame, *, method: str = "newton", **settings: Any) -> Result:
    """The steady state by `newton`, `hardy_cross` or `linear_theory`."""
    return _Call(settings).run(_steady.solve_network, pipes, nodes, method)


def dead_point(pipes: GeoDataFrame, nodes: GeoDataFrame, *, size: bool = False, material: str = "own", **settings: Any) -> Result:
    """The dead-point calculation; `size` also chooses the diameters."""
    call = _Call(settings)
    return call.run(_dead_point.dead_point, pipes, nodes, _dead_point.DeadPointOptions(size, material, call.settings.storeys))


def check_compliance(pipes: GeoDataFrame, nodes: GeoDataFrame, *, fire: bool = True, failures: str = "none", **settings: Any) -> Result:
    """Check every load case. `failures` is `none`, `loop_closing` or `all`."""
    call = _Call(settings)
    return call.run(_review.check_compliance, pipes, nodes, CaseOptions(fire, failures, call.settings.storeys))


def size_pipes(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, fire: bool = True, failures: str = "none", material: str = "own",
    effort: str = "normal", seed: int = 0, **settings: Any,
) -> Result:
    """Least-cost diameters. `material` is `own`, `PE100`, `PVC` or `Ductile`; `effort` is `quick`, `normal` or `thorough`."""
    call = _Call(settings)
    options = _sizing.SizingOptions(CaseOptions(fire, failures, call.settings.storeys), material, effort, seed)
    return call.run(_sizing.size_pipes, pipes, nodes, options)


def design_network(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, sizing: str = "least_cost", fire: bool = True, failures: str = "none",
    material: str = "own", effort: str = "normal", seed: int = 0, allocation: str = "auto",
    consumers: GeoDataFrame | None = None, weight_field: str = "", **settings: Any,
) -> Result:
    """Build, allocate, size (by `least_cost` or `dead_point`) and check."""
    call = _Call(settings)
    inputs = call.inputs(pipes, nodes)
    where = _allocation.Consumers(allocation, call.optional(consumers, "consumers"), weight_field)
    options = _sizing.SizingOptions(CaseOptions(fire, failures, call.settings.storeys), material, effort, seed)
    return call.result(_whole.design_network(inputs, call.rules(), call.log, where, options, sizing))


def fire_flow(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, fire_flow: float | None = None, other_fires: bool = True,
    together: Sequence[str] = (), available: bool = True, **settings: Any,
) -> Result:
    """A fire of `fire_flow` L/s at each hydrant in turn, or at the hydrants in `together` at once."""
    call = _Call(settings)
    options = _fire_flow.FireOptions(fire_flow, other_fires, together, available, call.settings.storeys)
    return call.run(_fire_flow.fire_flow, pipes, nodes, options)


def pipe_failures(pipes: GeoDataFrame, nodes: GeoDataFrame, **settings: Any) -> Result:
    """The shortfall and the lowest pressure with each pipe out."""
    return _Call(settings).run(_failures.pipe_failures, pipes, nodes)


def valve_segments(pipes: GeoDataFrame, nodes: GeoDataFrame, **settings: Any) -> Result:
    """The segments between isolation valves, in `result.segments`."""
    return _Call(settings).run(_segments.valve_segments, pipes, nodes)


def import_inp(path: str | Path, *, crs: Any = None, **settings: Any) -> Result:
    """An EPANET file as `result.pipes`, `result.nodes` and `result.model`."""
    call = _Call(settings)
    return call.result(_inp_read.import_inp(Path(path), call.log), crs)


def export_inp(pipes: GeoDataFrame, nodes: GeoDataFrame, path: str | Path, *, flow_units: str = "", **settings: Any) -> Result:
    """Write an EPANET file, by default in the units it was imported in."""
    return _Call(settings).run(_inp_write.export_inp, pipes, nodes, Path(path), flow_units)


def run_epanet(
    pipes: GeoDataFrame, nodes: GeoDataFrame, *, hours: float | None = None, chlorine: float | None = None,
    decay: float | None = None, library: str = "", **settings: Any,
) -> Result:
    """Cross-check in EPANET, with water age and chlorine."""
    return _Call(settings).run(_epanet.run_epanet, pipes, nodes, _epanet.QualityOptions(hours, chlorine, decay, library))


def to_graph(pipes: GeoDataFrame, nodes: GeoDataFrame | None = None, **settings: Any) -> nx.MultiGraph:
    """The network with node ids as nodes and pipe ids as edge keys. Both carry their fields and geometry."""
    call = _Call(settings)
    network = assemble(call.inputs(pipes, nodes), call.rules(), call.log)
    graph = nx.MultiGraph()
    for features in (network.nodes, network.pipes):
        for row in call.frames.write(features.to_table(["kind"])).to_dict("records"):
            if features is network.nodes:
                graph.add_nodes_from([(row["id"], row)])
            else:
                graph.add_edges_from([(row["from_node"], row["to_node"], row["id"], row)])
    return graph
