"""A report's first sections: the verdict with every check, and the load cases behind it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..compliance.limits import Limits, fire_flows_ls
from ..compliance.load_cases import LoadCases
from ..costing.bill import Bill
from ..hydraulics.prepare import Hydraulics
from ..render.checks import checks_parts
from ..render.document import Cell, Column, DataTable, Notice, Part, Section
from ..render.findings import LAYER_NAMES, VERDICT_WORDS
from ..tables.ledger import CheckResult
from .verified_results import Results


def verdict_section(checks: Sequence[CheckResult], limits: Mapping[str, Cell], has_others: bool) -> Section:
    parts = checks_parts(checks, limits)
    if has_others:
        parts.append(Message("REPORT", "This verdict does not cover the other reports that are included."))
    return Section(Message("TITLE", "Verdict"), parts)


def summary_section(results: Results, hydraulics: Hydraulics, bill: Bill) -> Section:
    parts: list[Part] = [Notice(message) for message in (*results.warnings, *_fire_gaps(results))]
    if not math.isnan(bill.cost):
        parts.append(_total_cost(bill))
    counts = [
        [LAYER_NAMES[layer], len(found), *(int((found == verdict).sum()) for verdict in VERDICT_WORDS)]
        for layer, found in (("pipes", results.pipe_verdicts), ("nodes", results.node_verdicts))
    ]
    parts += [
        DataTable(
            Message("TITLE", "Verdicts"),
            [
                Column(Message("HEADING", "Layer")),
                Column(Message("HEADING", "In service"), 0),
                *(Column(word, 0) for word in VERDICT_WORDS.values()),
            ],
            counts,  # type: ignore[arg-type]
            Message(
                "REPORT",
                "A feature's verdict covers the checks that were made, in the load cases below. "
                "“Unconfirmed” is a pass in the layer that this report could not repeat.",
            ),
        ),
        DataTable(
            Message("TITLE", "Load cases"),
            [Column(Message("HEADING", "Load case"))],
            [[case] for case in _cases(results, hydraulics)],
        ),
    ]
    return Section(Message("TITLE", "Summary of the water network"), parts)


def _total_cost(bill: Bill) -> Message:
    total = Message(
        "COST", "The works cost {cost:,.0f} in all, as itemised under Quantities.", cost=bill.cost
    )
    for remark in bill.remarks:
        if remark.code in ("INDICATIVE", "NO_PRICE"):
            total = Message("COST", "{first} {second}", first=total, second=remark)
    return total


def _fire_gaps(results: Results) -> Iterator[Message]:
    rules, nodes, network = results.rules, results.stored.nodes, results.network
    if results.stored.by_dead_point or not rules.has("fire_ls"):
        return
    needed = network.graph.greatest_around(fire_flows_ls(network, rules, results.options.storeys), 0)
    if (nodes["fire_ls"] < needed - 1e-6).any():
        yield Message("SMALL_FIRE", "The fires were calculated with less flow than the rule set asks for.")


def limits_by_check(results: Results, limits: Limits) -> dict[str, Cell]:
    pressure = _span(limits.min_pressure.value, "m")
    return dict.fromkeys(("min_pressure", "fire", "simultaneous_fires", "pipe_failure"), pressure) | {
        "max_pressure": _span(limits.max_pressure.value, "m"),
        "pipe_class": _span(results.network.pipes["pn_bar"], "bar"),
        "max_velocity": _span(limits.max_velocity.value, "m/s"),
        "min_diameter": _span(limits.min_diameter.value, "mm"),
        "dead_point": _span(np.array([results.rules["dead_point_limit_m"]]), "m"),
    }


def _span(limits: Floats, unit: str) -> Cell:
    known = np.unique(limits[np.isfinite(limits) & (limits != 0)])
    if len(known) > 1:
        return Message("SPAN", "{low:g}–{high:g} {unit}", low=known[0], high=known[-1], unit=unit)
    return Message("SPAN", "{value:g} {unit}", value=known[0], unit=unit) if len(known) else None


def _cases(results: Results, hydraulics: Hydraulics) -> Iterator[Message]:
    if results.stored.by_dead_point:
        yield Message("CASE", "the dead-point calculation")
    else:
        cases = LoadCases(hydraulics, results.rules)
        cases.add_regulation_cases()
        yield from map(cases.describe, range(len(cases)))
        if readings := results.fire_readings:
            if "fire" in readings:
                yield Message("CASE", "the peak hour with one fire. {reading}", reading=readings["fire"])
            if "simultaneous_fires" in readings:
                yield Message(
                    "CASE",
                    "the peak hour with simultaneous fires. {reading}",
                    reading=readings["simultaneous_fires"],
                )
        elif fires := int(results.repeated.nodes.has("fire_p_m").sum()):
            yield Message("CASE", "a fire at {count} {count:node|nodes}, one at a time", count=fires)
        if results.options.failures == "all":
            yield Message("CASE", "each pipe of a loop out of service in turn")
        elif results.options.failures == "loop_closing":
            yield Message("CASE", "each loop-closing pipe out of service in turn")
    yield Message("CASE", "no demand, with the tanks full")
