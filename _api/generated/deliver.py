"""Generated from `core/jobs/deliver` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Default, Layer


def as_built(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    survey_points: Layer | None = None,
    survey_lines: Layer | None = None,
    level_of: str = "axis",
    position_tolerance: float = Default(0.5),
    depth_tolerance: float = Default(0.1),
    state: str = "functional",
    year: int | None = None,
    dem: str | Path | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    rules_file: str | Path | None = None,
    min_pressure: float | None = None,
    max_pressure: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    storeys: int | None = None,
    diameter_tolerance: float = Default(2.0),
    search: float = Default(3.0),
    model: Layer | None = None,
    fire: bool = True,
    failures: str = "none",
    headloss: str = "model",
    catalogue: Layer | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """As-built update.

    Lays surveyed points or lines over the design. Nodes and pipes take the surveyed x, y and z, diameter,
    material and class; deviations beyond the tolerances are listed; the network is checked again, cover
    included; and every component's coordinates are scheduled.

    A survey feature is matched by design_id or id, else by position. It may have a Z value, or elev_m,
    ground_m and cover_m, and dn_mm, material and pn_bar. Say below what its levels were taken on.

    What was not surveyed keeps its designed position and is marked unchecked, unless its state is already
    functional.

    Args:
        pipes: Pipes as designed. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes as designed. Junctions, sources and fittings. Without them, the ends of the pipes are the
            nodes.
        survey_points: Surveyed points.
        survey_lines: Surveyed lines.
        level_of: Surveyed levels are of. One of "axis" (Pipe axis), "crown" (Top of the pipe), "bottom"
            (Underside of the pipe), "ground" (Ground, with cover_m).
        position_tolerance: Tolerance in position (m). Unless you enter it, a value in the rules file is used.
            In Processing the default counts as not entered. From 0 up to 1000.
        depth_tolerance: Tolerance in depth (m). Unless you enter it, a value in the rules file is used. In
            Processing the default counts as not entered. From 0 up to 100.
        state: State of what was surveyed. One of "functional" (In service), "underConstruction" (Under
            construction).
        year: Year laid. From 1500 up to 2500; 0 leaves it unset.
        dem: Terrain model (heights in metres).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From -10 up to 1000.
        max_pressure: Maximum static pressure (m). Above 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        diameter_tolerance: Tolerance in diameter (mm). Unless you enter it, a value in the rules file is
            used. In Processing the default counts as not entered. From 0 up to 1000.
        search: Search radius when matching by position (m). Unless you enter it, a value in the rules file is
            used. In Processing the default counts as not entered. From 0.01 up to 1000.
        model: Model table (patterns, curves, controls).
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        departures: Deviations from the design.
        schedule: Coordinate schedule.
        checks: Checks.
        violations: Number of violations.
        departure_count: Number of deviations.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("as_built", locals())


