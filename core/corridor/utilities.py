"""Whatever lies in the road, with its size and its levels at any place along it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message
from ..base.messages import translatable as _
from ..network import cleaning
from ..network.elevations import required_cover
from ..network.fields import DN, ID, PIPES, RETIRED_STATES, STATE
from ..network.inputs import DEFAULT_TOLERANCE_M, check_count
from ..network.lines import xy_of
from ..network.network import Network
from ..network.terrain import Terrain
from ..sewer.fields import SEWERS
from ..standards.materials import default_material, find_material
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import ReadOptions, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .chainage import Courses

CABLES = ("gas", "power", "telecom")
UTILITIES = ("sewer", *CABLES)
NAMES = {
    "water": _("water pipe"),
    "sanitary": _("sanitary sewer"),
    "combined": _("combined sewer"),
    "storm": _("storm sewer"),
    "gas": _("gas main"),
    "power": _("power cable"),
    "telecom": _("telecom duct"),
}
ROOM = Field("room_mm", _("Outside diameter it was placed for (mm)"), low=1, high=6000, zero_is_null=True)
SLOT = Field("slot", _("Slot in the cross-section"), "text")
LAID_PIPES = PIPES.extended([ROOM])
_CABLE_FIELDS = [
    ID,
    DN,
    replace(PIPES.inputs["cover_m"], aliases="ortu ortu_kalinligi depth_m depth derinlik", zero_is_null=True),
    STATE,
    *(replace(PIPES.inputs[name], hidden=True) for name in ("from_node", "to_node")),
]


@dataclass
class Levels:
    ground: Floats
    axis: Floats
    cover: Floats


@dataclass
class Conduits:
    """One row for each single line. Parts of one feature share its id."""

    features: Features
    courses: Courses
    kind: Objects
    """A key of `NAMES`."""
    outer_m: Floats
    axis: Floats
    """At each vertex."""
    ground: Floats
    """At each vertex, for where the terrain model is silent."""
    cover: Floats
    """As stated for each line."""
    terrain: Terrain | None

    def __len__(self) -> int:
        return len(self.features)

    @cached_property
    def radius(self) -> Floats:
        """Zero where the size is unknown, so that what fails with it fails at any size."""
        return np.asarray(np.nan_to_num(self.outer_m) / 2)

    @cached_property
    def sized(self) -> Bools:
        return np.asarray(np.isfinite(self.outer_m))

    def levels(self, places: Floats) -> Levels:
        courses = self.courses
        line = courses.line_at(places)
        ground = courses.value_at(places, self.ground)
        if self.terrain is not None and len(places):
            ground = first_known(self.terrain.levels(courses.xy_at(places)), ground)
        axis = courses.value_at(places, self.axis)
        cover = first_known(ground - axis - self.radius[line], self.cover[line])
        return Levels(ground, first_known(axis, ground - cover - self.radius[line]), cover)

    @property
    def step_m(self) -> float:
        """How far apart to look at the levels, so that no cell of the terrain is missed."""
        return 10.0 if self.terrain is None else float(np.clip(self.terrain.cell_size_m / 2, 0.5, 2.5))


@dataclass
class Surroundings:
    """The layers of the other things in the road."""

    roads: Table | None = None
    templates: Table | None = None
    sewers: Table | None = None
    cables: dict[str, Table] = field(default_factory=dict)
    """By the names in `CABLES`."""
    connections: Table | None = None
    keep_sides: bool = False
    """Whether left and right are as each road is drawn. Otherwise a section may be mirrored."""
    absent: tuple[str, ...] = ()
    """Those of `UTILITIES` of which the user states that the town has none."""

    def conduits(self, terrain: Terrain | None, options: ReadOptions, log: Log) -> list[Conduits]:
        """The sewers, if there is a layer, then the cables."""
        found = []
        if self.sewers is not None:
            sewers = read_lines(self.sewers, SEWERS, options, log)
            found.append(sewer_conduits(in_use(sewers.take(sewers["regime"] != "virtual"), log), terrain))
        for kind, table in self.cables.items():
            lines = in_use(read_lines(table, Schema(kind, _CABLE_FIELDS), options, log), log)
            courses = Courses(lines.geometry)
            kinds, unknown = np.full(len(lines), kind, dtype=object), np.full(len(courses.z), np.nan)
            outer = lines.filled("dn_mm", 0) / 1000
            found.append(
                Conduits(lines, courses, kinds, outer, courses.z, unknown, lines["cover_m"], terrain)
            )
        return found


def first_known(*choices: Floats) -> Floats:
    known = choices[0]
    for choice in choices[1:]:
        known = np.where(np.isnan(known), choice, known)
    return known


def read_lines(table: Table, schema: Schema, options: ReadOptions, log: Log) -> Features:
    """Every feature, with an id of its own. Problems are left in the log, to be reported together."""
    check_count(table.name, table.size)
    lines = read_features(table, schema, log, options)
    cleaning.settle_ids(lines, schema.layer[0].upper(), log)
    if not table.in_metres:
        log.problems.append(
            Message(
                "NO_CRS",
                "{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.",
                layer=table.name,
            )
        )
    return lines


def in_use(lines: Features, log: Log) -> Features:
    """As single lines, without those that are abandoned or have no course."""
    idle = lines.among("state", RETIRED_STATES) | cleaning.has_no_shape(lines)
    if "status" in lines.values:
        idle |= lines["status"] == "disused"
    lines = cleaning.single_lines(lines.take(~idle), replace(log, findings=[]))
    return lines.take(shapely.length(lines.geometry) > 1e-3)


def outer_mm(pipes: Features) -> Floats:
    """From the nominal size and the material; the bore where there is no more."""
    sizes = list(zip(pipes["material"].tolist(), pipes.filled("dn_mm", 0).tolist(), strict=True))
    outer = {}
    for name, dn in set(sizes):
        material = find_material(name) if name else default_material()
        outer[name, dn] = material.outer_mm(dn) if material and dn else dn or np.nan
    return first_known(np.array([outer[size] for size in sizes], dtype=float), pipes["inner_mm"])


def sewer_conduits(sewers: Features, terrain: Terrain | None, ground: Floats | None = None) -> Conduits:
    """`ground` holds the levels at the starts above those at the ends."""
    courses = Courses(sewers.geometry)
    half_bore = np.nan_to_num(first_known(sewers["inner_mm"], sewers["dn_mm"])) / 2000
    unknown = np.full(len(sewers), np.nan)
    return Conduits(
        sewers,
        courses,
        np.where(sewers.has("kind"), sewers["kind"], "sanitary"),
        outer_mm(sewers) / 1000,
        courses.between_ends(sewers["inv_from_m"] + half_bore, sewers["inv_to_m"] + half_bore),
        courses.between_ends(*((unknown, unknown) if ground is None else ground)),
        unknown,
        terrain,
    )


def water_conduits(
    pipes: Features, nodes: Features | None, terrain: Terrain | None, tolerance: float = DEFAULT_TOLERANCE_M
) -> Conduits:
    """The axis is the Z, else the ground less `cover_m`, else a straight line between the nodes' levels.

    A node level that was derived from the ground is an assumption, so it does not count.
    """
    courses = Courses(pipes.geometry)
    ground = elevation = np.full((2, len(pipes)), np.nan)
    if nodes is not None and len(nodes) and len(pipes):
        node = _end_nodes(pipes, courses, nodes, tolerance)
        z = np.full(len(nodes), np.nan)
        xyz, owner = shapely.get_coordinates(nodes.geometry, include_z=True, return_index=True)
        z[owner] = np.where(xyz[:, 2] == 0, np.nan, xyz[:, 2])
        ground = np.append(nodes["ground_m"], np.nan)[node]
        elevation = np.append(first_known(nodes.own("elev_m"), z), np.nan)[node]
        elevation[:, pipes.has("cover_m") & (terrain is not None)] = np.nan
    outer = outer_mm(pipes)
    if "room_mm" in pipes.values:
        outer = first_known(outer, pipes["room_mm"])
    # A pipe drawn in 3D follows the ground better than a straight line between its nodes does.
    straight = courses.between_ends(*ground)
    over = courses.z + (pipes["cover_m"] + np.nan_to_num(outer) / 2000)[courses.vertices.line]
    over[courses.vertices.first] = over[courses.vertices.last] = np.nan
    return Conduits(
        pipes,
        courses,
        np.full(len(pipes), "water", dtype=object),
        outer / 1000,
        first_known(courses.z, courses.between_ends(*elevation)),
        np.where(np.isnan(straight), np.nan, first_known(over, straight)),
        pipes["cover_m"],
        terrain,
    )


def network_conduits(network: Network, terrain: Terrain | None, rules: Rules) -> tuple[Conduits, Bools]:
    """For drawings and estimates: pipes of unknown depth are put at the minimum cover. Also tells which."""
    water, graph = water_conduits(network.pipes, network.nodes, terrain), network.graph
    levels = water.levels(water.courses.whole.middle)
    least = required_cover(first_known(levels.ground, levels.axis), rules)
    by_nodes = water.courses.between_ends(*network.nodes["elev_m"][np.stack([graph.start, graph.end])])
    axis = np.where(
        np.isnan(levels.ground)[water.courses.vertices.line], first_known(water.axis, by_nodes), water.axis
    )
    return replace(water, axis=axis, cover=first_known(water.cover, least)), np.isnan(levels.cover)


def _end_nodes(pipes: Features, courses: Courses, nodes: Features, tolerance: float) -> Floats:
    """The node at each start, above that at each end; one past the last node where there is none."""
    xy = np.nan_to_num(xy_of(shapely.centroid(nodes.geometry)), nan=1e15)
    found = cKDTree(xy).query(courses.vertices.ends[:, :2], distance_upper_bound=tolerance + 1e-6)[1]
    index = {name: row for row, name in enumerate(nodes["id"].tolist()) if name}
    names = [*pipes.own("from_node").tolist(), *pipes.own("to_node").tolist()]
    named = np.array([index.get(name, len(nodes)) for name in names], dtype=int)
    return np.where(found < len(nodes), found, named).reshape(2, -1)
