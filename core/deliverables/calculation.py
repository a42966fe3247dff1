"""The calculation table (hesap tablosu) and the tables beside it. Every number is the layers' own, or
follows from them by the rule printed above its table.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message
from ..base.messages import translatable as _
from ..base.units import GRAVITY
from ..compliance.limits import PRESSURE_ROUNDING_M, Limits, fire_flows_ls
from ..hydraulics.hardy_cross import find_loops
from ..network.fields import CARRIER_ROLES, PIPES
from ..network.formulas import ROUGHNESS_FIELD
from ..network.graph import first_of_each
from ..network.whole_streets import WholeStreets
from ..render.document import Part, Section
from ..render.findings import codes_by_feature
from ..render.tables import KIND_NAMES, Values, table_of
from ..tables.table import objects
from .verified_results import Results

_ROLE_NAMES = {
    "transmission": Message("ROLE", "Transmission main"),
    "trunk": Message("ROLE", "Trunk"),
    "main": Message("ROLE", "Main"),
    "secondary": Message("ROLE", "Secondary"),
    "service": Message("ROLE", "Service pipe"),
}


def _ends(results: Results) -> tuple[Ints, Ints]:
    """Each link's nodes, in the direction of its flow."""
    network, flow = results.network, results.stored.pipes["flow_ls"]
    graph, head = network.graph, results.stored.nodes["head_m"]
    # The dead-point method signs even a flow of zero.
    backward = np.signbit(flow) if results.stored.by_dead_point else flow < 0
    backward = np.where(network.is_closed & np.isnan(head[graph.start]), True, backward) & ~np.isnan(flow)
    if results.stored.by_dead_point:
        cut_at = network.pipes["dead_at"]
        backward = np.where(_is_cut(results), cut_at == network.nodes["id"][graph.start], backward)
    return np.where(backward, graph.end, graph.start), np.where(backward, graph.start, graph.end)


def _is_cut(results: Results) -> Bools:
    return results.stored.pipes.has("dead_dh_m")


class _Rows:
    """A row for each link. By the dead-point method, the pieces that fittings make of a street share one,
    which is that of the first.
    """

    def __init__(self, results: Results) -> None:
        self._results, network, stored = results, results.network, results.stored
        upper, lower = _ends(results)
        ends = np.isin(np.arange(network.graph.size), lower[_is_cut(results)]) | (not stored.by_dead_point)
        alike = (stored.pipes["design_ls"].round(6), network.pipes["inner_mm"])
        self.streets = streets = WholeStreets.of(network, ends, alike)
        self.last = first_of_each(streets.number, streets.inner[lower].astype(float))[streets.number]
        """The last piece of each link's street."""
        self.upper, self.lower = upper, lower[self.last]
        head = np.nan_to_num(stored.nodes["head_m"], nan=-1e9)
        # From the sources down, so that a pipe starts at a head which an earlier row has given.
        order = np.lexsort((-head[self.lower], -head[upper], ~network.is_source[upper]))
        self.order = order[~streets.inner[upper[order]]]

    def names(self) -> list[Values]:
        pipes, nodes = self._results.network.pipes["id"], self._results.network.nodes["id"]
        return [
            (_("Pipe"), None, np.where(pipes == pipes[self.last], pipes, pipes + " … " + pipes[self.last])),
            (_("From node"), None, nodes[self.upper]),
            (_("To node"), None, nodes[self.lower]),
        ]

    def flags(self) -> Values:
        title, decimals, codes = _flags(self._results, "pipes")
        joined: dict[int, dict[str, None]] = {}
        for street, text in zip(self.streets.number.tolist(), codes, strict=True):
            joined.setdefault(street, {}).update(dict.fromkeys(text.split(", ") if text else ()))
        return title, decimals, [", ".join(joined[street]) or None for street in self.streets.number.tolist()]

    def verdicts(self) -> Objects:
        """The worst of each street's pieces."""
        verdicts, number = self._results.pipe_verdicts, self.streets.number
        rank = np.select([verdicts == "violation", verdicts != "pass"], [0.0, 1.0], 2.0)
        return np.asarray(verdicts[first_of_each(number, rank)[number]])


