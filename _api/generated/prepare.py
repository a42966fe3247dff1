"""Generated from `core/jobs/prepare` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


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
    losses: float = 0,
    uses: Layer | None = None,
    industry_area: float = 0,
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
        losses: Losses (% of the water supplied). From 0 up to 90.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1 000 000.
        method: Allocate demand by. One of "auto" (Weighted length, or buildings if a layer is given),
            "buildings", "meters", "zones" (Density zones), "length" (Weighted length).
        consumers: Buildings, meters or density zones.
        weight_field: Field with the residents, consumption or density. Without it, buildings count by floor
            area and meters equally.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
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
    drops exact duplicates, and lays a trunk main from any source that lies apart.

    Levels come from the fields elev_m or ground_m, from Z values, or from the terrain model, in that order.
    Roles are derived where they are empty. Every repair and every island is a finding.

    Args:
        pipes: Streets or pipes.
        nodes: Nodes or sources. Junctions, sources and fittings. Without them, the ends of the pipes are the
            nodes.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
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
        checks: Checks.
        verdict: Verdict: pass, incomplete or fail.

    Raises:
        SebekeError: For bad input.
    """
    return call("build_network", locals())
