"""Generated from `core/jobs/roads` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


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
    no_sewers: bool = False,
    no_gas: bool = False,
    no_power: bool = False,
    no_telecom: bool = False,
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        dem: Terrain model (heights in metres).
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
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        stretches: Non-compliant stretches.
        findings: Findings.
        checks: Checks.
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.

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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        dem: Terrain model (heights in metres).
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        gas: Gas mains.
        power: Power cables.
        telecom: Telecom ducts.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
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

    Run Size pipes afterwards: the fire flows are then taken at the new hydrants, which may need other sizes.
    If sizes change, run this again for the thrust blocks.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        dem: Terrain model (heights in metres).
        risk: Fire risk, where a pipe gives none. One of "very_high" (Very high (50 m)), "high" (High (100
            m)), "medium" (Medium (125 m)), "low" (Low (150 m)).
        test_pressure: Test pressure (bar). By default from the maximum pressure and the estimated surge. From
            0 up to 400.
        soil_bearing: Bearing strength of the soil (kPa). By default 100 kPa, which is Şebeke's assumption.
            From 0 up to 100 000.
        kinds: Fittings to place. Any of "hydrants", "valves" (Isolation valves), "air_valves", "washouts",
            "thrust_blocks", "backfill_stops", "instruments" (Meters, gauges and sensors).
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
        checks: Checks.
        hydrants: Hydrants proposed.
        valves: Valves proposed.
        verdict: Verdict: pass, incomplete or fail.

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
        nodes: Sources, with their water level in level_m. Junctions, sources and fittings. Without them, the
            ends of the pipes are the nodes.
        templates: Your own cross-sections (without them, the offsets are Şebeke's defaults). A table with
            section, width_m, utility, side, offset_m, depth_m and tolerance_m.
        keep_sides: Left and right are as each road is drawn. Otherwise a cross-section may be mirrored, since
            the way a road is drawn is arbitrary.
        dem: Terrain model (heights in metres).
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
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
        checks: Checks.
        verdict: Verdict: pass, incomplete or fail.

    Raises:
        SebekeError: For bad input.
    """
    return call("place_pipes", locals())
