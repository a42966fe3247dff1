"""Seeded small towns for the refuter: streets on rolling ground, and the works that feed them."""

from dataclasses import dataclass
from pathlib import Path

import geopandas as gpd
import networkx as nx
import numpy as np
import rasterio
import shapely

from . import regulation
from .places import CRS, X, Y

ORIGIN = np.array([X, Y])
CELL_M = 10
HILL_RADIUS_M = 200
"""Of the hill under a tank, and of the valley round a well. Both stay clear of the streets."""
OLD_SIZES = {"PE100": (110, 125, 160, 200), "Cast iron": (100, 150, 200), "Asbestos cement": (100, 150, 200)}


@dataclass
class Town:
    """The pipes' field `served` marks streets with customers. The product carries it along unread."""

    pipes: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    terrain: Path | None
    """None where the pipes have Z instead."""
    population: int
    storeys: int
    traits: dict


def frame(rows):
    return gpd.GeoDataFrame(rows, crs=CRS)


def random_town(seed, folder):
    plan = _Plan(np.random.default_rng(seed))
    plan.lay_streets()
    plan.shape_ground()
    plan.reduce_pressure()
    plan.add_sources()
    plan.age_pipes()
    plan.add_hydrants()
    plan.type_roles()
    return plan.town(Path(folder) / f"terrain_{seed}.tif")


