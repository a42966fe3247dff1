"""What each district's customers used: from billing records or, failing those, from the model."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.arrays import Floats, Ints
from ...base.dates import HOUR
from ...base.messages import Message, SebekeError, listed
from ...base.messages import translatable as _
from ...base.text import as_text
from ...network.network import Network
from ...standards.rules import Rules
from ...tables.features import Features
from ...tables.outcome import Log
from ...tables.reading import ReadOptions, columns_for, read_features
from ...tables.schema import Field, Schema
from ...tables.table import Table
from ..measurements.locate import Names, nearest_lines
from .districts import OUTSIDE, Districts

_CUSTOMER_REACH_M = 250.0


def _volume(name: str, label: str, aliases: str, lookalikes: str = "") -> Field:
    return Field(name, label, "number", 0, 1e11, aliases, lookalikes, units={"m3": 1.0, "m³": 1.0})


VOLUMES = [
    _volume(
        "billed_m3",
        _("Billed metered consumption (m³)"),
        "tahakkuk tahakkuk_m3 tuketim_m3 consumption_m3 faturali_m3",
        "tuketim consumption billed",
    ),
    _volume("flat_m3", _("Billed unmetered consumption (m³)"), "goturu_m3"),
    _volume("free_m3", _("Unbilled metered consumption (m³)"), "faturasiz_m3 bedelsiz_m3"),
    _volume("works_m3", _("Unbilled unmetered consumption (m³)"), "isletme_m3"),
]
# Not a date, which may only be the day on which each customer's meter was read.
_PERIOD = Field("period", _("Period"), "text", aliases="month donem ay")
CONSUMPTION = Schema(
    "consumption",
    [
        Field("id", _("Id"), "text"),
        Field(
            "at",
            _("Node, pipe or inlet meter"),
            "text",
            aliases="node_id node dugum dugum_no pipe_id boru_no meter inlet",
        ),
        Field("district", _("District"), "integer", 1, 1e6, "bolge_no"),
        *VOLUMES,
        Field("conns", _("Service connections"), "integer", 0, 1e8, "connections baglanti baglanti_sayisi"),
        Field("night_ls", _("Customer night use (L/s)"), low=0, high=1e5, aliases="gece_ls"),
    ],
)


@dataclass
class Use:
    """A value for each district. NaN is unknown."""

    volumes: dict[str, Floats]
    connections: Floats
    night_ls: Floats
    from_model: bool = False


def _totals(districts: Districts, where: Ints, values: Floats) -> Floats:
    counted = (where != OUTSIDE) & ~np.isnan(values)
    sums = np.bincount(where[counted], values[counted], districts.count)
    return np.where(np.bincount(where[counted], minlength=districts.count) > 0, sums, np.nan)


def billed_use(
    network: Network, districts: Districts, table: Table | None, options: ReadOptions, log: Log
) -> Use:
    """From the table of consumption or, without one, from the same fields of the nodes."""
    if table is None:
        schema = Schema(
            "nodes", [item for name, item in CONSUMPTION.inputs.items() if name not in ("at", "district")]
        )
        records, where = read_features(network.nodes.table, schema, log, options), districts.of_node
        log.stop_on_problems()
    else:
        records = read_features(table, CONSUMPTION, log, options)
        log.stop_on_problems()
        if not any(records.has(item.name).any() for item in VOLUMES):
            raise SebekeError(
                Message(
                    "NO_CONSUMPTION",
                    "{layer} has no volumes. Put each customer's or district's consumption over the period "
                    "in billed_m3.",
                    layer=table.name,
                )
            )
        where = _placed(network, districts, records)
        _point_out_blanks(records, log)
    volumes = {item.name: _totals(districts, where, records[item.name]) for item in VOLUMES}
    connections = records["conns"]
    if table is not None and table.geometry is not None and not records.has("conns").any():
        connections = np.ones(len(records))
        log.notes.append(
            Message(
                "ONE_CONNECTION", "{layer}: each feature counts as one service connection.", layer=table.name
            )
        )
    once = np.ones(len(records)) if table is None else _once_each(records, log)
    return Use(
        volumes,
        _totals(districts, where, connections * once).round(),
        _totals(districts, where, records["night_ls"] * once),
    )


def _point_out_blanks(records: Features, log: Log) -> None:
    blank = ~np.any([records.has(item.name) for item in VOLUMES], axis=0)
    if blank.any():
        log.warnings.append(
            Message(
                "NO_VOLUME",
                "{layer}, {features:feature|features} {features}: there is no volume, so what was used "
                "there counts as a loss.",
                layer=records.table.name,
                features=listed(records["id"][row] or f"#{row + 1}" for row in np.flatnonzero(blank)),
            )
        )


def _once_each(records: Features, log: Log) -> Floats:
    """Each row's share of its place. Volumes add up over the months, but connections and night use do not."""
    table = records.table
    period = next(iter(columns_for(table, _PERIOD)), None)
    where = shapely.to_wkb(records.geometry)
    places = list(zip(records["district"].astype(str), records["at"], records["id"], where, strict=True))
    if period is None:
        # On a map, only the customer's own id shows that two rows are one connection.
        rows = Counter(places)
        repeats = [rows[place] if place[2] and place[3] else 1 for place in places]
    else:
        periods: dict[object, set[str]] = {}
        for place, cell in zip(places, table.columns[period].tolist(), strict=True):
            periods.setdefault(place, set()).add(as_text(cell))
        repeats = [len(periods[place]) for place in places]
    if max(repeats) > 1:
        log.notes.append(
            Message(
                "SEVERAL_PERIODS",
                "{layer} has several periods. Their volumes are added, and each connection counts once.",
                layer=table.name,
            )
        )
    return 1 / np.array(repeats, dtype=float)