def unit_flow(results: Results) -> tuple[float, Floats] | None:
    """The flow to a metre of weighted length, and those lengths; None if the flow was spread otherwise."""
    pipes, distributed = results.network.pipes, results.stored.pipes["dist_ls"]
    serving = distributed > 0
    if not serving.any():
        return None
    weighted = np.where(serving, pipes["length_m"] * pipes.filled("density_k", 1), np.nan)
    unit = float(np.nansum(distributed) / max(np.nansum(weighted), 1e-9))
    return (
        (unit, weighted) if np.allclose(unit * weighted[serving], distributed[serving], atol=5e-4) else None
    )


def _feeders(results: Results) -> Ints:
    """In the tree of the dead-point method, the pipe that feeds each node, or -1."""
    links = np.flatnonzero(
        results.stored.pipes.has("design_ls") & ~_is_cut(results) & ~results.network.is_closed
    )
    feeder = np.full(results.network.graph.size, -1)
    feeder[_ends(results)[1][links]] = links
    return feeder


def between_mains(results: Results) -> Bools:
    """The dead points whose two heads must agree."""
    network, feeder = results.network, _feeders(results)
    is_main = network.pipes.among("role", ("main", *CARRIER_ROLES)) | ~network.is_pipe
    fed_by_main = network.is_source | ((feeder >= 0) & is_main[feeder])
    judged = is_main & fed_by_main[_ends(results)[1]] & (network.pipes["role"] != "transmission")
    return np.asarray(_is_cut(results) & judged & network.is_pipe)


def calculation_section(results: Results) -> Section:
    title = Message("TITLE", "Network calculation table")
    if results.stored.by_dead_point:
        return Section(
            title, [_flows_table(results), _heads_table(results, Message("TITLE", "Losses and pressures"))]
        )
    return Section(title, [_heads_table(results, title)])


def _flows_table(results: Results) -> Part:
    pipes, stored, rows = results.network.pipes, results.stored.pipes, _Rows(results)
    distributed, end = rows.streets.total(stored["dist_ls"]), stored["end_ls"][rows.last]
    design, length, is_cut = (
        stored["design_ls"],
        rows.streets.total(pipes["length_m"]),
        _is_cut(results)[rows.last],
    )
    carried = design - end - stored.filled("fire_ls", 0)
    factor = carried / np.where(distributed > 1e-9, distributed, np.nan)
    columns = [
        *rows.names(),
        (_("Role"), None, [_ROLE_NAMES.get(role) for role in pipes["role"]]),
        (_("Length L (m)"), 2, length),
    ]
    spread = Message("REPORT", "Qd is the pipe's share of the consumers.")
    if found := unit_flow(results):
        spread = Message("REPORT", "L′ = k·L. Qd = q′·L′, with q′ = {unit:.6g} L/s per metre.", unit=found[0])
        columns += [
            (_("Density factor k"), 2, np.where(np.isnan(found[1]), np.nan, pipes.filled("density_k", 1))),
            (_("Weighted length L′ (m)"), 2, rows.streets.total(found[1])),
        ]
    if (is_cut & (end > 0)).any():
        spread = Message(
            "REPORT",
            "{spread} A main that fills a tank has the tank's maximum-day demand as its Qu.",
            spread=spread,
        )
    columns += [
        (_("Distributed flow Qd (L/s)"), 3, distributed),
        (_("Factor c"), 3, factor),
        (_("c·Qd (L/s)"), 3, carried),
        (_("End flow Qu (L/s)"), 3, end),
        (_("Entering flow Qb (L/s)"), 3, end + distributed),
        (_("Fire flow Qy (L/s)"), 3, stored["fire_ls"]),
        (_("Design flow Q (L/s)"), 3, design),
        (_("Dead point"), None, np.where(is_cut, pipes["dead_at"][rows.last], "")),
    ]
    note = Message(
        "REPORT",
        "{spread} Qu is the end node's own demand plus the Qb of the pipes that leave it, and zero at a "
        "dead point. Qb = Qd + Qu. Q = c·Qd + Qu + Qy.",
        spread=spread,
    )
    return table_of(Message("TITLE", "Design flows"), columns, rows.order, note)


