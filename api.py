"""Şebeke's jobs on GeoDataFrames, without QGIS.

Each function is the Processing algorithm of the same name, accepts and refuses the same inputs, and returns a
`Result`. A layer is a data frame or the path of a file. Bad input raises `SebekeError`.
"""

from ._api.generated.check import (
    check_compliance,
    fire_flow,
    pipe_failures,
    run_epanet,
    simulate,
    solve_network,
    valve_segments,
)
from ._api.generated.deliver import as_built, plan_sheets, profile, quantities, report, update_layers
from ._api.generated.design import dead_point, design_network, design_project, size_pipes
from ._api.generated.exchange import export_inp, export_inspire, export_swmm, import_inp, import_inspire
from ._api.generated.operate import calibrate, disinfection, pressure_test, renewal, water_balance
from ._api.generated.plan import (
    pressure_zones,
    project_population,
    size_tank,
    transmission_main,
    water_demand,
)
from ._api.generated.prepare import allocate_demand, build_network
from ._api.generated.roads import check_corridor, cross_section, place_fittings, place_pipes
from ._api.generated.sewer import check_sewer, design_sewer, design_storm
from ._api.graph import to_graph
from ._api.result import Result
from ._api.settings import Settings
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
    "design_project",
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
