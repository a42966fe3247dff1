"""Simple controls, and the link states that they act on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.model import join_words, to_number
from ..network.network import Network
from ..tables.outcome import Log

DAY = 86_400
_TIME_UNITS = {"SEC": 1, "MIN": 60, "HOU": 3600, "DAY": DAY}
_HEAD_TOLERANCE = 1.5e-4


def read_time(words: list[str]) -> int:
    """Seconds from `1.5`, `1:30`, `90 MIN` or `1:30 PM`. Raises ValueError."""
    parts = [to_number(part) for part in words[0].split(":")]
    unit = words[1].upper() if len(words) > 1 else ""
    if len(parts) > 4 or min(parts) < 0 or max(parts) > 1e9:
        raise ValueError(words[0])
    hours = sum(part / 60**i for i, part in enumerate(parts[:3]))
    if unit[:3] in _TIME_UNITS and len(parts) == 1:
        return round(parts[0] * _TIME_UNITS[unit[:3]])
    if unit in ("AM", "PM") and hours < 13:
        return round((hours % 12 + 12 * (unit == "PM")) * 3600)
    if unit:
        raise ValueError(unit)
    return round(hours * 3600)


@dataclass
class LinkStates:
    closed: Bools
    setting: Floats

    def copy(self) -> LinkStates:
        return LinkStates(self.closed.copy(), self.setting.copy())


@dataclass
class Action:
    link: int
    closed: bool
    setting: float
    """In SI. NaN for a pipe, and for a valve that is put fully open or shut."""
    only_opens: bool = False
    """It was given as OPEN, not as a setting."""

    @classmethod
    def of(cls, network: Network, link: int, word: str) -> Action:
        """From OPEN, CLOSED or a setting. Raises ValueError."""
        kind, word = network.pipes["kind"][link], word.upper()
        if word in ("OPEN", "CLOSED"):
            opens = word == "OPEN"
            return cls(link, not opens, float(opens) if kind == "pump" else np.nan, opens)
        value = to_number(word)
        if kind in ("pipe", "pump", "gpv"):
            if value < 0 or kind == "gpv":
                raise ValueError(word)
            return cls(link, value == 0, value if kind == "pump" else np.nan)
        return cls(link, False, value / 1000 if kind == "fcv" else value)

    def changes(self, states: LinkStates) -> bool:
        if self.closed or states.closed[self.link]:
            return bool(self.closed != states.closed[self.link])
        old = states.setting[self.link]
        return not (old == self.setting or (math.isnan(old) and math.isnan(self.setting)))

    def apply(self, states: LinkStates) -> bool:
        changed = self.changes(states)
        states.closed[self.link], states.setting[self.link] = self.closed, self.setting
        return changed


@dataclass
class Control:
    action: Action
    when: str
    """ABOVE or BELOW a head at `node`; or at a TIME or a CLOCKTIME."""
    value: float
    node: int = -1

    def is_met(self, head: Floats, tolerance: float = _HEAD_TOLERANCE) -> bool:
        if self.when == "ABOVE":
            return bool(head[self.node] >= self.value - tolerance)
        return bool(head[self.node] <= self.value + tolerance)

    def is_due(self, seconds: int, start_clock: int) -> bool:
        if self.when == "TIME":
            return seconds == self.value
        return self.when == "CLOCKTIME" and (seconds + start_clock) % DAY == self.value % DAY


def datum(network: Network) -> Floats:
    """The level that a control's pressure or depth is measured from."""
    nodes = network.nodes
    floor = np.where(nodes.has("elev_m"), nodes["elev_m"], np.fmin(nodes["min_lvl_m"], nodes["level_m"]))
    return np.where(nodes["kind"] == "reservoir", nodes["level_m"], floor)


def read_controls(network: Network, log: Log) -> list[Control]:
    controls = []
    floors = datum(network) if network.model.controls else np.zeros(0)
    for words in network.model.controls:
        if words and words[-1].upper() == "DISABLED":
            continue
        try:
            action, when = Action.of(network, network.pipe_index[words[1]], words[2]), words[4].upper()
            if when in ("TIME", "CLOCKTIME"):
                controls.append(Control(action, when, read_time(words[5:])))
                continue
            node = network.node_index[words[5]]
            head = floors[node] + to_number(words[7])
            if np.isnan(head):
                raise ValueError(words[5])
            controls.append(
                Control(action, {"ABOVE": "ABOVE", "BELOW": "BELOW"}[words[6].upper()], head, node)
            )
        except (ValueError, KeyError, IndexError):
            log.problems.append(
                Message(
                    "BAD_CONTROL",
                    "The model table's control “{control}” is not valid, or names a pipe or node that is "
                    "not in the layers.",
                    control=join_words(words),
                )
            )
    return controls
