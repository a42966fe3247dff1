"""Şebeke's jobs on GeoDataFrames, without QGIS.

Each function is the Processing algorithm of the same name, and returns a `Result`. Besides its own
arguments, each takes the fields of `Settings` as keywords. Bad input raises `SebekeError`.
"""

from ._api.call import Result, Settings
from ._api.water import (
    allocate_demand,
    build_network,
    check_compliance,
    dead_point,
    design_network,
    export_inp,
    fire_flow,
    import_inp,
    pipe_failures,
    run_epanet,
    size_pipes,
    solve_network,
    to_graph,
    valve_segments,
)
from .core.messages import Cancelled, SebekeError

__all__ = [
    "Cancelled",
    "Result",
    "SebekeError",
    "Settings",
    "allocate_demand",
    "build_network",
    "check_compliance",
    "dead_point",
    "design_network",
    "export_inp",
    "fire_flow",
    "import_inp",
    "pipe_failures",
    "run_epanet",
    "size_pipes",
    "solve_network",
    "to_graph",
    "valve_segments",
]
