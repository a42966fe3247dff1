"""The pressure test of a laid section (§2.5). Pressures are in kPa."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.arrays import Floats
from ...base.messages import InputName, Message, SebekeError, listed, phrase
from ...base.messages import translatable as _
from ...base.units import KPA_PER_BAR, KPA_PER_METRE
from ...compliance.surge import WALL
from ...hydraulics.prepare import prepare
from ...hydraulics.steady import static_heads
from ...network.fields import ID, PIPES
from ...network.inputs import Inputs
from ...network.lines import points_along, stations, xy_of
from ...render.document import Column, Section
from ...render.html import report_file
from ...standards.materials import find_material
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Log, Outcome
from ...tables.reading import read_features
from ...tables.schema import Field, Schema
from ..measurements.scada import MEASUREMENTS, Export
from ..measurements.sensors import reserve_mappings
from .pressure_readings import (
    RESULTS,
    ROUNDING,
    GaugeReadings,
    judge,
    limits_section,
    readings_section,
    with_log,
)
from .tested_section import Stretch, choose_stretch, figure_table

_WALLS = Schema(PIPES.layer, [ID, WALL])
_STATIC = Schema("nodes", [ID, Field("static_m", _("Static pressure (m)"))])
_MIN_BELIEVABLE_KPA = 40


@dataclass
class PressureOptions:
    section: Sequence[str] = ()
    operating_pressure: float | None = None
    design_pressure: float | None = None
    surge: float | None = None
    surge_calculated: bool = False
    gauge: str = ""
    gauge_level: float | None = None
    lowest_level: float | None = None
    highest_level: float | None = None
    wall: float | None = None
    modulus: float | None = None
    allowed_drop: float | None = None
    absorbent: bool = False


def pressure_test(
    inputs: Inputs,
    rules: Rules,
    log: Log,
    figures: Figures,
    options: PressureOptions,
    readings: GaugeReadings,
    gauge_log: Export | None = None,
) -> Outcome:
    _check_entered(options, readings)
    reserve_mappings(inputs, inputs.pipes, _WALLS)
    if gauge_log:
        reserve_mappings(inputs, gauge_log.table, MEASUREMENTS)
    stretch = choose_stretch(inputs, rules, log, options.section)
    low, high, gauge = _levels(stretch, options)
    values, basis = _pressures(stretch, options, rules, figures, low)
    values["gauge_kpa"] = values["test_kpa"] - (gauge - low) * KPA_PER_METRE
    values["top_kpa"] = values["test_kpa"] - (high - low) * KPA_PER_METRE
    _check_section(stretch, values, figures)

    wall, modulus, drops = _pipe_properties(stretch, inputs, options, figures)
    # Litres that the water and the walls take up for each kPa.
    give = (
        float(
            (
                stretch.litres * (1 / figures["water_modulus_gpa"] + stretch["inner_mm"] / (wall * modulus))
            ).sum()
        )
        / 1e6
    )
    values["drop_kpa"] = options.allowed_drop or float(drops.min())
    values["loss_l"] = figures["main_test_factor"] * give * values["drop_kpa"]
    values["bleed_l"] = figures["air_test_factor"] * give * (readings.bleed_drop or values["drop_kpa"])
    if gauge_log:
        readings = with_log(readings, gauge_log, inputs, log)
    has_readings = any(
        value is not None for value in (readings.measured_drop, readings.measured_loss, readings.bleed_volume)
    )
    if has_readings:
        judge(stretch, values, readings, figures)
    outcome = stretch.outcome(RESULTS, values, has_readings)
    log.notes.append(basis)
    levels = [
        (_("Length (m)"), float(stretch["length_m"].sum()), 1),
        (_("Volume (L)"), float(stretch.litres.sum()), 0),
        (_("Lowest point (m)"), low, 2),
        (_("Highest point (m)"), high, 2),
        (_("Level of the gauge (m)"), gauge, 2),
    ]
    pipes = stretch.pipe_table(
        [
            (Column(phrase(_("Wall thickness (mm)")), 1), wall),
            (Column(phrase(_("Elastic modulus (GPa)")), 1), modulus),
        ]
    )
    sections = [
        Section(phrase(_("Section under test")), [pipes, figure_table("", levels)]),
        limits_section(values, basis, figures),
        readings_section(readings, has_readings),
        stretch.closing(outcome),
    ]
    outcome.files["report"] = report_file(phrase(_("Pressure test record")), sections)
    return outcome


def _check_entered(options: PressureOptions, readings: GaugeReadings) -> None:
    pressures = {
        "operating_pressure": options.operating_pressure,
        "design_pressure": options.design_pressure,
        "start_pressure": readings.start_pressure,
    }
    problems = [
        Message(
            "BAD_VALUE",
            "{name} is in kPa, and {value:g} looks like bar. 1 bar is 100 kPa.",
            name=InputName(name.upper()),
            value=value,
        )
        for name, value in pressures.items()
        if value is not None and value < _MIN_BELIEVABLE_KPA
    ]
    if (readings.bleed_volume is None) != (readings.bleed_drop is None):
        problems.append(
            Message(
                "BAD_VALUE", "The pressure-drop test needs both the volume drawn off and the resulting drop."
            )
        )
    if options.surge_calculated and options.surge is None and options.design_pressure is None:
        problems.append(
            Message(
                "BAD_VALUE", "Enter the calculated surge, or the maximum design pressure that includes it."
            )
        )
    if problems:
        raise SebekeError(*problems)


def _levels(stretch: Stretch, options: PressureOptions) -> tuple[float, float, float]:
    """The lowest and highest points of the pipe axis, and the gauge's level."""
    network, at = stretch.network, stretch.nodes
    nodes = network.nodes
    z = shapely.get_coordinates(network.pipes.geometry[stretch.rows], include_z=True)[:, 2]
    levels = np.concatenate([nodes["elev_m"][at], z[np.isfinite(z) & (z != 0)], _between_nodes(stretch)])
    lacking = at & ~nodes.has("elev_m")
    if lacking.any() and None in (options.lowest_level, options.highest_level):
        raise SebekeError(
            Message(
                "NO_ELEVATION",
                "{features:Node|Nodes} {features} of the section {features:has|have} no elev_m. Fill it in, "
                "choose a terrain model, or enter the lowest and highest levels.",
                features=listed(nodes["id"][lacking]),
            )
        )
    low = float(levels.min()) if options.lowest_level is None else options.lowest_level
    high = float(levels.max()) if options.highest_level is None else options.highest_level
    if not low <= high:
        raise SebekeError(
            Message(
                "BAD_VALUE",
                "{low} ({a:g}) is above {high} ({b:g}).",
                low=InputName("LOWEST_LEVEL"),
                high=InputName("HIGHEST_LEVEL"),
                a=low,
                b=high,
            )
        )
    gauge = options.gauge_level
    if gauge is None and options.gauge:
        row = network.node_index.get(options.gauge)
        if row is None or not at[row] or lacking[row]:
            raise SebekeError(
                Message(
                    "BAD_GAUGE",
                    "The gauge's node {feature} is not a node of the section with an elev_m. Name another, "
                    "or enter the gauge's level.",
                    feature=options.gauge,
                )
            )
        gauge = float(nodes["elev_m"][row])
    if gauge is not None and not low - 10 <= gauge <= high + 20:
        raise SebekeError(
            Message(
                "BAD_GAUGE",
                "The gauge's level, {value:g} m, is far from the section's {low:.1f} to {high:.1f} m. Give "
                "it above datum.",
                value=gauge,
                low=low,
                high=high,
            )
        )
    return low, high, low if gauge is None else gauge


