"""A network with every pipe cut at most every 10 m, and its EPANET model.

Demand stays at the nodes, where the product puts it, so the two models differ only by their solvers. A fire
is taken at the very point where it burns.
"""

import ctypes
import warnings
from contextlib import contextmanager
from dataclasses import dataclass

import networkx as nx
import numpy as np
import rasterio
import shapely
from epanet import toolkit as en
from scipy.ndimage import map_coordinates

from . import regulation
from .reference import opened_text

STEP_M = 10


def records(frame):
    """Rows without their empty cells."""
    return [
        {key: value for key, value in row.items() if value is not None}
        for row in frame.astype(object).where(frame.notna(), None).to_dict("records")
    ]


def ground_of(path):
    with rasterio.open(path) as raster:
        heights, to_cell = raster.read(1).astype(float), ~raster.transform

    def ground(xy):
        column, row = to_cell * tuple(np.transpose(xy))
        return map_coordinates(heights, [row - 0.5, column - 0.5], order=1, mode="nearest")

    return ground


@dataclass(eq=False)
class Link:
    """A pipe, pump or reducing valve."""

    row: dict
    points: list
    """Indices of its points, from one end to the other."""
    pieces: slice
    piece_m: float

    def __post_init__(self):
        self.name, self.kind = self.row["id"], self.row.get("kind", "pipe")
        self.start, self.end = self.points[0], self.points[-1]
        self.served = bool(self.row.get("served"))
        self.one_way = self.kind != "pipe" or self.row.get("status") == "cv"
        self.material, self.pn_bar = self.row.get("material", "PE100"), self.row.get("pn_bar", 10)
        if self.kind == "pipe":
            self.bore_mm = regulation.bore_mm(self.material, self.row["dn_mm"], self.pn_bar)

    @property
    def curve(self):
        return [tuple(map(float, point.split())) for point in self.row["curve"].split(";")]


class CutNetwork:
    """Points are numbered with the layer's nodes first."""

    def __init__(self, pipes, nodes, terrain):
        ground = ground_of(terrain) if terrain else None
        self.nodes = records(nodes)
        self.places = [node["id"] for node in self.nodes]
        number = {name: index for index, name in enumerate(self.places)}
        self.sources = {i: node for i, node in enumerate(self.nodes) if "level_m" in node}
        self.tanks = [i for i, node in self.sources.items() if node["kind"] == "tank"]
        xy = [node["geometry"].coords[0][:2] for node in self.nodes]
        axis = list(ground(xy) - regulation.COVER_M) if ground else [node["elev_m"] for node in self.nodes]
        self.links, self.pieces = [], []
        for row in records(pipes):
            line = row["geometry"]
            count = int(np.ceil(line.length / STEP_M)) if row.get("kind", "pipe") == "pipe" else 1
            along = np.linspace(0, line.length, count + 1)[1:-1]
            cuts = shapely.get_coordinates(shapely.line_interpolate_point(line, along), include_z=True)
            points = [number[row["from_node"]], *range(len(xy), len(xy) + len(cuts)), number[row["to_node"]]]
            xy += list(cuts[:, :2])
            axis += list(ground(cuts[:, :2]) - regulation.COVER_M if ground else cuts[:, 2])
            self.places += [f"{row['id']} +{metres:.0f} m" for metres in along]
            pieces = slice(len(self.pieces), len(self.pieces) + count)
            self.links.append(Link(row, points, pieces, line.length / count))
            self.pieces += [(self.links[-1], *pair) for pair in nx.utils.pairwise(points)]
        self.xy, self.axis = np.array(xy), np.array(axis)
        self.pipes = [link for link in self.links if link.kind == "pipe"]
        self.is_node = np.arange(len(xy)) < len(self.nodes)
        self.demand = np.zeros(len(xy))
        self.demand[self.is_node] = [node.get("alloc_ls", 0) for node in self.nodes]
        self.hydrants = [i for i, node in enumerate(self.nodes) if node.get("kind") == "hydrant"]
        self.street = np.zeros(len(xy), bool)
        for link in self.pipes:
            self.street[link.points] |= link.served
        self.served = self.street | (self.demand > 0)
        self.served[list(self.sources)] = False

    def inp(self):
        """With the sources at their lowest level."""
        lines = ["[OPTIONS]", "UNITS LPS", "HEADLOSS H-W", "[JUNCTIONS]"]
        lines += [f"n{i} {z} 0" for i, z in enumerate(self.axis) if i not in self.sources]
        lines += ["[RESERVOIRS]"]
        lines += [f"n{i} {node.get('min_lvl_m', node['level_m'])}" for i, node in self.sources.items()]
        for k, (link, start, end) in enumerate(self.pieces):
            ends = f"p{k} n{start} n{end}"
            if link.kind == "pump":
                lines += [
                    "[PUMPS]",
                    f"{ends} HEAD c{k}",
                    "[CURVES]",
                    *(f"c{k} {q} {h}" for q, h in link.curve),
                ]
            elif link.kind == "prv":
                lines += ["[VALVES]", f"{ends} {link.row['dn_mm']} PRV {link.row['setting']} 0"]
            else:
                status = "CV" if link.one_way and start == link.start else "OPEN"
                roughness = regulation.HAZEN_WILLIAMS[link.material]
                lines += ["[PIPES]", f"{ends} {link.piece_m} {link.bore_mm} {roughness} 0 {status}"]
        return "\n".join([*lines, "[END]", ""])

    @contextmanager
    def solver(self):
        with opened_text(self.inp(), accuracy=1e-5) as project, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # EPANET warns of negative pressures, which are what we look for.
            en.openH(project)
            yield Solver(self, project)
            en.closeH(project)


class Solver:
    def __init__(self, network, project):
        self.project, self.axis = project, network.axis
        self.nodes = np.array([en.getnodeindex(project, f"n{i}") for i in range(len(network.axis))])
        self.links = np.array([en.getlinkindex(project, f"p{k}") for k in range(len(network.pieces))])
        self.demand = np.zeros(len(self.nodes))
        # The toolkit's array is read through its address: item by item takes longer than the solve.
        size = max(len(self.nodes), len(self.links))
        self.buffer = en.doubleArray(size)
        self.values = np.ctypeslib.as_array((ctypes.c_double * size).from_address(int(self.buffer.cast())))

    def solve(self, demand):
        """The pressure at each point, m, and the flow in each piece, L/s."""
        for point in np.flatnonzero(demand != self.demand):
            en.setnodevalue(self.project, int(self.nodes[point]), en.BASEDEMAND, demand[point])
        self.demand = demand
        for start in (0, en.INITFLOW):  # From the last flows, and failing that afresh.
            en.initH(self.project, start)
            en.runH(self.project)
            if en.getstatistic(self.project, en.RELATIVEERROR) < 1e-4:
                break
        else:
            raise RuntimeError("EPANET did not converge")
        en.getnodevalues(self.project, en.HEAD, self.buffer)
        pressure = self.values[self.nodes - 1] - self.axis
        en.getlinkvalues(self.project, en.FLOW, self.buffer)
        return pressure, self.values[self.links - 1]
