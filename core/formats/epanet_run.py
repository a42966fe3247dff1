"""The job that runs our model in EPANET: a cross-check of the solver, water age and chlorine."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..base.text import compact
from ..hydraulics.curves import ConstantPower
from ..hydraulics.prepare import Hydraulics, prepare
from ..hydraulics.steady import report_state, solve_at_start, state_columns
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.model import Model, join_words
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..tables.outcome import Log, Outcome
from . import epanet_library as en
from .inp.write import InpWriter

_STEADY_HOURS = 72.0
_AGREEMENT_M = 0.01
_ACCURACY_OPTION = 1


@dataclass
class QualityOptions:
    """None takes the model's own figure if it has one, else the project's default."""

    hours: float | None = None
    chlorine_mgl: float | None = None
    decay_per_day: float | None = None
    library: str = ""


def run_epanet(inputs: Inputs, rules: Rules, log: Log, options: QualityOptions) -> Outcome:
    library = en.find_library(options.library)
    hydraulics = prepare(assemble(inputs, rules, log.part(0, 0.2)), log)
    network = hydraulics.network
    loading, solution = solve_at_start(hydraulics)
    report_state(hydraulics, loading, solution, log)
    pipes, nodes = state_columns(hydraulics, solution)
    # What is closed now may open later; only what no link joins to a source must be left out.
    apart = ~network.graph.reached(network.is_source)
    hours = (
        options.hours if options.hours is not None else network.model.time("duration") / 3600 or _STEADY_HOURS
    )
    run = _Run(library, hydraulics, apart, hours, log)

    head, flow, nodes["age_h"], pipes["age_h"] = run.simulate(
        lambda model, _: _set_option(model, "QUALITY", "AGE", clear=True), log.part(0.25, 0.6)
    )
    *_, nodes["cl_mgl"], pipes["cl_mgl"] = run.simulate(
        lambda model, sources: _set_chlorine(model, sources, options, log), log.part(0.6, 0.95)
    )
    nodes["epa_dh_m"], pipes["epa_dq_ls"] = nodes["head_m"] - head, pipes["flow_ls"] - flow
    for name in ("age_h", "cl_mgl"):
        nodes[name][solution.cut_off[:, 0]] = pipes[name][np.isnan(pipes["flow_ls"])] = np.nan
    head_gap, flow_gap = np.nan_to_num(np.abs(nodes["epa_dh_m"])), np.nan_to_num(np.abs(pipes["epa_dq_ls"]))
    summary = Message(
        "COMPARED",
        "Largest differences from EPANET at time zero: {head:.4f} m of head at {node}, and {flow:.4f} L/s "
        "in {pipe}.",
        head=head_gap.max(),
        node=network.nodes["id"][head_gap.argmax()],
        flow=flow_gap.max(),
        pipe=network.pipes["id"][flow_gap.argmax()],
    )
    (log.notes if head_gap.max() <= _AGREEMENT_M else log.warnings).append(summary)
    log.warnings.extend(Message("EPANET_WARNS", "EPANET warns: {text}", text=text) for text in run.warnings)
    log.notes.append(Message("QUALITY", "Water age and chlorine are those after {hours:g} h.", hours=hours))
    if hours > 0 and (young := int((nodes["age_h"] > 0.95 * hours).sum())):
        log.warnings.append(
            Message(
                "AGE_UNSETTLED",
                "At {count} {count:node|nodes} the water age equals the duration of the run, so the true "
                "age is greater. Run for more hours.",
                count=young,
            )
        )
    outcome = network_outcome(network, log, pipes, nodes)
    outcome.values |= {
        "max_head_difference": float(head_gap.max()),
        "max_flow_difference": float(flow_gap.max()),
    }
    return outcome


def _set_option(model: Model, name: str, value: str, clear: bool = False) -> None:
    kept = [line for line in model.carried.get("OPTIONS", []) if not line.upper().startswith(name[:4])]
    model.carried["OPTIONS"] = [*kept, f"{name} {value}"] if value else kept
    for section in ("QUALITY", "SOURCES") if clear else ():
        model.carried.pop(section, None)


def _set_chlorine(model: Model, sources: list[str], options: QualityOptions, log: Log) -> None:
    quality = [
        line.upper().split() for line in model.carried.get("OPTIONS", []) if line.upper().startswith("QUAL")
    ]
    has_chemical = bool(quality) and quality[-1][1:2] not in (["NONE"], ["AGE"], ["TRACE"], [])
    has_own = has_chemical and bool(model.carried.get("QUALITY") or model.carried.get("SOURCES"))
    if options.chlorine_mgl is not None or not has_own:
        dose = 0.5 if options.chlorine_mgl is None else options.chlorine_mgl
        _set_option(model, "QUALITY", "Chlorine mg/L", clear=True)
        model.carried["QUALITY"] = [f"{name} {compact(dose)}" for name in sources]
        log.notes.append(
            Message("QUALITY", "Every source has {dose:g} mg/L of chlorine at the start.", dose=dose)
        )
    if options.decay_per_day is not None or not has_own:
        decay = 0.5 if options.decay_per_day is None else options.decay_per_day
        model.carried["REACTIONS"] = [
            *model.carried.get("REACTIONS", []),
            "ORDER BULK 1",
            "ORDER TANK 1",
            f"GLOBAL BULK {compact(-decay)}",
        ]
        log.notes.append(
            Message(
                "QUALITY", "Chlorine decays in the bulk water at a rate of {decay:g} per day.", decay=decay
            )
        )


class _Run:
    def __init__(
        self, library: ctypes.CDLL, hydraulics: Hydraulics, apart: Bools, hours: float, log: Log
    ) -> None:
        self.library, self.hydraulics, self.apart, self.seconds, self.log = (
            library,
            hydraulics,
            apart,
            round(hours * 3600),
            log,
        )
        self.warnings: dict[str, None] = {}
        # EPANET 2.3.5 overstates a constant-power pump in SI units.
        self.units = (
            "GPM"
            if any(isinstance(curve, ConstantPower) for curve in hydraulics.system.pump_curves.values())
            else "LPS"
        )

    def simulate(
        self, set_quality: Callable[[Model, list[str]], None], log: Log
    ) -> tuple[Floats, Floats, Floats, Floats]:
        """Heads and flows at time zero, and the quality at nodes and in links at the end."""
        network = self.hydraulics.network
        writer = InpWriter(self.hydraulics, self.log, self.units, self.apart)
        self.log = Log()  # What the export has to say is said once.
        model = writer.model
        model.times |= {"duration": self.seconds, "report_start": 0}
        model.carried.pop("REPORT", None)
        for name, value in (
            ("HYDRAULICS", ""),
            ("MAP", ""),
            ("ACCURACY", "0.00001"),
            ("TRIALS", "500"),
            ("UNBALANCED", "CONTINUE 10"),
        ):
            _set_option(model, name, value)
        set_quality(
            model, [join_words([name]) for name in network.nodes["id"][network.is_source & writer.has_node]]
        )
        head, flow, at_nodes, in_links = (
            np.full(len(mask), np.nan) for mask in (writer.has_node, writer.has_link) * 2
        )
        with en.open_project(self.library, writer.text()) as project:
            nodes = project.indices("node", [writer.node_ids[row] for row in np.flatnonzero(writer.has_node)])
            links = project.indices("link", [writer.link_ids[row] for row in np.flatnonzero(writer.has_link)])
            project.call("setoption", _ACCURACY_OPTION, ctypes.c_double(1e-6))
            for name, *arguments in (("openH",), ("initH", 0), ("openQ",), ("initQ", 0)):
                project.call(str(name), *arguments)
            while True:
                time = project.seconds("runH")
                project.seconds("runQ")
                log.progress(time / max(self.seconds, 1))
                if time == 0:
                    head[writer.has_node] = (
                        project.values("node", nodes, en.NODE_HEAD) * writer.units.factors["length"]
                    )
                    flow[writer.has_link] = (
                        project.values("link", links, en.LINK_FLOW) * writer.units.factors["flow"]
                    )
                if project.seconds("nextH") == 0:
                    break
                project.seconds("nextQ")
            at_nodes[writer.has_node] = project.values("node", nodes, en.NODE_QUALITY)
            in_links[writer.has_link] = project.values("link", links, en.LINK_QUALITY)
            self.warnings |= project.warnings
        return head, flow, at_nodes, in_links