class _Plan:
    def __init__(self, rng):
        self.rng, self.traits = rng, {}
        self.at, self.nodes, self.pipes, self.cones = {}, {}, [], []
        low, high = self.pick(((800, 5000), 5), ((5001, 10000), 4), ((10001, 16000), 1))
        self.population = int(rng.integers(low, high + 1))
        self.storeys = self.pick((4, 4), (2, 1))
        self.limits = regulation.limits(self.population, self.storeys)

    def pick(self, *weighted):
        weights = np.array([weight for _, weight in weighted], float)
        return weighted[self.rng.choice(len(weights), p=weights / weights.sum())][0]

    def trait(self, name, **weights):
        self.traits[name] = self.pick(*weights.items())
        return self.traits[name]

    def node(self, name, at, **fields):
        self.at[name], self.nodes[name] = np.array(at, float), {"kind": "junction"} | fields
        return name

    def link(self, start, end, use, **fields):
        row = {"id": f"{start}-{end}", "from_node": start, "to_node": end, "kind": "pipe", "use": use}
        self.pipes.append(row | {"served": int(use == "street")} | fields)
        return self.pipes[-1]

    def used_as(self, *uses):
        return [pipe for pipe in self.pipes if pipe["use"] in uses]

    def lay_streets(self):
        rng = self.rng
        across, up = self.pick(((4, 3), 4), ((5, 3), 3), ((4, 4), 2), ((5, 4), 2), ((6, 5), 0.5))
        self.across, self.up, self.step = across, up, rng.uniform(90, 200)
        grid = nx.grid_2d_graph(across, up)
        for i, j in grid:
            self.node(f"J{i}{j}", (np.array([i, j]) + rng.uniform(-0.18, 0.18, 2)) * self.step)
        edges = list(grid.edges)
        for index in rng.permutation(len(edges))[: rng.integers(0, len(edges) // 5 + 1)]:
            grid.remove_edge(*edges[index])
            # No dead end on the grid, or a trunk that joins there would run on into the street.
            if not nx.is_connected(grid) or min(degree for _, degree in grid.degree) < 2:
                grid.add_edge(*edges[index])
        for (i, j), (k, m) in map(sorted, grid.edges):
            self.link(f"J{i}{j}", f"J{k}{m}", "street")
        for j in rng.permutation(up)[: rng.integers(0, 3)]:
            start = f"J{across - 1}{j}"
            self.link(start, self.node(f"E{j}", self.at[start] + (rng.uniform(80, 450), 0)), "street")

    def shape_ground(self):
        rng = self.rng
        steep = self.trait("slope", gentle=3, steep=1) == "steep"
        self.fall = (rng.uniform(35, 60) if steep else rng.uniform(0, 22)) / (self.across * self.step)
        self.waves = [
            (rng.uniform(0.5, 2.5), rng.normal(0, 1 / 130, 2), rng.uniform(0, 2 * np.pi)) for _ in range(3)
        ]
        self.bumps = []
        for index in rng.permutation(len(self.pipes))[: rng.integers(1, 6)]:
            middle = (self.at[self.pipes[index]["from_node"]] + self.at[self.pipes[index]["to_node"]]) / 2
            self.bumps.append((middle, rng.choice([-1, 1]) * rng.uniform(4, 12), rng.uniform(55, 90)))

    def ground(self, x, y):
        height = 600 - self.fall * np.clip(x, -100, self.across * self.step) + 0 * y
        for size, (u, v), phase in self.waves:
            height = height + size * np.sin(u * x + v * y + phase)
        for (u, v), size, width in self.bumps:
            height = height + size * np.exp(-((x - u) ** 2 + (y - v) ** 2) / width**2)
        for (u, v), size in self.cones:
            height = height + size * np.clip(1 - np.hypot(x - u, y - v) / HILL_RADIUS_M, 0, 1)
        return height

    def course(self, pipe):
        start, end = self.at[pipe["from_node"]], self.at[pipe["to_node"]]
        return np.linspace(start, end, int(np.hypot(*(end - start)) // 25) + 2)

    def highest(self, pipes):
        return max(self.ground(*self.course(pipe).T).max() for pipe in pipes)

    def reduce_pressure(self):
        """The east of a steep town is a zone of its own, behind one or two reducing valves."""
        self.upper = self.used_as("street")
        if self.traits["slope"] == "gentle" or self.trait("zones", valves=5, none=1) == "none":
            return
        east = {name for name in self.at if name[0] == "E" or int(name[1]) >= self.across // 2}
        lower = [pipe for pipe in self.pipes if pipe["to_node"] in east]
        self.upper = [pipe for pipe in self.pipes if pipe not in lower]
        crossing = [lower[i] for i in self.rng.permutation(len(lower)) if lower[i]["from_node"] not in east]
        head = self.highest(lower) + self.rng.uniform(23, 34)
        count = self.rng.integers(1, 3)
        for number, pipe in enumerate(crossing):
            others = nx.Graph((p["from_node"], p["to_node"]) for p in self.pipes if p is not pipe)
            sides = east, {name for name in self.at if name[0] == "J"} - east
            whole = all(nx.is_connected(others.subgraph(side)) for side in sides)
            if whole and number >= count:
                self.pipes.remove(pipe)
                continue
            start = pipe["from_node"]
            way = self.at[pipe["to_node"]] - self.at[start]
            outlet = self.node(f"V{number}", self.at[start] + 6 * way / np.hypot(*way))
            setting = round(head - number - self.ground(*self.at[outlet]) + 1, 1)
            self.link(start, outlet, "valve", kind="prv", setting=setting, dn_mm=160.0)
            pipe["from_node"] = outlet

    def site(self, at, height):
        """Raise or lower the ground to this height at a point."""
        self.cones.append((at, height - self.ground(*at)))

    def tank(self, name, joint, way, floor, **outlet):
        at = self.at[joint] + np.array(way) * self.rng.uniform(300, 450)
        self.site(at, floor - 1)
        fields = {"kind": "tank", "elev_m": floor, "level_m": floor + 4}
        if self.traits["tank_shape"] == "given":
            area = round(self.limits.tank_m3 / 4 * self.rng.uniform(0.93, 1.8), 1)
            fields |= {"min_lvl_m": floor, "max_lvl_m": floor + 4, "area_m2": area}
        self.link(self.node(name, at, **fields), joint, "outlet", **outlet)

    def well(self, target, way, level, head, flow):
        """A pump that gives `flow` at a little over the lift to `head`."""
        at = self.at[target] + np.array(way) * self.rng.uniform(450, 800)
        self.site(at, level)
        self.node("W", at, kind="reservoir", level_m=level, elev_m=level - 1)
        self.node("D", at - np.array(way) * 5)
        duty = (head - level) * self.rng.uniform(1.03, 1.2)
        curve = f"0 {1.25 * duty:.1f}; {flow:.1f} {duty:.1f}; {2 * flow:.1f} {0.3 * duty:.1f}"
        self.link("W", "D", "pump", kind="pump", curve=curve)
        self.link("D", target, "rising")

    def tank_floor(self):
        """Some are set by the corners alone, close to a limit, so that what lies between them decides."""
        level = self.trait("tank_level", ample=6, low=2, high=2)
        corners = [
            self.ground(*self.at[pipe[end]]) for pipe in self.upper for end in ("from_node", "to_node")
        ]
        if level == "low":
            return max(corners) + self.rng.uniform(20, 26)
        if level == "high":
            return min(corners) - 5 + regulation.MAX_STATIC_M + self.rng.uniform(-5, 1.5)
        return self.highest(self.upper) + self.rng.uniform(21, 36)

    def add_sources(self):
        rng, limits = self.rng, self.limits
        floor = round(self.tank_floor(), 1)
        west = f"J0{rng.integers(self.up)}"
        low = round(float(self.ground(*self.at[west])) - rng.uniform(0, 25), 1)
        feed = self.trait("feed", none=8, spring=3, well=5, well_to_streets=1, well_alone=1)
        if feed == "well_alone":
            self.well(west, (-1, 0), low, floor, limits.peak_ls + limits.fires * limits.fire_ls)
            return
        self.trait("tank_shape", given=3, level_only=1)
        self.tank("T1", west, (-1, 0), floor)
        if feed == "spring":
            at, level = self.at["T1"] - (rng.uniform(450, 900), 0), round(floor + rng.uniform(7, 30), 1)
            self.site(at, level - 1)
            self.link(self.node("S", at, kind="reservoir", level_m=level, elev_m=level - 2), "T1", "gravity")
        elif feed == "well":
            self.well(
                "T1", (-1, 0), low - rng.uniform(0, 30), floor + 4, limits.day_ls * rng.uniform(0.9, 1.6)
            )
        elif feed == "well_to_streets":
            self.well("J10", (0, -1), low, floor + 4, limits.day_ls * rng.uniform(0.9, 1.6))
            return
        second = self.trait("second_tank", none=6, level=2, lower=1, lower_with_check_valve=2)
        if second != "none":
            drop = rng.uniform(0, 1) if second == "level" else rng.uniform(3, 25)
            valve = {"status": "cv"} if second == "lower_with_check_valve" else {}
            column = 1 if self.used_as("valve") else self.across - 2
            self.tank("T2", f"J{column}{self.up - 1}", (0, 1), round(floor - drop, 1), **valve)

    def age_pipes(self):
        share = {"new": 0, "some_old": 0.25, "mostly_old": 0.8}[
            self.trait("age", new=3, some_old=2, mostly_old=1)
        ]
        for pipe in self.used_as("street", "rising", "gravity"):
            if self.rng.random() < share:
                material = self.pick(("PE100", 3), ("Cast iron", 1), ("Asbestos cement", 1))
                material = material if pipe["use"] == "street" else "PE100"
                sizes = [size for size in OLD_SIZES[material] if size >= self.limits.main_mm]
                pipe |= {"material": material, "dn_mm": float(self.rng.choice(sizes)), "fixed": 1}
                pipe |= {"state": "functional", "pn_bar": 10.0}
                if material == "Asbestos cement" and self.rng.random() < 0.3:
                    pipe["pn_bar"] = 6.0

    def add_hydrants(self):
        corners = [name for name in self.nodes if name[0] in "JE"]
        count = {"none": 0, "few": self.rng.integers(1, 4), "half": len(corners) // 2, "all": len(corners)}
        for name in self.rng.permutation(corners)[
            : count[self.trait("hydrants", none=3, few=3, half=1, all=2)]
        ]:
            self.nodes[name]["kind"] = "hydrant"

    def type_roles(self):
        roles = self.trait("roles", derived=4, typed=2, misleading=2)
        if roles == "derived":
            return
        true = {"outlet": "trunk", "rising": "transmission", "gravity": "transmission"}
        for pipe in self.used_as(*true):
            pipe["role"] = true[pipe["use"]]
        if roles == "typed":
            # The mains must join up, since the regulation also solves them without the secondaries.
            joints = {pipe["to_node"] for pipe in self.used_as("outlet", "rising")} & set(self.street_graph())
            joints = [*sorted(joints), f"J{self.across - 1}0", f"J{self.across - 1}{self.up - 1}"]
            paths = [nx.shortest_path(self.street_graph(), joints[0], joint) for joint in joints[1:]]
            mains = {frozenset(pair) for path in paths for pair in nx.utils.pairwise(path)}
            for pipe in self.used_as("street", "valve"):
                pipe["role"] = "main" if {pipe["from_node"], pipe["to_node"]} in mains else "secondary"
            return
        for pipe in self.used_as(*true):
            pipe["role"] = self.pick(("transmission", 2), ("trunk", 2), ("main", 1))
            pipe["density_k"] = 0.0
        streets = self.used_as("street")
        # A street typed as a trunk has no customers of its own, though its ends may have.
        streets[self.rng.integers(len(streets))] |= {
            "role": self.pick(("trunk", 1), ("transmission", 1)),
            "served": 0,
        }

    def street_graph(self):
        return nx.Graph((pipe["from_node"], pipe["to_node"]) for pipe in self.used_as("street", "valve"))

    def write_terrain(self, path):
        corners = np.array(list(self.at.values()))
        (west, south), (east, north) = corners.min(0).round(-1) - 50, corners.max(0).round(-1) + 50
        x, y = np.meshgrid(np.arange(west, east, CELL_M), np.arange(north, south, -CELL_M))
        heights = self.ground(x + CELL_M / 2, y - CELL_M / 2).astype("float32")
        transform = rasterio.Affine(CELL_M, 0, X + west, 0, -CELL_M, Y + north)
        with rasterio.open(path, "w", "GTiff", *heights.shape[::-1], 1, CRS, transform, "float32") as raster:
            raster.write(heights, 1)
        return path

    def town(self, path):
        with_z = self.trait("heights", terrain=3, z=1) == "z"
        pipes, nodes = [], []
        for name, fields in self.nodes.items():
            axis = {"elev_m": float(self.ground(*self.at[name])) - regulation.COVER_M} if with_z else {}
            nodes.append({"id": name} | axis | fields | {"geometry": shapely.Point(self.at[name] + ORIGIN)})
        for pipe in self.pipes:
            course = self.course(pipe)
            axis = self.ground(*course.T) - regulation.COVER_M
            line = np.c_[course + ORIGIN, axis] if with_z else course[[0, -1]] + ORIGIN
            pipes.append(
                {k: v for k, v in pipe.items() if k != "use"} | {"geometry": shapely.LineString(line)}
            )
        terrain = None if with_z else self.write_terrain(path)
        return Town(frame(pipes), frame(nodes), terrain, self.population, self.storeys, self.traits)
