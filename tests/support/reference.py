"""EPANET, through its own Python toolkit, as the reference."""

import os
import tempfile
import warnings
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from epanet import toolkit as en

# One of the file's flow units in L/s, in the toolkit's order; the first five go with feet.
LITRES = [
    28.316847,
    0.0630902,
    43.812636,
    52.616782,
    14.276410,
    1,
    1 / 60,
    11.574074,
    1 / 3.6,
    1 / 86.4,
    1000,
]


@dataclass
class Answer:
    head: dict
    flow: dict
    demand: dict
    warned: bool


@contextmanager
def opened(path, accuracy=1e-6):
    with tempfile.TemporaryDirectory() as folder:
        project = en.createproject()
        try:
            en.open(project, str(path), os.path.join(folder, "report"), "")
            en.setoption(project, en.ACCURACY, accuracy)
            en.setoption(project, en.TRIALS, 500)
            yield project
        finally:
            with suppress(Exception):
                en.close(project)
            en.deleteproject(project)


def read_state(project, warned=False):
    units = en.getflowunits(project)
    metre, litres = (0.3048 if units < 5 else 1), LITRES[units]
    nodes = {en.getnodeid(project, i): i for i in range(1, en.getcount(project, en.NODECOUNT) + 1)}
    links = {en.getlinkid(project, i): i for i in range(1, en.getcount(project, en.LINKCOUNT) + 1)}
    return Answer(
        {name: en.getnodevalue(project, i, en.HEAD) * metre for name, i in nodes.items()},
        {name: en.getlinkvalue(project, i, en.FLOW) * litres for name, i in links.items()},
        {name: en.getnodevalue(project, i, en.DEMAND) * litres for name, i in nodes.items()},
        warned,
    )


def run_once(project):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        en.openH(project)
        en.initH(project, 0)
        en.runH(project)
    answer = read_state(project, bool(caught))
    en.closeH(project)
    return answer


def epanet(path, accuracy=1e-6):
    with opened(path, accuracy) as project:
        return run_once(project)


@contextmanager
def opened_text(text, accuracy=1e-7):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "network.inp"
        path.write_text(text, encoding="utf-8")
        with opened(path, accuracy) as project:
            yield project


def epanet_text(text, accuracy=1e-7):
    with opened_text(text, accuracy) as project:
        return run_once(project)


def epanet_with(path, draws=(), closed=None, pressure_driven=False):
    with opened(path) as project:
        for name, flow in draws:
            node = en.getnodeindex(project, name)
            en.setnodevalue(
                project, node, en.BASEDEMAND, en.getnodevalue(project, node, en.BASEDEMAND) + flow
            )
        if closed:
            en.setlinkvalue(project, en.getlinkindex(project, closed), en.INITSTATUS, 0)
        if pressure_driven:
            en.setdemandmodel(project, en.PDA, 0, 20, 0.5)
        return run_once(project)
