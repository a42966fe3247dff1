"""Generated from `core/jobs/plan` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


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
    service_areas: bool = False,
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
    it can. Each lower zone gets a reducing valve, and the other pipes across its boundary get a shut valve.
    High ground beyond a valley gets a trunk main of its own, and ground too high for the source a booster.

    The pipes and nodes go straight into Size pipes, which checks every load case. The zones come with their
    area, population, demand and the water levels that a tank for each could have.

    Args:
        pipes: Streets or pipes.
        nodes: Nodes, with at least one source.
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
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        inlets: Maximum pressure-reducing valves per zone. From 1 up to 100.
        boosters: Propose boosters for ground that is too high.
        service_areas: First give each tank its own service area.
        zone_loss: Head allowed for losses in a zone (m). By default 10. From 0 up to 1 000 000 000.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        crossings: Lines that cross. One of "auto" (Join streets; keep pipes with a diameter apart), "join"
            (Join all), "separate" (Join none).
        crest_nodes: Add a node at each high point and low point of a street.
        model: Model table (patterns, curves, controls).
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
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
        zones: Pressure zones.
        valves: Zone boundaries.
        checks: Checks.
        zone_count: Number of pressure zones.
        valve_count: Pressure-reducing valves added.
        closure_count: Shut valves added.
        booster_count: Boosters added.
        relief: Elevation range of the town (m).
        violations: Number of violations.
        verdict: Verdict: pass, incomplete or fail.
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

    The census is a table with the fields year and population. Polygons with people per hectare give the
    zoning plan's population, which also serves as the saturation if you enter none.

    Args:
        census: Censuses (year, population).
        year: Target year. By default 35 years from now. From 0 up to 3000; 0 leaves it unset.
        method: Method. One of "iller_bank" (İller Bankası), "arithmetic", "geometric", "declining" (Declining
            growth), "zoning" (Zoning plan).
        saturation: Saturation population. From 0 up to 1 000 000 000; 0 leaves it unset.
        zones: Zoning plan.
        density_field: Field with people per hectare.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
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
        growth_rate: İller Bankası growth rate (% per year).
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
    losses: float = 0,
    uses: Layer | None = None,
    industry_area: float = 0,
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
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
        losses: Losses (% of the water supplied). From 0 up to 90.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1 000 000.
        pump_hours: Pumping hours per day. 24 for a tank that is fed by gravity. From 1 up to 24.
        pump_start: Hour at which pumping starts. From 0 up to 24.
        depth: Water depth (m). By default 4. From 0.5 up to 100; 0 leaves it unset.
        volume: Volume to check instead (m³). From 1 up to 1 000 000 000; 0 leaves it unset.
        lowest_ground: Lowest ground served, without a network (m). From -500 up to 9000.
        highest_ground: Highest ground served, without a network (m). From -500 up to 9000.
        tank: Id of the tank, if there are several.
        floor: Lowest water level (m). From -500 up to 9000.
        inflow: Inflow (L/s). By default the maximum day, within the pumping hours. From 0 up to 1 000 000
            000; 0 leaves it unset.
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
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        scenarios: The two scenarios.
        checks: Checks.
        fire_volume: Fire volume (m³).
        emergency_volume: Emergency volume (m³).
        balancing_volume: Balancing volume (m³).
        required_volume: Minimum required volume (m³).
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
        verdict: Verdict: pass, incomplete or fail.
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
    vessel_volume: float | None = None,
    vessel_air: float = 30,
    figures_file: str | Path | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Transmission main.

    Designs a main along a line drawn from the source to the tank. By gravity it takes the cheapest diameter
    that carries the maximum day, with break-pressure tanks; pumped, the one with the least cost of pipe and
    energy, with the pumps' duty, power and suction.

    The pressure classes allow for the surge, which is calculated by the method of characteristics. A sudden
    stop nearly always takes the pressure below zero somewhere; the report then gives remedies to enter, such
    as a closing time or an air vessel.

    Args:
        route: Route, from the source to the tank.
        reverse: The line is drawn the other way.
        dem: Terrain model (heights in metres).
        start_level: Water level at the start (m). By default the ground level. From -500 up to 9000.
        end_level: Water level at the end (m). By default the ground level. From -500 up to 9000.
        flow: Maximum day (L/s). By default that of the population. From 0.01 up to 100 000; 0 leaves it
            unset.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        min_velocity: Minimum velocity, as advice (m/s). From 0 up to 100.
        max_velocity: Maximum velocity (m/s). Above 0 up to 1000.
        mode: Flow by. One of "auto" (Gravity if it can, else pumps), "gravity", "pumped" (Pumps).
        material: Pipe material. One of "PE100", "PVC", "Ductile" (Ductile iron).
        diameter: Diameter to check instead (mm). From 0 up to 1 000 000 000; 0 leaves it unset.
        closure_time: Closing time of the valve, or run-down time of the pumps (s). The valve's open area, or
            the pumps' speed, falls linearly to zero in this time. From 0 up to 100 000.
        pump_hours: Pumping hours per day. From 1 up to 24.
        pump_curve: Curve of one pump. Points in L/s and m, such as “0 60; 20 50; 40 20”, or “quadratic a b c”
            for H = a + bQ + cQ².
        pump_count: Pumps running. From 1 up to 20.
        arrangement: Arrangement. One of "parallel" (In parallel), "series" (In series).
        npsh_required: Suction head that the pump requires, NPSH (m). From 0 up to 100.
        suction_lift: Height of the pump above the water (m). From -500 up to 500.
        suction_diameter: Suction pipe diameter (mm). From 10 up to 10 000; 0 leaves it unset.
        efficiency: Efficiency of pump and motor (%). By default 75. From 5 up to 100.
        rpm: Pump speed (rpm). By default 1450. Above 0 up to 1 000 000 000.
        energy_price: Price of a kWh. By default 4. From 0 up to 1 000 000 000.
        discount_rate: Discount rate (% per year). By default 6. From 0 up to 100.
        years: Years of service. By default 30. Above 0 up to 200.
        break_class: Static pressure that calls for a break-pressure tank (bar). By default 16. Above 0 up to
            1 000 000 000.
        line_pressure: Minimum pressure along the line (m). From 0 up to 1000.
        minor_k: Sum of the local loss coefficients. From 0 up to 1 000 000.
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        vessel_volume: Air vessel at the pumps (m³). Its total volume. With a vessel, the pumps are taken to
            stop at once. From 0.001 up to 10 000; 0 leaves it unset.
        vessel_air: Air in the vessel while pumping (%). From 5 up to 80.
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        findings: Findings.
        profile: Points of the profile.
        costs: Cost of each diameter.
        duty: Duty points.
        checks: Checks.
        length: Length (m).
        chosen_diameter: Nominal diameter (mm).
        design_flow: Flow while running (L/s).
        capacity: Capacity (L/s).
        velocity: Highest velocity (m/s).
        head_loss: Head loss (m).
        break_count: Break-pressure tanks.
        cost: Cost of the pipes.
        total_cost: Total cost.
        pump_head: Pump head (m).
        power: Power (kW).
        energy: Annual energy (kWh).
        specific_speed: Specific speed.
        suction_size: Suction pipe diameter (mm).
        suction_velocity: Suction velocity (m/s).
        npsh_available: Suction head available, NPSH (m).
        wave_speed: Wave speed by the regulation (m/s).
        elastic_wave_speed: Wave speed by the wall's modulus (m/s).
        reflection_time: Reflection time 2L/a (s).
        surge: Expected surge, 0.80·aV/g (m).
        full_surge: Surge of a sudden stop, aV/g (m).
        highest_pressure: Highest pressure (m).
        lowest_pressure: Lowest pressure (m).
        safe_closure: Minimum safe stopping time (s).
        air_vessel: Air vessel (m³).
        violations: Number of violations.
        feasible: Whether every limit was checked and met.
        verdict: Verdict: pass, incomplete or fail.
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
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            From 1 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        storeys: Storeys, where a pipe gives none. Up to two storeys, the national fire flows and minimum
            diameters are lower. By default three or more. From 0 up to 200; 0 leaves it unset.
        uses: Special uses (use, count).
        industry_area: Industrial zones (ha). From 0 up to 1 000 000.
        losses: Losses (% of the water supplied). From 0 up to 90.
        pattern: Your own hourly pattern. 24 multipliers of the maximum day with a mean of 1, or 7 for the
            regulation's periods.
        model: Model table (patterns, curves, controls).
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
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
        gross_per_capita: All uses and losses (L/person/day).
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
