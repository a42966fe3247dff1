"""Whether the results in the layers still follow from their data, for drawings that print no verdict."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.messages import Cancelled, Message, SebekeError
from ..compliance.full_check import check_compliance
from ..compliance.load_cases import CaseOptions
from ..hydraulics.steady import solve_network
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.results import fingerprint
from ..standards.rules import Rules
from ..tables.outcome import Log
from .verified_results import Stored, fitting_formula

_ROUNDING_M, _STILL_LS = 0.01, 1e-3


def stale_results(layer: str) -> Message:
    return Message(
        "STALE_RESULTS",
        "The results in {layer} do not match its current sizes, levels and demands, and are left out. "
        "Calculate it again, or give the model table, catalogue and rule set it was calculated with.",
        layer=layer,
    )


def water_is_current(network: Network, stored: Stored, inputs: Inputs, rules: Rules, log: Log) -> bool:
    formula = fitting_formula(network, stored)
    if formula is None or not _heads_fit(network, stored):
        return False
    quiet = Log(log.progress.part(1, 1))
    if formula != network.formula:
        inputs = replace(inputs, headloss=formula)
        network = assemble(inputs, rules, quiet)
    if fingerprint(network) in network.nodes["basis"]:
        return True
    # The digest also changes with the order of the rows, and is lost with the field `derived`.
    if stored.by_dead_point:
        return False
    try:
        return any(
            not stored.differing_from(Stored.read(network, repeat()))
            for repeat in (
                lambda: check_compliance(inputs, rules, quiet, CaseOptions(False)).outcome(quiet),
                lambda: solve_network(inputs, rules, quiet),
            )
        )
    except Cancelled:
        raise
    except SebekeError:
        return False


def _heads_fit(network: Network, stored: Stored) -> bool:
    """They do not if the pipes and the nodes come from different runs."""
    head, graph, pipes = stored.nodes["head_m"], network.graph, stored.pipes
    flowing = network.is_pipe & (np.abs(pipes["flow_ls"]) > _STILL_LS) & ~pipes.has("dead_dh_m")
    gaps = (
        head - network.nodes["elev_m"] - stored.nodes["pressure_m"],
        (np.abs(head[graph.start] - head[graph.end]) - pipes["loss_m"])[flowing],
    )
    return not (np.abs(np.concatenate(gaps)) > _ROUNDING_M).any()
