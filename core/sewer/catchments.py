"""The land that drains to each sewer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.arrays import Floats, Ints, Objects, or_none
from ..base.messages import Message, SebekeError, listed
from ..base.messages import translatable as _
from ..network.cleaning import has_no_shape, name_blanks
from ..network.lines import middles, points_at
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import ReadOptions, cell_problem, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from .criteria import Criteria
from .fields import AREA, INLET_TIME, RUNOFF, SEWERS
from .network import SewerNetwork

LAND_USES = {
    "centre": "center centralbusiness merkez merkezisemt",
    "business": "commercial outerbusiness isbolgesi ticaret kenarsemt",
    "houses": "singlehouses munferit munferitevler",
    "blocks": "detachedblocks ayrik ayribloklar ayriknizam",
    "terraces": "bitisik bitisikbloklar bitisiknizam",
    "summer_houses": "sayfiye sayfiyeevleri yazlik",
    "light_industry": "hafifsanayi",
    "heavy_industry": "agirsanayi",
    "sports": "sportsground spor sporalani sporalanlari",
    "parks": "park cemetery mezarlik parklar yesilalan",
}
CATCHMENTS = Schema(
    "catchments",
    [
        SEWERS.inputs["id"],
        Field("manhole", _("Manhole that it drains to"), "text", aliases="outlet baca baca_no to_node"),
        Field("land_use", _("Land use"), "text", aliases="imar imar_bolgesi kullanim", choices=LAND_USES),
        AREA,
        RUNOFF,
        INLET_TIME,
    ],
    [Field("sewer", _("Sewer"), "text"), Field("source_id", _("Part of"), "text")],
)
_M2_A_HECTARE = 10_000
_FAR_M = 200.0
_TILE_M = 300.0
_MARGIN_M = np.array([-1, -1, 1, 1])
_SLOPE_REACH_M = 25.0


@dataclass
class Parts:
    """Pieces of land, each of which drains to one sewer."""

    sewer: Ints
    area_ha: Floats
    runoff: Floats
    inlet_min: Floats
    shapes: Objects
    source: Objects

    def table(self, network: SewerNetwork) -> Table:
        columns = {
            "id": objects(f"C{number + 1}" for number in range(len(self.sewer))),
            "source_id": self.source,
            "sewer": network.sewers["id"][self.sewer],
            "manhole": network.sewers["from_node"][self.sewer],
            "area_ha": self.area_ha.round(5),
            "runoff_c": self.runoff,
            "inlet_min": self.inlet_min,
        }
        return Table("catchments", len(self.sewer), columns, self.shapes, schema=CATCHMENTS)


def read_catchments(table: Table, criteria: Criteria, log: Log, options: ReadOptions) -> Features:
    land = read_features(table, CATCHMENTS, log, options)
    name_blanks(land, "#")
    shapes = shapely.make_valid(land.geometry)
    areas = np.nan_to_num(shapely.area(shapes)) / _M2_A_HECTARE
    land.derive("area_ha", np.where(areas > 0, areas, np.nan))
    land.derive("runoff_c", [criteria[f"c_{use}"] if use else np.nan for use in land["land_use"]])
    if (lacking := ~land.has("area_ha") | (has_no_shape(land) & ~land.has("manhole"))).any():
        problem = Message("NO_AREA", "a catchment needs a polygon, or an area_ha and a place or a manhole.")
        log.problems.append(cell_problem(table.name, listed(land["id"][lacking]), "area_ha", problem))
    log.stop_on_problems()
    if not land.has("runoff_c").all():
        log.warnings.append(
            Message(
                "NO_RUNOFF",
                "{layer}, {features:feature|features} {features}: there is no runoff_c or land_use, so C = "
                "{value:g} is used.",
                layer=table.name,
                features=listed(land["id"][~land.has("runoff_c")]),
                value=criteria["runoff_c"],
            )
        )
    twice = areas.sum() - shapely.area(shapely.union_all(shapes)) / _M2_A_HECTARE
    if twice > 0.01 * areas.sum():
        log.warnings.append(
            Message(
                "OVERLAP",
                "{layer}: the catchments overlap, so {area:.2f} ha is counted twice.",
                layer=table.name,
                area=twice,
            )
        )
    return land.with_geometry(shapes, np.ones(len(land), dtype=bool))


def rough_area_ha(network: SewerNetwork, land: Features | None, criteria: Criteria) -> float:
    given = np.nansum(network.manholes["area_ha"]) + (0 if land is None else land["area_ha"].sum())
    strips = 2 * criteria["strip_m"] * network.sewers["length_m"].sum()
    around = shapely.multipoints(network.manholes.geometry).convex_hull.buffer(criteria["strip_m"]).area
    return float(given or min(strips, around) / _M2_A_HECTARE)


def drained_parts(network: SewerNetwork, land: Features | None, criteria: Criteria, log: Log) -> Parts:
    """The catchments given and the manholes' own areas or, without either, a strip along the sewers."""
    manholes, graph = network.manholes, network.graph
    outlet = np.full(graph.size, -1)
    outlet[graph.start] = np.arange(len(graph.start))
    rows = np.flatnonzero(manholes.has("area_ha") & (outlet >= 0))
    groups = [_whole(manholes, rows, outlet[rows], np.full(len(rows), None))]
    if land is not None:
        groups += _given_parts(network, land, outlet, log)
    elif not len(rows):
        groups.append(_strip_parts(network, criteria, log))
    parts = Parts(
        *(np.concatenate(column) for column in zip(*(vars(g).values() for g in groups), strict=True))
    )
    if not parts.area_ha.sum() > 0:
        raise SebekeError(Message("NO_AREA", "No land drains to the sewers. Check the catchments."))
    parts.runoff = np.where(np.isnan(parts.runoff), criteria["runoff_c"], parts.runoff)
    by_slope = criteria.banded("inlet_min", 1 / np.maximum(_ground_slopes(network), 1e-9))[parts.sewer]
    parts.inlet_min = np.where(np.isnan(parts.inlet_min), by_slope, parts.inlet_min)
    return parts


