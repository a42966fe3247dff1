"""Whether the hydrants that a network has are near enough to each other (§1.3.4.1)."""

from __future__ import annotations

from ..base.messages import Message, phrase
from ..corridor.network_check import not_imposed
from ..corridor.utilities import network_conduits
from ..network.network import Network
from ..standards.register import CHECKS
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log
from ..tables.reading import ReadOptions, read_features
from ..tables.schema import Schema
from ..tables.table import Table
from .hydrants import RISK, RISKS, Coverage, assumed_risk, spacings
from .site import Site

_CHECK = CHECKS["hydrant_spacing"]


def note_risk_field(pipes: Table, options: ReadOptions) -> None:
    """Before the network is read, so that a field mapping for `risk` is known to fit."""
    options.field_map.terms(pipes, Schema("pipes", [RISK]), "pipes")


def check_hydrants(network: Network, usual_risk: str, options: ReadOptions, rules: Rules, log: Log) -> None:
    if not any(rules.imposes(f"hydrant_{risk}_m") for risk in RISKS):
        log.checks.lacks(_CHECK.name, not_imposed())
        return
    if not (network.nodes["kind"] == "hydrant").any():
        log.checks.lacks(_CHECK.name, phrase(_CHECK.needs))
        return
    heard = Log()
    risks = read_features(network.pipes.table, Schema("pipes", [RISK]), heard, options)["risk"]
    if heard.problems:  # Another kind of risk may go by that name, which is no reason to stop.
        log.checks.lacks(_CHECK.name, heard.problems[0])
        return
    site = Site(network, network_conduits(network, None, rules)[0], rules, log)
    coverage = Coverage(site, spacings(risks, usual_risk, rules))
    gaps = coverage.uncovered()
    places = site.water.courses.xy_at(gaps.middle).tolist()
    for pipe, length, (x, y) in zip(site.pipe_at(gaps.middle), gaps.length.tolist(), places, strict=True):
        message = Message(
            "HYDRANT_GAP",
            "{length:.1f} m of it is more than {reach:g} m, half the maximum spacing, from a hydrant. "
            "“Place fittings” fills the gap.",
            length=length,
            reach=coverage.spacing[pipe] / 2,
        )
        name, clause = network.pipes["id"][pipe], rules.clause(f"hydrant_{risks[pipe] or usual_risk}_m")
        log.findings.append(Finding("pipes", name, "violation", message, round(length, 2), 0, clause, (x, y)))
    log.checks.examined(_CHECK.name, assumed_risk(risks, usual_risk, rules))