def _heads_table(results: Results, title: Message) -> Part:
    network, stored = results.network, results.stored
    pipes, rows = network.pipes, _Rows(results)
    upper, lower, total = rows.upper, rows.lower, rows.streets.total
    velocity, loss, head = stored.pipes["vel_ms"], total(stored.pipes["loss_m"]), stored.nodes["head_m"]
    local = np.where(network.is_pipe, total(pipes.filled("minor_k", 0)) * velocity**2 / (2 * GRAVITY), 0)
    length = np.where(network.is_pipe, total(pipes["length_m"]), np.nan)
    slope = np.maximum(loss - local, 0) / length
    # At a dead point a pipe ends on a head of its own.
    end_head = head[upper] - loss if stored.by_dead_point else head[lower]
    axis, roughness = network.nodes["elev_m"], ROUGHNESS_FIELD[network.formula]
    columns = [
        *rows.names(),
        (_("Device"), None, _devices(results)[rows.last]),
        (_("Length L (m)"), 2, length),
        (_("Flow Q (L/s)"), 3, np.abs(stored.pipes["flow_ls"])),
        (_("Nominal size (mm)"), None, pipes["dn_mm"]),
        (_("Inside diameter D (mm)"), 1, pipes["inner_mm"]),
        (PIPES.inputs[roughness].label, None, np.where(network.is_pipe, pipes[roughness], np.nan)),
    ]
    if network.formula in ("swamee_jain", "colebrook"):
        moving = np.where(velocity > 1e-4, velocity, np.nan)
        columns.append(
            (_("Darcy friction factor"), 5, slope * pipes["inner_mm"] / 1000 * 2 * GRAVITY / moving**2)
        )
    columns += [
        (_("Velocity V (m/s)"), 3, velocity),
        (_("Slope J (m/km)"), 3, slope * 1000),
        (_("Local loss (m)"), 3, np.where(local > 0, local, np.nan)),
        (_("Head loss Δh (m)"), 3, loss),
        (_("Axis level, start (m)"), 2, axis[upper]),
        (_("Axis level, end (m)"), 2, axis[lower]),
        (_("Head, start (m)"), 2, head[upper]),
        (_("Head, end (m)"), 2, end_head),
        (_("Pressure, start (m)"), 2, head[upper] - axis[upper]),
        (_("Pressure, end (m)"), 2, end_head - axis[lower]),
        rows.flags(),
    ]
    note = Message(
        "REPORT",
        "Each pipe is listed in the direction of its flow. V = 4Q / (π·D²). J follows from the head-loss "
        "formula, with Q in m³/s and D in m. Δh = J·L, plus any local loss K·V²/2g. The end head is the "
        "start head minus Δh, and pressure is head minus axis level. The verdict is the pipe's; pressures "
        "are judged at the nodes.",
    )
    return table_of(title, columns, rows.order, note, rows.verdicts())


def _devices(results: Results) -> Objects:
    network, names = results.network, {"pipe": "", "pump": Message("KIND", "Pump")}
    devices = objects(names.get(kind, kind.upper()) for kind in network.pipes["kind"].tolist())
    devices[network.is_closed] = Message("KIND", "Closed")
    devices[network.is_dead_leg] = Message("KIND", "Ends at a shut valve")
    return devices


def _flags(results: Results, layer: str) -> Values:
    codes = codes_by_feature(results.findings, layer)
    return _("Flags"), None, [codes.get(name) for name in getattr(results.network, layer)["id"]]


def balance_section(results: Results) -> Section:
    return _dead_points(results) if results.stored.by_dead_point else _loops(results)