def _placed(network: Network, districts: Districts, records: Features) -> Ints:
    """By the district's number, else by a named node, pipe or meter, else by the nearest pipe that serves."""
    index = {name: int(districts.of_pipe[row]) for name, row in network.pipe_index.items()}
    index |= {name: int(districts.of_node[row]) for name, row in network.node_index.items()}
    index |= {meter.name: meter.downstream for meter in districts.meters}
    serving = np.flatnonzero(network.serves if network.serves.any() else network.is_pipe)
    nearest = nearest_lines(network.pipes.geometry[serving], records.geometry, _CUSTOMER_REACH_M)
    where, lost, names = np.full(len(records), OUTSIDE), [], Names(index)
    for row, (number, at, name) in enumerate(
        zip(records["district"], records["at"], records["id"], strict=True)
    ):
        # On a map, `id` is the customer's own.
        key = at or (name if records.table.geometry is None else "")
        if number <= districts.count:
            where[row] = number - 1
        elif math.isnan(number) and (found := names.find(key)) is not None:
            where[row] = found
        elif nearest[row] >= 0 and not key and math.isnan(number):
            where[row] = districts.of_pipe[serving[nearest[row]]]
        # A source or a closed valve lies in no district, and the volume must not vanish with it.
        if where[row] == OUTSIDE:
            lost.append(key or name or f"#{row + 1}")
    if lost:
        raise SebekeError(
            Message(
                "NO_DISTRICT",
                "{layer}, {features:feature|features} {features}: the district is unknown. Give a "
                "district's number, the id of a node, pipe or inlet meter, or a place within {reach:g} m of "
                "a pipe.",
                layer=records.table.name,
                features=listed(lost),
                reach=_CUSTOMER_REACH_M,
            )
        )
    return where


def modelled_demand(network: Network, rules: Rules) -> tuple[Floats, Floats]:
    """Each node's mean demand in L/s, and that in each hour of the day (columns) where patterns tell it."""
    nodes, model = network.nodes, network.model
    hours = (np.arange(24) * HOUR - model.time("start_clocktime")) % (24 * HOUR)
    mean, hourly = np.zeros(len(nodes)), np.zeros((len(nodes), 24))
    node_demands = [
        (row, nodes["demand_ls"][row], nodes["pattern"][row])
        for row in np.flatnonzero(nodes["demand_ls"] > 0)
    ]
    node_demands += [
        (network.node_index[d.node], d.flow_ls, d.pattern)
        for d in model.demands
        if d.node in network.node_index and d.flow_ls > 0
    ]
    shapes: dict[str, tuple[float, Floats]] = {}
    for row, flow, pattern in node_demands:
        name = pattern or model.default_pattern
        if name not in shapes:
            shapes[name] = (
                float(np.mean(model.patterns.get(name) or [1])),
                np.array([model.factor(name, hour) for hour in hours]),
            )
        flow *= model.number("demand_multiplier")
        mean[row] += flow * shapes[name][0]
        hourly[row] += flow * shapes[name][1]
    allocated = nodes.filled("alloc_ls", 0)
    if allocated.any():
        # The allocation is the peak hour of the peak day.
        mean += np.where(allocated > 0, allocated / (rules["day_factor"] * rules["hour_factor"]), 0)
    if allocated.any() or not any(name in model.patterns for name in shapes):
        hourly[:] = np.nan
    return np.where(network.is_source, 0, mean), hourly
