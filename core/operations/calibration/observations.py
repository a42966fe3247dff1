"""Sorting the sensors into what the model is given and what it is compared with."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints
from ...base.dates import DAY, HOUR
from ...base.messages import Message, SebekeError, listed
from ...hydraulics.prepare import Hydraulics
from ...standards.overrides import Figures
from ...tables.outcome import Log
from ..measurements.sensors import Sensor

LONGEST_DAYS = 62


@dataclass
class Observations:
    """Each sensor's readings, averaged over each of the model's time steps."""

    sensors: list[Sensor]
    of_heads: sparse.csc_matrix
    of_flows: sparse.csc_matrix
    """A sensor (column) shows this sum of heads in m and flows in m³/s, less its `datum`."""
    datum: Floats
    sensor: Ints
    seconds: Floats
    value: Floats
    error: Floats
    levels: list[Sensor] = field(default_factory=list)
    """Levels that the model is given."""
    demands: list[Sensor] = field(default_factory=list)
    """Hydrants that were open."""

    @property
    def quantity(self) -> Floats:
        return np.array([sensor.quantity for sensor in self.sensors], dtype=object)[self.sensor]


def observe(
    sensors: list[Sensor], hydraulics: Hydraulics, moving: Ints, timed: bool, figures: Figures, log: Log
) -> Observations:
    """`moving` holds the tanks whose level the model works out."""
    network = hydraulics.network
    nodes, model = network.nodes, network.model
    levels = [s for s in sensors if s.quantity == "level" and s.row not in moving]
    demands = [
        s for s in sensors if s.quantity == "flow" and not s.on_link and nodes["kind"][s.row] == "hydrant"
    ]
    given = {id(sensor) for sensor in levels + demands}
    compared = [sensor for sensor in sensors if id(sensor) not in given]
    if not compared:
        raise too_few(0, 1)
    last = max(sensor.seconds[-1] for sensor in compared)
    if last > LONGEST_DAYS * DAY:
        raise SebekeError(
            Message(
                "TOO_LONG",
                "The readings span {days:.0f} {days:day|days}, and the limit is {limit}. Choose a typical "
                "week, and check the dates.",
                days=last / DAY,
                limit=LONGEST_DAYS,
            )
        )
    of_heads = sparse.lil_matrix((network.graph.size, len(compared)))
    of_flows = sparse.lil_matrix((len(network.pipes), len(compared)))
    datum, parts, placeless = np.zeros(len(compared)), [], []
    step = min(model.time("hydraulic_timestep") or HOUR, model.pattern_step)
    for column, sensor in enumerate(compared):
        if sensor.quantity != "flow":
            of_heads[sensor.row, column] = 1
            datum[column] = nodes["elev_m"][sensor.row] if sensor.quantity == "pressure" else 0
        elif sensor.on_link:
            of_flows[sensor.row, column] = 1000
        else:
            inflow = hydraulics.system.incidence[sensor.row].tocoo()
            if network.is_source[sensor.row]:
                of_flows[inflow.col, column] = -1000 * inflow.data[:, None]
            elif nodes["kind"][sensor.row] == "meter" and inflow.nnz in (1, 2):
                of_flows[inflow.col, column] = (
                    1000 / inflow.nnz * (inflow.data * [1, -1][: inflow.nnz])[:, None]
                )
            else:
                placeless.append(sensor.name)
        # Loggers' clocks wander, so a reading just before a step begins counts as its first.
        period = np.floor((sensor.seconds + model.time("pattern_start") % step + 1) / step)
        if demands and timed:
            period = sensor.seconds
        index, counts = np.unique(period, return_inverse=True, return_counts=True)[1:]
        seconds, values = (np.bincount(index, part) / counts for part in (sensor.seconds, sensor.values))
        flow_error = figures["flow_error_ls"] + figures["flow_error_percent"] / 100 * np.abs(values).mean()
        error = flow_error if sensor.quantity == "flow" else figures[f"{sensor.quantity}_error_m"]
        parts.append(
            np.column_stack(
                [np.full(len(values), column), seconds.round(), values, np.full(len(values), error)]
            )
        )
    _refuse_unfit(
        placeless, [s.name for s, level in zip(compared, datum, strict=True) if np.isnan(level)], log
    )
    column_of, seconds, values, errors = np.vstack(parts).T
    return Observations(
        compared,
        of_heads.tocsc(),
        of_flows.tocsc(),
        datum,
        column_of.astype(int),
        seconds,
        values,
        errors,
        levels,
        demands,
    )


def _refuse_unfit(placeless: list[str], levelless: list[str], log: Log) -> None:
    if placeless:
        log.problems.append(
            Message(
                "MISPLACED_SENSOR",
                "The flow at {features} cannot be assigned to a single pipe. Measure flow at a pipe, a "
                "source, a hydrant, or a meter between two pipes.",
                features=listed(placeless),
            )
        )
    if levelless:
        log.problems.append(
            Message(
                "NO_ELEVATION",
                "{features:Node|Nodes} {features} {features:has|have} pressure readings but no elev_m. Fill "
                "it in.",
                features=listed(levelless),
            )
        )
    log.stop_on_problems()


def too_few(readings: int, unknowns: int) -> SebekeError:
    return SebekeError(
        Message(
            "TOO_FEW_READINGS",
            "There are too few readings: {readings} usable, for {unknowns} unknown {unknowns:value|values}. "
            "Add pressures or flows, at more places or hours, or choose a coarser grouping.",
            readings=readings,
            unknowns=unknowns,
        )
    )
