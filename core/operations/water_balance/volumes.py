"""The volumes and indicators of every district."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.dates import HOUR
from ...base.messages import Message, SebekeError, listed
from ...hydraulics.prepare import prepare
from ...hydraulics.steady import solve_with_controls
from ...network.lines import middles
from ...network.network import Network
from ...simulation.tanks import Storage
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Finding, Log, Severity
from ...tables.table import Table, objects
from ..measurements.flow_log import Periods
from ..measurements.sensors import Sensor
from .consumption import VOLUMES, Use, modelled_demand
from .districts import OUTSIDE, Districts

M3_A_DAY = 86.4
"""Of one litre a second."""
_ROUNDING = 1e-4


@dataclass
class BalanceOptions:
    consumption: Table | None = None
    days: float | None = None
    connections: float | None = None
    mean_pressure: float | None = None


class DistrictVolumes:
    """The districts' columns, filled in one part of the balance at a time."""

    def __init__(
        self,
        network: Network,
        rules: Rules,
        figures: Figures,
        districts: Districts,
        periods: Periods,
        log: Log,
    ) -> None:
        self.network, self.figures, self.districts, self.periods, self.log = (
            network,
            figures,
            districts,
            periods,
            log,
        )
        self.each, self.days = range(districts.count), 1.0
        self.demand, self.hourly_demand = modelled_demand(network, rules)
        self.net = np.zeros((districts.count, periods.count))
        """Each district's intake in each period, in L/s; NaN where a meter has no reading."""
        self.remarks: list[Message] = []
        self._middles = middles(network.pipes.geometry)
        self.columns: dict[str, Floats] = {
            "district": np.arange(1.0, districts.count + 1),
            "inlets": objects(
                ", ".join(districts.inlets(i) + districts.unmetered.get(i, [])) or None for i in self.each
            ),
            "outlets": objects(", ".join(districts.outlets(i)) or None for i in self.each),
            "mains_km": self._along(network.is_pipe & (network.pipes["role"] != "service")) / 1000,
            "ok": np.ones(districts.count),
            "flags": np.full(districts.count, None, dtype=object),
        }

    def _along(self, pipes: Floats) -> Floats:
        return np.bincount(
            self.districts.of_pipe, self.network.pipes["length_m"] * pipes, self.districts.count
        )

    def _at_nodes(self, values: Floats) -> Floats:
        inside = self.districts.of_node != OUTSIDE
        return np.bincount(self.districts.of_node[inside], values[inside], self.districts.count).astype(float)

    def _remark(self, message: Message) -> None:
        self.remarks.append(message)
        self.log.warnings.append(message)

    def _find(self, district: int, severity: Severity, problem: Message) -> None:
        message = Message(problem.code, "District {number}: {problem}", number=district + 1, problem=problem)
        pipes, ok, flags = (
            np.flatnonzero(self.districts.of_pipe == district),
            self.columns["ok"],
            self.columns["flags"],
        )
        at = tuple(self._middles[pipes[len(pipes) // 2]].tolist()) if len(pipes) else (math.nan, math.nan)
        self.log.findings.append(Finding("districts", str(district + 1), severity, message, at=at))
        self._remark(message)
        flags[district] = ",".join(filter(None, [flags[district], problem.code]))
        if severity != "advice" and ok[district] != 0:
            ok[district] = 0 if severity == "violation" else np.nan

    def settle_period(self, days: float | None, use: Use, has_flows: bool) -> None:
        use.from_model = all(np.isnan(values).all() for values in use.volumes.values())
        span = self.periods.days
        if days is None and not use.from_model and has_flows:
            if math.isinf(span):
                raise SebekeError(
                    Message(
                        "NO_PERIOD",
                        "Enter the number of days that the consumption covers: it cannot be derived from "
                        "the flow readings.",
                    )
                )
            self._remark(
                Message(
                    "PERIOD_ASSUMED",
                    "The consumption is assumed to cover the {days:.4g} {days:day|days} of the readings. If "
                    "it does not, enter its period.",
                    days=span,
                )
            )
        if span < 1:
            self._remark(
                Message(
                    "PART_DAY",
                    "The readings cover only {hours:.0f} {hours:hour|hours}, so their mean may differ from "
                    "the daily mean.",
                    hours=span * 24,
                )
            )
        self.days = days or (1.0 if math.isinf(span) else span)
        self.columns["days"] = np.full(self.districts.count, self.days)

    def enter_supply(self, sensors: list[Sensor]) -> None:
        districts, periods, columns = self.districts, self.periods, self.columns
        inflow, outflow, cover = (
            np.zeros(districts.count),
            np.zeros(districts.count),
            np.full(districts.count, np.nan),
        )
        for meter in districts.meters:
            if meter.upstream == meter.downstream:
                continue
            means = periods.means(meter.sensor) if meter.sensor else np.full(periods.count, np.nan)
            volume = periods.filled(means).mean() * M3_A_DAY * self.days
            is_series = meter.sensor is not None and len(meter.sensor.values) > 1
            for side, sign, total in ((meter.downstream, 1, inflow), (meter.upstream, -1, outflow)):
                if side != OUTSIDE:
                    total[side] += volume
                    self.net[side] += sign * means if is_series else np.nan
                    cover[side] = np.fmin(cover[side], 100 * np.isfinite(means).mean())
        for district in self.each:
            if sources := districts.unmetered.get(district):
                inflow[district], self.net[district] = np.nan, np.nan
                self._find(
                    district,
                    "unchecked",
                    Message(
                        "UNMETERED",
                        "it is supplied by {features} without a meter that has readings, so it has no "
                        "balance.",
                        features=listed(sources),
                    ),
                )
            elif np.isnan(cover[district] + inflow[district] + outflow[district]):
                inflow[district], self.net[district] = np.nan, np.nan
                self._find(
                    district,
                    "unchecked",
                    Message("UNMETERED", "no inflow was measured, so it has no balance."),
                )
            elif cover[district] < self.figures["least_coverage_percent"]:
                self._find(
                    district,
                    "unchecked",
                    Message(
                        "GAPS",
                        "a meter has readings for only {share:.0f}% of the period. The rest is estimated.",
                        share=cover[district],
                    ),
                )
        stored = self._stored({sensor.row: sensor for sensor in sensors if sensor.quantity == "level"})
        columns |= {"inflow_m3": inflow, "export_m3": outflow, "stored_m3": stored, "cover_pct": cover}
        columns["input_m3"] = inflow - outflow - np.nan_to_num(stored)

    def _stored(self, levels: dict[int, Sensor]) -> Floats:
        """What the tanks within a district gained, which its customers did not use."""
        stored, storage = np.zeros(self.districts.count), Storage(self.network, self.log)
        self.log.stop_on_problems()
        nodes, tanks = self.network.nodes, storage.rows.tolist()
        for row in np.flatnonzero(self.network.is_source & (self.districts.of_node != OUTSIDE)).tolist():
            district = int(self.districts.of_node[row])
            volumes = self.periods.edges(levels[row]) if row in levels else np.full(2, np.nan)
            if row in tanks:
                volumes = np.array([storage.volume_at(tanks.index(row), level) for level in volumes])
            else:
                volumes = volumes * (nodes["area_m2"][row] or np.nan)
            if np.isnan(volumes).any():
                stored[district], self.net[district] = np.nan, np.nan
                self._find(
                    district,
                    "unchecked",
                    Message(
                        "NO_STORAGE",
                        "tank {feature} lacks level readings or an area, so its change of volume is not "
                        "counted.",
                        feature=nodes["id"][row],
                    ),
                )
            else:
                stored[district] += (volumes[-1] - volumes[0]) * self.days / self.periods.days
                self.net[district] -= np.diff(volumes) * 1000 / self.periods.step
        return stored

    def enter_consumption(self, use: Use) -> None:
        columns, figures = self.columns, self.figures
        demands = self._at_nodes(self.demand)
        volumes = np.array([use.volumes[item.name] for item in VOLUMES])
        if use.from_model and np.any(demands != 0):
            volumes[0] = demands * M3_A_DAY * self.days
            self._remark(
                Message(
                    "MODEL_USE",
                    "No billed consumption was given, so the nodes' mean demand is used instead. This is an "
                    "estimate, not an audit.",
                )
            )
            if np.isnan(demands).any():
                self._remark(
                    Message(
                        "NO_POPULATION",
                        "Enter the population or the hour factor, to turn alloc_ls into a mean demand.",
                    )
                )
        # A district of mains alone has no customers; one with customers and no records is unknown.
        carrier = (self._along(self.network.serves) == 0) & (demands == 0)
        # Unbilled use alone does not say that nothing was billed.
        unknown = np.isnan(volumes[:2]).all(axis=0) & ~carrier
        for district in np.flatnonzero(unknown & ~np.isnan(columns["input_m3"])).tolist():
            self._find(
                district,
                "unchecked",
                Message(
                    "NO_CONSUMPTION",
                    "its consumption is unknown. Give billed_m3, or 0 if it has no customers.",
                ),
            )
        billed, flat, free, works = np.where(unknown, np.nan, np.nan_to_num(volumes))
        columns |= {"billed_m3": billed, "flat_m3": flat, "free_m3": free, "works_m3": works}
        columns["basis"] = np.full(len(billed), "model" if use.from_model else "billing", dtype=object)
        columns["revenue_m3"], columns["author_m3"] = billed + flat, billed + flat + free + works
        columns["losses_m3"] = columns["input_m3"] - columns["author_m3"]
        # The model's demand passed through no customer's meter, so it hides no apparent loss.
        columns["meter_m3"] = (billed + free) * figures["meter_error_percent"] / 100 * (not use.from_model)
        columns["theft_m3"] = (
            columns["revenue_m3"] * figures["unauthorised_percent"] / 100 * (not use.from_model)
        )
        columns["appar_m3"] = columns["meter_m3"] + columns["theft_m3"]
        columns["real_m3"] = columns["losses_m3"] - columns["appar_m3"]
        columns["nrw_m3"] = columns["input_m3"] - columns["revenue_m3"]
        columns["nrw_pct"] = (
            100 * columns["nrw_m3"] / np.where(columns["input_m3"] > 0, columns["input_m3"], np.nan)
        )
        for district in np.flatnonzero(
            columns["real_m3"] < -_ROUNDING * np.abs(columns["inflow_m3"])
        ).tolist():
            problem = Message(
                "NEGATIVE_LOSS",
                "consumption and apparent losses exceed the system input by {volume:.0f} m³. Check the "
                "period, the meters and their direction, and the boundary valves.",
                volume=-columns["real_m3"][district],
            )
            self._find(district, "violation", problem)
        if use.from_model:
            columns["ok"][columns["ok"] == 1] = np.nan

    def enter_indicators(self, use: Use, sensors: list[Sensor], options: BalanceOptions) -> None:
        columns, figures, network = self.columns, self.figures, self.network
        serving = self._along(network.serves & (network.pipes["role"] != "service"))
        connections = use.connections
        if options.connections:
            lacking = serving * np.isnan(connections)
            spare = max(options.connections - np.nansum(connections), 0)
            connections = np.where(
                np.isnan(connections), (spare * lacking / max(lacking.sum(), 1e-9)).round(), connections
            )
        connections = np.where(np.isnan(connections) & (serving == 0), 0, connections)
        gauges = [
            [s for s in sensors if s.quantity == "pressure" and self.districts.of_node[s.row] == i]
            for i in self.each
        ]
        pressure = np.array([np.mean([np.mean(s.values) for s in own]) if own else np.nan for own in gauges])
        if options.mean_pressure:
            pressure[:] = options.mean_pressure
        elif np.isnan(pressure).any():
            pressure = np.where(np.isnan(pressure), self._modelled_pressure(), pressure)
        rates = figures["unavoidable_lpd"]
        per_connection = rates["connection"] + rates["private_km"] * figures["private_length_m"] / 1000
        unavoidable = (
            (rates["mains_km"] * columns["mains_km"] + per_connection * connections)
            * pressure
            * self.days
            / 1000
        )
        real = np.where(columns["ok"] == 0, np.nan, columns["real_m3"].clip(min=0))
        columns |= {
            "conns": connections,
            "pressure_m": pressure,
            "uarl_m3": np.where(unavoidable > 0, unavoidable, np.nan),
        }
        columns["ili"] = real / columns["uarl_m3"]
        if lacking_index := (np.flatnonzero(np.isnan(columns["ili"]) & ~np.isnan(real)) + 1).tolist():
            self._remark(
                Message(
                    "NO_INDEX",
                    "{features:District|Districts} {features} {features:has|have} no leakage index: it "
                    "needs the number of service connections and the mean pressure.",
                    features=listed(lacking_index),
                )
            )
        self._enter_night(use, gauges)

    def _enter_night(self, use: Use, gauges: list[list[Sensor]]) -> None:
        columns, figures, periods = self.columns, self.figures, self.periods
        lowest, used, hours = np.full((3, self.districts.count), np.nan)
        for district in self.each:
            lowest[district], hour = periods.night_minimum(
                self.net[district], figures["night_from_hour"], figures["night_to_hour"]
            )
            if math.isnan(lowest[district]):
                continue
            modelled = self._at_nodes(self.hourly_demand[:, hour])[district] if use.from_model else np.nan
            typical = columns["conns"][district] * figures["night_use_lh"] / HOUR
            used[district] = next(
                (value for value in (use.night_ls[district], modelled, typical) if not np.isnan(value)),
                np.nan,
            )
            # Leaks run slower by day, when the pressure is lower: the day is worth fewer than 24 night hours.
            hours[district] = 24
            logs = [periods.filled(periods.means(gauge)) for gauge in gauges[district]]
            pressure = np.mean(logs, axis=0) if logs else np.zeros(periods.count)
            if periods.days >= 1 and (pressure > 0).all():
                hours[district] = 24 * np.mean(
                    (pressure / pressure[periods.hour_of_day == hour].mean()) ** figures["leak_exponent"]
                )
        leakage = (lowest - used).clip(min=0)
        columns |= {
            "mnf_ls": lowest,
            "night_ls": used,
            "leak_ls": leakage,
            "day_h": hours,
            "leak_m3": leakage * 3.6 * hours * self.days,
        }
        if lacking := (np.flatnonzero(np.isnan(leakage) & ~np.isnan(columns["input_m3"])) + 1).tolist():
            self._remark(
                Message(
                    "NO_NIGHT",
                    "{features:District|Districts} {features} {features:has|have} no night-flow leakage: it "
                    "needs hourly readings at night, and night_ls or the number of connections.",
                    features=listed(lacking),
                )
            )

    def _modelled_pressure(self) -> Floats:
        """Along each district's pipes, at the mean demand. Unknown if the network cannot be solved."""
        network, graph = self.network, self.network.graph
        try:
            hydraulics = prepare(network, Log())
            levels, states = hydraulics.levels(0), hydraulics.first_states()
            hydraulics.apply_schedules(states, 0, levels)
            solution = solve_with_controls(
                hydraulics,
                states,
                lambda: hydraulics.loading(np.nan_to_num(self.demand) / 1000, levels, states),
            )[1]
        except SebekeError:
            return np.full(self.districts.count, np.nan)
        at_nodes = solution.head[:, 0] - network.nodes["elev_m"]
        along = (at_nodes[graph.start] + at_nodes[graph.end]) / 2
        counted = network.is_pipe & ~np.isnan(along)
        lengths = self._along(counted)
        return np.asarray(self._along(np.where(counted, along, 0)) / np.where(lengths > 0, lengths, np.nan))
