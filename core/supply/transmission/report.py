"""A transmission main's layers, tables, drawings and report."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message, Translate, phrase
from ...base.messages import translatable as _
from ...network.fields import NODES, PIPES, VERDICT
from ...network.formulas import ROUGHNESS_FIELD
from ...network.lines import cut_line, points_at
from ...network.results import result_table, summarise_findings
from ...render import job_report as report
from ...render.checks import checks_parts
from ...render.document import Part, Plot
from ...render.longitudinal_profile import Line, LongitudinalProfile, Mark, PointBand, SpanBand
from ...render.plots import BLUE, BROWN, GREEN, GREY, ORANGE, PURPLE, RED, plot_file
from ...render.tables import table_from_columns
from ...standards.register import transmission_checks
from ...standards.verdict import give_verdict
from ...tables.features import Features
from ...tables.outcome import Log, Outcome
from ...tables.schema import Field, Schema
from ...tables.table import Table, objects
from .assumptions import surge_assumptions
from .checks import Inspector, section_name
from .choice import Candidate, velocity_rule
from .main import Laid
from .pumps import ARRANGEMENTS, Station, power_kw
from .remedies import Remedies

_HIGHEST, _LOWEST = Field("p_high_m", _("Highest pressure (m)")), Field("p_low_m", _("Lowest pressure (m)"))
_CHAINAGE = Field("chain_m", _("Chainage (m)"))
SECTIONS = PIPES.extended(results=[_CHAINAGE, _HIGHEST, _LOWEST])
PROFILE = Schema(
    "profile",
    [],
    [
        _CHAINAGE,
        *(NODES.inputs[name] for name in ("ground_m", "elev_m")),
        *(NODES.results[name] for name in ("head_m", "pressure_m", "static_m")),
        _HIGHEST,
        _LOWEST,
        PIPES.inputs["pn_bar"],
    ],
)
COSTS = Schema(
    "costs",
    [],
    [
        *(PIPES.inputs[name] for name in ("material", "dn_mm")),
        *(PIPES.results[name] for name in ("vel_ms", "loss_m")),
        Field("pipe_cost", _("Pipe and trench")),
        Field("kwh_year", _("Annual energy (kWh)")),
        Field("run_cost", _("Present value of the energy")),
        Field("total_cost", _("Total cost")),
        VERDICT[1],
    ],
)
DUTY = Schema(
    "duty",
    [],
    [
        Field("pumps", _("Pumps running"), "integer"),
        Field("layout", _("Arrangement"), "text"),
        PIPES.results["flow_ls"],
        Field("lift_m", _("Lift (m)")),
        PIPES.inputs["power_kw"],
    ],
)
RESULTS = {
    "LENGTH": _("Length (m)"),
    "CHOSEN_DIAMETER": _("Nominal diameter (mm)"),
    "DESIGN_FLOW": _("Flow while running (L/s)"),
    "CAPACITY": _("Capacity (L/s)"),
    "VELOCITY": _("Highest velocity (m/s)"),
    "HEAD_LOSS": _("Head loss (m)"),
    "BREAK_COUNT": _("Break-pressure tanks"),
    "COST": _("Cost of the pipes"),
    "TOTAL_COST": _("Total cost"),
    "PUMP_HEAD": _("Pump head (m)"),
    "POWER": _("Power (kW)"),
    "ENERGY": _("Annual energy (kWh)"),
    "SPECIFIC_SPEED": _("Specific speed"),
    "SUCTION_SIZE": _("Suction pipe diameter (mm)"),
    "SUCTION_VELOCITY": _("Suction velocity (m/s)"),
    "NPSH_AVAILABLE": _("Suction head available, NPSH (m)"),
    "WAVE_SPEED": _("Wave speed by the regulation (m/s)"),
    "ELASTIC_WAVE_SPEED": _("Wave speed by the wall's modulus (m/s)"),
    "REFLECTION_TIME": _("Reflection time 2L/a (s)"),
    "SURGE": _("Expected surge, 0.80·aV/g (m)"),
    "FULL_SURGE": _("Surge of a sudden stop, aV/g (m)"),
    "HIGHEST_PRESSURE": _("Highest pressure (m)"),
    "LOWEST_PRESSURE": _("Lowest pressure (m)"),
    "SAFE_CLOSURE": _("Minimum safe stopping time (s)"),
    "AIR_VESSEL": _("Air vessel (m³)"),
}
ARRANGEMENT_NAMES = {"alone": _("Alone"), "parallel": _("In parallel"), "series": _("In series")}
_SIZES_EITHER_SIDE = 5


def describe(
    inspector: Inspector, remedies: Remedies, chosen: Candidate, candidates: list[Candidate], log: Log
) -> Outcome:
    laid, main = chosen.laid, chosen.laid.main
    size = laid.size.products[0].size_mm
    outcome = Outcome({"pipes": _sections(laid, log), "nodes": _nodes(laid, log), "profile": _profile(laid)})
    outcome.tables["costs"] = costs = _costs(candidates)
    outcome.tables["duty"] = duty = _duty(laid)
    numbers = (
        inspector.values
        | remedies.values
        | {
            "length": main.route.length,
            "chosen_diameter": size,
            "design_flow": 1000 * laid.flow,
            "velocity": laid.velocity.max(),
            "head_loss": laid.losses(laid.flow)[-1],
            "break_count": len(main.breaks),
            "cost": laid.cost,
            "total_cost": chosen.total,
            "energy": chosen.kwh_a_year if main.station else math.nan,
        }
    )
    for name in map(str.lower, RESULTS):
        outcome.values[name] = float(numbers[name]) if math.isfinite(numbers.get(name, math.nan)) else None
    outcome.values |= {"pumped": main.station is not None, "feasible": log.all_passed}
    log.warnings[:] = dict.fromkeys(log.warnings)
    summarise_findings(log, outcome)
    give_verdict(outcome, transmission_checks(velocity_rule(inspector.rules)), log, inspector.rules)

    answer = Message(
        "MAIN",
        "{kind}: {length:.0f} m of {size:g} mm, carrying {flow:.2f} L/s.",
        kind=phrase(_("Pumped main") if main.station else _("Gravity main")),
        length=main.route.length,
        size=size,
        flow=1000 * laid.flow,
    )
    log.notes += [answer, *inspector.remarks, *remedies.messages]
    place = candidates.index(chosen)
    near = costs.take(
        np.arange(costs.size)[max(place - _SIZES_EITHER_SIDE, 0) : place + _SIZES_EITHER_SIDE + 1]
    )
    section, cost_curve = _longitudinal_profile(laid), partial(_draw_costs, near, size)
    pump_curves = partial(_draw_pumps, laid, duty)
    lengths = {
        "id": None,
        "chain_m": 0,
        "length_m": 0,
        "material": None,
        "dn_mm": 0,
        "pn_bar": 0,
        "vel_ms": 2,
        "p_high_m": 1,
        "p_low_m": 1,
    }
    # A column of which the catalogue says nothing is not written.
    classes = {name: places for name, places in lengths.items() if name in outcome.tables["pipes"].columns}
    prices = dict(zip(COSTS.results, (None, 0, 2, 1, 0, 0, 0, 0, None), strict=True))
    parts: list[Part] = [
        *checks_parts(outcome.checks),
        phrase(
            _(
                "This verdict is on the hydraulic design. For cover, position in the road and clearances, "
                "run “Check compliance” on the output pipes."
            )
        ),
        answer,
        report.values_part(RESULTS, outcome.values),
        section.plot(),
        report.table_part(_("Pressure classes"), outcome.tables["pipes"], classes),
        report.table_part(_("Cost of each diameter"), near, prices, _pricing(laid)),
        Plot(phrase(_("Cost of each diameter")), cost_curve),
    ]
    if main.station:
        named = duty.with_columns(
            {"layout": objects(phrase(ARRANGEMENT_NAMES[key]) for key in duty.columns["layout"])}
        )
        parts.append(
            report.table_part(
                _("Duty points"), named, dict(zip(DUTY.results, (0, None, 2, 2, 1), strict=True))
            )
        )
        parts.append(Plot(phrase(_("Duty points")), pump_curves))
        outcome.files["pump_plot"] = plot_file(pump_curves)
    parts += [*inspector.remarks, *surge_assumptions(laid)]
    if remedies.messages:
        column = (_("Remedy"), None, remedies.messages)
        note = phrase(_("The main was calculated again with each value given here."))
        parts.append(table_from_columns(phrase(_("Remedies for the surge")), [column], note))
    report.add_report(outcome, _("Transmission main"), parts, log)
    outcome.files |= {"plot": section.file(), "cost_plot": plot_file(cost_curve)}
    return outcome


def _pricing(laid: Laid) -> Message:
    figures = laid.main.figures
    if not laid.main.station:
        return phrase(
            _(
                "A flag marks a size that fails: too little flow, too high a velocity, or too low a "
                "pressure class."
            )
        )
    return Message(
        "PRICING",
        "Energy for the average day at {price:g} per kWh and {efficiency:g}% efficiency, over {years:g} "
        "{years:year|years} at {rate:g}% (§1.3.2.4.1). A flag marks a size that fails on the maximum day.",
        price=figures["energy_price"],
        efficiency=figures["pump_efficiency_percent"],
        years=figures["service_years"],
        rate=figures["discount_percent"],
    )


def _at_stations(values: Floats) -> Floats:
    """From the spans' two rows; at a break-pressure tank, the side by which the water arrives."""
    return np.append(values[0, 0], values[1])


