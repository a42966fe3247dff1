"""Generated from `core/jobs/operate` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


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
    the readings cannot determine is left unchanged and named. The error that remains ranks the nodes as
    places for a leak.

    The measurements have an id (of a node or pipe) and pressure_m, pressure_bar, level_m or flow_ls; or a
    column for each sensor, such as “N12 (bar)”. With an hour or a time, the model is run through time. A flow
    at a hydrant is taken as a demand.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        measurements: Measurements. A table of readings by id, or with a column for each sensor.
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
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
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
        groups: Calibrated values.
        residuals: Measured against modelled.
        model: Model table.
        error_before: RMS error of the pressures before (m).
        error_after: RMS error of the pressures after (m).
        flow_error_before: RMS error of the flows before (L/s).
        flow_error_after: RMS error of the flows after (L/s).
        level_error_before: RMS error of the levels before (m).
        level_error_after: RMS error of the levels after (m).
        undetermined: Number of values left unchanged.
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

    With the concentration measured, the actual contact time and the samples' result, it gives a verdict. The
    report is the record to sign.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        section: Pipes of the section (ids, separated by commas). Without ids, the section is the whole layer,
            or its selected features.
        product: Disinfectant. One of "sodium_hypochlorite", "calcium_hypochlorite", "chlorine" (Chlorine
            gas), "chlorine_dioxide", "permanganate" (Potassium permanganate), "peroxide" (Hydrogen peroxide).
        concentration: Concentration, by default the maximum allowed (mg/L). Above 0 up to 1 000 000 000.
        strength: Strength of the product (% by mass). As on its label; for chlorine products, the available
            chlorine. By default a usual value, which the record shows. Above 0 up to 100.
        fills: Pipe volumes of solution. From 1 up to 100.
        contact_hours: Contact time planned, by default 24 (h). Above 0 up to 1 000 000 000.
        start_concentration: Concentration measured at the start (mg/L). From 0 up to 1 000 000 000.
        end_concentration: Concentration measured at the end (mg/L). From 0 up to 1 000 000 000.
        measured_hours: Actual contact time (h). From 0 up to 1 000 000 000.
        samples: Microbiological samples. One of "pending" (No result yet), "passed" (Met the limits),
            "failed" (Did not meet the limits).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        figures_file: Further rules file. Has the format of the rules file, and overrides it.
        model: Model table (patterns, curves, controls).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        dem: Terrain model (heights in metres).
        headloss: This job does not use it, and warns if it is given.
        rules: This job does not use it, and warns if it is given.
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        section: Pipes of the section (ids, separated by commas). Without ids, the section is the whole layer,
            or its selected features.
        operating_pressure: Operating pressure at the lowest point (kPa). Above 0 up to 40 000.
        surge: Surge, at least 200 if estimated (kPa). From 0 up to 40 000.
        surge_calculated: The surge was calculated.
        design_pressure: Or the maximum design pressure, with surge (kPa). Above 0 up to 40 000.
        gauge: Node of the gauge, by default the lowest point.
        gauge_level: Level of the gauge (m). By default that of its node. From -500 up to 9000.
        bleed_volume: Pressure-drop test: volume released (L). From 0 up to 1 000 000 000.
        bleed_drop: Pressure-drop test: drop that it caused (kPa). Above 0 up to 1 000 000 000.
        start_pressure: Main test: gauge pressure at the start (kPa). Above 0 up to 1 000 000 000.
        measured_drop: Main test: drop in the first hour (kPa). From 0 up to 1 000 000 000.
        measured_loss: Main test: water lost in the first hour (L). From 0 up to 1 000 000 000.
        minutes: Main test: duration (minutes). Above 0 up to 1 000 000 000.
        measurements: Or the gauge log of the main test. A table of readings by id, or with a column for each
            sensor.
        pressure_unit: Unit of pressures that state none. One of "auto" (Ask if the table does not say), "m",
            "bar", "kpa", "mpa", "psi", "atü".
        lowest_level: Lowest point (m). From -500 up to 9000.
        highest_level: Highest point (m). From -500 up to 9000.
        wall: Wall thickness (mm). Above 0 up to 500.
        modulus: Elastic modulus (GPa). Above 0 up to 1000.
        allowed_drop: Allowed drop in an hour (kPa). Above 0 up to 1000.
        absorbent: The fibre cement is absorbent.
        model: Model table (patterns, curves, controls).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules_file: Rules file. Overrides any built-in limit or design parameter.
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
        headloss: This job does not use it, and warns if it is given.
        rules: This job does not use it, and warns if it is given.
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
        bleed_l: Allowed volume drawn off in the pressure-drop test (L).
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        model: Model table (patterns, curves, controls).
        breaks: Recorded breaks.
        budget: Budget for the renewal programme. From 0 up to 1 000 000 000 000 000.
        strategy: Spend the budget. One of "rank" (In order of risk), "value" (On the most risk removed for
            the money).
        age_weight: Age score: weight (default 3). From 0 up to 1000.
        material_weight: Material score: weight (default 2). From 0 up to 1000.
        breaks_weight: Break score: weight (default 5). From 0 up to 1000.
        shortfall_weight: Shortfall score: weight (default 4). From 0 up to 1000.
        shutoff_weight: Shut-off score: weight (default 4). From 0 up to 1000.
        size_weight: Size score: weight (default 2). From 0 up to 1000.
        year: Year of the assessment, by default this one. From 1800 up to 2500; 0 leaves it unset.
        record_years: Years that the break record covers. Above 0 up to 200.
        cost_per_m: Cost per metre of every renewal. Above 0 up to 1 000 000 000 000.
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
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        measurements: Measurements. A table of readings by id, or with a column for each sensor.
        model: Model table (patterns, curves, controls).
        pressure_unit: Unit of pressures that state none. One of "auto" (Ask if the table does not say), "m",
            "bar", "kpa", "mpa", "psi", "atü".
        flow_unit: Unit of flows that state none. One of "auto" (Ask if the table does not say), "l/s", "m3/h"
            (m³/h), "m3/d" (m³/d), "m3/s" (m³/s).
        consumption: Consumption over the period.
        days: Days in the period, by default those of the readings. Above 0 up to 3700.
        connections: Total service connections, where the records do not count them. Above 0 up to 1 000 000
            000.
        mean_pressure: Mean pressure, by default measured or modelled (m). Above 0 up to 1000.
        meter_error: Under-registration of customer meters, by default 2 (%). From 0 up to 100.
        unauthorised: Unauthorised use, by default 0.25 (% of billed). From 0 up to 1000.
        population: Future population. Gives the design flow, and selects the rule set's limits. Without it,
            those limits are not checked. From 0 up to 1 000 000 000; 0 leaves it unset.
        per_capita: Water use (L per person per day). By default the rule set's. The İller Bankası criteria
            give none. Above 0 up to 10 000.
        day_factor: Day factor. The maximum day's demand over the average day's. By default the rule set's.
            Above 0 up to 100.
        hour_factor: Hour factor. The peak hour's demand over the maximum day's. By default the rule set's.
            Above 0 up to 100.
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
