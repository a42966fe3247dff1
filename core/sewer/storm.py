"""Designing storm and combined sewers by the rational method."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, phrase
from ..base.messages import translatable as _
from ..render.document import Column, DataTable, Notice, Part
from ..tables.outcome import Log, Outcome
from ..tables.table import Table
from .catchments import Parts, drained_parts, read_catchments, rough_area_ha
from .checks import Flagger
from .criteria import Criteria
from .hydraulics import Conduits
from .inlets import place_inlets
from .layout import flow_order, lay_out
from .network import SewerInputs, SewerNetwork
from .rain import Rain, read_rain
from .report import Deliverables, deliver
from .routing import added_flows, route
from .sanitary import People, dry_weather_flows
from .sizing import (
    MAX_DESIGNS,
    DesignOptions,
    add_manholes_on_steep_ground,
    design_outcome,
    shorten_the_deepest,
    site_of,
    size_sewers,
)

_FIRST_VELOCITY_MS = 2.0
_USUAL_DURATION_MIN = 20.0
_MAX_ROUNDS = 8
_MARGIN = 0.002


@dataclass
class Storm:
    intensity: Table | None = None
    return_period: float | None = None
    catchments: Table | None = None


def design_storm(
    inputs: SewerInputs,
    criteria: Criteria,
    log: Log,
    storm: Storm,
    people: People,
    options: DesignOptions,
    wanted: Deliverables,
) -> Outcome:
    rain = read_rain(storm.intensity, storm.return_period, log, inputs.options)
    land = (
        None if storm.catchments is None else read_catchments(storm.catchments, criteria, log, inputs.options)
    )

    def rough_flow(network: SewerNetwork) -> float:
        lsha = rain.intensity(np.array([_USUAL_DURATION_MIN]))[0]
        return float(rough_area_ha(network, land, criteria) * criteria["runoff_c"] * lsha)

    network = lay_out(inputs, criteria, "storm", options.directions, rough_flow, log.part(0, 0.15))
    if people.population:
        network.sewers.put("kind", "combined")

    @cache
    def gathered(_sewer_count: int) -> tuple[_Runoff, Log]:
        """Worked out again only when manholes were added."""
        said = Log()
        parts = drained_parts(network, land, criteria, said)
        steady = network.manholes.filled("inflow_ls", 0) + dry_weather_flows(network, criteria, people, said)
        return _Runoff(network, parts, rain, steady), said

    def first_flows() -> Floats:
        return gathered(len(network.sewers))[0].flows()["design_ls"]

    add_manholes_on_steep_ground(network, criteria, options, first_flows, log)
    log.progress(0.2)
    velocity = np.full(len(network.sewers), _FIRST_VELOCITY_MS)
    for left in reversed(range(MAX_DESIGNS)):
        runoff, said = gathered(len(network.sewers))
        part = log.part(0.2, 0.95) if left == MAX_DESIGNS - 1 else log.part(0.95, 0.95)
        conduits, results = _size_for_own_flows(runoff, criteria, options, velocity, part)
        flow_ls, velocity = results.pop("design_ls"), conduits.full(network.slope)[1]
        if not left or (parent := shorten_the_deepest(network, criteria, options, flow_ls, log)) is None:
            break
        velocity = velocity[parent]
    log.notes += said.notes
    log.warnings += said.warnings

    manholes, graph = network.manholes, network.graph
    has_outlet = np.bincount(graph.start, minlength=graph.size) > 0
    manholes.put("alloc_ls", added_flows(graph, flow_ls) - manholes.filled("inflow_ls", 0) * has_outlet)
    _flag_rain(network, criteria, rain, results["time_min"], flow_ls, log)
    outcome = design_outcome(network, criteria, options, conduits, flow_ls, log, results)
    parts = runoff.parts
    at_inlets = parts.area_ha * parts.runoff * rain.intensity(parts.inlet_min)
    outcome.tables["inlets"] = place_inlets(
        network, np.bincount(parts.sewer, at_inlets, len(flow_ls)), criteria
    )
    outcome.tables["catchments"] = parts.table(network)
    return deliver(outcome, network, criteria, conduits.formula, wanted, criteria.rules, log, _basis(rain))


def _size_for_own_flows(
    runoff: _Runoff, criteria: Criteria, options: DesignOptions, velocity: Floats, log: Log
) -> tuple[Conduits, dict[str, Floats]]:
    """Flows depend on travel times and so on the design, which is repeated until it holds for them."""
    network = runoff.network
    site = site_of(network, criteria, options)
    low = high = runoff.flows(velocity)["design_ls"]
    for number in range(_MAX_ROUNDS):
        part = log.part(1 - 0.7**number, 1 - 0.7 ** (number + 1))
        conduits = size_sewers(network, criteria, options, site, low, high, part)
        results = runoff.flows(conduits.full(network.slope)[1])
        flow_ls = results["design_ls"]
        if (flow_ls <= high * (1 + 1e-9)).all() and (number or (flow_ls >= low).all()):
            break
        margin = _MARGIN * 2**number
        low = flow_ls * (1 - 2 * _MARGIN)
        high = np.where(flow_ls > high, flow_ls * (1 + margin), high) if number else flow_ls * (1 + margin)
    return conduits, results


class _Runoff:
    """Q = C·I·A at the start of each sewer, for all the land above it and its own."""

    def __init__(self, network: SewerNetwork, parts: Parts, rain: Rain, steady_ls: Floats) -> None:
        self.network, self.parts, self.rain, self.steady_ls = network, parts, rain, steady_ls
        order, below = flow_order(network.graph)
        self.pairs = [(row, below[row]) for row in order.tolist() if below[row] >= 0]
        count = len(below)
        self.area = np.bincount(parts.sewer, parts.area_ha, count)
        self.reduced = np.bincount(parts.sewer, parts.area_ha * parts.runoff, count)
        self.inlet_min = np.full(count, np.nan)
        wet = parts.area_ha * parts.runoff > 0
        np.fmax.at(self.inlet_min, parts.sewer[wet], parts.inlet_min[wet])
        for row, onward in self.pairs:
            self.area[onward] += self.area[row]
            self.reduced[onward] += self.reduced[row]

    def flows(self, velocity: Floats | float = _FIRST_VELOCITY_MS) -> dict[str, Floats]:
        network = self.network
        minutes, travel = self.inlet_min.copy(), network.sewers["length_m"] / velocity / 60
        for row, onward in self.pairs:
            minutes[onward] = np.fmax(minutes[onward], minutes[row] + travel[row])
        intensity = self.rain.intensity(minutes)
        peak = np.nan_to_num(self.reduced * intensity)
        # A shorter storm on one branch alone may give more than the longer one on all the land.
        for row, onward in self.pairs:
            peak[onward] = max(peak[onward], peak[row])
        return {
            "design_ls": route(network, self.steady_ls + added_flows(network.graph, peak)),
            "sum_ha": self.area.round(4),
            "mean_c": (self.reduced / np.where(self.area > 0, self.area, np.nan)).round(4),
            "time_min": minutes.round(3),
            "rain_lsha": intensity.round(2),
        }


def _example() -> Message:
    return Message(
        "EXAMPLE_RAIN",
        "The rainfall intensities are an invented example, not data for any real place. Give the table for "
        "your own station before you use this design.",
    )


def _flag_rain(
    network: SewerNetwork, criteria: Criteria, rain: Rain, minutes: Floats, flow_ls: Floats, log: Log
) -> None:
    flag = Flagger(network.sewers, criteria, log)
    if rain.is_example:
        log.warnings.append(_example())
        flag(~np.isnan(minutes), "unchecked", _example())
    message = Message(
        "DURATION",
        "Its duration of {value:.1f} min is outside the intensity table, so the intensity at {limit:g} min "
        "was used. Extend the table.",
        value=minutes,
        limit=minutes.clip(rain.minutes[0], rain.minutes[-1]),
    )
    flag(
        rain.is_outside(minutes),
        "unchecked",
        message,
    )
    street = 2 * criteria["gutter_ls"]
    message = Message(
        "GUTTER",
        "The gutters can carry its {value:.0f} L/s, so the sewer may begin further down, at {limit:g} L/s.",
        value=flow_ls,
        limit=street,
    )
    graph, ground = network.graph, network.manholes["ground_m"]
    # Only as far down as the street itself falls all the way.
    optional = (
        (flow_ls < street) & (network.sewers["kind"] == "storm") & (ground[graph.start] > ground[graph.end])
    )
    order, below = flow_order(graph)
    for row in order[below[order] >= 0].tolist():
        optional[below[row]] &= optional[row]
    flag(optional, "advice", message, key="gutter_ls")


def _basis(rain: Rain) -> list[Part]:
    title = (
        Message("PHRASE", "Rainfall intensity")
        if np.isnan(rain.years)
        else Message(
            "PHRASE",
            "Rainfall intensity for a return period of {years:g} {years:year|years}",
            years=rain.years,
        )
    )
    columns = [Column(phrase(_("Duration (min)"))), Column(phrase(_("Intensity (L/s/ha)")), 1)]
    table = DataTable(title, columns, list(zip(rain.minutes.tolist(), rain.lsha.tolist(), strict=True)))
    return [Notice(_example()), table] if rain.is_example else [table]
