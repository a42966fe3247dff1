"""One function a job. Generated from `core/jobs` by `make docs`: change the job, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.base.progress import ProgressCallback
from .call import call
from .result import Result
from .settings import Layer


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

    Calculates a gravity network by the dead-point method (§1.3.2.5.1.1). Each loop is cut where its flows
    meet, or at the node that a pipe's dead_at names. Each pipe then carries a share of what it distributes,
    all that is drawn beyond it, and the fire flow.

    The two heads at a dead point between mains must agree within the rule set's limit. With sizing on, it
    chooses the cheapest diameters that meet the limits and balance the dead points.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        size: Also choose the diameters.
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        cost: Cost of the pipes.
        violations: Number of violations.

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
    sewers: Layer | None = None,
    templates: Layer | None = None,
    keep_sides: bool = False,
    model: Layer | None = None,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Design network.

    Turns streets or drawn pipes into a sized and checked network. It joins the lines, leads a trunk main from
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
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        material: Pipe material. One of "own" (Each pipe's own, else PE100), "PE100", "PVC", "Ductile"
            (Ductile iron).
        pressure_zones: Split into pressure zones where needed.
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
            1,000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        sewers: Sewers.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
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
        cost: Cost of the pipes.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_network", locals())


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
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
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
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        cost: Cost of the pipes.
        violations: Number of violations.
        feasible: Whether every limit was checked and met.

    Raises:
        SebekeError: For bad input.
    """
    return call("size_pipes", locals())