def _between_nodes(stretch: Stretch) -> Floats:
    """Levels of the axis where a pipe without Z values follows the terrain over high and low points."""
    network, graph = stretch.network, stretch.network.graph
    if network.terrain is None:
        return np.zeros(0)
    xyz, of_pipe = shapely.get_coordinates(
        network.pipes.geometry[stretch.rows], include_z=True, return_index=True
    )
    rows = np.delete(stretch.rows, of_pipe[np.nan_to_num(xyz[:, 2]) != 0])
    if not len(rows):
        return np.zeros(0)
    lines = network.pipes.geometry[rows]
    line, along = stations(lines, network.terrain.cell_size_m)
    depth = network.terrain.levels(xy_of(network.nodes.geometry)) - network.nodes["elev_m"]
    share = along / np.maximum(shapely.length(lines), 1e-9)[line]
    below = depth[graph.start[rows]][line] * (1 - share) + depth[graph.end[rows]][line] * share
    levels = network.terrain.levels(points_along(lines[line], along)) - below
    return np.asarray(levels[np.isfinite(levels) & (share > 0) & (share < 1)])


def _static_pressure(stretch: Stretch, low: float) -> float:
    """At the lowest point: from the layer's static_m, else from the network itself."""
    network, quiet = stretch.network, Log()
    heads = (read_features(network.nodes.table, _STATIC, quiet)["static_m"] + network.nodes["elev_m"])[
        stretch.nodes
    ]
    try:
        hydraulics = prepare(network, quiet)
        levels, states = hydraulics.levels(0), hydraulics.first_states()
        solved = static_heads(hydraulics, hydraulics.loading(levels * 0, levels, states))[stretch.nodes]
        heads = solved if np.isfinite(solved).any() else heads
    except SebekeError:
        pass  # A few selected pipes have no source; the layer's own result may still serve.
    pressure = (np.nanmax(heads, initial=-np.inf) - low) * KPA_PER_METRE
    if not pressure > 0:
        raise SebekeError(
            Message(
                "NO_PRESSURE",
                "Enter the operating pressure or the maximum design pressure: no source gives the section a "
                "static pressure.",
            )
        )
    if (network.pipes["kind"] == "pump").any():
        stretch.log.warnings.append(
            Message(
                "PUMPED",
                "The operating pressure is taken as the static pressure. If pumps raise it higher, enter it.",
            )
        )
    return float(pressure)


