"""The sections that a calculation rests on: inputs, assumptions and demand."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ..base.messages import Message, listed, phrase
from ..base.messages import translatable as _
from ..compliance.limits import is_low_rise
from ..demand.allocation import design_flow_ls
from ..demand.allowances import Allowances
from ..network.fields import PIPES
from ..network.formulas import ROUGHNESS_FIELD
from ..network.nominal_depth import nominal_depth_warnings
from ..render.document import Cell, Column, DataTable, Notice, Part, Section
from ..render.findings import LAYER_NAMES
from ..render.pipe_names import material_name
from ..render.tables import KIND_NAMES, table_of
from ..standards.rules import Rules
from ..tables.features import DERIVED
from .calculation import unit_flow
from .verified_results import Results

_RULE_SETS = {
    "national": _("National principles (2017)"),
    "classic": _("İller Bankası classic"),
    "custom": _("Only the limits entered"),
}
_MANNING = _("Manning: J = n²·V² / R^(4/3), R = D/4")
FORMULAS = {
    "hazen_williams": _("Hazen-Williams: J = 10.667·Q^1.852 / (C^1.852·D^4.871)"),
    "swamee_jain": _("Darcy: J = λ·V² / (2g·D), with λ by Swamee-Jain"),
    "colebrook": _("Darcy: J = λ·V² / (2g·D), with λ by Colebrook-White"),
    "fixed_lambda": _("Darcy: J = λ·V² / (2g·D), with a fixed λ"),
    "manning": _MANNING,
    "manning_epanet": _MANNING,
    "kutter": _("Chézy-Kutter: J = V² / (C²·R), C = 100·√R / (m + √R), R = D/4"),
}
_FIGURES = {
    "min_pressure_m": _("Minimum operating pressure (m)"),
    "max_pressure_m": _("Maximum static pressure (m)"),
    "max_velocity_ms": _("Maximum velocity (m/s)"),
    "min_velocity_ms": _("Recommended velocity, from (m/s)"),
    "advised_max_velocity_ms": _("Recommended velocity, up to (m/s)"),
    "transmission_min_velocity_ms": _("Velocity in transmission mains, from (m/s)"),
    "transmission_max_velocity_ms": _("Velocity in transmission mains, up to (m/s)"),
    "min_main_mm": _("Minimum diameter of mains (mm)"),
    "min_main_low_rise_mm": _("Minimum diameter of mains, up to two storeys (mm)"),
    "min_secondary_mm": _("Minimum diameter of secondaries (mm)"),
    "min_secondary_low_rise_mm": _("Minimum diameter of secondaries, up to two storeys (mm)"),
    "fires": _("Simultaneous fires"),
    "fire_ls": _("Flow of one fire (L/s)"),
    "fire_low_rise_ls": _("Flow of one fire, up to two storeys (L/s)"),
    "secondary_fire_ls": _("Flow of one fire on a secondary (L/s)"),
    "cover_m": _("Default cover (m)"),
}
_DEAD_POINT_FIGURES = {
    "through_factor": _("Factor c, with an end flow"),
    "dead_end_factor": _("Factor c, without an end flow"),
    "dead_point_limit_m": _("Dead-point imbalance (m)"),
}
_FROM_MATERIAL = _("From the material (project default or catalogue)")
_FILLED_IN = {
    "length_m": _("Measured on the drawing"),
    "role": _("From the layout of the network"),
    "material": _("Project default, or as chosen for the sizing"),
    "pn_bar": _("Project default, or what the pressure needs"),
    "inner_mm": _("From the material, size and class"),
    "ground_m": _("From the terrain model or the pipe axis"),
    "elev_m": _("From Z values, or the ground level and the cover"),
}
_ITEM_COLUMNS = [
    Column(Message("HEADING", "Item")),
    Column(Message("HEADING", "Value")),
    Column(Message("HEADING", "Basis")),
]
_ENTERED = Message("CLAUSE", "Entered by the user")
_PROJECTED = Message("CLAUSE", "Projected from the censuses")
_DEFAULT = Message("CLAUSE", "Project default")


def inputs_section(results: Results) -> Section:
    network, rules = results.network, results.rules
    method = (
        _("Dead-point method (§1.3.2.5.1.1)")
        if results.stored.by_dead_point
        else _("Looped network, balanced")
    )
    facts: list[list[Cell]] = [
        [LAYER_NAMES["pipes"], network.pipes.table.name],
        [LAYER_NAMES["nodes"], network.nodes.table.name],
        [Message("ITEM", "Rule set"), phrase(_RULE_SETS[rules.name])],
        [Message("ITEM", "Calculation method"), phrase(method)],
        [Message("ITEM", "Head-loss formula"), phrase(FORMULAS[network.formula])],
    ]
    if idle := [*network.idle_pipes["id"], *network.idle_nodes["id"]]:
        facts.append([Message("ITEM", "Left out of the calculation"), listed(idle, 30)])
    parts: list[Part] = [
        DataTable(Message("TITLE", "Layers and method"), _ITEM_COLUMNS[:2], facts),
        DataTable(
            Message("TITLE", "Design criteria"),
            _ITEM_COLUMNS,
            _figures(results),
            Message("REPORT", "“Project default” marks a value that no regulation gives. It can be changed."),
        ),
        _sources(results),
        _products(results),
    ]
    if filled := _filled_in(results):
        columns = [_ITEM_COLUMNS[0], Column(Message("HEADING", "Number of features"), 0), _ITEM_COLUMNS[2]]
        parts.append(DataTable(Message("TITLE", "Values filled in by Şebeke"), columns, filled))
    parts += map(Notice, nominal_depth_warnings(network, rules))
    return Section(Message("TITLE", "Inputs and assumptions"), parts)


def _figure(results: Results, key: str, label: str) -> list[Cell]:
    value = round(results.rules[key], 4)
    return [
        phrase(label),
        Message("REPORT", "unknown") if math.isnan(value) else value,
        results.rules.clause(key),
    ]


def _figures(results: Results) -> list[list[Cell]]:
    network, storeys = results.network, results.options.storeys
    unused = {
        "low_rise": not is_low_rise(network, storeys).any(),
        "transmission": not (network.pipes["role"] == "transmission").any(),
    }
    rows = [
        _figure(results, key, label)
        for key, label in (_FIGURES | (_DEAD_POINT_FIGURES if results.stored.by_dead_point else {})).items()
        if results.rules.figures[key].value is not None
        and not any(unused[part] for part in unused if part in key)
    ]
    if results.rules.has("fire_low_rise_ls"):
        label = Message("ITEM", "Default number of storeys")
        rows.append([label, storeys, _ENTERED] if storeys else [label, "≥ 3", _DEFAULT])
    return rows


def _sources(results: Results) -> DataTable:
    nodes, stored = results.network.nodes, results.stored.nodes
    return table_of(
        Message("TITLE", "Sources"),
        [
            (_("Node"), None, nodes["id"]),
            (_("Kind"), None, [KIND_NAMES[kind] for kind in nodes["kind"]]),
            (_("Water level (m)"), 2, nodes["level_m"]),
            (_("Lowest water level (m)"), 2, nodes["min_lvl_m"]),
            (_("Highest water level (m)"), 2, nodes["max_lvl_m"]),
            (_("Level in the calculation (m)"), 2, stored["head_m"]),
            (_("Outflow (L/s)"), 3, -stored["draw_ls"]),
        ],
        np.flatnonzero(results.network.is_source),
    )


def _products(results: Results) -> DataTable:
    pipes, roughness = results.network.pipes, ROUGHNESS_FIELD[results.network.formula]
    numbers = [pipes.filled(name, -1) for name in ("dn_mm", "pn_bar", "inner_mm", roughness)]
    kinds = Counter(
        kind
        for kind, is_pipe in zip(
            zip(pipes["material"], *numbers, strict=True), results.network.is_pipe, strict=True
        )
        if is_pipe
    )
    labels = [PIPES.inputs[name].label for name in ("material", "dn_mm", "pn_bar", "inner_mm", roughness)]
    return DataTable(
        Message("TITLE", "Pipe types"),
        [Column(phrase(label)) for label in (*labels, _("Number of features"))],
        [
            [material_name(material), *(None if value == -1 else value for value in figures), count]
            for (material, *figures), count in sorted(kinds.items())
        ],
    )


def _filled_in(results: Results) -> list[list[Cell]]:
    network = results.network
    return [
        [phrase(features.schema.inputs[name].label), count, phrase(basis)]
        for features in (network.pipes, network.nodes)
        for name, basis in (_FILLED_IN | {ROUGHNESS_FIELD[network.formula]: _FROM_MATERIAL}).items()
        if name in features.origin and (count := int((features.origin[name] == DERIVED).sum()))
    ]


def _allowances(allowances: Allowances, rules: Rules) -> list[list[Cell]]:
    """What the use per person is made of."""
    if not (allowances.losses or allowances.special_lpd):
        return []
    parts = (
        (_("Domestic use (L/person/day)"), allowances.domestic_lpd(rules), None),
        (
            _("Special and industrial uses (L/person/day)"),
            allowances.special_lpd / (rules.population or 1),
            Message("REPORT", "{volume:.1f} m³ a day", volume=allowances.special_lpd / 1000),
        ),
        (
            _("Losses (L/person/day)"),
            rules["per_capita_lpd"] * allowances.losses / 100,
            Message("LOSSES", "Losses, {percent:g}% of the water supplied", percent=allowances.losses),
        ),
    )
    return [[phrase(label), round(value, 2), basis] for label, value, basis in parts if value]


def demand_section(results: Results, allowances: Allowances, is_projected: bool = False) -> Section:
    rules, nodes, stored = results.rules, results.network.nodes, results.stored
    rows: list[list[Cell]] = []
    parts: list[Part] = []

    def flow(label: str, value: float, basis: Cell) -> None:
        rows.append([phrase(label), round(value, 3), basis])

    if rules.population is None or math.isnan(rules["per_capita_lpd"]):
        parts.append(
            Message(
                "REPORT",
                "The population or its water use was not entered, so only the layers' demand is shown.",
            )
        )
    else:
        peak = design_flow_ls(rules)
        rows.append(
            [
                Message("ITEM", "Future population, N"),
                rules.population,
                _PROJECTED if is_projected else _ENTERED,
            ]
        )
        rows += _allowances(allowances, rules)
        rows.append(_figure(results, "per_capita_lpd", _("Water use, q (L/person/day)")))
        flow(_("Average day (L/s)"), peak / rules["hour_factor"] / rules["day_factor"], "N · q / 86400")
        rows.append(_figure(results, "day_factor", _("Day factor")))
        flow(
            _("Maximum day (L/s)"), peak / rules["hour_factor"], Message("REPORT", "Average day × day factor")
        )
        rows.append(_figure(results, "hour_factor", _("Hour factor")))
        flow(_("Maximum hour (L/s)"), peak, Message("REPORT", "Maximum day × hour factor"))
    in_layers = Message("REPORT", "Sum over the layer")
    own = float(np.nansum(nodes["demand_ls"]))
    if stored.by_dead_point:
        flow(_("Distributed along the pipes (L/s)"), float(np.nansum(stored.pipes["dist_ls"])), in_layers)
        flow(_("Point demands at the nodes (L/s)"), own, in_layers)
        if found := unit_flow(results):
            flow(_("Weighted length, ΣL′ (m)"), float(np.nansum(found[1])), "Σ k · L")
            rows.append(
                [Message("ITEM", "Unit flow, q′ (L/s per metre)"), float(f"{found[0]:.6g}"), "ΣQd / ΣL′"]
            )
    else:
        flow(_("Allocated to the nodes (L/s)"), float(np.nansum(nodes["alloc_ls"])), in_layers)
        flow(_("Point demands at the nodes (L/s)"), own, in_layers)
        drawn = stored.nodes["draw_ls"][~results.network.is_source]
        flow(_("Total demand in the calculation (L/s)"), float(np.nansum(drawn)), in_layers)
    title = Message("TITLE", "Demand")
    return Section(title, [*parts, DataTable(title, _ITEM_COLUMNS, rows)])
