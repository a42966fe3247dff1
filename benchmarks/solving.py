"""The solver and the fire sweep against EPANET and WNTR."""

from __future__ import annotations

import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import wntr
from epanet import toolkit as en

from .. import api
from ..core.base.progress import SILENT
from ..core.compliance.envelope import Survey
from ..core.compliance.limits import find_limits
from ..core.compliance.load_cases import LoadCases
from ..core.formats.inp.read import import_inp
from ..core.hydraulics.prepare import Hydraulics, prepare
from ..core.hydraulics.steady import solve_at_start
from ..core.network.assemble import assemble
from ..core.network.inputs import Inputs
from ..core.standards.rules import load_rules
from ..core.tables.outcome import Log
from .measure import DATA, against, epanet, heading, row, seconds
from .towns import street_grid

_FIRES = 600
_FIRE_LS = 15.0


def grid_file(pipes: int, folder: Path) -> Path:
    path = folder / f"grid{pipes}.inp"
    if not path.exists():
        api.export_inp(*street_grid(pipes), path)
    return path


def hydraulics_of(path: Path) -> Hydraulics:
    tables = import_inp(path, Log()).tables
    return prepare(
        assemble(Inputs(tables["pipes"], tables["nodes"], tables["model"]), load_rules(), Log()), Log()
    )


def wntr_seconds(path: Path, folder: Path, repeats: int) -> float:
    def run() -> None:
        model = wntr.network.WaterNetworkModel(str(path))
        model.options.time.duration = 0
        wntr.sim.EpanetSimulator(model).run_sim(file_prefix=str(folder / "wntr"))

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return seconds(run, repeats)


def real_networks() -> list[Path]:
    shipped = {path.name: path for path in sorted(Path(wntr.__file__).parent.rglob("*.inp"))}
    found = [shipped.get(name) for name in ("Net3.inp", "ky4.inp", "Net6.inp")] + [
        DATA / "epanet/exeter/exnet-3.inp"
    ]
    return [path for path in found if path and path.exists()]


def solver(folder: Path) -> None:
    heading("Solver alone", "Network", "Links", "Şebeke, ms", "EPANET, ms", "WNTR, ms", "Over EPANET")
    for path, target in [
        *((path, None) for path in real_networks()),
        (grid_file(10_000, folder), 3),
        (grid_file(100_000, folder), 1),
    ]:
        hydraulics = hydraulics_of(path)
        links = len(hydraulics.system.kind)
        repeats = 2 if links > 50_000 else 5

        def ours(hydraulics: Hydraulics = hydraulics) -> None:
            hydraulics.system = replace(hydraulics.system)  # Forgets the ordering, so that it is timed too.
            solve_at_start(hydraulics)

        def theirs(path: Path = path) -> None:
            with epanet(path):
                pass

        mine, reference = seconds(ours, repeats), seconds(theirs, repeats)
        row(
            path.stem,
            links,
            f"{mine * 1e3:.1f}",
            f"{reference * 1e3:.1f}",
            f"{wntr_seconds(path, folder, 1) * 1e3:.0f}",
            against(mine / reference, target),
        )


def fires(folder: Path) -> None:
    heading(
        "One fire case on the 10,000-pipe grid",
        "Şebeke, ms",
        "EPANET warm, ms",
        "Ratio",
        "Largest difference, m",
    )
    path, rules = grid_file(10_000, folder), load_rules("custom")
    hydraulics = hydraulics_of(path)
    cases = LoadCases(hydraulics, rules)
    nodes = np.sort(
        np.random.default_rng(0).choice(np.flatnonzero(~hydraulics.system.is_source), _FIRES, replace=False)
    )
    cases.add_fires_at(nodes, np.full(len(hydraulics.system.kind), _FIRE_LS))

    def survey() -> Survey:
        return Survey(cases, find_limits(hydraulics, rules)).run(SILENT)

    with epanet(path) as project:
        indices = [en.getnodeindex(project, name) for name in hydraulics.network.nodes["id"][nodes]]

        def sweep() -> list[float]:
            pressures = []
            for index in indices:
                base = en.getnodevalue(project, index, en.BASEDEMAND)
                en.setnodevalue(project, index, en.BASEDEMAND, base + _FIRE_LS)
                en.initH(project, 0)  # Without the flag that resets the flows.
                en.runH(project)
                pressures.append(en.getnodevalue(project, index, en.PRESSURE))
                en.setnodevalue(project, index, en.BASEDEMAND, base)
            return pressures

        # In turn, so that a busy spell of the machine slows both sides.
        mine, reference = np.min([(seconds(survey), seconds(sweep)) for _ in range(3)], axis=0) / _FIRES
        en.setoption(project, en.ACCURACY, 1e-6)
        gap = np.abs(survey().own_pressure[1:] - sweep()).max()
    row(f"{mine * 1e3:.2f}", f"{reference * 1e3:.2f}", against(mine / reference, 2), against(gap, 0.02, 4))


PARTS = {"solver": solver, "fires": fires}