def _pressures(
    stretch: Stretch, options: PressureOptions, rules: Rules, figures: Figures, low: float
) -> tuple[dict[str, float], Message]:
    min_surge = 0 if options.surge_calculated else figures["least_surge_kpa"]
    working, design = options.operating_pressure, options.design_pressure
    if design is None:
        working = working or _static_pressure(stretch, low)
        design = working + max(options.surge or 0, min_surge)
        if options.surge is not None and options.surge < min_surge:
            stretch.log.warnings.append(
                Message(
                    "SURGE_RAISED",
                    "An estimated surge must be at least {limit:g} kPa, so that value is used.",
                    limit=min_surge,
                )
            )
    elif working is not None and design < working + min_surge:
        raise SebekeError(
            Message(
                "BAD_VALUE",
                "The maximum design pressure includes surge, so it is at least {limit:g} kPa here.",
                limit=working + min_surge,
            )
        )
    size = np.where(np.isnan(stretch["dn_mm"]), stretch["inner_mm"], stretch["dn_mm"])
    if size.max() <= figures["short_dn_mm"] and stretch["length_m"].sum() < figures["short_length_m"]:
        working = working or _operating_within(design, options, min_surge)
        test, design = working, math.nan
        basis = Message(
            "TEST_BASIS",
            "The section is short and of small diameter, so it is tested at its operating pressure "
            "(§2.5.2.2).",
        )
    elif options.surge_calculated:
        test = design + figures["calculated_margin_kpa"]
        basis = Message(
            "TEST_BASIS",
            "The surge was calculated: STB = ATB + {margin:g} kPa (§2.5.2.2).",
            margin=figures["calculated_margin_kpa"],
        )
    else:
        factor, margin = rules["test_factor"], rules["test_margin_kpa"]
        if math.isnan(factor + margin):  # A flat rules file may give them by population.
            rules.require_population()
        test = min(factor * design, design + margin)
        basis = Message(
            "TEST_BASIS",
            "The surge was estimated: STB is the smaller of {factor:g} × ATB and ATB + {margin:g} kPa "
            "(§2.5.2.2).",
            factor=factor,
            margin=margin,
        )
    return {"work_kpa": working or math.nan, "design_kpa": design, "test_kpa": test}, basis


