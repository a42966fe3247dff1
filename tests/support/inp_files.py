"""EPANET files, read and solved."""

from pathlib import Path

from sebeke import api

SAMPLE = Path(__file__).parents[1] / "data" / "everything.inp"


def solved(path):
    layers = api.import_inp(path)
    return api.solve_network(layers.pipes, layers.nodes, model=layers.model)
