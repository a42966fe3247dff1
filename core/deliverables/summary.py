"""A report's first section: what was checked, what was not, and what came of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..compliance.limits import Limits, fire_flows_ls
from ..compliance.load_cases import LoadCases
from ..hydraulics.prepare import Hydraulics
from ..render.document import Cell, Column, DataTable, Notice, Part, Section, Tone
from ..render.findings import LAYER_NAMES, VERDICT_WORDS
from .calculation import between_mains
from .verified_results import Results

_NO_LIMIT = Message("VERDICT", "Not checked: no limit is set")
_NOT_RUN = Message("VERDICT", "Not checked: not calculated")
_NOT_NEEDED = Message("VERDICT", "Nothing to check")


def summary_section(results: Results, hydraulics: Hydraulics, limits: Limits) -> Section:
    gaps = list(_fire_gaps(results))
    parts: list[Part] = [_headline(results, bool(gaps or results.warnings))]
    parts += [Notice(message) for message in (*results.warnings, *gaps)]
    counts = [
        [LAYER_NAMES[layer], len(found), *(int((found == verdict).sum()) for verdict in VERDICT_WORDS)]
        for layer, found in (("pipes", results.pipe_verdicts), ("nodes", results.node_verdicts))
    ]
    parts += [
        _checks(results, limits),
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
                "A verdict covers the checks and load cases listed here. “Unconfirmed” is a pass in the "
                "layer that this report could not repeat.",
            ),
        ),
        DataTable(
            Message("TITLE", "Load cases"),
            [Column(Message("HEADING", "Load case"))],
            [[case] for case in _cases(results, hydraulics)],
        ),
    ]
    return Section(Message("TITLE", "Summary of the water network"), parts)


def _is_complete(results: Results) -> bool:
    """Whether every feature went through every check."""
    found = np.concatenate([results.pipe_verdicts, results.node_verdicts])
    skipped = any(item.severity == "unchecked" or item.code == "NO_SUPPLY" for item in results.findings)
    return results.is_current and not skipped and bool(np.isin(found, ("pass", "violation")).all())


def _headline(results: Results, with_reserve: bool) -> Notice:
    pipes, nodes = (
        int((found == "violation").sum()) for found in (results.pipe_verdicts, results.node_verdicts)
    )
    if pipes or nodes or any(item.severity == "violation" for item in results.findings):
        message = Message(
            "REPORT",
            "The network does not comply. Pipes with a violation: {pipes}. Nodes with a violation: {nodes}.",
            pipes=pipes,
            nodes=nodes,
        )
        return Notice(message, "violation")
    if not _is_complete(results):
        return Notice(Message("REPORT", "Compliance is not confirmed: the network was not fully checked."))
    if with_reserve:
        return Notice(
            Message("REPORT", "The checks that were made found no violation, with these reservations.")
        )
    return Notice(
        Message("REPORT", "Every pipe and node passes the checks that were made, listed below."), "pass"
    )


def _fire_gaps(results: Results) -> Iterator[Message]:
    rules, nodes, network = results.rules, results.stored.nodes, results.network
    if results.stored.by_dead_point or not rules.has("fire_ls"):
        return
    if not nodes.has("fire_p_m").any():
        yield Message("NO_FIRE", "The rule set asks for a fire case, and none was checked.")
    needed = network.graph.greatest_around(fire_flows_ls(network, rules, results.options.storeys), 0)
    if (nodes["fire_ls"] < needed - 1e-6).any():
        yield Message("SMALL_FIRE", "The fires were calculated with less flow than the rule set asks for.")


def _span(limits: Floats) -> Cell:
    known = np.unique(limits[np.isfinite(limits) & (limits != 0)])
    if len(known) > 1:
        return Message("SPAN", "{low:g} – {high:g}", low=known[0], high=known[-1])
    return float(known[0]) if len(known) else None


def _checks(results: Results, limits: Limits) -> DataTable:
    rules, stored = results.rules, results.stored
    least, most = limits.min_pressure.value, limits.max_pressure.value

    def limited(values: Floats) -> Message | None:
        return None if (~np.isinf(values) & (values != 0)).any() else _NO_LIMIT

    speed, size = limits.max_velocity.value, limits.min_diameter.value
    checks: list[tuple[str, Message, str, Cell, Message | None]] = [
        (
            "P_LOW",
            Message("CHECK", "Minimum operating pressure (m)"),
            "min_pressure_m",
            _span(least),
            limited(least),
        ),
        (
            "P_HIGH",
            Message("CHECK", "Maximum static pressure (m)"),
            "max_pressure_m",
            _span(most),
            limited(most),
        ),
        (
            "PN_LOW",
            Message("CHECK", "Pressure class (bar)"),
            "check_class",
            _span(results.network.pipes["pn_bar"]),
            None if rules.has("check_class") or results.network.pipes.is_own("pn_bar").all() else _NO_LIMIT,
        ),
        (
            "V_HIGH",
            Message("CHECK", "Maximum velocity (m/s)"),
            "max_velocity_ms",
            _span(speed),
            limited(speed),
        ),
        ("D_MIN", Message("CHECK", "Minimum diameter (mm)"), "min_main_mm", _span(size), limited(size)),
    ]
    if stored.by_dead_point:
        allowed = rules.figures["dead_point_limit_m"].value
        skipped = _NO_LIMIT if allowed is None else None if between_mains(results).any() else _NOT_NEEDED
        checks.append(
            ("DEAD_DH", Message("CHECK", "Dead-point imbalance (m)"), "dead_point_limit_m", allowed, skipped)
        )
    else:
        fires, failures = stored.nodes.has("fire_p_m").any(), results.options.failures != "none"
        for code, name, was_run in (
            ("FIRE_LOW", Message("CHECK", "Minimum pressure in a fire (m)"), fires),
            ("FAIL_LOW", Message("CHECK", "Minimum pressure with a pipe out of service (m)"), failures),
        ):
            checks.append(
                (code, name, "min_pressure_m", _span(least), limited(least) if was_run else _NOT_RUN)
            )

    broken = Counter(item.code for item in results.findings if item.severity == "violation")
    complete = _is_complete(results)
    rows: list[list[Cell]] = []
    tones: list[Tone] = []
    for code, name, key, limit, skipped in checks:
        # A node that is too low without a fire or a failure is not judged again in one.
        masked = code in ("FIRE_LOW", "FAIL_LOW") and broken["P_LOW"] > 0
        if broken[code]:
            result = Message("VERDICT", "Violations: {count}", count=broken[code])
        elif skipped or masked or not complete:
            result = skipped or Message("VERDICT", "Not fully checked")
        else:
            result = VERDICT_WORDS["pass"]
        rows.append([name, code, limit, rules.clause(key) if rules.has(key) else None, result])
        tones.append(
            "violation"
            if broken[code]
            else ""
            if result in (VERDICT_WORDS["pass"], _NOT_NEEDED)
            else "unchecked"
        )
    for code in sorted(set(broken) - {check[0] for check in checks}):
        result = Message("VERDICT", "Violations: {count}", count=broken[code])
        rows.append([Message("CHECK", "See the findings"), code, None, None, result])
        tones.append("violation")
    headings = (
        Message("HEADING", "What is checked"),
        Message("HEADING", "Code"),
        Message("HEADING", "Limit"),
        Message("HEADING", "Clause"),
        Message("HEADING", "Verdict"),
    )
    return DataTable(Message("TITLE", "Checks"), [Column(heading) for heading in headings], rows, tones=tones)


def _cases(results: Results, hydraulics: Hydraulics) -> Iterator[Message]:
    if results.stored.by_dead_point:
        yield Message("CASE", "the dead-point calculation")
    else:
        cases = LoadCases(hydraulics, results.rules)
        cases.add_regulation_cases()
        yield from map(cases.describe, range(len(cases)))
        if fires := int(results.repeated.nodes.has("fire_p_m").sum()):
            yield Message("CASE", "a fire at {count} {count:node|nodes}, one at a time", count=fires)
        if results.options.failures == "all":
            yield Message("CASE", "each pipe of a loop out of service in turn")
        elif results.options.failures == "loop_closing":
            yield Message("CASE", "each loop-closing pipe out of service in turn")
    yield Message("CASE", "no demand, with the tanks full")