def _whole(features: Features, rows: Ints, sewer: Ints, shapes: Objects) -> Parts:
    area, runoff, inlet, name = (features[key][rows] for key in ("area_ha", "runoff_c", "inlet_min", "id"))
    return Parts(sewer, area, runoff, inlet, shapes, name)


def _given_parts(network: SewerNetwork, land: Features, outlet: Ints, log: Log) -> list[Parts]:
    lines, shapes = network.sewers.geometry, land.geometry
    leaving = dict(zip(network.manholes["id"].tolist(), outlet.tolist(), strict=True))
    sewer = np.array([leaving.get(name, -1) for name in land["manhole"].tolist()], dtype=int)
    for row in np.flatnonzero(land.has("manhole") & (sewer < 0)):
        problem = Message(
            "UNKNOWN_NODE",
            "no sewer leaves a manhole “{value}”. Correct the id, or empty the field.",
            value=land["manhole"][row],
        )
        log.problems.append(cell_problem(land.table.name, land["id"][row], "manhole", problem))
    log.stop_on_problems()
    is_area, free = shapely.area(shapes) > 0, np.flatnonzero(sewer < 0)
    nearest = shapely.STRtree(lines).nearest(shapes[free])
    if (far := shapely.distance(shapes[free], lines[nearest]) > _FAR_M).any():
        log.warnings.append(
            Message(
                "FAR_CONSUMER",
                "{layer}, {features:feature|features} {features}: over {distance:g} m from any pipe. Their "
                "share goes to the nearest; check the layer's CRS and extent.",
                layer=land.table.name,
                features=listed(land["id"][free[far]]),
                distance=_FAR_M,
            )
        )
    sewer[free] = np.where(is_area[free], -1, nearest)
    whole, shared = np.flatnonzero(sewer >= 0), np.flatnonzero(sewer < 0)
    groups = [_whole(land, whole, sewer[whole], or_none(shapes, is_area)[whole])]
    if len(shared):
        source, to_sewer, pieces = _shared_out(network, shapes[shared])
        parts = _whole(land, shared[source], to_sewer, pieces)
        areas = shapely.area(pieces)
        parts.area_ha = parts.area_ha * areas / np.bincount(source, areas)[source]
        groups.append(parts)
    return groups


