"""Time simulation: tank levels against EPANET's, and speed against WNTR's simulator and EPANET."""

from __future__ import annotations

import os
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from epanet import toolkit as en

from ..core.base.arrays import Floats
from ..core.formats.inp.read import import_inp
from ..core.hydraulics.prepare import prepare
from ..core.network.assemble import assemble
from ..core.network.inputs import Inputs
from ..core.simulation.extended_period import Simulation
from ..core.simulation.simulate import SimulationOptions, simulate
from ..core.standards.rules import load_rules
from ..core.standards.supply import load_figures
from ..core.tables.outcome import Log
from .measure import DATA, against, heading, row

_FOOT = 0.3048


def wntr_network(name: str) -> Path:
    import wntr

    return next(Path(wntr.__file__).parent.rglob(f"{name}.inp"))


def read_inputs(path: Path) -> Inputs:
    tables = import_inp(path, Log()).tables
    return Inputs(tables["pipes"], tables["nodes"], tables["model"])


def load(path: Path) -> Simulation:
    rules, log = load_rules("custom"), Log()
    return Simulation(prepare(assemble(read_inputs(path), rules, log, uses_roles=False), log), rules, log)


def our_levels(simulation: Simulation) -> dict[int, Floats]:
    return {
        step.seconds: step.solution.head[simulation.storage.rows, 0]
        for step in simulation.steps(simulation.model.time("duration"))
    }


def epanet_levels(path: Path, tanks: list[str], accuracy: float | None = None) -> dict[int, Floats]:
    project, levels = en.createproject(), {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        en.open(project, str(path), os.devnull, "")
        if accuracy:
            en.setoption(project, en.ACCURACY, accuracy)
            en.setoption(project, en.TRIALS, 500)
        metre = _FOOT if en.getflowunits(project) < en.LPS else 1
        places = [en.getnodeindex(project, name) for name in tanks]
        en.openH(project)
        en.initH(project, 0)
        while True:
            seconds = en.runH(project)
            levels[seconds] = np.array([en.getnodevalue(project, i, en.HEAD) for i in places]) * metre
            if not en.nextH(project):
                break
    en.closeH(project)
    en.close(project)
    en.deleteproject(project)
    return levels


def _largest_gap(first: dict[int, Floats], second: dict[int, Floats], step: int) -> float:
    return max(float(np.abs(first[t] - second[t]).max(initial=0)) for t in first if t % step == 0)


def agreement(_scratch: Path) -> None:
    heading(
        "Tank levels against EPANET at every report time",
        "Network",
        "Hours",
        "Tanks",
        "Steps, ours / EPANET's",
        "Largest gap, cm",
        "With the file's own accuracy, cm",
        "EPANET against itself, cm",
    )
    named = [wntr_network(name) for name in ("Net1", "Net2", "Net3", "Net6")]
    for path in [*sorted((DATA / "epanet").rglob("*.inp")), *named]:
        simulation = load(path)
        duration, step = simulation.model.time("duration"), simulation.report_step
        if duration:
            tanks = simulation.hydraulics.network.nodes["id"][simulation.storage.rows].tolist()
            ours, tight, own = (
                our_levels(simulation),
                epanet_levels(path, tanks, 1e-6),
                epanet_levels(path, tanks),
            )
            row(
                path.stem,
                duration // 3600,
                len(tanks),
                f"{len(ours)} / {len(tight)}",
                against(100 * _largest_gap(ours, tight, step), None if path.stem == "Net6" else 5),
                f"{100 * _largest_gap(ours, own, step):.2f}",
                f"{100 * _largest_gap(tight, own, step):.2f}",
            )


def cpu_seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        began = time.process_time()
        work()
        times.append(time.process_time() - began)
    return min(times)


def _wntr_seconds(path: Path) -> float:
    import wntr

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        model = wntr.network.WaterNetworkModel(str(path))
        return cpu_seconds(lambda: wntr.sim.WNTRSimulator(model).run_sim(), 1)


def speed(_scratch: Path) -> None:
    heading("Simulation, CPU seconds", "Network", "Şebeke", "WNTR", "Ratio", "EPANET", "Ratio")
    for name, repeats in (("Net3", 3), ("Net6", 1)):
        path = wntr_network(name)
        job = partial(
            simulate, read_inputs(path), load_rules("custom"), load_figures(), Log(), SimulationOptions()
        )
        ours, theirs = cpu_seconds(job, repeats), min(_wntr_seconds(path) for _ in range(repeats))
        native = cpu_seconds(partial(epanet_levels, path, []), 3)
        row(
            name,
            f"{ours:.2f}",
            f"{theirs:.2f}",
            against(ours / theirs, 0.2),
            f"{native:.3f}",
            f"{ours / native:.1f}",
        )


PARTS = {"simulation_levels": agreement, "simulation_speed": speed}
