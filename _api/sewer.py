"""Designing, checking and exporting gravity sewers."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from geopandas import GeoDataFrame

from ..core.costing.bill import TrenchOptions
from ..core.demand.allocation import Consumers
from ..core.formats import swmm as _swmm
from ..core.sewer import sanitary as _sanitary
from ..core.sewer import storm as _storm
from ..core.sewer.cover import water_network
from ..core.sewer.criteria import Criteria, load_criteria
from ..core.sewer.network import SewerInputs
from ..core.sewer.rain import INTENSITY
from ..core.sewer.report import Deliverables
from ..core.sewer.sizing import DesignOptions
from ..core.tables.field_map import FieldMap
from ..core.tables.reading import ReadOptions
from .call import Call, Result, Sheet


@dataclass(kw_only=True)
class SewerSettings:
    """The keywords that the sewer jobs take besides the common ones. None is the criteria's figure."""

    formula: str = "auto"
    """Or `kutter`, `manning`."""
    roughness: float | None = None
    min_cover: float | None = None
    max_depth: float | None = None
    max_fill: float | None = None
    min_diameter: float | None = None
    peak_factor: float | None = None
    infiltration: float | None = None
    manhole_type: str = "precast"
    """Or `cast`."""
    exceptional: bool = False
    allocation: str = "auto"
    consumers: GeoDataFrame | None = None
    weight_field: str = ""
    start: str = ""
    paving: str = "asphalt"
    material: str = "own"
    """Or `Concrete`, `HDPE`, `PVC`, `GRP`."""
    objective: str = "excavation"
    """Or `cost`."""
    directions: str = "choose"
    """Or `drawn`."""
    allow_pumps: bool = True
    pipes: GeoDataFrame | None = None
    """Water pipes to pass under, with their `nodes`."""
    nodes: GeoDataFrame | None = None


class _SewerCall(Call):
    def __init__(self, sewers: GeoDataFrame, manholes: GeoDataFrame | None, keywords: dict[str, Any]) -> None:
        names = {item.name for item in fields(SewerSettings)}
        super().__init__({name: value for name, value in keywords.items() if name not in names})
        self.own = SewerSettings(**{name: value for name, value in keywords.items() if name in names})
        given = self.settings
        self.layers = SewerInputs(
            self.table(sewers, "sewers"),
            self.optional(manholes, "manholes"),
            None if given.dem is None else self.frames.terrain(given.dem),
            ReadOptions(FieldMap.parse(given.field_map), given.diameter_unit),
            given.tolerance,
            given.crossings,
        )

    def criteria(self, **more: float | None) -> Criteria:
        given, own = self.settings, self.own
        return load_criteria(
            Path(given.rules_file) if given.rules_file else None,
            own.manhole_type,
            own.exceptional,
            cover_m=own.min_cover,
            max_depth_m=own.max_depth,
            max_fill=own.max_fill,
            min_street_mm=own.min_diameter,
            min_velocity_ms=given.min_velocity,
            max_velocity_ms=given.max_velocity,
            peak_factor=own.peak_factor,
            infiltration_ls_km=own.infiltration,
            **more,
        )

    def people(self) -> _sanitary.People:
        own = self.own
        where = Consumers(own.allocation, self.optional(own.consumers, "consumers"), own.weight_field)
        return _sanitary.People(self.settings.population, self.settings.per_capita, where)

    def options(self) -> DesignOptions:
        own = self.own
        water = water_network(
            self.optional(own.pipes, "pipes"), self.optional(own.nodes, "nodes"), self.layers
        )
        return DesignOptions(
            own.formula, own.roughness, own.material, own.objective, own.directions, own.allow_pumps, water
        )

    def deliverables(self) -> Deliverables:
        return Deliverables(self.own.start, TrenchOptions(self.own.paving))


def design_sewer(sewers: GeoDataFrame, manholes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Lay out and size sanitary sewers. The files are `report`, `plot` and `sections`."""
    call = _SewerCall(sewers, manholes, settings)
    return call.result(
        _sanitary.design_sewer(
            call.layers, call.criteria(), call.log, call.people(), call.options(), call.deliverables()
        )
    )


def design_storm(
    sewers: GeoDataFrame,
    manholes: GeoDataFrame | None = None,
    *,
    intensity: Sheet | None = None,
    return_period: float | None = None,
    catchments: GeoDataFrame | None = None,
    runoff: float | None = None,
    inlet_time: float | None = None,
    strip: float | None = None,
    **settings: Any,
) -> Result:
    """Lay out and size storm sewers by the rational method, and place their inlets."""
    call = _SewerCall(sewers, manholes, settings)
    storm = _storm.Storm(
        call.optional(intensity, "intensity", INTENSITY),
        return_period,
        call.optional(catchments, "catchments"),
    )
    criteria = call.criteria(runoff_c=runoff, inlet_min=inlet_time, strip_m=strip)
    return call.result(
        _storm.design_storm(
            call.layers, criteria, call.log, storm, call.people(), call.options(), call.deliverables()
        )
    )


def check_sewer(sewers: GeoDataFrame, manholes: GeoDataFrame | None = None, **settings: Any) -> Result:
    """Check existing sewers, changing no size or level."""
    call = _SewerCall(sewers, manholes, settings)
    own = call.own
    return call.result(
        _sanitary.check_sewer(
            call.layers,
            call.criteria(),
            call.log,
            call.people(),
            own.formula,
            own.roughness,
            call.deliverables(),
        )
    )


def export_swmm(
    sewers: GeoDataFrame,
    manholes: GeoDataFrame,
    output: str | Path,
    *,
    routing: str = "auto",
    **settings: Any,
) -> Result:
    """Write an SWMM 5 input file. `routing` is `auto` or `dynamic`."""
    call = _SewerCall(sewers, manholes, settings)
    result = call.result(_swmm.export_swmm(call.layers, call.log, call.own.formula, routing))
    result.save("output", output)
    return result
