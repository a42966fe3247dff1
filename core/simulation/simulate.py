"""The job that runs a network through time and reports what it saw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Message, Translate, listed, phrase
from ..base.messages import translatable as _
from ..compliance.flags import flag
from ..compliance.limits import PRESSURE_ROUNDING_M, find_limits
from ..compliance.low_pressure import check_low_pressure
from ..demand.allocation import allocate_if_missing
from ..hydraulics.prepare import prepare
from ..hydraulics.steady import state_columns
from ..hydraulics.system import CLOSED
from ..network.assemble import assemble
from ..network.fields import NODES, PIPES
from ..network.inputs import Inputs
from ..network.results import network_outcome
from ..render import job_report as report
from ..render.document import Part, Plot
from ..render.plots import literal
from ..standards.overrides import Figures
from ..standards.rules import Rules
from ..standards.verdict import give_partial_verdict
from ..tables.features import Features
from ..tables.outcome import Finding, Log, Outcome, Severity
from ..tables.schema import Field
from .energy import EnergyMeter
from .extended_period import HOUR, Simulation, Step, clock_text
from .series import NODE_SERIES, PIPE_SERIES, Extremes, Series

MAX_HOURS = 87_600
MAX_ROWS = 5_000_000
_USUAL_HOURS = 24
_TRICKLE_M3S = 1e-6
_MAX_TANKS_DRAWN = 9
TIMED_NODES = NODES.extended(
    results=[
        Field("p_low_m", _("Lowest pressure (m)")),
        Field("p_low_h", _("Time of the lowest pressure (h)")),
        Field("p_high_m", _("Highest pressure (m)")),
        Field("dry_h", _("Time without supply (h)")),
        Field("lvl_low_m", _("Lowest level reached (m)")),
        Field("lvl_high_m", _("Highest level reached (m)")),
        Field("spill_m3", _("Volume spilt (m³)")),
    ],
    perishable=True,
)
TIMED_PIPES = PIPES.extended(
    results=[
        Field("q_low_ls", _("Lowest flow (L/s)")),
        Field("q_high_ls", _("Highest flow (L/s)")),
        Field("v_high_ms", _("Highest velocity (m/s)")),
    ],
    perishable=True,
)
RESULTS = {
    "LOWEST_PRESSURE": _("Lowest pressure at a served node (m)"),
    "HIGHEST_PRESSURE": _("Highest pressure at a served node (m)"),
    "ENERGY": _("Pump energy (kWh)"),
    "ENERGY_COST": _("Cost of the energy"),
    "STEP_COUNT": _("Number of time steps"),
}


@dataclass
class SimulationOptions:
    hours: float | None = None
    """By default the model's duration, else a day."""
    report_minutes: float | None = None
    start_date: str = ""
    node_series: bool = True
    pipe_series: bool = True
    ids: Sequence[str] = ()
    """The features whose series are kept; all if empty."""
    efficiency: float | None = None
    energy_price: float | None = None


def simulate(inputs: Inputs, rules: Rules, figures: Figures, log: Log, options: SimulationOptions) -> Outcome:
    start = _first_day(options.start_date, log)
    network = assemble(inputs, rules, log.part(0, 0.1), uses_roles=False)
    allocate_if_missing(network, rules, log)
    model = network.model
    if options.report_minutes:
        model.times["report_timestep"] = round(options.report_minutes * 60)
    duration = model.time("duration") or _USUAL_HOURS * HOUR
    duration = duration if options.hours is None else round(options.hours * HOUR)
    simulation = Simulation(prepare(network, log), rules, log, figures)
    watch = _Watch(simulation, duration, figures, options, log)
    for step in simulation.steps(duration, progress=log.progress.part(0.1, 0.95)):
        watch.see(step)

    served = watch.judge(rules, log)
    outcome = network_outcome(network, log, watch.pipe_columns(), watch.node_columns())
    outcome.tables["pipes"].schema, outcome.tables["nodes"].schema = TIMED_PIPES, TIMED_NODES
    start += timedelta(seconds=model.time("start_clocktime"))
    for name, series in watch.series.items():
        outcome.tables[name] = series.table(start, simulation.report_step)
    outcome.tables["pump_energy"] = watch.meter.table()
    known = served & ~np.isnan(watch.pressure.low)
    outcome.values |= {
        "lowest_pressure": float(watch.pressure.low[known].min()) if known.any() else None,
        "highest_pressure": float(watch.pressure.high[known].max()) if known.any() else None,
        "energy": watch.meter.energy_kwh,
        "energy_cost": watch.meter.cost,
        "step_count": watch.count,
    }
    give_partial_verdict(outcome, log, rules)
    _add_report(outcome, watch, duration, log)
    return outcome


def _first_day(text: str, log: Log) -> datetime:
    try:
        return datetime.combine(date.fromisoformat(text) if text else date.today(), datetime.min.time())
    except ValueError:
        log.problems.append(Message("BAD_VALUE", "“{value}” is not a date such as 2030-07-15.", value=text))
        return datetime.min