def _strip_parts(network: SewerNetwork, criteria: Criteria, log: Log) -> Parts:
    lines = network.sewers.geometry[_collecting(network)]
    strip = shapely.union_all(shapely.buffer(lines, criteria["strip_m"], quad_segs=4))
    _source, sewer, pieces = _shared_out(network, shapely.get_parts(strip))
    log.notes.append(
        Message(
            "STRIP",
            "No catchments are given, so the {area:.2f} ha within {reach:g} m of the sewers is drained, with "
            "C = {runoff:g}. Water from further uphill is not counted.",
            area=strip.area / _M2_A_HECTARE,
            reach=criteria["strip_m"],
            runoff=criteria["runoff_c"],
        )
    )
    unknown = np.full(len(sewer), np.nan)
    return Parts(
        sewer, shapely.area(pieces) / _M2_A_HECTARE, unknown, unknown, pieces, np.full(len(sewer), None)
    )


def _collecting(network: SewerNetwork) -> Ints:
    rows = np.flatnonzero(network.sewers.filled("density_k", 1) > 0)
    return rows if len(rows) else np.arange(len(network.sewers))


def _shared_out(network: SewerNetwork, polygons: Objects) -> tuple[Ints, Ints, Objects]:
    """Each piece's polygon, the sewer whose middle is nearest to it, and its shape."""
    rows = _collecting(network)
    xy, first = np.unique(middles(network.sewers.geometry[rows]).round(2), axis=0, return_index=True)
    # GEOS gives broken cells for points on one circle, as on a grid of streets, so they are shaken a little.
    origin = xy.mean(axis=0)
    seeds = points_at(xy - origin + np.random.default_rng(0).uniform(-1e-3, 1e-3, xy.shape))
    frame = shapely.box(*(shapely.total_bounds(polygons) - np.tile(origin, 2) + _MARGIN_M))
    cells, seed = objects([frame]), np.zeros(1, dtype=int)
    if len(xy) > 1:
        cells = shapely.make_valid(
            shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seeds), extend_to=frame))
        )
        seed, cell = shapely.STRtree(cells).query(seeds, predicate="within")
        cells = cells[cell]
    cells = shapely.transform(cells, lambda coordinates: coordinates + origin)
    source, cell = shapely.STRtree(cells).query(polygons, predicate="intersects")
    shapely.prepare(polygons)
    pieces = cells[cell]
    # A town-wide polygon is clipped to a tile first, or each of its edge cells would walk all its vertices.
    tiles: dict[tuple[float, ...], list[int]] = {}
    for i in np.flatnonzero(~shapely.contains(polygons[source], pieces)).tolist():
        tiles.setdefault((source[i], *(xy[seed[cell[i]]] // _TILE_M)), []).append(i)
    for these in tiles.values():
        bounds = shapely.total_bounds(pieces[these]) + _MARGIN_M
        near = shapely.make_valid(shapely.clip_by_rect(polygons[source[these[0]]], *bounds))
        pieces[these] = objects(map(_areas_only, shapely.intersection(near, pieces[these])))
    kept = shapely.area(pieces) > 0
    return source[kept], rows[first[seed[cell[kept]]]], pieces[kept]


def _areas_only(shape: shapely.Geometry) -> shapely.Geometry:
    if shape.geom_type != "GeometryCollection":
        return shape
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon(list(parts[shapely.area(parts) > 0]))


def _ground_slopes(network: SewerNetwork) -> Floats:
    """Along each sewer or, where the terrain is steeper, down the hillside around it."""
    ground, graph = network.manholes["ground_m"], network.graph
    slope = np.abs(ground[graph.start] - ground[graph.end]) / network.sewers["length_m"]
    if network.terrain is not None:
        xy, levels = middles(network.sewers.geometry), network.terrain.levels
        east, north = (levels(xy + step) - levels(xy - step) for step in np.eye(2) * _SLOPE_REACH_M)
        slope = np.fmax(slope, np.hypot(east, north) / (2 * _SLOPE_REACH_M))
    return np.asarray(slope * (1 + 1e-3))  # Levels are rounded, and a slope on a band's edge is in it.
