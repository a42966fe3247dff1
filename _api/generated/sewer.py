"""Generated from `core/jobs/sewer` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


def check_sewer(
    sewers: Layer,
    manholes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    population: float | None = None,
    per_capita: float | None = None,
    peak_factor: float | None = None,
    infiltration: float | None = None,
    allocation: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    min_cover: float | None = None,
    max_depth: float | None = None,
    formula: str = "auto",
    roughness: float | None = None,
    max_fill: float | None = None,
    min_diameter: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    manhole_type: str = "precast",
    exceptional: bool = False,
    rules_file: str | Path | None = None,
    start: str = "",
    paving: str = "asphalt",
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Check sewers.

    Checks the fill, velocity, slope, cover, size and manhole spacing of existing sewers, and reports adverse
    slopes, loops and dead ends. It changes no size or level.

    Sewers flow from from_node to to_node, or as they are drawn, and need dn_mm, inv_from_m and inv_to_m.
    Flows are the sum of the manholes' inflow_ls, and of alloc_ls if a design wrote it. What lacks its data is
    reported as not checked.

    Args:
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        dem: Terrain model (heights in metres).
        population: Future population. Its sewage is spread along the sewers, and added to inflow_ls. From 0
            up to 1 000 000 000; 0 leaves it unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. Above
            0 up to 10 000.
        peak_factor: Peak flow over average flow (default 2). Above 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1000.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). Above 0 up to 1000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter (default 0.6 sanitary, 1 storm). Above 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        sewers: Sewers.
        manholes: Manholes.
        findings: Findings.
        quantities: Quantities.
        checks: Checks.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.
        save("plot", path): Drawing.
        save("sections", path): All longitudinal profiles.

    Raises:
        SebekeError: For bad input.
    """
    return call("check_sewer", locals())