def _node_names(laid: Laid) -> list[str]:
    breaks, edges = laid.main.breaks, laid.section_edges.tolist()
    inner = [f"BPT{breaks.index(at) + 1}" if at in breaks else f"C{i}" for i, at in enumerate(edges[1:-1], 1)]
    return ["START", *inner, "END"]


def _sections(laid: Laid, log: Log) -> Table:
    route, edges, names = laid.main.route, laid.section_edges, objects(_node_names(laid))
    pipes = Features.at(SECTIONS, objects(cut_line(route.line, route.chainage[edges[1:-1]])))
    classes, lengths = laid.classes[edges[:-1]], np.diff(route.chainage[edges])
    pipes.put("id", objects(map(section_name, range(len(pipes)))))
    for name, values in (
        ("from_node", names[:-1]),
        ("to_node", names[1:]),
        ("kind", "pipe"),
        ("role", "transmission"),
    ):
        pipes.put(name, values)
    for name in ("material", "dn_mm", "pn_bar"):
        pipes.put(name, laid.size.column(name)[classes])
    pipes.derive("inner_mm", laid.size.column("inner_mm")[classes])
    pipes.derive(ROUGHNESS_FIELD[laid.main.formula], np.array(laid.size.roughness)[classes])
    pipes.derive("length_m", lengths.round(3))
    if route.cover is not None:
        pipes.put("cover_m", np.maximum.reduceat(np.maximum(route.cover[:-1], route.cover[1:]), edges[:-1]))
    if laid.main.minor_k:
        pipes.put("minor_k", laid.main.minor_k * lengths / route.length)
    results = {
        "chain_m": route.chainage[edges[:-1]],
        "flow_ls": np.full(len(pipes), 1000 * laid.flow),
        "vel_ms": laid.velocity[edges[:-1]],
        "loss_m": np.diff(laid.losses(laid.flow)[edges]),
        "p_high_m": np.maximum.reduceat(laid.highest_pressure, edges[:-1]),
        "p_low_m": np.minimum.reduceat(laid.lowest_pressure.min(axis=0), edges[:-1]),
        "cost": laid.size.column("price")[classes] * lengths,
    }
    return result_table(pipes, None, results, log, True)


