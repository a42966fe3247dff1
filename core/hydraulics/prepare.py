"""From a `Network` to what the solvers need, with a clear refusal for what they cannot take."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message, SebekeError, listed
from ..network.build import no_source, sources_without_level
from ..network.formulas import ROUGHNESS_FIELD
from ..network.network import Network
from ..network.sizes import require_sizes
from ..tables.outcome import Log
from ..tables.reading import cell_problem
from .controls import Control, LinkStates, read_controls
from .curves import ConstantPower, loss_curve, pump_curve
from .headloss import WATER_VISCOSITY, Friction
from .system import Loading, PressureDemand, System

_AT_LIMIT_M = 1.5e-4
_MAX_PATTERN_STEPS = 10_000


@dataclass
class Demands:
    """The user's own demands, each with its node and pattern. In m³/s."""

    node: Ints
    flow: Floats
    pattern: Ints
    patterns: list[str]


@dataclass
class Hydraulics:
    network: Network
    system: System
    demands: Demands
    controls: list[Control]

    def _factors(self, seconds: int) -> Floats:
        return np.array([self.network.model.factor(name, seconds) for name in self.demands.patterns])

    def own_demand(self, seconds: int) -> Floats:
        flows = self.demands.flow * self._factors(seconds)[self.demands.pattern]
        return np.bincount(self.demands.node, flows, self.system.graph.size)

    @property
    def allocated(self) -> Floats:
        return np.asarray(self.network.nodes.filled("alloc_ls", 0) / 1000)

    def peak_time(self) -> int:
        """The first time at which the patterns ask for the most water."""
        model = self.network.model
        lengths = [len(model.patterns.get(name, [1])) for name in self.demands.patterns]
        steps = min(max(int(np.lcm.reduce([1, *lengths])), *lengths, 1), _MAX_PATTERN_STEPS)
        totals = np.bincount(self.demands.pattern, np.maximum(self.demands.flow, 0), len(lengths))
        return (
            int(np.argmax([totals @ self._factors(step * model.pattern_step) for step in range(steps)]))
            * model.pattern_step
        )

    @cached_property
    def _patterned_reservoirs(self) -> Ints:
        return np.flatnonzero((self.network.nodes["kind"] == "reservoir") & self.network.nodes.has("pattern"))

    @cached_property
    def _patterned_pumps(self) -> Ints:
        pumps = self.system.rows("pump")
        return pumps[self.network.pipes.has("pattern")[pumps]]

    @cached_property
    def is_tank(self) -> Bools:
        return np.asarray(self.network.nodes["kind"] == "tank")

    @cached_property
    def _tank_bounds(self) -> tuple[Floats, Floats]:
        """The levels from which each node gives nothing, and takes nothing. NaN where it always does."""
        nodes = self.network.nodes
        limited = self.is_tank & ((nodes["area_m2"] != 0) | nodes.has("vol_curve"))
        return (
            np.where(limited, nodes["min_lvl_m"] + _AT_LIMIT_M, np.nan),
            np.where(limited & (nodes["overflow"] != 1), nodes["max_lvl_m"] - _AT_LIMIT_M, np.nan),
        )

    def levels(self, seconds: int) -> Floats:
        """Reservoirs at this time, and tanks as they start."""
        nodes = self.network.nodes
        levels = np.where(self.system.is_source, nodes["level_m"], 0)
        for row in self._patterned_reservoirs:
            levels[row] *= self.network.model.factor(nodes["pattern"][row], seconds)
        return levels

    def first_states(self) -> LinkStates:
        pipes, pumps = self.network.pipes, self.system.rows("pump")
        setting = np.where((pipes["status"] == "fully_open") | self.network.is_pipe, np.nan, pipes["setting"])
        setting[self.system.rows("fcv")] /= 1000
        setting[pumps] = pipes.filled("setting", 1)[pumps]
        closed = self.network.is_closed.copy()
        closed[pumps] |= setting[pumps] == 0
        return LinkStates(closed, setting)

    def apply_schedules(
        self, states: LinkStates, seconds: int, levels: Floats, margin: Floats | None = None
    ) -> None:
        """Pump speed patterns, timers and tank level controls.

        `margin` is how near a level counts as reached.
        """
        model = self.network.model
        for row in self._patterned_pumps:
            states.setting[row] = model.factor(self.network.pipes["pattern"][row], seconds)
            states.closed[row] = states.setting[row] <= 0
        clock = model.time("start_clocktime")
        for control in self.controls:
            if control.node < 0:
                acts = control.is_due(seconds, clock)
            else:
                acts = self.system.is_source[control.node] and control.is_met(
                    levels, 1e-9 if margin is None else margin[control.node]
                )
            if acts:
                control.action.apply(states)

    def pressure_demand(self) -> PressureDemand:
        model, size = self.network.model, self.system.graph.size
        none_at, full_at = (
            np.full(size, model.number(name)) for name in ("minimum_pressure", "required_pressure")
        )
        return PressureDemand(none_at, full_at, model.number("pressure_exponent"))

    def loading(
        self, demand: Floats, levels: Floats, states: LinkStates, tank_limits: bool = True
    ) -> Loading:
        """With `tank_limits`, an empty tank gives nothing and a full one takes nothing."""
        graph, model, (low, high) = self.system.graph, self.network.model, self._tank_bounds
        empty, full = (levels <= low) & tank_limits, (levels >= high) & tank_limits
        law = self.pressure_demand() if model.word("demand_model") == "PDA" else None
        return Loading(
            demand[:, None],
            levels[:, None],
            states.closed[:, None].copy(),
            states.setting.copy(),
            no_backward=full[graph.start] | empty[graph.end],
            no_forward=empty[graph.start] | full[graph.end],
            pressure_demand=law,
        )


