"""Tying readings to the nodes and pipes of a network, without their spikes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats
from ...base.dates import DAY
from ...base.messages import Message, listed
from ...hydraulics.controls import datum
from ...network.inputs import Inputs
from ...network.network import Network
from ...tables.field_map import FieldMap
from ...tables.outcome import Log
from ...tables.schema import Schema
from ...tables.table import Table
from .locate import Names
from .scada import Export, read_measurements

_SPIKE_SPREADS = 3.0
_MIN_SPIKE = {"pressure": 8.0, "level": 1.0, "flow": 1.0}
_LONGEST_SPIKE = 2
_FEWEST_FOR_SPIKES = 8
_LEVEL_SLACK_M = 1.0
_DEEPEST_TANK_M = 30.0


@dataclass
class Sensor:
    name: str
    quantity: str
    """`pressure` or `level` above datum, in metres; or `flow`, in L/s."""
    row: int
    on_link: bool
    seconds: Floats
    """From the model's start, rising. Zero if the readings have no time."""
    values: Floats


def reserve_mappings(inputs: Inputs, table: Table, schema: Schema) -> None:
    """Claim the field mappings for a table that is read after the network, which refuses unused ones."""
    inputs.options.field_map.terms(table, schema, schema.layer)


def read_sensors(
    export: Export, network: Network, field_map: FieldMap, log: Log
) -> tuple[list[Sensor], bool]:
    """The sensors, and whether their readings have times."""
    nodes, links = Names(network.node_index), Names(network.pipe_index)

    def usual_quantity(name: str) -> str:
        node = nodes.find(name)
        if node is None:
            return "" if links.find(name) is None else "flow"
        return (
            "level"
            if network.is_source[node]
            else "flow"
            if network.nodes["kind"][node] == "meter"
            else "pressure"
        )

    readings = read_measurements(export, usual_quantity, log, field_map)
    seconds = np.zeros(len(readings.value)) if readings.seconds is None else readings.seconds
    if readings.on_clock:
        seconds = seconds - network.model.time("start_clocktime")
        seconds += DAY * (seconds.min() < 0)
    sensors, unknown, misplaced, spikes = [], [], [], []
    for (name, quantity), rows in readings.series().items():
        node, link = nodes.find(name), links.find(name)
        is_gauged = node is not None and (network.is_source[node] or network.nodes["kind"][node] == "meter")
        on_link = (
            quantity == "flow"
            and link is not None
            and not (is_gauged and network.nodes["kind"][node] == "meter")
        )
        row = link if on_link else node
        values = readings.value[rows]
        if node is None and link is None:
            unknown.append(name)
        elif row is None or (quantity in ("level", "depth") and not network.is_source[row]):
            misplaced.append(name)
        else:
            if quantity != "flow" and network.is_source[row]:
                quantity, values = "level", _as_levels(network, row, quantity, values, readings.layer, log)
            kept = ~find_spikes(values, _MIN_SPIKE[quantity])
            spikes += [] if kept.all() else [f"{name} × {(~kept).sum()}"]
            own_name = (network.pipes if on_link else network.nodes)["id"][row]
            sensors.append(Sensor(own_name, quantity, row, on_link, seconds[rows][kept], values[kept]))
    if unknown:
        log.problems.append(
            Message(
                "UNKNOWN_SENSOR",
                "{layer}, field id: {features} {features:is|are} not among the nodes and pipes in service. "
                "Use the id of the node or pipe at which each sensor sits.",
                layer=readings.layer,
                features=listed(dict.fromkeys(unknown), 20),
            )
        )
    if misplaced:
        log.problems.append(
            Message(
                "MISPLACED_SENSOR",
                "{layer}, {features:feature|features} {features}: a pressure is read at a node, and a level "
                "at a tank or reservoir. Correct the id or the column.",
                layer=readings.layer,
                features=listed(misplaced),
            )
        )
    log.stop_on_problems()
    if spikes:
        log.warnings.append(Message("SPIKES", "Spikes are left out: {features}.", features=listed(spikes)))
    return _joined(sensors), readings.seconds is not None


def _joined(sensors: list[Sensor]) -> list[Sensor]:
    """One sensor for each place and quantity, however the table spelt it."""
    found: dict[tuple[str, int, bool], Sensor] = {}
    for sensor in sensors:
        first = found.setdefault((sensor.quantity, sensor.row, sensor.on_link), sensor)
        if first is not sensor:
            seconds = np.concatenate([first.seconds, sensor.seconds])
            order = np.argsort(seconds, kind="stable")
            first.seconds, first.values = seconds[order], np.concatenate([first.values, sensor.values])[order]
    return [found[key] for key in sorted(found)]


def _as_levels(network: Network, row: int, quantity: str, values: Floats, layer: str, log: Log) -> Floats:
    """A tank's sensor often gives the depth of water, whatever its column is called."""
    nodes, typical = network.nodes, float(np.median(values))
    level, name = nodes["level_m"][row], nodes["id"][row]
    floor = nodes["elev_m"][row] if nodes["kind"][row] == "reservoir" else datum(network)[row]
    if not (nodes.has("elev_m")[row] or nodes.has("min_lvl_m")[row]):
        floor = np.nan
    low = np.nan_to_num(np.fmin(floor, nodes["min_lvl_m"][row]), nan=level - _DEEPEST_TANK_M) - _LEVEL_SLACK_M
    high = np.nan_to_num(nodes["max_lvl_m"][row], nan=level + _DEEPEST_TANK_M) + _LEVEL_SLACK_M
    if nodes["kind"][row] == "reservoir":
        low = level - _DEEPEST_TANK_M
    if quantity == "level" and (low <= typical <= high or np.isnan(level)):
        return values
    has_floor = nodes["kind"][row] == "tank" or floor < level
    if has_floor and low <= typical + floor <= high:
        if quantity == "level":
            log.warnings.append(
                Message(
                    "LEVEL_AS_DEPTH",
                    "The levels of {feature} are too low to be above datum, and are read as depths over its "
                    "floor at {floor:.2f} m.",
                    feature=name,
                    floor=floor,
                )
            )
        return np.asarray(values + floor)
    log.problems.append(
        Message(
            "LEVEL_UNFIT",
            "{layer}, feature {feature}: a reading of {value:.2f} m fits neither its water level nor a "
            "depth over its floor. Give levels above datum, or the floor in elev_m.",
            layer=layer,
            feature=name,
            value=typical,
        )
    )
    return values


def find_spikes(values: Floats, least: float) -> Bools:
    """Readings far outside all that the sensor usually shows, for no more than two in a row."""
    spikes = np.zeros(len(values), dtype=bool)
    if len(values) < _FEWEST_FOR_SPIKES:
        return spikes
    ordered, cut = np.sort(values), max(len(values) // 10, 1)
    low, high = ordered[cut], ordered[-1 - cut]
    reach = _SPIKE_SPREADS * (high - low) + least
    outside = np.flatnonzero((values < low - reach) | (values > high + reach))
    for run in np.split(outside, np.flatnonzero(np.diff(outside) > 1) + 1):
        spikes[run] = len(run) <= _LONGEST_SPIKE
    return spikes
