"""Generated from `core/jobs/check` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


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
    """Check compliance.

    Solves the network in each of the rule set's load cases, and checks pressures, velocities, diameters,
    pressure classes and loops. With the roads and the other utilities it also checks the pipes' position and
    clearances. The flows and pressures written are those of the peak hour, with tanks at their lowest level.

    ok is 1 for a pass, 0 for a violation, and empty where a check lacked its data. Each finding gives its
    value, limit and clause. If no node has a demand, the population's is spread by length.

    The table of checks has a row for every clause. The verdict is a pass only if each was checked and met, or
    does not apply. The advanced parameters take the further layers, and your statements.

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
        fire: Include a fire at each hydrant. Without hydrants, at each junction. It needs a rule set that has
            a fire flow.
        failures: Pipes that may fail, one at a time. One of "none", "loop_closing" (Loop-closing pipes),
            "all" (Every pipe in a loop).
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

    Adds a fire flow on top of the peak hour at each hydrant in turn, and along the streets that no hydrant
    reaches. For each node that burns it gives the residual pressure, the lowest pressure elsewhere and where,
    and the highest velocity.

    avail_ls is the flow at which the hydrant, or any other place, falls to its minimum pressure. Where the
    rule set has two fires, these values are with the second where it does most harm.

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
        fire_flow: Fire flow, by default the rule set's (L/s). From 0 up to 10 000; 0 leaves it unset.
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
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.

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
    and fail_p_m the lowest pressure among the nodes still connected. A node gets all its demand at its
    minimum pressure, and less below it.

    FAIL_LOW marks a pipe whose failure leaves some node under its limit at full demand. SOLE_FEED marks one
    whose failure cuts nodes off.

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
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.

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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        hours: Hours to run, by default the model's, else 72. From 0 up to 10 000.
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
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        library: EPANET library (empty: the owa-epanet package).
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
    """Extended-period simulation.

    Runs the network through time with its patterns, tanks, pump schedules, controls and rules. The nodes get
    their lowest and highest pressures, and the pumps their energy. Allocated demand follows the daily pattern
    of the population.

    A tank's level moves if it has area_m2 or vol_curve, min_lvl_m and max_lvl_m. To play the two series on
    the map, open the Temporal Controller.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        hours: Duration (h). By default the model table's, else 24 h. From 0 up to 87 600.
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
        report_step: Report step (min). The time between the rows of the series. By default the model table's.
            From 1 up to 1 000 000; 0 leaves it unset.
        start_date: First day, such as 2030-07-15; by default today.
        series_ids: Keep series only for these ids, separated by commas.
        efficiency: Efficiency of pump and motor (%). By default 75. From 1 up to 100.
        energy_price: Price of a kWh. From 0 up to 1 000 000 000.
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
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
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
        checks: Checks.
        lowest_pressure: Lowest pressure at a served node (m).
        highest_pressure: Highest pressure at a served node (m).
        energy: Pump energy (kWh).
        energy_cost: Cost of the energy.
        step_count: Number of time steps.
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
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
        iterations: Hardy Cross iterations.
        checks: Checks.
        iteration_count: Number of iterations.
        verdict: Verdict: pass, incomplete or fail.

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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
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
        segments: Segments.

    Raises:
        SebekeError: For bad input.
    """
    return call("valve_segments", locals())