def _nodes(laid: Laid, log: Log) -> Table:
    """Free surfaces are reservoirs and the pump is an inflow, so that the layers can be solved."""
    main, route, edges = laid.main, laid.main.route, laid.section_edges
    nodes = Features.at(NODES, points_at(route.xy(edges)))
    level = np.where(np.isin(edges, main.breaks), route.ground[edges], np.nan)
    level[0], level[-1] = math.nan if main.station else main.start_level, main.end_level
    nodes.put("id", objects(_node_names(laid)))
    nodes.put("kind", np.where(np.isnan(level), "junction", "reservoir").astype(object))
    nodes.put("ground_m", route.ground[edges].round(3))
    nodes.put("elev_m", np.fmin(route.axis[edges].round(3), level))
    nodes.put("level_m", level)
    if main.station:
        nodes.put("demand_ls", -1000 * laid.flow, edges == 0)
    head = _at_stations(laid.head)[edges]
    return result_table(nodes, None, {"head_m": head, "pressure_m": head - nodes["elev_m"]}, log, False)


def _profile(laid: Laid) -> Table:
    route = laid.main.route
    heads = {
        "pressure_m": laid.head,
        "static_m": laid.static,
        "p_high_m": laid.highest,
        "p_low_m": laid.lowest,
    }
    columns = {
        "chain_m": route.chainage,
        "ground_m": route.ground,
        "elev_m": route.axis,
        "head_m": _at_stations(laid.head),
    }
    columns |= {name: _at_stations(values) - route.axis for name, values in heads.items()}
    columns["pn_bar"] = laid.size.column("pn_bar")[np.append(laid.classes[0], laid.classes)]
    count = len(route.chainage)
    return Table("profile", count, columns, points_at(route.xy(np.arange(count))), schema=PROFILE)


