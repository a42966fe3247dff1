"""Generated from `core/jobs/design` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


def dead_point(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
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
    size: bool = False,
    material: str = "own",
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
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    headloss: str = "model",
    catalogue: Layer | None = None,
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
    """Dead-point calculation.

    Calculates a network by the dead-point method (§1.3.2.5.1.1). Each loop is cut where its flows meet, or at
    the node that a pipe's dead_at names. Each pipe then carries a share of what it distributes, all the
    demand beyond it, and the fire flow.

    The two heads at a dead point between mains must agree within the rule set's limit. With sizing on, it
    chooses the cheapest diameters that meet the limits and balance the dead points.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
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
        size: Also choose the diameters.
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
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
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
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
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        checks: Checks.
        cost: Cost of the pipes.
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.

    Raises:
        SebekeError: For bad input.
    """
    return call("dead_point", locals())


def design_network(
    pipes: Layer,
    nodes: Layer,
    *,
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
    material: str = "own",
    pressure_zones: bool = False,
    layout: str = "least_cost",
    sizing: str = "least_cost",
    fire: bool = True,
    failures: str = "none",
    effort: str = "normal",
    seed: int = 0,
    allocation: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    headloss: str = "model",
    catalogue: Layer | None = None,
    tolerance: float = 0.5,
    crossings: str = "auto",
    crest_nodes: bool = False,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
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
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    model: Layer | None = None,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Design network.

    Turns streets or drawn pipes into a sized and checked network. It joins the lines, lays a trunk main from
    each source, takes levels from the terrain, spreads the demand, chooses the cheapest diameters that pass,
    and checks the result.

    You need lines, a point layer with each source's water level in level_m, elevations, and the future
    population.

    Red marks a violation, and the findings give each one's value, limit and clause. Cancelling keeps the best
    design so far.

    Args:
        pipes: Streets or pipes.
        nodes: Sources, with their water level in level_m.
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
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
        pressure_zones: Split into pressure zones where needed.
        layout: Layout of the mains. Both keep the roles that you typed. One of "least_cost" (Choose the loops
            for minimum cost), "rings" (Ring the blocks).
        sizing: Sizing method. One of "least_cost" (Least cost, in every load case), "dead_point" (Dead-point
            method).
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        effort: Effort. One of "quick", "normal", "thorough".
        seed: Seed. The same seed and effort give the same design. From 0.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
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
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        model: Model table (patterns, curves, controls).
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        checks: Checks.
        cost: Cost of the pipes.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_network", locals())


def design_project(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    population: float | None = None,
    census: Layer | None = None,
    losses: float | None = None,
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
    material: str = "own",
    year: int | None = None,
    projection: str = "iller_bank",
    pressure_zones: bool = True,
    storage: str = "auto",
    buildings: Layer | None = None,
    pump_hours: float = 20,
    sizing: str = "least_cost",
    layout: str = "least_cost",
    fire: bool = True,
    failures: str = "none",
    effort: str = "normal",
    seed: int = 0,
    allocation: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    prices: Layer | None = None,
    paving: str = "asphalt",
    wall_angle: float = 90.0,
    headloss: str = "model",
    catalogue: Layer | None = None,
    tolerance: float = 0.5,
    crossings: str = "auto",
    crest_nodes: bool = False,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    uses: Layer | None = None,
    industry_area: float = 0,
    no_special_uses: bool = False,
    gross_demand: bool = False,
    terrain_prevents_loops: bool = False,
    risk: str = "medium",
    roads: Layer | None = None,
    templates: Layer | None = None,
    keep_sides: bool = False,
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    model: Layer | None = None,
    field_map: str = "",
    diameter_unit: str = "auto",
    scale: int = 1000,
    paper: str = "A1",
    title: str = "",
    authority: str = "",
    author: str = "",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Design project.

    Designs a town's whole water supply from its streets, a terrain model and its population or censuses. It
    sites and sizes the tanks, chooses the mains, makes pressure zones where the relief needs them, lays the
    pipes in their slots, places valves, hydrants, air valves and washouts, finds the cheapest diameters that
    pass, and prices the works.

    Give tanks and sources as points if you have them. The table of checks says what passed, what failed, and
    what could not be checked for want of data.

    Args:
        pipes: Streets or pipes.
        nodes: Tanks and sources, if there are any. Junctions, sources and fittings. Without them, the ends of
            the pipes are the nodes.
        dem: Terrain model (heights in metres).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        census: Censuses (year, population).
        losses: Losses (% of the water supplied). By default 20%, unless the demand is stated to include them.
            From 0 up to 90.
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
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
        year: Target year. By default 35 years from now. From 0 up to 3000; 0 leaves it unset.
        projection: Method of projecting the censuses. One of "iller_bank" (İller Bankası), "arithmetic",
            "geometric".
        pressure_zones: Split into pressure zones where needed.
        storage: Service tank. By default a reservoir near the town and high enough is its tank, and any other
            source fills one. A point of kind “tank” is always kept. One of "auto" (As the sources suggest),
            "propose" (Propose a tank), "none" (No new tank).
        buildings: Buildings and land to keep clear of. For a new tank and its mains. By default the buildings
            that take the demand.
        pump_hours: Pumping hours per day. From 1 up to 24.
        sizing: Sizing method. One of "least_cost" (Least cost, in every load case), "dead_point" (Dead-point
            method).
        layout: Layout of the mains. Both keep the roles that you typed. One of "least_cost" (Choose the loops
            for minimum cost), "rings" (Ring the blocks).
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        effort: Effort. One of "quick", "normal", "thorough".
        seed: Seed. The same seed and effort give the same design. From 0.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        prices: Unit prices.
        paving: Paving, where a pipe gives none. One of "asphalt" (Asphalt on gravel), "asphalt_concrete"
            (Asphalt on concrete), "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic),
            "slabs" (Concrete slabs), "none" (Unpaved).
        wall_angle: Angle of the trench walls (90° is vertical, and shored when deep). From 10 up to 90.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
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
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        model: Model table (patterns, curves, controls).
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        scale: Scale denominator (1000 for 1:1000). From 50 up to 1 000 000.
        paper: Paper. One of "A0", "A1", "A2", "A3", "A4".
        title: Project title.
        authority: Municipality or utility.
        author: Prepared by.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        fittings: Fittings.
        tank_sites: Tank sites.
        quantities: Quantities.
        checks: Checks.
        cost: Cost of the pipes.
        total_cost: Cost of pipes, earthworks, fittings, tanks and pumps.
        population: Population designed for.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
        save("report", path): Report.
        save("folder", path): Submission folder.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_project", locals())


def size_pipes(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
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
    material: str = "own",
    fire: bool = True,
    failures: str = "none",
    effort: str = "normal",
    seed: int = 0,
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
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
    headloss: str = "model",
    catalogue: Layer | None = None,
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
    """Size pipes.

    Chooses the cheapest catalogue diameters that meet the limits in every load case: the peak hour, the mains
    alone, each construction stage, a fire at each hydrant and, if asked, any one pipe out. Pipes with fixed =
    1 are kept. Classes are raised where the pressure needs it.

    gov_case, gov_limit and gov_at tell what would fail if a pipe were one size smaller. If no design passes,
    the best one is returned, flagged, with what blocks it. Cancelling keeps the best design so far.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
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
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        effort: Effort. One of "quick", "normal", "thorough".
        seed: Seed. The same seed and effort give the same design. From 0.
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
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        no_sewers: The town has no sewers.
        no_gas: The town has no gas mains.
        no_power: The town has no buried power cables.
        no_telecom: The town has no buried telecom ducts.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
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
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        checks: Checks.
        cost: Cost of the pipes.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.

    Raises:
        SebekeError: For bad input.
    """
    return call("size_pipes", locals())
