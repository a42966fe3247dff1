"""EPANET's unit systems."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...base.units import FOOT

_CUBIC_FOOT_L = FOOT**3 * 1000
# The US units use EPANET's own rounded factors, which define what a file's numbers mean to it.
FLOW_UNITS = {
    "LPS": 1.0,
    "LPM": 1 / 60,
    "MLD": 1e6 / 86400,
    "CMH": 1 / 3.6,
    "CMD": 1 / 86.4,
    "CFS": _CUBIC_FOOT_L,
    "GPM": _CUBIC_FOOT_L / 448.831,
    "MGD": _CUBIC_FOOT_L / 0.64632,
    "IMGD": _CUBIC_FOOT_L / 0.5382,
    "AFD": _CUBIC_FOOT_L / 1.9837,
    "CMS": 1000.0,
}
_US_FLOWS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
_PSI_M = FOOT / 0.4333
PRESSURE_UNITS = {"PSI": _PSI_M, "KPA": _PSI_M / 6.895, "BAR": _PSI_M / 0.068948, "METERS": 1.0, "FEET": FOOT}


@dataclass
class Units:
    flow_units: str
    pressure_units: str = ""
    specific_gravity: float = 1.0
    emitter_exponent: float = 0.5

    @property
    def is_us(self) -> bool:
        return self.flow_units in _US_FLOWS

    @cached_property
    def factors(self) -> dict[str, float]:
        """What one of the file's units is in ours, by quantity."""
        length = FOOT if self.is_us else 1.0
        usual = "PSI" if self.is_us else "METERS"

        def pressure(name: str) -> float:
            return PRESSURE_UNITS[name] / (1.0 if name in ("METERS", "FEET") else self.specific_gravity)

        return {
            "plain": 1.0,
            "flow": FLOW_UNITS[self.flow_units],
            "length": length,
            "volume": length**3,
            "diameter": 25.4 if self.is_us else 1.0,
            "pressure": pressure(self.pressure_units or usual),
            "power": 0.7457 if self.is_us else 1.0,
            "emitter": FLOW_UNITS[self.flow_units] / pressure(usual) ** self.emitter_exponent,
        }

    def inverse(self) -> dict[str, float]:
        return {quantity: 1 / factor for quantity, factor in self.factors.items()}


def setting_quantity(kind: str) -> str:
    return {"prv": "pressure", "psv": "pressure", "pbv": "pressure", "fcv": "flow"}.get(kind, "plain")