def _dead_points(results: Results) -> Section:
    title, cuts = Message("TITLE", "Dead-point balance"), np.flatnonzero(_is_cut(results))
    if not len(cuts):
        return Section(title, [Message("REPORT", "The network has no loop.")])
    stored, ids, (upper, lower) = results.stored, results.network.pipes["id"], _ends(results)
    head, imbalance, judged = stored.nodes["head_m"], stored.pipes["dead_dh_m"], between_mains(results)
    limit = np.where(judged, results.rules["dead_point_limit_m"], np.nan)
    was_checked = results.is_current & np.isin(results.pipe_verdicts, ("pass", "violation"))
    verdicts = np.select(
        [~judged, imbalance > limit + PRESSURE_ROUNDING_M, was_checked & ~np.isnan(limit)],
        ["", "violation", "pass"],
        "unchecked",
    )
    columns = [
        (_("Dead point"), None, results.network.nodes["id"][lower]),
        (_("Pipe that is cut"), None, ids),
        (_("Head by that pipe (m)"), 2, head[upper] - stored.pipes["loss_m"]),
        (_("Pipe that feeds the node"), None, np.append(ids, "")[_feeders(results)[lower]]),
        (_("Head at the node (m)"), 2, head[lower]),
        (_("Difference (m)"), 2, imbalance),
        (_("Limit (m)"), 2, limit),
    ]
    note = Message(
        "REPORT",
        "The limit holds where two mains meet. Secondaries are cut for the calculation and joined on site.",
    )
    return Section(
        title, [table_of(title, columns, cuts[np.argsort(~judged[cuts], kind="stable")], note, verdicts)]
    )


def _loops(results: Results) -> Section:
    network, stored, title = results.network, results.stored, Message("TITLE", "Loop balance")
    graph, flow, head = network.graph, stored.pipes["flow_ls"], stored.nodes["head_m"]
    # A shut pump or valve holds a difference in head that is no loss.
    shut = network.is_closed | ((flow == 0) & (network.is_one_way | ~network.is_pipe))
    usable = ~shut & ~np.isnan(flow + stored.pipes["loss_m"])
    forest = graph.shortest_forest(network.is_source, np.ones(len(flow)), usable)
    loops = find_loops(network, forest, usable & (forest.root[graph.start] >= 0))  # type: ignore[arg-type]
    if not loops:
        return Section(title, [Message("REPORT", "The network has no loop.")])
    rising = (network.pipes["kind"] != "pump") & np.where(
        network.is_pipe, flow < 0, head[graph.start] < head[graph.end]
    )
    drop = np.where(rising, -1, 1) * stored.pipes["loss_m"]
    level = np.where(network.is_source, head, 0)
    names, sums = [], []
    for loop in loops:
        links, signs = np.array(loop).T
        losses = signs * drop[links]
        ids = network.pipes["id"][links]
        names.append((", ".join(ids[losses >= 0]), ", ".join(ids[losses < 0])))
        fall = signs @ (level[graph.start[links]] - level[graph.end[links]])
        sums.append((losses[losses >= 0].sum(), -losses[losses < 0].sum(), fall))
    along, against, fall = np.array(sums).T
    columns: list[Values] = [
        (_("Loop"), 0, range(1, len(loops) + 1)),
        (_("Pipes flowing in one direction"), None, [pair[0] for pair in names]),
        (_("Losses in that direction (m)"), 3, along),
        (_("Pipes flowing in the opposite direction"), None, [pair[1] for pair in names]),
        (_("Losses in the opposite direction (m)"), 3, against),
        (_("Level difference between sources (m)"), 3, np.where(np.abs(fall) > 1e-9, fall, np.nan)),
        (_("Misclosure (m)"), 3, along - against - fall),
    ]
    note = Message(
        "REPORT",
        "Around a loop, the head losses in the two directions are equal. On a path between two sources they "
        "differ by the difference between the sources' water levels.",
    )
    return Section(title, [table_of(title, columns, np.arange(len(loops)), note)])


def nodes_section(results: Results, limits: Limits) -> Section:
    nodes, stored, title = results.network.nodes, results.stored.nodes, Message("TITLE", "Node pressures")
    columns = [
        (_("Node"), None, nodes["id"]),
        (_("Kind"), None, [KIND_NAMES[kind] for kind in nodes["kind"]]),
        (_("Ground level (m)"), 2, nodes["ground_m"]),
        (_("Pipe axis level (m)"), 2, nodes["elev_m"]),
        (_("Demand (L/s)"), 3, nodes["demand_ls"] if results.stored.by_dead_point else stored["draw_ls"]),
        (_("Head (m)"), 2, stored["head_m"]),
        (_("Pressure (m)"), 2, stored["pressure_m"]),
        (_("Minimum allowed (m)"), None, limits.min_pressure.value),
        (_("Static pressure (m)"), 2, stored["static_m"]),
        (_("Maximum allowed (m)"), None, limits.max_pressure.value),
        _flags(results, "nodes"),
    ]
    note = Message(
        "REPORT",
        "Pressure is head minus axis level. Static pressure is that with no demand and the tanks full. The "
        "verdict covers every load case, not only the one printed.",
    )
    return Section(title, [table_of(title, columns, np.arange(len(nodes)), note, results.node_verdicts)])


