"""What the pumps use and cost over a simulation, from the model table's EPANET [ENERGY] lines."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.messages import Message
from ..base.messages import translatable as _
from ..hydraulics.curves import LIFT_PER_KW
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.system import CLOSED
from ..network.model import split_words, to_number
from ..tables.outcome import Log
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .extended_period import HOUR, Step

ENERGY = Schema(
    "energy",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("run_h", _("Running time (h)")),
        Field("starts", _("Starts"), "integer"),
        Field("volume_m3", _("Volume pumped (m³)")),
        Field("energy_kwh", _("Energy (kWh)")),
        Field("kwh_m3", _("Energy per volume (kWh/m³)")),
        Field("peak_kw", _("Peak power (kW)")),
        Field("cost", _("Cost")),
    ],
)


@dataclass
class Tariff:
    efficiency_percent: float
    price: float = math.nan
    pattern: str = ""
    curve: str = ""


class EnergyMeter:
    """An entered efficiency or price replaces the model's global one, not a pump's own."""

    def __init__(
        self,
        hydraulics: Hydraulics,
        log: Log,
        usual_percent: float,
        percent: float | None,
        price: float | None,
    ) -> None:
        self._hydraulics, self._model = hydraulics, hydraulics.network.model
        self._rows = hydraulics.system.rows("pump")
        self._ids = hydraulics.network.pipes["id"][self._rows].tolist()
        self._demand_charge = 0.0
        lines = self._model.carried.get("ENERGY", [])
        common = Tariff(usual_percent)
        self._read(
            [line for line in lines if not line.upper().lstrip().startswith("PUMP")], {"": common}, log
        )
        common.efficiency_percent = percent or common.efficiency_percent
        common.price = common.price if price is None else price
        self._tariffs = {name: replace(common) for name in self._ids}
        self._read([line for line in lines if line.upper().lstrip().startswith("PUMP")], self._tariffs, log)
        self._totals = {name: np.zeros(len(self._rows)) for name in list(ENERGY.results)[1:]}
        self._was_on = [True] * len(self._rows)
        self._peak_kw = 0.0

    def _read(self, lines: list[str], tariffs: dict[str, Tariff], log: Log) -> None:
        for line in lines:
            try:
                if words := split_words(line.partition(";")[0]):
                    self._read_line(words, tariffs)
            except (ValueError, KeyError, IndexError):
                log.warnings.append(
                    Message(
                        "BAD_ENERGY",
                        "The energy line “{line}” is left out: it is not valid, or names a pump, curve or "
                        "pattern that is not there.",
                        line=line,
                    )
                )

    def _read_line(self, words: list[str], tariffs: dict[str, Tariff]) -> None:
        lead, key, value = words[0].upper(), words[-2].upper(), words[-1]
        if lead.startswith("DEMA"):
            self._demand_charge = to_number(value)
            return
        tariff = tariffs["" if lead.startswith("GLOB") else words[1]]
        if key.startswith("PRIC"):
            tariff.price = to_number(value) or tariff.price  # EPANET writes 0 for no price.
        elif key.startswith("PATT") and value in self._model.patterns:
            tariff.pattern = value
        elif key.startswith("EFF") and lead.startswith("GLOB"):
            tariff.efficiency_percent = to_number(value)
        elif key.startswith("EFF") and self._model.curves[value]:
            tariff.curve = value
        else:
            raise ValueError(key)

    def _efficiency(self, tariff: Tariff, flow: float, speed: float) -> float:
        percent = tariff.efficiency_percent
        if tariff.curve:
            flows, percents = zip(*self._model.curves[tariff.curve], strict=True)
            # Sarbu and Borza's correction for a pump off its nominal speed.
            percent = 100 - (100 - float(np.interp(1000 * flow / speed, flows, percents))) * speed**-0.1
        return min(max(percent, 1), 100) / 100

    def add(self, step: Step) -> None:
        graph, head = self._hydraulics.system.graph, step.solution.head[:, 0]
        totals, hours, together = self._totals, step.length / HOUR, 0.0
        for pump, (row, tariff) in enumerate(zip(self._rows.tolist(), self._tariffs.values(), strict=True)):
            was_on, self._was_on[pump] = self._was_on[pump], step.solution.status[row, 0] != CLOSED
            if not (self._was_on[pump] and hours):
                continue
            flow, lift = abs(step.solution.flow[row, 0]), abs(head[graph.end[row]] - head[graph.start[row]])
            power = flow * lift * self._model.number("specific_gravity") / LIFT_PER_KW
            power /= self._efficiency(tariff, flow, step.loading.setting[row])
            totals["run_h"][pump] += hours
            totals["starts"][pump] += not was_on
            totals["volume_m3"][pump] += flow * step.length
            totals["energy_kwh"][pump] += power * hours
            totals["cost"][pump] += (
                power * hours * tariff.price * self._model.factor(tariff.pattern, step.seconds)
            )
            totals["peak_kw"][pump] = max(totals["peak_kw"][pump], power)
            together += power
        self._peak_kw = max(self._peak_kw, float(together))

    @property
    def energy_kwh(self) -> float:
        return float(self._totals["energy_kwh"].sum())

    @property
    def cost(self) -> float | None:
        """With the charge on the peak power. None if a pump has no price."""
        total = float(self._totals["cost"].sum()) + self._demand_charge * self._peak_kw
        return None if math.isnan(total) else total

    def table(self) -> Table:
        volume = self._totals["volume_m3"]
        columns = {"id": np.array(self._ids, dtype=object)} | self._totals
        columns["kwh_m3"] = columns["energy_kwh"] / np.where(volume > 0, volume, np.nan)
        return Table("energy", len(self._ids), columns, schema=ENERGY)
