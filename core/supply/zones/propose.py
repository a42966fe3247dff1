"""The job that proposes pressure zones, and describes each."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Ints, Objects
from ...base.messages import Message, Translate, listed, phrase
from ...base.messages import translatable as _
from ...compliance.high_pressure import flag_low_points, street_pressures
from ...compliance.limits import PRESSURE_ROUNDING_M
from ...demand.allocation import allocate_if_missing
from ...network.build import build, flag_cut_off, no_elevation
from ...network.fields import NODES, PIPES
from ...network.inputs import Inputs
from ...network.lines import middles, points_along, points_at, stations, xy_of
from ...network.pipe_profile import pipe_profile
from ...network.results import network_outcome
from ...render import job_report as report
from ...render.document import Part, Plot
from ...render.plots import BLUE, BROWN, ORANGE
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.verdict import give_partial_verdict
from ...tables.outcome import Finding, Log, Outcome
from ...tables.schema import Field, Schema
from ...tables.table import Table, blanks, objects
from .existing import Standing
from .partition import Zoner
from .service_areas import divide_service_areas

_ZONE = Field("p_zone", _("Pressure zone"), "integer")
ZONED_PIPES, ZONED_NODES = PIPES.extended(results=[_ZONE]), NODES.extended(results=[_ZONE])
ZONES = Schema(
    "zones",
    [],
    [
        _ZONE,
        Field("fed_by", _("Fed by"), "text"),
        Field("area_ha", _("Area (ha)")),
        Field("population", _("Population"), "integer"),
        Field("demand_ls", _("Maximum hour (L/s)")),
        Field("low_m", _("Lowest pipe level (m)")),
        Field("high_m", _("Highest pipe level (m)")),
        Field("head_m", _("Static head (m)")),
        Field("min_lvl_m", _("Lowest water level allowed (m)")),
        Field("max_lvl_m", _("Highest water level allowed (m)")),
    ],
)
BOUNDARY = Schema(
    "valves",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("kind", _("Kind"), "text"),
        Field("from_zone", _("From zone"), "integer"),
        Field("to_zone", _("To zone"), "integer"),
        Field("setting", _("Outlet pressure (m)")),
        Field("inlet_m", _("Static inlet pressure (m)")),
        Field("dn_mm", _("Nominal diameter (mm)")),
        Field("duty_ls", _("Duty flow (L/s)")),
        Field("lift_m", _("Lift (m)")),
    ],
)
RESULTS = {
    "ZONE_COUNT": _("Number of pressure zones"),
    "VALVE_COUNT": _("Pressure-reducing valves added"),
    "CLOSURE_COUNT": _("Shut valves added"),
    "BOOSTER_COUNT": _("Boosters added"),
    "RELIEF": _("Elevation range of the town (m)"),
}
_REACH_M, _BLOCK_M, _SAMPLE_M = 50.0, 100.0, 25.0
_MAX_SAMPLES = 20_000


def pressure_zones(
    inputs: Inputs,
    rules: Rules,
    figures: Figures,
    log: Log,
    inlets: int = 1,
    storeys: int | None = None,
    boosters: bool = True,
    service_areas: bool = False,
) -> Outcome:
    rules.require_population()
    network = build(inputs, rules, log.part(0, 0.3))
    allocate_if_missing(network, rules, log)
    known = len(network.nodes)
    if service_areas:
        network = divide_service_areas(network, rules, log, figures)
    zoner = Zoner(network, rules, figures, inlets, storeys, boosters)
    standing = zoner.run(log.part(0.3, 0.8))
    network = zoner.network
    graph, elevation = network.graph, network.nodes["elev_m"]
    closures = known + np.flatnonzero(network.is_shut_valve[known:])
    _flag_what_remains(standing, rules, log)
    number = np.where(standing.zone > 0, standing.zone, np.nan)
    of_pipe = np.where(standing.zone_of_pipes > 0, standing.zone_of_pipes, np.nan)
    beside = graph.greatest_beside(standing.static)
    static = np.where(network.is_shut_valve & np.isfinite(beside), beside, standing.static)
    results = {"p_zone": number, "static_m": static - elevation}
    outcome = network_outcome(network, log, {"p_zone": of_pipe}, results, redesigned=True)
    give_partial_verdict(outcome, log, rules)
    outcome.tables["pipes"].schema, outcome.tables["nodes"].schema = ZONED_PIPES, ZONED_NODES
    outcome.tables["zones"] = zones = _zone_table(standing, rules, figures["zone_loss_m"])
    outcome.tables["valves"] = _boundary_table(zoner, standing, closures)
    levels = elevation[standing.served & ~np.isnan(elevation)]
    outcome.values |= {
        "zone_count": zones.size,
        "valve_count": len(zoner.valves),
        "closure_count": len(closures),
        "booster_count": len(zoner.boosters),
        "relief": float(np.ptp(levels)) if len(levels) else None,
    }
    method = Message(
        "ZONES",
        "A zone's water level must give its highest pipe the minimum pressure after {loss:g} m of losses, "
        "and keep its lowest within {most:g} m (§1.3.2.5.3). Size pipes then checks every load case.",
        loss=figures["zone_loss_m"],
        most=rules["max_pressure_m"],
    )
    draw = partial(_draw, zones)
    places = dict(zip(ZONES.results, (0, None, 1, 0, 2, 1, 1, 1, 1, 1), strict=True))
    parts: list[Part] = [
        report.values_part(RESULTS, outcome.values),
        report.table_part(_("Pressure zones"), zones, places, method),
        Plot(phrase(_("Levels of the zones")), draw),
    ]
    boundary = outcome.tables["valves"]
    for kind, title, details in (
        ("prv", _("Pressure-reducing valves"), {"inlet_m": 2, "setting": 2, "dn_mm": 0}),
        ("pump", _("Boosters"), {"inlet_m": 2, "duty_ls": 1, "lift_m": 1}),
        ("closure", _("Shut valves"), {}),
    ):
        if (rows := boundary.take(boundary.columns["kind"] == kind)).size:
            parts.append(
                report.table_part(title, rows, {"id": None, "from_zone": 0, "to_zone": 0, **details})
            )
    report.add_report(outcome, _("Pressure zones"), parts, log, draw)
    return outcome


def _flag_what_remains(standing: Standing, rules: Rules, log: Log) -> None:
    network, static = standing.hydraulics.network, standing.static
    ids, elevation = network.nodes["id"], network.nodes["elev_m"]
    reached = network.graph.reached(network.is_source, ~network.is_closed)
    flag_cut_off(network, ~reached, log)
    log.checks.examined("supply")
    no_static = Message(
        "P_HIGH",
        "Not checked: the static pressure cannot be calculated here. Give the pumps a curve.",
    )
    for row in np.flatnonzero(reached & ~network.is_source & np.isnan(static + elevation)):
        log.findings.append(
            Finding("nodes", ids[row], "unchecked", no_static if np.isnan(static[row]) else no_elevation())
        )
    pressure, limits = static - elevation, standing.limits
    overloaded = pressure > limits.max_pressure.value + PRESSURE_ROUNDING_M
    inside = street_pressures(network, pipe_profile(network, rules), static)
    flag_low_points(network, limits, inside, np.where(overloaded, pressure, np.nan), log)
    for row in np.flatnonzero(overloaded):
        value, limit = pressure[row], limits.max_pressure.value[row]
        message = Message(
            "P_HIGH",
            "The pressure reaches {value:.2f} m, above the maximum of {limit:g} m.",
            value=value,
            limit=limit,
        )
        log.findings.append(
            Finding("nodes", ids[row], "violation", message, value, limit, rules.clause("max_pressure_m"))
        )
    for row in np.flatnonzero(static < standing.need - PRESSURE_ROUNDING_M):
        value, limit = static[row] - elevation[row], standing.need[row] - elevation[row]
        message = Message(
            "P_LOW",
            "It lies too high for its supply: it needs a head of {head:.1f} m. Give it a higher tank or a "
            "pump.",
            head=standing.need[row],
        )
        log.findings.append(
            Finding("nodes", ids[row], "violation", message, value, limit, rules.clause("min_pressure_m"))
        )


def _zone_table(standing: Standing, rules: Rules, loss: float) -> Table:
    hydraulics, network = standing.hydraulics, standing.hydraulics.network
    graph, nodes, pipes = network.graph, network.nodes, network.pipes
    demand = 1000 * standing.peak_demand
    people = hydraulics.allocated if hydraulics.allocated.any() else demand.clip(min=0)
    people = people * (rules.population or np.nan) / (people.sum() or np.nan)
    numbers = np.arange(1, standing.zone.max() + 1)
    outlines, rows = _outlines(standing, numbers), []
    for number, outline in zip(numbers.tolist(), outlines, strict=True):
        zone = standing.zone == number
        feeds = ~standing.within & ~network.is_closed & ~network.is_pipe & zone[graph.end]
        levels = nodes["elev_m"][zone & standing.served & nodes.has("elev_m")]
        rows.append(
            (
                number,
                listed([*nodes["id"][zone & network.is_source], *pipes["id"][feeds]]) or None,
                0.0 if outline is None else outline.area / 1e4,
                float(people[zone].sum().round()),
                float(demand[zone].sum()),
                *((float(levels.min()), float(levels.max())) if len(levels) else (np.nan, np.nan)),
                float(standing.static[zone].max()),
                _finite((standing.need + loss * standing.served)[zone].max()),
                _finite(standing.top[zone].min()),
            )
        )
    return Table.of_rows("zones", list(ZONES.results), rows, outlines, ZONES)


def _finite(value: float) -> float:
    return float(value) if np.isfinite(value) else np.nan


def _outlines(standing: Standing, numbers: Ints) -> Objects:
    """The land beside the streets and in the blocks between, each part going to the nearest zone's pipe."""
    network, outlines = standing.hydraulics.network, blanks(len(numbers))
    links = np.flatnonzero(network.serves & (standing.zone_of_pipes > 0))
    if not len(links):
        return outlines
    lines = network.pipes.geometry[links]
    spacing = max(_SAMPLE_M, shapely.length(lines).sum() / _MAX_SAMPLES)
    line, along = stations(lines, spacing)
    xy, first = np.unique(points_along(lines[line], along).round(1), axis=0, return_index=True)
    points, zone = points_at(xy), standing.zone_of_pipes[links[line[first]]]
    wide = shapely.buffer(shapely.simplify(lines, _REACH_M / 10), _REACH_M + _BLOCK_M, quad_segs=4)
    town = shapely.buffer(shapely.union_all(wide), -_BLOCK_M, quad_segs=4)
    if np.ptp(zone) == 0:
        outlines[zone[0] - 1] = town
        return outlines
    cells = shapely.make_valid(
        shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points), extend_to=town))
    )
    owner = zone[shapely.STRtree(points).nearest(shapely.point_on_surface(cells))]
    for number in np.unique(owner).tolist():
        land = shapely.get_parts(shapely.intersection(shapely.union_all(cells[owner == number]), town))
        outlines[number - 1] = shapely.multipolygons(land[shapely.get_dimensions(land) == 2])
    return outlines