def fire_section(results: Results, limits: Limits) -> Section:
    network, stored, title = results.network, results.stored.nodes, Message("TITLE", "Fire results")
    rows = np.flatnonzero(stored.has("fire_p_m") | stored.has("fire_ls"))
    if not len(rows):
        if results.stored.by_dead_point and (results.stored.pipes["fire_ls"] > 0).any():
            text = Message(
                "REPORT",
                "Each pipe's design flow includes its fire flow Qy. No hydrant was calculated individually.",
            )
        else:
            text = Message("REPORT", "No fire was calculated, so the fire case is not checked.")
        return Section(title, [text])
    by_rule = network.graph.greatest_around(fire_flows_ls(network, results.rules, results.options.storeys), 0)
    repeated = ~results.stored.other_fires_than(results.repeated) & results.is_current
    least = limits.min_pressure.value
    failing = {
        item.feature_id
        for item in results.findings
        if (item.layer, item.code, item.severity) == ("nodes", "FIRE_LOW", "violation")
    }
    fails = np.array([name in failing for name in stored["id"]]) | (
        stored["fire_p_m"] < least - PRESSURE_ROUNDING_M
    )
    has_limit = np.isfinite(least + stored["fire_p_m"]) & limits.has_min_pressure
    # The node's other violations are not the fire's.
    others = np.where((results.node_verdicts == "violation") & repeated, "pass", results.node_verdicts)
    others = np.where((others == "violation") | ~has_limit, "unchecked", others)
    if any(item.code == "CASE_UNSOLVED" for item in results.findings):
        others[:] = "unchecked"
    columns = [
        (_("Node"), None, stored["id"]),
        (
            _("Fire flow (L/s)"),
            2,
            np.where(stored.has("fire_ls"), stored["fire_ls"], np.where(repeated, by_rule, np.nan)),
        ),
        (_("Pressure without the fire (m)"), 2, stored["pressure_m"]),
        (_("Residual pressure in a fire (m)"), 2, stored["fire_p_m"]),
        (_("Minimum allowed (m)"), None, least),
        (_("Lowest pressure elsewhere in this fire (m)"), 2, stored["worst_p_m"]),
        (_("Node with that pressure"), None, stored["worst_at"]),
        (_("Highest velocity in this fire (m/s)"), 2, stored["fire_v_ms"]),
        (_("Fire flow available (L/s)"), 1, stored["avail_ls"]),
    ]
    note = Message(
        "REPORT",
        "At the peak hour, the lowest pressure first. A fire also fails if it brings another node below its "
        "minimum pressure. Velocities are judged at the pipes.",
    )
    order = rows[np.argsort(stored["fire_p_m"][rows], kind="stable")]
    table = table_of(title, columns, order, note, np.where(fails, "violation", others))
    return Section(title, [*_about_the_fires(results), table])


def _about_the_fires(results: Results) -> list[Part]:
    if not results.fire_readings:
        return []
    parts: list[Part] = [*results.fire_readings.values()]
    for row in results.checks:
        if row.check == "simultaneous_fires" and row.status == "not_applicable":
            parts.append(row.message)
    parts += [
        entry.message
        for check in reversed(results.fire_readings)
        for entry in results.ledger.entries[check]
        if entry.message and entry.message.code == "WORST"
    ][:1]
    parts.append(
        Message(
            "REPORT",
            "The table gives each node's pressure in its own fire, together with any simultaneous fire. A "
            "fire between two nodes is judged at its pipe, and is among the findings if it fails.",
        )
    )
    return parts