def _operating_within(design: float, options: PressureOptions, min_surge: float) -> float:
    working = design - max(options.surge or 0, min_surge)
    if options.surge is None or working <= 0:
        raise SebekeError(
            Message(
                "NO_PRESSURE",
                "A short section of small diameter is tested at its operating pressure. Enter it.",
            )
        )
    return working


def _check_section(stretch: Stretch, values: dict[str, float], figures: Figures) -> None:
    needed = np.nan_to_num(values["design_kpa"])
    if values["top_kpa"] < needed - ROUNDING:
        message = Message(
            "TEST_TOP",
            "The pressure at the highest point would be {value:.0f} kPa, below the required {limit:.0f} "
            "kPa. Split the section so that no part rises more than {rise:.1f} m.",
            value=values["top_kpa"],
            limit=needed,
            rise=math.floor((values["test_kpa"] - needed) / KPA_PER_METRE * 10) / 10,
        )
        stretch.find("violation", message, "§2.5.2.1", values["top_kpa"], needed)
    weak = stretch["pn_bar"] * KPA_PER_BAR * figures["class_test_factor"] < values["test_kpa"] - ROUNDING
    if weak.any():
        message = Message(
            "TEST_CLASS",
            "The test pressure is over {factor:g} times the pressure class of {features}. Consult the "
            "manufacturer before testing.",
            factor=figures["class_test_factor"],
            features=listed(stretch["id"][weak]),
        )
        stretch.find("advice", message, "§2.5.2.2", values["test_kpa"])


def _pipe_properties(
    stretch: Stretch, inputs: Inputs, options: PressureOptions, figures: Figures
) -> tuple[Floats, Floats, Floats]:
    """Each pipe's wall in mm, modulus in GPa, and allowed drop."""
    log = stretch.log
    own = read_features(stretch.network.pipes.table.take(stretch.rows), _WALLS, log, inputs.options)[
        "wall_mm"
    ]
    log.stop_on_problems()
    wall, modulus, drop = np.full((3, len(own)), np.nan)
    iron_sizes, iron_walls = np.array(figures["iron_walls_mm"], dtype=float).T
    for i, (text, dn, bore) in enumerate(
        zip(stretch["material"], stretch["dn_mm"], stretch["inner_mm"], strict=True)
    ):
        material = find_material(text)
        name = material.name if material else text
        if material and material.named_by_outside and dn > bore:
            wall[i] = (dn - bore) / 2
        elif name == "Ductile":
            wall[i] = np.interp(bore if math.isnan(dn) else dn, iron_sizes, iron_walls)
        moduli = figures["pipe_modulus_gpa"]
        modulus[i] = moduli.get(name, moduli["PE100"] if name == "PE80" else math.nan)
        absorbs = options.absorbent and name == "Asbestos cement"
        drop[i] = (
            figures["absorbent_drop_kpa"] if absorbs else figures["allowed_drop_kpa"].get(name, math.nan)
        )
    wall = np.where(np.isnan(own), options.wall or wall, own)
    modulus = np.full(len(own), options.modulus) if options.modulus else modulus
    for label, lacking in (
        ("WALL", np.isnan(wall)),
        ("MODULUS", np.isnan(modulus)),
        ("ALLOWED_DROP", np.isnan(drop) & (options.allowed_drop is None)),
    ):
        if lacking.any():
            log.warnings.append(
                Message(
                    "TEST_DATA",
                    "The material of {features} gives no value for {name}, so the limits that need it are "
                    "unknown. Enter it.",
                    features=listed(stretch["id"][lacking]),
                    name=InputName(label),
                )
            )
    return wall, modulus, drop
