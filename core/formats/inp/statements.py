"""Controls, rules, curves and carried lines, rewritten between a file's units and ids and ours."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ...base.text import compact
from ...hydraulics.controls import read_time
from ...network.model import split_words, to_number
from .units import setting_quantity

_NODE_WORDS = ("NODE", "JUNC", "RESE", "TANK")
_LINK_WORDS = ("LINK", "PIPE", "PUMP", "VALV")
_STATUS_WORDS = ("OPEN", "CLOSED", "ACTIVE")
_RELATIONS = ("=", "<>", "<", ">", "<=", ">=", "IS", "NOT", "BELOW", "ABOVE")
_RULE_QUANTITIES = {
    "DEMAND": "flow",
    "FLOW": "flow",
    "HEAD": "length",
    "GRADE": "length",
    "LEVEL": "length",
    "PRESSURE": "pressure",
    "STATUS": "plain",
    "POWER": "plain",
    "FILLTIME": "plain",
    "DRAINTIME": "plain",
}
_OPTION_QUANTITIES = {"HEADERROR": "length", "FLOWCHANGE": "flow"}


@dataclass
class Rewriter:
    """Raises KeyError for an unknown id, and ValueError or IndexError for bad syntax."""

    factors: dict[str, float]
    node_kinds: dict[str, str]
    link_kinds: dict[str, str]
    rename: Callable[[str, str], str]
    """Takes `node`, `link`, `pattern` or `curve`, and an id."""

    def _scaled(self, word: str, quantity: str) -> str:
        return compact(to_number(word) * self.factors[quantity])

    def _setting(self, link: str, word: str) -> str:
        quantity = setting_quantity(self.link_kinds[link])
        return word.upper() if word.upper() in _STATUS_WORDS else self._scaled(word, quantity)

    def _node(self, name: str) -> str:
        if name not in self.node_kinds:
            raise KeyError(name)
        return self.rename("node", name)

    def _link(self, name: str) -> str:
        if name not in self.link_kinds:
            raise KeyError(name)
        return self.rename("link", name)

    def control(self, words: list[str]) -> list[str]:
        disabled = ["DISABLED"] if words[-1].upper() == "DISABLED" else []
        words = words[: len(words) - len(disabled)]
        head = ["LINK", self._link(words[1]), self._setting(words[1], words[2])]
        if words[4].upper() in ("TIME", "CLOCKTIME"):
            read_time(words[5:])
            return [*head, "AT", words[4].upper(), words[5].replace(",", "."), *words[6:7], *disabled]
        quantity = "length" if self.node_kinds[words[5]] in ("tank", "reservoir") else "pressure"
        if words[6].upper() not in ("ABOVE", "BELOW"):
            raise ValueError(words[6])
        return [
            *head,
            "IF",
            "NODE",
            self._node(words[5]),
            words[6].upper(),
            self._scaled(words[7], quantity),
            *disabled,
        ]

    def rule_line(self, words: list[str]) -> list[str]:
        lead = words[0].upper()
        if lead == "PRIORITY":
            return [lead, self._scaled(words[1], "plain")]
        if lead == "DISABLED":
            return [lead]
        subject = words[1].upper()
        if lead not in ("IF", "AND", "OR", "THEN", "ELSE"):
            raise ValueError(lead)
        if subject == "SYSTEM":
            attribute, relation = words[2].upper(), _one_of(words[3], _RELATIONS)
            if _one_of(attribute, ("DEMAND", "TIME", "CLOCKTIME")) == "DEMAND":
                return [lead, subject, attribute, relation, self._scaled(words[4], "flow")]
            read_time(words[4:])
            return [lead, subject, attribute, relation, words[4].replace(",", "."), *words[5:6]]
        is_node = _one_of(subject[:4], _NODE_WORDS + _LINK_WORDS) in _NODE_WORDS
        name = self._node(words[2]) if is_node else self._link(words[2])
        attribute = _one_of(words[3], (*_RULE_QUANTITIES, "SETTING"))
        if attribute in ("SETTING", "STATUS") and not is_node:
            value = self._setting(words[2], words[5])
        else:
            value = self._scaled(words[5], _RULE_QUANTITIES.get(attribute, "plain"))
        return [lead, subject, name, attribute, _one_of(words[4], _RELATIONS), value]

    def carried(self, section: str, text: str, wall_order: int) -> str:
        """A line of a section we do not use, with its ids and its few unit-bound values rewritten."""
        words = split_words(text.partition(";")[0])
        if len(words) < 2 or section in ("TITLE", "LABELS", "BACKDROP", "TIMES"):
            return text
        before, lead = list(words), words[0].upper()
        if section in ("QUALITY", "SOURCES", "MIXING") and not (section == "QUALITY" and len(words) > 2):
            words[0] = self._node(words[0])
            if section == "SOURCES" and len(words) > 3:
                words[3] = self.rename("pattern", words[3])
        elif section == "LEAKAGE":
            words[0] = self._link(words[0])
        elif section == "TAGS":
            words[1] = self._node(words[1]) if lead == "NODE" else self._link(words[1])
        elif section == "ENERGY":
            if lead == "PUMP":
                words[1] = self._link(words[1])
            key = words[-2].upper()
            if key.startswith("PATT") or (lead == "PUMP" and key.startswith("EFF")):
                words[-1] = self.rename("pattern" if key.startswith("PATT") else "curve", words[-1])
        elif section == "REACTIONS":
            if len(words) == 3 and lead in ("BULK", "WALL", "TANK"):
                words[1] = self._node(words[1]) if lead == "TANK" else self._link(words[1])
            if lead in ("WALL", "ROUGHNESS") or (lead == "GLOBAL" and words[1].upper() == "WALL"):
                # A first-order coefficient is a length a day; a zero-order one a mass per area a day.
                words[-1] = compact(
                    to_number(words[-1]) * self.factors["length"] ** (1 if wall_order else -2)
                )
        elif section == "OPTIONS" and lead in _OPTION_QUANTITIES:
            words[1] = self._scaled(words[1], _OPTION_QUANTITIES[lead])
        elif section == "OPTIONS" and lead.startswith("QUAL") and words[1].upper() == "TRACE":
            words[2] = self._node(words[2])
        elif section == "REPORT" and lead in ("NODES", "LINKS") and words[1].upper() not in ("ALL", "NONE"):
            words[1:] = map(self._node if lead == "NODES" else self._link, words[1:])
        return text if words == before else " ".join(words)


def _one_of(word: str, allowed: Iterable[str]) -> str:
    if word.upper() not in allowed:
        raise ValueError(word)
    return word.upper()


def wall_order(reactions: Iterable[str]) -> int:
    order = 1
    for words in (line.upper().partition(";")[0].split() for line in reactions):
        if words[:2] == ["ORDER", "WALL"] and len(words) > 2:
            order = int(words[2].strip("0.,") != "")
    return order


def curve_quantities(name: str, volume_curves: set[str], energy_lines: Iterable[str]) -> tuple[str, str]:
    """What a curve's x and y are, which follows from its use."""
    if name in volume_curves:
        return "length", "volume"
    for words in (split_words(line.partition(";")[0]) for line in energy_lines):
        if len(words) == 4 and words[2].upper().startswith("EFF") and words[3] == name:
            return "flow", "plain"
    return "flow", "length"
