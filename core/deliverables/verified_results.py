"""The results that a network's layers hold, and the verdicts that a report may print for them.

Layers outlive their results: they are edited, or were checked against other limits. So the calculation is
repeated, and a pass is printed only where the layer records one and the repeat agrees.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message, SebekeError, listed
from ..compliance.fire_flow import FireOptions, fire_flow
from ..compliance.full_check import Review, check_compliance
from ..compliance.load_cases import CaseOptions
from ..demand.allocation import Consumers, allocate_if_missing
from ..hydraulics.prepare import link_friction
from ..hydraulics.steady import solve_network
from ..network.assemble import assemble
from ..network.fields import ID, NODES, PIPES
from ..network.formulas import HEADLOSS_CHOICES, ROUGHNESS_FIELD
from ..network.inputs import Inputs
from ..network.network import Network
from ..project.whole_check import Town, WholeCheck
from ..render.findings import recorded_findings, verdicts
from ..sizing.dead_point.both_methods import with_dead_point_table
from ..sizing.dead_point.calculate import DeadPointOptions, calculate_network
from ..standards.register import WATER
from ..standards.rules import Rules
from ..standards.verdict import judge, verdict_of
from ..tables.features import Features
from ..tables.ledger import CheckResult, Ledger
from ..tables.outcome import Finding, Log, Outcome
from ..tables.reading import read_features
from ..tables.schema import Schema

_PIPE_STATE = ("flow_ls", "vel_ms", "loss_m")
_DEAD_POINT = ("dist_ls", "end_ls", "fire_ls", "design_ls", "dead_dh_m")
_NODE_STATE = ("head_m", "pressure_m", "static_m")
_FIRE = ("fire_ls", "fire_p_m", "worst_p_m", "worst_at", "fire_v_ms", "avail_ls")
_READ = {
    "pipes": Schema("pipes", [ID, *(PIPES.results[n] for n in (*_PIPE_STATE, *_DEAD_POINT, "ok", "flags"))]),
    "nodes": Schema(
        "nodes", [ID, *(NODES.results[n] for n in (*_NODE_STATE, *_FIRE, "draw_ls", "ok", "flags"))]
    ),
}
_MAX_WARNINGS_OF_A_KIND = 2
_SAME = 0.005
"""Two results are the same if they differ by less than the report prints."""
_NOT_CONFIRMED = Message(
    "NOT_CONFIRMED",
    "The passes that the layers record cannot be confirmed. Enter the population and the rule set with which "
    "the network was checked.",
)
_NOT_CURRENT = Message("MISSING", "The results in the layers cannot be confirmed.")
_NO_PASS = Message("MISSING", "The layers record no pass for some features. Run Check compliance.")
_SAID_BY_THE_SUMMARY = ("VIOLATIONS", "UNCHECKED")


@dataclass
class Stored:
    """The result fields of the pipes and nodes in service, row for row with the network."""

    pipes: Features
    nodes: Features

    @classmethod
    def read(cls, network: Network, outcome: Outcome | None = None) -> Stored:
        """From the network's own layers, or from a job's outputs."""
        log, found = Log(), []
        for features in (network.pipes, network.nodes):
            layer = features.schema.layer
            table = outcome.tables[layer].take(np.arange(len(features))) if outcome else features.table
            found.append(read_features(table, _READ[layer], log))
            found[-1].put("id", features["id"])
        log.stop_on_problems()
        return cls(*found)

    @property
    def is_calculated(self) -> bool:
        return bool(self.pipes.has("flow_ls").any() and self.nodes.has("head_m").any())

    @property
    def by_dead_point(self) -> bool:
        return bool(self.pipes.has("design_ls").any())

    def differing_from(self, other: Stored) -> list[str]:
        pipes = _differs(self.pipes, other.pipes, _PIPE_STATE + _DEAD_POINT * self.by_dead_point)
        nodes = _differs(self.nodes, other.nodes, _NODE_STATE)
        return [*self.pipes["id"][pipes], *self.nodes["id"][nodes]]

    def other_fires_than(self, other: Stored) -> Bools:
        return _differs(self.nodes, other.nodes, ("fire_p_m", "worst_p_m"))


def _differs(first: Features, second: Features, names: tuple[str, ...]) -> Bools:
    same = [np.isclose(first[n], second[n], rtol=0, atol=_SAME, equal_nan=True) for n in names]
    return np.asarray(~np.all(same, axis=0))


@dataclass
class Results:
    network: Network
    rules: Rules
    options: CaseOptions
    stored: Stored
    """The numbers to print."""
    repeated: Stored
    findings: list[Finding]
    ledger: Ledger
    warnings: list[Message] = field(default_factory=list)
    is_current: bool = True
    """Whether the repeat had the rule set's limits, and gave the numbers that the layers hold."""

    @cached_property
    def pipe_verdicts(self) -> Objects:
        confirmed = (self.repeated.pipes["ok"] == 1) & self.is_current
        return verdicts("pipes", self.stored.pipes, confirmed, self.findings)

    @cached_property
    def checks(self) -> list[CheckResult]:
        """The repeat's rows, with what the layers record beyond it. Only current results can pass."""
        log = Log(findings=self.findings, checks=Ledger({k: list(v) for k, v in self.ledger.entries.items()}))
        printed = np.concatenate([self.pipe_verdicts, self.node_verdicts])
        rows = judge(WATER, log)
        if not self.is_current:
            for name in [*(row.check for row in rows if row.status == "passed"), "results"]:
                log.checks.withdraw(name, _NOT_CURRENT)
        elif verdict_of(rows) == "pass" and (doubtful := int((printed != "pass").sum())):
            log.checks.lacks("results", _NO_PASS, doubtful)
        if verdict_of(rows) != "fail" and (failing := int((printed == "violation").sum())):
            log.checks.failed("results", Message("RECORDED", "The layers record a violation."), failing)
        return judge(WATER, log, self.rules)

    @cached_property
    def fire_readings(self) -> dict[str, Message]:
        """Where the fires burned and how they were combined, in the words of each check that was made."""
        readings = {}
        for check in ("fire", "simultaneous_fires"):
            made = (entry for entry in self.ledger.entries.get(check, ()) if entry.state == "examined")
            if said := [entry.message for entry in made if entry.message and entry.message.code == "FIRES"]:
                readings[check] = reduce(
                    lambda first, second: Message("FIRES", "{first} {second}", first=first, second=second),
                    said,
                )
        return readings

    @cached_property
    def node_verdicts(self) -> Objects:
        confirmed = (self.repeated.nodes["ok"] == 1) & ~self.stored.other_fires_than(self.repeated)
        return verdicts("nodes", self.stored.nodes, confirmed & self.is_current, self.findings)