def _boundary_table(zoner: Zoner, standing: Standing, closures: Ints) -> Table:
    network, zone = zoner.network, standing.zone
    graph, pipes, nodes = network.graph, network.pipes, network.nodes
    links = np.array([*zoner.valves, *zoner.boosters], dtype=int)
    legs = [np.flatnonzero((graph.start == node) | (graph.end == node)) for node in closures.tolist()]
    beside = np.reshape([np.sort(standing.zone_of_pipes[pair]) for pair in legs], (-1, 2))
    sides = np.vstack([np.column_stack([zone[graph.start[links]], zone[graph.end[links]]]), beside])
    sides, nothing = np.where(sides > 0, sides, np.nan), np.full(len(closures), np.nan)
    duty = np.reshape([zoner.boosters.get(link, (np.nan, np.nan)) for link in links.tolist()], (-1, 2))
    columns = {
        "id": np.append(pipes["id"][links], nodes["id"][closures]),
        "kind": objects([*pipes["kind"][links], *["closure"] * len(closures)]),
        "from_zone": sides[:, 0],
        "to_zone": sides[:, 1],
        "setting": np.append(pipes["setting"][links], nothing),
        "inlet_m": np.append((standing.static - nodes["elev_m"])[graph.start[links]], nothing),
        "dn_mm": np.append(pipes["dn_mm"][links], [pipes["dn_mm"][pair[0]] for pair in legs]),
        "duty_ls": np.append(duty[:, 0], nothing),
        "lift_m": np.append(duty[:, 1], nothing),
    }
    xy = np.vstack([middles(pipes.geometry[links]), xy_of(nodes.geometry[closures])])
    return Table("valves", len(xy), columns, points_at(xy), schema=BOUNDARY)


def _draw(zones: Table, translate: Translate) -> Any:
    axes = report.new_axes(translate, _("Pressure zone"), _("Level (m)"))
    number, low, high, head, least, most = (
        zones.columns[name].astype(float)
        for name in ("p_zone", "low_m", "high_m", "head_m", "min_lvl_m", "max_lvl_m")
    )
    axes.use_sticky_edges = False
    axes.bar(number, high - low, 0.5, low, color=BROWN, alpha=0.6, label=translate(_("Pipes served")))
    allowed = (most - least).clip(min=0)
    axes.bar(number, allowed, 0.5, least, color=BLUE, alpha=0.45, label=translate(_("Water levels allowed")))
    axes.hlines(
        head, number - 0.32, number + 0.32, color=ORANGE, lw=2.2, label=translate(_("Static head (m)"))
    )
    axes.set_xticks(number[:: max(len(number) // 20, 1)])
    axes.set_xlim(0.3, len(number) + 0.7)
    return report.with_legend(axes)