def _costs(candidates: list[Candidate]) -> Table:
    rows = [
        (
            item.laid.size.products[0].material or None,
            item.laid.size.products[0].size_mm,
            float(item.laid.velocities(item.laid.main.flow).max()),
            float(item.laid.losses(item.laid.main.flow)[-1]),
            item.laid.cost,
            item.kwh_a_year,
            item.energy_cost,
            item.total,
            ",".join(item.faults) or None,
        )
        for item in candidates
    ]
    return Table.of_rows("costs", list(COSTS.results), rows, schema=COSTS)


def _stations_compared(station: Station) -> list[Station]:
    if station.curve is None:
        return [station]
    more = sorted({2, max(station.count, 2)})
    return [
        replace(station, count=1),
        *(Station(station.curve, n, way) for way in ARRANGEMENTS for n in more),
    ]


def _duty(laid: Laid) -> Table:
    rows = []
    for station in _stations_compared(laid.main.station) if laid.main.station else ():
        flow = station.duty_flow(laid.system_head) if station.curve else laid.flow
        head = laid.system_head(flow) if flow else math.nan
        power = power_kw(flow, head, laid.main.figures["pump_efficiency_percent"])
        rows.append(
            (station.count, station.arrangement if station.count > 1 else "alone", 1000 * flow, head, power)
        )
    return Table.of_rows("duty", list(DUTY.results), rows, schema=DUTY)


