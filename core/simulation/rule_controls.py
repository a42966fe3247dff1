"""Rule-based controls, judged as EPANET judges them."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, field

from ..base.arrays import Floats
from ..base.messages import Message
from ..hydraulics.controls import DAY, Action, LinkStates, datum, read_time
from ..hydraulics.system import ACTIVE, CLOSED, OPEN, Solution
from ..network.model import join_words, to_number
from ..network.network import Network
from ..tables.outcome import Log
from .tanks import STILL_FLOW, Storage

_RELATIONS = {"IS": "=", "NOT": "<>", "BELOW": "<", "ABOVE": ">"}
_TOLERANCE = 1e-3
# EPANET's tolerance makes < and > hold at the value itself, and <= and >= only beyond it.
_COMPARE: dict[str, Callable[[float], bool]] = {
    "=": lambda excess: abs(excess) <= _TOLERANCE,
    "<>": lambda excess: abs(excess) >= _TOLERANCE,
    "<": lambda excess: excess <= _TOLERANCE,
    "<=": lambda excess: excess <= -_TOLERANCE,
    ">": lambda excess: excess >= -_TOLERANCE,
    ">=": lambda excess: excess >= _TOLERANCE,
}
_COMPARE_TIMES = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_STATUSES = {"OPEN": OPEN, "CLOSED": CLOSED, "ACTIVE": ACTIVE}
_ATTRIBUTES = {
    **dict.fromkeys(
        ("NODE", "JUNC", "RESE", "TANK"),
        ("DEMAND", "HEAD", "GRADE", "LEVEL", "PRESSURE", "FILLTIME", "DRAINTIME"),
    ),
    **dict.fromkeys(("LINK", "PIPE", "PUMP", "VALV"), ("FLOW", "STATUS", "SETTING")),
    "SYST": ("DEMAND", "TIME", "CLOCKTIME"),
}


@dataclass
class Premise:
    is_alternative: bool
    row: int
    """The node or link; -1 for the system."""
    attribute: str
    relation: str
    value: float


@dataclass
class Rule:
    premises: list[Premise] = field(default_factory=list)
    then: list[Action] = field(default_factory=list)
    otherwise: list[Action] = field(default_factory=list)
    priority: float = 0


@dataclass
class Moment:
    """What rules see: the last solution, with the tanks and the clock moved on."""

    since: int
    seconds: int
    solution: Solution
    states: LinkStates
    volumes: Floats
    head: Floats
    outflow: Floats
    """What leaves the network at each node, which at a tank is its inflow."""
    system_demand: float


class RuleBook:
    def __init__(self, network: Network, storage: Storage, log: Log) -> None:
        self._network, self._storage = network, storage
        self._tank_of = {row: tank for tank, row in enumerate(storage.rows.tolist())}
        self._floors = datum(network)
        self.rules: list[Rule] = []
        for name, lines in network.model.rules.items():
            if not any(words and words[0].upper() == "DISABLED" for words in lines):
                self._read_rule(name, lines, log)

    def _read_rule(self, name: str, lines: list[list[str]], log: Log) -> None:
        rule, part = Rule(), ""
        words: list[str] = []
        try:
            for words in filter(None, lines):
                lead = words[0].upper()
                if lead == "PRIORITY":
                    rule.priority = to_number(words[1])
                    continue
                if (part, lead) in (("", "IF"), ("IF", "THEN"), ("THEN", "ELSE")):
                    part = lead
                elif not ((lead == "AND" and part) or (lead, part) == ("OR", "IF")):
                    raise ValueError(lead)
                if part == "IF":
                    rule.premises.append(self._premise(words))
                elif words[5].upper() == "ACTIVE":
                    log.warnings.append(
                        Message(
                            "RULE_IDLE",
                            "Rule {name}: setting a status to ACTIVE does nothing, as in EPANET. Give the "
                            "valve's SETTING instead.",
                            name=name,
                        )
                    )
                else:
                    action = Action.of(self._network, self._network.pipe_index[words[2]], words[5])
                    (rule.then if part == "THEN" else rule.otherwise).append(action)
            if part in ("", "IF"):
                raise ValueError(part)
        except (ValueError, KeyError, IndexError):
            log.problems.append(
                Message(
                    "BAD_RULE",
                    "The model table's rule {name} is not valid at “{line}”. A rule has IF and THEN lines "
                    "that name pipes and nodes of the layers.",
                    name=name,
                    line=join_words(words),
                )
            )
        else:
            self.rules.append(rule)

    def _premise(self, words: list[str]) -> Premise:
        subject, network = words[1].upper()[:4], self._network
        index = network.pipe_index if "FLOW" in _ATTRIBUTES[subject] else network.node_index
        row, rest = (-1, words[2:]) if subject == "SYST" else (index[words[2]], words[3:])
        attribute, relation = rest[0].upper(), _RELATIONS.get(rest[1].upper(), rest[1])
        if attribute not in _ATTRIBUTES[subject] or relation not in _COMPARE:
            raise ValueError(attribute)
        if attribute == "STATUS":
            value: float = _STATUSES[rest[2].upper()]
        elif attribute in ("TIME", "CLOCKTIME"):
            value = read_time(rest[2:])
        else:
            value = to_number(rest[2]) * (3600 if attribute.endswith("TIME") else 1)
        if attribute in ("LEVEL", "PRESSURE"):
            value += self._floors[row]
        if math.isnan(value):
            raise ValueError(attribute)
        return Premise(words[0].upper() == "OR", row, attribute, relation, value)

    def act(self, now: Moment) -> bool:
        """Apply for each link the action of the first rule of the highest priority. True if any changed."""
        chosen: dict[int, tuple[float, Action]] = {}
        for rule in self.rules:
            for action in rule.then if self._holds(rule, now) else rule.otherwise:
                if action.link not in chosen or rule.priority > chosen[action.link][0]:
                    chosen[action.link] = rule.priority, action
        acted = False
        for _, action in chosen.values():
            # OPEN only reopens: it leaves a running pump's speed and a working valve's setting alone.
            if not action.only_opens or now.states.closed[action.link]:
                acted |= action.apply(now.states)
        return acted

    def _holds(self, rule: Rule, now: Moment) -> bool:
        """OR binds more tightly than AND."""
        holds = True
        for premise in rule.premises:
            if premise.is_alternative:
                holds = holds or self._is_true(premise, now)
            elif holds:
                holds = self._is_true(premise, now)
            else:
                return False
        return holds

    def _is_true(self, premise: Premise, now: Moment) -> bool:
        if premise.attribute not in ("TIME", "CLOCKTIME"):
            return _COMPARE[premise.relation](
                self._value(premise.attribute, premise.row, now) - premise.value
            )
        first, last = now.since + 1, now.seconds
        if premise.attribute == "CLOCKTIME":
            clock = self._network.model.time("start_clocktime")
            first, last = (first + clock) % DAY, (last + clock) % DAY
        if premise.relation in _COMPARE_TIMES:
            return bool(_COMPARE_TIMES[premise.relation](last, premise.value))
        passed = first <= premise.value <= last if first <= last else not last < premise.value < first
        return passed == (premise.relation == "=")

    def _value(self, attribute: str, row: int, now: Moment) -> float:
        """In the model table's units. NaN, which meets no condition, where there is none."""
        if attribute == "DEMAND":
            return 1000 * (now.system_demand if row < 0 else float(now.outflow[row]))
        if attribute == "FLOW":
            return 1000 * abs(float(now.solution.flow[row, 0]))
        if attribute == "STATUS":
            return float(now.solution.status[row, 0])
        if attribute == "SETTING":
            return float(now.states.setting[row]) * (1000 if self._network.pipes["kind"][row] == "fcv" else 1)
        if not attribute.endswith("TIME"):
            return float(now.head[row])
        tank, filling = self._tank_of.get(row), attribute == "FILLTIME"
        if tank is None or now.outflow[row] * (1 if filling else -1) <= STILL_FLOW:
            return math.nan
        return float((self._storage.capacity[tank] * filling - now.volumes[tank]) / now.outflow[row])
