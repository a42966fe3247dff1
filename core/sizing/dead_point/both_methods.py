"""A design that has a balanced dead-point table and also passes the full check in every load case."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.units import METRES_PER_BAR
from ...compliance.full_check import Review
from ...demand.allocation import Consumers
from ...network.network import Network
from ...standards.rules import Rules
from ...tables.outcome import Log
from ..size_options import build_size_options
from ..size_pipes import SizingOptions, prepare_for_sizing, size_network
from .calculate import DeadPointOptions, calculate_network, present_sizes

_MAX_ROUNDS = 5
_OF_THE_TABLE = ("head_m", "pressure_m")
_LOWERED = "LOWERED"


def size_by_both_methods(
    network: Network, rules: Rules, log: Log, options: SizingOptions, consumers: Consumers
) -> Review:
    """Sizes by the dead-point method and for the load cases in turn, only ever enlarging pipes, until neither
    asks for more (§1.3.2.5.2). The review is the full check's, which always has the last word.

    `with_dead_point_table` then gives it the table, and says if that is still out of balance.
    """
    by_hand = DeadPointOptions(
        True, options.material, options.cases.storeys, max_served_mm=options.max_served_mm, as_allocated=True
    )
    own = Log(log.progress.part(0, 0.1))
    calculate_network(network, rules, own, by_hand, consumers)
    for turn in range(_MAX_ROUNDS):
        log.warnings += [message for message in own.warnings if message.code == _LOWERED]
        own = Log(log.progress.part(1 - 0.9 * 0.4**turn, 1 - 0.9 * 0.4 ** (turn + 1)))
        review = size_network(network, rules, own, replace(options, min_mm=present_sizes(network)))
        if turn == _MAX_ROUNDS - 1 or any(message.code == "CANCELLED" for message in own.warnings):
            break
        sizes, table = present_sizes(network), Log()
        calculate_network(network, rules, table, replace(by_hand, size=False), consumers)
        if not any(finding.severity == "violation" for finding in table.findings):
            break
        calculate_network(network, rules, table, replace(by_hand, only_enlarge=True), consumers)
        if np.array_equal(sizes, present_sizes(network), equal_nan=True):
            break
        own.warnings += table.warnings
    log.take_over(own)
    _name_the_table_as_reason(review, options)
    return review


def _name_the_table_as_reason(review: Review, options: SizingOptions) -> None:
    """For the pipes that the search had at their smallest, unless the rules allow no smaller."""
    network, rules, limit = review.network, review.rules, review.pipes["gov_limit"]
    min_mm = prepare_for_sizing(network, rules, Log(), options.cases.storeys)[1].min_diameter.value
    pressure = network.pipes["pn_bar"] * METRES_PER_BAR
    smallest = build_size_options(network, rules, options.material, min_mm, pressure, Log()).size_mm[:, 0]
    limit[((limit == "D_MIN") | (limit == "CATALOGUE")) & (present_sizes(network) > smallest)] = "DEAD_POINT"


def with_dead_point_table(review: Review, log: Log, storeys: int | None, consumers: Consumers) -> Review:
    """A full check with the flows and heads of the dead-point calculation in place of the peak hour's, and
    with the violations that only that finds.
    """
    own = Log()
    table = calculate_network(
        review.network, review.rules, own, DeadPointOptions(storeys=storeys, as_allocated=True), consumers
    )
    review.pipes |= table.pipes
    review.nodes |= {name: table.nodes[name] for name in _OF_THE_TABLE}
    said = {(item.layer, item.feature_id, item.code, item.severity) for item in log.findings}
    log.findings += [
        item
        for item in own.findings
        if (item.severity == "violation" or item.code == "DEAD_DH")
        and (item.layer, item.feature_id, item.code, item.severity) not in said
    ]
    log.checks.entries["dead_point"] = own.checks.entries["dead_point"]
    return review