def design_sewer(
    sewers: Layer,
    manholes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    population: float | None = None,
    per_capita: float | None = None,
    peak_factor: float | None = None,
    infiltration: float | None = None,
    allocation: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    material: str = "own",
    objective: str = "excavation",
    directions: str = "choose",
    allow_pumps: bool = True,
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    crossings: str = "auto",
    crest_nodes: bool = False,
    min_cover: float | None = None,
    max_depth: float | None = None,
    formula: str = "auto",
    roughness: float | None = None,
    max_fill: float | None = None,
    min_diameter: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    manhole_type: str = "precast",
    exceptional: bool = False,
    rules_file: str | Path | None = None,
    start: str = "",
    paving: str = "asphalt",
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Design sanitary sewers.

    Turns streets or drawn sewers into a gravity network. It places manholes, chooses the flow directions,
    adds up the flows, and chooses the diameters and inverts that minimise the excavation or cost within the
    İller Bankası limits.

    You need lines, a point with kind “outfall”, ground levels, and the population or manholes with inflow_ls.

    Drop manholes, pump stations, sewers that need flushing and low points that cannot drain are marked.

    Args:
        sewers: Streets or drawn sewers.
        manholes: Outfalls (kind “outfall”), and any manholes or inflows.
        dem: Terrain model (heights in metres).
        population: Future population. Its sewage is spread along the sewers, and added to inflow_ls. From 0
            up to 1 000 000 000; 0 leaves it unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. Above
            0 up to 10 000.
        peak_factor: Peak flow over average flow (default 2). Above 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1000.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        material: Pipe material. One of "own" (Each sewer's own, else concrete), "Concrete", "HDPE", "PVC",
            "GRP".
        objective: Design for. One of "excavation" (Minimum excavation), "cost" (Least cost).
        directions: Flow directions. One of "choose" (Choose them, except where from_node and to_node are
            given), "drawn" (Keep them as drawn).
        allow_pumps: Mark a pump station where the depth limit is reached.
        pipes: Water pipes to pass under. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes of the water pipes. Junctions, sources and fittings. Without them, the ends of the pipes
            are the nodes.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). Above 0 up to 1000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter (default 0.6 sanitary, 1 storm). Above 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        sewers: Sewers.
        manholes: Manholes.
        findings: Findings.
        quantities: Quantities.
        checks: Checks.
        violations: Number of violations.
        cost: Indicative cost of the sewers, manholes and pump stations.
        excavation: Trench excavation (m³).
        pump_stations: Pump stations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.
        save("plot", path): Drawing.
        save("sections", path): All longitudinal profiles.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_sewer", locals())


def design_storm(
    sewers: Layer,
    manholes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    intensity: Layer | None = None,
    return_period: float | None = None,
    catchments: Layer | None = None,
    runoff: float | None = None,
    inlet_time: float | None = None,
    strip: float | None = None,
    population: float | None = None,
    per_capita: float | None = None,
    peak_factor: float | None = None,
    infiltration: float | None = None,
    allocation: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    material: str = "own",
    objective: str = "excavation",
    directions: str = "choose",
    allow_pumps: bool = True,
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    crossings: str = "auto",
    crest_nodes: bool = False,
    min_cover: float | None = None,
    max_depth: float | None = None,
    formula: str = "auto",
    roughness: float | None = None,
    max_fill: float | None = None,
    min_diameter: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    manhole_type: str = "precast",
    exceptional: bool = False,
    rules_file: str | Path | None = None,
    start: str = "",
    paving: str = "asphalt",
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Design storm sewers.

    Lays out and sizes storm sewers by the rational method, Q = C·I·A, with the intensity at the inlet time
    plus the travel time. It also places the street inlets.

    You need lines, a point with kind “outfall”, ground levels, and your station's intensity table. Without
    the table an example is used, and no sewer passes.

    Catchments are polygons with runoff_c or land_use, or manholes with area_ha. Without any, a strip along
    the sewers is drained.

    Args:
        sewers: Streets or drawn sewers.
        manholes: Outfalls (kind “outfall”), and any manholes or inflows.
        dem: Terrain model (heights in metres).
        intensity: Intensity table. A table with time_min, rain_lsha (L/s/ha) or rain_mmh (mm/h), and
            optionally return_yr.
        return_period: Return period (years). Under 100,000 people: 2 to 5 years in residential areas and 5 to
            25 in centres. From 100,000: 5 to 10 and 10 to 50. By catchment: in towns 1 to 2 years up to 2.5
            km² and 5 years up to 50 km²; on open land 1 year. From 0 up to 10 000; 0 leaves it unset.
        catchments: Catchments. The areas that drain to the sewers. Without them, they are derived.
        runoff: Runoff coefficient where none is given (default 0.6). From 0 up to 1.
        inlet_time: Inlet time (min; by default from the ground's slope). Above 0 up to 1440.
        strip: Width drained on each side of a sewer, without catchments (m; default 50). Above 0 up to 10
            000.
        population: Future population. Adds its sewage, and makes the sewers combined. From 0 up to 1 000 000
            000; 0 leaves it unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. Above
            0 up to 10 000.
        peak_factor: Peak flow over average flow (default 2). Above 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1000.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        material: Pipe material. One of "own" (Each sewer's own, else concrete), "Concrete", "HDPE", "PVC",
            "GRP".
        objective: Design for. One of "excavation" (Minimum excavation), "cost" (Least cost).
        directions: Flow directions. One of "choose" (Choose them, except where from_node and to_node are
            given), "drawn" (Keep them as drawn).
        allow_pumps: Mark a pump station where the depth limit is reached.
        pipes: Water pipes to pass under. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes of the water pipes. Junctions, sources and fittings. Without them, the ends of the pipes
            are the nodes.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). Above 0 up to 1000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter (default 0.6 sanitary, 1 storm). Above 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        sewers: Sewers.
        manholes: Manholes.
        findings: Findings.
        quantities: Quantities.
        inlets: Street inlets.
        catchments: Catchments.
        checks: Checks.
        violations: Number of violations.
        cost: Indicative cost of the sewers, manholes and pump stations.
        excavation: Trench excavation (m³).
        pump_stations: Pump stations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.
        save("plot", path): Drawing.
        save("sections", path): All longitudinal profiles.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_storm", locals())