def results_of_job(
    network: Network, rules: Rules, options: CaseOptions, outcome: Outcome, log: Log
) -> Results:
    """A job's own results need no repeat."""
    stored = Stored.read(network, outcome)
    return Results(
        network, rules, options, stored, stored, list(log.findings), log.checks, _worth_printing(log)
    )


def _worth_printing(log: Log) -> list[Message]:
    """One odd field can bring a warning for each feature, so a few of each kind stand for the rest."""
    kinds: dict[str, list[Message]] = {}
    for message in log.warnings:
        if message.code not in _SAID_BY_THE_SUMMARY:
            kinds.setdefault(message.code, []).append(message)
    for alike in kinds.values():
        if len(alike) > _MAX_WARNINGS_OF_A_KIND + 1:
            rest = len(alike) - _MAX_WARNINGS_OF_A_KIND
            alike[_MAX_WARNINGS_OF_A_KIND:] = [
                Message("MORE", "… and {count} more {count:problem|problems}.", count=rest)
            ]
    return [message for alike in kinds.values() for message in alike]


def fitting_formula(network: Network, stored: Stored) -> str | None:
    """The head-loss formula that gives the stored losses from the stored flows and the present sizes."""
    flow, loss = stored.pipes["flow_ls"], stored.pipes["loss_m"]
    known = network.is_pipe & ~np.isnan(flow + loss)

    def misfit(formula: str) -> float:
        if not network.pipes.has(ROUGHNESS_FIELD[formula])[known].all():
            return np.inf
        friction = link_friction(replace(network, formula=formula))
        expected: Floats = friction(np.abs(np.nan_to_num(flow))[:, None] / 1000)[0][:, 0]
        return float(np.abs(expected - loss)[known].max(initial=0))

    misfits = {name: round(misfit(name), 5) for name in (network.formula, *HEADLOSS_CHOICES[1:])}
    best = min(misfits, key=misfits.__getitem__)
    return best if misfits[best] <= _SAME else None


def results_of_layers(
    inputs: Inputs, rules: Rules, log: Log, options: CaseOptions, town: Town, findings: Sequence[Finding] = ()
) -> Results:
    whole = WholeCheck.read(town, inputs, rules, Log())
    network = assemble(inputs, rules, Log(log.progress.part(0, 0.1)))
    stored = Stored.read(network)
    if not stored.is_calculated:
        return _calculated_here(network, stored, inputs, rules, log, options, whole, findings)
    if (formula := fitting_formula(network, stored)) not in (None, network.formula):
        inputs = replace(inputs, headloss=str(formula))
        network = assemble(inputs, rules, Log())
    fires = stored.nodes.has("fire_p_m").any() or stored.nodes.has("fire_ls").any()
    options = CaseOptions(
        bool(fires), "none" if stored.nodes.has("fire_ls").any() else options.failures, options.storeys
    )
    try:
        repeated, own_log = _best_repeat(
            network, stored, _repeats(inputs, rules, options, whole, stored), log
        )
    except SebekeError as error:
        if not set(error.codes) <= {"NO_POPULATION", "NO_PER_CAPITA"}:
            raise
        found = recorded_findings(stored.pipes, stored.nodes, [], findings)
        return Results(
            network, rules, options, stored, stored, found, Ledger(), [_NOT_CONFIRMED, *error.messages], False
        )
    differing = stored.differing_from(repeated)
    was_checked = bool((stored.pipes["ok"] == 1).any() or (stored.nodes["ok"] == 1).any())
    if differing and not was_checked and not stored.by_dead_point:
        # A plain solution has the tanks as they start, where a check has them at their lowest.
        differing = stored.differing_from(Stored.read(network, solve_network(inputs, rules, Log())))
    found = own_log.findings + recorded_findings(stored.pipes, stored.nodes, own_log.findings, findings)
    results = Results(
        network,
        rules,
        options,
        stored,
        repeated,
        found,
        own_log.checks,
        is_current=not differing and _has_limits(rules),
    )
    results.warnings = [*_doubts(results, differing), *_worth_printing(own_log)]
    return results