class _Watch:
    """Sees each step once, and keeps nothing of it but extremes, totals and the series asked for."""

    def __init__(
        self, simulation: Simulation, duration: int, figures: Figures, options: SimulationOptions, log: Log
    ) -> None:
        self.hydraulics, self.storage = simulation.hydraulics, simulation.storage
        self.network = network = self.hydraulics.network
        step, first = simulation.report_step, network.model.time("report_start")
        first = 0 if first > duration else -(-first // step) * step
        chosen = {
            schema: (features, _rows_of(features, options.ids))
            for schema, features, wanted in (
                (NODE_SERIES, network.nodes, options.node_series),
                (PIPE_SERIES, network.pipes, options.pipe_series),
            )
            if wanted
        }
        _check_series(options.ids, network.nodes, network.pipes, log)
        count = (duration // step + 1) * max([1, *(len(rows) for _features, rows in chosen.values())])
        if count > MAX_ROWS:
            log.problems.append(
                Message(
                    "TOO_LARGE",
                    "A series would have {count} {count:row|rows}, over the limit of {limit}. Lengthen the "
                    "report step, name the features to keep, or skip the series.",
                    count=count,
                    limit=MAX_ROWS,
                )
            )
        log.stop_on_problems()
        self.times = np.append(np.arange(first, duration, step), duration)
        self.series = {
            schema.layer: Series(schema, features, rows, self.times)
            for schema, (features, rows) in chosen.items()
        }
        usual = figures["pump_efficiency_percent"]
        self.meter = EnergyMeter(self.hydraulics, log, usual, options.efficiency, options.energy_price)
        nodes, pipes, tanks = len(network.nodes), len(network.pipes), len(self.storage.rows)
        self.pressure, self.level = Extremes(nodes), Extremes(tanks)
        self.flow, self.speed = Extremes(pipes), Extremes(pipes)
        self.dry_seconds, self.dry_from = np.zeros(nodes), np.full(nodes, np.nan)
        self.spilt, self.tank_levels = np.zeros(tanks), np.zeros((len(self.times), tanks))
        self.fed = np.zeros(tanks, dtype=bool)
        self.count = self._reported = 0

    def see(self, step: Step) -> None:
        pipes, nodes = state_columns(self.hydraulics, step.solution)
        levels, dry = nodes["head_m"][self.storage.rows], step.solution.cut_off[:, 0]
        self.pressure.see(nodes["pressure_m"], step.seconds)
        self.level.see(levels, step.seconds)
        self.flow.see(pipes["flow_ls"], step.seconds)
        self.speed.see(pipes["vel_ms"], step.seconds)
        self.dry_seconds += dry * step.length
        self.dry_from[dry & np.isnan(self.dry_from)] = step.seconds
        spilling = self.storage.overflows & (levels >= self.storage.high - 1e-9)
        self.spilt += spilling * step.tank_inflow.clip(min=0) * step.length
        self.fed |= step.tank_inflow > _TRICKLE_M3S
        self.meter.add(step)
        self.count += 1
        if step.seconds == self.times[self._reported]:
            self.tank_levels[self._reported] = levels
            nodes["level_m"] = np.where(self.network.is_source, nodes["head_m"], np.nan)
            pipes["is_open"] = step.solution.status[:, 0] != CLOSED
            for series in self.series.values():
                series.keep(self._reported, nodes | pipes)
            self._reported += 1

    def _at_tanks(self, values: Floats) -> Floats:
        column = np.full(len(self.network.nodes), np.nan)
        column[self.storage.rows] = values
        return column

    def node_columns(self) -> dict[str, Floats]:
        return {
            "p_low_m": self.pressure.low,
            "p_low_h": self.pressure.low_at / HOUR,
            "p_high_m": self.pressure.high,
            "dry_h": self.dry_seconds / HOUR,
            "lvl_low_m": self._at_tanks(self.level.low),
            "lvl_high_m": self._at_tanks(self.level.high),
            "spill_m3": self._at_tanks(self.spilt),
        }

    def pipe_columns(self) -> dict[str, Floats]:
        return {"q_low_ls": self.flow.low, "q_high_ls": self.flow.high, "v_high_ms": self.speed.high}

    def judge(self, rules: Rules, log: Log) -> Floats:
        """Flag what went wrong at any time, and return the nodes that serve customers."""
        network, pressure, ids = self.network, self.pressure, self.network.nodes["id"]
        limits, wet = find_limits(self.hydraulics, rules), ~np.isnan(pressure.low)

        def note(row: int, severity: Severity, message: Message, value: float = np.nan) -> None:
            log.findings.append(Finding("nodes", ids[row], severity, message, value))

        def when(row: int) -> Message:
            return Message("CASE", "the simulation at {time} h", time=clock_text(int(pressure.low_at[row])))

        supplied = np.isnan(self.dry_from) | wet
        check_low_pressure(network, limits, pressure.low, when, supplied, log)
        limit = limits.max_pressure
        flag(
            log,
            network.nodes,
            pressure.high > limit.value + PRESSURE_ROUNDING_M,
            "violation",
            pressure.high,
            limit,
            lambda row: Message(
                "P_HIGH",
                "The pressure reaches {value:.2f} m, above the maximum of {limit:g} m.",
                value=pressure.high[row],
                limit=limit.value[row],
            ),
        )
        unlimited = ~np.isfinite(limits.min_pressure.value) & limits.is_served
        for row in np.flatnonzero(unlimited & (pressure.low < -PRESSURE_ROUNDING_M)):
            message = Message(
                "P_NEGATIVE",
                "The pressure is {value:.2f} m: the network cannot deliver these demands here.",
                value=pressure.low[row],
            )
            note(row, "violation", message, pressure.low[row])
        has_demand = self.hydraulics.allocated > 0
        has_demand[self.hydraulics.demands.node] = True
        for row in np.flatnonzero(~np.isnan(self.dry_from)):
            hours = self.dry_seconds[row] / HOUR
            message = Message(
                "NO_SUPPLY",
                "It is cut off from every source for {hours:.2f} h, first at {time} h.",
                hours=hours,
                time=clock_text(int(self.dry_from[row])),
            )
            note(row, "violation" if has_demand[row] or not wet[row] else "advice", message, hours)
        for tank, row in enumerate(self.storage.rows.tolist()):
            if self.level.low[tank] <= self.storage.low[tank] + 1e-3:
                time = clock_text(int(self.level.low_at[tank]))
                note(row, "advice", Message("TANK_EMPTY", "The tank is empty at {time} h.", time=time))
                if not self.fed[tank] and not np.isnan(self.dry_from).all():
                    log.warnings.append(
                        Message(
                            "TANK_UNFED",
                            "Tank {feature} empties because no water ever enters it. Draw its inlet pipe, "
                            "or join a node to it whose demand_ls is minus the inflow.",
                            feature=ids[row],
                        )
                    )
            if self.spilt[tank] > 0:
                message = Message("TANK_SPILLS", "The tank spills {volume:.1f} m³.", volume=self.spilt[tank])
                note(row, "advice", message, self.spilt[tank])
        return limits.is_served

    def draw(self, translate: Translate) -> Any:
        """The tanks that move most, as depths so that they share an axis."""
        axes = report.new_axes(translate, _("Hours from the start"), _("Water above the lowest level (m)"))
        moving = np.argsort(self.level.low - self.level.high, kind="stable")[:_MAX_TANKS_DRAWN]
        for tank in np.sort(moving).tolist():
            low, name = self.storage.low[tank], self.network.nodes["id"][self.storage.rows[tank]]
            label = " " + literal(f"{name} (+{low:.2f} m)")
            (line,) = axes.plot(self.times / HOUR, self.tank_levels[:, tank] - low, label=label)
            axes.axhline(self.storage.high[tank] - low, color=line.get_color(), linestyle=":", linewidth=0.8)
        report.mark_hours(axes, self.times[-1] / HOUR)
        axes.set_ylim(bottom=0)
        if len(moving):
            return report.with_legend(axes)
        axes.set_title(translate(_("The network has no tank whose level moves.")))
        return axes.figure


def _rows_of(features: Features, ids: Sequence[str]) -> Ints:
    return np.flatnonzero(features.among("id", ids)) if ids else np.arange(len(features))


def _check_series(ids: Sequence[str], nodes: Features, pipes: Features, log: Log) -> None:
    if ids and (unknown := set(ids) - {*nodes["id"], *pipes["id"]}):
        log.problems.append(
            Message("UNKNOWN_ID", "No node or pipe has the id {features}.", features=listed(sorted(unknown)))
        )


def _add_report(outcome: Outcome, watch: _Watch, duration: int, log: Log) -> None:
    scope = Message(
        "SIMULATED",
        "{hours:g} h simulated in {count} {count:step|steps}. Only pressures and supply were checked; run "
        "Check compliance for fires and static pressure.",
        hours=duration / HOUR,
        count=watch.count,
    )
    log.notes.append(scope)
    parts: list[Part] = [scope, report.values_part(RESULTS, outcome.values)]
    if len(watch.storage.rows):
        columns = dict.fromkeys(("min_lvl_m", "lvl_low_m", "lvl_high_m", "max_lvl_m", "spill_m3"), 2)
        tanks = outcome.tables["nodes"].take(watch.storage.rows)
        parts.append(report.table_part(_("Tanks"), tanks, {"id": None, **columns}))
        parts.append(Plot(phrase(_("Tank levels; dotted when full")), watch.draw))
    if outcome.tables["pump_energy"].size:
        places = {
            "run_h": 1,
            "starts": 0,
            "volume_m3": 0,
            "energy_kwh": 1,
            "kwh_m3": 3,
            "peak_kw": 1,
            "cost": 2,
        }
        parts.append(report.table_part(_("Pumps"), outcome.tables["pump_energy"], {"id": None, **places}))
    report.add_report(outcome, _("Extended-period simulation"), parts, log, watch.draw)