def prepare(network: Network, log: Log, to_be_sized: Bools | None = None) -> Hydraulics:
    """Pipes in `to_be_sized` may lack a diameter."""
    needed = np.ones(len(network.pipes), dtype=bool) if to_be_sized is None else ~to_be_sized
    require_sizes(network.pipes, ROUGHNESS_FIELD[network.formula], needed, log)
    _check_sources(network, log)
    if network.model.carried.get("LEAKAGE"):
        log.problems.append(
            Message(
                "NOT_SUPPORTED",
                "The model has pipe leakage (EPANET's [LEAKAGE]), which Şebeke does not calculate. Use "
                "emitters instead.",
            )
        )
    nodes, pipes, model = network.nodes, network.pipes, network.model
    emitter = nodes.filled("emit_ls", 0) / 1000
    system = System(
        network.graph,
        network.is_source,
        nodes["elev_m"],
        pipes["kind"],
        link_friction(network),
        pipes["status"] == "cv",
        emitter=emitter if emitter.any() else None,
        emitter_exponent=model.number("emitter_exponent"),
        emitter_backflow=model.word("backflow_allowed") == "YES",
    )
    _read_curves(network, system, log)
    hydraulics = Hydraulics(network, system, _read_demands(network, log), read_controls(network, log))
    _check_regulation(hydraulics, log)
    log.stop_on_problems()
    return hydraulics


def link_friction(
    network: Network, bore_mm: Floats | None = None, roughness: Floats | None = None
) -> Friction:
    """The loss law of every link, with the network's sizes or with a column for each trial size."""
    pipes = network.pipes
    bore_mm = pipes["inner_mm"][:, None] if bore_mm is None else bore_mm
    roughness = pipes[ROUGHNESS_FIELD[network.formula]][:, None] if roughness is None else roughness
    is_pipe = network.is_pipe[:, None]
    return Friction.of(
        network.formula,
        pipes["length_m"][:, None] * is_pipe,
        np.where(np.isnan(bore_mm), 300, bore_mm) / 1000,
        np.where(np.isnan(roughness) | ~is_pipe, 1, roughness),
        pipes.filled("minor_k", 0)[:, None],
        WATER_VISCOSITY * network.model.number("viscosity"),
    )


def _check_sources(network: Network, log: Log) -> None:
    nodes = network.nodes
    if not network.is_source.any():
        log.problems.append(no_source())
    if no_level := sources_without_level(network):
        log.problems.append(no_level)
    apart = network.is_source & (network.graph.degree() == 0)
    if apart.any():
        message = Message(
            "SOURCE_APART",
            "{layer}, {features:feature|features} {features}: the source lies on no pipe. Run Build "
            "network, which joins it by a trunk main.",
            layer=nodes.table.name,
            features=listed(nodes["id"][apart]),
        )
        (log.problems if (apart == network.is_source).all() else log.warnings).append(message)
    level, low, high = nodes["level_m"], nodes["min_lvl_m"], nodes["max_lvl_m"]
    own_floor = nodes.own("elev_m")
    disordered = network.is_source & ((level < low - 1e-6) | (level > high + 1e-6) | (low > high))
    disordered |= (nodes["kind"] == "tank") & (np.fmin(level, low) < own_floor - 1e-6)
    if disordered.any():
        log.problems.append(
            Message(
                "TANK_LEVELS",
                "{layer}, {features:feature|features} {features}: elev_m, min_lvl_m, level_m and max_lvl_m "
                "must increase in that order. All are levels above datum, not depths.",
                layer=nodes.table.name,
                features=listed(nodes["id"][disordered]),
            )
        )
    drawn = network.is_source & (nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0) != 0)
    if drawn.any():
        log.warnings.append(
            Message(
                "DRAW_AT_SOURCE",
                "The demand at source {features} passes through no pipe, and is left out of the flows.",
                features=listed(nodes["id"][drawn]),
            )
        )