def _has_limits(rules: Rules) -> bool:
    return rules.population is not None or rules.name == "custom"


def _best_repeat(
    network: Network, stored: Stored, jobs: Iterator[Callable[[Log], Outcome]], log: Log
) -> tuple[Stored, Log]:
    tries = []
    for job in jobs:
        own_log = Log(log.progress.part(0.1, 1))
        repeated = Stored.read(network, job(own_log))
        tries.append((stored.other_fires_than(repeated).sum(), repeated, own_log))
        if not tries[-1][0] or stored.differing_from(repeated):
            break
    return min(tries, key=lambda attempt: attempt[0])[1:]


def _calculated_here(
    network: Network,
    given: Stored,
    inputs: Inputs,
    rules: Rules,
    log: Log,
    options: CaseOptions,
    whole: WholeCheck,
    findings: Sequence[Finding],
) -> Results:
    own_log = Log(log.progress.part(0.1, 1))
    outcome = whole.outcome(check_compliance(inputs, rules, own_log, options), own_log)
    allocate_if_missing(network, rules, Log())
    results = results_of_job(network, rules, options, outcome, own_log)
    results.findings += recorded_findings(given.pipes, given.nodes, own_log.findings, findings)
    results.warnings.insert(
        0,
        Message(
            "CALCULATED_HERE", "The layers have no results, so the network was calculated for this report."
        ),
    )
    return results


def _repeats(
    inputs: Inputs, rules: Rules, options: CaseOptions, whole: WholeCheck, stored: Stored
) -> Iterator[Callable[[Log], Outcome]]:
    """The jobs that may have written these results, the likeliest first."""
    burning = stored.nodes.has("fire_ls")
    flows = np.unique(stored.nodes["fire_ls"][burning])
    flow = float(flows[0]) if len(flows) == 1 else None
    if stored.by_dead_point:
        yield lambda log: whole.outcome(_repeat_dead_point(inputs, rules, log, options, stored), log)
    elif flow or (len(flows) and rules.get("fire_ls", 0) > 0):
        for others, together in ((True, []), (False, []), (False, stored.nodes["id"][burning].tolist())):
            fires = FireOptions(flow, others, together, False, options.storeys)
            yield lambda log, fires=fires: fire_flow(inputs, rules, log, fires)  # type: ignore[misc]
    else:
        yield lambda log: whole.outcome(check_compliance(inputs, rules, log, options), log)


def _repeat_dead_point(
    inputs: Inputs, rules: Rules, log: Log, options: CaseOptions, stored: Stored
) -> Review:
    # Only a design that also had the full check has fire results beside its table.
    full = check_compliance(inputs, rules, log, options) if options.fire else None
    network = full.network if full else assemble(inputs, rules, log)
    # Each pipe keeps its share of the flow, which may have come from buildings that are not at hand.
    shares = stored.pipes.filled("dist_ls", 0) / network.pipes["length_m"]
    if shares.any():
        network.pipes.put("density_k", shares / shares.max())
    if full:
        return with_dead_point_table(full, log, options.storeys, Consumers("length"))
    return calculate_network(
        network, rules, log, DeadPointOptions(storeys=options.storeys), Consumers("length")
    )


def _doubts(results: Results, differing: list[str]) -> Iterator[Message]:
    stored, rules = results.stored, results.rules
    recorded = np.concatenate([stored.pipes["ok"], stored.nodes["ok"]])
    printed = np.concatenate([results.pipe_verdicts, results.node_verdicts])
    if not _has_limits(rules) and (recorded == 1).any():
        yield _NOT_CONFIRMED
    if differing:
        yield Message(
            "STALE_RESULTS",
            "The results in the layers do not match their current data and this report's settings, as at "
            "{features}. No pass is shown. Calculate the network again, or enter the settings it was "
            "calculated with.",
            features=listed(differing, 5),
        )
    elif _has_limits(rules) and stored.other_fires_than(results.repeated).any():
        yield Message(
            "STALE_FIRES",
            "The fire results in the layers do not match this report's settings, so no pass is shown for "
            "them.",
        )
    if (overturned := int(((recorded == 1) & (printed == "violation")).sum())) and not differing:
        yield Message(
            "OTHER_LIMITS",
            "{count} {count:feature passes|features pass} in the layers, but {count:violates|violate} a "
            "limit that this report applies.",
            count=overturned,
        )
    if not (recorded == 1).any() and np.isnan(recorded).any():
        yield Message(
            "NO_CHECK",
            "The layers record no pass. Run Check compliance with the population, then the report.",
        )