def allocate_demand(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    method: str = "auto",
    consumers: Layer | None = None,
    weight_field: str = "",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Allocate demand.

    Spreads the design flow over the nodes as alloc_ls. The flow is population × use × day factor × hour
    factor / 86,400 s.

    By length, a pipe's share is its length times density_k. Buildings and meters go to the nearest pipe, and
    a density zone to the pipes within it. Trunk and transmission mains take none. A node's own demand_ls is
    left as it is.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        method: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        design_flow: Design flow (L/s).

    Raises:
        SebekeError: For bad input.
    """
    return call("allocate_demand", locals())


def build_network(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    crossings: str = "auto",
    crest_nodes: bool = False,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    model: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Build network.

    Joins lines and points into a network. It snaps ends, splits lines at tees, joins streets that cross,
    drops exact duplicates, and leads a trunk main from any source that lies apart.

    Levels come from the fields elev_m or ground_m, from Z values, or from the terrain model, in that order.
    Roles are derived where they are empty. Every repair and every island is a finding.

    Args:
        pipes: Streets or pipes.
        nodes: Nodes or sources.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        model: Model table (patterns, curves, controls).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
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

    Raises:
        SebekeError: For bad input.
    """
    return call("build_network", locals())


def check_compliance(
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
    fire: bool = True,
    failures: str = "none",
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
    """Check compliance.

    Solves the network in each of the rule set's load cases, and checks pressures, velocities, diameters,
    pressure classes and loops. The flows and pressures written are those of the peak hour, with tanks at
    their lowest level.

    ok is 1 for a pass, 0 for a violation, and empty where a check lacked its data. Each finding gives its
    value, limit and clause. If no node has a demand, the population's is spread by length.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        cost: Cost of the pipes.
        violations: Number of violations.

    Raises:
        SebekeError: For bad input.
    """
    return call("check_compliance", locals())


def fire_flow(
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
    fire_flow: float | None = None,
    together: str | Sequence[str] = (),
    other_fires: bool = True,
    available: bool = True,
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
    """Fire flow.

    Draws a fire at each hydrant in turn, or at each junction if there are no hydrants, on top of the peak
    hour. It gives the residual pressure, the lowest pressure elsewhere and where, and the highest velocity.

    avail_ls is the flow at which the hydrant, or any other node, comes down to its least pressure. The rule
    set's other simultaneous fires are drawn at the end of the trunk main.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        fire_flow: Fire flow, by default the rule set's (L/s). From 0 up to 10,000; 0 leaves it unset.
        together: Only these hydrants, all at once (ids, separated by commas).
        other_fires: Add the rule set's other simultaneous fires.
        available: Find the available flow (slower).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        violations: Number of violations.

    Raises:
        SebekeError: For bad input.
    """
    return call("fire_flow", locals())


def pipe_failures(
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
    """Pipe failures.

    Takes each pipe, pump and valve out in turn at the peak hour. short_ls is the demand that is then not met,
    and fail_p_m the lowest pressure among the nodes still connected. A node gets all its demand at its least
    pressure, and less below it.

    FAIL_LOW marks a pipe whose failure leaves some node under its limit at full demand. SOLE_FEED marks one
    whose failure cuts nodes off.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        violations: Number of violations.

    Raises:
        SebekeError: For bad input.
    """
    return call("pipe_failures", locals())


def run_epanet(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    hours: float | None = None,
    chlorine: float | None = None,
    decay: float | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    library: str = "",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Run EPANET.

    Runs the same model in EPANET, reports the largest differences from Şebeke's solver at time zero, and
    returns the water age and chlorine at the end of the run.

    It needs the owa-epanet package, or the path of an EPANET 2.2 library in the Processing options. Where the
    model has no chlorine of its own, the project's defaults are 0.5 mg/L at each source and a decay of 0.5 a
    day.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        hours: Hours to run, by default the model's, else 72. From 0 up to 10,000.
        chlorine: Chlorine at the sources (mg/L). From 0 up to 100.
        decay: Chlorine decay in the water (1/day). From 0 up to 100.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        library: EPANET library (empty: the owa-epanet package).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        max_head_difference: Largest difference in head (m).
        max_flow_difference: Largest difference in flow (L/s).

    Raises:
        SebekeError: For bad input.
    """
    return call("run_epanet", locals())


def simulate(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    hours: float | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    rules_file: str | Path | None = None,
    min_pressure: float | None = None,
    max_pressure: float | None = None,
    report_step: float | None = None,
    start_date: str = "",
    series_ids: str | Sequence[str] = (),
    efficiency: float | None = None,
    energy_price: float | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    series: bool = True,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Simulate over time.

    Runs the network through time with its patterns, tanks, pump schedules, controls and rules. The nodes get
    their lowest and highest pressures, and the pumps their energy. Allocated demand follows the daily pattern
    of the population.

    A tank's level moves if it has area_m2 or vol_curve, min_lvl_m and max_lvl_m. To play the two series on
    the map, open the Temporal Controller.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        hours: Duration (h). By default the model table's, else 24 h. From 0 up to 87,600.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        report_step: Report step (min). From 1 up to 1,000,000; 0 leaves it unset.
        start_date: First day, such as 2030-07-15; by default today.
        series_ids: Keep series only for these ids, separated by commas.
        efficiency: Efficiency of pump and motor (%). By default 75. From 1 up to 100.
        energy_price: Price of a kWh. From 0.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        series: Keep the time series. Without them, memory use does not depend on the duration.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        pipe_series: Pipes over time.
        node_series: Nodes over time.
        pump_energy: Pump energy.
        lowest_pressure: Lowest pressure at a served node (m).
        highest_pressure: Highest pressure at a served node (m).
        energy: Pump energy (kWh).
        energy_cost: Cost of the energy.
        step_count: Number of time steps.
        violations: Number of violations.
        save("plot", path): Drawing.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("simulate", locals())


def solve_network(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    method: str = "newton",
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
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
    """Solve network.

    Finds the flows and pressures of the network as it is, with the patterns and controls in force at time
    zero. Parts that no source reaches are flagged NO_SUPPLY, and the rest is solved.

    The three methods give the same answer. Hardy Cross also gives its iteration table, but cannot take
    regulating valves or emitters. No rule is checked: use Check compliance for that.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        method: Method. One of "newton" (Newton gradient), "hardy_cross", "linear_theory".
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        iterations: Hardy Cross iterations.
        iteration_count: Number of iterations.

    Raises:
        SebekeError: For bad input.
    """
    return call("solve_network", locals())


def valve_segments(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    rules_file: str | Path | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Valve segments.

    Divides the network at its isolation valves, which are the nodes of kind “valve”. For each segment it
    gives the valves to close, and the demand that loses water, downstream included.

    With a population it also gives the number of people. A source is taken to have a valve on each outlet.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        segments: Segments.

    Raises:
        SebekeError: For bad input.
    """
    return call("valve_segments", locals())


def pressure_zones(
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
    storeys: int | None = None,
    inlets: int = 1,
    boosters: bool = True,
    zone_loss: float | None = None,
    tolerance: float = 0.5,
    crossings: str = "auto",
    crest_nodes: bool = False,
    model: Layer | None = None,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Pressure zones.

    Splits streets or pipes into zones that keep the static pressure within its limit, cutting as few pipes as
    it can. Each lower zone gets a reducing valve, and the other pipes across its boundary are closed. High
    ground beyond a valley gets a trunk main of its own, and ground too high for the source a booster.

    The pipes and nodes go straight into Size pipes, which checks every load case. The zones come with their
    area, population, demand and the water levels that a tank for each could have.

    Args:
        pipes: Streets or pipes.
        nodes: Nodes, with at least one source.
        dem: Terrain model (heights in metres).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        inlets: Maximum number of reducing valves per zone. From 1 up to 100.
        boosters: Propose boosters for ground that is too high.
        zone_loss: Head allowed for losses in a zone (m). By default 10. From 0.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        model: Model table (patterns, curves, controls).
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        zones: Pressure zones.
        valves: Zone boundaries.
        zone_count: Number of pressure zones.
        valve_count: Reducing valves added.
        closure_count: Pipes closed.
        booster_count: Boosters added.
        relief: Relief of the town (m).
        violations: Number of violations.
        save("plot", path): Drawing.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("pressure_zones", locals())


def project_population(
    census: Layer | None = None,
    *,
    year: int | None = None,
    method: str = "iller_bank",
    saturation: float | None = None,
    zones: Layer | None = None,
    density_field: str = "",
    rules_file: str | Path | None = None,
    figures_file: str | Path | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Project population.

    Projects a town's censuses to the target year by the İller Bankası, arithmetic, geometric and
    declining-growth methods, side by side, and passes on the one you choose.

    The census is a table with the fields year and population. Polygons with people a hectare give the zoning
    plan's population, which also serves as the saturation if you enter none.

    Args:
        census: Censuses (year, population).
        year: Target year. By default 35 years from now. From 0 up to 3,000; 0 leaves it unset.
        method: Method. One of "iller_bank" (İller Bankası), "arithmetic", "geometric", "declining" (Declining
            growth), "zoning" (Zoning plan).
        saturation: Saturation population. From 0; 0 leaves it unset.
        zones: Zoning plan.
        density_field: Field with people per hectare.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        projection: Population by year.
        zones: Zoning plan.
        population: Future population.
        iller_bank: İller Bankası.
        arithmetic: Arithmetic.
        geometric: Geometric.
        declining: Declining growth.
        zoning: Zoning plan.
        growth_rate: İller Bankası growth rate (% a year).
        target_year: Target year.
        save("plot", path): Drawing.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("project_population", locals())


def size_tank(
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    *,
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
    pump_hours: float = 24,
    pump_start: float = 22,
    depth: float | None = None,
    volume: float | None = None,
    lowest_ground: float | None = None,
    highest_ground: float | None = None,
    tank: str = "",
    floor: float | None = None,
    inflow: float | None = None,
    hours: float = 72,
    pattern: str | Sequence[float] = "",
    model: Layer | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Size tank.

    Finds a service tank's volume, area and levels, and proves them in the regulation's two scenarios: full
    with the minimum demand, and at the critical level with the maximum demand and a fire. Enter a volume to
    check it instead.

    With a sized network, the tank is written into its nodes and every load case is checked at the new levels.
    Without one, the town's lowest and highest ground give the levels.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        pump_hours: Pumping hours per day. 24 for a tank that is fed by gravity. From 1 up to 24.
        pump_start: Hour at which pumping starts. From 0 up to 24.
        depth: Water depth (m). By default 4. From 0.5 up to 100; 0 leaves it unset.
        volume: Volume to check instead (m³). From 1; 0 leaves it unset.
        lowest_ground: Lowest ground served, without a network (m). From -500 up to 9,000.
        highest_ground: Highest ground served, without a network (m). From -500 up to 9,000.
        tank: Id of the tank, if there are several.
        floor: Lowest water level (m). From -500 up to 9,000.
        inflow: Inflow (L/s). By default the maximum day, within the pumping hours. From 0; 0 leaves it unset.
        hours: Length of the scenarios (h). From 72 up to 168.
        pattern: Your own hourly pattern. 24 multipliers of the maximum day with a mean of 1, or 7 for the
            regulation's periods.
        model: Model table (patterns, curves, controls).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        scenarios: The two scenarios.
        fire_volume: Fire volume (m³).
        emergency_volume: Emergency volume (m³).
        balancing_volume: Balancing volume (m³).
        required_volume: Least volume that passes (m³).
        tank_volume: Tank volume (m³).
        area: Tank area (m²).
        inflow_rate: Inflow (L/s).
        critical_depth: Critical depth (m).
        lowest_depth: Lowest depth in the fire scenario (m).
        min_level: Lowest water level (m).
        max_level: Highest water level (m).
        allowed_min_level: Lowest water level allowed (m).
        allowed_max_level: Highest water level allowed (m).
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        proved: Whether the volume holds in both scenarios.
        save("plot", path): Drawing.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("size_tank", locals())


def transmission_main(
    route: Layer,
    *,
    reverse: bool = False,
    dem: str | Path | None = None,
    start_level: float | None = None,
    end_level: float | None = None,
    flow: float | None = None,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    rules_file: str | Path | None = None,
    min_velocity: float | None = None,
    max_velocity: float | None = None,
    mode: str = "auto",
    material: str = "PE100",
    diameter: float | None = None,
    closure_time: float = 0,
    pump_hours: float = 24,
    pump_curve: str = "",
    pump_count: int = 1,
    arrangement: str = "parallel",
    npsh_required: float | None = None,
    suction_lift: float | None = None,
    suction_diameter: float | None = None,
    efficiency: float | None = None,
    rpm: float | None = None,
    energy_price: float | None = None,
    discount_rate: float | None = None,
    years: float | None = None,
    break_class: float | None = None,
    line_pressure: float = 0,
    minor_k: float = 0,
    headloss: str = "model",
    catalogue: Layer | None = None,
    figures_file: str | Path | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Transmission main.

    Designs a main along a line drawn from the source to the tank. By gravity it takes the cheapest diameter
    that carries the maximum day, with break-pressure tanks; pumped, the one with the least cost of pipe and
    energy, with the pumps' duty, power and suction.

    The pressure classes bear the surge. A sudden stop nearly always draws the pressure below zero somewhere;
    the report then gives the remedies, among them the stopping time to enter.

    Args:
        route: Route, from the source to the tank.
        reverse: The line is drawn the other way.
        dem: Terrain model (heights in metres).
        start_level: Water level at the start (m). By default the ground level. From -500 up to 9,000.
        end_level: Water level at the end (m). By default the ground level. From -500 up to 9,000.
        flow: Maximum day (L/s). By default that of the population. From 0.01 up to 100,000; 0 leaves it
            unset.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        mode: Flow by. One of "auto" (Gravity if it can, else pumps), "gravity", "pumped" (Pumps).
        material: Pipe material. One of "PE100", "PVC", "Ductile" (Ductile iron).
        diameter: Diameter to check instead (mm). From 0; 0 leaves it unset.
        closure_time: Time in which the flow stops (s). From 0 up to 100,000.
        pump_hours: Pumping hours per day. From 1 up to 24.
        pump_curve: Curve of one pump. Points in L/s and m, such as “0 60; 20 50; 40 20”, or “quadratic a b c”
            for H = a + bQ + cQ².
        pump_count: Pumps running. From 1 up to 20.
        arrangement: Arrangement. One of "parallel" (In parallel), "series" (In series).
        npsh_required: Suction head that the pump requires, NPSH (m). From 0 up to 100.
        suction_lift: Height of the pump above the water (m). From -500 up to 500.
        suction_diameter: Suction pipe diameter (mm). From 10 up to 10,000; 0 leaves it unset.
        efficiency: Efficiency of pump and motor (%). By default 75. From 0 up to 100.
        rpm: Pump speed (rpm). By default 1450. From 0.
        energy_price: Price of a kWh. By default 4. From 0.
        discount_rate: Discount rate (% per year). By default 6. From 0 up to 100.
        years: Years of service. By default 30. From 0 up to 200.
        break_class: Static pressure that calls for a break-pressure tank (bar). By default 16. From 0.
        line_pressure: Minimum pressure along the line (m). From 0 up to 1,000.
        minor_k: Sum of the local loss coefficients. From 0 up to 1,000,000.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        profile: Points of the profile.
        costs: Cost of each diameter.
        duty: Duty points.
        length: Length (m).
        chosen_diameter: Nominal diameter (mm).
        design_flow: Flow while it runs (L/s).
        capacity: Capacity (L/s).
        velocity: Highest velocity (m/s).
        head_loss: Head loss (m).
        break_count: Break-pressure tanks.
        cost: Cost of the pipes.
        total_cost: Total cost.
        pump_head: Pump head (m).
        power: Power (kW).
        energy: Energy a year (kWh).
        specific_speed: Specific speed.
        suction_size: Suction pipe diameter (mm).
        suction_velocity: Suction velocity (m/s).
        npsh_available: Suction head available, NPSH (m).
        wave_speed: Wave speed by the regulation (m/s).
        elastic_wave_speed: Wave speed by the wall's modulus (m/s).
        reflection_time: Reflection time 2L/a (s).
        surge: Expected surge, 0.80·aV/g (m).
        full_surge: Surge checked, aV/g (m).
        highest_pressure: Highest pressure (m).
        lowest_pressure: Lowest pressure (m).
        safe_closure: Least safe stopping time (s).
        air_vessel: Air vessel (m³).
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        pumped: Whether the main is pumped.
        save("plot", path): Drawing.
        save("cost_plot", path): Cost curve.
        save("pump_plot", path): Pump curves.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("transmission_main", locals())


def water_demand(
    *,
    population: float | None = None,
    rules: str = "national",
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    rules_file: str | Path | None = None,
    storeys: int | None = None,
    uses: Layer | None = None,
    industry_area: float = 0,
    losses: float = 0,
    pattern: str | Sequence[float] = "",
    model: Layer | None = None,
    figures_file: str | Path | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Water demand.

    Adds domestic, special and industrial uses and losses, and gives the average day, the maximum day and
    hour, the fire and emergency volumes, and the hourly pattern.

    Special uses are a table with the fields use (such as school, hospital or cattle) and count, and
    optionally unit_lpd. Pass the output “All uses and losses” to later steps as the water use per person.

    Args:
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1,000,000.
        losses: Losses (% of the water supplied). From 0 up to 90.
        pattern: Your own hourly pattern. 24 multipliers of the maximum day with a mean of 1, or 7 for the
            regulation's periods.
        model: Model table (patterns, curves, controls).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        demand: Uses on the average day.
        pattern: Hourly demand.
        model: Model table with the daily pattern.
        average_day: Average day (L/s).
        average_volume: Average day (m³).
        max_day: Maximum day (L/s).
        max_hour: Maximum hour (L/s).
        gross_per_capita: All uses and losses (L a person a day).
        peak_day_factor: Day factor.
        peak_hour_factor: Hour factor.
        fire_flow: Flow of all the fires (L/s).
        fire_volume: Fire volume (m³).
        emergency_volume: Emergency volume (m³).
        save("plot", path): Drawing.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("water_demand", locals())


def check_corridor(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    roads: Layer | None = None,
    templates: Layer | None = None,
    keep_sides: bool = False,
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    connections: Layer | None = None,
    rules_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Check corridor.

    Checks each pipe along its whole length: its slot in the road, one or both sides, its cover, its distance
    from sewers, its level where it crosses one, the gap in a shared trench, its distance from gas, power and
    telecom, and connections on large mains (§1.3.5, §2.3.4).

    Depths come from Z and the terrain model, from cover_m, or from the nodes' levels. What lacks a level is
    unchecked, never passed. The stretches show where each rule is broken, with the remedy.

    The built-in offsets, and the clearances to gas, power and telecom, are Şebeke's defaults.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        dem: Terrain model (heights in metres).
        roads: Road centrelines, with width_m.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        sewers: Sewers.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        connections: Service connections.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        stretches: Offending stretches.
        findings: Findings.
        violations: Number of violations.

    Raises:
        SebekeError: For bad input.
    """
    return call("check_corridor", locals())


def cross_section(
    roads: Layer,
    points: Layer | None = None,
    *,
    templates: Layer | None = None,
    keep_sides: bool = False,
    pipes: Layer | None = None,
    nodes: Layer | None = None,
    dem: str | Path | None = None,
    sewers: Layer | None = None,
    gas: Layer | None = None,
    power: Layer | None = None,
    telecom: Layer | None = None,
    rules_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    connections: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Draw cross-sections.

    Draws the road at each chosen point, to scale on an A4 sheet: carriageway, footways, paving layers, the
    slots of its typical section, and the utilities really found there, with their dimensions. Violations are
    ringed and listed.

    Without points, it draws the longest road of each typical section.

    The built-in offsets are Şebeke's defaults, not the regulation's drawings.

    Args:
        roads: Road centrelines, with width_m.
        points: Points at which to draw.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        pipes: Pipes.
        nodes: Nodes.
        dem: Terrain model (heights in metres).
        sewers: Sewers.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        connections: Service connections.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        cuts: Section lines.
        violations: Number of violations.
        save("plot", path): Drawing.

    Raises:
        SebekeError: For bad input.
    """
    return call("cross_section", locals())


def place_fittings(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    dem: str | Path | None = None,
    risk: str = "medium",
    test_pressure: float | None = None,
    soil_bearing: float | None = None,
    kinds: Sequence[str] = (
        "hydrants",
        "valves",
        "air_valves",
        "washouts",
        "thrust_blocks",
        "backfill_stops",
        "instruments",
    ),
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
    """Place fittings.

    Proposes hydrants by the fire risk, isolation valves, air valves, washouts, thrust blocks with their force
    and bearing area, backfill stops, meters, gauges and sensors (§1.3.1, §1.3.4).

    Existing fittings are kept, and the gaps between them are reported and filled. Hydrants, valves, air
    valves, washouts and meters become nodes, ready for Fire flow and Valve segments.

    A pipe's field risk overrides the risk chosen here, and its field district names its metered district. Run
    it on a solved network, so that vent stacks and gauges follow the pressures.

    Run Size pipes afterwards: fires are then drawn at the new hydrants, which may need other sizes. If sizes
    change, run this again for the thrust blocks.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        dem: Terrain model (heights in metres).
        risk: Fire risk, where a pipe gives none. One of "very_high" (Very high (50 m)), "high" (High (100
            m)), "medium" (Medium (125 m)), "low" (Low (150 m)).
        test_pressure: Test pressure (bar). By default from the maximum pressure and the estimated surge. From
            0 up to 400.
        soil_bearing: Bearing strength of the soil (kPa). By default 100 kPa, which is Şebeke's assumption.
            From 0 up to 100,000.
        kinds: Fittings to place. Any of "hydrants", "valves" (Isolation valves), "air_valves", "washouts",
            "thrust_blocks", "backfill_stops", "instruments" (Meters, gauges and sensors).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        model: Model table (patterns, curves, controls).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        fittings: Fittings.
        gaps: Gaps in the existing fittings.
        hydrants: Hydrants proposed.
        valves: Valves proposed.

    Raises:
        SebekeError: For bad input.
    """
    return call("place_fittings", locals())


def place_pipes(
    roads: Layer,
    nodes: Layer | None = None,
    *,
    templates: Layer | None = None,
    keep_sides: bool = False,
    dem: str | Path | None = None,
    sewers: Layer | None = None,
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
    crossings: str = "auto",
    crest_nodes: bool = False,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Place pipes in the roads.

    Turns road centrelines into one connected network of pipes, each in its slot of the road's cross-section
    (§1.3.5), and on both sides of roads from 20 m. A road takes the section for its width_m unless its field
    section names one.

    With a terrain model the pipes get Z, the level of their axis, at the required cover. With sewers they
    take the side farther from them, and rise over those they cross. Sources are joined to the nearest pipe.

    The built-in offsets are Şebeke's defaults, not the regulation's drawings.

    Args:
        roads: Road centrelines, with width_m.
        nodes: Sources, with their water level in level_m.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        dem: Terrain model (heights in metres).
        sewers: Sewers.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        model: Model table (patterns, curves, controls).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.

    Raises:
        SebekeError: For bad input.
    """
    return call("place_pipes", locals())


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
        sewers: Sewers.
        manholes: Manholes.
        dem: Terrain model (heights in metres).
        population: Future population. Its sewage is spread along the sewers, and added to inflow_ls. From 0;
            0 leaves it unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. From 0
            up to 10,000.
        peak_factor: Peak flow over average flow (default 2). From 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1,000.
        allocation: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). From 0 up to 1,000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter. From 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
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
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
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
    adds up the flows, and chooses the diameters and inverts that need the least excavation or cost within the
    İller Bankası limits.

    You need lines, a point with kind “outfall”, ground levels, and the population or manholes with inflow_ls.

    Drop manholes, pump stations, sewers that need flushing and hollows that cannot drain are marked.

    Args:
        sewers: Streets or drawn sewers.
        manholes: Outfalls (kind “outfall”), and any manholes or inflows.
        dem: Terrain model (heights in metres).
        population: Future population. Its sewage is spread along the sewers, and added to inflow_ls. From 0;
            0 leaves it unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. From 0
            up to 10,000.
        peak_factor: Peak flow over average flow (default 2). From 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1,000.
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
        pipes: Water pipes to pass under.
        nodes: Nodes of the water pipes.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). From 0 up to 1,000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter. From 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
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
        violations: Number of violations.
        cost: Indicative cost of the sewers, manholes and pump stations.
        excavation: Trench excavation (m³).
        pump_stations: Pump stations.
        feasible: Whether every limit was checked and met.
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
            km² and 5 years up to 50 km²; on open land 1 year. From 0 up to 10,000; 0 leaves it unset.
        catchments: Catchments.
        runoff: Runoff coefficient where none is given (default 0.6). From 0 up to 1.
        inlet_time: Inlet time (min; by default from the ground's slope). From 0 up to 1,440.
        strip: Reach of derived catchments (m; default 50). From 0 up to 10,000.
        population: Future population. Adds its sewage, and makes the sewers combined. From 0; 0 leaves it
            unset.
        per_capita: Sewage (L per person per day). By default the water use of the national principles. From 0
            up to 10,000.
        peak_factor: Peak flow over average flow (default 2). From 0 up to 100.
        infiltration: Infiltration (L/s per km; default 0.1 with a population). From 0 up to 1,000.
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
        pipes: Water pipes to pass under.
        nodes: Nodes of the water pipes.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        min_cover: Minimum cover (m; default 2.70 sanitary, 1.50 storm). From 0 up to 100.
        max_depth: Maximum depth to the invert (m; default 6). From 0 up to 1,000.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        roughness: Kutter b or Manning n, instead of the material's. From 0.001 up to 5.
        max_fill: Maximum depth of flow over diameter. From 0 up to 1.
        min_diameter: Minimum diameter in a street (mm; default 300). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        manhole_type: Manholes. One of "precast", "cast" (Cast in place).
        exceptional: Allow the exceptionally steep slopes.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        start: Manhole at which the drawing begins (default: the longest route).
        paving: Paving. One of "asphalt" (Asphalt on gravel), "asphalt_concrete" (Asphalt on concrete),
            "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic), "slabs" (Concrete slabs),
            "none" (Unpaved).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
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
        violations: Number of violations.
        cost: Indicative cost of the sewers, manholes and pump stations.
        excavation: Trench excavation (m³).
        pump_stations: Pump stations.
        feasible: Whether every limit was checked and met.
        save("report", path): Report.
        save("plot", path): Drawing.
        save("sections", path): All longitudinal profiles.

    Raises:
        SebekeError: For bad input.
    """
    return call("design_storm", locals())


def calibrate(
    pipes: Layer,
    nodes: Layer,
    measurements: Layer,
    *,
    model: Layer | None = None,
    pressure_unit: str = "auto",
    flow_unit: str = "auto",
    grouping: str = "material_age",
    group_field: str = "",
    local_losses: bool = False,
    demand: bool = False,
    population: float | None = None,
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Calibrate to measurements.

    Fits the roughness of each group of pipes, and optionally local losses and demand, to measured pressures,
    flows and tank levels. It gives the errors before and after and a 95% range for each group. A group that
    the readings cannot determine is left alone and named. The error that remains ranks the nodes as places
    for a leak.

    The measurements have an id (of a node or pipe) and pressure_m, pressure_bar, level_m or flow_ls; or a
    column for each sensor, such as “N12 (bar)”. With an hour or a time, the model is run through time. A flow
    at a hydrant is a draw.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        measurements: Measurements.
        model: Model table (patterns, curves, controls).
        pressure_unit: Unit of pressures that state none. One of "auto" (Ask if the table does not say), "m",
            "bar", "kpa", "mpa", "psi", "atü".
        flow_unit: Unit of flows that state none. One of "auto" (Ask if the table does not say), "l/s", "m3/h"
            (m³/h), "m3/d" (m³/d), "m3/s" (m³/s).
        grouping: Group the pipes by. One of "material_age" (Material and decade laid), "material",
            "material_size" (Material and diameter), "all" (All in one group).
        group_field: Or by this field.
        local_losses: Fit the local losses too.
        demand: Fit a factor on the demand too.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        groups: Calibrated values.
        residuals: Measured against modelled.
        model: Model table.
        error_before: RMS error of the pressures before (m).
        error_after: RMS error of the pressures after (m).
        flow_error_before: RMS error of the flows before (L/s).
        flow_error_after: RMS error of the flows after (L/s).
        level_error_before: RMS error of the levels before (m).
        level_error_after: RMS error of the levels after (m).
        undetermined: Number of values left alone.
        save("report", path): Report.
        save("plot", path): Drawing.

    Raises:
        SebekeError: For bad input.
    """
    return call("calibrate", locals())


def disinfection(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    section: str | Sequence[str] = (),
    product: str = "sodium_hypochlorite",
    concentration: float | None = None,
    strength: float | None = None,
    fills: float = 1,
    contact_hours: float | None = None,
    start_concentration: float | None = None,
    end_concentration: float | None = None,
    measured_hours: float | None = None,
    samples: str = "pending",
    catalogue: Layer | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    rules_file: str | Path | None = None,
    figures_file: str | Path | None = None,
    model: Layer | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    dem: str | Path | None = None,
    headloss: str = "model",
    rules: str = "national",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Disinfection.

    Gives a section's volume, the product needed to disinfect it, and the sodium thiosulphate that neutralises
    the water afterwards (national principles §2.6). The concentration may be at most 50 mg/L, or 150 mg/L for
    hydrogen peroxide.

    With the concentration measured, the contact time kept and the samples' result, it gives a verdict. The
    report is the record to sign.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        section: Pipes of the section (ids, separated by commas). Without ids, the section is the whole layer,
            or its selected features.
        product: Disinfectant. One of "sodium_hypochlorite", "calcium_hypochlorite", "chlorine" (Chlorine
            gas), "chlorine_dioxide", "permanganate" (Potassium permanganate), "peroxide" (Hydrogen peroxide).
        concentration: Concentration, by default the maximum allowed (mg/L). Above 0.
        strength: Strength of the product (% by mass). As on its label; for chlorine products, the available
            chlorine. By default a usual value, which the record shows. Above 0 up to 100.
        fills: Pipe volumes of solution. From 1 up to 100.
        contact_hours: Contact time planned, by default 24 (h). Above 0.
        start_concentration: Concentration measured at the start (mg/L). From 0.
        end_concentration: Concentration measured at the end (mg/L). From 0.
        measured_hours: Actual contact time (h). From 0.
        samples: Microbiological samples. One of "pending" (No result yet), "passed" (Met the limits),
            "failed" (Did not meet the limits).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        model: Model table (patterns, curves, controls).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        dem: Terrain model (heights in metres).
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        section: Section disinfected.
        findings: Findings.
        length_m: Length (m).
        volume_l: Volume (L).
        water_l: Solution to make up (L).
        dose_mgl: Concentration (mg/L).
        active_kg: Active substance (kg).
        product_kg: Product (kg).
        product_l: Product, if liquid (L).
        neutral_kg: Sodium thiosulphate pentahydrate (kg).
        passed: Whether the record is complete and passed.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("disinfection", locals())


def pressure_test(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    section: str | Sequence[str] = (),
    operating_pressure: float | None = None,
    surge: float | None = None,
    surge_calculated: bool = False,
    design_pressure: float | None = None,
    gauge: str = "",
    gauge_level: float | None = None,
    bleed_volume: float | None = None,
    bleed_drop: float | None = None,
    start_pressure: float | None = None,
    measured_drop: float | None = None,
    measured_loss: float | None = None,
    minutes: float = 60,
    measurements: Layer | None = None,
    pressure_unit: str = "auto",
    lowest_level: float | None = None,
    highest_level: float | None = None,
    wall: float | None = None,
    modulus: float | None = None,
    allowed_drop: float | None = None,
    absorbent: bool = False,
    model: Layer | None = None,
    catalogue: Layer | None = None,
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    headloss: str = "model",
    rules: str = "national",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Pressure test.

    Gives a section's test pressure at the gauge, its volume, and the allowed loss and drop (national
    principles §2.5). Pressures are in kPa; 1 bar is 100 kPa. Without an operating or design pressure, the
    static pressure at the lowest point is used.

    With the pressure at the start and the drop or the loss, or with a gauge log, it gives a verdict. The
    report is the record to sign; without readings it is a form to fill in on site.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        section: Pipes of the section (ids, separated by commas). Without ids, the section is the whole layer,
            or its selected features.
        operating_pressure: Operating pressure at the lowest point (kPa). Above 0 up to 40,000.
        surge: Surge, at least 200 if estimated (kPa). From 0 up to 40,000.
        surge_calculated: The surge was calculated.
        design_pressure: Or the maximum design pressure, with surge (kPa). Above 0 up to 40,000.
        gauge: Node of the gauge, by default the lowest point.
        gauge_level: Level of the gauge (m). From -500 up to 9,000.
        bleed_volume: Pressure-drop test: volume released (L). From 0.
        bleed_drop: Pressure-drop test: drop that it caused (kPa). Above 0.
        start_pressure: Main test: gauge pressure at the start (kPa). Above 0.
        measured_drop: Main test: drop in the first hour (kPa). From 0.
        measured_loss: Main test: water lost in the first hour (L). From 0.
        minutes: Main test: duration (minutes). Above 0.
        measurements: Or the gauge log of the main test.
        pressure_unit: Unit of pressures that state none. One of "auto" (Ask if the table does not say), "m",
            "bar", "kpa", "mpa", "psi", "atü".
        lowest_level: Lowest point (m). From -500 up to 9,000.
        highest_level: Highest point (m). From -500 up to 9,000.
        wall: Wall thickness (mm). Above 0 up to 500.
        modulus: Elastic modulus (GPa). Above 0 up to 1,000.
        allowed_drop: Allowed drop in an hour (kPa). Above 0 up to 1,000.
        absorbent: The fibre cement is absorbent.
        model: Model table (patterns, curves, controls).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        section: Section under test.
        findings: Findings.
        length_m: Length (m).
        volume_l: Volume (L).
        work_kpa: Operating pressure at the lowest point (kPa).
        design_kpa: Maximum design pressure, ATB (kPa).
        test_kpa: System test pressure at the lowest point, STB (kPa).
        gauge_kpa: Test pressure at the gauge (kPa).
        top_kpa: Test pressure at the highest point (kPa).
        drop_kpa: Allowed drop in an hour (kPa).
        loss_l: Allowed loss in an hour (L).
        bleed_l: Allowed volume drawn in the pressure-drop test (L).
        passed: Whether the record is complete and passed.
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("pressure_test", locals())


def renewal(
    pipes: Layer,
    nodes: Layer,
    *,
    model: Layer | None = None,
    breaks: Layer | None = None,
    budget: float | None = None,
    strategy: str = "rank",
    age_weight: float | None = None,
    material_weight: float | None = None,
    breaks_weight: float | None = None,
    shortfall_weight: float | None = None,
    shutoff_weight: float | None = None,
    size_weight: float | None = None,
    year: int | None = None,
    record_years: float | None = None,
    cost_per_m: float | None = None,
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
    headloss: str = "model",
    catalogue: Layer | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Rank pipes for renewal.

    Ranks the pipes by risk: the likelihood of a break (age, material, recorded breaks) times its consequence
    (demand not met, demand lost in the shut-off, size). Every score is written out, and the weights are
    listed. With a budget, it picks a programme.

    Breaks are points, a table with pipe_id, or the pipes' field breaks. short_ls and lost_ls are taken from
    the layer where Pipe failures and Valve segments have written them, and are worked out otherwise.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        breaks: Recorded breaks.
        budget: Budget. From 0.
        strategy: Spend the budget. One of "rank" (In order of risk), "value" (On the most risk removed for
            the money).
        age_weight: Age score: weight, by default 3. From 0 up to 1,000.
        material_weight: Material score: weight, by default 2. From 0 up to 1,000.
        breaks_weight: Break score: weight, by default 5. From 0 up to 1,000.
        shortfall_weight: Shortfall score: weight, by default 4. From 0 up to 1,000.
        shutoff_weight: Shut-off score: weight, by default 4. From 0 up to 1,000.
        size_weight: Size score: weight, by default 2. From 0 up to 1,000.
        year: Year of the assessment, by default this one. From 1,800 up to 2,500.
        record_years: Years that the break record covers. Above 0 up to 200.
        cost_per_m: Cost per metre of every renewal. Above 0.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        programme: Renewal programme.
        weights: Weights.
        cost: Cost of the pipes.
        length_m: Length renewed (m).
        risk_removed: Share of the risk on those pipes (%).
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("renewal", locals())


def water_balance(
    pipes: Layer,
    nodes: Layer,
    measurements: Layer | None = None,
    *,
    model: Layer | None = None,
    pressure_unit: str = "auto",
    flow_unit: str = "auto",
    consumption: Layer | None = None,
    days: float | None = None,
    connections: float | None = None,
    mean_pressure: float | None = None,
    meter_error: float | None = None,
    unauthorised: float | None = None,
    population: float | None = None,
    per_capita: float | None = None,
    day_factor: float | None = None,
    hour_factor: float | None = None,
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    figures_file: str | Path | None = None,
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Water balance by district.

    Finds the districts that meters and closed valves bound. Each gets the IWA water balance, its non-revenue
    water, its leakage from the night flow, and its infrastructure leakage index.

    The measurements give flow_ls at each meter, metered pipe or source, and optionally pressures and tank
    levels. Without them, only the districts are found. The consumption gives billed_m3 over the period for
    customers on the map, or for nodes or inlet meters by id. Without it, the nodes' billed_m3 serves, or else
    their demand.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        measurements: Measurements.
        model: Model table (patterns, curves, controls).
        pressure_unit: Unit of pressures that state none. One of "auto" (Ask if the table does not say), "m",
            "bar", "kpa", "mpa", "psi", "atü".
        flow_unit: Unit of flows that state none. One of "auto" (Ask if the table does not say), "l/s", "m3/h"
            (m³/h), "m3/d" (m³/d), "m3/s" (m³/s).
        consumption: Consumption over the period.
        days: Days in the period, by default those of the readings. Above 0 up to 3,700.
        connections: Total service connections, where the records do not count them. Above 0.
        mean_pressure: Mean pressure, by default measured or modelled (m). Above 0 up to 1,000.
        meter_error: Under-registration of customer meters, by default 2 (%). From 0 up to 100.
        unauthorised: Unauthorised use, by default 0.25 (% of billed). From 0 up to 1,000.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further file of planning or operating parameters. Applied after the rules file, which
            can hold the same parameters.
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        districts: Districts.
        balance: Standard water balance.
        district_count: Number of districts.
        input_m3: System input (m³).
        nrw_m3: Non-revenue water (m³).
        nrw_percent: Non-revenue water (%).
        save("report", path): Report.

    Raises:
        SebekeError: For bad input.
    """
    return call("water_balance", locals())


def as_built(
    pipes: Layer,
    nodes: Layer | None = None,
    *,
    survey_points: Layer | None = None,
    survey_lines: Layer | None = None,
    level_of: str = "axis",
    position_tolerance: float = 0.5,
    depth_tolerance: float = 0.1,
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
    diameter_tolerance: float = 2.0,
    search: float = 3.0,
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
    material and class; departures past the tolerances are listed; the network is checked again, cover
    included; and every component's coordinates are scheduled.

    A survey feature is matched by design_id or id, else by position. It may have a Z value, or elev_m,
    ground_m and cover_m, and dn_mm, material and pn_bar. Say below what its levels were taken on.

    What was not surveyed keeps its designed position and is marked unchecked, unless its state is already
    functional.

    Args:
        pipes: Pipes as designed.
        nodes: Nodes as designed.
        survey_points: Surveyed points.
        survey_lines: Surveyed lines.
        level_of: Surveyed levels are of. One of "axis" (Pipe axis), "crown" (Top of the pipe), "bottom"
            (Underside of the pipe), "ground" (Ground, with cover_m).
        position_tolerance: Tolerance in position (m). While this is at its default, a value in the rules file
            is used instead. From 0 up to 1,000.
        depth_tolerance: Tolerance in depth (m). While this is at its default, a value in the rules file is
            used instead. From 0 up to 100.
        state: State of what was surveyed. One of "functional" (In service), "underConstruction" (Under
            construction).
        year: Year laid. From 1,500 up to 2,500.
        dem: Terrain model (heights in metres).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        diameter_tolerance: Tolerance in diameter (mm). While this is at its default, a value in the rules
            file is used instead. From 0 up to 1,000.
        search: Search radius when matching by position (m). While this is at its default, a value in the
            rules file is used instead. From 0.01 up to 1,000.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        departures: Departures from the design.
        schedule: Coordinate schedule.
        violations: Number of violations.
        departure_count: Number of departures.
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
    """Plan sheets.

    Draws the calculation, construction and operating plans of a water network, of sewers, or of both, at the
    scale and on the paper you choose. The network is cut into numbered sheets, with an index. Every pipe and
    node is labelled; a label that does not fit moves away and gets a leader.

    Each plan becomes a print layout with an atlas, which you can edit and export again. It draws a copy of
    the network that is saved inside the project, so run this again after the network changes.

    The PDF holds the index and every sheet. The DXF is in ground metres, with a layer for each pipe size,
    each kind of fitting and each plan's labels.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        model: Model table (patterns, curves, controls).
        sewers: Sewers.
        manholes: Manholes.
        background: Background (streets, plots, buildings, contours).
        plans: Plans. Any of "calculation" (Calculation plan), "construction" (Construction plan), "operating"
            (Operating plan).
        scale: Scale, 1 to. From 50 up to 1,000,000.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        sheets: Sheet index.
        sheet_count: Number of sheets in each plan.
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
    """Draw a long section.

    Draws the long section along a path, to scale: ground, pipe, hydraulic grade, static level, fittings and
    crossings, over a band table of chainage, levels, diameter and slope.

    The path is the shortest through the nodes that you list. One node is reached from its source; with none,
    the farthest node is. Heads are those on the nodes, or are solved if there are none.

    With sewers and no water pipes, it draws the sewers, with their manholes and inverts.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        dem: Terrain model (heights in metres).
        path: Ids of the nodes to pass through, separated by commas.
        sewers: Sewers.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        manholes: Manholes.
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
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

    Prices come only from your table, with the fields item and price, and optionally material, dn_mm, pn_bar,
    detail and ref. The output of a run without prices can be filled in as that table.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        dem: Terrain model (heights in metres).
        sewers: Sewers.
        manholes: Manholes.
        prices: Unit prices.
        paving: Paving, where a pipe gives none. One of "asphalt" (Asphalt on gravel), "asphalt_concrete"
            (Asphalt on concrete), "setts" (Setts, cobbles or pavers), "screed" (Mosaic, screed or mastic),
            "slabs" (Concrete slabs), "none" (Unpaved).
        wall_angle: Angle of the trench walls (90° is vertical, and shored when deep). From 10 up to 90.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        model: Model table (patterns, curves, controls).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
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

    Writes the design report as one printable HTML file, and its tables as a workbook: inputs and assumptions,
    demand, a map, the calculation table, the loop or dead-point balance, node pressures, fire results,
    findings by clause, and quantities.

    The numbers are those in the layers. Enter the population and the rule set with which they were
    calculated: the report repeats the calculation, and shows a pass only where the layer records one and the
    repeat agrees. Layers without results are calculated here.

    Sewers can be added, or reported alone. The reports of the planning and sewer algorithms can be taken in
    as further sections.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        model: Model table (patterns, curves, controls).
        sewers: Sewers.
        manholes: Manholes.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. From 0 up to 10,000.
        day_factor: Day factor. From 0 up to 100.
        hour_factor: Hour factor. From 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_pressure: Minimum pressure (m). From 0 up to 1,000.
        max_pressure: Maximum static pressure (m). From 0 up to 5,000.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). From 0 up to 1,000.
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
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        violations: Number of violations.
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
        results: Results.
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


def export_inp(
    pipes: Layer,
    nodes: Layer,
    path: str | Path,
    *,
    model: Layer | None = None,
    flow_units: str = "",
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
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
    """Export EPANET file.

    Writes the network and its model table as an EPANET input file. Ids that EPANET cannot take are replaced,
    and Import EPANET file restores them.

    For a head-loss formula that EPANET lacks, each pipe gets the Manning n that gives the same loss.
    Colebrook becomes Swamee-Jain.

    Args:
        pipes: Pipes.
        nodes: Nodes, with at least one source.
        path: EPANET file.
        model: Model table (patterns, curves, controls).
        flow_units: Flow units. One of "" (As imported, else LPS), "LPS", "LPM", "MLD", "CMH", "CMD", "CFS",
            "GPM", "MGD", "IMGD", "AFD", "CMS".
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
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks.
        pumps: Pumps.
        valves: Valves.
        hydrants: Hydrants.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_inp", locals())


def export_inspire(
    pipes: Layer | None,
    nodes: Layer | None,
    path: str | Path,
    *,
    sewers: Layer | None = None,
    manholes: Layer | None = None,
    namespace: str = "TR.SEBEKE",
    authority: str = "",
    crs: Any = None,
    heights: bool = True,
    attributes: bool = True,
    profile: str = "none",
    profile_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Export INSPIRE file.

    Writes water networks, sewers or both as INSPIRE 5.0 GML, feature for feature, with outside diameters and
    the axis order of the CRS. The same layers always give the same ids.

    Materials, levels, demands and the other fields that INSPIRE has no property for go into each feature's
    description, from which Import INSPIRE file restores them. Switch that off for a file that is to be
    published.

    With an attribute profile, its names are read from the layers, and the optional outputs are copies under
    those names. The Turkish profile claims no conformance to TUCBS or TRKBİS.

    Args:
        pipes: Pipes.
        nodes: Nodes.
        path: INSPIRE file.
        sewers: Sewers.
        manholes: Manholes.
        namespace: Namespace of the ids. The utility's own, such as TR.ASKI. Features that were imported keep
            theirs.
        authority: Utility that operates the network.
        crs: CRS of the file, if not the layers' own.
        heights: Write levels as a third coordinate.
        attributes: Keep the fields that INSPIRE has no property for.
        profile: Attribute names. One of "none" (Şebeke's), "turkish" (Turkish profile).
        profile_file: Your own attribute profile. An edited copy of resources/inspire/turkish_profile.json in
            the plugin's folder.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes with the profile's names.
        nodes: Nodes with the profile's names.
        sewers: Sewers with the profile's names.
        manholes: Manholes with the profile's names.
        features: Number of features written.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_inspire", locals())


def export_swmm(
    sewers: Layer,
    manholes: Layer | None,
    output: str | Path,
    *,
    formula: str = "auto",
    routing: str = "auto",
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Export SWMM file.

    Writes sewers and manholes as an SWMM 5 input file, with their design flows as constant inflows and each
    pump station as an ideal pump.

    SWMM lacks Kutter's formula, so each sewer then gets the Manning n that gives the same depth. Rain gauges
    and subcatchments are not written.

    Args:
        sewers: Sewers.
        manholes: Manholes.
        output: SWMM file.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        routing: Flow routing. One of "auto" (Kinematic wave, or dynamic wave where the network needs it),
            "dynamic" (Dynamic wave).
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1,000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_swmm", locals())


def import_inp(
    path: str | Path,
    *,
    crs: Any = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Import EPANET file.

    Reads an EPANET input file into pipes, nodes and a model table, in metres and L/s. The model table holds
    the patterns, curves, controls, rules and options, and the sections that Şebeke only carries along. Give
    it to the other algorithms with the layers.

    Nodes without coordinates are laid out schematically.

    Args:
        path: EPANET file.
        crs: CRS of the file's coordinates.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        model: Model table.

    Raises:
        SebekeError: For bad input.
    """
    return call("import_inp", locals())


def import_inspire(
    path: str | Path,
    *,
    profile: str = "none",
    profile_file: str | Path | None = None,
    crs: Any = None,
    axis_order: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Import INSPIRE file.

    Reads the water and sewer networks of an INSPIRE 4.0 or 5.0 file, or of a national schema built on them,
    into layers that the other algorithms take. Outside diameters become nominal sizes.

    An impossible value is left empty, and it and every broken reference is a finding. INSPIRE has no water
    levels: fill in level_m at the sources before you calculate. A file with a DTD is refused.

    Args:
        path: INSPIRE file.
        profile: Attribute names. One of "none" (Şebeke's), "turkish" (Turkish profile).
        profile_file: Your own attribute profile. An edited copy of resources/inspire/turkish_profile.json in
            the plugin's folder.
        crs: CRS, where the file names none.
        axis_order: Axis order. One of "auto" (As the file implies), "east_first", "north_first".
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        sewers: Sewers.
        manholes: Manholes.
        findings: Findings.

    Raises:
        SebekeError: For bad input.
    """
    return call("import_inspire", locals())