def _read_curves(network: Network, system: System, log: Log) -> None:
    pipes = network.pipes
    for row in [*system.rows("pump").tolist(), *system.rows("gpv").tolist()]:
        text, is_pump = pipes["curve"][row], pipes["kind"][row] == "pump"
        try:
            if is_pump and not text and pipes.has("power_kw")[row]:
                system.pump_curves[row] = ConstantPower(pipes["power_kw"][row])
            elif not text:
                raise SebekeError(
                    Message("BAD_CURVE", "it is empty. Give the curve or, for a pump, power_kw.")
                )
            elif is_pump:
                system.pump_curves[row] = pump_curve(text, network.model)
            else:
                system.loss_curves[row] = loss_curve(text, network.model)
        except SebekeError as error:
            log.problems.append(cell_problem(pipes.table.name, pipes["id"][row], "curve", error.messages[0]))


def _read_demands(network: Network, log: Log) -> Demands:
    nodes, model = network.nodes, network.model
    strays = {demand.node for demand in model.demands} - set(network.node_index) if model.demands else set()
    if strays:
        log.warnings.append(
            Message(
                "STRAY_DEMAND",
                "The model table has demands at {features}, which {features:is|are} not among the nodes. "
                "Those demands are left out.",
                features=listed(sorted(strays)),
            )
        )
    extra = [demand for demand in model.demands if demand.node not in strays]
    own = np.flatnonzero((nodes.filled("demand_ls", 0) != 0) & ~network.is_source)
    named = [*nodes["pattern"][own].tolist(), *(demand.pattern for demand in extra)]
    used = {
        *named,
        *nodes["pattern"][nodes["kind"] == "reservoir"],
        *network.pipes["pattern"][network.pipes["kind"] == "pump"],
    }
    if unknown := used - {""} - set(model.patterns):
        log.problems.append(
            Message(
                "UNKNOWN_PATTERN",
                "The field pattern names {patterns}, which the model table does not contain. Choose the "
                "model table, or empty the field.",
                patterns=listed(sorted(unknown)),
            )
        )
    numbers: dict[str, int] = {}
    default = model.default_pattern
    pattern = np.array([numbers.setdefault(name or default, len(numbers)) for name in named], dtype=int)
    node = np.concatenate([own, np.array([network.node_index[demand.node] for demand in extra], dtype=int)])
    flow = np.concatenate([nodes["demand_ls"][own], [demand.flow_ls for demand in extra]])
    return Demands(node, flow * model.number("demand_multiplier") / 1000, pattern, list(numbers))


def _check_regulation(hydraulics: Hydraulics, log: Log) -> None:
    network, system = hydraulics.network, hydraulics.system
    pipes, nodes, graph = network.pipes, network.nodes, network.graph

    def refuse(rows: Ints, column: str, problem: Message) -> None:
        log.problems.extend(cell_problem(pipes.table.name, pipes["id"][row], column, problem) for row in rows)

    valves = np.concatenate([system.rows(kind) for kind in ("prv", "psv", "fcv", "tcv", "pbv")])
    regulating = (
        ~pipes.among("status", ("fully_open", "closed")) if len(valves) else np.zeros(len(pipes), dtype=bool)
    )
    refuse(
        valves[regulating[valves] & ~pipes.has("setting")[valves]],
        "setting",
        Message("NO_SETTING", "it is empty. Give the valve's setting, or the status “fully_open”."),
    )
    unsigned = np.concatenate([system.rows(kind) for kind in ("pump", "fcv", "tcv")])
    refuse(
        unsigned[pipes["setting"][unsigned] < 0],
        "setting",
        Message("OUT_OF_RANGE", "it must not be negative."),
    )
    rows = np.concatenate([system.rows("prv"), system.rows("psv")])
    held = np.concatenate([graph.end[system.rows("prv")], graph.start[system.rows("psv")]])[regulating[rows]]
    rows = rows[regulating[rows]]
    refuse(
        rows[network.is_source[held] | (np.bincount(held, minlength=graph.size)[held] > 1)],
        "kind",
        Message(
            "VALVE_CONFLICT",
            "the node it regulates is a source, or another valve regulates it too. Put a pipe between them.",
        ),
    )
    needs_level = np.zeros(graph.size, dtype=bool)
    needs_level[held] = True
    if system.emitter is not None:
        needs_level |= system.emitter > 0
    if network.model.word("demand_model") == "PDA":
        needs_level |= hydraulics.allocated > 0
        needs_level[hydraulics.demands.node] = True
    lacking = needs_level & ~network.is_source & ~nodes.has("elev_m")
    if lacking.any():
        log.problems.append(
            Message(
                "NO_ELEVATION",
                "{layer}, {features:feature|features} {features}, field elev_m: a valve's setting or an "
                "outflow depends on the pressure here, so the elevation is needed.",
                layer=nodes.table.name,
                features=listed(nodes["id"][lacking]),
            )
        )
