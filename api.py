"""Şebeke's jobs on GeoDataFrames, without QGIS.

Each function is the Processing algorithm of the same name, and returns a `Result`. Besides its own
arguments, each takes the fields of `Settings` as keywords. Bad input raises `SebekeError`.
"""

from ._api.call import Result, Settings
from ._api.deliverables import plan_sheets, report
from ._api.operations import calibrate, disinfection, pressure_test, renewal, water_balance
from ._api.records import as_built, export_inspire, import_inspire, update_layers
from ._api.roads import check_corridor, cross_section, place_fittings, place_pipes, profile, quantities
from ._api.sewer import check_sewer, design_sewer, design_storm, export_swmm
from ._api.supply import (
    pressure_zones,
    project_population,
    simulate,
    size_tank,
    transmission_main,
    water_demand,
)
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
from .core.base.messages import Cancelled, SebekeError

__all__ = [
    "Cancelled",
    "Result",
    "SebekeError",
    "Settings",
    "allocate_demand",
    "as_built",
    "build_network",
    "calibrate",
    "check_compliance",
    "check_corridor",
    "check_sewer",
    "cross_section",
    "dead_point",
    "design_network",
    "design_sewer",
    "design_storm",
    "disinfection",
    "export_inp",
    "export_inspire",
    "export_swmm",
    "fire_flow",
    "import_inp",
    "import_inspire",
    "pipe_failures",
    "place_fittings",
    "place_pipes",
    "plan_sheets",
    "pressure_test",
    "pressure_zones",
    "profile",
    "project_population",
    "quantities",
    "renewal",
    "report",
    "run_epanet",
    "simulate",
    "size_pipes",
    "size_tank",
    "solve_network",
    "to_graph",
    "transmission_main",
    "update_layers",
    "valve_segments",
    "water_balance",
    "water_demand",
]