def plan_sheets(
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    *,
    model: Layer | None = None,
    sewers: Layer | None = None,
    manholes: Layer | None = None,
    background: Sequence[Layer] = (),
    plans: Sequence[str] = ("calculation", "construction", "operating"),
    scale: int = 1000,
    paper: str = "A1",
    title: str = "",
    authority: str = "",
    author: str = "",
    text_height: float = 1.8,
    crs: Any = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    population: float | None = None,
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    min_pressure: float | None = None,
    max_pressure: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    storeys: int | None = None,
    fire: bool = True,
    failures: str = "none",
    include_sewers: bool = True,
    losses: float = 0,
    uses: Layer | None = None,
    industry_area: float = 0,
    no_special_uses: bool = False,
    gross_demand: bool = False,
    terrain_prevents_loops: bool = False,
    risk: str = "medium",
    roads: Layer | None = None,
    templates: Layer | None = None,
    keep_sides: bool = False,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Plan sheets.

    Draws the calculation, construction and operating plans of a water network, of sewers, or of both, at the
    scale and on the paper you choose. The network is cut into numbered sheets, with an index. Every pipe and
    node is labelled; a label that does not fit moves away and gets a leader.

    Each plan becomes a print layout with an atlas, which you can edit and export again. It draws a copy of
    the network that is saved inside the project, so run this again after the network changes.

    The PDF holds the index and every sheet. The DXF is in ground metres, with a layer for each pipe size,
    each kind of fitting and each plan's labels.

    Each sheet shows the verdict. The check is repeated for it, as in the report, so give the same population,
    layers and statements.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        model: Model table (patterns, curves, controls).
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        background: Background (streets, plots, buildings, contours).
        plans: Plans. Any of "calculation" (Calculation plan), "construction" (Construction plan), "operating"
            (Operating plan).
        scale: Scale denominator (1000 for 1:1000). From 50 up to 1 000 000.
        paper: Paper. One of "A0", "A1", "A2", "A3", "A4".
        title: Project title.
        authority: Municipality or utility.
        author: Prepared by.
        text_height: Height of the labels (mm). From 1 up to 10.
        crs: CRS of the sheets, if not the layers' own.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
        min_pressure: Minimum pressure (m). From -10 up to 1000.
        max_pressure: Maximum static pressure (m). Above 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        include_sewers: Include the sewers. Otherwise they serve only to check the water pipes' clearances.
        losses: Losses (% of the water supplied). From 0 up to 90.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1 000 000.
        no_special_uses: The town has no special uses.
        gross_demand: The demand includes losses and special uses. Your statement about the water use per
            person, or about the demands at the nodes.
        terrain_prevents_loops: The terrain prevents better loops. Without this statement, a main outside any
            loop or a loop that is too large is no pass.
        risk: Fire risk, where a pipe gives none. One of "very_high" (Very high (50 m)), "high" (High (100
            m)), "medium" (Medium (125 m)), "low" (Low (150 m)).
        roads: Road centrelines, with width_m.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        sheets: Sheet index.
        checks: Checks.
        sheet_count: Number of sheets in each plan.
        verdict: Verdict: pass, incomplete or fail.
        save("dxf", path): CAD drawing.

    Raises:
        SebekeError: For bad input.
    """
    return call("plan_sheets", locals())


def profile(
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    path: str | Sequence[str] = (),
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    manholes: Layer | None = None,
    model: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    population: float | None = None,
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Draw a longitudinal profile.

    Draws the longitudinal profile along a path, to scale: ground, pipe, hydraulic grade, static level,
    fittings and crossings, over a band table of chainage, levels, diameter and slope.

    The path is the shortest through the nodes that you list. One node is reached from its source; with none,
    the farthest node is. Heads are those on the nodes, or are solved if there are none.

    With sewers and no water pipes, it draws the sewers, with their manholes and inverts.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        dem: Terrain model (heights in metres).
        path: Ids of the nodes to pass through, separated by commas.
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        model: Model table (patterns, curves, controls).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        profile: Band table.
        length: Length (m).
        save("plot", path): Drawing.

    Raises:
        SebekeError: For bad input.
    """
    return call("profile", locals())


def quantities(
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    sewers: Layer | None = None,
    manholes: Layer | None = None,
    prices: Layer | None = None,
    paving: str = "asphalt",
    wall_angle: float = 90.0,
    rules_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    model: Layer | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Quantities and cost.

    Takes off the pipe by material, size and class; the tees, bends, reducers and valves; and the excavation,
    shoring, bedding, backfill, spoil and paving by the trench rules (§2.3.4). It takes water pipes, sewers or
    both.

    A water network gets indicative prices. Your own table replaces them, with the fields item and price, and
    optionally material, dn_mm, pn_bar, detail and ref. The output of a run can be edited and used as that
    table.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        dem: Terrain model (heights in metres).
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        prices: Unit prices.
        paving: Paving, where a pipe gives none. One of "asphalt" (Asphalt on gravel), "asphalt_concrete"
            (Asphalt on concrete), "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic),
            "slabs" (Concrete slabs), "none" (Unpaved).
        wall_angle: Angle of the trench walls (90° is vertical, and shored when deep). From 10 up to 90.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        model: Model table (patterns, curves, controls).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        headloss: This job does not use it, and warns if it is given.
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: This job does not use it, and warns if it is given.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        quantities: Quantities.
        cost: Cost of the priced items.
        unpriced: Number of items without a price.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("quantities", locals())


def report(
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    *,
    model: Layer | None = None,
    sewers: Layer | None = None,
    manholes: Layer | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    rules_file: str | Path | None = None,
    min_pressure: float | None = None,
    max_pressure: float | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    storeys: int | None = None,
    findings: Sequence[Layer] = (),
    sections: Sequence[str | Path] = (),
    title: str = "",
    author: str = "",
    prices: Layer | None = None,
    paving: str = "asphalt",
    wall_angle: float = 90.0,
    fire: bool = True,
    failures: str = "none",
    headloss: str = "model",
    catalogue: Layer | None = None,
    include_sewers: bool = True,
    losses: float = 0,
    uses: Layer | None = None,
    industry_area: float = 0,
    no_special_uses: bool = False,
    gross_demand: bool = False,
    terrain_prevents_loops: bool = False,
    risk: str = "medium",
    roads: Layer | None = None,
    templates: Layer | None = None,
    keep_sides: bool = False,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Report.

    Writes the design report as one printable HTML file, and its tables as a workbook: the verdict with every
    check, inputs and assumptions, demand, a map, the calculation table, the loop or dead-point balance, node
    pressures, fire results, findings by clause, and quantities.

    The numbers are those in the layers. Enter the population and the rule set with which they were
    calculated: the report repeats the calculation, and shows a pass only where the layer records one and the
    repeat agrees. For the same verdict, give it the same further layers and statements. Layers without
    results are calculated here.

    Sewers can be added, or reported alone. The reports of the planning and sewer algorithms can be included
    as further sections.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        model: Model table (patterns, curves, controls).
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From -10 up to 1000.
        max_pressure: Maximum static pressure (m). Above 0 up to 5000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        findings: Further findings. The findings of a check that the report does not repeat, such as the
            corridor's.
        sections: Reports to include (HTML).
        title: Project title.
        author: Prepared by.
        prices: Unit prices.
        paving: Paving, where a pipe gives none. One of "asphalt" (Asphalt on gravel), "asphalt_concrete"
            (Asphalt on concrete), "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic),
            "slabs" (Concrete slabs), "none" (Unpaved).
        wall_angle: Angle of the trench walls (90° is vertical, and shored when deep). From 10 up to 90.
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        include_sewers: Include the sewers. Otherwise they serve only to check the water pipes' clearances.
        losses: Losses (% of the water supplied). From 0 up to 90.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1 000 000.
        no_special_uses: The town has no special uses.
        gross_demand: The demand includes losses and special uses. Your statement about the water use per
            person, or about the demands at the nodes.
        terrain_prevents_loops: The terrain prevents better loops. Without this statement, a main outside any
            loop or a loop that is too large is no pass.
        risk: Fire risk, where a pipe gives none. One of "very_high" (Very high (50 m)), "high" (High (100
            m)), "medium" (Medium (125 m)), "low" (Low (150 m)).
        roads: Road centrelines, with width_m.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        checks: Checks.
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.
        save("xlsx", path): Tables.

    Raises:
        SebekeError: For bad input.
    """
    return call("report", locals())


def update_layers(
    results: Layer,
    target: Layer,
    *,
    fields: str | Sequence[str] = (),
    split: str = "combine",
    geometry: bool = False,
    add_fields: bool = True,
    add_features: bool = False,
    result_id: str = "",
    target_id: str = "",
    field_map: str = "",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Write results back.

    Writes the chosen fields of a result layer into your own layer, matched by id. Either all is written or
    nothing is: a read-only layer, a broken constraint or a cancel leaves the data as it was.

    In the QGIS window the changes are left unsaved, as one step that Undo takes back. Elsewhere they are
    saved, unless the layer is being edited.

    A pipe that was split gets the sum of its pieces' lengths, losses and costs, and the worst of their other
    results; or it is split in your layer too. A field such as dn_mm goes to your own name for it, such as
    CAP.

    Args:
        results: Results. The output layer whose values are written to yours.
        target: Your layer, which will be changed. The API changes a copy, `result.layer`.
        fields: Fields to write (by default the calculated results).
        split: Pipes that were split. One of "combine" (Combine the pieces' results), "split" (Split the
            features too).
        geometry: Write the geometry too.
        add_fields: Add the fields that your layer lacks.
        add_features: Add the features that your layer lacks.
        result_id: Id field of the results.
        target_id: Id field of your layer.
        field_map: Field mapping. Where results go in your layer, such as: dn_mm=SIZE; flow_ls=DEBI.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        changes: What changed.
        changed: Number of features changed.
        added: Number of features added.
        unmatched: Number of results without a feature.
        layer: Updated layer.

    Raises:
        SebekeError: For bad input.
    """
    return call("update_layers", locals())