def _longitudinal_profile(laid: Laid) -> LongitudinalProfile:
    main, route = laid.main, laid.main.route
    along = np.repeat(route.chainage, 2)[1:-1]
    lines = [
        Line(phrase(_("Ground")), route.chainage, route.ground, BROWN),
        Line(phrase(_("Pipe axis")), route.chainage, route.axis, "black", 0.6),
    ]
    for label, heads, colour, dashes in (
        (_("Hydraulic grade line"), laid.head, BLUE, "-"),
        (_("Static level"), laid.static, GREY, ":"),
        (_("Highest head in a surge"), laid.highest, ORANGE, "--"),
        (_("Lowest head in a surge"), laid.lowest, PURPLE, "--"),
        (
            _("Pressure class limit"),
            np.where(np.isinf(laid.rating), np.nan, laid.axis + laid.rating),
            GREEN,
            "-.",
        ),
        (_("Below zero in a surge"), np.where(laid.lowest_pressure < 0, laid.axis, np.nan), RED, "-"),
    ):
        lines.append(
            Line(phrase(label), along, heads.T.ravel(), colour, 1.6 if colour in (BLUE, RED) else 0.9, dashes)
        )
    marks = [
        Mark(
            phrase(_("Break-pressure tank")), route.chainage[at], route.ground[at], f"BPT{number}", "s", BLUE
        )
        for number, at in enumerate(main.breaks, 1)
    ]
    if main.station:
        marks.append(Mark(phrase(_("Pump")), 0, route.axis[0], colour="black"))
    edges = laid.section_edges
    products = [laid.size.products[number] for number in laid.classes[edges[:-1]]]
    names = [
        f"Ø{p.size_mm:g} {p.material}" + ("" if math.isnan(p.pn_bar) else f" PN{p.pn_bar:g}")
        for p in products
    ]
    at = np.unique(
        np.searchsorted(route.chainage, np.linspace(0, route.length, 41)).clip(max=len(laid.lengths))
    )
    head, chainage = _at_stations(laid.head)[at], route.chainage[at]
    bands: list[PointBand | SpanBand] = [
        PointBand(phrase(_("Ground level (m)")), chainage, route.ground[at]),
        PointBand(phrase(_("Head (m)")), chainage, head),
        PointBand(phrase(_("Pressure (m)")), chainage, head - route.axis[at], 1),
        PointBand(phrase(_("Chainage (m)")), chainage, chainage, 0),
        SpanBand(phrase(_("Pipe")), route.chainage[edges], names),
    ]
    return LongitudinalProfile(
        phrase(_("Longitudinal profile of the transmission main")), lines, marks, bands
    )


def _draw_costs(costs: Table, chosen: float, translate: Translate) -> Any:
    axes = report.new_axes(translate, _("Nominal diameter (mm)"), _("Cost (millions)"))
    size, total = costs.columns["dn_mm"].astype(float), costs.columns["total_cost"].astype(float) / 1e6
    if costs.columns["run_cost"].any():
        for name, colour in (("pipe_cost", BROWN), ("run_cost", ORANGE)):
            axes.plot(
                size,
                costs.columns[name] / 1e6,
                "--",
                color=colour,
                label=translate(COSTS.results[name].label),
            )
    axes.plot(size, total, "o-", color=BLUE, markersize=4, label=translate(_("Total cost")))
    if (fails := costs.columns["flags"].astype(bool)).any():
        axes.plot(
            size[fails], total[fails], "x", color=RED, markersize=8, label=translate(_("Fails a limit"))
        )
    axes.axvline(chosen, color=GREEN, label=translate(_("Chosen")))
    axes.set_xticks(size)
    axes.tick_params(axis="x", labelsize=8)
    axes.set_ylim(0, min(total.max() * 1.05, 2.5 * total[size == chosen].max()) or 1)
    return report.with_legend(axes)


def _draw_pumps(laid: Laid, duty: Table, translate: Translate) -> Any:
    assert laid.main.station is not None  # nosec B101
    axes = report.new_axes(translate, _("Flow (L/s)"), _("Lift (m)"))
    flows = np.linspace(0, 1.5 * max(*duty.columns["flow_ls"] / 1000, laid.main.flow), 80)
    axes.plot(
        1000 * flows,
        [laid.system_head(flow) for flow in flows],
        color="black",
        label=translate(_("The main")),
    )
    for station, layout in zip(_stations_compared(laid.main.station), duty.columns["layout"], strict=True):
        if station.curve:
            label = translate(ARRANGEMENT_NAMES[layout]) + (
                f" × {station.count}" if station.count > 1 else ""
            )
            axes.plot(1000 * flows, station.lift(flows), label=label)
    axes.plot(duty.columns["flow_ls"], duty.columns["lift_m"], "o", color="black")
    axes.axvline(1000 * laid.main.flow, color=GREY, linestyle=":", label=translate(_("Required flow")))
    axes.set(xlim=(0, 1000 * flows[-1]), ylim=(0, None))
    return report.with_legend(axes)
